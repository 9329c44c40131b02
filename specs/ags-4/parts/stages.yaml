# Densities in a test of several stages, which laboratories often give only for the first. The procedure amends in its own columns.
use: [densities]

inputs:
  states:
    label: {en: Specimens or stages, ru: Образцы или ступени}
    columns:
      moisture:
        unit: "%"
        label: {en: Initial moisture, ru: Начальная влажность}
        symbol: w
        forms: &no_number
          untested: ["-", "--", "*N/A*", NA, NR, ND, NP, NT, "no *", "not *", "*unsuitable*", "*failed*", "see *"]
          under: "<{bound}"
          over: ">{bound}"
          marked: ["#{value}", "{value}#", "{value} (*)"]
      bulk_density: {unit: Mg/m3, forms: *no_number, symbol: ρ, label: {en: Bulk density, ru: Плотность грунта}}
      dry_density: {unit: Mg/m3, forms: *no_number, symbol: ρ_d, label: {en: Dry density, ru: Плотность сухого грунта}}
      particle_density:
        unit: Mg/m3
        label: {en: Particle density, ru: Плотность частиц}
        symbol: ρ_s
        forms:
          assumed:
            written: ["#{value}", "{value}#", "{value} (*)", "{value} assumed"]
            label: {en: assumed, ru: принято}
          other: "*"

# A blank is no gap in the record, so these rules pass over its row instead of asking for it.
amend:
  tables:
    states:
      columns:
        expected_dry_density: {when: known(moisture) and known(bulk_density) and moisture >= 0 and bulk_density > 0}
        density_gap: {when: known(dry_density) and known(bulk_density) and 0 < dry_density <= bulk_density + 0.01 Mg/m3}
        filled_share: {when: known(moisture) and (known(dry_density) or known(bulk_density)) and heaviest_grains > 0}
  rules:
    dry-below-bulk: {when: known(dry_density) and known(bulk_density) and bulk_density > 0}
