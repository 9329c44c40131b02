# A test at a depth in a hole. The procedure maps `depth`, and gives the same headings as `at` under `joins.GEOL`.
use: [file, has-figure]

inputs:
  depth: {unit: m, plausible: ">= 0", label: {en: Depth, ru: Глубина}, symbol: z}
  hole_listed: {type: flag, label: {en: The hole is in the list of holes, ru: Выработка есть в перечне}}
  hole_depth: {unit: m, label: {en: Final depth of the hole, ru: Глубина выработки}, symbol: H}
  stratum: {type: text, label: {en: Stratum, ru: Слой}}

rules:
  hole-known:
    ours: plausibility
    title: {en: The test lies in a listed hole, ru: Испытание относится к выработке из перечня}
    require: hole_listed
    message:
      en: The file lists no hole {location}.
      ru: В перечне выработок нет {location}.
    help:
      en: Correct the hole's name, or add the hole.
      ru: Исправьте номер выработки или внесите её в перечень.

  within-hole:
    ours: plausibility
    title: {en: The test lies within the depth of its hole, ru: Испытание не глубже забоя выработки}
    require: depth <= hole_depth + 0.1 m
    message:
      en: The test is at {depth}, but the hole {location} ends at {hole_depth}.
      ru: Испытание отнесено к глубине {depth}, а глубина выработки {location} — {hole_depth}.
    help:
      en: Correct the test's depth or hole, or the hole's final depth.
      ru: Исправьте глубину или выработку испытания либо глубину выработки.
    point: [depth, hole_depth]
    interpretation:
      en: A test made at the bottom may start up to 0.1 m below it.
      ru: Испытание в забое может начинаться на 0,1 м ниже него.

ags:
  joins:
    GEOL: {from: GEOL_TOP, to: GEOL_BASE}
  fields:
    hole_listed: [LOCA, HOLE]
    hole_depth: [LOCA_FDEP, HOLE_FDEP]
    stratum: GEOL_DESC
    element: GEOL_GEOL
  zero_is_blank: [LOCA_FDEP, HOLE_FDEP]
