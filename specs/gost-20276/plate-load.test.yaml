# The journal is made up. Expected moduli come from a separate least-squares calculation.
journal:
  soil: coarse_sand
  density_state: dense
  saturation: 0.4
  plate_type: I
  plate_area: 5000
  setting: pit
  depth: 5
  water_table_depth: 12
  overburden: 0.1
  readings: |
    pressure,time,settlement
    0.1,10,1.20
    0.1,20,1.26
    0.1,30,1.29
    0.1,40,1.30
    0.2,10,2.40
    0.2,20,2.46
    0.2,30,2.49
    0.2,40,2.50
    0.3,10,3.70
    0.3,20,3.76
    0.3,30,3.79
    0.3,40,3.80
    0.4,10,4.90
    0.4,20,4.96
    0.4,30,4.99
    0.4,40,5.00
    0.5,10,6.50
    0.5,20,6.56
    0.5,30,6.59
    0.5,40,6.60

changes:
  loam: {soil: loam, liquidity_index: 0.2, void_ratio: 0.6}
  borehole: {plate_type: III, plate_area: 600, setting: borehole_bottom, depth: 8}
  screw: {plate_type: IV, plate_area: 600, setting: below_borehole, depth: 8, water_table_depth: 0}
  curve: # Only the end of each step: enough for the fit.
    readings: |
      pressure,time,settlement
      0.1,40,1
      0.2,40,2
      0.3,40,3
      0.4,40,4
      0.5,40,5
      0.6,40,6
  one_step:
    readings: |
      pressure,time,settlement
      0.1,10,1
      0.1,20,1

cases:
  - name: dates out of order, and far apart
    set: {date: 2024-06-03}
    vary: [end_date]
    check: [dates-in-order, dates-close]
    rows:
      - [2024-06-01, fail, pass]
      - [2025-06-04, pass, fail]
  - name: indices that cannot all hold # At 1.8 g/cm3 the void ratio is 0.8 and the saturation 0.675.
    set: {particle_density: 2.7, moisture: 20, void_ratio: 0.8}
    vary: [density, saturation]
    check: [water-fits-pores, void-ratio-agrees, saturation-agrees]
    rows:
      - [1.8,  0.68, pass, pass, pass]
      - [2.45, 0.25, fail, fail, fail]
  - name: plasticity that does not fit a loam
    set: {soil: loam, moisture: 22, liquidity_index: 0.7}
    vary: [plasticity_index]
    check: [name-fits-plasticity, liquidity-fits-moisture]
    rows:
      - [12, pass, pass]
      - [35, fail, fail]
  - name: a loose sand called dense
    set: {soil: fine_sand, density_state: dense}
    vary: [void_ratio]
    check: [state-fits-void-ratio]
    rows:
      - [0.55, pass]
      - [0.85, fail]
  - name: a water table where no water was met
    set: {no_groundwater: yes, depth: 5}
    vary: [water_table_depth]
    check: [groundwater-told-once]
    rows:
      - [8, pass]
      - [1, fail]
  - name: a sound journal
    expect:
      verdict: pass
      errors: []
      warnings: [header-filled, index-properties]
      modulus: 46.258
      fit_points: 4
      pressure_step: 0.1
      stabilization_time: 0.5
      steps.creep: [0.1, 0.1, 0.1, 0.1, 0.1]
      steps.in_fit: [yes, yes, yes, yes, no]

  # Section 4
  - name: a full header and index properties
    with: loam
    set:
      organization: Test laboratory
      site: Test site
      structure_name: Test structure
      location: Pit 1
      date: 2024-06-03
      end_date: 2024-06-04
      instruments: Three gauges
      operator: Technician 1
      checker: Engineer 1
      moisture: 18
      density: 1.99
      particle_density: 2.7
      plasticity_index: 12
    expect: {header-filled: pass, index-properties: pass, plasticity-given: pass, grading-determined: manual}
  - name: a clayey soil without its plasticity index
    with: loam
    expect: {plasticity-given: fail}
  - name: drilling, samples and the layer
    with: borehole
    vary: [drilling_method, drilling_speed, drilling_thrust, sample_distance, layer_thickness]
    check: [drilled-by-rotation, drilled-slowly, drilled-lightly, samples-nearby, layer-thick-enough]
    rows:
      - [rotary, 60,   0.5,   3,    0.553, pass, pass, pass, pass, pass]
      - [auger,  60.5, 0.505, 3.03, 0.552, fail, fail, fail, fail, fail]
      - [~, ~, ~, ~, ~, unknown, unknown, unknown, unknown, unknown]
  - name: the wait after drilling
    with: borehole
    vary: [water_table_depth, no_groundwater, delay]
    check: [tested-soon, water-not-lowered]
    rows:
      - [8,    ~,   2,     pass,    not_applicable]
      - [8,    ~,   2.02,  fail,    not_applicable]
      - [7.95, ~,   0.5,   pass,    manual]
      - [7.95, ~,   0.505, fail,    manual]
      - [~,    yes, 2,     pass,    not_applicable]
      - [7.95, yes, 2,     fail,    manual]
      - [~,    no,  2,     unknown, manual]
      - [~,    ~,   2,     unknown, manual]

  # 5.1 to 5.3
  - name: pits and shafts
    vary: [pit_width, shaft_diameter]
    check: [pit-size, shaft-size]
    rows:
      - [1.5,  ~,    pass,           not_applicable]
      - [1.49, ~,    fail,           not_applicable]
      - [~,    0.9,  not_applicable, pass]
      - [1.49, 0.89, fail,           fail]
      - [~,    ~,    unknown,        not_applicable]
  - name: a flat plate in a borehole
    with: borehole
    vary: [borehole_diameter, below_casing]
    check: [borehole-size, below-the-casing, pit-size, borehole-cased, modulus]
    rows:
      - [325, 2,    pass, pass, not_applicable, manual, 16.0242]
      - [323, 1.98, fail, fail, not_applicable, manual, 16.0242]
      - [377, 3,    pass, pass, not_applicable, manual, 16.0242]
      - [325, 3.03, pass, fail, not_applicable, manual, 16.0242]
  - name: plate areas
    vary: [plate_type, plate_area]
    check: [plate-size, ring-surcharge, plate-seated]
    rows:
      - [I,   5050, pass, not_applicable, manual]
      - [I,   5051, fail, not_applicable, manual]
      - [I,   4950, pass, not_applicable, manual]
      - [I,   2507, pass, not_applicable, manual]
      - [I,   1000, fail, not_applicable, manual]
      - [II,  1001, pass, manual,         manual]
      - [II,  5000, fail, manual,         manual]
      - [III, 600,  pass, not_applicable, manual]
      - [IV,  603,  pass, not_applicable, not_applicable]
      - [IV,  2500, fail, not_applicable, not_applicable]
  - name: the area follows from the diameter
    set: {plate_area: ~, plate_diameter: 79.8}
    expect: {errors: [], plate_area: 5001.45, modulus: 46.2647}
  - name: table 5.1 in a pit
    vary: [soil, density_state, liquidity_index, water_table_depth, plate_type, plate_area]
    check: [plate-suits-ground]
    rows:
      - [coarse_fragment, ~,      ~,     5,    I,   2500, pass]
      - [coarse_fragment, ~,      ~,     4.95, I,   2500, fail]
      - [fine_sand,       medium, ~,     12,   I,   2500, pass]
      - [fine_sand,       medium, ~,     4,    I,   2500, fail]
      - [fine_sand,       loose,  ~,     12,   I,   2500, fail]
      - [fine_sand,       loose,  ~,     12,   I,   5000, pass]
      - [fine_sand,       loose,  ~,     4,    I,   5000, fail]
      - [fine_sand,       ~,      ~,     12,   I,   2500, unknown]
      - [fine_sand,       dense,  ~,     12,   III, 600,  fail]
      - [clay,            ~,      0.25,  12,   I,   2500, pass]
      - [loam,            ~,      0.252, 12,   I,   2500, fail]
      - [sandy_loam,      ~,      0,     12,   I,   2500, pass]
      - [sandy_loam,      ~,      0.005, 12,   I,   2500, fail]
      - [organic,         ~,      ~,     12,   II,  1000, pass]
      - [organic,         ~,      ~,     4,    II,  1000, fail]
      - [weathered_rock,  ~,      ~,     12,   I,   5000, fail]
  - name: table 5.1 in a borehole and in the mass
    set: {plate_area: 600}
    vary: [soil, density_state, liquidity_index, depth, setting, plate_type]
    check: [plate-suits-ground]
    rows:
      - [coarse_fragment, ~,      ~,     6.05, borehole_bottom, III, pass]
      - [coarse_fragment, ~,      ~,     6,    borehole_bottom, III, fail]
      - [coarse_fragment, ~,      ~,     13,   borehole_bottom, III, fail]
      - [fine_sand,       dense,  ~,     6.05, borehole_bottom, III, pass]
      - [fine_sand,       dense,  ~,     6,    borehole_bottom, III, fail]
      - [fine_sand,       medium, ~,     8,    borehole_bottom, III, fail]
      - [loam,            ~,      0.5,   6.05, borehole_bottom, III, pass]
      - [loam,            ~,      0.5,   6,    borehole_bottom, III, fail]
      - [clay,            ~,      0.505, 8,    borehole_bottom, III, fail]
      - [sandy_loam,      ~,      0,     6.05, borehole_bottom, III, pass]
      - [sandy_loam,      ~,      0,     6,    borehole_bottom, III, fail]
      - [sandy_loam,      ~,      0.005, 8,    borehole_bottom, III, fail]
      - [organic,         ~,      ~,     6.05, borehole_bottom, IV,  pass]
      - [organic,         ~,      ~,     6,    borehole_bottom, IV,  fail]
      - [fine_sand,       loose,  ~,     13,   below_borehole,  IV,  pass]
      - [fine_sand,       loose,  ~,     12,   below_borehole,  IV,  fail]
      - [clay,            ~,      0.505, 10,   in_mass,         IV,  pass]
      - [clay,            ~,      0.505, 10.1, in_mass,         IV,  fail]
      - [loam,            ~,      0.5,   10,   in_mass,         IV,  fail]
      - [sandy_loam,      ~,      1.01,  10,   in_mass,         IV,  pass]
      - [sandy_loam,      ~,      1.01,  10.1, in_mass,         IV,  fail]
      - [sandy_loam,      ~,      1,     10,   in_mass,         IV,  fail]
      - [organo_mineral,  ~,      ~,     10,   in_mass,         IV,  pass]
      - [organo_mineral,  ~,      ~,     10.1, in_mass,         IV,  fail]
  - name: the measuring system
    vary: [load_error, settlement_error, gauge_count, wire_diameter, reference_distance, other_device]
    check: [load-accuracy, settlement-accuracy, three-gauges, gauge-wire, reference-piles]
    rows:
      - [5,    0.1,   3, 0.3,   1,    ~,   pass, pass, pass, pass, pass]
      - [5.05, 0.101, 2, 0.297, 0.99, no,  fail, fail, fail, fail, fail]
      - [1,    0.01,  4, 0.5,   1.5,  ~,   pass, pass, pass, pass, pass]
      - [1,    0.01,  ~, 0.505, 1.51, ~,   pass, pass, unknown, fail, fail]
      - [1,    0.01,  1, ~,     ~,    yes, pass, pass, not_applicable, not_applicable, not_applicable]
  - name: the recess in soft clay
    with: loam
    vary: [liquidity_index, recess_depth, recess_width]
    check: [recess-depth, recess-width]
    rows:
      - [0.755, 40,   89.78, pass, pass]
      - [0.755, 39.7, 89.8,  fail, fail]
      - [0.755, 60,   85,    pass, pass]
      - [0.755, 60.5, 85,    fail, pass]
      - [0.75,  0,    100,   not_applicable, not_applicable]
  - name: the sand bed
    vary: [soil, sand_bed]
    check: [bed-thickness]
    rows:
      - [clay,            0,    pass]
      - [clay,            0.99, fail]
      - [clay,            1,    pass]
      - [clay,            2,    pass]
      - [clay,            2.02, fail]
      - [coarse_fragment, 5,    pass]
      - [coarse_fragment, 5.05, fail]
      - [fine_sand,       9,    not_applicable]
  - name: digging deeper afterwards
    vary: [setting, dug_below]
    check: [dug-deeper]
    rows:
      - [pit,     1.596, pass]
      - [pit,     1.595, fail]
      - [in_mass, 0,     not_applicable]

  - name: sizes exactly at the limits that the diameter sets
    with: loam
    set: {liquidity_index: 0.8, plate_area: ~, plate_diameter: 80, layer_thickness: 1.6, dug_below: 1.6, recess_width: 90}
    expect: {layer-thick-enough: pass, dug-deeper: pass, recess-width: pass}

  # The screw plate
  - name: how deep it is screwed
    with: screw
    vary: [soil, liquidity_index, saturation, water_table_depth, screwed_depth, friction_excluded]
    check: [screwed-deep-enough]
    rows:
      - [fine_sand, ~,     0.4,   2,  50, ~,   pass]
      - [fine_sand, ~,     0.4,   2,  30, yes, fail]
      - [fine_sand, ~,     0.8,   12, 30, ~,   pass]
      - [fine_sand, ~,     0.805, 12, 50, no,  pass]
      - [loam,      0.755, 0.9,   12, 50, no,  pass]
      - [loam,      0.75,  0.9,   2,  30, no,  pass]
      - [loam,      0.75,  0.9,   2,  50, no,  fail]
      - [loam,      0.75,  0.9,   2,  50, yes, pass]
      - [loam,      0.75,  0.9,   2,  50, ~,   unknown]
  - name: the blade and its advance
    with: screw
    vary: [setting, blade_diameter, blade_thickness, blade_pitch, advance_per_turn, friction_excluded]
    check: [blade-size, blade-thickness, pitch-size, screwed-evenly, no-shaft-friction]
    rows:
      - [below_borehole, 27.7, 1,   5, 3.5,  no,  pass, pass, pass, pass, not_applicable]
      - [below_borehole, 27.5, 1.2, 8, 5.55, no,  fail, fail, fail, fail, not_applicable]
      - [in_mass,        27.7, 1,   8, 8,    yes, pass, pass, pass, pass, pass]
      - [in_mass,        27.7, 1,   5, 5.05, no,  pass, pass, fail, fail, fail]
  - name: table 5.5, with the fit from the first step whatever the overburden
    with: screw
    set: {overburden: 0.3}
    vary: [depth]
    check: [depth_factor, modulus]
    rows:
      - [0, 1, 16.0242]
      - [0.15, 0.94573, 15.1546]
      - [0.4, 0.864224, 13.8485]
      - [0.7, 0.79337, 12.7131]
      - [0.95, 0.752516, 12.0585]
      - [1.25, 0.714325, 11.4465]
      - [1.37, 0.7013, 11.2378]
      - [1.39, 0.7, 11.217]
      - [8, 0.7, 11.217]

  # 5.4
  - name: table 5.2
    with: one_step
    vary: [soil, saturation, density_state]
    check: [pressure_step, stabilization_time]
    rows:
      - [coarse_fragment, 0.9, dense, 0.1, 0.5]
      - [coarse_fragment, 0.9, medium, 0.1, 0.5]
      - [coarse_fragment, 0.9, loose, 0.1, 0.5]
      - [gravelly_sand, 0.9, dense, 0.1, 0.5]
      - [gravelly_sand, 0.9, medium, 0.05, 0.5]
      - [gravelly_sand, 0.9, loose, 0.025, 0.5]
      - [coarse_sand, 0.3, dense, 0.1, 0.5]
      - [coarse_sand, 0.3, medium, 0.05, 0.5]
      - [coarse_sand, 0.3, loose, 0.025, 0.5]
      - [medium_sand, 0.5, dense, 0.1, 0.5]
      - [medium_sand, 0.5, medium, 0.05, 0.5]
      - [medium_sand, 0.5, loose, 0.025, 0.5]
      - [medium_sand, 0.505, dense, 0.1, 1]
      - [medium_sand, 0.505, medium, 0.05, 1]
      - [medium_sand, 0.505, loose, 0.025, 1]
      - [fine_sand, 0.5, dense, 0.05, 1]
      - [fine_sand, 0.5, medium, 0.025, 1]
      - [fine_sand, 0.5, loose, 0.01, 1]
      - [silty_sand, 0.505, dense, 0.05, 2]
      - [silty_sand, 0.505, medium, 0.025, 2]
      - [silty_sand, 0.505, loose, 0.01, 2]
      - [coarse_fragment, ~, ~, 0.1, 0.5]
      - [fine_sand, ~, dense, absent, absent]
  - name: table 5.3
    with: [one_step, loam]
    vary: [liquidity_index, void_ratio]
    check: [pressure_step, stabilization_time]
    rows:
      - [0.25, 0.5, 0.1, 1]
      - [0.25, 0.505, 0.1, 1]
      - [0.25, 0.8, 0.1, 1]
      - [0.25, 0.805, 0.05, 1]
      - [0.25, 1.1, 0.05, 1]
      - [0.25, 1.11, 0.05, 2]
      - [0.252, 0.5, 0.1, 2]
      - [0.75, 0.5, 0.1, 2]
      - [0.252, 0.505, 0.05, 2]
      - [0.75, 0.8, 0.05, 2]
      - [0.252, 0.805, 0.05, 2]
      - [0.75, 1.1, 0.05, 2]
      - [0.252, 1.11, 0.025, 3]
      - [0.75, 1.11, 0.025, 3]
      - [0.755, 0.5, 0.05, 2]
      - [1, 0.5, 0.05, 2]
      - [0.755, 0.505, 0.025, 2]
      - [1, 0.8, 0.025, 2]
      - [0.755, 0.805, 0.025, 2]
      - [1, 1.1, 0.025, 2]
      - [0.755, 1.11, 0.01, 3]
      - [1, 1.11, 0.01, 3]
      - [1.01, 0.5, 0.05, 3]
      - [1.01, 0.505, 0.025, 3]
      - [1.01, 0.8, 0.025, 3]
      - [1.01, 0.805, 0.01, 3]
      - [1.01, 1.1, 0.01, 3]
      - [1.01, 1.11, 0.01, 4]
  - name: table 5.4
    set: {soil: organic}
    expect: {pressure_step: 0.01, stabilization_time: 4}
  - name: the tables give nothing for weathered rock
    set: {soil: weathered_rock}
    expect: {pressure_step: absent, stabilization_time: absent, step-stabilized: unknown}
  - name: the size of a step
    with: curve
    vary: [overburden, readings.pressure]
    check: [step-size, pressure-rises]
    rows:
      - [0.1, [0.1, 0.205, 0.3, 0.4, 0.5, 0.6],  pass, pass]
      - [0.1, [0.1, 0.206, 0.3, 0.4, 0.5, 0.6],  fail, pass]
      - [0.4, [0.2, 0.4, 0.45, 0.5, 0.55, 0.6],  pass, pass]
      - [0.1, [0.1, 0.2, 0.199, 0.25, 0.3, 0.4], pass, fail]
      - [0.1, [0.1, 0.2, 0, 0.2, 0.3, 0.4],      pass, fail]
  - name: a step under a jack that drifts
    vary: [readings.9-12.pressure]
    check: [step-size]
    rows:
      - [[0.307, 0.307, 0.307, 0.307], fail]
      - [[0.307, 0.307, 0.304, 0.307], pass]
      - [[0.309, 0.309, 0.306, 0.309], fail]
      - [[0.31, 0.31, 0.303, 0.31], pass]
      - [[0.3101, 0.3101, 0.303, 0.3101], fail]
  - name: the fit starts nearest to the overburden, and four steps follow
    vary: [overburden]
    check: [first_point, enough-steps, enough-points, fit_points, modulus]
    rows:
      - [0,     1, pass, pass, 4, 46.258]
      - [0.15,  1, pass, pass, 4, 46.258]
      - [0.151, 2, fail, pass, 4, 42.4888]
      - [0.3,   3, fail, pass, 3, 40.9714]
      - [0.4,   4, fail, fail, 2, absent]
      - [~,     absent, unknown, unknown, absent, absent]
  - name: a step held for less time than the one before
    set: {readings.4.time: 41}
    expect: {errors: [holds-do-not-shorten]}
  - name: a step that is still settling
    set: {readings.8.settlement: 2.501}
    expect: {errors: [step-stabilized], says: still sank 0.101 mm}
  - name: the reading one stabilization time earlier
    with: one_step
    vary: [readings.time, readings.settlement]
    check: [step-held, step-stabilized, steps.1.creep]
    rows:
      - [[10, 29.8], [0.05, 0.05], fail, not_applicable, absent]
      - [[10, 30],   [0.05, 0.1],  pass, pass,           0.1]
      - [[10, 35],   [1, 1.05],    pass, fail,           0.55]
      - [[10, 50],   [1, 1.12],    pass, pass,           0.09]
      - [[10, 50],   [1, ~],       pass, unknown,        absent]
  - name: before a step's first reading stands the last of the step before
    with: curve
    expect: {steps.creep: [0.75, 0.75, 0.75, 0.75, 0.75, 0.75]}
  - name: times out of order
    vary: [readings.3.time]
    check: [times-in-order]
    rows:
      - [20,   pass]
      - [19.9, fail]
  - name: the reading schedule
    set:
      readings: |
        pressure,time,settlement
        0.1,0,1
        0.1,0,1
        0.1,0,1
        0.1,0,1
        0.1,0,1
        0.1,0,1
        0.1,0,1
    vary: [soil, readings.time]
    check: [reading-schedule]
    rows:
      - [fine_sand, [11, 22, 30, 46.5, 60, 93, 120],     pass]
      - [fine_sand, [11.1, 22, 30, 45, 60, 90, 120],     fail]
      - [fine_sand, [10, 20, 29.8, 45, 60, 90, 120],     fail]
      - [fine_sand, [10, 20, 30, 46.6, 60, 90, 120],     fail]
      - [fine_sand, [10, 20, 30, 45, 59.6, 90, 120],     fail]
      - [fine_sand, [10, 20, 30, 45, 60, 93.2, 120],     fail]
      - [clay,      [16.5, 30, 45, 60, 93, 120, 186],    pass]
      - [organic,   [16.5, 30, 45, 60, 93, 120, 186],    pass]
      - [clay,      [16.6, 30, 45, 60, 90, 120, 180],    fail]
      - [clay,      [15, 30, 45, 59.6, 90, 120, 180],    fail]
      - [clay,      [15, 30, 45, 60, 93.2, 120, 180],    fail]
      - [clay,      [15, 30, 45, 60, 90, 119.2, 180],    fail]
      - [clay,      [15, 30, 45, 60, 90, 120, 186.4],    fail]

  # 5.5
  - name: where the straight part ends
    with: curve
    vary: [readings.settlement]
    check: [fit_points, enough-points, modulus]
    rows:
      - [[1, 2, 3, 5, 7, 9],       3, pass, 57.3599] # Doubled, and the next is no smaller.
      - [[1, 2, 3, 4.99, 7, 9],    4, pass, 44.2251]
      - [[1, 2, 3, 5, 6.99, 9],    4, pass, 44.123]
      - [[1, 2, 3, 4, 6, 8],       4, pass, 57.3599]
      - [[1, 2, 4, 6, 8, 10],      2, fail, absent]
      - [[0.1, 2, 4, 6, 8, 10],    4, pass, 29.1167] # The first point's own increment is not compared.
      - [[1, 1, 1, 1, 1, 1],       2, fail, absent]
  - name: increments are compared per unit of pressure
    with: curve
    set: {readings.pressure: [0.1, 0.125, 0.2, 0.3, 0.4, 0.5], readings.settlement: [1, 1.25, 2, 3, 4, 5]}
    expect: {fit_points: 4, modulus: 57.3599}
  - name: increments up to the first point are not compared
    with: curve
    set: {overburden: 0.2, readings.settlement: [1, 1.1, 2, 3, 4, 5]}
    expect: {fit_points: 4, modulus: 59.1339}
  - name: a doubled last increment has none after it, and stays in the fit
    with: curve
    set: {overburden: 0.3, readings.settlement: [1, 2, 3, 4, 5, 8]}
    expect: {fit_points: 4, modulus: 35.85}
  - name: a curve that does not rise
    with: curve
    vary: [readings.settlement]
    check: [enough-points, modulus, "result:modulus"]
    rows:
      - [[9, 8.9, 8.6, 7.9, 6, 2], pass, absent, unknown]
      - [[2, 3, 3, 2, 0, 0],       pass, absent, unknown]
  - name: no load at all
    with: one_step
    set: {readings.pressure: 0}
    expect: {verdict: incomplete, modulus: absent}
  - name: Poisson's ratio
    vary: [soil, poisson_ratio]
    check: [modulus, poisson-as-tabled]
    rows:
      - [coarse_fragment, ~,    47.1272, not_applicable]
      - [sandy_loam,      0.3,  46.258, pass]
      - [loam,            0.3,  44.6059, fail]
      - [clay,            ~,    41.866, not_applicable]
      - [organic,         0.45, 40.5393, pass]
      - [organic,         ~,    absent, not_applicable]
  - name: a reported modulus
    vary: [reported.modulus]
    check: ["reported:modulus"]
    rows:
      - [47, pass]
      - [47.4, fail]

  # Other ways to write the readings
  - name: a zero row and the unloading take no part
    set:
      readings: |
        pressure,time,settlement
        0,0,0
        0.1,40,1
        0.2,40,2
        0.3,40,3
        0.1,5,2.5
        0,5,2
    expect: {steps.pressure: [0.1, 0.2, 0.3], holds-do-not-shorten: pass, pressure-rises: pass, modulus: 57.3599}
  - name: loads, three gauges and a control gauge
    set:
      readings: |
        load,time,gauge_1,gauge_2,gauge_3,control
        50,10,1.0,1.1,1.5,0.02
        ,40,1.1,1.2,1.6,-0.03
    expect: {readings.pressure: [0.1, 0.1], readings.settlement: [1.18, 1.33], gauge_count: 3, three-gauges: pass}
  - name: four gauges
    set:
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3,gauge_4
        0.1,40,1.0,1.1,1.5,1.6
    expect: {readings.settlement: [1.3], gauge_count: 4}
  - name: one gauge is too few
    set:
      readings: |
        pressure,time,gauge_1
        0.1,40,1.0
    expect: {gauge_count: 1, three-gauges: fail, readings.settlement: [1.0]}
  - name: dials that count down from a row without load
    set:
      readings: |
        pressure,time,dial_1,dial_2,dial_3,dial_control
        0,0,50,40,30,10
        0.1,40,49,38.9,28.5,9.98
    expect: {readings.settlement: [0, 1.18], gauge_count: 3}
  - name: a first dial that is stuck leaves the direction to the others # It counts as unread: (1.1 + 1.6) / 2.
    set:
      readings: |
        pressure,time,dial_1,dial_2,dial_3
        0,0,50,40,30
        0.1,40,50,38.9,28.4
    expect: {readings.settlement: [0, 1.35], gauge_count: 2, three-gauges: fail}
  - name: dials that count up from stated zero readings
    set:
      zero_1: 5
      zero_2: 6
      zero_3: 7
      readings: |
        pressure,time,dial_1,dial_2,dial_3
        0.1,40,6,7.1,8.5
    expect: {readings.settlement: [1.2]}
  - name: dials without zero readings
    set:
      readings: |
        pressure,time,dial_1,dial_2,dial_3
        0.1,40,6,7.1,8.5
    expect: {step-stabilized: unknown}
  - name: clock times across midnight
    set:
      readings: |
        pressure,timestamp,settlement
        0,23:00,0
        0.1,23:10,1
        0.1,23:40,1.1
        0.2,23:45,1.1
        0.2,23:55,2
        0.2,00:25,2.1
        0.3,00:35,3
    expect: {readings.time: [0, 10, 40, 0, 10, 40, 10]}

  # Readings that contradict one another
  - vary: [readings.6.settlement, readings.5-8.pressure]
    check: [readings-grow]
    rows:
      - [2.30, 0.2,  pass]
      - [2.29, 0.2,  fail]
      - [2.29, 0.05, pass]
  - name: a load that the pressure does not match
    with: one_step
    vary: [readings.load]
    check: ["input:readings.pressure"]
    rows:
      - [49, pass]
      - [25, unknown]
  - name: a settlement that the gauges do not give
    with: one_step
    set: {readings.gauge_1: 1, readings.gauge_2: 1}
    vary: [readings.gauge_3]
    check: ["input:readings.settlement"]
    rows:
      - [1.15, pass]
      - [1.18, unknown]
  - name: a diameter that the area does not match
    set: {plate_diameter: 27.7}
    expect: {verdict: incomplete, says: Plate area is written as 5000 cm2}
  - with: one_step
    set: {readings.settlement: ~, readings.gauge_1: [1, 2], readings.gauge_2: [1, 2]}
    vary: [readings.gauge_3]
    check: [gauges-follow]
    rows:
      - [[1, 2],  pass]
      - [[0, 0],  fail]
      - [[0, -2], fail]
      - [~,       not_applicable]

  # Our own checks of the record
  - name: a gauge knocked under a steady load
    set:
      readings: |
        pressure,time,settlement
        0.05,1,1
        0.05,2,1.05
        0.05,3,1.08
        0.05,4,3.1
        0.05,5,3.11
    expect: {gauge-not-knocked: fail, says: leaps from 1.08 mm to 3.1 mm}
  - name: a gauge knocked between two steps
    set:
      readings: |
        pressure,time,settlement
        0.05,9,1
        0.1,9,2
        0.15,9,6
        0.2,9,7
    expect: {curve-unbroken: fail}
  - name: no creep on any step
    set:
      readings: |
        pressure,time,settlement
        0.05,1,1
        0.05,2,1
        0.05,3,1
        0.1,1,2
        0.1,2,2
        0.1,3,2
        0.15,1,3
        0.15,2,3
        0.15,3,3
    expect: {readings-scatter: fail}
  - name: a pressure that wavers starts no new step
    set:
      readings: |
        pressure,time,settlement
        0.1,1,1
        0.099,2,1.05
        0.1,3,1.07
        0.15,1,2
    expect: {steps.pressure: [0.1, 0.15], steps.held: [3, 1]}
  - name: a time that runs through the whole test
    set:
      readings: |
        pressure,time,settlement
        0.05,10,1
        0.05,30,1.1
        0.1,40,2
        0.1,70,2.1
        0.15,80,3
        0.15,120,3.1
    expect: {steps.held: [30, 40, 50]}
  - name: three gauges against one another
    set:
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3
        0.05,10,2,2.2,1.8
        0.05,20,2.1,2.3,1.9
        0.1,10,4,4.4,3.6
        0.1,20,4.1,4.5,3.7
    vary: [readings.gauge_3]
    check: [each-gauge-moves, gauges-move-together, gauges-agree]
    rows:
      - [[1.8, 1.9, 3.6, 3.7],     pass, pass, pass]
      - [[1.8, 1.9, 1.9, 1.9],     fail, pass, fail]
      - [[1.8, 1.9, 3.6, 7.3],     pass, fail, pass]
      - [[0.18, 0.19, 0.36, 0.37], pass, pass, fail]
      - [~,                        unknown, unknown, unknown]
  - name: leaving out the gauge that goes back does not clear the record
    set:
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3
        0.05,10,2,2,2
        0.05,20,0.2,2.1,2.1
    vary: [readings.gauge_1]
    check: [readings-grow]
    rows:
      - [[2, 0.2], fail]
      - [~,        unknown]
  - name: settlements a hundred times too small
    set:
      readings: |
        pressure,time,settlement
        0.05,9,0.01
        0.1,9,0.021
        0.15,9,0.03
        0.2,9,0.041
    expect: {modulus-usual: fail}
  - name: the last step is loaded to failure
    set: {readings.17-20.settlement: [9, 12, 16, 21]}
    expect: {errors: [], last-step-stands: fail, step-stabilized: pass}
  - name: a last step that is merely unfinished
    set: {readings.20.settlement: 6.7}
    expect: {errors: [step-stabilized], last-step-stands: pass}
  - name: a gauge that sticks
    set: {readings.9-20.settlement: 2.5}
    expect: {verdict: incomplete, gauge-not-stuck: fail}
  - name: a gauge set to zero again
    set: {readings.17-20.settlement: [1.5, 1.56, 1.59, 1.6]}
    expect: {verdict: incomplete, says: set to zero again after 5 mm}
  - name: a hold a few seconds longer than the next
    set: {readings.8.time: 40.3}
    expect: {holds-do-not-shorten: pass}
  - name: a jack that drifts by more than the load gauge may err
    vary: [readings.6.pressure]
    check: [steps.pressure, pressure-steady]
    rows:
      - [0.196, [0.1, 0.2, 0.3, 0.4, 0.5], pass]
      - [0.193, [0.1, 0.2, 0.3, 0.4, 0.5], fail]
  - name: a gauge knocked at a step's second reading
    set: {readings.18-20.settlement: [9.56, 9.59, 9.6]}
    expect: {gauge-not-knocked: fail, says: leaps from 6.5 mm to 9.56 mm}
  - name: one step against the creep of the others
    set:
      readings: |
        pressure,time,settlement
        0.05,1,1
        0.05,2,1.2
        0.05,3,1.3
        0.05,4,1.35
        0.05,5,1.37
        0.1,1,3
        0.1,2,3.2
        0.1,3,3.3
        0.1,4,3.35
        0.1,5,3.37
        0.15,1,5
        0.15,2,5.2
        0.15,3,5.3
        0.15,4,5.35
        0.15,5,5.37
        0.2,1,7
        0.2,2,7.2
        0.2,3,7.3
        0.2,4,7.35
        0.2,5,7.37
    vary: [readings.11-15.settlement]
    check: [step-creeps, onset-matches-creep, gauge-not-knocked]
    rows:
      - [[5, 5.2, 5.3, 5.35, 5.37],     pass, pass, pass]
      - [[5, 5, 5, 5, 5],               fail, not_applicable, pass]
      - [[4, 4.2, 4.3, 4.35, 4.37],     pass, fail, pass]
      - [[5, 5.2, 6, 6.05, 6.07],       pass, not_applicable, fail]
  - name: one gauge shows half of what the others do
    set:
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3
        0.05,10,10,10,10
        0.1,10,20,20,20
    vary: [readings.gauge_2]
    check: [gauges-agree]
    rows:
      - [[6, 12], pass]
      - [[5, 10], fail]
  - name: the control gauge jumps
    set:
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3,control
        0.05,10,2,2.1,1.9,0
        0.05,20,2.1,2.2,2,1.5
    expect: {readings-grow: fail, says: "control gauge, which jumps by 1.5 mm"}

  # At each limit, and just past it
  - name: the overburden at 5 m, dry and under water
    vary: [overburden, water_table_depth]
    check: [overburden-fits-depth]
    rows:
      - [0.14, 12, pass]
      - [0.1402, 12, fail]
      - [0.045, 12, pass]
      - [0.0448, 12, fail]
      - [0.02, 0, pass]
      - [0.0198, 0, fail]
  - name: no water met, and a water table at the level of the test
    set: {no_groundwater: yes}
    vary: [water_table_depth]
    check: [groundwater-told-once]
    rows:
      - [5, pass]
      - [4.9, fail]
  - name: medium dense sand, to 0.08 beyond its void ratios
    set: {density_state: medium}
    vary: [void_ratio]
    check: [state-fits-void-ratio]
    rows:
      - [0.47, pass]
      - [0.469, fail]
      - [0.78, pass]
      - [0.781, fail]
  - name: a plastic limit of 3 to 80 %
    with: loam
    set: {plasticity_index: 10}
    vary: [moisture]
    check: [liquidity-fits-moisture]
    rows:
      - [5, pass]
      - [4.9, fail]
      - [82, pass]
      - [82.1, fail]
  - name: the greatest leap at the start, in the middle and at the end of a step # 1.7, 0.32 and 0.42 mm.
    vary: [readings.18-20.settlement]
    check: [gauge-not-knocked]
    rows:
      - [[8.2, 8.23, 8.24], pass]
      - [[8.21, 8.24, 8.25], fail]
      - [[6.56, 6.88, 6.89], pass]
      - [[6.56, 6.89, 6.9], fail]
      - [[6.56, 6.59, 7.01], pass]
      - [[6.56, 6.59, 7.02], fail]
  - name: a step starts with 1.1 to 3.8 mm between steps that start with 2 mm and creep alike
    set:
      readings: |
        pressure,time,settlement
        0.1,10,1
        0.1,20,1.8
        0.1,30,2
        0.2,10,4
        0.2,20,4.8
        0.2,30,5
        0.3,10,7
        0.3,20,7.8
        0.3,30,8
        0.4,10,10
        0.4,20,10.8
        0.4,30,11
    vary: [readings.7-12.settlement]
    check: [onset-matches-creep]
    rows:
      - [[6.1, 6.9, 7.1, 9.1, 9.9, 10.1], pass]
      - [[6.09, 6.89, 7.09, 9.09, 9.89, 10.09], fail]
      - [[8.8, 9.6, 9.8, 11.8, 12.6, 12.8], pass]
      - [[8.81, 9.61, 9.81, 11.81, 12.61, 12.81], fail]
      - [[10, 10.64, 10.8, 12.8, 13.6, 13.8], fail]
      - [[10, 10.632, 10.79, 12.79, 13.59, 13.79], not_applicable]
      - [[10, 11, 11.25, 13.25, 14.05, 14.25], fail]
      - [[10, 11.008, 11.26, 13.26, 14.06, 14.26], not_applicable]
      - [[10, 10.8, 11, 13, 13.08, 13.1], not_applicable]
      - [[5, 5.8, 6, 8, 8.8, 9], not_applicable]
  - name: a step without creep is judged if it is read and loaded like the one before
    set:
      readings: |
        pressure,time,settlement
        0.1,10,1
        0.1,20,1.8
        0.1,30,2
        0.2,10,4
        0.2,20,4.8
        0.2,30,5
        0.3,10,7
        0.3,20,7
        0.3,30,7
        0.4,10,9
        0.4,20,9.8
        0.4,30,10
    vary: [readings.7.time, readings.7-9.pressure, readings.10-12.settlement]
    check: [step-creeps]
    rows:
      - [10, 0.3, [9, 9.1, 9.2], pass]
      - [10, 0.3, [9, 9.1, 9.21], fail]
      - [8, 0.3, [9, 9.8, 10], fail]
      - [7.95, 0.3, [9, 9.8, 10], pass]
      - [10, 0.275, [9, 9.8, 10], fail]
      - [10, 0.274, [9, 9.8, 10], pass]
  - name: two equal readings do not show a stuck gauge
    set: {readings.13-20: ~, readings.settlement: [1, 1.8, 1.9, 2, 4, 4.8, 4.9, 5, 7, 7, 7, 7], readings.11-12: ~}
    expect: {step-creeps: pass}
  - name: two long steps without creep are too few to doubt
    set: {readings.10-20: ~, readings.settlement: [1, 1, 1, 1, 2, 2, 2, 2, 3]}
    expect: {readings-scatter: pass}
  - name: a pressure wavers by 10 % of a step while the time runs on, or by 5 % without a time
    vary: [readings.6.time, readings.6.pressure]
    check: [readings.6.drifts]
    rows:
      - [20, 0.21, yes]
      - [20, 0.2102, no]
      - [~, 0.205, yes]
      - [~, 0.2051, no]
  - name: a pressure strays by 5 % of its step
    vary: [readings.6.pressure]
    check: [pressure-steady]
    rows:
      - [0.205, pass]
      - [0.2051, fail]
  - name: a pressure drifts by 5 % within a numbered step, and by 1 % across two
    with: one_step
    vary: [readings.stage, readings.1.pressure]
    check: [readings.2.drifts]
    rows:
      - [[1, 1], 0.095, yes]
      - [[1, 1], 0.0949, no]
      - [[1, 2], 0.099, yes]
      - [[1, 2], 0.09898, no]
  - name: gauges differ 4 times early and 1.8 times at the end, plus 0.5 mm, above a mean of 1 mm
    set:
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3
        0.05,10,1,1,1
        0.1,10,2,2,2
    vary: [readings.gauge_1, readings.gauge_2, readings.gauge_3]
    check: [gauges-agree]
    rows:
      - [[4.5, 18.5], [1, 10], [4.5, 18.5], pass]
      - [[4.51, 18.5], [1, 10], [4.51, 18.5], fail]
      - [[4.5, 18.51], [1, 10], [4.5, 18.51], fail]
      - [[0.1, 1.45], [0.05, 0.1], [0.1, 1.45], not_applicable]
      - [[0.1, 1.46], [0.05, 0.1], [0.1, 1.46], fail]
  - name: one gauge moves 5 mm while two move 1 mm
    set:
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3
        0.05,10,1,1,1
        0.1,10,2,2,2
    vary: [readings.2.gauge_3]
    check: [gauges-move-together]
    rows:
      - [6, pass]
      - [6.02, fail]
  - name: which gauge stands still, once the mean moves over 0.5 mm
    set:
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3
        0.05,10,1,1,1
        0.1,10,2,2,2
    vary: [readings.2.gauge_1, readings.2.gauge_2, readings.gauge_4]
    check: [each-gauge-moves, gauge_steps.2.still_gauge]
    rows:
      - [1, 1.5, ~, not_applicable, 1]
      - [1, 1.52, ~, fail, 1]
      - [2, 1, ~, fail, 2]
      - [2, 2, 1, fail, 4]
  - name: stated zero readings of a fourth gauge and a control gauge
    set:
      zero_1: 10
      zero_2: 10
      zero_3: 10
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3,gauge_4,control
        0.05,10,11,11,11,11,5
        0.1,10,12,12,12,12,5.1
    vary: [zero_4, zero_control]
    check: [readings.2.settlement]
    rows:
      - [10, 5, 1.9]
  - name: the control gauge is blamed if it jumps as far as the plate goes back
    set:
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3,control
        0.1,10,1,1,1,0
        0.1,20,1,1,1,0
    vary: [readings.2.control, readings.2.gauge_1]
    check: [gauge_moves.2.gauge_shifted]
    rows:
      - [0.5, 1, yes]
      - [0.5, 0.97, no]
  - name: a time runs through if it never starts afresh over three steps
    set:
      readings: |
        pressure,time,settlement
        0.1,10,1
        0.1,20,1.1
        0.2,30,2
        0.2,40,2.1
        0.3,50,3
        0.3,60,3.1
    vary: [readings.time, readings.5-6.pressure]
    check: [runs_through]
    rows:
      - [[10, 20, 20, 30, 40, 50], 0.3, yes]
      - [[10, 20, 19, 30, 40, 50], 0.3, no]
      - [[10, 20, 20, 30, 40, 50], 0.2, no]
