# The journal is made up. Expected values come from the standard and from a separate calculation.
journal:
  soil: coarse_sand
  density_state: medium
  saturation: 0.4
  scheme: consolidated
  loading: continuous
  shear_area: 1257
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
    test,shear_stress,time,displacement,normal_stress
    1,0.042,2,0.8,0.1
    1,0.07,4,1.6,0.1
    1,0.063,6,2.4,0.1
    2,0.081,2,0.8,0.2
    2,0.135,4,1.6,0.2
    2,0.1215,6,2.4,0.2
    3,0.114,2,0.8,0.3
    3,0.19,4,1.6,0.3
    3,0.171,6,2.4,0.3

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
      test,shear_stress,time,displacement,normal_stress
      1,0,0,0,0.1
      1,0.01,1,0.2,0.1
      1,0.01,2,0.3,0.1
      1,0.02,1,0.5,0.1
      1,0.02,2,0.55,0.1
      1,0.03,0.5,9,0.1
      1,0.03,0.75,20,0.1
  quick_steps:
    loading: stepped
    shear: |
      test,shear_stress,time,displacement,normal_stress
      1,0,0,0,0.1
      1,0.01,0.25,1,0.1
      1,0.02,0.25,3,0.1
      1,0.03,0.1,50,0.1
  one_curve:
    shear: |
      test,shear_stress,time,displacement,normal_stress
      1,0.04,0.5,3,0.1
      1,0.05,1,5,0.1
  three_points:
    shear: |
      test,normal_stress,shear_stress,displacement
      1,0.1,0.02,3
      2,0.2,0.035,3
      3,0.3,0.05,3
  four_readings:
    shear: |
      test,shear_stress,time,displacement,normal_stress
      1,0.02,2,1,0.1
      1,0.04,4,2,0.1
      1,0.03,6,3,0.1
      1,0.03,8,4,0.1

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
  - name: a sound journal
    expect:
      verdict: pass
      errors: []
      warnings: [header-filled, index-properties]
      cohesion: 0.0116667
      friction_angle: 30.9638
      strengths.strength: [0.07, 0.135, 0.19]
      strengths.1.deviation: -0.00166667
      strengths.at_displacement: [1.6, 1.6, 1.6]
      one-soil-and-depth: manual
      block-cut-true: manual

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

  # Apparatus and preparation
  - name: the ring
    vary: [ring_diameter, ring_height, ring_gap]
    check: [ring-diameter, ring-height, ring-gap]
    rows:
      - [400, 220,   10,   pass, pass, pass]
      - [398, 218.9, 9.95, fail, fail, fail]
      - [400, 220,   20,   pass, pass, pass]
      - [402, 221.1, 20.1, fail, fail, fail]
  - name: the rig and the samples
    vary: [load_height, gauge_error, moisture_samples]
    check: [load-near-the-plane, gauges-accurate, moisture-sampled]
    rows:
      - [30,    0.1,    2, pass, pass, pass]
      - [30.15, 0.1005, 1, fail, fail, fail]
  - name: the shear area
    vary: [shear_area, ring_diameter]
    check: [area-of-the-ring, shear_area]
    rows:
      - [1269.2, ~,   pass, 1269.2]
      - [1269.3, ~,   fail, 1269.3]
      - [1244.1, ~,   pass, 1244.1]
      - [1244,   ~,   fail, 1244]
      - [~,      400, pass, 1256.64]
  - name: the sand on the block
    vary: [soil, sand_bed]
    check: [sand-bed]
    rows:
      - [loam,            1,     pass]
      - [loam,            0.995, fail]
      - [loam,            2,     pass]
      - [loam,            2.01,  fail]
      - [coarse_fragment, 3,     pass]
      - [coarse_fragment, 2,     fail]
      - [fine_sand,       2,     not_applicable]
  - name: the soaking time
    vary: [soil, soaking_time]
    check: [soaked-long-enough]
    rows:
      - [fine_sand,  12,   pass]
      - [fine_sand,  11.9, fail]
      - [sandy_loam, 24,   pass]
      - [sandy_loam, 23.9, fail]
      - [loam,       36,   pass]
      - [loam,       35.9, fail]
      - [clay,       72,   pass]
      - [clay,       71.9, fail]
      - [clay,       0,    not_applicable]
      - [clay,       ~,    unknown]
  - name: soaking
    set: {soaked: yes, target_saturation: 0.9}
    vary: [soaking_sand, water_height, final_saturation]
    check: [soaking-sand, water-height, saturation-reached]
    rows:
      - [5,     10,     0.9,    pass, pass, pass]
      - [4.975, 9.95,   0.8955, fail, fail, fail]
      - [5,     15,     0.9,    pass, pass, pass]
      - [4.975, 15.075, 0.8955, fail, fail, fail]
  - name: the water used
    set: {soaked: yes}
    vary: [water_used]
    check: [water-recorded]
    rows:
      - [120, pass]
      - [~,   fail]
  - name: a prepared surface
    set: {scheme: prepared_surface, ring_diameter: 400}
    vary: [levelled_diameter, ring_gap]
    check: [levelled-area, prepared-gap, run-to-constant-resistance]
    rows:
      - [60,   5,     pass, pass, manual]
      - [59.9, 4.98,  fail, fail, manual]
      - [70,   10,    pass, pass, manual]
      - [70.1, 10.05, fail, fail, manual]
  - name: repeated shear
    set: {scheme: repeated}
    expect: {verdict: pass, block-returned: manual, last-step-stabilized: pass}

  # Strengths
  - name: loads and raw dials
    set:
      shear: |
        test,normal_load,shear_load,dial_1,dial_2,zero_1,zero_2
        A,12.57,3,9.1,3.1,10,2
        ,,6.285,6,7,,
      consolidation: |
        test,load,time,settlement
        A,6.285,5,1
    expect:
      strengths.normal_stress: [0.1]
      strengths.strength: [0.05]
      shear.displacement: [1, 4.5]
      consolidation.pressure: [0.05]
  - name: only the first 50 mm count
    vary: [shear.1-3.displacement]
    check: [strengths.1.strength, strengths.1.at_displacement]
    rows:
      - [[10, 50, 60],   0.07,   50]
      - [[10, 50.1, 60], 0.042,  10]
      - [[50, 51, 60],   0.042,  50]
      - [[50.1, 51, 60], absent, absent]
  - name: no reading within 50 mm
    set: {shear.1-3.displacement: [50.1, 51, 60]}
    expect: {verdict: fail, cohesion: absent, says: test 1 has no reading under a shear load}
  - name: a test without a shear load
    set: {shear.1-3.shear_stress: 0}
    expect: {verdict: incomplete, cohesion: absent, says: test 1 has no reading under a shear load}
  - name: the normal load
    vary: [shear.1.normal_stress, shear.1.shear_stress]
    check: [normal-load-steady, strengths.1.normal_stress]
    rows:
      - [0.095,   0.04, pass, 0.1]
      - [0.09498, 0.04, fail, 0.1]
      - [0,       0,    pass, 0.1]

  # The envelope
  - name: distinct stresses
    vary: [shear.4-6.normal_stress]
    check: [three-stresses, distinct_stresses]
    rows:
      - [0.285,  fail, 2]
      - [0.2849, pass, 3]
  - name: two stresses give no results
    set: {shear.4-6.normal_stress: 0.1}
    expect: {errors: [three-stresses], cohesion: absent, friction_angle: absent, scatter: not_applicable}
  - name: the line and the scatter
    vary: [shear.1-3.shear_stress, shear.4-6.shear_stress, shear.7-9.shear_stress]
    check: [cohesion-not-negative, envelope-not-falling, scatter, cohesion, friction_angle]
    rows:
      - [[0, 0.06, 0],  [0, 0.12, 0],   [0, 0.18, 0], pass, pass, pass, 0,           30.9638]
      - [[0, 0.059, 0], [0, 0.12, 0],   [0, 0.18, 0], fail, pass, pass, -0.00133333, 31.1739]
      - [[0, 0.1, 0],   [0, 0.1, 0],    [0, 0.1, 0],  pass, pass, pass, 0.1,         0]
      - [[0, 0.101, 0], [0, 0.1, 0],    [0, 0.1, 0],  pass, fail, pass, 0.101333,    -0.286477]
      - [[0, 0.06, 0],  [0, 0.13, 0],   [0, 0.11, 0], pass, pass, pass, 0.05,        14.0362]
      - [[0, 0.06, 0],  [0, 0.1305, 0], [0, 0.11, 0], pass, pass, fail, 0.0501667,   14.0362]
      - [[0, 0.09, 0],  [0, 0.0695, 0], [0, 0.14, 0], pass, pass, fail, 0.0498333,   14.0362]
  - name: stresses near those of the table
    vary: [shear.1-3.normal_stress, shear.4-6.normal_stress, shear.7-9.normal_stress]
    check: [tabled-stresses, consolidated-at-test-stress]
    rows:
      - [0.105,   0.21,    0.315,   pass, pass]
      - [0.095,   0.19,    0.285,   pass, fail]
      - [0.10502, 0.2,     0.3,     fail, pass]
      - [0.1,     0.21004, 0.3,     fail, pass]
      - [0.1,     0.2,     0.31506, fail, pass]

  # The tables
  - name: table 11.1
    vary: [soil, density_state, liquidity_index]
    check: [p1, p2, p3, consolidation_steps.1.largest_rise]
    rows:
      - [coarse_fragment, ~,      ~,     0.1,    0.3,    0.5,    0.1]
      - [medium_sand,     dense,  ~,     0.1,    0.3,    0.5,    0.1]
      - [clay,            ~,      0,     0.1,    0.3,    0.5,    0.1]
      - [gravelly_sand,   medium, ~,     0.1,    0.2,    0.3,    0.05]
      - [fine_sand,       dense,  ~,     0.1,    0.2,    0.3,    0.05]
      - [loam,            ~,      0.5,   0.1,    0.2,    0.3,    0.05]
      - [clay,            ~,      0.001, 0.1,    0.2,    0.3,    0.05]
      - [clay,            ~,      0.5,   0.1,    0.2,    0.3,    0.05]
      - [fine_sand,       loose,  ~,     0.1,    0.15,   0.2,    0.025]
      - [silty_sand,      dense,  ~,     0.1,    0.15,   0.2,    0.025]
      - [sandy_loam,      ~,      0.501, 0.1,    0.15,   0.2,    0.025]
      - [clay,            ~,      0.501, 0.1,    0.15,   0.2,    0.025]
      - [organic,         ~,      ~,     0.05,   0.1,    0.15,   0.025]
      - [weathered_rock,  ~,      ~,     absent, absent, absent, absent]
  - name: table 11.2
    vary: [soil, saturation, liquidity_index]
    check: [compression_time, shear_time]
    rows:
      - [coarse_sand, 1,     ~,     30,     1]
      - [medium_sand, 0.5,   ~,     30,     1]
      - [fine_sand,   0.501, ~,     60,     3]
      - [silty_sand,  0.5,   ~,     60,     3]
      - [silty_sand,  0.501, ~,     120,    5]
      - [loam,        ~,     0.25,  60,     3]
      - [clay,        ~,     0.251, 120,    5]
      - [sandy_loam,  ~,     0.75,  120,    5]
      - [loam,        ~,     0.751, absent, absent]
  - name: table 11.3
    vary: [soil, plasticity_index]
    check: [highest_rate]
    rows:
      - [fine_sand,  ~,    0.5]
      - [sandy_loam, ~,    0.1]
      - [loam,       ~,    0.05]
      - [clay,       30,   0.02]
      - [clay,       30.1, 0.01]
      - [organic,    ~,    absent]
  - name: a soil that the tables leave out
    set: {soil: weathered_rock}
    expect: {verdict: incomplete, errors: [], last-step-held: unknown}
  - name: coarse fragment soil is timed like gravelly sand
    set: {soil: coarse_fragment}
    expect: {verdict: pass, compression_time: 30, shear_time: 1, highest_rate: 0.5}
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
    vary: [shear.1-3.normal_stress, shear.4-6.normal_stress, shear.7-9.normal_stress]
    check: [tabled-quick-stresses, tabled-stresses, applied-at-once]
    rows:
      - [0.05, 0.1, 0.15, pass, not_applicable, manual]
      - [0.05, 0.1, 0.2,  fail, not_applicable, manual]
  - name: the schemes
    vary: [scheme, soil, saturation, liquidity_index]
    check: [scheme-suits-soil]
    rows:
      - [consolidated,   loam,      ~,     0.999, pass]
      - [consolidated,   loam,      ~,     1,     fail]
      - [consolidated,   loam,      ~,     ~,     unknown]
      - [unconsolidated, clay,      0.851, 0.5,   pass]
      - [unconsolidated, clay,      0.85,  0.5,   fail]
      - [unconsolidated, clay,      0.9,   0.499, fail]
      - [unconsolidated, fine_sand, 0.9,   0.6,   fail]
      - [repeated,       loam,      ~,     1,     not_applicable]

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
        test,shear_stress,time,displacement,normal_stress
        1,0.01,1,0.2,0.1
        1,0.01,2,0.25,0.1
        1,0.02,2.5,0.5,0.1
        1,0.03,3.5,50,0.1
    expect: {shear_steps.held: [2, 0.5, 1], shear-step-held: fail}
  - name: clock times in stepped shear
    set:
      loading: stepped
      shear: |
        test,shear_stress,timestamp,displacement,normal_stress
        1,0,10:00,0,0.1
        1,0.01,10:01,0.2,0.1
        1,0.01,10:02,0.25,0.1
        1,0.02,10:03,0.5,0.1
        1,0.02,10:05,0.55,0.1
    expect: {shear.time: [0, 1, 2, 1, 3], curves.duration: [5]}
  - name: clock times in continuous shear
    set:
      shear: |
        test,shear_stress,timestamp,displacement,normal_stress
        1,0,10:00,0,0.1
        1,0.01,10:01,0.2,0.1
        1,0.01,10:02,0.25,0.1
        1,0.02,10:03,0.5,0.1
        1,0.02,10:05,0.55,0.1
    expect: {shear.time: [0, 1, 2, 3, 5], curves.rate: [0.11]}
  - name: the rate of continuous shear
    vary: [shear.1-3.displacement]
    check: [shear-rate, shear-rate-kept]
    rows:
      - [[1.1, 2, 3],      pass, pass]
      - [[1, 2, 3.01],     fail, pass]
      - [[0.5, 1.6005, 3], pass, fail]
      - [[0.1, 0.2, 3],    pass, pass]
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
  - name: elevations in place of the depth
    set: {ground_level: 120, test_level: 117.4}
    vary: [depth]
    check: [depth, "input:depth"]
    rows:
      - [2.7, 2.7, pass]
      - [2.8, 2.8, unknown]
  - name: elevations alone
    set: {ground_level: 120, test_level: 117.4, depth: ~}
    expect: {depth: 2.6}
  - name: intervals and increments in shear
    set:
      shear: |
        test,normal_stress,shear_stress,interval,increment
        1,0.1,0.01,2,0.3
        1,0.1,0.01,2,0.1
        1,0.1,0.02,2,0.5
        2,0.1,0.01,2,0.2
    expect: {shear.displacement: [0.3, 0.4, 0.9, 0.2], shear.under_load: [2, 4, 2, 2]}
  - name: raw gauges in shear
    set:
      shear: |
        test,normal_stress,shear_stress,time,gauge_1,gauge_2
        1,0.1,0,0,10,20
        1,0.1,0.01,2,9,18
        2,0.2,0.01,2,0.4,0.6
    expect: {shear.displacement: [0, 1.5, 0.5], shear.mean_reading: [15, 13.5, 0.5]}
  - name: intervals and increments in consolidation
    set:
      consolidation: |
        test,pressure,interval,increment
        1,0.05,5,0.4
        1,0.05,5,0.2
        1,0.1,10,0.5
        2,0.05,5,0.3
    expect: {consolidation.time: [5, 10, 10, 5], consolidation.settlement: [0.4, 0.6, 1.1, 0.3]}
  - name: raw gauges and running time in consolidation
    set:
      consolidation: |
        test,pressure,elapsed,gauge_1,gauge_2
        1,0,0,10,20
        1,0.05,5,11,22
        1,0.1,15,12,23
    expect: {consolidation.time: [0, 5, 10], consolidation.settlement: [0, 1.5, 2.5], consolidation.2.mean_reading: 16.5}

  # Our own checks
  - name: the area against the ring # 1256.6 cm2, and 5 % more is 1319.5.
    set: {ring_diameter: 400}
    vary: [shear_area]
    check: [area-fits-ring]
    rows:
      - [1310, pass]
      - [1340, fail]
  - name: signs of failure
    with: stepped
    vary: [shear.6-7.displacement, shear.7.slipped]
    check: [failure-reached]
    rows:
      - [[0.8, 0.95], ~,   fail]
      - [[0.8, 0.95], yes, pass]
      - [[0.6, 1.62], ~,   pass] # Over 1 mm between readings.
      - [[1.6, 1.7],  ~,   pass] # Three times 0.55 mm.
      - [[1.4, 1.5],  ~,   fail]
  - name: a curve that levels out # At 5 mm it has 0.043 or 0.042 of 0.05 MPa.
    with: one_curve
    set: {shear.1-2.displacement: [5, 10]}
    vary: [shear.1.shear_stress]
    check: [failure-reached]
    rows:
      - [0.043, pass]
      - [0.042, fail]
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
  - name: the two records of the normal stress
    vary: [shear.7-9.normal_stress]
    check: [consolidated-near-test-stress]
    rows:
      - [0.37, pass]
      - [0.39, fail]
  - name: a shear gauge that goes back
    vary: [shear.3.displacement]
    check: [displacement-readings-grow]
    rows:
      - [1.5,  pass]
      - [0.24, fail]
  - name: a settlement gauge that goes back, and soaked clay that swells
    set: {consolidation.4.settlement: 0.1}
    vary: [soil, soaked]
    check: [settlement-readings-grow]
    rows:
      - [loam, no,  fail]
      - [loam, yes, not_applicable]
  - name: a shear gauge on even steps
    set:
      loading: stepped
      shear: |
        test,shear_stress,time,displacement,normal_stress
        1,0.01,1,1,0.1
        1,0.01,2,1.03,0.1
        1,0.01,3,1.05,0.1
        1,0.02,1,2,0.1
        1,0.03,1,3.1,0.1
        1,0.04,1,4.3,0.1
        1,0.05,1,5.6,0.1
        1,0.06,1,50,0.1
    vary: [shear.3-8.displacement]
    check: [displacement-gauge-not-stuck, displacement-gauge-not-knocked, displacement-curve-unbroken]
    rows:
      - [[1.05, 2, 3.1, 4.3, 5.6, 50],   pass, pass, pass]
      - [[1.05, 2, 3.1, 4.3, 4.3, 4.3],  fail, pass, pass]
      - [[3.05, 4, 5.1, 6.3, 7.6, 50],   pass, fail, pass]
      - [[1.05, 2, 3.1, 9.3, 10.6, 50],  pass, pass, fail]
  - name: a jack that drifts in shear
    with: stepped
    set: {shear.2-5.shear_stress: [0.0095, 0.0105, 0.0204, 0.0196]}
    expect: {shear_steps.shear_stress: [0, 0.01, 0.02, 0.03], shear-step-held: pass, shear-step-size: pass, load-builds-up: pass}
  - name: a jack that drifts in consolidation
    set: {consolidation.3-6.pressure: [0.1, 0.101, 0.099, 0.1]}
    expect: {verdict: pass, consolidation_steps.2.pressure: 0.1, consolidation_steps.2.held: 40, last-step-stabilized: pass}
  - name: the likely strength of each soil
    vary: [soil]
    check: [steepest_likely, most_likely_cohesion] # Scatter adds 0.2 × 0.13167 × √(7/3) = 0.04022 MPa.
    rows:
      - [weathered_rock,  65, ~1.040]
      - [coarse_fragment, 60, ~0.1902]
      - [fine_sand,       50, ~0.0802]
      - [sandy_loam,      45, ~0.1402]
      - [clay,            42, ~0.2902]
  - name: sand with little friction # tan 18° = 0.325.
    vary: [shear.7-9.shear_stress]
    check: [grains-have-friction]
    rows:
      - [0.138, pass]
      - [0.131, fail]
  - name: the density of sand against its void ratio
    vary: [soil, density_state, void_ratio]
    check: [state-fits-void-ratio]
    rows:
      - [coarse_sand, dense,  0.62, pass]
      - [coarse_sand, dense,  0.65, fail]
      - [fine_sand,   medium, 0.5,  fail]
      - [fine_sand,   medium, 0.82, pass]
      - [fine_sand,   medium, 0.85, fail]
      - [silty_sand,  loose,  0.73, pass]
      - [silty_sand,  loose,  0.7,  fail]
  - name: the liquidity index against the moisture
    set: {soil: clay, plasticity_index: 20}
    vary: [moisture, liquidity_index]
    check: [liquidity-fits-moisture]
    rows:
      - [30,  0.5, pass]
      - [30,  1.5, fail]
      - [300, 0.5, fail]
  - name: the readings against the dates # Five steps of 5 min come before the last.
    set: {date: 2024-06-03}
    vary: [end_date, consolidation.last.time]
    check: [readings-fit-dates]
    rows:
      - [2024-06-03, 1415, pass]
      - [2024-06-03, 1425, fail]
      - [2024-06-04, 1425, pass]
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
  - name: impossible and unlikely envelopes
    vary: [shear.1-3.shear_stress, shear.4-6.shear_stress, shear.7-9.shear_stress]
    check: [cohesion-possible, strength-likely]
    rows:
      - [0.02,  0.12,  0.22,  fail, pass] # c = −0.08 MPa; scatter explains 0.037.
      - [0.002, 0.003, 0.004, pass, fail]
  - name: consolidated soil with little friction # 8.5° with a cohesion of 0.005 MPa, then of 0.025 MPa.
    with: three_points
    vary: [soil, shear.shear_stress]
    check: [drained-strength-likely]
    rows:
      - [loam, [0.02, 0.035, 0.05], fail]
      - [clay, [0.02, 0.035, 0.05], pass]
      - [loam, [0.04, 0.055, 0.07], pass]
  - name: two stresses give no envelope to judge
    set: {shear.7-9: ~}
    expect: {intercept_scatter: absent, cohesion-not-negative: not_applicable, envelope-not-falling: not_applicable,
      cohesion-possible: not_applicable, friction-angle-likely: not_applicable, cohesion-likely: not_applicable,
      strength-likely: not_applicable, grains-have-friction: not_applicable}
  - name: nor do they in a loam
    with: loam
    set: {shear.7-9: ~}
    expect: {drained-strength-likely: not_applicable}
  - name: the least likely envelopes # tan 7° = 0.1228, tan 10° = 0.1763, tan 18° = 0.3249.
    with: three_points
    vary: [soil, shear.shear_stress]
    check: [strength-likely, drained-strength-likely, grains-have-friction]
    rows:
      - [clay,        [0.0123, 0.0246, 0.0369], pass, pass,           not_applicable]
      - [clay,        [0.0122, 0.0244, 0.0366], pass, fail,           not_applicable]
      - [loam,        [0.0177, 0.0354, 0.0531], pass, pass,           not_applicable]
      - [loam,        [0.0176, 0.0352, 0.0528], pass, fail,           not_applicable]
      - [loam,        [0.025,  0.035,  0.045],  pass, pass,           not_applicable] # c = 0.015 MPa.
      - [loam,        [0.0249, 0.0349, 0.0449], pass, fail,           not_applicable]
      - [loam,        [0.004,  0.008,  0.012],  pass, fail,           not_applicable] # 4 % of the normal stress.
      - [loam,        [0.0039, 0.0079, 0.0119], fail, not_applicable, not_applicable]
      - [coarse_sand, [0.0324, 0.0648, 0.0972], pass, not_applicable, fail]
  - name: a sandy loam at exactly 45°
    with: three_points
    set: {soil: sandy_loam, shear.shear_stress: [0.1, 0.2, 0.3]}
    expect: {friction-angle-likely: pass}
  - name: a name holds to one point beyond its range of plasticity
    vary: [soil, plasticity_index]
    check: [name-fits-plasticity]
    rows:
      - [coarse_sand, 2.02,  fail]
      - [sandy_loam,  0,     pass]
      - [sandy_loam,  8.02,  fail]
      - [loam,        5.98,  fail]
      - [loam,        18.02, fail]
      - [clay,        16,    pass]
      - [clay,        15.98, fail]
  - name: the area within 5 % of the ring's # 1.05 · 1256.6 = 1319.5 cm2.
    set: {ring_diameter: 400}
    vary: [shear_area]
    check: [area-fits-ring]
    rows:
      - [1319, pass]
      - [1320, fail]
  - name: consolidated within 20 % of the test's stress
    vary: [shear.1-3.normal_stress]
    check: [consolidated-near-test-stress]
    rows:
      - [0.125, pass]
      - [0.126, fail]
  - name: a pressure may wander by 5 kPa or 2 % within its step
    vary: [consolidation.2.pressure, consolidation.last.pressure]
    check: [consolidation.2.step, consolidation.last.step]
    rows:
      - [0.055,  0.306,  1, 12]
      - [0.0551, 0.3062, 2, 14]
  - name: a step read at the moment that the last one ended
    set:
      consolidation: |
        test,pressure,elapsed,settlement
        1,0.05,5,0.5
        ,0.1,5,0.8
        ,,15,1
    expect: {consolidation.time: [5, 0, 10]}
  - name: the unloaded first reading needs no interval
    set:
      shear: |
        test,shear_stress,interval,displacement,normal_stress
        1,0,,0,0.1
        1,0.04,2,0.8,0.1
        1,0.07,2,1.6,0.1
    expect: {shear.time: [0, 2, 4]}
  - name: a shear stress may drift by 1.5 % of the normal stress while the clock runs on
    with: stepped
    vary: [shear.3.shear_stress, shear.3.time]
    check: [shear.3.step]
    rows:
      - [0.0115,  2, 2]
      - [0.01151, 2, 3]
      - [0.011,   1, 3]
  - name: a step under a sagging normal stress # 10 % of 1.05 · 0.095 MPa is under the step of 0.01 MPa.
    with: stepped
    set: {shear.2-3.normal_stress: 0.095}
    expect: {shear-step-size: fail}
  - name: a gauge may go back by 0.2 mm
    vary: [consolidation.6.settlement, shear.3.displacement]
    check: [settlement-readings-grow, displacement-readings-grow]
    rows:
      - [0.89,  1.4,   pass, pass]
      - [0.889, 1.399, fail, fail]
  - name: soil unloaded below 90 % of its peak may spring back
    set: {shear.3.shear_stress: 0.0629, shear.3.displacement: 1}
    expect: {displacement-readings-grow: pass}
  - name: how far a peak may stand above its neighbours
    set:
      shear: |
        test,displacement,time,normal_stress
        1,1,2,0.1
        1,2,4,0.1
        1,3,6,0.1
        1,4,8,0.1
        1,5,10,0.1
    vary: [shear.shear_stress]
    check: [peak-not-a-spike]
    rows:
      - [[0.02, 0.06,   0.1,    0.14,   0.1], pass] # 1.4 times.
      - [[0.02, 0.06,   0.1,    0.1401, 0.1], fail]
      - [[0.05, 0.1,    0.14,   0.195,  0.1], pass] # The stiffness had fallen to 80 %.
      - [[0.05, 0.1,    0.1395, 0.195,  0.1], fail]
      - [[0.05, 0.099,  0.1,    0.11,   0.1], pass] # 1.1 times, after yielding.
      - [[0.05, 0.099,  0.1,    0.1101, 0.1], fail]
      - [[0.05, 0.1025, 0.11,   0.125,  0.1], pass] # 6 % above the trend.
      - [[0.05, 0.1025, 0.11,   0.1251, 0.1], fail]
      - [[0,    0,      0,      0.14,   0.1], not_applicable]
      - [[0.02, 0.06,   0.1,    0.14,   0],   not_applicable]
  - name: a gauge that never moves shows no failure
    with: four_readings
    set: {shear.shear_stress: [0.01, 0.02, 0.03, 0.04], shear.displacement: [0, 0, 0, 0]}
    expect: {failure-reached: fail}
  - name: the signs of failure, each at its limit
    with: four_readings
    set: {loading: stepped}
    vary: [shear.shear_stress, shear.displacement]
    check: [failure-reached]
    rows:
      - [[0.01, 0.02,   0.03,  0.03],  [4, 8, 10, 11],       fail] # 1 mm under the last load.
      - [[0.01, 0.02,   0.03,  0.03],  [4, 8, 10, 11.01],    pass]
      - [[0.01, 0.02,   0.03,  0.025], [4, 8, 10, 10],       fail] # Unloaded without moving.
      - [[0.01, 0.0255, 0.028, 0.03],  [2, 5, 8, 10],        pass] # 85 % of the peak at half the travel.
      - [[0.01, 0.02,   0.03,  0.03],  [1, 2, 5.5, 6],       pass] # Three times the travel of two steps.
      - [[0,    0.02,   0.03,  0.03],  [0, 2, 5.5, 6],       fail] # One step is too few.
      - [[0.01, 0.02,   0.03,  0.03],  [20, 40, 49.5, 50],   pass]
      - [[0.01, 0.02,   0.03,  0.03],  [20, 40, 49.5, 49.9], fail]
      - [0,                            [1, 2, 3, 4],         not_applicable]
  - name: how far the load may dip
    with: four_readings
    vary: [loading, shear.shear_stress]
    check: [load-builds-up]
    rows:
      - [stepped,    [0.02, 0.018,  0.03,   0.04],   pass]
      - [stepped,    [0.02, 0.0179, 0.03,   0.04],   fail]
      - [continuous, [0.02, 0.015,  0.03,   0.04],   pass]
      - [continuous, [0.02, 0.0149, 0.03,   0.04],   fail]
      - [continuous, [0.02, 0.04,   0.02,   0.03],   pass] # After the peak, to half.
      - [continuous, [0.02, 0.04,   0.0199, 0.03],   fail]
      - [continuous, [0.02, 0.04,   0.01,   0.016],  pass] # Lower, if it regains no more than 15 %.
      - [continuous, [0.02, 0.04,   0.01,   0.0161], fail]
      - [continuous, 0,                              not_applicable]
  - name: under 15 % of its peak load a block moves 1 mm at most
    with: four_readings
    vary: [shear.3-4.shear_stress, shear.4.displacement]
    check: [moves-under-load]
    rows:
      - [[0.0059, 0.0058], 4,    pass]
      - [[0.0059, 0.0058], 4.01, fail]
      - [[0.006,  0.005],  4.01, not_applicable]
      - [[0.005,  0.006],  4.01, not_applicable]
