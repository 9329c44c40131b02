# What moisture and the densities owe to each other. The procedure has a table `states`, with a row for each specimen, stage or
# state, and the columns `moisture`, `bulk_density`, `dry_density` and `particle_density`. The last is an input, a column or a
# field, with a form `assumed`.
functions:
  # Moisture above 100 % is often given to two figures.
  moisture_rounding: {of: [w], value: "rounding(w, if w >= 100 % then 10 % else 1 %)"}

tables:
  states:
    columns:
      expected_dry_density:
        label: {en: Dry density from the bulk density and moisture, ru: Плотность сухого грунта по плотности и влажности}
        symbol: {en: "ρ_d,calc", ru: "ρ_d,расч"}
        value: bulk_density / (1 + moisture)
        when: moisture >= 0 and bulk_density > 0
        unit: Mg/m3
        round: 0.01
      density_gap:
        label: {en: Difference that rounding does not explain, ru: Расхождение сверх округления}
        symbol: Δρ_d
        value: >-
          abs(dry_density - expected_dry_density) - rounding(dry_density, 0.01 Mg/m3)
          - (rounding(bulk_density, 0.01 Mg/m3) + expected_dry_density * moisture_rounding(moisture)) / (1 + moisture)
        when: 0 < dry_density <= bulk_density + 0.01 Mg/m3
        unit: Mg/m3
      heaviest_grains:
        label: {en: Highest particle density allowed for, ru: Наибольшая допускаемая плотность частиц}
        symbol: "ρ_s,max"
        value: >-
          if not known(particle_density) then 3 Mg/m3
          else if form(particle_density) == assumed then particle_density + 0.15 Mg/m3
          else particle_density + rounding(particle_density, 1 Mg/m3)
        unit: Mg/m3
      filled_share:
        label: {en: Least share of the volume that grains and water fill, ru: Наименьшая доля объёма частиц и воды}
        value: (dry_density otherwise expected_dry_density) * (1 / heaviest_grains + moisture / 1 Mg/m3)
        when: heaviest_grains > 0
        unit: "%"
        round: 1

rules:
  dry-below-bulk:
    clause: dry density
    title: {en: The dry density is not above the bulk density, ru: Плотность сухого грунта не больше плотности грунта}
    each: states
    when: bulk_density > 0
    require: dry_density <= bulk_density + 0.01 Mg/m3
    message:
      en: The dry density, {dry_density}, is above the bulk density, {bulk_density}.
      ru: Плотность сухого грунта {dry_density} больше плотности грунта {bulk_density}.
    help:
      en: Check whether the two are swapped, or are in different units.
      ru: Проверьте, не переставлены ли значения и в одних ли они единицах.
    point: [dry_density, bulk_density]
    interpretation:
      en: 0.01 Mg/m3 is allowed for rounding.
      ru: На округление допускается 0,01 г/см³.

  densities-agree:
    clause: dry density
    title: {en: The dry density follows from the bulk density and moisture, ru: Плотность сухого грунта отвечает плотности и влажности}
    each: states
    require: density_gap <= 3 % * expected_dry_density
    message:
      en: A bulk density of {bulk_density} at {moisture} moisture gives a dry density of {expected_dry_density}, not {dry_density}.
      ru: При плотности {bulk_density} и влажности {moisture} плотность сухого грунта равна {expected_dry_density}, а не {dry_density}.
    help:
      en: Check the three values against the test sheet, and correct the wrong one.
      ru: Сверьте три величины с журналом испытания и исправьте неверную.
    point: [dry_density, bulk_density, moisture]
    interpretation:
      en: Beyond rounding, 3 % is allowed, since the moisture may be that of the trimmings.
      ru: Сверх округления допускается 3 %, так как влажность могли определить по обрезкам.

  densities-close:
    clause: dry density
    severity: warning
    title: {en: The dry density is within 1 % of the calculated one, ru: Плотность сухого грунта отличается от расчётной не более чем на 1 %}
    each: states
    when: density_gap <= 3 % * expected_dry_density
    require: density_gap <= 1 % * expected_dry_density
    message:
      en: The dry density is {dry_density}, but {bulk_density} at {moisture} moisture gives {expected_dry_density}.
      ru: Плотность сухого грунта — {dry_density}, а по плотности {bulk_density} и влажности {moisture} выходит {expected_dry_density}.
    help:
      en: Say which moisture the dry density was calculated from, or correct it.
      ru: Укажите, по какой влажности вычислена плотность сухого грунта, или исправьте её.
    point: [dry_density, bulk_density, moisture]
    interpretation:
      en: Beyond rounding, 1 % goes without remark.
      ru: Расхождение до 1 % сверх округления не отмечается.

  water-fits-voids:
    ours: plausibility
    title: {en: The water fits into the voids, ru: Вода умещается в порах}
    each: states
    require: filled_share <= 103 %
    follows_from: [dry-below-bulk, densities-agree]
    message:
      en: >-
        At {moisture} moisture and a dry density of {dry_density otherwise expected_dry_density}, grains and water would fill
        {filled_share} of the specimen, even with a particle density of {heaviest_grains}.
      ru: >-
        При влажности {moisture} и плотности сухого грунта {dry_density otherwise expected_dry_density} частицы и вода заняли бы
        {filled_share} объёма образца даже при плотности частиц {heaviest_grains}.
    help:
      en: The saturation is well over 100 %. Check the moisture, the specimen's mass and size, and the particle density.
      ru: Степень влажности заметно больше единицы. Проверьте влажность, массу и размеры образца и плотность частиц.
    point: [moisture, dry_density, bulk_density, particle_density]
    interpretation:
      en: >-
        Air voids down to −3 % are put down to measurement. An assumed particle density may be 0.15 Mg/m3 too low; where none is
        given, it may be up to 3 Mg/m3.
      ru: >-
        Содержание воздуха до −3 % отнесено к погрешности измерений. Принятая плотность частиц может быть занижена на 0,15 г/см³;
        если она не указана, допускается до 3 г/см³.

  grains-fit:
    ours: plausibility
    title: {en: The dry density is not above the particle density, ru: Плотность сухого грунта не больше плотности частиц}
    each: states
    when: known(dry_density) and known(particle_density) and particle_density > 0 and not known(filled_share)
    require: dry_density <= 103 % * heaviest_grains
    follows_from: [dry-below-bulk]
    message:
      en: The dry density, {dry_density}, is above the particle density, {particle_density}.
      ru: Плотность сухого грунта {dry_density} больше плотности частиц {particle_density}.
    help:
      en: Check whether the two are swapped.
      ru: Проверьте, не переставлены ли значения.
    point: [dry_density, particle_density]
    interpretation:
      en: This stands in for the check on the voids where no moisture is given, with the same allowances.
      ru: Заменяет проверку объёма пор, если влажность не указана; допуски те же.
