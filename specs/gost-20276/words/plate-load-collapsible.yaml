# The plate on collapsible soil, with soaking.
for: [plate-load-collapsible]
titles:
  plate-load-collapsible: [штампом с замачиванием, штамповые испытания с замачиванием, просадочного грунта штампом,
    просадочности штампом, штамповые испытания просадочных грунтов, методом штампа с замачиванием,
    просадочного грунта методом штампа, лёссового грунта штампом, штампом по схеме одной кривой, штампом по схеме двух кривых,
    plate load collapsible, plate load with soaking, plate load with wetting, plate loading collapsible, soaked plate load,
    plate load on loess, штамповый опыт с замачиванием, просадочных свойств штампом, полевое определение просадочности,
    flooded plate, plate test with soaking, plate bearing with soaking, plate collapse test, field collapse test]
names:
  scheme: [схема опыта, метод кривых, method, test procedure, схема, методика, test scheme, test method]
  pit_distance: [расстояние между выработками, расстояние между точками испытания, pit spacing]
  depth_2: [глубина шурфа 2, глубина второго шурфа, depth in pit 2, глубина испытания в шурфе 2]
  soaked_saturation: [Sr после замачивания, степень водонасыщения после замачивания, saturation after soaking]
  soaking_depth: [глубина промачивания, мощность замоченной зоны, толщина замоченного слоя, wetted depth, soaking depth,
    глубина увлажнения, depth of wetting, wetting front depth]
  soaked_area: [площадь замачиваемого участка, площадь дна шурфа, wetted area, soaked area, площадь замачивания,
    площадь зеркала воды, flooded area, ponded area]
  dry_density: [плотность скелета грунта, объёмный вес скелета, ρd, dry density]
  saturated_moisture: [влажность при полном водонасыщении, полная влагоёмкость, wsat, Wsat, saturated water content]
  water_used: [объём залитой воды, количество воды, объём воды на замачивание, израсходовано воды, volume of water, water added,
    объём воды в шурфе 1, залито воды, подано воды, расход воды на замачивание, water added in pit 1, water poured,
    water consumed, water volume in pit 1]
  water_used_2: [объём залитой воды в шурфе 2, количество воды в шурфе 2, water added in pit 2, объём воды в шурфе 2,
    залито воды в шурфе 2, water volume in pit 2, water poured in pit 2]
  water_level: [слой воды в шурфе, высота слоя воды, уровень воды в шурфе при замачивании, head of water over the bed]
  break_pressure: [давление перегиба, давление при переломе графика, pressure at break of curve]
  readings.pit: [номер выработки, выработка, номер котлована, test pit]
  readings.soaked: [сведения о замачивании грунта, состояние грунта, условия увлажнения, увлажнение, режим замачивания, wetting,
    moisture condition, flooded, состояние, влажностное состояние, condition, state, soil condition, inundation]
  collapse: [относительная просадочность, относительная деформация просадочности, εsl, δпр, relative collapse, collapse strain,
    collapse potential]
  initial_collapse_pressure: [начальное давление просадки, psl, Psl, pпр.н, initial collapse pressure, collapse threshold,
    начальное просадочное давление, collapse onset pressure, threshold collapse pressure]
  modulus: [модуль деформации естественной влажности, модуль деформации до замачивания, modulus at natural moisture]
  soaked_modulus: [модуль деформации в водонасыщенном состоянии, модуль деформации замоченного грунта, Esat, soaked modulus,
    saturated modulus]
  collapse_modulus: [модуль деформации при просадке, Esl, modulus during collapse]
  water_needed: [необходимое количество воды, требуемый объём воды, расчётное количество воды, water required]
  depth: [глубина шурфа 1, глубина первого шурфа, глубина испытания в шурфе 1, depth in pit 1]
values:
  scheme:
    one_curve: [по схеме одной кривой, метод одной кривой, 1 кривая, single curve, одна кривая, one curve]
    two_curves: [по схеме двух кривых, метод двух кривых, 2 кривые, double curve, две кривые, two curves, twin curve]
  readings.soaked:
    "yes": [замачивание, с замачиванием, замочен, после замачивания, начало замачивания, водонасыщенный, под водой, подача воды,
      soaked, soaking, wetted, flooded, saturated]
    "no": [без замачивания, до замачивания, не замочен, природная влажность, естественная влажность, сухой, natural,
      natural moisture, unsoaked, before soaking, dry]
mentions:
  scheme=one_curve: [одной кривой, one curve, single curve]
  scheme=two_curves: [двух кривых, two curves, double curve]
  readings.soaked=yes: [после замачивания, в водонасыщенном состоянии, after soaking]
  readings.soaked=no: [при природной влажности, при естественной влажности, без замачивания, at natural moisture]
series: {key: pit}
captions: [сечение выработки, сечение выработки диаметр скважины, просадка, просадка штампа, деформируемая зона, hsl,
  collapse settlement]
