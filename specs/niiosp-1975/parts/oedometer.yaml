# The oedometer, its readings, and the strains they give (2.8 to 2.18, 2.23 to 2.25).
# The procedure defines `natural_specimen` and `saturated_specimen`, `presoaked` (whether the latter soaks before
# its first step), and `log.longest_gap`, which is `usual_gap` unless it has a schedule of its own.
use: [sample, stages, oedometer-record]

inputs:
  natural_pressure:
    unit: MPa
    range: ">= 0"
    plausible: "<= 1"
    required: true
    symbol: {en: p_0, ru: p_б}
    label: {en: Natural pressure, ru: Природное давление}
    aliases: [Overburden pressure, Бытовое давление]
  lever_ratio: {range: "> 0", label: {en: Lever ratio, ru: Передаточное число системы рычагов}, aliases: [Передаточное число]}
  hydraulic_gradient: {range: ">= 0", label: {en: Hydraulic gradient, ru: Градиент напора}}
  already_net:
    type: flag
    label: {en: The compression is net of the apparatus, ru: Деформации даны за вычетом деформации прибора}
  calibration:
    required: true
    label: {en: Calibration, ru: Тарировка}
    aliases: [Тарировка прибора]
    columns:
      pressure: {unit: MPa, range: ">= 0", plausible: "<= 5", required: true, label: {en: Pressure, ru: Давление}}
      deformation:
        unit: mm
        range: ">= 0"
        plausible: "<= 2"
        required: true
        label: {en: Deformation of the apparatus, ru: Деформация прибора}
        aliases: [Поправка]
  readings:
    required: true
    label: {en: Readings, ru: Результаты испытаний}
    aliases: [Отсчёты]
    columns:
      specimen: {type: integer, range: ">= 1", fill_down: true, default: 1, label: {en: Specimen, ru: Образец}, aliases: [№ образца]}
      pressure:
        unit: MPa
        range: ">= 0"
        plausible: "<= 5"
        required: true
        fill_down: true
        symbol: p
        label: {en: Pressure, ru: Давление}
        aliases: [Давление на образец]
        relative_tolerance: 5 %
        otherwise: pressure_of(load)
        interpretation:
          en: A pressure worked out from a load is rounded to 0.001 MPa, since weights only come near a round pressure.
          ru: Давление, вычисленное по нагрузке, округляется до 0,001 МПа, так как гири дают его лишь приближённо.
      soaked:
        type: flag
        required: true
        fill_down: true
        label: {en: Soaked, ru: Замачивание}
        aliases: [Замочен]
        otherwise: false where only_soaking_noted
      time:
        unit: min
        range: ">= 0"
        required: true
        symbol: t
        label: {en: Time, ru: Время}
        aliases: [Elapsed time, Время от начала ступени]
        otherwise: >-
          if any(known(readings.elapsed)) and not any(known(readings.timestamp)) then elapsed - (elapsed_before otherwise previous(elapsed_before))
          else if any(known(readings.interval)) and not any(known(readings.timestamp)) then running_sum(interval, run)
          else timestamp - (began otherwise previous(began))
      compression:
        unit: mm
        plausible: "[-5, 15]"
        measured: {by: specimen}
        required: true
        symbol: Δh
        label: {en: Compression, ru: Деформация образца}
        aliases: [Settlement, Осадка, Сжатие]
        tolerance: 0.01
        otherwise: >-
          if any(known(readings.gauge_2)) then mean(gauge_1, gauge_2)
          else if any(known(readings.gauge_1)) or not net_listed then gauge_1
          else if any(known(stated(readings.compression))) then stated(compression)
          else stated(net_compression) + (if known(step_correction) then step_correction else 0 mm)
      load: {unit: kN, range: ">= 0", fill_down: true, label: {en: Load, ru: Нагрузка}, otherwise: hanger_load * lever_ratio}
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
        otherwise: unloaded(readings.leading_dial, specimen)
        default: zero_if_near(find(readings.specimen, readings.leading_dial, specimen))
      zero_2:
        unit: mm
        fill_down: true
        label: {en: Zero reading 2, ru: Начальный отсчёт 2}
        otherwise: unloaded(readings.dial_2, specimen)
        default: zero_if_near(find(readings.specimen, readings.dial_2, specimen))
      correction:
        unit: mm
        range: ">= 0"
        plausible: "<= 2"
        symbol: r
        label: {en: Correction for the apparatus, ru: Поправка на деформацию прибора}
        tolerance: 0.01
        otherwise: calibrated(pressure)
      net_compression:
        unit: mm
        plausible: "[-5, 15]"
        label: {en: Net compression, ru: Деформация с учётом тарировки}
        tolerance: 0.015 # Both the mean reading and the correction are rounded.
        otherwise: net

lookups:
  loading_gaps:
    label: {en: Longest wait between readings under load, ru: Наибольший перерыв между отсчётами после нагружения}
    clause: "2.14"
    takes:
      since: {unit: min, label: {en: Time into the stage, ru: Время от начала ступени}}
    gives:
      gap: {unit: min, label: {en: Longest wait, ru: Наибольший перерыв}}
    rows: # At 2, 5, 10 and 30 min, hourly through the first working day, then every 3 h.
      - ["< 2",       2]
      - ["[2, 5)",    3]
      - ["[5, 10)",   5]
      - ["[10, 30)",  20]
      - ["[30, 480)", 60]
      - [">= 480",    180]
  soaking_gaps:
    label: {en: Longest wait between readings after soaking, ru: Наибольший перерыв между отсчётами после замачивания}
    clause: "2.15"
    takes:
      since: {unit: min, label: {en: Time into the stage, ru: Время от начала ступени}}
    gives:
      gap: {unit: min, label: {en: Longest wait, ru: Наибольший перерыв}}
    rows:
      - ["< 30",       5]
      - ["[30, 60)",   10]
      - ["[60, 120)",  30]
      - ["[120, 480)", 60]
      - [">= 480",     180]

functions:
  # A dial's reading before the specimen was loaded or soaked.
  unloaded:
    of: [dial, number]
    value: find(readings.specimen, dial where readings.at_rest, number)
  calibrated: {of: [p], value: "interpolate(calibration.pressure, calibration.deformation, p, 0, 0)"}
  natural_net: {of: [p], value: "interpolate(natural.pressure, natural.net, p, 0, 0)"}

values:
  only_soaking_noted:
    label: {en: The journal notes only the soaking, ru: В журнале отмечено только замачивание}
    value: any(known(stated(readings.soaked))) and all(recorded(stated(readings.soaked)))
    interpretation:
      en: Where a journal notes only the soaking, the rows above the first note are dry.
      ru: Если в журнале отмечено только замачивание, строки выше первой отметки считаются незамоченными.
  net_listed:
    label: {en: The journal lists the net compression, ru: В журнале есть деформации с учётом тарировки}
    value: any(known(stated(readings.net_compression)))
  corrections_listed:
    label: {en: The journal lists the corrections, ru: В журнале есть поправки на деформацию прибора}
    value: any(known(stated(readings.correction)))
  # Gauge readings are never net, and a calibration is there to be subtracted.
  taken_as_net:
    label: {en: The readings are taken as net of the apparatus, ru: Деформация прибора считается уже вычтенной}
    value: known(already_net) and already_net and not known(count(calibration)) and not any(known(readings.gauge_1))
  dial_direction:
    label: {en: Direction in which the dials count, ru: Направление счёта индикаторов}
    value: direction_of(readings.pressure, readings.leading_dial - readings.zero_1, readings.dial_2 - readings.zero_2)
    interpretation:
      en: Raw dials may count up or down. All are taken to count the way the first one does under the highest pressure.
      ru: Показания индикаторов могут расти или убывать. Для всех принято направление первого при наибольшем давлении.
  largest_step:
    label: {en: Largest step allowed, ru: Наибольшая допустимая ступень}
    value: if origin == compacted then 0.1 MPa else 0.05 MPa
    clause: "2.13"
    unit: MPa
  natural_compression:
    symbol: {en: Δh_0, ru: Δh_б}
    label: {en: Compression at the natural pressure, ru: Сжатие при природном давлении}
    value: natural_net(natural_pressure)
    clause: "2.25"
    unit: mm
  # A laboratory goes on from the void ratio that it wrote down.
  written_void_ratio:
    label: {en: Void ratio that the journal goes on from, ru: Исходный коэффициент пористости по журналу}
    value: if known(stated_void_ratio) then stated_void_ratio else void_ratio
  onset: {value: 0.01, clause: "1.7, 1.8", label: {en: Strain at which collapse begins, ru: Просадочность в начале просадки}}
  listed_soaking:
    label: {en: "Soaking before the load, by the readings", ru: Время замачивания до нагружения по отсчётам}
    value: first(stages.held where stages.specimen == saturated_specimen and stages.pressure == 0)
    unit: h
  presoaking:
    label: {en: "Soaking before the load, as judged", ru: Принятое время замачивания до нагружения}
    unit: h
    value: if any(stages.specimen == saturated_specimen and stages.pressure == 0) and not known(soaking_time) then listed_soaking else longer_record(listed_soaking)
    provided: not straddle(listed_soaking, soaking_time)
    cause: {en: The two records of the soaking disagree., ru: Две записи о замачивании расходятся.}
  small_ring:
    label: {en: A smaller ring is used where it is allowed, ru: Применено допускаемое кольцо меньшего диаметра}
    value: ring_diameter < 7.1 cm and (uniform or origin == compacted)

tables:
  readings:
    columns:
      run: {value: "run_number(specimen, pressure, soaked)", label: {en: Run of readings in one state, ru: Серия отсчётов в одном состоянии}}
      load_step: {value: "run_number(specimen, pressure)", label: {en: Run of readings at one pressure, ru: Серия отсчётов при одном давлении}}
      leading_dial:
        label: {en: Dial that sets the direction, ru: "Отсчёт, задающий направление счёта"}
        value: if any(known(readings.dial_1)) then dial_1 else stated(mean_dial)
      at_rest:
        label: {en: The row precedes any load or water, ru: Строка записана до нагрузки и воды}
        value: >-
          pressure == 0 and not soaked
          or not known(previous(row, specimen)) and (known(stated(time)) and stated(time) == 0 or known(elapsed) and elapsed == 0)
      # A correction may be written once for a step.
      listed_correction:
        label: {en: What the step lists for the apparatus, ru: Записанная для ступени доля прибора}
        value: find(readings.load_step, recorded(stated(readings.correction)), load_step)
      step_correction:
        label: {en: What is taken off for the apparatus, ru: Вычитаемая доля прибора}
        symbol: r_i
        value: >-
          if known(stated(correction)) then correction
          else if corrections_listed and known(listed_correction) then listed_correction
          else if corrections_listed and pressure == 0 then 0 mm
          else correction
      net:
        symbol: Δh_t
        label: {en: Compression less the correction, ru: Деформация за вычетом поправки}
        unit: mm
        tolerance: 0.015 mm # The mean of the gauges, the correction and their difference are each rounded to 0.01 mm.
        value: >-
          if known(step_correction) or corrections_listed then compression - step_correction
          else if net_listed then stated(net_compression)
          else if taken_as_net then compression
          else compression - step_correction
      strain:
        symbol: δ_t
        label: {en: Strain, ru: Относительное сжатие}
        value: net / natural_height
        tolerance: 0.0006 # The rounding of the net compression, over a ring of 25 mm.
        relative_tolerance: 4 % # A running column is often taken over the ring's height, before h0 is known.
      height:
        symbol: h
        label: {en: Height under load, ru: Высота образца под нагрузкой}
        unit: mm
        value: ring_height - net
        tolerance: 0.015 mm # As for the net compression.
      voids_lost:
        symbol: Δe
        label: {en: Fall of the void ratio, ru: Изменение коэффициента пористости}
        when: specimen == natural_specimen # The index properties are those of this specimen.
        value: net / ring_height * (1 + written_void_ratio)
        tolerance: 0.001 # A strain rounded to 0.001, times 1 + e.
        relative_tolerance: 2 % # The initial void ratio comes from rounded densities.
      voids:
        symbol: e_t
        label: {en: Void ratio under load, ru: Коэффициент пористости под нагрузкой}
        value: written_void_ratio - voids_lost
        tolerance: 0.01 # A dry density rounded to 0.01 g/cm3 moves the initial void ratio almost so far.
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
      just_loaded:
        label: {en: The load has just gone on, ru: Нагрузка только что приложена}
        value: change(timestamp, specimen) <= 5 min and change(compression) != 0 otherwise false
      began:
        label: {en: Moment from which the step is timed, ru: "Момент, принятый за начало ступени"}
        when: not known(previous(row, run))
        value: if just_loaded then previous(timestamp) else timestamp
        interpretation:
          en: >-
            With clock times, a stage begins at its first row; or at the row before, if that is within 5 min and the
            specimen has moved since.
          ru: >-
            При записи по часам ступень начинается с её первой строки либо с предыдущей, если между ними не более
            5 мин и образец успел сжаться.
  log:
    label: {en: Readings by specimen, ru: Отсчёты по образцам}
    from: readings
    sort_by: specimen
    columns:
      usual_gap:
        label: {en: Wait allowed by the usual schedule, ru: Обычный допустимый перерыв}
        value: if after_soaking then soaking_gaps(since) else loading_gaps(since)
  stages:
    columns:
      settles: {value: not soaking, label: {en: The stage must stabilize under its load, ru: На ступени требуется стабилизация осадки}}
      collapses: {value: soaking and pressure > 0, label: {en: The specimen is soaked under load, ru: Образец замачивают под нагрузкой}}
      net:
        clause: "2.25"
        symbol: Δh_i
        label: {en: Net compression, ru: Деформация с учётом тарировки}
        value: last(log.net)
        interpretation:
          en: The calibration is interpolated from (0, 0) and never extended. One calibration serves all specimens.
          ru: Тарировка интерполируется от точки (0; 0) и не экстраполируется. Для всех образцов принята одна тарировка.
      strain: {value: net / natural_height, clause: "2.25", round: 0.001, label: {en: Strain, ru: Относительное сжатие}, symbol: δ_i}
    show: [net, strain]
  natural:
    label: {en: Stages at natural moisture, ru: Ступени при природной влажности}
    from: stages
    where: specimen == natural_specimen and not soaked

amend:
  inputs:
    final_height: {otherwise: ring_height - last(stages.net where stages.specimen == natural_specimen)}
    soaking_time: {required: true}
  rules:
    header-filled: {clause: annex 4}
    ring-wide-enough: {clause: "2.8"}
    gauges-fine-enough: {clause: "2.8"}
    pressure-rises: {clause: "2.13"}
    step-size: {clause: "2.13"}
    step-stabilized: {clause: "2.13"}
    reading-schedule: {clause: "2.14"}
    soaking-schedule: {clause: "2.15"}

rules:
  loaded-to-natural-pressure:
    clause: "1.12"
    title: {en: The load reaches at least the natural pressure, ru: Нагрузка доведена хотя бы до природного давления}
    require: max(stages.pressure) >= 95 % * natural_pressure
    message:
      en: The load ends at {max(stages.pressure)}, below the natural pressure of {natural_pressure}.
      ru: Нагрузка доведена до {max(stages.pressure)}, что меньше природного давления {natural_pressure}.
    help:
      en: Check the natural pressure; if it is right, repeat the test to a higher load.
      ru: Проверьте природное давление; если оно верно, повторите испытание до большей нагрузки.
    point: [natural_pressure]
    interpretation:
      en: The actual pressure includes the ground's own weight, so it is at least the natural one. A load within 5 % of a pressure reaches it.
      ru: Фактическое давление включает собственный вес грунта и потому не меньше природного. Недобор до 5 % допускается.

  ring-high-enough:
    clause: "2.8"
    title: {en: The ring is at least 2 cm high, ru: Высота кольца не менее 2 см}
    require: ring_height >= 2 cm
    message:
      en: The ring is {ring_height} high; at least 20 mm is needed.
      ru: Высота кольца {ring_height}; нужно не менее 20 мм.

  ring-proportions:
    clause: "2.8"
    title: {en: The ring is 3 to 5 times as wide as high, ru: Диаметр кольца в 3–5 раз больше высоты}
    require: 3 <= ring_diameter / ring_height <= 5 or small_ring and ring_diameter >= 5.6 cm and within(ring_height, 2 cm, 0.5 mm)
    message:
      en: The ring is {ring_diameter / ring_height} times as wide as high; it must be 3 to 5 times.
      ru: Отношение диаметра кольца к высоте равно {ring_diameter / ring_height}; должно быть от 3 до 5.
    interpretation:
      en: The ring of 5.6 cm that the note allows cannot be both 2 cm high and 3 times as wide, so at that height the ratio is waived.
      ru: Кольцо 5,6 см из примечания не может быть высотой 2 см и втрое шире её, поэтому при такой высоте отношение не проверяется.

  calibrated-far-enough:
    clause: "2.9"
    severity: warning
    title: {en: The apparatus is calibrated to 0.6 MPa, ru: "Прибор протарирован до 0,6 МПа"}
    require: max(calibration.pressure) >= 0.6 MPa
    message:
      en: The calibration ends at {max(calibration.pressure)}; it should reach 0.6 MPa.
      ru: Тарировка доведена до {max(calibration.pressure)}; нужно до 0,6 МПа.

  gradient-small:
    clause: "2.15"
    title: {en: Water enters under a gradient of at most 1, ru: Градиент напора при замачивании не более 1}
    require: hydraulic_gradient <= 1
    message:
      en: The hydraulic gradient is {hydraulic_gradient}; at most 1 is allowed.
      ru: Градиент напора равен {hydraulic_gradient}; допускается не более 1.

  stays-soaked:
    clause: "2.15"
    title: {en: "Once soaked, a specimen stays soaked", ru: Начатое замачивание не прерывается}
    each: stages
    when: previous(soaked, specimen)
    require: soaked
    message:
      en: Specimen {specimen} is marked as not soaked at {pressure}, after it had been soaked.
      ru: Образец {specimen} при {pressure} отмечен как незамоченный, хотя уже был замочен.

  collapse-stabilized:
    clause: "2.16"
    title: {en: Soaking under load goes on until the collapse stabilizes, ru: Замачивание под нагрузкой ведётся до стабилизации просадки}
    each: stages
    when: collapses
    require: stable
    message:
      en: >-
        Specimen {specimen} was soaked at {pressure} for {held}[[ and still settled {creep} in the last 3 h]];
        it must settle no more than 0.01 mm over 3 h.
      ru: >-
        Образец {specimen} замачивали при {pressure} в течение {held}[[, и за последние 3 ч он сжался на {creep}]];
        просадка должна быть не более 0,01 мм за 3 ч.
    point:
      reached: {en: last reading, ru: последний отсчёт}
      earlier: {en: 3 h earlier, ru: на 3 ч раньше}

  soaked-long-enough:
    clause: "2.18"
    title: {en: The saturated specimen soaks long enough before loading, ru: Образец замочен до нагружения на нужное время}
    when: presoaked
    require: presoaking >= least_soaking
    message:
      en: Specimen {saturated_specimen} soaked for {presoaking} before loading; {origin} needs {least_soaking}.
      ru: Образец {saturated_specimen} замачивали до нагружения {presoaking}; нужно не менее {least_soaking} ({origin}).
    help:
      en: Correct the record of the soaking if it is wrong; otherwise test another specimen.
      ru: Если время замачивания записано неверно, исправьте его; иначе испытайте другой образец.

  ran-without-defects:
    clause: "2.23"
    title:
      en: The load went on smoothly, the gauges worked and the piston settled evenly
      ru: Нагрузка передавалась плавно, индикаторы исправны, штамп оседал равномерно
    manual: true

results:
  natural_height:
    clause: "2.25"
    symbol: h_0
    label: {en: Height at the natural pressure, ru: Высота образца при природном давлении}
    value: ring_height - natural_compression
    provided: natural_compression < ring_height
    cause:
      en: The compression at the natural pressure is no less than the height of the ring.
      ru: Сжатие при природном давлении не меньше высоты кольца.
    unit: mm
    round: 0.01

charts:
  strain-by-time:
    title: {en: Strain against time on each stage, ru: Относительное сжатие во времени по ступеням}
    x: {label: {en: Time, ru: Время}, unit: h}
    y: {label: {en: Strain, ru: Относительное сжатие}, down: true}
    plots:
      - {x: log.time, y: log.strain where log.used, split_by: log.stage}
