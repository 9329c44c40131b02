procedure: multistage
title: {en: Multistage triaxial compression of rock, ru: Многостадийное трёхосное испытание скального грунта}
use:
  - specimens
  - rig
  - loading
  - curve
  - envelope
  - {part: envelope, prefix: residual_, label: {en: Residual strength, ru: Остаточная прочность}, mark: {en: r, ru: ост}}

amend:
  inputs:
    loading: {required: true}
    specimens: # A summary of the readings, which is only compared with them.
      columns:
        confining_pressure:
          unit: MPa
          range: ">= 0"
          plausible: "<= 500"
          label: {en: Confining pressure of the specimen, ru: Давление обжатия образца}
        peak_load:
          unit: kN
          range: "> 0"
          plausible: "[1, 20000]"
          label: {en: Peak load of the specimen, ru: Разрушающая нагрузка образца}
    readings:
      required: true
      columns:
        stage: {type: integer, required: true, fill_down: true, label: {en: Stage, ru: Стадия}, aliases: [Ступень, Этап]}
        specimen: {type: text, fill_down: true, label: {en: Specimen, ru: Образец}}
        load: {required: true}
        displacement:
          required: true
          otherwise: if known(stated(axial_strain)) and not known(from_dial) then stated(axial_strain) * height else from_dial
        cell_pressure: {required: true, symbol: "σ_3,i"}
        confining_pressure:
          unit: MPa
          range: ">= 0"
          plausible: "<= 500"
          fill_down: true
          label: {en: Programmed confining pressure, ru: Заданное давление обжатия}
          aliases: [Confining pressure, Давление обжатия]
  values:
    residual_fitted_slope: {when: residual_measured}
    residual_m: {when: residual_measured}
    residual_n: {when: residual_measured}
  rules:
    strain-rate-kept:
      message:
        en: At stage {name} the strain rate is {early_strain_rate}, then {late_strain_rate}; it must be {programmed_strain_rate} ± 10 %.
        ru: >-
          На стадии {name} скорость деформирования {early_strain_rate}, затем {late_strain_rate};
          нужно {programmed_strain_rate} ± 10 %.
    pressure-held:
      message:
        en: At stage {name} the cell pressure strays {drift} from {target}; at most {2 % * target:MPa} is allowed.
        ru: На стадии {name} давление в камере отклоняется от {target} на {drift}; допускается не более {2 % * target:MPa}.
      interpretation:
        en: The pressure is judged from the start of axial loading to the peak, and in the last stage on to the residual point (В.11).
        ru: Давление проверяется от начала осевого нагружения до пика, а на последней стадии — до остаточной точки (В.11).
    strain-rate-in-range:
      message:
        en: At stage {name} the strain rate is {early_strain_rate}, then {late_strain_rate}; it must be 0.5 to 2 % a minute.
        ru: На стадии {name} скорость деформирования {early_strain_rate}, затем {late_strain_rate}; нужно от 0,5 до 2 % в минуту.
    strain-rate-not-lowered:
      message:
        en: At stage {name} the strain rate drops from {early_strain_rate} to {late_strain_rate}; only a frame short of power excuses that.
        ru: >-
          На стадии {name} скорость деформирования снижена с {early_strain_rate} до {late_strain_rate};
          это допускается только при нехватке мощности установки.
    failure-shown:
      when: stage == last_stage # В.7 covers the others.
      message:
        en: The last stage is not recorded past its highest load of {peak}, so the specimen is not shown to fail.
        ru: Запись последней стадии не продолжена за наибольшую нагрузку {peak}, поэтому разрушение образца не подтверждено.
    load-includes-confinement: # The specimen may be unloaded between stages.
      when: row == 1 and all_round_load > 2 % * peak and any(readings.row <= peak_row and readings.cell_pressure >= 0.9 * target)
  results:
    friction_angle: {clause: В.14}
    cohesion: {clause: В.14}
    residual_friction_angle: {clause: В.16}
    residual_cohesion: {clause: В.16}

values:
  specimen_area:
    symbol: S_0
    label: {en: Area of the specimen, ru: Площадь образца}
    value: first(specimens.area)
    provided: count(specimens) == 1 and not (known(first(readings.specimen)) and count_distinct(readings.specimen) > 1)
    cause:
      en: The readings cannot be matched to one specimen.
      ru: Неясно, к какому образцу относятся отсчёты.
  specimen_pressure:
    label: {en: Confining pressure given for the specimen, ru: "Давление обжатия, указанное для образца"}
    value: first(specimens.confining_pressure)
  specimen_peak: {value: first(specimens.peak_load), label: {en: Peak load given for the specimen, ru: "Разрушающая нагрузка, указанная для образца"}}
  last_stage: {value: last(readings.stage), label: {en: Last stage, ru: Последняя стадия}}
  mean_step: {value: mean(records.step) otherwise none, label: {en: Mean step of the confining pressure, ru: Средняя ступень давления обжатия}}

  # After the last peak: the fall to the residual deviator (В.11), then the release of the cell pressure (В.12).
  last_peak_row: {value: last(records.peak_row), label: {en: Row of the last peak, ru: Строка последнего пика}}
  residual_row:
    label: {en: Row of the residual point, ru: Строка остаточной точки}
    clause: В.12
    value: >-
      last(readings.row where readings.row == last_peak_row
      or readings.row > last_peak_row and readings.cell_pressure >= 0.98 * last(records.target))
    interpretation:
      en: The release of the cell pressure belongs to the last stage. It starts where the pressure drops for good by more than 2 %.
      ru: Снижение давления в камере относится к последней стадии. Оно начинается там, где давление окончательно падает более чем на 2 %.
  residual_displacement:
    label: {en: Displacement at the residual point, ru: Перемещение в остаточной точке}
    value: first(readings.displacement where readings.row == residual_row)
  tail_from:
    label: {en: Displacement at which the last quarter begins, ru: Перемещение в начале последней четверти}
    value: residual_displacement - (residual_displacement - last(records.at_peak)) / 4
  steady_within:
    label: {en: Variation allowed in a steady deviator, ru: Допустимое колебание установившегося девиатора}
    value: 2 % * last(records.peak_stress)
    unit: MPa
  steady:
    label: {en: The deviator is steady, ru: Девиатор установился}
    value: residual_row - last_peak_row >= 3 and max(tail.deviator) - min(tail.deviator) <= steady_within
  residual_measured: {value: steady and residual_pressures >= 3, label: {en: The residual strength is measured, ru: Остаточная прочность измерена}}

tables:
  readings:
    columns:
      record: stage
      area: specimen_area
      height:
        label: {en: Size along the axis of this row's specimen, ru: Осевой размер образца этой строки}
        symbol: h_0
        value: first(specimens.height)
      all_round: cell_pressure
      from_dial: {value: abs(dial - first(specimens.zero_reading)), label: {en: Travel of the dial from its zero, ru: Ход индикатора от его нуля}}
      stress: {value: load / area, unit: MPa, label: {en: Load over the section, ru: "Нагрузка, отнесённая к сечению"}, symbol: σ_1}
      strain:
        label: {en: Shortening over the initial size, ru: "Укорочение, отнесённое к начальному размеру"}
        symbol: ε_1
        value: displacement / height
      deviator: {value: stress - cell_pressure, label: {en: Excess over the confinement, ru: Превышение над обжатием}, symbol: q}
      raising: {value: change(cell_pressure) > 0 otherwise true, label: {en: The confinement is still being raised, ru: Обжатие ещё повышают}}
      moving_on:
        label: {en: Loading goes on after this row, ru: После этой строки нагружение продолжается}
        value: >-
          next(strain) - strain > 0.1 %/min * (next(time) - time) or next(deviator) - deviator > 2 % * stress otherwise false

  records:
    label: {en: Records of the stages, ru: Записи стадий}
    from: readings
    runs_of: [stage]
    columns:
      name: stage
      programmed:
        label: {en: Programmed confining pressure, ru: Заданное давление обжатия}
        value: at_max(readings.load, readings.confining_pressure)
      target:
        symbol: σ_3
        label: {en: Confining pressure, ru: Давление обжатия}
        value: assume(programmed, at_max(readings.load, readings.cell_pressure))
        unit: MPa
      # The cell pressure is still being raised in a stage's first rows.
      start:
        label: {en: Row at which axial loading begins, ru: Строка начала осевого нагружения}
        value: >-
          first(readings.row where readings.row == peak_row
          or beyond(readings.stress, target) and (row == 1 or not readings.raising or readings.cell_pressure >= 0.98 * target))
      rate_from:
        label: {en: Row from which the rate counts, ru: "Строка, с которой считается скорость"}
        clause: "7.4"
        value: first(readings.row where start <= readings.row < peak_row and readings.moving_on) otherwise start
        interpretation:
          en: >-
            A rest or an unloading at the start of a stage is no part of its rate. It lasts while the strain grows by at most
            0.1 % a minute, and the deviator by at most 2 % of σ1 between readings.
          ru: >-
            Выдержка или разгрузка в начале стадии в скорость не входит. Она длится, пока деформация растёт не быстрее 0,1 % в
            минуту, а девиатор — не более чем на 2 % от σ1 между отсчётами.
      held_to:
        label: {en: Row up to which the pressure is held, ru: "Строка, до которой поддерживают давление"}
        value: if row == count(records) then residual_row else peak_row
      step: {value: change(target), label: {en: Step of the confining pressure, ru: Ступень давления обжатия}, symbol: Δσ_3}
      peak_stress:
        symbol: σ_1f
        value: peak / specimen_area
        clause: "8.1"
        unit: MPa
        round: 0.1
        relative_tolerance: 2 %
        label: {en: Peak stress σ1, ru: Напряжение при разрушении σ1}

  stages:
    label: {en: Stages, ru: Стадии}
    from: records
    columns:
      deviator:
        symbol: q_f
        value: peak_stress - target
        clause: В.13
        unit: MPa
        round: 0.1
        relative_tolerance: 2 %
        label: {en: Peak deviator, ru: Разрушающий девиатор}
      confining_pressure: {value: target, label: {en: Confining pressure, ru: Давление обжатия}}
      peak_load: {value: peak, label: {en: Peak load, ru: Разрушающая нагрузка}}
    show: [stage, confining_pressure, peak_load, peak_stress, deviator]

  tail:
    label: {en: Last readings before the residual point, ru: Последние отсчёты перед остаточной точкой}
    from: readings
    where: last_peak_row < row <= residual_row and (displacement >= tail_from or row > residual_row - 3)

  circles:
    label: {en: Mohr circles, ru: Круги Мора}
    from: records
    columns: {sigma_3: target, sigma_1: peak_stress, peak_load: peak}

  residual_circles:
    label: {en: Mohr circles of the residual strength, ru: Круги Мора для остаточной прочности}
    clause: В.16
    from: readings
    where: row >= residual_row and deviator > 0
    columns:
      sigma_3: cell_pressure
      sigma_1: stress
      sigma_3_fall: {value: -change(cell_pressure), unit: MPa, label: {en: Fall of σ3, ru: Снижение σ3}}
      sigma_1_fall: {value: -change(stress), unit: MPa, label: {en: Fall of σ1, ru: Снижение σ1}}
    interpretation:
      en: >-
        One steady point cannot give both φ and c, so they are fitted to it and to the readings taken as the cell pressure is
        released, while a deviator remains.
      ru: >-
        По одной установившейся точке нельзя найти и φ, и c, поэтому они вычисляются по ней и по отсчётам при снижении давления
        в камере, пока сохраняется девиатор.

rules:
  one-specimen:
    clause: В.3
    title: {en: The test is made on one specimen, ru: Испытание проведено на одном образце}
    require: count(specimens) == 1
    message:
      en: "Specimens in the journal: {count(specimens)}; a multistage test has one."
      ru: "Образцов в журнале: {count(specimens)}; многостадийное испытание проводят на одном."
    point: [last(specimens.diameter)]

  strain-controlled:
    clause: В.5
    title: {en: The specimen is loaded at a set strain rate, ru: Образец нагружают с заданной скоростью деформирования}
    require: loading == strain_rate
    message:
      en: The specimen was loaded {loading}; a multistage test allows only a set strain rate.
      ru: Образец нагружали {loading}; в многостадийном испытании допускается только заданная скорость деформирования.

  starts-at-natural-stress:
    clause: В.6
    title: {en: The first stage starts from the stresses in the ground, ru: Первая стадия начата с природного напряжённого состояния}
    manual: true

  stage-peaks:
    clause: В.7
    title: {en: Each stage reaches a peak, ru: На каждой стадии достигнута пиковая нагрузка}
    each: records
    require: failed
    message:
      en: Stage {stage} does not go past its highest load of {peak}; the load must level off or fall before the stage ends.
      ru: Стадия {stage} не продолжена за наибольшую нагрузку {peak}; до конца стадии нагрузка должна перестать расти.
    help:
      en: Supply the readings after the highest load, or repeat the test on another specimen.
      ru: Приложите отсчёты после наибольшей нагрузки либо повторите испытание на другом образце.
    point: [peak]

  three-stages:
    clause: В.8
    title: {en: There are at least three stages, ru: Выполнено не менее трёх стадий}
    require: count(records) >= 3
    message:
      en: "Stages in the test: {count(records)}; at least 3 are needed."
      ru: "Стадий в испытании: {count(records)}; нужно не менее 3."
    point: [last_stage]
    interpretation:
      en: The sign between n and 3 is unclear in the scan. It is read as "at least", since a fit needs three points.
      ru: Знак между n и 3 в скане неясен. Он прочитан как «не менее», так как для осреднения нужны три точки.

  equal-steps:
    clause: В.8
    title: {en: The confining pressure rises in equal steps, ru: Давление обжатия растёт равными ступенями}
    each: records
    require: step > 0 and within(step, mean_step, 10 % * mean_step)
    message:
      en: At stage {stage} the confining pressure changes by {step}; it must rise, and be within 10 % of the mean step, {mean_step}.
      ru: На стадии {stage} давление обжатия меняется на {step}; оно должно расти, в пределах 10 % от средней ступени {mean_step}.
    point: [target]
    interpretation:
      en: Steps are equal if each is within 10 % of their mean.
      ru: Ступени считаются равными, если каждая отличается от средней не более чем на 10 %.

  residual-reached:
    clause: В.11
    severity: warning
    title: {en: The last stage runs to a steady residual deviator, ru: Последняя стадия доведена до установившегося девиатора}
    require: steady
    message:
      en: >-
        The last stage shows no steady deviator[[: it ends with {tail.deviator}]]. At least three readings after the peak must lie
        within {steady_within} of each other.
      ru: >-
        На последней стадии девиатор не установился[[: в конце он равен {tail.deviator}]]. Не менее трёх отсчётов после пика должны
        различаться не более чем на {steady_within}.
    point: [residual_displacement]
    interpretation:
      en: >-
        The deviator is steady if it varies by at most 2 % of the peak stress (the load error of 6.7) over the last quarter of
        the displacement after the peak, and over no fewer than three readings.
      ru: >-
        Девиатор считается установившимся, если на последней четверти перемещения после пика, и не менее чем по трём отсчётам,
        он меняется не более чем на 2 % пикового напряжения (погрешность нагрузки по п. 6.7).

  release-recorded:
    clause: В.12
    severity: warning
    title: {en: The stresses are recorded as the cell pressure is released, ru: Напряжения записаны при снижении давления в камере}
    require: residual_pressures >= 3
    message:
      en: "Distinct cell pressures from the residual point on: {residual_pressures}; the residual φ and c need at least 3."
      ru: "Различных давлений в камере начиная с остаточной точки: {residual_pressures}; для остаточных φ и c нужно не менее 3."
    point: [last(readings.cell_pressure)]

  specimen-pressure-in-readings:
    ours: consistency
    title: {en: The specimen's confining pressure is that of a stage, ru: Давление обжатия образца совпадает с давлением одной из стадий}
    when: known(specimen_pressure)
    require: any(within(records.target, specimen_pressure, max(2 % * specimen_pressure, 0.05 MPa)))
    message:
      en: The specimen's confining pressure is given as {specimen_pressure}, but the stages were run at {records.target}.
      ru: Для образца указано давление обжатия {specimen_pressure}, а стадии выполнены при {records.target}.
    point: [specimen_pressure]

  specimen-peak-in-readings:
    ours: consistency
    title: {en: The specimen's peak load is that of a stage, ru: Разрушающая нагрузка образца совпадает с пиком одной из стадий}
    when: known(specimen_peak)
    require: any(within(records.peak, specimen_peak, 2 % * specimen_peak))
    message:
      en: The specimen's peak load is given as {specimen_peak}, but the stages peak at {records.peak}.
      ru: Для образца указана разрушающая нагрузка {specimen_peak}, а пиковые нагрузки стадий — {records.peak}.
    point: [specimen_peak]

  release-followed:
    ours: plausibility
    title: {en: The load follows the cell pressure as it is released, ru: При снижении давления в камере нагрузка следует за ним}
    each: residual_circles
    when: residual_measured
    require: >-
      sigma_3_fall - 2 % * residual_highest_sigma_1 <= sigma_1_fall
      and sigma_1_fall <= 4 * residual_fitted_slope * max(sigma_3_fall, 0) + 5 % * residual_highest_sigma_1
    message:
      en: >-
        The cell pressure goes from {previous(sigma_3)} to {sigma_3}, but σ1 from {previous(sigma_1)} to {sigma_1}. A reading
        is miswritten or a gauge is stuck, and the residual φ and c rest on it.
      ru: >-
        Давление в камере меняется с {previous(sigma_3)} до {sigma_3}, а σ1 — с {previous(sigma_1)} до {sigma_1}. Отсчёт записан
        с ошибкой или датчик заклинило, а от этого зависят остаточные φ и c.
    point: [load, cell_pressure]

charts:
  strain-by-deviator:
    title: {en: Strain against deviator, ru: Зависимость вертикальной деформации от девиатора}
    x: {label: {en: Deviator, ru: Девиатор напряжений}, unit: MPa}
    y: {label: {en: Vertical strain, ru: Относительная вертикальная деформация}, unit: "%", down: true}
    plots:
      - {x: readings.deviator, y: readings.strain, split_by: readings.stage}
