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
  - name: the maximum at its limits, about a highest point of 1.80
    vary: [max_dry_density]
    check: [maximum-fits-points, maximum-near-points]
    rows:
      - [1.749, fail, not_applicable]
      - [1.75,  pass, fail]
      - [1.779, pass, fail]
      - [1.841, pass, fail]
      - [1.95,  pass, fail]
      - [1.951, fail, not_applicable]
  - name: three points are a curve
    set: {points.4-5: ~, max_dry_density: 1.96}
    expect: {maximum-fits-points: fail}
  - name: two points may be only part of the curve
    set: {points.3-5: ~, max_dry_density: 1.96}
    expect: {maximum-fits-points: pass}
  # The points run from 9 % to 21 %, and the curve is 0.04 below its top at 12.6 %.
  - name: the optimum at its limits
    vary: [optimum_moisture]
    check: [optimum-among-points, optimum-at-peak]
    rows:
      - [6.95,  fail, not_applicable]
      - [7,     pass, fail]
      - [12.55, pass, fail]
      - [12.6,  pass, pass]
      - [23,    pass, fail]
      - [23.05, fail, not_applicable]
  - name: points at one moisture have no peak
    set: {points.moisture: 15}
    expect: {optimum-at-peak: not_applicable}
  - name: air voids of 1 − 2 · (0.4 + w) are −1.5 % at 10.75 % and −5 % at 12.5 %
    set: {particle_density: 2.5, max_dry_density: 2, points.2-5: ~, points.1.dry_density: 2}
    vary: [optimum_moisture, points.1.moisture]
    check: [optimum-holds-its-water, optimum-has-air, points-have-air]
    rows:
      - [10.75, 10.75, pass, pass, pass]
      - [10.78, 10.78, pass, fail, fail]
      - [12.5,  10,    pass, fail, pass]
      - [12.6,  10,    fail, not_applicable, pass]
  - name: a particle density of zero gives no air voids
    set: {particle_density: 0}
    expect: {optimum-holds-its-water: not_applicable}
