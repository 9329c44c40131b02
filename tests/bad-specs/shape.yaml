inputs:
  width: {unit: mm}
  load: {unit: kN}
  finish: {choices: [matt, gloss]}
  log: {columns: {time: {unit: s}}}
values:
  a: log.time * 2
  b: max(width)
  c: min()
tables:
  log:
    columns:
      d: max(log.time - time)
