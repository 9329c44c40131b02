# The journal is made up. Expected moduli come from a separate least-squares calculation.
journal:
  soil: clay
  liquidity_index: 0.4
  plasticity_index: 20
  overburden: 0.02
  correction_factor: 1.5
  linear_from: 0.02
  linear_to: 0.05
  readings: |
    time,pressure,displacement
    0,0,0
    0.5,0.01,0.05
    1,0.02,0.1
    1.5,0.03,0.16
    2,0.04,0.21
    2.5,0.05,0.27
    3,0.06,0.4

changes:
  sand:
    soil: fine_sand
    linear_to: 0.03
    linear_from: 0.01
    overburden: 0.01
    readings: |
      time,pressure,displacement
      0,0,0
      11 s,0.01,0.05
      22 s,0.02,0.1
      33 s,0.03,0.16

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
  - name: the overburden pressure against the depth
    set: {depth: 10}
    vary: [soil, water_table_depth, overburden]
    check: [overburden-fits-depth]
    rows:
      - [loam,    12, 0.27, pass]
      - [loam,    12, 0.29, fail]
      - [loam,    12, 0.1,  pass]
      - [loam,    12, 0.08, fail]
      - [loam,    1,  0.05, pass]
      - [loam,    ~,  0.03, fail]
      - [organic, 1,  0.01, pass]
  - name: a sound journal
    expect:
      verdict: pass
      errors: []
      warnings: [header-filled, index-properties]
      modulus: 12.1996
      loading_rate: 0.02
      fit_points: 4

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

  # Apparatus
  - name: the blade and its borehole
    set: {setting: below_borehole}
    vary: [blade_width, borehole_diameter, pushed_depth, tip_angle]
    check: [plate-fits-blade, borehole-wide-enough, pushed-deep-enough, tip-sharp]
    rows:
      - [105, 105, 35, 60, pass, pass, pass, pass]
      - [104.5, 104, 34.9, 60.3, fail, fail, fail, fail]
  - name: pushed from the surface
    vary: [setting, depth]
    check: [pushed-deep-enough, borehole-wide-enough]
    rows:
      - [in_mass, 0.35, pass, not_applicable]
      - [in_mass, 0.34, fail, not_applicable]
      - [below_borehole, 5, unknown, unknown]
  - name: the plate
    vary: [plate_diameter]
    check: [plate-size, modulus]
    rows:
      - [70, pass, 12.1996]
      - [60, fail, 10.4568]
      - [71, fail, 12.3739]
  - name: the gauges
    vary: [pressure_error, displacement_error, displacement_range]
    check: [pressure-gauge, displacement-gauge, gauge-range]
    rows:
      - [0.01, 0.01, 3, pass, pass, pass]
      - [0.01005, 0.01005, 2.99, fail, fail, fail]

  # Loading
  - name: the rate in clay
    vary: [readings.last.pressure]
    check: [loaded-at-rate, loading_rate]
    rows:
      - [0.066, pass, 0.022]
      - [0.06603, fail, 0.02201]
      - [0.054, pass, 0.018]
      - [0.05397, fail, 0.01799]
  - name: the rate in sand
    with: sand
    vary: [readings.last.pressure]
    check: [loaded-at-rate]
    rows:
      - [0.03025, pass]
      - [0.0303, fail]
      - [0.02475, pass]
      - [0.0247, fail]
  - name: readings in clay
    vary: [readings.2.time]
    check: [reading-schedule, times-in-order]
    rows:
      - [0.55, pass, pass]
      - [0.552, fail, pass]
      - [1, fail, pass]
      - [1.01, fail, fail]
  - name: readings in sand
    with: sand
    vary: [readings.2.time]
    check: [reading-schedule]
    rows:
      - [11 s, pass]
      - [11.05 s, fail]
  - name: no rate is set for organic soil
    set: {soil: organic, poisson_ratio: 0.3}
    expect:
      verdict: pass
      loaded-at-rate: not_applicable
      reading-schedule: not_applicable
      rate-for-organic-soil: manual
      modulus: 13.4794
  - name: a pause in the loading
    set: {readings.3.pressure: 0.01}
    expect: {loaded-continuously: fail}
  - name: unloading is left out
    set: {readings.last.pressure: 0.03}
    expect: {loading_rate: 0.02, loaded-continuously: pass, modulus: 12.1996}
  - name: a record that starts under load
    set: {readings.1: ~}
    expect: {loading_rate: 0.02, reading-schedule: pass}
  - name: no time passes
    set: {readings.time: 0}
    expect: {loading_rate: absent, verdict: incomplete, says: No time passes}
  - name: clock times, loads and dial readings
    set:
      overburden: 0
      linear_from: 0
      linear_to: ~
      zero_reading: 2
      readings: |
        timestamp,load,dial
        10:00:00,0,2
        10:00:30,0.0384845,2.05
        10:01:00,0.0769690,2.1
        10:01:30,0.1154535,2.16
    expect: {loading_rate: 0.02, modulus: 12.4214}

  # The modulus
  - name: the linear part
    vary: [overburden, linear_from, linear_to]
    check: [starts-above-overburden, enough-points, linear-part-on-curve, linear-part-straight, modulus]
    rows:
      - [0.0201, 0.02, 0.05, fail, pass, pass, pass, 12.1996]
      - [0.02, ~, ~, pass, pass, pass, pass, 12.1996]
      - [0.025, ~, ~, pass, pass, pass, pass, 12.4214]
      - [0.02, 0.02, 0.07, pass, pass, fail, fail, 9.6222]
      - [0.02, 0.02, 0.03, pass, fail, pass, not_applicable, absent]
      - [~, 0.02, 0.05, unknown, pass, pass, pass, 12.1996]
  - name: a flat curve
    set: {readings.displacement: 0.1}
    expect: {modulus: absent, verdict: incomplete, says: does not grow}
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
  - name: a reported modulus
    vary: [reported.modulus]
    check: ["reported:modulus"]
    rows:
      - [12.442, pass]
      - [12.446, fail]

  # Other ways in which forms are filled in
  - name: a dial read first without pressure
    set:
      readings: |
        time,pressure,dial
        0,0,5
        1,0.02,5.1
    expect: {readings.displacement: [0, 0.1]}

  # Our own checks of the record
  - vary: [displacement_range]
    check: [within-gauge-range]
    rows:
      - [3, pass]
      - [0.3, fail]
  - name: a gauge set to zero again
    set: {readings.5-7.displacement: [0.05, 0.11, 0.24]}
    expect: {verdict: incomplete, readings-grow: fail}
  - name: a gauge knocked as the load rises
    set: {readings.5-7.displacement: [0.71, 0.77, 0.9]}
    expect: {curve-unbroken: fail}
  - name: displacements in centimetres
    set: {readings.displacement: [0, 0.005, 0.01, 0.016, 0.021, 0.027, 0.04]}
    expect: {modulus-usual: fail}
  - name: a gauge knocked in a pause
    set:
      readings: |
        time,pressure,displacement
        0.5,0.01,0.1
        1,0.01,0.11
        1.5,0.01,0.12
        2,0.02,1
    vary: [readings.3.displacement]
    check: [gauge-not-knocked]
    rows:
      - [0.12, pass]
      - [0.9,  fail]
  - name: readings exactly on a line
    set:
      readings: |
        time,pressure,displacement
        0.5,0.01,0.3
        1,0.02,0.6
        1.5,0.03,0.9
        2,0.04,1.2
        2.5,0.05,1.5
        3,0.06,1.8
        3.5,0.07,2.1
        4,0.08,2.4
        4.5,0.09,2.7
    vary: [readings.5.displacement]
    check: [readings-scatter]
    rows:
      - [1.5,  fail]
      - [1.51, pass]
  - name: the mean rate is right but not that of the linear part
    set: {readings.time: [0, 1.2, 2.4, 2.5, 2.6, 2.7, 3]}
    expect: {loaded-at-rate: pass, fit-loaded-at-rate: fail}
  - name: close points of a deep test are distinct
    set:
      linear_from: 0.6
      linear_to: 0.62
      readings: |
        time,pressure,displacement
        0,0.6,0.1
        0.5,0.61,0.16
        1,0.62,0.21
    expect: {enough-points: pass, distinct_points: 3}
  - name: a correction factor three times the usual
    set: {correction_factor: 4.5}
    expect: {says: 4.5 is outside the plausible range}
  - name: a noisy gauge and a knocked one
    vary: [readings.displacement]
    check: [no-lone-leap, linear-part-advances, linear-part-moves]
    rows:
      - [[0, 0.06, 0.08, 0.18, 0.2, 0.28, 0.4], pass, pass, pass]
      - [[0, 0.05, 0.1, 0.26, 0.31, 0.37, 0.5], fail, pass, pass]
  - name: two readings swapped
    set: {readings.displacement: [0, 0.05, 0.1, 0.21, 0.16, 0.27, 0.4]}
    expect: {linear-part-advances: fail}
  - name: a gauge stuck over the last two rises
    set: {readings.displacement: [0, 0.05, 0.1, 0.16, 0.21, 0.21, 0.21]}
    expect: {linear-part-moves: fail}

  # At each limit, and just past it
  - name: a fall of 0.03 mm within the linear part, and of 0.05 mm anywhere
    vary: [readings.3-6.displacement]
    check: [linear-part-advances, readings-grow]
    rows:
      - [[0.1, 0.16, 0.13, 0.27], pass, pass]
      - [[0.1, 0.16, 0.129, 0.27], fail, pass]
      - [[0.019, 0.16, 0.21, 0.27], fail, pass]
      - [[0.1, 0.16, 0.21, 0.179], fail, pass]
      - [[0.1, 0.16, 0.11, 0.27], fail, pass]
      - [[0.1, 0.16, 0.109, 0.27], pass, fail]
  - name: a gauge at rest where 0.09 mm, or 0.15 mm, is due
    vary: [readings.displacement]
    check: [linear-part-moves, gauge-not-stuck]
    rows:
      - [[0, 0.045, 0.09, 0.135, 0.135, 0.135, 0.18], pass, pass]
      - [[0, 0.046, 0.092, 0.138, 0.138, 0.138, 0.184], fail, pass]
      - [[0, 0.075, 0.15, 0.225, 0.225, 0.225, 0.3], fail, pass]
      - [[0, 0.076, 0.152, 0.228, 0.228, 0.228, 0.304], pass, fail]
      - [[0, 0.1, 0.2, 0.3, 0.3, 0.4, 0.5], pass, pass]
      - [[0, 0.151, 0.302, 0.453, 0.453, 0.604, 0.755], pass, fail]
  - name: a rest that only touches the linear part
    set: {readings.displacement: [0, 0.05, 0.1, 0.15, 0.15, 0.15, 0.2]}
    vary: [linear_from, linear_to]
    check: [linear-part-moves]
    rows:
      - [0.01, 0.03, pass]
      - [0.05, 0.06, fail]
  - name: a gauge that never moves, over three loads and over four
    set: {readings.6-7: ~, readings.displacement: 0}
    vary: [readings.5.pressure]
    check: [gauge-not-stuck]
    rows:
      - [0, pass]
      - [0.04, fail]
  - name: a leap of 0.08 mm more than its neighbours, or twice as much
    vary: [readings.displacement]
    check: [no-lone-leap]
    rows:
      - [[0, 0.05, 0.1, 0.15, 0.28, 0.33, 0.38], pass]
      - [[0, 0.05, 0.1, 0.15, 0.281, 0.331, 0.381], fail]
      - [[0, 0.1, 0.2, 0.3, 0.5, 0.6, 0.7], pass]
      - [[0, 0.1, 0.2, 0.3, 0.501, 0.601, 0.701], fail]
  - name: a leap beside a standstill is not judged
    vary: [readings.displacement]
    check: [no-lone-leap, curve-unbroken]
    rows:
      - [[0, 0.1, 0.2, 0.2, 1.2, 1.3, 1.4], pass, pass]
      - [[0, 0.1, 0.2, 0.3, 1.3, 1.3, 1.4], pass, pass]
  - name: a gain of 0.05 to 0.85 mm between gains of 0.3 mm
    vary: [readings.displacement]
    check: [curve-unbroken]
    rows:
      - [[0, 0.3, 0.6, 0.9, 0.95, 1.25, 1.55], pass]
      - [[0, 0.3, 0.6, 0.9, 0.949, 1.249, 1.549], fail]
      - [[0, 0.3, 0.6, 0.9, 1.75, 2.05, 2.35], pass]
      - [[0, 0.3, 0.6, 0.9, 1.751, 2.051, 2.351], fail]
      - [[0, 0.3, 0.6, 0.9, 0.9, 1.2, 1.5], not_applicable]
  - name: the rate over the linear part may be 30 % off, if the whole is within 10 %
    vary: [readings.4-7.pressure, linear_to]
    check: [fit-loaded-at-rate]
    rows:
      - [[0.033, 0.046, 0.059, 0.066], 0.059, pass]
      - [[0.0331, 0.0462, 0.0593, 0.066], 0.0593, fail]
      - [[0.03, 0.04, 0.05, 0.0661], 0.05, not_applicable]
      - [[0.03, 0.04, 0.05, 0.06], 0.04, pass]
      - [[0.03, 0.04, 0.05, 0.06], 0.03, not_applicable]
  - name: nine loads on a line, to 0.01 %
    set:
      readings: |
        time,pressure,displacement
        0.5,0.01,1
        1,0.02,2
        1.5,0.03,3
        2,0.04,4
        2.5,0.05,5
        3,0.06,6
        3.5,0.07,7
        4,0.08,8
        4.5,0.09,9
    vary: [readings.9.pressure, readings.9.displacement]
    check: [readings-scatter]
    rows:
      - [0.09, 9.0001, fail]
      - [0.09, 9.000102, pass]
      - [0, 9, pass]
  - name: nine loads on a line, over a travel of 2.25 mm
    set:
      readings: |
        time,pressure,displacement
        0.5,0.01,1
        1,0.02,2
        1.5,0.03,3
        2,0.04,4
        2.5,0.05,5
        3,0.06,6
        3.5,0.07,7
        4,0.08,8
        4.5,0.09,9
    vary: [readings.displacement]
    check: [readings-scatter]
    rows:
      - [[0, 0.28125, 0.5625, 0.84375, 1.125, 1.40625, 1.6875, 1.96875, 2.25], fail]
      - [[0, 0.28, 0.56, 0.84, 1.12, 1.4, 1.68, 1.96, 2.24], pass]
  - name: scatter is judged from three loads and over 0.5 mm
    set: {readings.5-7: ~}
    vary: [readings.4.pressure, readings.displacement]
    check: [readings-scatter]
    rows:
      - [0.03, [0, 0.1, 0.3, 0.6], not_applicable]
      - [0.03, [0, 0.1, 0.3, 0.61], pass]
      - [0, [0, 0.1, 1, 1], not_applicable]
  - name: a knock while the pressure stands # 4 * (0.025 + 0.025) + 0.05 = 0.25 mm.
    set: {readings.3-6.pressure: 0.02, readings.4-5.displacement: [0.125, 0.15]}
    vary: [readings.6.displacement]
    check: [gauge-not-knocked]
    rows:
      - [0.4, pass]
      - [0.401, fail]
  - name: a spike of six times the next reading
    set: {readings.4.displacement: 1.26}
    expect: {readings-grow: fail, says: misplaced in 1.26}
  - name: a spike of under six times the next reading
    set: {readings.4.displacement: 1.25}
    expect: {readings-grow: fail, says: 1.25 mm breaks the curve}
  - name: a spike of sixteen times the next reading
    set: {readings.4.displacement: 3.36}
    expect: {readings-grow: fail, says: misplaced in 3.36}
  - name: a spike of over sixteen times the next reading
    set: {readings.4.displacement: 3.37}
    expect: {readings-grow: fail, says: 3.37 mm breaks the curve}
  - name: a fall of the load starts the curve afresh
    vary: [readings.5.pressure]
    check: [gauge_moves.5.gauge_stretch]
    rows:
      - [0.04, 1]
      - [0.01, 2]
