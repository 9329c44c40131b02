# The journals are made up, apart from the standard's worked examples.
journal:
  organization: Laboratory 1
  site: Test site
  structure_name: Dam 1
  location: Pit 1
  date: 2024-05-14
  operator: Engineer 1
  checker: Engineer 2
  structure: earth_dam
  structure_class: 2
  gradient: 0.5
  filter_uniformity: 8
  filter_shape: rounded
  soil_shape: rounded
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
  example_3_27:
    soil_grading: ~
    soil_uniformity: 2.3
    soil_porosity: 0.35
    soil_d3: 0.05
    soil_d17: 0.11
    soil_d60: 0.23
    soil_permeability: 0.0063
    filter_uniformity: 15
    filter_porosity: 0.31
  underlayer: {underlayer_d17: 20, underlayer_uniformity: 4, underlayer_porosity: 0.35}
cases:
  - name: case I
    expect:
      verdict: pass
      errors: []
      warnings: []
      sound-rock: manual
      no-clogging: not_applicable
      contact-gradient: not_applicable
      design_case: I
      arching_size: 0.253816
      filter_porosity: 0.309691
      filter_d17: 1.58752
      filter_dmin: 0.975214
      filter_pore_size: 0.463315
      filter_permeability: 1.25669
      permeability_ratio: 140.725
      least_permeability_ratio: 3.41421
      least_thickness: 11.6153
      design_curve.passing: [0, 6, 10, 13, 17, 20, 30, 40, 50, 60, 70, 80, 90, 100]
      design_curve.size:
        [0.975214, 1.04005, 1.17026, 1.3186, 1.58752, 1.84445, 3.05866, 4.84908, 7.24248, 10.2604, 13.9209, 18.2396, 23.2305, 28.9061]
      design_curve.finest:
        [0.975214, 1.04005, 1.11257, 1.17026, 1.35617, 1.51474, 2.18988, 3.16593, 4.57702, 6.61705, 9.56634, 13.8302, 19.9944, 28.9061]
  - name: case II
    with: suffusive
    set: {packing_factor: 8}
    expect:
      verdict: pass
      design_case: II
      arching_size: 0.08
      filter_d17: 0.500368
      least_pore_size: 0.11264
      allowed_contact_gradient: 0.790604
  - name: an unsigned sheet
    set: {checker: ~}
    expect: {verdict: pass, warnings: [header-filled]}

  # The worked examples. The book rounds as it goes: its figures are in the comments.
  - name: example 3.27
    with: example_3_27
    expect: {verdict: pass, design_case: I, arching_size: 0.23, filter_d17: ~1.29} # The book's 1.0 is a slip.
  - name: example 3.27, going on from the book's D17
    with: example_3_27
    set: {filter_d17: 1.0}
    expect: {verdict: pass, filter_dmin: ~0.570, filter_permeability: ~0.617, permeability_ratio: ~98} # 0.58, 0.62, 98
  - name: example 3.29
    set:
      soil_grading: ~
      soil_uniformity: 10
      soil_porosity: 0.33
      soil_d3: 0.0125
      soil_d17: 0.14
      soil_particle_density: 2.60
      soil_permeability: 0.012
      gradient: 0.7
      structure_class: 1
      packing_factor: 8
      filter_uniformity: 10
      filter_porosity: 0.37
      filter_shape: crushed
      filter_shape_factor: 0.40
    expect:
      verdict: pass
      design_case: II
      arching_size: 0.10
      filter_d17: ~0.460
      filter_dmin: ~0.28
      filter_pore_size: ~0.183 # 0.18
      filter_permeability: ~0.093 # The book's 0.135 is a slip.
      clogging_size: 0.032
      no-clogging: pass

  - name: fines that would clog the filter raise the arching size
    with: suffusive
    vary: [fines_size]
    check: [arching_size, no-clogging]
    rows:
      - [0.001, 0.03, pass]
      - [0.0124458874459, 0.03, pass]
      - [0.0125081, 0.0305198, pass]
      - [0.05, 0.122, pass]
      - [0.0503, 0.092049, pass]
      - [0.25, 0.4575, pass]
      - [0.252, 0.3843, pass]
  - name: fines that stay put clog nothing
    with: suffusive
    set: {gradient: 0.1, fines_size: 0.3}
    expect: {arching_size: 0.239602, no-clogging: not_applicable}
  - name: a stated arching size sets the size of the fines
    with: suffusive
    set: {arching_size: 0.02}
    expect: {clogging_size: 0.0064, filter_d17: 0.125092}
  - name: a stated arching size against the soil's own
    vary: [arching_size]
    check: [stated-arching-size-holds]
    rows:
      - [0.279197912758, pass]
      - [0.280467, fail]
  - name: an adopted D17 that clogs
    with: suffusive
    vary: [filter_d17]
    check: [no-clogging]
    rows:
      - [0.14473248824, pass]
      - [0.144009, fail]
  - name: an adopted D17 that is too coarse or too fine
    vary: [filter_d17, transition_layer]
    check: [soil-retained, permeable-enough, transition-permeable]
    rows:
      - [1.59546, ~, fail, pass, not_applicable]
      - [0.247273990942, ~, pass, pass, not_applicable]
      - [0.246779, ~, pass, fail, not_applicable]
      - [0.133823719566, yes, pass, not_applicable, pass]
      - [0.133556, yes, pass, not_applicable, fail]
  - name: the gradient at the contact
    with: suffusive
    set: {arching_size: 0.03}
    vary: [gradient]
    check: [contact-gradient]
    rows:
      - [0.296476669232, pass]
      - [0.297959, fail]
  - name: uniformity on soil that does not suffuse
    vary: [filter_uniformity]
    check: [uniform-for-suffusion]
    rows:
      - [25, pass]
      - [25.1, fail]
      - [~, unknown]
  - name: uniformity on suffusive soil
    with: suffusive
    vary: [filter_uniformity]
    check: [uniform-for-suffusion]
    rows:
      - [15, pass]
      - [15.1, fail]
  - name: the end of formula (64)
    vary: [filter_uniformity]
    check: [filter_porosity]
    rows:
      - [9900, 0.000436481]
      - [10000, absent]
  - name: a filter so loose that it suffuses
    vary: [filter_porosity]
    check: [design-not-suffusive]
    rows:
      - [0.477272831564, pass]
      - [0.478227, fail]
  - name: the filter's shape factor
    vary: [filter_shape, filter_shape_factor]
    check: [filter-shape-factor-allowed]
    rows:
      - [crushed, 0.35, pass]
      - [crushed, 0.41, fail]
  - name: table 2
    vary: [structure, filter_shape, filter_uniformity]
    check: [uniform-for-structure]
    rows:
      - [earth_dam, crushed, 25, pass]
      - [earth_dam, crushed, 25.1, fail]
      - [earth_dam, rounded, 20, pass]
      - [earth_dam, rounded, 20.1, fail]
      - [minor_structure, rounded, 25, pass]
      - [minor_structure, rounded, 25.1, fail]
      - [concrete_dam_base, rounded, 15, pass]
      - [concrete_dam_base, rounded, 15.1, fail]
      - [porous_concrete_drain, crushed, 12, pass]
      - [porous_concrete_drain, crushed, 12.1, fail]
      - [apron_or_well, rounded, 10, pass]
      - [apron_or_well, rounded, 10.1, fail]
      - [placed_in_water, rounded, 10, pass]
      - [placed_in_water, rounded, 10.1, fail]
      - [~, rounded, 8, unknown]
  - name: minor structures
    set: {structure: minor_structure}
    vary: [structure_class, temporary]
    check: [minor-indeed]
    rows:
      - [1, yes, pass]
      - [2, ~, fail]
      - [3, no, pass]
      - [4, ~, pass]
  - name: thickness by the way of placing
    vary: [placement, layer, thickness]
    check: [thick-for-placing]
    rows:
      - [by_hand, ~, 10, pass]
      - [by_hand, ~, 9.9, fail]
      - [by_machine, ~, 20, pass]
      - [by_machine, ~, 19.9, fail]
      - [into_flowing_water, ~, 75, pass]
      - [into_flowing_water, ~, 74.9, fail]
      - [into_flowing_water, 2, 50, pass]
      - [into_flowing_water, 2, 49.9, fail]
      - [~, ~, 20, unknown]
  - name: uniformity for placing by hand
    vary: [placement, filter_uniformity]
    check: [uniform-for-hand]
    rows:
      - [by_hand, 10, pass]
      - [by_hand, 10.05, fail]
      - [by_machine, 12, not_applicable]
  - name: thickness by the grain size
    vary: [thickness]
    check: [thick-for-grains]
    rows:
      - [11.6152736121, pass]
      - [11.5572, fail]
      - [~, unknown]
  - name: thickness over a coarser layer
    with: underlayer
    vary: [thickness, underlayer_d17]
    check: [thick-over-coarser, sinking_share, least_thickness]
    rows:
      - [17.1161529131, 20, pass, 32.1385, 17.1162]
      - [17.0306, 20, fail, 32.1385, 17.1162]
      - [50, 2, pass, 0, 11.6153]
      - [50, 166.902, fail, 99, 1161.41260672]
      - [50, 500, fail, 100, absent]
      - [50, ~, unknown, absent, absent]
  - name: turbulent flow in coarse gravel
    set: {soil_grading: ~, soil_uniformity: 2, soil_d3: 8, soil_d17: 10, soil_d60: 18}
    expect: {flow-laminar: fail, filter-flow-laminar: fail}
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
  - name: the porosity of a coarser layer against the 0.34 of (64)
    set: {underlayer_d17: 20, underlayer_uniformity: 4}
    vary: [underlayer_porosity]
    check: [underlayer-porosity-usual]
    rows: [[0.29, pass], [0.25, fail]]
  - name: a stated arching size in a soil whose d60 is at most U·d17
    set: {soil_grading: ~, soil_d3: 0.1, soil_d17: 0.14, soil_d60: ~, soil_uniformity: 4}
    vary: [arching_size]
    check: [arching-size-in-soil]
    rows: [[0.5, pass], [0.7, fail]]
  # Formula (51) gives 43.2 % and 0.254 mm; 60 % gives 0.4 mm. The filter needs an arching size of about D17 / 6.2.
  - name: a stated share on which retention rests
    vary: [arching_percent, filter_d17]
    check: [soil-retained, arching-percent-usual, arching-percent-not-decisive, verdict]
    rows:
      - [45, 1,   pass, pass, pass, pass]
      - [60, 1,   pass, fail, pass, pass]
      - [60, 2.2, pass, fail, fail, incomplete]
  - name: the filter's porosity against the 0.31 of (64), where D17 rests on it and where it does not
    vary: [filter_porosity, filter_d17]
    check: [filter-porosity-usual]
    rows: [[0.30, ~, pass], [0.26, ~, fail], [0.26, 1, pass], [0.2, 1, fail]]
  - name: the dates
    set: {date: 2024-05-14}
    vary: [end_date]
    check: [dates-in-order, dates-close]
    rows: [[2024-05-20, pass, pass], [2024-05-10, fail, pass], [2025-05-20, pass, fail]]
  - name: a gradient a hundred times too small
    set: {gradient: 0.004}
    expect: {says: 0.004 is outside the plausible range}
