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
  soil_shape: rounded
  soil_grading: |
    size,passing
    0.05,0
    0.08,3
    0.1,10
    0.125,17
    0.4,60
    1,100
  filter_shape: rounded
  filter_grading: |
    size,passing
    0.25,0
    0.4,3
    0.5,10
    0.7,17
    3,60
    8,100
changes:
  suffusive_soil:
    soil_grading: |
      size,passing
      0.005,0
      0.01,3
      0.1,10
      0.14,17
      1,60
      3,100
  suffusive_filter:
    filter_grading: |
      size,passing
      0.02,0
      0.08,3
      0.5,10
      0.7,17
      3,60
      8,100
  coarse:
    filter_grading: |
      size,passing
      0.2,0
      0.5,3
      0.8,10
      1.8,17
      5,35
      10,50
      20,65
      40,85
      80,100
  coarse_suffusive:
    filter_grading: |
      size,passing
      0.02,0
      0.15,3
      0.6,10
      1.2,17
      5,40
      10,55
      20,75
      40,90
      80,100
  stated_filter: {filter_grading: ~, filter_uniformity: 6, filter_d3: 0.6, filter_d17: 0.7}
  example_3_31:
    soil_grading: ~
    soil_uniformity: 3.34
    soil_porosity: 0.34
    soil_permeability: 0.0092
    soil_d3: 0.10
    soil_d17: 0.14
    arching_size: 0.30
    filter_grading: ~
  example_3_32:
    soil_grading: ~
    soil_porosity: 0.35
    soil_permeability: 0.016
    soil_d3: 0.06
    soil_d10: 0.10
    soil_d17: 0.11
    soil_d60: 0.23
    filter_grading: ~
cases:
  - name: case III
    expect:
      verdict: pass
      errors: []
      warnings: []
      sound-rock: manual
      filter-holds-its-fines: not_applicable
      design_case: III
      arching_size: 0.253816
      interlayer_ratio: 2.7579
      allowed_interlayer_ratio: 6.19318
      permeability_ratio: 29.0321
      least_thickness: 3.13017
      screened_yield: absent
      screening_helps: absent
      suggested_sieve: absent
  - name: case IV
    with: suffusive_filter
    expect: {verdict: pass, design_case: IV, filter-holds-its-fines: unknown, screening_helps: absent}
  - name: case V, where the soil's fines stay put
    with: suffusive_soil
    set: {gradient: 0.1}
    expect: {verdict: pass, design_case: V, no-clogging: not_applicable, contact-gradient: pass}
  - name: case VI, where they move
    with: [suffusive_soil, suffusive_filter]
    expect: {errors: [soil-retained], warnings: [contact-gradient], design_case: VI, no-clogging: pass, arching_size: 0.03}
  - name: an unsigned sheet
    set: {checker: ~}
    expect: {verdict: pass, warnings: [header-filled]}

  # The worked examples. The book rounds as it goes: its figures are in the comments.
  - name: example 3.31, quarry soil 1
    with: example_3_31
    set: {filter_uniformity: 9.7, filter_porosity: 0.33, filter_d3: 0.17, filter_d17: 0.44, filter_permeability: 0.12}
    expect:
      verdict: pass
      design_case: III
      interlayer_ratio: ~1.47 # 1.46
      allowed_interlayer_ratio: ~5.52 # 5.5
      least_permeability_ratio: ~3.46
      band_dmin: ~0.26
  - name: example 3.31, quarry soil 2
    with: example_3_31
    set: {filter_uniformity: 65, filter_porosity: 0.25, filter_permeability: 0.31}
    expect: {errors: [uniform-for-suffusion, uniform-for-structure]}
  - name: example 3.31, quarry soil 2 screened in two ways
    with: example_3_31
    vary: [filter_uniformity, filter_porosity, filter_d3, filter_d17]
    check: [filter_suffusion_limit, filter_permeability, filter_suffusive, soil-retained, uniform-for-structure]
    rows:
      # N 0.49, k 0.236. The book accepts it, though table 2 allows rounded grains in a dam only 20.
      - [25, 0.29, 0.35, 0.65, ~0.489, ~0.239, no, pass, fail]
      # N 0.31, k 0.10
      - [5.2, 0.36, 0.27, 0.36, ~0.317, ~0.102, no, pass, pass]
  - name: example 3.32, quarry soil 1 # The book finds it suffusive by the first method, and gives no D3: 0.1 mm is made up.
    with: example_3_32
    set:
      filter_shape: crushed
      filter_uniformity: 7.2
      filter_porosity: 0.35
      filter_d3: 0.1
      filter_d17: 0.4
      filter_permeability: 0.11
      filter_particle_density: 2.60
    expect:
      verdict: pass
      design_case: IV
      arching_size: 0.23
      filter_max_pore_size: ~0.187 # 0.185
      allowed_interlayer_ratio: ~5.30
      filter_critical_gradient: ~1.09 # The book's 0.99 comes of reading f off figure 5.
  - name: example 3.32, quarry soil 2 # D3 is made up, as above.
    with: example_3_32
    set: {filter_uniformity: 18, filter_porosity: 0.33, filter_d3: 0.3, filter_d17: 1.5, filter_permeability: 1.65}
    expect: {errors: [uniform-for-suffusion, soil-retained], interlayer_ratio: ~6.52, allowed_interlayer_ratio: ~4.98} # 6.5, 5
  - name: example 3.32, quarry soil 2 cut at 10 mm # D3 is made up, as above.
    with: example_3_32
    set: {screen_above: 10, filter_uniformity: 8.6, filter_porosity: 0.34, filter_d3: 0.15, filter_d17: 0.66}
    expect: {verdict: pass, filter_max_pore_size: ~0.320, allowed_interlayer_ratio: ~5.38} # 0.315, 5.4
  - name: example 3.33 # The book gives the soil no d3: 0.1 mm is made up.
    set:
      structure_class: 1
      gradient: 0.2
      soil_grading: ~
      soil_uniformity: 83.2
      soil_porosity: 0.28
      soil_d3: 0.1
      soil_d17: 0.47
      soil_particle_density: 2.68
      soil_permeability: 0.09
      arching_size: 0.60
      filter_grading: ~
      filter_uniformity: 14.1
      filter_porosity: 0.30
      filter_d3: 0.54
      filter_d17: 1.5
      filter_permeability: 1.04
    expect:
      verdict: pass
      no-clogging: not_applicable
      filter_suffusion_limit: ~0.383 # The book's 0.36 is by its formula of 1980,
      filter_suffusive: yes # and by that it calls the filter non-suffusive
      design_case: VI # and the case V.
      interlayer_ratio: 2.5 # 2.6
      allowed_interlayer_ratio: ~5.96 # 6.0

  - name: retention
    with: stated_filter
    vary: [filter_d17]
    check: [soil-retained, accepted]
    rows:
      - [1.57192989466, pass, yes]
      - [1.57979, fail, no]
  - name: a stated arching size against the soil's own
    vary: [arching_size]
    check: [stated-arching-size-holds]
    rows:
      - [0.2, pass]
      - [0.4, fail]
  - name: permeability
    set: {soil_permeability: 0.01}
    vary: [filter_permeability, transition_layer]
    check: [permeable-enough, transition-permeable, screening_helps]
    rows:
      - [0.033480061546, ~, pass, not_applicable, absent]
      - [0.0333127, ~, fail, not_applicable, yes]
      - [0.01, yes, not_applicable, pass, absent]
      - [0.00995, yes, not_applicable, fail, yes]
  - name: clogging, by the rows of table 1
    with: [suffusive_soil, stated_filter]
    set: {filter_d3: 0.01}
    vary: [arching_size, filter_d17]
    check: [no-clogging, least_pore_size]
    rows:
      - [0.03, 0.1, fail, 0.04224]
      - [0.5, 2, pass, 0.528]
      - [1, 2, fail, 0.88]
  - name: a filter that only clogs is rejected
    with: [suffusive_soil, stated_filter]
    set: {soil_permeability: 0.0001, filter_d3: 0.1}
    vary: [filter_d17]
    check: [no-clogging, accepted]
    rows:
      - [0.143311258528, pass, yes]
      - [0.142595, fail, no]
  - name: uniformity, with a stable and a suffusive filter
    with: stated_filter
    set: {filter_shape: crushed}
    vary: [filter_d3, filter_uniformity]
    check: [uniform-for-suffusion, accepted]
    rows:
      - [0.6, 25, pass, yes]
      - [0.6, 25.1, fail, no]
      - [0.1, 15, pass, yes]
      - [0.1, 15.1, fail, no]
      - [~, 20, unknown, absent]
  - name: flow along a suffusive filter
    with: suffusive_filter
    vary: [longitudinal_gradient]
    check: [filter-holds-its-fines, filter_mobile_size, accepted]
    rows:
      - [0.384547098415, pass, 0.08, yes]
      - [0.38647, fail, 0.0804, no]
  - name: turbulent flow in the filter
    set: {soil_permeability: 10}
    vary: [gradient]
    check: [filter-flow-laminar]
    rows:
      - [2.908101837, pass]
      - [2.92264, fail]
  - name: table 2
    with: stated_filter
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
    with: stated_filter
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
      - [3.2, pass]
      - [3.1, fail]
  - name: thickness over a coarser layer
    set: {underlayer_uniformity: 4, underlayer_porosity: 0.35}
    vary: [thickness, underlayer_d17]
    check: [thick-over-coarser, sinking_share]
    rows:
      - [5.50589366882, 10, pass, 43.1488]
      - [5.47836, 10, fail, 43.1488]
      - [50, 1, pass, 0]
      - [50, 100, fail, 100]
  - name: one figure of a coarser layer asks for the others
    vary: [underlayer_d17, underlayer_uniformity, underlayer_porosity]
    check: [thick-over-coarser]
    rows:
      - [10, ~, ~, unknown]
      - [~, 4, ~, unknown]
      - [~, ~, 0.35, unknown]
      - [~, ~, ~, not_applicable]

  # Screening.
  - name: cuts that the sheet gives
    with: coarse
    vary: [screen_below, screen_above]
    check: [screens-leave-material, screened_yield, filter_d17, filter_uniformity]
    rows:
      - [~, 10, pass, 50, 0.723353, 6.5831]
      - [0.5, ~, pass, 97, 2.07325, 15.3404]
      - [0.5, 10, pass, 47, 0.897219, 5.87866]
      - [0.1, 100, pass, 100, 1.8, 19.8425]
      - [10, 10, fail, absent, absent, absent]
      - [20, 10, fail, absent, absent, absent]
  - name: what sinks is a share of the screened material
    with: coarse
    set: {screen_below: 0.5, screen_above: 10, underlayer_uniformity: 4, underlayer_porosity: 0.35}
    vary: [underlayer_d17]
    check: [sinking_share]
    rows:
      - [2, 0]
      - [10, 28.6947]
      - [100, 100]
  - name: a cut below the end of the curve
    set: {filter_grading.1: ~, screen_below: 0.1}
    expect: {verdict: incomplete, filter_d17: absent}
  - name: a cut with no grading to cut
    set: {filter_grading: ~, screen_above: 10}
    expect: {verdict: incomplete, screened_yield: absent}
  - name: the coarsest sieve that saves a rejected material
    with: coarse
    vary: [structure, placement, arching_size, soil_permeability]
    check: [screening_helps, suggested_sieve, suggested_yield]
    rows:
      - [earth_dam, ~, ~, ~, yes, 40, 85]
      - [concrete_dam_base, ~, ~, ~, yes, 40, 85]
      - [apron_or_well, ~, ~, ~, yes, 20, 65]
      - [earth_dam, by_hand, ~, ~, yes, 20, 65]
      - [earth_dam, by_machine, 0.1, ~, yes, 5, 35]
      - [earth_dam, ~, 0.01, ~, no, absent, absent]
      - [earth_dam, ~, ~, 1, no, absent, absent]
  - name: only the cuts that take something away and leave something are tried
    with: coarse
    set: {screen_below: 0.5}
    expect: {cuts.sieve: [200, 100, 80, 60, 40, 20, 10, 5, 2, 1, 0.5], readable_cuts.sieve: [60, 40, 20, 10, 5, 2, 1]}
  - name: a cut may leave a uniformity right at the limit
    set:
      structure: apron_or_well
      filter_grading: |
        size,passing
        0.3,0
        0.5,5
        0.7,8.5
        5,30
        10,50
        20,55
        80,100
    expect: {suggested_sieve: 10, suggested_yield: 50}
  - name: the suggested sieve does save it
    with: coarse
    set: {screen_above: 40}
    expect: {verdict: pass, suggested_sieve: absent}
  - name: a suggestion keeps the cut of the fines
    with: coarse
    set: {screen_below: 0.5}
    expect: {suggested_sieve: 20, suggested_yield: 62}
  - name: a suggestion allows for flow along the filter
    with: coarse_suffusive
    vary: [longitudinal_gradient]
    check: [screening_helps, suggested_sieve, suggested_yield]
    rows:
      - [~, yes, 10, 55]
      - [0.560462337388, yes, 10, 55]
      - [0.563265, yes, 5, 40]
  - name: a cut is not tried where the curve no longer gives its D3
    with: coarse
    set: {structure: apron_or_well}
    vary: [filter_grading.1.passing]
    check: [screening_helps, suggested_sieve]
    rows:
      - [1.95, yes, 20]
      - [1.96, no, absent]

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
  - name: faults in the description of the filter
    vary: [filter_grading.4.passing, filter_d3, filter_uniformity, filter_shape_factor]
    check: [filter-curve-rises, filter-stated-sizes-agree, filter-sizes-in-order, filter-stated-uniformity-agrees, filter-shape-factor-allowed]
    rows:
      - [17, 0.4, 6, 1, pass, pass, pass, pass, pass]
      - [17, 1, 20, 0.4, pass, fail, fail, fail, fail]
      - [9, ~, ~, ~, fail, not_applicable, not_applicable, not_applicable, not_applicable]
  - name: the filter as fractions
    set:
      filter_grading: |
        size,retained
        0.25,3
        0.4,7
        0.5,7
        0.7,43
        3,40
    vary: [filter_grading.1.retained]
    check: [filter-fractions-add-up, filter_d17]
    rows:
      - [3, pass, 0.7]
      - [13, fail, absent]
  - name: the filter's curve stops at 10 %
    set: {filter_grading.1-2: ~}
    expect: {verdict: incomplete, errors: [], filter_suffusive: absent, says: gets down only to 10 %}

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

  # Our checks of the filter. The stated sizes give U = 10, so n = 0.30 by (64) and k = 0.0093 cm/s by (5).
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
      - [1, 0.30, 1.855, 0.009, pass, pass, pass, pass]
      - [2, 0.15, 2.25,  0.9,   fail, fail, fail, fail]
  - name: a filter of silt
    vary: [filter_d17]
    check: [filter-granular]
    rows: [[0.05, pass], [0.03, fail]]
  - name: the porosity of a coarser layer against the 0.30 of (64)
    set: {underlayer_d17: 20, underlayer_uniformity: 10}
    vary: [underlayer_porosity]
    check: [underlayer-porosity-usual]
    rows: [[0.24, pass], [0.239, fail]]
  - name: a stated arching size in a soil whose d60 is at most U·d17
    set: {soil_grading: ~, soil_d3: 0.1, soil_d17: 0.14, soil_d60: ~, soil_uniformity: 4}
    vary: [arching_size]
    check: [arching-size-in-soil]
    rows: [[0.5, pass], [0.7, fail]]
  # Formula (51) gives 43.2 % and 0.254 mm; 60 % gives 0.4 mm. The filter needs an arching size of about D17 / 6.2.
  - name: a stated share on which retention rests
    with: stated_filter
    set: {filter_d3: 0.9}
    vary: [arching_percent, filter_d17]
    check: [soil-retained, arching-percent-usual, arching-percent-not-decisive, verdict]
    rows:
      - [45, 1,   pass, pass, pass, pass]
      - [60, 1,   pass, fail, pass, pass]
      - [60, 2.2, pass, fail, fail, incomplete]
  # Formulas (66) and (3) for U = 20 and n = 0.33, to three digits. The curve's own D60/D10 is 20.6.
  - name: the design curve, offered back
    set:
      filter_porosity: 0.33
      filter_grading: "size,passing\n0.681,0\n0.716,6\n0.817,10\n0.955,13\n1.24,17\n1.54,20\n3.23,30\n6.16,40\n10.6,50\n16.8,60\n25,70\n35.4,80\n48.3,90\n63.7,100"
    expect: {verdict: pass, errors: [], as_designed: yes, accepted: yes}
  - name: the same curve 5 % coarser
    set:
      filter_porosity: 0.33
      filter_grading: "size,passing\n0.715,0\n0.752,6\n0.858,10\n1,13\n1.3,17\n1.62,20\n3.39,30\n6.47,40\n11.1,50\n17.7,60\n26.3,70\n37.2,80\n50.7,90\n66.9,100"
    expect: {errors: [soil-retained], as_designed: yes}
  - name: a design curve for U = 21
    set:
      filter_grading: "size,passing\n0.545,0\n0.573,6\n0.654,10\n0.766,13\n1,17\n1.25,20\n2.64,30\n5.1,40\n8.85,50\n14.1,60\n21.1,70\n30,80\n41,90\n54.2,100"
    expect: {errors: [uniform-for-structure], as_designed: yes}
  - name: a D90 within 2 % of the design curve # Formula (3) for U = 10 gives 25.81 mm.
    set: {filter_grading: ~, filter_d10: 1, filter_d17: 1.392, filter_d50: 7.372, filter_d60: 10.74242}
    vary: [filter_d90]
    check: [as_designed]
    rows: [[26.3333, yes], [26.3494, no]]
  - name: a design curve has a uniformity of at least 1, and the porosity of at most U = 100
    set: {filter_grading: ~, filter_d10: 1}
    vary: [filter_d60]
    check: [curve_porosity]
    rows: [[1.5, 0.4], [200, 0.2]]
  # With the 0.30 of (64) the soil is retained up to a D17 of 1.601 mm; with 0.25, and 1 % to spare, up to 2.079 mm.
  - name: the sizes at which retention rests on a stated porosity
    set: {filter_grading: ~, filter_uniformity: 10, filter_porosity: 0.25}
    vary: [filter_d17]
    check: [filter-porosity-usual]
    rows: [[1.60113908804, pass], [2.0791934729, fail], [2.1, pass]]
  - name: the dates
    set: {date: 2024-05-14}
    vary: [end_date]
    check: [dates-in-order, dates-close]
    rows: [[2024-05-20, pass, pass], [2024-05-10, fail, pass], [2025-05-20, pass, fail]]
