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
  - name: without a moisture, a dry density of 1.60 needs grains of 1.55
    set: {states.1.moisture: ~}
    vary: [states.1.particle_density]
    check: [grains-fit]
    rows:
      - [1.55, pass]
      - [1.54, fail]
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
    expect: {verdict: pass, errors: [], warnings: [], increments.follows_on: [no, no, yes]}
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
  - name: only increment 1 stands in for a blank initial void ratio
    set: {states.1.void_ratio: ~, states.1.particle_density: ~, increments.2-4: ~}
    vary: [increments.1.number]
    check: [void_ratio]
    rows: [[1, 0.7], [2, absent]]
  - name: increment 1 may start 0.01 + 3 % of 1.7 = 0.061 from the initial void ratio
    set: {increments.2-4: ~}
    vary: [increments.1.number, increments.1.start_voids]
    check: [starts-at-initial-voids]
    rows: [[1, 0.761, pass], [1, 0.7614, fail], [2, 0.9, not_applicable]]
  - name: saturation needs a void ratio over 0.02, and is then 0.005 · 2.6 · 1.0205 / 0.0205
    set: {increments: ~, reported.initial_saturation: ~, states.1.particle_density: ~,
          states.1.moisture: 0.5, states.1.bulk_density: 2.61, states.1.dry_density: 2.6}
    vary: [states.1.void_ratio]
    check: [initial_saturation]
    rows: [[0.02, absent], [0.0205, 64.715]]
  - name: a start that is 0.002 and 0.02 beyond rounding from the last end
    vary: [increments.2.end_voids, increments.3.start_voids]
    check: [voids-carry-over, voids-carry-over-closely]
    rows:
      - [0.656, 0.659,  pass, pass]
      - [0.656, 0.6586, pass, fail]
      - [0.65,  0.68,   pass, fail]
      - [0.65,  0.6755, fail, pass]
  - name: on unloading from 0.615, the void ratio may fall by 0.005 beyond rounding
    vary: [increments.4.end_voids]
    check: [voids-follow-stress]
    rows: [[0.609, pass], [0.6093, fail]]
  - name: a void ratio of zero
    set: {increments.3.end_voids: 0}
    expect: {voids-positive: fail, increments.4.expected_mv: absent}
  # mv = 0.19 / 2 / 0.1 MPa = 0.95, and the rounding of the void ratios hides 0.05. From a first void ratio of 1.5,
  # the height has changed by 20 %.
  - name: mv that is 10 %, 30 % and 50 % off beyond rounding
    set: {increments.3-4: ~, increments.start_voids: ~, increments.stress: [100, 200], increments.end_voids: [1, 0.81]}
    vary: [states.1.void_ratio, increments.2.mv]
    check: [mv-agrees, mv-close]
    rows:
      - [1,   0.8,   pass, pass]
      - [1,   0.802, pass, fail]
      - [1.5, 0.61,  pass, pass]
      - [1.5, 0.6,   pass, fail]
      - [1,   0.42,  pass, fail]
      - [1,   0.41,  fail, not_applicable]
  - name: 2.6 / 2 − 1 = 0.3, with void ratios 1.5 % and 5 % of the volume beyond rounding
    set: {states.1.moisture: 10, states.1.bulk_density: 2.2, states.1.dry_density: 2, states.1.particle_density: 2.6}
    vary: [states.1.void_ratio]
    check: [void-ratio-agrees, void-ratio-close]
    rows: [[0.3253, pass, pass], [0.326, pass, fail], [0.3708, pass, fail], [0.372, fail, not_applicable]]
  # (0.1 − 0.05) / 1.7 − 0.005 · 2.7 / 2.72
  - name: a void ratio to one decimal may be 0.05 off
    vary: [states.1.void_ratio]
    check: [states.1.void_ratio_gap]
    rows: [[0.8, 2.44485]]
  - name: a density of zero gives no void ratio
    vary: [states.1.particle_density, states.1.dry_density]
    check: [void-ratio-agrees]
    rows: [[0, 1.6, not_applicable], [2.72, 0, not_applicable]]
