# The journal is made up, from the loam of example 6.17 and the first quarry of 6.18. Values come from a separate calculation.
journal:
  plasticity_index: 14
  liquid_limit: 35.46
  dry_density: 1.70
  particle_density: 2.70
  gradient: 0.9
  flow_angle: 45
  structure_class: 1
  filter_shape: crushed
  filter_uniformity: 15
  filter_porosity: 0.28
  filter_d17: 3
changes:
  design: {filter_d17: ~, filter_porosity: ~, filter_uniformity: 25}
  loam: {dry_density: 1.75, soil_porosity: 0.35, soil_uniformity: 126, soil_d17: 0.0065, viscosity: 0.013,
         medium_sand_content: 8, fine_sand_content: 20, silt_content: 20, clay_content: 15}
cases:
  - name: example 6.18, the first quarry is accepted # The book prints 1.45 mm.
    expect: {verdict: pass, errors: [], offered: yes, filter_max_pore_size: 1.47488, design_pore_size: 4.30718, contact_critical_gradient: absent}
  - name: example 6.18, the second quarry is rejected # The book prints 5.1 mm.
    set: {filter_uniformity: 4.26, filter_porosity: 0.40, filter_d17: 11}
    expect: {errors: [pores-small-enough], filter_max_pore_size: 5.20981}
  - name: example 6.17, a design # The book rounds as it goes, to 1.38, 4.3, 5.5, 3.5, 87 and 420.
    with: design
    expect:
      verdict: pass
      offered: no
      pores-small-enough: not_applicable
      least_dry_density: 1.37937
      filter_d17: 5.41168
      filter_max_pore_size: 4.30718
      design_curve.passing: [10, 17, 60, 100]
      design_curve.size: [3.45667, 5.41168, 86.4168, 412.079]
      fine_side.passing: [35, 85]
      fine_side.size: [3.45667, 86.4168]
      design_band.share: [10, 17, 35, 60, 85]
      design_band.finest: [3.45667, 3.45667, 3.45667, ~17.28, 86.4168]
      design_band.coarsest: [3.45667, 5.41168, ~17.26, 86.4168, 86.4168]
  - name: example 6.17, along the contact # The book prints 1.35 cm, which (94) gives at no flow angle up to 90°.
    with: design
    set: {longitudinal_gradient: 0.1, saturation: 0.85}
    expect: {contact-not-eroded: pass, erosion_pore_size: 12.5693, contact_critical_gradient: 0.681283}
  - name: example 6.16 # The book prints 8.2 % and 4.12e-6 cm/s.
    with: loam
    expect: {bound_water: 8.178, soil_permeability: 0.00000409575, soil_rough_permeability: 0.000004225}
  - name: the loam's porosity from its densities, in water at 20 °C
    with: loam
    set: {soil_porosity: ~, viscosity: ~}
    expect: {soil_permeability: 0.00000549437}
  - with: loam
    vary: [clay_content, soil_porosity]
    check: [loam-fractions-possible, loam-has-open-pores, soil_permeability]
    rows:
      - [52, 0.5,      pass, pass,           0.00000085011]
      - [53, 0.5,      fail, not_applicable, absent]
      - [15, 0.144,    pass, pass,           2.020309e-13]
      - [15, 0.143115, pass, fail,           absent]

  - name: plasticity
    vary: [plasticity_index, silt_content]
    check: [soil-plastic, verdict]
    rows:
      - [5,    ~,    pass,    pass]
      - [4.96, ~,    unknown, incomplete]
      - [4.96, 20,   fail,    fail]
      - [3,    20.1, pass,    pass]
      - [2.98, 40,   fail,    fail]
      - [~,    40,   unknown, incomplete]
  - name: the plasticity index from the limits
    set: {plasticity_index: ~, plastic_limit: 21.48}
    expect: {plasticity_index: 13.98}
  - set: {particle_density: 2.5, liquid_limit: 40}
    vary: [dry_density]
    check: [soil-dense, densities-agree]
    rows:
      - [1.25, pass, pass]
      - [1.24, fail, pass]
      - [2.5,  pass, fail]
      - [~,    unknown, unknown]
  - vary: [water_content]
    check: [soil-in-plastic-range]
    rows: [[21.3, fail], [21.46, pass], [35.46, pass], [35.6, fail]]

  - name: the design pore size
    vary: [structure_class, gradient, flow_angle, regime_factor]
    check: [design_pore_size, verdict]
    rows:
      - [1, 0,   0,   1,   5.83,    pass]
      - [2, 0.9, 45,  0.5, 5.22056, pass]
      - [3, 0.9, 45,  ~,   11.3646, pass]
      - [4, 2,   180, ~,   13.6931, pass]
      - [1, 0.001, 90, ~,  164.897, pass]
      - [1, 0,   90,  ~,   absent,  incomplete]
      - [1, 0.8, 180, ~,   absent,  incomplete]
      - [1, ~,   45,  ~,   absent,  incomplete]
  - name: a weak upward flow gives no pore size
    set: {gradient: 0.5, flow_angle: 180}
    expect: {verdict: incomplete, says: nothing pulls the soil}
  - name: a repairable drain
    set: {repairable: yes}
    vary: [structure_class, gradient, repairable_pore_size]
    check: [design_pore_size, repairable-pores]
    rows:
      - [1, 2.98, ~,    10,      pass]
      - [1, 2.98, 12,   12,      pass]
      - [1, 2.98, 12.1, 12,      fail]
      - [1, 3,    12,   2.76148, not_applicable]
      - [4, 0.5,  ~,    13.3784, pass]
  - name: pores at the design size, and at 15 mm
    vary: [filter_d17]
    check: [pores-small-enough, pores-within-15-mm]
    rows:
      - [8.7610576588, pass, pass]
      - [8.8, fail, pass]
      - [30.510872983, fail, pass]
      - [30.7, fail, fail]
  - vary: [filter_uniformity]
    check: [filter-uniform-enough]
    rows: [[50, pass], [50.4, fail], [~, unknown]]
  - name: a half-filled offer is not taken for a design
    with: design
    vary: [filter_d3, filter_d5, filter_d10, filter_d50, filter_d60, filter_d85, filter_d90]
    check: [pores-small-enough, verdict]
    rows:
      - [9, ~, ~, ~, ~, ~, ~, unknown, incomplete]
      - [~, 9, ~, ~, ~, ~, ~, unknown, incomplete]
      - [~, ~, 9, ~, ~, ~, ~, unknown, incomplete]
      - [~, ~, ~, 9, ~, ~, ~, unknown, incomplete]
      - [~, ~, ~, ~, 9, ~, ~, unknown, incomplete]
      - [~, ~, ~, ~, ~, 9, ~, unknown, incomplete]
      - [~, ~, ~, ~, ~, ~, 9, unknown, incomplete]
  - name: a check that lacks every size is incomplete, and a size is checked even on a design sheet
    vary: [purpose, filter_d17]
    check: [pores-small-enough, verdict]
    rows:
      - [check,  ~, unknown,        incomplete]
      - [design, ~, not_applicable, pass]
      - [design, 9, fail,           fail]
  - name: an offered curve
    set: {filter_d17: ~, filter_uniformity: ~, filter_grading: "size,passing\n1,0\n2,10\n30,60\n60,100"}
    expect: {verdict: pass, offered: yes, filter_max_pore_size: 1.43655}
  - name: a nearly uniform material has no design curve
    vary: [filter_d17, filter_uniformity]
    check: [verdict, design_d10]
    rows:
      - [3, 1.1,   pass,       absent]
      - [~, 1.1,   incomplete, absent]
      - [~, 1.129, pass,       19.8179]

  - name: along the contact
    vary: [saturation, longitudinal_gradient]
    check: [contact-not-eroded, erosion-formula-applies, verdict]
    rows:
      - [0.85,  1.3059278706, pass, pass, pass]
      - [0.85,  1.31, fail, pass, fail]
      - [0.845, 0.01, not_applicable, fail,           pass]
      - [0.845, 0,    not_applicable, not_applicable, pass]
      - [~,     0.1,  unknown,        unknown,        incomplete]
      - [0.9,   ~,    unknown,        unknown,        pass]
  - name: the saturation from the water content
    vary: [water_content, dry_density]
    check: [saturation]
    rows:
      - [20, 1.7, 0.918]
      - [20, 2.7, absent]
  - name: very coarse pores leave no critical gradient
    set: {filter_d17: 40, saturation: 0.9, longitudinal_gradient: 0.01}
    expect: {contact-not-eroded: fail, contact_critical_gradient: 0}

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
  - name: limits against each other # The U-line allows an index of 26.7 % at this liquid limit.
    vary: [plasticity_index, plastic_limit]
    check: [limits-in-order, index-below-limit, plasticity-usual]
    rows:
      - [14, 21.5, pass,    pass, pass]
      - [26.714, ~, unknown, pass, pass]
      - [26.75, ~,  unknown, pass, fail]
      - [35.46, 35.46, pass, fail, fail]
      - [40, 40,   fail,    fail, fail]
  - name: water in the pores # Particles fill 0.63 of the volume, and water 0.34 or 0.51.
    vary: [water_content]
    check: [water-fits-pores]
    rows: [[20, pass], [30, fail]]
  - name: a stated saturation against the 0.918 of the densities
    set: {water_content: 20}
    vary: [saturation]
    check: [saturation-agrees]
    rows: [[0.9, pass], [0.6, fail], [~, not_applicable]]
  - name: d17 against the share of clay
    with: loam
    vary: [clay_content, soil_d17]
    check: [loam-d17-suits-fractions]
    rows: [[20, 0.02, pass], [30, 0.006, pass], [20.5, 0.0062, fail], [14, 0.001, pass], [8, 0.004, pass], [13.5, 0.0039, fail]]
  # At D17 = 8 mm the largest pores are 3.93 mm, but 5.03 mm at the 0.332 of (64); the limit is 4.31 mm.
  - name: a porosity on which the pass rests
    vary: [filter_d17]
    check: [pores-small-enough, filter-porosity-usual]
    rows: [[6.84313718682, pass, pass], [8, pass, fail], [8.76105765883, pass, fail]]
  - name: the dates
    set: {date: 2024-05-14}
    vary: [end_date]
    check: [dates-in-order, dates-close]
    rows: [[2024-05-20, pass, pass], [2024-05-10, fail, pass], [2025-05-20, pass, fail]]
  # Pores of 7.37 mm pass the 9.52 mm allowed across gravity, but not the 4.97 mm of a downward flow.
  - name: a pass that rests on the flow angle
    set: {gradient: 0.3, flow_angle: ~}
    vary: [filter_d17, flow_angle]
    check: [verdict]
    rows: [[3, ~, pass], [15, ~, incomplete], [15, 90, pass], [15, 0, fail]]
