# The strength envelope: a least-squares line through the strengths of several shear tests.
# The procedure defines the table `strengths`, a row per test, with the columns `normal_stress` and `strength`.
# It gives clauses, by `amend`, to:
#   results   cohesion, friction_angle
#   rules     three-stresses (error); cohesion-not-negative, envelope-not-falling (warnings)
# It may use the values distinct_stresses, envelope_slope and envelope_intercept. The chart is `envelope`.
values:
  distinct_stresses:
    label: {en: Distinct normal stresses, ru: Число различных нормальных напряжений}
    value: count_distinct(strengths.normal_stress, 5 %)
    interpretation:
      en: Normal stresses are distinct when they differ by more than 5 % of the larger.
      ru: Нормальные напряжения считаются различными, если отличаются более чем на 5 % от большего.
  envelope_slope:
    label: {en: Slope of strength on normal stress (tan φ), ru: Коэффициент внутреннего трения tg φ}
    value: slope(strengths.normal_stress, strengths.strength)
    provided: distinct_stresses >= 3
    cause: &too-few
      en: There are fewer than three distinct normal stresses.
      ru: Различных нормальных напряжений меньше трёх.
  envelope_intercept:
    label: {en: Strength at zero normal stress, ru: Сопротивление срезу при нулевом нормальном напряжении}
    unit: MPa
    value: intercept(strengths.normal_stress, strengths.strength)
    provided: distinct_stresses >= 3
    cause: *too-few

rules:
  three-stresses:
    title: {en: The soil is sheared at three or more normal stresses, ru: Срез выполнен не менее чем при трёх нормальных напряжениях}
    require: distinct_stresses >= 3
    message:
      en: The number of distinct normal stresses is {distinct_stresses}; at least 3 are needed.
      ru: Число различных нормальных напряжений — {distinct_stresses}; нужно не менее 3.

  cohesion-not-negative:
    severity: warning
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
    severity: warning
    title: {en: The strength does not fall with the normal stress, ru: Сопротивление срезу не убывает с ростом нормального напряжения}
    when: distinct_stresses >= 3
    # The slope against zero, written likewise, so that a level line passes.
    require: mean(strengths.strength) >= envelope_intercept
    message:
      en: The strength falls as the normal stress rises; the friction angle of {friction_angle} has no physical meaning.
      ru: Сопротивление срезу убывает с ростом нормального напряжения; угол трения {friction_angle} не имеет физического смысла.
    interpretation:
      en: A falling line is reported as it is, with a warning. A level one is a friction angle of zero.
      ru: Убывающая прямая приводится как есть, с предупреждением. Горизонтальная означает нулевой угол трения.

results:
  cohesion:
    aliases: [c, C]
    label: {en: Cohesion, ru: Удельное сцепление}
    value: envelope_intercept
    unit: MPa
    round: 0.001
    tolerance: 0.001
    relative_tolerance: 2 %
  friction_angle:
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
