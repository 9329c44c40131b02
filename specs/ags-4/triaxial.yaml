procedure: triaxial
title: {en: Triaxial test in total stress, ru: Трёхосное сжатие в полных напряжениях}
use: [specimen, stages]

inputs:
  test_type: {type: text, label: {en: Type of test, ru: Вид испытания}}
  test_strength:
    unit: kPa
    label: {en: Strength reported for the whole test, ru: Заявленная прочность по испытанию в целом}
    forms: {under: "<{bound}", over: ">{bound}", marked: ["#{value}", "{value}#", "{value} (*)"], other: "*"}

amend:
  inputs:
    states:
      columns:
        deviator:
          unit: kPa
          label: {en: Deviator stress at failure, ru: Девиатор напряжений при разрушении}
          symbol: q_f
          forms: &no_number
            untested: ["-", "--", "*N/A*", NA, NR, ND, NP, NT, "no *", "not *", "*unsuitable*", "*failed*", "see *"]
            under: "<{bound}"
            over: ">{bound}"
            marked: ["#{value}", "{value}#", "{value} (*)"]
        stated_strength:
          unit: kPa
          forms: *no_number
          label: {en: Reported undrained strength, ru: Заявленная недренированная прочность}
          symbol: {en: "c_u,lab", ru: "c_u,лаб"}
        strain: {unit: "%", forms: {other: "*"}, label: {en: Strain at failure, ru: Деформация при разрушении}, symbol: ε_f}
        final_moisture: {unit: "%", forms: {other: "*"}, label: {en: Final moisture, ru: Конечная влажность}, symbol: w_f}
        moisture:
          otherwise: final_moisture where not effective_stress_test
          interpretation:
            en: An undrained specimen keeps its water, so the final moisture stands in for a blank initial one.
            ru: В недренированном испытании влажность не меняется, поэтому вместо неуказанной начальной берётся конечная.

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: >-
      filled(states.deviator) or filled(states.stated_strength) or filled(bound(states.deviator)) or filled(bound(states.stated_strength))
      or known(test_strength) or known(bound(test_strength)) or filled(states.bulk_density) or filled(states.dry_density)
  one_strength_for_all:
    label: {en: One strength is repeated for all the stages, ru: Для всех ступеней повторена одна прочность}
    value: >-
      count(compared) > 1 and count_distinct(compared.stated_strength) == 1
      and min(compared.stage_strength) - 1 kPa <= first(compared.stated_strength) <= max(compared.stage_strength) + 1 kPa
  effective_stress_test:
    label: {en: The specimen was consolidated first, ru: Образец предварительно консолидирован}
    value: known(test_type) and starts_with(test_type, 'CU', 'CD', 'CI', 'CA')

tables:
  states:
    columns:
      stage_strength:
        label: {en: Undrained strength, ru: Недренированная прочность}
        symbol: "c_u,i"
        value: if known(deviator) then deviator / 2 else stated_strength
        when: known(deviator) or known(stated_strength)
        unit: kPa
        round: 1
      strength_gap:
        label: {en: Difference that rounding does not explain, ru: Расхождение сверх округления}
        symbol: Δc_u
        value: abs(stated_strength - deviator / 2) - two_figures(stated_strength) - rounding(deviator, 1 kPa) / 2
        when: known(deviator) and known(stated_strength)
        unit: kPa
  compared: {from: states, where: known(strength_gap), label: {en: Stages with both figures, ru: Ступени с девиатором и прочностью}}
  sheared: {from: states, where: known(stage_strength), label: {en: Specimens with a strength, ru: Образцы с известной прочностью}}

functions:
  two_figures: {of: [stress], value: "rounding(stress, if stress >= 100 kPa then 10 kPa else 1 kPa)"}

results:
  strength:
    label: {en: Undrained shear strength, ru: Недренированная прочность}
    symbol: c_u
    clause: TRIG_CU
    value: first(sheared.stage_strength)
    when: not effective_stress_test and count(sheared) > 0
    unit: kPa
    round: 1
    optional: true
    claim_stands: true
    forms: *no_number
    tolerance: 2 kPa
    relative_tolerance: 5 %
    leeway: if count(sheared) > 1 then max(first(sheared.stage_strength), max(sheared.stage_strength) - first(sheared.stage_strength)) else 0 kPa
    interpretation:
      en: >-
        The result is that of the first specimen or stage. A claim may be 5 % or 2 kPa off. Where there are several stages, it
        may be any of them, their mean or the intercept of their envelope.
      ru: >-
        За результат принят первый образец или первая ступень. Заявленное значение может отличаться на 5 % или 2 кПа. При
        нескольких ступенях оно может быть любым из их значений, средним или начальной ординатой огибающей.

rules:
  strength-is-half-deviator:
    clause: TRIT_CU
    title: {en: The undrained strength is half the deviator stress, ru: Недренированная прочность равна половине девиатора}
    each: states
    require: strength_gap <= max(1 kPa, 5 % * stage_strength) or (known(strength_gap) and one_strength_for_all)
    message: &half
      en: A deviator stress of {deviator} gives an undrained strength of {stage_strength}, not {stated_strength}.
      ru: При девиаторе {deviator} недренированная прочность равна {stage_strength}, а не {stated_strength}.
    help:
      en: Check both values against the test sheet, and correct the wrong one.
      ru: Сверьте обе величины с журналом испытания и исправьте неверную.
    point: [stated_strength, deviator]
    interpretation:
      en: Beyond rounding, 5 % or 1 kPa is allowed. One strength repeated for all the stages, and within their range, is only a warning.
      ru: Сверх округления допускается 5 % или 1 кПа. Одна прочность для всех ступеней, лежащая в их пределах, даёт лишь предупреждение.

  strength-close-to-half:
    clause: TRIT_CU
    severity: warning
    title: {en: The strength and the deviator agree within rounding, ru: Прочность и девиатор согласуются в пределах округления}
    each: states
    when: strength_gap <= max(1 kPa, 5 % * stage_strength) or one_strength_for_all
    require: strength_gap <= 1 kPa
    message: *half
    help:
      en: Give the deviator stress after the membrane correction, and half of it as the strength.
      ru: Укажите девиатор с поправкой на оболочку, а прочность — равной его половине.
    point: [stated_strength, deviator]
    interpretation:
      en: 1 kPa is allowed for cutting off the decimals.
      ru: На отбрасывание дробной части допускается 1 кПа.

  strength-positive:
    clause: TRIT_DEVF
    title: {en: The strength is above zero, ru: Прочность больше нуля}
    each: states
    when: not effective_stress_test
    require: stage_strength > 0
    follows_from: [strength-is-half-deviator]
    message:
      en: The undrained strength comes to {stage_strength}.
      ru: Недренированная прочность получается равной {stage_strength}.
    help:
      en: Correct the value, or leave it blank if the specimen was not sheared.
      ru: Исправьте значение или оставьте поле пустым, если образец не испытывали.

  strength-given:
    ours: plausibility
    title: {en: Some specimen has a deviator stress or a strength, ru: Хотя бы для одного образца приведён девиатор или прочность}
    when: not effective_stress_test
    require: count(sheared) > 0
    message:
      en: No specimen has a deviator stress or an undrained strength, so the strength cannot be checked.
      ru: Ни для одного образца не приведены ни девиатор, ни недренированная прочность, поэтому прочность не проверена.
    help:
      en: Give the deviator stress at failure, or state why the test has no result.
      ru: Укажите девиатор при разрушении или причину, по которой результата нет.

  strain-plausible:
    ours: plausibility
    title: {en: The strain at failure is one that a test can reach, ru: Деформация при разрушении достижима в испытании}
    each: states
    require: abs(strain) <= 40 %
    message:
      en: The strain at failure is {strain}; tests seldom go beyond 20 %.
      ru: Деформация при разрушении равна {strain}; испытания редко ведут дальше 20 %.
    help:
      en: Check the value and its unit.
      ru: Проверьте значение и его единицу.

not_encoded:
  - clause: TRIG_COH, TRIG_PHI
    reason:
      en: Effective stress parameters, and the groups TREG and TRET, are not checked.
      ru: Параметры в эффективных напряжениях и группы TREG и TRET не проверяются.

ags:
  groups: [TRIG, TRIT, TRIX]
  fields: {test_type: TRIG_TYPE, test_strength: TRIG_CU}
  tables:
    states:
      deviator: [TRIT_DEVF, TRIX_DEVF]
      stated_strength: [TRIT_CU, TRIX_CU]
      strain: [TRIT_STRN, TRIX_STRN]
      moisture: [TRIT_IMC, TRIX_MC]
      final_moisture: TRIT_FMC
      bulk_density: [TRIT_BDEN, TRIX_BDEN]
      dry_density: [TRIT_DDEN, TRIX_DDEN]
  reported: {strength: TRIG_CU}
  sort_by: TRIT_TESN
  zero_is_blank: [TRIG_CU, TRIT_DEVF, TRIX_DEVF, TRIT_CU, TRIX_CU, TRIT_IMC, TRIX_MC, TRIT_FMC,
                  TRIT_BDEN, TRIX_BDEN, TRIT_DDEN, TRIX_DDEN]
