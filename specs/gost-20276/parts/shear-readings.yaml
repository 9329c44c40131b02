# The readings taken during shear, their steps and curves, and the end of a test (11.4.5). The procedure defines:
#   shear.normal_stress    and how `shear.shear_stress` follows from what was measured
#   stabilization          a lookup that gives the time for `shear`
use: [shear-series, raw-gauges, common/increments]

inputs:
  shear:
    label: {en: Shear readings, ru: Отсчёты при срезе}
    aliases: [Срез]
    required: true
    columns:
      test: {type: text, required: true, fill_down: true, label: {en: Test, ru: Номер опыта}, aliases: [Опыт, Номер испытания]}
      shear_stress:
        unit: MPa
        range: ">= 0"
        plausible: "<= 5"
        required: true
        measured: true
        label: {en: Shear stress, ru: Касательное напряжение}
      displacement:
        unit: mm
        measured: {by: test}
        plausible: "[-1, 500]"
        required: true
        label: {en: Displacement, ru: Деформация среза}
        aliases: [Shear displacement, Перемещение, Смещение]
        otherwise: summed_displacement where shear_by_increment
      time:
        unit: min
        range: ">= 0"
        required: true
        label: {en: Time, ru: Время}
        aliases: [Time under load, Elapsed time, Время выдержки]
        otherwise: >-
          if shear_by_interval
          then running_sum(if shear_stress == 0 and not known(stated(interval)) then 0 min else stated(interval), test)
          else timestamp - (loaded_at otherwise previous(loaded_at))
      timestamp: {type: clock, label: {en: Clock time, ru: Время суток}, aliases: [Clock, Часы, Время отсчёта, Дата и время]}
      day: {type: date, fill_down: true, label: {en: Date, ru: Дата}}
      slipped: {type: flag, label: {en: Sudden slip, ru: Срыв}}
      interval:
        unit: min
        range: ">= 0"
        label: {en: Time interval, ru: Интервал времени}
        tolerance: 1
        otherwise: interval_by(change(stated(time), step), change(timestamp, step), change(timestamp, step))
      increment:
        unit: mm
        label: {en: Increment, ru: Приращение}
        tolerance: 0.05
        otherwise: increment_like(stated(increment), change(displacement, test), displacement - kept(moved_from, test))

values:
  shear_by_interval: timed_by_intervals(stated(shear.interval), shear.timestamp, shear.shear_stress)
  shear_by_increment: any(known(stated(shear.increment)))
  shear_time: stabilization.shear
  time_runs_on:
    value: loading == continuous or all(change(shear.time, shear.test) > 0)
    interpretation:
      en: >-
        Shear times count from each step's load. Under continuous loading, or where they only grow throughout every test,
        they count from the start of the test.
      ru: >-
        Время при срезе отсчитывается от приложения ступени. При непрерывном нагружении, а также если во всех опытах оно
        только растёт, — от начала опыта.

tables:
  shear:
    columns:
      shift: abs(change(shear_stress, test))
      clock_restarts: known(change(stated(time), test)) and change(stated(time), test) <= 0
      drifts:
        value: loading == stepped and not clock_restarts and shift <= 1.5 % * normal_stress
        interpretation:
          en: >-
            A stepped load that drifts by up to 1.5 % of the normal stress between readings stays on its step, whose load is the
            median.
          ru: >-
            Уход ступенчатой нагрузки между отсчётами до 1,5 % нормального давления не начинает новой ступени; нагрузкой ступени
            считается медиана.
      step: running_sum(if (shift > 0 and not drifts otherwise true) then 1 else 0)
      level: find(shear_levels.step, shear_levels.level, step)
      loaded_at:
        when: not known(previous(row, test)) or loading == stepped and not known(previous(row, step))
        value: previous(timestamp, test) otherwise timestamp
        interpretation:
          en: With clock times, a test starts at its first row, and each later step at the last reading before it.
          ru: При записи по часам опыт начинается с первой строки, а каждая следующая ступень — с предыдущего отсчёта.
      since: (if time_runs_on then previous(time, test) else previous(time, step)) otherwise 0
      gap: time - since
      under_load: running_sum(gap, step)
      moved_before: previous(displacement, test) otherwise 0
      moved_from: moved_before where not known(previous(row, step))
      summed_displacement: running_sum(or_unmoved(stated(increment), shear_stress), test)
      advance: displacement - moved_before
      peak_step: find(curves.test, curves.peak_step, test)
      gives_way:
        when: advance > 0
        value: >-
          level < running_max(level, test)
          or change(level, test) == 0 and (advance > 0.1 mm or loading == continuous)

  shear_levels:
    from: shear
    runs_of: [step]
    columns:
      level: median(shear.shear_stress)

  curves:
    from: shear
    group_by: [test]
    columns:
      peak_step: at_max(shear.level, shear.step)
      top_normal: max(shear.normal_stress)
      travel:
        label: {en: Final displacement, ru: Конечная деформация среза}
        value: last(shear.displacement)
      last_time: last(shear.time)
      duration: sum(shear.gap)
      rate:
        value: travel / duration
        unit: mm/min
        provided: duration > 0
        cause: {en: "The time does not grow in test {test}.", ru: "В опыте {test} время не растёт."}
      ended: travel >= 50 mm or any(known(shear.slipped) and shear.slipped) or (last(shear.gives_way) otherwise false)

  shear_steps:
    from: shear
    runs_of: [test, step]
    columns:
      shear_stress: {value: median(shear.shear_stress), unit: MPa, label: {en: Shear stress, ru: Касательное напряжение}}
      pressed_by:
        value: min(find(curves.test, curves.top_normal, test), 1.05 * last(shear.normal_stress))
        interpretation:
          en: Where the normal stress drifts, a shear step is measured against the highest of its test, up to 5 % above its own.
          ru: Если нормальное давление колеблется, ступень сравнивается с наибольшим в опыте, но не более чем на 5 % выше текущего.
      rise: shear_stress - (previous(shear_stress, test) otherwise 0)
      carried:
        value: shear_stress > 0 and step < first(shear.peak_step)
        interpretation:
          en: The step of the highest shear load, at which the soil fails, and those after it need not be held.
          ru: Ступень наибольшей касательной нагрузки, на которой грунт срезается, и последующие выдерживать не требуется.
      held: last(shear.under_load)
      last_time: last(shear.time)
      reached: last(shear.displacement)
      earlier:
        label: {en: Reading one stabilization time earlier, ru: Отсчёт за время стабилизации до последнего}
        when: carried and held >= shear_time
        value: interpolate(shear.under_load, shear.displacement, held - shear_time, 0, first(shear.moved_before))

rules:
  sheared-to-the-end:
    clause: "11.4.5"
    severity: warning
    title: {en: "Each test runs to a peak, a plateau or 50 mm", ru: "Опыт доведён до срыва, постоянной нагрузки или 50 мм"}
    each: curves
    require: ended
    message:
      en: Test {test} stops at {travel}, short of 50 mm, with no peak or plateau; the soil may be stronger than it shows.
      ru: Опыт {test} остановлен при {travel}, до 50 мм, без срыва и без выхода на постоянную нагрузку; прочность может быть занижена.
    point: [travel]
    interpretation:
      en: >-
        A test has ended if a slip is noted, or its last movement came at a load below the peak or at an unchanged load.
        Under stepped loading, movement at an unchanged load counts when it exceeds 0.1 mm between readings.
      ru: >-
        Опыт закончен, если отмечен срыв либо последнее смещение произошло при нагрузке ниже наибольшей или при неизменной.
        При ступенчатом нагружении смещение при неизменной нагрузке учитывается, если между отсчётами оно больше 0,1 мм.

charts:
  shear-curves:
    title: {en: Shear stress against displacement, ru: Зависимость касательного напряжения от деформации среза}
    x: {label: {en: Displacement, ru: Деформация среза}, unit: mm}
    y: {label: {en: Shear stress, ru: Касательное напряжение}, unit: MPa}
    plots:
      - {x: shear.displacement, y: shear.shear_stress, split_by: shear.test}
