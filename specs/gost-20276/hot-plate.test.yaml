# The journal is made up. Expected results come from a separate least-squares calculation.
journal:
  soil: fine_sand
  plate_area: 5000
  overburden: 0.04
  readings: |
    pressure,time,settlement,thaw_depth
    0.05,10,15.00,
    0.05,20,15.50,
    0.05,30,15.70,
    0.05,60,15.90,
    0.05,120,16.00,40
    0.1,10,18.00,
    0.1,20,18.50,
    0.1,30,18.70,
    0.1,60,18.90,
    0.1,120,19.00,41
    0.15,10,21.20,
    0.15,20,21.70,
    0.15,30,21.90,
    0.15,60,22.10,
    0.15,120,22.20,39
    0.2,10,24.00,
    0.2,20,24.50,
    0.2,30,24.70,
    0.2,60,24.90,
    0.2,120,25.00,40
    0.25,10,27.10,
    0.25,20,27.60,
    0.25,30,27.80,
    0.25,60,28.00,
    0.25,120,28.10,42
    0.3,10,30.00,
    0.3,20,30.50,
    0.3,30,30.70,
    0.3,60,30.90,
    0.3,120,31.00,40

changes:
  curve: # Only the end of each step: enough for the fit.
    readings: |
      pressure,time,settlement,thaw_depth
      0.05,120,16,40
      0.1,120,18,40
      0.15,120,20,40
      0.2,120,22,40
      0.25,120,24,40
      0.3,120,26,40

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
  - name: an overburden pressure in kgf/cm2
    set: {depth: 3}
    vary: [overburden]
    check: [overburden-fits-depth]
    rows:
      - [0.055, pass]
      - [0.55,  fail]
  - name: a sound journal
    expect:
      verdict: pass
      warnings: [header-filled, index-properties]
      thaw_coefficient: 0.0326839
      compressibility: 0.193532
      modulus: 3.82365
      fit_points: 6
      steps.strain: [0.04, 0.0473171, 0.0555222, 0.0625222, 0.0699032, 0.0771532]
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

  # 4.7, 10.1 to 10.3
  - name: the depth of a pit
    set: {depth: 2}
    vary: [setting, seasonal_thaw, permafrost_top]
    check: [below-seasonal-thaw, in-permafrost]
    rows:
      - [pit,     2,    2,    pass, pass]
      - [pit,     2.02, 2.02, fail, fail]
      - [surface, 3,    3,    not_applicable, not_applicable]
  - name: pits and adits
    vary: [setting, pit_width, adit_height]
    check: [pit-size, adit-size]
    rows:
      - [pit,  2,    ~,    pass,           not_applicable]
      - [~,    1.99, ~,    fail,           unknown]
      - [pit,  ~,    ~,    unknown,        not_applicable]
      - [adit, ~,    1.8,  not_applicable, pass]
      - [~,    ~,    1.79, unknown,        fail]
      - [adit, ~,    ~,    not_applicable, unknown]
  - name: the plate's area
    vary: [plate_area]
    check: [plate-size]
    rows:
      - [5050,   pass]
      - [5050.3, fail]
      - [4950,   pass]
      - [2500,   fail]
  - name: the heating # 0.3 diameters are 23.94 cm.
    vary: [plate_temperature, heater_width, heated_to]
    check: [plate-not-too-hot, heater-size, heating-stopped]
    rows:
      - [90,   26.33, 25,   pass, pass, pass]
      - [90.5, 26.34, 24.9, fail, fail, fail]
      - [60,   21.55, 30,   pass, pass, pass]
      - [60,   21.54, 30.2, pass, fail, fail]
  - name: the surcharge on wet soil
    set: {soil: loam}
    vary: [liquidity_index]
    check: [heater-surcharged]
    rows:
      - [1,    not_applicable]
      - [1.01, manual]
  - name: the sand bed
    vary: [soil, sand_bed]
    check: [bed-thickness]
    rows:
      - [clay,            2,    pass]
      - [clay,            2.02, fail]
      - [coarse_fragment, 5,    pass]
      - [coarse_fragment, 5.05, fail]
      - [fine_sand,       9,    not_applicable]
  - name: temperature sensors and samples
    vary: [sensor_holes, sensor_hole_diameter, sensor_hole_depth, sensor_spacing, thawed_samples]
    check: [two-sensor-holes, sensor-hole-size, sensors-close, thawed-soil-sampled]
    rows:
      - [2, 3,    80,   10,   2, pass, pass, pass, pass]
      - [1, 2.98, 80,   10.1, 1, fail, fail, fail, fail]
      - [3, 4,    60,   5,    3, pass, pass, pass, pass]
      - [2, 4.03, ~,    10,   2, pass, fail, pass, pass]
      - [2, 4,    80.5, 10,   2, pass, fail, pass, pass]
  - name: the seating load
    with: curve
    vary: [overburden, readings.1.pressure]
    check: [seating-load]
    rows:
      - [0.02, 0.0475,  pass]
      - [0.02, 0.04749, fail]
      - [0.08, 0.084,   pass]
      - [0.08, 0.0841,  fail]
      - [0.08, 0.05,    fail]
      - [~,    0.05,    unknown]

  # 10.4
  - name: the thaw depth # Half a diameter is 39.89 cm.
    with: curve
    vary: [readings.1.thaw_depth, readings.2.thaw_depth]
    check: [thawed-to-depth, thaw-kept]
    rows:
      - [35.91, 43.88, pass, pass]
      - [35.9,  40,    fail, pass]
      - [43.89, 40,    fail, pass]
      - [40,    43.89, pass, fail]
  - name: a step's last thaw depth counts
    set: {readings.2.thaw_depth: 27, readings.9.thaw_depth: 41, readings.10.thaw_depth: ~}
    expect: {verdict: pass, steps.thawed: [40, 41, 39, 40, 42, 40], modulus: 3.82365}
  - name: a step without a thaw depth
    set: {readings.10.thaw_depth: ~}
    expect: {verdict: incomplete, thaw_coefficient: absent, modulus: absent}
  - name: nothing thawed
    set: {readings.5.thaw_depth: 0}
    expect: {errors: [thawed-to-depth], modulus: absent, says: thaw depth at the end of a step is zero}
  - name: four steps after the thaw
    set: {readings.26-30: ~}
    expect: {errors: [enough-steps], modulus: 3.79429}
  - name: a step that is still settling
    set: {readings.10.settlement: 19.001}
    expect: {errors: [step-stabilized]}
  - name: clayey soil needs two hours
    set: {soil: sandy_loam, readings.last.time: 119}
    expect: {errors: [step-held, step-stabilized], stabilization_time: 2, plasticity-given: fail}
  - name: the reading schedule
    vary: [readings.1-5.time]
    check: [reading-schedule, times-in-order]
    rows:
      - [[11, 22, 30, 63, 129],   pass, pass]
      - [[11.1, 20, 30, 60, 120], fail, pass]
      - [[10, 20, 29.8, 60, 120], fail, pass]
      - [[10, 20, 30, 63.2, 120], fail, pass]
      - [[10, 20, 30, 59.6, 120], fail, pass]
      - [[10, 20, 30, 60, 126.4], fail, pass]
      - [[10, 20, 30, 60, 120],   pass, pass]
      - [[10, 20, 30, 60, 50],    pass, fail]
  - name: the size of a step
    with: curve
    vary: [readings.pressure]
    check: [step-size, pressure-rises]
    rows:
      - [[0.2, 0.2525, 0.3, 0.35, 0.4, 0.41],  pass, pass]
      - [[0.05, 0.1028, 0.15, 0.2, 0.25, 0.3], fail, pass]
      - [[0.05, 0.1, 0.099, 0.14, 0.18, 0.2],  pass, fail]
      - [[0.05, 0.1, 0, 0.1, 0.15, 0.2],       pass, fail]

  # 10.5
  - name: each kind of soil
    vary: [soil]
    check: [pressure_step, stabilization_time, thaw_coefficient, compressibility, modulus]
    rows:
      - [coarse_fragment, 0.1,  1, 0.0326839, 0.200976, 3.98058]
      - [weathered_rock,  0.2,  1, 0.0326839, 0.200976, 3.98058]
      - [sandy_loam,      0.05, 2, 0.0326839, 0.193532, 3.82365]
      - [loam,            0.05, 2, 0.0326839, 0.178645, 3.47057]
      - [clay,            0.05, 2, 0.0326839, 0.148871, 2.68689]
  - name: the standard gives no step and no factors for peat
    set: {soil: organic}
    expect: {verdict: incomplete, step-size: unknown, thaw_coefficient: 0.0326839, compressibility: absent, modulus: absent}
  - name: where the straight part ends
    with: curve
    vary: [readings.settlement]
    check: [fit_points, thaw_coefficient, compressibility, modulus]
    rows:
      - [[16, 18, 20, 24, 28, 32],    6, 0.029, 0.211714, 3.49528] # Exactly doubled.
      - [[16, 18, 20, 24.01, 26, 40], 3, 0.035, 0.13, 5.69231]
      - [[16, 18, 20, 23, 25, 30],    5, 0.03375, 0.1495, 4.94983]
      - [[3, 10, 17, 24, 31, 38],     6, -0.01, 0.455, 1.62637] # The thaw stage is not compared.
  - name: a straight part of two points
    with: curve
    set: {readings.settlement: [16, 18, 23, 28, 33, 38]}
    expect: {fit_points: 2, thaw_coefficient: absent, compressibility: absent, modulus: absent, says: fewer than three points}
  - name: a flat curve
    with: curve
    set: {readings.settlement: 16}
    expect: {thaw_coefficient: absent, compressibility: absent, modulus: absent, says: does not grow}
  - name: the sign of the thaw coefficient
    with: curve
    vary: [readings.settlement]
    check: [settles-on-thawing]
    rows:
      - [[2, 4, 6, 8, 10, 12],                 pass]
      - [[1.9, 3.9, 5.9, 7.9, 9.9, 11.9],      fail]
  - name: dials read at time 0 under the seating load
    set:
      readings: |
        load,time,dial_1,dial_2,dial_3,thaw_depth
        25,0,10,20,30,0
        ,10,12,22.1,32.5,3
    expect: {readings.settlement: [0, 2.2]}
  - name: dials read before any load
    set:
      readings: |
        load,timestamp,dial_1,dial_2,dial_3,thaw_depth
        0,08:00,10,20,30,0
        25,08:10,12,22.1,32.5,3
    expect: {readings.settlement: [0, 2.2], readings.time: [0, 10]}
  - name: no load at all
    with: curve
    set: {readings.pressure: 0}
    expect: {enough-steps: fail, modulus: absent}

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

  - name: a gauge that reads zero throughout is not averaged in
    set: {readings.gauge_1: 1, readings.gauge_2: 2, readings.settlement: ~}
    vary: [readings.gauge_3, readings.gauge_4, gauge_count]
    check: [readings.1.settlement, three-gauges]
    rows:
      - [3, 0, ~, 2,   pass]
      - [0, 6, ~, 3,   pass]
      - [0, 0, ~, 1.5, fail]
      - [0, ~, 3, 1.5, fail]
      - [~, ~, ~, 1.5, fail]
  - name: one gauge gives a settlement
    set: {readings.gauge_1: 1.2, readings.settlement: ~}
    expect: {readings.1.settlement: 1.2, three-gauges: fail}

  - name: numbered steps whose pressure drifts
    set:
      readings: |
        stage,pressure,time,settlement
        1,0.1,10,1
        ,0.101,20,1.1
        ,0.099,30,1.2
        2,0.201,10,2
        ,0.2,20,2.1
        3,0.199,30,2.2
    vary: [readings.2.pressure]
    check: [steps.pressure, pressure-steady]
    rows:
      - [0.101, [0.1, 0.2], pass]
      - [0.12,  [0.1, 0.12, 0.099, 0.2], pass]
  - name: a pressure that creeps away within a numbered step
    set:
      readings: |
        stage,pressure,time,settlement
        1,0.1,10,1
        2,0.2,10,2
        ,0.2,20,2.1
        ,0.2,30,2.2
    vary: [readings.4.pressure]
    check: [steps.pressure, pressure-steady]
    rows:
      - [0.195, [0.1, 0.2], pass]
      - [0.194, [0.1, 0.2], fail]
      - [0.206, [0.1, 0.2], fail]

  # Other ways in which forms are filled in
  - name: elevations in place of the depth
    set: {ground_level: 120, test_level: 117.4}
    vary: [depth]
    check: [depth, "input:depth"]
    rows:
      - [2.7, 2.7, pass]
      - [2.8, 2.8, unknown]
  - name: elevations alone
    set: {ground_level: 120, test_level: 117.4, depth: ~, water_table_level: 112.5, water_table_depth: ~}
    expect: {depth: 2.6, water_table_depth: 7.5}
  - name: intervals and increments alone
    set:
      readings: |
        pressure,interval,increment
        0,,
        0.1,10,1
        ,20,0.2
        0.2,10,0.9
        ,15,0.1
    expect: {readings.2.time: 10, steps.held: [30, 25], readings.settlement: [0, 1, 1.2, 2.1, 2.2]}
  - name: time from the start of the test
    set:
      readings: |
        pressure,elapsed,settlement
        0.1,10,1
        ,30,1.2
        0.2,40,2
        ,70,2.1
        0.3,10,3
    expect: {readings.time: [10, 30, 10, 40, 10]}
  - name: an interval that the times do not give
    set:
      readings: |
        pressure,time,interval,settlement
        0.1,10,10,1
        ,30,20,1.2
        0.2,10,15,2
    vary: [readings.2.interval]
    check: ["input:readings.interval"]
    rows:
      - [20, pass]
      - [25, unknown]
  - name: an increment counts from the reading before or the start of the step
    set:
      readings: |
        pressure,time,increment,settlement
        0.1,10,1,1
        0.2,10,1,2
        ,20,0.3,2.3
    vary: [readings.3.increment]
    check: ["input:readings.increment"]
    rows:
      - [0.3, pass]
      - [1.3, pass]
      - [0.5, unknown]
  - name: raw gauges that count down from a first row
    set:
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3,gauge_4,control
        0,0,50,40,30,7,10
        0.1,40,49,38.9,28.5,7,9.98
    expect: {readings.settlement: [0, 1.18], gauge_count: 3, readings.2.mean_reading: 38.8, readings.2.corrected_1: 49.02}
  - name: raw gauges with stated zero readings
    set:
      zero_1: 10
      zero_2: 20
      zero_3: 30
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3
        0.1,40,11,21.1,31.5
        0.2,40,22,32,42
    expect: {readings.settlement: [1.2, 12]}
  - name: zero readings that are already taken off
    set:
      zero_1: 10
      zero_2: 20
      zero_3: 30
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3
        0.1,40,1,1.1,1.5
        0.2,40,12,12,12
    expect: {readings.settlement: [1.2, 12]}
  - name: corrected readings follow the sign that the settlement shows
    set:
      readings: |
        pressure,time,gauge_1,gauge_2,gauge_3,control,settlement
        0.1,40,1,1.1,1.5,0.02,1.18
    vary: [readings.1.settlement]
    check: ["readings.1.corrected_2"]
    rows:
      - [1.18, 1.08]
      - [1.22, 1.12]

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
  - name: thaw depths in metres
    with: curve
    set: {readings.thaw_depth: 0.4}
    expect: {thaw-strain-possible: fail, modulus-usual: fail}
  - name: the last step is loaded to failure
    set: {readings.26-30.settlement: [33, 35, 37, 42, 55]}
    expect: {errors: [], last-step-stands: fail}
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
  - name: a modulus too high for thawed soft loam # 0.62 / (1.2 * 0.3 mm / 400 mm / 0.05 MPa) = 34 MPa.
    with: curve
    set: {soil: loam, readings.settlement: [1.6, 1.9, 2.2, 2.5, 2.8, 3.1]}
    vary: [liquidity_index]
    check: [modulus-usual]
    rows:
      - [0.4, pass]
      - [0.6, fail]

  # At each limit, and just past it
  - name: the usual moduli of thawed clay # At 0.2 mm a step, the modulus in MPa equals the thaw depth in cm.
    with: curve
    set: {soil: clay, readings.settlement: [1, 1.2, 1.4, 1.6, 1.8, 2]}
    vary: [liquidity_index, readings.thaw_depth]
    check: [modulus-usual]
    rows:
      - [0.25, 75, pass]
      - [0.25, 75.5, fail]
      - [0.26, 40, pass]
      - [0.26, 40.5, fail]
      - [0.5, 40, pass]
      - [0.51, 20, pass]
      - [0.51, 20.5, fail]
      - [0.51, 0.3, pass]
      - [0.51, 0.29, fail]
  - name: a relative settlement from -0.005 to under 1
    with: curve
    vary: [readings.settlement, readings.thaw_depth]
    check: [thaw-strain-possible]
    rows:
      - [[0, 2, 4, 6, 8, 10], 40, pass]
      - [[0, 2.04, 4.08, 6.12, 8.16, 10.2], 40, fail]
      - [[16, 18, 20, 22, 24, 26], 2.61, pass]
      - [[16, 18, 20, 22, 24, 26], 2.6, fail]
  - name: a drift of 8 % widens a step by 5 % only
    set: {readings.7.pressure: 0.104}
    vary: [readings.26-30.pressure]
    check: [step-size]
    rows:
      - [0.305, pass]
      - [0.3051, fail]
