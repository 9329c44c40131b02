# The header, the rig and the specimens.
names:
  sample: [номер образца, номер керна, шифр пробы, номер монолита, laboratory number, lab number, core number, sample reference,
    керн, core id, core run, sample id]
  depth: [глубина отбора, sample depth, sampling depth, интервал отбора, глубина отбора керна, core depth]
  rock: [наименование породы, горная порода, тип породы, вид грунта, литология, rock name, lithology, material, порода,
    описание породы, петрографическое наименование, rock type, rock description, lithological description]
  state: [состояние по влажности, влажностное состояние, состояние при испытании, moisture condition, specimen condition]
  instruments: [стабилометр, камера трёхосного сжатия, испытательная установка, пресс, triaxial cell, testing machine, load frame]
  frame_capacity: [максимальное усилие пресса, предельная нагрузка установки, мощность пресса, грузоподъёмность установки, frame capacity,
    machine capacity, press capacity, предельное усилие пресса]
  platen_flatness: [неплоскостность штампов, плоскостность плит, platen flatness]
  platen_hardness: [твёрдость штампов, твёрдость плит, platen hardness]
  load_error: [погрешность силоизмерителя, погрешность датчика силы, точность измерения нагрузки, load cell accuracy, load error]
  displacement_error: [погрешность датчика перемещения, погрешность индикатора, точность измерения деформации, displacement accuracy,
    displacement error]
  pressure_error: [погрешность манометра, погрешность датчика давления, точность измерения давления, pressure accuracy, pressure error]
  specimens: [характеристики образцов, размеры образцов, параметры образцов, сводная таблица, результаты испытаний, specimen data,
    specimen dimensions, summary of results]
  specimens.specimen: [лабораторный номер образца, номер опыта, шифр образца, маркировка, specimen number, specimen id, test number,
    обозначение образца, specimen ref, specimen reference, specimen mark, core specimen]
  specimens.diameter: [средний диаметр, начальный диаметр d0, диаметр керна, d, D, mean diameter, average diameter, initial diameter D0,
    диаметр цилиндра, диаметр до опыта, core diameter, diameter before test]
  specimens.height: [средняя высота, начальная высота h0, длина, h, H, L, length, mean height, average length, initial height H0,
    высота цилиндра, высота керна, длина керна, высота до опыта, core length, initial length, length before test]
  specimens.mass: [вес, начальная масса, m, weight, initial mass]
  specimens.density: [объёмная масса, объёмная плотность, объёмный вес, плотность породы, ρ, bulk density]
  specimens.moisture_before: [влажность, исходная влажность, начальная влажность w0, природная влажность, W, w, moisture, water content,
    moisture content, initial water content, initial moisture, W до испытания, w до испытания, W до опыта, w до опыта, w before test]
  specimens.moisture_after: [конечная влажность, влажность после разрушения, water content after test, moisture content after test,
    final water content, final moisture, W после испытания, w после испытания, W после опыта, w после опыта, w after test]
  specimens.zero_reading: [нулевой отсчёт, начальное показание, zero reading, initial dial reading]
  specimens.area: [площадь поперечного сечения, начальная площадь A0, площадь торца, A, cross-sectional area, initial area A0]
  specimens.volume: [объём, V, initial volume V0]
  specimens.slenderness: [h/d, H/D, L/D, length to diameter ratio, slenderness]
values:
  state:
    natural: [естественное, естественная влажность, natural, as received]
    air_dry: [сухое, air-dried, dry]
    saturated: [насыщенное водой, после водонасыщения, saturated, soaked]
mentions:
  state=natural: [при природной влажности, при естественной влажности, at natural moisture]
  state=air_dry: [воздушно-сухой, air-dry, air-dried]
  state=saturated: [водонасыщенный, water-saturated]
descriptions: [rock, вид испытания, условия испытания, схема испытания, визуальное описание грунта в лаборатории, описание образца,
  type of test, test conditions, visual description]
by_labels: [specimens]
captions: [сложение грунта, физические характеристики грунта, характеристика, плотность после опыта, масса после опыта, высота после опыта,
  диаметр после опыта, плотность частиц, плотность сухого грунта, пористость, коэффициент пористости, характер разрушения,
  схема разрушения, угол плоскости разрушения, фотография образца, ориентировка слоистости, трещиноватость, physical properties,
  density after test, mass after test, particle density, dry density, porosity, failure mode, failure plane angle, photograph, bedding,
  способ подготовки образцов, параллельность торцов, тип оболочки, угол напластования, end preparation, end flatness, jacket type,
  membrane type, mode of failure, core box, RQD]
