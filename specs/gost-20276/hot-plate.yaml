procedure: hot-plate
title: {en: Hot plate test of frozen soil, ru: Испытание мёрзлого грунта горячим штампом}
superseded: {now: {en: GOST 20276.3-2020, ru: ГОСТ 20276.3-2020}}
use: [soil, test-level, plate, hot-plate-setup, modulus-range]

amend:
  inputs:
    readings:
      columns:
        thaw_depth:
          unit: cm
          range: ">= 0"
          plausible: "<= 150"
          required: true
          label: {en: Thaw depth, ru: Глубина оттаивания}
          aliases: [Depth of thaw, Средняя глубина оттаивания, Глубина оттаивания грунта]
  functions:
    unloaded: # The gauges are zeroed under the seating load (10.3.4), so a first row at time 0 gives the zero readings too.
      value: first(dial) where first(readings.pressure) == 0 or first(stated(readings.time)) == 0
  tables:
    readings:
      columns:
        unloaded_row: pressure == 0 or known(stated(time)) and stated(time) == 0
  rules:
    pressure-rises: {clause: "10.4.1"}
    modulus-usual: # Thawed ground may be far softer than its indices suggest.
      require: >-
        softest >= least_usual_modulus and stiffest <= greatest_usual_modulus / 2
        and (soil not in clayey or (liquidity_index <= 0.25 or stiffest <= 40 MPa) and (liquidity_index <= 0.5 or stiffest <= 20 MPa))
    pressure-steady: {clause: "10.2.2"}
    step-held: {clause: "10.4.6"}
    step-stabilized: {clause: "10.4.6"}
    reading-schedule: {clause: "10.4.7"}

inputs:
  heated_to:
    unit: cm
    range: ">= 0"
    plausible: "[5, 100]"
    label: {en: Thaw depth when the heating stopped, ru: Глубина оттаивания при отключении обогрева}

lookups:
  thaw_schedule: # At 10, 20, 30 and 60 min, then hourly.
    label: {en: Intervals between readings, ru: Интервалы между отсчётами}
    clause: "10.4.7"
    takes:
      since: {unit: min, label: {en: Time since the step began, ru: Время от начала ступени}}
    gives:
      every: {unit: min, label: {en: Interval between readings, ru: Интервал между отсчётами}}
    rows:
      - ["< 30",     10]
      - ["[30, 60)", 30]
      - [">= 60",    60]
    interpretation:
      en: The schedule starts afresh on each step.
      ru: Интервалы между отсчётами назначают заново от начала каждой ступени.

  thawed_steps:
    label: {en: Pressure steps on thawed soil, ru: Ступени давления на оттаявший грунт}
    clause: "10.4.8"
    by: [soil]
    gives:
      step: {unit: MPa, label: {en: Pressure step, ru: Ступень давления}}
    rows:
      - [[sand, clayey],  0.05]
      - [coarse_fragment, 0.1]
      - [weathered_rock,  0.2]
    gaps:
      - [peaty]

  soil_factors:
    label: {en: Factors for the kind of soil, ru: Коэффициенты по виду грунта}
    clause: "10.5.4"
    by: [soil]
    gives:
      k: {unit: number, symbol: K, label: {en: Factor of the state of stress, ru: Коэффициент напряжённого состояния грунта}}
      beta: {unit: number, symbol: β, label: {en: Factor from compressibility to modulus, ru: Коэффициент перехода к модулю деформации}}
    rows:
      - [[coarse_fragment, weathered_rock], 1.35, 0.8]
      - [[sand, sandy_loam],                1.30, 0.74]
      - [loam,                              1.20, 0.62]
      - [clay,                              1.0,  0.40]
    gaps:
      - [peaty]

functions:
  thawed_enough: {of: [thawed], value: "within(thawed, thaw_target, 10 % * thaw_target)"}

values:
  softest: modulus
  stiffest: modulus
  seating_pressure:
    label: {en: Required seating pressure, ru: Требуемое давление обжатия}
    clause: "10.3.4"
    unit: MPa
    value: max(overburden, 0.05 MPa)
  thaw_target: {clause: "10.4.1", unit: cm, value: 0.5 * diameter, label: {en: Required thaw depth, ru: Требуемая глубина оттаивания}}
  last_point:
    clause: "10.5.3"
    label: {en: Last step of the fit, ru: Последняя ступень осреднения}
    value: first(steps.row - 1 where steps.yields) otherwise count(steps)
  fit_slope:
    symbol: Δδ/Δp
    clause: "10.5.3"
    label: {en: Slope of strain on pressure, ru: Наклон осредняющей прямой}
    value: slope(steps.pressure, steps.strain where steps.in_fit)
    provided: fit_points >= 3
    cause:
      en: The straight part has fewer than three points.
      ru: На прямолинейном участке меньше трёх точек.

tables:
  readings:
    columns:
      longest_gap:
        label: {en: Longest wait allowed between readings, ru: Наибольший допустимый перерыв между отсчётами}
        value: thaw_schedule(since)
  steps: # The first is the thaw stage.
    columns:
      rise: {value: change(pressure), symbol: Δp_i, label: {en: Rise of the pressure, ru: Приращение давления}}
      thawed:
        symbol: H_i
        clause: "10.5.1"
        label: {en: Thaw depth, ru: Глубина оттаивания}
        unit: cm
        value: last(recorded(readings.thaw_depth))
        interpretation:
          en: Of the thaw depths written on a step, the last counts.
          ru: Из глубин оттаивания, записанных на ступени, принимается последняя.
      increment:
        symbol: ΔS_i
        clause: "10.5.1"
        label: {en: Settlement increment, ru: Приращение осадки}
        value: reached - (previous(reached) otherwise 0)
      strain_increment:
        symbol: Δδ_i
        label: {en: Increment of relative settlement, ru: Приращение относительной осадки}
        clause: "10.5.2"
        value: increment / thawed
        provided: thawed > 0
        cause:
          en: The thaw depth at the end of a step is zero.
          ru: Глубина оттаивания в конце ступени равна нулю.
      strain:
        symbol: δ_i
        clause: "10.5.2"
        label: {en: Relative settlement, ru: Относительная осадка}
        round: 0.0001
        value: running_sum(strain_increment)
      yields:
        label: {en: The settlement increment more than doubles, ru: Приращение осадки выросло более чем вдвое}
        clause: "10.5.3"
        value: row > 2 and increment > 2 * previous(increment)
        interpretation:
          en: Increments of settlement are compared as they are, from the second loading step on; that of the thaw stage is not.
          ru: Приращения осадки сравниваются как есть, начиная со второй ступени уплотнения; осадка оттаивания не сравнивается.
      in_fit: {value: row <= last_point, label: {en: In the fit, ru: В осреднении}}
      beyond_fit: {value: row > last_point, label: {en: The step lies beyond the fit, ru: Ступень лежит за участком осреднения}}
    show: [thawed, increment, strain, in_fit]

rules:
  seating-load:
    clause: "10.3.4"
    title:
      en: The seating load is the overburden pressure, and at least 0.05 MPa
      ru: Нагрузка обжатия равна природному давлению и не меньше 0,05 МПа
    require: within(first(steps.pressure), seating_pressure, 5 % * seating_pressure)
    message:
      en: The soil thawed under {first(steps.pressure)}; with an overburden of {overburden} the load must be {seating_pressure}.
      ru: Грунт оттаивал под давлением {first(steps.pressure)}; при природном давлении {overburden} нужно {seating_pressure}.
    help:
      en: Check the overburden pressure. If it is right, repeat the test, thawing the soil under the required load.
      ru: Проверьте природное давление. Если оно верно, повторите испытание с оттаиванием под требуемой нагрузкой.
    interpretation:
      en: The seating load is not taken off, so it is the pressure of the thaw stage. It may be off by 5 %.
      ru: Нагрузку обжатия не снимают, поэтому за неё принято давление этапа оттаивания. Допускается отклонение 5 %.

  thawed-to-depth:
    clause: "10.4.1"
    title: {en: The soil is thawed to half the plate's diameter, ru: Грунт оттаял на половину диаметра штампа}
    require: thawed_enough(first(steps.thawed))
    message:
      en: The first stage thawed {first(steps.thawed)}; half the plate's diameter is {thaw_target:0.1 cm}, give or take 10 %.
      ru: На первом этапе грунт оттаял на {first(steps.thawed)}; нужна половина диаметра штампа, {thaw_target:0.1 cm} ± 10 %.
    interpretation:
      en: The standard gives no tolerance for the thaw depth; 10 % is allowed either way.
      ru: Допуска на глубину оттаивания в стандарте нет; принято ± 10 %.

  enough-steps:
    clause: "10.4.1"
    title: {en: At least five steps follow the thaw stage, ru: После оттаивания не менее пяти ступеней}
    require: count(steps where steps.row > 1) >= 5
    message:
      en: The number of steps after the thaw stage is {count(steps where steps.row > 1)}; at least 5 are needed.
      ru: Число ступеней после этапа оттаивания — {count(steps where steps.row > 1)}; нужно не менее 5.
    help:
      en: Submit the readings of the further steps, or repeat the test with more steps.
      ru: Представьте отсчёты по остальным ступеням или повторите испытание с большим числом ступеней.
    point:
      last(steps.pressure): {en: the last step, ru: последняя ступень}
    interpretation:
      en: The thaw stage is not one of the five steps.
      ru: Этап оттаивания в число пяти ступеней не входит.

  heating-stopped:
    clause: "10.4.2"
    title: {en: The heating stops at 25 to 30 cm of thaw, ru: Обогрев прекращён при оттаивании на 25–30 см}
    require: 25 cm <= heated_to <= 30 cm
    message:
      en: The heating stopped at {heated_to} of thaw; it must stop at 25 to 30 cm.
      ru: Обогрев прекращён при глубине оттаивания {heated_to}; нужно от 25 до 30 см.

  thaw-kept:
    clause: "10.4.2"
    severity: warning
    title: {en: The thaw depth is kept up under load, ru: Глубина оттаивания поддерживается при нагружении}
    each: steps
    when: row > 1
    require: thawed_enough(thawed)
    message:
      en: At {pressure} the thaw depth is {thawed}; it is to be kept at {thaw_target:0.1 cm}, give or take 10 %.
      ru: При {pressure} глубина оттаивания {thawed}; её поддерживают равной {thaw_target:0.1 cm} ± 10 %.
    interpretation:
      en: The strain allows for each step's own thaw depth, so a drift is only a warning.
      ru: Относительная осадка учитывает глубину оттаивания каждой ступени, поэтому её отклонение даёт лишь предупреждение.

  step-size:
    clause: "10.4.8"
    title: {en: Steps are no larger than the soil allows, ru: Ступени давления не больше заданных для грунта}
    each: steps
    require: rise <= 1.05 * pressure_step + min(seen_drift, 5 % * pressure_step)
    follows_from: [pressure-rises]
    message:
      en: The step up to {pressure} is {rise}; the limit for {soil} is {pressure_step}.
      ru: Ступень до {pressure} равна {rise}; для этого грунта ({soil}) допускается {pressure_step}.
    help: {en: Repeat the test with smaller steps., ru: Повторите испытание с меньшими ступенями давления.}
    interpretation:
      en: As with an ordinary plate, a step may be smaller, and larger by the 5 % that 5.2.5 allows the load gauge.
      ru: Как и для обычного штампа, ступень может быть меньше заданной или больше на 5 %, допускаемые п. 5.2.5.

  settles-on-thawing:
    ours: plausibility
    title: {en: The thaw coefficient is not negative, ru: Коэффициент оттаивания не отрицателен}
    require: thaw_coefficient >= 0
    message:
      en: The fitted line gives a thaw coefficient of {thaw_coefficient}, below zero. Check the zero readings and the thaw stage.
      ru: Осредняющая прямая даёт коэффициент оттаивания {thaw_coefficient}, меньше нуля. Проверьте нулевые отсчёты и первый этап.
    point:
      first(steps.reached): {en: settlement on thawing, ru: осадка при оттаивании}

  thaw-strain-possible:
    ours: consistency
    title: {en: The settlement on thawing is a possible one, ru: Осадка при оттаивании физически возможна}
    require: thaw_coefficient >= -0.005 and max(steps.strain) < 1
    message:
      en: >-
        The relative settlement runs from {thaw_coefficient} at no load to {max(steps.strain)}; it can only lie between 0 and 1.
        Check the zero readings and the units of the thaw depth.
      ru: >-
        Относительная осадка меняется от {thaw_coefficient} без нагрузки до {max(steps.strain)}, а возможна только от 0 до 1.
        Проверьте нулевые отсчёты и единицы глубины оттаивания.
    point: [first(steps.reached), first(steps.thawed)]
    interpretation:
      en: The fitted line may fall short of zero by 0.005, through the scatter of its points.
      ru: Из-за разброса точек прямая может пройти ниже нуля на 0,005.

results:
  thaw_coefficient:
    symbol: A_th
    clause: "10.5.4"
    label: {en: Thaw coefficient, ru: Коэффициент оттаивания}
    round: 0.001
    tolerance: 0.001
    relative_tolerance: 2 %
    value: intercept(steps.pressure, steps.strain where steps.in_fit)
    provided: fit_slope > 0
    cause: &flat
      en: The settlement does not grow with the pressure.
      ru: Осадка не растёт с давлением.
  compressibility:
    symbol: m_f
    clause: "10.5.4"
    label: {en: Coefficient of compressibility, ru: Коэффициент сжимаемости}
    unit: 1/MPa
    round: 0.0001
    relative_tolerance: 2 %
    value: soil_factors.k * fit_slope
    provided: fit_slope > 0
    cause: *flat
  modulus:
    symbol: E
    aliases: [E]
    clause: "10.5.4"
    label: {en: Deformation modulus, ru: Модуль деформации}
    unit: MPa
    round: 0.1
    tolerance: 0.05
    relative_tolerance: 2 %
    value: soil_factors.beta / compressibility
  fit_points: {value: last_point, clause: "10.5.3", tolerance: 0.1, label: {en: Points in the fit, ru: Точек в осреднении}}
  pressure_step:
    symbol: Δp_max
    clause: "10.4.8"
    label: {en: Largest pressure step, ru: Наибольшая ступень давления}
    unit: MPa
    digits: 4
    value: thawed_steps.step
  stabilization_time:
    symbol: t
    clause: "10.4.6"
    label: {en: Stabilization time, ru: Время условной стабилизации}
    unit: h
    digits: 4
    value: if soil in clayey then 2 h else 1 h

charts:
  strain-by-pressure:
    title: {en: Relative settlement against pressure, ru: Зависимость относительной осадки от давления}
    x: {label: {en: Pressure, ru: Давление}, unit: MPa}
    y: {label: {en: Relative settlement, ru: Относительная осадка}, down: true}
    plots:
      - {x: steps.pressure, y: steps.strain, label: {en: End of each step, ru: Конец ступени}}
      - draw: straight
        x: (if steps.row == 1 then 0 else steps.pressure) where steps.in_fit # From the axis, where it cuts off the coefficient.
        slope: fit_slope
        intercept: thaw_coefficient
        label: {en: Fitted line, ru: Осредняющая прямая}
      - {draw: points, x: steps.pressure, y: steps.strain where steps.in_fit, label: {en: Points in the fit, ru: Точки осреднения}}
  settlement-by-time:
    title: {en: Settlement against time on each step, ru: Осадка во времени по ступеням}
    x: {label: {en: Time under load, ru: Время выдержки}, unit: min}
    y: {label: {en: Settlement, ru: Осадка}, unit: mm, down: true}
    plots:
      - {x: readings.step_time, y: readings.settlement where readings.loading, split_by: readings.level}

not_encoded:
  - clause: "10.2.1, 10.2.2, 10.2.5, 10.3.1"
    reason:
      en: The parts, the design and the mounting of the rig are not recorded in a journal.
      ru: Состав, конструкция и монтаж установки в журнале не фиксируются.
  - clause: "10.4.3, 10.4.4"
    reason:
      en: The log of soil temperatures is not read, and of the probings of the thaw depth only each step's last.
      ru: Журнал температур грунта не читается, а из замеров глубины оттаивания щупом берётся только последний на ступени.
  - clause: "10.5.1"
    reason:
      en: The journal gives the thaw depth already averaged over the centre and the edges of the plate.
      ru: Глубина оттаивания берётся из журнала уже осреднённой по центру и краям штампа.
  - clause: "10.5.3"
    reason:
      en: The line may also be drawn by eye. Only least squares is computed, so reported results may differ by 2 %.
      ru: Прямую можно проводить и графически. Вычисляется только метод наименьших квадратов; заявленное может отличаться на 2 %.
