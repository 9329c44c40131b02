# The acceptance of one layer of one material: measurements at control points, and sieve analyses of samples taken there.
procedure: filter-placement
title: {en: Placing of a filter layer, ru: Укладка слоя обратного фильтра}
use: [header, formulas, samples, sample-checks, placed-material]

inputs:
  filter_shape:
    required: true
    label: {en: Grain shape, ru: Форма частиц}
    choices:
      rounded: {en: rounded, ru: окатанная, aliases: [gravel, гравий]}
      crushed: {en: crushed, ru: щебёночная, aliases: [щебень]}
  filter_particle_density:
    unit: g/cm3
    range: "> 1"
    plausible: "[2, 3.5]"
    default: 2.65
    alternatives: [2.60, 2.70] # The range of 3.20.
    label: {en: Particle density, ru: Плотность частиц}
    symbol: ρ_s
  material:
    required: true
    label: {en: Material, ru: Материал}
    choices:
      sand: {en: sand, ru: песок}
      gravel: {en: gravel up to 25 mm, ru: гравий до 25 мм}
      coarse: {en: material over 25 mm, ru: материал крупнее 25 мм}
  placement:
    required: true
    label: {en: Way of placing, ru: Способ укладки}
    choices:
      by_hand: {en: by hand, ru: вручную}
      by_machine: {en: by machine, ru: механизированно}
      into_flowing_water: {en: into flowing water, ru: в текущую воду}
  layer: {type: integer, range: ">= 1", default: 1, alternatives: [2], label: {en: Layer number, ru: Номер слоя}}
  design_thickness:
    unit: cm
    range: "> 0"
    plausible: "[5, 500]"
    required: true
    label: {en: Design thickness, ru: Проектная толщина слоя}
    symbol: {en: T_d, ru: T_пр}
  stone_strength:
    unit: MPa
    range: "> 0"
    plausible: "[3, 290]"
    label: {en: Compressive strength of the stone, ru: Предел прочности камня при сжатии}
    symbol: R_c
  frost_cycles:
    type: integer
    range: ">= 0"
    label: {en: Frost cycles withstood, ru: Число циклов замораживания}
    aliases: [Морозостойкость]
  frost_loss: {unit: "%", range: "[0, 100]", label: {en: Loss of mass in the frost test, ru: Потеря массы при замораживании}}
  high_dam: {type: flag, label: {en: The filter is in a high dam, ru: Фильтр высокой плотины}}
  dam_strength: {unit: MPa, range: "> 0", label: {en: Strength of the dam's own stone, ru: Прочность камня тела плотины}}
  design_base_density:
    unit: g/cm3
    range: "> 0"
    plausible: "[1, 2.5]"
    label: {en: Design dry density of the base, ru: Проектная плотность сухого грунта основания}
  hydraulic_fill: {type: flag, label: {en: A pipe drain in a hydraulic-fill dam, ru: Трубчатый дренаж намывной плотины}}
  winter: {type: flag, label: {en: Placed in winter, ru: Укладка в зимнее время}}

  points:
    required: true
    label: {en: Control points, ru: Контрольные точки}
    columns:
      point: {type: text, label: {en: Point, ru: Точка}, aliases: [Station, Пикет, Номер точки]}
      thickness: {unit: cm, range: ">= 0", required: true, label: {en: Thickness, ru: Толщина слоя}, aliases: [Толщина], symbol: T}
      dry_density:
        unit: g/cm3
        range: "> 0"
        plausible: "[1, 2.5]"
        measured: true
        label: {en: Dry density, ru: Плотность в сухом состоянии}
        symbol: ρ_d
      porosity:
        range: "(0, 1)"
        plausible: "[0.1, 0.6]"
        required: true
        tolerance: 0.02
        otherwise: 1 - dry_density / filter_particle_density
        label: {en: Porosity, ru: Пористость}
        symbol: n
      d10:
        unit: mm
        range: "> 0"
        relative_tolerance: 15 %
        otherwise: find(sampled.point, sampled.d10, point)
        label: {en: Size D10, ru: Диаметр D10}
        symbol: D_10
      d60:
        unit: mm
        range: "> 0"
        relative_tolerance: 15 %
        otherwise: find(sampled.point, sampled.d60, point)
        label: {en: Size D60, ru: Диаметр D60}
        symbol: D_60
      uniformity:
        range: ">= 1"
        required: true
        relative_tolerance: 10 %
        otherwise: >-
          if known(d60 / d10) or not layer_wide then d60 / d10
          else layer_uniformity where known(porosity) and not known(stated(uniformity))
        label: {en: Uniformity coefficient, ru: Коэффициент разнозернистости}
        symbol: U
      current: {unit: m/s, range: ">= 0", plausible: "<= 6", required: true, label: {en: Current, ru: Скорость течения}, symbol: v}
      unevenness: {unit: cm, label: {en: Unevenness of the base, ru: Неровность основания}, aliases: [Просвет под рейкой]}
      base_density:
        unit: g/cm3
        range: "> 0"
        plausible: "[1, 2.5]"
        measured: true
        label: {en: Dry density of the base, ru: Плотность сухого грунта основания}
      at_break: {type: flag, label: {en: Whether work broke off here, ru: Был ли здесь перерыв в работе}}
      overlap: {unit: m, plausible: "<= 20", label: {en: Lower layer left bare at a break, ru: Выступ нижнего слоя при перерыве}}
      cover: {unit: m, range: ">= 0", plausible: "<= 20", label: {en: Cover before hydraulic fill, ru: Толщина обсыпки до намыва}}
  band:
    label: {en: Design band, ru: Зона допустимого состава}
    columns:
      size: {unit: mm, range: "> 0", label: {en: Particle size, ru: Диаметр частиц}, aliases: [Sieve, Сито, Размер сита]}
      least: {unit: "%", range: "[0, 100]", label: {en: Least percent passing, ru: Наименьший проход}}
      most: {unit: "%", range: "[0, 100]", label: {en: Greatest percent passing, ru: Наибольший проход}}

amend:
  inputs:
    samples:
      columns:
        point: {otherwise: "'*' where layer_wide"} # The mark of the whole layer.

lookups:
  thickness_tolerance:
    label: {en: Tolerance on the thickness, ru: Допуск по толщине}
    clause: "7.1"
    by: [design_thickness]
    gives:
      most: {unit: cm, label: {en: Allowed deviation, ru: Допустимое отклонение}, symbol: ΔT_max}
    rows:
      - ["<= 50", 3]
      - ["> 50",  10]
    interpretation:
      en: Over 50 cm the standard allows 5 to 10 cm, so more than 5 is a warning and more than 10 an error. Under 10 cm, 3 cm is kept.
      ru: При толщине более 50 см допуск 5–10 см, поэтому свыше 5 см — предупреждение, свыше 10 — ошибка. Для слоя тоньше 10 см допуск 3 см.

  current_limit:
    label: {en: Current by material, ru: Скорость течения по материалу}
    clause: "7.1"
    by: [material]
    gives:
      most: {unit: m/s, label: {en: Allowed current, ru: Допустимая скорость течения}, symbol: v_max}
    rows:
      - [sand,   0.80]
      - [gravel, 1.25]
      - [coarse, 1.5]

  shading_levels:
    label: {en: Levels at which the band is drawn, ru: Уровни построения зоны}
    gives:
      share: {unit: "%", label: {en: Share passing, ru: Проход}}
    rows: [[0], [5], [10], [15], [20], [30], [40], [50], [60], [70], [80], [90], [95], [100]]

functions:
  size_on_limit: {of: [limit, share], value: "interpolate_log_y(limit, band.size, max(min(limit), min(share, max(limit))))"}

values:
  # A sieve that comes twice shows several analyses whose points were left out.
  layer_wide:
    label: {en: One grading stands for the whole layer, ru: Один состав относится ко всему слою}
    value: >-
      known(count(samples)) and count(samples) > 0 and not any(samples.named)
      and (not all(known(stated(samples.size))) or count_distinct(stated(samples.size)) == count(samples))
  layer_uniformity:
    label: {en: Uniformity coefficient of the layer, ru: Коэффициент разнозернистости слоя}
    value: first(sampled.d60) / first(sampled.d10)
    interpretation:
      en: A sieve analysis that names no point stands for the whole layer, at every point that has a density but no grading of its own.
      ru: Состав без указания точки относится ко всему слою — ко всем точкам, где есть плотность, но нет своего состава.
  in_water: {value: placement == into_flowing_water, label: {en: The layer is placed into flowing water, ru: Слой отсыпается в текущую воду}}
  least_in_water:
    label: {en: Least thickness in flowing water, ru: Наименьшая толщина при отсыпке в текущую воду}
    value: if layer == 1 then 75 cm else 50 cm

tables:
  curves:
    label: {en: Curves of the samples, ru: Кривые проб}
    from: samples
    where: size > 0
    sort_by: [point, size]
    columns:
      finer_passing:
        label: {en: Passing the next finer sieve, ru: Проход через соседнее мелкое сито}
        value: previous(passing, point)
  sampled:
    label: {en: Samples, ru: Пробы}
    from: curves
    group_by: [point]
    columns:
      d10:
        unit: mm
        value: "interpolate_log_y(curves.passing, curves.size, 10 %) where sizes_plain"
        label: {en: D10 of the sample, ru: D10 пробы}
      d60:
        unit: mm
        value: "interpolate_log_y(curves.passing, curves.size, 60 %) where sizes_plain"
        label: {en: D60 of the sample, ru: D60 пробы}
      point_uniformity:
        label: {en: Uniformity at the sample's point, ru: Разнозернистость в точке отбора}
        value: find(points.point, points.uniformity, point)
  samples:
    columns: # Past its ends the band bounds a curve on one side only, since no curve falls.
      named: {value: known(stated(point)), label: {en: The row says where it was sampled, ru: "В строке сказано, где взята проба"}}
      least_passing:
        label: {en: Least that the band lets through here, ru: Наименьшая доля по зоне на этом сите}
        unit: "%"
        value: if size < min(band.size) then 0 % else interpolate_log_x(band.size, band.least, min(size, max(band.size)))
      most_passing:
        label: {en: Most that the band lets through here, ru: Наибольшая доля по зоне на этом сите}
        unit: "%"
        value: if size > max(band.size) then 100 % else interpolate_log_x(band.size, band.most, max(size, min(band.size)))
  shading: # The band as sizes at each share passing, for the chart.
    label: {en: The band on the chart, ru: Зона на графике}
    from: shading_levels
    where: min(band.least) <= share <= max(band.most)
    columns:
      finest:
        label: {en: Finest allowed size, ru: Наименьший допустимый диаметр}
        value: size_on_limit(band.most, share)
      coarsest:
        label: {en: Coarsest allowed size, ru: Наибольший допустимый диаметр}
        value: size_on_limit(band.least, share)
  points:
    columns:
      tested:
        label: {en: The material was tested here, ru: Материал здесь испытан}
        value: >-
          known(porosity) or known(d10) or known(d60) or known(uniformity) or known(find(sampled.point, sampled.point, point))
        interpretation:
          en: The material need not be tested at every point. A point that has its density or its grading must have both.
          ru: Материал испытывают не в каждой точке. Если в точке есть плотность или состав, нужно и то и другое.
      to_judge: {value: tested or not any(points.tested), label: {en: The material is judged here, ru: Материал здесь оценивается}}
      deviation: {unit: cm, value: thickness - design_thickness, label: {en: Deviation of the thickness, ru: Отклонение толщины}, symbol: ΔT}
      allowed_porosity:
        clause: "7.1"
        label: {en: Allowed porosity, ru: Допустимая пористость}
        symbol: n_64
        value: porosity_of(filter_shape, uniformity)
        when: to_judge
      greatest_porosity:
        clause: "7.1"
        label: {en: Upper edge of the zone of figure 9, ru: Верхняя граница зоны рис. 9}
        symbol: n_max
        value: allowed_porosity + 0.035
        interpretation:
          en: >-
            Figure 9 is lost in the scan; formula (64) is the mean line of its zone. The worked examples read porosities up to 0.03
            above that line, to two decimals, so the zone is taken to end 0.035 above it. A denser layer is accepted.
          ru: >-
            Рис. 9 в скане утрачен; формула (64) — средняя линия его зоны. В примерах по нему приняты значения до 0,03 выше этой
            линии, с точностью до сотых, поэтому граница зоны принята на 0,035 выше. Более плотный слой допускается.
    show: [point, thickness, deviation, uniformity, porosity, allowed_porosity, greatest_porosity]

rules:
  layer-even-throughout:
    clause: "1.11"
    title: {en: The material has not segregated, ru: Материал слоя однороден и не расслоился}
    manual: true

  stone-sound:
    clause: "1.22"
    title:
      en: The material is of hard rock that neither weathers nor holds soluble salts
      ru: Материал из твёрдых невыветривающихся пород без водорастворимых солей
    manual: true

  stone-strong:
    clause: "1.23"
    title: {en: The stone's strength is at least 30 MPa, ru: Предел прочности камня не менее 30 МПа}
    require: stone_strength >= 30 MPa
    message:
      en: The stone's compressive strength is {stone_strength}; at least 30 MPa is needed.
      ru: Предел прочности камня при сжатии {stone_strength}; нужно не менее 30 МПа.

  stone-as-strong-as-dam:
    clause: "1.23"
    title: {en: In a high dam the stone is as strong as the dam's own, ru: В высокой плотине камень фильтра не слабее камня её тела}
    when: high_dam
    require: stone_strength >= dam_strength
    message:
      en: The filter's stone has a strength of {stone_strength}, less than the {dam_strength} of the dam's body.
      ru: Прочность камня фильтра {stone_strength} меньше прочности камня тела плотины ({dam_strength}).

  stone-frost-cycles:
    clause: "1.23"
    title: {en: The stone withstands 50 frost cycles, ru: Камень выдерживает 50 циклов замораживания}
    require: frost_cycles >= 50
    message:
      en: The stone withstood {frost_cycles} frost cycles; at least 50 are needed.
      ru: Число выдержанных циклов замораживания — {frost_cycles}; нужно не менее 50.

  stone-frost-loss:
    clause: "1.23"
    title: {en: The frost test takes at most 5 % of the mass, ru: Потеря массы при замораживании не более 5 %}
    require: frost_loss <= 5 %
    message:
      en: The stone lost {frost_loss} of its mass in the frost test; the limit is 5 %.
      ru: При испытании на морозостойкость камень потерял {frost_loss} массы; допускается не более 5 %.

  sizes-in-order:
    ours: consistency
    title: {en: D60 is no less than D10, ru: D60 не меньше D10}
    each: points
    when: known(d60 / d10)
    require: d60 >= d10
    message:
      en: "[[Point {point}: ]]D60 is {d60}, less than D10, {d10}."
      ru: "[[Точка {point}: ]]D60 = {d60} меньше, чем D10 = {d10}."

  within-band:
    clause: "3.27"
    severity: warning
    title: {en: The grading lies within the design band, ru: Гранулометрический состав лежит в зоне допустимого}
    each: samples
    when: size > 0 and sizes_plain
    require: least_passing <= passing <= most_passing
    message:
      en: At point {point}, {passing} passes {size}; the band allows {least_passing} to {most_passing}.
      ru: В точке {point} через {size} проходит {passing}; зона допускает от {least_passing} до {most_passing}.
    point: [passing]
    interpretation:
      en: The band is drawn by eye in the design, so the journal gives it as a table. It is interpolated on a log scale of size.
      ru: В проекте зона строится графически, поэтому в журнале она задаётся таблицей и интерполируется по логарифму диаметра.

  thickness-as-designed:
    clause: "7.1"
    title:
      en: The thickness is within 3 cm of the design, or 10 cm for a layer over 50 cm
      ru: Отклонение толщины не более 3 см, а для слоя толще 50 см — не более 10 см
    each: points
    require: abs(deviation) <= thickness_tolerance
    message:
      en: The layer is {thickness} thick[[ at point {point}]]; the design is {design_thickness} ± {thickness_tolerance}.
      ru: Толщина слоя[[ в точке {point}]] {thickness}; по проекту {design_thickness} ± {thickness_tolerance}.
    help:
      en: Bring the layer to its design thickness, and measure it again.
      ru: Доведите слой до проектной толщины и повторите замер.
    point: [thickness]

  thickness-close:
    clause: "7.1"
    severity: warning
    title: {en: A layer over 50 cm is within 5 cm of the design, ru: Отклонение толщины слоя толще 50 см не более 5 см}
    each: points
    when: design_thickness > 50 cm and abs(deviation) <= thickness_tolerance
    require: abs(deviation) <= 5 cm
    follows_from: [thickness-as-designed]
    message:
      en: The layer is {thickness} thick[[ at point {point}]], {abs(deviation)} off the design; the tolerance is 5 to 10 cm.
      ru: Толщина слоя[[ в точке {point}]] {thickness}, отклонение от проекта {abs(deviation)} при допуске 5–10 см.
    point: [thickness]

  current-slow:
    clause: "7.1"
    title: {en: The current is slow enough for the material, ru: Скорость течения допустима для отсыпаемого материала}
    each: points
    when: in_water
    require: current <= current_limit
    message:
      en: The current[[ at point {point}]] is {current}; for {material} the limit is {current_limit}.
      ru: Скорость течения[[ в точке {point}]] {current}; допускается {current_limit} ({material}).
    point: [current]

  uniform-in-water:
    clause: "7.1"
    title:
      en: Material placed into flowing water has a uniformity coefficient of at most 10
      ru: При отсыпке в текущую воду коэффициент разнозернистости не более 10
    each: points
    when: in_water and to_judge
    require: uniformity <= 10
    message:
      en: The uniformity coefficient[[ at point {point}]] is {uniformity}; in flowing water the limit is 10.
      ru: Коэффициент разнозернистости[[ в точке {point}]] {uniformity}; при отсыпке в текущую воду допускается не более 10.
    help:
      en: Screen the material to a more uniform grading, or take another.
      ru: Отсевом сделайте состав более однородным или примите другой материал.
    interpretation:
      en: The standard gives the limit as 5 to 10. The upper figure is taken, as in table 2.
      ru: В рекомендациях предел указан как 5–10. Принято большее значение, как в таблице 2.

  sample-uniform-in-water:
    clause: "7.1"
    title:
      en: A sample of material placed into flowing water has a uniformity coefficient of at most 10
      ru: У пробы материала, отсыпанного в текущую воду, коэффициент разнозернистости не более 10
    each: sampled
    # The rule above covers a sample that gives its point the uniformity.
    when: in_water and (not known(point_uniformity) or known(d60 / d10) and point_uniformity != d60 / d10)
    require: d60 / d10 <= 10
    message:
      en: The sample from point {point} has a uniformity coefficient of {d60 / d10}; in flowing water the limit is 10.
      ru: Коэффициент разнозернистости пробы из точки {point} — {d60 / d10}; при отсыпке в текущую воду допускается не более 10.
    help:
      en: Screen the material to a more uniform grading, or take another.
      ru: Отсевом сделайте состав более однородным или примите другой материал.

  thick-in-water:
    clause: "7.1"
    title:
      en: A layer placed into flowing water is designed at least 75 cm thick, a further one 50 cm
      ru: При отсыпке в текущую воду проектная толщина первого слоя не менее 75 см, последующих — 50 см
    when: in_water
    require: design_thickness >= least_in_water
    message:
      en: Layer {layer} is designed {design_thickness} thick; in flowing water it must be at least {least_in_water}.
      ru: Проектная толщина слоя {layer} — {design_thickness}; при отсыпке в текущую воду нужно не менее {least_in_water}.
    point: [design_thickness]

  dense-enough:
    clause: "7.1"
    title: {en: The porosity is not above the zone of figure 9, ru: Пористость не выше зоны рис. 9}
    each: points
    when: to_judge
    require: porosity <= greatest_porosity
    message:
      en: The porosity[[ at point {point}]] is {porosity}; at a uniformity of {uniformity} the limit is {greatest_porosity}.
      ru: Пористость[[ в точке {point}]] {porosity}; при разнозернистости {uniformity} допускается не более {greatest_porosity}.
    help:
      en: Compact the layer further, and test it again.
      ru: Доуплотните слой и повторите определение.
    point: [porosity]

  density-possible:
    ours: consistency
    title: {en: The dry density is below the particle density, ru: Плотность в сухом состоянии меньше плотности частиц}
    each: points
    when: known(dry_density)
    require: dry_density < filter_particle_density
    message:
      en: The dry density[[ at point {point}]] is {dry_density}, not below the particle density of {filter_particle_density}.
      ru: Плотность в сухом состоянии[[ в точке {point}]] {dry_density} не меньше плотности частиц {filter_particle_density}.

  kept-clean:
    clause: "7.2"
    title:
      en: Haulage and placing neither foul the material nor mix the layers
      ru: При перевозке и укладке материал не засорён и слои не перемешаны
    manual: true

  base-even:
    clause: "7.3"
    title: {en: The base is even within 5 cm, ru: Неровности основания не более 5 см}
    each: points
    require: abs(unevenness) <= 5 cm
    message:
      en: The base[[ at point {point}]] is {abs(unevenness)} off the straightedge; the limit is 5 cm.
      ru: Неровность основания под рейкой[[ в точке {point}]] {abs(unevenness)}; допускается не более 5 см.

  base-compacted:
    clause: "7.3"
    title: {en: The base is compacted to its design density, ru: Основание уплотнено до проектной плотности}
    each: points
    require: base_density >= design_base_density
    message:
      en: The base[[ at point {point}]] has a dry density of {base_density}; the design asks for {design_base_density}.
      ru: Плотность сухого грунта основания[[ в точке {point}]] {base_density}; по проекту нужно {design_base_density}.
    help:
      en: Compact the base further, and test it again.
      ru: Доуплотните основание и повторите определение.
    point: [base_density]

  placed-in-order:
    clause: "7.4"
    title:
      en: On a slope a layer is placed upward, after the one beneath has been accepted
      ru: На откосе слой уложен снизу вверх, после приёмки нижележащего
    manual: true

  lower-layer-sticks-out:
    clause: "7.4"
    title: {en: At a break the lower layer sticks out by 1 m, ru: При перерыве в работе нижний слой выступает на 1 м}
    each: points
    when: at_break or known(overlap) and not known(at_break)
    require: overlap >= 1 m
    message:
      en: At the break[[ at point {point}]] the lower layer sticks out by {overlap}; at least 1 m is needed.
      ru: При перерыве[[ в точке {point}]] нижний слой выступает на {overlap}; нужно не менее 1 м.

  prism-built-on-templates:
    clause: "7.5"
    title:
      en: A drainage prism is built from its lower part, with templates between the layers
      ru: Дренажная призма возводится с нижней части, с шаблонами между слоями
    manual: true

  moistened:
    clause: "7.6"
    title: {en: Above freezing the material is moistened to 5 %, ru: При положительной температуре материал увлажнён до 5 %}
    when: not in_water
    manual: true

  protected:
    clause: "7.7"
    title:
      en: Nothing is driven over a thin filter, and no stone is dropped on it from a height
      ru: По тонкослойному фильтру не ездят и не сбрасывают на него камень с высоты
    manual: true

  drain-laid-after-fill:
    clause: "7.8"
    title:
      en: A pipe drain is laid after the hydraulic fill and backfilled to the design density, or is covered before it
      ru: Трубчатый дренаж уложен после намыва и засыпан с уплотнением либо обсыпан до намыва
    when: hydraulic_fill
    manual: true

  covered-before-fill:
    clause: "7.9"
    title: {en: A drain laid before the hydraulic fill has 3 m of cover, ru: "Дренаж, уложенный до намыва, обсыпан слоем не менее 3 м"}
    each: points
    when: hydraulic_fill or any(known(points.cover)) and not known(hydraulic_fill)
    require: cover >= 3 m
    message:
      en: The drain[[ at point {point}]] has {cover} of cover before the hydraulic fill; at least 3 m is needed.
      ru: Толщина обсыпки дренажа до намыва[[ в точке {point}]] {cover}; нужно не менее 3 м.
    interpretation:
      en: The standard gives the least cover as 3 to 5 m. The lower figure is taken.
      ru: В рекомендациях наименьшая толщина указана как 3–5 м. Принято меньшее значение.

  winter-rules:
    clause: "7.10"
    title:
      en: In winter the material is loose and free of ice, snow and frozen crust are cleared, and layers go in without a break
      ru: Зимой материал сыпучий и без льда, снег и мёрзлая корка удалены, слои уложены без перерыва на полную высоту
    when: winter
    manual: true

  accepted:
    clause: "7.11"
    title:
      en: The work is supervised throughout and accepted by a commission
      ru: Работы велись под постоянным контролем и приняты комиссией
    manual: true

results:
  mean_thickness:
    clause: "7.1"
    label: {en: Mean thickness, ru: Средняя толщина слоя}
    value: mean(points.thickness)
    unit: cm
    round: 0.1
    relative_tolerance: 1 %
  largest_deviation:
    clause: "7.1"
    label: {en: Largest deviation of the thickness, ru: Наибольшее отклонение толщины}
    value: max(abs(points.deviation))
    unit: cm
    round: 0.1
    tolerance: 0.5

charts:
  thickness:
    title: {en: Thickness at the control points, ru: Толщина слоя в контрольных точках}
    x: {label: {en: Row of the journal, ru: Строка журнала}}
    y: {label: {en: Thickness, ru: Толщина}, unit: cm}
    plots:
      - {draw: points, x: points, y: points.thickness, label: {en: Measured, ru: Измерено}}
      - {draw: straight, x: points, slope: 0, intercept: design_thickness - thickness_tolerance, label: {en: Least, ru: Наименьшая}}
      - {draw: straight, x: points, slope: 0, intercept: design_thickness + thickness_tolerance, label: {en: Greatest, ru: Наибольшая}}
  grading:
    title: {en: Grading of the samples, ru: Гранулометрический состав проб}
    x: {label: {en: Particle size, ru: Диаметр частиц}, unit: mm, log: true}
    y: {label: {en: Percent passing, ru: Содержание частиц мельче}, unit: "%"}
    plots:
      - draw: band
        from: shading.finest
        x: shading.coarsest
        y: shading.share
        label: {en: Allowed band, ru: Зона допускаемого состава}
      - {x: curves.size, y: curves.passing, split_by: curves.point}
      - {draw: line, x: band.size, y: band.least, label: {en: Coarse limit, ru: Нижний предел}}
      - {draw: line, x: band.size, y: band.most, label: {en: Fine limit, ru: Верхний предел}}

not_encoded:
  - clause: "3.10"
    reason:
      en: The limits of table 2 depend on the type of structure, and are checked on the sheet that designs or selects the filter.
      ru: Пределы таблицы 2 зависят от типа сооружения и проверяются в листе проектирования или подбора фильтра.
  - clause: "7.1"
    reason:
      en: The technical conditions that a designer writes for each site are not known here.
      ru: Технические условия, которые проектная организация составляет для каждого объекта, здесь не учитываются.
