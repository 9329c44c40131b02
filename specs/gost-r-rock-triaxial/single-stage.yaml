procedure: single-stage
title: {en: Triaxial compression of rock, ru: Трёхосное сжатие скального грунта}
use: [specimens, rig, loading, curve, envelope]

amend:
  inputs:
    specimens:
      columns:
        confining_pressure:
          unit: MPa
          range: ">= 0"
          plausible: "<= 500"
          required: true
          symbol: σ_3
          label: {en: Confining pressure, ru: Давление обжатия}
          aliases: [σ3, Горизонтальное напряжение, Боковое давление]
          default: find(records.name, records.usual_pressure, specimen)
        peak_load:
          unit: kN
          range: "> 0"
          plausible: "[1, 20000]"
          measured: true
          required: true
          symbol: F_m
          label: {en: Peak load, ru: Разрушающая нагрузка}
          aliases: [Failure load, Максимальная нагрузка]
          otherwise: >-
            if known(recorded_peak) then recorded_peak
            else if known(stated(failure_stress)) then stated(failure_stress) * area
            else if known(stated(failure_deviator)) then (stated(failure_deviator) + confining_pressure) * area
            else recorded_peak
          interpretation:
            en: 8.1 starts from the peak load. A stress or a deviator at failure is accepted in its place; formula 1 is then not checked.
            ru: В п. 8.1 исходной служит нагрузка. Вместо неё принимается напряжение или девиатор при разрушении; формула 1 тогда не проверяется.
        # In place of the peak load, or worked out from it by the laboratory.
        failure_stress:
          unit: MPa
          range: "> 0"
          plausible: "<= 3000"
          label: {en: Stress at failure σ1, ru: Напряжение при разрушении σ1}
          tolerance: 0.5
          relative_tolerance: 2 %
          otherwise: peak_stress
        failure_deviator:
          unit: MPa
          range: "> 0"
          plausible: "<= 3000"
          label: {en: Deviator at failure, ru: Разрушающий девиатор}
          tolerance: 0.5
          relative_tolerance: 2 %
          otherwise: deviator
    readings:
      columns:
        specimen: {type: text, fill_down: true, label: {en: Specimen, ru: Образец}, aliases: [Номер образца]}
        load: {measured: {by: specimen}}
        displacement:
          otherwise: >-
            if known(stated(axial_strain)) and not known(from_dial) then stated(axial_strain) * height else from_dial

inputs:
  programmed_stress_rate: {unit: MPa/s, range: "> 0", label: {en: Programmed stress rate, ru: Заданная скорость роста напряжения}}

functions:
  of_specimen: {of: [column, key], value: "find(specimens.specimen, column, key)"}

values:
  usual_diameter: {value: median(specimens.diameter), label: {en: Median diameter, ru: Медиана диаметров}}
  numbered_once:
    label: {en: No specimen's number is repeated, ru: Номера образцов не повторяются}
    value: count_distinct(specimens.specimen) == count(specimens)
  has_readings: {value: any(known(readings.load)), label: {en: The journal has readings of the load, ru: В журнале есть отсчёты нагрузки}}
  stress_rate_grace:
    label: {en: Allowance on the stress rate, ru: Допуск на скорость роста напряжения}
    value: if known(programmed_stress_rate) then 10 % else 0

tables:
  specimens:
    columns:
      recorded_peak:
        label: {en: Highest load in the readings, ru: Наибольшая нагрузка по отсчётам}
        value: find(records.name, records.peak, specimen)
      unseen_rise:
        label: {en: What could be gained between two readings, ru: Возможный прирост между двумя отсчётами}
        value: find(records.name, records.unseen_rise, specimen)
      peak_stress:
        symbol: σ_1f
        value: peak_load / area
        clause: "8.1"
        unit: MPa
        round: 0.1
        label: {en: Peak stress σ1, ru: Напряжение при разрушении σ1}
      deviator:
        symbol: q_f
        value: peak_stress - confining_pressure
        clause: "8.2"
        unit: MPa
        round: 0.1
        label: {en: Peak deviator, ru: Разрушающий девиатор}
    show: [specimen, confining_pressure, peak_load, peak_stress, deviator]

  circles:
    label: {en: Mohr circles, ru: Круги Мора}
    from: specimens
    columns: {sigma_3: confining_pressure, sigma_1: peak_stress}

  ranked:
    label: {en: Specimens by confining pressure, ru: Образцы по возрастанию давления обжатия}
    from: specimens
    sort_by: confining_pressure
    columns:
      level: {value: "cluster(confining_pressure, 5 %)", label: {en: Group of like pressures, ru: Группа близких давлений}}

  levels:
    label: {en: Confining pressures, ru: Давления обжатия}
    from: ranked
    group_by: [level]
    columns:
      confinement: {value: mean(ranked.confining_pressure), unit: MPa, label: {en: Mean confining pressure, ru: Среднее давление обжатия}}
      strongest: {value: max(ranked.peak_stress), unit: MPa, label: {en: Highest stress at failure, ru: Наибольшее напряжение при разрушении}}
      weakest: {value: min(ranked.peak_stress), unit: MPa, label: {en: Lowest stress at failure, ru: Наименьшее напряжение при разрушении}}
      # From the level below, at a friction angle of about 20°.
      least_due:
        label: {en: Stress expected from the pressure below, ru: "Напряжение, ожидаемое по предыдущему давлению"}
        value: previous(weakest) + 2 * change(confinement)
        unit: MPa

  readings:
    columns:
      record: specimen
      area:
        label: {en: Section of this row's specimen, ru: Сечение образца этой строки}
        symbol: S_i
        value: of_specimen(specimens.area, specimen)
      height:
        label: {en: Size along the axis of this row's specimen, ru: Осевой размер образца этой строки}
        symbol: h_i
        value: of_specimen(specimens.height, specimen)
      all_round:
        label: {en: Confinement taken for this row, ru: "Обжатие, принятое для этой строки"}
        value: if known(cell_pressure) then cell_pressure else of_specimen(specimens.confining_pressure, specimen)
      from_dial:
        label: {en: Travel of the dial from its zero, ru: Ход индикатора от его нуля}
        value: abs(dial - of_specimen(specimens.zero_reading, specimen))
      stress: {value: load / area, unit: MPa, label: {en: Load over the section, ru: "Нагрузка, отнесённая к сечению"}, symbol: σ_1}
      strain:
        label: {en: Shortening over the initial size, ru: "Укорочение, отнесённое к начальному размеру"}
        symbol: ε_1
        value: displacement / height
      deviator:
        label: {en: Excess over the confinement, ru: Превышение над обжатием}
        symbol: q
        value: stress - of_specimen(specimens.confining_pressure, specimen)

  records:
    label: {en: Records of loading, ru: Записи нагружения}
    from: readings
    group_by: [specimen]
    columns:
      name: specimen
      usual_pressure: {value: median(readings.cell_pressure), label: {en: Median cell pressure, ru: Медиана давления в камере}}
      target: {value: "of_specimen(specimens.confining_pressure, specimen)", label: {en: Confining pressure, ru: Давление обжатия}}
      start:
        label: {en: Row at which axial loading begins, ru: Строка начала осевого нагружения}
        value: first(readings.row where beyond(readings.stress, target) or readings.row == peak_row)
      # A brittle specimen may go on rising after the highest reading, and break before the next.
      unseen_rise:
        label: {en: Rise possible between two readings, ru: Возможный прирост нагрузки между отсчётами}
        value: min(first_at_peak, 10 % * peak) otherwise 0
      rate_from: start
      held_to: peak_row
      early_stress_rate:
        label: {en: Stress rate in the first half of the rise, ru: Скорость роста напряжения в первой половине нагружения}
        value: 50 % * rise / (half_time - start_time)
        unit: MPa/s
        digits: 3
      late_stress_rate:
        label: {en: Stress rate from 50 to 90 % of the rise, ru: Скорость роста напряжения от 50 до 90 % нагружения}
        value: (90 % - 50 %) * rise / (late_time - half_time)
        unit: MPa/s
        digits: 3
      slower: {value: "min(early_stress_rate, late_stress_rate)", label: {en: Lower of the two rates, ru: Меньшая из двух скоростей}}
      faster: {value: "max(early_stress_rate, late_stress_rate)", label: {en: Higher of the two rates, ru: Большая из двух скоростей}}

rules:
  specimens-named-once:
    ours: consistency
    title: {en: Each specimen with readings has a number of its own, ru: У каждого образца с отсчётами свой номер}
    when: has_readings
    require: numbered_once
    message:
      en: The specimens are numbered {specimens.specimen}; with a number repeated, their readings cannot be told apart.
      ru: "Номера образцов: {specimens.specimen}; при повторе номера нельзя понять, к какому образцу относятся отсчёты."

  readings-of-listed:
    ours: consistency
    title: {en: The readings belong to listed specimens, ru: Отсчёты относятся к перечисленным образцам}
    each: records
    when: all(known(specimens.specimen))
    require: known(of_specimen(specimens.row, specimen))
    message:
      en: There are readings of specimen {specimen}, but it is not in the table of specimens.
      ru: Есть отсчёты по образцу {specimen}, но его нет в таблице образцов.
    point: [specimen]

  readings-for-each:
    clause: "4.4"
    severity: warning
    title: {en: The readings cover every specimen, ru: Отсчёты приведены для каждого образца}
    each: specimens
    when: has_readings
    require: known(recorded_peak)
    follows_from: [readings-of-listed, specimens-named-once]
    message:
      en: Specimen[[ {specimen}]] has no full record of loads, so its rate, cell pressure and failure are not checked.
      ru: Для образца[[ {specimen}]] нет полной записи нагрузок, поэтому скорость, давление в камере и разрушение не проверены.
    point: [specimen]

  one-size:
    clause: "5.6"
    title: {en: The specimens are of one size, ru: Образцы имеют одинаковые размеры}
    each: specimens
    require: within(diameter, usual_diameter, 5 % * usual_diameter)
    message:
      en: Specimen[[ {specimen}]] is {diameter} across; it must be within 5 % of the set's median, {usual_diameter}.
      ru: Диаметр образца[[ {specimen}]] — {diameter}; он должен отличаться от медианы выборки {usual_diameter} не более чем на 5 %.
    help:
      en: Test a specimen of the same size as the others in its place.
      ru: Испытайте взамен образец того же размера, что и остальные.
    point: [diameter]
    interpretation:
      en: One size means that each diameter is within 5 % of the median. Heights follow from 5.5.
      ru: Размеры считаются одинаковыми, если каждый диаметр отличается от медианы не более чем на 5 %. Высоты ограничены п. 5.5.

  three-pressures:
    clause: "5.12"
    title: {en: At least three distinct confining pressures are used, ru: Испытано не менее трёх образцов при различных давлениях обжатия}
    require: pressures >= 3
    message:
      en: "Distinct confining pressures: {pressures} (of {circles.sigma_3}); at least 3 are needed."
      ru: "Различных давлений обжатия: {pressures} (из {circles.sigma_3}); нужно не менее 3."
    help:
      en: Test more specimens at other confining pressures, and draw the envelope again.
      ru: Испытайте дополнительные образцы при других давлениях обжатия и заново постройте огибающую.

  stress-rate-kept:
    clause: "6.3"
    title: {en: The stress rate is within 10 % of the programmed one, ru: Скорость роста напряжения отличается от заданной не более чем на 10 %}
    each: records
    when: loading == stress_rate
    require: 0.9 * programmed_stress_rate <= slower and faster <= 1.1 * programmed_stress_rate
    message:
      en: For specimen {name} the stress rises at {early_stress_rate}, then {late_stress_rate}; it must be {programmed_stress_rate} ± 10 %.
      ru: У образца {name} напряжение растёт со скоростью {early_stress_rate}, затем {late_stress_rate}; нужно {programmed_stress_rate} ± 10 %.
    point: [programmed_stress_rate, start_time]

  stress-rate-programmed:
    clause: "7.4"
    title: {en: The programmed stress rate is 1 to 5 MPa/s, ru: Задана скорость роста напряжения от 1 до 5 МПа/с}
    when: loading == stress_rate
    require: 1 MPa/s <= programmed_stress_rate <= 5 MPa/s
    message:
      en: The programmed stress rate is {programmed_stress_rate}; it must be 1 to 5 MPa/s.
      ru: Задана скорость роста напряжения {programmed_stress_rate}; нужно от 1 до 5 МПа/с.

  stress-rate-in-range:
    clause: "7.4"
    title: {en: The stress rises at 1 to 5 MPa/s, ru: Напряжение растёт со скоростью от 1 до 5 МПа/с}
    each: records
    when: loading == stress_rate
    require: 1 MPa/s * (1 - stress_rate_grace) <= slower and faster <= 5 MPa/s * (1 + stress_rate_grace)
    message:
      en: For specimen {name} the stress rises at {early_stress_rate}, then {late_stress_rate}; it must be 1 to 5 MPa/s.
      ru: У образца {name} напряжение растёт со скоростью {early_stress_rate}, затем {late_stress_rate}; нужно от 1 до 5 МПа/с.
    point: [start_time, peak]
    interpretation:
      en: Where the journal gives the programmed rate, the measured one may pass a limit of 7.4 by the 10 % that 6.3 allows.
      ru: Если указана заданная скорость, измеренная может выходить за пределы п. 7.4 на 10 %, допускаемые п. 6.3.

  peak-as-recorded:
    ours: plausibility
    title: {en: A stated peak load agrees with the readings, ru: Указанная разрушающая нагрузка согласуется с отсчётами}
    each: specimens
    when: known(recorded_peak) and known(stated(peak_load))
    require: within(peak_load, recorded_peak, 2 % * recorded_peak)
    message:
      en: Specimen {specimen} has a stated peak of {peak_load}, but its readings reach {recorded_peak}; they must agree to 2 %.
      ru: Для образца {specimen} указана нагрузка {peak_load}, а по отсчётам она равна {recorded_peak}; допускается расхождение 2 %.
    interpretation:
      en: The stated peak is the one used. It may differ from the highest reading by the 2 % that 6.7 allows the load gauge.
      ru: В расчёт идёт указанная нагрузка. Она может отличаться от наибольшего отсчёта на 2 %, допускаемые п. 6.7.

  peak-on-curve:
    ours: consistency
    title: {en: A stated peak load can lie on the recorded curve, ru: Указанная разрушающая нагрузка может лежать на записанной кривой}
    each: specimens
    when: known(recorded_peak) and known(stated(peak_load)) and numbered_once
    require: 0.97 * recorded_peak <= peak_load <= 1.03 * recorded_peak + unseen_rise
    follows_from: [peak-as-recorded]
    message:
      en: The stated peak of {peak_load} cannot lie on the curve of specimen {specimen}, which reaches {recorded_peak}. One of them is miswritten.
      ru: Нагрузка {peak_load} не может лежать на кривой образца {specimen}, которая достигает {recorded_peak}. Одно из значений записано с ошибкой.
    point: [peak_load, recorded_peak]

  strength-rises:
    ours: plausibility
    title: {en: The strength rises with the confining pressure, ru: Прочность растёт с давлением обжатия}
    each: levels
    when: known(least_due)
    require: strongest >= 80 % * least_due and strongest != previous(strongest)
    message:
      en: >-
        σ1 is {previous(strongest)} under {previous(confinement)}, but {strongest} under {confinement}. Look for swapped or copied
        loads, a slip in a pressure, or a failure along a joint.
      ru: >-
        σ1 = {previous(strongest)} при {previous(confinement)}, но {strongest} при {confinement}. Возможно, нагрузки переставлены или
        скопированы, в давлении описка либо разрушение прошло по трещине.
    point: [strongest, confinement]
    interpretation:
      en: A peak may fall 20 % short of what the pressure below gives at a friction angle of 20°, but not repeat that peak exactly.
      ru: Пик может быть на 20 % ниже ожидаемого по предыдущему давлению при угле трения 20°, но не повторять предыдущий в точности.

  peaks-scatter:
    ours: plausibility
    title: {en: The specimens show some scatter, ru: У образцов есть разброс прочности}
    when: pressures >= 4
    require: scatter > 0.03 % * highest_sigma_1
    message:
      en: All the peaks lie within {scatter} of one straight line, which separate specimens seldom do. Check that they are measured, not fitted.
      ru: Все пики лежат на одной прямой с точностью {scatter}, что для разных образцов редкость. Проверьте, не расчётные ли это значения.
    point: [first(circles.sigma_1), last(circles.sigma_1)]

charts:
  strain-by-deviator:
    title: {en: Strain against deviator, ru: Зависимость вертикальной деформации от девиатора}
    x: {label: {en: Deviator, ru: Девиатор напряжений}, unit: MPa}
    y: {label: {en: Vertical strain, ru: Относительная вертикальная деформация}, unit: "%", down: true}
    plots:
      - {x: readings.deviator where readings.deviator >= 0, y: readings.strain, split_by: readings.specimen}
