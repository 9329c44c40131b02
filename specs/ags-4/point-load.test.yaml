journal:
  location: BH1
  depth: 2.1
  sample_top: 2
  hole_listed: yes
  hole_depth: 10
  sample_listed: yes
  uncorrected: 2.21
  index: 3.02
cases:
  - name: a core of 100 mm, with a factor of 2^0.45 = 1.366
    expect: {verdict: pass, errors: [], warnings: [], index: 3.02, diameter: ~100}
  - name: the specimen belongs to a listed hole and sample
    vary: [hole_listed, sample_listed, depth]
    check: [hole-known, sample-known, within-hole]
    rows:
      - [yes, yes, 10.1, pass, pass, pass]
      - [yes, no, 12, pass, fail, fail]
      - [no, no, 2, fail, fail, pass]
  - name: the factor is 0.485 at 10 mm, 0.662 at 20 mm, 1.639 at 150 mm and 2.240 at 300 mm
    vary: [uncorrected, index]
    check: [size-correction, size-usual]
    rows:
      - [2.01, 0.96, fail, not_applicable]
      - [2.01, 0.97, pass, fail]
      - [2.01, 1.32, pass, fail]
      - [2.01, 1.35, pass, pass]
      - [2.01, 3.28, pass, pass]
      - [2.01, 3.31, pass, fail]
      - [2.01, 4.51, pass, fail]
      - [2.01, 4.61, fail, not_applicable]
  - name: weak rock, zeros and blanks
    vary: [uncorrected, index]
    check: [size-correction, size-usual, verdict]
    rows:
      - [0.1, 0.2, pass, pass, pass]
      - [0.01, 0.02, pass, pass, pass]
      - [0, 0, not_applicable, not_applicable, incomplete]
      - [0.1, 0, not_applicable, pass, pass]
      - [1.25, 0, not_applicable, fail, pass]
      - [~, 0.3, not_applicable, not_applicable, pass]
      - ["<0.01", "<0.01", not_applicable, not_applicable, pass]
  - vary: [uncorrected, index]
    check: [errors]
    rows:
      - [~, -0.4, [index-possible]]
      - [-0.4, 0.5, [index-possible]]
  - name: no usable figure
    set: {uncorrected: 0, index: 0}
    expect: {verdict: incomplete, figure-given: fail}
  - name: a bound is a result
    set: {uncorrected: ~, index: "<0.1"}
    expect: {verdict: pass, figure-given: pass}
  - name: one decimal may be 0.05 off, so 0.95 ≥ 1.95 × 0.485 and 2.35 ≤ 1.05 × 2.240
    vary: [uncorrected, index]
    check: [size-correction]
    rows: [[2.0, 0.9, pass], [1.0, 2.4, pass]]
