procedure: characteristic-value
title: {en: Normative and design values of a characteristic, ru: Нормативное и расчётные значения характеристики}
use: [common/header, statistics]

amend:
  rules:
    header-filled: # A set of values has no one pit or instrument.
      clause: header
      recorded: [organization, site, structure_name, layer, characteristic, date, operator, checker]

inputs:
  layer: {type: text, label: {en: Layer, ru: Инженерно-геологический элемент}, aliases: [element, Stratum, ИГЭ, Слой]}
  characteristic: {type: text, label: {en: Characteristic and its unit, ru: Характеристика и единица измерения}, aliases: [Характеристика]}
  values:
    label: {en: Values, ru: Частные значения}
    aliases: [Определения]
    required: true
    columns:
      value: {required: true, measured: true, label: {en: Value, ru: Значение}, aliases: [Частное значение], symbol: X_i}
      sample: {type: text, label: {en: Sample, ru: Номер пробы}, aliases: [Проба, Образец]}

values:
  all_values: {value: count(values), label: {en: Number of values before outliers are dropped, ru: Число значений до исключения выбросов}}
  span: {value: max(values.value) - min(values.value), label: {en: Range of the values, ru: Размах значений}}
  finest_difference: {value: min(ladder.rung), label: {en: Least difference between two values, ru: Наименьшая разность двух значений}}

tables:
  values:
    columns:
      # What a laboratory works out on the way to S. Sheets subtract in either order, or drop the sign.
      above_mean:
        label: {en: Value less the mean, ru: Превышение над средним}
        value: value - normative_value
        when: rejected == 0
        interpretation:
          en: Deviations are from the unrounded mean. With an outlier, a sheet may use the mean before or after it is dropped, so none is given.
          ru: Отклонения считаются от неокруглённого среднего. При выбросе среднее берут и до, и после исключения, поэтому они не вычисляются.
      below_mean: {value: -above_mean, label: {en: Mean less the value, ru: Недостаток до среднего}}
      from_mean: {value: abs(above_mean), label: {en: Absolute deviation, ru: Абсолютное отклонение}}
      square:
        label: {en: Squared deviation, ru: Квадрат отклонения}
        value: above_mean^2
        # A rounded mean turns a deviation of 1.5 last digits into 2, and its square from 2.25 into 4. S is checked closely.
        relative_tolerance: 80 %
    show: [sample, value, kept]
  repeats:
    label: {en: Runs of equal values, ru: Серии одинаковых значений}
    from: values
    runs_of: [value]
    columns:
      length: {value: count(values.value), label: {en: Length of the run, ru: Длина серии}}
  ladder:
    label: {en: Values in rising order, ru: Значения по возрастанию}
    from: values
    sort_by: value
    columns:
      rung: {value: change(value) where change(value) > 0, label: {en: Step from the value before, ru: Разность с предыдущим значением}}

rules:
  value-not-repeated:
    ours: plausibility
    title: {en: No value is repeated down the column, ru: Одно значение не повторяется много раз подряд}
    each: repeats
    # Coarsely rounded values repeat by chance, and so do those of a long sorted list.
    when: span > 0 and span >= 12 * finest_difference
    require: length < max(4, all_values / 4)
    message:
      en: The value {value} stands in {length} rows running, though the others differ finely. It may have been copied down.
      ru: "Значение {value} повторяется подряд (строк: {length}), хотя остальные различаются. Возможно, оно скопировано."
    point: [value]
