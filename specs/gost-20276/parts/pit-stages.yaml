# Readings from one or two pits, before and after soaking. A stage is a run of one pit, pressure and soaking state.
# `steps` keeps to pit 1 at natural moisture, so the rules and the fit of an ordinary plate apply to it unchanged.
# The procedure defines `scheme` and `soaked_time`.
use: [plate]

remove: [rules.last-step-stands]

amend:
  inputs:
    readings:
      columns:
        pit:
          type: integer
          range: "[1, 2]"
          required: true
          fill_down: true
          label: {en: Pit, ru: Шурф}
          aliases: [Pit number, Номер шурфа]
          otherwise: 1 where scheme == one_curve
        soaked:
          type: flag
          required: true
          fill_down: true
          label: {en: Soaked, ru: Замачивание}
          aliases: [Soaking, Замочен, С замачиванием]
        settlement: {measured: {by: pit}}
        gauge_1: {otherwise: "travel(dial_1, if pit == 1 then zero_1 else unloaded_in(2, readings.dial_1))"}
        gauge_2: {otherwise: "travel(dial_2, if pit == 1 then zero_2 else unloaded_in(2, readings.dial_2))"}
        gauge_3: {otherwise: "travel(dial_3, if pit == 1 then zero_3 else unloaded_in(2, readings.dial_3))"}
        control: {otherwise: "travel(dial_control, if pit == 1 then zero_control else unloaded_in(2, readings.dial_control))"}
  functions:
    unloaded: {value: "unloaded_in(1, dial)"}
  values:
    dial_direction:
      value: >-
        direction_of(readings.dial_1 - zero_1 where readings.pit == 1, readings.dial_2 - zero_2 where readings.pit == 1,
        readings.dial_3 - zero_3 where readings.pit == 1)
  tables:
    readings:
      columns:
        series: pit
        runs_on: change(stated(time)) > 0 or known(soaked) and known(previous(soaked)) and soaked != previous(soaked)
        step: run_number(pit, level, soaked)
        loading: {value: "pressure > 0 and (level == peak or running_max(level, pit) < peak)"}
        loaded_at: {value: "if known(change(movement, pit)) and change(movement, pit) != 0 then previous(timestamp) else timestamp"}
    all_steps:
      runs_of: [step, pit, level, soaked, loading]
      columns:
        earlier:
          when: held >= window
          value: interpolate(readings.step_time, readings.movement, held - window, 0, previous(reached, pit) otherwise 0)
    steps:
      label: {en: Load steps at natural moisture, ru: Ступени при природной влажности}
      where: loading and pit == 1 and not soaked
  rules:
    gauge-not-knocked: {when: gauge_wait > 0 and step == previous(step)}

functions:
  unloaded_in: # The zero reading of a dial: the pit's first row, if that carries no load.
    of: [number, dial]
    value: first(dial where readings.pit == number) where first(readings.pressure where readings.pit == number) == 0

values:
  peak_1: {value: max(readings.level where readings.pit == 1), label: {en: Highest pressure in pit 1, ru: Наибольшее давление в шурфе 1}}
  peak_2: {value: max(readings.level where readings.pit == 2), label: {en: Highest pressure in pit 2, ru: Наибольшее давление в шурфе 2}}

tables:
  readings:
    columns:
      peak: {value: if pit == 1 then peak_1 else peak_2, label: {en: Highest pressure in this pit, ru: Наибольшее давление в этом шурфе}}
  all_steps:
    columns:
      window:
        label: {en: Stabilization time for this stage, ru: Время стабилизации для этой ступени}
        value: if pit == 1 and not soaked then stabilization_time else soaked_time
  soakings:
    label: {en: Soaking under load in pit 1, ru: Замачивание под нагрузкой в шурфе 1}
    from: all_steps
    where: loading and pit == 1 and soaked
    show: [pressure, held, reached, creep]
  soaked_steps:
    label: {en: Load steps in pit 2, ru: Ступени в шурфе 2}
    from: all_steps
    where: loading and pit == 2
    show: [pressure, held, reached, creep]
