title: {en: Strength and density of rock, ru: Прочность и плотность скального грунта}
use: [specimen, one-state]

inputs:
  strength:
    unit: MPa
    plausible: "<= 500"
    forms: {not_tested: [0, "-", N/A, NA, ND, NT, I/S, Not tested], bounded: ["<{bound}", ">{bound}"], marked: ["#{value}", "{value}#", "{value} (*)"]}
    label: {en: Uniaxial compressive strength, ru: Предел прочности на одноосное сжатие}
    symbol: R_c
  porosity:
    unit: "%"
    forms: {nil: [0], other: "*"}
    label: {en: Porosity, ru: Пористость}
    symbol: n

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: >-
      known(strength) or known(bound(strength)) or known(porosity)
      or filled(states.bulk_density) or filled(states.dry_density)
  expected_porosity:
    label: {en: Porosity from the densities, ru: Пористость по плотностям}
    symbol: n_ρ
    value: 1 - dry_density / particle_density
    when: particle_density > 0
    unit: "%"
    round: 0.1

results:
  strength: {digits: 3, optional: true}

rules:
  strength-possible:
    clause: RUCS_UCS
    title: {en: The strength is not negative, ru: Предел прочности не отрицателен}
    when: known(strength)
    require: strength > 0
    message:
      en: The compressive strength is {strength}.
      ru: Предел прочности на сжатие равен {strength}.
    help:
      en: Give the strength, or leave it blank if the test failed.
      ru: Укажите предел прочности, а если испытание не удалось, оставьте поле пустым.

  porosity-agrees:
    clause: RDEN_PORO
    severity: warning
    title: {en: The porosity follows from the densities, ru: Пористость отвечает плотностям}
    when: known(porosity)
    require: within(porosity, expected_porosity, 3 %)
    follows_from: [dry-below-bulk, densities-agree]
    message:
      en: The porosity is {porosity}, but a dry density of {dry_density} and a particle density of {particle_density} give {expected_porosity}.
      ru: Пористость — {porosity}, а по плотности в сухом состоянии {dry_density} и плотности частиц {particle_density} выходит {expected_porosity}.
    help:
      en: Correct the wrong value, or say that the porosity counts open pores only.
      ru: Исправьте неверную величину или укажите, что пористость учитывает только открытые поры.
    interpretation:
      en: 3 % of the volume is allowed for closed pores and rounding.
      ru: На закрытые поры и округление допускается 3 % объёма.

# A compression test seldom comes with densities, and AGS4 has no place for them in RUCS.
amend:
  rules:
    dry-below-bulk: {clause: RDEN_DDEN, when: known(bulk_density) and bulk_density > 0}
    densities-agree: {clause: RDEN_DDEN, when: known(bulk_density)}
    densities-close: {clause: RDEN_DDEN, when: known(bulk_density) and density_gap <= 3 % * expected_dry_density}

not_encoded:
  - clause: RUCS_SDIA, RUCS_LEN, RUCS_E
    reason:
      en: The specimen's shape is set by the test method, and the file has no loads or strains from which to recalculate.
      ru: Форму образца задаёт метод испытания, а нагрузок и деформаций для пересчёта в файле нет.

ags:
  groups: [RUCS, RDEN, ROCK]
  each_row: true
  filled: [RUCS_UCS, RDEN_BDEN, RDEN_DDEN, ROCK_UCS, ROCK_BDEN, ROCK_DDEN]
  fields:
    strength: [RUCS_UCS, ROCK_UCS]
    porosity: [RDEN_PORO, ROCK_PORO]
    particle_density: [RDEN_PDEN, ROCK_PDEN]
  tables:
    states:
      moisture: [RUCS_MC, RDEN_MC, ROCK_MC]
      bulk_density: [RDEN_BDEN, ROCK_BDEN]
      dry_density: [RDEN_DDEN, ROCK_DDEN]
