procedure: cbr
title: {en: California bearing ratio, ru: Калифорнийское число несущей способности (CBR)}
use: [specimen, stages]

inputs:
  prepared_moisture:
    unit: "%"
    label: {en: Initial moisture of the sample, ru: Начальная влажность пробы}
    symbol: w_0
    forms: {other: "*"}

amend:
  inputs:
    states:
      label: {en: Specimens, ru: Образцы}
      columns:
        top:
          unit: "%"
          label: {en: CBR at the top, ru: CBR верхнего торца}
          symbol: {en: CBR_top, ru: CBR_в}
          forms: {under: "<{bound}", over: ">{bound}", other: "*"}
        base:
          unit: "%"
          label: {en: CBR at the base, ru: CBR нижнего торца}
          symbol: {en: CBR_base, ru: CBR_н}
          forms: {under: "<{bound}", over: ">{bound}", other: "*"}
        top_moisture:
          unit: "%"
          label: {en: Moisture at the top after the test, ru: Влажность верха после испытания}
          symbol: {en: w_top, ru: w_в}
          forms: &no_number
            untested: ["-", "--", "*N/A*", NA, NR, ND, NP, NT, "no *", "not *", "*unsuitable*", "*failed*", "see *"]
            under: "<{bound}"
            over: ">{bound}"
            marked: ["#{value}", "{value}#", "{value} (*)"]
        base_moisture:
          unit: "%"
          forms: *no_number
          label: {en: Moisture at the base after the test, ru: Влажность низа после испытания}
          symbol: {en: w_base, ru: w_н}

tables:
  states:
    columns:
      lower_ratio:
        label: {en: Lower CBR of the two ends, ru: Меньшее CBR из двух торцов}
        symbol: CBR_min
        value: min(top otherwise base, base otherwise top) where known(top) or known(base)
      higher_ratio:
        label: {en: Higher CBR of the two ends, ru: Большее CBR из двух торцов}
        symbol: CBR_max
        value: max(top otherwise base, base otherwise top)
      implied_moisture:
        label: {en: Moisture from the two densities, ru: Влажность по двум плотностям}
        symbol: w_ρ
        value: bulk_density / dry_density - 1
        when: dry_density > 0
        unit: "%"
        round: 0.1
      one_end:
        label: {en: Moisture found at one end, ru: Влажность одного торца}
        symbol: w_1
        value: top_moisture otherwise base_moisture otherwise prepared_moisture
      other_end: {value: base_moisture otherwise one_end, label: {en: Moisture found at the other end, ru: Влажность другого торца}, symbol: w_2}
      driest:
        value: "min(one_end, other_end, prepared_moisture otherwise one_end)"
        unit: "%"
        label: {en: Lowest moisture found, ru: Наименьшая измеренная влажность}
        symbol: w_min
      wettest:
        value: "max(one_end, other_end, prepared_moisture otherwise one_end)"
        unit: "%"
        label: {en: Highest moisture found, ru: Наибольшая измеренная влажность}
        symbol: w_max
      moisture_slack:
        label: {en: Allowance on the moisture, ru: Допуск по влажности}
        symbol: Δw
        value: moisture_rounding(wettest) + (1 + wettest) * (1 % + 0.01 Mg/m3 / dry_density) where dry_density > 0
      too_wet:
        label: {en: The densities imply far more water than was found, ru: Влажность по плотностям намного выше измеренной}
        value: implied_moisture > wettest + moisture_slack + 3 % * (1 + wettest)

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: >-
      filled(states.top) or filled(states.base) or filled(bound(states.top)) or filled(bound(states.base))
      or filled(states.bulk_density) or filled(states.dry_density)

results:
  bearing_ratio:
    label: {en: Lowest CBR, ru: Наименьшее значение CBR}
    symbol: CBR
    clause: CBRT_TOP, CBRT_BASE
    value: min(states.lower_ratio)
    when: any(known(states.lower_ratio))
    unit: "%"
    digits: 2
    optional: true

rules:
  densities-fit-final-moisture:
    clause: CBRT_DDEN
    title: {en: The densities imply no more water than was found, ru: Влажность по плотностям не выше измеренной}
    each: states
    when: known(too_wet) and not known(moisture)
    require: not too_wet
    message:
      en: A bulk density of {bulk_density} and a dry density of {dry_density} mean {implied_moisture} moisture, but at most {wettest} was found.
      ru: Плотности {bulk_density} и плотности сухого грунта {dry_density} отвечает влажность {implied_moisture}, а измерено не более {wettest}.
    help:
      en: Check the densities and moistures against the test sheet, and give the initial moisture.
      ru: Сверьте плотности и влажности с журналом испытания и укажите начальную влажность.
    point: [dry_density, bulk_density, wettest]
    interpretation:
      en: Without the specimen's initial moisture, the other moistures stand in. Beyond rounding, 4 % of the dry density is allowed.
      ru: Без начальной влажности образца берутся остальные влажности. Сверх округления допускается 4 % плотности сухого грунта.

  densities-near-final-moisture:
    clause: CBRT_DDEN
    severity: warning
    title: {en: The densities are close to the moistures found, ru: Плотности близко отвечают измеренным влажностям}
    each: states
    when: known(too_wet) and not known(moisture) and not too_wet
    require: driest - moisture_slack <= implied_moisture <= wettest + moisture_slack
    message:
      en: A bulk density of {bulk_density} and a dry density of {dry_density} mean {implied_moisture} moisture, but {one_end} was found.
      ru: Плотности {bulk_density} и плотности сухого грунта {dry_density} отвечает влажность {implied_moisture}, а измерено {one_end}.
    help:
      en: Check the values. If the specimen was soaked, give its initial moisture.
      ru: Проверьте значения. Если образец замачивали, укажите его начальную влажность.
    point: [dry_density, bulk_density, one_end]
    interpretation:
      en: Beyond rounding, 1 % of the dry density is allowed. A wetter specimen may have been soaked, so this is only a warning.
      ru: Сверх округления допускается 1 % плотности сухого грунта. Образец могли замачивать, поэтому это лишь предупреждение.

  ratio-not-negative:
    clause: CBRT_TOP, CBRT_BASE
    title: {en: The CBR is not negative, ru: CBR не отрицательно}
    each: states
    require: lower_ratio >= 0
    message: {en: "The CBR is given as {lower_ratio:%}.", ru: "Указано CBR {lower_ratio:%}."}
    help:
      en: Correct the value, or leave it blank if that end was not tested.
      ru: Исправьте значение или оставьте поле пустым, если этот торец не испытывали.

  ratio-plausible:
    ours: plausibility
    title: {en: The CBR is one seen in practice, ru: CBR не выходит за встречающиеся значения}
    each: states
    require: higher_ratio <= 500 %
    message:
      en: The CBR is given as {higher_ratio:%}; even bound materials seldom exceed 500 %.
      ru: Указано CBR {higher_ratio:%}; даже у укреплённых материалов оно редко выше 500 %.
    help: {en: Check the value against the test sheet., ru: Сверьте значение с журналом испытания.}

not_encoded:
  - clause: CBRT_TOP, CBRT_BASE
    reason:
      en: The forces and penetrations are not in the file, so the ratio is not recomputed.
      ru: Усилий и глубин вдавливания в файле нет, поэтому CBR не пересчитывается.

ags:
  groups: [CBRG, CBRT]
  fields: {prepared_moisture: CBRG_IMC}
  tables:
    states:
      top: CBRT_TOP
      base: [CBRT_BASE, CBRT_BOT]
      top_moisture: CBRT_MCT
      base_moisture: CBRT_MCBT
      moisture: CBRT_IMC
      bulk_density: CBRT_BDEN
      dry_density: CBRT_DDEN
  sort_by: CBRT_TESN
  zero_is_blank: [CBRG_IMC, CBRT_TOP, CBRT_BASE, CBRT_BOT, CBRT_MCT, CBRT_MCBT, CBRT_IMC, CBRT_BDEN, CBRT_DDEN]
