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
      line: row
      first_line: find(readings.probe, readings.line, probe)
      own_zero: >-
        of_first(readings.dial, probe)
        where not known(zero_reading) and known(of_first(readings.dial, probe)) and of_first(readings.pressure, probe) == 0
      written_time: stated(time)
      written_interval: stated(interval)
      written_increment: stated(increment)
  by_probe:
    from: readings
    sort_by: first_line
    columns:
      own_applied: >-
        pressure where not wavers(pressure, previous(pressure, probe), known(change(written_time)), change(written_time) > 0)
      own_level: own_applied otherwise previous(own_applied)
      own_step: run_number(probe, own_level)
      own_time_before: {when: "not known(previous(row, own_step))", value: "previous(written_time, probe)"}
      own_origin: own_time_before otherwise previous(own_time_before, own_step) otherwise 0
      own_since: previous(step_time, own_step) otherwise 0
      own_start:
        when: not known(previous(row, own_step))
        value: if known(change(movement, probe)) and change(movement, probe) != 0 then previous(timestamp) else timestamp
      own_loaded_at: own_start otherwise previous(own_start)
      step_began:
        when: not known(previous(row, own_step))
        value: (previous(elapsed, probe) where previous(elapsed, probe) <= elapsed) otherwise 0
      own_began: step_began otherwise previous(step_began)
      own_time: running_sum(written_interval, own_step)
      own_interval: interval_by(change(written_time, own_step), change(elapsed, own_step), change(timestamp, own_step))
      step_from: {when: "not known(previous(row, own_step))", value: "previous(movement, probe) otherwise 0"}
      own_increment: increment_like(written_increment, change(movement, probe), movement - (step_from otherwise previous(step_from)))
      own_movement: running_sum(or_unmoved(written_increment, pressure), probe)
  peaks:
    from: by_probe
    group_by: [probe]
    columns:
      peak_step: at_max(by_probe.pressure, by_probe.own_step)
  probes:
    label: {en: Probes, ru: Прессиометры}
    from: points
    group_by: [probe]
    columns:
      found_from:
        value: first(points.run_start)
        provided: any(points.steady)
        cause: &no_linear_part
          en: The curve of probe {probe} is flat, falls or has a single point, so no linear part was found.
          ru: "У прессиометра {probe} линейный участок не найден: график горизонтален, убывает или состоит из одной точки."
      found_to: {value: last(points.pressure where points.steady), provided: any(points.steady), cause: *no_linear_part}
      own_from: laid_out(layout.linear_from, probe)
      own_to: laid_out(layout.linear_to, probe)
      fit_from:
        label: {en: Start of the linear part, ru: Начало линейного участка}
        value: own_from otherwise assume(linear_from, found_from)
      fit_to:
        label: {en: End of the linear part, ru: Конец линейного участка}
        value: own_to otherwise assume(linear_to, found_to)
      fit_start: first(points.pressure where points.in_fit)
      fit_points: {value: count(points where points.in_fit), label: {en: Points in the fit, ru: Точек в осреднении}}
      highest_pressure: max(points.pressure)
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
      fit_intercept: intercept(points.soil_pressure, points.soil_displacement where points.in_fit)
      compliance:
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
      curve: run_number(probe)
      stated_from: laid_out(layout.linear_from, probe) otherwise linear_from
      stated_to: laid_out(layout.linear_to, probe) otherwise linear_to
      fit_from: of_probe(probes.fit_from, probe)
      fit_to: of_probe(probes.fit_to, probe)
      fit_start: of_probe(probes.fit_start, probe)
      fitted: of_probe(probes.fit_intercept, probe) + of_probe(probes.fit_slope, probe) * soil_pressure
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
      help: {en: "This is probe {probe}.", ru: "Это прессиометр {probe}."}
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
      help: {en: "This is probe {probe}.", ru: "Это прессиометр {probe}."}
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
