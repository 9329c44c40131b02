journal:
  location: BH1
  depth: 2.1
  sample_top: 2
  hole_listed: yes
  hole_depth: 10
  sample_listed: yes
  particle_density: 2.72
  states: |
    moisture,bulk_density,dry_density
    25,2.00,1.60
cases:
  - name: a sound test, with e = 0.7 and Sr = 0.25 × 2.72 / 0.7
    expect: {verdict: pass, errors: [], warnings: [], bulk_density: 2, dry_density: 1.6, saturation: ~97.1}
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
      - [1.67, pass, fail, not_applicable]
      - [1.53, pass, fail, not_applicable]
      - [2.10, fail, not_applicable, not_applicable]
      - [0, not_applicable, not_applicable, not_applicable]
  - name: peat at 210 %, given to two figures for 205 %
    set: {particle_density: ~, states.1.moisture: 210, states.1.bulk_density: 1.10, states.1.dry_density: 0.361}
    expect: {verdict: pass, warnings: []}
  - name: a blank dry density is calculated
    set: {states.1.dry_density: ~}
    expect: {verdict: pass, dry_density: 1.6, densities-agree: unknown}
  - name: a moisture of zero was not measured
    set: {states.1.moisture: 0}
    expect: {verdict: pass, densities-agree: not_applicable, saturation: absent}
  - name: water fills 1.6 × 0.25 = 40 %, so grains must be at least 1.6 / 0.63 = 2.54
    vary: [particle_density]
    check: [water-fits-voids]
    rows:
      - [2.55, pass]
      - [2.45, fail]
      - ["#2.45", pass]
      - ["2.45#", pass]
      - ["#2.30", fail]
      - [~, pass]
  - name: without a moisture, grains of 1.55 (1.555 as rounded) allow a dry density of 1.6017, and those of 1.54 only 1.591
    set: {states.1.moisture: ~}
    vary: [particle_density]
    check: [grains-fit]
    rows:
      - [1.55, pass]
      - [1.54, fail]
      - [~, not_applicable]
  - name: no grains leave room for 1.6 × 0.35 = 56 % of water
    set: {particle_density: ~, states.1.moisture: 35, states.1.bulk_density: 2.16}
    expect: {verdict: pass, warnings: [water-fits-voids], says: 109 %}
  - name: no usable figure
    set: {states.1.bulk_density: 0, states.1.dry_density: N/A}
    expect: {verdict: incomplete, figure-given: fail}
  - name: 1.54 at 40 % gives 1.10; rounding explains 0.008, 1 % is 0.011 and 3 % is 0.033
    set: {states.1.moisture: 40, states.1.bulk_density: 1.54}
    vary: [states.1.dry_density]
    check: [densities-agree, densities-close]
    rows: [[1.119, pass, pass], [1.1188, pass, fail], [1.141, pass, fail], [1.142, fail, not_applicable]]
  - name: the dry density may be 0.01 above the bulk density
    vary: [states.1.dry_density]
    check: [dry-below-bulk, densities-agree]
    rows: [[2.01, pass, fail], [2.0104, fail, not_applicable]]
  - name: a moisture of 100 % may be 5 % off, so rounding explains 0.025 of 0.03
    set: {states.1.moisture: 100, states.1.bulk_density: 1.40, states.1.dry_density: 0.73}
    expect: {densities-close: pass, states.1.density_gap: 0.005}
  - name: grains and water fill 2 × (1 / 2.5 + 0.115) = 103 %
    set: {particle_density: "#2.35", states.1.moisture: 11.5, states.1.bulk_density: 2.23, states.1.dry_density: 2}
    expect: {water-fits-voids: pass}
  - name: a specimen without voids has no saturation
    set: {particle_density: 1.6}
    expect: {saturation: absent, "result:saturation": pass}
