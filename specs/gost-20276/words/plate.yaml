# Plates of every kind: the plate, its load and its gauges.
for: [plate-load, plate-load-collapsible, hot-plate]
titles:
  plate-load: [штамп, методом штампа, штамповые испытания, штамповый опыт, винтовой штамп, плоский штамп,
    статическими нагрузками на штамп, статической нагрузкой штампом, plate load, plate loading, plate bearing, screw plate,
    plate test, PLT, штамповых испытаний грунта, испытание грунта статической нагрузкой, статическими нагрузками в шурфе,
    штампоопыт, штампового опыта, static plate, plate settlement test, bearing plate test, rigid plate, helical plate, load plate,
    PBT]
names:
  plate_area: [площадь подошвы штампа, площадь, штамп площадью, рабочая площадь штампа, площадь плиты, A, F, Aшт, Fшт, area,
    bearing area, area of bearing plate, plate size, size of plate, plate contact area, contact area, loaded area,
    loading plate area, plate base area, plate, штамп, размер штампа, типоразмер штампа, площадь опирания, площадь лопасти,
    площадь винтовой лопасти, площадь круглого плоского жёсткого штампа, Sшт, screw plate area]
  plate_diameter: [диаметр подошвы штампа, штамп диаметром, диаметр плиты, D, Dшт, diameter of bearing plate, plate size,
    plate dia, размер штампа, диаметр круглого плоского жёсткого штампа, loading plate diameter,
    rigid circular steel plate diameter, size of plate]
  plate_type: [штамп, штамп типа, вид штампа, конструкция штампа, plate, kind of plate, тип штампа по ГОСТ, исполнение штампа,
    plate kind, bearing plate type, loading plate type]
  setting: [carried out in,
    test made in, положение штампа, место установки штампа, условия установки штампа, вид выработки, тип выработки,
    место проведения испытания, plate position, test setting, type of excavation, установка штампа, штамп установлен,
    расположение штампа, способ установки штампа, место опыта, испытание проведено, plate seated, plate seating, plate placed,
    plate set, plate installed, plate location, test position, tested in, excavation type]
  pit_width: [сечение шурфа, размеры шурфа, размеры шурфа в плане, ширина шурфа, ширина котлована, размеры котлована, pit size,
    pit width, pit dimensions, габариты шурфа, сторона шурфа, pit plan size, excavation size, excavation width]
  shaft_diameter: [сечение дудки, bored shaft diameter]
  load_error: [погрешность измерения нагрузки, погрешность измерения давления, load accuracy, load error]
  settlement_error: [точность измерения осадки, погрешность прогибомеров, точность прогибомеров, gauge accuracy,
    settlement accuracy]
  gauge_count: [число индикаторов, число датчиков перемещения, number of dial gauges, number of transducers]
  wire_diameter: [диаметр проволоки, диаметр нити, wire diameter]
  reference_distance: [расстояние до реперов, расстояние до реперной системы, distance to datum supports]
  recess_depth: [глубина приямка, recess depth]
  recess_width: [ширина выемки, ширина приямка, размер приямка, recess width]
  sand_bed: [песчаная подушка, песчаная подготовка, толщина подушки, выравнивающий слой песка, sand bed, sand bedding,
    levelling layer]
  dug_below: [углубление выработки ниже штампа, углубление шурфа после опыта, excavated below plate]
  zero_1: [начальный отсчёт 1, нулевой отсчёт 1, начальное показание прогибомера 1, нулевое показание прогибомера 1,
    начальный отсчёт S1, zero reading 1, initial reading 1, initial reading of gauge 1, datum reading 1, initial reading A,
    zero reading A, initial reading of dial gauge A, zero reading of dial 1, начальный отсчёт по индикатору 1, исходный отсчёт 1]
  zero_2: [начальный отсчёт 2, нулевой отсчёт 2, начальное показание прогибомера 2, нулевое показание прогибомера 2,
    начальный отсчёт S2, zero reading 2, initial reading 2, initial reading of gauge 2, datum reading 2, initial reading B,
    zero reading B, initial reading of dial gauge B, zero reading of dial 2, начальный отсчёт по индикатору 2, исходный отсчёт 2]
  zero_3: [начальный отсчёт 3, нулевой отсчёт 3, начальное показание прогибомера 3, нулевое показание прогибомера 3,
    начальный отсчёт S3, zero reading 3, initial reading 3, initial reading of gauge 3, datum reading 3, initial reading C,
    zero reading C, initial reading of dial gauge C, zero reading of dial 3, начальный отсчёт по индикатору 3, исходный отсчёт 3]
  zero_4: [начальный отсчёт 4, нулевой отсчёт 4, начальное показание прогибомера 4, нулевое показание прогибомера 4,
    начальный отсчёт S4, zero reading 4, initial reading 4, initial reading of gauge 4, datum reading 4, initial reading D,
    zero reading D, initial reading of dial gauge D, zero reading of dial 4, начальный отсчёт по индикатору 4, исходный отсчёт 4]
  zero_control: [начальное показание контрольного прогибомера, нулевой отсчёт контрольного прогибомера,
    initial reading of reference gauge]
  readings.pressure: [давление по подошве штампа p, давление под штампом, давление под подошвой штампа, удельное давление,
    удельная нагрузка, удельная нагрузка на штамп, напряжение под штампом, давление на ступени, ступень давления,
    среднее давление под штампом, p, P, q, σ, bearing pressure, applied pressure, contact pressure, plate pressure,
    applied stress, bearing stress, stress, давление на грунт, давление на штамп, давление штампа на грунт, давление на основание,
    контактное давление, вертикальное давление, нормальное давление, удельное давление на грунт, напряжение, pressure under plate,
    pressure beneath plate, pressure on soil, ground pressure, vertical pressure, vertical stress, normal stress, contact stress,
    load intensity, unit load, average bearing pressure]
  readings.load: [общая нагрузка на штамп, усилие, усилие на штамп, усилие домкрата, вертикальная нагрузка, сила,
    ступень нагрузки, P, F, N, Q, applied load, plate load, total load, jack load, force, load cell reading, нагрузка от домкрата,
    нагрузка на ступени, приложенная нагрузка, суммарная нагрузка, вертикальное усилие, показание датчика силы, vertical load,
    axial load, test load, jack force, load on plate, ram load]
  readings.settlement: [осадка через время после приложения ступени, осадка через время после приложения нагрузки,
    осадка штампа ΣΔS, осадка ΣΔS, ΣΔS, ΣS, S, s, Sср, суммарная осадка штампа, средняя осадка штампа,
    средняя осадка, осадка с начала опыта, осадка от начала испытания, осадка нарастающим итогом, исправленная осадка,
    осадка с учётом поправки, вертикальное перемещение штампа, перемещение, деформация, plate settlement, total settlement,
    mean settlement, average settlement, corrected settlement, settlement from start, vertical displacement, deflection,
    осадка грунта, осадка основания, стабилизированная осадка, осадка от начала опыта, средняя осадка по прогибомерам,
    вертикальная деформация, Sобщ, Sсум, plate displacement, plate deflection, plate movement, plate penetration, mean deflection,
    mean displacement, gross settlement, vertical movement, settlement of plate]
  readings.increment: [осадка штампа ΔS, осадка ΔS, ΔS, Δs, приращение осадки штампа, осадка за интервал,
    осадка штампа за интервал времени, осадка за ступень, осадка штампа на ступени, осадка между отсчётами,
    приращение деформации, settlement increment, incremental settlement, change in settlement, settlement per step,
    settlement in interval, осадка от ступени, разность осадок, settlement difference, stage settlement,
    settlement since last reading, deflection increment]
  # These may be raw readings too: the spec takes their zero readings off.
  readings.gauge_1: [dial gauge movement DG1, показание прогибомера S1, показание прогибомера 1, показание индикатора 1, показание прибора 1,
    показание датчика 1, прогибомер номер 1, осадка по прогибомеру 1, осадка по индикатору 1, осадка штампа S1, осадка 1,
    датчик 1, датчик перемещения 1, прибор 1, ИЧ 1, П1, s1, прогибомер I, dial gauge 1, dial gauge reading 1, gauge reading 1,
    settlement gauge 1, transducer 1, displacement transducer 1, LVDT 1, sensor 1, DG1, G1, dial 1, gauge 1, dial A, gauge A,
    dial gauge A, dial gauge travel A, dial gauge reading A, settlement gauge A, transducer A, LVDT A, sensor A, dial indicator 1,
    indicator 1, deflection gauge 1, deflectometer 1, settlement 1, deflection 1, displacement 1, channel 1, индикатор 1,
    индикатор часового типа 1, прогибомер 1, мессура 1, ПАО 1, перемещение по датчику 1]
  readings.gauge_2: [dial gauge movement DG2, показание прогибомера S2, показание прогибомера 2, показание индикатора 2, показание прибора 2,
    показание датчика 2, прогибомер номер 2, осадка по прогибомеру 2, осадка по индикатору 2, осадка штампа S2, осадка 2,
    датчик 2, датчик перемещения 2, прибор 2, ИЧ 2, П2, s2, прогибомер II, dial gauge 2, dial gauge reading 2, gauge reading 2,
    settlement gauge 2, transducer 2, displacement transducer 2, LVDT 2, sensor 2, DG2, G2, dial 2, gauge 2, dial B, gauge B,
    dial gauge B, dial gauge travel B, dial gauge reading B, settlement gauge B, transducer B, LVDT B, sensor B, dial indicator 2,
    indicator 2, deflection gauge 2, deflectometer 2, settlement 2, deflection 2, displacement 2, channel 2, индикатор 2,
    индикатор часового типа 2, прогибомер 2, мессура 2, ПАО 2, перемещение по датчику 2]
  readings.gauge_3: [dial gauge movement DG3, показание прогибомера S3, показание прогибомера 3, показание индикатора 3, показание прибора 3,
    показание датчика 3, прогибомер номер 3, осадка по прогибомеру 3, осадка по индикатору 3, осадка штампа S3, осадка 3,
    датчик 3, датчик перемещения 3, прибор 3, ИЧ 3, П3, s3, прогибомер III, dial gauge 3, dial gauge reading 3, gauge reading 3,
    settlement gauge 3, transducer 3, displacement transducer 3, LVDT 3, sensor 3, DG3, G3, dial 3, gauge 3, dial C, gauge C,
    dial gauge C, dial gauge travel C, dial gauge reading C, settlement gauge C, transducer C, LVDT C, sensor C, dial indicator 3,
    indicator 3, deflection gauge 3, deflectometer 3, settlement 3, deflection 3, displacement 3, channel 3, индикатор 3,
    индикатор часового типа 3, прогибомер 3, мессура 3, ПАО 3, перемещение по датчику 3]
  readings.gauge_4: [показание прогибомера S4, показание прогибомера 4, показание индикатора 4, показание прибора 4,
    показание датчика 4, прогибомер номер 4, осадка по прогибомеру 4, осадка по индикатору 4, осадка штампа S4, осадка 4,
    датчик 4, датчик перемещения 4, прибор 4, ИЧ 4, П4, s4, прогибомер IV, dial gauge 4, dial gauge reading 4, gauge reading 4,
    settlement gauge 4, transducer 4, displacement transducer 4, LVDT 4, sensor 4, DG4, G4, dial 4, gauge 4, dial D, gauge D,
    dial gauge D, dial gauge travel D, dial gauge reading D, settlement gauge D, transducer D, LVDT D, sensor D, dial indicator 4,
    indicator 4, deflection gauge 4, deflectometer 4, settlement 4, deflection 4, displacement 4, channel 4, индикатор 4,
    индикатор часового типа 4, прогибомер 4, мессура 4, ПАО 4, перемещение по датчику 4]
  readings.dial_1: [отсчёт по шкале прогибомера 1, отсчёт по шкале прибора 1, raw gauge reading 1]
  readings.dial_2: [отсчёт по шкале прогибомера 2, отсчёт по шкале прибора 2, raw gauge reading 2]
  readings.dial_3: [отсчёт по шкале прогибомера 3, отсчёт по шкале прибора 3, raw gauge reading 3]
  readings.control: [поправка к показаниям прогибомеров, температурная поправка, поправка на температурные деформации,
    показание контрольного прогибомера, поправка по контрольному прогибомеру, показание прогибомера контрольного Sк, Sк,
    correction, gauge correction, temperature correction, reference gauge, control gauge reading]
  readings.mean_reading: [среднее показание прогибомеров, среднее показание индикаторов, среднее показание приборов,
    среднее показание датчиков, показания прогибомеров Sср, среднее по прогибомерам, mean gauge reading,
    average dial gauge reading, average reading, average of gauges]
  readings.corrected_1: [исправленное показание прогибомера S1, исправленное показание прогибомера 1,
    исправленное показание индикатора 1, исправленное показание прибора 1, показание прогибомера 1 с учётом поправки,
    скорректированное показание 1, corrected gauge reading 1, corrected dial gauge reading 1]
  readings.corrected_2: [исправленное показание прогибомера S2, исправленное показание прогибомера 2,
    исправленное показание индикатора 2, исправленное показание прибора 2, показание прогибомера 2 с учётом поправки,
    скорректированное показание 2, corrected gauge reading 2, corrected dial gauge reading 2]
  readings.corrected_3: [исправленное показание прогибомера S3, исправленное показание прогибомера 3,
    исправленное показание индикатора 3, исправленное показание прибора 3, показание прогибомера 3 с учётом поправки,
    скорректированное показание 3, corrected gauge reading 3, corrected dial gauge reading 3]
  readings.corrected_4: [исправленное показание прогибомера S4, исправленное показание прогибомера 4,
    исправленное показание индикатора 4, исправленное показание прибора 4, показание прогибомера 4 с учётом поправки,
    скорректированное показание 4, corrected gauge reading 4, corrected dial gauge reading 4]
  readings.mean_corrected: [среднее исправленное показание прогибомеров, исправленные показания прогибомеров Sср,
    average corrected gauge reading]
  soil: [грунт под штампом, грунт под подошвой штампа, грунт в основании штампа, soil under plate, soil beneath plate,
    soil below plate, material under plate]
values:
  plate_type:
    I: [тип I, тип 1, type I, type 1]
    II: [тип II, тип 2, type II, type 2]
    III: [тип III, тип 3, type III, type 3]
    IV: [тип IV, тип 4, винтовой штамп, type IV, type 4, screw plate, helical plate, винтовая лопасть, ШВ60, screw]
  setting:
    pit: [на дне шурфа, на дне котлована, расчистка, траншея, pit, trial pit, test pit, trench, в шурфе, дно шурфа, котлован,
      дудка, в горной выработке, excavation, open excavation, base of pit, pit floor, shaft]
mentions:
  plate_type=I: [штамп типа I, штамп типа 1, plate type I, plate type 1]
  plate_type=II: [штамп типа II, штамп типа 2, plate type II, plate type 2]
  plate_type=III: [штамп типа III, штамп типа 3, plate type III, plate type 3]
  plate_type=IV: [штамп типа IV, штамп типа 4, винтовой штамп, plate type IV, plate type 4, screw plate]
  setting=pit: [шурф, в шурфе, в котловане, в дудке, in a pit, in an excavation, на дне шурфа, на дне котлована, in a trial pit,
    in a test pit, at pit bottom, in a trench]
entries:
  pit_width: [{pattern: "{_}×{}", largest_first: true}]
captions: [показания манометров, давление по манометру, давление в домкрате, давление в гидросистеме, давление масла,
  давление в насосной станции, давление в пневмокамере, манометр, показание динамометра, масса груза, вес установки, вес штампа,
  коэффициент K1, коэффициент Kp, K1, Kp, коэффициент формы штампа, коэффициент заглубления, интервал давлений,
  расчётный интервал давлений, p0, pn, S0, Sn, модуль упругости, модуль повторного нагружения, модуль разгрузки,
  коэффициент постели, упругая осадка, остаточная осадка, manometer reading, pressure gauge reading, gauge pressure,
  jack pressure, pump pressure, oil pressure, hydraulic pressure, proving ring reading, seating load, depth factor,
  shape factor, pressure range, reloading modulus, unloading modulus, modulus of subgrade reaction, rebound,
  усилие по динамометру в делениях, коэффициент условий работы, несущая способность, предельное давление, предельная нагрузка,
  Ev2, Ev2/Ev1, plate thickness, толщина штампа, plate mass, ultimate bearing capacity, bearing capacity, equivalent CBR, k762,
  recovery, Ev1]
