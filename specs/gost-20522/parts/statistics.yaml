# Outliers, the normative value and the design values. The procedure defines the table `values`, with a column `value`.
inputs:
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

lookups:
  criteria:
    label: {en: Criterion ν, ru: Критерий ν}
    clause: table of ν
    interpretation:
      en: The table of ν ends at 50 values. Beyond that the figures are ours, from the Grubbs distribution (two-sided, 0.05) that it follows.
      ru: Таблица ν кончается на 50 значениях. Дальше числа наши, по распределению Граббса (двусторонний уровень 0,05), которому она следует.
    gives:
      size: {unit: number, label: {en: Number of values, ru: Число определений}}
      nu: {unit: number, label: {en: Criterion ν, ru: Критерий ν}}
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
      # Ours, from the Grubbs distribution.
      - [60, 3.23]
      - [80, 3.33]
      - [100, 3.40]
      - [150, 3.53]
      - [200, 3.61]
      - [300, 3.73]
      - [500, 3.87]
      - [1000, 4.04]
      - [2000, 4.21]
      - [5000, 4.41]
      - [10000, 4.56]

  student:
    label: {en: Coefficient t, ru: Коэффициент t}
    clause: table of t
    interpretation:
      en: The table of t ends at 60 degrees of freedom. Beyond that the figures are ours, from Student's distribution.
      ru: Таблица t кончается на 60 степенях свободы. Дальше числа наши, по распределению Стьюдента.
    across: {degrees: [3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 30, 60, 120, 10000]}
    gives:
      t_85: {unit: number, label: {en: t at a confidence of 0.85, ru: "t при α = 0,85"}, symbol: {en: t_0.85, ru: "t_0,85"}}
      t_95: {unit: number, label: {en: t at a confidence of 0.95, ru: "t при α = 0,95"}, symbol: {en: t_0.95, ru: "t_0,95"}}
    interpolate: true
    rows:
      - t_85: [1.25, 1.19, 1.16, 1.13, 1.12, 1.11, 1.10, 1.10, 1.08, 1.07, 1.06, 1.05, 1.05, 1.04, 1.04]
        t_95: [2.35, 2.13, 2.01, 1.94, 1.90, 1.86, 1.83, 1.81, 1.78, 1.75, 1.72, 1.70, 1.67, 1.66, 1.65]

  variation_limit:
    label: {en: Limits of the coefficient of variation, ru: Пределы коэффициента вариации}
    clause: limits of V
    by: [kind]
    gives:
      most: {unit: number, label: {en: Allowed coefficient of variation, ru: Допустимый коэффициент вариации}, symbol: {en: V_max, ru: V_доп}}
    rows:
      - [physical,   0.15]
      - [mechanical, 0.30]

functions:
  # mean · (1 ∓ t·V/√n), multiplied out so that it holds for a mean of any sign.
  design_value:
    of: [t]
    value: if safe_side == lower then normative_value - t * deviation / sqrt(used) else normative_value + t * deviation / sqrt(used)

values:
  lost_degrees:
    label: {en: Taken from n in S for the outlier test, ru: Вычитаемое из n в S при проверке выбросов}
    value: 0 # The outlier test takes S over n.
  degrees:
    label: {en: Degrees of freedom, ru: Число степеней свободы}
    symbol: K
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
          en: The figures for ν end at {max(criteria.size)} values, and there are {count(values)}, so outliers cannot be judged.
          ru: Критерий ν задан до {max(criteria.size)} значений, а их {count(values)}, поэтому проверить выбросы нельзя.
        interpretation:
          en: >-
            The tables of ν and t are interpolated linearly. Of two values equally far from the mean,
            the larger is dropped first.
          ru: >-
            Таблицы ν и t интерполируются линейно. Из двух значений, равно удалённых от среднего,
            первым исключается большее.

rules:
  enough-values:
    clause: number of values
    title: {en: There are at least six values, ru: Частных значений не менее шести}
    require: count(values.value) >= 6
    message:
      en: "Values given: {count(values)}; at least 6 are needed."
      ru: "Частных значений: {count(values)}; нужно не менее 6."
    help:
      en: Test further samples of this element.
      ru: Испытайте дополнительные образцы этого элемента.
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

  design-value-possible:
    ours: consistency
    title: {en: A positive characteristic has no negative design value, ru: Расчётное значение положительной характеристики не отрицательно}
    require: min(normative_value, design_value_95) >= 0 where kind == mechanical or min(values.value) > 0
    message:
      en: The normative value is {normative_value} and the design value {design_value_95}; this characteristic cannot be negative.
      ru: Нормативное значение {normative_value}, расчётное — {design_value_95}; такая характеристика не может быть отрицательной.
    help:
      en: Look for a wrong sign, values in different units, or values from more than one layer.
      ru: Проверьте знаки, единицы измерения и принадлежность значений одному элементу.
    point: [min(values.value), max(values.value)]

  values-scatter:
    ours: plausibility
    title: {en: The values show some scatter, ru: У частных значений есть разброс}
    when: used >= 6
    require: max(values.value where values.kept) > min(values.value where values.kept)
    message:
      en: All {used} values used are {normative_value}, which separate tests rarely give. One value may have been copied down.
      ru: Все учтённые значения ({used}) равны {normative_value}, что редко для отдельных опытов. Возможно, одно значение скопировано.
    point: [last(values.value)]

results:
  used: {value: count(values where values.kept), clause: table of ν, tolerance: 0.1, label: {en: Values used, ru: Учтено значений}, symbol: n}
  rejected: {value: count(values) - used, clause: table of ν, tolerance: 0.1, label: {en: Values rejected, ru: Исключено значений}}
  criterion:
    clause: table of ν
    label: {en: Criterion ν for the values used, ru: Критерий ν для учтённых значений}
    symbol: ν
    value: interpolate(criteria.size, criteria.nu, used)
    round: 0.01
    optional: true
  normative_value:
    clause: mean
    label: {en: Normative value, ru: Нормативное значение}
    symbol: X_n
    value: mean(values.value where values.kept)
    digits: 4
    relative_tolerance: 1 %
  deviation:
    clause: mean
    label: {en: Standard deviation S, ru: Среднеквадратическое отклонение S}
    symbol: S
    value: stdev(values.value where values.kept)
    digits: 3
    relative_tolerance: 2 %
  variation:
    clause: limits of V
    label: {en: Coefficient of variation V, ru: Коэффициент вариации V}
    symbol: V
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
    symbol: {en: X_0.85, ru: "X_0,85"}
    value: design_value(student.t_85)
    not_nearer_to: normative_value
    digits: 4
    relative_tolerance: 1 %
  design_value_95:
    clause: table of t
    label: {en: Design value at a confidence of 0.95, ru: "Расчётное значение при α = 0,95"}
    symbol: {en: X_0.95, ru: "X_0,95"}
    value: design_value(student.t_95)
    not_nearer_to: normative_value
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
