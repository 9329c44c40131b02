# Moisture from parallel tins (2.12), and our own checks of their masses.
inputs:
  tins:
    label: {en: Moisture tins, ru: Бюксы}
    columns:
      wet: {unit: g, range: "> 0", label: {en: Tin with wet soil, ru: Масса бюксы с влажным грунтом}, symbol: m_1}
      dry: {unit: g, range: "> 0", label: {en: Tin with dry soil, ru: Масса бюксы с сухим грунтом}, symbol: m_2}
      empty: {unit: g, range: ">= 0", label: {en: Empty tin, ru: Масса пустой бюксы}, symbol: m_3}

tables:
  tins:
    columns:
      tin_moisture:
        symbol: {en: w_i, ru: W_i}
        label: {en: Moisture in the tin, ru: Влажность пробы}
        value: (wet - dry) / (dry - empty)
        when: wet >= dry > empty

values:
  weighed_moisture:
    label: {en: Moisture from the tins, ru: Влажность по бюксам}
    value: mean(tins.tin_moisture)
  tin_spread:
    label: {en: Spread of the tins' moistures, ru: Расхождение влажности по бюксам}
    value: max(tins.tin_moisture) - min(tins.tin_moisture)

rules:
  tin-masses-possible:
    ours: consistency
    title: {en: The masses of each tin are in order, ru: Массы каждой бюксы согласуются}
    each: tins
    require: wet >= dry > empty
    message:
      en: Tin {row} weighs {wet} wet, {dry} dry and {empty} empty; it is left out of the moisture.
      ru: Бюкса {row} весит {wet} с влажным грунтом, {dry} с сухим и {empty} пустая; во влажности она не учтена.

  tins-close:
    ours: plausibility
    title: {en: Parallel tins give nearly one moisture, ru: Параллельные бюксы дают близкую влажность}
    when: tin_spread <= 0.04
    require: tin_spread <= 0.02
    follows_from: [tin-masses-possible]
    message:
      en: The tins give moistures of {min(tins.tin_moisture):0.001} and {max(tins.tin_moisture):0.001}; parallel tins seldom differ by over 0.02.
      ru: Влажность по бюксам {min(tins.tin_moisture):0.001} и {max(tins.tin_moisture):0.001}; параллельные пробы редко расходятся более чем на 0,02.
    point: ["at_max(tins.tin_moisture, tins.dry)", "at_min(tins.tin_moisture, tins.dry)"]

  tins-agree:
    ours: consistency
    title: {en: Parallel tins are of one soil, ru: Параллельные бюксы не противоречат друг другу}
    require: tin_spread <= 0.04
    follows_from: [tin-masses-possible]
    message:
      en: The tins give moistures of {min(tins.tin_moisture):0.001} and {max(tins.tin_moisture):0.001}, too far apart for one sample. Look for a slip in a mass.
      ru: "Влажность по бюксам {min(tins.tin_moisture):0.001} и {max(tins.tin_moisture):0.001}: для одной пробы расхождение слишком велико. Возможна описка в массе."
    point: ["at_max(tins.tin_moisture, tins.dry)", "at_min(tins.tin_moisture, tins.dry)"]
