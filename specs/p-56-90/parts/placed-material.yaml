# What section 3 asks of a layer, checked where it is placed (3.9, 3.15), and our own checks of the control points.
# The procedure has placement, design_thickness, layer_wide, and the tables points, curves and sampled.
inputs:
  on_suffusive_soil: {type: flag, label: {en: The protected soil is suffusive, ru: Защищаемый грунт суффозионный}}
  on_cohesive_soil:
    type: flag
    required: true # Asked for only where a uniformity lies between 25 and 50.
    label: {en: The protected soil is cohesive, ru: Защищаемый грунт связный}

functions:
  uniform_enough: {of: [u], value: u <= 25 or u <= 50 and on_cohesive_soil}

values:
  least_dry_thickness:
    label: {en: Least thickness when placed in the dry, ru: Наименьшая толщина при укладке насухо}
    value: if placement == by_hand then 10 cm else 20 cm

tables:
  sampled:
    columns:
      d90:
        unit: mm
        value: "interpolate_log_y(curves.passing, curves.size, 90 %) where sizes_plain"
        label: {en: D90 of the sample, ru: D90 пробы}
        symbol: D_90
      at_point:
        label: {en: The sample belongs to a control point, ru: Проба относится к контрольной точке}
        value: known(find(points.point, points.point, point))
      point_thickness:
        label: {en: Thickness at the sample's point, ru: Толщина в точке отбора}
        value: find(points.point, points.thickness, point)
      held_thickness:
        label: {en: Thickness compared with D90, ru: "Толщина, сравниваемая с D90"}
        value: if at_point then point_thickness else if layer_wide then min(points.thickness) else design_thickness
      readable:
        label: {en: The sample's curve can be read, ru: Кривая пробы пригодна для расчёта}
        value: all(known(curves.passing)) and not numbers_for_sizes

rules:
  uniform-for-filter:
    clause: "3.9"
    title: {en: "The uniformity is at most 25, or 50 on cohesive soil", ru: "Разнозернистость не выше 25, а на связном грунте — 50"}
    each: points
    when: to_judge
    require: uniform_enough(uniformity)
    message:
      en: The uniformity coefficient[[ at point {point}]] is {uniformity}; the limit is 25, or 50 on cohesive soil (6.11).
      ru: Коэффициент разнозернистости[[ в точке {point}]] {uniformity}; предел — 25, а на связном грунте — 50 (п. 6.11).
    help: &trials
      en: A wider grading needs field or laboratory trials (3.11).
      ru: Более разнозернистый состав требует натурной или лабораторной проверки (п. 3.11).
    point: [uniformity]

  sample-uniform-for-filter:
    clause: "3.9"
    title:
      en: A sample that belongs to no control point meets the same limits on uniformity
      ru: Проба, не привязанная к контрольной точке, отвечает тем же пределам разнозернистости
    each: sampled
    when: not at_point and known(d60 / d10) or not readable # An unreadable sample is not passed over.
    require: >-
      uniform_enough(d60 / d10) and (d60 / d10 <= 15 or not on_suffusive_soil) and (d60 / d10 <= 10 or placement != by_hand)
    message:
      en: >-
        The sample from point {point} has a uniformity coefficient of {d60 / d10}; the limit is 25, or 50 on cohesive soil, 15 on
        suffusive soil, and 10 if placed by hand.
      ru: >-
        Коэффициент разнозернистости пробы из точки {point} — {d60 / d10}; предел — 25, на связном грунте — 50, на суффозионном —
        15, при ручной укладке — 10.
    help: *trials

  uniform-for-suffusion:
    clause: "3.9"
    title: {en: On suffusive soil the uniformity is at most 15, ru: На суффозионном грунте разнозернистость не выше 15}
    each: points
    when: to_judge
    require: uniformity <= 15 or not on_suffusive_soil
    message:
      en: The uniformity coefficient[[ at point {point}]] is {uniformity}; on suffusive soil the limit is 15.
      ru: Коэффициент разнозернистости[[ в точке {point}]] {uniformity}; на суффозионном грунте допускается не более 15.
    help: *trials
    point: [uniformity]

  uniform-for-hand:
    clause: "3.15"
    title: {en: A filter placed by hand has a uniformity of at most 10, ru: При ручной укладке разнозернистость не выше 10}
    each: points
    when: placement == by_hand and to_judge
    require: uniformity <= 10
    message:
      en: The uniformity coefficient[[ at point {point}]] is {uniformity}; placed by hand it may be at most 10.
      ru: Коэффициент разнозернистости[[ в точке {point}]] {uniformity}; при ручной укладке допускается не более 10.
    help:
      en: Place it by machine, or take a more uniform material.
      ru: Укладывайте слой механизированно или примите более однородный материал.
    point: [uniformity]

  thick-for-placing:
    clause: "3.15"
    title:
      en: A layer is designed at least 10 cm thick if placed by hand, 20 cm if by machine
      ru: Проектная толщина слоя не менее 10 см при ручной укладке и 20 см при механизированной
    when: not in_water
    require: design_thickness >= least_dry_thickness
    message:
      en: The layer is designed {design_thickness} thick; placed {placement} it needs {least_dry_thickness}.
      ru: Проектная толщина слоя {design_thickness}; при укладке {placement} нужно не менее {least_dry_thickness}.
    point: [design_thickness]
    interpretation:
      en: The limit is set on the design thickness, from which the layer may deviate as 7.1 allows.
      ru: Предел отнесён к проектной толщине, от которой слой может отклоняться в пределах п. 7.1.

  thick-for-grains:
    clause: "3.15"
    title: {en: The layer is at least 5 D90 thick, ru: Толщина слоя не менее 5 D90}
    each: sampled
    when: known(d90)
    require: held_thickness >= 5 * d90
    message:
      en: >-
        At point {point} the layer is {held_thickness} thick; with a D90 of {d90} it needs
        {5 * d90:cm}.
      ru: >-
        В точке {point} толщина слоя {held_thickness}; при D90 {d90} нужно не менее
        {5 * d90:cm}.
    help:
      en: Thicken the layer, or screen out the coarsest grains.
      ru: Увеличьте толщину слоя или отсейте самые крупные частицы.
    interpretation:
      en: >-
        Formula (61a) is applied where a sample gives D90, to the thickness at its point, or else to the design thickness.
        A grading of the whole layer is held to the least thickness.
      ru: >-
        Формула (61а) применяется, если по пробе известен D90, — к толщине в её точке, а без точки — к проектной.
        Для состава всего слоя берётся наименьшая толщина.

  porosity-usual:
    ours: plausibility
    title: {en: The layer is not far denser than formula (64) gives, ru: "Слой не намного плотнее, чем по формуле (64)"}
    each: points
    when: tested
    require: porosity >= allowed_porosity - 0.12
    message:
      en: >-
        The porosity[[ at point {point}]] is {porosity:0.01}, far below the {allowed_porosity:0.01} of formula (64). The density of moist
        material may have been written for the dry one.
      ru: >-
        Пористость[[ в точке {point}]] {porosity:0.01} намного ниже значения {allowed_porosity:0.01} по формуле (64). Возможно, вместо
        плотности в сухом состоянии записана плотность влажного материала.
    point: [porosity]

  thickness-scatters:
    ours: plausibility
    title: {en: The measured thickness varies from point to point, ru: Измеренная толщина меняется от точки к точке}
    when: count(points) >= 8
    require: max(points.thickness) > min(points.thickness)
    message:
      en: The layer is {max(points.thickness)} thick at all {count(points)} points, which is rare. Are these the measured values?
      ru: Во всех точках ({count(points)}) толщина слоя равна {max(points.thickness)}, что бывает редко. Измеренные ли это значения?
