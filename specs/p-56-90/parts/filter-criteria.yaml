# What a filter on granular soil must meet, whether it is designed or selected (2.24, 2.31, 3.1, 3.9 to 3.14).
# The procedure defines filter_shape, filter_uniformity, filter_porosity, filter_d17, filter_pore_size, filter_permeability,
# filter_measured and filter_suffusive, as `material` does; and rated_uniformity and retained_as_designed (see `own-curve`).
use: [header, stated-arching, laminar, uniformity-range, permeability, clogging]

inputs:
  structure:
    required: true
    label: {en: Type of structure, ru: Тип сооружения}
    choices:
      earth_dam: {en: earth dam or slope protection, ru: земляная плотина или крепление откоса}
      minor_structure: {en: minor or temporary structure, ru: сооружение III–IV класса или временное}
      concrete_dam_base: {en: base of a concrete dam or power house, ru: основание бетонной плотины или здания ГЭС}
      porous_concrete_drain: {en: porous concrete drain, ru: дренаж из пористого бетона}
      apron_or_well: {en: drain of an apron or a well, ru: дренаж водобоя или скважины}
      placed_in_water: {en: filter placed in water, ru: отсыпка фильтра в воду}
  temporary: {type: flag, label: {en: The structure is temporary, ru: Временное сооружение}}
  transition_layer: {type: flag, default: no, label: {en: It is a transition layer, ru: Переходный слой}}

lookups:
  structure_uniformity:
    label: {en: Uniformity allowed for the structure, ru: Допустимая разнозернистость по типу сооружения}
    clause: table 2
    by: [structure, filter_shape]
    gives:
      most: {unit: number, label: {en: Allowed uniformity, ru: Допустимая разнозернистость}, symbol: {en: U_al, ru: U_доп}}
    rows:
      - [earth_dam,             crushed, 25]
      - [earth_dam,             rounded, 20]
      - [minor_structure,       any,     25]
      - [concrete_dam_base,     any,     15]
      - [porous_concrete_drain, any,     12]
      - [apron_or_well,         any,     10]
      - [placed_in_water,       any,     10]

functions:
  uniformity_allowed: {of: [u, suffusive], value: u <= 15 or u <= 25 and not soil_suffusive and not suffusive} # (54, 55)
  least_ratio_at: {of: [u], value: if transition_layer then 1 else permeability_limit_of(u)} # (59, 60)

amend:
  inputs:
    structure_name: {aliases: null} # Here `structure` is its type.
  values:
    filter_porosity_decides:
      value: >-
        interlayer_ratio <= 1.01 * allowed_interlayer_ratio
        and interlayer_ratio > interlayer_limit_of(filter_uniformity, filter_usual_porosity)
  rules:
    permeable-enough:
      when: not transition_layer
      point:
        filter_permeability: {en: sets the filter's permeability, ru: определяет проницаемость фильтра}
        soil_permeability: {en: sets the soil's permeability, ru: определяет проницаемость грунта}
  results:
    least_permeability_ratio: {value: least_ratio_at(filter_uniformity)}
    # Soil that does not suffuse needs neither. In other soil the arching size tells what they lack.
    mobile_size: {optional: true}
    reliability: {optional: true}

values:
  needed_arching_size:
    unit: mm
    value: filter_d17 / allowed_interlayer_ratio
    label: {en: Arching size that the filter needs, ru: "Диаметр сводообразующих частиц, нужный для фильтра"}
  derived_arching_size: soil_arching_size
  filter_reynolds: # The filter carries the same flow as the soil.
    label: {en: Reynolds number in the filter, ru: Число Рейнольдса в фильтре}
    symbol: {en: Re_f, ru: Re_ф}
    clause: "2.5"
    value: soil_permeability * gradient * filter_pore_size / water_viscosity

rules:
  contact-gradient:
    clause: "2.24"
    severity: warning
    title: {en: The gradient at the contact is within the allowed one, ru: Градиент в зоне контакта не выше допустимого}
    when: soil_suffusive
    require: gradient <= allowed_contact_gradient
    message:
      en: The gradient at the contact is {gradient}; under a filter this soil bears {allowed_contact_gradient}.
      ru: Градиент в зоне контакта равен {gradient}; под фильтром для этого грунта допускается {allowed_contact_gradient}.
    point: [gradient]
    interpretation:
      en: Only a warning, because 3.8 chooses the arching size for just such a gradient.
      ru: Только предупреждение, поскольку п. 3.8 назначает диаметр сводообразующих частиц как раз для такого градиента.

  filter-flow-laminar:
    clause: "2.5"
    severity: warning
    title: {en: The flow in the filter is laminar, ru: Фильтрация в фильтре ламинарная}
    when: not filter_measured
    require: filter_reynolds <= 60
    message:
      en: The Reynolds number in the filter is {filter_reynolds}; formula (5) for its permeability holds up to 60.
      ru: Число Рейнольдса в фильтре равно {filter_reynolds}; формула (5) для коэффициента фильтрации верна до 60.
    point: [gradient]
    interpretation:
      en: The gradient in the filter is the soil's divided by the ratio of permeabilities, as in the example of 3.32.
      ru: Градиент в фильтре равен градиенту в грунте, делённому на отношение коэффициентов фильтрации, как в примере п. 3.32.

  sound-rock:
    clause: "3.1"
    title:
      en: The filter is cohesionless, of hard and dense rock, and free of soluble salts
      ru: Материал фильтра несвязный, из твёрдых плотных пород и без водорастворимых солей
    manual: true

  stated-arching-size-holds:
    clause: "3.8"
    title:
      en: A stated arching size is no larger than the soil's own
      ru: Указанный диаметр сводообразующих частиц не больше расчётного
    when: known(stated(arching_size)) and known(derived_arching_size)
    require: arching_size <= 1.1 * derived_arching_size
    message:
      en: The arching size is stated as {arching_size}, but the soil's grading gives {derived_arching_size}.
      ru: Диаметр сводообразующих частиц указан равным {arching_size}, а по составу грунта он равен {derived_arching_size}.
    help:
      en: For densely packed soil, state the packing factor B.
      ru: Для плотного сложения укажите коэффициент раскладки частиц B.
    point: [arching_size]
    interpretation:
      en: A stated size may be smaller, which is safe, or larger by the 10 % of reading a graph.
      ru: Указанный диаметр может быть меньше (в запас) или больше на 10 %, обычные при чтении графика.

  uniform-for-suffusion:
    clause: "3.9"
    title:
      en: The filter's uniformity is at most 25, or 15 with a suffusive material
      ru: Разнозернистость фильтра не выше 25, а при суффозионном грунте или фильтре — 15
    require: uniformity_allowed(rated_uniformity, filter_suffusive)
    message:
      en: The filter's uniformity is {filter_uniformity}; the limit is 25, or 15 where the soil or the filter is suffusive.
      ru: Коэффициент разнозернистости фильтра равен {filter_uniformity}; предел — 25, а при суффозионном грунте или фильтре — 15.
    help:
      en: "[[Soil suffusive: {soil_suffusive}. ]][[Filter suffusive: {filter_suffusive}. ]]A wider grading needs trials (3.11)."
      ru: >-
        [[Грунт суффозионный: {soil_suffusive}. ]][[Фильтр суффозионный: {filter_suffusive}. ]]Более разнозернистый состав
        требует опытной проверки (п. 3.11).
    point: [filter_uniformity]
    interpretation:
      en: The clause lowers the limit for a suffusive soil, and the example of 3.32 for a suffusive filter. Either lowers it here.
      ru: В пункте предел снижен для суффозионного грунта, а в примере п. 3.32 — для суффозионного фильтра. Учитывается и то и другое.

  uniform-for-structure:
    clause: "3.10"
    title: {en: The filter's uniformity suits the structure, ru: Разнозернистость фильтра соответствует типу сооружения}
    require: rated_uniformity <= structure_uniformity
    message:
      en: The filter's uniformity is {filter_uniformity}; table 2 allows {structure_uniformity} ({structure}).
      ru: Коэффициент разнозернистости фильтра равен {filter_uniformity}; таблица 2 допускает {structure_uniformity} ({structure}).
    help:
      en: A wider grading needs field or laboratory trials (3.11).
      ru: Более разнозернистый состав требует натурной или лабораторной проверки (п. 3.11).
    point: [filter_uniformity]

  minor-indeed:
    clause: "3.10"
    severity: warning
    title: {en: A minor structure is of class 3 or 4 or is temporary, ru: Сооружение относится к III–IV классу или является временным}
    when: structure == minor_structure
    require: structure_class >= 3 or assume(temporary, false)
    message:
      en: The structure is of class {structure_class}; this row of table 2 is for classes 3 and 4 and for temporary works.
      ru: Класс сооружения — {structure_class}; эта строка таблицы 2 относится к III и IV классам и временным сооружениям.

  soil-retained:
    clause: "3.12"
    title: {en: The soil does not fall into the filter, ru: Грунт не просыпается в фильтр}
    require: interlayer_ratio <= allowed_interlayer_ratio or retained_as_designed
    message:
      en: >-
        The interlayer ratio is {interlayer_ratio} (D17 {filter_d17} over an arching size of {arching_size}); at most
        {allowed_interlayer_ratio} is allowed.
      ru: >-
        Междуслойный коэффициент равен {interlayer_ratio} (D17 {filter_d17} при диаметре сводообразующих частиц {arching_size});
        допускается не более {allowed_interlayer_ratio}.
    help:
      en: Screen out the coarse fractions, or add a finer layer next to the soil.
      ru: Отсейте крупные фракции или уложите на грунт дополнительный, более мелкий слой.
    point:
      filter_d17: {en: D17 of the filter, ru: D17 фильтра}
      arching_size: {en: arching size, ru: сводообразующие частицы}

  transition-permeable:
    clause: "3.14"
    title: {en: A transition layer is no less permeable than the soil, ru: "Переходный слой не менее проницаем, чем грунт"}
    when: transition_layer
    require: permeability_ratio >= least_permeability_ratio
    message:
      en: The transition layer's permeability is {filter_permeability}, less than the soil's {soil_permeability}.
      ru: Коэффициент фильтрации переходного слоя {filter_permeability} меньше, чем у грунта ({soil_permeability}).
    help:
      en: Take a coarser material, or screen out its fines.
      ru: Примите более крупный материал или отсейте мелкие фракции.

results:
  allowed_contact_gradient:
    clause: "2.24"
    label: {en: Allowed gradient at the contact, ru: Допустимый градиент в зоне контакта}
    symbol: {en: "J_c,al", ru: "J_к,доп"}
    when: soil_suffusive
    value: 2.30 * soil_velocity_factor * arching_size / (sqrt(soil_shape_factor) * soil_pore_size) / reliability
    digits: 3
    relative_tolerance: 2 %
  interlayer_ratio:
    clause: "3.12"
    label: {en: Interlayer ratio, ru: Междуслойный коэффициент}
    symbol: {en: η, ru: η_м}
    value: filter_d17 / arching_size
    digits: 3
    relative_tolerance: 2 %
  allowed_interlayer_ratio:
    clause: "3.12"
    label: {en: Allowed interlayer ratio, ru: Допустимый междуслойный коэффициент}
    symbol: {en: η_al, ru: "η_м,доп"}
    value: interlayer_limit_of(filter_uniformity, filter_porosity)
    digits: 3
    relative_tolerance: 2 %
