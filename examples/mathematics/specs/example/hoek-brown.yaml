# An example of a curve fitted in two ways: by a straight line through transformed points, and by `minimise`.
# It encodes no standard.
title: {en: "Example: a Hoek-Brown fit for intact rock", ru: "Пример: подбор критерия Хука — Брауна для ненарушенной породы"}

inputs:
  specimens:
    required: true
    label: {en: Specimens, ru: Образцы}
    columns:
      confining: {unit: MPa, range: ">= 0", required: true, symbol: σ_3, label: {en: Confining stress, ru: Боковое давление}}
      strength: {unit: MPa, range: "> 0", required: true, symbol: σ_1, label: {en: Axial stress at failure, ru: Осевое напряжение при разрушении}}

functions:
  criterion:
    of: [minor, intact, m]
    value: minor + intact * sqrt(m * minor / intact + 1)
    symbol: f
    label: {en: Strength by the criterion, ru: Прочность по критерию}
  misfit:
    of: [intact, m]
    value: sum((specimens.strength - criterion(specimens.confining, intact, m))^2)
    symbol: S
    label: {en: Sum of squared errors, ru: Сумма квадратов отклонений}
  best_m:
    of: [intact]
    value: minimise(m, 1, 50, misfit(intact, m))
    symbol: m*
    label: {en: Best m for a strength, ru: Наилучшее m при данной прочности}

tables:
  specimens:
    columns:
      squared: {value: (strength - confining)^2, unit: MPa2, symbol: y, label: {en: Square of the deviator, ru: Квадрат девиатора}}
      residual:
        value: strength - criterion(confining, sigma_ci, mi)
        unit: MPa
        round: 0.1
        symbol: e
        label: {en: Distance from the envelope, ru: Отклонение от огибающей}
    show: [confining, strength, residual]
  envelope:
    label: {en: Envelope, ru: Огибающая}
    range:
      of: minor
      from: 0
      to: max(specimens.confining)
      step: 10 MPa
      symbol: σ_3
      label: {en: Confining stress, ru: Боковое давление}
    columns:
      major:
        value: criterion(minor, sigma_ci, mi)
        unit: MPa
        round: 0.1
        symbol: σ_1
        label: {en: Axial stress at failure, ru: Осевое напряжение при разрушении}
    show: [minor, major]

values:
  # Squared, the criterion is a straight line: (σ1 − σ3)² = mi·σci·σ3 + σci².
  line_start:
    value: intercept(specimens.confining, specimens.squared)
    unit: MPa2
    symbol: a
    label: {en: Intercept of the line, ru: Свободный член прямой}
  line_slope:
    value: slope(specimens.confining, specimens.squared)
    unit: MPa
    symbol: b
    label: {en: Slope of the line, ru: Наклон прямой}

results:
  linear_sigma_ci:
    value: sqrt(line_start)
    provided: line_start > 0
    cause: {en: The line gives no strength without confinement., ru: Прямая не даёт прочности без бокового давления.}
    unit: MPa
    round: 0.1
    symbol: σ_ci,lin
    label: {en: Intact strength by regression, ru: Прочность породы по регрессии}
  linear_mi: {value: line_slope / linear_sigma_ci, round: 0.01, symbol: "m_i,lin", label: {en: Constant mi by regression, ru: Параметр mi по регрессии}}
  sigma_ci:
    value: minimise(c, linear_sigma_ci / 2, 2 * linear_sigma_ci, misfit(c, best_m(c)))
    unit: MPa
    round: 0.1
    symbol: σ_ci
    label: {en: Intact strength, ru: Прочность ненарушенной породы}
    interpretation:
      en: The squares of the errors in σ1 are made least, for σci from half to twice that of the regression and mi from 1 to 50.
      ru: Сумма квадратов отклонений σ1 минимизируется при σci от половины до удвоенного значения по регрессии и mi от 1 до 50.
  mi: {value: best_m(sigma_ci), round: 0.01, symbol: m_i, label: {en: Constant mi, ru: Параметр mi}}

rules:
  near-envelope:
    title: {en: Each strength lies within 10 % of the envelope, ru: Прочность каждого образца отстоит от огибающей не более чем на 10 %}
    ours: plausibility
    each: specimens
    require: abs(residual) <= 10 % * strength
    message:
      en: Specimen {row} lies {abs(residual)} from the envelope; more than {10 % * strength} is rare.
      ru: Образец {row} отстоит от огибающей на {abs(residual)}; более {10 % * strength} бывает редко.
  # `minimise` may stop at an end of its range, and that is no best fit.
  fit-inside-search:
    title: {en: The best fit lies inside the range searched, ru: Наилучшее приближение лежит внутри области поиска}
    ours: consistency
    require: 1 < mi < 50 and linear_sigma_ci / 2 < sigma_ci < 2 * linear_sigma_ci
    message:
      en: The search stopped at the edge of its range, with σci = {sigma_ci} and mi = {mi}.
      ru: Поиск остановился на границе области, при σci = {sigma_ci} и mi = {mi}.

charts:
  strength-by-confinement:
    title: {en: Strength against confining stress, ru: Зависимость прочности от бокового давления}
    x: {label: {en: Confining stress, ru: Боковое давление}, unit: MPa}
    y: {label: {en: Axial stress at failure, ru: Осевое напряжение при разрушении}, unit: MPa}
    plots:
      - {draw: points, x: specimens.confining, y: specimens.strength}
      - {draw: formula, x: specimens.confining, y: "criterion(x, sigma_ci, mi)", label: {en: Best fit, ru: Наилучшее приближение}}
      - {draw: formula, x: specimens.confining, y: "criterion(x, linear_sigma_ci, linear_mi)", label: {en: Regression, ru: Регрессия}}
