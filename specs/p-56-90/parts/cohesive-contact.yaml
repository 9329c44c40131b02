# A coarse layer on cohesive soil, offered or still to be designed (6.13). It brings in `offered-material`.
# The procedure defines design_pore_size and the flag `cohesive`, and gives filter_d17 its design value where none is `offered`.
# Values   contact_factor (β of formula 92); erosion_gradient (92).
# Function pore_size_against(gradient) (94).
# Results  design_d17, design_d10, design_d60, design_d100; the tables design_curve, fine_side and, for charts, design_band.
use: [offered-material, flow, non-suffusive-curve]

lookups:
  curve_marks:
    label: {en: Points of the design curve, ru: Точки расчётной кривой}
    clause: "6.13"
    gives:
      share: {unit: "%", label: {en: Share passing, ru: Проход}, symbol: P}
    rows: [[10], [17], [60], [100]]
  fine_marks: # The band's fine side passes these shares at the design curve's D10 and D60.
    label: {en: Points of the band's fine side, ru: Точки верхнего предела зоны}
    clause: "6.13"
    gives:
      share: {unit: "%", label: {en: Share passing, ru: Проход}, symbol: P}
    rows: [[35], [85]]
  band_corners:
    label: {en: Corners of the allowed band, ru: Угловые точки зоны допустимого состава}
    gives:
      share: {unit: "%", label: {en: Share passing, ru: Проход}, symbol: P}
    rows: [[10], [17], [35], [60], [85]]

functions:
  pore_size_against: {of: [j], value: 1 cm / (j / contact_factor + 0.75)^2} # (94), which is (92) turned round

values:
  contact_factor:
    label: {en: Factor for the direction of flow, ru: Коэффициент направления фильтрации}
    symbol: β_θ
    value: 0.76 + sin(flow_angle / 6.5)
  erosion_gradient: # (92)
    label: {en: Critical gradient by formula (92), ru: Критический градиент по формуле (92)}
    symbol: {en: J_e, ru: J_разм}
    clause: "6.13"
    value: max(0, 1 / sqrt(filter_max_pore_size / 1 cm) - 0.75) * contact_factor
    interpretation:
      en: For pores over 17.8 mm formula (92) turns negative; the critical gradient is then taken as zero.
      ru: При порах крупнее 17,8 мм формула (92) даёт отрицательное значение; критический градиент тогда принят равным нулю.
  d10_share:
    label: {en: Ratio D10/D17, ru: Отношение D10/D17}
    symbol: i
    clause: "6.13"
    value: curve_size(1, filter_uniformity, 10 %) / curve_size(1, filter_uniformity, 17 %)
    interpretation:
      en: Figure 32 is lost in the scan. D10/D17 is that of the non-suffusive curve (3); it gives 0.64 where the example reads 0.63.
      ru: Рис. 32 в скане утрачен. Отношение D10/D17 взято по несуффозионной кривой (3); оно равно 0,64 там, где в примере 0,63.
  pores_decide:
    label: {en: The pores are small enough only at the stated porosity, ru: Поры достаточно малы только при указанной пористости}
    value: >- # The pores are small enough at the sheet's porosity, but not at that of (64).
      filter_max_pore_size <= design_pore_size
      < filter_pore_spread * pore_size_of(filter_uniformity, filter_usual_porosity, filter_d17)
  curve_possible:
    label: {en: The design curve has D60 above D17, ru: У расчётной кривой D60 больше D17}
    value: filter_uniformity * d10_share > 1 # D60 comes out above D17
  curve_wanted: {value: cohesive and (not offered or curve_possible), label: {en: A design curve is drawn, ru: Расчётная кривая строится}}

tables:
  design_curve:
    label: {en: Design curve, ru: Расчётная кривая}
    from: curve_marks
    where: curve_wanted
    columns:
      size:
        label: {en: Particle size, ru: Диаметр частиц}
        unit: mm
        value: if row == 1 then design_d10 else if row == 2 then design_d17 else if row == 3 then design_d60 else design_d100
      passing: {label: {en: Percent passing, ru: Полный проход}, unit: "%", value: share}
    show: [passing, size]
  fine_side:
    label: {en: Fine side of the allowed band, ru: Верхний предел зоны допустимого состава}
    from: fine_marks
    where: curve_wanted
    columns:
      size:
        label: {en: Particle size, ru: Диаметр частиц}
        unit: mm
        value: if row == 1 then design_d10 else design_d60
      passing: {label: {en: Percent passing, ru: Полный проход}, unit: "%", value: share}
    show: [passing, size]
  design_band: # What lies between the two sides, from D10 to D60.
    label: {en: Allowed band, ru: Зона допустимого состава}
    from: band_corners
    where: curve_wanted
    columns:
      finest:
        label: {en: Finest allowed size, ru: Наименьший допустимый диаметр}
        value: interpolate_log_y(fine_side.passing, fine_side.size, max(share, first(fine_side.passing)))
      coarsest:
        label: {en: Coarsest allowed size, ru: Наибольший допустимый диаметр}
        value: min(design_d60, interpolate_log_y(design_curve.passing, design_curve.size, share))

results:
  design_d17:
    clause: "6.13"
    label: {en: Design size D17, ru: Расчётный диаметр D17}
    symbol: {en: "D_17,d", ru: "D_17,расч"}
    when: cohesive
    value: design_pore_size / (filter_pore_spread * pore_size_of(filter_uniformity, filter_porosity, 1)) # (87)
    unit: mm
    digits: 3
    relative_tolerance: 2 %
  design_d10:
    clause: "6.13"
    label: {en: Design size D10, ru: Расчётный диаметр D10}
    symbol: {en: "D_10,d", ru: "D_10,расч"}
    when: curve_wanted
    value: d10_share * design_d17 # (88)
    provided: curve_possible
    cause:
      en: At a uniformity of {filter_uniformity} the design curve would have D60 below D17. Choose a less uniform material.
      ru: При разнозернистости {filter_uniformity} у расчётной кривой D60 получается меньше D17. Задайте более разнозернистый материал.
    unit: mm
    digits: 3
    relative_tolerance: 2 %
  design_d60:
    clause: "6.13"
    label: {en: Design size D60, ru: Расчётный диаметр D60}
    symbol: {en: "D_60,d", ru: "D_60,расч"}
    value: filter_uniformity * design_d10 # (89)
    when: curve_wanted
    unit: mm
    digits: 3
    relative_tolerance: 2 %
  design_d100:
    clause: "6.13"
    label: {en: Design size D100, ru: Расчётный диаметр D100}
    symbol: {en: "D_100,d", ru: "D_100,расч"}
    when: curve_wanted
    value: design_d10 + 10^curve_exponent(filter_uniformity) * design_d60 * (filter_uniformity - 1) / (5 * filter_uniformity^2) # (90)
    unit: mm
    digits: 3
    relative_tolerance: 2 %
