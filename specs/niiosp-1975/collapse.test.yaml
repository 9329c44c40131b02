# The journal is made up. To keep it short, each stage has two readings, so the schedules are tried on their own.
journal:
  soil: loam
  origin: loess
  method: two_curves
  ring_height: 25
  ring_diameter: 87.4
  natural_pressure: 0.075
  dry_density_1: 1.42
  dry_density_2: 1.44
  calibration: [{pressure: 0.1, deformation: 0.03}, {pressure: 0.6, deformation: 0.13}]
  readings: |
    specimen,pressure,soaked,time,compression
    1,0.05,no,180,0.12
    1,0.05,no,360,0.12
    1,0.1,no,180,0.26
    1,0.1,no,360,0.26
    1,0.15,no,180,0.42
    1,0.15,no,360,0.42
    1,0.2,no,180,0.6
    1,0.2,no,360,0.6
    1,0.2,yes,180,1.6
    1,0.2,yes,360,1.6
    2,0,yes,180,-0.05
    2,0,yes,360,-0.05
    2,0.05,yes,180,0.2
    2,0.05,yes,360,0.2
    2,0.1,yes,180,0.6
    2,0.1,yes,360,0.6
    2,0.15,yes,180,1.1
    2,0.15,yes,360,1.1
    2,0.2,yes,180,1.56
    2,0.2,yes,360,1.56

changes:
  headed:
    organization: Laboratory 1
    site: Site A
    structure_name: Tank
    location: Pit 1
    depth: 3
    sampled_on: 2024-05-02
    laboratory_number: "17"
    date: 2024-05-06
    end_date: 2024-05-10
    instruments: Apparatus 2
    operator: Technician 1
    checker: Engineer 1
  weighed:
    particle_density: 2.7
    plastic_limit: 0.18
    liquid_limit: 0.29
    gauge_resolution: 0.01
    ring_mass: 100
    ring_and_soil_mass: 338.5
    tins: [{wet: 42, dry: 40, empty: 20}, {wet: 48.5, dry: 45, empty: 20}]
    density: 1.59
    moisture: 0.12
    dry_density: 1.42
    void_ratio: 0.9
    saturation: 0.36
    final_ring_and_soil_mass: 367
    final_tins: [{wet: 45, dry: 40, empty: 20}, {wet: 45, dry: 40, empty: 20}]
    final_density: 1.9
    final_moisture: 0.25
    final_stated_dry_density: 1.52
    final_stated_void_ratio: 0.78
    final_stated_saturation: 0.87
  one-curve: {method: one_curve, readings.11-20: ~}
  printed: {method: one_curve, natural_pressure: 0.05, calibration: ~}
  simplified:
    method: simplified
    natural_pressure: 0.12
    readings: |
      specimen,pressure,soaked,time,compression
      1,0.05,no,180,0.12
      1,0.05,no,360,0.12
      1,0.1,no,180,0.28
      1,0.1,no,360,0.28
      1,0.1,yes,180,0.5
      1,0.1,yes,360,0.5
      1,0.15,yes,180,0.95
      1,0.15,yes,360,0.95
      1,0.2,yes,180,1.3
      1,0.2,yes,360,1.3
  stopped-early:
    method: one_curve
    extrapolated: yes
    readings: |
      specimen,pressure,soaked,time,compression
      1,0.05,no,180,0.12
      1,0.05,no,360,0.12
      1,0.1,no,180,0.26
      1,0.1,no,360,0.26
      1,0.15,no,180,0.42
      1,0.15,no,360,0.42
      1,0.2,no,180,0.6
      1,0.2,no,360,0.6
      1,0.2,yes,120,1.4
      1,0.2,yes,180,1.5
      1,0.2,yes,240,1.55
  long-soaking:
    method: one_curve
    post_collapse: yes
    readings: |
      specimen,pressure,soaked,time,compression
      1,0.05,no,180,0.12
      1,0.05,no,360,0.12
      1,0.1,no,180,0.26
      1,0.1,no,360,0.26
      1,0.15,no,180,0.42
      1,0.15,no,360,0.42
      1,0.2,no,180,0.6
      1,0.2,no,360,0.6
      1,0.2,yes,120,1.5
      1,0.2,yes,180,1.6
      1,0.2,yes,300,1.605
      1,0.2,yes,360,1.61
      1,0.2,yes,480,1.63
      1,0.2,yes,14400,1.9
      1,0.2,yes,21600,1.91

cases:
  - name: two curves
    expect:
      verdict: pass
      errors: []
      warnings: [header-filled, properties-recorded, reading-schedule, soaking-schedule]
      natural_height: 24.8325
      modulus: 4.8889
      saturated_modulus: 1.66431
      variability: 2.9375
      collapse_on_soaking: 0.04027
      collapse: 0.039464
      collapse_pressure: 0.2
      curve.collapse: [0.00322158, 0.013692, 0.027383, 0.039464]
      initial_collapse_pressure: 0.08237
      free_swell: 0.002
      dry_density: 1.42
      correction: absent
      compressibility: absent
      log.2.strain: 0.00422833
      stages.1.strain: 0.00422833
  - name: the passport's table of two curves # The calibration takes off 0.015, 0.03, 0.04 and 0.05 mm; h0 is 24.8325 mm.
    expect:
      by_pressure.pressure: [0, 0.05, 0.1, 0.15, 0.2]
      by_pressure.soaked_settlement: [-0.05, 0.185, 0.57, 1.06, 1.51]
      by_pressure.1.natural_settlement: absent
      by_pressure.1.final_collapse: absent
      by_pressure.5.natural_settlement: 0.55
      by_pressure.5.natural_share: 0.0221484
      by_pressure.5.soaked_share: 0.0608074
      by_pressure.5.final_collapse: 0.039464
  - name: the passport's table of one curve
    with: one-curve
    expect:
      by_pressure.natural_settlement: [0.105, 0.23, 0.38, 0.55]
      by_pressure.3.soaked_settlement: absent
      by_pressure.3.final_collapse: absent
      by_pressure.4.soaked_settlement: 1.55
      by_pressure.4.final_collapse: 0.04027
  - name: one curve
    with: one-curve
    expect:
      verdict: pass
      collapse: 0.04027
      collapse_pressure: 0.2
      modulus: 4.8889
      saturated_modulus: absent
      initial_collapse_pressure: absent
      free_swell: absent
      variability-interval: not_applicable
  - name: one curve on compacted soil
    with: [one-curve, weighed]
    set: {origin: compacted}
    expect: {verdict: pass, saturated_modulus: 1.18519, variability: 4.125, saturated_compressibility: 1.00411}
  - name: simplified
    with: simplified
    expect:
      verdict: pass
      natural_height: 24.692
      curve.collapse: [-0.00303742, 0.00890977, 0.020857, 0.028754]
      collapse: 0.028754
      initial_collapse_pressure: 0.104563
      modulus: 5.36412
      saturated_modulus: 1.99435
      free_swell: absent
      dry-enough-to-simplify: manual
  - name: simplified and soaked too early
    with: simplified
    set: {readings.3-6.pressure: 0.099, readings.9-10: ~, readings.7-8.pressure: 0.149}
    expect: {errors: [soaked-high-enough]}
  - name: simplified but not loaded after soaking
    with: one-curve
    set: {method: simplified}
    expect: {errors: [soaked-midway], collapse: 0.04027}
  - name: one curve soaked before any load
    with: one-curve
    set: {readings.5-10: ~, readings.1-2.pressure: 0, readings.3-4.pressure: 0.05, readings.soaked: yes}
    expect: {soaked-at-last-pressure: fail, collapse-stabilized: not_applicable, collapse: absent}
  - name: simplified with the water let out and in again
    with: simplified
    set: {readings.7-8.pressure: 0.1, readings.7-8.soaked: no, readings.9-10.pressure: 0.1}
    expect: {stays-soaked: fail, saturated_modulus: absent}
  - name: one curve soaked before the last step
    with: simplified
    set: {method: one_curve}
    expect: {errors: [soaked-at-last-pressure], natural_height: absent}
  - name: never soaked under load
    set: {readings.9-10: ~}
    expect: {errors: [soaked-at-last-pressure], collapse: 0.038659, methods-agree: not_applicable}
  - name: no second specimen
    set: {readings.11-20: ~}
    expect: {second-specimen-soaked: fail, collapse: absent}
  - name: the second specimen is soaked but not loaded
    set: {readings.13-20: ~}
    expect: {second-specimen-soaked: fail, same-last-pressure: fail, collapse: absent}
  - name: the second specimen stops short
    set: {readings.19-20: ~}
    expect: {errors: [same-last-pressure], collapse: 0.027383, collapse_pressure: 0.15, saturated_modulus: absent}
  - name: the soaking is interrupted
    set: {readings.19-20.soaked: no}
    expect: {stays-soaked: fail, second-specimen-soaked: fail}
  - name: the specimens take different steps
    set: {readings.15-16.pressure: 0.075, origin: compacted, readings.12.time: 1440}
    expect: {errors: [], curve.collapse: [0.00322158, 0.016511, 0.02047, 0.027383, 0.039464]}
  - name: a zero row and unloading take no part
    with: one-curve
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0,no,0,0
        1,0.05,no,180,0.12
        1,0.05,no,360,0.12
        1,0.1,no,180,0.26
        1,0.1,no,360,0.26
        1,0.15,no,180,0.42
        1,0.15,no,360,0.42
        1,0.2,no,180,0.6
        1,0.2,no,360,0.6
        1,0.2,yes,180,1.6
        1,0.2,yes,360,1.6
        1,0.1,yes,10,1.5
        1,0,yes,10,1.3
    expect: {verdict: pass, collapse: 0.04027, stages.pressure: [0.05, 0.1, 0.15, 0.2, 0.2]}

  # The two values of the collapse (2.32). By two curves it is 0.96 mm.
  - name: the correction
    vary: [readings.9-10.compression]
    check: [collapse, curve.2.collapse, initial_collapse_pressure, correction, methods-agree]
    rows:
      - [1.656, 0.040592, 0.013692, 0.08237, absent, pass]
      - [1.66, 0.042686, 0.015118, 0.077865, 1.10417, pass]
      - [2.52, 0.077318, 0.027383, 0.058493, 2, pass]
      - [2.53, 0.038659, 0.013692, 0.08237, absent, fail]
      - [1.08, 0.01933, 0.00684587, 0.123037, 0.5, pass]
      - [1.075, 0.038659, 0.013692, 0.08237, absent, fail]
      - [0.6, 0.038659, 0.013692, 0.08237, absent, fail]
      - [-0.36, 0.038659, 0.013692, 0.08237, absent, fail]
  - name: soil that hardly collapses
    set: {natural_pressure: 0, readings.13-18.compression: 0.3}
    vary: [readings.9-10.compression, readings.19-20.compression]
    check: [collapse-begins, initial_collapse_pressure, verdict]
    rows:
      - [0.85, 0.85, pass, 0.2, pass]
      - [0.849, 0.849, fail, absent, pass]
      - [0.6, 0.6, fail, absent, pass]
  - name: swelling
    vary: [readings.11-12.compression]
    check: [free_swell]
    rows:
      - [0, 0]
      - [0.02, 0]

  # Moduli.
  - name: the factor of the soil
    vary: [soil]
    check: [modulus]
    rows:
      - [sandy_loam, 5.74252]
      - [clay, 3.10406]
      - [~, absent]
  - name: the interval
    vary: [modulus_from, modulus_to]
    check: [interval-wide-enough, variability-interval, modulus, verdict]
    rows:
      - [0.101, 0.2, fail, pass, 4.88581, fail]
      - [0, 0.198, pass, fail, 5.70251, pass]
      - [0.1, 0.3, pass, pass, absent, incomplete]
      - [0.1, 0.302, pass, fail, absent, incomplete]
      - [0.2, 0.2, fail, pass, absent, fail]
      - [0.2, 0.1, fail, fail, absent, fail]
  - name: a flat natural curve
    set: {readings.7-8.compression: 0.28}
    expect: {verdict: incomplete, modulus: absent, variability: absent, says: does not grow}
  - name: a flat soaked curve
    set: {readings.19-20.compression: 0.62}
    expect: {verdict: incomplete, saturated_modulus: absent, says: soaked soil does not grow}
  - name: a natural pressure beyond the curve
    set: {natural_pressure: 0.25}
    expect: {errors: [loaded-to-natural-pressure], collapse: absent}
  - name: a compression of the whole height
    set: {natural_pressure: 0.1, readings.3-4.compression: 25.03, readings.9-10.compression: 25.05}
    with: weighed
    expect: {verdict: incomplete, collapse: absent, final_bulk_density: absent, says: no less than the height}

  # Apparatus and specimens.
  - name: the diameter of the ring
    vary: [ring_diameter, uniform, origin]
    check: [ring-wide-enough]
    rows:
      - [71, ~, loess, pass]
      - [70.5, ~, loess, fail]
      - [56, yes, loess, pass]
      - [55.5, yes, loess, fail]
      - [56, no, compacted, pass]
      - [~, yes, loess, unknown]
  - name: the height of the ring
    vary: [ring_diameter, ring_height]
    check: [ring-high-enough, ring-proportions]
    rows:
      - [100, 20, pass, pass]
      - [100, 19.9, fail, fail]
      - [75, 25, pass, pass]
      - [74.5, 25, pass, fail]
  - name: the calibration
    vary: [calibration.2.pressure]
    check: [calibrated-far-enough, verdict]
    rows:
      - [0.595, fail, pass]
      - [0.15, fail, incomplete]
  - name: no calibration
    set: {calibration: ~}
    expect: {verdict: incomplete, collapse: absent, modulus: absent}
  - name: the gradient
    vary: [hydraulic_gradient]
    check: [gradient-small]
    rows:
      - [1, pass]
      - [1.005, fail]
  - name: the dry densities
    vary: [dry_density_2]
    check: [specimens-alike, verdict]
    rows:
      - [1.45, pass, pass]
      - [1.4502, fail, fail]
      - [1.3898, fail, fail]
      - [~, unknown, incomplete]
  - name: soaking before the load
    vary: [origin, readings.12.time]
    check: [soaked-long-enough]
    rows:
      - [loess, 360, pass]
      - [loess, 358, fail]
      - [loess_like, 720, pass]
      - [loess_like, 716, fail]
      - [compacted, 1440, pass]
      - [compacted, 1432, fail]
  - name: soaking without readings
    set: {readings.11-12: ~}
    vary: [soaking_time]
    check: [soaked-long-enough, verdict, free_swell]
    rows:
      - [6, pass, pass, absent]
      - [5, fail, fail, absent]
      - [~, unknown, incomplete, absent]

  # Stages.
  - name: the size of a step
    vary: [origin, readings.1-2.pressure]
    check: [step-size, pressure-rises]
    rows:
      - [loess, 0.0502, fail, pass]
      - [compacted, 0.1, pass, pass]
      - [compacted, 0.1005, fail, fail]
  - name: stabilization under load
    vary: [readings.1.time, readings.2.time, readings.2.compression]
    check: [step-stabilized, times-in-order]
    rows:
      - [180, 360, 0.13, pass, pass]
      - [180, 360, 0.13005, fail, pass]
      - [0, 180, 0.13, pass, pass]
      - [0, 179, 0.12, fail, pass]
      - [120, 360, 0.1333, pass, pass]
      - [120, 360, 0.1334, fail, pass]
      - [360, 359, 0.12, fail, fail]
      - [180, ~, 0.12, unknown, unknown]
  - name: creep needs 3 h
    set: {readings.1.time: 0, readings.1.compression: 0.11}
    vary: [readings.2.time]
    check: [stages.1.creep]
    rows:
      - [180, 0.01]
      - [179, absent]
  - name: before the first reading stands the end of the stage before
    vary: [readings.2.time, readings.4.time]
    check: [stages.1.creep, stages.2.creep]
    rows:
      - [270, 270, 0.06, 0.07]
  - name: stabilization of the collapse
    vary: [readings.10.compression]
    check: [collapse-stabilized, step-stabilized]
    rows:
      - [1.61, pass, pass]
      - [1.611, fail, pass]
  - name: the schedule under load
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,1.99,0.1
        1,0.05,no,2,0.1
        1,0.05,no,4.98,0.1
        1,0.05,no,5,0.1
        1,0.05,no,9.95,0.1
        1,0.05,no,10,0.1
        1,0.05,no,29.9,0.1
        1,0.05,no,30,0.1
        1,0.05,no,478,0.1
        1,0.05,no,480,0.1
        1,0.05,no,481,0.1
    expect:
      log.longest_gap: [2 min, 2 min, 3 min, 3 min, 5 min, 5 min, 20 min, 20 min, 60 min, 60 min, 180 min]
  - name: the schedule after soaking
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        2,0,yes,29.9,0.1
        2,0,yes,30,0.1
        2,0,yes,59.8,0.1
        2,0,yes,60,0.1
        2,0,yes,119.5,0.1
        2,0,yes,120,0.1
        2,0,yes,478,0.1
        2,0,yes,480,0.1
        2,0,yes,481,0.1
    expect:
      log.longest_gap: [5 min, 5 min, 10 min, 10 min, 30 min, 30 min, 60 min, 60 min, 180 min]
  - name: the grace of the schedules
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,2,0.1
        1,0.05,yes,5,0.5
    vary: [readings.time]
    check: [reading-schedule, soaking-schedule]
    rows:
      - [[2.2, 5.5], pass, pass]
      - [[2.21, 5.53], fail, fail]
  - name: nights are not gaps
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,480,0.1
        1,0.05,no,1430,0.1
        1,0.05,no,1620,0.1
        1,0.05,no,2880,0.1
        1,0.05,no,3000,0.1
    expect: {log.gap: [480 min, 0 min, 180 min, 300 min, 120 min]}

  # A test stopped early (annex 2), and long soaking (2.17).
  - name: an extrapolated collapse
    with: stopped-early
    expect: {verdict: pass, extrapolated-one-curve: pass, collapse: 0.043687}
  - name: when a test may stop
    with: stopped-early
    vary: [extrapolated, readings.9.time, readings.10.time, readings.11.time]
    check: [collapse-stabilized, collapse, verdict]
    rows:
      - [no, 120, 180, 240, fail, 0.038256, fail]
      - [yes, 120, 180, 239, fail, 0.044751, fail]
      - [yes, 60, 180, 240, pass, 0.043687, pass]
      - [yes, 120, 180.5, 240, pass, 0.044669, pass]
      - [yes, 119.5, 180.5, 240, pass, absent, incomplete]
  - name: a collapse that does not die down
    with: stopped-early
    set: {readings.9.compression: 0.5}
    vary: [readings.10.compression, readings.11.compression]
    check: [collapse, verdict]
    rows:
      - [1.5, 1.8, absent, incomplete]
      - [1.5, 1.49, absent, incomplete]
      - [0.6, 0.6, absent, incomplete]
      - [1.55, 1.55, 0.038256, pass]
  - name: a stabilized collapse is not extrapolated
    set: {extrapolated: yes}
    expect: {collapse_on_soaking: 0.04027, extrapolated-one-curve: not_applicable}
  - name: extrapolation with two curves
    set: {extrapolated: yes, readings.10.compression: 1.65}
    expect: {errors: [], extrapolated-one-curve: fail, collapse_on_soaking: 0.043135}
  - name: long soaking
    with: long-soaking
    expect:
      verdict: pass
      collapse: 0.040673
      post_collapse_compaction: 0.012081
      salts-measured: manual
      log.12.longest_gap: 60 min
      log.13.longest_gap: 8 h
  - name: where the collapse ends
    with: long-soaking
    vary: [readings.10.time, readings.10.compression, readings.11.time, readings.11.compression]
    check: [collapse]
    rows:
      - [180, 0.61, 300, 1.605, 0.0004027]
      - [179, 0.605, 300, 1.605, 0.052351]
      - [180, 1.6, 360, 1.6103, 0.040673]
      - [180, 0.6102, 300, 1.605, 0.052351]
      - [180, 1.6, 350, 1.605, 0.040673]
  - name: five days of soaking
    with: long-soaking
    set: {readings.14: ~}
    vary: [readings.last.time]
    check: [compaction-stabilized]
    rows:
      - [7200, fail]
      - [7190, not_applicable]
  - name: the end of long soaking
    with: long-soaking
    vary: [readings.last.time, readings.last.compression]
    check: [soaked-fifteen-days, compaction-stabilized]
    rows:
      - [21500, 1.9, fail, pass]
      - [21600, 1.91005, pass, fail]
  - name: long soaking that never stabilizes
    with: stopped-early
    set: {extrapolated: no, post_collapse: yes}
    expect: {errors: [collapse-stabilized, soaked-fifteen-days], collapse: 0.038256, post_collapse_compaction: absent}

  # As a laboratory writes it.
  - name: weights on a hanger, clock times and dials that count down
    set:
      method: one_curve
      lever_ratio: 10
      natural_pressure: 0.05
      modulus_from: 0
      modulus_to: 0.1
      readings: |
        day,timestamp,hanger_load,soaked,dial_1,dial_2
        2024-05-06,08:00,0,no,9.00,8.00
        ,08:05,30,,8.95,7.95
        ,09:00,,,8.89,7.87
        ,12:00,,,8.89,7.87
        ,12:05:10,60,,8.85,7.85
        ,13:00,,,8.75,7.73
        ,16:00,,,8.75,7.73
        ,16:02,,yes,8.75,7.73
        2024-05-07,08:00,,,8.00,7.00
        ,11:00,,,8.00,7.00
    expect:
      verdict: pass
      stages.pressure: [0.05, 0.1, 0.1]
      stages.held: [240 min, 234.833 min, 1138 min]
      stages.reached: [0.12, 0.26, 1]
      collapse: 0.029725
  - name: one gauge, and specimens read side by side
    set:
      readings: |
        specimen,load,soaked,time,gauge_1
        2,0,yes,180,-0.05
        1,0.3,no,180,0.12
        2,0,yes,360,-0.05
        1,0.3,no,360,0.12
    expect: {stages.specimen: [1, 2], stages.pressure: [0.05, 0], stages.reached: [0.12, -0.05], step-stabilized: pass}

  # The header and the index properties.
  - name: a full header and masses that agree
    with: [headed, weighed]
    expect:
      header-filled: pass
      properties-recorded: pass
      limits-in-order: pass
      gauges-fine-enough: pass
      ring-masses-possible: pass
      final-ring-masses-possible: pass
      tin-masses-possible: pass
      final-tin-masses-possible: pass
      two-tins: pass
      final-two-tins: pass
      density-agrees: pass
      final-density-agrees: pass
      moisture-agrees: pass
      final-moisture-agrees: pass
      dry-density-agrees: pass
      final-dry-density-agrees: pass
      void-ratio-agrees: pass
      final-void-ratio-agrees: pass
      saturation-agrees: pass
      final-saturation-agrees: pass
      voids-exist: pass
      final-voids-exist: pass
      saturation-possible: pass
      final-saturation-possible: pass
      bulk_density: 1.59014
      water_content: 0.12
      dry_density: 1.41977
      void_ratio: 0.901718
      saturation: 0.359314
      plasticity_index: 0.11
      final_bulk_density: 1.89782
      final_void_ratio: 0.778354
      compressibility: 0.24342
      saturated_compressibility: 0.715046
  - name: stated values that contradict the masses
    with: weighed
    set:
      tins: &wet-tin [{wet: 50, dry: 40, empty: 20}]
      final_tins: *wet-tin
      density: 1.7
      final_density: 2
      liquid_limit: 0.18
      gauge_resolution: 0.0101
      particle_density: 2.1
    expect:
      limits-in-order: fail
      gauges-fine-enough: fail
      water_content: 0.5
      two-tins: fail
      final-two-tins: fail
      density-agrees: fail
      final-density-agrees: fail
      moisture-agrees: fail
      final-moisture-agrees: fail
      dry-density-agrees: fail
      final-dry-density-agrees: fail
      void-ratio-agrees: fail
      final-void-ratio-agrees: fail
      saturation-agrees: fail
      final-saturation-agrees: fail
      saturation-possible: fail
      final-saturation-possible: fail
  - name: impossible masses
    with: weighed
    set: {ring_mass: 400, tins.1.dry: 20, final_tins.1.dry: 46, particle_density: 1.2}
    expect:
      water_content: 0.14
      bulk_density: 1.59
      ring-masses-possible: fail
      final-ring-masses-possible: fail
      tin-masses-possible: fail
      final-tin-masses-possible: fail
      voids-exist: fail
      final-voids-exist: fail
  - name: how far stated values may be off
    set: {density: 1.5, moisture: 0.2, particle_density: 2.5}
    vary: [dry_density, void_ratio, saturation]
    check: [dry-density-agrees, void-ratio-agrees, saturation-agrees]
    rows:
      - [1.27, 1.02, 0.53, pass, pass, pass]
      - [1.2701, 1.0201, 0.5302, fail, fail, fail]
  - name: how far a stated density and moisture may be off
    with: weighed
    vary: [density, moisture]
    check: [density-agrees, moisture-agrees]
    rows:
      - [1.61009, 0.13, pass, pass]
      - [1.61024, 0.13005, fail, fail]
  - name: the limits of the possible
    set: {dry_density_1: 1.25}
    vary: [moisture, particle_density]
    check: [saturation-possible, voids-exist, void_ratio]
    rows:
      - [0.4, 2.5, pass, pass, 1]
      - [0.402, 2.5, fail, pass, 1]
      - [0.1, 1.25, unknown, fail, absent]
  - name: masses at their limits
    with: weighed
    vary: [ring_mass, tins.1.wet]
    check: [ring-masses-possible, tin-masses-possible, water_content]
    rows:
      - [338.5, 40, fail, pass, 0.07]
  - name: properties that are only stated
    set: {dry_density_1: ~, dry_density: 1.43, void_ratio: 0.9, saturation: 0.4}
    expect: {verdict: pass, specimens-alike: pass, dry_density: 1.43, void_ratio: 0.9, saturation: 0.4}
  - name: a percentage without its sign is refused
    vary: [moisture, plastic_limit, liquid_limit, saturation]
    check: [verdict]
    rows:
      - [12, 0.18, 0.29, 0.4, unreadable]
      - [0.12, 18, 0.29, 0.4, unreadable]
      - [0.12, 0.18, 29, 0.4, unreadable]
      - [0.12, 0.18, 0.29, 40, unreadable]
  - name: a percentage with its sign is read
    set: {moisture: 12 %, plastic_limit: 18 %, liquid_limit: 29 %}
    expect: {water_content: 0.12, plasticity_index: 0.11}

  - vary: [readings.4.compression]
    check: [readings-grow]
    rows:
      - [0.25,   pass]
      - [0.2498, fail]

  # The columns of the printed forms. The natural pressure is on the first step, so h0 = 25 − 0.10 mm.
  - name: the correction as a column, written once for a step
    with: printed
    set:
      readings: |
        pressure,soaked,time,dial_1,dial_2,mean_dial,correction,net_compression
        0.05,,0,5.00,4.00,4.50,0.02,
        ,,180,5.13,4.11,4.62,,0.10
        0.1,,180,5.29,4.27,4.78,0.03,0.25
        ,yes,180,6.29,5.27,5.78,,1.25
    expect:
      stages.soaked: [no, no, yes]
      stages.net: [0.1, 0.25, 1.25]
      collapse: 0.0401606
      readings.last.strain: 0.0502008
      readings.last.height: 23.75
  - name: a step without its correction
    with: printed
    set:
      readings: |
        pressure,soaked,time,compression,correction
        0.05,no,180,0.12,0.02
        0.1,no,180,0.28,
    expect: {stages.1.net: 0.1, stages.2.net: absent}
  - name: a net compression that the gauges do not give
    with: printed
    set:
      readings: |
        pressure,soaked,time,gauge_1,correction,net_compression
        0.05,no,180,0.12,0.02,0.14
    expect: {"input:readings.net_compression": unknown}
  - name: only the net compression
    with: printed
    set:
      readings: |
        pressure,soaked,net_compression
        0.05,no,0.10
        0.1,no,0.25
        0.1,yes,1.25
    expect: {stages.net: [0.1, 0.25, 1.25], collapse: 0.0401606}
  - name: a compression that is already net
    set: {calibration: ~}
    vary: [already_net]
    check: [stages.1.net]
    rows:
      - [yes, 0.12]
      - [no, absent]
  - name: a calibration is subtracted all the same
    set: {already_net: yes}
    expect: {stages.1.net: 0.105}
  - name: a blank among explicit notes of soaking is not dry
    set: {readings.1.soaked: ~}
    expect: {verdict: incomplete, readings.1.soaked: absent}
  - name: a dial with no zero on record
    with: printed
    set:
      readings: |
        pressure,soaked,time,mean_dial,correction
        0.05,no,180,0.12,0.02
    vary: [readings.1.mean_dial]
    check: [readings.1.compression]
    rows:
      - [0.5, 0.5]
      - [0.51, absent]
  - name: a dial's zero is its reading at the start of the test
    set:
      readings: |
        pressure,soaked,elapsed,dial_1
        0.05,no,0,5
        0.1,no,180,5.12
    expect: {readings.compression: [0, 0.12]}
  - name: dials keep their direction under a single load that is read from its start
    set:
      readings: |
        pressure,soaked,time,dial_1
        0.05,no,0,5
        0.05,no,90,4.88
        0.05,no,180,4.5
    expect: {readings.compression: [0, 0.12, 0.5], step-stabilized: fail}
  - name: a first dial that is stuck leaves the direction to the second
    set:
      readings: |
        pressure,soaked,time,dial_1,dial_2
        0.05,no,0,5,4
        0.1,no,180,5,3.8
    expect: {readings.compression: [0, 0.1]}
  - name: masses on a hanger, and time from the start of the test
    set:
      lever_ratio: 10
      readings: |
        specimen,hanger_mass,soaked,elapsed,compression
        1,3.06,no,180,0.12
        1,3.06,no,360,0.12
        1,6.12,no,540,0.26
        2,0,yes,180,-0.05
    expect: {readings.pressure: [0.05, 0.05, 0.1, 0], readings.time: [180, 360, 180, 180]}
  - name: time as intervals
    set:
      readings: |
        pressure,soaked,interval,compression
        0.05,no,60,0.12
        0.05,no,120,0.12
        0.1,no,30,0.26
    expect: {readings.time: [60, 180, 30]}
  - name: the void ratio and the collapse on each step
    set: {void_ratio: 0.9}
    # 0.9 − (0.12 − 0.015) / 25 × 1.9, and (0.2 − 0.12) / (25 − 0.1675)
    expect: {readings.1.voids: 0.89202, readings.last.voids: absent, curve.1.plain_collapse: 0.00322158}
  - name: the area in place of the diameter
    set: {ring_diameter: ~, stated_area: 60}
    expect: {ring_diameter: 87.4039, verdict: pass}
  - name: the volume of the ring
    vary: [stated_volume]
    check: [verdict]
    rows:
      - [150, pass]
      - [160, incomplete]

  # The record against itself.
  - name: the dates
    vary: [date, end_date]
    check: [dates-in-order, dates-close]
    rows:
      - [2024-05-06, 2024-05-06, pass, pass]
      - [2024-05-06, 2024-05-05, fail, pass]
      - [2024-05-06, 2025-05-06, pass, fail]
  - name: the date of sampling
    with: headed
    vary: [sampled_on]
    check: [sampled-before-test]
    rows:
      - [2024-05-06, pass]
      - [2024-05-07, fail]
  - name: readings that outlast the dates
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,60,0.1
      date: 2024-05-06
      end_date: 2024-05-07
    vary: [readings.time]
    check: [readings-fit-dates]
    rows:
      - [2880, pass]
      - [2940, fail]
  - name: parallel tins # The first holds 0.10 before the test and 0.25 after it.
    with: weighed
    vary: [tins.2.wet, final_tins.2.wet]
    check: [tins-close, tins-agree, final-tins-close, final-tins-agree]
    rows:
      - [48, 45.4, pass, pass, pass, pass]
      - [48.01, 45.41, fail, pass, fail, pass]
      - [48.5, 45.8, fail, pass, fail, pass]
      - [48.51, 45.81, not_applicable, fail, not_applicable, fail]
  - name: more water than pores # With e = 1, the saturation is 2.5 w.
    set: {dry_density: 1.25, particle_density: 2.5}
    vary: [moisture]
    check: [water-fits-pores]
    rows:
      - [0.44, pass]
      - [0.46, fail]
  - name: more water than pores after the test
    vary: [final_stated_saturation]
    check: [final-water-fits-pores]
    rows:
      - [1.25, pass]
      - [1.26, fail]
  - name: the dry mass is kept # 220 / 1.1 = 200 g before the test, and 260 / 1.25 = 208 g after it.
    set: {ring_mass: 100, moisture: 0.1, final_moisture: 0.25}
    vary: [ring_and_soil_mass, final_ring_and_soil_mass]
    check: [dry-mass-kept]
    rows:
      - [320, 360, pass]
      - [320, 360.2, fail]
      - [100, 360, not_applicable]
  - name: the name of the soil
    set: {plastic_limit: 0.18}
    vary: [soil, liquid_limit]
    check: [name-fits-plasticity]
    rows:
      - [sandy_loam, 0.26, pass]
      - [sandy_loam, 0.2601, fail]
      - [loam, 0.2399, fail]
      - [loam, 0.24, pass]
      - [loam, 0.36, pass]
      - [loam, 0.3601, fail]
      - [clay, 0.3399, fail]
      - [clay, 0.34, pass]
  - name: two gauges # About a mean of 1 mm they may be 0.7 and 1.2 mm apart.
    set:
      readings: |
        specimen,pressure,soaked,time
        1,0.05,no,180
    vary: [readings.gauge_1, readings.gauge_2]
    check: [gauges-close, gauges-agree]
    rows:
      - [0.65, 1.35, pass, pass]
      - [0.649, 1.351, fail, pass]
      - [0.4, 1.6, fail, pass]
      - [0.399, 1.601, not_applicable, fail]
  - name: a gauge that sticks or is knocked within a stage
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,yes,5,0
        1,0.05,yes,10,0
        1,0.05,yes,15,0
        1,0.05,yes,20,0
        1,0.05,yes,25,0
        1,0.05,yes,120,0
    vary: [readings.compression]
    check: [settlement-dies-down, compression-gauge-not-knocked]
    rows:
      - [[0.3, 0.4, 0.46, 0.48, 0.48, 0.48], pass, pass]
      - [[0.3, 0.4, 0.46, 0.46, 0.46, 0.46], fail, pass]
      - [[0.3, 0.31, 0.31, 0.9, 0.9, 0.9], fail, fail]
  - name: a settlement that stops dead
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,yes,5,0.3
        1,0.05,yes,15,0.35
        1,0.05,yes,75,0.35
    vary: [readings.pressure, readings.time, readings.1.compression]
    check: [settlement-dies-down]
    rows:
      - [0.05, [5, 15, 75], 0.3, fail]
      - [0.05, [5, 15, 75], 0.301, pass]
      - [0.05, [4.9, 15, 75], 0.3, not_applicable]
      - [0.05, [5, 15, 74], 0.3, not_applicable]
      - [0, [5, 15, 75], 0.3, not_applicable]
  - name: a gauge that goes back under water # From 0.2 mm.
    vary: [readings.14.compression]
    check: [compression-readings-grow]
    rows:
      - [0.17, pass]
      - [0.169, fail]
  - name: a gauge that sticks or leaps between steps
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,180,0
        1,0.1,no,180,0
        1,0.15,no,180,0
        1,0.2,no,180,0
        1,0.25,no,180,0
    vary: [readings.compression]
    check: [compression-gauge-not-stuck, compression-curve-unbroken]
    rows:
      - [[0.2, 0.4, 0.6, 0.8, 1], pass, pass]
      - [[0.2, 0.4, 0.6, 0.6, 0.6], fail, not_applicable]
      - [[0.2, 0.4, 1.6, 1.8, 2], pass, fail]
  - name: no creep on any step
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,2,0.2
        1,0.05,no,60,0.2
        1,0.05,no,240,0.2
        1,0.1,no,2,0.4
        1,0.1,no,60,0.4
        1,0.1,no,240,0.4
        1,0.15,no,2,0.6
        1,0.15,no,60,0.6
        1,0.15,no,240,0.6
    vary: [readings.1.compression]
    check: [compression-readings-scatter]
    rows:
      - [0.18, pass]
      - [0.2, fail]
  - name: the last reading of the swelling # It may move by 0.02 + 0.015 + 10 % of 0.1 = 0.045 mm.
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0,yes,240,-0.08
        1,0,yes,270,-0.1
        1,0,yes,360,-0.1
    vary: [readings.2.time, readings.last.compression]
    check: [swelling-dies-down]
    rows:
      - [270, -0.145, pass]
      - [270, -0.1453, fail]
      - [269, -0.1453, not_applicable]
  - name: the calibration falls
    vary: [calibration.2.deformation]
    check: [calibration-grows]
    rows:
      - [0.02, pass]
      - [0.0199, fail]
  - name: a calibration that starts at zero or repeats a pressure
    vary: [calibration.1.pressure]
    check: [calibration-grows, calibration-smooth]
    rows:
      - [0, pass, not_applicable]
      - [0.6, not_applicable, not_applicable]
  - name: readings below the correction # It is 0.06 mm on the first step.
    set: {calibration.1.deformation: 0.12}
    vary: [readings.1-2.compression]
    check: [compression-exceeds-correction]
    rows:
      - [0.03, pass]
      - [0.029, fail]
  - name: a gauge set to zero as the water goes in # From 0.6 mm it may go back by 1 % of 25 mm.
    vary: [readings.9.compression]
    check: [no-heave-on-soaking]
    rows:
      - [0.35, pass]
      - [0.349, fail]
  - name: two records of the soaking # The readings span 6 h.
    vary: [origin, soaking_time]
    check: [soaking-records-agree, soaked-long-enough]
    rows:
      - [loess, 16, pass, pass]
      - [loess, 4, fail, unknown]
      - [loess_like, 16, fail, unknown]
      - [loess_like, 4, pass, fail]
  - name: the natural pressure # At 4 m it lies between 32 − 10 and 92 + 20 kPa.
    set: {depth: 4}
    vary: [natural_pressure]
    check: [natural-pressure-fits-depth]
    rows:
      - [0.022, pass]
      - [0.0219, fail]
      - [0.112, pass]
      - [0.1121, fail]
  - name: the actual pressure
    vary: [actual_pressure]
    check: [loaded-to-actual-pressure, curve-long-enough]
    rows:
      - [0.2, pass, not_applicable]
      - [0.25, fail, not_applicable]
      - [~, not_applicable, fail]
  - name: the last step may fall 5 % short
    with: one-curve
    set: {natural_pressure: 0.2, actual_pressure: 0.2}
    vary: [readings.7-10.pressure]
    check: [loaded-to-natural-pressure, loaded-to-actual-pressure]
    rows:
      - [0.19, pass, pass]
      - [0.189, fail, fail]
  - name: a curve to 0.3 MPa
    vary: [readings.7-10.pressure]
    check: [curve-long-enough]
    rows:
      - [0.285, pass]
      - [0.284, fail]
  - name: the small ring of the note to 2.8
    vary: [uniform, ring_diameter, ring_height]
    check: [ring-proportions]
    rows:
      - [yes, 56, 20.5, pass]
      - [yes, 56, 20.51, fail]
      - [yes, 55.9, 20, fail]
      - [no, 56.5, 20, fail]
  - name: a collapse that loess does not have # Specimen 1 stands at 0.6 mm, and h0 is 25 mm.
    with: one-curve
    set: {natural_pressure: 0}
    vary: [readings.9-10.compression]
    check: [collapse-possible, collapse-likely]
    rows:
      - [0.349, fail, not_applicable]
      - [0.35, pass, fail]
      - [0.549, pass, fail]
      - [0.55, pass, pass]
      - [5.6, pass, pass]
      - [5.61, pass, fail]
  - name: a modulus that loess does not have # 0.63 × 0.1 MPa × 25 mm / (the reading − 0.28 mm), from 100 to 0.3 MPa.
    set: {natural_pressure: 0}
    vary: [readings.5-8.compression]
    check: [modulus-likely]
    rows:
      - [0.2957, fail]
      - [0.29575, pass]
      - [5.53, pass]
      - [5.54, fail]
  - name: the height after the test
    vary: [final_height]
    check: [final-height-possible]
    rows:
      - [12.4, fail]
      - [12.5, pass]
      - [32.5, pass]
      - [32.6, fail]
  - name: settlement without a load
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0,yes,360,0
    vary: [readings.compression]
    check: [no-settlement-unloaded]
    rows:
      - [0.3, pass]
      - [0.301, fail]
  - name: a leap in the calibration # The limit is 3 × 0.04 × 6 + 0.05 = 0.77 mm.
    set: {calibration: [{pressure: 0.1, deformation: 0.03}, {pressure: 0.6, deformation: 0.13}]}
    vary: [calibration.2.deformation]
    check: [calibration-smooth]
    rows:
      - [0.77, pass]
      - [0.771, fail]
