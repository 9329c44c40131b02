# Made-up values.
journal:
  location: BH1
  depth: 2
  sample_top: 2
  hole_depth: 10
  hole_listed: yes
  sample_listed: yes
  max_dry_density: 1.81
  optimum_moisture: 15
  particle_density: "#2.70"
  points: |
    moisture,dry_density
    9,1.66
    12,1.75
    15,1.80
    18,1.74
    21,1.65

cases:
  # Air voids = 1 − 1.81 · (1 / 2.7 + 0.15)
  - name: a sound test
    expect: {verdict: pass, errors: [], warnings: [], highest_point: 1.8, air_voids: 5.813}
  - name: the maximum
    vary: [max_dry_density]
    check: [maximum-fits-points, maximum-near-points]
    rows:
      - [1.78, pass, pass]
      - [1.77, pass, fail]
      - [1.74, fail, not_applicable]
      - [1.84, pass, pass]
      - [1.85, pass, fail]
      - [1.96, fail, not_applicable]
  - name: the optimum
    vary: [optimum_moisture]
    check: [optimum-among-points, optimum-at-peak]
    rows: [[14, pass, pass], [11, pass, fail], [6, fail, not_applicable], [24, fail, not_applicable]]
  - name: air voids
    vary: [particle_density]
    check: [optimum-holds-its-water, optimum-has-air, points-have-air]
    rows: [[2.45, pass, pass, fail], [2.4, pass, fail, fail], [2.2, fail, not_applicable, fail]]
  - name: a point without its moisture
    set: {points.1.moisture: ~}
    expect: {verdict: pass, errors: []}
  - name: no points
    set: {points: ~}
    expect: {errors: [], max_dry_density: 1.81, highest_point: absent}
  - name: the hole and the sample
    vary: [hole_listed, sample_listed, depth]
    check: [hole-known, sample-known, within-hole]
    rows:
      - [no,  no,  2,  fail, fail, pass]
      - [yes, yes, 11, pass, pass, fail]
  - name: no usable figure
    set: {max_dry_density: unsuitable, optimum_moisture: ~, points: ~}
    expect: {verdict: incomplete, figure-given: fail}
