# The natural specimen while it is soaked under load: its collapse (2.29), a test stopped early (2.16, annex 2), and long soaking (2.17).
use: [oedometer]

inputs:
  extrapolated: {type: flag, default: no, label: {en: The collapse is extrapolated, ru: Просадка определена экстраполяцией}}
  post_collapse:
    type: flag
    default: no
    label: {en: Post-collapse compaction is measured, ru: Определяется послепросадочное уплотнение}

functions:
  growth_over: {of: [span, t, reading], value: "reading - interpolate(soak.time, soak.compression, t - span, 0, before_soaking)"}

tables:
  log:
    columns:
      # Once the collapse is over, 2.17 asks for readings at the start and the end of the working day.
      longest_gap:
        label: {en: Longest wait allowed, ru: Наибольший допустимый перерыв}
        value: if post_collapse and after_soaking and specimen == natural_specimen and since >= collapse_ends then 8 h else usual_gap
  soak:
    label: {en: Readings during soaking under load, ru: Отсчёты при замачивании под нагрузкой}
    from: log
    where: used and specimen == natural_specimen and find(stages.stage, stages.collapses, stage)
    columns:
      gained:
        symbol: {en: "δ_sl,t", ru: "δ_пр,t"}
        label: {en: Strain since soaking, ru: Сжатие после замачивания}
        value: (compression - before_soaking) / natural_height
      settled:
        label: {en: The collapse has stabilized, ru: Просадка стабилизировалась}
        value: time >= 3 h and growth_over(3 h, time, compression) <= 0.01 mm

values:
  soaked_under_load:
    label: {en: The natural specimen was soaked under load, ru: Образец природной влажности замочен под нагрузкой}
    value: any(stages.specimen == natural_specimen and stages.collapses)
  soaking_pressure:
    label: {en: Pressure at soaking, ru: Давление при замачивании}
    value: first(soak.pressure)
    when: soaked_under_load
    unit: MPa
  before_soaking:
    label: {en: Compression before soaking, ru: Деформация до замачивания}
    value: first(stages.start where stages.specimen == natural_specimen and stages.collapses)
  soaked_for:
    symbol: t″
    label: {en: Time of soaking under load, ru: Время замачивания под нагрузкой}
    value: last(soak.time)
  collapse_ends:
    label: {en: End of the collapse, ru: Время окончания просадки}
    clause: "2.30"
    value: if post_collapse then (first(soak.time where soak.settled) otherwise soaked_for) else soaked_for
    interpretation:
      en: In long soaking, the collapse ends at the first reading that is within 0.01 mm of the one 3 h before.
      ru: При длительном замачивании просадка заканчивается первым отсчётом, выросшим за 3 ч не более чем на 0,01 мм.
  measured_collapse:
    label: {en: Measured collapse, ru: Измеренная просадочность}
    value: if post_collapse then last(soak.gained where soak.time <= collapse_ends) else last(soak.gained)
  late_creep:
    label: {en: Settlement in the last 5 days, ru: Осадка за последние 5 суток}
    when: soaked_for >= 5 d
    unit: mm
    value: growth_over(5 d, soaked_for, last(soak.compression))

  # The hyperbola of annex 2 is the straight line t/δ = a + b·t.
  stopped_early:
    label: {en: The soaking was stopped before it stabilized, ru: Замачивание прекращено до стабилизации}
    value: extrapolated and any(stages.specimen == natural_specimen and stages.collapses and not stages.stable)
  fit_from:
    label: {en: Time of the earlier point of the hyperbola, ru: Время первой точки гиперболы}
    symbol: t′
    clause: annex 2
    value: max(soak.time where soak.time <= soaked_for - 1 h)
    provided: any(2 h <= soak.time <= soaked_for - 1 h)
    cause:
      en: Extrapolation needs two readings at least 2 h after soaking and 1 h apart.
      ru: Для экстраполяции нужны два отсчёта не ранее 2 ч от замачивания с интервалом не менее 1 ч.
    interpretation:
      en: The hyperbola runs through the last reading and the latest one that is at least 1 h before it.
      ru: Гипербола проводится через последний отсчёт и ближайший к нему из снятых не менее чем на 1 ч раньше.
  early_collapse:
    label: {en: Collapse at the earlier point, ru: Просадочность в первой точке гиперболы}
    symbol: δ_t′
    value: find(soak.time, soak.gained, fit_from)
  hyperbola_b:
    label: {en: Coefficient b of the hyperbola, ru: Коэффициент b гиперболы}
    symbol: b_t
    clause: annex 2
    value: (soaked_for / last(soak.gained) - fit_from / early_collapse) / (soaked_for - fit_from)
    provided: 0 < early_collapse <= last(soak.gained) < early_collapse * soaked_for / fit_from
    cause: &no-hyperbola
      en: The collapse is not growing at a falling rate, so it cannot be extrapolated.
      ru: Просадка не затухает по гиперболе, поэтому экстраполировать её нельзя.
  hyperbola_a:
    label: {en: Coefficient a of the hyperbola, ru: Коэффициент a гиперболы}
    symbol: a_t
    value: fit_from / early_collapse - hyperbola_b * fit_from
    provided: early_collapse > 0
    cause: *no-hyperbola
  # 300 h/mm is the inverse of the rate that counts as stable, 0.01 mm in 3 h.
  stabilized_collapse:
    label: {en: Extrapolated collapse, ru: Экстраполированная просадочность}
    value: (1 - sqrt(hyperbola_a / 1 h / (300 * natural_height / 1 mm))) / hyperbola_b

amend:
  rules:
    collapse-stabilized:
      require: stable or extrapolated and held >= 4 h
      help:
        en: A test may stop sooner only if the collapse is declared as extrapolated and has run for at least 4 h.
        ru: Закончить раньше можно, только если просадка длилась не менее 4 ч и указано, что она экстраполирована.

rules:
  soaked-fifteen-days:
    clause: "2.17"
    title: {en: Long soaking lasts at least 15 days, ru: Длительное замачивание продолжается не менее 15 суток}
    when: post_collapse
    require: soaked_for >= 15 d
    message:
      en: The specimen was soaked for {soaked_for:d}; post-collapse compaction needs at least 15 days.
      ru: Образец замачивали {soaked_for:d}; для послепросадочного уплотнения нужно не менее 15 суток.

  compaction-stabilized:
    clause: "2.17"
    title: {en: Post-collapse compaction has stabilized, ru: Послепросадочное уплотнение стабилизировалось}
    when: post_collapse
    require: late_creep <= 0.01 mm
    message:
      en: The specimen still settled {late_creep} in the last 5 days; the limit is 0.01 mm.
      ru: За последние 5 суток образец сжался на {late_creep}; допускается 0,01 мм.

  salts-measured:
    clause: "2.17"
    title: {en: The salt content is measured before and after long soaking, ru: Содержание солей определено до и после замачивания}
    when: post_collapse
    manual: true

results:
  collapse_on_soaking:
    clause: "2.29"
    label: {en: Relative collapse on soaking under load, ru: Относительная просадочность при замачивании под нагрузкой}
    when: soaked_under_load
    value: if stopped_early then max(stabilized_collapse, measured_collapse) else measured_collapse
    round: 0.001
    relative_tolerance: 2 %
    interpretation:
      en: A declared extrapolation is used only if the stage has not stabilized, and never lowers the measured collapse.
      ru: Заявленная экстраполяция применяется, только если стабилизации нет, и не уменьшает измеренную просадочность.
  post_collapse_compaction:
    clause: "2.30"
    label: {en: Post-collapse compaction, ru: Относительное послепросадочное уплотнение}
    when: post_collapse
    value: last(soak.gained) - measured_collapse
    provided: any(soak.settled)
    cause:
      en: The collapse never stabilized, so the compaction after it has no start.
      ru: Просадка не стабилизировалась, поэтому начало послепросадочного уплотнения не определено.
    round: 0.001
    relative_tolerance: 2 %
