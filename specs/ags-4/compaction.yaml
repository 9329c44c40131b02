procedure: compaction
title: {en: Compaction test, ru: Испытание на уплотнение}
use: [specimen]

inputs:
  max_dry_density:
    unit: Mg/m3
    plausible: "[0.3, 3]"
    label: {en: Maximum dry density, ru: Максимальная плотность сухого грунта}
    symbol: "ρ_d,max"
    forms: &no_number
      untested: ["-", "--", "*N/A*", NA, NR, ND, NP, NT, "no *", "not *", "*unsuitable*", "*failed*", "see *"]
      under: "<{bound}"
      over: ">{bound}"
      marked: ["#{value}", "{value}#", "{value} (*)"]
  optimum_moisture: {unit: "%", forms: *no_number, label: {en: Optimum moisture, ru: Оптимальная влажность}, symbol: w_opt}
  particle_density:
    unit: Mg/m3
    label: {en: Particle density, ru: Плотность частиц}
    symbol: ρ_s
    forms:
      assumed:
        written: ["#{value}", "{value}#", "{value} (*)", "{value} assumed"]
        label: {en: assumed, ru: принято}
      other: "*"
  points:
    label: {en: Points, ru: Точки}
    columns:
      moisture: {unit: "%", forms: *no_number, label: {en: Moisture, ru: Влажность}, symbol: w}
      dry_density: {unit: Mg/m3, forms: *no_number, label: {en: Dry density, ru: Плотность сухого грунта}, symbol: ρ_d}

functions:
  air_in: {of: [density, water], value: 1 - density * (1 / particle_density + water / 1 Mg/m3) where particle_density > 0}

tables:
  points:
    columns:
      air: {value: "air_in(dry_density, moisture)", unit: "%", round: 0.1, label: {en: Air voids, ru: Содержание воздуха}, symbol: V_a}
  curve: {from: points, where: known(moisture) and known(dry_density), label: {en: Compaction curve, ru: Кривая уплотнения}}

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: >-
      known(max_dry_density) or known(optimum_moisture) or filled(points.dry_density)
      or known(bound(max_dry_density)) or known(bound(optimum_moisture))
  has_curve: {value: count(curve) >= 3, label: {en: There are three points or more, ru: Точек не менее трёх}}
  driest:
    value: min(curve.moisture)
    when: has_curve
    unit: "%"
    label: {en: Moisture of the driest point, ru: Влажность самой сухой точки}
    symbol: w_min
  wettest:
    value: max(curve.moisture)
    when: has_curve
    unit: "%"
    label: {en: Moisture of the wettest point, ru: Влажность самой влажной точки}
    symbol: w_max
  excess:
    label: {en: Maximum less the highest point, ru: Превышение максимума над наивысшей точкой}
    symbol: Δρ_d
    value: max_dry_density - highest_point
  # Fewer points may be only part of the curve.
  maximum_far_off:
    label: {en: The maximum is far from the highest point, ru: Максимум далёк от наивысшей точки}
    value: excess < -0.05 Mg/m3 or (has_curve and excess > 0.15 Mg/m3)
  density_at_optimum:
    label: {en: Dry density of the curve at the optimum, ru: Плотность по кривой при оптимальной влажности}
    symbol: "ρ_d,opt"
    value: interpolate(curve.moisture, curve.dry_density, min(max(optimum_moisture, driest), wettest))
    when: wettest > driest
    unit: Mg/m3
    round: 0.01
  optimum_far_off:
    label: {en: The optimum lies outside the points, ru: Оптимальная влажность лежит вне диапазона точек}
    value: optimum_moisture < driest - 2 % or optimum_moisture > wettest + 2 %

results:
  max_dry_density: {round: 0.01, optional: true}
  optimum_moisture: {round: 0.1, optional: true}
  highest_point:
    label: {en: Dry density of the highest point, ru: Плотность сухого грунта в наивысшей точке}
    symbol: {en: "ρ_d,top", ru: "ρ_d,верш"}
    clause: CMPT_DDEN
    value: max(recorded(points.dry_density))
    when: any(known(points.dry_density))
    unit: Mg/m3
    round: 0.01
    optional: true
  air_voids:
    label: {en: Air voids at the optimum, ru: Содержание воздуха при оптимальной влажности}
    symbol: "V_a,opt"
    clause: CMPG_PDEN
    value: air_in(max_dry_density, optimum_moisture)
    unit: "%"
    round: 0.1
    optional: true

rules:
  maximum-fits-points:
    clause: CMPG_MAXD
    title: {en: The maximum dry density is the top of the curve, ru: Максимальная плотность отвечает вершине кривой}
    require: not maximum_far_off
    message: &maximum
      en: The maximum dry density is given as {max_dry_density}, but the highest point is {highest_point}.
      ru: Указана максимальная плотность сухого грунта {max_dry_density}, а наивысшая точка — {highest_point}.
    help: &maximum_help
      en: Check the maximum and the points. If a point was rejected or the maximum was corrected for stones, say so.
      ru: Проверьте максимум и точки. Если точка отбракована или введена поправка на крупные частицы, укажите это.
    point: [max_dry_density, highest_point]
    interpretation:
      en: The maximum may lie 0.05 Mg/m3 below the highest point, or 0.15 Mg/m3 above it, since the curve may peak between points.
      ru: Максимум может быть ниже наивысшей точки на 0,05 г/см³ или выше на 0,15 г/см³, так как вершина может лежать между точками.

  maximum-near-points:
    clause: CMPG_MAXD
    severity: warning
    title: {en: The maximum dry density is close to the highest point, ru: Максимальная плотность близка к наивысшей точке}
    when: not maximum_far_off
    require: -0.02 Mg/m3 <= excess <= 0.04 Mg/m3
    message: *maximum
    help: *maximum_help
    point: [max_dry_density, highest_point]
    interpretation:
      en: A smooth curve may peak 0.02 Mg/m3 below the highest point, or 0.04 Mg/m3 above it.
      ru: Вершина плавной кривой может быть ниже наивысшей точки на 0,02 г/см³ или выше на 0,04 г/см³.

  optimum-among-points:
    clause: CMPG_MCOP
    title: {en: The optimum lies among the moistures tested, ru: Оптимальная влажность лежит в испытанном диапазоне}
    require: not optimum_far_off
    message:
      en: The optimum moisture is given as {optimum_moisture}, but the points run from {driest} to {wettest}.
      ru: Указана оптимальная влажность {optimum_moisture}, а точки лежат в диапазоне от {driest} до {wettest}.
    help: &optimum_help
      en: Read the optimum from the curve again, and check the points.
      ru: Заново определите оптимальную влажность по кривой и проверьте точки.
    point: [optimum_moisture, driest, wettest]
    interpretation: {en: It may lie 2 % of moisture beyond them., ru: Допускается выход за диапазон на 2 % влажности.}

  optimum-at-peak:
    clause: CMPG_MCOP
    severity: warning
    title: {en: The optimum lies at the top of the curve, ru: Оптимальная влажность отвечает вершине кривой}
    when: not optimum_far_off
    require: density_at_optimum >= min(highest_point, max_dry_density otherwise highest_point) - 0.04 Mg/m3
    follows_from: [maximum-fits-points]
    message:
      en: At the optimum of {optimum_moisture} the points give {density_at_optimum}; they reach {highest_point} at {at_max(curve.dry_density, curve.moisture)}.
      ru: При оптимальной влажности {optimum_moisture} точки дают {density_at_optimum}, а при {at_max(curve.dry_density, curve.moisture)} достигают {highest_point}.
    help: *optimum_help
    point: [optimum_moisture, highest_point]
    interpretation:
      en: Straight lines between the points may pass 0.04 Mg/m3 below the top.
      ru: Ломаная, проведённая через точки, может пройти на 0,04 г/см³ ниже вершины.

  optimum-holds-its-water:
    clause: CMPG_PDEN
    title: {en: The voids at the optimum can hold its water, ru: Вода при оптимальной влажности умещается в порах}
    require: air_voids >= -5 %
    follows_from: [maximum-fits-points, optimum-among-points]
    message: &air
      en: "{max_dry_density} at {optimum_moisture} moisture, with particles of {particle_density}, leaves air voids of {air_voids}."
      ru: При {max_dry_density}, влажности {optimum_moisture} и плотности частиц {particle_density} содержание воздуха равно {air_voids}.
    help: &air_help
      en: Check the density and moisture. If the particle density was assumed, measure it.
      ru: Проверьте плотность и влажность. Если плотность частиц принята, определите её опытом.
    point: [max_dry_density, optimum_moisture, particle_density]
    interpretation:
      en: Down to −5 % may come from an assumed particle density.
      ru: Значения до −5 % могут объясняться принятой плотностью частиц.

  optimum-has-air:
    clause: CMPG_PDEN
    severity: warning
    title: {en: The optimum lies below the line of no air voids, ru: Вершина кривой лежит ниже линии полного водонасыщения}
    when: air_voids >= -5 %
    require: air_voids >= -1.5 %
    follows_from: [maximum-fits-points, optimum-among-points]
    message: *air
    help: *air_help
    point: [max_dry_density, optimum_moisture, particle_density]
    interpretation: &rounded_air {en: Down to −1.5 % may come from rounding., ru: "Значения до −1,5 % могут объясняться округлением."}

  points-have-air:
    clause: CMPT_DDEN
    severity: warning
    title: {en: The points lie below the line of no air voids, ru: Точки лежат ниже линии полного водонасыщения}
    each: points
    require: air >= -1.5 %
    follows_from: [optimum-holds-its-water, optimum-has-air, maximum-fits-points]
    message:
      en: The point of {dry_density} at {moisture} moisture, with particles of {particle_density}, has air voids of {air}.
      ru: В точке {dry_density} при влажности {moisture} и плотности частиц {particle_density} содержание воздуха равно {air}.
    help: *air_help
    point: [dry_density, moisture, particle_density]
    interpretation: *rounded_air

charts:
  compaction-curve:
    title: {en: Compaction curve, ru: Кривая уплотнения}
    x: {label: {en: Moisture, ru: Влажность}, unit: "%", tight: true}
    y: {label: {en: Dry density, ru: Плотность сухого грунта}, unit: Mg/m3, tight: true}
    plots:
      - {draw: points, x: curve.moisture, y: curve.dry_density}

not_encoded:
  - clause: CMPG_375, CMPG_200
    reason:
      en: No correction is made for the particles that were removed.
      ru: Поправка на удалённые крупные частицы не вводится.

amend:
  ags:
    key: [[LOCA_ID, HOLE_ID], SAMP_TOP, SAMP_REF, SAMP_TYPE, SAMP_ID, SPEC_REF, SPEC_DPTH, CMPG_TESN]

ags:
  groups: [CMPG, CMPT]
  fields: {max_dry_density: CMPG_MAXD, optimum_moisture: CMPG_MCOP, particle_density: CMPG_PDEN}
  tables:
    points: {moisture: CMPT_MC, dry_density: CMPT_DDEN}
  zero_is_blank: [CMPG_MAXD, CMPG_MCOP, CMPG_PDEN, CMPT_DDEN]
