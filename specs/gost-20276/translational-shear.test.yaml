# The journal is made up. Expected values come from the standard and from a separate calculation.
journal:
  soil: coarse_sand
  density_state: medium
  saturation: 0.4
  scheme: consolidated
  loading: continuous
  depth: 5
  setting: borehole_wall
  blade_area: 190
  plate_height: 10
  tests: |
    normal_stress,peak_force,friction_force
    0.1,3.1,0.3
    0.2,5.7,
    0.3,7.9,
  consolidation: |
    test,pressure,time,settlement
    1,0.05,0,0.3
    ,,5,0.5
    ,0.1,10,1.0
    ,,20,1.06
    ,,30,1.09
    ,,40,1.1
    2,0.05,0,0.3
    ,,5,0.5
    ,0.1,0,0.8
    ,,5,1.0
    ,0.15,0,1.3
    ,,5,1.5
    ,0.2,10,2.0
    ,,20,2.02
    ,,30,2.03
    ,,40,2.04
    3,0.05,0,0.3
    ,,5,0.5
    ,0.1,0,0.8
    ,,5,1.0
    ,0.15,0,1.3
    ,,5,1.5
    ,0.2,0,1.8
    ,,5,2.0
    ,0.25,0,2.3
    ,,5,2.5
    ,0.3,10,3.0
    ,,20,3.02
    ,,30,3.03
    ,,40,3.04
  shear: |
    test,shear_stress,time,displacement
    1,0.042,2,0.8
    1,0.07,4,1.6
    1,0.063,6,2.4
    2,0.081,2,0.8
    2,0.135,4,1.6
    2,0.1215,6,2.4
    3,0.114,2,0.8
    3,0.19,4,1.6
    3,0.171,6,2.4

changes:
  described:
    organization: Test laboratory
    site: Test site
    structure_name: Test structure
    location: "1"
    depth: 5
    date: 2024-06-03
    end_date: 2024-06-04
    instruments: Test rig
    operator: Technician 1
    checker: Engineer 1
    soil: loam
    liquidity_index: 0.6
    plasticity_index: 12
    moisture: 24
    density: 1.97
    particle_density: 2.7
    void_ratio: 0.7
    saturation: 0.93
  quick: {scheme: unconsolidated, soil: clay, liquidity_index: 0.6, saturation: 0.9}
  loam: {soil: loam, liquidity_index: 0.2}
  stepped: # One test, failing on its third step.
    loading: stepped
    shear: |
      test,shear_stress,time,displacement
      1,0,0,0
      1,0.01,1,0.2
      1,0.01,2,0.3
      1,0.02,1,0.5
      1,0.02,2,0.55
      1,0.03,0.5,9
      1,0.03,0.75,20
  quick_steps:
    loading: stepped
    shear: |
      test,shear_stress,time,displacement
      1,0,0,0
      1,0.01,0.25,1
      1,0.02,0.25,3
      1,0.03,0.1,50
  one_curve:
    shear: |
      test,shear_stress,time,displacement
      1,0.04,0.5,3
      1,0.05,1,5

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
      cohesion: 0.0116667
      friction_angle: 30.9638
      strengths.strength: [0.07, 0.135, 0.19]
      strengths.1.deviation: -0.00166667
      plates-move-freely: manual

  # Section 4
  - name: a full header and index properties
    with: [described]
    expect: {header-filled: pass, index-properties: pass, plasticity-given: pass, grading-determined: manual}
  - name: a clayey soil without its plasticity index
    set: {soil: loam, liquidity_index: 0.6}
    expect: {plasticity-given: fail}
  - name: the samples
    vary: [sample_distance]
    check: [samples-nearby]
    rows:
      - [3,     pass]
      - [3.015, fail]
  - name: rotary drilling
    set: {drilling_method: rotary}
    expect: {drilled-by-rotation: pass}
  - name: an auger
    set: {drilling_method: auger}
    expect: {drilled-by-rotation: fail}
  - name: drilling and the layer
    set: {water_table_depth: 9}
    vary: [drilling_speed, drilling_thrust, delay, layer_thickness]
    check: [drilled-slowly, drilled-lightly, tested-soon, layer-thick-enough]
    rows:
      - [60,   0.5,    2,    0.15,    pass, pass, pass, pass]
      - [60.3, 0.5025, 2.01, 0.14925, fail, fail, fail, fail]
  - name: under water
    set: {water_table_depth: 2.5, delay: 1}
    expect: {tested-soon: fail, water-not-lowered: manual, string-plumb: manual}

  # Section 12
  - name: inclusions and rods
    vary: [inclusions, rod_deviation, rod_excess]
    check: [few-inclusions, rods-straight, string-length]
    rows:
      - [15,     3,     0.8,   pass, pass, pass]
      - [15.075, 3.015, 0.796, fail, fail, fail]
      - [15,     3,     1.2,   pass, pass, pass]
      - [15.075, 3.015, 1.206, fail, fail, fail]
  - name: the borehole bottom
    vary: [setting, bottom_depth]
    check: [bottom-below-test, bottom-above-test]
    rows:
      - [borehole_wall,  6,     pass,           not_applicable]
      - [borehole_wall,  5.995, fail,           not_applicable]
      - [borehole_wall,  7,     pass,           not_applicable]
      - [borehole_wall,  7.01,  fail,           not_applicable]
      - [below_borehole, 4,     not_applicable, pass]
      - [below_borehole, 4.01,  not_applicable, fail]
  - name: profiling the wall
    vary: [strokes, stroke_length]
    check: [wall-profiled]
    rows:
      - [2, 0.4,   pass]
      - [4, 0.5,   pass]
      - [1, 0.4,   fail]
      - [5, 0.4,   fail]
      - [3, 0.398, fail]
      - [3, 0.502, fail]
  - name: in the mass
    set: {setting: in_mass}
    vary: [strokes]
    check: [plates-run-in, drilled-slowly]
    rows:
      - [1, fail, not_applicable]
      - [2, pass, not_applicable]
      - [4, pass, not_applicable]
      - [5, fail, not_applicable]
  - name: a peak no higher than the friction
    set: {tests.2.peak_force: 0.3}
    expect: {verdict: incomplete, cohesion: absent, says: peak force of test 2 does not exceed the friction}
  - name: forces in place of stresses
    set:
      tests.2.friction_force: 0.4
      shear: |
        test,force,time,displacement
        2,0,0,0
        ,1.2,2,1
        ,,4,2
    expect: {shear.shear_stress: [0, 0.02, 0.02], shear.normal_stress: [0.2, 0.2, 0.2]}

  # Annex П
  - name: the probe
    vary: [borehole_diameter, plate_height, plate_width, blade_thickness]
    check: [borehole-diameter, plate-height, plate-width, blade-thickness]
    rows:
      - [89,     10,    8.7,    0.5,    pass, pass, pass, pass]
      - [88.555, 9.95,  8.6565, 0.4975, fail, fail, fail, fail]
      - [146,    30,    14.4,   1,      pass, pass, pass, pass]
      - [146.73, 30.15, 14.472, 1.005,  fail, fail, fail, fail]
  - name: the gauges
    vary: [pressure_capacity, pressure_error, gauge_error]
    check: [pressure-capacity, pressure-accurate, gauges-accurate]
    rows:
      - [0.6,   0.01,    0.1,    pass, pass, pass]
      - [0.597, 0.01005, 0.1005, fail, fail, fail]
  - name: the blades
    vary: [blade_length, blade_width, blade_spacing, shear_capacity]
    check: [blade-length, blade-width, blade-spacing, shear-capacity]
    rows:
      - [2,      0.5,    40,   0.6,   pass, pass, pass, pass]
      - [1.99,   0.4975, 39.8, 0.597, fail, fail, fail, fail]
      - [14.6,   1,      40,   0.6,   pass, pass, pass, pass]
      - [14.673, 1.005,  40.2, 0.597, fail, fail, fail, fail]

  # The envelope
  - name: distinct stresses
    vary: [tests.2.normal_stress]
    check: [three-stresses, distinct_stresses]
    rows:
      - [0.285,  fail, 2]
      - [0.2849, pass, 3]
  - name: two stresses give no results
    set: {tests.2.normal_stress: 0.1}
    expect: {errors: [three-stresses], cohesion: absent, friction_angle: absent, scatter: not_applicable}
  - name: the line and the scatter
    vary: [tests.1.peak_force, tests.2.peak_force, tests.3.peak_force]
    check: [cohesion-not-negative, envelope-not-falling, scatter, cohesion, friction_angle]
    rows:
      - [2.7,  5.1,  7.5, pass, pass, pass, 0,           30.9638]
      - [2.66, 5.1,  7.5, fail, pass, pass, -0.00133333, 31.1739]
      - [4.3,  4.3,  4.3, pass, pass, pass, 0.1,         0]
      - [4.34, 4.3,  4.3, pass, fail, pass, 0.101333,    -0.286477]
      - [2.7,  5.5,  4.7, pass, pass, pass, 0.05,        14.0362]
      - [2.7,  5.52, 4.7, pass, pass, fail, 0.0501667,   14.0362]
      - [3.9,  3.08, 5.9, pass, pass, fail, 0.0498333,   14.0362]
  - name: stresses near those of the table
    vary: [tests.1.normal_stress, tests.2.normal_stress, tests.3.normal_stress]
    check: [tabled-stresses, consolidated-at-test-stress]
    rows:
      - [0.105,   0.21,    0.315,   pass, pass]
      - [0.095,   0.19,    0.285,   pass, fail]
      - [0.10502, 0.2,     0.3,     fail, pass]
      - [0.1,     0.21004, 0.3,     fail, pass]
      - [0.1,     0.2,     0.31506, fail, pass]

  # The tables
  - name: table 12.2
    vary: [soil, density_state, liquidity_index, depth]
    check: [p1, p2, p3, consolidation_steps.4.largest_rise, consolidation_steps.5.largest_rise]
    rows:
      - [coarse_fragment, ~,      ~,     10,    0.1,    0.3,    0.5,    0.1,    0.1]
      - [medium_sand,     dense,  ~,     10,    0.1,    0.3,    0.5,    0.1,    0.1]
      - [clay,            ~,      0,     10,    0.1,    0.3,    0.5,    0.1,    0.1]
      - [gravelly_sand,   medium, ~,     10,    0.1,    0.2,    0.3,    0.05,   0.05]
      - [fine_sand,       dense,  ~,     10,    0.1,    0.2,    0.3,    0.05,   0.05]
      - [loam,            ~,      0.5,   10,    0.1,    0.2,    0.3,    0.05,   0.05]
      - [clay,            ~,      0.001, 10,    0.1,    0.2,    0.3,    0.05,   0.05]
      - [clay,            ~,      0.5,   10,    0.1,    0.2,    0.3,    0.05,   0.05]
      - [fine_sand,       loose,  ~,     10,    0.1,    0.15,   0.2,    0.025,  0.025]
      - [silty_sand,      dense,  ~,     10,    0.1,    0.15,   0.2,    0.025,  0.025]
      - [sandy_loam,      ~,      0.501, 10,    0.1,    0.15,   0.2,    0.025,  0.025]
      - [clay,            ~,      0.501, 10,    0.1,    0.15,   0.2,    0.025,  0.025]
      - [organic,         ~,      ~,     10,    0.05,   0.1,    0.15,   0.025,  0.025]
      - [medium_sand,     dense,  ~,     10.05, 0.1,    0.35,   0.6,    0.1,    0.1]
      - [medium_sand,     dense,  ~,     30,    0.1,    0.35,   0.6,    0.1,    0.1]
      - [gravelly_sand,   medium, ~,     10.05, 0.1,    0.25,   0.4,    0.05,   0.05]
      - [gravelly_sand,   medium, ~,     30,    0.1,    0.25,   0.4,    0.05,   0.05]
      - [fine_sand,       loose,  ~,     10.05, 0.1,    0.2,    0.3,    0.025,  0.05]
      - [fine_sand,       loose,  ~,     30,    0.1,    0.2,    0.3,    0.025,  0.05]
      - [organic,         ~,      ~,     10.05, 0.1,    0.15,   0.2,    0.025,  0.05]
      - [organic,         ~,      ~,     30,    0.1,    0.15,   0.2,    0.025,  0.05]
      - [medium_sand,     dense,  ~,     30.1,  absent, absent, absent, absent, absent]
      - [gravelly_sand,   medium, ~,     30.1,  absent, absent, absent, absent, absent]
      - [fine_sand,       loose,  ~,     30.1,  absent, absent, absent, absent, absent]
      - [organic,         ~,      ~,     30.1,  absent, absent, absent, absent, absent]
  - name: the larger step starts at 0.1 MPa, less 5 %
    set: {density_state: loose, depth: 20}
    vary: [consolidation.9-10.pressure]
    check: [consolidation_steps.5.largest_rise]
    rows:
      - [0.095,  0.05]
      - [0.0949, 0.025]
  - name: table 12.3
    vary: [soil, saturation, liquidity_index]
    check: [compression_time, shear_time]
    rows:
      - [coarse_sand,    0.8,   ~,      30,     1]
      - [coarse_sand,    0.801, ~,      absent, absent]
      - [medium_sand,    0.5,   ~,      30,     1]
      - [fine_sand,      0.501, ~,      60,     3]
      - [fine_sand,      0.8,   ~,      60,     3]
      - [fine_sand,      0.801, ~,      absent, absent]
      - [silty_sand,     0.5,   ~,      60,     3]
      - [silty_sand,     0.501, ~,      120,    5]
      - [silty_sand,     0.8,   ~,      120,    5]
      - [silty_sand,     0.801, ~,      absent, absent]
      - [sandy_loam,     ~,     -0.001, absent, absent]
      - [sandy_loam,     ~,     0,      60,     3]
      - [sandy_loam,     ~,     1,      60,     3]
      - [sandy_loam,     ~,     1.001,  absent, absent]
      - [loam,           ~,     -0.001, absent, absent]
      - [loam,           ~,     0,      60,     3]
      - [loam,           ~,     0.25,   60,     3]
      - [clay,           ~,     0.251,  120,    5]
      - [organo_mineral, ~,     0.75,   120,    5]
      - [loam,           ~,     0.751,  absent, absent]
  - name: table 12.4
    vary: [soil]
    check: [highest_rate]
    rows:
      - [fine_sand,      1]
      - [sandy_loam,     0.5]
      - [clay,           0.2]
      - [organo_mineral, 0.1]
      - [organic,        absent]
  - name: table 11.4
    with: quick
    vary: [liquidity_index]
    check: [quick_p1, quick_p2, quick_p3]
    rows:
      - [0.499, 0.1,   0.15,  0.2]
      - [0.5,   0.05,  0.1,   0.15]
      - [0.999, 0.05,  0.1,   0.15]
      - [1,     0.025, 0.075, 0.125]
  - name: stresses of unconsolidated shear
    with: quick
    vary: [tests.1.normal_stress, tests.2.normal_stress, tests.3.normal_stress]
    check: [tabled-quick-stresses, tabled-stresses, applied-at-once]
    rows:
      - [0.05, 0.1, 0.15, pass, not_applicable, manual]
      - [0.05, 0.1, 0.2,  fail, not_applicable, manual]
  - name: the schemes
    vary: [scheme, soil, density_state, saturation, liquidity_index]
    check: [scheme-suits-soil]
    rows:
      - [consolidated,   fine_sand,      loose, 0.8,   ~,     pass]
      - [consolidated,   fine_sand,      loose, 0.801, ~,     fail]
      - [consolidated,   fine_sand,      dense, 0.5,   ~,     fail]
      - [consolidated,   loam,           ~,     ~,     0,     fail]
      - [consolidated,   loam,           ~,     ~,     0.001, pass]
      - [consolidated,   organo_mineral, ~,     ~,     0.75,  pass]
      - [consolidated,   clay,           ~,     ~,     0.751, fail]
      - [consolidated,   clay,           ~,     ~,     ~,     unknown]
      - [unconsolidated, clay,           ~,     0.851, 0.501, pass]
      - [unconsolidated, clay,           ~,     0.85,  0.6,   fail]
      - [unconsolidated, clay,           ~,     0.9,   0.5,   fail]

  # Consolidation
  - name: the size of a step
    vary: [consolidation.1.pressure]
    check: [consolidation-step-size]
    rows:
      - [0.0525, pass]
      - [0.0526, fail]
  - name: the pressure of consolidation
    vary: [consolidation.3.pressure]
    check: [consolidated-at-test-stress]
    rows:
      - [0.105,   pass]
      - [0.10502, fail]
  - name: an earlier step in sand
    vary: [consolidation.1.time, consolidation.2.time]
    check: [consolidation-step-held, consolidation-times-in-order]
    rows:
      - [5, 5,    pass,    pass]
      - [0, 4.98, fail,    pass]
      - [6, 5,    pass,    fail]
      - [0, ~,    unknown, unknown]
  - name: one reading on an earlier step
    set: {consolidation.2: ~}
    expect: {read-at-both-ends: fail}
  - name: the last step
    vary: [consolidation.3-6.time, consolidation.3-6.settlement]
    check: [last-step-held, last-step-stabilized, consolidation_steps.2.creep, consolidation-schedule]
    rows:
      - [[10, 20, 30, 40],    [1, 1, 1, 1.1005],        pass, fail, 0.1005, pass]
      - [[11, 20, 30, 35],    [0.72, 0.72, 0.72, 0.72], pass, fail, 0.12,   pass]
      - [[11.05, 20, 25, 30], [0.6, 0.6, 0.6, 0.6],     pass, pass, 0.1,    fail]
      - [[10, 20, 25, 29.9],  [1, 1, 1, 1],             fail, pass, absent, pass]
      - [[10, 20, 30, 46.6],  [1, 1, 1, 1],             pass, pass, 0,      fail]
  - name: clayey soil, with a zero row and unloading
    with: loam
    set:
      consolidation: |
        test,pressure,time,settlement
        1,0,0,0
        ,0.05,11,0.4
        ,,20,0.5
        ,,30,0.6
        ,0.1,15,1
        ,,30,1.2
        ,,45,1.3
        ,,60,1.4
        ,,90,1.5
        ,,120,1.55
        ,,150,1.6
        ,0.05,1,1.5
    expect:
      consolidation_steps.held: [30, 150]
      consolidation_steps.creep: [absent, 0.1]
      consolidation-step-held: pass
      consolidation-schedule: pass
      read-at-both-ends: not_applicable
  - name: clayey soil, hurried
    with: loam
    set:
      consolidation: |
        test,pressure,time,settlement
        1,0.05,11.05,0.4
        ,,20,0.5
        ,,29.9,0.6
        ,0.1,15,1
        ,,30,1.2
    expect: {consolidation-step-held: fail, consolidation-schedule: fail}
  - name: the sand schedule to its end, in a single step
    set:
      consolidation: |
        test,pressure,time,settlement
        1,0.1,10,1
        ,,20,1
        ,,30,1
        ,,45,1
        ,,60,1
        ,,90,1.05
    expect: {consolidation-schedule: pass, consolidation_steps.creep: [0.05]}
  - name: a first step starts from no settlement
    set:
      consolidation: |
        test,pressure,time,settlement
        1,0.1,30,0.09
    expect: {consolidation_steps.creep: [0.09]}
  - name: a test without consolidation readings
    set: {consolidation.17-30: ~}
    expect: {verdict: incomplete, errors: [], says: test 3 has no consolidation readings}
  - name: no consolidation at all
    set: {consolidation: ~}
    expect: {verdict: incomplete, errors: [], last-step-stabilized: unknown}
  - name: clock times and raw dials
    set:
      consolidation: |
        test,pressure,timestamp,dial_1,dial_2,zero_1,zero_2
        1,0.05,09:00,10,2,10,2
        ,,09:05,9.6,2.6,,
        ,0.1,09:07,9.6,2.6,,
        ,,09:17,9.1,3.1,,
        ,0.15,09:27,8.6,3.6,,
        2,0.15,11:00,5.2,5.3,5,5
    expect: {consolidation.time: [0, 5, 0, 10, 10, 0], consolidation.settlement: [0, 0.5, 0.5, 1, 1.5, 0.25]}

  # Consolidated shear
  - name: a test without shear readings
    set: {shear.7-9: ~}
    expect: {verdict: incomplete, errors: [], says: test 3 has no shear readings}
  - name: steps that stabilize
    with: stepped
    expect:
      shear_steps.held: [0, 2, 2, 0.75]
      shear_steps.carried: [no, yes, yes, no]
      shear-step-size: pass
      shear-step-held: pass
      shear-step-stabilized: pass
      shear-schedule: pass
      sheared-to-the-end: pass
      shear-rate: not_applicable
  - name: the size of a shear step
    with: stepped
    vary: [shear.6-7.shear_stress]
    check: [shear-step-size]
    rows:
      - [0.03005, fail]
  - name: the first step rises from no load
    with: one_curve
    set: {loading: stepped}
    expect: {shear-step-size: fail, shear_steps.1.rise: 0.04}
  - name: holding a shear step
    with: stepped
    vary: [shear.4-5.time, shear.4-5.displacement]
    check: [shear-step-held, shear-step-stabilized, shear-schedule, shear-times-in-order]
    rows:
      - [[1, 2],       [0.5, 0.6005], pass, fail, pass, pass]
      - [[0.5, 1],     [0.35, 0.4],   pass, pass, pass, pass]
      - [[0.5, 1],     [0.4, 0.41],   pass, fail, pass, pass]
      - [[0.5, 0.995], [0.5, 0.5],    fail, pass, pass, pass]
      - [[1, 3.2],     [0.5, 0.5],    pass, pass, pass, pass]
      - [[1, 3.21],    [0.5, 0.5],    pass, pass, fail, pass]
      - [[2, 1.9],     [0.35, 0.35],  pass, pass, pass, fail]
  - name: times that run on through the steps
    with: stepped
    set:
      shear: |
        test,shear_stress,time,displacement
        1,0.01,1,0.2
        1,0.01,2,0.25
        1,0.02,2.5,0.5
        1,0.03,3.5,50
    expect: {shear_steps.held: [2, 0.5, 1], shear-step-held: fail}
  - name: clock times in stepped shear
    set:
      loading: stepped
      shear: |
        test,shear_stress,timestamp,displacement
        1,0,10:00,0
        1,0.01,10:01,0.2
        1,0.01,10:02,0.25
        1,0.02,10:03,0.5
        1,0.02,10:05,0.55
    expect: {shear.time: [0, 1, 2, 1, 3], curves.duration: [5]}
  - name: clock times in continuous shear
    set:
      shear: |
        test,shear_stress,timestamp,displacement
        1,0,10:00,0
        1,0.01,10:01,0.2
        1,0.01,10:02,0.25
        1,0.02,10:03,0.5
        1,0.02,10:05,0.55
    expect: {shear.time: [0, 1, 2, 3, 5], curves.rate: [0.11]}
  - name: the rate of continuous shear
    vary: [shear.1-3.displacement]
    check: [shear-rate, shear-rate-kept]
    rows:
      - [[2.1, 4, 6],      pass, pass]
      - [[2, 4, 6.01],     fail, pass]
      - [[0.5, 2.6005, 6], pass, fail]
      - [[0.1, 0.2, 6],    pass, pass]
  - name: no time passes
    set: {shear.1-3.time: 0}
    expect: {shear-rate: unknown, curves.1.rate: absent, says: time does not grow in test 1}
  - name: continuous shear with a time that goes back
    set: {shear.3.time: 3}
    expect: {shear-times-in-order: fail}
  - name: the end of a test
    with: one_curve
    vary: [loading, shear.1-2.shear_stress, shear.1-2.displacement, shear.2.slipped]
    check: [sheared-to-the-end]
    rows:
      - [continuous, [0.04, 0.05], [3, 50],     ~,   pass]
      - [continuous, [0.04, 0.05], [3, 49.9],   ~,   fail]
      - [continuous, [0.04, 0.05], [3, 5],      yes, pass]
      - [continuous, [0.04, 0.05], [3, 5],      no,  fail]
      - [continuous, [0.04, 0.04], [3, 3.05],   ~,   pass]
      - [stepped,    [0.04, 0.04], [3, 3.1],    ~,   fail]
      - [stepped,    [0.04, 0.04], [3, 3.1005], ~,   pass]
      - [stepped,    [0.04, 0],    [3, 3],      ~,   fail]
      - [stepped,    [0.04, 0.05], [0, 0],      ~,   fail]

  # Unconsolidated shear
  - name: quick steps
    with: [quick, quick_steps]
    vary: [shear.2.time, shear.4.shear_stress]
    check: [quick-step-interval, quick-step-size, shear-step-held]
    rows:
      - [5 s,      0.03,    pass, pass, not_applicable]
      - [4.975 s,  0.03005, fail, fail, not_applicable]
      - [15 s,     0.03,    pass, pass, not_applicable]
      - [15.075 s, 0.03,    fail, pass, not_applicable]
  - name: the times of the steps add up
    with: [quick, quick_steps]
    vary: [shear.4.time]
    check: [sheared-quickly]
    rows:
      - [2.5,  pass]
      - [2.51, fail]
  - name: continuous quick shear
    with: [quick, one_curve]
    vary: [shear.2.time, shear.2.displacement]
    check: [quick-rate, sheared-quickly, quick-times-in-order]
    rows:
      - [2,    4,     pass, pass, pass]
      - [2,    3.98,  fail, pass, pass]
      - [2,    10,    pass, pass, pass]
      - [2,    10.05, fail, pass, pass]
      - [3.01, 15,    pass, fail, pass]
      - [0.5,  2.5,   pass, pass, pass]
      - [0.4,  1.25,  pass, pass, fail]
  - name: unconsolidated shear needs no consolidation
    with: quick
    set: {consolidation: ~}
    expect:
      consolidation-step-held: not_applicable
      last-step-stabilized: not_applicable
      consolidated-at-test-stress: not_applicable

  # Other ways in which forms are filled in
  - name: intervals and increments in shear
    set:
      shear: |
        test,shear_stress,interval,increment
        1,0.01,2,0.3
        1,0.01,2,0.1
        1,0.02,2,0.5
        2,0.01,2,0.2
    expect: {shear.displacement: [0.3, 0.4, 0.9, 0.2], shear.under_load: [2, 4, 2, 2]}

  # Our own checks
  - name: the range of the rig # The highest strength is 0.19 MPa.
    vary: [shear_capacity]
    check: [shear-within-capacity]
    rows:
      - [0.19, pass]
      - [0.17, fail]
  - name: the force without normal stress
    vary: [tests.friction_force]
    check: [friction-measured, friction-alike]
    rows:
      - [[0.3, 0.2, 0.6],       pass, pass]
      - [[0.3, 0.3, 3],         pass, fail]
      - [[0.03, 0.3, 0.3],      pass, fail]
      - [[0.003, 0.003, 0.003], fail, pass]
  - name: a load that dips
    with: stepped
    vary: [shear.2-7.shear_stress]
    check: [load-builds-up, moves-under-load]
    rows:
      - [[0.01, 0.01, 0.02, 0.02, 0.03, 0.03],   pass, not_applicable]
      - [[0.01, 0.01, 0.002, 0.002, 0.03, 0.03], fail, not_applicable]
      - [[0.01, 0.01, 0.02, 0.02, 0, 0.01],      fail, not_applicable]
      - [[0.01, 0.01, 0.02, 0.02, 0, 0],         pass, fail]
  - name: a rebound after unloading
    with: stepped
    set: {shear.4-7.shear_stress: [0.02, 0.02, 0, 0], shear.4-7.displacement: [5, 12, 11.4, 11.3]}
    expect: {moves-under-load: pass, displacement-readings-grow: pass, failure-reached: pass}
  - name: a lone peak # 1.4 × 0.063 = 0.0882.
    vary: [shear.2.shear_stress]
    check: [peak-not-a-spike]
    rows:
      - [0.087, pass]
      - [0.097, fail]
  - name: a shear gauge on even steps
    set:
      loading: stepped
      shear: |
        test,shear_stress,time,displacement
        1,0.01,1,1
        1,0.01,2,1.03
        1,0.01,3,1.05
        1,0.02,1,2
        1,0.03,1,3.1
        1,0.04,1,4.3
        1,0.05,1,5.6
        1,0.06,1,50
    vary: [shear.3-8.displacement]
    check: [displacement-gauge-not-stuck, displacement-gauge-not-knocked, displacement-curve-unbroken]
    rows:
      - [[1.05, 2, 3.1, 4.3, 5.6, 50],   pass, pass, pass]
      - [[1.05, 2, 3.1, 4.3, 4.3, 4.3],  fail, pass, pass]
      - [[3.05, 4, 5.1, 6.3, 7.6, 50],   pass, fail, pass]
      - [[1.05, 2, 3.1, 9.3, 10.6, 50],  pass, pass, fail]
  - name: the readings against the dates # Five steps of 5 min come before the last.
    set: {date: 2024-06-03}
    vary: [end_date, consolidation.last.time]
    check: [readings-fit-dates]
    rows:
      - [2024-06-03, 1415, pass]
      - [2024-06-03, 1425, fail]
      - [2024-06-04, 1425, pass]
  - name: a test number used twice
    vary: [tests.test]
    check: [tests-numbered-once]
    rows:
      - [[1, 2, 3], pass]
      - [[1, 2, 2], fail]
  - name: the settlement gauge # Test 3 settles by 0.5 mm on each step.
    vary: [consolidation.23-30.settlement]
    check: [settlement-readings-grow, settlement-gauge-not-stuck, settlement-gauge-not-knocked, settlement-curve-unbroken]
    rows:
      - [[1.8, 2, 2.3, 2.5, 3, 3.02, 3.03, 3.04],    pass, pass, pass, pass]
      - [[0.3, 0.5, 0.8, 1, 1.5, 1.52, 1.53, 1.54],  fail, pass, pass, pass]
      - [[1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5],   pass, fail, pass, pass]
      - [[1.8, 2, 2.3, 2.5, 3, 3.02, 5.03, 5.04],    pass, pass, fail, pass]
      - [[4.8, 5, 5.3, 5.5, 6, 6.02, 6.03, 6.04],    pass, pass, pass, fail]
  - name: settlements without any creep
    set:
      consolidation: |
        test,pressure,time,settlement
        1,0.05,0,2
        ,,5,2
        ,,10,2
        ,0.1,0,4
        ,,5,4
        ,,10,4
        ,0.15,0,6
        ,,5,6
        ,,10,6
    expect: {settlement-readings-scatter: fail}
  - name: impossible and unlikely envelopes # 1 kN above the friction is 0.025 MPa.
    vary: [tests.peak_force]
    check: [cohesion-possible, strength-likely]
    rows:
      - [[1.1, 5.1, 9.1],    fail, pass] # c = −0.08 MPa; scatter explains 0.037.
      - [[0.38, 0.42, 0.46], pass, fail]
  - name: a rig too weak, and too wide for its borehole
    set: {borehole_diameter: 108}
    vary: [pressure_capacity, plate_width]
    check: [pressure-within-capacity, probe-fits-borehole]
    rows:
      - [0.6, 10.5, pass, pass]
      - [0.2, 14,   fail, fail]
  - name: a stated peak above a curve that falls # 1.03 × 190 + 0.5 + 19 / 2 = 205.7 kPa, or 8.53 kN with the friction.
    vary: [tests.3.peak_force, tests.3.friction_force]
    check: [peak-near-curve]
    rows:
      - [8.4,  0.3, pass]
      - [8.65, 0.3, fail]
  - name: consolidated soil with little friction # 8.5° with no cohesion, then with 0.025 MPa.
    set: {tests.friction_force: 0.3}
    vary: [soil, tests.peak_force]
    check: [drained-strength-likely]
    rows:
      - [loam, [0.9, 1.5, 2.1], fail]
      - [clay, [0.9, 1.5, 2.1], pass]
      - [loam, [1.9, 2.5, 3.1], pass]
  - name: the strength against a curve that peaks at 70 kPa # Each kN above the friction gives 25 kPa.
    vary: [tests.1.peak_force]
    check: [peak-on-curve, peak-near-curve]
    rows:
      - [2.919,  fail, pass]
      - [2.92,   pass, pass] # 0.95 · 70 − 1
      - [3.344,  pass, pass] # 1.03 · 70 + 0.5 + (70 − 63) / 2
      - [3.3445, pass, fail]
      - [3.42,   pass, fail] # 1.1 · 70 + 1
      - [3.421,  fail, pass] # The second rule is left with the other tests.
  - name: what a curve allows above and below it
    set:
      tests.2-3: ~
      shear: |
        test,time
        1,2
        1,4
        1,6
        1,8
    vary: [loading, shear.shear_stress, shear.displacement, tests.1.peak_force]
    check: [peak-on-curve, peak-near-curve]
    rows:
      - [continuous, [0.04, 0.05, 0.07, 0.06], [10, 20, 50, 60],   2.3,  fail, pass] # A peak within 50 mm counts.
      - [continuous, [0.04, 0.05, 0.07, 0.06], [10, 20, 50.1, 60], 2.3,  pass, pass]
      - [continuous, [0.04, 0.07, 0.07, 0.06], [2, 4, 6, 8],       3.21, pass, fail] # A level top hides no peak.
      - [stepped,    [0.01, 0.02, 0.03, 0.04], [2, 4, 6, 8],       2.5,  pass, not_applicable] # 1.1 · 40 + 1 + an unread 10
      - [stepped,    [0.01, 0.02, 0.03, 0.04], [2, 4, 6, 8],       2.51, fail, not_applicable]
  - name: 5 % over the rig's capacity, and 5 mm over the borehole
    set: {pressure_capacity: 0.6, shear_capacity: 0.6, borehole_diameter: 90}
    vary: [tests.3.normal_stress, tests.3.peak_force, plate_width]
    check: [pressure-within-capacity, shear-within-capacity, probe-fits-borehole]
    rows:
      - [0.63,  25.5, 9.5,  pass, pass, pass]
      - [0.631, 25.6, 9.51, fail, fail, fail]
  - name: the least friction, and one unlike the others
    vary: [tests.friction_force]
    check: [friction-measured, friction-alike]
    rows:
      - [0.02,              pass, pass]
      - [0.0199,            fail, pass]
      - [[0.3, 0.1, 0.65],  pass, pass]
      - [[0.3, 0.3, 0.099], pass, fail]
      - [[0.3, 0.3, 0.651], pass, fail]
  - name: shear at exactly a third of the tabled rate
    set: {shear.3.displacement: 2}
    expect: {shear-not-too-slow: pass}
