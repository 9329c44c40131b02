# The permeability of a loam that has not been tested for it (6.16). Everything here is optional.
use: [cohesive-soil]

inputs:
  soil_d17: {unit: mm, range: "> 0", plausible: "<= 0.5", label: {en: Size d17 of the soil, ru: Диаметр d17 грунта}, symbol: d_17}
  soil_uniformity: {range: ">= 1", label: {en: Uniformity coefficient of the soil, ru: Коэффициент разнозернистости грунта}, symbol: U}
  soil_porosity:
    range: "(0, 1)"
    plausible: "[0.1, 0.7]"
    tolerance: 0.05
    otherwise: 1 - dry_density / particle_density
    label: {en: Porosity of the soil, ru: Пористость грунта}
    symbol: n
  medium_sand_content:
    unit: "%"
    range: "[0, 100]"
    label: {en: "Sand, 0.5 to 0.25 mm", ru: "Содержание частиц 0,5–0,25 мм"}
    symbol: A
  fine_sand_content:
    unit: "%"
    range: "[0, 100]"
    label: {en: "Sand, 0.25 to 0.05 mm", ru: "Содержание частиц 0,25–0,05 мм"}
    symbol: B
  clay_content:
    unit: "%"
    range: "[0, 100]"
    label: {en: "Clay, under 0.005 mm", ru: "Содержание глинистых частиц мельче 0,005 мм"}
    symbol: D
    aliases: [Clay, Глинистые частицы]
  viscosity:
    unit: cm2/s
    range: "> 0"
    plausible: "[0.005, 0.02]"
    default: 0.01
    label: {en: Kinematic viscosity of the water, ru: Кинематическая вязкость воды}
    symbol: ν

values:
  loam_described:
    label: {en: The loam's d17 and uniformity are given, ru: Заданы d17 и разнозернистость суглинка}
    value: known(soil_d17) and known(soil_uniformity)
  fractions_total:
    unit: "%"
    value: medium_sand_content + fine_sand_content + silt_content + clay_content
    label: {en: Sum of the four fractions, ru: Сумма четырёх фракций}
  open_porosity:
    label: {en: Porosity free of bound water, ru: Пористость за вычетом связанной воды}
    symbol: n′
    value: soil_porosity - bound_water * dry_density / 1 g/cm3 # (101)

rules:
  loam-fractions-possible:
    ours: consistency
    title: {en: The loam's fractions add up to no more than 100 %, ru: Сумма фракций суглинка не превышает 100 %}
    when: loam_described
    require: fractions_total <= 100 %
    message:
      en: The four fractions add up to {fractions_total}, more than 100 %, so formula (100) gives no permeability.
      ru: Сумма четырёх фракций {fractions_total} больше 100 %, поэтому коэффициент фильтрации по формуле (100) не определяется.

  loam-d17-suits-fractions:
    ours: consistency
    title: {en: The loam's d17 agrees with its share of clay, ru: Диаметр d17 суглинка согласуется с содержанием глинистых частиц}
    require: (clay_content <= 20 % or soil_d17 <= 0.006 mm) and (clay_content >= 14 % or soil_d17 >= 0.004 mm)
    message:
      en: With {clay_content} finer than 0.005 mm, d17 cannot be {soil_d17}. Check its decimal point.
      ru: Если частиц мельче 0,005 мм {clay_content}, d17 не может быть равен {soil_d17}. Проверьте запятую.

  loam-has-open-pores:
    clause: "6.16"
    severity: warning
    title: {en: Bound water leaves some pores open, ru: Связанная вода заполняет не все поры}
    when: loam_described
    require: open_porosity > 0
    message:
      en: Bound water of {bound_water} fills the whole porosity of {soil_porosity}, so formula (100) gives no permeability.
      ru: Связанная вода ({bound_water}) заполняет все поры (пористость {soil_porosity}), поэтому формула (100) неприменима.

results:
  bound_water:
    clause: "6.16"
    label: {en: Maximum molecular water capacity, ru: Максимальная молекулярная влагоёмкость}
    symbol: W_m
    when: fractions_total <= 100 %
    value: 0.016 * medium_sand_content + 0.04 * fine_sand_content + 0.1 * silt_content + 0.35 * clay_content # (102)
    unit: "%"
    round: 0.1
    relative_tolerance: 2 %
    optional: true
  soil_permeability:
    clause: "6.16"
    label: {en: Permeability of the loam, ru: Коэффициент фильтрации суглинка}
    symbol: k
    when: open_porosity > 0
    value: >-
      1 cm/s * soil_uniformity^(1/3) * open_porosity^3 * (soil_d17 / 1 mm)^2
      / (56 * viscosity / 1 cm2/s * (1 - open_porosity)^2)
    unit: cm/s
    digits: 3
    relative_tolerance: 2 %
    optional: true
    interpretation:
      en: The divisor of formula (100) is illegible in the scan; 56 is the value that fits the worked example.
      ru: Делитель в формуле (100) в скане неразборчив; значение 56 подобрано по примеру расчёта.
  soil_rough_permeability:
    clause: "6.16"
    label: {en: Permeability of the loam by the rough formula, ru: Коэффициент фильтрации суглинка по приближённой формуле}
    symbol: k′
    value: 0.1 cm/s * (soil_d17 / 1 mm)^2 # (100′)
    unit: cm/s
    digits: 2
    relative_tolerance: 2 %
    optional: true
