# What moisture and the densities owe to each other. The procedure has a table `states`, with a row for each specimen, stage or
# state, and the columns `moisture`, `bulk_density`, `dry_density` and `particle_density`.
functions:
  # Moisture above 100 % is often given to two figures.
  moisture_rounding: {of: [w], value: "rounding(w, if w >= 100 % then 10 % else 1 %)"}

tables:
  states:
    columns:
      expected_dry_density:
        label: {en: Dry density from the bulk density and moisture, ru: Плотность сухого грунта по плотности и влажности}
        value: bulk_density / (1 + moisture)
        when: moisture >= 0
        unit: Mg/m3
        round: 0.01
      density_gap:
        label: {en: Difference that rounding does not explain, ru: Расхождение сверх округления}
        value: >-
          abs(dry_density - expected_dry_density) - rounding(dry_density, 0.01 Mg/m3)
          - (rounding(bulk_density, 0.01 Mg/m3) + expected_dry_density * moisture_rounding(moisture)) / (1 + moisture)
        unit: Mg/m3

rules:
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
