journal:
  location: BH1
  depth: 2.1
  sample_top: 2
  hole_listed: yes
  hole_depth: 10
  sample_listed: yes
  strength: 4.2
  particle_density: 2.72
  porosity: 41.2
  states: |
    moisture,bulk_density,dry_density
    25,2.00,1.60
cases:
  - name: a sound test of chalk, with n = 1 − 1.6 / 2.72
    expect: {verdict: pass, errors: [], warnings: [], strength: 4.2, expected_porosity: ~41.2}
  - name: without a moisture, a dry density of 1.60 needs grains of 1.55
    set: {states.1.moisture: ~}
    vary: [particle_density]
    check: [grains-fit]
    rows:
      - [1.55, pass]
      - [1.54, fail]
  - name: the specimen belongs to a listed hole and sample
    vary: [hole_listed, sample_listed, depth]
    check: [hole-known, sample-known, within-hole]
    rows:
      - [yes, yes, 10.1, pass, pass, pass]
      - [yes, no, 12, pass, fail, fail]
      - [no, no, 2, fail, fail, pass]
  - name: 2.00 at 25 % gives 1.60; rounding explains 0.0154, 1 % is 0.016 and 3 % is 0.048
    vary: [states.1.dry_density]
    check: [dry-below-bulk, densities-agree, densities-close]
    rows:
      - [1.63, pass, pass, pass]
      - [1.64, pass, pass, fail]
      - [1.54, pass, pass, fail]
      - [1.658, pass, pass, fail]
      - [1.659, pass, fail, not_applicable]
      - [1.53, pass, fail, not_applicable]
      - [2.10, fail, not_applicable, not_applicable]
      - [0, not_applicable, not_applicable, not_applicable]
  - name: a compression test alone asks for no densities
    set: {particle_density: ~, porosity: ~, states.1.bulk_density: ~, states.1.dry_density: ~}
    expect: {verdict: pass, densities-agree: not_applicable, dry-below-bulk: not_applicable}
  - vary: [strength]
    check: [strength-possible, strength, verdict]
    rows:
      - [-5, fail, -5, fail]
      - [0, not_applicable, absent, pass]
      - ["<1", not_applicable, absent, pass]
      - [~, not_applicable, absent, pass]
  - vary: [porosity]
    check: [porosity-agrees]
    rows:
      - [38.2, pass]
      - [38.1, fail]
      - [46, fail]
  - name: more water than pores
    set: {states.1.moisture: 35, states.1.bulk_density: 2.16}
    expect: {warnings: [water-fits-voids]}
  - name: no usable figure
    set: {strength: 0, porosity: 0, states.bulk_density: ~, states.dry_density: ~}
    expect: {verdict: incomplete, figure-given: fail}
  - name: a bound is a result
    set: {strength: "<1", porosity: ~, states.bulk_density: ~, states.dry_density: ~}
    expect: {verdict: pass, figure-given: pass}
