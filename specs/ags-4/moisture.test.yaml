journal:
  location: BH1
  depth: 2.1
  sample_top: 2
  hole_listed: yes
  hole_depth: 10
  sample_listed: yes
  moisture: 23
cases:
  - name: a sound test
    expect: {verdict: pass, errors: [], warnings: [], moisture: 23}
  - name: the specimen belongs to a listed hole and sample
    vary: [hole_listed, sample_listed, depth]
    check: [hole-known, sample-known, within-hole]
    rows:
      - [yes, yes, 10.1, pass, pass, pass]
      - [yes, no, 12, pass, fail, fail]
      - [no, no, 2, fail, fail, pass]
  - name: numbers, marks, bounds and zeros
    vary: [moisture]
    check: [moisture-possible, moisture, verdict]
    rows:
      - [850, pass, 850, pass]
      - ["#23", pass, 23, pass]
      - [23 (oven at 50 C), pass, 23, pass]
      - ["<1", not_applicable, absent, pass]
      - ["0.00", not_applicable, absent, incomplete]
      - [-12, fail, -12, fail]
      - [~, not_applicable, absent, incomplete]
  - name: wetter than any peat
    set: {moisture: 2300}
    expect: {verdict: pass, "input:moisture": fail}
  - name: no usable figure
    set: {moisture: 0}
    expect: {verdict: incomplete, figure-given: fail}
