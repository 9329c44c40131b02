# The overburden pressure, and whether it fits the depth.
use: [soil, test-level]

inputs:
  overburden:
    symbol: σ_zg
    unit: MPa
    range: ">= 0"
    plausible: "<= 2"
    required: true
    label: {en: Overburden pressure, ru: Природное давление}
    aliases: [Бытовое давление, Напряжение от собственного веса грунта]

functions:
  # The 10 kPa cover a pressure written to 0.01 MPa, and a light topsoil.
  bears_at_least: {of: [unit_weight], value: overburden >= unit_weight * depth - 10 kPa}

rules:
  overburden-fits-depth:
    ours: plausibility
    title: {en: The overburden pressure fits the depth, ru: Природное давление отвечает глубине}
    require: >-
      overburden <= 26 kN/m3 * depth + 10 kPa
      and (soil in peaty or bears_at_least(6 kN/m3) and (bears_at_least(11 kN/m3) or not dry))
    message:
      en: >-
        The overburden pressure is {overburden} at a depth of {depth}, where dry ground weighs about
        {19 kN/m3 * depth:0.001 MPa}; check both and their units.
      ru: >-
        Природное давление {overburden} на глубине {depth}, где вес необводнённого грунта около {19 kN/m3 * depth:0.001 MPa};
        проверьте оба значения и их единицы.
    point: [overburden, depth]
    interpretation:
      en: Ground is taken to weigh 11 to 26 kN/m3, or from 6 kN/m3 below water. Peaty ground may weigh next to nothing.
      ru: Удельный вес грунта принят от 11 до 26 кН/м³, ниже уровня воды — от 6 кН/м³. Для торфов нижней границы нет.
