inputs:
  width: {unit: mm}
  finish: {type: [matt, gloss]}
  log: {columns: {time: {unit: s}, load: {unit: kN}}}
  other: {columns: {time: {unit: mm}}}
lookups:
  first:
    by: [width, 2 * width]
    interpolate: [width]
    gives: {n: number}
    rows: [[1, 1, 1]]
  words:
    by: [width]
    gives: {kind: [thin, thick]}
    rows: [[any, thin]]
tables:
  both: {from: [log, other]}
  again: {from: [both, log]}
values:
  power: 2 m^4
  zeroth: log.0.load
  indexed: log.load[2]
  undeclared: if width > 1 mm then coarse else 'fine'
  stray: {choices: [thin, thick], value: if width > 1 mm then thick else 'slim'}
  unlike: max(both.time)
  unshared: max(both.load)
