inputs:
  width: {unit: mm}
  load: {unit: kN}
  finish: {choices: [matt, gloss]}
  log: {columns: {time: {unit: s}}}
values:
  sum: width + load
  wide: width > 5
  root: sqrt(width)
results:
  stress: {value: load / width, unit: MPa}
