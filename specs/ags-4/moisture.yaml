title: {en: Moisture content, ru: Влажность}
use: [specimen]

inputs:
  moisture:
    unit: "%"
    required: true
    plausible: "<= 2000"
    forms: {nil: [0], bounded: ["<{bound}", ">{bound}"], marked: ["#{value}", "{value}#", "{value} (*)"]}
    label: {en: Moisture, ru: Влажность}
    symbol: w
    interpretation:
      en: A zero stands for a test not made, and a bound is no measurement. Peat may hold 2000 %.
      ru: Ноль означает, что определения не было; граница значения не считается измерением. Влажность торфа доходит до 2000 %.

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: known(moisture) or known(bound(moisture))

results:
  moisture: {digits: 3, optional: true}

rules:
  moisture-possible:
    clause: LNMC_MC
    title: {en: The moisture is not negative, ru: Влажность не отрицательна}
    require: moisture >= 0
    message:
      en: The moisture is {moisture}, but drying cannot add mass.
      ru: Влажность равна {moisture}, но при сушке масса не растёт.
    help:
      en: Check whether the wet and dry masses are swapped.
      ru: Проверьте, не переставлены ли массы влажного и сухого грунта.

not_encoded:
  - clause: LNMC_TEMP
    reason:
      en: The drying temperature is set by the test method, not by the dictionary.
      ru: Температуру сушки задаёт метод испытания, а не словарь.

ags:
  groups: [LNMC, CLSS]
  each_row: true
  filled: [LNMC_MC, CLSS_NMC]
  except:
    LNMC_MC: ["-", N/A, NA, ND, NT, I/S, Not tested]
    CLSS_NMC: ["-", N/A, NA, ND, NT, I/S, Not tested]
  fields:
    moisture: [LNMC_MC, CLSS_NMC]
