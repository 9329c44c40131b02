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
