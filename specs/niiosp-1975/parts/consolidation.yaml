# Consolidation before a slow shear (3.17 to 3.20). The procedure defines `scheme`, `slow` and the table `strengths`.
use: [sample, stages]

inputs:
  test_moisture:
    range: "[0, 1)"
    symbol: {en: w_t, ru: W_з}
    label: {en: Moisture in the test as a fraction, ru: Влажность в заданном состоянии в долях единицы}
    aliases: [Влажность в заданном состоянии, Moisture in the test]
  desiccator_time: {unit: d, range: ">= 0", label: {en: Time in the desiccator, ru: Выдержка в эксикаторе}}
  consolidation_lever_ratio:
    range: "> 0"
    label: {en: Lever ratio of the consolidation apparatus, ru: Передаточное число прибора предварительного уплотнения}
  consolidation:
    label: {en: Consolidation, ru: Предварительное уплотнение}
    aliases: [Результаты предварительного уплотнения]
    columns:
      specimen: {type: integer, range: ">= 1", fill_down: true, label: {en: Specimen, ru: Образец}, aliases: [№ образца]}
      pressure:
        unit: MPa
        range: ">= 0"
        plausible: "<= 5"
        fill_down: true
        symbol: p_i
        label: {en: Pressure, ru: Давление}
        aliases: [Давление на образец]
        relative_tolerance: 5 %
        otherwise: pressure_of(load)
      soaked: {type: flag, fill_down: true, label: {en: Soaked, ru: Замачивание}, otherwise: scheme != slow_natural}
      time:
        unit: min
        range: ">= 0"
        symbol: t
        label: {en: Time, ru: Время}
        aliases: [Elapsed time, Время от начала ступени]
        otherwise: >-
          if any(known(consolidation.elapsed)) and not any(known(consolidation.timestamp)) then elapsed - (elapsed_before otherwise previous(elapsed_before))
          else if any(known(consolidation.interval)) and not any(known(consolidation.timestamp)) then running_sum(interval, run)
          else timestamp - (began otherwise previous(began))
      compression:
        unit: mm
        plausible: "[-5, 15]"
        measured: {by: specimen}
        symbol: Δh
        label: {en: Compression, ru: Деформация образца}
        aliases: [Settlement, Осадка, Сжатие]
        tolerance: 0.01
        otherwise: if any(known(consolidation.correction)) and pressure > 0 then gauged - correction else gauged
      load: {unit: kN, range: ">= 0", fill_down: true, label: {en: Load, ru: Нагрузка}, otherwise: hanger_load * consolidation_lever_ratio}
      hanger_load:
        unit: N
        range: ">= 0"
        fill_down: true
        label: {en: Weight on the hanger, ru: Вес груза на подвеске рычага}
        otherwise: weight_of(hanger_mass)
      hanger_mass: {unit: kg, range: ">= 0", fill_down: true, label: {en: Mass on the hanger, ru: Масса гирь на подвеске}}
      timestamp: {type: clock, label: {en: Clock time, ru: Время суток}, aliases: [Часы, Дата и время]}
      elapsed: {unit: min, range: ">= 0", label: {en: Time from the start of the test, ru: Время от начала испытания}}
      interval: {unit: min, range: ">= 0", label: {en: Time since the last reading, ru: Интервал между отсчётами}}
      day: {type: date, fill_down: true, label: {en: Date, ru: Дата}}
      gauge_1: {unit: mm, measured: true, label: {en: Gauge 1, ru: Деформация по индикатору 1}, otherwise: (leading_dial - zero_1) * dial_direction}
      gauge_2: {unit: mm, measured: true, label: {en: Gauge 2, ru: Деформация по индикатору 2}, otherwise: (dial_2 - zero_2) * dial_direction}
      dial_1: {unit: mm, label: {en: Dial 1, ru: Индикатор 1}, aliases: [Показание индикатора 1]}
      dial_2: {unit: mm, label: {en: Dial 2, ru: Индикатор 2}, aliases: [Показание индикатора 2]}
      mean_dial: {unit: mm, label: {en: Mean dial reading, ru: Среднее показание}, tolerance: 0.01, otherwise: "mean(dial_1, dial_2)"}
      zero_1:
        unit: mm
        fill_down: true
        label: {en: Zero reading 1, ru: Начальный отсчёт 1}
        otherwise: unloaded(consolidation.leading_dial, specimen)
        default: zero_if_near(find(consolidation.specimen, consolidation.leading_dial, specimen))
      zero_2:
        unit: mm
        fill_down: true
        label: {en: Zero reading 2, ru: Начальный отсчёт 2}
        otherwise: unloaded(consolidation.dial_2, specimen)
        default: zero_if_near(find(consolidation.specimen, consolidation.dial_2, specimen))
      correction:
        unit: mm
        range: ">= 0"
        plausible: "<= 2"
        fill_down: true
        label: {en: Correction for the apparatus, ru: Поправка на деформацию прибора}
        symbol: r

lookups:
  last_step_gaps:
    label: {en: Longest wait between readings on the last step, ru: Наибольший перерыв между отсчётами на последней ступени}
    clause: "3.19"
    takes:
      since: {unit: min, label: {en: Time into the stage, ru: Время от начала ступени}}
    gives:
      gap: {unit: min, label: {en: Longest wait, ru: Наибольший перерыв}}
    rows:
      - ["< 60",      30]
      - ["[60, 480)", 60]
      - [">= 480",    180]
  soaking_gaps:
    label: {en: Longest wait between readings after soaking, ru: Наибольший перерыв между отсчётами после замачивания}
    clause: "3.19"
    takes:
      since: {unit: min, label: {en: Time into the stage, ru: Время от начала ступени}}
    gives:
      gap: {unit: min, label: {en: Longest wait, ru: Наибольший перерыв}}
    rows:
      - ["< 60",       15]
      - ["[60, 120)",  30]
      - ["[120, 480)", 60]
      - [">= 480",     180]

functions:
  # A dial's reading before the specimen was loaded.
  unloaded: {of: [dial, number], value: "find(consolidation.specimen, dial where consolidation.at_rest, number)"}
  # Not distinct: within 5 % of the larger.
  alike: {of: [a, b], value: "within(a, b, 5 % * max(a, b))"}

values:
  dial_direction:
    label: {en: Direction in which the dials count, ru: Направление счёта индикаторов}
    value: direction_of(consolidation.pressure, consolidation.leading_dial - consolidation.zero_1, consolidation.dial_2 - consolidation.zero_2)
  largest_step: {value: 0.05 MPa, clause: "3.19", label: {en: Largest step allowed, ru: Наибольшая допустимая ступень}}

tables:
  consolidation:
    columns:
      run: {value: "run_number(specimen, pressure, soaked)", label: {en: Run of readings in one state, ru: Серия отсчётов в одном состоянии}}
      leading_dial:
        label: {en: Dial that sets the direction, ru: "Отсчёт, задающий направление счёта"}
        value: if any(known(consolidation.dial_1)) then dial_1 else stated(mean_dial)
      at_rest:
        label: {en: The row precedes any load, ru: Строка записана до нагружения}
        value: >-
          not known(previous(row, specimen))
          and (known(stated(time)) and stated(time) == 0 or known(elapsed) and elapsed == 0 or pressure == 0 and known(timestamp))
      gauged:
        label: {en: What the gauges show before any correction, ru: Ход индикаторов до вычета доли прибора}
        value: if any(known(consolidation.gauge_2)) then mean(gauge_1, gauge_2) else gauge_1
      strain: {value: compression / ring_height, label: {en: Strain, ru: Относительное сжатие}, symbol: δ}
      elapsed_before:
        label: {en: What had elapsed before the step, ru: Прошло до начала ступени}
        when: not known(previous(row, run))
        value: step_start(elapsed, compression, specimen)
        interpretation:
          en: >-
            With times from the start of the test, a step begins at the last reading of the step before; or at its own
            first row, if that shows no movement yet.
          ru: >-
            Если время идёт от начала испытания, ступень начинается с последнего отсчёта предыдущей либо со своей первой
            строки, если в ней ещё нет перемещения.
      began:
        label: {en: Moment from which the step is timed, ru: "Момент, принятый за начало ступени"}
        when: not known(previous(row, run))
        value: if (change(compression, specimen) != 0 and pressure > 0 otherwise false) then previous(timestamp) else timestamp
        interpretation:
          en: >-
            With clock times, a step begins at the last reading of the step before; or at its own first row, if that
            shows no movement yet or is the specimen's first.
          ru: >-
            При записи по часам ступень начинается с последнего отсчёта предыдущей либо со своей первой строки, если
            в ней ещё нет перемещения или она первая у образца.
  log:
    label: {en: Consolidation readings by specimen, ru: Отсчёты уплотнения по образцам}
    from: consolidation
    sort_by: specimen
    columns:
      # The steps before the last are read once, at their end.
      longest_gap:
        label: {en: Longest wait allowed, ru: Наибольший допустимый перерыв}
        value: >-
          if after_soaking then soaking_gaps(since)
          else last_step_gaps(since) where pressure == find(series.specimen, series.top_pressure, specimen)
  stages:
    columns:
      settles:
        label: {en: The stage must stabilize under its load, ru: На ступени требуется стабилизация осадки}
        value: pressure == find(series.specimen, series.top_pressure, specimen) and pressure > 0
  series:
    columns:
      compressed:
        label: {en: Compression at the end of consolidation, ru: Деформация в конце уплотнения}
        value: last(log.compression where log.used)
      soaked_last: {value: last(log.soaked where log.used), label: {en: The specimen is soaked at the end, ru: Образец замочен в конце уплотнения}}
      presoaked_for:
        label: {en: Time under water without a load, ru: Время под водой без нагрузки}
        value: last(log.time where log.pressure == 0 and log.soaked)
  strengths:
    columns:
      consolidated_at:
        symbol: p
        label: {en: Consolidation pressure, ru: Давление уплотнения}
        when: slow
        value: if known(listed_pressure) then listed_pressure else stated_pressure
        provided: not known(listed_pressure) or not known(stated_pressure) or alike(listed_pressure, stated_pressure)
        cause:
          en: The two records of the consolidation pressure of specimen {specimen} disagree.
          ru: Две записи о давлении уплотнения образца {specimen} расходятся.
      stated_pressure:
        label: {en: Consolidation pressure in the shear table, ru: Давление уплотнения по таблице сдвига}
        value: first(shear.consolidation_pressure)
      listed_pressure:
        label: {en: Consolidation pressure by its readings, ru: Давление уплотнения по отсчётам}
        value: find(series.specimen, series.top_pressure, specimen)
      listed_soaking:
        label: {en: "Soaking before the load, by the readings", ru: Время замачивания до нагружения по отсчётам}
        value: find(series.specimen, series.presoaked_for, specimen)
      presoaking:
        label: {en: "Soaking before the load, as judged", ru: Принятое время замачивания до нагружения}
        value: longer_record(listed_soaking)
        unit: h
        provided: not straddle(listed_soaking, soaking_time)
        cause: {en: The two records of the soaking disagree., ru: Две записи о замачивании расходятся.}
      consolidated_void_ratio:
        clause: "3.20"
        symbol: {en: e_c, ru: e_у}
        label: {en: Void ratio after consolidation, ru: Коэффициент пористости после уплотнения}
        when: known(listed_pressure)
        value: void_ratio - find(series.specimen, series.compressed, specimen) / ring_height * (1 + void_ratio)
        round: 0.001
        interpretation:
          en: The compression is taken as recorded; any correction for the apparatus must already be in it.
          ru: Сжатие берётся по записи; поправка на деформацию прибора должна быть в нём уже учтена.
      consolidated_dry_density:
        clause: "3.20"
        symbol: {en: "ρ_d,c", ru: γ_с.у}
        label: {en: Dry density after consolidation, ru: Плотность сухого грунта после уплотнения}
        when: consolidated_void_ratio > 0
        value: particle_density / (1 + consolidated_void_ratio)
        unit: g/cm3
        round: 0.01

amend:
  rules:
    pressure-rises: {clause: "3.19"}
    step-size: {clause: "3.19"}
    step-stabilized: {clause: "3.19"}
    reading-schedule: {clause: "3.19"}
    soaking-schedule: {clause: "3.19"}

rules:
  consolidated-at-own-stress:
    clause: "3.17"
    title: {en: A specimen is consolidated at its normal stress, ru: Образец уплотнён давлением своего нормального напряжения}
    each: strengths
    when: scheme == slow_natural
    require: alike(consolidated_at, normal_stress)
    message:
      en: Specimen {specimen} was consolidated at {consolidated_at} but sheared at {normal_stress}; the two must be equal.
      ru: Образец {specimen} уплотнён при {consolidated_at}, а сдвинут при {normal_stress}; давления должны совпадать.
    help:
      en: Correct the record if it is wrong; otherwise shear another specimen, consolidated at its normal stress.
      ru: Если запись ошибочна, исправьте её; иначе испытайте другой образец, уплотнив его тем же давлением, что при сдвиге.

  wetted-to-plastic-limit:
    clause: "3.17"
    title: {en: Soil drier than the plastic limit is wetted to it, ru: Грунт суше границы раскатывания увлажнён до неё}
    when: scheme == slow_natural and water_content < plastic_limit
    require: round(test_moisture, 0.01) >= round(plastic_limit, 0.01)
    message:
      en: The soil was tested at a moisture of {test_moisture}; it must be wetted to its plastic limit, {plastic_limit}.
      ru: Грунт испытан при влажности {test_moisture}; его нужно увлажнить до границы раскатывания {plastic_limit}.
    help:
      en: Give the moisture at which the specimens were sheared, or repeat the test on wetted specimens.
      ru: Укажите влажность образцов при сдвиге либо повторите испытание на увлажнённых образцах.
    interpretation:
      en: The two are compared to hundredths. A higher moisture counts as a specified one, which 3.3 allows.
      ru: Влажности сравниваются до сотых. Более высокая считается заданной, что допускает п. 3.3.

  consolidated-saturated:
    clause: "3.18"
    title: {en: Saturated specimens are consolidated at 0.3 MPa, ru: "Водонасыщенные образцы уплотнены давлением 0,3 МПа"}
    each: strengths
    when: scheme == slow_saturated
    require: alike(consolidated_at, 0.3 MPa)
    message:
      en: Specimen {specimen} was consolidated at {consolidated_at}; this scheme needs 0.3 MPa.
      ru: Образец {specimen} уплотнён при {consolidated_at}; по этой схеме нужно 0,3 МПа.

  soaked-before-consolidation:
    clause: "3.18"
    title: {en: Specimens soak long enough before consolidation, ru: Образцы замочены до уплотнения на нужное время}
    each: strengths
    when: scheme == slow_saturated
    require: presoaking >= least_soaking
    message:
      en: Specimen {specimen} soaked for {presoaking} before loading; {origin} needs {least_soaking}.
      ru: Образец {specimen} замачивали до нагружения {presoaking}; нужно не менее {least_soaking} ({origin}).

  consolidated-under-water:
    clause: "3.18"
    title: {en: Saturated specimens are consolidated under water, ru: Водонасыщенные образцы уплотнены под водой}
    each: series
    when: scheme == slow_saturated
    require: soaked_last
    message:
      en: Specimen {specimen} ends its consolidation without water; this scheme needs it saturated.
      ru: Образец {specimen} уплотнён без замачивания; по этой схеме он должен быть водонасыщен.

  consolidation-step-held:
    clause: "3.19"
    title: {en: Each consolidation step is held for 30 min, ru: Каждая ступень уплотнения выдержана 30 мин}
    each: stages
    when: pressure > 0 and not settles
    require: held >= 30 min
    message:
      en: Specimen {specimen} was held at {pressure} for {held}; at least 30 min are needed.
      ru: Образец {specimen} выдержан при {pressure} в течение {held}; нужно не менее 30 мин.

  moisture-evened-out:
    clause: "3.17, 2.20"
    title: {en: Specimens wetted with water rest for 2 days in a desiccator, ru: Увлажнённые водой образцы выдержаны 2 суток в эксикаторе}
    when: scheme == slow_natural and known(desiccator_time)
    require: desiccator_time >= 2 d
    message:
      en: The wetted specimens rested for {desiccator_time}; 2 days are needed.
      ru: Увлажнённые образцы выдержаны {desiccator_time}; нужно 2 суток.
    interpretation:
      en: Steamed specimens need no rest, so the time is checked only where the journal gives it.
      ru: После пропаривания выдержка не нужна, поэтому время проверяется, только если оно указано.

  soaking-records-agree:
    ours: consistency
    title: {en: The two records of the soaking agree, ru: Две записи о замачивании согласуются}
    each: strengths
    when: scheme != slow_natural and known(listed_soaking) and known(soaking_time)
    require: not straddle(listed_soaking, soaking_time)
    message:
      en: The soaking is stated as {soaking_time}, but the readings of specimen {specimen} span {listed_soaking:h}; only one of the two reaches {least_soaking}.
      ru: Указано замачивание {soaking_time}, а по отсчётам образца {specimen} — {listed_soaking:h}; лишь одно из значений достигает {least_soaking}.
    point: [soaking_time, listed_soaking]

  consolidation-records-agree:
    ours: consistency
    title: {en: The two records of the consolidation pressure agree, ru: Две записи о давлении уплотнения согласуются}
    each: strengths
    when: known(listed_pressure) and known(stated_pressure)
    require: alike(listed_pressure, stated_pressure)
    message:
      en: The consolidation readings of specimen {specimen} end at {listed_pressure}, but its shear readings state {stated_pressure}.
      ru: Отсчёты уплотнения образца {specimen} доведены до {listed_pressure}, а в таблице сдвига указано {stated_pressure}.
