# Plates of every kind: the plate, its load and its gauges.
for: [plate-load, plate-load-collapsible, hot-plate]
titles:
  plate-load: [штамп, методом штампа, штамповые испытания, штамповый опыт, винтовой штамп, плоский штамп,
    статическими нагрузками на штамп, статической нагрузкой штампом, plate load, plate loading, plate bearing, screw plate,
    plate test, PLT]
names:
  plate_area: [площадь подошвы штампа, площадь, штамп площадью, рабочая площадь штампа, площадь плиты, A, F, Aшт, Fшт, area,
    bearing area, area of bearing plate]
  plate_diameter: [диаметр подошвы штампа, штамп диаметром, диаметр плиты, D, Dшт, diameter of bearing plate, plate size,
    plate dia]
  plate_type: [штамп, штамп типа, вид штампа, конструкция штампа, plate, kind of plate]
  setting: [положение штампа, место установки штампа, условия установки штампа, вид выработки, тип выработки,
    место проведения испытания, plate position, test setting, type of excavation]
  pit_width: [сечение шурфа, размеры шурфа, размеры шурфа в плане, ширина шурфа, ширина котлована, размеры котлована, pit size,
    pit width, pit dimensions]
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
    начальный отсчёт S1, zero reading 1, initial reading 1, initial reading of gauge 1, datum reading 1]
  zero_2: [начальный отсчёт 2, нулевой отсчёт 2, начальное показание прогибомера 2, нулевое показание прогибомера 2,
    начальный отсчёт S2, zero reading 2, initial reading 2, initial reading of gauge 2, datum reading 2]
  zero_3: [начальный отсчёт 3, нулевой отсчёт 3, начальное показание прогибомера 3, нулевое показание прогибомера 3,
    начальный отсчёт S3, zero reading 3, initial reading 3, initial reading of gauge 3, datum reading 3]
  zero_4: [начальный отсчёт 4, нулевой отсчёт 4, начальное показание прогибомера 4, нулевое показание прогибомера 4,
    начальный отсчёт S4, zero reading 4, initial reading 4, initial reading of gauge 4, datum reading 4]
  zero_control: [начальное показание контрольного прогибомера, нулевой отсчёт контрольного прогибомера,
    initial reading of reference gauge]
  readings.pressure: [давление по подошве штампа p, давление под штампом, давление под подошвой штампа, удельное давление,
    удельная нагрузка, удельная нагрузка на штамп, напряжение под штампом, давление на ступени, ступень давления,
    среднее давление под штампом, p, P, q, σ, bearing pressure, applied pressure, contact pressure, plate pressure,
    applied stress, bearing stress, stress]
  readings.load: [общая нагрузка на штамп, усилие, усилие на штамп, усилие домкрата, вертикальная нагрузка, сила,
    ступень нагрузки, P, F, N, Q, applied load, plate load, total load, jack load, force, load cell reading]
  readings.settlement: [осадка штампа ΣΔS, осадка ΣΔS, ΣΔS, ΣS, S, s, Sср, суммарная осадка штампа, средняя осадка штампа,
    средняя осадка, осадка с начала опыта, осадка от начала испытания, осадка нарастающим итогом, исправленная осадка,
    осадка с учётом поправки, вертикальное перемещение штампа, перемещение, деформация, plate settlement, total settlement,
    mean settlement, average settlement, corrected settlement, settlement from start, vertical displacement, deflection]
  readings.increment: [осадка штампа ΔS, осадка ΔS, ΔS, Δs, приращение осадки штампа, осадка за интервал,
    осадка штампа за интервал времени, осадка за ступень, осадка штампа на ступени, осадка между отсчётами,
    приращение деформации, settlement increment, incremental settlement, change in settlement, settlement per step,
    settlement in interval]
  # These may be raw readings too: the spec takes their zero readings off.
  readings.gauge_1: [показание прогибомера S1, показание прогибомера 1, показание индикатора 1, показание прибора 1,
    показание датчика 1, прогибомер номер 1, осадка по прогибомеру 1, осадка по индикатору 1, осадка штампа S1, осадка 1,
    датчик 1, датчик перемещения 1, прибор 1, ИЧ 1, П1, s1, прогибомер I, dial gauge 1, dial gauge reading 1, gauge reading 1,
    settlement gauge 1, transducer 1, displacement transducer 1, LVDT 1, sensor 1, DG1, G1]
  readings.gauge_2: [показание прогибомера S2, показание прогибомера 2, показание индикатора 2, показание прибора 2,
    показание датчика 2, прогибомер номер 2, осадка по прогибомеру 2, осадка по индикатору 2, осадка штампа S2, осадка 2,
    датчик 2, датчик перемещения 2, прибор 2, ИЧ 2, П2, s2, прогибомер II, dial gauge 2, dial gauge reading 2, gauge reading 2,
    settlement gauge 2, transducer 2, displacement transducer 2, LVDT 2, sensor 2, DG2, G2]
  readings.gauge_3: [показание прогибомера S3, показание прогибомера 3, показание индикатора 3, показание прибора 3,
    показание датчика 3, прогибомер номер 3, осадка по прогибомеру 3, осадка по индикатору 3, осадка штампа S3, осадка 3,
    датчик 3, датчик перемещения 3, прибор 3, ИЧ 3, П3, s3, прогибомер III, dial gauge 3, dial gauge reading 3, gauge reading 3,
    settlement gauge 3, transducer 3, displacement transducer 3, LVDT 3, sensor 3, DG3, G3]
  readings.gauge_4: [показание прогибомера S4, показание прогибомера 4, показание индикатора 4, показание прибора 4,
    показание датчика 4, прогибомер номер 4, осадка по прогибомеру 4, осадка по индикатору 4, осадка штампа S4, осадка 4,
    датчик 4, датчик перемещения 4, прибор 4, ИЧ 4, П4, s4, прогибомер IV, dial gauge 4, dial gauge reading 4, gauge reading 4,
    settlement gauge 4, transducer 4, displacement transducer 4, LVDT 4, sensor 4, DG4, G4]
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
values:
  plate_type:
    I: [тип I, тип 1, type I, type 1]
    II: [тип II, тип 2, type II, type 2]
    III: [тип III, тип 3, type III, type 3]
    IV: [тип IV, тип 4, винтовой штамп, type IV, type 4, screw plate, helical plate]
  setting:
    pit: [на дне шурфа, на дне котлована, расчистка, траншея, pit, trial pit, test pit, trench]
mentions:
  plate_type=I: [штамп типа I, штамп типа 1, plate type I, plate type 1]
  plate_type=II: [штамп типа II, штамп типа 2, plate type II, plate type 2]
  plate_type=III: [штамп типа III, штамп типа 3, plate type III, plate type 3]
  plate_type=IV: [штамп типа IV, штамп типа 4, винтовой штамп, plate type IV, plate type 4, screw plate]
  setting=pit: [в шурфе, в котловане, в дудке, in a pit, in an excavation]
entries:
  pit_width: [{pattern: "{_}×{}", largest_first: true}]
captions: [показания манометров, давление по манометру, давление в домкрате, давление в гидросистеме, давление масла,
  давление в насосной станции, давление в пневмокамере, манометр, показание динамометра, масса груза, вес установки, вес штампа,
  коэффициент K1, коэффициент Kp, K1, Kp, коэффициент формы штампа, коэффициент заглубления, интервал давлений,
  расчётный интервал давлений, p0, pn, S0, Sn, модуль упругости, модуль повторного нагружения, модуль разгрузки,
  коэффициент постели, упругая осадка, остаточная осадка, manometer reading, pressure gauge reading, gauge pressure,
  jack pressure, pump pressure, oil pressure, hydraulic pressure, proving ring reading, seating load, depth factor,
  shape factor, pressure range, reloading modulus, unloading modulus, modulus of subgrade reaction, rebound]
