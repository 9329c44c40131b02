procedure: radial-pressuremeter
title: {en: Radial pressuremeter test, ru: Испытание радиальным прессиометром}
superseded: {now: {en: GOST 20276.2-2020, ru: ГОСТ 20276.2-2020}}
use: [pressuremeter, pressuremeter-contact, linear-fit]

inputs:
  probe_radius:
    symbol: r_pr
    unit: mm
    range: "> 0"
    plausible: "[15, 150]"
    required: true
    label: {en: Probe radius, ru: Радиус зонда}
    aliases: [Радиус прессиометра]
    otherwise: probe_diameter / 2
  probe_diameter: {unit: mm, range: "> 0", plausible: "[30, 300]", label: {en: Probe diameter, ru: Диаметр зонда}}
  chamber_length: {unit: mm, range: "> 0", plausible: "[100, 3000]", label: {en: Chamber length, ru: Длина камеры зонда}, symbol: L}
  borehole_diameter: {unit: mm, range: "> 0", plausible: "[30, 500]", label: {en: Borehole diameter, ru: Диаметр скважины}}
  measuring_points: {type: integer, range: ">= 1", label: {en: Points where the radius is read, ru: Число точек измерения радиуса}}
  hydrostatic_head:
    unit: m
    range: ">= 0"
    plausible: "<= 100"
    label: {en: Head of liquid in the line, ru: Высота столба жидкости в магистрали}
  liquid_density:
    unit: g/cm3
    range: "> 0"
    plausible: "[0.6, 2]"
    default: 1
    label: {en: Density of the liquid, ru: Плотность жидкости}
  stress_preserved: {type: flag, label: {en: The natural stress was preserved, ru: Природное напряжённое состояние сохранено}}
  eluvial:
    type: flag
    default: false
    label: {en: The factor is reduced for eluvial soil, ru: Коэффициент снижен для элювиального грунта}

amend:
  inputs:
    depth: {required: true}
    readings:
      columns:
        displacement:
          aliases: [Radial displacement, Перемещение стенки скважины, Приращение радиуса]
          clause: "6.2.6"
          otherwise: >-
            if by_volume then sqrt(probe_radius^2 + volume / (pi * chamber_length)) - probe_radius
            else if by_increment and not known(dial - zero_reading) then summed_movement else travel(dial, zero_reading)
          interpretation:
            en: An injected volume is taken to swell the chamber as a cylinder of constant length.
            ru: При измерении по объёму считается, что камера расширяется как цилиндр постоянной длины.
        pressure: {otherwise: stated(wall_pressure) where known(stated(wall_pressure))}
        head_correction:
          unit: MPa
          plausible: "[0, 1]"
          fill_down: true
          label: {en: Hydrostatic correction, ru: Гидростатическое давление}
        membrane_correction:
          unit: MPa
          plausible: "[-1, 1]"
          fill_down: true
          label: {en: Membrane correction, ru: Поправка на растяжение оболочки}
        wall_pressure:
          unit: MPa
          plausible: "<= 10"
          fill_down: true
          label: {en: Corrected pressure, ru: Исправленное давление}
          tolerance: 0.001
          relative_tolerance: 2 %
          otherwise: >-
            stated(pressure) + (if known(head_correction) then head_correction else line_pressure) - abs(membrane_correction)
            where known(stated(pressure)) and known(membrane_correction)
          interpretation:
            en: >-
              Corrections written beside the readings replace the calibration in air and the head of liquid. That for the
              membrane is taken off, whatever its sign.
            ru: >-
              Поправки, записанные рядом с отсчётами, заменяют тарировку на воздухе и столб жидкости. Поправка на оболочку
              вычитается независимо от знака.
        volume:
          symbol: V
          unit: cm3
          range: ">= 0"
          label: {en: Injected volume, ru: Объём поданной жидкости}
          aliases: [Объём, Расход жидкости]
  values:
    compliance: {symbol: Δr/Δp}
  tables:
    points:
      columns:
        soil_displacement: {symbol: Δr}
        soil_pressure:
          value: if corrected_in_rows then at_wall else pressure + (if head_in_rows then head else line_pressure) - own_pressure
  rules:
    soil-suits-method: {clause: "6.1.1"}
    pressure-gauge: {clause: "6.2.4"}
    displacement-gauge: {clause: "6.2.5"}
    gauge-range: {clause: "6.2.5"}
    contact-steps: {clause: "6.4.1"}
    pressure-rises: {clause: "6.4.1"}
    step-size: {clause: "6.4.1"}
    pressure-steady: {clause: "6.2.2"}
    step-held: {clause: "6.4.2"}
    step-stabilized: {clause: "6.4.2"}
    mode-suits-level: {clause: "6.4.3"}
    reading-schedule: {clause: "6.4.4"}
    enough-points: {clause: "6.5.1"}
    fit-after-contact: {clause: "6.5.1"}
    linear-part-straight: {clause: "6.5.1"}
    readings-corrected: {clause: "6.5.2"}
    factor-compared: {clause: "6.5.3", when: factor_measured}
    comparison-plate: {clause: "6.5.3", when: factor_measured}
    mode-factor-given: {clause: "6.5.4"}
  results:
    pressure_step: {clause: "6.4.1"}
    fit_points: {clause: "6.5.1"}

lookups:
  slow_holds:
    label: {en: Stabilization time in the slow mode, ru: Время условной стабилизации в медленном режиме}
    clause: table 6.1
    by: [soil, saturation, liquidity_index]
    gives:
      hold: {unit: min, label: {en: Time in the slow mode, ru: Время в медленном режиме}}
    rows:
      - [sand,   "<= 0.8", any,       15]
      - [sand,   "> 0.8",  any,       30]
      - [clayey, any,      "<= 0.25", 30]
      - [clayey, any,      "> 0.25",  60]
      - [peaty,  any,      any,       90]
    gaps:
      - [[coarse_fragment, weathered_rock], any, any]

  slow_schedule:
    label: {en: Intervals between readings in the slow mode, ru: Интервалы между отсчётами в медленном режиме}
    clause: table 6.2
    by: [soil]
    gives:
      every: {unit: min, label: {en: First interval in the slow mode, ru: Начальный интервал в медленном режиме}}
      until: {unit: min, label: {en: End of frequent readings in the slow mode, ru: Срок частых отсчётов в медленном режиме}}
      later: {unit: min, label: {en: Later interval in the slow mode, ru: Последующий интервал в медленном режиме}}
    rows:
      - [sand,   5,  15, 15]
      - [clayey, 10, 30, 30]
      - [peaty,  15, 60, 30]
    gaps:
      - [[coarse_fragment, weathered_rock]]

  slow_factors:
    label: {en: Correction factor in the slow mode, ru: Корректирующий коэффициент в медленном режиме}
    clause: К.1
    by: [soil]
    gives:
      factor: {unit: number, label: {en: Factor for the slow mode, ru: Коэффициент для медленного режима}}
    rows:
      - [[sand, sandy_loam], 1.30]
      - [loam,               1.35]
      - [clay,               1.42]
    gaps:
      - [[coarse_fragment, peaty, weathered_rock]]

  fast_factors:
    label: {en: Correction factor in the fast mode, ru: Корректирующий коэффициент в быстром режиме}
    clause: table К.1
    by: [soil, depth, void_ratio, liquidity_index]
    gives:
      factor: {unit: number, label: {en: Factor for the fast mode, ru: Коэффициент для быстрого режима}}
    rows:
      - [sand,   "<= 10",    "< 0.5",      any,           2.5]
      - [sand,   "<= 10",    "[0.5, 0.8]", any,           2.25]
      - [sand,   "<= 10",    "> 0.8",      any,           2.0]
      - [clayey, "<= 10",    any,          "< 0.25",      2.0]
      - [clayey, "<= 10",    any,          "[0.25, 0.5]", 3.0]
      - [clayey, "<= 10",    any,          "> 0.5",       4.0]
      - [clayey, "(10, 20]", any,          "< 0.25",      1.75]
      - [clayey, "(10, 20]", any,          "[0.25, 0.5]", 2.5]
      - [clayey, "(10, 20]", any,          "> 0.5",       3.5]
    gaps:
      - [sand, "> 10", any, any]
      - [clayey, "> 20", any, any]
      - [[coarse_fragment, peaty, weathered_rock], any, any, any]
    interpretation:
      en: For stiff clayey soil at 10 to 20 m the scan shows "17"; it is read as 1.75. A depth of 10 m belongs to the upper rows.
      ru: Для глинистых грунтов с IL < 0,25 на глубине 10–20 м в скане стоит «17»; принято 1,75. Глубина 10 м отнесена к верхним строкам.

values:
  softest: modulus
  stiffest: modulus
  in_borehole: {value: true, label: {en: The test is made from a borehole, ru: Испытание выполнено в скважине}}
  by_volume: {value: any(known(readings.volume)), label: {en: The displacement is measured by volume, ru: Перемещение измерено по объёму жидкости}}
  head_in_rows:
    label: {en: The hydrostatic correction is written with the readings, ru: Гидростатическая поправка записана при отсчётах}
    value: any(known(readings.head_correction))
  corrected_in_rows:
    label: {en: The pressure is corrected in the journal, ru: Давление исправлено в журнале}
    value: >-
      any(known(readings.membrane_correction))
      or any(known(readings.wall_pressure)) and not (has_free_calibration and any(known(stated(readings.pressure))))
  least_range: # The chamber swells to 1.5 times its diameter.
    label: {en: Least range of the displacement gauge, ru: Наименьший предел измерения перемещений}
    value: 0.5 * probe_radius
    clause: "6.2.5"
  line_pressure:
    clause: "6.4.1"
    label: {en: Pressure of the liquid in the line, ru: Гидростатическое давление в магистрали}
    unit: MPa
    value: if assume(hydrostatic_head, 0) == 0 then 0 else hydrostatic_head * liquid_density * 9.81 m/s2
  gauge_share:
    label: {en: Reduction for a finer gauge, ru: Поправка на точность прибора}
    clause: table 6.1
    value: min(assume(displacement_error, greatest_error) / greatest_error, 1)
    interpretation:
      en: A gauge finer than 0.1 mm shortens the stabilization time in proportion, and the limit of 0.1 mm with it.
      ru: Если погрешность меньше 0,1 мм, пропорционально уменьшаются и время стабилизации, и допуск 0,1 мм.
  creep_limit:
    label: {en: Stabilization limit, ru: Критерий условной стабилизации}
    value: 0.1 mm * gauge_share
  factor_measured:
    label: {en: The correction factor was measured, ru: Корректирующий коэффициент определён опытным путём}
    value: known(correction_factor)
  annex_covers:
    label: {en: Annex К covers these conditions, ru: Приложение К охватывает эти условия}
    value: soil in [sand, clayey] and (mode == slow or depth <= (if soil in sand then 10 m else 20 m))
  annex_factor:
    clause: К
    label: {en: Factor of annex К, ru: Коэффициент по приложению К}
    value: if mode == slow then slow_factors else fast_factors * (if soil in clayey and eluvial then 80 % else 100 %)
    provided: annex_covers
    cause:
      en: Annex К has no factor for a {mode} test in {soil}[[ at {depth}]], so the journal must give a measured one.
      ru: В приложении К нет коэффициента для этих условий ({soil}, {mode} режим[[, глубина {depth}]]); нужен опытный коэффициент.
    interpretation:
      en: The 20 % reduction for eluvial clayey soil stands under the table of the fast mode, and applies to that alone.
      ru: Снижение на 20 % для элювиальных глинистых грунтов дано под таблицей быстрого режима и относится только к нему.
  radius_gain:
    symbol: Δr_0
    label: {en: Gain of the radius at the start of the linear part, ru: Приращение радиуса в начале линейного участка}
    value: first(points.soil_displacement where points.in_fit)
    clause: "6.5.2"
  borehole_radius:
    symbol: r_0
    clause: "6.5.2"
    label: {en: Borehole radius, ru: Радиус скважины}
    unit: mm
    value: probe_radius + radius_gain
    interpretation:
      en: If the linear part is said to start between two steps, r0 is taken at the first step within it.
      ru: Если начало линейного участка указано между ступенями, r0 берётся на первой ступени внутри участка.

tables:
  readings:
    columns:
      longest_gap:
        label: {en: Longest wait allowed between readings, ru: Наибольший допустимый перерыв между отсчётами}
        value: >-
          if mode == fast then fast_gap(since) else if since < slow_schedule.until then slow_schedule.every else slow_schedule.later
  all_steps:
    columns:
      at_wall: {value: last(readings.wall_pressure), label: {en: Corrected pressure of the step, ru: Исправленное давление ступени}}
      head: {value: last(readings.head_correction), label: {en: Hydrostatic correction of the step, ru: Гидростатическая поправка на ступени}}

rules:
  ground-undisturbed:
    clause: "6.1.3"
    title:
      en: The drilling kept the soil's natural stress or, in stable walls, at least its structure
      ru: Проходка сохранила природное напряжённое состояние грунта, а при устойчивых стенках — хотя бы его сложение
    manual: true

  borehole-fits:
    clause: "6.1.5"
    title: {en: The borehole is at most 10 mm wider than the probe, ru: Скважина шире зонда не более чем на 10 мм}
    require: borehole_diameter <= 2 * probe_radius + 10 mm
    message:
      en: The borehole is {borehole_diameter} across and the probe {2 * probe_radius}; it may be 10 mm wider at most.
      ru: Диаметр скважины {borehole_diameter}, зонда — {2 * probe_radius}; скважина может быть шире не более чем на 10 мм.

  chamber-long-enough:
    clause: "6.2.3"
    title: {en: The chamber is at least four diameters long, ru: Длина камеры не менее четырёх её диаметров}
    require: chamber_length >= 4 * 2 * probe_radius
    message:
      en: The chamber is {chamber_length} long; four diameters make {4 * 2 * probe_radius}.
      ru: Длина камеры {chamber_length}; четыре диаметра составляют {4 * 2 * probe_radius}.

  enough-sensors:
    clause: "6.2.6"
    title: {en: Sensors read the radius at six points or more, ru: Датчики измеряют радиус не менее чем в шести точках}
    when: not by_volume
    require: measuring_points >= 6
    message:
      en: The number of points where the radius is read is {measuring_points}; at least 6 are needed.
      ru: Число точек измерения радиуса — {measuring_points}; нужно не менее 6.

  probe-centred:
    clause: "6.3.1"
    title: {en: The middle of the chamber is at the test level, ru: Середина камеры находится на отметке испытания}
    manual: true

  head-added:
    clause: "6.4.1"
    severity: warning
    title: {en: A hydraulic probe's head of liquid is given, ru: Для гидравлического прессиометра указан столб жидкости}
    when: by_volume and not head_in_rows
    recorded: [hydrostatic_head]
    message:
      en: The head of liquid in the line is not given, so it is not added to the pressures. The modulus does not depend on it.
      ru: Высота столба жидкости в магистрали не указана и к давлениям не добавлена. На модуль деформации она не влияет.

  annex-factor-allowed:
    clause: "6.5.5"
    title: {en: Annex К serves levels II and III only, ru: Приложение К применено только для II и III уровней ответственности}
    when: not factor_measured
    require: responsibility_level != I
    message:
      en: The structure is of level I, so the correction factor must come from plate tests, not from annex К.
      ru: Для сооружения I уровня корректирующий коэффициент определяют по испытаниям штампом, а не по приложению К.
    help:
      en: Submit the comparative plate tests and the factor found from them, and work out the modulus again.
      ru: Представьте сопоставительные испытания штампом и найденный по ним коэффициент и пересчитайте модуль деформации.

  annex-factor-applies:
    clause: К.1
    title:
      en: A slow test that takes the annex's factor kept the natural stress
      ru: В медленном испытании с коэффициентом по приложению сохранено природное напряжённое состояние
    when: not factor_measured and mode == slow
    require: stress_preserved
    message:
      en: The natural stress was not preserved, so the annex's factor for the slow mode does not apply.
      ru: Природное напряжённое состояние не сохранено, поэтому коэффициент приложения для медленного режима неприменим.
    help:
      en: Find the correction factor from comparative plate tests.
      ru: Определите корректирующий коэффициент по сопоставительным испытаниям штампом.

  factor-near-annex:
    ours: plausibility
    title: {en: A measured factor is of the size that annex К gives, ru: Опытный коэффициент близок к коэффициенту приложения К}
    when: factor_measured and annex_covers
    require: annex_factor / 2.5 <= correction_factor <= 2.5 * annex_factor
    message:
      en: The correction factor is {correction_factor}, where annex К gives {annex_factor}. The modulus is in proportion to it; look for a slip.
      ru: Корректирующий коэффициент равен {correction_factor}, а по приложению К — {annex_factor}. Модуль ему пропорционален; возможна описка.
    point: [correction_factor]

  head-fits-depth:
    ours: plausibility
    title: {en: The head of liquid is not far above the depth, ru: Столб жидкости ненамного больше глубины испытания}
    when: known(hydrostatic_head)
    require: hydrostatic_head <= depth + 5 m
    message:
      en: A head of {hydrostatic_head} at a depth of {depth} puts the gauge {hydrostatic_head - depth} above the ground. Look for a slip.
      ru: При столбе жидкости {hydrostatic_head} и глубине {depth} манометр оказывается на {hydrostatic_head - depth} выше земли. Возможна описка.
    point: [hydrostatic_head]

results:
  modulus:
    symbol: E
    aliases: [E]
    clause: "6.5.2"
    label: {en: Deformation modulus, ru: Модуль деформации}
    unit: MPa
    round: 0.1
    relative_tolerance: 2 %
    value: radial_factor * series_factor * borehole_radius / compliance
  radial_factor:
    symbol: K_r
    clause: "6.5.3"
    label: {en: Correction factor Kr, ru: Корректирующий коэффициент Kr}
    round: 0.01
    value: assume(correction_factor, annex_factor)
  stabilization_time:
    symbol: t
    clause: "6.4.2"
    label: {en: Stabilization time, ru: Время условной стабилизации}
    unit: min
    value: (if mode == slow then slow_holds else fast_holds) * gauge_share

not_encoded:
  - clause: "6.2.1, 6.2.2, 6.3.2"
    reason:
      en: The parts, the design and the assembly of the rig are not recorded in a journal.
      ru: Состав, конструкция и монтаж установки в журнале не фиксируются.
  - clause: "6.4.3"
    reason:
      en: The fast mode is only the usual one for levels II and III, so a slow test is no fault.
      ru: Для II и III уровней быстрый режим лишь предпочтителен, поэтому медленный нарушением не считается.
  - clause: "6.5.1"
    reason:
      en: The line may also be drawn by eye. Only least squares is computed, so a reported modulus may differ by 2 %.
      ru: >-
        Прямую можно проводить и графически. Вычисляется только метод наименьших квадратов, поэтому заявленный модуль может
        отличаться на 2 %.
