title: {en: Point load test, ru: Испытание сосредоточенной нагрузкой}
use: [specimen]

inputs:
  uncorrected:
    unit: MPa
    plausible: "<= 40"
    forms: {not_tested: [0, "-", N/A, NA, ND, NT, I/S, Not tested], bounded: ["<{bound}", ">{bound}"], marked: ["#{value}", "{value}#"]}
    label: {en: Uncorrected index Is, ru: Индекс прочности Is без поправки}
    symbol: I_s
  index:
    unit: MPa
    plausible: "<= 30"
    forms:
      nil:
        written: [0]
        label: {en: zero, ru: ноль}
      not_tested: ["-", N/A, NA, ND, NT, I/S, Not tested]
      bounded: ["<{bound}", ">{bound}"]
      marked: ["#{value}", "{value}#", "{value} (*)"]
    label: {en: Point load index Is(50), ru: Индекс прочности Is(50)}
    symbol: I_s50
    interpretation:
      en: A zero is no measurement. The rock was too weak for the gauge, or was not tested.
      ru: "Ноль не считается измерением: порода слишком слаба для прибора или не испытана."

functions:
  size_factor: {of: [diameter], value: (diameter / 50 mm)^0.45}
  # Whether some diameter between the two turns Is into Is(50), given the rounding of both.
  fits:
    of: [corrected, smallest, largest]
    value: >-
      corrected + rounding(corrected, 0.1 MPa) >= (uncorrected - rounding(uncorrected, 0.1 MPa)) * size_factor(smallest)
      and corrected - rounding(corrected, 0.1 MPa) <= (uncorrected + rounding(uncorrected, 0.1 MPa)) * size_factor(largest)

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: known(index) or known(uncorrected) or known(bound(index)) or known(bound(uncorrected))
  diameter:
    label: {en: Equivalent diameter that the two indices imply, ru: Эквивалентный диаметр по двум индексам}
    symbol: D_e
    value: 50 mm * (index / uncorrected)^(1 / 0.45)
    when: index > 0 and uncorrected > 0
    unit: mm
    digits: 2

results:
  index: {round: 0.01, optional: true}

rules:
  index-possible:
    clause: RPLT_PLSI
    title: {en: Neither index is negative, ru: Индексы прочности не отрицательны}
    when: known(index) or known(uncorrected)
    require: not (known(index) and index < 0) and not (known(uncorrected) and uncorrected < 0)
    message:
      en: An index is negative.[[ Is = {uncorrected}.]][[ Is(50) = {index}.]]
      ru: Индекс прочности отрицателен.[[ Is = {uncorrected}.]][[ Is(50) = {index}.]]
    help:
      en: Give the index, or leave it blank if the test failed.
      ru: Укажите индекс, а если испытание не удалось, оставьте поле пустым.

  size-correction:
    clause: RPLT_PLSI
    title: {en: Is(50) follows from Is for some specimen, ru: Is(50) получается из Is при возможном размере образца}
    when: known(diameter)
    require: fits(index, 10 mm, 300 mm)
    message:
      en: Is = {uncorrected} gives Is(50) = {index} only for a specimen {diameter} across.
      ru: Из Is = {uncorrected} получается Is(50) = {index} только при диаметре образца {diameter}.
    help:
      en: Recalculate Is(50) = Is·(De / 50 mm)^0.45, and check that both values belong to this specimen.
      ru: Пересчитайте Is(50) = Is·(De / 50 мм)^0,45 и проверьте, относятся ли оба значения к этому образцу.
    point: [index, uncorrected]
    interpretation:
      en: The file has no heading for the equivalent diameter De. Any from 10 to 300 mm is taken as possible.
      ru: Для эквивалентного диаметра De в файле нет поля. Возможным считается любой от 10 до 300 мм.

  size-usual:
    ours: plausibility
    title: {en: The size correction is that of a usual specimen, ru: Поправка на размер отвечает обычному образцу}
    when: known(uncorrected) and uncorrected > 0 and (form(index) == nil or index > 0 and fits(index, 10 mm, 300 mm))
    require: fits(if form(index) == nil then 0 MPa else index, 20 mm, 150 mm)
    message:
      en: Is = {uncorrected} does not give this Is(50) for a specimen of usual size.[[ {index} needs one {diameter} across.]]
      ru: При обычном размере образца из Is = {uncorrected} такой Is(50) не получается.[[ Для {index} нужен диаметр {diameter}.]]
    help:
      en: Give the specimen's size, or correct the index.
      ru: Укажите размеры образца или исправьте индекс.
    point: [index, uncorrected]
    interpretation:
      en: Equivalent diameters from 20 to 150 mm are taken as usual.
      ru: Обычными считаются эквивалентные диаметры от 20 до 150 мм.

not_encoded:
  - clause: RPLT_PLS
    reason:
      en: The file has no headings for the load and the specimen's size, so Is is not recalculated.
      ru: Для нагрузки и размеров образца в файле нет полей, поэтому Is не пересчитывается.

ags:
  groups: [RPLT, ROCK]
  each_row: true
  filled: [RPLT_PLS, RPLT_PLSI, ROCK_PLS, ROCK_PLSI]
  fields:
    uncorrected: [RPLT_PLS, ROCK_PLS]
    index: [RPLT_PLSI, ROCK_PLSI]
