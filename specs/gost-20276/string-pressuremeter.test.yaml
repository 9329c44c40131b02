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
    probe,pressure,time,displacement
    1,0.05,1,2
    1,0.05,2,2.06
    1,0.05,3,2.09
    1,0.05,4,2.1
    1,0.15,1,3
    1,0.15,2,3.06
    1,0.15,3,3.09
    1,0.15,4,3.1
    1,0.25,1,4.1
    1,0.25,2,4.16
    1,0.25,3,4.19
    1,0.25,4,4.2
    1,0.35,1,5
    1,0.35,2,5.06
    1,0.35,3,5.09
    1,0.35,4,5.1
    2,0.05,1,1
    2,0.05,2,1.06
    2,0.05,3,1.09
    2,0.05,4,1.1
    2,0.15,1,1.5
    2,0.15,2,1.56
    2,0.15,3,1.59
    2,0.15,4,1.6
    2,0.25,1,2.1
    2,0.25,2,2.16
    2,0.25,3,2.19
    2,0.25,4,2.2
    2,0.35,1,2.6
    2,0.35,2,2.66
    2,0.35,3,2.69
    2,0.35,4,2.7

changes:
  curves: # The probes are read in turn, at the end of each step. Probe 2 yields sooner.
    linear_from: ~
    linear_to: ~
    readings: |
      probe,pressure,time,displacement
      1,0.05,4,1
      2,0.05,4,1
      1,0.1,4,3
      2,0.1,4,1.5
      1,0.15,4,3.5
      2,0.15,4,2
      1,0.2,4,4.1
      2,0.2,4,2.6
      1,0.25,4,4.85
      2,0.25,4,4
      1,0.3,4,6
      2,0.3,4,6.5
      1,0.35,4,8
      2,0.35,4,11
  laid_out:
    layout: |
      probe,depth
      1,5
      2,5.6
  three_probes:
    layout: |
      probe,depth
      2,5.6
      1,5
      3,6.2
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
      probes.modulus: [30.2733, 56.6222]
      probes.fit_points: [4, 4]
      least_modulus: 30.2733
      greatest_modulus: 56.6222
      points.1.fitted: 2.11 mm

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
  - name: the size of a blade
    vary: [blade_length, blade_width]
    check: [blade-sides, blade-area]
    rows:
      - [15, 10, pass, pass]
      - [14.95, 10, pass, fail]
      - [60.2, 20, fail, pass]
  - name: the gauges
    vary: [pressure_error, displacement_error, displacement_range]
    check: [pressure-gauge, displacement-gauge, gauge-range]
    rows:
      - [5, 0.1, 20, pass, pass, pass]
      - [5.05, 0.101, 19.84, fail, fail, fail]
  - name: the distances between probes
    with: three_probes
    vary: [layout.3.depth]
    check: [probes-apart, probes-evenly-spaced, probe-has-readings]
    rows:
      - [6.2, pass, pass, fail]
      - [6.21, pass, pass, fail]
      - [6.21005, pass, fail, fail]
      - [6.199, fail, pass, fail]
      - [~, unknown, unknown, fail]
  - name: two probes have one distance
    with: laid_out
    expect: {probes-apart: pass, probes-evenly-spaced: not_applicable, probe-has-readings: pass}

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
  - name: the finding names the probe
    set: {readings.last.displacement: 2.8}
    expect: {errors: [step-stabilized], says: probe 2 still moved}
  - name: a probe's first step starts from zero, not from the probe before
    set: {readings.20: ~}
    expect: {steps.5.creep: 1.09 mm}
  - name: steps before contact
    with: curves
    vary: [contact_pressure, readings.1-2.pressure]
    check: [contact-steps]
    rows:
      - [0.025, 0.025, pass]
      - [0.05, 0.05, fail]
  - name: the fit starts after contact
    vary: [contact_pressure]
    check: [fit-after-contact]
    rows:
      - [0.05, pass]
      - [0.06, fail]
  - name: each probe has its own highest pressure
    vary: [readings.29-32.pressure]
    check: [probes.fit_points, pressure-rises, loaded-once]
    rows:
      - [0.1, [4, 3], pass, pass]
      - [0, [4, 3], pass, pass]
  - name: the second probe is not named
    set: {readings.17-32.probe: ~}
    expect: {loaded-once: fail, probes.fit_points: [4]}
  - name: a probe that was never loaded
    with: laid_out
    set: {readings.17-32.pressure: 0}
    expect: {probe-has-readings: fail}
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
  - name: clock times and dials, the probes read in turn
    set:
      linear_to: 0.25
      zero_reading: 10
      layout: |
        probe,zero_reading
        A,
        B,30
      readings: |
        probe,pressure,timestamp,dial
        A,0.05,10:00,10
        B,,10:01,30
        A,,10:04,12.1
        B,,10:05,31.1
        A,0.15,10:08,13.1
        B,,10:09,31.6
        B,0.25,10:10,31.6
        A,,10:12,14.2
        B,,10:13,32.2
    expect:
      probes.modulus: [29.12, 55.5927]
      steps.held: [4 min, 4 min, 4 min, 4 min, 4 min, 3 min]

  # The moduli
  - name: each probe has its own linear part
    with: curves
    expect: {probes.fit_from: [0.1, 0.05], probes.fit_to: [0.25, 0.2], probes.modulus: [24.8585, 28.8453]}
  - name: a long string
    with: curves
    set:
      readings: |
        probe,pressure,time,displacement
        1,0.05,4,1
        1,0.1,4,2
        1,0.15,4,3
        2,0.05,4,1
        2,0.1,4,2
        2,0.15,4,3
        3,0.05,4,1
        3,0.1,4,2
        3,0.15,4,3
        4,0.05,4,1
        4,0.1,4,2
        4,0.15,4,3
        5,0.05,4,1
        5,0.1,4,2
        5,0.15,4,3
        6,0.05,4,1
        6,0.1,4,2
        6,0.15,4,3
        7,0.05,4,1
        7,0.1,4,2
        7,0.15,4,3
        8,0.05,4,1
        8,0.1,4,2
        8,0.15,4,3
        9,0.05,4,1
        9,0.1,4,2
        9,0.15,4,3
    expect: {probes.fit_to: [0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15]}
  - name: a probe's own ends outweigh the journal's
    with: curves
    set:
      linear_from: 0.1
      linear_to: 0.2
      layout: |
        probe,linear_from,linear_to
        2,0.05,0.15
    expect: {probes.modulus: [27.7964, 30.576], linear-part-straight: pass}
  - name: ends that name no probe are not passed over
    with: curves
    set:
      layout: |
        linear_from,linear_to
        0.1,0.15
    expect: {enough-points: unknown, least_modulus: absent}
  - name: stated ends
    with: curves
    vary: [linear_from, linear_to]
    check: [enough-points, linear-part-straight, linear-part-on-curve, least_modulus]
    rows:
      - [0.05, 0.36, pass, fail, fail, 10.192]
      - [0.1, 0.15, fail, not_applicable, pass, absent]
  - name: pressures within 5 % are not distinct
    with: curves
    set: {linear_from: 0.1, linear_to: 0.2}
    vary: [readings.5-6.pressure]
    check: [enough-points]
    rows:
      - [0.19, fail]
      - [0.1899, pass]
  - name: one flat curve leaves the other standing
    set: {readings.17-32.displacement: 2}
    expect: {verdict: incomplete, probes.modulus: [30.2733, absent], least_modulus: absent, says: probe 2 does not grow}
  - name: a flat curve with no ends stated
    set: {readings.17-32.displacement: 2, linear_from: ~, linear_to: ~}
    expect: {verdict: incomplete, says: curve of probe 2 is flat}
  - name: both calibrations
    with: calibrated
    expect: {least_modulus: 28.6383}
  - name: reported moduli
    with: laid_out
    vary: [layout.1.reported_modulus, correction_factor]
    check: [modulus-as-reported]
    rows:
      - [30.876, 1.4, pass]
      - [30.882, 1.4, fail]
      - [3.1272, 0.14, pass]
      - [3.1276, 0.14, fail]
      - [~, 1.4, not_applicable]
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
    check: [mode-factor-given, least_modulus]
    rows:
      - [fast, yes, 0.8, pass, 24.2186]
      - [fast, ~, 0.8, pass, 24.2186]
      - [fast, yes, ~, fail, absent]
      - [fast, no, 0.8, not_applicable, 30.2733]
      - [slow, yes, 0.8, not_applicable, 30.2733]

  - name: a reading goes back
    set: {readings.2.displacement: 20}
    expect: {readings-grow: fail}

  # Other ways in which forms are filled in
  - name: intervals and increments, the probes read in turn
    set:
      readings: |
        probe,pressure,interval,increment
        1,0.1,2,1
        2,0.1,2,2
        1,0.1,4,0.1
        2,0.1,4,0.2
        1,0.2,2,1
        2,0.2,2,2
    expect: {readings.time: [2, 2, 6, 6, 2, 2], readings.displacement: [1, 2, 1.1, 2.2, 2.1, 4.2], readings-grow: pass}
  - name: time from the start, and dials read first without pressure
    set:
      readings: |
        probe,pressure,elapsed,dial
        1,0,0,10
        2,0,0,20
        1,0.1,6,11
        2,0.1,6,22
        1,0.2,10,12
        2,0.2,10,24
    expect: {readings.time: [0, 0, 6, 6, 4, 4], readings.displacement: [0, 0, 1, 2, 2, 4]}
  - name: intervals and increments are checked probe by probe
    set:
      readings: |
        probe,pressure,time,interval,displacement,increment
        1,0.1,2,2,1,1
        2,0.1,2,2,2,2
        1,0.1,6,4,1.1,0.1
        2,0.1,6,4,2.2,0.2
    vary: [readings.4.interval, readings.4.increment]
    check: ["input:readings.interval", "input:readings.increment"]
    rows:
      - [4, 0.2, pass,    pass]
      - [8, 1.1, unknown, unknown]

  # Our own checks of the record
  - name: a gauge knocked under a steady load
    set:
      readings: |
        probe,pressure,time,displacement
        1,0.05,1,1
        1,0.05,2,1.05
        1,0.05,3,1.08
        1,0.05,4,3.1
        1,0.05,5,3.11
    expect: {gauge-not-knocked: fail, says: leaps from 1.08 mm to 3.1 mm}
  - name: a gauge knocked between two steps
    set:
      readings: |
        probe,pressure,time,displacement
        1,0.05,9,1
        1,0.1,9,2
        1,0.15,9,6
        1,0.2,9,7
    expect: {curve-unbroken: fail}
  - name: no creep on any step
    set:
      readings: |
        probe,pressure,time,displacement
        1,0.05,1,1
        1,0.05,2,1
        1,0.05,3,1
        1,0.1,1,2
        1,0.1,2,2
        1,0.1,3,2
        1,0.15,1,3
        1,0.15,2,3
        1,0.15,3,3
    expect: {readings-scatter: fail}
  - name: a pressure that wavers starts no new step
    set:
      readings: |
        probe,pressure,time,displacement
        1,0.1,1,1
        1,0.099,2,1.05
        1,0.1,3,1.07
        1,0.15,1,2
    expect: {steps.pressure: [0.1, 0.15], steps.held: [3, 1]}
  - name: a time that runs through the whole test
    set:
      readings: |
        probe,pressure,time,displacement
        1,0.05,10,1
        1,0.05,30,1.1
        1,0.1,40,2
        1,0.1,70,2.1
        1,0.15,80,3
        1,0.15,120,3.1
    expect: {steps.held: [30, 40, 50]}
  - name: displacements a hundred times too small
    set:
      readings: |
        probe,pressure,time,displacement
        1,0.05,9,0.01
        1,0.1,9,0.021
        1,0.15,9,0.03
        1,0.2,9,0.041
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
  - name: one step against the creep of the others
    set:
      readings: |
        probe,pressure,time,displacement
        1,0.05,1,1
        1,0.05,2,1.2
        1,0.05,3,1.3
        1,0.05,4,1.35
        1,0.05,5,1.37
        1,0.1,1,3
        1,0.1,2,3.2
        1,0.1,3,3.3
        1,0.1,4,3.35
        1,0.1,5,3.37
        1,0.15,1,5
        1,0.15,2,5.2
        1,0.15,3,5.3
        1,0.15,4,5.35
        1,0.15,5,5.37
        1,0.2,1,7
        1,0.2,2,7.2
        1,0.2,3,7.3
        1,0.2,4,7.35
        1,0.2,5,7.37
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
        probe,pressure,time,displacement
        1,0.1,4,2
        1,0.2,4,3
        1,0.3,4,4
    vary: [free_calibration.1.pressure, rigid_calibration.1.displacement]
    check: [probe-resists-little, apparatus-yields-little]
    rows:
      - [0.03, 0.12, pass, pass]
      - [0.3,  0.12, fail, pass]
      - [0.03, 1.2,  pass, fail]
  - name: the blades round the casing # Two blades of 20 cm need a diameter of 12.73 cm.
    vary: [blade_spacing]
    check: [blades-fit-casing]
    rows:
      - [13, pass]
      - [12, fail]
  - name: the probe between its blades
    vary: [blade_spacing, probe_radius]
    check: [probe-fits-between-blades]
    rows:
      - [22, 100, pass]
      - [22, 114, pass]
      - [22, 200, fail]
      - [~, 100, not_applicable]

  # At each limit, and just past it
  - name: a probe 1 cm wider than the distance between its blades
    set: {blade_spacing: 22}
    vary: [probe_radius]
    check: [probe-fits-between-blades]
    rows:
      - [115, pass]
      - [115.2, fail]
