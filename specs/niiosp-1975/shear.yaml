procedure: shear
title: {en: Direct shear of collapsible soil, ru: Испытание просадочного грунта на сдвиг в срезном приборе}
use: [consolidation, shear-states, shear-record, common/shear-fit, common/drained-friction]

inputs:
  scheme:
    required: true
    label: {en: Scheme, ru: Схема испытания}
    aliases: [Схема]
    choices:
      slow_natural: {en: slow at natural moisture, ru: медленный сдвиг при природной влажности, aliases: [1-я схема]}
      slow_saturated: {en: slow and saturated, ru: медленный сдвиг при водонасыщении, aliases: [2-я схема]}
      quick_saturated: {en: quick and saturated, ru: быстрый сдвиг при водонасыщении, aliases: [3-я схема, быстрый сдвиг]}
  friction_correction:
    unit: MPa
    range: ">= 0"
    plausible: "<= 0.05"
    default: 0
    symbol: {en: τ_f, ru: τ_тр}
    label: {en: Correction for friction, ru: Поправка на трение}
  lever_ratio: {range: "> 0", label: {en: Lever ratio for the shear load, ru: Передаточное число рычага сдвигающей нагрузки}}
  box_gap: {unit: mm, range: ">= 0", label: {en: Gap between the halves of the box, ru: Зазор между обоймами}, aliases: [gap, Зазор]}
  normal_step: {unit: MPa, range: "> 0", plausible: "<= 5", label: {en: Step of normal stress, ru: Ступень нормального напряжения}}
  normal_step_time: {unit: min, range: ">= 0", label: {en: Time on each normal step, ru: Выдержка ступени нормального напряжения}}
  last_step_time: {unit: min, range: ">= 0", label: {en: Time on the last normal step, ru: Выдержка последней ступени}}
  shear:
    required: true
    label: {en: Shear readings, ru: Результаты сдвигов}
    aliases: [Сдвиг]
    columns:
      specimen:
        type: integer
        range: ">= 1"
        required: true
        fill_down: true
        label: {en: Specimen, ru: Образец}
        aliases: [№ образца]
        otherwise: row where strengths_only
      normal_stress:
        unit: MPa
        range: "> 0"
        plausible: "<= 5"
        required: true
        fill_down: true
        symbol: σ_i
        label: {en: Normal stress, ru: Нормальное напряжение}
        relative_tolerance: 5 %
        otherwise: pressure_of(normal_load)
        interpretation:
          en: Stresses worked out from loads are rounded, normal ones to 0.001 MPa and shear ones to 0.0001 MPa.
          ru: "Напряжения, вычисленные по нагрузкам, округляются: нормальные до 0,001 МПа, сдвигающие до 0,0001 МПа."
      shear_stress:
        unit: MPa
        range: ">= 0"
        plausible: "<= 5"
        required: true
        fill_down: true
        symbol: τ_i
        label: {en: Shear stress, ru: Сдвигающее напряжение}
        aliases: [Касательное напряжение]
        relative_tolerance: 5 %
        otherwise: if strengths_only then resistance else round(shear_load / ring_area, 0.0001 MPa)
      displacement:
        unit: mm
        plausible: "[-1, 30]"
        measured: {by: specimen}
        required: true
        symbol: Δl
        label: {en: Displacement, ru: Деформация сдвига}
        otherwise: abs(dial - zero)
      time:
        unit: min
        range: ">= 0"
        symbol: {en: t_s, ru: t_сд}
        label: {en: Time, ru: Время}
        aliases: [Elapsed time, Время от начала ступени]
        otherwise: >-
          if any(known(shear.elapsed)) and not any(known(shear.timestamp)) then elapsed - (elapsed_before otherwise previous(elapsed_before))
          else if any(known(shear.interval)) and not any(known(shear.timestamp)) then running_sum(interval, step)
          else timestamp - (began otherwise previous(began))
      timestamp: {type: clock, label: {en: Clock time, ru: Время суток}, aliases: [Часы, Дата и время]}
      elapsed: {unit: min, range: ">= 0", label: {en: Time from the start of the test, ru: Время от начала испытания}}
      interval: {unit: min, range: ">= 0", label: {en: Time since the last reading, ru: Интервал между отсчётами}}
      day: {type: date, fill_down: true, label: {en: Date, ru: Дата}}
      consolidation_pressure:
        unit: MPa
        range: ">= 0"
        plausible: "<= 5"
        fill_down: true
        label: {en: Consolidation pressure, ru: Давление предварительного уплотнения}
      moisture_when_consolidated:
        range: "[0, 1)"
        sparse: true
        label: {en: Moisture after consolidation as a fraction, ru: Влажность после предварительного уплотнения в долях единицы}
      normal_load: {unit: kN, range: "> 0", fill_down: true, label: {en: Normal load, ru: Нормальная нагрузка}}
      shear_load: {unit: kN, range: ">= 0", fill_down: true, label: {en: Shear load, ru: Сдвигающая нагрузка}, otherwise: hanger_load * lever_ratio}
      hanger_load:
        unit: N
        range: ">= 0"
        fill_down: true
        label: {en: Weight on the hanger, ru: Вес груза на подвеске рычага}
        otherwise: weight_of(hanger_mass)
      hanger_mass: {unit: kg, range: ">= 0", fill_down: true, label: {en: Mass on the hanger, ru: Масса гирь на подвеске}}
      resistance: {unit: MPa, range: "> 0", plausible: "<= 5", label: {en: Shear strength, ru: Сопротивление грунта сдвигу}}
      dial: {unit: mm, label: {en: Dial reading, ru: Показание индикатора}}
      zero:
        unit: mm
        fill_down: true
        label: {en: Zero reading, ru: Начальный отсчёт}
        otherwise: find(shear.specimen, shear.dial where shear.shear_stress == 0, specimen)
        default: zero_if_near(find(shear.specimen, shear.dial, specimen))

amend:
  inputs:
    # The strengths do not need these.
    soil: {required: false}
    origin: {required: false}
    ring_height: {required: false}
    ring_diameter: {required: false}
  values:
    steepest_likely: 45 deg
    most_likely_cohesion: 0.2 MPa
  rules:
    header-filled: {clause: "annexes 5, 6"}
    three-stresses: {clause: "3.2"}
    gauges-fine-enough: {clause: "3.10"}
    ring-wide-enough: {clause: "3.11"}
  results:
    cohesion: {clause: "3.31"}
    friction_angle: {clause: "3.31"}

values:
  slow: {value: scheme != quick_saturated, label: {en: The shear is slow, ru: Сдвиг медленный}}
  drained: slow
  strengths_only:
    label: {en: The journal gives strengths without readings, ru: В журнале даны сопротивления сдвигу без отсчётов}
    value: >-
      any(known(shear.resistance))
      and not any(known(stated(shear.shear_stress)) or known(shear.shear_load) or known(stated(shear.displacement)) or known(shear.dial))
    interpretation:
      en: A passport gives strengths without readings, a row for each specimen. They are taken as already corrected for friction.
      ru: В паспорте даны сопротивления сдвигу без отсчётов, по строке на образец. Поправка на трение считается в них учтённой.
  farthest: {value: 5 mm, clause: "3.24", label: {en: Displacement up to which the strength is taken, ru: Предельная деформация сдвига}}
  usual_stresses:
    label: {en: "The normal stresses include 0.1, 0.2 and 0.3 MPa", ru: "Среди нормальных напряжений есть 0,1; 0,2 и 0,3 МПа"}
    value: >-
      any(alike(levels.stress, 0.1 MPa)) and any(alike(levels.stress, 0.2 MPa)) and any(alike(levels.stress, 0.3 MPa))

tables:
  shear:
    columns:
      step:
        label: {en: Run of readings at one shear stress, ru: Серия отсчётов при одном сдвигающем напряжении}
        value: run_number(specimen, shear_stress)
      began:
        label: {en: Moment from which the step is timed, ru: "Момент, принятый за начало ступени"}
        when: slow and not known(previous(row, step))
        value: if (change(displacement, specimen) != 0 otherwise false) then previous(timestamp) else timestamp
        interpretation:
          en: Clock times are read as in consolidation. They do not show how long a quick shear took.
          ru: Время по часам читается так же, как при уплотнении. Длительность быстрого сдвига по нему не определяется.
      elapsed_before:
        label: {en: What had elapsed before the step, ru: Прошло до начала ступени}
        when: "not known(previous(row, step))"
        value: "step_start(elapsed, displacement, specimen)"
      own_strength:
        label: {en: What the specimen's readings give as its strength, ru: "Прочность, найденная по отсчётам образца"}
        value: "find(strengths.specimen, strengths.strength, specimen)"
        unit: MPa
      since: {value: "previous(time, step) otherwise 0", label: {en: Moment of the reading before, ru: Момент предыдущего отсчёта}}
      speed:
        label: {en: Pace since the reading before, ru: Темп смещения после предыдущего отсчёта}
        when: time > since
        value: "(displacement - (previous(displacement, specimen) otherwise 0)) / (time - since)"

  strengths:
    label: {en: Shear strengths, ru: Сопротивление сдвигу}
    from: shear
    group_by: [specimen]
    columns:
      normal_stress: {value: mean(shear.normal_stress), unit: MPa, label: {en: Normal stress, ru: Нормальное напряжение}, symbol: σ}
      lowest_stress: {value: min(shear.normal_stress), label: {en: Lowest normal stress, ru: Наименьшее нормальное напряжение}}
      highest_stress: {value: max(shear.normal_stress), label: {en: Highest normal stress, ru: Наибольшее нормальное напряжение}}
      moved:
        label: {en: Largest displacement, ru: Наибольшая деформация сдвига}
        value: max(shear.displacement)
      largest_within:
        label: {en: Largest stress up to 5 mm, ru: Наибольшее напряжение до 5 мм}
        value: max(shear.shear_stress where shear.displacement <= farthest)
      peak:
        symbol: τ_max
        label: {en: Largest shear stress, ru: Наибольшее сдвигающее напряжение}
        clause: "3.24, 3.27"
        value: >-
          if not slow or strengths_only then max(shear.shear_stress)
          else if moved <= farthest then largest_within
          else max(largest_within, interpolate(shear.displacement, shear.shear_stress, farthest))
        interpretation:
          en: In slow shear the stress at 5 mm is interpolated between readings, and counts towards the largest.
          ru: При медленном сдвиге напряжение при 5 мм находится интерполяцией и учитывается при выборе наибольшего.
      correction:
        label: {en: Correction for friction, ru: Поправка на трение}
        value: if slow and not strengths_only then friction_correction else 0
      strength:
        clause: "3.24, 3.27"
        symbol: τ
        label: {en: Shear strength, ru: Сопротивление сдвигу}
        value: peak - correction
        provided: peak > correction
        cause:
          en: The largest shear stress of specimen {specimen} does not exceed the friction of the apparatus.
          ru: Наибольшее сдвигающее напряжение образца {specimen} не превышает трения в приборе.
        unit: MPa
        round: 0.001
      peak_row: {value: first(shear.row where shear.shear_stress >= peak), label: {en: Row of the peak, ru: Строка максимума}}
      peak_time: {value: "at_max(shear.shear_stress, shear.time)", unit: s, label: {en: Time to the peak, ru: Время до максимума}}
      peak_passed:
        label: {en: The shear went on past the peak, ru: Сдвиг продолжен после максимума}
        value: at_max(shear.shear_stress, shear.displacement) < moved
      level: {value: "cluster(normal_stress, 5 %)", label: {en: Group of like normal stresses, ru: Группа близких нормальных напряжений}}
    show: [specimen, normal_stress, strength, consolidated_at, consolidated_void_ratio, consolidated_dry_density]

  levels:
    label: {en: Normal stresses, ru: Нормальные напряжения}
    from: strengths
    sort_by: normal_stress
    group_by: [level]
    columns:
      stress: {value: mean(strengths.normal_stress), unit: MPa, label: {en: Mean normal stress, ru: Среднее нормальное напряжение}}
      parallels: {value: count(strengths.specimen), label: {en: Number of parallel specimens, ru: Число параллельных образцов}}

  shear_steps:
    label: {en: Shear steps, ru: Ступени сдвигающей нагрузки}
    from: shear
    where: shear_stress > 0
    runs_of: [step, specimen, shear_stress]
    columns:
      rise:
        label: {en: Step of shear stress, ru: Ступень сдвигающего напряжения}
        symbol: Δτ
        value: shear_stress - (previous(shear_stress, specimen) otherwise 0)
      is_first: {value: "not known(previous(row, specimen))", label: {en: It is the specimen's first step, ru: Ступень у образца первая}}
      usual_step:
        label: {en: Usual step, ru: Обычная ступень}
        value: "5 % * find(strengths.specimen, strengths.normal_stress, specimen)"
        unit: MPa
      allowed_step:
        label: {en: Largest step allowed, ru: Наибольшая допустимая ступень}
        value: if is_first then max(usual_step, 25 % * find(strengths.specimen, strengths.strength, specimen)) else usual_step
        unit: MPa
      held: {value: last(shear.time), label: {en: Held for, ru: Время выдержки}}
      last_speed: {value: last(shear.speed), unit: mm/min, label: {en: Speed at the end of the step, ru: Скорость сдвига в конце ступени}}
      before_failure:
        label: {en: The step comes before failure, ru: Ступень предшествует разрушению}
        value: last(shear.row) < find(strengths.specimen, strengths.peak_row, specimen) and last(shear.displacement) < farthest

rules:
  two-at-each-stress:
    clause: "3.2"
    title: {en: At least two specimens are sheared at each normal stress, ru: При каждом нормальном напряжении испытано не менее двух образцов}
    each: levels
    require: parallels >= 2
    message:
      en: Only one specimen was sheared at {stress}; at least two are needed.
      ru: При {stress} испытан только один образец; нужно не менее двух.
    help:
      en: Shear another specimen at this stress and work out the cohesion and the angle again.
      ru: Испытайте при этом напряжении ещё один образец и пересчитайте сцепление и угол трения.
    point: [stress]

  compacted-slow-saturated:
    clause: "3.7"
    severity: warning
    title: {en: Compacted soil is sheared slowly and saturated, ru: Уплотнённый грунт испытан медленным сдвигом при водонасыщении}
    when: origin == compacted
    require: scheme == slow_saturated
    message:
      en: The shear was {scheme}; compacted soil is as a rule sheared slowly and saturated.
      ru: Применён {scheme}; уплотнённый грунт, как правило, испытывают медленным сдвигом при водонасыщении.

  normal-stress-constant:
    clause: "3.10"
    title: {en: A specimen is sheared at one normal stress, ru: Образец сдвинут при одном нормальном напряжении}
    each: strengths
    require: alike(lowest_stress, highest_stress)
    message:
      en: The normal stress on specimen {specimen} ranges from {lowest_stress} to {highest_stress}; it must be constant.
      ru: Нормальное напряжение на образце {specimen} меняется от {lowest_stress} до {highest_stress}; оно должно быть постоянным.
    help:
      en: Give every specimen a number of its own.
      ru: У каждого образца должен быть свой номер.
    interpretation:
      en: Here and in 3.17, 3.18, 3.22 and 3.25, stresses are equal when they differ by at most 5 % of the larger.
      ru: Здесь и в пп. 3.17, 3.18, 3.22, 3.25 напряжения равны, если различаются не более чем на 5 % от большего.

  ring-proportions:
    clause: "3.11"
    title: {en: The ring is 1/3 to 1/2 as high as it is wide, ru: Высота кольца составляет от 1/3 до 1/2 диаметра}
    require: ring_diameter / 3 <= ring_height <= ring_diameter / 2
    message:
      en: The ring is {ring_height} high; at its diameter it must be {ring_diameter / 3} to {ring_diameter / 2}.
      ru: Высота кольца {ring_height}; при его диаметре нужно от {ring_diameter / 3} до {ring_diameter / 2}.

  gap-set:
    clause: "3.15"
    title: {en: The gap in the box is 0.5 to 1 mm, ru: "Зазор между обоймами 0,5–1 мм"}
    require: 0.5 mm <= box_gap <= 1 mm
    message:
      en: The gap between the halves of the box is {box_gap}; it must be 0.5 to 1 mm.
      ru: Зазор между обоймами {box_gap}; должен быть от 0,5 до 1 мм.

  slow-stresses:
    clause: "3.22"
    severity: warning
    title: {en: "Slow shear is done at 0.1, 0.2 and 0.3 MPa", ru: "Медленный сдвиг выполнен при 0,1; 0,2 и 0,3 МПа"}
    when: slow
    require: usual_stresses
    message: &unusual
      en: The normal stresses are {levels.stress}; 0.1, 0.2 and 0.3 MPa are recommended.
      ru: Нормальные напряжения — {levels.stress}; рекомендуются 0,1; 0,2 и 0,3 МПа.
    point: [first(shear.normal_stress), last(shear.normal_stress)]

  normal-stress-in-steps:
    clause: "3.22"
    severity: warning
    title: {en: The normal stress goes on in steps of 0.05 MPa, ru: "Нормальное напряжение передано ступенями по 0,05 МПа"}
    when: slow
    require: normal_step <= 0.05 MPa
    message:
      en: The normal stress went on in steps of {normal_step}; they should be 0.05 MPa.
      ru: Нормальное напряжение передавали ступенями по {normal_step}; нужно по 0,05 МПа.

  normal-steps-held:
    clause: "3.22"
    severity: warning
    title: {en: "Normal steps are held for 5 min, the last for 30 min", ru: "Ступени нормального напряжения выдержаны по 5 мин, последняя — 30 мин"}
    when: slow
    require: normal_step_time >= 5 min and last_step_time >= 30 min
    message:
      en: "Normal steps need 5 min each[[ (held: {normal_step_time})]], and the last 30 min[[ (held: {last_step_time})]]."
      ru: "Ступени выдерживают по 5 мин[[ (выдержано {normal_step_time})]], последнюю — 30 мин[[ (выдержано {last_step_time})]]."

  shear-times-in-order:
    ours: consistency
    title: {en: Times run forward within each shear step, ru: Время в пределах ступени сдвига не убывает}
    each: shear
    when: slow
    require: time >= since
    message:
      en: "Specimen {specimen} at {shear_stress}: the time goes back from {since} to {time}."
      ru: "Образец {specimen} при {shear_stress}: время убывает с {since} до {time}."

  shear-step-size:
    clause: "3.23"
    title: {en: Shear steps are 5 % of the normal stress, ru: Ступени сдвигающего напряжения составляют 5 % нормального}
    each: shear_steps
    when: slow
    # A row without a time leaves the rule unknown: it need not be a load step.
    require: rise <= allowed_step where held >= 0
    message:
      en: "Specimen {specimen}: the shear step up to {shear_stress} is {rise}; the limit is {allowed_step}."
      ru: "Образец {specimen}: ступень сдвига до {shear_stress} равна {rise}; допускается {allowed_step}."
    help:
      en: A step is 5 % of the normal stress. The first may be up to 25 % of the strength.
      ru: Ступень равна 5 % нормального напряжения. Первая может достигать 25 % сопротивления сдвигу.
    point: [shear_stress]
    interpretation:
      en: Shear steps are checked only where the journal gives times; without them its rows are points of a curve.
      ru: Ступени сдвига проверяются, только если в журнале есть время; без него строки считаются точками кривой.

  shear-step-stabilized:
    clause: "3.23"
    title: {en: Each shear step is held until 0.01 mm/min, ru: "Каждая ступень сдвига выдержана до скорости 0,01 мм/мин"}
    each: shear_steps
    when: slow and before_failure
    require: held > 0 and last_speed <= 0.01 mm/min
    follows_from: [shear-times-in-order]
    message:
      en: Specimen {specimen} was held at {shear_stress} for {held}[[ and still moved at {last_speed}]]; it must slow to 0.01 mm/min.
      ru: Образец {specimen} выдержан при {shear_stress} в течение {held}[[ и ещё смещался со скоростью {last_speed}]]; нужно не более 0,01 мм/мин.
    help:
      en: Supply the later readings of this step, or shear another specimen in its place.
      ru: Приложите последующие отсчёты этой ступени либо испытайте взамен другой образец.
    interpretation:
      en: The speed is taken between the last two readings. The step of failure, and any after it, need not stabilize.
      ru: Скорость берётся по двум последним отсчётам. Для ступени разрушения и последующих стабилизация не требуется.

  shear-schedule:
    clause: "3.23"
    severity: warning
    title: {en: Displacement is read every 1 to 2 min, ru: Отсчёты при сдвиге сняты через 1–2 мин}
    each: shear
    when: slow
    require: time - since <= 1.1 * 2 min
    follows_from: [shear-times-in-order]
    message:
      en: "Specimen {specimen} at {shear_stress}: no reading between {since} and {time}; one is due every 2 min."
      ru: "Образец {specimen} при {shear_stress}: нет отсчётов между {since} и {time}; их снимают не реже чем через 2 мин."

  sheared-to-failure:
    clause: "3.24"
    severity: warning
    title: {en: Slow shear goes on past the peak or to 5 mm, ru: Медленный сдвиг доведён до максимума напряжения или до 5 мм}
    each: strengths
    when: slow
    require: moved >= farthest or peak_passed
    message:
      en: Specimen {specimen} was stopped at {moved} with the stress still rising; its strength may be understated.
      ru: Сдвиг образца {specimen} прекращён при {moved}, когда напряжение ещё росло; сопротивление может быть занижено.
    point: [moved]

  strength-as-recorded:
    clause: "3.24, 3.27"
    title: {en: A stated strength is what the readings give, ru: Указанное сопротивление сдвигу отвечает отсчётам}
    each: shear
    when: known(resistance) and not strengths_only
    require: >-
      within(resistance, own_strength, max(0.001 MPa, 2 % * own_strength))
      or resistance == round(own_strength, 0.01 MPa)
    message:
      en: The strength of specimen {specimen} is stated as {resistance}, but its readings give {own_strength}.
      ru: Для образца {specimen} указано сопротивление сдвигу {resistance}, а по отсчётам оно равно {own_strength}.
    help:
      en: Take the strength from the readings again, and correct the cohesion and the angle.
      ru: Заново определите сопротивление сдвигу по отсчётам и исправьте сцепление и угол трения.
    point: [resistance]
    interpretation:
      en: A stated strength may be off by 0.001 MPa or 2 %, or be rounded to 0.01 MPa.
      ru: Указанное сопротивление может отличаться на 0,001 МПа или 2 % либо быть округлено до 0,01 МПа.

  quick-stresses:
    clause: "3.25"
    severity: warning
    title: {en: "Quick shear is done at 0.1, 0.2 and 0.3 MPa", ru: "Быстрый сдвиг выполнен при 0,1; 0,2 и 0,3 МПа"}
    when: not slow
    require: usual_stresses
    message: *unusual
    point: [first(shear.normal_stress), last(shear.normal_stress)]

  soaked-before-quick-shear:
    clause: "3.25"
    title: {en: Specimens soak long enough before a quick shear, ru: Образцы замочены до быстрого сдвига на нужное время}
    each: strengths
    when: not slow and origin != compacted
    require: presoaking >= least_soaking
    message:
      en: Specimen {specimen} soaked for {presoaking} before loading; {origin} needs {least_soaking}.
      ru: Образец {specimen} замачивали до нагружения {presoaking}; нужно не менее {least_soaking} ({origin}).
    interpretation:
      en: The clause sets no time for compacted soil, so none is checked.
      ru: Для уплотнённого грунта пункт времени не задаёт, и оно не проверяется.

  sheared-quickly:
    clause: "3.27"
    title: {en: A quick shear takes at most 30 s, ru: Быстрый сдвиг длится не более 30 с}
    each: strengths
    when: not slow
    require: peak_time <= 30 s
    message:
      en: Specimen {specimen} reached its strength after {peak_time}; the limit is 30 s.
      ru: Образец {specimen} сдвинут за {peak_time}; допускается не более 30 с.
    point: [peak_time]
    interpretation:
      en: The time runs from the normal load to the largest shear stress.
      ru: Время считается от приложения нормальной нагрузки до наибольшего сдвигающего напряжения.

results:
  friction_coefficient:
    clause: "3.31"
    label: {en: Coefficient of internal friction, ru: Коэффициент внутреннего трения}
    value: envelope_slope
    round: 0.001
    tolerance: 0.01 # The tangent of a whole number of degrees.
    optional: true

charts:
  stress-by-displacement:
    title: {en: Shear stress against displacement, ru: Зависимость сдвигающего напряжения от деформации сдвига}
    x: {label: {en: Displacement, ru: Деформация сдвига}, unit: mm}
    y: {label: {en: Shear stress, ru: Сдвигающее напряжение}, unit: MPa}
    plots:
      - {x: shear.displacement, y: shear.shear_stress, split_by: shear.specimen}

passport:
  title: {en: Passport of direct shear tests of collapsible soil, ru: Паспорт испытаний просадочного грунта в срезном приборе}
  clause: annex 8
  blocks:
    - values: [organization, laboratory_unit, laboratory_address, site, structure_name, location, depth, sampled_on, soil,
               laboratory_number, instruments, scheme, ring_height, ring_area]
    - title: {en: Index properties in the natural state, ru: Физические характеристики грунта в природном состоянии}
      values: [bulk_density, water_content, dry_density, void_ratio, saturation, plastic_limit, liquid_limit, plasticity_index,
               particle_density]
    - title: {en: Index properties in the specified state, ru: Физические характеристики грунта в заданном состоянии}
      values: [test_density, test_moisture, test_dry_density, test_void_ratio, test_saturation]
    - title: {en: Index properties after consolidation, ru: Физические характеристики грунта после предварительного уплотнения}
      table: strengths
      columns: [specimen, consolidated_density, consolidated_moisture, consolidated_dry_density, consolidated_void_ratio,
                consolidated_saturation]
    - title: {en: Index properties after the shear, ru: Физические характеристики грунта после сдвига}
      values: [final_bulk_density, final_water_content, final_dry_density, final_void_ratio, final_saturation]
    - title: {en: Test results, ru: Результаты испытаний}
      table: strengths
      columns: [consolidated_at, normal_stress, strength]
    - title: {en: Strength characteristics, ru: Прочностные характеристики}
      values: [cohesion, friction_coefficient, friction_angle]
    - charts: [envelope]
    - values: [operator, checker, laboratory_head]
    - {title: {en: Dates of the test, ru: Даты производства испытаний}, values: [date, end_date], across: true}

not_encoded:
  - clause: "3.18"
    reason:
      en: Its note lets consolidation follow an oedometer method. Such readings are audited as an oedometer test.
      ru: Примечание допускает уплотнение по методике компрессионных испытаний. Такие отсчёты проверяются как компрессионное испытание.
  - clause: "3.21, 3.26"
    reason:
      en: A journal does not show how a specimen was moved to the box or how the dynamometers were kept at their load.
      ru: По журналу не видно, как образец переносили в срезную коробку и как поддерживали показания динамометров.
  - clause: "3.2"
    reason:
      en: The index properties are those of the sample, so the dry densities of parallel specimens are not compared.
      ru: Физические характеристики относятся к пробе в целом, поэтому плотности параллельных образцов не сравниваются.
