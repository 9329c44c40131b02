journal:
  location: BH1
  depth: 3
  hole_listed: yes
  hole_depth: 10
  stated_n: 18
  text_n: N=18 (2,3/3,4,5,6)
  stated_seating: 5
  stated_main: 18
  stated_penetration: 450
  energy_ratio: 70
  increments: |
    blows,penetration
    2,75
    3,75
    3,75
    4,75
    5,75
    6,75
changes:
  bare: {text_n: ~, stated_seating: ~, stated_main: ~, stated_penetration: ~}
  short:
    stated_n: 50
    text_n: 50 (10,15/20,30 for 25mm)
    stated_seating: 25
    stated_main: 50
    stated_penetration: 250
    increments.blows: [10, 15, 20, 30, 0, 0]
    increments.penetration: [75, 75, 75, 25, 0, 0]
cases:
  - name: a sound test
    expect: {verdict: pass, errors: [], warnings: [], n: 18, n60: 21, test_penetration: 300, short_drive_blows: absent}
  - name: a wrong N is one finding
    set: {stated_n: 19}
    expect: {errors: [n-adds-up], warnings: [], n: 18}
  - name: N is capped, or not
    with: bare
    vary: [stated_n, increments.6.blows]
    check: [n-adds-up, n]
    rows:
      - [50, 43, pass, 55]
      - [50, 36, fail, 48]
      - [54, 43, fail, 55]
      - [100, 98, pass, 110]
  - name: N against the test blows alone
    set: {increments: ~, stated_n: 23}
    expect: {errors: [n-adds-up], warnings: [], n: 18}
  - name: increments without penetrations
    with: bare
    set: {increments.penetration: ~, stated_n: 23}
    expect: {errors: [n-adds-up], n: 18}
  - name: N alone
    with: bare
    set: {increments: ~}
    expect: {verdict: pass, warnings: [], n: 18}
  - name: N of 50 alone may be a refusal
    with: bare
    set: {increments: ~, stated_n: 50}
    expect: {verdict: pass, n: absent, short_drive_blows: 50}
  - name: zeros for unused increments
    with: bare
    set: {increments.blows: 0, increments.penetration: 0}
    expect: {verdict: pass, warnings: [], n: 18}
  - name: the sampler sinks without a blow
    with: bare
    set: {increments.blows: 0, stated_n: 0}
    expect: {verdict: pass, warnings: [], n: 0}
  - name: a zero N beside counted blows
    set: {stated_n: 0}
    expect: {errors: [], warnings: [n-fits-record]}
  - name: one blow drives several increments
    with: bare
    set: {increments.blows: [1, "-", 1, "-", "-", 1], stated_n: 2}
    expect: {verdict: pass, warnings: [], n: 2}
  - name: an illegible increment is not taken for zero
    set: {increments.4.blows: four}
    expect: {errors: [], warnings: [counts-legible], n: 18}
  - name: a short drive has no N
    with: short
    expect: {verdict: pass, warnings: [], n: absent, n60: absent, short_drive_blows: 50, test_penetration: 100}
  - name: N of a short drive
    with: short
    vary: [stated_n]
    check: [n-fits-record, counts-legible, verdict]
    rows:
      - [150, pass, pass, pass]
      - [154, pass, pass, pass]
      - [155, fail, pass, pass]
      - [46, fail, pass, pass]
      - [0, not_applicable, pass, pass]
      - [50/100, not_applicable, pass, pass]
      - [">50", not_applicable, pass, pass]
      - [hard, not_applicable, fail, pass]
  - name: 50 marks a refusal
    with: short
    set: {increments.4.blows: 5, stated_main: 25}
    expect: {errors: [], warnings: []}
  - name: totals of a short drive
    with: short
    set: {stated_main: 45}
    expect: {errors: [], warnings: [short-drive-adds-up]}
  - name: totals of a full drive
    vary: [stated_seating, stated_main, increments.1.blows]
    check: [seating-adds-up, main-adds-up]
    rows:
      - [6, 18, 2, fail, pass]
      - [5, 23, 2, pass, fail]
      - [25, 18, 23, pass, pass]
      - [25, 18, 21, fail, pass]
  - name: the reported text
    vary: [text_n]
    check: [text-agrees]
    rows:
      - [18, pass]
      - ["18(2,3,3,4,5,6)", pass]
      - ["2,3/3,4,5,6 N=18", pass]
      - ["2,3/3,4,5,6 N=19", fail]
      - ["N = 16 (2,3/3,4,5,4)", fail]
      - [see log, not_applicable]
  - name: the total penetration
    vary: [stated_penetration, self_weight]
    check: [penetration-adds-up]
    rows:
      - [455, ~, pass]
      - [456, ~, fail]
      - [300, ~, pass]
      - [550, 100, pass]
  - name: N60
    vary: [reported.n60, energy_ratio]
    check: [verdict, energy-ratio-usual]
    rows:
      - [21, 70, pass, pass]
      - [22, 70, pass, pass]
      - [13, 70, fail, pass]
      - [21, 7, pass, fail]
      - [21, ~, pass, not_applicable]
  - name: a negative count
    with: bare
    set: {increments.1.blows: -2}
    expect: {errors: [blows-not-negative]}
  - name: the hole
    vary: [hole_listed, depth]
    check: [hole-known, within-hole]
    rows:
      - [no, 10.1, fail, pass]
      - [yes, 10.102, pass, fail]
  - name: no usable figure
    set: {stated_n: 0, text_n: ~, stated_seating: ~, stated_main: ~, stated_penetration: ~, increments.blows: 0, increments.penetration: 0}
    expect: {verdict: incomplete, figure-given: fail}
  - name: three steps of 150 mm
    set: {increments.4-6: ~, increments.blows: [5, 7, 11], increments.penetration: 150}
    expect: {verdict: pass, warnings: [], n: 18, test_penetration: 300}
  - name: a wrong N over steps of 150 mm
    set: {increments.4-6: ~, increments.blows: [5, 7, 11], increments.penetration: 150, stated_n: 23}
    expect: {errors: [n-adds-up], n: 18}
  - name: three counts without penetrations
    set: {increments.4-6: ~, increments.blows: [5, 7, 11], increments.penetration: ~}
    vary: [stated_n]
    check: [n-adds-up]
    rows: [[18, pass], [19, fail]]
  - name: running penetrations
    set: {increments.penetration: [75, 150, 225, 300, 375, 450]}
    expect: {verdict: pass, warnings: [], n: 18, test_penetration: 300}
  - name: running penetrations do not make a short drive full
    with: short
    set: {increments.penetration: [75, 150, 225, 250, 0, 0]}
    expect: {verdict: pass, warnings: [], n: absent, short_drive_blows: 50, test_penetration: 100}
  - name: a negative penetration
    set: {increments.4.penetration: -75}
    expect: {errors: [], "input:increments.penetration": fail}
  - name: running penetrations grow by up to 75 mm each, to over 150 mm
    vary: [increments.penetration]
    check: [running_lengths]
    rows:
      - [[75, 150, 151, 0, 0, 0], yes]
      - [[75, 100, 150, 0, 0, 0], no]
      - [[75, 150, 226, 0, 0, 0], no]
      - [[75, 150, 150, 225, 0, 0], no]
  - name: steps of 150 mm are three counts with an N below 50
    set: {increments.penetration: ~}
    vary: [increments.blows, stated_n]
    check: [long_steps]
    rows:
      - [[5, 20, 29, 0, 0, 0], 49, yes]
      - [[5, 20, 30, 0, 0, 0], 50, no]
      - [[5, 20, 28, 1, 0, 0], 49, no]
  - name: penetrations without blows are not a count of zero
    set: {increments.blows: ~}
    expect: {test_sum: absent, n: 18}
  - name: a drive 1 mm short has no N, and 50 does not mark its refusal
    with: bare
    set: {increments.6.penetration: 74, stated_n: 50}
    expect: {n: absent, short_drive_blows: 18, warnings: [n-fits-record]}
  - name: without increments a full drive is 450 mm, or 300 mm with under 50 blows
    with: bare
    set: {increments: ~, stated_n: 49}
    vary: [stated_penetration]
    check: [n]
    rows: [[450, 49], [449, absent], [300, 49]]
  - name: four counts without penetrations are a full drive below 50 blows
    with: bare
    set: {increments.penetration: ~, stated_n: ~}
    vary: [increments.6.blows]
    check: [n]
    rows: [[37, 49], [38, absent]]
  - name: 49 blows for 100 mm scale to 147, give or take 3.94
    with: short
    set: {increments.4.blows: 29, stated_main: 49, stated_n: 151}
    expect: {warnings: [n-fits-record]}
  - name: the total may be 5 mm off 300, 400, 450 or 500 mm after a seating of 100 mm
    set: {increments.1.penetration: 25, self_weight: 100}
    vary: [stated_penetration]
    check: [penetration-adds-up]
    rows: [[305, pass], [305.2, fail], [405, pass], [405.2, fail], [455, pass], [455.2, fail], [505, pass], [505.2, fail]]
  - name: N60 needs an energy ratio from 25 to 100 %
    vary: [energy_ratio]
    check: [energy-ratio-usual, n60]
    rows: [[24.9, fail, absent], [25, pass, 7.5], [100, pass, 30], [100.1, fail, absent]]
  - name: an N of zero does not hide a negative count
    set: {stated_n: 0, increments.1.blows: -2}
    expect: {blows-not-negative: fail}
  - name: zeros beside another N give no N
    set: {increments.blows: [0, 0, 0, 0, 0, 0]}
    expect: {n: absent, n60: absent, n-fits-record: fail}
