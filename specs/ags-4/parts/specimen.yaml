# A laboratory test on a specimen of a sample.
use: [in-hole]

inputs:
  sample_top: {unit: m, label: {en: Top of the sample, ru: Верх пробы}}
  sample_listed: {type: flag, label: {en: The sample is in the list of samples, ru: Проба есть в перечне}}

rules:
  sample-known:
    ours: plausibility
    title: {en: The specimen comes from a listed sample, ru: Проба образца внесена в перечень}
    require: sample_listed
    follows_from: [hole-known]
    message:
      en: The file lists no such sample at {sample_top} in the hole {location}.
      ru: В перечне нет такой пробы с глубины {sample_top} из выработки {location}.
    help:
      en: Make the sample's depth, number and type the same in both places.
      ru: Укажите одни и те же глубину, номер и тип пробы в перечне и в испытании.
    point: [sample_top]

ags:
  key: [[LOCA_ID, HOLE_ID], SAMP_TOP, SAMP_REF, SAMP_TYPE, SAMP_ID, SPEC_REF, SPEC_DPTH]
  joins:
    GEOL: {at: [SPEC_DPTH, SAMP_TOP]}
    SAMP: {without: [SAMP_ID]}
  fields:
    depth: [SPEC_DPTH, SAMP_TOP]
    sample_top: SAMP_TOP
    sample_listed: SAMP
  zero_is_blank: [SPEC_DPTH]
