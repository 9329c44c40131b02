procedure: oedometer
title: {en: Oedometer test, ru: Компрессионное испытание}
use: [specimen, void-ratio]

amend:
  inputs:
    states:
      label: {en: Specimen before the test, ru: Образец до испытания}
      columns:
        void_ratio:
          label: {en: Initial void ratio, ru: Начальный коэффициент пористости}
          symbol: e_i
          forms: &no_number
            untested: ["-", "--", "*N/A*", NA, NR, ND, NP, NT, "no *", "not *", "*unsuitable*", "*failed*", "see *"]
            under: "<{bound}"
            over: ">{bound}"
            marked: ["#{value}", "{value}#", "{value} (*)"]

inputs:
  increments:
    label: {en: Increments, ru: Ступени}
    columns:
      number: {forms: {other: "*"}, label: {en: Increment, ru: Номер ступени}}
      stress: {unit: kPa, forms: {other: "*"}, label: {en: Stress at the end, ru: Давление в конце ступени}, symbol: σ}
      start_voids:
        forms: *no_number
        label: {en: Void ratio at the start, ru: Коэффициент пористости в начале ступени}
        symbol: {en: e_start, ru: e_н}
      end_voids: {forms: *no_number, label: {en: Void ratio at the end, ru: Коэффициент пористости в конце ступени}, symbol: {en: e_end, ru: e_к}}
      mv:
        unit: m2/MN
        forms: {other: "*"}
        label: {en: Coefficient of volume compressibility, ru: Коэффициент относительной сжимаемости}
        symbol: m_v

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: >-
      filled(increments.start_voids) or filled(increments.end_voids) or filled(increments.mv) or filled(states.void_ratio)
      or filled(states.bulk_density) or filled(states.dry_density)
  first_start:
    label: {en: Void ratio at the start of the first increment, ru: Коэффициент пористости в начале первой ступени}
    value: first(increments.start_voids)
  # Some laboratories write the specimen's initial void ratio in every row.
  start_repeated:
    label: {en: Every increment starts at the same void ratio, ru: У всех ступеней один начальный коэффициент пористости}
    value: count_distinct(recorded(increments.start_voids)) == 1
  initial_voids:
    label: {en: Initial void ratio as given, ru: Заявленный начальный коэффициент пористости}
    value: if known(first(states.void_ratio)) then first(states.void_ratio) else first_start where first(increments.number) <= 1
  dry: {value: first(states.dry_density), label: {en: Dry density before the test, ru: Плотность сухого грунта до испытания}, symbol: "ρ_d,0"}
  solids:
    label: {en: "Particle density, given or implied", ru: "Плотность частиц, указанная или расчётная"}
    symbol: "ρ_s,0"
    value: if known(first(states.particle_density)) then first(states.particle_density) else dry * (1 + initial_voids)

tables:
  increments:
    columns:
      follows_on:
        label: {en: The increment follows the one before, ru: Ступень следует сразу за предыдущей}
        value: row > 1 and (not known(change(number)) or change(number) == 1)
      voids_before:
        label: {en: Void ratio after the increment before, ru: Коэффициент пористости после предыдущей ступени}
        symbol: {en: e_prev, ru: e_пред}
        value: previous(end_voids) where follows_on and known(previous(end_voids))
      start_gap:
        label: {en: Jump in the void ratio beyond rounding, ru: Скачок коэффициента пористости сверх округления}
        value: abs(start_voids - voids_before) - rounding(start_voids, 0.01) - rounding(voids_before, 0.01)
        when: known(start_voids) and not start_repeated and not (known(end_voids) and start_voids == end_voids)
      voids_rounding:
        label: {en: Rounding of the void ratios, ru: Погрешность округления коэффициентов пористости}
        symbol: δe
        value: rounding(end_voids, 0.01) + rounding(voids_before, 0.01)
      stress_step:
        label: {en: Change of stress, ru: Приращение давления}
        symbol: Δσ
        value: change(stress) where follows_on and known(change(stress)) and change(stress) != 0
      expected_mv:
        label: {en: mv from the void ratios, ru: mv по коэффициентам пористости}
        symbol: {en: "m_v,calc", ru: "m_v,расч"}
        value: abs((voids_before - end_voids) / (1 + voids_before) / stress_step)
        when: known(end_voids) and voids_before > 0
        unit: m2/MN
        digits: 2
      mv_gap:
        label: {en: Difference in mv beyond rounding, ru: Расхождение mv сверх округления}
        symbol: Δm_v
        when: known(mv) and known(expected_mv)
        value: abs(abs(mv) - expected_mv) - rounding(mv, 0.01 m2/MN) - voids_rounding / (1 + voids_before) / abs(stress_step)
      mv_far_off:
        label: {en: mv is off by a factor of two, ru: mv расходится вдвое и более}
        value: mv_gap > 50 % * max(abs(mv), expected_mv)
      # The strain may be taken on the specimen's first height.
      height_change:
        label: {en: Change of height before the increment, ru: Относительное изменение высоты до ступени}
        value: if known(initial_voids) then abs(initial_voids - voids_before) / (1 + abs(initial_voids)) else 0

results:
  void_ratio:
    label: {en: Initial void ratio, ru: Начальный коэффициент пористости}
    symbol: e_0
    clause: CONG_IVR
    value: if known(first(states.void_ratio_by_density)) then first(states.void_ratio_by_density) else initial_voids
    round: 0.001
    optional: true
  initial_saturation:
    label: {en: Initial degree of saturation, ru: Начальная степень влажности}
    symbol: S_r
    clause: CONG_SATR
    value: first(states.moisture) * solids / 1 Mg/m3 / void_ratio
    when: void_ratio > 0.02
    unit: "%"
    round: 1
    optional: true
    claim_stands: true
    forms: {other: "*"}
    tolerance: 5 %
    leeway: >-
      (moisture_rounding(first(states.moisture)) * solids / 1 Mg/m3 + initial_saturation * 1 % * (1 + void_ratio)) / void_ratio
    also_right: ["min(initial_saturation, 100 %)"]
    interpretation:
      en: Beyond rounding, 5 % is allowed, and a value above 100 % may be given as 100 %.
      ru: Сверх округления допускается 5 %; значение выше 100 % может быть указано как 100 %.

rules:
  voids-positive:
    clause: CONS_INCE
    title: {en: The void ratio stays above zero, ru: Коэффициент пористости остаётся больше нуля}
    each: increments
    when: known(end_voids)
    require: end_voids > 0
    message:
      en: The void ratio at the end of the increment is {end_voids}.
      ru: Коэффициент пористости в конце ступени равен {end_voids}.
    help:
      en: Check the particle density and the specimen's height, and work the void ratios out again.
      ru: Проверьте плотность частиц и высоту образца и пересчитайте коэффициенты пористости.

  starts-at-initial-voids:
    clause: CONS_IVR
    severity: warning
    title: {en: The first increment starts at the initial void ratio, ru: Первая ступень начинается с начального коэффициента пористости}
    when: first(increments.number) <= 1
    require: abs(first_start - void_ratio) <= 0.01 + 3 % * (1 + void_ratio)
    follows_from: [void-ratio-agrees, void-ratio-close, densities-agree]
    message:
      en: The first increment starts at a void ratio of {first_start}, but the specimen's is {void_ratio}.
      ru: Первая ступень начинается с коэффициента пористости {first_start}, а у образца он равен {void_ratio}.
    help:
      en: Correct the wrong value, or state that the specimen swelled or was loaded before.
      ru: Исправьте неверное значение либо укажите, что образец до этого набухал или был нагружен.
    interpretation:
      en: 0.01 and 3 % of the specimen's volume are allowed for rounding and seating.
      ru: На округление и обжатие допускается 0,01 и 3 % объёма образца.

  voids-carry-over:
    clause: CONS_IVR
    title: {en: An increment starts where the one before ended, ru: Ступень начинается с конечного состояния предыдущей}
    each: increments
    require: start_gap <= 0.02
    message: &carry
      en: The increment starts at a void ratio of {start_voids}, but the one before ended at {voids_before}.
      ru: Ступень начинается с коэффициента пористости {start_voids}, а предыдущая закончилась на {voids_before}.
    help: &carry_help
      en: Check the void ratios and the numbering of the increments.
      ru: Проверьте коэффициенты пористости и нумерацию ступеней.
    point: [start_voids, voids_before]
    interpretation:
      en: >-
        Beyond rounding, 0.02 is allowed. A column that repeats the initial void ratio, or a row that repeats its final one,
        is not compared.
      ru: >-
        Сверх округления допускается 0,02. Столбец, повторяющий начальный коэффициент пористости, и строка, повторяющая
        конечный, не сравниваются.

  voids-carry-over-closely:
    clause: CONS_IVR
    severity: warning
    title: {en: Void ratios carry over within rounding, ru: Коэффициенты пористости смежных ступеней совпадают в пределах округления}
    each: increments
    when: start_gap <= 0.02
    require: start_gap <= 0.002
    message: *carry
    help: *carry_help
    point: [start_voids, voids_before]
    interpretation: {en: "Beyond rounding, 0.002 is allowed.", ru: "Сверх округления допускается 0,002."}

  voids-follow-stress:
    ours: plausibility
    title: {en: Loading compresses the specimen and unloading lets it swell, ru: "При нагрузке образец сжимается, при разгрузке разуплотняется"}
    each: increments
    require: sign(stress_step) * (end_voids - voids_before) <= voids_rounding + 0.005
    follows_from: [voids-carry-over, voids-positive]
    message:
      en: The stress goes from {previous(stress)} to {stress}, yet the void ratio goes from {voids_before} to {end_voids}.
      ru: Давление меняется с {previous(stress)} до {stress}, а коэффициент пористости — с {voids_before} до {end_voids}.
    help:
      en: Check the values and the order of the increments, or state that the specimen was flooded here.
      ru: Проверьте значения и порядок ступеней либо укажите, что на этой ступени образец замачивали.
    point: [end_voids, voids_before, stress]

  mv-agrees:
    clause: CONS_INMV
    title: {en: mv follows from the void ratios and stresses, ru: mv отвечает коэффициентам пористости и давлениям}
    each: increments
    when: known(mv_gap) and stress_step > 0
    require: not mv_far_off
    follows_from: [voids-carry-over, voids-positive, voids-follow-stress]
    message: &mv
      en: From {previous(stress)} to {stress} the void ratio goes from {voids_before} to {end_voids}, so mv is {expected_mv}, not {mv}.
      ru: От {previous(stress)} до {stress} коэффициент пористости меняется с {voids_before} до {end_voids}, поэтому mv равен {expected_mv}, а не {mv}.
    help: &mv_help
      en: Work mv out again over this increment, and check its unit.
      ru: Пересчитайте mv для этой ступени и проверьте его единицу.
    point: [mv, end_voids, voids_before]
    interpretation:
      en: On loading, a factor of two beyond rounding is an error.
      ru: При нагружении ошибкой считается расхождение вдвое сверх округления.

  mv-close:
    clause: CONS_INMV
    severity: warning
    title: {en: mv and the void ratios agree closely, ru: mv и коэффициенты пористости близко согласуются}
    each: increments
    when: known(mv_gap) and (stress_step < 0 or not mv_far_off)
    require: mv_gap <= (10 % + height_change) * max(abs(mv), expected_mv)
    follows_from: [voids-carry-over, voids-positive, voids-follow-stress]
    message: *mv
    help: *mv_help
    point: [mv, end_voids, voids_before]
    interpretation:
      en: Beyond rounding, 10 % of the larger value is allowed. The sign is ignored, and the strain may be taken on the specimen's first height.
      ru: Сверх округления допускается 10 % большего значения. Знак не учитывается; деформация может быть отнесена к начальной высоте образца.

not_encoded:
  - clause: CONS_INMV
    reason:
      en: mv of the first increment is not checked, since the stress at its start is not given.
      ru: mv первой ступени не проверяется, так как давление в её начале не приводится.
  - clause: CONS_CVRT, CONS_CVLG, CONS_INSC
    reason:
      en: The readings against time are not in the file.
      ru: Отсчётов во времени в файле нет.

ags:
  groups: [CONG, CONS]
  tables:
    states: {moisture: CONG_MCI, bulk_density: CONG_BDEN, dry_density: CONG_DDEN, particle_density: CONG_PDEN, void_ratio: CONG_IVR}
    increments: {number: CONS_INCN, stress: CONS_INCF, start_voids: CONS_IVR, end_voids: CONS_INCE, mv: CONS_INMV}
  reported: {initial_saturation: CONG_SATR}
  filled: [CONS_INCF, CONS_IVR, CONS_INCE, CONS_INMV]
  sort_by: CONS_INCN
  zero_is_blank: [CONG_MCI, CONG_BDEN, CONG_DDEN, CONG_PDEN, CONG_IVR, CONG_SATR, CONS_IVR, CONS_INCE, CONS_INMV]
