# A sheet either offers a filter (its grading, or D17 and the uniformity), or gives only filter_uniformity and filter_shape
# and gets a design curve.
procedure: cohesive-filter
title: {en: Filter for a cohesive soil, ru: Обратный фильтр для связного грунта}
use: [header, cohesive-soil, cohesive-contact, cohesive-permeability]

inputs:
  regime_factor:
    clause: "6.7"
    range: "[0.5, 1]"
    default: 1
    alternatives: [0.5]
    label: {en: Seepage regime factor φ, ru: Коэффициент режима фильтрации φ}
    symbol: φ
    aliases: [Поправочный коэффициент]
  repairable:
    clause: "6.10"
    type: flag
    default: no
    label: {en: The drain is repairable or temporary, ru: Дренаж доступен для ремонта или временный}
  repairable_pore_size:
    clause: "6.10"
    unit: mm
    range: "> 0"
    default: 10
    alternatives: [12]
    label: {en: Pore size adopted for a repairable drain, ru: Диаметр пор для доступного к ремонту дренажа}
  longitudinal_gradient:
    range: ">= 0"
    plausible: "<= 3"
    label: {en: Gradient along the contact, ru: Градиент напора вдоль контакта}
    symbol: {en: J_l, ru: J_пр}
    aliases: [Drain slope, Продольный градиент, Уклон дренажа]
  saturation:
    range: "[0, 1]"
    otherwise: water_content * dry_density / (1 g/cm3 * soil_porosity) where soil_porosity > 0
    label: {en: Degree of saturation, ru: Коэффициент водонасыщения}
    symbol: S_r
    aliases: [Sr, Степень влажности]

lookups:
  allowed_pores:
    label: {en: Pore size by class, ru: Диаметр пор по классу сооружения}
    clause: "6.7, 6.9"
    by: [structure_class]
    gives:
      size: {unit: mm, label: {en: Pore size at a unit pull, ru: Диаметр пор при единичном отрывающем воздействии}, symbol: "D_0,1"}
    rows:
      - ["<= 2", 5.83] # (80): no soil may come away
      - ["> 2",  15]   # (83): some may

values:
  cohesive: {value: true, label: {en: The soil is cohesive, ru: Грунт связный}}
  design_gradient: # (79)
    label: {en: Design gradient, ru: Расчётный градиент напора}
    symbol: {en: J_d, ru: J_р}
    clause: "6.6"
    value: reliability * gradient
  pull:
    label: {en: Pull of flow and gravity on the soil, ru: Отрывающее воздействие потока и силы тяжести}
    value: regime_factor * design_gradient + cos(flow_angle)
  formula_pore_size:
    label: {en: Pore size by formula (80) or (83), ru: Диаметр пор по формуле (80) или (83)}
    symbol: "D_0,J"
    clause: "6.7"
    unit: mm
    value: allowed_pores / sqrt(pull)
    provided: 1 + pull > 1 # Not `pull > 0`, which the rounding of cos 90° would satisfy.
    cause:
      en: >-
        At a gradient of {gradient} and a flow angle of {flow_angle} nothing pulls the soil into the filter, so formulas (80) and
        (83) give no pore size.
      ru: >-
        При градиенте {gradient} и угле {flow_angle} грунт не вдавливается в фильтр, и формулы (80) и (83) не дают диаметра пор.
  relaxed:
    label: {en: Formula (84) applies, ru: Применима формула (84)}
    clause: "6.10"
    value: repairable and gradient < 3
    interpretation:
      en: >-
        The limit of 3 is set on the gradient without γ. Such a drain takes 10 mm unless the sheet adopts another size, and
        keeps the size by (80) or (83) where that is larger.
      ru: >-
        Предел 3 отнесён к градиенту без γ. Для такого дренажа принято 10 мм, если в листе не задан другой диаметр; если
        формула (80) или (83) даёт больше, остаётся её значение.
  saturated: {value: saturation >= 0.85, label: {en: The saturation is at least 0.85, ru: "Коэффициент водонасыщения не менее 0,85"}}

rules:
  pores-within-15-mm:
    clause: "6.4"
    severity: warning
    title: {en: The filter's largest pores are at most 15 mm, ru: Максимальный диаметр пор фильтра не более 15 мм}
    require: filter_max_pore_size <= 15 mm
    message:
      en: The filter's largest pores are {filter_max_pore_size}; even without a flow, 6.4 allows only 15 mm.
      ru: Максимальный диаметр пор фильтра {filter_max_pore_size}; п. 6.4 даже без фильтрации допускает только 15 мм.
    point: [filter_d17]
    interpretation:
      en: Under a weak flow that is not downward, (80) and (83) can give more than 15 mm. They decide, and this is only a warning.
      ru: При слабом ненисходящем потоке формулы (80) и (83) могут дать более 15 мм. Решают они, а это лишь предупреждение.

  repairable-pores:
    clause: "6.10"
    title: {en: A repairable drain adopts pores of at most 12 mm, ru: Для доступного к ремонту дренажа приняты поры не более 12 мм}
    when: relaxed
    require: repairable_pore_size <= 12 mm
    message:
      en: The sheet adopts pores of {repairable_pore_size}; formula (84) allows 10 to 12 mm.
      ru: Принят диаметр пор {repairable_pore_size}; формула (84) допускает 10–12 мм.

  filter-uniform-enough:
    clause: "6.11"
    title: {en: The filter's uniformity coefficient is at most 50, ru: Коэффициент разнозернистости фильтра не более 50}
    require: filter_uniformity <= 50
    message:
      en: The filter's uniformity coefficient is {filter_uniformity}; the limit is 50.
      ru: Коэффициент разнозернистости фильтра {filter_uniformity}; допускается не более 50.
    help:
      en: Screen the material to a more uniform grading, or take another.
      ru: Отсевом сделайте состав более однородным или примите другой материал.

  pores-small-enough:
    clause: "6.12"
    title: {en: The filter's largest pores do not exceed the design size, ru: Максимальный диаметр пор фильтра не больше расчётного}
    when: offered
    require: filter_max_pore_size <= design_pore_size
    message:
      en: The filter's largest pores are {filter_max_pore_size}; the soil comes away into pores over {design_pore_size}.
      ru: Максимальный диаметр пор фильтра {filter_max_pore_size}; грунт отслаивается в поры крупнее {design_pore_size}.
    help:
      en: Screen out coarse fractions or add fine ones[[; at this uniformity and porosity D17 may be up to {design_d17}]].
      ru: Отсейте крупные фракции или добавьте мелкие[[; при тех же разнозернистости и пористости D17 может быть до {design_d17}]].
    point: [filter_d17]

  contact-not-eroded:
    clause: "6.13"
    title: {en: A flow along the contact does not erode the soil, ru: Продольная фильтрация не размывает грунт на контакте}
    when: saturated
    require: reliability * longitudinal_gradient <= erosion_gradient # (91)
    message:
      en: >-
        The gradient along the contact is {longitudinal_gradient}, or {reliability * longitudinal_gradient} with γ; under pores of
        {filter_max_pore_size} the soil erodes above {erosion_gradient}.
      ru: >-
        Градиент вдоль контакта {longitudinal_gradient}, с учётом γ — {reliability * longitudinal_gradient}; при порах
        {filter_max_pore_size} грунт размывается при градиенте выше {erosion_gradient}.
    help:
      en: By formula (94) the largest pores may be {erosion_pore_size}.
      ru: По формуле (94) максимальный диаметр пор может быть {erosion_pore_size}.
    point: [longitudinal_gradient]

  erosion-formula-applies:
    clause: "6.13"
    severity: warning
    title:
      en: Under a flow along the contact the soil's saturation is at least 0.85
      ru: При продольной фильтрации коэффициент водонасыщения грунта не менее 0,85
    when: longitudinal_gradient > 0
    require: saturated
    message:
      en: The saturation is {saturation}; formula (92) holds from 0.85, so erosion along the contact is not checked.
      ru: Коэффициент водонасыщения {saturation}; формула (92) верна начиная с 0,85, поэтому контактный размыв не проверен.

results:
  design_pore_size:
    clause: "6.7"
    label: {en: Design pore size, ru: Расчётный диаметр пор фильтра}
    symbol: {en: "D_0,d", ru: "D_0,расч"}
    value: if relaxed then max(formula_pore_size, min(repairable_pore_size, 12 mm)) else formula_pore_size
    unit: mm
    digits: 3
    relative_tolerance: 2 %
  contact_critical_gradient:
    clause: "6.13"
    label: {en: Critical gradient along the contact, ru: Критический градиент контактного размыва}
    symbol: {en: J_c, ru: J_к}
    when: known(longitudinal_gradient) and saturated
    value: erosion_gradient
    digits: 3
    relative_tolerance: 2 %
  erosion_pore_size:
    clause: "6.13"
    label: {en: Largest pore size without contact erosion, ru: Наибольший диаметр пор по контактному размыву}
    symbol: {en: "D_0,e", ru: "D_0,разм"}
    when: known(longitudinal_gradient) and saturated
    value: pore_size_against(reliability * longitudinal_gradient)
    unit: mm
    digits: 3
    relative_tolerance: 2 %

amend:
  inputs:
    filter_d17: {otherwise: "if offered then filter_size_at(17 %) else design_d17"}
  values:
    filter_porosity_decides: {value: pores_decide}
  rules:
    saturation-agrees: {when: known(stated(saturation))}
  results: # Section 6 asks nothing about suffusion within the filter.
    filter_suffusive: {optional: true}

charts:
  grading:
    title: {en: Grading of the filter, ru: Гранулометрический состав фильтра}
    x: {label: {en: Particle size, ru: Диаметр частиц}, unit: mm, log: true}
    y: {label: {en: Percent passing, ru: Содержание частиц мельче}, unit: "%"}
    plots:
      - draw: band
        from: design_band.finest
        x: design_band.coarsest
        y: design_band.share
        label: {en: Allowed band, ru: Зона допускаемого состава}
      - {x: filter_curve.size, y: filter_curve.finer, label: {en: Offered filter, ru: Предложенный фильтр}}
      - {x: design_curve.size, y: design_curve.passing, label: {en: "Design curve, the coarse limit", ru: Расчётная кривая (нижний предел)}}
      - {draw: line, x: fine_side.size, y: fine_side.passing, label: {en: Fine limit, ru: Верхний предел}}

not_encoded:
  - clause: "6.5"
    reason:
      en: Special tests of a soil of low plasticity are a study of their own. Otherwise such a soil is checked as cohesionless.
      ru: Специальные исследования малопластичного грунта выполняются отдельно. Без них он проверяется как несвязный.
  - clause: "6.8"
    reason:
      en: Formulas (81) and (82) restate 6.12 in gradients, so they are not checked again.
      ru: Формулы (81) и (82) выражают условие п. 6.12 через градиенты и повторно не проверяются.
  - clause: "6.11, 6.17"
    reason:
      en: The notes refer to table 2 and to the thickness (61), which depend on how the layer is placed. Neither is checked here.
      ru: Примечания отсылают к таблице 2 и к толщине слоя (61), которые зависят от способа укладки. Здесь они не проверяются.
  - clause: "6.13"
    reason:
      en: Formulas (92′) and (93) are damaged in the scan. The stricter condition (91) is applied to every class.
      ru: Формулы (92′) и (93) в скане повреждены. Для всех классов применяется более строгое условие (91).
