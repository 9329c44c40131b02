# Loading a pressuremeter in steps, slowly or fast (6.4, 7.4). The procedure gives the rules their clauses, and defines
# `stabilization_time`, `creep_limit`, `readings.longest_gap` and `points.exempt`: the steps that Δp does not limit.
use: [pressuremeter-probe, pressuremeter-calibration, load-steps, common/steps, linear]

inputs:
  mode:
    required: true
    label: {en: Test mode, ru: Режим испытания}
    aliases: [Режим]
    choices:
      slow: {en: slow, ru: медленный}
      fast: {en: fast, ru: быстрый}
  responsibility_level:
    required: true
    label: {en: Responsibility level, ru: Уровень ответственности}
    aliases: [Уровень ответственности сооружения]
    choices:
      I: {aliases: ["1"]}
      II: {aliases: ["2"]}
      III: {aliases: ["3"]}
  comparative_tests:
    type: integer
    range: ">= 0"
    default: 0
    label: {en: Comparisons of the two modes, ru: Число сопоставительных испытаний в двух режимах}
  mixed_series:
    type: flag
    otherwise: true where known(mode_factor)
    default: false
    label: {en: The series has both slow and fast tests, ru: В серии есть и медленные и быстрые испытания}
  mode_factor:
    range: "> 0"
    plausible: "[0.2, 5]"
    required: true
    label: {en: Factor for the fast mode, ru: Дополнительный коэффициент для быстрого режима}
    aliases: [Kt]
  pressure_error:
    unit: "%"
    range: ">= 0"
    label: {en: Pressure error as a share of a step, ru: Погрешность давления в долях ступени}

amend:
  inputs:
    zero_reading: {otherwise: "unloaded(readings.dial, readings.pressure)"}
    readings:
      columns:
        pressure: {aliases: [Gauge pressure, Давление по манометру]}
        displacement:
          unit: mm
          plausible: "[-5, 200]"
          required: true
          measured: true
          label: {en: Displacement, ru: Перемещение}
          otherwise: if by_increment and not known(dial - zero_reading) then summed_movement else travel(dial, zero_reading)
        dial: {unit: mm, label: {en: Gauge reading, ru: Отсчёт по прибору}, aliases: [Dial reading, Отсчёт, Показание датчика]}
  rules:
    step-stabilized:
      help:
        en: Hold the step until it stabilizes. The time is that of the {mode} mode in {soil}.
        ru: Выдерживайте ступень до стабилизации. Время принято по режиму ({mode}) и грунту ({soil}).

lookups:
  fast_holds:
    label: {en: Stabilization time in the fast mode, ru: Время условной стабилизации в быстром режиме}
    clause: table 6.1
    by: [soil]
    gives:
      hold: {unit: min, label: {en: Time in the fast mode, ru: Время в быстром режиме}}
    rows:
      - [sand,   3]
      - [clayey, 6]
      - [peaty,  10]
    gaps:
      - [[coarse_fragment, weathered_rock]]

  fast_schedule:
    label: {en: Intervals between readings in the fast mode, ru: Интервалы между отсчётами в быстром режиме}
    clause: table 6.2
    by: [soil]
    gives:
      every: {unit: min, label: {en: First interval in the fast mode, ru: Начальный интервал в быстром режиме}}
      until: {unit: min, label: {en: End of frequent readings in the fast mode, ru: Срок частых отсчётов в быстром режиме}}
      later: {unit: min, label: {en: Later interval in the fast mode, ru: Последующий интервал в быстром режиме}}
    rows:
      - [sand,   1, 3,  3]
      - [clayey, 2, 6,  6]
      - [peaty,  2, 10, 10]
    gaps:
      - [[coarse_fragment, weathered_rock]]

functions:
  fast_gap: {of: [since], value: if since < fast_schedule.until then fast_schedule.every else fast_schedule.later}

values:
  greatest_error: {value: 0.1 mm, label: {en: Greatest error of the displacement gauge, ru: Допустимая погрешность измерения перемещений}}
  fast_in_mixed_series:
    label: {en: The test is a fast one in a mixed series, ru: Испытание быстрое в смешанной серии}
    value: mode == fast and mixed_series
  series_factor:
    symbol: K_t
    label: {en: Factor for a fast test in a mixed series, ru: Коэффициент для быстрого испытания в смешанной серии}
    value: if fast_in_mixed_series then mode_factor else 1

tables:
  readings:
    columns:
      movement: displacement
      # Without a zero reading the dial gives no displacement, but its changes must still be those written.
      dial_beside:
        label: {en: A gauge reading stands beside the displacement, ru: Рядом с перемещением записан отсчёт по прибору}
        value: known(dial) and not known(zero_reading) and (by_increment or known(stated(displacement)))
  steps:
    columns:
      beyond_fit:
        label: {en: The step lies outside the fit, ru: Ступень лежит вне участка осреднения}
        value: not find(points.step, points.in_fit, step)
  points:
    label: {en: Points of the curve, ru: Точки графика}
    from: steps
    columns:
      before: {value: "previous(pressure, curve) otherwise 0", label: {en: Pressure of the step before, ru: Давление предыдущей ступени}}
      rise: {value: pressure - before, symbol: Δp_i, label: {en: Rise of the pressure, ru: Приращение давления}}

rules:
  pressure-gauge:
    title: {en: The pressure is measured to 5 % of a step, ru: Погрешность давления не более 5 % ступени}
    require: pressure_error <= 5 %
    message:
      en: The pressure is measured to {pressure_error} of a step; the error may be 5 % at most.
      ru: Погрешность измерения давления — {pressure_error} ступени; допускается не более 5 %.

  pressure-rises:
    title: {en: The pressure rises from step to step, ru: Давление растёт от ступени к ступени}
    each: points
    require: rise > 0
    message:
      en: The pressure goes from {before} to {pressure} before the highest step; it must only rise.
      ru: До наибольшей ступени давление меняется с {before} на {pressure}; оно должно только расти.
    help: {en: Check the pressures and the order of the rows against the field record., ru: Сверьте давления и порядок строк с полевым журналом.}

  step-size:
    title: {en: Steps are no larger than the table allows, ru: Ступени давления не больше табличных}
    each: points
    when: not exempt
    require: rise <= 1.05 * pressure_step + min(seen_drift, 5 % * pressure_step)
    follows_from: [pressure-rises]
    message:
      en: The step up to {pressure} is {rise}; the limit is {pressure_step}.
      ru: Ступень до {pressure} равна {rise}; допускается {pressure_step}.
    help: {en: Repeat the test with smaller steps., ru: Повторите испытание с меньшими ступенями давления.}
    point: [pressure, before]
    interpretation:
      en: A step may be smaller than that of tables 5.2 to 5.4, and larger by the 5 % allowed to the pressure gauge.
      ru: Ступень может быть меньше указанной в таблицах 5.2–5.4 или больше на 5 %, допускаемые для измерения давления.

  mode-suits-level:
    title:
      en: For level I the test is slow, or the modes were compared twice
      ru: Для I уровня ответственности режим медленный либо режимы сопоставлены дважды
    when: responsibility_level == I
    require: mode == slow or comparative_tests >= 2
    message:
      en: A fast test for a level I structure needs at least 2 comparisons with the slow mode; the journal has {comparative_tests}.
      ru: Для сооружения I уровня быстрый режим допустим при 2 и более сопоставлениях с медленным; в журнале их {comparative_tests}.
    help:
      en: Submit the comparative tests, or repeat the test in the slow mode.
      ru: Представьте сопоставительные испытания или повторите испытание в медленном режиме.

  mode-factor-given:
    title:
      en: A fast test in a mixed series has its further factor
      ru: Для быстрого испытания в смешанной серии задан коэффициент
    when: fast_in_mixed_series
    recorded: [mode_factor]
    message:
      en: The series mixes slow and fast tests, so this fast one needs a further factor from their comparison; none is given.
      ru: В серии есть медленные и быстрые испытания, поэтому для быстрого нужен дополнительный коэффициент; он не указан.
    help:
      en: State the factor found by comparing slow and fast tests, and work out the modulus with it.
      ru: Укажите коэффициент, найденный сопоставлением медленных и быстрых испытаний, и пересчитайте с ним модуль.

  dial-matches-displacement:
    ours: consistency
    title: {en: The gauge readings change as the displacements do, ru: Отсчёты по прибору согласуются с перемещениями}
    each: readings
    when: dial_beside
    require: within(abs(change(dial where dial_beside)), abs(change(movement where dial_beside)), 0.1 mm)
    message:
      en: At {pressure} the gauge reading changes by {abs(change(dial where dial_beside))}, but the displacement by {change(movement where dial_beside)}.
      ru: При {pressure} отсчёт по прибору меняется на {abs(change(dial where dial_beside))}, а перемещение — на {change(movement where dial_beside)}.
    point: [dial, movement]

results:
  pressure_step: {value: table_step, unit: MPa, label: {en: Largest pressure step, ru: Наибольшая ступень давления}, symbol: Δp_max}

charts:
  displacement-by-time:
    title: {en: Displacement against time on each step, ru: Перемещение во времени по ступеням}
    x: {label: {en: Time under load, ru: Время выдержки}, unit: min}
    y: {label: {en: Displacement, ru: Перемещение}, unit: mm, down: true}
    plots:
      - {x: readings.step_time, y: readings.displacement where readings.loading, split_by: readings.level}
