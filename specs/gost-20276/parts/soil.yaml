# The header, the soil and its index properties (4.9 to 4.11).
use: [common/header, common/soil, common/soil-name, common/phases, soil-state]

amend:
  inputs:
    soil: {required: true}
  rules:
    header-filled: {clause: "4.11"}

inputs:
  density_state:
    required: true
    label: {en: Density of sand, ru: Плотность сложения}
    choices:
      dense: {en: dense, ru: плотный, aliases: [плотное, плотные]}
      medium: {en: medium dense, ru: средней плотности, aliases: [средняя]}
      loose: {en: loose, ru: рыхлый, aliases: [рыхлое, рыхлые]}
  saturation:
    symbol: S_r
    range: ">= 0"
    plausible: "<= 1.1"
    required: true
    label: {en: Degree of saturation, ru: Коэффициент водонасыщения}
    aliases: [Sr, Степень влажности]
  void_ratio: {range: "> 0", plausible: "<= 30", required: true, label: {en: Void ratio, ru: Коэффициент пористости}, aliases: [e], symbol: e}
  liquidity_index: {plausible: "[-3, 5]", required: true, label: {en: Liquidity index, ru: Показатель текучести}, aliases: [IL], symbol: I_L}
  plasticity_index: {unit: "%", range: ">= 0", plausible: "[1, 200]", label: {en: Plasticity index, ru: Число пластичности}, aliases: [Ip], symbol: I_p}
  moisture: {unit: "%", range: ">= 0", label: {en: Moisture content, ru: Влажность}, symbol: w}
  density: {unit: g/cm3, range: "> 0", plausible: "[0.5, 3.5]", label: {en: Bulk density, ru: Плотность грунта}, symbol: ρ}
  particle_density: {unit: g/cm3, range: "> 0", plausible: "[1, 5]", label: {en: Particle density, ru: Плотность частиц}, symbol: ρ_s}
  sample_distance: {unit: m, range: ">= 0", label: {en: Distance to the samples, ru: Расстояние до места отбора образцов}}

rules:
  index-properties:
    clause: "4.9"
    severity: warning
    title: {en: The soil's index properties are given, ru: Указаны физические характеристики грунта}
    recorded: [moisture, density, particle_density, void_ratio, saturation]
    message:
      en: "Index properties not given: {blank}."
      ru: "Не указаны физические характеристики: {blank}."

  plasticity-given:
    clause: "4.9"
    severity: warning
    title: {en: A clayey soil's plasticity is given, ru: Указана пластичность глинистого грунта}
    when: soil in clayey
    recorded: [plasticity_index, liquidity_index]
    message:
      en: "Not given for this clayey soil: {blank}."
      ru: "Для глинистого грунта не указано: {blank}."

  grading-determined:
    clause: "4.9"
    title: {en: The soil's grading was determined, ru: Определён гранулометрический состав грунта}
    manual: true

  samples-nearby:
    clause: "4.10"
    title: {en: Samples come from within 3 m of the test, ru: Образцы отобраны не далее 3 м от места испытания}
    require: sample_distance <= 3 m
    message:
      en: The samples were taken {sample_distance} from the test; at most 3 m is allowed.
      ru: Образцы отобраны в {sample_distance} от места испытания; допускается не более 3 м.
