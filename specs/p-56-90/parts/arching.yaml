# The protected soil: the size that the flow moves, and the size that arches over the filter's pores (3.7, 3.8).
# It brings in `material` and `seepage` under `soil_`, `flow` and `non-suffusive-curve`.
# Inputs   packing_factor (B, 3 unless given). A journal may state arching_percent or arching_size.
# Values   fines_move (the soil is suffusive and its mobile size exceeds d3); soil_arching_size (d_cr by 3.7 and 3.8);
#          curve_packing (the B of formula 51: amend it where a clause fixes B).
# Results  mobile_size, arching_percent (absent where the fines move), arching_size.
use:
  - {part: material, prefix: soil_, label: {en: Soil, ru: Грунт}, mark: {en: s, ru: г}}
  - {part: seepage, prefix: soil_, label: {en: Soil, ru: Грунт}, mark: {en: s, ru: г}}
  - soil-checks
  - flow
  - non-suffusive-curve

inputs:
  packing_factor:
    clause: "3.8"
    range: "[3, 8]"
    default: 3
    alternatives: [] # The loosest packing retains least; a denser one is for the designer to claim.
    label: {en: Packing factor B, ru: Коэффициент раскладки частиц B}
    symbol: B
    aliases: [Коэффициент B]
  arching_percent:
    unit: "%"
    range: "(0, 100]"
    plausible: "[10, 80]"
    otherwise: formula_percent where not fines_move
    label: {en: Share finer than the arching size, ru: Содержание сводообразующих частиц}
    symbol: {en: P_cr, ru: P_св}
  arching_size:
    unit: mm
    range: "> 0"
    relative_tolerance: 10 %
    otherwise: soil_arching_size
    label: {en: Arching size d_cr, ru: Диаметр сводообразующих частиц}
    symbol: d_cr

values:
  fines_move:
    label: {en: The flow moves grains coarser than d3, ru: Поток выносит частицы крупнее d3}
    value: soil_suffusive and mobile_size > soil_d3
  curve_packing:
    label: {en: Packing factor in formula (51), ru: Коэффициент раскладки в формуле (51)}
    symbol: B_51
    value: if soil_suffusive then 3 else packing_factor
  formula_percent:
    label: {en: Share by formula (51), ru: Содержание по формуле (51)}
    symbol: P_51
    clause: "3.7"
    unit: "%"
    value: >-
      if soil_uniformity == 1 then 60 % else
      min(60 %, 10 % * (5 * (curve_packing - 1) * soil_uniformity / (soil_uniformity - 1))^(1 / curve_exponent(soil_uniformity)))
    interpretation:
      en: Formula (51) stands for figure 7 and is capped at 60 %, the most that the worked examples read from that figure.
      ru: Вместо рис. 7 применяется формула (51) с ограничением 60 % — больше по этому рисунку в примерах не принимается.
  soil_arching_size:
    label: {en: Arching size from the grading, ru: Диаметр сводообразующих частиц по составу грунта}
    symbol: "d_cr,0"
    clause: "3.8"
    unit: mm
    value: >-
      if fines_move then packing_factor * soil_d3
      else if arching_percent == 60 % then soil_d60 else soil_size_at(arching_percent)
  formula_arching_size:
    label: {en: Arching size by formula (51), ru: Диаметр сводообразующих частиц по формуле (51)}
    symbol: "d_cr,51"
    unit: mm
    value: if formula_percent == 60 % then soil_d60 else soil_size_at(formula_percent)
  percent_adopted:
    label: {en: The stated share of arching grains is used, ru: Принято указанное содержание сводообразующих частиц}
    value: known(stated(arching_percent)) and not fines_move

rules:
  arching-percent-usual:
    ours: plausibility
    title:
      en: A stated share of arching grains is not far above that of formula (51)
      ru: Указанное содержание сводообразующих частиц не намного выше значения по формуле (51)
    when: percent_adopted
    require: arching_percent <= formula_percent + 5 %
    message:
      en: The share finer than the arching size is stated as {arching_percent}, but formula (51) gives {formula_percent}.
      ru: Содержание сводообразующих частиц указано равным {arching_percent}, а формула (51) даёт {formula_percent}.
    point: [arching_percent]
    interpretation:
      en: A smaller share is safe. A larger one may be 5 % above, for reading figure 7.
      ru: Меньшее содержание идёт в запас. Большее допускается на 5 %, на чтение рис. 7.

results:
  mobile_size:
    clause: "3.8"
    label: {en: Size that the flow moves, ru: "Диаметр частиц, выносимых потоком"}
    symbol: {en: d_m, ru: d_в}
    value: soil_mobile_size_under(gradient)
    unit: mm
    digits: 3
    relative_tolerance: 2 %
  arching_percent: {clause: "3.7", round: 0.1, tolerance: 1, optional: true}
  arching_size: {clause: "3.8", digits: 3, relative_tolerance: 2 %}
