# The strength envelope: a least-squares line through the strengths of several shear tests.
# The procedure defines the table `strengths`, a row per test, with the columns `normal_stress` and `strength`.
# It gives clauses, by `amend`, to:
#   results   cohesion, friction_angle
#   rules     three-stresses
# It may narrow `steepest_likely` and `most_likely_cohesion` to its soil.
# It may use the values distinct_stresses, envelope_slope and envelope_intercept. The chart is `envelope`.
values:
  distinct_stresses:
    label: {en: Distinct normal stresses, ru: Число различных нормальных напряжений}
    value: count_distinct(strengths.normal_stress, 5 %)
    interpretation:
      en: Normal stresses are distinct when they differ by more than 5 % of the larger.
      ru: Нормальные напряжения считаются различными, если отличаются более чем на 5 % от большего.
  envelope_slope:
    symbol: {en: tan φ, ru: tg φ}
    label: {en: Slope of strength on normal stress, ru: Коэффициент внутреннего трения}
    value: slope(strengths.normal_stress, strengths.strength)
    provided: distinct_stresses >= 3
    cause: &too-few
      en: There are fewer than three distinct normal stresses.
      ru: Различных нормальных напряжений меньше трёх.
  envelope_intercept:
    symbol: τ_0
    label: {en: Strength at zero normal stress, ru: Сопротивление срезу при нулевом нормальном напряжении}
    unit: MPa
    value: intercept(strengths.normal_stress, strengths.strength)
    provided: distinct_stresses >= 3
    cause: *too-few
  intercept_scatter:
    label: {en: What scatter can take off the cohesion, ru: Возможное занижение сцепления из-за разброса}
    unit: MPa
    when: distinct_stresses >= 3
    value: >-
      20 % * mean(strengths.strength)
      * sqrt((1 + (mean(strengths.normal_stress) / stdev_population(strengths.normal_stress))^2) / count(strengths))
    interpretation:
      en: This is twice the standard error of the intercept, for strengths that scatter by 10 % of their mean.
      ru: Это удвоенная стандартная ошибка сцепления при разбросе сопротивлений срезу в 10 % от среднего.
  steepest_likely: {value: 55 deg, label: {en: Greatest likely friction angle, ru: Наибольший правдоподобный угол трения}}
  most_likely_cohesion: {value: 0.5 MPa, label: {en: Greatest likely cohesion, ru: Наибольшее правдоподобное сцепление}}

rules:
  three-stresses:
    title: {en: The soil is sheared at three or more normal stresses, ru: Срез выполнен не менее чем при трёх нормальных напряжениях}
    require: distinct_stresses >= 3
    message:
      en: The number of distinct normal stresses is {distinct_stresses}; at least 3 are needed.
      ru: Число различных нормальных напряжений — {distinct_stresses}; нужно не менее 3.
    help:
      en: Shear the same soil at further normal stresses, and submit the whole series.
      ru: Выполните срез того же грунта при других нормальных напряжениях и представьте серию целиком.

  cohesion-not-negative:
    ours: plausibility
    title: {en: The cohesion is not negative, ru: Удельное сцепление не отрицательно}
    when: distinct_stresses >= 3
    # The intercept against zero, written as two like terms so that a line through the origin passes despite rounding.
    require: mean(strengths.strength) >= envelope_slope * mean(strengths.normal_stress)
    message:
      en: The fitted line gives a cohesion of {envelope_intercept}, below zero; it is reported as it is.
      ru: Осредняющая прямая даёт удельное сцепление {envelope_intercept}, меньше нуля; оно приведено без исправления.
    interpretation:
      en: A negative intercept is reported as it is; the line is not forced through the origin.
      ru: Отрицательное сцепление приводится как есть; прямая не проводится принудительно через начало координат.

  envelope-not-falling:
    ours: consistency
    title: {en: The strength does not fall with the normal stress, ru: Сопротивление срезу не убывает с ростом нормального напряжения}
    when: distinct_stresses >= 3
    # The slope against zero, written likewise, so that a level line passes.
    require: mean(strengths.strength) >= envelope_intercept
    message:
      en: The strength falls as the normal stress rises; the friction angle of {friction_angle} has no physical meaning.
      ru: Сопротивление срезу убывает с ростом нормального напряжения; угол трения {friction_angle} не имеет физического смысла.
    interpretation:
      en: A falling line is reported as it is, but cannot be relied on. A level one is a friction angle of zero.
      ru: Убывающая прямая приводится как есть, но полагаться на неё нельзя. Горизонтальная означает нулевой угол трения.

  cohesion-possible:
    ours: consistency
    title: {en: The cohesion is below zero by no more than scatter explains, ru: Сцепление ниже нуля не более чем на разброс опытов}
    when: distinct_stresses >= 3
    require: envelope_intercept >= -intercept_scatter
    message:
      en: >-
        A cohesion of {envelope_intercept} cannot be true: scatter explains {intercept_scatter} below zero at most. Check the
        strengths at the lowest and highest normal stress.
      ru: >-
        Сцепление {envelope_intercept} невозможно: разбросом объяснимо не более {intercept_scatter} ниже нуля. Проверьте
        сопротивления срезу при наименьшем и наибольшем давлении.

  friction-angle-likely:
    ours: plausibility
    title: {en: The friction angle is one that such soil has, ru: Угол внутреннего трения правдоподобен}
    when: distinct_stresses >= 3
    require: atan(envelope_slope) <= steepest_likely
    follows_from: [envelope-not-falling, strength-likely]
    message:
      en: >-
        A friction angle of {friction_angle} is rare: such soil seldom exceeds {steepest_likely}. Check the sheared area, and
        whether kgf/cm2 were taken for MPa.
      ru: >-
        Угол трения {friction_angle} маловероятен: у такого грунта он редко больше {steepest_likely}. Проверьте площадь среза и не
        приняты ли кгс/см² за МПа.

  cohesion-likely:
    ours: plausibility
    title: {en: The cohesion is one that such soil has, ru: Удельное сцепление правдоподобно}
    when: distinct_stresses >= 3
    require: envelope_intercept <= most_likely_cohesion
    follows_from: [envelope-not-falling, strength-likely]
    message:
      en: >-
        A cohesion of {envelope_intercept} is rare: such soil seldom exceeds {most_likely_cohesion}. Check the strength at the
        lowest normal stress, and whether kgf/cm2 were taken for MPa.
      ru: >-
        Сцепление {envelope_intercept} маловероятно: у такого грунта оно редко больше {most_likely_cohesion}. Проверьте сопротивление
        срезу при наименьшем давлении и не приняты ли кгс/см² за МПа.

  strength-likely:
    ours: plausibility
    title: {en: The strength is not negligible beside the normal stress, ru: Сопротивление срезу соизмеримо с нормальным напряжением}
    when: distinct_stresses >= 3
    require: mean(strengths.strength) >= 4 % * mean(strengths.normal_stress)
    message:
      en: >-
        The strengths average {mean(strengths.strength):MPa} under {mean(strengths.normal_stress):MPa}, which is less than 4 %.
        Check the units of the loads and the sheared area.
      ru: >-
        Среднее сопротивление срезу {mean(strengths.strength):MPa} при давлении {mean(strengths.normal_stress):MPa} — менее 4 %.
        Проверьте единицы нагрузок и площади среза.

results:
  cohesion:
    symbol: c
    aliases: [c, C]
    label: {en: Cohesion, ru: Удельное сцепление}
    value: envelope_intercept
    unit: MPa
    round: 0.001
    tolerance: 0.001
    relative_tolerance: 2 %
  friction_angle:
    symbol: φ
    aliases: [φ]
    label: {en: Angle of internal friction, ru: Угол внутреннего трения}
    value: atan(envelope_slope)
    unit: deg
    round: 0.1
    tolerance: 0.5 # Laboratories report whole degrees.

charts:
  envelope:
    title: {en: Shear strength against normal stress, ru: Зависимость сопротивления срезу от нормального напряжения}
    x: {label: {en: Normal stress, ru: Нормальное напряжение}, unit: MPa}
    y: {label: {en: Shear strength, ru: Сопротивление срезу}, unit: MPa}
    plots:
      - {draw: points, x: strengths.normal_stress, y: strengths.strength, label: {en: Tests, ru: Опыты}}
      - draw: straight
        # From the axis, where the line cuts off the cohesion.
        x: if strengths.normal_stress == min(strengths.normal_stress) then 0 else strengths.normal_stress
        slope: envelope_slope
        intercept: envelope_intercept
        label: {en: Fitted line, ru: Осредняющая прямая}
