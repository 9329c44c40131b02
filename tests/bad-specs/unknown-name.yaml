inputs:
  width: {unit: mm}
  load: {unit: kN}
  finish: {choices: [matt, gloss]}
  log: {columns: {time: {unit: s}}}
values:
  a: widht * 2
  b: time * 2
  c: max(log.tmie)
  d: sqr(4)
