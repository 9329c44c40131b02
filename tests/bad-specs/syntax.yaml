inputs:
  width: {unit: mm}
  load: {unit: kN}
  finish: {choices: [matt, gloss]}
  log: {columns: {time: {unit: s}}}
values:
  a: width = 5 mm
  b: >-
    max(width,
    0,15 mm
  c: 2 mmm
