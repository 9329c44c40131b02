# The journals are made up.
journal:
  organization: Laboratory 1
  site: Test site
  structure_name: Dam 1
  location: Pit 1
  date: 2024-05-14
  operator: Engineer 1
  checker: Engineer 2
  structure_class: 2
  flow: 0.0001
  wetted_perimeter: 4
  soil_shape: rounded
  soil_permeability: 0.01
  soil_grading: |
    size,passing
    0.05,0
    0.08,3
    0.1,10
    0.125,17
    0.4,60
    1,100
changes:
  suffusive:
    soil_grading: |
      size,passing
      0.005,0
      0.01,3
      0.1,10
      0.14,17
      1,60
      3,100
cases:
  - name: a drain in sand that does not suffuse
    expect: {verdict: pass, errors: [], warnings: [], exit_gradient: 0.25, least_perimeter: 1, allowed_gradient: absent}
  - name: such sand needs no class
    set: {structure_class: ~}
    expect: {verdict: pass}
  - name: an unsigned sheet
    set: {checker: ~}
    expect: {verdict: pass, warnings: [header-filled]}
  - name: the limits in soil that does not suffuse
    vary: [flow]
    check: [exit-in-stable-soil, exit-with-margin, exit-in-suffusive-soil]
    rows:
      - [0.0003, pass, pass, not_applicable]
      - [0.000302, pass, fail, not_applicable]
      - [0.0004, pass, fail, not_applicable]
      - [0.000403, fail, fail, not_applicable]
      - [~, unknown, unknown, not_applicable]
  - name: a drain in suffusive soil
    with: suffusive
    set: {wetted_perimeter: 5}
    expect: {verdict: pass, exit-in-stable-soil: not_applicable, allowed_gradient: 0.298615, least_perimeter: 3.34879}
  - name: the size that the exit gradient moves, and the size that arches
    with: suffusive
    set: {wetted_perimeter: 0.5}
    expect: {mobile_size: 0.0653745, arching_size: 0.03}
  - name: a stated share of arching grains, against the 43.2 % of formula (51)
    vary: [arching_percent]
    check: [arching-percent-usual]
    rows: [[45, pass], [55, fail]]
  - name: the limit in suffusive soil
    with: suffusive
    set: {flow_angle: 90, soil_particle_density: 2.65}
    vary: [wetted_perimeter, structure_class]
    check: [exit-in-suffusive-soil, verdict]
    rows:
      - [3.34878825664, 2, pass, pass]
      - [3.3153, 2, fail, fail]
      - [5, 1, pass, pass]
      - [5, 3, pass, pass]
      - [5, 4, pass, pass]
      - [5, ~, unknown, incomplete]
  - name: the permeability from the grading
    set: {soil_permeability: ~}
    expect: {flow-laminar: pass, exit_gradient: 0.279953}
  - name: turbulent flow in coarse gravel
    set: {soil_permeability: ~, soil_grading: ~, soil_uniformity: 2, soil_d3: 8, soil_d17: 10, flow: 0.1}
    expect: {warnings: [flow-laminar]}
  - name: faults in the description of the soil
    vary: [soil_grading.4.passing, soil_d3, soil_uniformity, soil_shape_factor]
    check: [soil-curve-rises, soil-stated-sizes-agree, soil-sizes-in-order, soil-stated-uniformity-agrees, soil-shape-factor-allowed]
    rows:
      - [17, 0.08, 4, 1, pass, pass, pass, pass, pass]
      - [17, 0.2, 20, 0.4, pass, fail, fail, fail, fail]
      - [9, ~, ~, ~, fail, not_applicable, not_applicable, not_applicable, not_applicable]
  - name: a soil beyond the range of the formulas
    set: {soil_grading: ~, soil_d3: 0.01, soil_d17: 0.14}
    vary: [soil_uniformity]
    check: [soil-within-range]
    rows:
      - [100, pass]
      - [100.5, fail]
  - name: the soil as fractions
    set:
      soil_grading: |
        size,retained
        0.05,3
        0.08,7
        0.1,7
        0.125,43
        0.4,40
    vary: [soil_grading.1.retained]
    check: [soil-fractions-add-up, soil_d17]
    rows:
      - [3, pass, 0.125]
      - [13, fail, absent]
  - name: the soil's curve stops at 10 %
    set: {soil_grading.1-2: ~}
    expect: {verdict: incomplete, errors: [], soil_suffusive: absent, says: gets down only to 10 %}

  # Our checks of the soil. The stated sizes give U = 10, so n = 0.30 by (64) and k = 0.0093 cm/s by (5).
  - name: slips in the soil's sizes
    vary: [soil_grading]
    check: [soil-one-share-per-sieve, soil-nothing-passes-pan, soil-sieves-close, soil-sizes-measurable]
    rows:
      - ["size,passing\n0,0\n0.1,5\n0.5,30\n0.5,32\n1,60\n2,100", pass, pass, pass, pass]
      - ["size,passing\n0,9\n0.01,10\n0.5,30\n0.5,50\n1,60\n2,100", fail, fail, fail, pass]
      - ["size,passing\n0.001,5\n0.005,30\n0.02,100", not_applicable, not_applicable, not_applicable, fail]
  - name: slips in the soil's shares
    vary: [soil_grading]
    check: [soil-curve-unbroken, soil-curve-goes-on, soil-sizes-in-millimetres]
    rows:
      - ["size,passing\n0.25,5\n0.5,30\n1,55\n2,80\n4,100", pass, pass, pass]
      - ["size,passing\n0.25,5\n0.5,30\n1,31\n2,80\n4,100", fail, pass, pass]
      - ["size,passing\n0.25,5\n0.5,30\n1,55\n2,55\n4,55", pass, fail, pass]
      - ["size,passing\n4,95\n10,70\n40,30\n200,2", pass, pass, fail]
  - name: the soil's masses
    set: {soil_sample_mass: 200}
    vary: [soil_grading]
    check: [soil-columns-agree, soil-masses-add-up, soil-sieves-in-sequence]
    rows:
      - ["size,mass,retained\n5,0,0\n2,50,25\n1,50,25\n0.5,50,25\n0.1,40,20\n0,10,5", pass, pass, pass]
      - ["size,mass,retained\n5,0,0\n2,50,25\n1,50,35\n0.5,50,15\n0.1,40,20\n0,10,5", fail, pass, pass]
      - ["size,mass\n5,0\n0.2,50\n1,50\n0.5,5\n0.1,40\n0,10", not_applicable, fail, fail]
  - name: the soil's stated figures
    set: {soil_grading: ~, soil_shape: rounded, soil_d3: 0.01, soil_d17: 0.14, soil_uniformity: 10}
    vary: [soil_d60, soil_porosity, soil_dry_density, soil_permeability]
    check: [soil-uniformity-spans-sizes, soil-porosity-usual, soil-density-usual, soil-permeability-usual]
    rows:
      - [1, 0.30, 1.855, 0.009, pass, pass, pass, pass]
      - [2, 0.15, 2.25,  0.9,   fail, fail, fail, fail]
  # Formula (5) gives 0.0089 cm/s, at which the greater flow would leave at a gradient of 1.68.
  - name: a permeability on which the pass rests
    set: {soil_permeability: 0.03}
    vary: [flow]
    check: [exit-in-stable-soil, soil-permeability-usual]
    rows: [[0.0001, pass, pass], [0.0006, pass, fail]]
  - name: the dates
    set: {date: 2024-05-14}
    vary: [end_date]
    check: [dates-in-order, dates-close]
    rows: [[2024-05-20, pass, pass], [2024-05-10, fail, pass], [2025-05-20, pass, fail]]
