# The journal is made up, from the soil and the aggregate of example 5.13. Values come from a separate calculation.
journal:
  drain_type: dam
  structure_class: 1
  gradient: 0.4
  packing_factor: 8
  soil_shape: rounded
  soil_d3: 0.03
  soil_d17: 0.35
  soil_uniformity: 8
  soil_porosity: 0.34
  soil_permeability: 0.09
  filter_shape: crushed
  filter_uniformity: 4.43
  filter_d17: 2.25
changes:
  design: {filter_d17: ~}
cases:
  - name: example 5.13 # The book prints a mobile size of 0.055 mm.
    expect: {verdict: pass, errors: [], soil_suffusive: yes, mobile_size: 0.0534694, arching_size: 0.24, filter_pore_size: 0.432,
             required_permeability: 0.466315, filter_permeability: 0.629737, needed_arching_size: 0.197213}
  # The book rounds the arching size up to 0.25 mm and prints 0.51 cm/s, a ratio of 5.7 against 3.28. It then picks the row of
  # 0.53 to 0.78 cm/s, which does not hold 0.51.
  - name: example 5.13 as the book rounds it
    with: design
    set: {arching_size: 0.25}
    expect:
      verdict: pass
      aggregate-suits: not_applicable
      filter_pore_size: 0.45
      required_permeability: 0.506659
      permeability_ratio: 5.62955
      least_permeability_ratio: 3.28155
      suggested_aggregates.size_17: [1.95, 1.67]
  - name: a check that lacks every size
    with: design
    set: {purpose: check}
    expect: {verdict: incomplete, aggregate-suits: unknown}
  - name: gravel
    set: {filter_shape: rounded}
    expect: {required_permeability: 0.731698, filter_permeability: 0.85187}
  - name: a non-suffusive soil takes B = 3, and needs no gradient or class
    set: {soil_d3: 0.2, soil_d17: ~, soil_grading: "size,passing\n0.2,3\n0.25,10\n0.35,17\n2,60\n7,100", gradient: ~, structure_class: ~}
    with: design
    expect: {verdict: pass, arching_percent: 30.9549, no-clogging: not_applicable, packing-suits-drain: not_applicable}

  - name: table 3
    expect:
      aggregates.d10: [0.5, 0.48, 0.58, 0.62, 1, 1.1, 1.9, 1.24, 1.34, 1.75, 2.4, 1.4, 2.24, 2.1, 7.7, 4.6, 5.2, 7.5, 9, absent]
      aggregates.d17: [0.6, 0.95, 0.77, 1.15, 2.05, 1.35, 2.2, 1.95, 1.67, 2.25, 3.4, 1.8, 2.8, 3.2, 8.6, 6, 7.2, 8.6, 13, absent]
      aggregates.d60: [2.4, 5.5, 2.55, 6.8, 4.4, 3.4, 6.7, 6.2, 5.9, 7.75, 8.5, 4, 4.8, 5.4, 14, 11, 13, 16, 31, absent]
      aggregates.k_from: [0.05, 0.012, 0.017, 0.019, 0.045, 0.1, 0.167, 0.25, 0.35, 0.53, 1.05, 0.8, 1.65, 2.1, 3.06, 5.06, 12.1, 15.3, 28, 32]
      aggregates.k_to: [0.1, 0.023, 0.022, 0.058, 0.077, 0.18, 0.46, 0.62, 0.56, 0.78, 1.96, 1.05, 2.05, 3.2, 5.68, 6.25, 15.3, 20.1, 31, 40]
  - name: rows of table 3 for 0.78, 0.79 and 0.80 cm/s
    with: design
    vary: [filter_pore_size]
    check: [table-has-aggregate, suggested_aggregates.size_17]
    rows:
      - [0.55629569831, pass, [2.25]]
      - [0.56, fail, []]
      - [0.56325473545, pass, [1.80]]

  - vary: [drain_type, packing_factor]
    check: [packing-suits-drain]
    rows: [[well, 3, pass], [well, 3.1, fail], [dam, 8, pass], [~, 8, unknown], [~, ~, pass]]
  - name: an adopted pore size
    vary: [filter_pore_size]
    check: [pores-retain-soil, no-clogging]
    rows:
      - [0.432, pass, pass]
      - [0.435, fail, pass]
      - [0.25344, pass, pass]
      - [0.252, pass, fail]
  - name: a measured permeability of the concrete
    with: design
    vary: [filter_permeability]
    check: [aggregate-suits, permeable-enough]
    rows:
      - [0.232, fail, fail]
      - [0.23315754657, pass, fail]
      - [0.93263018627, pass, pass]
      - [0.938, fail, pass]
  - name: too coarse an aggregate
    set: {filter_d17: 3}
    expect: {errors: [aggregate-suits]}
  - vary: [filter_uniformity]
    check: [aggregate-uniform-enough]
    rows: [[12, pass], [12.1, fail], [~, unknown]]
  - name: the Reynolds number in the concrete
    set: {filter_d17: 10}
    vary: [gradient]
    check: [concrete-flow-laminar]
    rows: [[1.1165369947, pass], [1.13, fail]]
  - set: {soil_permeability: ~, soil_d17: 5}
    vary: [gradient]
    check: [flow-laminar]
    rows: [[0.1, pass], [1, fail]]

  - vary: [in_frost_zone]
    check: [below-frost]
    rows: [[no, pass], [yes, fail], [~, unknown]]
  - vary: [drain_type, wall_thickness, filter_d90]
    check: [wall-holds-grains, wall-buildable]
    rows:
      - [well, 5,    6,  pass,    pass]
      - [well, 4.98, 6,  fail,    fail]
      - [dam,  10,   16, pass,    pass]
      - [dam,  9.95, 15, pass,    fail]
      - [dam,  10,   ~,  unknown, pass]
      - [dam,  ~,    16, unknown, unknown]
  - vary: [cement_grade]
    check: [cement-strong]
    rows: [[400, pass], [398, fail]]
  - vary: [filter_shape, aggregate_cement_ratio]
    check: [mix-proportion]
    rows: [[crushed, 6, pass], [crushed, 7, fail], [rounded, 7, pass], [rounded, 6, fail]]
  - vary: [water_cement_ratio]
    check: [water-cement]
    rows: [[0.318, fail], [0.32, pass], [0.42, pass], [0.423, fail]]
  - vary: [aggressive_water, pozzolan_added]
    check: [cement-suits-water]
    rows: [[yes, yes, pass], [yes, no, fail], [no, no, not_applicable]]

  - name: faults in the soil's grading
    vary: [soil_grading]
    check: [soil-curve-rises, soil-fractions-add-up]
    rows:
      - ["size,retained\n10,0\n1,50\n0.1,50\n0,0", pass, pass]
      - ["size,retained\n10,0\n1,50\n0.1,40\n0,0", pass, fail]
      - ["size,passing\n0.1,0\n1,70\n2,60\n10,100", fail, not_applicable]
  - name: the soil's stated values against its curve
    set: {soil_grading: "size,passing\n0.1,0\n1,10\n5,60\n10,100", soil_d3: ~, soil_d17: ~, soil_shape: rounded}
    vary: [soil_d60, soil_uniformity, soil_shape_factor]
    check: [soil-stated-sizes-agree, soil-sizes-in-order, soil-stated-uniformity-agrees, soil-shape-factor-allowed]
    rows:
      - [5,   5, 1,   pass, pass, pass, pass]
      - [0.5, 5, 0.4, fail, fail, fail, fail]
  - name: faults in the filter's grading
    vary: [filter_grading]
    check: [filter-curve-rises, filter-fractions-add-up]
    rows:
      - ["size,retained\n10,0\n1,50\n0.1,50\n0,0", pass, pass]
      - ["size,retained\n10,0\n1,50\n0.1,40\n0,0", pass, fail]
      - ["size,passing\n0.1,0\n1,70\n2,60\n10,100", fail, not_applicable]
  - name: the filter's stated values against its curve
    set: {filter_grading: "size,passing\n0.1,0\n1,10\n5,60\n10,100", filter_d17: ~, filter_shape: rounded}
    vary: [filter_d60, filter_uniformity, filter_shape_factor]
    check: [filter-stated-sizes-agree, filter-sizes-in-order, filter-stated-uniformity-agrees, filter-shape-factor-allowed]
    rows:
      - [5,   5, 1,   pass, pass, pass, pass]
      - [0.5, 5, 0.4, fail, fail, fail, fail]
  - name: the header
    set: {organization: Design office, site: Ozerki, structure_name: Dam, location: Quarry 1, date: 2024-05-14, operator: Engineer 1}
    vary: [checker]
    check: [header-filled]
    rows:
      - [Engineer 2, pass]
      - [~, fail]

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

  # Our checks of the filter. The stated sizes give U = 10, so n = 0.30 by (64) and k = 0.0028 cm/s by (75).
  - name: slips in the filter's sizes
    vary: [filter_grading]
    check: [filter-one-share-per-sieve, filter-nothing-passes-pan, filter-sieves-close, filter-sizes-measurable]
    rows:
      - ["size,passing\n0,0\n0.1,5\n0.5,30\n0.5,32\n1,60\n2,100", pass, pass, pass, pass]
      - ["size,passing\n0,9\n0.01,10\n0.5,30\n0.5,50\n1,60\n2,100", fail, fail, fail, pass]
      - ["size,passing\n0.001,5\n0.005,30\n0.02,100", not_applicable, not_applicable, not_applicable, fail]
  - name: slips in the filter's shares
    vary: [filter_grading]
    check: [filter-curve-unbroken, filter-curve-goes-on, filter-sizes-in-millimetres]
    rows:
      - ["size,passing\n0.25,5\n0.5,30\n1,55\n2,80\n4,100", pass, pass, pass]
      - ["size,passing\n0.25,5\n0.5,30\n1,31\n2,80\n4,100", fail, pass, pass]
      - ["size,passing\n0.25,5\n0.5,30\n1,55\n2,55\n4,55", pass, fail, pass]
      - ["size,passing\n4,95\n10,70\n40,30\n200,2", pass, pass, fail]
  - name: the filter's masses
    set: {filter_sample_mass: 200}
    vary: [filter_grading]
    check: [filter-columns-agree, filter-masses-add-up, filter-sieves-in-sequence]
    rows:
      - ["size,mass,retained\n5,0,0\n2,50,25\n1,50,25\n0.5,50,25\n0.1,40,20\n0,10,5", pass, pass, pass]
      - ["size,mass,retained\n5,0,0\n2,50,25\n1,50,35\n0.5,50,15\n0.1,40,20\n0,10,5", fail, pass, pass]
      - ["size,mass\n5,0\n0.2,50\n1,50\n0.5,5\n0.1,40\n0,10", not_applicable, fail, fail]
  - name: the filter's stated figures
    set: {filter_grading: ~, filter_shape: rounded, filter_d3: 0.01, filter_d17: 0.14, filter_uniformity: 10}
    vary: [filter_d60, filter_porosity, filter_dry_density, filter_permeability]
    check: [filter-uniformity-spans-sizes, filter-porosity-usual, filter-density-usual, filter-permeability-usual]
    rows:
      - [1, 0.30, 1.855, 0.003, pass, pass, pass, pass]
      - [2, 0.15, 2.25,  0.9,   fail, fail, fail, fail]
  - name: a filter of silt
    vary: [filter_d17]
    check: [filter-granular]
    rows: [[0.05, pass], [0.049, fail]]
  - name: a stated arching size in a soil whose d60 is at most U·d17
    set: {soil_grading: ~, soil_d3: 0.1, soil_d17: 0.14, soil_d60: ~, soil_uniformity: 4}
    vary: [arching_size]
    check: [arching-size-in-soil]
    rows: [[0.616, pass], [0.62, fail]]
  - name: a stated arching size in a suffusive soil, against B·d3 = 0.32 mm
    set: {gradient: ~, soil_d3: 0.04, soil_d17: 0.14, soil_uniformity: 2, soil_porosity: 0.45}
    vary: [arching_size]
    check: [arching-size-in-soil]
    rows: [[0.352, pass], [0.355, fail]]
  # Formula (51) gives 43.2 % and 0.254 mm; 60 % gives 0.4 mm. Pores of 0.7 mm need an arching size of 0.389 mm.
  - name: a stated share on which the pores rest
    set: {soil_grading: "size,passing\n0.05,0\n0.08,3\n0.1,10\n0.125,17\n0.4,60\n1,100", soil_d3: ~, soil_d17: ~, soil_uniformity: ~}
    vary: [arching_percent, filter_pore_size]
    check: [pores-retain-soil, arching-percent-usual, arching-percent-not-decisive]
    rows:
      - [44.1847129327, 0.4, pass, pass, not_applicable] # 1 % above the formula
      - [44.21, 0.4, pass, pass, pass]
      - [60, 0.502556242964, pass, fail, pass] # 1.1 times the formula's size is needed
      - [60, 0.505, pass, fail, fail]
      - [60, 0.7344, fail, fail, fail] # 1.02 times the stated share's size is needed
      - [60, 0.74, fail, fail, not_applicable]
  - name: a widely graded aggregate is admitted once it is tested
    vary: [filter_uniformity, filter_permeability]
    check: [aggregate-uniform-enough, wide-aggregate-tested]
    rows:
      - [13, ~,   fail,           not_applicable]
      - [13, 0.4, not_applicable, manual]
      - [12, 0.4, pass,           not_applicable]
  - name: concrete may be 15 times slower than the 0.63 cm/s of (75)
    vary: [filter_permeability]
    check: [filter-permeability-usual]
    rows: [[0.0419824871193, pass], [0.041, fail]]
  # The concrete suits from 0.2332 to 0.9326 cm/s, which (75) gives at a D17 of 1.369 and 2.738 mm.
  - name: a permeability four times off, where it alone makes the concrete suit
    vary: [filter_d17, filter_permeability]
    check: [aggregate-suits, filter-permeability-usual]
    rows:
      - [2.73815192397, 0.233157546567, pass, pass]
      - [2.76, 0.233157546567, pass, fail]
      - [2.76, 0.23, fail, pass]
      - [1.36907596199, 0.932630186267, pass, pass]
      - [1.35, 0.932630186267, pass, fail]
      - [1.35, 0.94, fail, pass]
  # Formula (75) reaches 0.9326 cm/s at a D17 of 2.738 mm with the 0.385 of (64), and of 3.345 mm with 0.35.
  - name: a porosity that alone makes the concrete suit
    set: {filter_porosity: 0.35}
    vary: [filter_d17]
    check: [aggregate-suits, filter-porosity-usual]
    rows: [[2.73815192397, pass, pass], [2.76, pass, fail], [3.34539241285, pass, fail], [3.379, fail, pass]]
  - name: the dates
    set: {date: 2024-05-14}
    vary: [end_date]
    check: [dates-in-order, dates-close]
    rows: [[2024-05-20, pass, pass], [2024-05-10, fail, pass], [2025-05-20, pass, fail]]
