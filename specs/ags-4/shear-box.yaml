procedure: shear-box
title: {en: Shear box test, ru: Испытание на одноплоскостной срез}
use: [specimen, void-ratio]

inputs:
  stated_cohesion:
    unit: kPa
    label: {en: Reported cohesion, ru: Заявленное сцепление}
    symbol: {en: c_lab, ru: c_лаб}
    forms: &no_number
      untested: ["-", "--", "*N/A*", NA, NR, ND, NP, NT, "no *", "not *", "*unsuitable*", "*failed*", "see *"]
      under: "<{bound}"
      over: ">{bound}"
      marked: ["#{value}", "{value}#", "{value} (*)"]
  stated_angle: {unit: deg, forms: *no_number, label: {en: Reported friction angle, ru: Заявленный угол трения}, symbol: {en: φ_lab, ru: φ_лаб}}
  stated_residual_cohesion:
    unit: kPa
    forms: *no_number
    label: {en: Reported residual cohesion, ru: Заявленное остаточное сцепление}
    symbol: {en: "c_r,lab", ru: "c_r,лаб"}
  stated_residual_angle:
    unit: deg
    forms: *no_number
    label: {en: Reported residual angle, ru: Заявленный остаточный угол трения}
    symbol: {en: "φ_r,lab", ru: "φ_r,лаб"}

amend:
  inputs:
    states:
      columns:
        normal: {unit: kPa, forms: *no_number, label: {en: Normal stress, ru: Нормальное напряжение}, symbol: σ}
        peak: {unit: kPa, forms: *no_number, label: {en: Peak shear stress, ru: Пиковое сопротивление срезу}, symbol: τ}
        residual: {unit: kPa, forms: *no_number, label: {en: Residual shear stress, ru: Остаточное сопротивление срезу}, symbol: τ_r}
        void_ratio: {forms: *no_number, label: {en: Initial void ratio, ru: Начальный коэффициент пористости}, symbol: e}

tables:
  peaks: {from: states, where: known(normal) and known(peak), label: {en: Stages with a peak, ru: Ступени с пиковым сопротивлением}}
  residuals:
    from: states
    where: known(normal) and known(residual)
    label: {en: Stages with a residual stress, ru: Ступени с остаточным сопротивлением}

functions:
  # How far a line drawn by eye may pass from the fitted one at the outer stages.
  play: {of: [x, y], value: "2 kPa + 5 % * abs(mean(y)) + max(abs(y - intercept(x, y) - slope(x, y) * x))"}
  cohesion_play: {of: [x, y], value: "play(x, y) * (max(x) + min(x)) / (max(x) - min(x))"}
  angle_play: {of: [x, y], value: "atan(slope(x, y)) - atan(slope(x, y) - 2 * play(x, y) / (max(x) - min(x)))"}
  angle_from_origin: {of: [x, y], value: "atan(sum(x * y) / sum(x * x))"}
  on_line: {of: [c, angle, x], value: "(c + mean(x) * tan(angle)) where 0 deg <= angle < 80 deg"}
  near: {of: [stress, y], value: "abs(stress - mean(y)) <= 3 kPa + (if count(y) > 1 then 10 % else 25 %) * mean(y)"}
  lower: {of: [x, y], value: y where x < max(x)}
  lower_angle: {of: [x, y], value: "atan(slope(lower(x, x), lower(x, y)))"}
  lower_cohesion: {of: [x, y], value: "intercept(lower(x, x), lower(x, y))"}
  fits_lower:
    of: [c, angle, x, y]
    value: >-
      count_distinct(x) >= 3 and within(angle, lower_angle(x, y), 1 deg)
      and (not known(c) or within(c, lower_cohesion(x, y), 2 kPa + 5 % * abs(c)))

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: >-
      filled(states.peak) or filled(states.residual) or not_zero(stated_cohesion) or not_zero(stated_angle)
      or not_zero(stated_residual_cohesion) or not_zero(stated_residual_angle) or filled(states.bulk_density) or filled(states.dry_density)
  peaks_fit: {value: count_distinct(peaks.normal) > 1, label: {en: A peak line can be fitted, ru: Прямую пиковой прочности можно построить}}
  residuals_fit:
    label: {en: A residual line can be fitted, ru: Прямую остаточной прочности можно построить}
    value: count_distinct(residuals.normal) > 1
  peak_on_line:
    value: "on_line(stated_cohesion, stated_angle, peaks.normal)"
    when: count(peaks) > 0
    unit: kPa
    round: 0.1
    label: {en: Reported peak line at the mean normal stress, ru: Ордината заявленной пиковой прямой при среднем напряжении}
  residual_on_line:
    value: "on_line(stated_residual_cohesion, stated_residual_angle, residuals.normal)"
    when: count(residuals) > 0
    unit: kPa
    round: 0.1
    label: {en: Reported residual line at the mean normal stress, ru: Ордината заявленной остаточной прямой при среднем напряжении}
  # Where a claim fails, its own finding is enough.
  peak_claims_fail:
    label: {en: The reported peak line differs from the fit, ru: Заявленная пиковая прямая расходится с расчётной}
    value: >-
      peaks_fit and (stated_cohesion != 0 and abs(stated_cohesion - cohesion) > cohesion_play(peaks.normal, peaks.peak)
      or abs(stated_angle - friction_angle) > angle_play(peaks.normal, peaks.peak))
  residual_claims_fail:
    label: {en: The reported residual line differs from the fit, ru: Заявленная остаточная прямая расходится с расчётной}
    value: >-
      residuals_fit and (stated_residual_cohesion != 0
      and abs(stated_residual_cohesion - residual_cohesion) > cohesion_play(residuals.normal, residuals.residual)
      or abs(stated_residual_angle - residual_angle) > angle_play(residuals.normal, residuals.residual))
  # A claim that is only its last digit too far off may still be accepted, so its line must be looked at.
  peak_claims_refused:
    label: {en: The reported peak line is refused, ru: Заявленная пиковая прямая не принята}
    value: >-
      peak_claims_fail and (stated_cohesion != 0 and abs(stated_cohesion - cohesion) > cohesion_play(peaks.normal, peaks.peak) + 0.5 kPa
      or abs(stated_angle - friction_angle) > angle_play(peaks.normal, peaks.peak) + 0.5 deg)
  residual_claims_refused:
    label: {en: The reported residual line is refused, ru: Заявленная остаточная прямая не принята}
    value: >-
      residual_claims_fail and (stated_residual_cohesion != 0
      and abs(stated_residual_cohesion - residual_cohesion) > cohesion_play(residuals.normal, residuals.residual) + 0.5 kPa
      or abs(stated_residual_angle - residual_angle) > angle_play(residuals.normal, residuals.residual) + 0.5 deg)
  peak_from_lower:
    label: {en: The peak line leaves out the highest stage, ru: Прямая пиковой прочности проведена без верхней ступени}
    value: peak_claims_fail and fits_lower(stated_cohesion, stated_angle, peaks.normal, peaks.peak)
  residual_from_lower:
    label: {en: The residual line leaves out the highest stage, ru: Прямая остаточной прочности проведена без верхней ступени}
    value: residual_claims_fail and fits_lower(stated_residual_cohesion, stated_residual_angle, residuals.normal, residuals.residual)

results:
  cohesion:
    label: {en: Cohesion, ru: Удельное сцепление}
    symbol: c
    clause: SHBG_PCOH
    value: intercept(peaks.normal, peaks.peak)
    when: peaks_fit
    unit: kPa
    round: 0.1
    optional: true
    claim_stands: true
    forms: *no_number
    leeway: cohesion_play(peaks.normal, peaks.peak)
    also_right: [0 kPa, "lower_cohesion(peaks.normal, peaks.peak) where peak_from_lower"]
    interpretation: &by_eye
      en: >-
        The line is fitted by least squares. The laboratory's may pass through the origin, or differ at the outer stages by 2 kPa,
        5 % of the mean shear stress and the scatter of the stages.
      ru: >-
        Прямая строится по методу наименьших квадратов. Прямая лаборатории может проходить через начало координат или отходить
        на крайних ступенях на 2 кПа, 5 % среднего сопротивления срезу и величину разброса точек.
  friction_angle:
    label: {en: Friction angle, ru: Угол внутреннего трения}
    symbol: φ
    clause: SHBG_PHI
    value: atan(slope(peaks.normal, peaks.peak))
    when: peaks_fit
    unit: deg
    round: 0.1
    optional: true
    claim_stands: true
    forms: *no_number
    leeway: angle_play(peaks.normal, peaks.peak)
    also_right:
      - angle_from_origin(peaks.normal, peaks.peak) where not known(stated_cohesion) or stated_cohesion == 0
      - lower_angle(peaks.normal, peaks.peak) where peak_from_lower
    interpretation: *by_eye
  residual_cohesion:
    label: {en: Residual cohesion, ru: Остаточное сцепление}
    symbol: c_r
    clause: SHBG_RCOH
    value: intercept(residuals.normal, residuals.residual)
    when: residuals_fit
    unit: kPa
    round: 0.1
    optional: true
    claim_stands: true
    forms: *no_number
    leeway: cohesion_play(residuals.normal, residuals.residual)
    also_right: [0 kPa, "lower_cohesion(residuals.normal, residuals.residual) where residual_from_lower"]
    interpretation: *by_eye
  residual_angle:
    label: {en: Residual friction angle, ru: Остаточный угол трения}
    symbol: φ_r
    clause: SHBG_RPHI
    value: atan(slope(residuals.normal, residuals.residual))
    when: residuals_fit
    unit: deg
    round: 0.1
    optional: true
    claim_stands: true
    forms: *no_number
    leeway: angle_play(residuals.normal, residuals.residual)
    also_right:
      - angle_from_origin(residuals.normal, residuals.residual) where not known(stated_residual_cohesion) or stated_residual_cohesion == 0
      - lower_angle(residuals.normal, residuals.residual) where residual_from_lower
    interpretation: *by_eye

rules:
  peak-line-meets-stages:
    clause: SHBG_PCOH, SHBG_PHI
    severity: warning
    title: {en: The reported peak line passes through the stages, ru: Заявленная прямая пиковой прочности проходит через опытные точки}
    when: not peak_claims_refused
    require: near(peak_on_line, peaks.peak)
    message:
      en: "{stated_cohesion} and {stated_angle} give {peak_on_line} at {mean(peaks.normal):1 kPa}, where the test shows {mean(peaks.peak):0.1 kPa}."
      ru: "{stated_cohesion} и {stated_angle} дают {peak_on_line} при {mean(peaks.normal):1 kPa}, а по опыту получается {mean(peaks.peak):0.1 kPa}."
    help: &line_help
      en: Draw the line through the stages again, and correct the cohesion and the angle.
      ru: Заново проведите прямую через опытные точки и исправьте сцепление и угол.
    point: [stated_angle, stated_cohesion]
    interpretation: &near
      en: 3 kPa and 10 % are allowed at the mean of the stages; 25 % where each stage is listed as a test of its own.
      ru: Для среднего по ступеням допускается 3 кПа и 10 %; если каждая ступень записана отдельным испытанием — 25 %.

  residual-line-meets-stages:
    clause: SHBG_RCOH, SHBG_RPHI
    severity: warning
    title: {en: The reported residual line passes through the stages, ru: Заявленная прямая остаточной прочности проходит через опытные точки}
    when: not residual_claims_refused
    require: near(residual_on_line, residuals.residual)
    message:
      en: >-
        {stated_residual_cohesion} and {stated_residual_angle} give {residual_on_line} at {mean(residuals.normal):1 kPa}, where the
        test shows {mean(residuals.residual):0.1 kPa}.
      ru: >-
        {stated_residual_cohesion} и {stated_residual_angle} дают {residual_on_line} при {mean(residuals.normal):1 kPa}, а по
        опыту получается {mean(residuals.residual):0.1 kPa}.
    help: *line_help
    point: [stated_residual_angle, stated_residual_cohesion]
    interpretation: *near

  peak-line-uses-all-stages:
    clause: SHBG_PCOH, SHBG_PHI
    severity: warning
    title: {en: The peak line takes in the highest stage, ru: Прямая пиковой прочности учитывает верхнюю ступень}
    when: known(peak_from_lower) and peak_claims_fail
    require: not peak_from_lower
    message:
      en: The angle of {stated_angle} fits only the stages below {max(peaks.normal):1 kPa}; all the stages give {friction_angle}.
      ru: Угол {stated_angle} отвечает только ступеням ниже {max(peaks.normal):1 kPa}; по всем ступеням получается {friction_angle}.
    help: &lower_help
      en: Say why the highest stage is left out and for which stresses the line holds, or fit all the stages.
      ru: Укажите, почему отброшена верхняя ступень и для каких напряжений верна прямая, либо проведите её по всем ступеням.
    point: [stated_angle, stated_cohesion]
    interpretation: &lower
      en: >-
        The envelope may be curved, as that of a rock joint is. So a line that fits all stages but the highest, within 1° in the
        angle and 2 kPa and 5 % in the cohesion, is only a warning.
      ru: >-
        Огибающая может быть криволинейной, как у трещины в скальном грунте. Поэтому прямая, отвечающая всем ступеням, кроме верхней,
        с точностью до 1° по углу и до 2 кПа и 5 % по сцеплению, даёт лишь предупреждение.

  residual-line-uses-all-stages:
    clause: SHBG_RCOH, SHBG_RPHI
    severity: warning
    title: {en: The residual line takes in the highest stage, ru: Прямая остаточной прочности учитывает верхнюю ступень}
    when: known(residual_from_lower) and residual_claims_fail
    require: not residual_from_lower
    message:
      en: The angle of {stated_residual_angle} fits only the stages below {max(residuals.normal):1 kPa}; all the stages give {residual_angle}.
      ru: Угол {stated_residual_angle} отвечает только ступеням ниже {max(residuals.normal):1 kPa}; по всем ступеням получается {residual_angle}.
    help: *lower_help
    point: [stated_residual_angle, stated_residual_cohesion]
    interpretation: *lower

  angle-possible:
    clause: SHBG_PHI
    title: {en: The friction angle is a possible one, ru: Угол трения физически возможен}
    when: not peaks_fit
    require: 0 deg <= stated_angle < 80 deg
    message: {en: "The friction angle is given as {stated_angle}.", ru: "Указан угол трения {stated_angle}."}
    help:
      en: Check the angle, and whether it has changed places with the cohesion.
      ru: Проверьте угол и не перепутан ли он со сцеплением.
    interpretation:
      en: Where no line can be fitted, an angle below zero or from 80° is taken to be impossible.
      ru: Если прямую построить нельзя, невозможным считается угол меньше нуля или от 80°.

  residual-within-peak:
    clause: SHBT_RES
    title: {en: The residual stress is at most the peak, ru: Остаточное сопротивление не выше пикового}
    each: states
    when: known(residual) and known(peak)
    require: residual <= 105 % * peak + 1 kPa
    message: &residual
      en: The residual shear stress, {residual}, is above the peak, {peak}.
      ru: Остаточное сопротивление срезу {residual} выше пикового {peak}.
    help:
      en: Check both values, and whether they have changed places.
      ru: Проверьте оба значения и не перепутаны ли они местами.
    point: [residual, peak]
    interpretation:
      en: A later traverse may exceed the first by 5 % and 1 kPa.
      ru: Повторный срез может превысить первый на 5 % и 1 кПа.

  residual-not-over-peak:
    clause: SHBT_RES
    severity: warning
    title: {en: The residual stress exceeds the peak by no more than rounding, ru: Остаточное сопротивление выше пикового не более чем на округление}
    each: states
    when: known(residual) and known(peak) and residual <= 105 % * peak + 1 kPa
    require: residual <= peak + rounding(peak, 1 kPa)
    message: *residual
    help:
      en: Check both values, or state that the stress went on rising in later traverses.
      ru: Проверьте оба значения либо укажите, что при повторных срезах сопротивление продолжало расти.
    point: [residual, peak]

charts:
  envelope:
    title: {en: Shear stress against normal stress, ru: Зависимость сопротивления срезу от нормального напряжения}
    x: {label: {en: Normal stress, ru: Нормальное напряжение}, unit: kPa}
    y: {label: {en: Shear stress, ru: Сопротивление срезу}, unit: kPa}
    plots:
      - {draw: points, x: peaks.normal, y: peaks.peak, label: {en: Peak, ru: Пиковое}}
      - {draw: points, x: residuals.normal, y: residuals.residual, label: {en: Residual, ru: Остаточное}}
      - {draw: straight, x: peaks.normal, intercept: cohesion, slope: tan(friction_angle), label: {en: Fit, ru: Аппроксимация}}

not_encoded:
  - clause: SHBG_PCOH, SHBG_PHI
    reason:
      en: Stages that are listed as separate specimens are not fitted together; each is compared with the reported line.
      ru: Ступени, записанные как отдельные образцы, совместно не обрабатываются; каждая сравнивается с заявленной прямой.

ags:
  groups: [SHBG, SHBT]
  fields: {stated_cohesion: SHBG_PCOH, stated_angle: SHBG_PHI, stated_residual_cohesion: SHBG_RCOH, stated_residual_angle: SHBG_RPHI}
  tables:
    states:
      normal: SHBT_NORM
      peak: SHBT_PEAK
      residual: SHBT_RES
      moisture: SHBT_MCI
      bulk_density: SHBT_BDEN
      dry_density: SHBT_DDEN
      particle_density: SHBT_PDEN
      void_ratio: SHBT_IVR
  reported: {cohesion: SHBG_PCOH, friction_angle: SHBG_PHI, residual_cohesion: SHBG_RCOH, residual_angle: SHBG_RPHI}
  sort_by: SHBT_TESN
  zero_is_blank: [SHBG_PHI, SHBG_RPHI, SHBT_NORM, SHBT_PEAK, SHBT_RES, SHBT_MCI, SHBT_BDEN, SHBT_DDEN, SHBT_PDEN, SHBT_IVR]
