# Section 4 for a slope of cohesionless soil, 6.15 for a cohesive one. The bedding's inputs start with `filter_`. A sheet either
# offers a bedding, or gives only filter_uniformity and filter_shape and gets its design sizes.
procedure: slope-bedding
title: {en: Bedding under a slope's riprap or slabs, ru: Фильтровая подготовка под крепление откоса}
use: [header, stated-arching, bedding-on-clay, own-curve]

inputs:
  slope_angle:
    unit: deg
    range: "(0, 90)"
    plausible: "[3, 60]"
    required: true
    tolerance: 1
    otherwise: atan(1 / slope_ratio)
    label: {en: Slope angle, ru: Угол наклона откоса}
    symbol: β
  slope_ratio: {range: "> 0", label: {en: Slope ratio m (1 in m), ru: Заложение откоса}, aliases: [Коэффициент откоса], symbol: m}
  opening:
    unit: mm
    range: "> 0"
    plausible: "[2, 500]"
    required: true
    otherwise: riprap_pore_size
    label: {en: Joint width or pore size of the riprap, ru: Ширина шва или диаметр пор наброски}
    symbol: b
    aliases: [Joint width, Riprap pore size, Ширина шва, Ширина щели, Диаметр пор наброски]
  riprap_d17:
    unit: mm
    range: "> 0"
    plausible: "[20, 2000]"
    label: {en: Size D17 of the riprap, ru: Диаметр D17 наброски}
    symbol: {en: "D_17,r", ru: "D_17,н"}
  riprap_uniformity:
    range: ">= 1"
    label: {en: Uniformity coefficient of the riprap, ru: Коэффициент разнозернистости наброски}
    symbol: {en: U_r, ru: U_н}
  riprap_porosity:
    range: "(0, 1)"
    plausible: "[0.2, 0.6]"
    label: {en: Porosity of the riprap, ru: Пористость наброски}
    symbol: {en: n_r, ru: n_н}

lookups:
  uniformity_limit:
    label: {en: Uniformity by grain shape, ru: Разнозернистость по форме частиц}
    clause: "4.1"
    by: [filter_shape]
    gives:
      most: {unit: number, label: {en: Allowed uniformity, ru: Допустимая разнозернистость}, symbol: {en: U_al, ru: U_доп}}
    rows:
      - [crushed, 25]
      - [rounded, 20]

functions:
  bedding_d17_of: {of: [u, n], value: 4 * (1 - n) * arching_size / (n * u^(1/6))} # (67) without B′

values:
  cohesionless: {value: not cohesive, label: {en: The soil is cohesionless, ru: Грунт несвязный}}
  bedding_d17:
    label: {en: Design D17 on cohesionless soil, ru: Расчётный D17 для несвязного грунта}
    symbol: D_17
    value: bedding_d17_of(filter_uniformity, filter_porosity)
  needed_arching_size:
    unit: mm
    value: 0.55 * filter_pore_size
    when: cohesionless
    label: {en: Arching size that the bedding needs, ru: "Диаметр сводообразующих частиц, нужный для подготовки"}
  retained_as_designed:
    label: {en: The soil is retained as by the design curve, ru: "Грунт удерживается, как при расчётной кривой"}
    value: as_designed and filter_d17 <= 1.01 * bedding_d17_of(curve_uniformity, curve_porosity)
  usual_pore_size:
    label: {en: Pore size at the porosity of formula (64), ru: Диаметр пор при пористости по формуле (64)}
    value: pore_size_of(filter_uniformity, filter_usual_porosity, filter_d17)
  riprap_pore_size:
    unit: mm
    value: "pore_size_of(riprap_uniformity, riprap_porosity, riprap_d17)"
    label: {en: Pore size of the riprap by formula (9), ru: Диаметр пор наброски по формуле (9)}
    symbol: {en: "D_0,r", ru: "D_0,н"}
  bedding_d85: {unit: mm, value: if offered then filter_d85 else design_d85, label: {en: D85 of the bedding, ru: D85 подготовки}, symbol: D_85}
  fines_fit:
    label: {en: The soil's fines fit into the bedding's pores, ru: Мелкие частицы грунта проходят в поры подготовки}
    value: soil_d3 / filter_pore_size < 0.7

tables:
  bedding_curve: # The non-suffusive curve (3) through the design D85.
    label: {en: Design curve on cohesionless soil, ru: Расчётная кривая для несвязного грунта}
    from: filter_marks
    where: cohesionless
    columns:
      size:
        label: {en: Particle size, ru: Диаметр частиц}
        unit: mm
        value: curve_size(curve_dmin(design_d85, filter_uniformity, 85 %), filter_uniformity, share)
      passing: {label: {en: Percent passing, ru: Полный проход}, unit: "%", value: share}
    show: [passing, size]

rules:
  bedding-non-suffusive:
    clause: "4.1"
    title: {en: The bedding is non-suffusive, ru: Подготовка несуффозионна}
    when: cohesionless and offered
    require: not filter_suffusive
    message:
      en: The bedding is suffusive, since D3/D17 is {filter_d3 / filter_d17}; at least {filter_suffusion_limit} is needed.
      ru: "Подготовка суффозионна: D3/D17 = {filter_d3 / filter_d17}, а нужно не менее {filter_suffusion_limit}."
    help:
      en: Screen the material to a non-suffusive grading, or take another.
      ru: Отсевом доведите материал до несуффозионного состава или примите другой.
    point: [filter_d3]

  bedding-uniform-enough:
    clause: "4.1"
    title:
      en: The bedding's uniformity coefficient is at most 25 if crushed, 20 if rounded
      ru: Коэффициент разнозернистости подготовки не более 25 для щебня и 20 для окатанного грунта
    when: cohesionless
    require: rated_uniformity <= uniformity_limit
    message:
      en: The bedding's uniformity coefficient is {filter_uniformity}; for {filter_shape} grains the limit is {uniformity_limit}.
      ru: Коэффициент разнозернистости подготовки {filter_uniformity}; допускается {uniformity_limit} (форма частиц {filter_shape}).
    help:
      en: Screen the material to a more uniform grading, or take another.
      ru: Отсевом сделайте состав более однородным или примите другой материал.
    point: [filter_uniformity]

  bedding-stays-under-cover:
    clause: "4.1"
    title: {en: The bedding's D85 is at least 0.55 of the opening, ru: "D85 подготовки не менее 0,55 ширины шва или диаметра пор наброски"}
    when: cohesionless
    require: bedding_d85 >= 0.55 * opening # (68, 69)
    message:
      en: The bedding's D85 is {bedding_d85}; under openings of {opening} it must be at least {0.55 * opening}.
      ru: D85 подготовки {bedding_d85}; при швах или порах крепления {opening} нужно не менее {0.55 * opening}.
    help:
      en: Take a more widely graded bedding, or lay finer stone between it and the cover.
      ru: Примите более разнозернистую подготовку или уложите между ней и креплением слой более мелкого камня.

  soil-retained:
    clause: "4.2"
    title:
      en: The soil's arching size is at least 0.55 of the bedding's pore size
      ru: "Диаметр сводообразующих частиц грунта не менее 0,55 диаметра пор подготовки"
    when: cohesionless and offered
    require: arching_size >= 0.55 * filter_pore_size or retained_as_designed # (12)
    message:
      en: The soil's arching size is {arching_size}; over the bedding's pores of {filter_pore_size} it must be {0.55 * filter_pore_size}.
      ru: >-
        Диаметр сводообразующих частиц грунта {arching_size}; при порах подготовки {filter_pore_size} нужно не менее
        {0.55 * filter_pore_size}.
    help:
      en: Screen out the coarse fractions, or add a finer layer next to the soil.
      ru: Отсейте крупные фракции или уложите на грунт дополнительный, более мелкий слой.
    point: [arching_size, filter_d17]

  slope-not-eroded:
    clause: "4.3"
    title: {en: Waves wash no more than 5 % out of the soil, ru: Волны вымывают из грунта откоса не более 5 % частиц}
    when: cohesionless and fines_fit
    require: eroded_size <= soil_d5
    message:
      en: At a gradient of {wave_gradient} waves wash out grains up to {eroded_size}; the limit is the soil's d5, {soil_d5}.
      ru: При градиенте {wave_gradient} волны вымывают частицы до {eroded_size}; допускается не крупнее d5 грунта, {soil_d5}.
    help:
      en: Take a finer bedding, or flatten the slope.
      ru: Примите более мелкую подготовку или сделайте откос положе.
    point: [soil_d5, slope_angle]
    interpretation:
      en: The standard allows d3 to d5. The check is made where d3 is under 0.7 of the pore size, and the limit is d5.
      ru: В рекомендациях указано от d3 до d5. Проверка выполняется, если d3 меньше 0,7 диаметра пор; пределом служит d5.

  opening-suits-riprap:
    ours: consistency
    title: {en: A stated opening is no smaller than the riprap's pores, ru: Указанный диаметр пор не меньше расчётного для наброски}
    when: known(stated(opening))
    require: opening >= 0.9 * riprap_pore_size
    message:
      en: The opening is stated as {opening}, but formula (9) gives the riprap pores of {riprap_pore_size}. Is it in millimetres?
      ru: Указан размер {opening}, а по формуле (9) диаметр пор наброски равен {riprap_pore_size}. Дан ли он в миллиметрах?
    point: [opening]

results:
  wave_gradient:
    clause: "4.3"
    label: {en: Gradient under waves, ru: Градиент напора при пульсации}
    symbol: {en: J_w, ru: J_п}
    value: 1.35 * sin(slope_angle) # (71)
    digits: 3
    relative_tolerance: 2 %
  design_d85:
    clause: "4.1"
    label: {en: Design size D85, ru: Расчётный диаметр D85}
    symbol: {en: "D_85,d", ru: "D_85,расч"}
    when: cohesionless
    value: curve_size(curve_dmin(bedding_d17, filter_uniformity, 17 %), filter_uniformity, 85 %) # (67)
    unit: mm
    digits: 3
    relative_tolerance: 2 %
    interpretation:
      en: Figure 24 is lost in the scan. B′ is taken as D85/D17 of the non-suffusive curve (3).
      ru: Рис. 24 в скане утрачен. Параметр B′ принят равным отношению D85/D17 несуффозионной кривой (3).
  eroded_size:
    clause: "4.3"
    label: {en: Size that waves wash out, ru: "Диаметр частиц, вымываемых при пульсации"}
    symbol: {en: d_e, ru: d_разм}
    when: cohesionless and fines_fit
    value: 0.10 * (sqrt(1 + 12 * sqrt(soil_shape_factor) * wave_gradient / sin(30 deg + flow_angle / 8)) - 1) * filter_pore_size
    unit: mm
    digits: 3
    relative_tolerance: 2 %
    interpretation:
      en: Formula (70) is damaged in the scan and is rebuilt from example 4.4. As there, φ1 is that of the slope's soil.
      ru: Формула (70) в скане повреждена и восстановлена по примеру п. 4.4. Как и в нём, φ1 относится к грунту откоса.

amend:
  inputs:
    filter_d17: {otherwise: "if offered then filter_size_at(17 %) else if cohesive then design_d17 else bedding_d17"}
    dry_density: {otherwise: soil_dry_density, tolerance: 0.05}
    particle_density:
      otherwise: stated(soil_particle_density)
      tolerance: 0.05
      default: 2.75 g/cm3 where cohesive
      alternatives: [2.60, 2.85]
      interpretation:
        en: Unless given, clay particles are taken as 2.75 g/cm³. The sheet passes only if 6.2 holds from 2.60 to 2.85.
        ru: Если плотность частиц связного грунта не задана, принято 2,75 г/см³. Условие п. 6.2 должно выполняться от 2,60 до 2,85.
    liquid_limit:
      otherwise: plastic_limit + stated(plasticity_index) where not known(stated(liquid_limit))
    gradient:
      relative_tolerance: 10 %
      otherwise: wave_gradient
      interpretation:
        en: Unless the sheet gives a gradient, the fines of a suffusive soil are moved by the wave gradient (71).
        ru: Если градиент в листе не задан, вынос частиц из суффозионного грунта определяется по градиенту при пульсации (71).
    flow_angle: # Example 6.19 takes the flow down the slope; example 4.4 takes 90°.
      alternatives: [if cohesive then 90 deg - slope_angle else 90 deg]
    packing_factor:
      default: 5
      interpretation:
        en: Section 4 takes B from 5 to 8, so 5 is assumed. A smaller B errs on the safe side and is accepted.
        ru: В разделе 4 принято B от 5 до 8, поэтому по умолчанию берётся 5. Меньшее B идёт в запас и допускается.
  values:
    filter_porosity_decides:
      value: >-
        if cohesive then pores_decide
        else 0.55 * filter_pore_size <= 1.02 * arching_size and arching_size < 0.55 * usual_pore_size
  rules: # Formulas (5) and (64) are not for clay.
    soil-porosity-usual: {when: cohesionless and known(stated(soil_porosity))}
    soil-density-usual: {when: cohesionless and known(soil_dry_density)}
    soil-permeability-usual: {when: cohesionless and soil_measured}
    soil-sizes-measurable: {when: cohesionless}
  results:
    # The rules ask for these where they need them.
    filter_suffusive: {optional: true}
    reliability: {optional: true}
    mobile_size: {when: cohesionless, optional: true}
    # These mean nothing for a cohesive soil.
    arching_percent: &cohesionless {when: cohesionless}
    arching_size: *cohesionless
    soil_uniformity: *cohesionless
    soil_porosity: *cohesionless
    soil_permeability: *cohesionless
    soil_pore_size: *cohesionless
    soil_max_pore_size: *cohesionless
    soil_removable_size: *cohesionless
    soil_suffusion_limit: *cohesionless
    soil_suffusive: *cohesionless

remove: [rules.saturation-agrees] # The sheet has no saturation.

charts:
  grading:
    title: {en: Grading of the soil and the bedding, ru: Гранулометрический состав грунта и подготовки}
    x: {label: {en: Particle size, ru: Диаметр частиц}, unit: mm, log: true}
    y: {label: {en: Percent passing, ru: Содержание частиц мельче}, unit: "%"}
    plots:
      - draw: band
        from: design_band.finest
        x: design_band.coarsest
        y: design_band.share
        label: {en: Allowed band, ru: Зона допускаемого состава}
      - {x: soil_curve.size, y: soil_curve.finer, label: {en: Soil, ru: Грунт откоса}}
      - {x: filter_curve.size, y: filter_curve.finer, label: {en: Offered bedding, ru: Предложенная подготовка}}
      - {draw: line, x: bedding_curve.size, y: bedding_curve.passing, label: {en: Design curve, ru: Расчётная кривая}}
      - {x: design_curve.size, y: design_curve.passing, label: {en: "Design curve, the coarse limit", ru: Расчётная кривая (нижний предел)}}
      - {draw: line, x: fine_side.size, y: fine_side.passing, label: {en: Fine limit, ru: Верхний предел}}

not_encoded:
  - clause: "4.1"
    reason:
      en: The riprap or slabs themselves are designed by SNiP 2.06.05-84. The band around the design curve is drawn by eye.
      ru: Само крепление проектируется по СНиП 2.06.05-84. Зона допустимого состава вокруг расчётной кривой строится графически.
