# Several probes in one journal: the steps and the linear part are worked out for each on its own.
# The readings may go probe by probe, or take all the probes in turn at each time. The procedure defines `layout`.
use: [pressuremeter, pressuremeter-contact]

remove: [charts.displacement-by-time, rules.pressure-steady, rules.dial-matches-displacement]

functions:
  # What the layout gives for this probe, if anything. An entry that names no probe may be this one's, so it leaves it unknown.
  laid_out:
    of: [column, probe]
    value: >-
      find(layout.probe, column, probe) where known(find(layout.probe, column, probe))
      or known(count(layout)) and any(known(column) and not known(layout.probe))
  of_reading: {of: [column, line], value: "find(by_probe.line, column, line)"}
  of_first: {of: [column, probe], value: "find(readings.probe, column, probe)"}
  of_probe: {of: [column, probe], value: "find(probes.probe, column, probe)"}

tables:
  readings:
    columns:
      line: {value: row, label: {en: Place of the row in the journal, ru: Положение строки в журнале}}
      first_line: {value: "find(readings.probe, readings.line, probe)", label: {en: First row of this probe, ru: Первая строка этого прессиометра}}
      own_zero:
        label: {en: Unloaded reading of this probe, ru: Отсчёт этого прессиометра без нагрузки}
        value: >-
          of_first(readings.dial, probe)
          where not known(zero_reading) and known(of_first(readings.dial, probe)) and of_first(readings.pressure, probe) == 0
      written_time: {value: stated(time), label: {en: Time as the journal writes it, ru: Время по записи в журнале}}
      written_interval: {value: stated(interval), label: {en: Interval as the journal writes it, ru: Интервал по записи в журнале}}
      written_increment: {value: stated(increment), label: {en: Increment as the journal writes it, ru: Приращение по записи в журнале}}
  by_probe:
    label: {en: Readings probe by probe, ru: Отсчёты по прессиометрам}
    from: readings
    sort_by: first_line
    columns:
      own_applied:
        label: {en: Pressure that opens the probe's step, ru: "Давление, с которого начата ступень прессиометра"}
        value: >-
          pressure where not wavers(pressure, previous(pressure, probe), known(change(written_time)), change(written_time) > 0)
      own_level: {value: own_applied otherwise previous(own_applied), label: {en: Pressure of the probe's step, ru: Давление ступени прессиометра}}
      own_step: {value: "run_number(probe, own_level)", label: {en: Number of the probe's step, ru: Номер ступени прессиометра}}
      own_time_before:
        label: {en: Last time on the probe's step before, ru: Последнее время на предыдущей ступени прессиометра}
        when: not known(previous(row, own_step))
        value: previous(written_time, probe)
      own_origin:
        label: {en: Time from which the probe's step counts, ru: "Время, от которого отсчитана ступень прессиометра"}
        value: own_time_before otherwise previous(own_time_before, own_step) otherwise 0
      own_since:
        label: {en: Time of the probe's reading before, ru: Время предыдущего отсчёта прессиометра}
        value: previous(step_time, own_step) otherwise 0
      own_start:
        label: {en: "Start of the step, in its first row", ru: Момент начала ступени в её первой строке}
        when: not known(previous(row, own_step))
        value: if known(change(movement, probe)) and change(movement, probe) != 0 then previous(timestamp) else timestamp
      own_loaded_at: {value: own_start otherwise previous(own_start), label: {en: Start of the probe's step, ru: Момент начала ступени прессиометра}}
      step_began:
        label: {en: "Time elapsed before the step, in its first row", ru: Время до начала ступени в её первой строке}
        when: not known(previous(row, own_step))
        value: (previous(elapsed, probe) where previous(elapsed, probe) <= elapsed) otherwise 0
      own_began:
        label: {en: Time elapsed before the probe's step, ru: Время до начала ступени прессиометра}
        value: step_began otherwise previous(step_began)
      own_time:
        label: {en: Sum of the intervals on the probe's step, ru: Сумма интервалов на ступени прессиометра}
        value: running_sum(written_interval, own_step)
      own_interval:
        label: {en: Interval between the probe's readings, ru: Интервал между отсчётами прессиометра}
        value: interval_by(change(written_time, own_step), change(elapsed, own_step), change(timestamp, own_step))
      step_from:
        label: {en: Displacement of the probe before the step, ru: Перемещение прессиометра до начала ступени}
        when: not known(previous(row, own_step))
        value: previous(movement, probe) otherwise 0
      own_increment:
        label: {en: Increment of the probe's displacement, ru: Приращение перемещения прессиометра}
        value: increment_like(written_increment, change(movement, probe), movement - (step_from otherwise previous(step_from)))
      own_movement:
        label: {en: Sum of the probe's increments, ru: Сумма приращений прессиометра}
        value: running_sum(or_unmoved(written_increment, pressure), probe)
  peaks:
    label: {en: Highest steps of the probes, ru: Наибольшие ступени прессиометров}
    from: by_probe
    group_by: [probe]
    columns:
      peak_step:
        label: {en: Step of the highest pressure, ru: Ступень с наибольшим давлением}
        value: at_max(by_probe.pressure, by_probe.own_step)
  probes:
    label: {en: Probes, ru: Прессиометры}
    from: points
    group_by: [probe]
    columns:
      found_from:
        label: {en: Start of the linear part as found, ru: Найденное начало линейного участка}
        value: first(points.run_start)
        provided: any(points.steady)
        cause: &no_linear_part
          en: The curve of probe {probe} is flat, falls or has a single point, so no linear part was found.
          ru: "У прессиометра {probe} линейный участок не найден: график горизонтален, убывает или состоит из одной точки."
      found_to:
        label: {en: End of the linear part as found, ru: Найденный конец линейного участка}
        value: last(points.pressure where points.steady)
        provided: any(points.steady)
        cause: *no_linear_part
      own_from:
        label: {en: Start of the linear part stated for the probe, ru: Заданное для прессиометра начало линейного участка}
        value: laid_out(layout.linear_from, probe)
      own_to:
        label: {en: End of the linear part stated for the probe, ru: Заданный для прессиометра конец линейного участка}
        value: laid_out(layout.linear_to, probe)
      fit_from:
        symbol: p_0
        label: {en: Start of the linear part, ru: Начало линейного участка}
        value: own_from otherwise assume(linear_from, found_from)
      fit_to:
        symbol: p_n
        label: {en: End of the linear part, ru: Конец линейного участка}
        value: own_to otherwise assume(linear_to, found_to)
      fit_start:
        label: {en: Pressure at the fit's first point, ru: Давление в первой точке осреднения}
        value: first(points.pressure where points.in_fit)
      fit_points: {value: count(points where points.in_fit), label: {en: Points in the fit, ru: Точек в осреднении}}
      highest_pressure: {value: max(points.pressure), label: {en: Highest pressure of the probe, ru: Наибольшее давление прессиометра}}
      distinct_points:
        label: {en: Distinct pressures in the fit, ru: Число различных давлений в осреднении}
        value: distinct_pressures(points.soil_pressure where points.in_fit)
      fit_slope:
        label: {en: Slope of displacement on pressure, ru: Наклон осредняющей прямой}
        unit: mm/MPa
        value: slope(points.soil_pressure, points.soil_displacement where points.in_fit)
        provided: distinct_points >= 3
        cause:
          en: The linear part of probe {probe} has fewer than three points.
          ru: На линейном участке прессиометра {probe} меньше трёх точек.
      fit_intercept:
        label: {en: Intercept of the fitted line, ru: Начальная ордината осредняющей прямой}
        value: intercept(points.soil_pressure, points.soil_displacement where points.in_fit)
      compliance:
        symbol: Δu/Δp
        label: {en: Displacement per unit of pressure, ru: Перемещение на единицу давления}
        unit: mm/MPa
        value: fit_slope
        provided: fit_slope > 0
        cause:
          en: The displacement of probe {probe} does not grow with the pressure.
          ru: Перемещение у прессиометра {probe} не растёт с давлением.
    show: [probe, fit_from, fit_to, fit_points]
  points:
    columns:
      curve: {value: run_number(probe), label: {en: Number of the curve, ru: Номер кривой}}
      stated_from:
        label: {en: Stated start of the linear part, ru: Заданное начало линейного участка}
        value: laid_out(layout.linear_from, probe) otherwise linear_from
      stated_to:
        label: {en: Stated end of the linear part, ru: Заданный конец линейного участка}
        value: laid_out(layout.linear_to, probe) otherwise linear_to
      fit_from: {value: "of_probe(probes.fit_from, probe)", label: {en: Start of the probe's fit, ru: Начало осреднения для прессиометра}}
      fit_to: {value: "of_probe(probes.fit_to, probe)", label: {en: End of the probe's fit, ru: Конец осреднения для прессиометра}}
      fit_start:
        label: {en: Pressure at the first point of the probe's fit, ru: Давление в первой точке осреднения для прессиометра}
        value: of_probe(probes.fit_start, probe)
      fitted:
        label: {en: Displacement on the fitted line, ru: Перемещение по осредняющей прямой}
        value: of_probe(probes.fit_intercept, probe) + of_probe(probes.fit_slope, probe) * soil_pressure
    show: [probe]

amend:
  inputs:
    zero_reading: {otherwise: null}
    readings:
      columns:
        probe:
          type: text
          required: true
          fill_down: true
          label: {en: Probe, ru: Прессиометр}
          aliases: [Номер прессиометра, Зонд]
        time:
          otherwise: if by_interval then summed_time else if known(elapsed) then elapsed - began else timestamp - loaded_at
        interval: {otherwise: "of_reading(by_probe.own_interval, line) otherwise none"}
        increment: {otherwise: "of_reading(by_probe.own_increment, line) otherwise none"}
        displacement:
          measured: {by: probe}
          otherwise: >-
            if by_increment and not known(dial) then summed_movement
            else travel(dial, laid_out(layout.zero_reading, probe) otherwise own_zero otherwise zero_reading)
  values:
    runs_through: {value: "never_restarts(by_probe.written_time, by_probe.own_time_before, max(by_probe.own_step))"}
  tables:
    readings:
      columns:
        step_time: "if runs_through then time - of_reading(by_probe.own_origin, line) else time"
        level: "of_reading(by_probe.own_level, line)" # Probes read in turn share a step's number, but not its pressure.
        step: "of_reading(by_probe.own_step, line)"
        began: {when: null, value: "of_reading(by_probe.own_began, line)"}
        summed_time: "of_reading(by_probe.own_time, line)"
        summed_movement: "of_reading(by_probe.own_movement, line)"
        since: "of_reading(by_probe.own_since, line)"
        loaded_at: {when: null, value: "of_reading(by_probe.own_loaded_at, line)"}
        loading: {value: "pressure > 0 and step <= find(peaks.probe, peaks.peak_step, probe)"}
    gauge_rows:
      from: by_probe
      columns: {gauge_series: first_line}
    all_steps:
      from: by_probe
      runs_of: [probe, step, level, loading]
      columns:
        own_series: first(readings.first_line)
        earlier:
          value: interpolate(readings.step_time, readings.movement, held - stabilization_time, 0, previous(reached, probe) otherwise 0)
    steps:
      show: [probe, pressure, held, reached, creep]
  rules:
    times-in-order: &names_probe
      help: {en: "This is probe {probe}.", ru: "Замечание относится к прессиометру {probe}."}
    readings-grow: *names_probe
    gauge-not-knocked: *names_probe
    within-gauge-range: *names_probe
    last-step-stands: *names_probe
    step-held: *names_probe
    step-stabilized:
      message:
        en: At {pressure} probe {probe} still moved {creep} in the last {stabilization_time}; the limit is {creep_limit}.
        ru: При {pressure} перемещение у прессиометра {probe} за последние {stabilization_time} — {creep}; допускается {creep_limit}.
    reading-schedule: *names_probe
    pressure-rises: *names_probe
    step-size: *names_probe
    contact-steps: *names_probe
    enough-points:
      each: probes
      message:
        en: >-
          For probe {probe} the number of distinct pressures from {fit_from} to {fit_to} is {distinct_points}; at least 3
          are needed.
        ru: У прессиометра {probe} число разных давлений от {fit_from} до {fit_to} — {distinct_points}; нужно не менее 3.
    linear-part-on-curve: &each_probe
      each: probes
      help: {en: "This is probe {probe}.", ru: "Замечание относится к прессиометру {probe}."}
    linear-part-straight: *each_probe
    fit-after-contact: *each_probe

rules:
  loaded-once:
    ours: plausibility
    title: {en: Each probe's readings hold one loading, ru: В отсчётах каждого прессиометра одно нагружение}
    each: all_steps
    when: not loading
    require: pressure <= previous(pressure, probe)
    message:
      en: After unloading, probe {probe} is loaded again to {pressure}. These readings are not used; they may be another probe's.
      ru: После разгрузки прессиометр {probe} вновь нагружен до {pressure}. Эти отсчёты не учтены; возможно, не указан номер другого.

charts:
  displacement-by-pressure:
    title: {en: Displacement against pressure for each probe, ru: Зависимость перемещения от давления по прессиометрам}
    x: {label: {en: Pressure, ru: Давление}, unit: MPa}
    y: {label: {en: Displacement, ru: Перемещение}, unit: mm, down: true}
    plots:
      - {x: points.soil_pressure, y: points.soil_displacement, split_by: points.probe}
      - {draw: line, x: points.soil_pressure, y: points.fitted where points.in_fit, split_by: points.probe}
      - draw: points
        x: points.soil_pressure
        y: points.soil_displacement where points.in_fit
        label: {en: Points in the fit, ru: Точки осреднения}
