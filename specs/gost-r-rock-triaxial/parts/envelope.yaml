# The straight Coulomb-Mohr envelope (8.2). The procedure defines the table `circles`, with `sigma_3` and `sigma_1`.
values:
  pressures:
    label: {en: Distinct confining pressures, ru: Число различных давлений обжатия}
    clause: "8.2"
    value: count_distinct(circles.sigma_3, 5 %)
    interpretation:
      en: Two pressures are distinct if they differ by more than 5 % of the larger.
      ru: Давления считаются различными, если отличаются более чем на 5 % большего из них.
  fitted_slope:
    label: {en: Slope of the fitted line, ru: Наклон осредняющей прямой}
    value: slope(circles.sigma_3, circles.sigma_1)
    provided: pressures >= 3
    cause:
      en: The envelope needs three distinct confining pressures, and there are {pressures}.
      ru: Для огибающей нужны три различных давления обжатия, а их {pressures}.
  n:
    clause: "8.2"
    symbol: N
    label: {en: Slope N of σ1 on σ3, ru: Наклон N зависимости σ1 от σ3}
    value: fitted_slope
    provided: fitted_slope >= 1 and all(circles.sigma_1 > circles.sigma_3)
    cause:
      en: The deviator falls as the confining pressure rises, or is not positive, so the circles have no envelope.
      ru: Девиатор убывает с ростом давления обжатия или не положителен, поэтому огибающую построить нельзя.
    interpretation:
      en: The standard draws the envelope by eye. Here σ1 = N·σ3 + M is fitted by least squares; tan φ = (N − 1)/(2√N), c = M/(2√N).
      ru: В стандарте огибающую строят графически. Здесь σ1 = N·σ3 + M находится методом наименьших квадратов; tg φ = (N − 1)/(2√N), c = M/(2√N).
  m:
    symbol: M
    value: "intercept(circles.sigma_3, circles.sigma_1)"
    clause: "8.2"
    label: {en: Intercept M of σ1 on σ3, ru: Свободный член M зависимости σ1 от σ3}
  highest_sigma_1: {value: max(circles.sigma_1), label: {en: Highest σ1, ru: Наибольшее σ1}}
  scatter:
    label: {en: Largest departure from the fitted line, ru: Наибольшее отклонение от осредняющей прямой}
    value: max(abs(circles.sigma_1 - m - n * circles.sigma_3))
    unit: MPa
  furthest:
    label: {en: σ1 furthest from the line, ru: Наиболее удалённое от прямой σ1}
    value: "at_max(abs(circles.sigma_1 - m - n * circles.sigma_3), circles.sigma_1)"
    unit: MPa

rules:
  cohesion-possible:
    ours: consistency
    title: {en: The cohesion is below zero by no more than the scatter, ru: Сцепление ниже нуля не более чем на величину разброса}
    require: m >= -(2 * scatter + 10 % * highest_sigma_1)
    message:
      en: The fit gives a cohesion of {cohesion}, further below zero than the scatter explains. Check the loads and the pressures.
      ru: По расчёту сцепление равно {cohesion}; разбросом такое отрицательное значение не объяснить. Проверьте нагрузки и давления.
    point: [first(circles.sigma_1), last(circles.sigma_1)]

  circles-near-envelope:
    ours: plausibility
    title: {en: No circle lies far from the envelope, ru: Ни один круг не лежит далеко от огибающей}
    require: scatter <= 15 % * highest_sigma_1
    message:
      en: σ1 = {furthest} lies {scatter} from the line through all the tests. Check its load and pressure, or whether it failed along a joint.
      ru: σ1 = {furthest} отстоит от общей прямой на {scatter}. Проверьте нагрузку и давление и не прошло ли разрушение по трещине.
    point: [furthest]

  strength-of-rock:
    ours: plausibility
    title: {en: The friction angle and cohesion are those of a rock, ru: Угол трения и сцепление обычны для скального грунта}
    require: 10 deg <= friction_angle <= 68 deg and cohesion <= 120 MPa
    message:
      en: >-
        φ = {friction_angle} and c = {cohesion}; rock seldom leaves 10° to 68°, or passes 120 MPa. Check that the loads are in
        kN, not tf, and the pressures in MPa, not kgf/cm2.
      ru: >-
        φ = {friction_angle}, c = {cohesion}; у скальных грунтов φ редко выходит за 10–68°, а c — за 120 МПа. Проверьте, что
        нагрузки даны в кН, а не в тс, а давления — в МПа, а не в кгс/см².
    point: [last(circles.sigma_1), last(circles.sigma_3)]

  cohesion-not-negative:
    ours: plausibility
    title: {en: The cohesion is not negative, ru: Удельное сцепление не отрицательно}
    require: cohesion >= 0
    message:
      en: The fit gives a cohesion of {cohesion}; a value below zero has no physical meaning.
      ru: По расчёту удельное сцепление равно {cohesion}; значение меньше нуля не имеет физического смысла.
    point: [first(circles.sigma_1), last(circles.sigma_1)]

results:
  friction_angle:
    aliases: [φ]
    clause: "8.2"
    symbol: φ
    label: {en: Friction angle, ru: Угол внутреннего трения}
    value: atan((n - 1) / (2 * sqrt(n)))
    unit: deg
    round: 0.1
    relative_tolerance: 2 %
  cohesion:
    aliases: [c, C]
    clause: "8.2"
    symbol: c
    label: {en: Cohesion, ru: Удельное сцепление}
    value: m / (2 * sqrt(n))
    unit: MPa
    round: 0.01
    relative_tolerance: 2 %

charts:
  mohr-circles:
    title: {en: Coulomb-Mohr diagram, ru: Диаграмма Кулона — Мора}
    same_scale: true
    x: {label: {en: Normal stress, ru: Нормальное напряжение}, unit: MPa}
    y: {label: {en: Shear stress, ru: Касательное напряжение}, unit: MPa}
    plots:
      - {draw: circles, x: (circles.sigma_1 + circles.sigma_3) / 2, y: (circles.sigma_1 - circles.sigma_3) / 2}
      - draw: straight
        x: (circles.sigma_1 + circles.sigma_3) / 2 where circles.sigma_3 > min(circles.sigma_3) otherwise 0 MPa # From the axis to the last centre.
        intercept: cohesion
        slope: tan(friction_angle)
        label: {en: Envelope, ru: Огибающая}
