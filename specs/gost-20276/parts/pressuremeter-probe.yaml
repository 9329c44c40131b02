# What the pressuremeters and the dilatometer have in common (sections 6 to 9): soils, gauges and the correction factor.
# The procedure gives the rules their clauses, and defines `greatest_error` and `least_range` of the displacement gauge.
use: [soil, modulus-range, site]

inputs:
  probe_height: {unit: cm, range: "> 0", plausible: "[5, 500]", label: {en: Height of the probe, ru: Высота рабочего наконечника}}
  displacement_error:
    unit: mm
    range: "> 0"
    label: {en: Displacement error, ru: Погрешность измерения перемещений}
    aliases: [Gauge accuracy]
  displacement_range: {unit: mm, range: "> 0", label: {en: Range of the displacement gauge, ru: Предел измерения перемещений}}
  zero_reading: {unit: mm, label: {en: Zero reading, ru: Начальный отсчёт}, aliases: [Нулевой отсчёт]}
  correction_factor:
    range: "> 0"
    plausible: "[0.3, 10]"
    required: true
    label: {en: Correction factor, ru: Корректирующий коэффициент}
    aliases: [K, Kr, Поправочный коэффициент]
  plate_comparisons:
    type: integer
    range: ">= 0"
    label: {en: Comparisons with a plate, ru: Число сопоставительных испытаний штампом}
  comparison_plate_area:
    unit: cm2
    range: "> 0"
    label: {en: Area of the plate compared with, ru: Площадь штампа в сопоставительных испытаниях}

functions:
  travel: {of: [dial, zero], value: abs(dial - zero)} # A dial may count up or down.
  unloaded: {of: [dial, pressure], value: first(dial) where known(first(dial)) and first(pressure) == 0}

values:
  least_layer: {value: 1.5 * probe_height, label: {en: Least thickness of the uniform layer, ru: Наименьшая толщина однородного слоя}}

rules:
  soil-suits-method:
    title:
      en: "The soil is sandy, clayey, organo-mineral or organic"
      ru: "Грунт песчаный, глинистый, органоминеральный или органический"
    require: soil in [sand, clayey, peaty]
    message:
      en: The method is for sands and for clayey, organo-mineral and organic soils, not for {soil}.
      ru: Метод предназначен для песков, глинистых, органоминеральных и органических грунтов, а испытан {soil}.
    help:
      en: Check the soil's name. If it is right, test this soil by another method.
      ru: Проверьте наименование грунта. Если оно верно, испытайте грунт другим методом.

  displacement-gauge:
    title: {en: The displacement gauge is accurate enough, ru: Перемещения измерены с достаточной точностью}
    require: displacement_error <= greatest_error
    message:
      en: Displacements are measured to {displacement_error}; the error may be {greatest_error} at most.
      ru: Погрешность измерения перемещений {displacement_error}; допускается не более {greatest_error}.

  gauge-range:
    title: {en: The displacement gauge has enough range, ru: Предел измерения перемещений достаточен}
    require: displacement_range >= least_range
    message:
      en: The displacement gauge reads up to {displacement_range}; at least {least_range:mm} is needed.
      ru: Предел измерения перемещений {displacement_range}; нужно не менее {least_range:mm}.

  factor-compared:
    title:
      en: The correction factor rests on two or more plate tests
      ru: Коэффициент получен не менее чем по двум испытаниям штампом
    require: plate_comparisons >= 2
    message:
      en: The number of plate tests behind the correction factor is {plate_comparisons}; at least 2 are needed.
      ru: Число сопоставительных испытаний штампом для корректирующего коэффициента — {plate_comparisons}; нужно не менее 2.
    help:
      en: Submit the comparative plate tests from which the factor was found.
      ru: Представьте сопоставительные испытания штампом, по которым найден коэффициент.

  comparison-plate:
    title: {en: The plate compared with is of 5000 cm2, ru: Сопоставительные испытания выполнены штампом 5000 см²}
    require: within(comparison_plate_area, 5000 cm2, 50 cm2)
    message:
      en: The correction factor comes from a plate of {comparison_plate_area}; it must be 5000 cm2.
      ru: Корректирующий коэффициент получен со штампом площадью {comparison_plate_area}; нужен штамп 5000 см².
    interpretation:
      en: An area within 1 % of the nominal one counts as it.
      ru: Площадь, отличающаяся от номинальной не более чем на 1 %, считается номинальной.

  within-gauge-range:
    ours: consistency
    title: {en: No displacement is beyond the gauge's range, ru: Перемещения не выходят за предел измерения}
    each: readings
    require: displacement <= 1.05 * displacement_range
    message:
      en: At {pressure} the displacement is {displacement}, but the gauge reads only up to {displacement_range}. Look for a slip or other units.
      ru: При {pressure} перемещение равно {displacement}, а предел измерения — {displacement_range}. Возможна описка или другие единицы.
    point: [displacement]
