# The journal is made up, and skips readings to stay short. Expected results come from a separate calculation.
journal:
  scheme: two_curves
  soil: loam
  plate_type: I
  plate_area: 5000
  setting: pit
  depth: 3
  water_table_depth: 15
  overburden: 0.05
  water_used: 2
  water_used_2: 2
  # Rows 1 to 10: pit 1 at natural moisture; 11 and 12: its soaking; 13 to 32: pit 2.
  readings: |
    pit,soaked,pressure,time,settlement
    1,no,0.05,15,0.90
    1,no,0.05,75,1.00
    1,no,0.1,15,2.00
    1,no,0.1,75,2.10
    1,no,0.15,15,3.00
    1,no,0.15,75,3.10
    1,no,0.2,15,4.10
    1,no,0.2,75,4.20
    1,no,0.25,15,5.30
    1,no,0.25,75,5.40
    1,yes,0.25,15,44.9
    1,yes,0.25,135,45
    2,yes,0.025,15,0.70
    2,yes,0.025,135,0.80
    2,yes,0.05,15,1.60
    2,yes,0.05,135,1.70
    2,yes,0.075,15,2.40
    2,yes,0.075,135,2.50
    2,yes,0.1,15,3.50
    2,yes,0.1,135,3.60
    2,yes,0.125,15,7.40
    2,yes,0.125,135,7.50
    2,yes,0.15,15,14.90
    2,yes,0.15,135,15.00
    2,yes,0.175,15,22.90
    2,yes,0.175,135,23.00
    2,yes,0.2,15,31.40
    2,yes,0.2,135,31.50
    2,yes,0.225,15,38.90
    2,yes,0.225,135,39.00
    2,yes,0.25,15,46.90
    2,yes,0.25,135,47.00

changes:
  one_curve: {scheme: one_curve, water_used_2: ~, readings.13-32: ~}
  # Only the end of each stage. Rows 1 to 5: pit 1 at natural moisture; 6: its soaking; 7 to 16: pit 2.
  curves:
    readings: |
      pit,soaked,pressure,time,settlement
      1,no,0.05,75,1.00
      1,no,0.1,75,2.10
      1,no,0.15,75,3.10
      1,no,0.2,75,4.20
      1,no,0.25,75,5.40
      1,yes,0.25,135,45
      2,yes,0.025,135,0.80
      2,yes,0.05,135,1.70
      2,yes,0.075,135,2.50
      2,yes,0.1,135,3.60
      2,yes,0.125,135,7.50
      2,yes,0.15,135,15.00
      2,yes,0.175,135,23.00
      2,yes,0.2,135,31.50
      2,yes,0.225,135,39.00
      2,yes,0.25,135,47.00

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
  - name: two curves
    expect:
      verdict: pass
      warnings: [header-filled, index-properties, plasticity-given, reading-schedule]
      modulus: 26.0903
      fit_points: 4
      pressure_step: 0.05
      stabilization_time: 1
      collapse: 0.0342284
      initial_collapse_pressure: 0.111138
      soaked_modulus: 15.0303
      collapse_modulus: 1.74091
      collapses.pressure: [0.05, 0.075, 0.1, 0.125, 0.15, 0.175, 0.2, 0.225, 0.25]
      collapses.relative_collapse: [0.0021933, 0.00216482, 0.00268567, 0.00744393, 0.0156994, 0.0225597, 0.0285129, 0.0323497, 0.0359572]
      collapses.1.mean_pressure: absent
      collapses.9.mean_pressure: 0.180569
      steps.creep: [0.1, 0.1, 0.1, 0.1, 0.1]
      soakings.creep: [0.1]
  - name: one curve needs no pit numbers
    with: one_curve
    set: {readings.pit: ~}
    expect:
      verdict: pass
      scheme-fits-readings: pass
      modulus: 26.0903
      collapse: 0.0342284
      initial_collapse_pressure: absent
      soaked_modulus: absent
      collapse_modulus: absent
  - name: two curves need them
    set: {readings.pit: ~}
    expect: {verdict: incomplete, modulus: absent, collapse: absent}
  - name: no word of which rows were soaked
    set: {readings.soaked: ~}
    expect: {verdict: incomplete, modulus: absent, collapse: absent}
  - name: a full header and index properties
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
      density: 1.75
      particle_density: 2.7
      void_ratio: 0.82
      saturation: 0.59
      soil: loam
      plasticity_index: 12
      liquidity_index: -0.1
    expect: {header-filled: pass, index-properties: pass, plasticity-given: pass}
  - name: the site and the gauges
    vary: [sample_distance, layer_thickness, settlement_error, gauge_count, wire_diameter, reference_distance]
    check: [samples-nearby, layer-thick-enough, settlement-accuracy, three-gauges, gauge-wire, reference-piles]
    rows:
      - [3,   1.596, 0.1, 3, 0.4, 1.2, pass, pass, pass, pass, pass, pass]
      - [3.1, 1.595, 0.2, 2, 0.6, 0.5, fail, fail, fail, fail, fail, fail]

  # 5.1 to 5.3
  - name: the soil
    vary: [soil, poisson_ratio]
    check: [soil-is-clayey, poisson-as-tabled]
    rows:
      - [loam,       0.35, pass, pass]
      - [silty_sand, 0.35, fail, fail]
  - name: the pit, the load gauge and the recess
    set: {liquidity_index: 0.8}
    vary: [pit_width, shaft_diameter, load_error, recess_depth, recess_width, dug_below]
    check: [pit-size, shaft-size, load-accuracy, recess-depth, recess-width, dug-deeper]
    rows:
      - [2,   1,   5, 50, 85,  2, pass, pass, pass, pass, pass, pass]
      - [1.4, 0.8, 6, 30, 100, 1, fail, fail, fail, fail, fail, fail]
  - name: table 5.1
    vary: [plate_type, plate_area, setting, water_table_depth]
    check: [plate-suits-ground, plate-size]
    rows:
      - [I,  5050, pit,             3.01, pass, pass]
      - [I,  5000, pit,             3,    fail, pass]
      - [I,  5000, pit,             2.98, fail, pass]
      - [I,  2500, pit,             15,   fail, pass]
      - [II, 5000, pit,             15,   fail, fail]
      - [II, 1000, pit,             15,   fail, pass]
      - [IV, 600,  borehole_bottom, 15,   fail, pass]
      - [I,  5000, borehole_bottom, 15,   fail, pass]
  - name: the soaking
    vary: [soaked_saturation, soaking_depth, sand_bed, bed_margin, water_level]
    check: [soaked-through, soaked-deep-enough, bed-thickness, bed-reach, water-level-kept]
    rows:
      - [0.8,   1.596, 2,    10,  5,    pass, pass, pass, pass, pass]
      - [0.795, 1.595, 1.99, 9.9, 4.97, fail, fail, fail, fail, fail]
      - [0.9,   2,     3,    20,  10,   pass, pass, pass, pass, pass]
      - [0.9,   2,     3.02, 20,  10.1, pass, pass, fail, pass, fail]
  - name: soaked to exactly two diameters
    set: {plate_area: ~, plate_diameter: 80, soaking_depth: 1.6}
    expect: {soaked-deep-enough: pass}
  - name: the water # 1.65 / 1.1 × (0.22 − 0.10) × 1.2 × 4 × 1.6 = 1.3824 m3.
    set: {density: 1.65, moisture: 10, soaked_area: 4, soaking_depth: 1.6}
    vary: [saturated_moisture, water_used, water_used_2]
    check: [enough-water, enough-water-in-pit-2, water_needed]
    rows:
      - [22, 1.3824, 1.38, pass, fail, 1.3824]
      - [22, 1.38, 1.3824, fail, pass, 1.3824]
      - [10, 2, 2, unknown, unknown, absent]
  - name: the water used is not recorded
    set: {water_used: ~}
    expect: {verdict: incomplete}

  # 5.4: pit 1
  - name: steps at natural moisture
    with: curves
    vary: [readings.2.pressure, overburden]
    check: [step-size, pressure-rises, enough-steps, enough-points]
    rows:
      - [0.1025, 0.05, pass, pass, pass, pass]
      - [0.1028, 0.05, fail, pass, pass, pass]
      - [0.04,   0.2,  pass, fail, fail, fail]
  - name: a step at natural moisture that is cut short
    set: {readings.4.time: 59}
    expect: {errors: [step-held, holds-do-not-shorten]}
  - name: a step at natural moisture that is still settling
    set: {readings.4.settlement: 2.101}
    expect: {errors: [step-stabilized]}
  - name: times out of order in pit 2
    set: {readings.13.time: 140}
    expect: {times-in-order: fail}
  - name: the set pressure, and the deforming zone of Е.4
    set:
      scheme: one_curve
      readings: |
        soaked,pressure,time,settlement
        no,0.2,15,5
        yes,0.2,15,45
    vary: [readings.pressure]
    check: [final-pressure-in-range, reading-schedule, collapse]
    rows:
      - [0.049, fail, pass, absent]
      - [0.05, fail, pass, 0.125331]
      - [0.075, fail, pass, 0.0911501]
      - [0.1974, fail, pass, 0.0422347]
      - [0.1976, pass, pass, 0.0421991]
      - [0.2, pass, pass, 0.0417771]
      - [0.25, pass, pass, 0.0345742]
      - [0.35, pass, pass, 0.0270987]
      - [0.4, pass, pass, 0.0250663]
      - [0.402, pass, pass, 0.0250663]
      - [0.403, fail, pass, absent]
  - name: when pit 1 is soaked
    with: [curves]
    vary: [readings.4-6.soaked, readings.4-6.pressure]
    check: [soaked-under-load, collapse]
    rows:
      - [[no, no, no],   [0.2, 0.25, 0.3],   fail, absent]
      - [[no, no, yes],  [0.2, 0.25, 0.3],   fail, absent]
      - [[no, yes, no],  [0.2, 0.25, 0.25],  fail, absent]
      - [[no, yes, yes], [0.2, 0.2, 0.25],   fail, 0.00125331]
  - name: pit 1 soaked from the start
    with: one_curve
    set: {readings.soaked: yes}
    expect: {soaked-under-load: fail, modulus: absent, collapse: absent}
  - name: pit 1 never soaked
    with: one_curve
    set: {readings.11-12: ~}
    expect: {errors: [soaked-under-load], collapse: absent, says: was not soaked under its last pressure}
  - name: the collapse stabilizes
    vary: [readings.11-12.time, readings.11-12.settlement]
    check: [collapse-stabilized, sinks-when-soaked]
    rows:
      - [[15, 135], [44.899, 45], fail, pass]
      - [[15, 120], [5.4, 5.4],   pass, pass]
      - [[15, 119], [5.39, 5.39], fail, fail]

  # 5.4: pit 2
  - name: where the pits are
    vary: [depth_2, pit_distance]
    check: [pits-level, pits-apart]
    rows:
      - [3,   5,    pass, pass]
      - [3.1, 4.97, fail, fail]
      - [3,   6,    pass, pass]
      - [2.9, 6.04, fail, fail]
  - name: steps in pit 2
    with: curves
    vary: [readings.7-8.pressure]
    check: [soaked-step-size]
    rows:
      - [[0.025, 0.05125], pass]
      - [[0.025, 0.0514],  fail]
      - [[0.06, 0.07],     pass]
      - [[0.0501, 0.05],   fail]
  - name: pit 2 unloaded and loaded again
    with: curves
    set: {readings.7-9.pressure: [0.075, 0, 0.075]}
    expect: {soaked-step-size: fail}
  - name: four steps after the first in pit 2
    set: {readings.13-22: ~}
    expect: {errors: [], enough-soaked-steps: pass, initial_collapse_pressure: absent, says: does not pass through 0.005}
  - name: three steps after the first in pit 2
    set: {readings.13-24: ~}
    expect: {errors: [enough-soaked-steps]}
  - name: holds in pit 2
    vary: [readings.13-14.time, readings.13-14.settlement]
    check: [soaked-step-stabilized, soaked-holds-do-not-shorten]
    rows:
      - [[15, 135], [0.699, 0.8], fail, pass]
      - [[15, 120], [0.1, 0.1],   pass, pass] # Pit 2 starts from zero, not from where pit 1 ended.
      - [[15, 120], [0.8, 0.8],   fail, pass]
      - [[15, 119], [0.1, 0.1],   fail, pass]
      - [[15, 136], [0.8, 0.8],   pass, pass]
      - [[15, 138], [0.8, 0.8],   pass, fail]
  - name: pit 2 loaded before it was soaked
    set: {readings.13-14.soaked: no}
    expect: {errors: [soaked-before-loading], soaked_steps.1.creep: 0.1}
  - name: the last pressure in pit 2
    vary: [readings.31-32.pressure]
    check: [second-curve-complete]
    rows:
      - [0.24875, pass]
      - [0.24874, fail]
  - name: two curves without pit 2
    set: {readings.13-32: ~}
    expect: {errors: [second-curve-complete], collapse: 0.0342284, initial_collapse_pressure: absent}
  - name: one curve with a second pit
    set: {scheme: one_curve}
    expect: {verdict: pass, scheme-fits-readings: fail, initial_collapse_pressure: absent}

  # Annex Е
  - name: the journal's own break point
    vary: [break_pressure]
    check: [break-on-the-curve, initial_collapse_pressure, soaked_modulus, collapse_modulus]
    rows:
      - [0.075,  pass, 0.075,  16.268, 2.04316]
      - [0.2,    pass, 0.2,    3.20159, 1.78424]
      - [0.074,  pass, 0.074,  absent, 2.04316]
      - [0.201,  pass, 0.201,  3.20159, absent]
      - [0.025,  pass, 0.025,  absent, 2.57052]
      - [0.0248, fail, 0.0248, absent, 2.57052]
      - [0.25,   pass, 0.25,   2.57052, absent]
      - [0.252,  fail, 0.252,  2.57052, absent]
  - name: a mean pressure is given only above the break point
    set: {break_pressure: 0.1}
    expect: {collapses.3.mean_pressure: absent, collapses.4.mean_pressure: 0.1125}
  - name: a relative collapse of 0.005 at the ends of the curves # A diameter of 80 cm: 1.6 mm at 0.05 MPa, 5.8 mm at 0.25 MPa.
    with: curves
    set: {plate_area: ~, plate_diameter: 80}
    vary: [readings.7-16.settlement]
    check: [initial_collapse_pressure]
    rows:
      - [[1, 2.6, 5, 8, 11, 14, 17, 20, 23, 26],  0.05]
      - [[1, 2.61, 5, 8, 11, 14, 17, 20, 23, 26], absent]
      - [[1, 2, 3, 4, 5, 6, 7, 8, 9, 11.2],       0.25]
      - [[1, 2, 3, 4, 5, 6, 7, 8, 9, 11.19],      absent]
  - name: a flat soaked curve
    with: curves
    set: {break_pressure: 0.1, readings.7-16.settlement: 2}
    expect: {soaked_modulus: absent, collapse_modulus: absent, says: In pit 2 the settlement does not grow}
  - name: the curves are compared only within the pressures of Е.4
    with: curves
    set: {readings.5-6.pressure: 0.45, readings.15-16.pressure: [0.4, 0.402], readings.7.pressure: 0.0497}
    expect: {collapses.pressure: [0.05, 0.075, 0.1, 0.125, 0.15, 0.175, 0.2, 0.4]}

  # Other ways to write the readings
  - name: a pit's dials have no zero readings unless its own first row is without load
    set:
      readings: |
        pit,soaked,pressure,time,dial_1,dial_2,dial_3
        1,no,0,0,3,4,5
        1,no,0.05,15,4,5,6
        2,yes,0.025,135,7,8,9
    expect: {readings.2.settlement: 1, readings.3.settlement: absent, soaked-step-stabilized: unknown}
  - name: clock times, dials with each pit's own zero row, and unloading
    set:
      readings: |
        pit,soaked,load,timestamp,dial_1,dial_2,dial_3,dial_control
        2,yes,0,08:00,10,20,30,7
        ,,25,08:15,8,18,27.7,6.9
        ,,50,08:30,5,15,24.7,6.9
        ,,25,08:45,6,16,25.7,6.9
        1,no,0,10:00,3,4,5,2
        ,,25,10:15,2,3,3.7,2
        ,,50,10:30,1,2,2.7,2
        ,yes,,10:45,0.1,1.1,1.8,2
        ,,25,11:00,0.5,1.5,2.2,2
    expect:
      readings.settlement: [0, 2, 5, 4, 0, 1.1, 2.1, 3, 2.6]
      readings.time: [0, 15, 15, 15, 0, 15, 15, 15, 15]
      steps.pressure: [0.05, 0.1]
      soakings.pressure: [0.1]
      soaked_steps.pressure: [0.05, 0.1]

  - name: a reading goes back
    set: {readings.2.settlement: 20}
    expect: {readings-grow: fail}

  - name: a gauge that never moves
    set: {readings.gauge_1: 1, readings.gauge_2: 1, readings.settlement: ~}
    vary: [readings.gauge_3]
    check: [gauges-follow]
    rows:
      - [1, pass]
      - [0, fail]

  - name: numbered steps whose pressure drifts
    set:
      readings: |
        pit,soaked,stage,pressure,time,settlement
        1,no,1,0.1,10,1
        1,no,,0.101,20,1.1
        1,no,,0.099,30,1.2
        1,no,2,0.201,10,2
        1,no,,0.2,20,2.1
        1,no,3,0.199,30,2.2
    vary: [readings.2.pressure]
    check: [steps.pressure, pressure-steady]
    rows:
      - [0.101, [0.1, 0.2], pass]
      - [0.12,  [0.1, 0.12, 0.099, 0.2], pass]
  - name: a pressure that creeps away within a numbered step
    set:
      readings: |
        pit,soaked,stage,pressure,time,settlement
        1,no,1,0.1,10,1
        1,no,2,0.2,10,2
        1,no,,0.2,20,2.1
        1,no,,0.2,30,2.2
    vary: [readings.4.pressure]
    check: [steps.pressure, pressure-steady]
    rows:
      - [0.195, [0.1, 0.2], pass]
      - [0.194, [0.1, 0.2], fail]
      - [0.206, [0.1, 0.2], fail]

  # Other ways in which forms are filled in
  - name: raw gauges with a zero row in each pit
    set:
      readings: |
        pit,soaked,pressure,time,gauge_1,gauge_2,gauge_3
        1,no,0,0,3,4,5
        1,no,0.05,15,4,5,6
        2,yes,0,0,10,20,30
        2,yes,0.025,15,12,22,32
    expect: {readings.settlement: [0, 1, 0, 2]}
  - name: increments start afresh in each pit
    set:
      readings: |
        pit,soaked,pressure,interval,increment
        1,no,0.05,15,1
        1,no,0.05,15,0.1
        2,yes,0.025,15,2
    expect: {readings.settlement: [1, 1.1, 2], readings.time: [15, 30, 15]}

  # Our own checks of the record
  - name: a gauge knocked under a steady load
    set:
      readings: |
        pit,soaked,pressure,time,settlement
        1,no,0.05,1,1
        1,no,0.05,2,1.05
        1,no,0.05,3,1.08
        1,no,0.05,4,3.1
        1,no,0.05,5,3.11
    expect: {gauge-not-knocked: fail, says: leaps from 1.08 mm to 3.1 mm}
  - name: a gauge knocked between two steps
    set:
      readings: |
        pit,soaked,pressure,time,settlement
        1,no,0.05,9,1
        1,no,0.1,9,2
        1,no,0.15,9,6
        1,no,0.2,9,7
    expect: {curve-unbroken: fail}
  - name: no creep on any step
    set:
      readings: |
        pit,soaked,pressure,time,settlement
        1,no,0.05,1,1
        1,no,0.05,2,1
        1,no,0.05,3,1
        1,no,0.1,1,2
        1,no,0.1,2,2
        1,no,0.1,3,2
        1,no,0.15,1,3
        1,no,0.15,2,3
        1,no,0.15,3,3
    expect: {readings-scatter: fail}
  - name: a pressure that wavers starts no new step
    set:
      readings: |
        pit,soaked,pressure,time,settlement
        1,no,0.1,1,1
        1,no,0.099,2,1.05
        1,no,0.1,3,1.07
        1,no,0.15,1,2
    expect: {steps.pressure: [0.1, 0.15], steps.held: [3, 1]}
  - name: a time that runs through the whole test
    set:
      readings: |
        pit,soaked,pressure,time,settlement
        1,no,0.05,10,1
        1,no,0.05,30,1.1
        1,no,0.1,40,2
        1,no,0.1,70,2.1
        1,no,0.15,80,3
        1,no,0.15,120,3.1
    expect: {steps.held: [30, 40, 50]}
  - name: three gauges against one another
    set:
      readings: |
        pit,soaked,pressure,time,gauge_1,gauge_2,gauge_3
        1,no,0.05,10,2,2.2,1.8
        1,no,0.05,20,2.1,2.3,1.9
        1,no,0.1,10,4,4.4,3.6
        1,no,0.1,20,4.1,4.5,3.7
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
        pit,soaked,pressure,time,gauge_1,gauge_2,gauge_3
        1,no,0.05,10,2,2,2
        1,no,0.05,20,0.2,2.1,2.1
    vary: [readings.gauge_1]
    check: [readings-grow]
    rows:
      - [[2, 0.2], fail]
      - [~,        unknown]
  - name: settlements a hundred times too small
    set:
      readings: |
        pit,soaked,pressure,time,settlement
        1,no,0.05,9,0.01
        1,no,0.1,9,0.021
        1,no,0.15,9,0.03
        1,no,0.2,9,0.041
    expect: {modulus-usual: fail}
  - name: the soaked area and the saturated moisture # Full pores hold 0.81 / 2.7 = 30 %.
    set: {void_ratio: 0.81, particle_density: 2.7}
    vary: [soaked_area, saturated_moisture]
    check: [soaked-area-covers-plate, saturated-moisture-fills-pores]
    rows:
      - [0.5, 25, pass, pass]
      - [0.3, 15, fail, fail]
  - name: the collapse of pit 1 against that of pit 2 # 41.6 mm in pit 2.
    with: curves
    vary: [readings.6.settlement]
    check: [soaking-moves-plate, both-pits-collapse, pits-alike]
    rows:
      - [35,  pass, pass, pass]
      - [15,  pass, pass, fail]
      - [5.4, fail, fail, fail]
  - name: a stated break point # The relative collapse reaches 0.005 a little above 0.1 MPa.
    vary: [break_pressure]
    check: [break-near-threshold]
    rows:
      - [0.1, pass]
      - [0.2, fail]
  - name: ground that does not collapse
    with: curves
    set: {readings.6.settlement: 6, readings.7-16.settlement: [0.6, 1.2, 1.8, 2.4, 3, 3.6, 4.2, 4.8, 5.4, 6]}
    expect: {initial_collapse_pressure: absent, collapse_modulus: absent, soaked_modulus: ~23.05, collapse-not-negative: pass}
  - name: pit 2 in centimetres
    with: curves
    set: {readings.7-16.settlement: [0.08, 0.17, 0.25, 0.36, 0.75, 1.5, 2.3, 3.15, 3.9, 4.7]}
    expect: {collapse-not-negative: fail}
  - name: a set pressure that leaves no room for four steps
    set:
      readings: |
        pit,soaked,pressure,time,settlement
        1,no,0.05,75,1
        1,no,0.1,75,2.1
        1,no,0.15,75,3.1
        1,no,0.2,75,4.2
    vary: [readings.4.pressure]
    check: [enough-steps]
    rows:
      - [0.2,  pass]
      - [0.19, fail]
      - [0.25, fail]
  - name: one step against the creep of the others
    set:
      readings: |
        pit,soaked,pressure,time,settlement
        1,no,0.05,1,1
        1,no,0.05,2,1.2
        1,no,0.05,3,1.3
        1,no,0.05,4,1.35
        1,no,0.05,5,1.37
        1,no,0.1,1,3
        1,no,0.1,2,3.2
        1,no,0.1,3,3.3
        1,no,0.1,4,3.35
        1,no,0.1,5,3.37
        1,no,0.15,1,5
        1,no,0.15,2,5.2
        1,no,0.15,3,5.3
        1,no,0.15,4,5.35
        1,no,0.15,5,5.37
        1,no,0.2,1,7
        1,no,0.2,2,7.2
        1,no,0.2,3,7.3
        1,no,0.2,4,7.35
        1,no,0.2,5,7.37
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
        pit,soaked,pressure,time,gauge_1,gauge_2,gauge_3
        1,no,0.05,10,10,10,10
        1,no,0.1,10,20,20,20
    vary: [readings.gauge_2]
    check: [gauges-agree]
    rows:
      - [[6, 12], pass]
      - [[5, 10], fail]
  - name: the control gauge jumps
    set:
      readings: |
        pit,soaked,pressure,time,gauge_1,gauge_2,gauge_3,control
        1,no,0.05,10,2,2.1,1.9,0
        1,no,0.05,20,2.1,2.2,2,1.5
    expect: {readings-grow: fail, says: "control gauge, which jumps by 1.5 mm"}
  - name: a relative collapse that stays below 0.005 leaves nothing missing
    set:
      readings.11-12.settlement: [5.9, 6]
      readings.13-32.settlement: [0.55, 0.63, 1.1, 1.19, 1.77, 1.84, 2.3, 2.38, 2.95, 3.04, 3.5, 3.57, 4.15, 4.23, 4.7, 4.79, 5.36, 5.43, 5.9, 6]
    expect: {verdict: pass, initial_collapse_pressure: absent, collapse_modulus: absent}

  # At each limit, and just past it
  - name: three points suffice where the set pressure is under 3.5 steps above the first
    with: curves
    set: {readings.4-16: ~}
    vary: [readings.3.pressure]
    check: [enough-steps]
    rows:
      - [0.22, pass]
      - [0.225, fail]
  - name: a drift of 0.003 MPa widens the limits of pit 2 by 5 % of a step only
    set: {readings.stage: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 11, 12, 12, 13, 13, 14, 14, 15, 15, 16, 16], readings.5-6.pressure: [0.147, 0.153]}
    vary: [readings.31-32.pressure]
    check: [soaked-step-size, second-curve-complete]
    rows:
      - [0.2525, pass, pass]
      - [0.25255, fail, pass]
      - [0.24625, pass, pass]
      - [0.2462, pass, fail]
  - name: the limits of the soaked area, and of the saturated moisture where full pores hold 30 %
    set: {void_ratio: 0.81, particle_density: 2.7}
    vary: [soaked_area, saturated_moisture]
    check: [soaked-area-covers-plate, saturated-moisture-fills-pores]
    rows:
      - [0.495, 19.5, pass, pass]
      - [0.494, 19.4, fail, fail]
      - [0.5, 34.5, pass, pass]
      - [0.5, 34.6, pass, fail]
  - name: one pit collapses by 0.01, or 20 times as much as the other # From 5.4 mm, over a zone of 1160 mm.
    with: curves
    set: {plate_area: ~, plate_diameter: 80}
    vary: [readings.6.settlement, readings.16.settlement]
    check: [both-pits-collapse]
    rows:
      - [5.4, 16.9, pass]
      - [5.4, 17, fail]
      - [7.4, 45.4, pass]
      - [7.38, 45.4, fail]
  - name: one pit collapses twice as much as the other, plus 0.005
    with: curves
    set: {plate_area: ~, plate_diameter: 80}
    vary: [readings.6.settlement, readings.16.settlement]
    check: [pits-alike]
    rows:
      - [15.4, 31.2, pass]
      - [15.4, 31.3, fail]
  - name: pit 2 settles less than pit 1, by 0.002 of the zone, or at the end by half its settlement
    with: curves
    set: {plate_area: ~, plate_diameter: 80, readings.6.settlement: 5.4}
    vary: [readings.8.settlement, readings.16.settlement]
    check: [collapse-not-negative]
    rows:
      - [0.36, 3.6, pass]
      - [0.35, 3.6, fail]
      - [1, 3.59, fail]
  - name: pit 2 ends 0.5 mm short of a small settlement
    with: curves
    set: {readings.1-6.settlement: [0.2, 0.4, 0.6, 0.8, 1, 1]}
    vary: [readings.16.settlement]
    check: [collapse-not-negative]
    rows:
      - [0.5, pass]
      - [0.49, fail]
  - name: a stated break against a collapse that reaches 0.005 at 0.1, 0.2 and 0.25 MPa, or never
    with: curves
    set: {plate_area: ~, plate_diameter: 80}
    vary: [readings.10-16.settlement, break_pressure]
    check: [break-near-threshold]
    rows:
      - [[4.9, 7.5, 15, 23, 31.5, 39, 47], 0.1375, pass]
      - [[4.9, 7.5, 15, 23, 31.5, 39, 47], 0.138, fail]
      - [[3.6, 4, 5, 6, 9, 39, 47], 0.15, pass]
      - [[3.6, 4, 5, 6, 9, 39, 47], 0.149, fail]
      - [[3.6, 4, 5, 6, 7, 8, 11.2], 0.25, pass]
      - [[3.6, 4, 5, 6, 7, 8, 11.1], 0.25, fail]
  - name: ground does not collapse if it stays under 0.005 to within 1.5 steps of the set pressure
    with: curves
    set: {plate_area: ~, plate_diameter: 80, readings.16: ~, readings.11-14.settlement: [4, 5, 6, 7]}
    vary: [readings.15.pressure, readings.15.settlement]
    check: [collapse_begins]
    rows:
      - [0.2125, 8, no]
      - [0.212, 8, yes]
      - [0.25, 11.1, no]
      - [0.25, 11.2, yes]
