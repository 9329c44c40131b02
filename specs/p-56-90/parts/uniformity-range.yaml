# The soil lies within the range that the empirical formulas were drawn for. The procedure uses `material` under `soil_`.
# Rule  soil-within-range.
rules:
  soil-within-range:
    ours: plausibility
    title: {en: The soil's uniformity is within the range of the formulas, ru: Разнозернистость грунта в пределах применимости формул}
    require: soil_uniformity <= 100
    message:
      en: The soil's uniformity is {soil_uniformity}; beyond 100 its porosity (64) and critical gradient (28, 33) are extrapolated.
      ru: Разнозернистость грунта равна {soil_uniformity}; свыше 100 пористость (64) и критический градиент (28, 33) экстраполируются.
    help:
      en: The allowed gradient may be far too high. Confirm it by a test (1.2).
      ru: Допустимый градиент может оказаться сильно завышенным. Проверьте его опытным путём (п. 1.2).
    point: [soil_uniformity]
    interpretation:
      en: The formulas state no range. Figure 9 ends at a uniformity of 100, and no example of section 3 goes past it.
      ru: Пределы применимости формул не указаны. Рис. 9 заканчивается на разнозернистости 100, и примеры раздела 3 за неё не выходят.
