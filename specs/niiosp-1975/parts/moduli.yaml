# Compressibility and moduli over a pressure interval (2.27, 2.28, 2.34, 2.35).
# The procedure defines the functions `natural_strain` and `soaked_strain` of a pressure.
inputs:
  modulus_from:
    unit: MPa
    range: ">= 0"
    plausible: "<= 5"
    default: 0.1
    symbol: p_1
    label: {en: Start of the modulus interval, ru: Начало интервала давления}
  modulus_to:
    unit: MPa
    range: "> 0"
    plausible: "<= 5"
    default: 0.2
    symbol: p_2
    label: {en: End of the modulus interval, ru: Конец интервала давления}

lookups:
  beta:
    label: {en: Factor for the lack of lateral expansion, ru: "Коэффициент, учитывающий отсутствие поперечного расширения"}
    clause: "2.28"
    by: [soil]
    gives:
      factor: {unit: number, label: {en: Factor β, ru: Коэффициент β}, symbol: β}
    rows:
      - [sandy_loam, 0.74]
      - [loam,       0.63]
      - [clay,       0.40]

values:
  interval:
    symbol: Δp
    label: {en: Pressure interval, ru: Интервал давления}
    value: modulus_to - modulus_from
    unit: MPa
  has_saturated_modulus:
    label: {en: The test gives a modulus of the saturated soil, ru: Опыт даёт модуль водонасыщенного грунта}
    value: method != one_curve or origin == compacted
  strain_from: {value: natural_strain(modulus_from), label: {en: Strain at the start of the interval, ru: Сжатие в начале интервала}, symbol: δ_1}
  strain_to: {value: natural_strain(modulus_to), label: {en: Strain at the end of the interval, ru: Сжатие в конце интервала}, symbol: δ_2}
  natural_gain:
    symbol: Δδ
    label: {en: Strain over the interval, ru: Сжатие в интервале давления}
    clause: "2.27"
    value: strain_to - strain_from
    provided: interval > 0 and strain_to > strain_from
    cause:
      en: The strain at natural moisture does not grow from {modulus_from} to {modulus_to}.
      ru: Сжатие при природной влажности не растёт от {modulus_from} до {modulus_to}.
  soaked_change:
    label: {en: Soaked strain over the interval, ru: Сжатие водонасыщенного грунта в интервале}
    clause: "2.31, 2.35"
    when: has_saturated_modulus
    value: if method == one_curve then natural_gain + collapse_on_soaking else soaked_strain(modulus_to) - soaked_strain(modulus_from)
  soaked_gain:
    label: {en: Growth of the soaked strain, ru: Приращение сжатия водонасыщенного грунта}
    symbol: {en: Δδ_sat, ru: Δδ_в}
    value: soaked_change
    provided: interval > 0 and soaked_change > 0
    cause:
      en: The strain of the soaked soil does not grow from {modulus_from} to {modulus_to}.
      ru: Сжатие водонасыщенного грунта не растёт от {modulus_from} до {modulus_to}.
  natural_void_ratio:
    symbol: {en: e_0, ru: e_н}
    label: {en: Void ratio at the natural pressure, ru: Коэффициент пористости при природном давлении}
    value: void_ratio - natural_compression / ring_height * (1 + void_ratio)
    clause: "2.27"

rules:
  interval-wide-enough:
    clause: "2.27"
    title: {en: The modulus interval is at least 0.1 MPa, ru: "Интервал давления для модуля не менее 0,1 МПа"}
    require: interval >= 0.1 MPa
    message:
      en: The modulus is taken from {modulus_from} to {modulus_to}; the interval must be at least 0.1 MPa.
      ru: Модуль вычислен от {modulus_from} до {modulus_to}; интервал должен быть не менее 0,1 МПа.
    help:
      en: Work out the modulus again over a wider interval.
      ru: Пересчитайте модуль для более широкого интервала давления.

  variability-interval:
    clause: "2.34"
    severity: warning
    title: {en: The interval for the variability ends at 0.2 to 0.3 MPa, ru: "Интервал для коэффициента изменчивости заканчивается при 0,2–0,3 МПа"}
    when: has_saturated_modulus
    require: 0.2 MPa <= modulus_to <= 0.3 MPa
    message:
      en: The interval ends at {modulus_to}; for the variability it should end at 0.2 to 0.3 MPa.
      ru: Интервал заканчивается при {modulus_to}; для коэффициента изменчивости нужно от 0,2 до 0,3 МПа.

  modulus-likely:
    ours: plausibility
    title: {en: The modulus is one that loess has, ru: Модуль деформации правдоподобен}
    require: 0.3 MPa <= modulus <= 100 MPa
    message:
      en: A modulus of {modulus} is rare for loess. Check the units of the readings (mm or divisions) and of the pressures (MPa or kgf/cm2).
      ru: Модуль {modulus} для лёсса маловероятен. Проверьте единицы отсчётов (мм или деления) и давлений (МПа или кгс/см²).
    point: [modulus]

results:
  compressibility:
    clause: "2.27"
    symbol: a
    label: {en: Coefficient of compressibility, ru: Коэффициент сжимаемости}
    value: natural_gain / interval * (1 + natural_void_ratio)
    unit: 1/MPa
    round: 0.001
    relative_tolerance: 2 %
    optional: true
  modulus:
    aliases: [E]
    clause: "2.28"
    symbol: {en: E_k, ru: E_к}
    label: {en: Oedometer modulus, ru: Компрессионный модуль деформации}
    value: interval / natural_gain * beta
    unit: MPa
    round: 0.1
    relative_tolerance: 2 %
  saturated_compressibility:
    clause: "2.31, 2.35"
    symbol: {en: a_sat, ru: a_в}
    label: {en: Coefficient of compressibility when saturated, ru: Коэффициент сжимаемости в водонасыщенном состоянии}
    when: has_saturated_modulus
    value: soaked_gain / interval * (1 + natural_void_ratio)
    unit: 1/MPa
    round: 0.001
    relative_tolerance: 2 %
    optional: true
  saturated_modulus:
    clause: "2.31, 2.35"
    symbol: {en: "E_k,sat", ru: E_кв}
    label: {en: Modulus when saturated, ru: Модуль деформации в водонасыщенном состоянии}
    when: has_saturated_modulus
    value: interval / soaked_gain * beta
    unit: MPa
    round: 0.1
    relative_tolerance: 2 %
  variability:
    clause: "2.34"
    symbol: α
    label: {en: Variability of compressibility, ru: Коэффициент изменчивости сжимаемости}
    when: has_saturated_modulus
    value: modulus / saturated_modulus
    round: 0.01
    relative_tolerance: 2 %
