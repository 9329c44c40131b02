# The soil as wetted for the test and as consolidated: the two middle columns of index properties in the passport (annex 8).
use: [consolidation]

inputs:
  test_density:
    unit: g/cm3
    range: "> 0"
    plausible: "[1, 2.6]"
    label: {en: Density in the specified state, ru: Плотность грунта в заданном состоянии}
    symbol: {en: ρ_t, ru: γ_0.з}
    interpretation:
      en: The headings of the four states in annex 8 are illegible in the copy at hand. They are taken from the journal of annex 5.
      ru: В имеющейся копии заголовки четырёх состояний грунта в приложении 8 не читаются. Они приняты по журналу приложения 5.

values:
  test_dry_density:
    label: {en: Dry density in the specified state, ru: Плотность сухого грунта в заданном состоянии}
    symbol: {en: "ρ_d,t", ru: γ_с.з}
    value: test_density / (1 + test_moisture)
    unit: g/cm3
    round: 0.01
  test_void_ratio:
    label: {en: Void ratio in the specified state, ru: Коэффициент пористости в заданном состоянии}
    symbol: {en: e_t, ru: e_з}
    when: test_dry_density < particle_density
    value: void_ratio_at(test_dry_density)
    round: 0.001
  test_saturation:
    label: {en: Degree of saturation in the specified state, ru: Степень влажности в заданном состоянии}
    symbol: {en: "S_r,t", ru: G_з}
    value: saturation_at(test_moisture, test_void_ratio)
    round: 0.01

tables:
  strengths:
    columns:
      consolidated_moisture:
        label: {en: Moisture after consolidation, ru: Влажность после уплотнения}
        symbol: {en: w_c, ru: W_у}
        value: first(recorded(shear.moisture_when_consolidated))
        round: 0.001
      consolidated_density:
        label: {en: Density after consolidation, ru: Плотность грунта после уплотнения}
        symbol: {en: ρ_c, ru: γ_0.у}
        value: consolidated_dry_density * (1 + consolidated_moisture)
        unit: g/cm3
        round: 0.01
      consolidated_saturation:
        label: {en: Degree of saturation after consolidation, ru: Степень влажности после уплотнения}
        symbol: {en: "S_r,c", ru: G_у}
        when: consolidated_void_ratio > 0
        value: saturation_at(consolidated_moisture, consolidated_void_ratio)
        round: 0.01
