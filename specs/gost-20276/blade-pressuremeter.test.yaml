# The journal is made up. Expected moduli come from a separate least-squares calculation.
journal:
  soil: coarse_sand
  density_state: dense
  saturation: 0.4
  void_ratio: 0.6
  mode: fast
  responsibility_level: 2
  blade_length: 40
  blade_width: 20
  correction_factor: 1.4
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
      modulus: 30.2733
      fit_points: 4
      pressure_step: 0.1
      stabilization_time: 3
      blade-suits-ground: unknown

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
    vary: [soil, plasticity_index, liquidity_index, poisson_ratio]
    check: [soil-suits-method, plasticity-given, poisson-as-tabled]
    rows:
      - [loam, 12, 0.3, 0.35, pass, pass, pass]
      - [loam, ~, 0.3, 0.3, pass, fail, fail]
      - [organic, ~, ~, 0.4, pass, not_applicable, pass]
      - [coarse_fragment, ~, ~, ~, fail, not_applicable, not_applicable]
  - name: the borehole and the samples
    set: {depth: 7, water_table_depth: 2, setting: below_borehole}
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
  - name: no borehole in the mass
    set: {setting: in_mass, drilling_method: auger}
    expect: {drilled-by-rotation: not_applicable}

  # Apparatus
  - name: the place of the blades
    vary: [setting, blade_spacing, borehole_diameter, pushed_depth]
    check: [borehole-narrower, pushed-deep-enough, blades-apart]
    rows:
      - [borehole_wall, 30, 280, ~, pass, not_applicable, pass]
      - [borehole_wall, 29.99, 280, ~, fail, not_applicable, fail]
      - [below_borehole, 30, 300, 20, not_applicable, pass, pass]
      - [below_borehole, 30, 300, 19.9, not_applicable, fail, pass]
  - name: the shape of a blade, and table 7.2
    vary: [blade_length, blade_width]
    check: [blade-sides, blade-area, modulus]
    rows:
      - [15, 10, pass, pass, 13.8752]
      - [14.95, 10, pass, fail, absent]
      - [35, 20, pass, pass, 29.0119]
      - [50, 20, pass, pass, 32.796]
      - [60, 20, pass, pass, 35.3188]
      - [60.2, 20, fail, pass, absent]
      - [10, 30, pass, pass, absent]
      - [10, 30.1, fail, pass, absent]
  - name: a blade too short for table 7.2
    set: {blade_length: 29.9}
    expect: {verdict: incomplete, says: table 7.2 gives}
  - name: a blade too long for table 7.2
    set: {blade_length: 60.2}
    expect: {says: table 7.2 gives}
  - name: table 7.1, in a dry wall
    set: {setting: borehole_wall, water_table_depth: 30}
    vary: [soil, liquidity_index, depth]
    check: [least_area, unlisted-ground]
    rows:
      - [loam, 0.25, 10, 300 cm2, not_applicable]
      - [clay, 0.252, 10, 600 cm2, not_applicable]
      - [loam, 0.75, 10, 600 cm2, not_applicable]
      - [loam, 0.754, 10, absent, manual]
      - [sandy_loam, -0.001, 10, 300 cm2, not_applicable]
      - [sandy_loam, 0, 10, 600 cm2, not_applicable]
      - [sandy_loam, 1, 10, 600 cm2, not_applicable]
      - [sandy_loam, 1.005, 10, absent, manual]
      - [organic, ~, 10, 600 cm2, not_applicable]
      - [organo_mineral, ~, 10, absent, manual]
      - [loam, 0.25, 10.05, absent, manual]
      - [clay, 0.252, 10.05, absent, manual]
      - [loam, 0.754, 10.05, absent, manual]
      - [sandy_loam, -0.001, 10.05, absent, manual]
      - [sandy_loam, 0, 10.05, absent, manual]
      - [sandy_loam, 1.005, 10.05, absent, manual]
      - [organic, ~, 10.05, absent, manual]
      - [fine_sand, ~, 10, 300 cm2, manual]
      - [fine_sand, ~, 10.05, absent, manual]
  - name: table 7.1, in a wall under water
    set: {setting: borehole_wall, depth: 5, water_table_depth: 2}
    expect: {blade-suits-ground: not_applicable, unlisted-ground: manual}
  - name: table 7.1, below the bottom
    set: {setting: below_borehole}
    vary: [soil, density_state, liquidity_index, depth]
    check: [least_area, unlisted-ground]
    rows:
      - [fine_sand, loose, ~, 10, 300 cm2, not_applicable]
      - [fine_sand, loose, ~, 10.05, 150 cm2, not_applicable]
      - [fine_sand, medium, ~, 10, absent, manual]
      - [clay, ~, 0.754, 10, 300 cm2, not_applicable]
      - [clay, ~, 0.754, 10.05, 150 cm2, not_applicable]
      - [clay, ~, 0.75, 10, absent, manual]
      - [clay, ~, 0.75, 10.05, absent, manual]
      - [sandy_loam, ~, 1.005, 10, 300 cm2, not_applicable]
      - [sandy_loam, ~, 1.005, 10.05, 150 cm2, not_applicable]
      - [sandy_loam, ~, 1, 10, absent, manual]
      - [sandy_loam, ~, 1, 10.05, absent, manual]
      - [organic, ~, ~, 15, 300 cm2, not_applicable]
      - [organo_mineral, ~, ~, 5, absent, manual]
  - name: table 7.1, in the mass
    set: {setting: in_mass}
    vary: [soil, blade_length]
    check: [blade-suits-ground, unlisted-ground]
    rows:
      - [loam, 30, pass, not_applicable]
      - [organo_mineral, 29.9, fail, not_applicable]
      - [fine_sand, 30, not_applicable, manual]
  - name: the gauges
    vary: [pressure_error, displacement_error, displacement_range]
    check: [pressure-gauge, displacement-gauge, gauge-range]
    rows:
      - [5, 0.1, 20, pass, pass, pass]
      - [5.05, 0.101, 19.84, fail, fail, fail]
  - name: organic soil needs a longer gauge
    set: {soil: organic}
    vary: [displacement_range]
    check: [gauge-range]
    rows:
      - [50, pass]
      - [49.7, fail]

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
  - name: steps up to the first point are exempt
    set: {readings.1-4.pressure: 0.02}
    vary: [linear_from]
    check: [step-size]
    rows:
      - [0.15, pass]
      - [0.02, fail]
  - name: the stabilization time
    vary: [mode, soil, liquidity_index]
    check: [stabilization_time]
    rows:
      - [slow, coarse_sand, ~, 30]
      - [slow, loam, 0.5, 120]
      - [slow, organic, ~, 240]
      - [fast, loam, ~, 6]
      - [fast, organic, ~, 10]
  - name: a finer gauge changes nothing here
    set: {displacement_error: 0.01}
    expect: {stabilization_time: 3, step-stabilized: pass}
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
      - [slow, fine_sand, 29.85, [10 min, 10 min]]
      - [slow, fine_sand, 30, [10 min, 15 min]]
      - [slow, loam, 59.7, [15 min, 15 min]]
      - [slow, loam, 60, [15 min, 30 min]]

  # The modulus
  - name: loads and dial readings
    set:
      zero_reading: 10
      readings: |
        load,time,dial
        4,4,12.1
        12,4,13.1
        20,4,14.2
        28,4,15.1
    expect: {modulus: 30.2733}
  - name: both calibrations
    with: calibrated
    expect: {modulus: 28.6383}
  - name: Poisson's ratio
    vary: [soil, poisson_ratio]
    check: [modulus]
    rows:
      - [loam, ~, 29.1921]
      - [clay, ~, 27.399]
      - [organic, 0.2, 31.9366]
      - [organic, ~, absent]
  - name: the ends of the linear part, stated or found
    with: curve
    vary: [linear_from, linear_to]
    check: [fit_points, modulus, enough-points, linear-part-straight, linear-part-on-curve]
    rows:
      - [~, ~, 4, 24.8585, pass, pass, pass]
      - [0.15, ~, 3, 22.6489, pass, pass, pass]
      - [~, 0.2, 3, 27.7964, pass, pass, pass]
      - [0.08, 0.26, 4, 24.8585, pass, pass, pass]
      - [0.05, 0.35, 7, 15.0993, pass, fail, pass]
      - [0.2, 0.36, 4, 11.8973, pass, fail, fail]
      - [0.05, 0.15, 3, 12.2304, pass, fail, pass]
      - [0.1, 0.15, 2, absent, fail, not_applicable, pass]
      - [0.25, 0.1, 0, absent, fail, not_applicable, pass]
  - name: a flat curve
    set: {readings.displacement: 2}
    expect: {modulus: absent, verdict: incomplete, says: does not grow}
  - name: a falling curve with no ends stated
    with: curve
    set: {readings.displacement: [7, 6, 5, 4, 3, 2, 1]}
    expect: {modulus: absent, says: no linear part was found}
  - name: no correction factor
    set: {correction_factor: ~}
    expect: {verdict: incomplete, modulus: absent}
  - name: a measured factor rests on plate tests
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
      - [fast, yes, 0.8, pass, 24.2186]
      - [fast, ~, 0.8, pass, 24.2186]
      - [fast, yes, ~, fail, absent]
      - [fast, no, 0.8, not_applicable, 30.2733]
      - [slow, yes, 0.8, not_applicable, 30.2733]
  - name: a reported modulus
    vary: [reported.modulus]
    check: ["reported:modulus"]
    rows:
      - [30.876, pass]
      - [30.885, fail]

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
  - name: steps that only come near the stated ends are in the fit
    set: {readings.1-4.pressure: 0.0496, readings.13-16.pressure: 0.351}
    expect: {fit_points: 4, linear-part-on-curve: pass}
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
  - name: a correction factor three times the usual
    set: {correction_factor: 4.5}
    expect: {says: 4.5 is outside the plausible range}
