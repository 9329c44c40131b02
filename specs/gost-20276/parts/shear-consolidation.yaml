# Consolidation before each shear test (11.4.1 to 11.4.3; section 12 amends the clauses). The procedure defines:
#   stabilization                      a lookup that gives the time for `compression`
#   consolidation_steps.largest_rise   the tabled step of pressure
use: [shear-series, schedule, raw-gauges, common/increments, common/duration]

inputs:
  consolidation:
    label: {en: Consolidation, ru: Предварительное уплотнение}
    aliases: [Уплотнение]
    required: true
    columns:
      test: {type: text, required: true, fill_down: true, label: {en: Test, ru: Номер опыта}, aliases: [Опыт, Номер испытания]}
      pressure:
        symbol: p
        unit: MPa
        range: ">= 0"
        plausible: "<= 5"
        required: true
        fill_down: true
        label: {en: Pressure, ru: Давление}
        aliases: [Normal stress, Нормальное давление]
      time:
        unit: min
        range: ">= 0"
        required: true
        label: {en: Time, ru: Время}
        aliases: [Time under load, Время выдержки, Время от начала ступени]
        otherwise: >-
          if consolidation_by_interval then running_sum(stated(interval), step)
          else if known(elapsed) then elapsed - kept(began, test) else timestamp - (loaded_at otherwise previous(loaded_at))
      timestamp: {type: clock, label: {en: Clock time, ru: Время суток}, aliases: [Clock, Часы, Время отсчёта, Дата и время]}
      day: {type: date, fill_down: true, label: {en: Date, ru: Дата}}
      settlement:
        symbol: S
        unit: mm
        plausible: "[-20, 200]"
        required: true
        measured: {by: test}
        label: {en: Settlement, ru: Осадка}
        aliases: [Compression, Деформация сжатия]
        tolerance: 0.05
        otherwise: >-
          if consolidation_by_increment and not known(gauge_1) then running_sum(or_unmoved(stated(increment), pressure), test)
          else mean(net_1, net_2)
      gauge_1: {unit: mm, measured: true, label: {en: Gauge 1, ru: Прогибомер 1}, otherwise: abs(dial_1 - zero_1)}
      gauge_2: {unit: mm, measured: true, label: {en: Gauge 2, ru: Прогибомер 2}, otherwise: abs(dial_2 - zero_2)}
      dial_1: {unit: mm, label: {en: Dial 1, ru: Индикатор 1}, aliases: [Отсчёт 1]}
      dial_2: {unit: mm, label: {en: Dial 2, ru: Индикатор 2}, aliases: [Отсчёт 2]}
      zero_1: {unit: mm, fill_down: true, label: {en: Zero reading 1, ru: Начальный отсчёт 1}}
      zero_2: {unit: mm, fill_down: true, label: {en: Zero reading 2, ru: Начальный отсчёт 2}}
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
        otherwise: increment_like(stated(increment), change(settlement, test), settlement - kept(moved_from, test))

values:
  consolidation_by_interval:
    label: {en: The time of consolidation is written as intervals, ru: Время уплотнения записано интервалами}
    value: timed_by_intervals(stated(consolidation.interval), consolidation.timestamp, consolidation.pressure)
  consolidation_by_increment:
    label: {en: The settlement is written as increments, ru: Осадка записана приращениями}
    value: any(known(stated(consolidation.increment)))
  cohesive:
    label: {en: "The soil is clayey, organo-mineral or organic", ru: "Грунт глинистый, органоминеральный или органический"}
    value: soil in [clayey, peaty]
    interpretation:
      en: Organo-mineral and organic soils are held and read like clayey ones.
      ru: Для органоминеральных и органических грунтов выдержка и отсчёты приняты как для глинистых.
  compression_time:
    label: {en: Stabilization time in compression, ru: Время условной стабилизации сжатия}
    value: stabilization.compression
  least_hold: {value: if cohesive then 30 min else 5 min, label: {en: Least hold of a consolidation step, ru: Наименьшая выдержка ступени уплотнения}}
  # Several rigs may work side by side, so only the longest test counts.
  least_duration:
    label: {en: Duration of the longest test, ru: Продолжительность самого долгого опыта}
    value: if quick then max(curves.duration) else max(consolidations.lasted)

tables:
  consolidation:
    columns:
      step:
        label: {en: Step to which the reading is assigned, ru: "Ступень, к которой отнесён отсчёт"}
        value: running_sum(if (abs(change(pressure, test)) > max(5 kPa, 2 % * pressure) otherwise true) then 1 else 0)
        interpretation:
          en: A pressure that drifts by up to 5 kPa or 2 % between readings stays on its step, whose pressure is the median.
          ru: Уход давления между отсчётами до 5 кПа или 2 % не начинает новой ступени; давлением ступени считается медиана.
      level:
        label: {en: Pressure to which the reading is assigned, ru: "Давление, к которому отнесён отсчёт"}
        value: find(consolidation_levels.step, consolidation_levels.level, step)
      pressing:
        label: {en: The reading belongs to the loading branch, ru: Отсчёт относится к ветви нагружения}
        value: level > 0 and level == running_max(level, test)
        interpretation:
          en: A row at zero pressure, and unloading, take no part in the rules.
          ru: Строка без давления и разгрузка в проверках не участвуют.
      final:
        label: {en: The step is the last of consolidation, ru: Ступень уплотнения конечная}
        value: level == find(consolidations.test, consolidations.top, test)
      loaded_at:
        label: {en: Moment taken as the start of the step, ru: "Момент, принятый за начало ступени"}
        when: not known(previous(row, step))
        value: if known(change(settlement, test)) and change(settlement, test) != 0 then previous(timestamp) else timestamp
        interpretation:
          en: >-
            With clock times, a pressure is taken as applied at the last reading of the step before; or at the step's own
            first row, if that shows no settlement yet or is the first of the test.
          ru: >-
            При записи по часам давление считается приложенным в момент последнего отсчёта предыдущей ступени либо в
            момент первой строки ступени, если в ней ещё нет осадки или она первая в опыте.
      since: {value: "previous(time, step) otherwise 0", label: {en: Time of the reading before, ru: Время предыдущего отсчёта}}
      gap: {value: time - since, label: {en: Wait since the reading before, ru: Перерыв после предыдущего отсчёта}}
      settled_before:
        label: {en: Settlement at the reading before, ru: Осадка при предыдущем отсчёте}
        value: previous(settlement, test) otherwise 0
      began:
        label: {en: Time elapsed before the step, ru: "Время, прошедшее до начала ступени"}
        when: not known(previous(row, step))
        value: (previous(elapsed, test) where previous(elapsed, test) <= elapsed) otherwise 0
      moved_from:
        label: {en: Settlement reached before the step, ru: "Осадка, достигнутая до начала ступени"}
        value: settled_before where not known(previous(row, step))
      opening:
        label: {en: The row holds the zero readings, ru: В строке записаны нулевые отсчёты}
        value: opens(not known(previous(row, test)) and pressure == 0, stated(settlement))
      net_1:
        label: {en: Travel of gauge 1 from its zero, ru: Ход прогибомера 1 от его нуля}
        value: shifted(gauge_1, origin(stated(gauge_1), zero_1, opening, test))
      net_2:
        label: {en: Travel of gauge 2 from its zero, ru: Ход прогибомера 2 от его нуля}
        value: shifted(gauge_2, origin(stated(gauge_2), zero_2, opening, test))
      mean_reading:
        label: {en: Mean reading, ru: Среднее показание}
        unit: mm
        value: if known(stated(gauge_1)) then mean(gauge_1, gauge_2) else mean(dial_1, dial_2)
      longest_gap:
        label: {en: Longest wait allowed between readings, ru: Наибольший допустимый перерыв между отсчётами}
        value: if final then scheduled_gap(since) else (10 min where cohesive)

  consolidation_levels:
    label: {en: Pressures of the consolidation steps, ru: Давления ступеней уплотнения}
    from: consolidation
    runs_of: [step]
    columns:
      level: {value: median(consolidation.pressure), label: {en: Median pressure of the step, ru: Медиана давления на ступени}}

  consolidations:
    label: {en: Consolidation test by test, ru: Уплотнение по опытам}
    from: consolidation
    group_by: [test]
    columns:
      top:
        label: {en: Highest consolidation pressure, ru: Наибольшее давление уплотнения}
        value: max(consolidation.level)
      lasted: {value: sum(consolidation.gap), label: {en: Duration of consolidation, ru: Продолжительность уплотнения}}

  consolidation_steps:
    label: {en: Consolidation steps, ru: Ступени уплотнения}
    from: consolidation
    where: pressing
    runs_of: [test, step, final]
    columns:
      pressure: {value: median(consolidation.pressure), unit: MPa, label: {en: Pressure, ru: Давление}}
      start: {value: "previous(pressure, test) otherwise 0", label: {en: Pressure of the step before, ru: Давление предыдущей ступени}}
      readings_taken: {value: count(consolidation), label: {en: Number of readings on the step, ru: Число отсчётов на ступени}}
      held: {value: last(consolidation.time), label: {en: Held for, ru: Время выдержки}}
      reached: {value: last(consolidation.settlement), label: {en: Settlement, ru: Осадка}}
      earlier:
        label: {en: Reading one stabilization time earlier, ru: Отсчёт за время стабилизации до последнего}
        when: final and held >= compression_time
        value: >-
          interpolate(consolidation.time, consolidation.settlement, held - compression_time,
          0, first(consolidation.settled_before))
        interpretation:
          en: >-
            The reading one stabilization time before the last is interpolated in time. Before a step's first
            reading stands the last one of the step before.
          ru: >-
            Отсчёт за время стабилизации до последнего находится интерполяцией по времени. Перед первым отсчётом
            ступени стоит последний отсчёт предыдущей.
      creep: {value: reached - earlier, label: {en: Growth over the stabilization time, ru: Прирост за время стабилизации}}
    show: [test, pressure, held, reached, creep]

  strengths:
    columns:
      consolidated_at:
        label: {en: Consolidated at, ru: Давление уплотнения}
        when: not quick
        value: find(consolidations.test, consolidations.top, test)
        provided: known(find(consolidations.test, consolidations.row, test)) or not known(count(consolidations))
        cause: {en: "Test {test} has no consolidation readings.", ru: "Для опыта {test} нет отсчётов уплотнения."}

rules:
  consolidated-at-test-stress:
    clause: "11.4.1"
    severity: warning
    title: {en: Each test is consolidated at its own normal stress, ru: "Грунт уплотнён тем же давлением, при котором срезан"}
    each: strengths
    when: not quick
    require: within(consolidated_at, normal_stress, 5 % * normal_stress)
    message:
      en: Test {test} was consolidated at {consolidated_at} but sheared at {normal_stress}; the two must agree within 5 %.
      ru: В опыте {test} грунт уплотнён при {consolidated_at}, а срезан при {normal_stress}; допускается расхождение 5 %.
    interpretation: {en: The two may differ by 5 %., ru: Давления могут различаться на 5 %.}

  consolidation-step-size:
    clause: "11.4.1"
    severity: warning
    title: {en: Consolidation steps are no larger than the table's, ru: Ступени уплотнения не больше табличных}
    each: consolidation_steps
    when: not quick
    require: pressure - start <= 1.05 * largest_rise
    message:
      en: In test {test} the step up to {pressure} is {pressure - start}; the table sets {largest_rise}.
      ru: В опыте {test} ступень до {pressure} равна {pressure - start}; таблица задаёт {largest_rise}.
    point: [pressure]
    interpretation:
      en: A step may be smaller than the table's, or 5 % larger.
      ru: Ступень может быть меньше табличной или больше неё на 5 %.

  consolidation-times-in-order:
    ours: consistency
    title: {en: Times run forward within each consolidation step, ru: Время в пределах ступени уплотнения не убывает}
    each: consolidation
    when: not quick and pressing
    require: gap >= 0
    message:
      en: In test {test} at {pressure} the time goes back from {since} to {time}, so stabilization cannot be judged.
      ru: В опыте {test} при {pressure} время убывает с {since} до {time}, поэтому оценить стабилизацию нельзя.

  consolidation-step-held:
    clause: "11.4.2"
    title:
      en: Each consolidation step is held for 5 min, or 30 min in clayey soil
      ru: Каждая ступень уплотнения выдержана 5 мин, в глинистом грунте — 30 мин
    each: consolidation_steps
    when: not quick
    require: held >= least_hold
    follows_from: [consolidation-times-in-order]
    message:
      en: In test {test} the step at {pressure} was held for {held}; at least {least_hold} is needed.
      ru: В опыте {test} ступень {pressure} выдержана {held}; нужно не менее {least_hold}.
    point: [held]

  last-step-held:
    clause: "11.4.2"
    title:
      en: The last consolidation step is held for the stabilization time
      ru: Конечная ступень уплотнения выдержана не менее времени стабилизации
    each: consolidation_steps
    when: not quick and final
    require: held >= compression_time
    message:
      en: In test {test} the last step, {pressure}, was held for {held}; stabilization is judged over {compression_time}.
      ru: В опыте {test} конечная ступень {pressure} выдержана {held}, а стабилизацию оценивают за {compression_time}.
    help:
      en: Submit the missing readings if they were taken. Otherwise repeat this test with longer consolidation.
      ru: Если отсчёты снимали дольше, представьте их. Иначе повторите опыт с более долгим уплотнением.
    point: [held]

  last-step-stabilized:
    clause: "11.4.2"
    title: {en: The last consolidation step stabilizes, ru: Конечная ступень уплотнения выдержана до условной стабилизации}
    each: consolidation_steps
    when: not quick
    require: creep <= 0.1 mm
    follows_from: [consolidation-times-in-order, last-step-held]
    message:
      en: In test {test} at {pressure} the soil still settled {creep} in the last {compression_time}; the limit is 0.1 mm.
      ru: В опыте {test} при {pressure} осадка за последние {compression_time} составила {creep}; допускается 0,1 мм.
    help:
      en: Submit the missing readings if they were taken. Otherwise repeat this test with longer consolidation.
      ru: Если отсчёты снимали дольше, представьте их. Иначе повторите опыт с более долгим уплотнением.
    point:
      reached: {en: last reading, ru: последний отсчёт}
      earlier: {en: "{compression_time} earlier", ru: "на {compression_time} раньше"}

  consolidation-schedule:
    clause: "11.4.3"
    severity: warning
    title: {en: Consolidation readings follow the schedule, ru: Отсчёты при уплотнении сняты с заданной периодичностью}
    each: consolidation
    when: not quick and pressing
    require: gap <= 1.1 * longest_gap
    follows_from: [consolidation-times-in-order]
    message:
      en: In test {test} at {pressure} no reading was taken between {since} and {time}; one is due every {longest_gap}.
      ru: В опыте {test} при {pressure} нет отсчётов между {since} и {time}; их снимают через каждые {longest_gap}.
    point: [since, time]
    interpretation:
      en: A gap is judged by the schedule at its start, with 10 % grace.
      ru: Перерыв сравнивается с интервалом, заданным на момент его начала, с допуском 10 %.

  read-at-both-ends:
    clause: "11.4.3"
    severity: warning
    title:
      en: In sand and coarse soil, earlier steps are read at both ends
      ru: В песках и крупнообломочных грунтах отсчёты сняты в начале и в конце промежуточных ступеней
    each: consolidation_steps
    when: not quick and not cohesive and not final
    require: readings_taken >= 2
    message:
      en: In test {test} the step at {pressure} has one reading; one is due at its start and one at its end.
      ru: В опыте {test} на ступени {pressure} один отсчёт; их снимают в начале и в конце ступени.
    point: [held]

charts:
  settlement-by-pressure:
    title: {en: Consolidation before shear, ru: Осадка при предварительном уплотнении}
    x: {label: {en: Pressure, ru: Давление}, unit: MPa}
    y: {label: {en: Settlement, ru: Осадка}, unit: mm, down: true}
    plots:
      - {x: consolidation_steps.pressure, y: consolidation_steps.reached, split_by: consolidation_steps.test}
