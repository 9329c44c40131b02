# Specimens compressed in stages. A stage is a run of readings of one specimen at one pressure, soaked or not.
# The procedure gives the rules their clauses, and defines:
#   log               its readings sorted by specimen, with `specimen`, `pressure`, `soaked`, `time`, `compression`, `gauge_1` and `gauge_2`
#   log.longest_gap   the longest wait that the reading schedule allows, `since` into the stage
#   stages.settles    whether the stage must stabilize under its load
#   largest_step
use: [stage-gauges]

functions:
  pressure_of: {of: [force], value: "round(force / ring_area, 0.001 MPa)"}
  weight_of: {of: [mass], value: mass * 9.81 m/s2}
  # Dials with no zero on record count from zero only if they start near it.
  zero_if_near: {of: [first_reading], value: 0 mm where abs(first_reading) <= 0.5 mm}
  # In a step's first row, when the step began. A new specimen may go on with the same clock, or restart it.
  step_start:
    of: [t, movement, number]
    value: >-
      if known(previous(t, number)) then (if change(movement) == 0 then t else previous(t))
      else if movement == 0 then t
      else previous(t) where previous(t) <= t otherwise 0 min
  # A direction of 0 would make every reading 0, so a row in which the dial has not moved leaves it to the next that has.
  direction_of:
    of: [pressure, first_moved, second_moved]
    value: >-
      sign((at_max(pressure, first_moved) where at_max(pressure, first_moved) != 0)
      otherwise first(first_moved where first_moved != 0)
      otherwise first(second_moved where known(second_moved) and second_moved != 0) otherwise 0 mm)
  working_time: {of: [t], value: "floor(t / 24 h) * 8 h + min(t - floor(t / 24 h) * 24 h, 8 h)"}

tables:
  log:
    columns:
      stage: {value: "run_number(specimen, pressure, soaked)", label: {en: Stage, ru: Ступень}}
      used:
        label: {en: The reading counts, ru: Отсчёт учитывается}
        value: (pressure > 0 or soaked) and row <= find(series.specimen, series.last_loaded, specimen)
        interpretation:
          en: A dry row at zero load, and the unloading after a specimen's highest pressure, take no part in rules or results.
          ru: Строка без нагрузки и воды, а также разгрузка после наибольшего давления в проверках и расчётах не участвуют.
      since: {value: "previous(time, stage) otherwise 0", label: {en: Time of the reading before, ru: Время предыдущего отсчёта}}
      gap:
        label: {en: Working time since the reading before, ru: Рабочее время после предыдущего отсчёта}
        value: working_time(time) - working_time(since)
      after_soaking: {value: "find(stages.stage, stages.soaking, stage)", label: {en: The reading follows soaking, ru: Отсчёт снят после замачивания}}

  series:
    label: {en: Specimens tested, ru: Испытанные образцы}
    from: log
    group_by: [specimen]
    columns:
      top_pressure: {value: max(log.pressure), label: {en: Highest pressure, ru: Наибольшее давление}}
      last_loaded:
        label: {en: Last row at the highest pressure, ru: Последняя строка при наибольшем давлении}
        value: last(log.row where log.pressure == top_pressure)

  stages:
    label: {en: Stages, ru: Ступени}
    from: log
    where: used
    runs_of: [stage, specimen, pressure, soaked]
    columns:
      rise: {value: "pressure - (previous(pressure, specimen) otherwise 0)", label: {en: Pressure step, ru: Ступень давления}}
      # Water is let in and the load stays: before the first step, or on a loaded specimen.
      soaking: {value: soaked and rise == 0, label: {en: Water is let in on this stage, ru: На ступени образец замачивают}}
      held: {value: last(log.time), label: {en: Held for, ru: Время выдержки}}
      reached: {value: last(log.compression), label: {en: Compression, ru: Деформация образца}}
      start: {value: "previous(reached, specimen) otherwise 0", label: {en: Compression at the start of the stage, ru: Деформация в начале ступени}}
      earlier:
        label: {en: Reading 3 h earlier, ru: Отсчёт на 3 ч раньше}
        when: held >= 3 h
        value: interpolate(log.time, log.compression, held - 3 h, 0, start)
        interpretation:
          en: >-
            The reading 3 h before the last is interpolated in time. Before a stage's first reading stands the last one
            of the stage before.
          ru: >-
            Отсчёт за 3 ч до последнего находится интерполяцией по времени. Перед первым отсчётом ступени стоит
            последний отсчёт предыдущей.
      creep: {value: reached - earlier, label: {en: Growth in the last 3 h, ru: Прирост за последние 3 ч}}
      stable:
        label: {en: Stabilized, ru: Стабилизация достигнута}
        value: held >= 3 h and creep <= 0.01 mm
    show: [specimen, pressure, soaked, held, reached, creep]

rules:
  times-in-order:
    ours: consistency
    title: {en: Times run forward within each stage, ru: Время в пределах ступени не убывает}
    each: log
    when: used
    require: time >= since
    message:
      en: "Specimen {specimen} at {pressure}: the time goes back from {since} to {time}, so stabilization cannot be judged."
      ru: "Образец {specimen} при {pressure}: время убывает с {since} до {time}, поэтому оценить стабилизацию нельзя."

  readings-grow:
    ours: plausibility
    title: {en: A dry specimen does not rise under load, ru: Незамоченный образец под нагрузкой не поднимается}
    each: log
    when: used and not soaked
    require: change(compression, specimen) >= -0.01 mm
    message:
      en: "Specimen {specimen} at {pressure}: the reading goes back from {previous(compression, specimen)} to {compression}."
      ru: "Образец {specimen} при {pressure}: отсчёт убывает с {previous(compression, specimen)} до {compression}."
    interpretation:
      en: A fall within the stabilization limit is taken for scatter, and a soaked specimen may swell.
      ru: Убыль в пределах критерия стабилизации считается разбросом, а замоченный образец может набухать.

  pressure-rises:
    title: {en: The pressure does not fall before the highest step, ru: До наибольшей ступени давление не снижается}
    each: stages
    require: rise >= 0
    message:
      en: "Specimen {specimen}: the pressure falls from {pressure - rise} to {pressure} before the highest step."
      ru: "Образец {specimen}: до наибольшей ступени давление снижается с {pressure - rise} до {pressure}."

  step-size:
    title: {en: The pressure steps are small enough, ru: Ступени давления не больше допустимых}
    each: stages
    require: rise <= largest_step
    follows_from: [pressure-rises]
    message:
      en: "Specimen {specimen}: the step up to {pressure} is {rise}; the limit is {largest_step}."
      ru: "Образец {specimen}: ступень до {pressure} равна {rise}; допускается {largest_step}."
    help:
      en: Supply the steps left out of the journal, or repeat the test with smaller steps.
      ru: Приложите пропущенные в журнале ступени либо повторите испытание с меньшими ступенями.
    point: [pressure]

  step-stabilized:
    title: {en: The load is held until the specimen stabilizes, ru: Нагрузка выдержана до условной стабилизации}
    each: stages
    when: settles
    require: stable
    follows_from: [times-in-order]
    message:
      en: >-
        Specimen {specimen} was held at {pressure} for {held}[[ and still settled {creep} in the last 3 h]];
        it must settle no more than 0.01 mm over 3 h.
      ru: >-
        Образец {specimen} выдержан при {pressure} в течение {held}[[ и за последние 3 ч сжался на {creep}]];
        осадка должна быть не более 0,01 мм за 3 ч.
    help:
      en: Supply the later readings of this step, or repeat the test, holding each step until it stabilizes.
      ru: Приложите последующие отсчёты этой ступени либо повторите испытание с выдержкой до условной стабилизации.
    point:
      reached: {en: last reading, ru: последний отсчёт}
      earlier: {en: 3 h earlier, ru: на 3 ч раньше}

  reading-schedule:
    severity: warning
    title: {en: Readings under load follow the schedule, ru: Отсчёты после нагружения сняты в установленные сроки}
    each: log
    when: used and not after_soaking
    require: gap <= 1.1 * longest_gap
    follows_from: [times-in-order]
    message: &late
      en: "Specimen {specimen} at {pressure}: no reading between {since} and {time}; the next was due within {longest_gap:min}."
      ru: "Образец {specimen} при {pressure}: нет отсчётов между {since} и {time}; очередной нужен не позднее чем через {longest_gap:min}."
    point: [since, time]
    interpretation: &schedule
      en: >-
        A working day is the first 8 h of every 24 from the start of a stage; the night after it is not a gap.
        A gap is judged by the schedule at its start, with 10 % grace.
      ru: >-
        Рабочий день — первые 8 ч каждых суток от начала ступени; ночь перерывом не считается. Перерыв
        оценивается по сроку, действующему на момент его начала с допуском 10 %.

  soaking-schedule:
    severity: warning
    title: {en: Readings after soaking follow the schedule, ru: Отсчёты после замачивания сняты в установленные сроки}
    each: log
    when: used and after_soaking
    require: gap <= 1.1 * longest_gap
    follows_from: [times-in-order]
    message: *late
    point: [since, time]
    interpretation: *schedule
