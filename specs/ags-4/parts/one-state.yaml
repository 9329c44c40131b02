# A specimen whose moisture and densities are found once. The procedure maps the table `states` and `particle_density`.
use: [densities]

inputs:
  particle_density:
    unit: Mg/m3
    plausible: "[1, 5.5]"
    forms:
      nil: [0]
      assumed:
        written: ["#{value}", "{value}#", "{value}*assumed*", "assumed {value}"]
        label: {en: assumed, ru: принято}
      other: "*"
    label: {en: Particle density, ru: Плотность частиц}
    symbol: ρ_s
  states:
    label: {en: Moisture and densities, ru: Влажность и плотности}
    columns:
      moisture:
        unit: "%"
        plausible: "[0, 2000]"
        forms: {not_tested: [0, "-", N/A, NA, ND, NT, I/S, Not tested], bounded: ["<{bound}", ">{bound}"], marked: ["#{value}", "{value}#"]}
        label: {en: Moisture, ru: Влажность}
        symbol: w
        interpretation:
          en: A moisture or density of zero stands for one that was not measured.
          ru: Нулевая влажность или плотность означает, что её не определяли.
      bulk_density:
        unit: Mg/m3
        plausible: "[0.6, 4]"
        forms: {not_tested: [0, "-", N/A, NA, ND, NT, I/S, Not tested], marked: ["#{value}", "{value}#"]}
        label: {en: Bulk density, ru: Плотность}
        symbol: ρ
      dry_density:
        unit: Mg/m3
        plausible: "[0.04, 4]"
        forms: {not_tested: [0, "-", N/A, NA, ND, NT, I/S, Not tested], marked: ["#{value}", "{value}#"]}
        label: {en: Dry density, ru: Плотность в сухом состоянии}
        symbol: ρ_d

tables:
  states:
    columns:
      best_dry_density:
        value: dry_density otherwise expected_dry_density
        unit: Mg/m3
        label: {en: "Dry density, given or else calculated", ru: "Плотность в сухом состоянии, указанная или расчётная"}

results:
  moisture: {value: first(states.moisture), unit: "%", digits: 3, optional: true, label: {en: Moisture, ru: Влажность}, symbol: w}
  bulk_density: {value: first(states.bulk_density), unit: Mg/m3, round: 0.01, optional: true, label: {en: Bulk density, ru: Плотность}, symbol: ρ}
  dry_density:
    label: {en: Dry density, ru: Плотность в сухом состоянии}
    symbol: ρ_d
    value: first(states.best_dry_density)
    unit: Mg/m3
    round: 0.01
    optional: true
