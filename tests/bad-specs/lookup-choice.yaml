inputs:
  soil: {choices: [sand, loam, clay]}
  size: {unit: mm}
lookups:
  as_key:
    by: [soil]
    gives: {n: number}
    rows: [[sand, 1], [laom, 2], [clay, 3]]
  as_value:
    by: [size]
    gives: {kind: soil}
    rows: [["> 1", sand], ["<= 1", laom]]
  as_taken:
    takes: {kind: soil}
    gives: {n: number}
    rows: [[sand, 1], [[laom, clay], 2]]
