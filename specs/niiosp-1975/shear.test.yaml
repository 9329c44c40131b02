# The journal is made up. The limits of the header and the index properties are tried on both sides in `collapse`.
journal:
  soil: loam
  origin: loess_like
  scheme: slow_saturated
  friction_correction: 0.002
  ring_height: 35
  ring_diameter: 71.4
  shear: |
    specimen,normal_stress,shear_stress,displacement
    1,0.1,0.062,3
    1,0.1,0.058,6
    2,0.1,0.066,3
    2,0.1,0.062,6
    3,0.2,0.104,3
    3,0.2,0.100,6
    4,0.2,0.1,3
    4,0.2,0.096,6
    5,0.3,0.138,3
    5,0.3,0.134,6
    6,0.3,0.144,3
    6,0.3,0.140,6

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
    ring_and_soil_mass: 322.8
    tins: [{wet: 42, dry: 40, empty: 20}, {wet: 48.5, dry: 45, empty: 20}]
    density: 1.59
    moisture: 0.12
    dry_density: 1.42
    void_ratio: 0.9
    saturation: 0.36
    final_ring_and_soil_mass: 351.0
    final_tins: [{wet: 45, dry: 40, empty: 20}, {wet: 45, dry: 40, empty: 20}]
    final_density: 1.9
    final_moisture: 0.25
    final_stated_dry_density: 1.52
    final_stated_void_ratio: 0.78
    final_stated_saturation: 0.87
    final_height: 33
  consolidated:
    consolidation: |
      specimen,pressure,soaked,time,compression
      1,0,yes,720,-0.02
      1,0.05,yes,30,0.3
      1,0.1,yes,30,0.7
      1,0.15,yes,30,1.1
      1,0.2,yes,30,1.4
      1,0.25,yes,30,1.7
      1,0.3,yes,60,2.09
      1,0.3,yes,240,2.1
  timed:
    shear: |
      specimen,normal_stress,shear_stress,displacement,time
      1,0.1,0.015,0.1,1
      1,0.1,0.015,0.11,2
      1,0.1,0.02,0.13,2
      1,0.1,0.062,3,1
      1,0.1,0.058,6,1
  quick:
    scheme: quick_saturated
    shear: |
      specimen,normal_stress,shear_stress
      1,0.1,0.062
      2,0.1,0.066
      3,0.2,0.104
      4,0.2,0.1
      5,0.3,0.138
      6,0.3,0.144

cases:
  - name: slow shear
    expect:
      verdict: pass
      errors: []
      warnings: [header-filled, properties-recorded]
      strengths.strength: [0.06, 0.064, 0.102, 0.098, 0.136, 0.142]
      cohesion: 0.023333
      friction_angle: 21.0567
      shear-step-size: unknown
  - name: quick shear takes the peaks as they are
    with: quick
    expect: {verdict: pass, quick-stresses: pass, cohesion: 0.025333, friction_angle: 21.0567}
  - name: the soil as wetted for the test # 1.68 / 1.2 = 1.4 g/cm3
    with: weighed
    set: {test_density: 1.68, test_moisture: 0.2}
    expect: {test_dry_density: 1.4, test_void_ratio: 0.928571, test_saturation: 0.581538}
  - name: wetted soil with no voids
    set: {test_density: 2.5, test_moisture: 0.25, particle_density: 2}
    expect: {test_dry_density: 2, test_void_ratio: absent}
  - name: the soil as consolidated # 2.1 mm off 35 mm leaves a dry density of 1.51013 g/cm3.
    with: [weighed, consolidated]
    set: {shear.1.moisture_when_consolidated: 0.27}
    expect:
      verdict: pass
      strengths.1.consolidated_density: 1.91787
      strengths.1.consolidated_saturation: 0.92522
      strengths.2.consolidated_density: absent
  - name: no correction for friction
    set: {friction_correction: ~}
    expect: {cohesion: 0.025333}
  - name: the strength up to 5 mm
    vary: [shear.1.displacement, shear.2.shear_stress, shear.2.displacement]
    check: [strengths.1.strength, sheared-to-failure]
    rows:
      - [3, 0.068, 6, 0.064, pass]
      - [3, 0.068, 5, 0.066, pass]
      - [3, 0.068, 4.97, 0.066, fail]
      - [3, 0.06, 4, 0.06, pass]
      - [5, 0.05, 6, 0.06, pass]
      - [5.03, 0.05, 6, absent, pass]
  - name: the friction takes the whole stress
    set: {friction_correction: 0.062}
    expect: {verdict: incomplete, cohesion: absent, says: does not exceed the friction}
  - name: a displacement is missing
    set: {shear.2.displacement: ~}
    expect: {verdict: incomplete, cohesion: absent}
  - name: two normal stresses
    set: {shear.9-12: ~}
    expect: {errors: [three-stresses], slow-stresses: fail, strength-near-line: not_applicable, cohesion: absent, friction_angle: absent}
  - name: a single specimen at one stress
    set: {shear.11-12: ~}
    expect: {errors: [two-at-each-stress], cohesion: 0.025143}
  - name: a negative cohesion
    set: {shear.1-4.shear_stress: 0.02}
    expect: {cohesion-not-negative: fail}
  - name: a falling envelope
    set: {shear.1-4.shear_stress: 0.2}
    expect: {envelope-not-falling: fail}
  - name: parallel specimens at nearly one stress
    vary: [shear.1-2.normal_stress]
    check: [two-at-each-stress]
    rows:
      - [0.095, pass]
      - [0.09497, fail]
  - name: the stress on one specimen
    vary: [shear.1.normal_stress]
    check: [normal-stress-constant]
    rows:
      - [0.095, pass]
      - [0.09497, fail]
  - name: the recommended stresses
    vary: [shear.1-4.normal_stress, shear.5-8.normal_stress, shear.9-12.normal_stress]
    check: [slow-stresses]
    rows:
      - [0.095, 0.19, 0.285, pass]
      - [0.0949, 0.2, 0.3, fail]
      - [0.1, 0.189, 0.3, fail]
      - [0.1, 0.2, 0.284, fail]
  - name: the scheme for compacted soil
    set: {origin: compacted}
    vary: [scheme]
    check: [compacted-slow-saturated]
    rows:
      - [slow_saturated, pass]
      - [slow_natural, fail]
  - name: the ring
    vary: [ring_diameter, ring_height]
    check: [ring-wide-enough, ring-proportions]
    rows:
      - [72, 24, pass, pass]
      - [72, 23.9, pass, fail]
      - [72, 36, pass, pass]
      - [70, 35.1, fail, fail]
  - name: the gap
    vary: [box_gap]
    check: [gap-set]
    rows:
      - [0.5, pass]
      - [0.497, fail]
      - [1, pass]
      - [1.005, fail]
  - name: the normal stress goes on
    vary: [normal_step, normal_step_time, last_step_time]
    check: [normal-stress-in-steps, normal-steps-held]
    rows:
      - [0.05, 5, 30, pass, pass]
      - [0.0503, 4.97, 30, fail, fail]
      - [0.025, 5, 29.8, pass, fail]

  # Shear steps (3.23).
  - name: the size of a shear step
    with: timed
    set: {shear.4-5: ~, shear.1-3.normal_stress: 0.3}
    vary: [shear.1-2.shear_stress, shear.3.shear_stress]
    check: [shear-step-size]
    rows:
      - [0.015, 0.03, pass]
      - [0.015, 0.0301, fail]
  - name: the first step may be a quarter of the strength
    with: timed
    expect: {shear-step-size: fail, shear_steps.allowed_step: [0.015, 0.005, 0.005, 0.005]}
  - name: stabilization of a shear step
    with: timed
    set: {shear.4.displacement: 5}
    vary: [shear.3.time, shear.3.displacement]
    check: [shear-step-stabilized, shear-schedule, shear-times-in-order]
    rows:
      - [2, 0.13, pass, pass, pass]
      - [2, 0.1301, fail, pass, pass]
      - [2.2, 0.13, pass, pass, pass]
      - [2.21, 0.13, pass, fail, pass]
      - [0, 0.11, fail, pass, pass]
      - [2, 5, pass, pass, pass]
  - name: a reading at the moment of loading
    with: timed
    set: {shear.1.time: 0, shear.4.time: 0, shear.4.shear_stress: 0.06, shear.5.shear_stress: 0.061}
    expect: {shear.1.speed: absent, shear-step-size: fail}
  - name: the time of a shear step goes back
    with: timed
    set: {shear.2.time: 0.5}
    expect: {shear-times-in-order: fail}
  - name: loads, clock times and a dial
    set:
      shear: |
        specimen,normal_load,shear_load,timestamp,zero,dial
        1,0.4,0,10:00,8,8
        ,,0.02,10:02,,7.99
        ,,0.04,10:03,,7.99
        ,,,10:05,,7.9
        ,,0.061,10:06,,3
    expect: {strengths.normal_stress: [0.1], strengths.strength: [0.0132], shear.time: [0, 2, 0, 2, 1], shear_steps.1.last_speed: 0.005}

  # Quick shear.
  - name: soaking and speed
    with: quick
    vary: [origin, soaking_time, shear.time]
    check: [soaked-before-quick-shear, sheared-quickly]
    rows:
      - [loess, 6, 0.5, pass, pass]
      - [loess_like, 11.9, 0.503, fail, fail]
      - [compacted, 1, ~, not_applicable, unknown]
  - name: quick shear at other stresses
    with: quick
    set: {shear.5-6.normal_stress: 0.4}
    expect: {quick-stresses: fail, slow-stresses: not_applicable}

  # Consolidation.
  - name: specimen 1 is consolidated
    with: consolidated
    set: {void_ratio: 0.9, particle_density: 2.7, soaking_time: 12, shear.consolidation_pressure: 0.3}
    expect:
      errors: []
      consolidated-saturated: pass
      soaked-before-consolidation: pass
      consolidation-step-held: pass
      step-stabilized: pass
      strengths.1.consolidated_void_ratio: 0.786
      strengths.1.consolidated_dry_density: 1.51176
  - name: careless consolidation
    with: consolidated
    set:
      consolidation.1.time: 715
      consolidation.2.time: 29.8
      consolidation.2.pressure: 0.0503
      consolidation.last.compression: 2.101
    expect: {errors: [soaked-before-consolidation, consolidation-step-held, step-size, step-stabilized]}
  - name: consolidation out of order and without water
    with: consolidated
    set: {consolidation.3.pressure: 0.04, consolidation.7.time: 300, consolidation.soaked: no}
    expect: {pressure-rises: fail, times-in-order: fail, consolidated-under-water: fail}
  - name: the pressure of consolidation
    vary: [scheme, shear.consolidation_pressure]
    check: [consolidated-saturated, consolidated-at-own-stress]
    rows:
      - [slow_saturated, 0.285, pass, not_applicable]
      - [slow_saturated, 0.2849, fail, not_applicable]
      - [slow_natural, 0.3, not_applicable, fail]
      - [slow_natural, [0.1, 0.1, 0.1, 0.1, 0.2, 0.2, 0.2, 0.2, 0.3, 0.3, 0.3, 0.3], not_applicable, pass]
  - name: dry soil is wetted
    set: {scheme: slow_natural, plastic_limit: 0.18}
    vary: [moisture, test_moisture]
    check: [wetted-to-plastic-limit]
    rows:
      - [0.12, 0.175, pass]
      - [0.12, 0.1749, fail]
      - [0.12, ~, unknown]
      - [0.18, ~, not_applicable]
  - name: a plastic limit between hundredths
    set: {scheme: slow_natural, plastic_limit: 0.1849, moisture: 0.12, test_moisture: 0.18}
    expect: {wetted-to-plastic-limit: pass}
  - name: a specimen that is only soaked
    with: consolidated
    set: {consolidation.2-8: ~, consolidation.1.compression: 17.5, void_ratio: 1, particle_density: 2.7}
    expect: {step-stabilized: not_applicable, consolidated-saturated: fail, strengths.1.consolidated_dry_density: absent}
  - name: the schedule of the last step
    set:
      consolidation: |
        specimen,pressure,soaked,time,compression
        1,0.05,yes,59.8,0.1
        1,0.05,yes,60,0.1
        1,0.05,yes,478,0.1
        1,0.05,yes,480,0.1
        1,0.05,yes,481,0.1
    expect:
      log.longest_gap: [30 min, 30 min, 60 min, 60 min, 180 min]
  - name: the schedule of soaking
    set:
      consolidation: |
        specimen,pressure,soaked,time,compression
        1,0,yes,59.8,0.1
        1,0,yes,60,0.1
        1,0,yes,119.5,0.1
        1,0,yes,120,0.1
        1,0,yes,478,0.1
        1,0,yes,480,0.1
        1,0,yes,481,0.1
    expect:
      log.longest_gap: [15 min, 15 min, 30 min, 30 min, 60 min, 60 min, 180 min]
  - name: consolidation by the clock, with loads and two gauges
    set:
      consolidation: |
        specimen,load,timestamp,gauge_1,gauge_2
        1,0,08:00,0,0
        ,,08:15,0,0
        ,0.2,09:00,0.3,0.32
        ,0.4,09:10,0.3,0.32
        ,,09:40,0.7,0.74
    expect:
      stages.pressure: [0, 0.05, 0.1]
      stages.held: [15 min, 45 min, 30 min]
      stages.reached: [0, 0.31, 0.72]
      reading-schedule: pass
      soaking-schedule: pass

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
  - name: a percentage without its sign is refused
    set: {test_moisture: 18}
    expect: {verdict: unreadable}

  - with: consolidated
    set: {consolidation.soaked: no}
    vary: [consolidation.4.compression]
    check: [readings-grow]
    rows:
      - [0.7, pass]
      - [0.6, fail]

  # The columns of the printed forms.
  - name: a passport gives only the strengths
    set:
      shear: |
        normal_stress,resistance
        0.1,0.06
        0.1,0.06
        0.2,0.1
        0.2,0.1
        0.3,0.14
        0.3,0.14
    expect: {verdict: pass, cohesion: 0.02, friction_coefficient: 0.4, strength-as-recorded: not_applicable}
  - name: a strength beside the readings # They give 0.064 or 0.034 MPa, good to 2 % or to 0.001 MPa.
    set: {shear.4.shear_stress: 0.03}
    vary: [shear.3.shear_stress, shear.4.resistance]
    check: [strength-as-recorded]
    rows:
      - [0.066, 0.06528, pass]
      - [0.066, 0.0653, fail]
      - [0.066, 0.06, pass]
      - [0.066, 0.07, fail]
      - [0.036, 0.035, pass]
      - [0.036, 0.03502, fail]
  - name: a hanger, a dial and time from the start of the shear
    set:
      lever_ratio: 10
      shear: |
        specimen,normal_stress,hanger_load,elapsed,dial
        1,0.1,0,0,8
        ,,2,2,7.9
        ,,2,4,7.89
        ,,4,6,7.5
    expect: {shear.shear_stress: [0, 0.005, 0.005, 0.01], shear.time: [0, 2, 4, 2], shear.displacement: [0, 0.1, 0.11, 0.5]}
  - name: consolidation with a hanger, dials and a correction
    set:
      consolidation_lever_ratio: 10
      consolidation: |
        specimen,hanger_load,interval,dial_1,dial_2,correction
        1,20,15,0.29,0.31,0.02
        ,,15,0.36,0.38,
        ,40,30,0.72,0.74,0.03
    expect: {stages.pressure: [0.05, 0.1], stages.held: [30 min, 30 min], stages.reached: [0.35, 0.7], consolidation.last.strain: 0.02}
  - name: a dial's zero is its reading at the start of consolidation
    set: {consolidation: [{specimen: 1, pressure: 0.05, dial_1: 5}, {pressure: 0.1, dial_1: 5.3}]}
    vary: [consolidation.1.time, consolidation.1.elapsed]
    check: [consolidation.2.compression]
    rows:
      - [0, ~, 0.3]
      - [~, 0, 0.3]
  - name: soaking with no load takes no correction and starts its own clock
    set:
      consolidation: |
        specimen,pressure,soaked,timestamp,dial_1,correction
        1,0,no,08:00,5,
        ,0,yes,08:15,4.98,
        ,0.05,yes,08:45,5.3,0.02
    expect: {consolidation.compression: [0, -0.02, 0.28], consolidation.time: [0, 0, 30]}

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
      consolidation: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,60,0.1
      date: 2024-05-06
      end_date: 2024-05-07
    vary: [consolidation.time]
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
      - [48.25, 45.6, fail, pass, fail, pass]
      - [48.75, 46, not_applicable, fail, not_applicable, fail]
  - name: more water than pores # With e = 1, the saturation is 2.5 w.
    set: {dry_density: 1.25, particle_density: 2.5}
    vary: [moisture]
    check: [water-fits-pores]
    rows:
      - [0.44, pass]
      - [0.46, fail]
  - name: the name of the soil
    set: {plastic_limit: 0.18}
    vary: [soil, liquid_limit]
    check: [name-fits-plasticity]
    rows:
      - [loam, 0.36, pass]
      - [loam, 0.38, fail]
      - [sandy_loam, 0.24, pass]
      - [sandy_loam, 0.29, fail]
      - [clay, 0.4, pass]
      - [clay, 0.29, fail]
  - name: two gauges
    set:
      consolidation: |
        specimen,pressure,soaked,time
        1,0.05,no,180
    vary: [consolidation.gauge_1, consolidation.gauge_2]
    check: [gauges-close, gauges-agree]
    rows:
      - [0.9, 1.1, pass, pass]
      - [0.6, 1.4, fail, pass]
      - [0.1, 1.9, not_applicable, fail]
  - name: a gauge that sticks or is knocked within a stage
    set:
      consolidation: |
        specimen,pressure,soaked,time,compression
        1,0.05,yes,5,0
        1,0.05,yes,10,0
        1,0.05,yes,15,0
        1,0.05,yes,20,0
        1,0.05,yes,25,0
        1,0.05,yes,120,0
    vary: [consolidation.compression]
    check: [settlement-dies-down, compression-gauge-not-knocked]
    rows:
      - [[0.3, 0.4, 0.46, 0.48, 0.48, 0.48], pass, pass]
      - [[0.3, 0.4, 0.46, 0.46, 0.46, 0.46], fail, pass]
      - [[0.3, 0.31, 0.31, 0.9, 0.9, 0.9], fail, fail]
  - name: a gauge that sticks or leaps between steps
    set:
      consolidation: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,180,0
        1,0.1,no,180,0
        1,0.15,no,180,0
        1,0.2,no,180,0
        1,0.25,no,180,0
    vary: [consolidation.compression]
    check: [compression-gauge-not-stuck, compression-curve-unbroken]
    rows:
      - [[0.2, 0.4, 0.6, 0.8, 1], pass, pass]
      - [[0.2, 0.4, 0.6, 0.6, 0.6], fail, not_applicable]
      - [[0.2, 0.4, 1.6, 1.8, 2], pass, fail]
  - name: no creep on any step
    set:
      consolidation: |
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
    vary: [consolidation.1.compression]
    check: [compression-readings-scatter]
    rows:
      - [0.18, pass]
      - [0.2, fail]
  - name: the last reading of the swelling
    set:
      consolidation: |
        specimen,pressure,soaked,time,compression
        1,0,yes,240,-0.03
        1,0,yes,300,-0.04
        1,0,yes,360,-0.04
    vary: [consolidation.last.compression]
    check: [swelling-dies-down]
    rows:
      - [-0.05, pass]
      - [-0.4, fail]
  - name: two records of the soaking # Loess-like soil needs 12 h.
    with: consolidated
    vary: [soaking_time, consolidation.1.time]
    check: [soaking-records-agree, soaked-before-consolidation]
    rows:
      - [16, 720, pass, pass]
      - [16, 60, fail, unknown]
      - [4, 720, fail, fail] # The other specimens have only the stated time.
      - [4, 60, pass, fail]
  - name: two records of the consolidation pressure
    with: consolidated
    vary: [shear.consolidation_pressure]
    check: [consolidation-records-agree]
    rows:
      - [0.3, pass]
      - [0.2, fail]
  - name: the rest after wetting
    set: {scheme: slow_natural}
    vary: [desiccator_time]
    check: [moisture-evened-out]
    rows:
      - [2, pass]
      - [1.99, fail]
  - name: the displacement goes back
    vary: [shear.1-2.shear_stress, shear.2.displacement]
    check: [displacement-grows]
    rows:
      - [0.062, 2.95, pass]
      - [0.062, 2.949, fail]
      - [0, 2.949, not_applicable]
  - name: the stress drops
    set: {shear.1.shear_stress: 0.06}
    vary: [shear.2.displacement, shear.2.shear_stress]
    check: [shear-stress-holds]
    rows:
      - [5, 0.02, pass]
      - [5, 0.0199, fail]
      - [3, 0.0199, not_applicable]
  - name: a shear stopped early # From 3 to 4 mm the stress gains 0.0155, a fifth of 0.0775, and would gain as much again.
    vary: [shear.2.displacement, shear.2.shear_stress]
    check: [failure-reached]
    rows:
      - [4, 0.0775, pass]
      - [4, 0.0776, fail]
      - [5, 0.0776, not_applicable]
  - name: parallel specimens # 1.5 × 0.06 + 0.005, and 0.002 MPa of friction.
    vary: [shear.3.shear_stress]
    check: [parallels-close]
    rows:
      - [0.097, pass]
      - [0.0971, fail]
  - name: shear stresses in other units
    with: quick
    vary: [shear.shear_stress]
    check: [friction-angle-likely, strength-likely]
    rows:
      - [[0.06, 0.06, 0.1, 0.1, 0.14, 0.14], pass, pass]
      - [[0.6, 0.6, 1, 1, 1.4, 1.4], fail, pass]
      - [[0.003, 0.003, 0.005, 0.005, 0.007, 0.007], pass, fail]
  - name: the height after the test
    vary: [final_height]
    check: [final-height-possible]
    rows:
      - [24, pass]
      - [2.4, fail]
      - [240, fail]
  - name: settlement without a load
    set:
      consolidation: |
        specimen,pressure,soaked,time,compression
        1,0,yes,360,0
    vary: [consolidation.compression]
    check: [no-settlement-unloaded]
    rows:
      - [0.05, pass]
      - [0.4, fail]
  - name: consolidated soil with little friction # 8.5° with a cohesion of 0.003 MPa, then of 0.023 MPa.
    set:
      shear: |
        specimen,normal_stress,shear_stress,displacement
        1,0.1,0.02,3
        2,0.2,0.035,3
        3,0.3,0.05,3
    vary: [soil, shear.shear_stress]
    check: [drained-strength-likely]
    rows:
      - [loam, [0.02, 0.035, 0.05], fail]
      - [clay, [0.02, 0.035, 0.05], pass]
      - [loam, [0.04, 0.055, 0.07], pass]
  - name: a curve that steepens late # 0.06 MPa at 6 mm needs 0.01 MPa at 2 mm.
    set: {shear.3-12: ~}
    vary: [shear.displacement, shear.shear_stress]
    check: [shear-curve-flattens]
    rows:
      - [[2, 6], [0.01, 0.06], pass]
      - [[2, 6], [0.01, 0.0601], fail]
      - [[1.99, 6], [0.01, 0.0601], not_applicable]
      - [[2, 2], [0.01, 0.0601], not_applicable]
      - [[2, 6], [0, 0.0601], not_applicable]
  - name: strengths off the line # The second series scatters by 20 % either way; in the third the line gives 0.133 MPa for 0.2.
    with: quick
    vary: [shear.shear_stress]
    check: [strength-near-line]
    rows:
      - [[0.062, 0.066, 0.104, 0.1, 0.138, 0.144], pass]
      - [[0.05, 0.074, 0.12, 0.12, 0.112, 0.168], pass]
      - [[0.06, 0.06, 0.2, 0.2, 0.14, 0.14], fail]
  - name: how far a strength may be off the line # The line and the mean give 0.1 MPa, so by 0.03 + 0.005 MPa.
    with: quick
    vary: [shear.shear_stress]
    check: [strength-near-line]
    rows:
      - [[0.06, 0.06, 0.065, 0.135, 0.14, 0.14], pass]
      - [[0.06, 0.06, 0.0649, 0.1351, 0.14, 0.14], fail]
  - name: one peak down the column
    with: quick
    set: {scheme: slow_saturated, shear.displacement: 5}
    vary: [shear.3.normal_stress, shear.1-3.shear_stress]
    check: [peaks-differ]
    rows:
      - [0.2, [0.06, 0.07, 0.07], pass]
      - [0.095, 0.06, pass]
      - [0.0949, 0.06, fail]
  - name: a correction near a quarter of the lowest peak, 0.062 MPa
    vary: [friction_correction]
    check: [friction-correction-small]
    rows:
      - [0.0155, pass]
      - [0.0156, fail]
