# A slope's bedding on cohesive soil (6.15). The procedure defines slope_angle, wave_gradient and opening.
use: [cohesive-soil, cohesive-contact]

inputs:
  cohesive:
    clause: "6.2"
    type: flag
    otherwise: plastic_enough
    default: false where not known(plasticity_index)
    label: {en: The soil is cohesive, ru: Грунт связный}
    interpretation:
      en: Unless the sheet says which it is, the soil is cohesive if it is plastic enough for 6.2, and cohesionless otherwise.
      ru: Если вид грунта не указан, он считается связным при достаточной по п. 6.2 пластичности, иначе несвязным.

values:
  bedding_d50:
    label: {en: D50 of the bedding, ru: D50 подготовки}
    symbol: D_50
    clause: "6.15"
    unit: mm
    value: if offered then filter_d50 else interpolate_log_y(design_curve.passing, design_curve.size, 50 %)
    interpretation:
      en: On a design curve D50 is interpolated between D17 and D60, on a log scale of size.
      ru: На расчётной кривой D50 интерполируется между D17 и D60 в логарифмическом масштабе диаметров.

rules:
  clay-bedding-non-suffusive:
    clause: "6.15"
    title: {en: A bedding on cohesive soil is non-suffusive, ru: Подготовка на связном грунте несуффозионна}
    when: cohesive and offered
    require: not filter_suffusive
    message:
      en: The bedding is suffusive, since D3/D17 is {filter_d3 / filter_d17}; at least {filter_suffusion_limit} is needed.
      ru: "Подготовка суффозионна: D3/D17 = {filter_d3 / filter_d17}, а нужно не менее {filter_suffusion_limit}."
    help:
      en: Screen the material to a non-suffusive grading, or take another.
      ru: Отсевом доведите материал до несуффозионного состава или примите другой.
    point: [filter_d3]

  clay-bedding-pores:
    clause: "6.15"
    title: {en: The bedding's largest pores do not exceed the design size, ru: Максимальный диаметр пор подготовки не больше расчётного}
    when: cohesive and offered
    require: filter_max_pore_size <= design_pore_size
    message:
      en: The bedding's largest pores are {filter_max_pore_size}; on a slope of {slope_angle} the limit is {design_pore_size}.
      ru: Максимальный диаметр пор подготовки {filter_max_pore_size}; при угле откоса {slope_angle} допускается {design_pore_size}.
    help:
      en: Screen out the coarse fractions, or add a finer layer next to the soil.
      ru: Отсейте крупные фракции или уложите на грунт дополнительный, более мелкий слой.
    point: [filter_d17]

  clay-not-eroded:
    clause: "6.15"
    title:
      en: The wave gradient is at most 0.75 of the critical one
      ru: "Градиент при пульсации не более 0,75 критического"
    when: cohesive
    require: wave_gradient <= 0.75 * contact_critical_gradient # (97)
    message:
      en: >-
        The wave gradient is {wave_gradient}; under pores of {filter_max_pore_size} the limit is {0.75 * contact_critical_gradient},
        0.75 of the critical gradient.
      ru: >-
        Градиент при пульсации {wave_gradient}; при порах {filter_max_pore_size} допускается {0.75 * contact_critical_gradient},
        то есть 0,75 критического.
    help:
      en: The largest pores may be {erosion_pore_size}.
      ru: Максимальный диаметр пор может быть {erosion_pore_size}.
    point: [slope_angle, filter_d17]

  clay-bedding-stays-under-cover:
    clause: "6.15"
    title: {en: The bedding's D50 is at least 0.55 of the opening, ru: "D50 подготовки не менее 0,55 ширины шва или диаметра пор наброски"}
    when: cohesive
    require: bedding_d50 >= 0.55 * opening # (98, 99)
    message:
      en: The bedding's D50 is {bedding_d50}; under openings of {opening} it must be at least {0.55 * opening}.
      ru: D50 подготовки {bedding_d50}; при швах или порах крепления {opening} нужно не менее {0.55 * opening}.
    help:
      en: Take a coarser bedding, narrow the joints, or lay finer stone under the cover.
      ru: Примите более крупную подготовку, уменьшите ширину швов или уложите под крепление слой более мелкого камня.

  clay-bedding-uniform-enough:
    clause: "6.15"
    title:
      en: On cohesive soil the bedding's uniformity coefficient is at most 50
      ru: На связном грунте коэффициент разнозернистости подготовки не более 50
    when: cohesive
    require: filter_uniformity <= 50
    message:
      en: The bedding's uniformity coefficient is {filter_uniformity}; the limit is 50.
      ru: Коэффициент разнозернистости подготовки {filter_uniformity}; допускается не более 50.
    help:
      en: Screen the material to a more uniform grading, or take another.
      ru: Отсевом сделайте состав более однородным или примите другой материал.

results:
  design_pore_size:
    clause: "6.15"
    label: {en: Design pore size, ru: Расчётный диаметр пор подготовки}
    symbol: {en: "D_0,d", ru: "D_0,расч"}
    when: cohesive
    value: 0.583 cm / sqrt(tan(slope_angle) + 1) # (95, 96)
    unit: mm
    digits: 3
    relative_tolerance: 2 %
  contact_critical_gradient:
    clause: "6.15"
    label: {en: Critical gradient along the contact, ru: Критический градиент контактного размыва}
    symbol: {en: J_c, ru: J_к}
    when: cohesive
    value: erosion_gradient
    digits: 3
    relative_tolerance: 2 %
    interpretation:
      en: θ is 90° unless given. Example 6.19 takes 90° less the slope angle, which lowers the critical gradient by a few percent.
      ru: Если угол θ не задан, он равен 90°. В примере 6.19 из 90° вычтен угол откоса, что снижает градиент на несколько процентов.
  erosion_pore_size:
    clause: "6.15"
    label: {en: Largest pore size without contact erosion, ru: Наибольший диаметр пор по контактному размыву}
    symbol: {en: "D_0,e", ru: "D_0,разм"}
    when: cohesive
    value: pore_size_against(wave_gradient / 0.75)
    unit: mm
    digits: 3
    relative_tolerance: 2 %
    interpretation:
      en: In formula (94) the 0.75 of (97) takes the place of 1/γ, so that this size just meets (97).
      ru: В формуле (94) вместо 1/γ взят коэффициент 0,75 из (97), чтобы этот диаметр как раз удовлетворял условию (97).
