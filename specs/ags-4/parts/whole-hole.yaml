# A record of a whole hole. The procedure gives `groups`.
use: [file]

inputs:
  hole_listed: {type: flag, label: {en: The hole is in the list of holes, ru: Выработка есть в перечне}}
  hole_depth: {unit: m, label: {en: Final depth of the hole, ru: Глубина выработки}, symbol: H}

rules:
  hole-known:
    ours: plausibility
    title: {en: The hole is listed, ru: Выработка внесена в перечень}
    require: hole_listed
    message:
      en: The file lists no hole {location}.
      ru: В перечне выработок нет {location}.
    help:
      en: Correct the hole's name, or add the hole.
      ru: Исправьте номер выработки или внесите её в перечень.

ags:
  key: [[LOCA_ID, HOLE_ID]]
  fields:
    hole_listed: [LOCA, HOLE]
    hole_depth: [LOCA_FDEP, HOLE_FDEP]
  zero_is_blank: [LOCA_FDEP, HOLE_FDEP]
