# The journal is made up. The limits that this procedure shares with `collapse` are tried on both sides there.
journal:
  soil: loam
  origin: loess
  ring_height: 25
  ring_diameter: 87.4
  natural_pressure: 0.05
  calibration: [{pressure: 0.1, deformation: 0.03}, {pressure: 0.6, deformation: 0.13}]
  specimens: |
    specimen,moisture,dry_density
    1,0.1,1.42
    2,0.16,1.43
    3,0.22,1.41
    4,0.28,1.44
  readings: |
    specimen,pressure,soaked,time,compression
    1,0.05,no,180,0.12
    1,0.05,no,360,0.12
    1,0.1,no,180,0.26
    1,0.1,no,360,0.26
    1,0.1,yes,180,1.1
    1,0.1,yes,360,1.1
    2,0.05,no,180,0.2
    2,0.05,no,360,0.2
    2,0.1,no,180,0.56
    2,0.1,no,360,0.56
    2,0.1,yes,180,1.1
    2,0.1,yes,360,1.1
    3,0.05,no,180,0.3
    3,0.05,no,360,0.3
    3,0.1,no,180,0.8
    3,0.1,no,360,0.8
    3,0.1,yes,180,1.1
    3,0.1,yes,360,1.1
    4,0,yes,180,0
    4,0,yes,360,0
    4,0.05,yes,180,0.45
    4,0.05,yes,360,0.45
    4,0.1,yes,180,1.1
    4,0.1,yes,360,1.1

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
    final_ring_and_soil_mass: 372.5
    final_tins: [{wet: 45, dry: 40, empty: 20}, {wet: 45, dry: 40, empty: 20}]
    final_density: 1.9
    final_moisture: 0.25
    final_stated_dry_density: 1.52
    final_stated_void_ratio: 0.78
    final_stated_saturation: 0.87

cases:
  - name: four specimens
    expect:
      verdict: pass
      errors: []
      warnings: [header-filled, properties-recorded, reading-schedule, soaking-schedule]
      curve.collapse: [0.0032135, 0.012051, 0.00723037, 0.021691, 0.013256, 0.033742]
      critical.moisture: [0.16, 0.22, 0.28]
      critical.pressure: [0.088398, 0.059576, 0.03772]
      initial_collapse_pressure: 0.03772
      critical_moisture: absent
      by_moisture.water_to_add: [absent, 12.8689, 25.3777, absent]
  - name: the critical moisture at a pressure
    vary: [design_pressure]
    check: [critical_moisture, verdict]
    rows:
      - [0.08, 0.177482, pass]
      - [0.1, absent, incomplete]
      - [0.02, absent, incomplete]
  - name: moistures in the readings, and one dry density
    set:
      specimens: ~
      dry_density: 1.4
      readings.1.moisture: 0.1
      readings.7.moisture: 0.22
      readings.13.moisture: 0.16
      readings.19.moisture: 0.28
    expect:
      verdict: pass
      wetter-collapses-sooner: fail
      critical.specimen: [3, 2, 4]
      by_moisture.2.water_to_add: 12.5989
  - name: a moisture from the density after wetting
    set: {specimens.2.moisture: ~, specimens.2.density: 1.6731}
    expect: {critical.moisture: [0.17, 0.22, 0.28]}
  - name: a specimen without its moisture
    set: {specimens.2.moisture: ~}
    expect: {verdict: incomplete, initial_collapse_pressure: absent}
  - name: three specimens
    set: {readings.7-12: ~}
    expect: {errors: [enough-specimens], initial_collapse_pressure: 0.03772}
  - name: one specimen
    set: {readings.7-24: ~}
    expect: {errors: [enough-specimens, wettest-is-saturated], initial_collapse_pressure: absent}
  - name: two specimens
    set: {readings.7-18: ~}
    expect: {errors: [enough-specimens], soaked-long-enough: pass, moistures-evenly-spaced: pass}
  - name: five and six specimens
    vary: [readings.11.specimen, readings.12.specimen]
    check: [enough-specimens]
    rows:
      - [5, 5, pass]
      - [5, 6, fail]
  - name: the spacing of the moistures
    vary: [specimens.2.moisture]
    check: [moistures-evenly-spaced, moistures-differ]
    rows:
      - [0.175, pass, pass]
      - [0.1751, fail, pass]
      - [0.22, fail, fail]
  - name: which specimen is soaked
    vary: [specimens.1.moisture, specimens.4.moisture]
    check: [driest-is-natural, wettest-is-saturated]
    rows:
      - [0.3, 0.05, fail, fail]
  - name: the dry densities
    vary: [specimens.4.dry_density]
    check: [specimens-alike]
    rows:
      - [1.4402, fail]
  - name: the desiccator
    vary: [wetting, desiccator_time]
    check: [moisture-evened-out]
    rows:
      - [~, 2, pass]
      - [water, 1.99, fail]
      - [steam, 0, not_applicable]
  - name: steaming
    set: {wetting: steam}
    vary: [warming_time, warming_temperature, steaming_time]
    check: [warmed-before-steam, steamed-briefly]
    rows:
      - [3, 40, 3, pass, pass]
      - [5, 50, 5, pass, pass]
      - [2.98, 45, 2.98, fail, fail]
      - [5.03, 45, 5.03, fail, fail]
      - [4, 39.8, 4, fail, pass]
      - [4, 50.3, 4, fail, pass]
  - name: a specimen that hardly collapses
    set: {natural_pressure: 0}
    vary: [readings.9-10.compression]
    check: [collapse-begins, critical.1.pressure, verdict]
    rows:
      - [0.51, pass, 0.1, pass]
      - [0.509, fail, absent, pass]
  - name: the saturated specimen does not collapse
    set: {readings.21-24.compression: 0.3}
    expect: {collapse-begins: fail, initial_collapse_pressure: absent}
  - name: two specimens collapse at one pressure
    set: {readings.13-14.compression: 0.2, readings.15-16.compression: 0.56}
    expect: {wetter-collapses-sooner: fail}
  - name: a specimen is soaked too early
    set: {readings.9-10.pressure: 0.05, readings.9-10.soaked: yes}
    expect: {errors: [not-soaked-early], critical.1.pressure: absent}
  - name: a specimen stops short and dry
    set: {readings.9-12: ~}
    expect: {errors: [same-last-pressure], soaked-in-the-end: fail}

  # The rules of the oedometer.
  - name: unsuitable apparatus
    set: {ring_diameter: 55, ring_height: 19, calibration.2.pressure: 0.5, hydraulic_gradient: 2}
    expect: {errors: [ring-wide-enough, ring-high-enough, ring-proportions, gradient-small], calibrated-far-enough: fail}
  - name: careless stages
    set:
      hydraulic_gradient: 1
      readings.1.time: 400
      readings.6.compression: 1.2
      readings.8.compression: 0.25
      readings.13-14.pressure: 0.1
      readings.15-16.pressure: 0.05
      readings.20.time: 300
      readings.23-24.soaked: no
    expect:
      gradient-small: pass
      times-in-order: fail
      collapse-stabilized: fail
      step-stabilized: fail
      step-size: fail
      pressure-rises: fail
      soaked-long-enough: fail
      stays-soaked: fail
  - name: readings on schedule
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,2,0.1
        1,0.05,yes,5,0.5
    expect: {reading-schedule: pass, soaking-schedule: pass}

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
    vary: [specimens.1.moisture, readings.1.moisture]
    check: [verdict]
    rows:
      - [10, 0.1, unreadable]
      - [0.1, 10, unreadable]

  - name: a reading goes back
    set: {readings.2.compression: -1}
    expect: {readings-grow: fail}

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
      readings: |
        specimen,pressure,soaked,time
        1,0.05,no,180
    vary: [readings.gauge_1, readings.gauge_2]
    check: [gauges-close, gauges-agree]
    rows:
      - [0.9, 1.1, pass, pass]
      - [0.6, 1.4, fail, pass]
      - [0.1, 1.9, not_applicable, fail]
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
  - name: the last reading of the swelling
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0,yes,240,-0.03
        1,0,yes,300,-0.04
        1,0,yes,360,-0.04
    vary: [readings.last.compression]
    check: [swelling-dies-down]
    rows:
      - [-0.05, pass]
      - [-0.4, fail]
  - name: the calibration falls
    vary: [calibration.2.deformation]
    check: [calibration-grows]
    rows:
      - [0.02, pass]
      - [0.003, fail]
  - name: readings in centimetres
    set: {calibration.1.deformation: 0.12}
    vary: [readings.1-2.compression]
    check: [compression-exceeds-correction]
    rows:
      - [0.12, pass]
      - [0.012, fail]
  - name: a gauge set to zero as the water goes in
    vary: [readings.5.compression]
    check: [no-heave-on-soaking]
    rows:
      - [0.5, pass]
      - [0, fail]
  - name: two records of the soaking # The readings span 6 h.
    vary: [origin, soaking_time]
    check: [soaking-records-agree, soaked-long-enough]
    rows:
      - [loess, 16, pass, pass]
      - [loess, 4, fail, unknown]
      - [loess_like, 16, fail, unknown]
      - [loess_like, 4, pass, fail]
  - name: the natural pressure
    vary: [depth, natural_pressure]
    check: [natural-pressure-fits-depth, loaded-to-natural-pressure]
    rows:
      - [4, 0.065, pass, pass]
      - [4, 0.65, fail, fail]
      - [20, 0.05, fail, pass]
  - name: the steps of a wetter specimen
    vary: [readings.7-8.pressure]
    check: [same-steps]
    rows:
      - [0.05, pass]
      - [0.075, fail]
  - name: the wettest specimen # With e = 1, the saturation is 2.5 w.
    set: {particle_density: 2.5, specimens.4.dry_density: 1.25}
    vary: [specimens.4.moisture]
    check: [moistures-reach-saturation, specimen-saturation-possible, specimen-water-fits-pores]
    rows:
      - [0.279, fail, pass, pass]
      - [0.28, pass, pass, pass]
      - [0.42, pass, pass, pass]
      - [0.421, pass, fail, pass]
      - [0.46, pass, fail, pass]
      - [0.461, pass, pass, fail]
  - name: the natural specimen against the sample
    vary: [moisture, dry_density]
    check: [natural-moisture-agrees, natural-density-agrees]
    rows:
      - [0.13, 1.48, pass, pass]
      - [0.131, 1.481, fail, fail]
  - name: weighing refines the moisture # 1.6731 / 1.43 − 1 = 0.17, where 0.16 is stated.
    set: {specimens.2.density: 1.6731}
    expect: {critical.moisture: [0.17, 0.22, 0.28], by_moisture.2.water_to_add: 12.8689}
  - name: the height after the test
    vary: [final_height]
    check: [final-height-possible]
    rows:
      - [24, pass]
      - [2.4, fail]
      - [240, fail]
  - name: settlement without a load
    set:
      readings: |
        specimen,pressure,soaked,time,compression
        1,0,yes,360,0
    vary: [readings.compression]
    check: [no-settlement-unloaded]
    rows:
      - [0.05, pass]
      - [0.4, fail]
  - name: two moistures swapped
    vary: [specimens.1.moisture, specimens.2.moisture]
    check: [wetter-is-softer]
    rows:
      - [0.1, 0.16, pass]
      - [0.16, 0.1, fail]
  - name: a wetted specimen that settles less # The natural one stands at 0.26 mm, and 0.005 of 25 mm is 0.125 mm.
    set: {natural_pressure: 0}
    vary: [readings.9-10.compression]
    check: [wetter-is-softer]
    rows:
      - [0.135, pass]
      - [0.134, fail]
  - name: a leap in the calibration # The limit is 3 × 0.04 × 6 + 0.05 = 0.77 mm.
    set: {calibration: [{pressure: 0.1, deformation: 0.03}, {pressure: 0.6, deformation: 0.13}]}
    vary: [calibration.2.deformation]
    check: [calibration-smooth]
    rows:
      - [0.3, pass]
      - [1.3, fail]
  - name: the natural specimen is stopped early # The hyperbola runs through 0.74 mm at 3 h and 0.84 mm at 4 h; h0 = 24.895 mm.
    set:
      extrapolated: yes
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,180,0.12
        1,0.05,no,360,0.12
        1,0.1,no,180,0.26
        1,0.1,no,360,0.26
        1,0.1,yes,180,1
        1,0.1,yes,240,1.1
    expect: {collapse-stabilized: pass, extrapolated-one-curve: pass, collapse_on_soaking: 0.052195}
  - name: a wetted specimen is stopped before 4 h
    set:
      extrapolated: yes
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,180,0.12
        1,0.05,no,360,0.12
        1,0.1,no,180,0.26
        1,0.1,no,360,0.26
        2,0.1,no,180,0.56
        2,0.1,no,360,0.56
        2,0.1,yes,120,1
        2,0.1,yes,230,1.1
    expect: {collapse-stabilized: fail, extrapolated-one-curve: fail}
  - name: long soaking # 0.2 mm over 24.895 mm.
    set:
      post_collapse: yes
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,180,0.12
        1,0.05,no,360,0.12
        1,0.1,no,180,0.26
        1,0.1,no,360,0.26
        1,0.1,yes,180,1.1
        1,0.1,yes,360,1.1
        1,0.1,yes,14400,1.3
        1,0.1,yes,21600,1.3
    expect: {soaked-fifteen-days: pass, compaction-stabilized: pass, post_collapse_compaction: 0.0080337}
  - name: long soaking cut short
    set:
      post_collapse: yes
      readings: |
        specimen,pressure,soaked,time,compression
        1,0.05,no,180,0.12
        1,0.05,no,360,0.12
        1,0.1,no,180,0.26
        1,0.1,no,360,0.26
        1,0.1,yes,180,1.1
        1,0.1,yes,360,1.1
        1,0.1,yes,14400,1.3
    expect: {soaked-fifteen-days: fail, compaction-stabilized: fail}
