inputs:
  width: {unit: mm}
  load: {unit: kN}
  finish: {choices: [matt, gloss]}
  log: {columns: {time: {unit: s}}}
lookups:
  short:
    by: [width]
    gives: {n: number}
    rows:
      - ["< 5"]
  wrong:
    by: [width]
    gives: {n: number}
    rows:
      - ["(5, 2]", 1]
