# The aggregate's inputs start with `filter_`. A sheet either offers an aggregate, or gives only filter_shape and
# filter_uniformity and gets the permeability to aim for, with the aggregates of table 3 that give it.
procedure: porous-concrete
title: {en: Filter of porous concrete, ru: Обратный фильтр из пористого бетона}
use: [header, stated-arching, offered-material, permeability, clogging, laminar]

inputs:
  drain_type:
    required: true
    label: {en: Kind of drain, ru: Вид дренажа}
    choices:
      well: {en: well, ru: скважина}
      dam: {en: dam drain, ru: дренаж плотины}
  filter_pore_size:
    unit: mm
    range: "> 0"
    otherwise: largest_pore_size
    label: {en: Adopted pore size, ru: Принятый диаметр пор}
  in_frost_zone: {type: flag, label: {en: The drain lies in the frost zone, ru: Дренаж находится в зоне промерзания}}
  wall_thickness: {unit: cm, range: "> 0", plausible: "[2, 40]", label: {en: Wall thickness, ru: Толщина стенки}, symbol: t}
  cement_grade: {range: "> 0", plausible: "[100, 900]", label: {en: Cement grade, ru: Марка цемента}}
  aggregate_cement_ratio:
    range: "> 0"
    plausible: "[2, 15]"
    label: {en: Parts of aggregate to one of cement by mass, ru: Частей заполнителя на часть цемента по массе}
  water_cement_ratio:
    range: "> 0"
    plausible: "[0.1, 1.5]"
    label: {en: Water to cement ratio, ru: Водоцементное отношение}
    aliases: [W/C, В/Ц]
  aggressive_water: {type: flag, label: {en: The water is aggressive, ru: Вода агрессивна}}
  pozzolan_added: {type: flag, label: {en: The cement has pozzolanic additives, ru: В цемент введены пуццолановые добавки}}

lookups:
  concrete:
    label: {en: Coefficients of the concrete, ru: Коэффициенты бетона}
    clause: "5.6, 5.10"
    by: [filter_shape]
    gives:
      by_pores: {unit: number, label: {en: Coefficient of formula (72), ru: Коэффициент формулы (72)}, symbol: A}
      by_grains: {unit: number, label: {en: Coefficient of formula (75), ru: Коэффициент формулы (75)}, symbol: A′}
      parts: {unit: number, label: {en: Parts of aggregate, ru: Частей заполнителя}} # A of (72), A′ of (75) without its root, and the mix 1 : parts
    rows:
      - [crushed, 615, 50,  6]
      - [rounded, 965, 120, 7]

  aggregates:
    label: {en: Aggregates of porous concrete, ru: Заполнители пористого бетона}
    clause: table 3
    gives:
      fraction: {unit: text, label: {en: "Fraction, mm", ru: "Фракция, мм"}}
      d10: {unit: mm, label: {en: Size D10, ru: Диаметр D10}, symbol: D_10}
      d17: {unit: mm, label: {en: Size D17, ru: Диаметр D17}, symbol: D_17}
      d60: {unit: mm, label: {en: Size D60, ru: Диаметр D60}, symbol: D_60}
      k_from: {unit: cm/s, label: {en: Permeability from, ru: Коэффициент фильтрации от}, symbol: k_min}
      k_to: {unit: cm/s, label: {en: Permeability to, ru: Коэффициент фильтрации до}, symbol: k_max}
    rows:
      - ["0.25–3",  0.50, 0.60, 2.4,  0.05,  0.10]
      - ["0.25–30", 0.48, 0.95, 5.5,  0.012, 0.023]
      - ["0.25–10", 0.58, 0.77, 2.55, 0.017, 0.022]
      - ["0.25–20", 0.62, 1.15, 6.8,  0.019, 0.058]
      - ["0.25–20", 1.00, 2.05, 4.4,  0.045, 0.077]
      - ["0.25–5",  1.10, 1.35, 3.4,  0.100, 0.180]
      - ["1–30",    1.90, 2.20, 6.7,  0.167, 0.46]
      - ["0–30",    1.24, 1.95, 6.2,  0.250, 0.62]
      - ["1–20",    1.34, 1.67, 5.9,  0.35,  0.56]
      - ["1–20",    1.75, 2.25, 7.75, 0.53,  0.78]
      - ["1–20",    2.40, 3.40, 8.5,  1.05,  1.96]
      - ["1–20",    1.40, 1.80, 4.0,  0.80,  1.05]
      - ["0–20",    2.24, 2.80, 4.8,  1.65,  2.05]
      - ["3–7",     2.10, 3.20, 5.4,  2.10,  3.20]
      - ["7–20",    7.7,  8.6,  14.0, 3.06,  5.68]
      - ["2–20",    4.6,  6.0,  11.0, 5.06,  6.25]
      - ["5–25",    5.2,  7.2,  13.0, 12.10, 15.30]
      - ["7–25",    7.5,  8.6,  16.0, 15.30, 20.10]
      - ["5–40",    9.0,  13.0, 31.0, 28.00, 31.00]
      - ["20–40",   none, none, none, 32.00, 40.00]
    interpretation:
      en: Two rows whose sizes are out of order in the scan are left out (0.28 to 0.80 and 4.97 to 6.22 cm/s).
      ru: Две строки, в которых диаметры в скане идут не по порядку, опущены (0,28–0,80 и 4,97–6,22 см/с).

  least_walls:
    label: {en: Wall by the kind of drain, ru: Толщина стенки по виду дренажа}
    clause: "5.8"
    by: [drain_type]
    gives:
      thickness: {unit: cm, label: {en: Least wall thickness, ru: Наименьшая толщина стенки}, symbol: t_min}
    rows:
      - [well, 5]
      - [dam,  10]

values:
  largest_pore_size: # (11)
    label: {en: Largest allowed pore size, ru: Наибольший допустимый диаметр пор}
    symbol: {en: "D_0,al", ru: "D_0,доп"}
    clause: "5.6"
    unit: mm
    value: 1.8 * arching_size
  reduced_porosity:
    label: {en: Reduced porosity m0, ru: Приведённая пористость m0}
    symbol: m_0
    clause: "5.6"
    value: (9.5 + sqrt(filter_pore_size / 1 mm)) / 25 # (73)
    interpretation:
      en: The index of the root in (73) is illegible. A square root is taken; a cube root would differ by about 1 %.
      ru: Показатель корня в формуле (73) неразборчив. Принят квадратный корень; кубический дал бы отличие около 1 %.
  aggregate_permeability: # (75)
    label: {en: Permeability by formula (75), ru: Коэффициент фильтрации по формуле (75)}
    symbol: k_75
    clause: "5.6"
    unit: cm/s
    value: >-
      concrete.by_grains * 1 cm/s * filter_uniformity^(1/3) * filter_porosity^3 / (1 - filter_porosity)^2 * (filter_d17 / 1 cm)^2
  needed_arching_size: # The arching size at which the concrete's permeability is twice the required one, or the adopted pores fit.
    label: {en: Arching size that the concrete needs, ru: "Диаметр сводообразующих частиц, нужный для бетона"}
    unit: mm
    value: >-
      if known(stated(filter_pore_size)) or not (offered or filter_measured) then filter_pore_size / 1.8
      else arching_size * sqrt(filter_permeability / (2 * required_permeability))
  concrete_reynolds:
    label: {en: Reynolds number in the concrete, ru: Число Рейнольдса в бетоне}
    symbol: {en: Re_c, ru: Re_б}
    value: filter_permeability * gradient * filter_pore_size / water_viscosity

tables:
  suggested_aggregates:
    label: {en: Aggregates of table 3 that suit, ru: Подходящие заполнители по таблице 3}
    from: aggregates
    where: k_from <= required_permeability <= k_to
    columns:
      size_range: {value: fraction, label: {en: "Fraction, mm", ru: "Фракция, мм"}}
      size_10: {value: d10, unit: mm, label: {en: Size D10, ru: Диаметр D10}}
      size_17: {value: d17, unit: mm, label: {en: Size D17, ru: Диаметр D17}}
      size_60: {value: d60, unit: mm, label: {en: Size D60, ru: Диаметр D60}}
      permeability_from: {value: k_from, unit: cm/s, label: {en: Permeability from, ru: Коэффициент фильтрации от}}
      permeability_to: {value: k_to, unit: cm/s, label: {en: Permeability to, ru: Коэффициент фильтрации до}}
    show: [size_range, size_10, size_17, size_60, permeability_from, permeability_to]

rules:
  cement-only-coats:
    clause: "5.2"
    title: {en: The cement coats the grains and leaves the pores open, ru: "Цемент обволакивает зёрна, не заполняя пор"}
    manual: true

  below-frost:
    clause: "5.3"
    title: {en: The drain lies outside the frost zone, ru: Дренаж расположен вне зоны промерзания}
    require: not in_frost_zone
    message:
      en: The drain lies in the frost zone, where ice in the pores breaks porous concrete.
      ru: Дренаж находится в зоне промерзания, где лёд в порах разрушает пористый бетон.
    help:
      en: Lay the drain below the frost zone, or use another kind of filter.
      ru: Заглубите дренаж ниже зоны промерзания или примените фильтр другого типа.

  packing-suits-drain:
    clause: "5.6"
    title: {en: Only a dam drain takes B above 3, ru: Коэффициент B больше 3 принят только для дренажа плотины}
    when: fines_move
    require: packing_factor == 3 or drain_type == dam
    message:
      en: The arching size is taken with B = {packing_factor}; for a well B is 3.
      ru: Диаметр сводообразующих частиц определён при B = {packing_factor}; для скважины B = 3.

  pores-retain-soil:
    clause: "5.6"
    title:
      en: An adopted pore size is at most 1.8 times the arching size
      ru: "Принятый диаметр пор не более 1,8 диаметра сводообразующих частиц"
    when: known(stated(filter_pore_size))
    require: filter_pore_size <= largest_pore_size
    message:
      en: The sheet adopts pores of {filter_pore_size}; an arching size of {arching_size} allows {largest_pore_size}.
      ru: Принят диаметр пор {filter_pore_size}; при сводообразующих частицах {arching_size} допускается {largest_pore_size}.
    point: [filter_pore_size]

  aggregate-suits:
    clause: "5.6"
    title:
      en: The concrete's permeability is within a factor of 2 of the required one
      ru: Коэффициент фильтрации бетона отличается от расчётного не более чем вдвое
    when: offered or filter_measured
    require: required_permeability / 2 <= filter_permeability <= 2 * required_permeability
    message:
      en: >-
        The concrete's permeability is {filter_permeability}; it must be {required_permeability / 2} to {2 * required_permeability},
        within a factor of 2 of the required {required_permeability}.
      ru: >-
        Коэффициент фильтрации бетона {filter_permeability}; при расчётном {required_permeability} он должен быть от
        {required_permeability / 2} до {2 * required_permeability}.
    help:
      en: Choose another aggregate by table 3.
      ru: Подберите другой заполнитель по таблице 3.
    point: [filter_permeability]

  aggregate-uniform-enough:
    clause: "5.6"
    title:
      en: The uniformity coefficient of an untested aggregate is at most 12
      ru: Коэффициент разнозернистости заполнителя, не испытанного в лаборатории, не более 12
    when: not filter_measured or filter_uniformity <= 12
    require: filter_uniformity <= 12 # (74)
    message:
      en: The aggregate's uniformity coefficient is {filter_uniformity}; without laboratory tests the limit is 12.
      ru: Коэффициент разнозернистости заполнителя {filter_uniformity}; без лабораторных исследований допускается не более 12.
    help:
      en: If the concrete was tested, state its permeability.
      ru: Если бетон испытан, укажите его коэффициент фильтрации.

  wide-aggregate-tested:
    clause: "5.6"
    title:
      en: The stated permeability comes from laboratory tests of concrete with this aggregate, whose uniformity is over 12
      ru: Указанный коэффициент фильтрации получен в лаборатории на бетоне с этим заполнителем, разнозернистость которого выше 12
    when: filter_measured and filter_uniformity > 12
    manual: true
    interpretation:
      en: The clause admits such an aggregate after laboratory tests. A stated permeability is taken as their result.
      ru: Пункт допускает такой заполнитель после лабораторных исследований. Их результатом считается указанный коэффициент фильтрации.

  concrete-flow-laminar:
    clause: "5.6"
    severity: warning
    title: {en: Formula (75) is used at a Reynolds number of at most 60, ru: Формула (75) применена при числе Рейнольдса не более 60}
    when: offered and not filter_measured
    require: concrete_reynolds <= 60
    message:
      en: The Reynolds number in the concrete is {concrete_reynolds}; above 60 formula (75) is only a rough guide.
      ru: Число Рейнольдса в бетоне {concrete_reynolds}; при значениях выше 60 формула (75) лишь ориентировочна.
    point: [gradient]

  table-has-aggregate:
    clause: "5.6"
    severity: note
    title: {en: Table 3 has an aggregate for the required permeability, ru: В таблице 3 есть заполнитель с расчётным коэффициентом фильтрации}
    when: not offered
    require: count(suggested_aggregates) > 0
    message:
      en: No row of table 3 holds {required_permeability}. Offer an aggregate to have it checked by formula (75).
      ru: Ни одна строка таблицы 3 не охватывает {required_permeability}. Задайте заполнитель для проверки по формуле (75).
    point: [filter_pore_size]

  wall-holds-grains:
    clause: "5.8"
    title: {en: The wall is at least 5·D90 + 2 cm thick, ru: Толщина стенки не менее 5·D90 + 2 см}
    when: offered
    # Without a thickness the rule is unknown for want of that alone: a sheet of stated sizes need not give D90.
    require: wall_thickness >= (if known(wall_thickness) then 5 * filter_d90 + 2 cm else wall_thickness) # (76)
    message:
      en: The wall is {wall_thickness} thick; with a D90 of {filter_d90} it must be at least {5 * filter_d90 + 2 cm:cm}.
      ru: Толщина стенки {wall_thickness}; при D90 = {filter_d90} нужно не менее {5 * filter_d90 + 2 cm:cm}.
    point: [wall_thickness]

  wall-buildable:
    clause: "5.8"
    title: {en: "The wall is at least 5 cm thick in a well, 10 cm in a dam", ru: Толщина стенки не менее 5 см в скважине и 10 см в плотине}
    require: wall_thickness >= least_walls
    message:
      en: The wall is {wall_thickness} thick; for a {drain_type} it must be at least {least_walls}.
      ru: Толщина стенки {wall_thickness}; нужно не менее {least_walls} ({drain_type}).
    point: [wall_thickness]

  wall-strong-enough:
    clause: "5.8"
    title: {en: A deeply buried pipe is checked for strength, ru: При большом заглублении труба проверена на прочность}
    manual: true

  joints-sound:
    clause: "5.9"
    title: {en: "The joints are of dense concrete, without skew or gaps", ru: "Стыки выполнены из плотного бетона, без перекосов и зазоров"}
    manual: true

  cement-strong:
    clause: "5.9"
    title: {en: The cement is of grade 400 or higher, ru: Марка цемента не ниже 400}
    require: cement_grade >= 400
    message:
      en: The cement is of grade {cement_grade}; at least 400 is needed.
      ru: Марка цемента {cement_grade}; нужна не ниже 400.

  mix-proportion:
    clause: "5.10"
    title: {en: "The mix is 1:6 with crushed stone, 1:7 with gravel", ru: "Состав бетона 1:6 на щебне и 1:7 на гравии"}
    require: aggregate_cement_ratio == concrete.parts
    message:
      en: The mix is 1:{aggregate_cement_ratio}; with {filter_shape} aggregate it must be 1:{concrete.parts}.
      ru: Состав бетона 1:{aggregate_cement_ratio}; нужен 1:{concrete.parts} (форма частиц {filter_shape}).
    point: [aggregate_cement_ratio]
    interpretation:
      en: The standard gives no tolerance, so the sheet states the nominal mix.
      ru: Допуск в рекомендациях не задан, поэтому в листе указывается номинальный состав.

  water-cement:
    clause: "5.10"
    title: {en: The water to cement ratio is 0.32 to 0.42, ru: "Водоцементное отношение от 0,32 до 0,42"}
    require: 0.32 <= water_cement_ratio <= 0.42
    message:
      en: The water to cement ratio is {water_cement_ratio}; it must be 0.32 to 0.42.
      ru: Водоцементное отношение {water_cement_ratio}; должно быть от 0,32 до 0,42.

  trial-batch:
    clause: "5.10"
    title:
      en: The water is set by a trial batch, and corrected when the aggregate's moisture changes by over 0.5 %
      ru: Количество воды подобрано опытным замесом и уточняется при изменении влажности заполнителя более чем на 0,5 %
    manual: true

  cement-suits-water:
    clause: "5.11"
    severity: warning
    title: {en: In aggressive water the cement has pozzolanic additives, ru: В агрессивной воде применены пуццолановые добавки}
    when: aggressive_water
    require: pozzolan_added
    message:
      en: The water is aggressive, but the cement has no pozzolanic additives.
      ru: Вода агрессивна, но пуццолановых добавок в цементе нет.

results:
  required_permeability:
    clause: "5.6"
    label: {en: Required permeability, ru: Расчётный коэффициент фильтрации бетона}
    symbol: {en: k_d, ru: k_расч}
    value: concrete.by_pores * 1 cm/s * reduced_porosity * (filter_pore_size / 1 cm)^2 # (72)
    unit: cm/s
    digits: 3
    relative_tolerance: 2 %

amend:
  inputs:
    filter_permeability:
      default: if offered then aggregate_permeability else required_permeability
      label: {en: permeability of the concrete, ru: коэффициент фильтрации пористого бетона}
  values:
    filter_usual_permeability: {value: aggregate_permeability}
    filter_permeability_shortfall: {value: 15} # Table 3 has concretes 11 times slower than (75) gives.
    filter_permeability_decides:
      value: >-
        required_permeability / 2 <= filter_permeability <= 2 * required_permeability
        and not required_permeability / 2 <= aggregate_permeability <= 2 * required_permeability
    filter_porosity_decides:
      value: >-
        not filter_measured and filter_permeability <= 2 * required_permeability
        < filter_permeability * (filter_usual_porosity / filter_porosity)^3 * ((1 - filter_porosity) / (1 - filter_usual_porosity))^2
    curve_packing: {value: 3} # A larger B counts only in (53).
  rules:
    permeable-enough: {clause: "5.6"}
    no-clogging: {clause: "5.6"}
  results:
    filter_pore_size: {clause: "5.6", value: null, unit: null, label: null, symbol: D_0}
    filter_permeability: {clause: "5.6"}
    # A non-suffusive soil needs neither the gradient nor the class.
    mobile_size: {optional: true}
    reliability: {optional: true}

# These describe loose grains, which the cement binds.
remove:
  - results.filter_rough_permeability
  - results.filter_max_pore_size
  - results.filter_removable_size
  - results.filter_removable_percent
  - results.filter_suffusive_by_pores
  - results.filter_suffusion_limit
  - results.filter_suffusive

charts:
  grading:
    title: {en: Grading of the soil and the aggregate, ru: Гранулометрический состав грунта и заполнителя}
    x: {label: {en: Particle size, ru: Диаметр частиц}, unit: mm, log: true}
    y: {label: {en: Percent passing, ru: Содержание частиц мельче}, unit: "%"}
    plots:
      - {x: soil_curve.size, y: soil_curve.finer, label: {en: Soil, ru: Грунт}}
      - {x: filter_curve.size, y: filter_curve.finer, label: {en: Aggregate, ru: Заполнитель}}

not_encoded:
  - clause: "5.1, 5.4, 5.7"
    reason:
      en: The layout of the drain, its seepage analysis and the sizes of its pipes are the designer's choice.
      ru: Конструкция дренажа, его фильтрационный расчёт и размеры труб назначаются проектом.
  - clause: "5.12"
    reason:
      en: The making of pipes is governed by another document, VSN 13-77.
      ru: Изготовление труб регламентирует другой документ — ВСН 13-77.
