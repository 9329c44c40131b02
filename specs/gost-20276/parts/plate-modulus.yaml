# The load steps of a plate test, the straight part of its curve, and the modulus (5.4.1 to 5.5.2).
# The procedure defines `pressure_step`, `stabilization_time`, `first_point` and `depth_factor`.
use: [plate, poisson, schedule, modulus-range]

amend:
  rules:
    pressure-steady: {clause: "5.2.2"}
    pressure-rises: {clause: "5.4.1"}
    step-held: {clause: "5.4.2"}
    step-stabilized: {clause: "5.4.2"}
    reading-schedule: {clause: "5.4.3"}

functions:
  held_as_long: {of: [hold, before], value: hold >= 99 % * before}
  modulus_at: {of: [gradient], value: (1 - poisson^2) * depth_factor * plate_factor * diameter / gradient} # Formula 5.2.

values:
  softest: modulus
  stiffest: modulus
  plate_factor: {value: 0.79, clause: "5.5.2", symbol: K_1, label: {en: Factor for a rigid round plate, ru: Коэффициент для жёсткого круглого штампа}}
  nearest_to_overburden:
    clause: "5.5.1"
    label: {en: Step nearest to the overburden pressure, ru: "Ступень, ближайшая к природному давлению"}
    value: at_min(abs(steps.pressure - overburden), steps.row)
    interpretation:
      en: The fit starts at the step nearest to the overburden pressure; of two equally near, at the lower.
      ru: Осреднение начинается со ступени, ближайшей к природному давлению; из двух равноудалённых — с меньшей.
  last_point:
    clause: "5.5.1"
    label: {en: Last step of the fit, ru: Последняя ступень осреднения}
    value: min(first_point + 3, count(steps), first(steps.row - 1 where steps.yields) otherwise count(steps))
  fit_slope:
    symbol: ΔS/Δp
    clause: "5.5.1"
    label: {en: Slope of settlement on pressure, ru: Наклон осредняющей прямой}
    value: slope(steps.pressure, steps.reached where steps.in_fit)
    provided: fit_points >= 3
    cause:
      en: The straight part has fewer than three points.
      ru: На прямолинейном участке меньше трёх точек.

tables:
  readings:
    columns:
      longest_gap:
        label: {en: Longest wait allowed between readings, ru: Наибольший допустимый перерыв между отсчётами}
        value: scheduled_gap(since)
  steps:
    columns:
      rise: {value: pressure - (previous(pressure) otherwise 0), symbol: Δp_i, label: {en: Rise of the pressure, ru: Приращение давления}}
      increment:
        label: {en: Settlement increment per unit of pressure, ru: Приращение осадки на единицу давления}
        clause: "5.5.1"
        when: row > first_point and rise > 0
        value: change(reached) / rise
        interpretation:
          en: Increments are compared per unit of pressure, and only those after the fit's first point.
          ru: Приращения сравниваются на единицу давления и только после первой точки осреднения.
      yields:
        label: {en: The settlement increment has doubled and does not fall back, ru: Приращение осадки удвоилось и далее не убывает}
        value: (increment >= 2 * previous(increment) otherwise false) and (next(increment) >= increment otherwise false)
      in_fit: {value: first_point <= row <= last_point, label: {en: In the fit, ru: В осреднении}}
      beyond_fit: {value: row > last_point, label: {en: The step lies beyond the fit, ru: Ступень лежит за участком осреднения}}
    show: [in_fit]

rules:
  step-size:
    clause: "5.4.1"
    title: {en: Steps are no larger than the table allows, ru: Ступени давления не больше табличных}
    each: steps
    when: row > first_point
    require: rise <= 1.05 * pressure_step + min(seen_drift, 5 % * pressure_step)
    follows_from: [pressure-rises]
    message:
      en: The step up to {pressure} is {rise}; the limit is {pressure_step}.
      ru: Ступень до {pressure} равна {rise}; допускается {pressure_step}.
    help: {en: Repeat the test with smaller steps., ru: Повторите испытание с меньшими ступенями давления.}
    interpretation:
      en: >-
        A step may be smaller than the table's, and larger by the 5 % that 5.2.5 allows the load gauge.
        Steps up to the fit's first point are exempt.
      ru: >-
        Ступень может быть меньше табличной или больше на 5 %, допускаемые п. 5.2.5 для измерения нагрузки.
        Ступени до первой точки осреднения не проверяются.

  enough-steps:
    clause: "5.4.1"
    title: {en: At least four steps follow the overburden pressure, ru: После природного давления не менее четырёх ступеней}
    require: count(steps) - first_point >= 4
    message:
      en: The number of steps after {find(steps.row, steps.pressure, first_point)} is {count(steps) - first_point}; at least 4 are needed.
      ru: Число ступеней после {find(steps.row, steps.pressure, first_point)} — {count(steps) - first_point}; нужно не менее 4.
    help:
      en: Submit the readings of the further steps, or repeat the test with more steps.
      ru: Представьте отсчёты по остальным ступеням или повторите испытание с большим числом ступеней.
    point:
      last(steps.pressure): {en: the last step, ru: последняя ступень}

  holds-do-not-shorten:
    clause: "5.4.1"
    title: {en: No step is held for less time than the one before, ru: Каждая ступень выдержана не меньше предыдущей}
    each: steps
    when: not excused
    require: held_as_long(held, previous(held))
    message:
      en: The step at {pressure} was held for {held}, less than the {previous(held)} of the step before.
      ru: Ступень {pressure} выдержана {held} — меньше, чем предыдущая ({previous(held)}).
    help:
      en: Hold each step at least as long as the one before, even if it stabilizes sooner.
      ru: Каждую ступень выдерживают не меньше предыдущей, даже если стабилизация наступила раньше.
    interpretation:
      en: A reading is never taken to the minute, so holds within 1 % of each other count as equal.
      ru: Отсчёты не снимают минута в минуту, поэтому выдержки, различающиеся не более чем на 1 %, считаются равными.

  enough-points:
    clause: "5.5.1"
    title: {en: The straight part has at least three points, ru: На прямолинейном участке не менее трёх точек}
    require: fit_points >= 3
    follows_from: [enough-steps]
    message:
      en: The number of points on the straight part is {fit_points}; at least 3 are needed.
      ru: Число точек на прямолинейном участке — {fit_points}; нужно не менее 3.
    help:
      en: Repeat the test with more steps, or smaller ones.
      ru: Повторите испытание с большим числом ступеней или с меньшими ступенями.
    point:
      find(steps.row, steps.reached, last_point): {en: the straight part ends here, ru: конец прямолинейного участка}

results:
  modulus:
    symbol: E
    aliases: [E]
    clause: "5.5.2"
    label: {en: Deformation modulus, ru: Модуль деформации}
    unit: MPa
    round: 0.1
    tolerance: 0.05
    relative_tolerance: 2 %
    value: modulus_at(fit_slope)
    provided: fit_slope > 0
    cause:
      en: The settlement does not grow with the pressure.
      ru: Осадка не растёт с давлением.
  fit_points:
    clause: "5.5.1"
    label: {en: Points in the fit, ru: Точек в осреднении}
    value: last_point - first_point + 1
    tolerance: 0.1

charts:
  settlement-by-pressure:
    title: {en: Settlement against pressure, ru: Зависимость осадки от давления}
    x: {label: {en: Pressure, ru: Давление}, unit: MPa}
    y: {label: {en: Settlement, ru: Осадка}, unit: mm, down: true}
    plots:
      - {x: all_steps.pressure, y: all_steps.reached, label: {en: End of each step, ru: Конец ступени}}
      - draw: straight
        x: steps.pressure where steps.in_fit
        slope: fit_slope
        intercept: intercept(steps.pressure, steps.reached where steps.in_fit)
        label: {en: Fitted line, ru: Осредняющая прямая}
      - {draw: points, x: steps.pressure, y: steps.reached where steps.in_fit, label: {en: Points in the fit, ru: Точки осреднения}}
  settlement-by-time:
    title: {en: Settlement against time on each step, ru: Осадка во времени по ступеням}
    x: {label: {en: Time under load, ru: Время выдержки}, unit: min}
    y: {label: {en: Settlement, ru: Осадка}, unit: mm, down: true}
    plots:
      - {x: readings.step_time, y: readings.settlement where readings.loading, split_by: readings.level}
