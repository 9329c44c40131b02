procedure: characteristic-value
title: {en: Normative and design values of a characteristic, ru: Нормативное и расчётные значения характеристики}
use: [common/header]

amend:
  rules:
    header-filled: # A set of values has no one pit or instrument.
      clause: header
      recorded: [organization, site, structure_name, layer, characteristic, date, operator, checker]

inputs:
  layer: {type: text, label: {en: Layer, ru: Инженерно-геологический элемент}, aliases: [Stratum, ИГЭ, Слой]}
  characteristic: {type: text, label: {en: Characteristic and its unit, ru: Характеристика и единица измерения}, aliases: [Характеристика]}
  kind:
    required: true
    label: {en: Kind of characteristic, ru: Вид характеристики}
    choices:
      physical: {en: physical, ru: физическая}
      mechanical: {en: mechanical, ru: механическая}
  safe_side:
    required: true
    label: {en: Safe side, ru: Сторона запаса}
    aliases: [Запас]
    choices:
      lower: {en: lower, ru: в меньшую сторону, aliases: [меньше, нижняя]}
      upper: {en: upper, ru: в большую сторону, aliases: [больше, верхняя]}
  values:
    label: {en: Values, ru: Частные значения}
    aliases: [Определения]
    required: true
    columns:
      value: {required: true, measured: true, label: {en: Value, ru: Значение}, aliases: [Частное значение]}
      sample: {type: text, label: {en: Sample, ru: Номер пробы}, aliases: [Проба, Образец]}

lookups:
  criteria:
    clause: table of ν
    gives: {size: number, nu: number}
    rows:
      - [3,  1.41]
      - [4,  1.71]
      - [5,  1.92]
      - [6,  2.07]
      - [7,  2.18]
      - [8,  2.27]
      - [9,  2.35]
      - [10, 2.41]
      - [12, 2.52]
      - [15, 2.64]
      - [20, 2.78]
      - [25, 2.88]
      - [30, 2.96]
      - [40, 3.07]
      - [50, 3.16]

  student:
    clause: table of t
    across: {degrees: [3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 30, 60]}
    gives: {t_85: number, t_95: number}
    interpolate: true
    rows:
      - t_85: [1.25, 1.19, 1.16, 1.13, 1.12, 1.11, 1.10, 1.10, 1.08, 1.07, 1.06, 1.05, 1.05]
        t_95: [2.35, 2.13, 2.01, 1.94, 1.90, 1.86, 1.83, 1.81, 1.78, 1.75, 1.72, 1.70, 1.67]

  variation_limit:
    clause: limits of V
    by: [kind]
    gives: {most: number}
    rows:
      - [physical,   0.15]
      - [mechanical, 0.30]

functions:
  # mean · (1 ∓ t·V/√n), multiplied out so that it holds for a mean of any sign.
  design_value:
    of: [t]
    value: if safe_side == lower then normative_value - t * deviation / sqrt(used) else normative_value + t * deviation / sqrt(used)

values:
  lost_degrees: 0 # The outlier test takes S over n.
  degrees:
    label: {en: Degrees of freedom, ru: Число степеней свободы}
    value: used - 1
    provided: used >= 4
    cause:
      en: The table of t starts at four values, and there are {used}.
      ru: Таблица t начинается с четырёх значений, а их {used}.

tables:
  values:
    columns:
      kept:
        clause: table of ν
        label: {en: Kept, ru: Учтено}
        value: inliers(value, criteria.size, criteria.nu, lost_degrees)
        provided: count(values) <= max(criteria.size)
        cause:
          en: The table of ν ends at {max(criteria.size)} values, and there are {count(values)}, so outliers cannot be judged.
          ru: Таблица ν доходит до {max(criteria.size)} значений, а их {count(values)}, поэтому проверить выбросы нельзя.
        interpretation:
          en: >-
            The tables of ν and t are interpolated linearly and never extended. Of two values equally far from the mean,
            the larger is dropped first.
          ru: >-
            Таблицы ν и t интерполируются линейно и не экстраполируются. Из двух значений, равно удалённых от среднего,
            первым исключается большее.
    show: [sample, value, kept]

rules:
  enough-values:
    clause: number of values
    title: {en: There are at least six values, ru: Частных значений не менее шести}
    require: count(values.value) >= 6
    message:
      en: "Values given: {count(values)}; at least 6 are needed."
      ru: "Частных значений: {count(values)}; нужно не менее 6."
    point: [last(values.value)]

  enough-values-kept:
    clause: number of values
    severity: warning
    title: {en: Six values remain once outliers are dropped, ru: После исключения выбросов остаётся не менее шести значений}
    when: count(values.value) >= 6
    require: used >= 6
    message:
      en: "Values used: {used} of {count(values)}; at least 6 should remain once outliers are dropped."
      ru: "Учтено значений: {used} из {count(values)}; после исключения выбросов должно остаться не менее 6."
    point: [last(values.value)]
    interpretation:
      en: Whether the six are counted before or after outliers are dropped is not known, so too few after is a warning.
      ru: Неизвестно, считают ли шесть значений до или после исключения выбросов, поэтому нехватка после него — предупреждение.

  variation-small:
    clause: limits of V
    severity: warning
    title:
      en: V is at most 0.15 for a physical characteristic and 0.30 for a mechanical one
      ru: "V не более 0,15 для физической характеристики и 0,30 для механической"
    require: variation <= variation_limit
    message:
      en: The coefficient of variation is {variation}; for a {kind} characteristic the limit is {variation_limit}.
      ru: Коэффициент вариации {variation}; допускается не более {variation_limit} ({kind} характеристика).
    help:
      en: The values may come from more than one layer.
      ru: Возможно, значения относятся к разным элементам.
    point: [min(values.value where values.kept), max(values.value where values.kept)]

results:
  used: {value: count(values where values.kept), clause: table of ν, tolerance: 0.1, label: {en: Values used, ru: Учтено значений}}
  rejected: {value: count(values) - used, clause: table of ν, tolerance: 0.1, label: {en: Values rejected, ru: Исключено значений}}
  criterion:
    clause: table of ν
    label: {en: Criterion ν for the values used, ru: Критерий ν для учтённых значений}
    value: interpolate(criteria.size, criteria.nu, used)
    round: 0.01
    optional: true
  normative_value:
    clause: mean
    label: {en: Normative value, ru: Нормативное значение}
    value: mean(values.value where values.kept)
    digits: 4
    relative_tolerance: 1 %
  deviation:
    clause: mean
    label: {en: Standard deviation S, ru: Среднеквадратическое отклонение S}
    value: stdev(values.value where values.kept)
    digits: 3
    relative_tolerance: 2 %
  variation:
    clause: limits of V
    label: {en: Coefficient of variation V, ru: Коэффициент вариации V}
    value: deviation / abs(normative_value)
    provided: normative_value != 0
    cause:
      en: The mean is zero, so there is no coefficient of variation.
      ru: Среднее равно нулю, поэтому коэффициент вариации не определён.
    round: 0.001
    tolerance: 0.005 # Reports give V to two places.
    interpretation:
      en: Where the mean is negative, as a liquidity index may be, V is taken over its size.
      ru: При отрицательном среднем (например, у показателя текучести) V вычисляется по его модулю.
  design_value_85:
    clause: table of t
    label: {en: Design value at a confidence of 0.85, ru: "Расчётное значение при α = 0,85"}
    value: design_value(student.t_85)
    digits: 4
    relative_tolerance: 1 %
  design_value_95:
    clause: table of t
    label: {en: Design value at a confidence of 0.95, ru: "Расчётное значение при α = 0,95"}
    value: design_value(student.t_95)
    digits: 4
    relative_tolerance: 1 %

charts:
  scatter:
    title: {en: The values and their mean, ru: Частные значения и их среднее}
    x: {label: {en: Number, ru: Номер определения}}
    y: {label: {en: Value, ru: Значение}}
    plots:
      - {draw: points, x: values.row, y: values.value where values.kept, label: {en: Used, ru: Учтённые}}
      - {draw: points, x: values.row, y: values.value where not values.kept, label: {en: Rejected, ru: Исключённые}}
      - {draw: straight, x: values.row, intercept: normative_value, slope: 0, label: {en: Normative, ru: Нормативное}}
      - {draw: straight, x: values.row, intercept: design_value_95, slope: 0, label: {en: "Design, 0.95", ru: "Расчётное, 0,95"}}
