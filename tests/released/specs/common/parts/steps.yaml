# Loading in steps, each held until it stabilizes. The procedure gives the rules their clauses, and defines:
#   readings.movement      the displacement that is watched
#   readings.longest_gap   the longest wait that the reading schedule allows, `since` into the step
#   creep_limit, stabilization_time
inputs:
  readings:
    label: {en: Readings, ru: Отсчёты}
    aliases: [Результаты наблюдений, Наблюдения]
    required: true
    columns:
      pressure: {unit: MPa, range: ">= 0", plausible: "<= 10", required: true, fill_down: true, label: {en: Pressure, ru: Давление}}
      time:
        unit: min
        range: ">= 0"
        required: true
        label: {en: Time, ru: Время}
        aliases: [Time under load, Elapsed time, Время выдержки, Время от начала ступени]
        otherwise: timestamp - (loaded_at otherwise previous(loaded_at))
      timestamp: {type: clock, label: {en: Clock time, ru: Время суток}, aliases: [Clock, Часы, Время отсчёта, Дата и время]}
      day: {type: date, fill_down: true, label: {en: Date, ru: Дата}}

tables:
  readings:
    columns:
      step: run_number(pressure)
      loading:
        value: pressure > 0 and step <= at_max(readings.pressure, readings.step)
        interpretation:
          en: A row at zero load, and the unloading after the highest pressure, take no part in rules or fits.
          ru: Строка без нагрузки и разгрузка после наибольшего давления в проверках и расчётах не участвуют.
      loaded_at:
        when: not known(previous(row, step))
        value: if known(change(movement)) and change(movement) != 0 then previous(timestamp) else timestamp
        interpretation:
          en: >-
            With clock times, a step's load is taken as applied at the last reading of the step before; or at the
            step's own first row, if that shows no movement yet or is the first of the test.
          ru: >-
            При записи по часам нагрузка считается приложенной в момент последнего отсчёта предыдущей ступени либо в
            момент первой строки ступени, если в ней ещё нет перемещения или она первая в опыте.
      since: previous(time, step) otherwise 0
      gap: time - since
      fall: -change(movement)

  all_steps:
    from: readings
    runs_of: [step, pressure, loading]
    columns:
      raised: change(pressure) >= 0 otherwise true
      held: {value: last(readings.time), label: {en: Held for, ru: Время выдержки}}
      reached: {value: last(readings.movement), label: {en: Displacement, ru: Перемещение}}
      earlier:
        label: {en: Reading one stabilization time earlier, ru: Отсчёт за время стабилизации до последнего}
        when: held >= stabilization_time
        value: interpolate(readings.time, readings.movement, held - stabilization_time, 0, previous(reached) otherwise 0)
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
    show: [pressure, held, reached, creep]

rules:
  times-in-order:
    title: {en: Times run forward within each step, ru: Время в пределах ступени не убывает}
    each: readings
    when: loading
    require: gap >= 0
    message:
      en: At {pressure} the time goes back from {since} to {time}, so stabilization cannot be judged.
      ru: При {pressure} время убывает с {since} до {time}, поэтому оценить стабилизацию нельзя.

  readings-grow:
    severity: warning
    title: {en: The readings do not go back under load, ru: Под нагрузкой отсчёты не убывают}
    each: readings
    when: loading and find(all_steps.step, all_steps.raised, step)
    require: fall <= creep_limit
    message:
      en: At {pressure} the reading goes back from {previous(movement)} to {movement}.
      ru: При {pressure} отсчёт убывает с {previous(movement)} до {movement}.
    help:
      en: Look for a slip or a gauge that was reset. Readings count from the start of the test, not of the step.
      ru: Возможна описка или перестановка прибора. Отсчёты ведут от начала испытания, а не ступени.
    interpretation:
      en: The standard has no such rule. A fall within the stabilization limit is taken for the scatter of the gauges.
      ru: В стандарте такого правила нет. Убыль в пределах критерия стабилизации считается разбросом отсчётов.

  step-held:
    title: {en: Each step is held for the stabilization time, ru: Каждая ступень выдержана не менее времени стабилизации}
    each: steps
    require: held >= stabilization_time
    message:
      en: The step at {pressure} was held for {held}; stabilization is judged over {stabilization_time:min}.
      ru: Ступень {pressure} выдержана {held}, а стабилизацию оценивают за {stabilization_time:min}.

  step-stabilized:
    title: {en: Each step is held until it stabilizes, ru: Каждая ступень выдержана до условной стабилизации}
    each: steps
    require: creep <= creep_limit
    message:
      en: At {pressure} the displacement still grew by {creep} in the last {stabilization_time}; the limit is {creep_limit}.
      ru: При {pressure} перемещение за последние {stabilization_time} выросло на {creep}; допускается {creep_limit}.
    point:
      reached: {en: last reading, ru: последний отсчёт}
      earlier: {en: "{stabilization_time} earlier", ru: "на {stabilization_time} раньше"}

  reading-schedule:
    severity: warning
    title: {en: Readings follow the schedule, ru: Отсчёты сняты по расписанию}
    each: readings
    when: loading
    require: gap <= 1.1 * longest_gap
    message:
      en: At {pressure} no reading was taken between {since} and {time}; the schedule asks for one every {longest_gap}.
      ru: При {pressure} нет отсчётов между {since} и {time}; их снимают через каждые {longest_gap}.
    help: {en: Time counts from the start of each step., ru: Время отсчитывают от начала каждой ступени.}
    interpretation:
      en: A gap is judged by the schedule at its start, with 10 % grace.
      ru: Перерыв оценивается по расписанию на момент его начала с допуском 10 %.
