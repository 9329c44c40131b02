# The index properties of the soil in one state (2.12). The procedure defines `volume`, and uses the parts `ring` and `tins`.
# Moisture is a fraction, as in the guide, or is written with its unit: `12 %`. The range refuses a bare 12.
inputs:
  ring_and_soil_mass: {unit: g, range: "> 0", label: {en: Mass of the ring with soil, ru: Масса кольца с грунтом}, symbol: {en: m_rs, ru: m_кг}}
  # What the journal states. Each gives way to the value worked out from the masses.
  density: {unit: g/cm3, range: "> 0", plausible: "[1, 2.6]", label: {en: Density, ru: Плотность грунта}, aliases: [Объёмная масса]}
  moisture:
    range: "[0, 1)"
    label: {en: Moisture as a fraction, ru: Влажность в долях единицы}
    aliases: [Влажность, Природная влажность]
  stated_dry_density:
    unit: g/cm3
    range: "> 0"
    plausible: "[0.9, 2.3]"
    label: {en: Dry density, ru: Плотность сухого грунта}
    aliases: [dry_density, Объёмная масса скелета]
  stated_void_ratio: {range: "> 0", plausible: "<= 3", label: {en: Void ratio, ru: Коэффициент пористости}, aliases: [void_ratio]}
  stated_saturation:
    range: "[0, 2]"
    label: {en: Degree of saturation, ru: Степень влажности}
    aliases: [saturation, Коэффициент водонасыщения]

values:
  weighed_density:
    label: {en: Density from the masses, ru: Плотность по массам}
    value: (ring_and_soil_mass - ring_mass) / volume
    unit: g/cm3
    when: ring_and_soil_mass > ring_mass
  most_saturation: {value: 1.1, label: {en: Highest credible degree of saturation, ru: Наибольшая правдоподобная степень влажности}}
  derived_dry_density:
    label: {en: Computed dry density, ru: Вычисленная плотность сухого грунта}
    value: bulk_density / (1 + water_content)
    unit: g/cm3
  derived_void_ratio:
    label: {en: Computed void ratio, ru: Вычисленный коэффициент пористости}
    value: void_ratio_at(dry_density)
    when: particle_density > dry_density
  derived_saturation:
    label: {en: Computed degree of saturation, ru: Вычисленная степень влажности}
    value: saturation_at(water_content, void_ratio)

rules:
  ring-masses-possible:
    ours: consistency
    title: {en: The filled ring is heavier than the empty one, ru: Кольцо с грунтом тяжелее пустого}
    when: known(ring_and_soil_mass)
    require: ring_and_soil_mass > ring_mass
    message:
      en: The ring weighs {ring_and_soil_mass} with soil and {ring_mass} without; these masses give no density.
      ru: Масса кольца с грунтом {ring_and_soil_mass}, пустого — {ring_mass}; плотность по ним не вычислить.

  two-tins:
    clause: "2.12"
    severity: warning
    title: {en: Moisture is the mean of two tins, ru: Влажность определена по двум пробам}
    require: count(tins) >= 2
    message:
      en: The number of moisture tins is {count(tins)}; two are needed.
      ru: Число проб на влажность — {count(tins)}; нужны две.

  density-agrees:
    ours: consistency
    title:
      en: The stated density agrees with the masses
      ru: Плотность в журнале отвечает массам
    when: known(density) and known(weighed_density)
    require: within(density, weighed_density, 0.02 g/cm3)
    follows_from: [ring-masses-possible]
    message:
      en: The density is stated as {density}, but the masses give {weighed_density}.
      ru: В журнале плотность {density}, а по массам — {weighed_density}.
    interpretation:
      en: >-
        Values contradict each other when they differ by more than rounding to hundredths explains: 0.02 g/cm3 in a
        density, 0.01 in moisture, 0.02 in the void ratio, 0.03 in saturation. The derived value is the one used.
      ru: >-
        Значения противоречат друг другу, если расходятся больше, чем объясняет округление до сотых: 0,02 г/см³ для
        плотностей, 0,01 для влажности, 0,02 для пористости, 0,03 для степени влажности. В расчёт идёт вычисленное.

  moisture-agrees:
    ours: consistency
    title:
      en: The stated moisture agrees with the tins
      ru: Влажность в журнале отвечает бюксам
    when: known(moisture) and known(weighed_moisture)
    require: within(moisture, weighed_moisture, 0.01)
    follows_from: [tin-masses-possible, tins-agree]
    message:
      en: The moisture is stated as {moisture}, but the tins give {weighed_moisture}.
      ru: В журнале влажность {moisture}, а по бюксам — {weighed_moisture}.

  dry-density-agrees:
    ours: consistency
    title:
      en: The stated dry density agrees with density and moisture
      ru: Плотность сухого грунта в журнале отвечает плотности и влажности
    when: known(stated_dry_density) and known(derived_dry_density)
    require: within(stated_dry_density, derived_dry_density, 0.02 g/cm3)
    follows_from: [density-agrees, moisture-agrees]
    message:
      en: The dry density is stated as {stated_dry_density}, but density and moisture give {derived_dry_density}.
      ru: В журнале плотность сухого грунта {stated_dry_density}, а по плотности и влажности — {derived_dry_density}.

  void-ratio-agrees:
    ours: consistency
    title:
      en: The stated void ratio agrees with the densities
      ru: Коэффициент пористости в журнале отвечает плотностям
    when: known(stated_void_ratio) and known(derived_void_ratio)
    require: within(stated_void_ratio, derived_void_ratio, 0.02)
    follows_from: [density-agrees, moisture-agrees, dry-density-agrees]
    message:
      en: The void ratio is stated as {stated_void_ratio}, but the densities give {derived_void_ratio}.
      ru: В журнале коэффициент пористости {stated_void_ratio}, а по плотностям — {derived_void_ratio}.

  saturation-agrees:
    ours: consistency
    title:
      en: The stated degree of saturation agrees with moisture and void ratio
      ru: Степень влажности в журнале отвечает влажности и пористости
    when: known(stated_saturation) and known(derived_saturation)
    require: within(stated_saturation, derived_saturation, 0.03)
    follows_from: [density-agrees, moisture-agrees, void-ratio-agrees]
    message:
      en: The degree of saturation is stated as {stated_saturation}, but moisture and void ratio give {derived_saturation}.
      ru: В журнале степень влажности {stated_saturation}, а по влажности и пористости — {derived_saturation}.

  voids-exist:
    ours: consistency
    title: {en: The dry density is below the particle density, ru: Плотность сухого грунта меньше плотности частиц}
    require: particle_density > dry_density
    message:
      en: The dry density of {dry_density} is not below the particle density of {particle_density}.
      ru: Плотность сухого грунта {dry_density} не меньше плотности частиц {particle_density}.

  saturation-possible:
    ours: plausibility
    title: {en: The degree of saturation is at most 1, ru: Степень влажности не больше 1}
    require: saturation <= 1
    follows_from: [voids-exist, density-agrees, moisture-agrees]
    message:
      en: The degree of saturation is {saturation}; it cannot exceed 1.
      ru: Степень влажности равна {saturation}; она не может быть больше 1.
    point: [water_content, particle_density]

  water-fits-pores:
    ours: consistency
    title: {en: The water fits in the pores, ru: Вода умещается в порах}
    require: saturation <= most_saturation
    follows_from: [voids-exist, density-agrees, moisture-agrees]
    message:
      en: A degree of saturation of {saturation} is beyond any error of weighing; the moisture or a density is wrong.
      ru: Степень влажности {saturation} не объяснить погрешностью взвешивания; неверна влажность или одна из плотностей.
    point: [water_content, particle_density]

results:
  bulk_density:
    clause: "2.12"
    symbol: {en: ρ, ru: γ_0}
    label: {en: Density, ru: Плотность грунта}
    value: assume(weighed_density, density)
    unit: g/cm3
    round: 0.01
    optional: true
  water_content:
    clause: "2.12"
    symbol: {en: w, ru: W}
    label: {en: Moisture, ru: Влажность}
    value: assume(weighed_moisture, moisture)
    round: 0.001
    tolerance: 0.005
    optional: true
  dry_density:
    clause: "2.12"
    symbol: {en: ρ_d, ru: γ_с}
    label: {en: Dry density, ru: Плотность сухого грунта}
    value: assume(derived_dry_density, stated_dry_density)
    unit: g/cm3
    round: 0.01
    optional: true
  void_ratio:
    clause: "2.12"
    symbol: e
    label: {en: Void ratio, ru: Коэффициент пористости}
    value: assume(derived_void_ratio, stated_void_ratio)
    round: 0.001
    relative_tolerance: 2 %
    optional: true
  saturation:
    clause: "2.12"
    symbol: {en: S_r, ru: G}
    label: {en: Degree of saturation, ru: Степень влажности}
    value: assume(derived_saturation, stated_saturation)
    round: 0.01
    relative_tolerance: 2 %
    optional: true
