journal: {location: TP1, depth: 1.5, hole_listed: yes, hole_depth: 3, peak: 60, residual: 20}
cases:
  - name: a sound test
    expect: {verdict: pass, errors: [], warnings: [], strength: 60, residual_strength: 20, sensitivity: 3}
  - name: the residual against the peak
    vary: [peak, residual]
    check: [residual-within-peak, residual-near-peak]
    rows:
      - [60, 60, pass, pass]
      - [60, 67, pass, fail]
      - [60, 67.02, fail, not_applicable]
      - [0, 20, pass, fail]
      - [60, ">80", fail, not_applicable]
      - ["<10", 20, fail, not_applicable]
      - [">110", 120, not_applicable, not_applicable]
      - [60, "<80", not_applicable, not_applicable]
  - name: beyond the vane's range
    set: {peak: ">130", residual: ~}
    expect: {verdict: pass, warnings: [], strength: absent, strength_over: 130}
  - name: zero for no residual reading
    set: {residual: 0}
    expect: {verdict: pass, warnings: [], residual_strength: absent, sensitivity: absent}
  - name: odd readings
    vary: [peak, residual]
    check: [strength-not-negative, strength-usual, readings-legible]
    rows:
      - [-60, 20, fail, pass, pass]
      - [60, -20, fail, pass, pass]
      - [0, 20, pass, pass, pass]
      - [500, 20, pass, pass, pass]
      - [501, 20, pass, fail, pass]
      - [UTP, 20, pass, not_applicable, pass]
      - [55/60/65, 20, pass, not_applicable, fail]
  - name: the hole
    vary: [hole_listed, depth]
    check: [hole-known, within-hole]
    rows:
      - [no, 3.1, fail, pass]
      - [yes, 3.5, pass, fail]
  - name: no usable figure
    set: {peak: 0, residual: UTP}
    expect: {verdict: incomplete, figure-given: fail}
  - name: a level in place of the depth
    set: {depth: -3}
    expect: {verdict: pass, "input:depth": fail}
