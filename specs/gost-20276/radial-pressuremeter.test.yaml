# The journal is made up. Expected moduli come from a separate least-squares calculation.
journal:
  soil: coarse_sand
  density_state: dense
  saturation: 0.4
  void_ratio: 0.6
  mode: fast
  responsibility_level: 2
  depth: 7
  probe_radius: 50
  linear_from: 0.05
  linear_to: 0.35
  readings: |
    pressure,time,displacement
    0.05,1,2
    0.05,2,2.06
    0.05,3,2.09
    0.05,4,2.1
    0.15,1,3
    0.15,2,3.06
    0.15,3,3.09
    0.15,4,3.1
    0.25,1,4.1
    0.25,2,4.16
    0.25,3,4.19
    0.25,4,4.2
    0.35,1,5
    0.35,2,5.06
    0.35,3,5.09
    0.35,4,5.1

changes:
  curve: # Only the end of each step. Its increments are 40, 10, 12, 15, 23 and 40 mm/MPa.
    linear_from: ~
    linear_to: ~
    readings: |
      pressure,time,displacement
      0.05,4,1
      0.1,4,3
      0.15,4,3.5
      0.2,4,4.1
      0.25,4,4.85
      0.3,4,6
      0.35,4,8
  one_step:
    readings: |
      pressure,time,displacement
      0.1,1,1
      0.1,2,1
  calibrated:
    free_calibration: |
      displacement,pressure
      6,0.06
    rigid_calibration: |
      pressure,displacement
      0.4,0.2
  volumes:
    chamber_length: 500
    readings: |
      pressure,time,volume
      0.05,4,200
      0.15,4,400
      0.25,4,600
      0.35,4,800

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
      modulus: 11.6064
      radial_factor: 2.25
      fit_points: 4
      pressure_step: 0.1
      stabilization_time: 3
      borehole_radius: 52.1
      readings-corrected: manual

  # Section 4
  - name: a full header and index properties
    set:
      organization: Laboratory
      site: Site
      structure_name: Dam
      location: BH-1
      date: 2024-06-03
      end_date: 2024-06-03
      instruments: Probe 1
      operator: Technician 1
      checker: Engineer 1
      moisture: 12
      density: 1.9
      particle_density: 2.66
      void_ratio: 0.6
      saturation: 0.4
    expect: {warnings: []}
  - name: the soil
    vary: [soil, plasticity_index, liquidity_index]
    check: [soil-suits-method, plasticity-given]
    rows:
      - [loam, 12, 0.3, pass, pass]
      - [loam, ~, 0.3, pass, fail]
      - [organic, ~, ~, pass, not_applicable]
      - [coarse_fragment, ~, ~, fail, not_applicable]
  - name: the borehole and the samples
    set: {depth: 7, water_table_depth: 2}
    vary: [drilling_method, drilling_speed, drilling_thrust, delay, sample_distance]
    check: [drilled-by-rotation, drilled-slowly, drilled-lightly, tested-soon, samples-nearby]
    rows:
      - [rotary, 60, 0.5, 0.5, 3, pass, pass, pass, pass, pass]
      - [auger, 61, 0.51, 0.51, 3.1, fail, fail, fail, fail, fail]
  - name: the layer is one and a half probes thick
    set: {probe_height: 80}
    vary: [layer_thickness]
    check: [layer-thick-enough]
    rows:
      - [1.2, pass]
      - [1.19, fail]

  # Apparatus
  - name: the sizes of the probe
    vary: [borehole_diameter, chamber_length, measuring_points]
    check: [borehole-fits, chamber-long-enough, enough-sensors]
    rows:
      - [110, 400, 6, pass, pass, pass]
      - [110.05, 399, 5, fail, fail, fail]
  - name: a diameter in place of the radius
    set: {probe_radius: ~, probe_diameter: 100}
    expect: {modulus: 11.6064}
  - name: the gauges
    vary: [pressure_error, displacement_error, displacement_range]
    check: [pressure-gauge, displacement-gauge, gauge-range]
    rows:
      - [5, 0.1, 25, pass, pass, pass]
      - [5.05, 0.101, 24.8, fail, fail, fail]

  # Loading
  - name: the size of a step
    vary: [readings.13-16.pressure]
    check: [step-size, pressure-rises]
    rows:
      - [0.355, pass, pass]
      - [0.356, fail, pass]
  - name: the pressure falls on the way up
    set: {readings.9-12.pressure: 0.1}
    expect: {pressure-rises: fail}
  - name: the last step stabilizes
    vary: [readings.16.time, readings.16.displacement]
    check: [times-in-order, step-held, step-stabilized, reading-schedule]
    rows:
      - [4, 5.1, pass, pass, pass, pass]
      - [4, 5.101, pass, pass, fail, pass]
      - [6.4, 5.1, pass, pass, pass, fail]
      - [2.9, 5.1, fail, fail, pass, pass]
  - name: steps before and after contact
    with: curve
    set: {linear_from: 0.14}
    vary: [contact_pressure, readings.1.pressure, readings.2.pressure]
    check: [contact-steps, step-size]
    rows:
      - [0.02625, 0.02625, 0.1, pass, pass]
      - [0.0264, 0.0264, 0.1, fail, pass]
      - [0.02, 0.02, 0.14, pass, fail]
      - [0.14, 0.02, 0.14, fail, pass]
      - [~, 0.02, 0.14, unknown, pass]
  - name: the fit starts after contact
    with: curve
    vary: [contact_pressure, linear_from]
    check: [fit-after-contact, fit_points]
    rows:
      - [0.1, 0.1, pass, 4]
      - [0.11, 0.1, fail, 4]
      - [0.15, ~, pass, 3]
  - name: table 6.1
    vary: [mode, soil, saturation, liquidity_index]
    check: [stabilization_time]
    rows:
      - [slow, fine_sand, 0.8, ~, 15]
      - [slow, fine_sand, 0.805, ~, 30]
      - [slow, clay, ~, 0.25, 30]
      - [slow, clay, ~, 0.252, 60]
      - [slow, organic, ~, ~, 90]
      - [fast, fine_sand, ~, ~, 3]
      - [fast, clay, ~, ~, 6]
      - [fast, organo_mineral, ~, ~, 10]
      - [slow, clay, ~, ~, absent]
  - name: a finer gauge shortens the time and the limit
    vary: [displacement_error]
    check: [stabilization_time, creep_limit]
    rows:
      - [0.05, 1.5, 0.05 mm]
      - [0.1, 3, 0.1 mm]
      - [0.2, 3, 0.1 mm]
  - name: the mode suits the structure
    vary: [responsibility_level, mode, comparative_tests]
    check: [mode-suits-level]
    rows:
      - [1, slow, ~, pass]
      - [1, fast, ~, fail]
      - [1, fast, 1, fail]
      - [1, fast, 2, pass]
      - [2, fast, ~, not_applicable]
      - [~, fast, ~, unknown]
  - name: the schedule, before and after it slackens
    with: one_step
    vary: [mode, soil, readings.1.time]
    check: [readings.longest_gap]
    rows:
      - [fast, fine_sand, 2.985, [1 min, 1 min]]
      - [fast, fine_sand, 3, [1 min, 3 min]]
      - [fast, loam, 5.97, [2 min, 2 min]]
      - [fast, loam, 6, [2 min, 6 min]]
      - [fast, organic, 9.95, [2 min, 2 min]]
      - [fast, organic, 10, [2 min, 10 min]]
      - [slow, fine_sand, 14.925, [5 min, 5 min]]
      - [slow, fine_sand, 15, [5 min, 15 min]]
      - [slow, loam, 29.85, [10 min, 10 min]]
      - [slow, loam, 30, [10 min, 30 min]]
      - [slow, organic, 59.7, [15 min, 15 min]]
      - [slow, organic, 60, [15 min, 30 min]]

  # Readings and their corrections
  - name: injected volumes
    with: volumes
    expect: {modulus: 9.61227, head-added: fail, enough-sensors: not_applicable}
  - name: volumes without the chamber length
    with: volumes
    set: {chamber_length: ~}
    expect: {modulus: absent}
  - name: the head of liquid raises every pressure alike
    with: volumes
    vary: [hydrostatic_head, liquid_density]
    check: [head-added, points.1.soil_pressure, modulus]
    rows:
      - [8, ~, pass, 0.12848, 9.61227]
      - [8, 0.9, pass, 0.120632, 9.61227]
  - name: a dial that counts down, with clock times and pressures written once
    set:
      zero_reading: 20
      readings: |
        pressure,timestamp,dial
        0.05,10:00,20
        ,10:04,17.9
        0.15,10:08,16.9
        0.25,10:12,15.8
        0.35,10:16,14.9
    expect: {modulus: 11.6064, steps.held: [4 min, 4 min, 4 min, 4 min]}
  - name: both calibrations
    with: calibrated
    expect: {modulus: 10.9743, readings-corrected: not_applicable}
  - name: one calibration
    with: calibrated
    set: {free_calibration: ~}
    expect: {modulus: 12.2051, readings-corrected: manual}
  - name: a calibration that stops short is not extended
    with: calibrated
    set: {rigid_calibration.1.pressure: 0.3}
    expect: {modulus: absent, verdict: incomplete}
  - name: a blank in a calibration is not a zero
    with: calibrated
    set: {free_calibration.1.pressure: ~}
    expect: {modulus: absent, verdict: incomplete}

  # The linear part
  - name: the ends of the linear part, stated or found
    with: curve
    vary: [linear_from, linear_to]
    check: [fit_points, modulus, enough-points, linear-part-straight, linear-part-on-curve]
    rows:
      - [~, ~, 4, 9.69512, pass, pass, pass]
      - [0.15, ~, 3, 8.91667, pass, pass, pass]
      - [~, 0.2, 3, 10.8409, pass, pass, pass]
      - [0.08, 0.26, 4, 9.69512, pass, pass, pass]
      - [0.05, 0.35, 7, 5.66667, pass, fail, pass]
      - [0.2, 0.36, 4, 4.73638, pass, fail, fail]
      - [0.05, 0.15, 3, 4.59, pass, fail, pass]
      - [0.1, 0.15, 2, absent, fail, not_applicable, pass]
      - [0.25, 0.1, 0, absent, fail, not_applicable, pass]
  - name: a flat curve
    set: {readings.displacement: 2}
    expect: {modulus: absent, verdict: incomplete, says: does not grow}
  - name: a falling curve with no ends stated
    with: curve
    set: {readings.displacement: [7, 6, 5, 4, 3, 2, 1]}
    expect: {modulus: absent, says: no linear part was found}
  - name: an increment just over one and a half times the smallest
    with: curve
    set: {readings.5.displacement: 4.854, readings.6.displacement: 7}
    expect: {fit_points: 3, modulus: 10.8409}
  - name: the same increment within stated ends
    with: curve
    set: {readings.5.displacement: 4.854, linear_from: 0.1, linear_to: 0.25}
    expect: {linear-part-straight: fail}
  - name: pressures within 5 % are not distinct
    with: curve
    set: {linear_from: 0.1, linear_to: 0.2}
    vary: [readings.3.pressure]
    check: [enough-points, modulus]
    rows:
      - [0.19, fail, absent]
      - [0.1899, pass, 13.4678]
  - name: a fall of the pressure ends a run
    with: curve
    set: {readings.pressure: [0.05, 0.15, 0.1, 0.15, 0.2, 0.25, 0.3], readings.displacement: [1, 2, 1.5, 2, 2.5, 5, 12]}
    expect: {fit_from: 0.1 MPa, fit_to: 0.2 MPa}
  - name: a step that the membrane takes whole
    with: curve
    set:
      linear_to: 0.35
      free_calibration: |
        displacement,pressure
        3,0.01
        3.5,0.06
        8,0.06
    expect: {points.3.increment: 0, fit_to: 0.35 MPa}
  - name: a single step
    with: one_step
    set: {linear_from: ~, linear_to: ~}
    expect: {modulus: absent, says: no linear part was found}
  - name: a blank reading at the end of a step
    set: {readings.8.displacement: ~}
    expect: {modulus: absent, verdict: incomplete}

  # The correction factor
  - name: annex К, slow
    set: {mode: slow, eluvial: yes}
    vary: [soil, depth]
    check: [radial_factor]
    rows:
      - [fine_sand, 30, 1.3]
      - [sandy_loam, 7, 1.3]
      - [loam, 7, 1.35]
      - [clay, 30, 1.42]
      - [organic, 7, absent]
  - name: annex К, fast, sands
    set: {eluvial: yes}
    vary: [depth, void_ratio]
    check: [radial_factor]
    rows:
      - [10, 0.498, 2.5]
      - [10, 0.5, 2.25]
      - [10, 0.8, 2.25]
      - [10, 0.804, 2.0]
      - [10.05, 0.4, absent]
      - [10.05, 0.6, absent]
      - [10.05, 0.9, absent]
      - [~, 0.6, absent]
  - name: annex К, fast, clayey soils
    set: {soil: loam}
    vary: [depth, liquidity_index, eluvial]
    check: [radial_factor]
    rows:
      - [10, 0.249, ~, 2]
      - [10, 0.25, ~, 3]
      - [10, 0.5, ~, 3]
      - [10, 0.502, ~, 4]
      - [10.05, 0.249, ~, 1.75]
      - [10.05, 0.25, ~, 2.5]
      - [10.05, 0.5, ~, 2.5]
      - [10.05, 0.502, ~, 3.5]
      - [20, 0.249, ~, 1.75]
      - [20, 0.25, ~, 2.5]
      - [20, 0.5, ~, 2.5]
      - [20, 0.502, ~, 3.5]
      - [20.1, 0.1, ~, absent]
      - [20.1, 0.3, ~, absent]
      - [7, 0.3, yes, 2.4]
  - name: sand too deep for the annex
    set: {depth: 10.05}
    expect: {verdict: incomplete, modulus: absent, says: must give a measured one}
  - name: clay too deep for the annex
    set: {soil: clay, liquidity_index: 0.3, depth: 20.1}
    expect: {modulus: absent, says: must give a measured one}
  - name: who may take the annex
    vary: [responsibility_level, correction_factor]
    check: [annex-factor-allowed, factor-compared, modulus]
    rows:
      - [1, ~, fail, not_applicable, 11.6064]
      - [3, ~, pass, not_applicable, 11.6064]
      - [1, 1.9, not_applicable, unknown, 9.80099]
  - name: the slow factors need the natural stress
    vary: [mode, stress_preserved, correction_factor]
    check: [annex-factor-applies]
    rows:
      - [slow, yes, ~, pass]
      - [slow, no, ~, fail]
      - [slow, ~, ~, unknown]
      - [slow, no, 1.9, not_applicable]
      - [fast, no, ~, not_applicable]
  - name: a measured factor rests on plate tests
    set: {correction_factor: 1.9}
    vary: [plate_comparisons, comparison_plate_area]
    check: [factor-compared, comparison-plate]
    rows:
      - [2, 5050, pass, pass]
      - [3, 4950, pass, pass]
      - [1, 5050.4, fail, fail]
      - [0, 4949.6, fail, fail]
      - [~, ~, unknown, unknown]
  - name: a fast test in a mixed series
    vary: [mode, mixed_series, mode_factor]
    check: [mode-factor-given, modulus]
    rows:
      - [fast, yes, 0.8, pass, 9.28515]
      - [fast, ~, 0.8, pass, 9.28515]
      - [fast, yes, ~, fail, absent]
      - [fast, no, 0.8, not_applicable, 11.6064]
      - [slow, yes, 0.8, not_applicable, 6.70594]
  - name: a reported modulus
    vary: [reported.modulus]
    check: ["reported:modulus"]
    rows:
      - [11.83, pass]
      - [11.86, fail]

  - name: a reading goes back
    set: {readings.2.displacement: 20}
    expect: {readings-grow: fail}

  - name: numbered steps whose pressure drifts
    set:
      readings: |
        stage,pressure,time,displacement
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
        stage,pressure,time,displacement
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
    expect: {readings.2.time: 10, steps.held: [30, 25], readings.displacement: [0, 1, 1.2, 2.1, 2.2]}
  - name: time from the start of the test
    set:
      readings: |
        pressure,elapsed,displacement
        0.1,10,1
        ,30,1.2
        0.2,40,2
        ,70,2.1
        0.3,10,3
    expect: {readings.time: [10, 30, 10, 40, 10]}
  - name: an interval that the times do not give
    set:
      readings: |
        pressure,time,interval,displacement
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
        pressure,time,increment,displacement
        0.1,10,1,1
        0.2,10,1,2
        ,20,0.3,2.3
    vary: [readings.3.increment]
    check: ["input:readings.increment"]
    rows:
      - [0.3, pass]
      - [1.3, pass]
      - [0.5, unknown]
  - name: a dial read first without pressure
    set:
      readings: |
        pressure,time,dial
        0,0,10
        0.1,2,11.5
    expect: {readings.displacement: [0, 1.5]}
  - name: corrections written as columns
    set:
      readings: |
        pressure,head_correction,membrane_correction,time,displacement
        0.1,0.06,0.01,6,1
        0.2,,-0.02,6,2
    expect: {points.soil_pressure: [0.15, 0.24]}
  - name: a head written as a column
    set:
      readings: |
        pressure,head_correction,time,displacement
        0.1,0.06,6,1
        0.2,,6,2
    expect: {points.soil_pressure: [0.16, 0.26]}
  - name: only the corrected pressure
    set:
      hydrostatic_head: 6
      readings: |
        wall_pressure,time,displacement
        0.15,6,1
        0.24,6,2
    expect: {points.soil_pressure: [0.15, 0.24]}
  - name: a corrected pressure that the corrections do not give
    set:
      readings: |
        pressure,head_correction,membrane_correction,wall_pressure,time,displacement
        0.1,0.06,0.01,0.15,6,1
    vary: [readings.1.wall_pressure]
    check: ["input:readings.wall_pressure"]
    rows:
      - [0.15, pass]
      - [0.17, unknown]

  # Our own checks of the record
  - name: a gauge knocked under a steady load
    set:
      readings: |
        pressure,time,displacement
        0.05,1,1
        0.05,2,1.05
        0.05,3,1.08
        0.05,4,3.1
        0.05,5,3.11
    expect: {gauge-not-knocked: fail, says: leaps from 1.08 mm to 3.1 mm}
  - name: a gauge knocked between two steps
    set:
      readings: |
        pressure,time,displacement
        0.05,9,1
        0.1,9,2
        0.15,9,6
        0.2,9,7
    expect: {curve-unbroken: fail}
  - name: no creep on any step
    set:
      readings: |
        pressure,time,displacement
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
        pressure,time,displacement
        0.1,1,1
        0.099,2,1.05
        0.1,3,1.07
        0.15,1,2
    expect: {steps.pressure: [0.1, 0.15], steps.held: [3, 1]}
  - name: a time that runs through the whole test
    set:
      readings: |
        pressure,time,displacement
        0.05,10,1
        0.05,30,1.1
        0.1,40,2
        0.1,70,2.1
        0.15,80,3
        0.15,120,3.1
    expect: {steps.held: [30, 40, 50]}
  - name: displacements a hundred times too small
    set:
      readings: |
        pressure,time,displacement
        0.05,9,0.01
        0.1,9,0.021
        0.15,9,0.03
        0.2,9,0.041
    expect: {modulus-usual: fail}
  - vary: [displacement_range]
    check: [within-gauge-range]
    rows:
      - [6, pass]
      - [4, fail]
  - name: the last step is loaded to failure
    set: {linear_to: 0.25, readings.13-16.displacement: [7, 8, 9.5, 11]}
    expect: {errors: [], last-step-stands: fail}
  - name: a step within the fit must stabilize
    set: {readings.13-16.displacement: [7, 8, 9.5, 11]}
    expect: {step-stabilized: fail, last-step-stands: pass}
  - name: slips in the calibrations
    set:
      free_calibration: |
        displacement,pressure
        3,0.03
        6,0.06
      rigid_calibration: |
        pressure,displacement
        0.2,0.1
        0.4,0.2
    vary: [free_calibration.1.pressure, rigid_calibration.displacement]
    check: [free-calibration-grows, rigid-calibration-grows, correction-is-small]
    rows:
      - [0.03, [0.1, 0.2],  pass, pass, pass]
      - [0.07, [0.1, 0.02], fail, fail, pass]
      - [0.03, [2, 4],      pass, pass, fail]
  - name: a dial with no zero reading against the increments
    set:
      readings: |
        pressure,time,dial,increment
        0.05,1,12,2
        0.05,2,12.1,0.1
        0.1,1,13.1,1
    vary: [readings.3.increment]
    check: [dial-matches-displacement]
    rows:
      - [1,   pass]
      - [0.1, fail]
  - name: one step against the creep of the others
    set:
      readings: |
        pressure,time,displacement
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
    vary: [readings.11-15.displacement]
    check: [step-creeps, onset-matches-creep, gauge-not-knocked]
    rows:
      - [[5, 5.2, 5.3, 5.35, 5.37],     pass, pass, pass]
      - [[5, 5, 5, 5, 5],               fail, not_applicable, pass]
      - [[4, 4.2, 4.3, 4.35, 4.37],     pass, fail, pass]
      - [[5, 5.2, 6, 6.05, 6.07],       pass, not_applicable, fail]
  - name: a calibration ten times too large
    set:
      linear_from: 0.1
      linear_to: 0.3
      free_calibration: |
        displacement,pressure
        5,0.03
      rigid_calibration: |
        pressure,displacement
        0.4,0.12
      readings: |
        pressure,time,displacement
        0.1,4,2
        0.2,4,3
        0.3,4,4
    vary: [free_calibration.1.pressure, rigid_calibration.1.displacement]
    check: [probe-resists-little, apparatus-yields-little]
    rows:
      - [0.03, 0.12, pass, pass]
      - [0.3,  0.12, fail, pass]
      - [0.03, 1.2,  pass, fail]
  - name: a last step beyond the calibration # 2.25 * 52 mm / (1 mm / 0.09 MPa) = 10.53 MPa.
    set:
      linear_from: 0.1
      free_calibration: |
        displacement,pressure
        5,0.05
      readings: |
        pressure,time,displacement
        0.1,4,2
        0.2,4,3
        0.3,4,4
        0.4,4,20
    vary: [linear_to]
    check: [modulus]
    rows:
      - [0.3, 10.53]
      - [~,   10.53]
      - [0.4, absent]
  - name: a measured factor against the 2.25 of the annex
    vary: [correction_factor]
    check: [factor-near-annex]
    rows:
      - [0.8, fail]
      - [1,   pass]
      - [5.5, pass]
      - [6,   fail]
  - name: the head of liquid against the depth of 7 m
    vary: [hydrostatic_head]
    check: [head-fits-depth]
    rows:
      - [12, pass]
      - [13, fail]

  # At each limit, and just past it
  - name: the usual moduli of each soil # The modulus is 5 MPa times the factor.
    set:
      probe_radius: 49
      linear_to: 0.25
      readings: |
        pressure,time,displacement
        0.05,4,1
        0.15,4,2
        0.25,4,3
    vary: [soil, liquidity_index, correction_factor]
    check: [modulus-usual]
    rows:
      - [peat, ~, 0.01, pass]
      - [peat, ~, 0.0099, fail]
      - [peat, ~, 6, pass]
      - [peat, ~, 6.06, fail]
      - [clay, 0.51, 0.06, pass]
      - [clay, 0.51, 0.0594, fail]
      - [clay, 0.5, 0.4, pass]
      - [clay, 0.5, 0.396, fail]
      - [clay, 0.25, 30, pass]
      - [clay, 0.25, 30.3, fail]
      - [clay, 0.26, 16, pass]
      - [clay, 0.26, 16.16, fail]
      - [coarse_sand, ~, 0.4, pass]
      - [coarse_sand, ~, 0.396, fail]
      - [coarse_sand, ~, 40, pass]
      - [coarse_sand, ~, 40.4, fail]
      - [coarse_fragment, ~, 100, pass]
      - [coarse_fragment, ~, 101, fail]
      - [weathered_rock, ~, 600, pass]
      - [weathered_rock, ~, 606, fail]
  - name: annex К ends at 20 m for hard clay too
    set: {soil: clay, liquidity_index: 0.2}
    vary: [depth]
    check: [annex_factor]
    rows:
      - [20, 1.75]
      - [20.5, absent]
  - name: a factor 2.5 times off that of the annex, and a head 5 m above the depth
    vary: [correction_factor, hydrostatic_head]
    check: [factor-near-annex, head-fits-depth]
    rows:
      - [0.9, 12, pass, pass]
      - [0.89, 12.1, fail, fail]
      - [5.625, 12, pass, pass]
      - [5.63, 12, fail, pass]
  - name: a reading 5 % beyond the range of the gauge
    set: {displacement_range: 5}
    vary: [readings.16.displacement]
    check: [within-gauge-range]
    rows:
      - [5.25, pass]
      - [5.26, fail]
  - name: a dial and a displacement that part by 0.1 mm
    with: one_step
    vary: [readings.dial]
    check: [dial-matches-displacement]
    rows:
      - [[10, 10.1], pass]
      - [[10, 10.102], fail]
  - name: a drift of 8 % widens a step by 5 % only
    set: {readings.6.pressure: 0.158}
    vary: [readings.13-16.pressure]
    check: [step-size]
    rows:
      - [0.36, pass]
      - [0.3601, fail]
  - name: calibrations that fall back by 0.002 MPa and 0.05 mm
    set:
      free_calibration: |
        displacement,pressure
        3,0.03
        6,0.06
      rigid_calibration: |
        pressure,displacement
        0.2,0.2
        0.4,0.4
    vary: [free_calibration.2.pressure, rigid_calibration.2.displacement]
    check: [free-calibration-grows, rigid-calibration-grows]
    rows:
      - [0.028, 0.15, pass, pass]
      - [0.02795, 0.149, fail, fail]
  - name: the apparatus takes half of a step
    with: calibrated
    set:
      linear_to: 0.25
      readings: |
        pressure,time,displacement
        0.05,4,1
        0.15,4,2
        0.25,4,3
    vary: [free_calibration.1.pressure, rigid_calibration.1.displacement]
    check: [correction-is-small]
    rows:
      - [0.3, 2, pass]
      - [0.303, 2, fail]
      - [0.3, 2.02, fail]
  - name: the apparatus yields a fifth of a step, or 2 mm/MPa
    with: calibrated
    set:
      linear_to: 0.25
      readings: |
        pressure,time,displacement
        0.05,4,1
        0.15,4,2
        0.25,4,3
    vary: [readings.displacement, rigid_calibration.1.displacement]
    check: [apparatus-yields-little]
    rows:
      - [[1, 3, 5], 1.6, pass]
      - [[1, 3, 5], 1.62, fail]
      - [[1, 1.5, 2], 0.8, pass]
      - [[1, 1.5, 2], 0.81, fail]
  - name: the probe takes 0.06 MPa
    set:
      free_calibration: |
        displacement,pressure
        1,0.06
        6,0.06
    vary: [free_calibration.pressure]
    check: [probe-resists-little]
    rows:
      - [0.06, pass]
      - [0.061, fail]
  - name: a step beyond the calibration is left off above the linear part, or if it runs away
    with: calibrated
    vary: [linear_to, readings.13-16.pressure, readings.16.displacement, rigid_calibration.1.pressure]
    check: [points.4.uncalibrated]
    rows:
      - [0.25, 0.2625, 5.1, 0.25, no]
      - [0.25, 0.263, 5.1, 0.25, yes]
      - [0.25, 0.35, 6, 0.35, no]
      - [~, 0.35, 6.4, 0.4, yes]
      - [~, 0.35, 6.39, 0.4, no]
  - name: a step reaches a stated pressure from 1.5 % below, or 0.002 MPa
    vary: [linear_from, readings.1-4.pressure]
    check: [points.1.in_fit]
    rows:
      - [0.05, 0.04925, yes]
      - [0.05, 0.04923, no]
      - [0.14, 0.138, yes]
      - [0.14, 0.13795, no]
  - name: a last step gives way if it moves twice as far as the one before and does not stabilize # 2.2 mm; 0.1 mm in 3 min.
    set: {linear_to: 0.25}
    vary: [readings.13-16.displacement]
    check: [steps.4.gave_way]
    rows:
      - [[6, 6.2, 6.3, 6.4], yes]
      - [[6, 6.2, 6.3, 6.39], no]
      - [[6.3, 6.35, 6.38, 6.4], no]
