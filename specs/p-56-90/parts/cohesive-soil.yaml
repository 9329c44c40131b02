# A clayey soil, and the conditions on which section 6 treats it as cohesive (6.2).
# The procedure defines the flag `cohesive`: the rules apply where it holds.
# Value    plastic_enough.
# Result   least_dry_density.
use: [common/phases]

remove: [rules.void-ratio-agrees] # The sheet has no void ratio.
amend:
  rules:
    water-fits-pores:
      message:
        en: >-
          With particles of {particle_density}, soil of dry density {dry_density} has no room for a water content of
          {water_content}. The density of moist soil may have been written instead.
        ru: >-
          При плотности частиц {particle_density} и плотности сухого грунта {dry_density} поры не вмещают влажность
          {water_content}. Возможно, записана плотность влажного грунта.

inputs:
  plasticity_index:
    unit: "%"
    range: ">= 0"
    plausible: "[1, 100]"
    required: true
    tolerance: 1 %
    otherwise: liquid_limit - plastic_limit
    label: {en: Plasticity index, ru: Число пластичности}
    symbol: I_p
    aliases: [Ip]
  liquid_limit:
    unit: "%"
    range: "> 0"
    plausible: "[10, 200]"
    required: true
    label: {en: Liquid limit, ru: Влажность на границе текучести}
    symbol: w_L
    aliases: [wL, Граница текучести, Верхний предел пластичности]
  plastic_limit:
    unit: "%"
    range: "> 0"
    plausible: "[5, 100]"
    label: {en: Plastic limit, ru: Влажность на границе раскатывания}
    symbol: w_p
    aliases: [wP, Граница раскатывания, Нижний предел пластичности]
  water_content:
    unit: "%"
    range: ">= 0"
    plausible: "[1, 200]"
    label: {en: Water content, ru: Влажность}
    symbol: w
    aliases: [Moisture content, Влажность грунта]
  silt_content:
    unit: "%"
    range: "[0, 100]"
    required: true # Asked for only where Ip lies between 3 and 5 %.
    label: {en: "Silt, 0.05 to 0.005 mm", ru: "Содержание пылеватых частиц 0,05–0,005 мм"}
    symbol: C
    aliases: [Silt, Пылеватые частицы]
  dry_density:
    unit: g/cm3
    range: "> 0"
    plausible: "[0.8, 2.4]"
    required: true
    label: {en: Dry density, ru: Плотность сухого грунта}
    symbol: ρ_d
    aliases: [Плотность скелета]
  particle_density:
    unit: g/cm3
    range: "> 1"
    plausible: "[2, 3.5]"
    required: true
    label: {en: Particle density, ru: Плотность частиц грунта}
    symbol: ρ_s

values:
  moisture: water_content
  density: {value: dry_density * (1 + water_content), label: {en: Density of the moist soil, ru: Плотность влажного грунта}, symbol: ρ}
  void_ratio: {value: particle_density / dry_density - 1, label: {en: Void ratio, ru: Коэффициент пористости}, symbol: e}
  plastic_enough:
    label: {en: The soil is plastic enough to be cohesive, ru: Пластичность достаточна для связного грунта}
    clause: "6.2"
    value: plasticity_index >= 5 % or plasticity_index >= 3 % and silt_content > 20 %
    interpretation:
      en: The 20 % of silt is counted without the clay, that is from 0.05 to 0.005 mm, which is the stricter reading.
      ru: "20 % пылеватых частиц считаются без глинистых, то есть от 0,05 до 0,005 мм: это более строгое прочтение."
  liquid_void_ratio:
    label: {en: Void ratio at the liquid limit, ru: Коэффициент пористости на границе текучести}
    symbol: e_L
    value: particle_density * liquid_limit / 1 g/cm3 # (78)

rules:
  soil-plastic:
    clause: "6.2"
    title:
      en: The plasticity index is at least 5 %, or 3 % with over 20 % of silt
      ru: Число пластичности не менее 5 %, а при содержании пылеватых частиц более 20 % — не менее 3 %
    when: cohesive
    require: plastic_enough
    message:
      en: >-
        The plasticity index is {plasticity_index}[[, with {silt_content} of silt]]; a cohesive soil has at least 5 %,
        or 3 % with over 20 % of silt.
      ru: >-
        Число пластичности {plasticity_index}[[, пылеватых частиц {silt_content}]]; у связного грунта оно не менее 5 %,
        а при содержании пылеватых частиц более 20 % — не менее 3 %.
    help: &as-cohesionless
      en: Treat the soil as cohesionless, by sections 1 to 5.
      ru: Грунт следует рассчитывать как несвязный, по разделам 1–5.

  soil-dense:
    clause: "6.2"
    title: {en: The soil is no looser than at its liquid limit, ru: "Грунт не рыхлее, чем на границе текучести"}
    when: cohesive
    require: dry_density >= least_dry_density
    message:
      en: The dry density is {dry_density}; at a liquid limit of {liquid_limit} cohesion needs at least {least_dry_density}.
      ru: Плотность сухого грунта {dry_density}; при границе текучести {liquid_limit} для сцепления нужно не менее {least_dry_density}.
    help: *as-cohesionless
    point: [dry_density]

  densities-agree:
    ours: consistency
    title: {en: The dry density is below the particle density, ru: Плотность сухого грунта меньше плотности частиц}
    when: cohesive
    require: dry_density < particle_density
    message:
      en: The dry density, {dry_density}, is not below the particle density, {particle_density}; one of them is wrong.
      ru: Плотность сухого грунта {dry_density} не меньше плотности частиц {particle_density}; одно из значений ошибочно.

  limits-in-order:
    ours: consistency
    title: {en: The plastic limit is not above the liquid limit, ru: Граница раскатывания не выше границы текучести}
    require: plastic_limit <= liquid_limit
    message:
      en: The plastic limit, {plastic_limit}, is above the liquid limit, {liquid_limit}; they may be swapped.
      ru: Граница раскатывания {plastic_limit} выше границы текучести {liquid_limit}; возможно, они переставлены.

  index-below-limit:
    ours: consistency
    title: {en: The plasticity index is below the liquid limit, ru: Число пластичности меньше границы текучести}
    when: known(stated(plasticity_index))
    require: plasticity_index < liquid_limit
    message:
      en: The plasticity index, {plasticity_index}, is not below the liquid limit, {liquid_limit}; they may be swapped.
      ru: Число пластичности {plasticity_index} не меньше границы текучести {liquid_limit}; возможно, они переставлены.

  plasticity-usual:
    ours: plausibility
    title: {en: The plasticity index suits the liquid limit, ru: Число пластичности отвечает границе текучести}
    require: plasticity_index <= 0.9 * (liquid_limit - 8 %) + 2 %
    follows_from: [limits-in-order]
    message:
      en: A plasticity index of {plasticity_index} is higher than natural soils have at a liquid limit of {liquid_limit}. Check both limits.
      ru: Число пластичности {plasticity_index} выше, чем у природных грунтов с границей текучести {liquid_limit}. Проверьте обе границы.
    interpretation:
      en: The bound is Casagrande's U-line, with 2 % for the error of the tests.
      ru: Границей служит U-линия Казагранде с запасом 2 % на погрешность определений.

  soil-in-plastic-range:
    clause: "6.2"
    severity: warning
    title: {en: The water content lies between the plastic and liquid limits, ru: Влажность лежит в интервале пластичности}
    when: cohesive
    require: liquid_limit - plasticity_index <= water_content <= liquid_limit
    message:
      en: The water content is {water_content}; section 6 is meant for {liquid_limit - plasticity_index} to {liquid_limit}.
      ru: Влажность {water_content}; раздел 6 рассчитан на влажность от {liquid_limit - plasticity_index} до {liquid_limit}.
    point: [water_content]
    interpretation:
      en: Only a warning, because the loam of example 6.17 has its optimum water content below its plastic limit.
      ru: Это лишь предупреждение, поскольку у суглинка из примера 6.17 оптимальная влажность ниже границы раскатывания.

results:
  least_dry_density:
    clause: "6.2"
    label: {en: Least dry density of a cohesive soil, ru: Наименьшая плотность сухого связного грунта}
    symbol: "ρ_d,min"
    when: cohesive
    value: particle_density / (1 + liquid_void_ratio) # (77)
    unit: g/cm3
    round: 0.01
    relative_tolerance: 1 %
