title: {en: Liquid and plastic limits, ru: Границы текучести и раскатывания}
use: [specimen]

inputs:
  liquid_limit:
    unit: "%"
    plausible: "[10, 1500]"
    forms:
      non_plastic:
        written: [0, NP, N/P, N.P., N.P, N-P, "No*plastic*"]
        label: {en: non-plastic, ru: непластичный}
      not_tested: ["-", N/A, NA, ND, NT, I/S, Not tested]
      bounded:
        written: ["<{bound}", ">{bound}"]
        label: {en: a bound, ru: граница}
      marked: ["#{value}", "{value}#", "{value} (*)"]
    label: {en: Liquid limit, ru: Граница текучести}
    symbol: w_L
  plastic_limit:
    unit: "%"
    plausible: "[5, 1000]"
    forms:
      non_plastic: [0, NP, N/P, N.P., N.P, N-P, "No*plastic*"]
      not_tested: ["-", N/A, NA, ND, NT, I/S, Not tested]
      bounded: ["<{bound}", ">{bound}"]
      marked: ["#{value}", "{value}#", "{value} (*)"]
    label: {en: Plastic limit, ru: Граница раскатывания}
    symbol: w_p
    interpretation:
      en: A limit of zero stands for a soil without plasticity.
      ru: Нулевое значение границы означает непластичный грунт.
  stated_index:
    unit: "%"
    forms: {nil: [0], non_plastic: [NP, N/P, N.P., N.P, N-P, "No*plastic*"], other: "*"}
    label: {en: Plasticity index as stated, ru: Заявленное число пластичности}
  passing:
    unit: "%"
    forms: {other: "*"}
    label: {en: Passing the 0.425 mm sieve, ru: "Проход через сито 0,425 мм"}

functions:
  # From 100 % up, two figures are often all that is given.
  limit_rounding: {of: [w], value: "rounding(w, if w >= 100 % then 10 % else 1 %)"}
  in_words: {of: [written], value: known(written) and (written == non_plastic or written == bounded)}

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: >-
      known(liquid_limit) or known(plastic_limit) or known(stated_index) or called_non_plastic
      or in_words(form(liquid_limit)) or in_words(form(plastic_limit))
  called_non_plastic:
    label: {en: The index is given as NP or zero, ru: Вместо числа пластичности указано NP или ноль}
    value: known(form(stated_index)) and form(stated_index) in [nil, non_plastic]

results:
  liquid_limit: {round: 1, optional: true}
  plastic_limit: {round: 1, optional: true}
  plasticity_index:
    clause: LLPL_PI
    label: {en: Plasticity index, ru: Число пластичности}
    symbol: I_p
    value: liquid_limit - plastic_limit
    when: 0 < plastic_limit <= liquid_limit
    unit: "%"
    round: 1
    optional: true
    claim_stands: true
    forms: {other: "*"}
    tolerance: 0.5
    leeway: limit_rounding(liquid_limit) + limit_rounding(plastic_limit) + (if liquid_limit - plastic_limit > 95 % then 4.5 % else 0)
    interpretation:
      en: Each of the three may be rounded to 1 %, and from 100 % up to two figures.
      ru: Каждая из трёх величин может быть округлена до 1 %, а начиная со 100 % — до двух значащих цифр.

rules:
  limits-in-order:
    clause: LLPL_PL
    title: {en: The plastic limit lies between zero and the liquid limit, ru: Граница раскатывания лежит между нулём и границей текучести}
    require: 0 < plastic_limit <= liquid_limit + (if called_non_plastic then 5 % else 0)
    message:
      en: The plastic limit is {plastic_limit}[[, with a liquid limit of {liquid_limit}]].
      ru: Граница раскатывания равна {plastic_limit}[[ при границе текучести {liquid_limit}]].
    help:
      en: Check whether the limits are swapped. Report a soil without plasticity as NP.
      ru: Проверьте, не переставлены ли границы. Для непластичного грунта укажите NP.
    point: [plastic_limit, liquid_limit]
    interpretation:
      en: Where the index is given as NP or zero, the limits may cross by 5 %.
      ru: Если вместо числа пластичности указано NP или ноль, границы могут перекрываться на 5 %.

  index-within-limit:
    clause: LLPL_PI
    title: {en: The index lies between zero and the liquid limit, ru: Число пластичности лежит между нулём и границей текучести}
    when: known(stated_index) and not known(plastic_limit)
    require: 0 < stated_index <= liquid_limit
    message:
      en: The plasticity index is {stated_index}[[, with a liquid limit of {liquid_limit}]].
      ru: Число пластичности равно {stated_index}[[ при границе текучести {liquid_limit}]].
    help:
      en: Give both limits, and their difference as the index.
      ru: Укажите обе границы, а как число пластичности — их разность.
    point: [stated_index, liquid_limit]

  no-index-without-plasticity:
    clause: LLPL_PI
    severity: warning
    title: {en: A soil without plasticity has no index, ru: У непластичного грунта нет числа пластичности}
    when: known(stated_index) and not known(plasticity_index)
    require: not (form(plastic_limit) == non_plastic or form(liquid_limit) == non_plastic)
    follows_from: [index-within-limit]
    message:
      en: The soil is reported as not plastic, yet has a plasticity index of {stated_index}.
      ru: Грунт указан как непластичный, но число пластичности равно {stated_index}.
    help:
      en: Leave the index blank, or give the limits that it comes from.
      ru: Не указывайте число пластичности или приведите границы, по которым оно получено.
    point: [stated_index]

  non-plastic-fits-limits:
    clause: LLPL_PI
    severity: warning
    title: {en: A soil called non-plastic has limits close together, ru: У непластичного грунта границы близки}
    when: called_non_plastic and form(stated_index) != nil # A zero is checked as a claim.
    require: plasticity_index <= 5 %
    message:
      en: The index is given as NP, but limits of {liquid_limit} and {plastic_limit} make it {plasticity_index}.
      ru: Число пластичности указано как NP, а по границам {liquid_limit} и {plastic_limit} оно равно {plasticity_index}.
    help:
      en: Give the index, or leave out the plastic limit if it could not be found.
      ru: Укажите число пластичности либо уберите границу раскатывания, если её не удалось определить.
    point: [stated_index, liquid_limit, plastic_limit]
    interpretation:
      en: An index of up to 5 % may be called non-plastic.
      ru: При числе пластичности до 5 % грунт может быть назван непластичным.

  index-usual:
    ours: plausibility
    title: {en: The limits lie below the U-line, ru: Точка на карте пластичности не выше линии U}
    require: plasticity_index <= 0.9 * (liquid_limit - 8 %) + 3 %
    message:
      en: Natural soils with a liquid limit of {liquid_limit} hardly ever have a plastic limit as low as {plastic_limit}.
      ru: У природных грунтов с границей текучести {liquid_limit} граница раскатывания {plastic_limit} почти не встречается.
    help:
      en: Check both limits, and that the index was not entered as the plastic limit.
      ru: Проверьте обе границы и не записано ли число пластичности вместо границы раскатывания.
    point: [plastic_limit, liquid_limit]
    interpretation:
      en: Casagrande's U-line, Ip = 0.9 (wL − 8 %), is raised by 3 %.
      ru: Линия U Казагранде, Ip = 0,9 (wL − 8 %), поднята на 3 %.

  passing-possible:
    clause: LLPL_425
    title: {en: From 0 to 100 % passes the sieve, ru: Проход через сито составляет от 0 до 100 %}
    when: known(passing)
    require: 0 <= passing <= 100 %
    message:
      en: "{passing} of the soil cannot pass the 0.425 mm sieve."
      ru: Проход через сито 0,425 мм не может составлять {passing}.
    help:
      en: Recalculate it from the dry masses.
      ru: Пересчитайте его по массам сухого грунта.

not_encoded:
  - clause: liquidity index
    reason:
      en: The moisture is that of the whole sample and the limits are those of its fine part, so the two are not compared.
      ru: Влажность относится ко всей пробе, а границы — к её мелкой части, поэтому показатель текучести не вычисляется.

ags:
  groups: [LLPL, CLSS]
  each_row: true
  filled: [LLPL_LL, LLPL_PL, LLPL_PI, CLSS_LL, CLSS_PL, CLSS_PI]
  fields:
    liquid_limit: [LLPL_LL, CLSS_LL]
    plastic_limit: [LLPL_PL, CLSS_PL]
    stated_index: [LLPL_PI, CLSS_PI]
    passing: [LLPL_425, CLSS_425]
  reported:
    plasticity_index: [LLPL_PI, CLSS_PI]
