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
  - name: without a moisture, a dry density of 1.60 needs grains of 1.55
    set: {states.1.moisture: ~}
    vary: [states.1.particle_density]
    check: [grains-fit]
    rows:
      - [1.55, pass]
      - [1.54, fail]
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
  # The play is 2 + 5 % of 80 = 6 kPa at the outer stages, and 6 · 250 / 150 = 10 kPa at the axis.
  - name: the cohesion may be 10 kPa off
    vary: [stated_cohesion, reported.cohesion]
    check: ["reported:cohesion", peak-line-meets-stages]
    rows: [[20, 20, pass, pass], [20.15, 20.15, fail, pass], [20.5, 20.5, fail, pass], [20.51, 20.51, fail, not_applicable]]
  - name: residuals on 15 + 0.3 σ leave their cohesion 4.5 · 250 / 150 = 7.5 kPa
    set: {states.residual: [30, 45, 75], stated_residual_angle: 15, reported.residual_angle: 15}
    vary: [stated_residual_cohesion, reported.residual_cohesion]
    check: ["reported:residual_cohesion", residual-line-meets-stages]
    rows: [[22.5, 22.5, pass, pass], [22.7, 22.7, fail, pass], [23.01, 23.01, fail, not_applicable]]
  - name: two stages give both lines, and have no lower stages to fit
    set: {states.3: ~, stated_angle: 45, reported.friction_angle: 45}
    expect: {cohesion: 10, residual_angle: 26.565, "reported:friction_angle": fail, peak-line-uses-all-stages: pass}
  - name: the line may miss one stage of 40 kPa by 3 kPa and 25 %
    set: {states.2-3: ~}
    vary: [stated_cohesion, stated_angle]
    check: [peak-line-meets-stages, angle-possible, residual-line-meets-stages]
    rows:
      - [53,   0,  pass,           pass, pass]
      - [53.1, 0,  fail,           pass, pass]
      - [10,   79, fail,           pass, pass]
      - [10,   80, not_applicable, fail, pass]
  - name: the line may miss two stages, of 40 kPa on average, by 3 kPa and 10 %
    set: {states.3: ~, states.normal: 40, states.peak: [38, 42], stated_angle: 45}
    vary: [stated_cohesion]
    check: [peak-line-meets-stages]
    rows: [[7, pass], [7.1, fail]]
  - name: lines without shear stresses
    set: {states.peak: ~, states.residual: ~}
    expect: {peak-line-meets-stages: not_applicable, residual-line-meets-stages: not_applicable}
  - name: a line fits the lower stages within 1° of 30.964°, and 2 kPa and 5 % of its cohesion
    set: {states.3.peak: 88, states.3.residual: 60}
    vary: [stated_cohesion, stated_angle]
    check: [peak_from_lower]
    rows: [[12.63, 31.96, yes], [12.65, 31, no], [10, 32, no]]
  - name: the residual at its limits over a peak of 40 kPa
    vary: [states.1.residual]
    check: [residual-within-peak, residual-not-over-peak]
    rows: [[40.5, pass, pass], [40.52, pass, fail], [43, pass, fail], [43.04, fail, pass]]
  # The fit is 15 + 0.3 σ, so at the mean stress of 116.7 kPa the test shows 50 kPa and this line 64.3 kPa.
  - name: a cohesion that is accepted by its last digit still has its line checked
    set: {states.peak: [30, 45, 75], states.residual: [~, ~, ~], stated_cohesion: 23, stated_angle: 19.5,
          stated_residual_cohesion: ~, stated_residual_angle: ~, reported: {cohesion: 23, friction_angle: 19.5}}
    expect: {peak-line-meets-stages: fail}
