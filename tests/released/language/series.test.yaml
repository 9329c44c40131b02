# Expected values are worked out by hand. For the fit: the means are 2.5 and 3.5, Σdx·dy = 6 and Σdx² = 5.
journal:
  at: 1.5
  start: 2025-08-31
  points: |
    kind,x,y
    a,1,1
    a,2,3
    b,3,6
    a,4,4
cases:
  - name: down a column
    expect:
      points.before: [absent, 1, 3, 6]
      points.before_in_kind: [absent, 1, absent, absent]
      points.last_a: [absent, 1, 3, 3]
      points.after: [3, 6, 4, absent]
      points.step: [absent, 2, 3, -2]
      points.total: [1, 4, 10, 14]
      points.peak: [1, 3, 6, 6]
      points.area: [0, 2, 6.5, 11.5]
      points.run: [1, 1, 2, 3]
      points.group: [1, 2, 3, 2]
      points.steady: [no, yes, yes, yes]
  - name: derived tables
    expect: {runs.size: [2, 1, 1], kinds.average: [2.66667, 6], points.own_mean: [2.66667, 2.66667, 6, 2.66667], falling.y: [6, 4, 3]}
  - name: one value from a column
    expect: {middle: 3.5, spread: 2.08167, whole_spread: 1.80278, commonest: a, highest_at: 3, different: 3, nothing: absent, due: 2026-02-28}
  - name: curves
    # log_x = 1 + 2·ln 1.5 / ln 2; log_y = √3
    expect: {gradient: 1.2, offset: 0.5, between: 2, log_x: 2.16993, log_y: 1.73205, reaches: 2.66667, under: 11.5}
  - name: nothing is extrapolated
    vary: [at]
    check: [between, from_origin, inside]
    rows: [[0.5, absent, 0.5, unknown], [4, 4, 4, pass], [4.1, absent, absent, unknown]]
  - name: a blank cell is not zero
    set: {points.2.y: ~}
    expect: {gradient: absent, heights: absent, noted: 11, all-low: unknown, points.total: [1, absent, absent, absent]}
  - name: one failing row decides, whatever else is blank
    set: {points.2.y: ~, points.3.y: 8}
    expect: {all-low: fail}
  - name: a blank column has no sum
    set: {points.y: ~}
    expect: {noted: absent}
