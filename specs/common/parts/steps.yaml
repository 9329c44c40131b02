# Loading in steps, each held until it stabilizes. The procedure gives the rules their clauses, and defines:
#   readings.movement      the displacement that is watched
#   readings.longest_gap   the longest wait that the reading schedule allows, `since` into the step
#   steps.beyond_fit       whether no result is taken from the step
#   creep_limit, stabilization_time, pressure_step
use: [common/increments, common/gauge, common/creep]

inputs:
  readings:
    label: {en: Readings, ru: Отсчёты}
    aliases: [Результаты наблюдений, Наблюдения]
    required: true
    columns:
      pressure: {unit: MPa, range: ">= 0", plausible: "<= 10", required: true, fill_down: true, label: {en: Pressure, ru: Давление}, symbol: p}
      time:
        unit: min
        range: ">= 0"
        required: true
        label: {en: Time, ru: Время}
        aliases: [Time under load, Elapsed time, Время выдержки, Время от начала ступени]
        otherwise: >-
          if by_interval then summed_time else if known(elapsed) then elapsed - (began otherwise previous(began))
          else timestamp - (loaded_at otherwise previous(loaded_at))
      timestamp: {type: clock, label: {en: Clock time, ru: Время суток}, aliases: [Clock, Часы, Время отсчёта, Дата и время]}
      day: {type: date, fill_down: true, label: {en: Date, ru: Дата}}
      stage: {type: text, fill_down: true, label: {en: Step number, ru: Номер ступени}}
      elapsed: {unit: min, range: ">= 0", label: {en: Time since the test began, ru: Время от начала испытания}}
      interval:
        unit: min
        range: ">= 0"
        label: {en: Time interval, ru: Интервал времени}
        tolerance: 1
        otherwise: interval_by(change(stated(time), step), change(elapsed, step), change(timestamp, step))
      increment:
        unit: mm
        label: {en: Increment, ru: Приращение}
        tolerance: 0.05
        otherwise: increment_like(stated(increment), change(movement, series), movement - (moved_from otherwise previous(moved_from)))
        interpretation:
          en: >-
            Beside a total, an increment may count from the reading before or from the start of the step. Where only
            increments are given, each counts from the reading before.
          ru: >-
            Рядом с суммарной величиной приращение может отсчитываться от предыдущего отсчёта или от начала ступени. Если
            даны только приращения, каждое считается от предыдущего отсчёта.

functions:
  # Two readings of one step may be 5 % of a step off, one each way. Without a time that runs on, half that is allowed.
  wavers:
    of: [now, before, timed, runs_on]
    value: >-
      known(before) and known(pressure_step) and known(now)
      and abs(now - before) <= (if not timed then 5 % else if runs_on then 10 % else 0) * min(now, pressure_step)
  never_restarts:
    of: [written, step_end, steps]
    value: >-
      all(known(written)) and count(step_end) >= 2 and count(written) >= 2 * steps and all(written >= step_end)

values:
  by_interval:
    label: {en: The time is written as intervals, ru: Время записано интервалами}
    value: timed_by_intervals(stated(readings.interval), readings.timestamp, readings.pressure)
  by_increment:
    label: {en: The displacement is written as increments, ru: Перемещение записано приращениями}
    value: any(known(stated(readings.increment)))
  numbered: {value: any(known(readings.stage)), label: {en: The steps are numbered, ru: Ступени пронумерованы}}
  gauge_noise: {value: "max(creep_limit, 0.05 mm)", label: {en: Allowed scatter of the readings, ru: Допустимый разброс отсчётов}}
  seen_drift:
    label: {en: Greatest drift of the pressure on a step, ru: Наибольшее колебание давления на ступени}
    value: max(all_steps.drift)
    interpretation:
      en: Where the pressure drifts within steps, a step, or the pressure that it must reach, may be off by that drift too, up to 5 % of the step.
      ru: Если давление на ступенях колеблется, к допуску на ступень и её давление добавляется это колебание, но не более 5 % ступени.
  runs_through:
    label: {en: The time counts from the start of the test, ru: Время отсчитано от начала испытания}
    value: never_restarts(stated(readings.time), readings.time_before, max(readings.step))
    interpretation:
      en: A time that never starts afresh, over three steps or more, counts from the start of the test.
      ru: Время, которое на трёх и более ступенях ни разу не начинается заново, отсчитывается от начала испытания.

amend:
  tables:
    gauge_moves:
      columns: # Time counts from the load, so a step's first reading sets a pace too, which creep does not exceed.
        gauge_pace: >-
          ((abs(gauge_creep) + gauge_noise / 2) / gauge_wait where gauge_wait > 0)
          otherwise ((abs(gauge_move) + gauge_noise) / gauge_time / 4 where gauge_time > 0 and not known(gauge_wait))

tables:
  readings:
    columns:
      drifts:
        label: {en: The pressure only drifts within its step, ru: Давление лишь колеблется в пределах ступени}
        when: row > 1
        value: >-
          if numbered then known(stage) and known(previous(stage))
          and within(pressure, previous(pressure), (if stage == previous(stage) then 5 % else 1 %) * pressure)
          else wavers(pressure, previous(pressure), known(change(stated(time))), runs_on)
        interpretation:
          en: >-
            Where the journal numbers its steps, the pressure may drift by 5 % from one reading of a step to the next, and
            the step's pressure is the median. A new number at the same pressure, within 1 %, continues the step. Without
            numbers, a change within the error of the load gauge starts no new step while the time runs on.
          ru: >-
            Если ступени в журнале пронумерованы, давление между отсчётами ступени может меняться на 5 %, а за давление
            ступени принимается медиана. Новый номер при том же давлении (в пределах 1 %) продолжает ступень.
            Без номеров изменение в пределах погрешности измерения нагрузки не начинает новой ступени, пока время растёт.
      runs_on: {value: change(stated(time)) > 0, label: {en: The time runs on from the row before, ru: Отсчёт времени продолжен с предыдущей строки}}
      applied:
        label: {en: Pressure that opens a step, ru: "Давление, с которого начата ступень"}
        value: pressure where not (drifts otherwise false)
      level: # The same all through a step.
        label: {en: Pressure to which the reading is assigned, ru: "Давление, к которому отнесён отсчёт"}
        value: applied otherwise previous(applied)
      step: {value: run_number(level), label: {en: Step to which the reading is assigned, ru: "Ступень, к которой отнесён отсчёт"}}
      loading:
        label: {en: The reading belongs to the loading branch, ru: Отсчёт относится к ветви нагружения}
        value: pressure > 0 and step <= at_max(readings.pressure, readings.step)
        interpretation:
          en: A row at zero load, and the unloading after the highest pressure, take no part in rules or fits.
          ru: Строка без нагрузки и разгрузка после наибольшего давления в проверках и расчётах не участвуют.
      loaded_at:
        label: {en: Moment taken as the start of the step, ru: "Момент, принятый за начало ступени"}
        when: not known(previous(row, step))
        value: if known(change(movement)) and change(movement) != 0 then previous(timestamp) else timestamp
        interpretation:
          en: >-
            With clock times, a step's load is taken as applied at the last reading of the step before; or at the
            step's own first row, if that shows no movement yet or is the first of the test.
          ru: >-
            При записи по часам нагрузка считается приложенной в момент последнего отсчёта предыдущей ступени либо в
            момент первой строки ступени, если в ней ещё нет перемещения или она первая в опыте.
      series: {value: 1, label: {en: Series of readings from one zero, ru: Ряд отсчётов от одного нуля}}
      began: # A time that starts afresh counts from the step already.
        label: {en: Time elapsed before the step, ru: "Время, прошедшее до начала ступени"}
        when: not known(previous(row, step))
        value: (previous(elapsed, series) where previous(elapsed, series) <= elapsed) otherwise 0
      moved_from:
        label: {en: Displacement reached before the step, ru: "Перемещение, достигнутое до начала ступени"}
        when: not known(previous(row, step))
        value: previous(movement, series) otherwise 0
      summed_time: {value: "running_sum(stated(interval), step)", label: {en: Sum of the intervals on the step, ru: Сумма интервалов на ступени}}
      summed_movement:
        label: {en: Sum of the written increments, ru: Сумма записанных приращений}
        value: running_sum(or_unmoved(stated(increment), pressure), series)
      time_before:
        label: {en: Last time written on the step before, ru: Последнее время на предыдущей ступени}
        when: not known(previous(row, step))
        value: previous(stated(time), series)
      step_time:
        label: {en: Time counted within the step, ru: Время в пределах ступени}
        value: if runs_through then time - (time_before otherwise previous(time_before, step) otherwise 0) else time
      since: {value: "previous(step_time, step) otherwise 0", label: {en: Time of the reading before, ru: Время предыдущего отсчёта}}
      gap: {value: step_time - since, label: {en: Wait since the reading before, ru: Перерыв после предыдущего отсчёта}}

  gauge_rows:
    label: {en: Readings under load, ru: Отсчёты под нагрузкой}
    from: readings
    where: loading
    columns: {gauge_reading: movement, gauge_load: level, gauge_time: step_time, gauge_series: series}

  all_steps:
    label: {en: Steps of loading and unloading, ru: Ступени нагрузки и разгрузки}
    from: readings
    runs_of: [step, level, loading]
    columns:
      pressure: {value: median(readings.pressure), unit: MPa, label: {en: Pressure, ru: Давление}, symbol: p_i}
      drift:
        label: {en: Drift of the pressure on the step, ru: Колебание давления на ступени}
        value: max(max(readings.pressure) - pressure, pressure - min(readings.pressure))
      own_series: {value: first(readings.series), label: {en: Series of readings of the step, ru: "Ряд отсчётов, в который входит ступень"}}
      held: {value: last(readings.step_time), label: {en: Held for, ru: Время выдержки}}
      reached: {value: last(readings.movement), label: {en: Displacement, ru: Перемещение}}
      earlier:
        label: {en: Reading one stabilization time earlier, ru: Отсчёт за время стабилизации до последнего}
        when: held >= stabilization_time
        value: interpolate(readings.step_time, readings.movement, held - stabilization_time, 0, previous(reached) otherwise 0)
        interpretation:
          en: >-
            The reading one stabilization time before the last is interpolated in time. Before a step's first
            reading stands the last one of the step before.
          ru: >-
            Отсчёт за время стабилизации до последнего находится интерполяцией по времени. Перед первым отсчётом
            ступени стоит последний отсчёт предыдущей.
      creep: {value: reached - earlier, label: {en: Growth over the stabilization time, ru: Прирост за время стабилизации}}

  steps:
    label: {en: Load steps, ru: Ступени нагрузки}
    from: all_steps
    where: loading
    columns:
      give:
        label: {en: Displacement per unit of pressure on the step, ru: Перемещение на единицу давления на ступени}
        value: change(reached, own_series) / change(pressure, own_series) where change(pressure, own_series) > 0
      gave_way:
        label: {en: The ground failed on the step, ru: Грунт на ступени разрушился}
        value: >-
          not known(next(row, own_series)) and (give >= 2 * previous(give, own_series) and previous(give, own_series) > 0 otherwise false)
          and (if held >= stabilization_time then creep > creep_limit else true) and beyond_fit
        interpretation:
          en: >-
            A last step that does not stabilize, moves at least twice as far per unit of pressure as the one before, and gives
            no result, is taken as loading to failure. The rules on holding a step do not apply to it.
          ru: >-
            Последняя ступень без стабилизации, на которой перемещение на единицу давления не менее чем вдвое больше
            предыдущего и которая не входит в расчёт, считается нагружением до разрушения. Требования к выдержке к ней не применяются.
      excused: {value: known(gave_way) and gave_way, label: {en: The step need not be held, ru: Выдержка ступени не требуется}}
    show: [pressure, held, reached, creep]

rules:
  times-in-order:
    ours: consistency
    title: {en: Times run forward within each step, ru: Время в пределах ступени не убывает}
    each: readings
    when: loading
    require: gap >= 0
    message:
      en: At {pressure} the time goes back from {since} to {time}, so stabilization cannot be judged.
      ru: При {pressure} время убывает с {since} до {time}, поэтому оценить стабилизацию нельзя.
    help: {en: Check the times and the order of the rows against the field record., ru: Сверьте время и порядок строк с полевым журналом.}

  pressure-steady:
    severity: warning
    title: {en: The pressure is kept steady within a step, ru: Давление в пределах ступени постоянно}
    each: steps
    when: numbered or drift > 0
    require: drift <= 5 % * abs(pressure - (previous(pressure) otherwise 0))
    message:
      en: On the step at {pressure} the pressure strays by {drift}, more than 5 % of the step.
      ru: На ступени {pressure} давление отклоняется на {drift} — более чем на 5 % ступени.
    interpretation:
      en: The standard sets no limit on the drift. The 5 % of a step that it allows the load gauge is taken.
      ru: Допуска на колебания давления в стандарте нет. Приняты 5 % ступени, допускаемые для измерения нагрузки.

  step-held:
    title: {en: Each step is held for the stabilization time, ru: Каждая ступень выдержана не менее времени стабилизации}
    each: steps
    when: not excused
    require: held >= stabilization_time
    follows_from: [times-in-order]
    message:
      en: The step at {pressure} was held for {held}; stabilization is judged over {stabilization_time:min}.
      ru: Ступень {pressure} выдержана {held}, а стабилизацию оценивают за {stabilization_time:min}.
    help:
      en: Submit the missing readings if they were taken. Otherwise repeat the test, holding each step until it stabilizes.
      ru: Если отсчёты снимали дольше, представьте их. Иначе повторите испытание, выдерживая каждую ступень до условной стабилизации.

  step-stabilized:
    title: {en: Each step is held until it stabilizes, ru: Каждая ступень выдержана до условной стабилизации}
    each: steps
    when: not excused
    require: creep <= creep_limit
    follows_from: [times-in-order, step-held]
    message:
      en: At {pressure} the displacement still grew by {creep} in the last {stabilization_time}; the limit is {creep_limit}.
      ru: При {pressure} перемещение за последние {stabilization_time} выросло на {creep}; допускается {creep_limit}.
    help:
      en: Submit the missing readings if they were taken. Otherwise repeat the test, holding each step until it stabilizes.
      ru: Если отсчёты снимали дольше, представьте их. Иначе повторите испытание, выдерживая каждую ступень до условной стабилизации.
    point:
      reached: {en: last reading, ru: последний отсчёт}
      earlier: {en: "{stabilization_time} earlier", ru: "на {stabilization_time} раньше"}

  last-step-stands:
    ours: plausibility
    title: {en: The ground bears the last step, ru: Грунт выдерживает последнюю ступень}
    each: steps
    when: not known(next(row, own_series))
    require: not gave_way
    message:
      en: At {pressure} the ground seems to have failed, and the step did not stabilize. No result is taken from it.
      ru: При {pressure} грунт, по-видимому, разрушился, и ступень не стабилизировалась. В расчёт она не входит.
    point: [reached]

  reading-schedule:
    severity: warning
    title: {en: Readings follow the schedule, ru: Отсчёты сняты с заданной периодичностью}
    each: readings
    when: loading
    require: gap <= 1.1 * longest_gap
    follows_from: [times-in-order]
    message:
      en: At {pressure} no reading was taken between {since} and {step_time}; the schedule asks for one every {longest_gap}.
      ru: При {pressure} нет отсчётов между {since} и {step_time}; их снимают через каждые {longest_gap}.
    help:
      en: Add the readings if they were taken, and count their times from the start of each step.
      ru: Внесите отсчёты, если их снимали; время отсчитывайте от начала каждой ступени.
    interpretation:
      en: A gap is judged by the schedule at its start, with 10 % grace.
      ru: Перерыв сравнивается с интервалом, заданным на момент его начала, с допуском 10 %.
