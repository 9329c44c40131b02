inputs:
  width: {unit: mm}
  load: {unit: kN}
  finish: {choices: [matt, gloss]}
  log: {columns: {time: {unit: s}}}
values:
  width: 5 mm
