# The journal is made up. Expected values come from the standard and from a separate calculation.
journal:
  soil: coarse_sand
  density_state: medium
  saturation: 0.4
  scheme: consolidated
  loading: continuous
  depth: 5
  blade_width: 1
  plate_height: 10
  tests: |
    normal_stress,peak_torque,hole_diameter
    0.1,13.3,9
    0.2,25.7,9
    0.3,36.1,9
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
  - name: plasticity that does not fit a loam
    set: {soil: loam, moisture: 22, liquidity_index: 0.7}
    vary: [plasticity_index]
    check: [name-fits-plasticity, liquidity-fits-moisture]
    rows:
      - [12, pass, pass]
      - [35, fail, fail]
  - name: a sound journal
    expect:
      verdict: pass
      errors: []
      warnings: [header-filled, index-properties]
      cohesion: 0.0117503
      friction_angle: 30.9549
      strengths.strength: [0.0699756, 0.135216, 0.189934]
      strengths.1.deviation: -0.00175377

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
  - name: bringing the plate to the wall
    vary: [seating_step, seating_time]
    check: [seating-step, seating-time]
    rows:
      - [0.01,    1,     pass, pass]
      - [0.00995, 0.995, fail, fail]
      - [0.02,    2,     pass, pass]
      - [0.0201,  2.01,  fail, fail]
  - name: a peak torque of zero
    set: {tests.2.peak_torque: 0}
    expect: {verdict: incomplete, cohesion: absent, says: peak torque of test 2 is zero}
  - name: readings and rotations
    set:
      device_constant: 0.5
      tests: |
        test,normal_stress,peak_reading,hole_diameter
        7,0.2,30,10
      shear: |
        test,reading,time,rotation
        7,20,2,3
    expect:
      tests.strength: [0.0663146]
      shear.shear_stress: [0.0442097]
      shear.displacement: [3.14159]
      shear.normal_stress: [0.2]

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
  - name: the blades and the torque
    vary: [blade_length, blade_width, torque_capacity, torque_error]
    check: [blade-length, blade-width, torque-capacity, torque-accurate]
    rows:
      - [10,    1,     20,   0.4,   pass, pass, pass, pass]
      - [9.95,  0.995, 19.9, 0.402, fail, fail, fail, fail]
      - [30,    1,     20,   0.4,   pass, pass, pass, pass]
      - [30.15, 1.005, 19.9, 0.402, fail, fail, fail, fail]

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
    vary: [tests.1.peak_torque, tests.2.peak_torque, tests.3.peak_torque]
    check: [cohesion-not-negative, envelope-not-falling, scatter, cohesion, friction_angle]
    rows:
      - [12,   24,   36, pass, pass, pass, 0,           32.2666]
      - [11.8, 24,   36, fail, pass, pass, -0.00140302, 32.4816]
      - [20,   20,   20, pass, pass, pass, 0.105226,    0]
      - [20.2, 20,   20, pass, fail, pass, 0.106629,    -0.301449]
      - [12,   26,   22, pass, pass, pass, 0.0526132,   14.7386]
      - [12,   26.1, 22, pass, pass, fail, 0.0527886,   14.7386]
      - [18,   13.9, 28, pass, pass, fail, 0.0524378,   14.7386]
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
  - name: unconsolidated shear keeps to table 12.2
    with: quick
    vary: [tests.1.normal_stress, tests.2.normal_stress, tests.3.normal_stress]
    check: [tabled-stresses, applied-at-once]
    rows:
      - [0.1,  0.15, 0.2,  pass, manual]
      - [0.05, 0.1,  0.15, fail, manual]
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
      - [15 s,     0.03,    pass, pass, not_applicable]
      - [14.925 s, 0.03005, fail, fail, not_applicable]
      - [30 s,     0.03,    pass, pass, not_applicable]
      - [30.15 s,  0.03,    fail, pass, not_applicable]
  - name: the times of the steps add up
    with: [quick, quick_steps]
    vary: [shear.4.time]
    check: [sheared-quickly]
    rows:
      - [4.5,  pass]
      - [4.51, fail]
  - name: continuous quick shear
    with: [quick, one_curve]
    vary: [shear.2.time, shear.2.displacement]
    check: [quick-rate, sheared-quickly, quick-times-in-order]
    rows:
      - [2,    10,   pass, pass, pass]
      - [2,    9.95, fail, pass, pass]
      - [2,    40,   pass, pass, pass]
      - [2,    40.2, fail, pass, pass]
      - [5.01, 100,  pass, fail, pass]
      - [0.5,  10.0, pass, pass, pass]
      - [0.4,  5.0,  pass, pass, fail]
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
  - name: the dates against each other
    vary: [date, end_date]
    check: [dates-in-order, dates-close]
    rows:
      - [2024-06-03, 2024-06-03, pass,    pass]
      - [2024-06-03, 2024-06-02, fail,    pass]
      - [2024-06-03, 2025-06-02, pass,    pass]
      - [2024-06-03, 2025-06-03, pass,    fail]
      - [2024-06-03, ~,          unknown, unknown]
  - name: the readings against the dates # Five steps of 5 min come before the last.
    set: {date: 2024-06-03}
    vary: [end_date, consolidation.last.time]
    check: [readings-fit-dates]
    rows:
      - [2024-06-03, 1415, pass]
      - [2024-06-03, 1425, fail]
      - [2024-06-04, 1425, pass]
  - name: phase relations # 2.7 × 1.2 / 1.8 − 1 = 0.8, and 0.2 × 2.7 / 0.8 = 0.675.
    set: {particle_density: 2.7, moisture: 20}
    vary: [density, void_ratio, saturation]
    check: [water-fits-pores, void-ratio-agrees, saturation-agrees]
    rows:
      - [1.8,  0.8,  0.68, pass,    pass,    pass]
      - [1.8,  0.88, 0.61, pass,    pass,    pass]
      - [1.8,  0.91, 0.59, pass,    fail,    pass]
      - [1.8,  0.8,  0.8,  pass,    pass,    pass]
      - [1.8,  0.8,  0.84, pass,    pass,    fail]
      - [2.2,  0.5,  1,    pass,    pass,    pass]
      - [2.25, 0.5,  1,    fail,    pass,    pass]
      - [~,    0.8,  0.68, unknown, unknown, pass]
  - name: the name against the plasticity index
    vary: [soil, plasticity_index]
    check: [name-fits-plasticity]
    rows:
      - [fine_sand,  2,  pass]
      - [fine_sand,  3,  fail]
      - [sandy_loam, 8,  pass]
      - [sandy_loam, 9,  fail]
      - [loam,       5,  fail]
      - [loam,       6,  pass]
      - [loam,       18, pass]
      - [loam,       19, fail]
      - [clay,       15, fail]
      - [clay,       60, pass]
      - [organic,    60, not_applicable]
  - name: impossible and unlikely envelopes # A torque of 1 kN·cm is 5.261 kPa.
    vary: [tests.1.peak_torque, tests.2.peak_torque, tests.3.peak_torque]
    check: [cohesion-possible, friction-angle-likely, cohesion-likely, strength-likely]
    rows:
      - [8.5, 24,  39.5, pass, pass, pass, pass] # c = −7 kN·cm; scatter explains 7.33.
      - [8,   24,  40,   fail, pass, pass, pass]
      - [30,  58,  86,   pass, fail, pass, pass] # 55.8°
      - [100, 104, 108,  pass, pass, fail, pass] # 0.505 MPa
      - [1,   1.4, 1.8,  pass, pass, pass, fail] # 3.7 %
  - name: the stated peak against its curve # The curve reaches 0.19 MPa, or 36.1 kN·cm.
    vary: [tests.3.peak_torque]
    check: [peak-on-curve]
    rows:
      - [34.3, pass]
      - [33.8, fail]
      - [39.7, pass]
      - [40.3, fail]
  - name: a test number used twice
    vary: [tests.test]
    check: [tests-numbered-once]
    rows:
      - [[1, 2, 3], pass]
      - [[1, 2, 2], fail]
  - name: the range of the rig
    vary: [torque_capacity, pressure_capacity]
    check: [torque-within-capacity, pressure-within-capacity]
    rows:
      - [35, 0.29, pass, pass]
      - [33, 0.27, fail, fail]
  - name: sizes that must nest # The hole is 90 mm across after consolidation.
    vary: [borehole_diameter, plate_width]
    check: [probe-fits-borehole, hole-not-narrowed, hole-widening-likely]
    rows:
      - [89,  8.7,  pass,    pass, pass]
      - [108, 8.7,  pass,    fail, pass]
      - [89,  10.5, fail,    fail, pass]
      - [~,   10.5, unknown, fail, unknown]
      - [55,  5,    pass,    pass, fail]
  - name: a hole wider than its settlement explains # 89 + 25 + 2 × 3.04 = 120.1 mm, or 136.3 without consolidation.
    set: {borehole_diameter: 89}
    vary: [scheme, tests.3.hole_diameter]
    check: [hole-widening-likely]
    rows:
      - [consolidated,   11.9, pass]
      - [consolidated,   12.3, fail]
      - [unconsolidated, 13.5, pass]
      - [unconsolidated, 13.9, fail]
  - name: shear far slower than the table # 2.4 mm at a third of 1 mm/min take 7.2 min.
    vary: [shear.3.time]
    check: [shear-not-too-slow]
    rows:
      - [7.1, pass]
      - [8.1, fail]
  - name: a water table where no water was met
    set: {no_groundwater: yes}
    vary: [water_table_depth]
    check: [groundwater-told-once]
    rows:
      - [8, pass]
      - [3, fail]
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
  - name: a shear gauge that goes back
    vary: [shear.3.displacement]
    check: [displacement-readings-grow]
    rows:
      - [1.5,  pass]
      - [0.24, fail]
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
  - name: a stated peak above a curve that falls # 1.03 × 190 + 0.5 + 19 / 2 = 205.7 kPa, or 39.1 kN·cm.
    vary: [tests.3.peak_torque]
    check: [peak-near-curve]
    rows:
      - [38.9, pass]
      - [39.6, fail]
  - name: a hole as narrow as its radius
    set: {borehole_diameter: 90, tests.1.hole_diameter: 4.5}
    expect: {hole-not-narrowed: fail, says: the diameter would be 90 mm}
  - name: a peak that leaps from a flattening curve # The last slope leads to 0.075 MPa.
    set:
      shear: |
        test,shear_stress,time,displacement
        1,0.04,2,0.8
        1,0.059,4,1.6
        1,0.067,6,2.4
        1,0.07,8,3.2
        1,0.066,10,4
    vary: [shear.4.shear_stress]
    check: [peak-not-a-spike]
    rows:
      - [0.078, pass]
      - [0.083, fail]
  - name: consolidated soil with little friction # 9° with no cohesion, then with 0.021 MPa.
    vary: [soil, tests.peak_torque]
    check: [drained-strength-likely]
    rows:
      - [loam, [3, 6, 9], fail]
      - [clay, [3, 6, 9], pass]
      - [loam, [7, 10, 13], pass]
  - name: a diameter that may be a radius, at 95 to 130 % of the borehole when doubled
    set: {borehole_diameter: 140}
    vary: [tests.1.hole_diameter, tests.2.hole_diameter]
    check: [tests.1.if_radius, tests.2.if_radius]
    rows:
      - [6.65, 9.1,  13.3,   18.2]
      - [6.64, 9.11, absent, absent]
  - name: a torque exactly 5 % over the capacity
    set: {torque_capacity: 40, tests.3.peak_torque: 42}
    expect: {torque-within-capacity: pass}
  - name: a hole 5 mm narrower than the borehole or the probe
    vary: [borehole_diameter, plate_width]
    check: [hole-not-narrowed]
    rows:
      - [95,   9.5,  pass]
      - [95.1, 9.5,  fail]
      - [95,   9.51, fail]
  - name: how far a hole of 90 mm may widen # By 25 mm, and twice the 1.1 mm that its wall moved or a quarter.
    set: {borehole_diameter: 90}
    vary: [scheme, tests.1.hole_diameter]
    check: [hole-widening-likely]
    rows:
      - [consolidated,   11.72, pass]
      - [consolidated,   11.73, fail]
      - [unconsolidated, 13.75, pass]
      - [unconsolidated, 13.76, fail]
