# Made-up values.
journal:
  location: BH1
  depth: 2
  sample_top: 2
  hole_depth: 10
  hole_listed: yes
  sample_listed: yes
  stated_cohesion: 10
  stated_angle: 31
  stated_residual_cohesion: 0
  stated_residual_angle: 26.5
  states: |
    normal,peak,residual,moisture,bulk_density,dry_density,particle_density,void_ratio
    50,40,25,25,2.00,1.60,#2.72,0.700
    100,70,50,25,2.00,1.60,,
    200,130,100,,,,,
  reported: {cohesion: 10, friction_angle: 31, residual_cohesion: 0, residual_angle: 26.5}

cases:
  # The peaks lie on 10 + 0.6 σ, and the residuals on 0.5 σ.
  - name: a sound test
    expect: {verdict: pass, errors: [], warnings: [], cohesion: 10, friction_angle: 30.964, residual_angle: 26.565}
  - name: the peak line
    vary: [stated_cohesion, reported.cohesion, stated_angle, reported.friction_angle]
    check: ["reported:cohesion", "reported:friction_angle", peak-line-meets-stages]
    rows:
      - [0,  0,  34, 34, pass, pass, pass]
      - [18, 18, 33, 33, pass, pass, fail]
      - [40, 40, 31, 31, fail, pass, not_applicable]
      - [10, 10, 38, 38, pass, fail, not_applicable]
  - name: the residual line
    vary: [stated_residual_cohesion, reported.residual_cohesion, stated_residual_angle, reported.residual_angle]
    check: ["reported:residual_cohesion", "reported:residual_angle", residual-line-meets-stages]
    rows:
      - [7, 7, 28.5, 28.5, pass, pass, fail]
      - [0, 0, 16,   16,   pass, fail, not_applicable]
  - name: a stage listed as a test of its own
    set: {states.2-3: ~}
    vary: [stated_angle]
    check: [peak-line-meets-stages, angle-possible, verdict]
    rows: [[31, pass, pass, pass], [45, fail, pass, pass], [310, not_applicable, fail, fail]]
  - name: the residual against the peak
    vary: [states.1.residual]
    check: [residual-within-peak, residual-not-over-peak]
    rows: [[40, pass, pass], [42, pass, fail], [52, fail, pass], [~, pass, pass]]
  - name: the hole and the sample
    vary: [hole_listed, sample_listed, depth]
    check: [hole-known, sample-known, within-hole]
    rows:
      - [no,  no,  2,  fail, fail, pass]
      - [yes, yes, 11, pass, pass, fail]
  - name: densities
    set: {states.2-3: ~}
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
    set: {states: ~, stated_cohesion: 0, stated_angle: N/A, stated_residual_angle: ~}
    expect: {verdict: incomplete, figure-given: fail}
  # The first two peaks still lie on 10 + 0.6 σ, which is 31°; all three give a slope of 0.3, or 16.7°.
  - name: a curved envelope, with the line through the lower stages
    set: {states.3.peak: 88, states.3.residual: 60}
    expect: {verdict: pass, errors: [], warnings: [peak-line-uses-all-stages, residual-line-uses-all-stages], friction_angle: 16.699}
  - name: a curved envelope, with a line that fits no stages
    set: {states.3.peak: 88, states.3.residual: 60}
    vary: [stated_cohesion, reported.cohesion, stated_angle, reported.friction_angle]
    check: ["reported:friction_angle", peak-line-uses-all-stages]
    rows:
      - [10, 10, 34, 34, fail, pass]
      - [30, 30, 31, 31, fail, pass]
