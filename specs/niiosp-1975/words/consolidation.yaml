# Consolidation before a slow shear (annex 5, table а).
for: [shear]
names:
  test_density: [объёмная масса γ0 в заданном состоянии]
  consolidation_lever_ratio: [передаточное число системы рычагов прибора предварительного уплотнения, передаточное число уплотнителя,
    consolidometer lever ratio]
  test_moisture: [заданная влажность, влажность при сдвиге, влажность после доувлажнения, moisture at shear, specified moisture]
  consolidation: [уплотнение образцов, предварительное обжатие, консолидация, preconsolidation, consolidation stage, consolidation readings]
  consolidation.specimen: [лабораторный номер испытания, номер опыта, номер кольца, шифр образца, specimen number, test number, ring number]
  consolidation.pressure: [вертикальное давление, нормальное давление, удельное давление, ступень давления, ступень нагрузки, нагрузка на образец,
    вертикальное напряжение, давление уплотнения, уплотняющее давление, p, P, σ, applied pressure, vertical pressure, vertical stress,
    applied stress, load step, consolidation pressure]
  consolidation.load: [нагрузка на образец, вертикальная нагрузка, усилие на штамп, applied load, vertical load, force]
  consolidation.hanger_load: [груз на подвеске, вес гирь, нагрузка на рычаг, нагрузка на подвеске, вес груза, hanger load, hanger weight, weight on lever]
  consolidation.hanger_mass: [масса груза на подвеске рычага, вес груза на подвеске рычага, масса гирь, груз на подвеске, вес гирь, hanger mass,
    hanger load, mass of weights]
  consolidation.soaked: [сведения о замачивании образца, отметка о замачивании, состояние образца, условия увлажнения, водонасыщение, подача воды, вода,
    soaking, wetting, inundation, inundated, flooded, water added, specimen condition, specimen state]
  consolidation.time: [время выдержки, время от приложения нагрузки, время с начала ступени, время наблюдения, время отсчёта, продолжительность ступени,
    длительность ступени, t, time since loading, time under load, time in step, stage time, duration]
  consolidation.elapsed: [время от начала опыта, время с начала испытания, суммарное время, time from start of test, time since test start, total time,
    total elapsed time]
  consolidation.interval: [интервал времени, промежуток времени, время между отсчётами, Δt, time interval, time increment]
  consolidation.timestamp: [время, время отсчёта, время замера, время снятия показаний, time, time of day, time of reading]
  consolidation.day: [дата испытания, дата отсчёта, date of reading]
  consolidation.compression: [деформация образца Δh, вертикальная деформация, абсолютная деформация, суммарная деформация, суммарная осадка,
    осадка штампа, сжатие образца, средняя деформация, измеренная деформация, Δh, deformation, vertical deformation, vertical displacement,
    total settlement, total compression, mean deformation, change in height]
  consolidation.gauge_1: [осадка по индикатору 1, перемещение по индикатору 1, деформация по датчику 1, deformation by gauge 1, settlement gauge 1]
  consolidation.gauge_2: [осадка по индикатору 2, перемещение по индикатору 2, деформация по датчику 2, deformation by gauge 2, settlement gauge 2]
  consolidation.dial_1: [показания индикаторов измеряющих вертикальные деформации образца № 1, показания индикаторов № 1, показание индикатора,
    отсчёт по индикатору n1, левый индикатор, первый индикатор, датчик 1, мессура 1, отсчёт по мессуре, И1, dial gauge reading 1,
    dial reading, gauge reading, left dial, left gauge]
  consolidation.dial_2: [показания индикаторов измеряющих вертикальные деформации образца № 2, показания индикаторов № 2, отсчёт по индикатору n2,
    правый индикатор, второй индикатор, датчик 2, мессура 2, И2, dial gauge reading 2, right dial, right gauge]
  consolidation.mean_dial: [показания индикаторов измеряющих вертикальные деформации образца среднее показание, среднее показание индикаторов,
    среднее по индикаторам, среднее, mean reading, average reading, average dial gauge reading, mean of gauges, mean, average]
  consolidation.zero_1: [начальное показание индикатора 1, нулевой отсчёт 1, начальный отсчёт, нулевой отсчёт, initial dial reading 1, initial reading,
    zero reading]
  consolidation.zero_2: [начальное показание индикатора 2, нулевой отсчёт 2, initial dial reading 2]
  consolidation.correction: [поправка, тарировочная поправка, поправка по тарировке, деформация прибора, собственная деформация прибора, correction,
    apparatus correction, apparatus deformation, machine deflection, calibration correction, compliance]
  consolidation.strain: [относительное сжатие (набухание) образца, относительная деформация, относительная вертикальная деформация,
    относительная осадка, относительное сжатие Δh/h0, относительная деформация Δh/h, δ, ε, relative compression, relative deformation,
    vertical strain, axial strain]
values:
  consolidation.soaked:
    "yes": [замочен, замачивание, после замачивания, с замачиванием, залит водой, подана вода, под водой, водонасыщен, вода, soaked, soaking,
      wetted, inundated, flooded, saturated, submerged, water added, wet]
    "no": [без замачивания, не замочен, незамоченный, без воды, природная влажность, естественная влажность, природное, сухой,
      not soaked, unsoaked, no water, natural moisture, natural, dry]
entries:
  consolidation_lever_ratio: ["1:{}", "{}:1"]
across: [consolidation.specimen]
# Annex 5 has columns for two more states of the soil than the audit uses.
captions: [после предварительного уплотнения, в заданном состоянии, масса кольца с грунтом после предварительного уплотнения,
  масса кольца с грунтом в заданном состоянии, масса бюксы с влажным грунтом в заданном состоянии,
  масса бюксы с сухим грунтом в заданном состоянии, масса пустой бюксы в заданном состоянии,
  объёмная масса скелета в заданном состоянии, коэффициент пористости в заданном состоянии, степень влажности в заданном состоянии,
  объёмная масса γ0 после предварительного уплотнения, объёмная масса скелета после предварительного уплотнения,
  влажность после предварительного уплотнения, коэффициент пористости после предварительного уплотнения,
  степень влажности после предварительного уплотнения, after consolidation, moisture after consolidation, density after consolidation]
