# Shear at several normal stresses: of blocks, and in boreholes.
for: [block-shear, ring-shear, translational-shear]
titles:
  block-shear: [срез целиков, срез целиков грунта, методом среза целиков, сдвиг целиков, целик, срез в шурфе,
    полевой срез целика, block shear, in situ direct shear, field direct shear, in situ shear box, shear of soil blocks,
    целиков на срез, целиков на сдвиг, сдвиг целика, срез монолитов в шурфе, in situ shear, field shear box,
    large shear box in situ, direct shear on soil blocks]
  ring-shear: [кольцевой срез, методом кольцевого среза, кольцевой сдвиг, ring shear, annular shear, borehole ring shear,
    кольцевого сдвига, torsional borehole shear]
  translational-shear: [поступательный срез, методом поступательного среза, поступательный сдвиг, translational shear,
    borehole shear, поступательного сдвига, borehole pull shear]
names:
  scheme: [схема опыта, схема сдвига, вид среза, вид испытания, режим среза, методика среза, test type, shear scheme,
    drainage conditions, схема, схема среза, метод среза, тип среза, тип испытания, режим испытания, условия дренирования,
    условия среза, type of shear, shear type, test method, test procedure, test mode, drainage, test condition]
  loading: [приложение касательной нагрузки, приложение сдвигающей нагрузки, режим нагружения, способ приложения нагрузки,
    loading, loading method, load application, нагружение, способ нагружения, режим сдвига, передача касательной нагрузки,
    подача сдвигающей нагрузки, касательная нагрузка прикладывалась, shear applied, shear load applied, shear load application,
    loading mode, loading type, shearing mode, control mode]
  gauge_error: [точность измерения деформаций, погрешность индикаторов, gauge accuracy]
  cohesion: [сцепление, удельное сцепление c, с, С, cohesion intercept, apparent cohesion, общее сцепление, effective cohesion]
  friction_angle: [угол трения, угол внутреннего трения φ, ϕ, phi, friction angle, angle of shearing resistance,
    internal friction angle, effective friction angle, angle of friction]

  consolidation: [предварительное уплотнение грунта, обжатие, предварительное обжатие, консолидация, этап уплотнения,
    уплотнение целика, нормальное нагружение, consolidation stage, preconsolidation, compression stage]
  consolidation.test: [номер целика, целик, номер точки, номер среза, номер опыта в серии, test number, block, block number,
    point, номер монолита, номер блока, specimen, specimen number]
  consolidation.pressure: [уплотняющее давление, давление уплотнения, давление обжатия, давление на целик p,
    вертикальное давление, нормальное давление p, нормальное напряжение σ, давление на целик, давление при срезе,
    давление на стенки скважины, p, P, σ, normal pressure, vertical stress, vertical pressure, σn, consolidation pressure,
    вертикальное напряжение, ступень давления, applied pressure, consolidation stress, normal stress]
  consolidation.time: [время выдержки Σt, Σt, ΣΔt, t, суммарное время выдержки, выдержка, время выдержки ступени,
    время на ступени, продолжительность ступени, продолжительность выдержки, длительность ступени, время с начала ступени,
    время от приложения нагрузки, время с момента приложения ступени, время после нагружения, время под нагрузкой,
    время наблюдения, суммарное время, holding time, hold time, time on step, time in stage, stage time, step duration,
    time from start of step, time since loading, time after load application, stage elapsed time, duration, elapsed time, time elapsed,
    elapsed time min, время от начала ступени, время уплотнения, время обжатия, time under load, consolidation time, time held]
  consolidation.timestamp: [время, время замера, time, time of day]
  consolidation.elapsed: [время с начала опыта, время от начала опыта, общее время от начала опыта,
    суммарное время с начала опыта, время нарастающим итогом от начала опыта, time from start of test, time since start,
    total elapsed time, elapsed time from start, running time, total elapsed time from start min]
  consolidation.interval: [интервал времени Δt, Δt, интервал, интервал между отсчётами, промежуток времени,
    время между отсчётами, интервал наблюдений, время от предыдущего отсчёта, interval, time between readings, reading interval,
    time since last reading, time interval min]
  consolidation.settlement: [осадка штампа, осадка целика, осадка штампа ΣΔS, деформация сжатия ΣΔS, ΣΔS, S, суммарная осадка,
    средняя осадка, вертикальная деформация, вертикальное перемещение, перемещение стенки скважины, total settlement,
    mean settlement, vertical displacement, сжатие, деформация уплотнения, вертикальная осадка, compression, vertical movement,
    vertical deformation, normal displacement]
  consolidation.increment: [осадка штампа ΔS, деформация сжатия ΔS, ΔS, приращение осадки целика, осадка за интервал,
    осадка за ступень, settlement increment]
  consolidation.gauge_1: [показание прибора S1, показание прибора 1, показание прогибомера 1, показание индикатора 1,
    показание датчика 1, S1, датчик 1, прибор 1, gauge reading 1, dial gauge 1, dial gauge reading 1, transducer 1, LVDT 1,
    dial 1, dial A, gauge A, dial gauge A, индикатор 1, прогибомер 1]
  consolidation.gauge_2: [показание прибора S2, показание прибора 2, показание прогибомера 2, показание индикатора 2,
    показание датчика 2, S2, датчик 2, прибор 2, gauge reading 2, dial gauge 2, dial gauge reading 2, transducer 2, LVDT 2,
    dial 2, dial B, gauge B, dial gauge B, индикатор 2, прогибомер 2]
  consolidation.dial_1: [отсчёт по шкале прибора 1, отсчёт по шкале прогибомера 1, raw gauge reading 1]
  consolidation.dial_2: [отсчёт по шкале прибора 2, отсчёт по шкале прогибомера 2, raw gauge reading 2]
  consolidation.zero_1: [нулевой отсчёт 1, начальное показание прибора 1, initial reading 1]
  consolidation.zero_2: [нулевой отсчёт 2, начальное показание прибора 2, initial reading 2]
  consolidation.mean_reading: [среднее показание приборов, среднее показание прогибомеров, среднее показание индикаторов,
    среднее показание датчиков, показания приборов Sср, average reading, mean gauge reading, average dial gauge reading]

  shear: [сдвиг, срез грунта, срез целика, этап среза, результаты среза, касательное нагружение, shear, shearing, shear stage]
  shear.test: [номер целика, целик, номер точки, номер среза, номер опыта в серии, test number, block, block number, point,
    номер монолита, номер блока, specimen, specimen number]
  shear.normal_stress: [вертикальное давление, нормальное давление p, нормальное напряжение σ, давление на целик,
    давление при срезе, давление на стенки скважины, p, P, σ, normal pressure, vertical stress, vertical pressure, σn,
    вертикальное напряжение, нормальное давление на целик, уплотняющее давление, applied normal stress]
  shear.shear_stress: [касательное напряжение τ, сдвигающее напряжение, срезающее напряжение, касательное давление,
    сдвигающее давление, напряжение сдвига, τ, shearing stress, tangential stress, касательное усилие на единицу площади,
    горизонтальное напряжение, удельное сдвигающее усилие, horizontal stress, applied shear stress]
  shear.displacement: [деформация сдвига, горизонтальное перемещение, горизонтальная деформация, перемещение целика,
    смещение кольца, суммарная деформация среза, средняя деформация среза, деформация среза ΣΔl, деформация среза ΣΔS, ΣΔl,
    деформация среза Δl, Δl, l, δ, horizontal displacement, total shear displacement, shear deformation, travel,
    перемещение сдвига, сдвиговое перемещение, сдвиговая деформация, величина сдвига, горизонтальное смещение целика,
    перемещение обоймы, horizontal movement, shear movement, lateral displacement, horizontal travel, horizontal deformation,
    shear travel]
  shear.increment: [приращение деформации среза, приращение деформации сдвига, приращение перемещения,
    деформация среза за интервал, деформация среза за ступень, деформация среза ΔS, деформация среза Δl, Δl,
    displacement increment, incremental shear displacement]
  shear.time: [время выдержки Σt, Σt, ΣΔt, t, суммарное время выдержки, выдержка, время выдержки ступени, время на ступени,
    продолжительность ступени, продолжительность выдержки, длительность ступени, время с начала ступени,
    время от приложения нагрузки, время с момента приложения ступени, время после нагружения, время под нагрузкой,
    время наблюдения, суммарное время, holding time, hold time, time on step, time in stage, stage time, step duration,
    time from start of step, time since loading, time after load application, stage elapsed time, duration,
    время от начала среза, время с начала опыта, time from start of shear, elapsed time, time elapsed, elapsed time min,
    время среза, время сдвига, shearing time, time under load]
  shear.timestamp: [время, время замера, time, time of day]
  shear.interval: [интервал времени Δt, Δt, интервал, интервал между отсчётами, промежуток времени, время между отсчётами,
    интервал наблюдений, время от предыдущего отсчёта, interval, time between readings, reading interval,
    time since last reading, time interval min]
  shear.slipped: [отметка о срыве, срыв целика, slip]
  shear.gauge_1: [показание прибора S1, показание прибора 1, показание прогибомера 1, показание индикатора 1,
    показание датчика 1, S1, датчик 1, прибор 1, gauge reading 1, dial gauge 1, dial gauge reading 1, transducer 1, LVDT 1,
    dial 1, dial A, gauge A, dial gauge A, индикатор 1, прогибомер 1]
  shear.gauge_2: [показание прибора S2, показание прибора 2, показание прогибомера 2, показание индикатора 2,
    показание датчика 2, S2, датчик 2, прибор 2, gauge reading 2, dial gauge 2, dial gauge reading 2, transducer 2, LVDT 2,
    dial 2, dial B, gauge B, dial gauge B, индикатор 2, прогибомер 2]
  shear.dial_1: [отсчёт по шкале прибора 1, отсчёт по шкале прогибомера 1, raw gauge reading 1]
  shear.dial_2: [отсчёт по шкале прибора 2, отсчёт по шкале прогибомера 2, raw gauge reading 2]
  shear.zero_1: [нулевой отсчёт 1, начальное показание прибора 1, initial reading 1]
  shear.zero_2: [нулевой отсчёт 2, начальное показание прибора 2, initial reading 2]
  shear.mean_reading: [среднее показание приборов, среднее показание прогибомеров, среднее показание индикаторов,
    среднее показание датчиков, показания приборов Sср, average reading, mean gauge reading, average dial gauge reading]

  strengths.strength: [сопротивление грунта срезу τ, сопротивление сдвигу, предельное касательное напряжение,
    предельное сопротивление срезу, максимальное касательное напряжение, прочность на срез, τmax, τпр, τf, peak shear stress,
    shear stress at failure, peak strength, shear resistance, срезающее напряжение при разрушении, прочность на сдвиг,
    maximum shear stress, failure shear stress, ultimate shear stress]
values:
  scheme:
    consolidated: [консолидированно-дренированный, медленный, медленный срез, дренированный, с предварительным уплотнением, КД,
      consolidated drained, drained, slow, CD, консолидированный, консолидированный срез, с уплотнением,
      с предварительным обжатием, consolidated, slow shear]
    unconsolidated: [неконсолидированно-недренированный, быстрый, быстрый срез, недренированный,
      без предварительного уплотнения, НН, unconsolidated undrained, undrained, quick, UU, неконсолидированный,
      неконсолидированный срез, без уплотнения, без обжатия, unconsolidated, rapid, fast, quick shear]
  loading:
    stepped: [ступенчато, ступенчатый, статический, in steps, stepwise, incremental, stress controlled, ступенями, ступенчатое,
      stepped, in stages, staged, in increments, load controlled]
    continuous: [непрерывный, кинематический, с постоянной скоростью, continuously, constant rate, strain controlled, непрерывно,
      плавно, continuous, constant speed, displacement controlled]
mentions:
  scheme=consolidated: [консолидированный срез, консолидированно-дренированный, медленный срез, consolidated drained,
    consolidated shear, консолидированная схема, консолидированный сдвиг, медленный сдвиг, consolidated test, slow shear]
  scheme=unconsolidated: [неконсолидированный срез, неконсолидированно-недренированный, быстрый срез, unconsolidated,
    quick shear, неконсолидированная схема, неконсолидированный сдвиг, быстрый сдвиг]
  loading=stepped: [касательная нагрузка ступенями, ступенчатый срез, stress controlled, сдвигающая нагрузка ступенями,
    shear load in steps, stepwise shear]
  loading=continuous: [непрерывное нагружение, с постоянной скоростью, continuous loading, strain controlled, непрерывный срез,
    constant rate of displacement, displacement controlled]
across: [consolidation.test, shear.test, shear.time]
series: {key: test, may_differ: [date, end_date, location, operator]}
captions: [показания манометров, давление по манометру, давление в домкрате, давление в гидросистеме, показание динамометра,
  номер ступени, ступень, номер отсчёта, приращение давления, приращение нагрузки, Δp, Δτ, скорость среза,
  коэффициент внутреннего трения, коэффициент трения, tg φ, tgφ, коэффициент сдвига, влажность после опыта,
  влажность в зоне среза, характер поверхности среза, остаточное сопротивление срезу, manometer reading, jack pressure,
  pump pressure, proving ring reading, step number, stage, load increment, shear rate, tan φ, coefficient of friction,
  moisture after test, residual strength]
