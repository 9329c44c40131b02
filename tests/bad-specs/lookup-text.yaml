inputs:
  soil: {choices: [sand, loam, clay]}
  size: {unit: mm}
lookups:
  named:
    by: [size]
    gives: {kind: text}
    rows: [["> 1", sand], ["<= 1", laom]]
  factor:
    takes: {kind: text}
    gives: {n: number}
    rows: [[sand, 1], [laom, 2], [clay, 3]]
values:
  agrees: soil == named.kind
  n: factor(soil)
