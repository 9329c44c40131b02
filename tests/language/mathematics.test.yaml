# The fits are from numpy.polyfit, numpy.roots and numpy.linalg.lstsq; cos u = u is from scipy.optimize.brentq.
# The other searches have closed forms.
journal:
  at: 2.5
  target: 2
  start: 0
  end: 0.3
  stride: 0.1
  points: |
    x,y,z
    1,2,1
    2,5,0
    3,7,2
    4,8,5
    5,6,3
    6,3,4
cases:
  - name: polynomials
    expect:
      a0: -3.4
      a1: 6.007143
      a2: -0.8214286
      line: 0.2571429
      cubic: -0.05555556
      peak: 3.656522
      points.off_curve: [0.2142857, -0.3285714, -0.2285714, 0.5142857, -0.1, -0.0714286]
  - name: a plane
    expect:
      constant: 4.408602
      by_x: -0.2903226
      by_z: 0.7096774
      points.off_plane: [-2.827957, 1.172043, 2.043011, 1.204301, 0.9139785, -2.505376]
  - name: coefficients carry their units
    expect: {a1: 0.3604286 m/min, a2: -0.0008214286 m/s2, by_z: 0.7096774 um/N}
  - name: a polynomial goes on beyond its points
    vary: [at]
    check: [fitted]
    rows: [[2.5, 6.483929], [10, -25.47143], [0, -3.4], [~, absent]]
  - name: a fit far from zero keeps its digits
    set: {points.x: [1000001, 1000002, 1000003, 1000004, 1000005, 1000006], at: 1000002.5}
    expect: {a2: -0.8214286, fitted: 6.483929, by_x: -0.2903226, by_z: 0.7096774}
  - name: rows left out by `where`
    set: {skip: 3}
    expect:
      a2: -0.8474026
      peak: 3.645594
      points.off_curve: [0.2142857, -0.4220779, absent, 0.3896104, -0.1623377, -0.0194805]
      constant: 3.75
      by_x: -0.25
      by_z: 0.75
      points.off_plane: [-2.25, 1.75, absent, 1.5, 1.25, -2.25]
  - name: a blank cell is not left out
    set: {points.2.y: ~}
    expect: {a2: absent, fitted: absent, by_x: absent, points.1.off_curve: absent, points.1.off_plane: absent, peak-early: unknown, plane-falls: unknown}
  - name: three points fix a parabola and a plane
    # y = −2 + 4.5·x − 0.5·x², whose summit at 4.5 lies beyond them; y = (8·x − z − 1) / 3.
    set: {points.4-6: ~}
    expect: {a0: -2, a1: 4.5, a2: -0.5, cubic: absent, peak: absent, by_x: 2.666667, by_z: -0.3333333}
  - name: two points are too few
    set: {points.3-6: ~}
    expect: {line: 3, a2: absent, by_x: absent, peak-early: unknown, plane-falls: unknown, verdict: incomplete}
  - name: so are six at two places
    set: {points.x: [1, 1, 1, 2, 2, 2]}
    expect: {line: 1, a2: absent, peak-early: unknown}
  - name: collinear columns
    set: {points.z: [0.4, 0.7, 1, 1.3, 1.6, 1.9]}
    expect: {by_x: absent, by_z: absent, constant: absent, plane-falls: unknown, verdict: incomplete}
  - name: a column that does not vary
    set: {points.z: 0.1}
    expect: {by_x: absent, plane-falls: unknown}
  - name: a trough, a straight line and a level have no peak
    vary: [points.y]
    check: [peak, peak-early]
    rows:
      - [[9, 4, 1, 1, 4, 9], absent, unknown]
      - [[0.1, 0.2, 0.3, 0.4, 0.5, 0.6], absent, unknown]
      - [0.7, absent, unknown]
  - name: the higher of two summits
    # They stand at 1.893535 and 6.075744, and are 5.39 and 7.80 high.
    set: {points: "x,y,z\n1,0,1\n2,5,0\n3,3,2\n4,1,5\n5,4,3\n6,8,4\n7,1,1"}
    expect: {highest_peak: 6.075744}

  - name: roots
    expect: {root: 1.414214, root_of_root: 1.189207, first_root: 2.2, fixed_point: 0.7390851, side: 14.14214, nested_root: 4}
  - name: a root at either end counts, and none beyond
    vary: [target]
    check: [root, root-small]
    rows: [[0, 0, pass], [100, 10, fail], [101, absent, unknown], [-1, absent, unknown], [~, absent, unknown]]
  - name: a jump is no root
    expect: {jump: absent}
  - name: a pole is no root
    expect: {pole: absent, pole_on_a_step: absent, past_pole: 5.3}
  - name: a search passes over places where the formula is no number
    expect: {logarithm: 2.718282, near_bad_end: 0.006737947, beside_pole: 1, at_edge: 3}
  - name: an answer far smaller than its range keeps its digits, and zero is exact
    expect: {tiny_root: 1, tiny_least: 1, root_at_zero: 0, least_at_zero: 0}
  - name: what falls without end has no least value
    expect: {bottomless: absent, ever_falling: absent}
  - name: a search in each row
    expect:
      points.root: [1.414214, 2.236068, absent, absent, 2.44949, 1.732051]
      points.called: [1.414214, 2.236068, 2.645751, 2.828427, 2.44949, 1.732051]
      points.nearest: [3, 5, 6.5, 6.5, 6, 3]
  - name: a blank cell stops the search of its row alone
    set: {points.2.y: ~}
    expect: {points.called: [1.414214, absent, 2.645751, 2.828427, 2.44949, 1.732051], points.nearest: [3, absent, 6.5, 6.5, 6, 3]}
  - name: the least value may be at an end
    # The inner search gives v = 2·u, so the outer gives u = (target + 6) / 5.
    vary: [target]
    check: [least, nested_least]
    rows: [[2, 2, 1.6], [-1, 0, 1], [12, 10, 3.6], [~, absent, absent]]
  - name: the deeper of two troughs
    expect: {deepest: 8.1}

  - name: a range reaches its end, though 3 × 0.1 is not 0.3 in binary
    expect: {grid.place: [0 mm, 0.1 mm, 0.2 mm, 0.3 mm], grid.doubled: [0, 0.2, 0.4, 0.6]}
  - name: the steps of a range
    vary: [start, end, stride]
    check: [places, grid-short]
    rows:
      - [0,  1, 0.3,  4,      pass]
      - [-2, 2, 1,    5,      pass]
      - [1,  1, 1,    1,      pass]
      - [2,  1, 1,    absent, unknown]
      - [0,  1, 1e30, 1,      pass]
      - [0,  1, 0.01, 101,    fail]
      - [0,  1, 0,    absent, unknown]
      - [0,  1, -0.1, absent, unknown]
      - [1,  0, -0.1, 11,     fail]
      - [0,  1, 1e-12, absent, unknown]
      - [0,  ~, 0.1,  absent, unknown]

  - name: a sum of several values
    vary: [start, end]
    check: [total]
    rows: [[1, 2, 13], [-1 cm, 0.002 m, 2], [1, ~, absent]]
  - name: rounding is half of the last digit, and at most half of the coarsest
    vary: [gauge]
    check: [doubt]
    rows: [[12, 0.5], [1200, 0.5], [0, 0.5], [12.3, 0.05], [-12.3, 0.05], [0.07, 0.005], [1.234 cm, 0.005], [~, absent]]
