# The oedometer's journal and passport (annexes 4 and 7).
for: [collapse, critical-moisture]
names:
  natural_pressure: [давление от собственного веса грунта, природное напряжение, напряжение от собственного веса, Pб, Pбыт, σzg,
    overburden stress, in-situ stress, in-situ pressure, self-weight pressure, geostatic pressure, effective overburden pressure,
    overburden, in-situ vertical stress, existing overburden, σv0, давление от собственного веса, бытовое напряжение,
    давление вышележащей толщи, природное давление на глубине отбора, σбыт, Pzg]
  lever_ratio: [передаточное число системы рычагов компрессионного прибора, отношение плеч рычага, кратность рычага, передаточное отношение,
    lever arm ratio, beam ratio]
  hydraulic_gradient: [гидравлический градиент, напорный градиент, градиент напора при замачивании, head gradient]
  natural_height: [высота образца при природном давлении h0, высота при бытовом давлении, height at overburden pressure]
  calibration: [тарировочная таблица, тарировка компрессионного прибора, данные тарировки, градуировка прибора, калибровка прибора,
    поправки на деформацию прибора, apparatus calibration, oedometer calibration, calibration table, machine deflection,
    compliance calibration, apparatus deformation, calibration of frame, тарировочные данные, тарировочная кривая, тарировка одометра]
  calibration.pressure: [давление на образец, ступень давления, нагрузка, p, P, applied pressure, stress]
  calibration.deformation: [поправка на деформацию прибора, тарировочная поправка, собственная деформация прибора, деформация, r,
    correction, apparatus correction, deformation, deflection, machine deflection, apparatus deflection, apparatus compliance,
    frame deflection, system deformation, equipment deformation, упругая деформация прибора, деформация одометра,
    деформация прибора и фильтров]
  readings: [результаты компрессионных испытаний, результаты наблюдений, журнал наблюдений, ход испытания, данные опыта, test results,
    test readings, observations, test data]
  readings.specimen: [лабораторный номер испытания, номер опыта, номер кольца, шифр образца, specimen number, test number, ring number]
  readings.pressure: [вертикальное давление, нормальное давление, удельное давление, ступень давления, ступень нагрузки, нагрузка на образец,
    вертикальное напряжение, давление уплотнения, уплотняющее давление, p, P, σ, applied pressure, vertical pressure, vertical stress,
    applied stress, load step, consolidation pressure, normal stress, axial stress, effective vertical stress, stage pressure, σv,
    вертикальная нагрузка, нормальное напряжение, давление на ступени]
  readings.load: [нагрузка на образец, вертикальная нагрузка, усилие на штамп, applied load, vertical load, force]
  readings.hanger_load: [груз на подвеске, вес гирь, нагрузка на рычаг, нагрузка на подвеске, вес груза, hanger load, hanger weight, weight on lever]
  readings.hanger_mass: [масса груза на подвеске рычага, вес груза на подвеске рычага, масса гирь, груз на подвеске, вес гирь, hanger mass,
    hanger load, mass of weights]
  readings.soaked: [сведения о замачивании образца, отметка о замачивании, состояние образца, условия увлажнения, водонасыщение, подача воды, вода,
    soaking, wetting, inundation, inundated, flooded, water added, specimen condition, specimen state]
  readings.time: [время от начала замачивания, time since soaking, время выдержки, время от приложения нагрузки, время с начала ступени, время наблюдения, время отсчёта, продолжительность ступени,
    длительность ступени, t, time since loading, time under load, time in step, stage time, duration]
  readings.elapsed: [время от начала опыта, время с начала испытания, суммарное время, time from start of test, time since test start, total time,
    total elapsed time]
  readings.interval: [интервал времени, промежуток времени, время между отсчётами, Δt, time interval, time increment]
  readings.timestamp: [время, время отсчёта, время замера, время снятия показаний, time, time of day, time of reading]
  readings.day: [дата испытания, дата отсчёта, date of reading]
  readings.compression: [деформация, deformation, деформация образца Δh, вертикальная деформация, абсолютная деформация, суммарная деформация, суммарная осадка,
    осадка штампа, сжатие образца, средняя деформация, измеренная деформация, Δh, deformation, vertical deformation, vertical displacement,
    total settlement, total compression, mean deformation, change in height, axial deformation, cumulative settlement,
    cumulative compression, specimen settlement, ΔH, абсолютное сжатие, абсолютная осадка, общая деформация,
    вертикальное перемещение штампа]
  readings.gauge_1: [осадка по индикатору 1, перемещение по индикатору 1, деформация по датчику 1, deformation by gauge 1, settlement gauge 1]
  readings.gauge_2: [осадка по индикатору 2, перемещение по индикатору 2, деформация по датчику 2, deformation by gauge 2, settlement gauge 2]
  readings.dial_1: [показания индикаторов измеряющих вертикальные деформации образца № 1, показания индикаторов № 1, показание индикатора,
    отсчёт по индикатору n1, левый индикатор, первый индикатор, датчик 1, мессура 1, отсчёт по мессуре, И1, dial gauge reading 1,
    dial reading, gauge reading, left dial, left gauge]
  readings.dial_2: [показания индикаторов измеряющих вертикальные деформации образца № 2, показания индикаторов № 2, отсчёт по индикатору n2,
    правый индикатор, второй индикатор, датчик 2, мессура 2, И2, dial gauge reading 2, right dial, right gauge]
  readings.mean_dial: [показания индикаторов измеряющих вертикальные деформации образца среднее показание, среднее показание индикаторов,
    среднее по индикаторам, среднее, mean reading, average reading, average dial gauge reading, mean of gauges, mean, average]
  readings.zero_1: [начальное показание индикатора 1, нулевой отсчёт 1, начальный отсчёт, нулевой отсчёт, initial dial reading 1, initial reading,
    zero reading]
  readings.zero_2: [начальное показание индикатора 2, нулевой отсчёт 2, initial dial reading 2]
  readings.correction: [поправка, тарировочная поправка, поправка по тарировке, деформация прибора, собственная деформация прибора, correction,
    apparatus correction, apparatus deformation, machine deflection, calibration correction, compliance]
  readings.strain: [относительное сжатие (набухание) образца, относительная деформация, относительная вертикальная деформация,
    относительная осадка, относительное сжатие Δh/h0, относительная деформация Δh/h, δ, ε, relative compression, relative deformation,
    vertical strain, axial strain]
  readings.net_compression: [деформация с учётом поправки, деформация за вычетом поправки, деформация с поправкой, исправленная деформация,
    осадка с учётом поправки, истинная деформация, чистая деформация, net deformation, net settlement, corrected deformation,
    corrected compression, corrected settlement]
  # Beside the gauges and the correction, annex 4 gives this heading to their difference.
  readings.net: [деформация образца, деформация образца Δh, абсолютная деформация, осадка образца, specimen deformation, compression,
    settlement]
  readings.height: [высота образца, текущая высота, specimen height, current height]
  readings.voids: [коэффициент пористости, e, void ratio, voids ratio]
  readings.voids_lost: [Δe, Δε, приращение коэффициента пористости, change in void ratio]
  initial_collapse_pressure: [начальное давление просадки, давление начала просадки, Pпр, pпр, Psl, psl, collapse onset pressure,
    threshold collapse pressure, initial subsidence pressure, collapse threshold, начальное давление просадочности, Pнач, Рпр]
values:
  readings.soaked:
    "yes": [замочен, замачивание, после замачивания, с замачиванием, залит водой, подана вода, под водой, водонасыщен, вода, soaked, soaking,
      wetted, inundated, flooded, saturated, submerged, water added, wet, замочено, залит, заливка, залита вода, с водой, насыщен,
      ponded, after flooding, under water]
    "no": [без замачивания, не замочен, незамоченный, без воды, природная влажность, естественная влажность, природное, сухой,
      not soaked, unsoaked, no water, natural moisture, natural, dry, до замачивания, before soaking, before flooding,
      before inundation, as received, as sampled, in-situ moisture]
mentions:
  readings.soaked=yes: [замачивание, замочен, после замачивания, soaking, soaked, inundation, flooded]
  readings.soaked=no: [без замачивания, не замочен, not soaked, unsoaked]
  # Annex 7 has no place for the calibration: its deformations are those of 2.25.
  already_net=yes: [паспорт испытаний, паспорт грунта, с учётом тарировки, за вычетом деформации прибора, тарировка учтена,
    test passport, corrected for apparatus, net of apparatus]
entries:
  lever_ratio: ["1:{}", "{}:1"]
across: [readings.specimen, readings.pressure, readings.time, calibration.pressure]
captions: [номер ступени, приращение деформации, приращение осадки, деформация за ступень, приращение давления, скорость деформации,
  приращение относительной деформации, модуль осадки, график зависимости относительного сжатия от давления, компрессионная кривая,
  step number, deformation increment, settlement increment, pressure increment, strain increment, rate of settlement, compression curve,
  coefficient of consolidation, коэффициент консолидации, seating load, seating pressure, porous stones, filter paper,
  фильтровальная бумага]
