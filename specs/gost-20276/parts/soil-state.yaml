# Our own checks of the soil's stated condition against its indices.
lookups:
  medium_dense:
    label: {en: Void ratios of medium dense sand, ru: Коэффициенты пористости песков средней плотности}
    by: [soil]
    gives:
      least: {unit: number, label: {en: Least void ratio, ru: Наименьший коэффициент пористости}}
      most: {unit: number, label: {en: Greatest void ratio, ru: Наибольший коэффициент пористости}}
    rows:
      - [[gravelly_sand, coarse_sand, medium_sand], 0.55, 0.7]
      - [fine_sand,                                 0.6,  0.75]
      - [silty_sand,                                0.6,  0.8]
    gaps:
      - [[coarse_fragment, clayey, peaty, weathered_rock]]
    interpretation:
      en: The void ratios of medium dense sand are those of GOST 25100 as commonly quoted; its text was not at hand.
      ru: Коэффициенты пористости песков средней плотности приняты по известным изложениям ГОСТ 25100, а не по его тексту.

rules:
  state-fits-void-ratio:
    ours: plausibility
    title: {en: The sand's density fits its void ratio, ru: Плотность сложения отвечает коэффициенту пористости}
    when: soil in sand
    require: >-
      (density_state == dense or void_ratio >= (if density_state == loose then medium_dense.most else medium_dense.least) - 0.08)
      and (density_state == loose or void_ratio <= (if density_state == dense then medium_dense.least else medium_dense.most) + 0.08)
    message:
      en: >-
        The sand is called {density_state} at a void ratio of {void_ratio}; it is medium dense from {medium_dense.least} to
        {medium_dense.most}.
      ru: >-
        Песок описан как {density_state} при коэффициенте пористости {void_ratio}; средней плотности отвечают значения от
        {medium_dense.least} до {medium_dense.most}.
    interpretation:
      en: The void ratio may be 0.08 beyond a bound, since the density is often judged by sounding.
      ru: Коэффициент пористости может выходить за границу на 0,08, так как плотность часто оценивают зондированием.

  liquidity-fits-moisture:
    ours: plausibility
    title: {en: The liquidity index fits the moisture, ru: Показатель текучести отвечает влажности}
    when: soil in clayey
    require: 3 % <= moisture - liquidity_index * plasticity_index <= 80 %
    message:
      en: >-
        A moisture of {moisture}, IL {liquidity_index} and Ip {plasticity_index} put the plastic limit at
        {moisture - liquidity_index * plasticity_index:0.1 %}, where clayey soil has 3 to 80 %; check the three.
      ru: >-
        При влажности {moisture}, IL {liquidity_index} и Ip {plasticity_index} граница раскатывания выходит
        {moisture - liquidity_index * plasticity_index:0.1 %}, а у глинистых грунтов она от 3 до 80 %; проверьте эти значения.
