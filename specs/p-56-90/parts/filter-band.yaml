# The non-suffusive curve through the filter's D17, and the band of gradings allowed beside it (3.27, 3.31).
# The procedure defines filter_d17 and filter_uniformity.
# Values  band_dmin.   Table  design_curve: passing, size, finest.
use: [non-suffusive-curve]

lookups:
  curve_points:
    label: {en: Points of the design curve, ru: Точки расчётной кривой}
    gives:
      passing: {unit: "%", label: {en: Percent passing, ru: Полный проход}, symbol: P}
    rows: [[0], [6], [10], [13], [17], [20], [30], [40], [50], [60], [70], [80], [90], [100]]
  corners: # The fine side of the band passes this much at the design curve's size for that share.
    label: {en: Corners of the band's fine side, ru: Угловые точки мелкой границы зоны}
    gives:
      passing: {unit: "%", label: {en: Passing on the fine side, ru: Проход на мелкой границе}}
      at_share: {unit: "%", label: {en: Passing on the design curve, ru: Проход на расчётной кривой}}
    rows: [[0, 0], [6, 6], [13, 10], [100, 100]]

functions:
  design_size: {of: [share], value: "curve_size(band_dmin, filter_uniformity, share)"}

values:
  band_dmin:
    clause: "2.3"
    unit: mm
    value: "curve_dmin(filter_d17, filter_uniformity, 17 %)"
    label: {en: Smallest size of the design curve, ru: Наименьший диаметр расчётной кривой}
    symbol: D_min

tables:
  fine_side:
    label: {en: Fine side of the band, ru: Мелкая граница зоны}
    from: corners
    columns:
      size: {value: design_size(at_share), label: {en: Size at the corner, ru: Диаметр в угловой точке}}
  design_curve:
    label: {en: Design curve of the filter, ru: Расчётная кривая фильтра}
    from: curve_points
    columns:
      size: {value: design_size(passing), unit: mm, digits: 3, label: {en: Design size, ru: Расчётный диаметр}}
      finest:
        clause: "3.27"
        label: {en: Finest allowed, ru: Мелкая граница зоны}
        unit: mm
        digits: 3
        value: min(size, interpolate_log_y(fine_side.passing, fine_side.size, passing))
        interpretation:
          en: >-
            Figure 10 is lost. The band's coarse side is the design curve. Its fine side leaves that curve at 6 % and runs
            straight, on the log chart, to 13 % at D10 and on to D100.
          ru: >-
            Рис. 10 утрачен. Крупная граница зоны — расчётная кривая. Мелкая отходит от неё на уровне 6 % и идёт на
            полулогарифмическом графике по прямым до 13 % при D10 и далее до D100.
