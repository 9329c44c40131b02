procedure: filter-design
title: {en: Design of a filter's grading (cases I and II), ru: Проектирование состава обратного фильтра (случаи I и II)}
use:
  - header
  - {part: stated-porosity, prefix: filter_, label: {en: Filter, ru: Фильтр}, mark: {en: f, ru: ф}}
  - filter-criteria
  - layer-thickness
  - filter-band

inputs:
  filter_uniformity:
    range: ">= 1"
    required: true
    label: {en: "Filter: uniformity coefficient", ru: "Фильтр: коэффициент разнозернистости"}
    symbol: {en: U_f, ru: U_ф}
    aliases: [Коэффициент разнозернистости фильтра]
  filter_shape:
    required: true
    label: {en: "Filter: grain shape", ru: "Фильтр: форма частиц"}
    choices:
      rounded: {en: rounded, ru: окатанная}
      crushed: {en: crushed, ru: щебёночная}
  filter_shape_factor:
    clause: "2.5"
    range: "(0, 1]"
    otherwise: shape_factor_of(filter_shape)
    label: {en: "Filter: shape factor φ1", ru: "Фильтр: коэффициент формы частиц φ1"}
    symbol: {en: "φ_1,f", ru: "φ_1,ф"}
  filter_porosity:
    range: "(0, 1)"
    plausible: "[0.1, 0.6]"
    default: filter_estimated_porosity
    label: {en: "Filter: porosity", ru: "Фильтр: пористость"}
    symbol: {en: n_f, ru: n_ф}
    aliases: [Пористость фильтра]
  filter_d17: # A designer may adopt a rounder or finer size than (66) gives; the rules then check that one.
    unit: mm
    range: "> 0"
    otherwise: arching_size * interlayer_limit_of(filter_uniformity, filter_porosity)
    label: {en: "Filter: size d17", ru: "Фильтр: диаметр d17"}
    symbol: D_17
  fines_size:
    unit: mm
    range: "> 0"
    label: {en: Size of the fines known to reach the filter, ru: Известный диаметр выносимых в фильтр частиц}

amend:
  inputs:
    arching_size: {otherwise: derived_arching_size}
  values:
    clogging_size:
      value: if known(fines_size) then max(fines_size, released_size) else released_size
      interpretation:
        en: Fines of 0.32 d_cr never clog a filter sized by (66), so 2.32 acts only where the sheet states coarser ones.
        ru: Частицы 0,32 d_cr не кольматируют фильтр по формуле (66), поэтому п. 2.32 действует, только если заданы более крупные.
    derived_arching_size: # By (9) and (66), a designed filter's pores are 0.46 / 0.252 times the arching size.
      label: {en: Arching size that allows for clogging, ru: Диаметр сводообразующих частиц с учётом кольматажа}
      clause: "2.32"
      unit: mm
      value: >-
        if fines_move and 0.46 / 0.252 * soil_arching_size < least_pore_size
        then 0.61 * clogging_factor * clogging_size else soil_arching_size
  tables:
    design_curve: {show: [passing, size, finest]}

functions:
  filter_share_finer: # Formula (3) solved for the share.
    of: [d]
    value: min(100 %, 10 % * max(0, 5 * (d / filter_dmin - 1))^(1 / curve_exponent(filter_uniformity)))

values:
  released_size:
    label: {en: Size of the fines that the soil releases, ru: "Диаметр частиц, выносимых из грунта"}
    value: 0.32 * (if known(stated(arching_size)) then stated(arching_size) else soil_arching_size)
  filter_estimated_porosity:
    label: {en: "Filter: porosity by formula (64)", ru: "Фильтр: пористость по формуле (64)"}
    clause: "3.19"
    value: porosity_of(filter_shape, filter_uniformity)
    provided: porosity_of(filter_shape, filter_uniformity) > 0
    cause:
      en: Formula (64) gives no porosity at a uniformity of {filter_uniformity}.
      ru: При разнозернистости {filter_uniformity} формула (64) не даёт пористости.
  filter_d90: {value: design_size(90 %), label: {en: "Filter: size D90", ru: "Фильтр: диаметр D90"}, symbol: D_90}
  rated_uniformity: filter_uniformity
  retained_as_designed:
    label: {en: The soil is retained as by the design curve, ru: "Грунт удерживается, как при расчётной кривой"}
    value: "false" # The design is judged by its own figures.
  filter_measured:
    label: {en: The filter's permeability is stated, ru: Коэффициент фильтрации фильтра задан}
    value: "false"
  filter_suffusive:
    label: {en: The filter is suffusive, ru: Фильтр суффозионный}
    clause: "3.26"
    value: "false"
    interpretation:
      en: A grading by formula (3) counts as non-suffusive. Where criterion (50) disagrees, that is a warning.
      ru: Состав по формуле (3) считается несуффозионным. Если критерий (50) этого не подтверждает, выдаётся предупреждение.
  design_ratio: {value: design_size(3 %) / filter_d17, label: {en: D3/D17 of the design curve, ru: D3/D17 расчётной кривой}}

rules:
  filter-shape-factor-allowed:
    clause: "2.5"
    title: {en: "Filter: a stated shape factor suits the grains", ru: "Фильтр: указанный коэффициент формы соответствует частицам"}
    when: known(stated(filter_shape_factor))
    require: shape_factor_suits(filter_shape, filter_shape_factor)
    message:
      en: "Filter: the shape factor is {filter_shape_factor}; it is 1 for rounded grains and 0.35 to 0.40 for crushed ones."
      ru: "Фильтр: коэффициент формы равен {filter_shape_factor}; для окатанных частиц он равен 1, для щебня — от 0,35 до 0,40."

  design-not-suffusive:
    clause: "3.6"
    severity: warning
    title: {en: The designed grading meets the suffusion criterion, ru: Запроектированный состав отвечает критерию несуффозионности}
    require: design_ratio >= suffusion_limit_of(filter_uniformity, filter_porosity)
    message:
      en: >-
        At a porosity of {filter_porosity:0.01} the designed grading is suffusive: D3/D17 is {design_ratio}, below
        N = {suffusion_limit_of(filter_uniformity, filter_porosity)}.
      ru: >-
        При пористости {filter_porosity:0.01} запроектированный состав суффозионный: D3/D17 = {design_ratio}, что меньше
        N = {suffusion_limit_of(filter_uniformity, filter_porosity)}.
    point: [filter_uniformity, filter_porosity]

results:
  design_case:
    clause: "3.22"
    label: {en: Design case, ru: Расчётный случай}
    value: if soil_suffusive then 'II' else 'I'
  filter_porosity: {clause: "3.19", round: 0.001, tolerance: 0.005}
  filter_d17: {clause: "3.26", digits: 3, relative_tolerance: 2 %}
  filter_dmin:
    clause: "3.26"
    label: {en: "Filter: smallest size", ru: "Фильтр: наименьший диаметр"}
    value: band_dmin
    unit: mm
    digits: 3
    relative_tolerance: 2 %
  filter_pore_size:
    clause: "2.10"
    label: {en: "Filter: mean pore size", ru: "Фильтр: средний диаметр пор"}
    symbol: D_0
    value: pore_size_of(filter_uniformity, filter_porosity, filter_d17)
    unit: mm
    digits: 3
    relative_tolerance: 2 %
  filter_permeability:
    clause: "3.26"
    label: {en: "Filter: permeability", ru: "Фильтр: коэффициент фильтрации"}
    symbol: {en: k_f, ru: k_ф}
    value: permeability_of(filter_shape_factor, filter_uniformity, filter_porosity, filter_d17)
    unit: cm/s
    digits: 3
    relative_tolerance: 2 %

charts:
  grading:
    title: {en: The soil and the designed filter, ru: Грунт и запроектированный фильтр}
    x: {label: {en: Particle size, ru: Диаметр частиц}, unit: mm, log: true}
    y: {label: {en: Passing, ru: Содержание частиц мельче}, unit: "%"}
    plots:
      - draw: band
        from: design_curve.finest
        x: design_curve.size
        y: design_curve.passing
        label: {en: Allowed band, ru: Зона допускаемого состава}
      - {x: soil_curve.size, y: soil_curve.finer, label: {en: Soil, ru: Грунт}}
      - {draw: line, x: design_curve.size, y: design_curve.passing, label: {en: Design curve, ru: Расчётная кривая}}
