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
        symbol: τ
        unit: MPa
        range: ">= 0"
        plausible: "<= 5"
        required: true
        measured: true
        label: {en: Shear stress, ru: Касательное напряжение}
      displacement:
        symbol: Δl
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
  shear_by_interval:
    label: {en: The time of shear is written as intervals, ru: Время среза записано интервалами}
    value: timed_by_intervals(stated(shear.interval), shear.timestamp, shear.shear_stress)
  shear_by_increment:
    label: {en: The shear displacement is written as increments, ru: Деформация среза записана приращениями}
    value: any(known(stated(shear.increment)))
  shear_time: {value: stabilization.shear, label: {en: Stabilization time in shear, ru: Время условной стабилизации среза}}
  time_runs_on:
    label: {en: The time of shear counts from the start of the test, ru: Время среза отсчитано от начала опыта}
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
      shift:
        label: {en: Change of the shear stress between readings, ru: Изменение касательного напряжения между отсчётами}
        value: abs(change(shear_stress, test))
      clock_restarts:
        label: {en: The time starts afresh, ru: Отсчёт времени начат заново}
        value: known(change(stated(time), test)) and change(stated(time), test) <= 0
      drifts:
        label: {en: The load only drifts within its step, ru: Нагрузка лишь колеблется в пределах ступени}
        value: loading == stepped and not clock_restarts and shift <= 1.5 % * normal_stress
        interpretation:
          en: >-
            A stepped load that drifts by up to 1.5 % of the normal stress between readings stays on its step, whose load is the
            median.
          ru: >-
            Уход ступенчатой нагрузки между отсчётами до 1,5 % нормального давления не начинает новой ступени; нагрузкой ступени
            считается медиана.
      step:
        label: {en: Step to which the reading is assigned, ru: "Ступень, к которой отнесён отсчёт"}
        value: running_sum(if (shift > 0 and not drifts otherwise true) then 1 else 0)
      level:
        label: {en: Stress to which the reading is assigned, ru: "Напряжение, к которому отнесён отсчёт"}
        value: find(shear_levels.step, shear_levels.level, step)
      loaded_at:
        label: {en: Moment taken as the start of the step, ru: "Момент, принятый за начало ступени"}
        when: not known(previous(row, test)) or loading == stepped and not known(previous(row, step))
        value: previous(timestamp, test) otherwise timestamp
        interpretation:
          en: With clock times, a test starts at its first row, and each later step at the last reading before it.
          ru: При записи по часам опыт начинается с первой строки, а каждая следующая ступень — с предыдущего отсчёта.
      since:
        label: {en: Time of the reading before, ru: Время предыдущего отсчёта}
        value: (if time_runs_on then previous(time, test) else previous(time, step)) otherwise 0
      gap: {value: time - since, label: {en: Wait since the reading before, ru: Перерыв после предыдущего отсчёта}}
      under_load: {value: "running_sum(gap, step)", label: {en: Time counted within the step, ru: Время в пределах ступени}}
      moved_before:
        label: {en: Displacement at the reading before, ru: Деформация при предыдущем отсчёте}
        value: previous(displacement, test) otherwise 0
      moved_from:
        label: {en: Displacement reached before the step, ru: "Деформация, достигнутая до начала ступени"}
        value: moved_before where not known(previous(row, step))
      summed_displacement:
        label: {en: Sum of the written increments, ru: Сумма записанных приращений}
        value: running_sum(or_unmoved(stated(increment), shear_stress), test)
      advance: {value: displacement - moved_before, label: {en: Advance since the reading before, ru: Смещение после предыдущего отсчёта}}
      peak_step:
        label: {en: Step of this test's highest load, ru: Ступень наибольшей нагрузки этого опыта}
        value: find(curves.test, curves.peak_step, test)
      gives_way:
        label: {en: The soil moves with no rise of the load, ru: Грунт смещается без роста нагрузки}
        when: advance > 0
        value: >-
          level < running_max(level, test)
          or change(level, test) == 0 and (advance > 0.1 mm or loading == continuous)

  shear_levels:
    label: {en: Stresses of the shear steps, ru: Напряжения ступеней среза}
    from: shear
    runs_of: [step]
    columns:
      level: {value: median(shear.shear_stress), label: {en: Median shear stress of the step, ru: Медиана касательного напряжения на ступени}}

  curves:
    label: {en: Shear test by test, ru: Срез по опытам}
    from: shear
    group_by: [test]
    columns:
      peak_step: {value: "at_max(shear.level, shear.step)", label: {en: Step of the highest load, ru: Ступень наибольшей нагрузки}}
      top_normal: {value: max(shear.normal_stress), label: {en: Highest normal stress of the test, ru: Наибольшее нормальное давление в опыте}}
      travel:
        label: {en: Final displacement, ru: Конечная деформация среза}
        value: last(shear.displacement)
      last_time: {value: last(shear.time), label: {en: Time of the last reading, ru: Время последнего отсчёта}}
      duration: {value: sum(shear.gap), label: {en: Duration of shear, ru: Продолжительность среза}}
      rate:
        label: {en: Mean rate of shear, ru: Средняя скорость среза}
        value: travel / duration
        unit: mm/min
        provided: duration > 0
        cause: {en: "The time does not grow in test {test}.", ru: "В опыте {test} время не растёт."}
      ended:
        label: {en: The test was run to its end, ru: Опыт доведён до конца}
        value: travel >= 50 mm or any(known(shear.slipped) and shear.slipped) or (last(shear.gives_way) otherwise false)

  shear_steps:
    label: {en: Steps of the shear load, ru: Ступени касательной нагрузки}
    from: shear
    runs_of: [test, step]
    columns:
      shear_stress: {value: median(shear.shear_stress), unit: MPa, label: {en: Shear stress, ru: Касательное напряжение}}
      pressed_by:
        label: {en: Normal stress on the step, ru: Нормальное давление на ступени}
        value: min(find(curves.test, curves.top_normal, test), 1.05 * last(shear.normal_stress))
        interpretation:
          en: Where the normal stress drifts, a shear step is measured against the highest of its test, up to 5 % above its own.
          ru: Если нормальное давление колеблется, ступень сравнивается с наибольшим в опыте, но не более чем на 5 % выше текущего.
      rise:
        symbol: Δτ
        label: {en: Rise of the shear stress, ru: Приращение касательного напряжения}
        value: shear_stress - (previous(shear_stress, test) otherwise 0)
      carried:
        label: {en: The step comes before failure, ru: Ступень предшествует срезу}
        value: shear_stress > 0 and step < first(shear.peak_step)
        interpretation:
          en: The step of the highest shear load, at which the soil fails, and those after it need not be held.
          ru: Ступень наибольшей касательной нагрузки, на которой грунт срезается, и последующие выдерживать не требуется.
      held: {value: last(shear.under_load), label: {en: Hold of the step, ru: Время выдержки ступени}}
      last_time: {value: last(shear.time), label: {en: Time of the step's last reading, ru: Время последнего отсчёта ступени}}
      reached: {value: last(shear.displacement), label: {en: Displacement at the end of the step, ru: Деформация в конце ступени}}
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
