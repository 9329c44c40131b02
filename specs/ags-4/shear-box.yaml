procedure: shear-box
title: {en: Shear box test, ru: Испытание на одноплоскостной срез}
use: [specimen, void-ratio]

inputs:
  stated_cohesion:
    unit: kPa
    label: {en: Reported cohesion, ru: Заявленное сцепление}
    forms: &no_number
      untested: ["-", "--", "*N/A*", NA, NR, ND, NP, NT, "no *", "not *", "*unsuitable*", "*failed*", "see *"]
      under: "<{bound}"
      over: ">{bound}"
      marked: ["#{value}", "{value}#", "{value} (*)"]
  stated_angle: {unit: deg, forms: *no_number, label: {en: Reported friction angle, ru: Заявленный угол трения}}
  stated_residual_cohesion: {unit: kPa, forms: *no_number, label: {en: Reported residual cohesion, ru: Заявленное остаточное сцепление}}
  stated_residual_angle: {unit: deg, forms: *no_number, label: {en: Reported residual angle, ru: Заявленный остаточный угол трения}}
  states:
    label: {en: Specimens or stages, ru: Образцы или ступени}
    columns:
      normal: {unit: kPa, forms: *no_number, label: {en: Normal stress, ru: Нормальное напряжение}}
      peak: {unit: kPa, forms: *no_number, label: {en: Peak shear stress, ru: Пиковое сопротивление срезу}}
      residual: {unit: kPa, forms: *no_number, label: {en: Residual shear stress, ru: Остаточное сопротивление срезу}}
      void_ratio: {forms: *no_number, label: {en: Initial void ratio, ru: Начальный коэффициент пористости}}
      moisture: {unit: "%", forms: *no_number, label: {en: Initial moisture, ru: Начальная влажность}}
      bulk_density: {unit: Mg/m3, forms: *no_number, label: {en: Bulk density, ru: Плотность грунта}}
      dry_density: {unit: Mg/m3, forms: *no_number, label: {en: Dry density, ru: Плотность сухого грунта}}
      particle_density:
        unit: Mg/m3
        label: {en: Particle density, ru: Плотность частиц}
        forms: {assumed: ["#{value}", "{value}#", "{value} (*)", "{value} assumed"], other: "*"}

tables:
  peaks: {from: states, where: known(normal) and known(peak)}
  residuals: {from: states, where: known(normal) and known(residual)}

functions:
  # How far a line drawn by eye may pass from the fitted one at the outer stages.
  play: {of: [x, y], value: "2 kPa + 5 % * abs(mean(y)) + max(abs(y - intercept(x, y) - slope(x, y) * x))"}
  cohesion_play: {of: [x, y], value: "play(x, y) * (max(x) + min(x)) / (max(x) - min(x))"}
  angle_play: {of: [x, y], value: "atan(slope(x, y)) - atan(slope(x, y) - 2 * play(x, y) / (max(x) - min(x)))"}
  angle_from_origin: {of: [x, y], value: "atan(sum(x * y) / sum(x * x))"}
  on_line: {of: [c, angle, x], value: "(c + mean(x) * tan(angle)) where 0 deg <= angle < 80 deg"}
  near: {of: [stress, y], value: "abs(stress - mean(y)) <= 3 kPa + (if count(y) > 1 then 10 % else 25 %) * mean(y)"}

values:
  peaks_fit: count_distinct(peaks.normal) > 1
  residuals_fit: count_distinct(residuals.normal) > 1
  peak_on_line: {value: "on_line(stated_cohesion, stated_angle, peaks.normal)", when: count(peaks) > 0, unit: kPa, round: 0.1}
  residual_on_line:
    {value: "on_line(stated_residual_cohesion, stated_residual_angle, residuals.normal)", when: count(residuals) > 0, unit: kPa, round: 0.1}
  # Where a claim fails, its own finding is enough.
  peak_claims_fail: >-
    peaks_fit and (stated_cohesion != 0 and abs(stated_cohesion - cohesion) > cohesion_play(peaks.normal, peaks.peak)
    or abs(stated_angle - friction_angle) > angle_play(peaks.normal, peaks.peak))
  residual_claims_fail: >-
    residuals_fit and (stated_residual_cohesion != 0
    and abs(stated_residual_cohesion - residual_cohesion) > cohesion_play(residuals.normal, residuals.residual)
    or abs(stated_residual_angle - residual_angle) > angle_play(residuals.normal, residuals.residual))

results:
  cohesion:
    label: {en: Cohesion, ru: Удельное сцепление}
    clause: SHBG_PCOH
    value: intercept(peaks.normal, peaks.peak)
    when: peaks_fit
    unit: kPa
    round: 0.1
    optional: true
    claim_stands: true
    forms: *no_number
    leeway: cohesion_play(peaks.normal, peaks.peak)
    also_right: [0 kPa]
    interpretation: &by_eye
      en: >-
        The line is fitted by least squares. The laboratory's may pass through the origin, or differ at the outer stages by 2 kPa,
        5 % of the mean shear stress and the scatter of the stages.
      ru: >-
        Прямая строится по методу наименьших квадратов. Прямая лаборатории может проходить через начало координат или отходить
        на крайних ступенях на 2 кПа, 5 % среднего сопротивления срезу и величину разброса точек.
  friction_angle:
    label: {en: Friction angle, ru: Угол внутреннего трения}
    clause: SHBG_PHI
    value: atan(slope(peaks.normal, peaks.peak))
    when: peaks_fit
    unit: deg
    round: 0.1
    optional: true
    claim_stands: true
    forms: *no_number
    leeway: angle_play(peaks.normal, peaks.peak)
    also_right: ["angle_from_origin(peaks.normal, peaks.peak) where not known(stated_cohesion) or stated_cohesion == 0"]
    interpretation: *by_eye
  residual_cohesion:
    label: {en: Residual cohesion, ru: Остаточное сцепление}
    clause: SHBG_RCOH
    value: intercept(residuals.normal, residuals.residual)
    when: residuals_fit
    unit: kPa
    round: 0.1
    optional: true
    claim_stands: true
    forms: *no_number
    leeway: cohesion_play(residuals.normal, residuals.residual)
    also_right: [0 kPa]
    interpretation: *by_eye
  residual_angle:
    label: {en: Residual friction angle, ru: Остаточный угол трения}
    clause: SHBG_RPHI
    value: atan(slope(residuals.normal, residuals.residual))
    when: residuals_fit
    unit: deg
    round: 0.1
    optional: true
    claim_stands: true
    forms: *no_number
    leeway: angle_play(residuals.normal, residuals.residual)
    also_right: ["angle_from_origin(residuals.normal, residuals.residual) where not known(stated_residual_cohesion) or stated_residual_cohesion == 0"]
    interpretation: *by_eye

rules:
  peak-line-meets-stages:
    clause: SHBG_PCOH, SHBG_PHI
    severity: warning
    title: {en: The reported peak line passes through the stages, ru: Заявленная прямая пиковой прочности проходит через опытные точки}
    when: not peak_claims_fail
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
    when: not residual_claims_fail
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
