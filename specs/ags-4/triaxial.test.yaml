# Made-up values.
journal:
  location: BH1
  depth: 2
  sample_top: 2
  hole_depth: 10
  hole_listed: yes
  sample_listed: yes
  test_type: UUM
  states: |
    deviator,stated_strength,strain,moisture,bulk_density,dry_density
    121,61,5,25,2.00,1.60
    150,75,9,,,
    168,84,14,,,
  reported: {strength: 61}

cases:
  - name: three stages, with densities on the first only
    expect: {verdict: pass, errors: [], warnings: [], strength: 60.5, states.stage_strength: [60.5, 75, 84]}
  - name: without a moisture, a dry density of 1.60 needs grains of 1.55
    set: {states.1.moisture: ~}
    vary: [states.1.particle_density]
    check: [grains-fit]
    rows:
      - [1.55, pass]
      - [1.54, fail]
  - name: the strength of a stage
    vary: [states.2.deviator, states.2.stated_strength]
    check: [strength-is-half-deviator, strength-close-to-half, strength-positive]
    rows:
      - [150, 78,  pass, fail, pass]
      - [150, 150, fail, pass, pass]
      - [507, 250, pass, pass, pass]
      - [-20, -10, pass, pass, fail]
      - [150, ">70", pass, pass, pass]
  - name: the claim for several stages may be any of them, or their intercept
    vary: [reported.strength]
    check: ["reported:strength"]
    rows: [[84, pass], [45, pass], [168, fail]]
  - name: the claim for one specimen
    set: {states.2-3: ~}
    vary: [reported.strength]
    check: ["reported:strength"]
    rows: [[60, pass], [70, fail], [121, fail]]
  - name: a consolidated test gives no undrained strength
    set: {test_type: CUM, reported.strength: ~}
    expect: {verdict: pass, strength: absent}
  - name: the final moisture stands in only for a blank initial one
    vary: [states.1.moisture, states.1.final_moisture]
    check: [densities-agree]
    rows: [[~, 25, pass], [~, 40, fail], [25, 40, pass]]
  - name: no result
    set: {states.deviator: N/A, states.stated_strength: ~}
    expect: {warnings: [strength-given], strength: absent}
  - name: a strain of 140 %
    set: {states.3.strain: 140}
    expect: {warnings: [strain-plausible]}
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
  - name: no usable figure
    set: {states: ~, reported.strength: ~}
    expect: {verdict: incomplete, figure-given: fail}
  - name: a strength without stages
    set: {states: ~, test_strength: 61}
    expect: {verdict: pass, figure-given: pass}
  - name: one strength in every stage, where the stages give 60.5 to 84
    vary: [states.stated_strength]
    check: [errors, warnings]
    rows:
      - [73, [], [strength-close-to-half]]
      - [121, [strength-is-half-deviator], []]
  - name: one strength in two stages may lie 1 kPa outside their 60.5 to 75
    set: {states.3: ~}
    vary: [states.stated_strength]
    check: [strength-is-half-deviator]
    rows: [[59.48, fail], [59.5, pass], [76, pass], [76.04, fail]]
  # Rounding explains 0.25 kPa for the deviator, and half of the strength's last figure: 5 kPa for 100.
  - name: a strength that is 1 kPa or 5 % off beyond rounding
    set: {states.2-3: ~, reported.strength: ~}
    vary: [states.1.deviator, states.1.stated_strength]
    check: [strength-is-half-deviator, strength-close-to-half]
    rows:
      - [30,  16.3,  pass, pass]
      - [30,  16.28, fail, not_applicable]
      - [31,  17,    pass, pass]
      - [160, 81.28, pass, fail]
      - [160, 84.3,  pass, fail]
      - [160, 84.4,  fail, not_applicable]
      - [188, 100,   pass, pass]
  - name: a strength of zero
    set: {states.2.deviator: 0, states.2.stated_strength: 0}
    expect: {strength-positive: fail}
  - name: the greatest strain
    vary: [states.3.strain]
    check: [strain-plausible]
    rows: [[40, pass], [41, fail]]
