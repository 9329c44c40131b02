# The soil's name against its indices. The procedure has `plasticity_index`.
use: [common/soil]

lookups:
  named_plasticity:
    label: {en: Plasticity index by the soil's name, ru: Число пластичности по наименованию грунта}
    by: [soil]
    gives:
      least: {unit: "%", label: {en: Least plasticity index, ru: Наименьшее число пластичности}}
      most: {unit: "%", label: {en: Greatest plasticity index, ru: Наибольшее число пластичности}}
    rows:
      - [sand,       0,  1]
      - [sandy_loam, 1,  7]
      - [loam,       7,  17]
      - [clay,       17, none]
    gaps:
      - [[coarse_fragment, peaty, weathered_rock]]
    interpretation:
      en: The bounds are those of GOST 25100, taken from public summaries and not from its text.
      ru: Границы приняты по ГОСТ 25100 — по открытым изложениям, а не по его тексту.

rules:
  name-fits-plasticity:
    ours: consistency
    title: {en: The soil's name fits its plasticity index, ru: Наименование грунта отвечает числу пластичности}
    when: soil in [sand, clayey]
    require: >-
      plasticity_index >= named_plasticity.least - 1 % and (soil == clay or plasticity_index <= named_plasticity.most + 1 %)
    message:
      en: The soil is called {soil}, but its plasticity index is {plasticity_index}; the name or the index is wrong.
      ru: Грунт назван «{soil}», но число пластичности равно {plasticity_index}; неверно наименование или число.
    help:
      en: Sandy loam has Ip of 1 to 7 %, loam up to 17 %, clay more, and sand none. An index written as 0.13 means 13 %.
      ru: У супеси Ip от 1 до 7 %, у суглинка до 17 %, у глины больше; песок непластичен. Запись 0,13 означает 13 %.
    point: [soil, plasticity_index]
    interpretation:
      en: The index may lie 1 % beyond a bound, since it is the difference of two rounded limits.
      ru: Число пластичности может выходить за границу на 1 %, так как это разность двух округлённых влажностей.
