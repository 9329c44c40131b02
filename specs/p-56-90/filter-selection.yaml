procedure: filter-selection
title:
  en: Selection of a filter from a quarry material (cases III to VI)
  ru: Подбор обратного фильтра из карьерного грунта (случаи III–VI)
# A second layer takes a sheet of its own, with the first layer as its soil (3.18).
use:
  - header
  - arching
  - {part: material, prefix: filter_, label: {en: Filter, ru: Фильтр}, mark: {en: f, ru: ф}}
  - {part: seepage, prefix: filter_, label: {en: Filter, ru: Фильтр}, mark: {en: f, ru: ф}}
  - filter-checks
  - filter-criteria
  - own-curve
  - layer-thickness
  - screening
  - filter-band

inputs:
  longitudinal_gradient:
    range: ">= 0"
    plausible: "<= 1"
    label: {en: Gradient along the filter, ru: Продольный градиент в фильтре}
    symbol: {en: J_l, ru: J_пр}
    aliases: [Slope of the drain, Продольный уклон дренажа]

values:
  retained_as_designed:
    label: {en: The soil is retained as by the design curve, ru: "Грунт удерживается, как при расчётной кривой"}
    value: as_designed and interlayer_ratio <= 1.01 * interlayer_limit_of(curve_uniformity, curve_porosity)

amend:
  values:
    filter_permeability_decides:
      value: permeability_ratio >= least_permeability_ratio > filter_usual_permeability / soil_permeability

rules:
  filter-holds-its-fines:
    clause: "3.18"
    title: {en: Flow along a suffusive filter does not wash it out, ru: Продольная фильтрация не размывает суффозионный фильтр}
    when: filter_suffusive
    require: filter_mobile_size <= filter_d3
    message:
      en: >-
        The filter is suffusive, and a gradient of {longitudinal_gradient} along it moves grains up to {filter_mobile_size};
        the limit is its D3, {filter_d3}.
      ru: >-
        Фильтр суффозионный, и при продольном градиенте {longitudinal_gradient} из него выносятся частицы до {filter_mobile_size};
        допускается не крупнее D3 = {filter_d3}.
    help:
      en: Screen the material to a non-suffusive grading, or lower the gradient along the drain.
      ru: Отсевом доведите материал до несуффозионного состава или уменьшите продольный градиент.
    point: [longitudinal_gradient, filter_d3]
    interpretation:
      en: The flow along the filter takes the same angle to gravity as the flow in the soil.
      ru: Для продольной фильтрации принят тот же угол с силой тяжести, что и для фильтрации в грунте.

results:
  design_case:
    clause: "3.23"
    label: {en: Design case, ru: Расчётный случай}
    value: if soil_suffusive then (if filter_suffusive then 'VI' else 'V') else (if filter_suffusive then 'IV' else 'III')
  filter_mobile_size:
    clause: "3.18"
    label: {en: "Filter: size that the flow along it moves", ru: "Фильтр: диаметр частиц, выносимых продольным потоком"}
    symbol: {en: D_m, ru: D_в}
    when: filter_suffusive
    value: filter_mobile_size_under(longitudinal_gradient)
    unit: mm
    digits: 3
    relative_tolerance: 2 %
    optional: true
  filter_critical_gradient:
    clause: "3.32"
    label: {en: "Filter: critical gradient for its removable size", ru: "Фильтр: критический градиент для выносимых частиц"}
    symbol: {en: "J_cr,f", ru: "J_кр,ф"}
    when: filter_suffusive
    value: filter_critical_gradient_for(filter_removable_size)
    digits: 3
    relative_tolerance: 2 %
    optional: true

tables:
  screened_curve:
    label: {en: Curve after screening, ru: Кривая после отсева}
    from: curve_points
    where: screened
    columns:
      size: {value: filter_size_at(passing), label: {en: Size after screening, ru: Диаметр после отсева}}

charts:
  grading:
    title: {en: The soil and the filter, ru: Грунт и фильтр}
    x: {label: {en: Particle size, ru: Диаметр частиц}, unit: mm, log: true}
    y: {label: {en: Passing, ru: Содержание частиц мельче}, unit: "%"}
    plots:
      - draw: band
        from: design_curve.finest
        x: design_curve.size
        y: design_curve.passing
        label: {en: Band of the non-suffusive curve, ru: Зона несуффозионного состава}
      - {x: soil_curve.size, y: soil_curve.finer, label: {en: Soil, ru: Грунт}}
      - {x: filter_curve.size, y: filter_curve.finer, label: {en: Filter material, ru: Карьерный грунт}}
      - {draw: line, x: screened_curve.size, y: screened_curve.passing, label: {en: After screening, ru: После отсева}}

not_encoded:
  - clause: "3.34"
    reason:
      en: Whether a suffusive filter clogs the next layer is checked on that layer's sheet, with this filter as its soil.
      ru: Кольматаж следующего слоя частицами суффозионного фильтра проверяется в листе того слоя, где этот фильтр служит грунтом.
