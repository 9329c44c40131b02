procedure: plate-load-collapsible
title: {en: Plate load test of collapsible soil with soaking, ru: Испытание просадочного грунта штампом с замачиванием}
superseded: {now: {en: GOST 20276.1-2020, ru: ГОСТ 20276.1-2020}}
use: [plate-setup, soaking, pit-stages, plate-modulus, collapse, collapse-record]

inputs:
  scheme:
    required: true
    label: {en: Scheme, ru: Схема испытания}
    aliases: [Test scheme, Схема]
    choices:
      one_curve: {en: one curve, ru: одной кривой, aliases: [одна кривая]}
      two_curves: {en: two curves, ru: двух кривых, aliases: [две кривые]}
  pit_distance: {unit: m, range: "> 0", plausible: "<= 100", label: {en: Distance between the pits, ru: Расстояние между шурфами}}
  depth_2: {unit: m, range: ">= 0", plausible: "<= 100", label: {en: Test depth in pit 2, ru: Глубина испытания в шурфе 2}}

lookups:
  collapsible_steps:
    label: {en: Steps and stabilization times for collapsible soil, ru: Ступени давления и время стабилизации для просадочных грунтов}
    clause: table 5.4
    takes:
      soaked: {unit: flag, label: {en: The soil is soaked, ru: Грунт замочен}}
    gives:
      step: {unit: MPa, label: {en: Pressure step, ru: Ступень давления}}
      hold: {unit: h, label: {en: Stabilization time, ru: Время условной стабилизации}}
    rows:
      - [no,  0.05,  1]
      - [yes, 0.025, 2]

values:
  second_pit: {value: scheme == two_curves, label: {en: The test is by two curves, ru: Испытание выполнено по схеме двух кривых}}
  first_point: {value: nearest_to_overburden, clause: "5.5.1", label: {en: First step of the fit, ru: Первая ступень осреднения}}
  depth_factor: {value: 1, clause: "5.5.2", label: {en: Depth factor, ru: Коэффициент заглубления}, symbol: K_p}
  above_water:
    label: {en: The plate is above the water table, ru: Штамп выше уровня подземных вод}
    value: dry and (not known(water_table_depth) or depth < water_table_depth)
  soaked_step:
    symbol: Δp_sat
    label: {en: Largest pressure step after soaking, ru: Наибольшая ступень давления после замачивания}
    value: collapsible_steps(true).step
    unit: MPa
  soaked_time:
    symbol: t_sat
    label: {en: Stabilization time after soaking, ru: Время условной стабилизации после замачивания}
    value: collapsible_steps(true).hold
    unit: h
  final_pressure: {value: last(steps.pressure), clause: "5.4.5", label: {en: Set pressure, ru: Заданное давление}, symbol: {en: p_s, ru: p_з}}

amend:
  inputs:
    liquidity_index: {required: false}
  tables:
    steps:
      columns: {beyond_fit: false} # The collapse counts from the last step.
  rules:
    enough-steps:
      require: >-
        count(steps) - first_point >= 4
        or set_pressure >= 0.2 MPa and count(steps) - first_point >= 2
        and set_pressure - find(steps.row, steps.pressure, first_point) < 3.5 * pressure_step
      interpretation:
        en: >-
          5.4.5 allows a set pressure from 0.2 MPa, which may leave no room for four steps of table 5.4 above the overburden
          pressure. There 5.4.5 prevails, provided that the line still has its three points.
        ru: >-
          Пункт 5.4.5 допускает заданное давление от 0,2 МПа, и четыре ступени по таблице 5.4 сверх природного давления могут
          не уместиться. Тогда действует 5.4.5, если для прямой остаются три точки.
  results:
    modulus: {label: {en: Deformation modulus at natural moisture, ru: Модуль деформации при природной влажности}}
  charts:
    settlement-by-pressure:
      plots:
        - x: all_steps.pressure
          y: all_steps.reached where all_steps.pit == 1
          label: {en: "Pit 1, soaked under load", ru: "Шурф 1, замачивание под нагрузкой"}
        - x: all_steps.pressure
          y: all_steps.reached where all_steps.pit == 2
          label: {en: "Pit 2, soaked before loading", ru: "Шурф 2, замачивание до нагружения"}
        - draw: straight
          x: steps.pressure where steps.in_fit
          slope: fit_slope
          intercept: intercept(steps.pressure, steps.reached where steps.in_fit)
          label: {en: Fitted line, ru: Осредняющая прямая}
        - {draw: points, x: steps.pressure, y: steps.reached where steps.in_fit, label: {en: Points in the fit, ru: Точки осреднения}}
        - draw: straight
          x: soaked_steps.pressure where soaked_steps.before_collapse
          slope: slope_before
          intercept: intercept(soaked_steps.pressure, soaked_steps.reached where soaked_steps.before_collapse)
          label: {en: "Soaked, before the collapse", ru: После замачивания до начала просадки}
        - draw: straight
          x: soaked_steps.pressure where soaked_steps.in_collapse
          slope: slope_after
          intercept: intercept(soaked_steps.pressure, soaked_steps.reached where soaked_steps.in_collapse)
          label: {en: "Soaked, in the collapse", ru: После замачивания при просадке}
    settlement-by-time:
      title: {en: Settlement against time at natural moisture, ru: Осадка во времени при природной влажности}
      plots:
        - {x: readings.step_time, y: readings.settlement where readings.loading and not readings.soaked, split_by: readings.level}

rules:
  soil-is-clayey:
    clause: "5.1.1"
    severity: warning
    title: {en: The soil is clayey, ru: Грунт глинистый}
    require: soil in clayey
    message:
      en: The soil is {soil}; the test with soaking is meant for collapsible sandy loam, loam and clay.
      ru: Грунт — {soil}; испытание с замачиванием предназначено для просадочных супесей, суглинков и глин.

  neither-swelling-nor-saline:
    clause: "5.1.1"
    title: {en: The soil is neither swelling nor saline, ru: Грунт не набухающий и не засолённый}
    manual: true

  plate-suits-ground:
    clause: "5.2.4"
    title:
      en: A type I plate of 5000 cm2 stands in a pit above the water table
      ru: Штамп типа I площадью 5000 см² стоит в шурфе выше уровня подземных вод
    require: plate_type == I and nominal_area == 5000 cm2 and setting == pit and above_water
    message:
      en: >-
        For soaking, table 5.1 asks for a type I plate of 5000 cm2 in a pit above the water table. This is a plate[[ of type
        {plate_type}]][[ of {plate_area}]][[ {setting}]][[, at a depth of {depth}]][[ with water at {water_table_depth}]].
      ru: >-
        Для замачивания таблица 5.1 требует штамп типа I площадью 5000 см² в шурфе выше уровня подземных вод. Применён штамп[[ типа
        {plate_type}]][[ площадью {plate_area}]][[ {setting}]][[, глубина {depth}]][[, вода на глубине {water_table_depth}]].
    interpretation:
      en: Unlike the other rows of table 5.1, this one does not allow a plate at the water table.
      ru: В отличие от других строк таблицы 5.1, эта не допускает штампа на уровне подземных вод.

  soaked-step-size:
    clause: "5.4.1"
    title: {en: In pit 2 the pressure rises by no more than the tabled step, ru: В шурфе 2 давление растёт ступенями не больше табличной}
    each: soaked_steps
    require: 0 < change(pressure) <= 1.05 * soaked_step + min(seen_drift, 5 % * soaked_step)
    message:
      en: In pit 2 the pressure goes from {previous(pressure)} to {pressure}; it must rise, by at most {soaked_step}.
      ru: В шурфе 2 давление меняется с {previous(pressure)} на {pressure}; оно должно расти не более чем на {soaked_step}.
    interpretation:
      en: As in pit 1, a step may be 5 % larger. The first step, where the soaked fit starts, is exempt.
      ru: Как и в шурфе 1, ступень может быть больше на 5 %. Первая ступень, с которой начинается осреднение, не проверяется.

  enough-soaked-steps:
    clause: "5.4.1"
    title: {en: In pit 2 at least four steps follow the first, ru: В шурфе 2 после первой ступени не менее четырёх}
    when: count(soaked_steps) > 0
    require: count(soaked_steps) - 1 >= 4
    message:
      en: In pit 2 the number of steps after the first is {count(soaked_steps) - 1}; at least 4 are needed.
      ru: В шурфе 2 число ступеней после первой — {count(soaked_steps) - 1}; нужно не менее 4.
    point:
      last(soaked_steps.pressure): {en: the last step, ru: последняя ступень}

  soaked-holds-do-not-shorten:
    clause: "5.4.1"
    title: {en: In pit 2 no step is held for less time than the one before, ru: В шурфе 2 каждая ступень выдержана не меньше предыдущей}
    each: soaked_steps
    require: held_as_long(held, previous(held))
    message:
      en: In pit 2 the step at {pressure} was held for {held}, less than the {previous(held)} of the step before.
      ru: В шурфе 2 ступень {pressure} выдержана {held} — меньше, чем предыдущая ({previous(held)}).

  soaked-step-stabilized:
    clause: "5.4.2"
    title: {en: In pit 2 each step is held until it stabilizes, ru: В шурфе 2 каждая ступень выдержана до условной стабилизации}
    each: soaked_steps
    require: held >= soaked_time and creep <= creep_limit
    message:
      en: >-
        In pit 2 the step at {pressure} was held for {held}[[ and the plate still sank {creep} in the last {soaked_time}]];
        it must be held until it sinks at most {creep_limit} in {soaked_time}.
      ru: >-
        В шурфе 2 ступень {pressure} выдержана {held}[[, осадка за последние {soaked_time} составила {creep}]];
        её выдерживают, пока прирост осадки не снизится до {creep_limit} за {soaked_time}.
    help:
      en: Submit the missing readings if they were taken. Otherwise repeat the test in pit 2.
      ru: Если отсчёты снимали дольше, представьте их. Иначе повторите испытание в шурфе 2.
    point: &last-two-hours
      held: {en: held this long, ru: время выдержки}
      reached: {en: last reading, ru: последний отсчёт}
      earlier: {en: "{soaked_time} earlier", ru: "на {soaked_time} раньше"}

  scheme-fits-readings:
    ours: plausibility
    title: {en: A test by one curve has one pit, ru: Испытание по схеме одной кривой выполнено в одном шурфе}
    when: not second_pit
    require: count(soaked_steps) == 0
    message:
      en: The scheme is one curve, yet there are readings from pit 2. No result is taken from them.
      ru: Указана схема одной кривой, но есть отсчёты по шурфу 2. Результаты по ним не вычисляются.
    point: [scheme]

  final-pressure-in-range:
    clause: "5.4.5"
    title: {en: Pit 1 is loaded to between 0.2 and 0.4 MPa, ru: "Шурф 1 нагружен до давления 0,2–0,4 МПа"}
    require: 0.2 MPa <= set_pressure <= 0.4 MPa
    message:
      en: Before soaking, pit 1 was loaded to {final_pressure}; it must be 0.2 to 0.4 MPa.
      ru: До замачивания шурф 1 нагружен до {final_pressure}; должно быть от 0,2 до 0,4 МПа.

  soaked-under-load:
    clause: "5.4.5"
    title: {en: Pit 1 is soaked under its last pressure, ru: Шурф 1 замочен под последней ступенью давления}
    require: count(soakings) == 1 and soaked_last
    message:
      en: >-
        Pit 1 must be loaded at natural moisture and then soaked under the last pressure[[, {final_pressure}]]. The number
        of soaked stages there is {count(soakings)}[[, the first at {first(soakings.pressure)}]].
      ru: >-
        Шурф 1 нагружают при природной влажности и затем замачивают под последним давлением[[, {final_pressure}]]. Число
        ступеней с замачиванием в нём — {count(soakings)}[[, первая при {first(soakings.pressure)}]].
    help:
      en: Check which readings are marked as soaked, and at what pressure.
      ru: Проверьте, какие отсчёты отмечены как снятые при замачивании и при каком давлении.
    point: [final_pressure, first(soakings.pressure)]

  collapse-stabilized:
    clause: "5.4.5"
    title: {en: The soaking goes on until the collapse stabilizes, ru: Замачивание продолжено до условной стабилизации просадки}
    each: soakings
    require: held >= soaked_time and creep <= creep_limit
    message:
      en: >-
        Pit 1 was soaked at {pressure} for {held}[[ and the plate still sank {creep} in the last {soaked_time}]];
        soaking must go on until it sinks at most {creep_limit} in {soaked_time}.
      ru: >-
        Шурф 1 замачивали при {pressure} в течение {held}[[, просадка за последние {soaked_time} составила {creep}]];
        замачивают, пока её прирост не снизится до {creep_limit} за {soaked_time}.
    help:
      en: Submit the missing readings if they were taken. Otherwise repeat the test with longer soaking.
      ru: Если отсчёты снимали дольше, представьте их. Иначе повторите испытание с более долгим замачиванием.
    point: *last-two-hours
    interpretation:
      en: The time of this stage counts from the start of soaking. It is not compared with the hold of the step before.
      ru: Время этой ступени отсчитывается от начала замачивания. С выдержкой предыдущей ступени оно не сравнивается.

  pits-level:
    clause: "5.4.6"
    title: {en: Both pits are tested at one depth, ru: Испытания в обоих шурфах выполнены на одной глубине}
    when: second_pit
    require: depth_2 == depth
    message:
      en: Pit 1 was tested at {depth} and pit 2 at {depth_2}; the depth must be the same.
      ru: В шурфе 1 испытание выполнено на глубине {depth}, в шурфе 2 — {depth_2}; глубина должна быть одной.

  pits-apart:
    clause: "5.4.6"
    title: {en: The pits are 5 to 6 m apart, ru: Расстояние между шурфами 5–6 м}
    when: second_pit
    require: 5 m <= pit_distance <= 6 m
    message:
      en: The pits are {pit_distance} apart; it must be 5 to 6 m.
      ru: Расстояние между шурфами {pit_distance}; должно быть от 5 до 6 м.

  soaked-before-loading:
    clause: "5.4.6"
    title: {en: Pit 2 is soaked before loading and kept soaked, ru: Шурф 2 замочен до нагружения и замачивается до конца опыта}
    each: soaked_steps
    require: soaked
    message:
      en: In pit 2 the step at {pressure} is not marked as soaked; that pit is soaked from before its first load.
      ru: В шурфе 2 ступень {pressure} указана без замачивания; этот шурф замачивают ещё до приложения нагрузки.

  second-curve-complete:
    clause: "5.4.6"
    title: {en: Pit 2 is loaded to the same pressure as pit 1, ru: "Шурф 2 нагружен до того же давления, что и шурф 1"}
    when: second_pit
    require: count(soaked_steps) > 0 and within(peak_2, final_pressure, 5 % * soaked_step + min(seen_drift, 5 % * pressure_step))
    message:
      en: For two curves, pit 2 must be loaded to the pressure of pit 1[[, {final_pressure}]][[; it was loaded to {peak_2}]].
      ru: По схеме двух кривых шурф 2 нагружают до того же давления, что и шурф 1[[, {final_pressure}]][[; он нагружен до {peak_2}]].
    help:
      en: Submit the missing readings of pit 2, or report the test as one by a single curve.
      ru: Представьте недостающие отсчёты по шурфу 2 или оформите испытание по схеме одной кривой.
    point: [scheme, final_pressure, last(soaked_steps.pressure)]
    interpretation:
      en: The two pressures may differ by the 5 % of a step that 5.2.5 allows the load gauge.
      ru: Давления могут различаться на 5 % ступени, допускаемые п. 5.2.5 для измерения нагрузки.

results:
  pressure_step:
    symbol: Δp_max
    clause: "5.4.1"
    label: {en: Largest pressure step at natural moisture, ru: Наибольшая ступень давления при природной влажности}
    unit: MPa
    digits: 4
    value: collapsible_steps(false).step
  stabilization_time:
    symbol: t
    clause: "5.4.2"
    label: {en: Stabilization time at natural moisture, ru: Время условной стабилизации при природной влажности}
    unit: h
    digits: 4
    value: collapsible_steps(false).hold

charts:
  collapse-by-time:
    title: {en: Settlement against time after soaking, ru: Осадка во времени после замачивания}
    x: {label: {en: Time in the stage, ru: Время выдержки}, unit: min}
    y: {label: {en: Settlement, ru: Осадка}, unit: mm, down: true}
    plots:
      - x: readings.step_time
        y: readings.settlement where readings.loading and readings.soaked and readings.pit == 1
        label: {en: Pit 1, ru: Шурф 1}
      - {x: readings.step_time, y: readings.settlement where readings.loading and readings.pit == 2, split_by: readings.level}

not_encoded:
  - clause: "5.2.1, 5.2.2, 5.3.6 to 5.3.8"
    reason:
      en: The parts, the design and the mounting of the rig are not recorded in a journal.
      ru: Состав, конструкция и монтаж установки в журнале не фиксируются.
  - clause: "5.4.4, 5.4.5"
    reason:
      en: The choice of the scheme and of the set pressure rests on the design of the foundation, which a journal does not hold.
      ru: Выбор схемы и заданного давления зависит от проекта фундамента, которого в журнале нет.
  - clause: Е.2
    reason:
      en: A break in the soaked curve is found by eye. It is taken from the journal and not looked for.
      ru: Точку перегиба графика находят на глаз. Она берётся из журнала и не отыскивается.
