# Made-up values.
journal:
  location: BH1
  depth: 2
  sample_top: 2
  hole_depth: 10
  hole_listed: yes
  sample_listed: yes
  states: |
    moisture,bulk_density,dry_density,particle_density,void_ratio
    25,2.00,1.60,#2.72,0.700
  increments: |
    number,stress,start_voids,end_voids,mv
    1,50,0.700,0.681,0.22
    2,100,0.681,0.656,0.30
    3,200,0.656,0.615,0.25
    4,50,0.615,0.632,0.070
  reported: {initial_saturation: 97}

cases:
  # Sr = 0.25 · 2.72 / 0.7; mv = 0.025 / 1.681 / 0.05 MPa
  - name: a sound test
    expect: {verdict: pass, errors: [], warnings: [], void_ratio: 0.7, initial_saturation: 97.143, increments.2.expected_mv: 0.29744}
  - name: saturation, with the particle density or from the void ratio
    vary: [reported.initial_saturation, states.1.particle_density]
    check: ["reported:initial_saturation"]
    rows: [[100, 2.72, pass], [80, 2.72, fail], [97, ~, pass], [80, ~, fail]]
  - name: the start of an increment
    vary: [increments.3.start_voids]
    check: [voids-carry-over, voids-carry-over-closely]
    rows: [[0.66, pass, pass], [0.666, pass, fail], [0.756, fail, pass], [0.615, pass, pass]]
  - name: the initial void ratio in every row
    set: {increments.start_voids: 0.700}
    expect: {verdict: pass, errors: [], warnings: []}
  - name: a first increment that starts elsewhere
    set: {increments.1.start_voids: 0.9}
    expect: {warnings: [starts-at-initial-voids]}
  - name: mv
    vary: [increments.3.mv, increments.4.mv]
    check: [mv-agrees, mv-close]
    rows:
      - [0.25, -0.07, pass, pass]
      - [0.33, 0.07,  pass, fail]
      - [2.5,  0.07,  fail, pass]
      - [0.25, 0.7,   pass, fail]
      - [~,    "-",   pass, pass]
  - name: increments that are left out
    set: {increments.2: ~}
    expect: {verdict: pass, errors: [], warnings: []}
  - name: the last void ratio
    vary: [increments.4.end_voids]
    check: [voids-positive, voids-follow-stress]
    rows: [[0.58, pass, fail], [-0.1, fail, fail]]
  - name: the hole and the sample
    vary: [hole_listed, sample_listed, depth]
    check: [hole-known, sample-known, within-hole]
    rows:
      - [no,  no,  2,  fail, fail, pass]
      - [yes, yes, 11, pass, pass, fail]
  - name: densities
    vary: [states.1.moisture, states.1.bulk_density, states.1.dry_density]
    check: [dry-below-bulk, densities-agree, densities-close, water-fits-voids]
    rows:
      - [25, 2.00, 1.60, pass, pass, pass, pass]
      - [25, 2.00, 1.56, pass, pass, fail, pass]
      - [25, 2.00, 1.40, pass, fail, not_applicable, pass]
      - [25, 1.60, 2.00, fail, not_applicable, not_applicable, fail]
  - name: the void ratio, which is 2.72 / 1.6 − 1 = 0.7
    vary: [states.1.void_ratio, states.1.particle_density]
    check: [void-ratio-agrees, void-ratio-close]
    rows:
      - [0.701, 2.72#, pass, pass]
      - [0.761, 2.72,  pass, fail]
      - [0.851, 2.72,  fail, not_applicable]
      - [0.851, ~,     not_applicable, not_applicable]
  - name: no usable figure
    set: {increments: ~, states.void_ratio: N/A, states.bulk_density: ~, states.dry_density: ~}
    expect: {verdict: incomplete, figure-given: fail}
  # Rounding hides 0.01 / 1.68 / 0.05 MPa = 0.119 m2/MN.
  - name: void ratios that are rounded to the same figure
    set: {increments.3-4: ~, increments.start_voids: ~, increments.end_voids: 0.68}
    vary: [increments.2.mv]
    check: [mv-close]
    rows: [[0.13, pass], [0.2, fail]]
