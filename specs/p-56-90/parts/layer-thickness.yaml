# The thickness of a filter layer (3.15 to 3.17).
# The procedure defines filter_uniformity, filter_d90 and the function filter_share_finer, as `material` does,
# and rated_uniformity.
inputs:
  thickness:
    unit: cm
    range: "> 0"
    plausible: "[3, 1000]"
    label: {en: Thickness of the layer, ru: Толщина слоя фильтра}
    symbol: T
    aliases: [Толщина слоя]
  placement:
    label: {en: Way of placing, ru: Способ укладки}
    choices:
      by_hand: {en: by hand, ru: вручную}
      by_machine: {en: by machine, ru: механизированно}
      into_flowing_water: {en: into flowing water, ru: в текущую воду}
  layer: {type: integer, range: ">= 1", default: 1, alternatives: [2], label: {en: Number of the layer, ru: Номер слоя}}
  underlayer_d17:
    unit: mm
    range: "> 0"
    label: {en: D17 of the coarser layer below, ru: D17 подстилающего слоя}
    symbol: {en: "D_17,u", ru: "D_17,подст"}
  underlayer_uniformity:
    range: ">= 1"
    label: {en: Uniformity of the coarser layer below, ru: Коэффициент разнозернистости подстилающего слоя}
    symbol: {en: U_u, ru: U_подст}
  underlayer_porosity:
    range: "(0, 1)"
    plausible: "[0.1, 0.6]"
    label: {en: Porosity of the coarser layer below, ru: Пористость подстилающего слоя}
    symbol: {en: n_u, ru: n_подст}

lookups:
  placed_thickness:
    label: {en: Thickness by the way of placing, ru: Толщина по способу укладки}
    clause: "3.15"
    by: [placement, layer]
    gives:
      least: {unit: cm, label: {en: Least thickness, ru: Наименьшая толщина}}
    rows:
      - [by_hand,            any,    10]
      - [by_machine,         any,    20]
      - [into_flowing_water, 1,      75]
      - [into_flowing_water, "> 1",  50]

functions:
  suits_hand: {of: [u], value: u <= 10}

values:
  underlayer_usual_porosity:
    label: {en: Porosity of the layer below by formula (64), ru: Пористость подстилающего слоя по формуле (64)}
    value: 0.40 - 0.1 * lg(underlayer_uniformity) # (64) for rounded grains, the denser kind
  over_coarser:
    label: {en: The layer lies on a coarser one, ru: Слой лежит на более крупном}
    value: known(underlayer_d17) or known(underlayer_uniformity) or known(underlayer_porosity)
  sinking_size: # (62)
    label: {en: Size that sinks into the layer below, ru: Диаметр просыпающихся частиц}
    symbol: {en: D_s, ru: D_пр}
    clause: "3.17"
    unit: mm
    value: 0.25 * underlayer_uniformity^(1/6) * underlayer_porosity / (1 - underlayer_porosity) * underlayer_d17

rules:
  thick-for-grains:
    clause: "3.15"
    title: {en: The layer is at least 5 D90 thick, ru: Толщина слоя не менее 5 D90}
    # Without a thickness the rule is unknown for want of that alone: a sheet of stated sizes need not give D90.
    require: thickness >= (if known(thickness) then 5 * filter_d90 else thickness)
    message:
      en: The layer is {thickness} thick; with a D90 of {filter_d90} it needs {5 * filter_d90:cm}.
      ru: Толщина слоя {thickness}; при D90 {filter_d90} нужно не менее {5 * filter_d90:cm}.
    help:
      en: Thicken the layer, or screen out the coarsest grains.
      ru: Увеличьте толщину слоя или отсейте самые крупные частицы.
    point: [thickness]
    interpretation:
      en: Of the two formulas, the mean one (61a) is applied, not the range of (61).
      ru: Из двух формул применяется осреднённая (61а), а не диапазон (61).

  thick-for-placing:
    clause: "3.15"
    title: {en: The layer is thick enough for the way it is placed, ru: Толщина слоя соответствует способу укладки}
    require: thickness >= placed_thickness
    message:
      en: The layer is {thickness} thick; placed {placement} it needs {placed_thickness}.
      ru: Толщина слоя {thickness}; при укладке {placement} нужно не менее {placed_thickness}.

  uniform-for-hand:
    clause: "3.15"
    title: {en: A filter placed by hand has a uniformity of at most 10, ru: При ручной укладке разнозернистость не выше 10}
    when: placement == by_hand
    require: suits_hand(rated_uniformity)
    message:
      en: The filter's uniformity is {filter_uniformity}; placed by hand it may be at most 10.
      ru: Коэффициент разнозернистости фильтра равен {filter_uniformity}; при ручной укладке допускается не более 10.
    help:
      en: Place it by machine, or take a more uniform material.
      ru: Укладывайте слой механизированно или примите более однородный материал.

  thick-over-coarser:
    clause: "3.17"
    title: {en: The thickness allows for what sinks into a coarser layer, ru: Толщина учитывает просыпание в подстилающий слой}
    when: over_coarser
    require: thickness * (1 - sinking_share) >= 5 * filter_d90 # (63)
    message:
      en: >-
        Of the filter, {sinking_share} is finer than {sinking_size} and sinks into the layer below. That leaves
        {thickness * (1 - sinking_share)} of {thickness}; {5 * filter_d90:cm} must stay.
      ru: >-
        Частицы мельче {sinking_size} ({sinking_share} фильтра) просыпаются в подстилающий слой. Из {thickness} остаётся
        {thickness * (1 - sinking_share)}; должно остаться не менее {5 * filter_d90:cm}.
    help:
      en: Thicken the layer, or take a finer layer below.
      ru: Увеличьте толщину слоя или примите более мелкий подстилающий слой.
    point: [thickness]

  underlayer-porosity-usual:
    ours: plausibility
    title: {en: The coarser layer is not far denser than formula (64) gives, ru: "Подстилающий слой не намного плотнее, чем по формуле (64)"}
    when: over_coarser
    require: underlayer_porosity >= underlayer_usual_porosity - 0.06
    message:
      en: >-
        The layer below has a porosity of {underlayer_porosity}, while formula (64) gives at least
        {underlayer_usual_porosity:0.01}. Too low a value understates what sinks into it.
      ru: >-
        Пористость подстилающего слоя {underlayer_porosity}, а формула (64) даёт не менее
        {underlayer_usual_porosity:0.01}. Заниженное значение преуменьшает просыпание.
    point: [underlayer_porosity]

results:
  sinking_share:
    clause: "3.17"
    label: {en: Share that sinks into the layer below, ru: Доля просыпающихся частиц}
    symbol: {en: P_s, ru: P_пр}
    when: over_coarser
    value: filter_share_finer(sinking_size)
    unit: "%"
    round: 0.1
    tolerance: 1
  least_thickness:
    clause: "3.17"
    label: {en: Least thickness for the grain size, ru: Наименьшая толщина слоя по крупности}
    symbol: T_min
    when: not over_coarser or sinking_share < 100 %
    value: 5 * filter_d90 / (if over_coarser then 1 - sinking_share else 1)
    unit: cm
    digits: 3
    relative_tolerance: 2 %
    optional: true
