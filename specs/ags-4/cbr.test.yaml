# Made-up values.
journal:
  location: BH1
  depth: 2
  sample_top: 2
  hole_depth: 10
  hole_listed: yes
  sample_listed: yes
  states: |
    top,base,top_moisture,base_moisture,moisture,bulk_density,dry_density
    4.2,3.8,25,26,25,2.00,1.60

cases:
  - name: a sound test
    expect: {verdict: pass, errors: [], warnings: [], bearing_ratio: 3.8}
  - name: without a moisture, a dry density of 1.60 needs grains of 1.55
    set: {states.1.moisture: ~}
    vary: [states.1.particle_density]
    check: [grains-fit]
    rows:
      - [1.55, pass]
      - [1.54, fail]
  - name: without the initial moisture, where the densities mean 25 %
    set: {states.1.moisture: ~}
    vary: [states.1.top_moisture, states.1.base_moisture, prepared_moisture]
    check: [densities-fit-final-moisture, densities-near-final-moisture]
    rows:
      - [25, 26, ~,  pass, pass]
      - [25, ~,  ~,  pass, pass]
      - [~,  ~,  25, pass, pass]
      - [33, 31, 25, pass, pass]
      - [33, 31, ~,  pass, fail]
      - [21, 21, ~,  pass, fail]
      - [15, 16, ~,  fail, not_applicable]
      - [~,  ~,  ~,  not_applicable, not_applicable]
  - name: the ratios
    vary: [states.1.top, states.1.base]
    check: [ratio-not-negative, ratio-plausible, bearing_ratio]
    rows:
      - [-4,     3.8, fail, pass, -4]
      - [900,    ~,   pass, fail, 900]
      - [">100", 95,  pass, pass, 95]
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
    set: {states.top: N/A, states.base: ~, states.bulk_density: ~, states.dry_density: ~}
    expect: {verdict: incomplete, figure-given: fail}
  - name: a bound is a result
    set: {states.top: ">100", states.base: ~, states.bulk_density: ~, states.dry_density: ~}
    expect: {verdict: pass, figure-given: pass}
  - name: the ends of the range of ratios
    vary: [states.1.top, states.1.base]
    check: [ratio-not-negative, ratio-plausible]
    rows: [[0, 500, pass, pass], [0, 510, pass, fail]]
  # The slack is 0.5 % + 1.1 · (1 % + 0.01 / 2) = 2.15 %, and an error takes 3.3 % more.
  - name: a dry density of 2 at a final moisture of 10 %
    set: {states.1.moisture: ~, states.1.top_moisture: 10, states.1.base_moisture: 10, states.1.dry_density: 2}
    vary: [states.1.bulk_density]
    check: [densities-fit-final-moisture, densities-near-final-moisture]
    rows:
      - [2.157,  pass, pass]
      - [2.243,  pass, pass]
      - [2.2434, pass, fail]
      - [2.309,  pass, fail]
      - [2.31,   fail, not_applicable]
  - name: a dry density of zero means no moisture
    set: {states.1.moisture: ~, states.1.dry_density: 0}
    expect: {densities-fit-final-moisture: not_applicable, states.1.implied_moisture: absent, states.1.moisture_slack: absent}
  - name: which densities are compared
    vary: [states.1.moisture, states.1.bulk_density, states.1.dry_density]
    check: [dry-below-bulk, densities-agree, states.1.expected_dry_density]
    rows:
      - [0,  2, 2.01,   pass,           pass,           2]
      - [0,  2, 2.0104, fail,           not_applicable, 2]
      - [25, 2, 0,      pass,           not_applicable, 1.6]
      - [25, 0, 1.6,    not_applicable, not_applicable, absent]
