title: {en: Density of soil, ru: Плотность грунта}
use: [specimen, one-state]

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: filled(states.bulk_density) or filled(states.dry_density)

results:
  saturation:
    label: {en: Degree of saturation, ru: Степень влажности}
    symbol: S_r
    value: moisture * particle_density / 1 Mg/m3 / (particle_density / dry_density - 1)
    when: 0 < dry_density < particle_density
    unit: "%"
    round: 1
    optional: true

amend:
  rules:
    dry-below-bulk: {clause: LDEN_DDEN}
    densities-agree: {clause: LDEN_DDEN}
    densities-close: {clause: LDEN_DDEN}

not_encoded:
  - clause: LPDN
    reason:
      en: A particle density is checked only together with a density of the same sample.
      ru: Плотность частиц проверяется только вместе с плотностью грунта той же пробы.

ags:
  groups: [LDEN, CLSS]
  each_row: true
  filled: [LDEN_BDEN, LDEN_DDEN, CLSS_BDEN, CLSS_DDEN]
  joins:
    LPDN: {without: [SPEC_REF, SPEC_DPTH]}
  fields:
    particle_density: [LPDN_PDEN, CLSS_PD]
  tables:
    states:
      moisture: [LDEN_MC, CLSS_NMC]
      bulk_density: [LDEN_BDEN, CLSS_BDEN]
      dry_density: [LDEN_DDEN, CLSS_DDEN]
