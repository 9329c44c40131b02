# Poisson's ratio (5.5.2).
use: [soil]

inputs:
  poisson_ratio: {range: "[0, 0.5]", required: true, label: {en: Poisson's ratio, ru: Коэффициент Пуассона}}

lookups:
  poisson_ratios:
    label: {en: Poisson's ratio by soil, ru: Коэффициент Пуассона по виду грунта}
    clause: "5.5.2"
    by: [soil]
    gives:
      ratio: {unit: number, label: {en: Poisson's ratio, ru: Коэффициент Пуассона}}
    rows:
      - [coarse_fragment,         0.27]
      - [[sand, sandy_loam],      0.30]
      - [loam,                    0.35]
      - [clay,                    0.42]
      - [[peaty, weathered_rock], none]

values:
  poisson:
    symbol: ν
    clause: "5.5.2"
    label: {en: Poisson's ratio, ru: Коэффициент Пуассона}
    value: poisson_ratios.ratio otherwise poisson_ratio

rules:
  poisson-as-tabled:
    clause: "5.5.2"
    severity: warning
    title: {en: A stated Poisson's ratio is the standard's, ru: Указанный коэффициент Пуассона совпадает со стандартным}
    when: known(poisson_ratio)
    require: poisson_ratio == poisson
    message:
      en: The journal takes Poisson's ratio as {poisson_ratio}; for {soil} it is {poisson}, and that is used.
      ru: В журнале коэффициент Пуассона равен {poisson_ratio}; для этого грунта ({soil}) он равен {poisson} и принят в расчёте.
