extends: "2012"
set: {date: 2024-01-01}

expect:
  3 values: {criterion: 1.16}
  4 values: {criterion: 1.48}
  5 values: {criterion: 1.72}
  6 values: {criterion: 1.89}
  7 values: {criterion: 2.02}
  8 values: {criterion: 2.13}
  9 values: {criterion: 2.22}
  10 values: {criterion: 2.29}
  11 values: {criterion: 2.35}
  12 values: {criterion: 2.41}
  13 values: {criterion: 2.4567}
  15 values: {criterion: 2.55}
  16 values: {criterion: 2.582}
  20 values: {criterion: 2.71}
  21 values: {criterion: 2.732}
  25 values: {criterion: 2.82}
  30 values: {criterion: 2.91}
  31 values: {criterion: 2.923}
  40 values: {criterion: 3.04}
  50 values: {criterion: 3.14}
  80 values: {criterion: 3.31}
  250 values: {criterion: 3.665}
  550 values: {criterion: 3.878}
  more values than the table of ν holds: {criterion: 3.146}
  a hundred values and an outlier: {criterion: 3.38}

remove: [an outlier just inside and just outside ν·S]

cases:
  - name: an outlier just inside and just outside ν·S
    vary: [values.last.value]
    check: [rejected, used, enough-values-kept]
    rows:
      - [29.35, 0, 7, pass]
      - [29.36, 1, 6, pass]
      - [11.65, 0, 7, pass]
      - [11.64, 1, 6, pass]
