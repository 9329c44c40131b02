# The seepage flow at the contact, and the margin on it.
# Inputs   structure_class (1 to 4), gradient (J), flow_angle (θ, 90 deg unless given).
# Result   reliability (γ).
# A procedure that derives the gradient amends that input with an `otherwise`. It needs nothing from the procedure.
inputs:
  structure_class:
    type: integer
    range: "[1, 4]"
    required: true
    label: {en: Class of the structure, ru: Класс сооружения}
    aliases: [Class, Класс, Класс капитальности]
  gradient:
    range: ">= 0"
    plausible: "[0.01, 30]"
    required: true
    label: {en: Hydraulic gradient, ru: Градиент напора}
    symbol: J
    aliases: [Contact gradient, Расчётный градиент напора]
  flow_angle:
    unit: deg
    range: "[0, 180]"
    default: 90
    alternatives: [0, 180] # Straight down and straight up.
    label: {en: Angle between flow and gravity, ru: Угол между скоростью фильтрации и силой тяжести}
    symbol: θ
    aliases: [Угол фильтрации]

lookups:
  reliability_factors:
    label: {en: Reliability factor by class, ru: Коэффициент надёжности по классу сооружения}
    clause: "2.22"
    by: [structure_class]
    gives:
      factor: {unit: number, label: {en: Reliability factor, ru: Коэффициент надёжности}}
    rows:
      - [1, 1.25]
      - [2, 1.20]
      - [3, 1.15]
      - [4, 1.10]

results:
  reliability:
    clause: "2.22"
    label: {en: Reliability factor γ, ru: Коэффициент надёжности γ}
    symbol: γ
    value: reliability_factors
    round: 0.01
