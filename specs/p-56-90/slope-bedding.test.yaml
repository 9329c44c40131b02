# The journal is made up around example 4.4, whose curves are lost. Values come from a separate calculation.
journal:
  slope_angle: 26
  opening: 35
  soil_shape: rounded
  soil_d3: 0.06
  soil_d5: 0.065
  soil_d17: 0.08
  soil_d60: 0.15
  soil_uniformity: 2.14
  filter_shape: rounded
  filter_uniformity: 15
  filter_porosity: 0.28
  filter_d17: 0.925
  filter_d3: 0.4
  filter_d85: 20
changes:
  design: {filter_d17: ~, filter_d3: ~, filter_d85: ~}
  clay: {soil_shape: ~, soil_d3: ~, soil_d5: ~, soil_d17: ~, soil_d60: ~, soil_uniformity: ~, slope_angle: 15, flow_angle: 75,
         plasticity_index: 14, liquid_limit: 35.46, dry_density: 1.70, particle_density: 2.70,
         filter_d3: 3, filter_d17: 6, filter_d50: 40, filter_d85: ~}
cases:
  # The book prints J = 0.60 and an eroded size of 0.05 mm, a slip: its own figures give 0.063, just over its d3 of 0.06.
  # It gives no d5, so 0.065 is made up.
  - name: example 4.4
    expect: {verdict: pass, errors: [], cohesive: no, arching_size: 0.15, filter_pore_size: ~0.26, wave_gradient: 0.591801,
             eroded_size: 0.0631681, design_pore_size: absent}
  - name: a bedding given by its curve
    with: design
    set: {filter_grading: "size,passing\n0.3,0\n0.6,10\n9,60\n40,100"}
    expect: {filter_d17: 0.876605, bedding_d85: 22.8627}
  - name: a design on sand
    with: design
    set: {soil_d5: 0.07}
    expect:
      verdict: pass
      soil-retained: not_applicable
      bedding-non-suffusive: not_applicable
      filter_d17: 0.98245
      design_d85: 24.4065
      bedding_curve.size: [0.565033, 0.579261, 0.671462, 0.98245, 6.8701, 10.5239, 24.4065, 28.0781]
  - name: a check that lacks every size
    with: design
    set: {purpose: check}
    expect: {verdict: incomplete, soil-retained: unknown}
  - name: a design too fine for the joints
    with: design
    set: {soil_d5: 0.07, opening: 50}
    expect: {errors: [bedding-stays-under-cover]}
  - name: the slope as a ratio, and the riprap's pores from its grading
    set: {slope_angle: ~, slope_ratio: 3, opening: ~, riprap_d17: 100, riprap_uniformity: 2, riprap_porosity: 0.4}
    expect: {slope_angle: 18.4349, opening: 34.4222}
  - name: B is 5 unless given
    set: {soil_uniformity: 12, soil_d3: 0.05}
    vary: [packing_factor]
    check: [arching_percent]
    rows: [[~, 36.493], [8, 46.1603]]
  - name: the waves move the fines of a suffusive soil
    set: {soil_d3: 0.01, soil_d17: 0.14, soil_d60: 1, soil_uniformity: 10, soil_porosity: 0.33}
    vary: [structure_class]
    check: [mobile_size, arching_size, verdict]
    rows:
      - [1, 0.0278591, 0.05, fail]
      - [~, absent, absent, incomplete]

  - vary: [filter_d3]
    check: [bedding-non-suffusive, verdict]
    rows:
      - [0.33177315813, pass, pass]
      - [0.33, fail, fail]
      - [~, unknown, incomplete]
  - vary: [filter_shape, filter_uniformity]
    check: [bedding-uniform-enough]
    rows:
      - [rounded, 20,   pass]
      - [rounded, 20.1, fail]
      - [crushed, 25,   pass]
      - [crushed, 25.2, fail]
  - vary: [filter_d85, opening]
    check: [bedding-stays-under-cover, verdict]
    rows:
      - [19.25, 35, pass,    pass]
      - [19.1,  35, fail,    fail]
      - [~,     35, unknown, incomplete]
      - [20,    ~,  unknown, incomplete]
  - vary: [filter_d17]
    check: [soil-retained]
    rows: [[0.970800504, pass], [0.977, fail]]
  - vary: [soil_d3, soil_d5]
    check: [slope-not-eroded, verdict]
    rows:
      - [0.06, 0.063168055754, pass, pass]
      - [0.06, 0.0629, fail, fail]
      - [0.06, ~, unknown, incomplete]
  - name: grains of 0.7 of the pore size are not washed out
    vary: [filter_d17]
    check: [slope-not-eroded]
    rows: [[0.30510872983, not_applicable], [0.307, pass]]
  - name: a crushed soil under a steeper flow
    set: {soil_shape: crushed, flow_angle: 64}
    expect: {eroded_size: 0.0467013}

  - name: example 6.19, a design on loam # The book rounds to 5.2 mm and 0.35, and slips to 0.63 for the critical gradient.
    with: clay
    set: {filter_d3: ~, filter_d17: ~, filter_d50: ~, filter_porosity: ~, filter_shape: crushed, filter_uniformity: 25}
    expect:
      verdict: pass
      cohesive: yes
      design_pore_size: 5.17747
      wave_gradient: 0.349406
      contact_critical_gradient: 0.61419
      erosion_pore_size: 6.55352
      design_curve.size: [4.15511, 6.50514, 103.878, 495.342]
      bedding_d50: 54.5373 # The book reads 6 cm off its curve.
      design_d85: absent
  - name: an offered bedding on loam
    with: clay
    expect: {verdict: pass, errors: [], soil-retained: not_applicable, arching_size: absent, filter_max_pore_size: 2.94977}
  - name: a loam described like any other soil, by a curve that stops at its clay
    with: clay
    set: {dry_density: ~, particle_density: ~, soil_dry_density: 1.7, soil_particle_density: 2.7,
          soil_grading: "size,passing\n0.005,15\n0.05,35\n2,80\n20,100"}
    expect: {verdict: pass, soil-dense: pass, soil_suffusive: absent}
  - name: a loam without its particle density
    with: clay
    set: {particle_density: ~}
    expect: {verdict: pass, least_dry_density: 1.3923}
  - name: the particle density is asked for only where it decides
    with: clay
    set: {particle_density: ~}
    vary: [dry_density]
    check: [verdict]
    rows: [[1.45, pass], [1.40, incomplete]]
  - name: the liquid limit from the plastic limit and the index
    with: clay
    set: {liquid_limit: ~, plastic_limit: 21.46}
    expect: {verdict: pass, least_dry_density: 1.37937}
  - name: which soil is cohesive
    with: clay
    vary: [cohesive, plasticity_index, dry_density, water_content]
    check: [soil-plastic, soil-dense, densities-agree, soil-in-plastic-range, verdict]
    rows:
      - [~,   14, 1.7, 22, pass, pass, pass, pass, pass]
      - [~,   14, 1.3, 40, pass, fail, pass, fail, fail]
      - [yes, 2,  2.8, ~,  fail, pass, fail, unknown, fail]
      - [~,   2,  1.7, ~,  not_applicable, not_applicable, not_applicable, not_applicable, incomplete]
  - with: clay
    vary: [filter_d3, filter_d50]
    check: [clay-bedding-non-suffusive, clay-bedding-stays-under-cover]
    rows:
      - [2.1520421068, 19.25, pass, pass]
      - [2.14, 19.1, fail, fail]
      - [~, ~, unknown, unknown]
  - with: clay
    vary: [filter_d17]
    check: [clay-bedding-pores]
    rows: [[10.531276222, pass], [10.6, fail]]
  - with: clay
    vary: [slope_angle]
    check: [clay-not-eroded]
    rows: [[35.591365744, pass], [35.8, fail]]
  - with: clay
    vary: [filter_uniformity]
    check: [clay-bedding-uniform-enough]
    rows: [[50, pass], [50.4, fail]]

  - name: faults in the soil's grading
    vary: [soil_grading]
    check: [soil-curve-rises, soil-fractions-add-up]
    rows:
      - ["size,retained\n10,0\n1,50\n0.1,50\n0,0", pass, pass]
      - ["size,retained\n10,0\n1,50\n0.1,40\n0,0", pass, fail]
      - ["size,passing\n0.1,0\n1,70\n2,60\n10,100", fail, not_applicable]
  - name: the soil's stated values against its curve
    set: {soil_grading: "size,passing\n0.1,0\n1,10\n5,60\n10,100", soil_d3: ~, soil_d5: ~, soil_d17: ~, soil_shape: rounded}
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
    set: {filter_grading: "size,passing\n0.1,0\n1,10\n5,60\n10,100", filter_d3: ~, filter_d17: ~, filter_d85: ~}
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
  - name: a stated arching size in a soil whose d60 is at most U·d17
    set: {soil_grading: ~, soil_d3: 0.1, soil_d17: 0.14, soil_d60: ~, soil_uniformity: 4}
    vary: [arching_size]
    check: [arching-size-in-soil]
    rows: [[0.5, pass], [0.7, fail]]
  - name: limits against each other # The U-line allows an index of 26.7 % at this liquid limit.
    with: clay
    vary: [plasticity_index, plastic_limit]
    check: [limits-in-order, index-below-limit, plasticity-usual]
    rows:
      - [14, 21.5, pass,    pass, pass]
      - [28, ~,    unknown, pass, fail]
      - [40, 40,   fail,    fail, fail]
  - name: water in the pores # Particles fill 0.63 of the volume, and water 0.34 or 0.51.
    with: clay
    vary: [water_content]
    check: [water-fits-pores]
    rows: [[20, pass], [30, fail]]
  # Formula (51) at B = 3 gives 43.2 % and 0.254 mm; 60 % gives 0.4 mm. The bedding needs an arching size of 0.155·D17.
  - name: a stated share on which retention rests
    set: {soil_grading: "size,passing\n0.05,0\n0.08,3\n0.1,10\n0.125,17\n0.4,60\n1,100", soil_d3: ~, soil_d5: ~, soil_d17: ~,
          soil_d60: ~, soil_uniformity: ~, packing_factor: 3}
    vary: [arching_percent, filter_d17]
    check: [soil-retained, arching-percent-usual, arching-percent-not-decisive]
    rows: [[45, 1, pass, pass, pass], [60, 2.2, pass, fail, fail]]
  - name: a stated opening against the riprap's pores of 34.4 mm
    set: {riprap_d17: 100, riprap_uniformity: 2, riprap_porosity: 0.4}
    vary: [opening]
    check: [opening-suits-riprap]
    rows: [[30.9799525333, pass], [30.5, fail]]
  - name: the design curve, offered back # Formulas (67) and (3) for U = 20, to three digits.
    with: design
    set:
      filter_uniformity: ~
      filter_grading: "size,passing\n0.518,3\n0.53,5\n0.617,10\n0.936,17\n8.01,50\n12.7,60\n31.3,85\n36.4,90"
    expect: {as_designed: yes, soil-retained: pass, bedding-uniform-enough: pass}
  - name: the design curve may be 1 % coarser, for rounding # The rows are 0.8 % and 1.5 % coarser.
    with: design
    set: {filter_uniformity: ~, filter_porosity: ~}
    vary: [filter_grading]
    check: [as_designed, soil-retained]
    rows:
      - ["size,passing\n0.6538,10\n0.993,17\n8.493,50\n13.47,60\n38.62,90", yes, pass]
      - ["size,passing\n0.6583,10\n0.9999,17\n8.552,50\n13.56,60\n38.89,90", yes, fail]
  # With the 0.282 of (64) the soil is retained up to a D17 of 0.9594 mm; with 0.25, and 2 % to spare, up to 1.155 mm.
  - name: a porosity on which retention rests
    set: {filter_porosity: 0.25}
    vary: [filter_d17]
    check: [filter-porosity-usual]
    rows: [[0.959384777758, pass], [0.969, fail], [1.15525259976, fail], [1.167, pass]]
  - name: the dates
    set: {date: 2024-05-14}
    vary: [end_date]
    check: [dates-in-order, dates-close]
    rows: [[2024-05-20, pass, pass], [2024-05-10, fail, pass], [2025-05-20, pass, fail]]
