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
  - name: the limit in suffusive soil
    with: suffusive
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
