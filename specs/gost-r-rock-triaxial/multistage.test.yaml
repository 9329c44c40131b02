# A made-up journal. The specimen has an area of 20 cm2; φ and c come from a separate calculation.
journal:
  organization: Field crew 1
  site: Test site
  date: 2025-08-20
  instruments: Rig 1
  operator: Technician 1
  checker: Engineer 1
  structure_name: Tunnel
  location: BH-1
  depth: 40
  sample: S-1
  rock: sandstone
  state: air_dry
  end_date: 2025-08-20
  loading: strain_rate
  specimens: |
    specimen,diameter,height,mass,moisture_before,moisture_after
    A,50.4626504404,100,500,0.8,0.7
  readings: |
    stage,time,load,displacement,cell_pressure,confining_pressure
    1,0,10,0,5,5
    1,10,20,0.1,5,
    1,40,120,0.6,5,
    1,70,200,1.1,5,
    1,100,220,2.5,5,
    1,110,220,2.7,5,
    2,120,220,2.8,7,10
    2,132,230,3,10,
    2,162,270,3.5,10,
    2,168,269,3.6,10,
    3,180,280,3.8,15,15
    3,210,310,4.3,15,
    3,240,240,4.8,15,
    3,300,200,5.8,15,
    3,312,201,6,15,
    3,330,200,6.3,15,
    3,340,150,6.4,10,
    3,350,96,6.5,5,
    3,360,0,6.5,0,

cases:
  - name: a sound journal
    expect: {verdict: pass, errors: [], warnings: [], stages.peak_stress: [110, 135, 155], stages.deviator: [105, 125, 140],
             friction_angle: 39.5212, cohesion: 20.8204, residual_friction_angle: 42.6423, residual_cohesion: 4.89691}
  - name: no programmed pressures
    set: {readings.confining_pressure: ~}
    expect: {verdict: pass, friction_angle: 39.5212, cohesion: 20.8204}
  - name: a dial in place of displacements
    set:
      specimens.zero_reading: 10
      readings.displacement: ~
      readings.dial: [10, 9.9, 9.4, 8.9, 7.5, 7.3, 7.2, 7, 6.5, 6.4, 6.2, 5.7, 5.2, 4.2, 4, 3.7, 3.6, 3.5, 3.5]
    expect: {verdict: pass, warnings: [], readings.5.strain: 0.025}
  - name: two specimens
    set:
      specimens: |
        diameter,height
        50,100
        50,100
    expect: {errors: [one-specimen], friction_angle: absent}
  - name: a set stress rate
    set: {loading: stress_rate}
    expect: {errors: [strain-controlled]}
  - name: the loading mode is not given
    set: {loading: ~}
    expect: {verdict: incomplete, strain-controlled: unknown}
  - name: a stage ends while the load still rises
    set: {readings.10.load: 271}
    expect: {errors: [stage-peaks]}
  - name: the last stage ends while the load still rises
    set: {readings.13-19: ~}
    expect: {errors: [stage-peaks, failure-shown], warnings: [residual-reached, release-recorded], residual_cohesion: absent}
  - name: two stages
    set: {readings.7-10: ~}
    expect: {errors: [three-stages], equal-steps: pass, friction_angle: absent, cohesion: absent}
  - name: one stage
    set: {readings.7-19: ~}
    expect: {errors: [three-stages], equal-steps: not_applicable, friction_angle: absent}
  - name: the release is not recorded
    set: {readings.17-19: ~}
    expect: {verdict: pass, warnings: [release-recorded], residual_friction_angle: absent, residual_cohesion: absent}
  - name: the release has too few points
    set: {readings.18: ~}
    expect: {verdict: pass, warnings: [release-recorded], residual_friction_angle: absent}
  - name: the deviator grows as the pressure is released
    set: {readings.17-18.load: [210, 220]}
    expect: {verdict: incomplete, residual_friction_angle: absent, says: no envelope}
  - name: a negative residual cohesion
    set: {readings.17-18.load: [120, 40]}
    expect: {warnings: [residual-cohesion-not-negative], residual_friction_angle: 51.0576, residual_cohesion: -3.53553}
  - name: a negative cohesion
    set: {readings.11-12.load: [600, 900]}
    expect: {cohesion-not-negative: fail, friction_angle: 70.537, cohesion: -9.28951}
  - name: equal steps
    vary: [readings.7.confining_pressure, readings.11.confining_pressure]
    check: [equal-steps]
    rows:
      - [10.5,   15, pass]
      - [10.502, 15, fail]
      - [5,      5,  fail]
      - [4,      3,  fail]
      - [5.5,    6,  pass]
  - name: the cell pressure counts once it is raised, but from the start in the first stage
    vary: [readings.2.cell_pressure, readings.7.cell_pressure, readings.8.cell_pressure, readings.9.cell_pressure]
    check: [pressure-held, records.2.start]
    rows:
      - [5, 9.8,  10,   10, pass, 7]
      - [5, 9.79, 10,   10, pass, 8]
      - [5, 10,   9.79, 10, fail, 7]
      - [5, 7,    8,    9,  fail, 9]
      - [4, 7,    10,   10, fail, 8]
  - name: the first stage is loaded before its cell pressure is reached
    set: {readings.1-2.cell_pressure: [0, 4]}
    expect: {pressure-held: fail, records.1.start: 2}
  - name: a steady deviator, within 2 % of 155 MPa
    vary: [readings.13.displacement, readings.14.load]
    check: [residual-reached, residual_cohesion]
    rows:
      - [4.8,  206.2,  pass, 4.89691]
      - [4.8,  206.22, fail, absent]
      - [5.79, 200,    pass, 4.89691]
      - [5.8,  200,    fail, absent]
  - name: three readings at least
    vary: [readings.14.displacement, readings.14.load]
    check: [residual-reached]
    rows:
      - [5, 220, fail]
      - [5, 200, pass]
  - name: three readings after the peak are enough
    set: {readings.13: ~}
    expect: {residual-reached: pass}
  - name: two are not
    set: {readings.13-14: ~}
    expect: {warnings: [residual-reached], residual_cohesion: absent}
  - name: the release starts 2 % below the last pressure
    vary: [readings.17.cell_pressure]
    check: [residual_row]
    rows:
      - [14.7,  17]
      - [14.69, 16]

  # What the single-stage test also checks.
  - name: the size of a specimen
    vary: [specimens.1.diameter, specimens.1.height]
    check: [wide-enough, twice-as-high]
    rows:
      - [30,   57,     pass, pass]
      - [30,   63,     pass, pass]
      - [29.9, 56.8,   fail, fail]
      - [50,   105.02, pass, fail]
      - [50,   ~,      pass, unknown]
  - name: moisture and density
    vary: [specimens.1.moisture_before, specimens.1.mass, specimens.1.density, specimens.1.moisture_after]
    check: [moisture-before-given, density-given, moisture-after-given, specimens.1.density]
    rows:
      - [0, 500, ~,   0, pass, pass, pass, 2.5]
      - [~, ~,   2.4, 1, fail, pass, pass, 2.4]
      - [1, ~,   ~,   ~, pass, fail, fail, absent]
  - name: the frame and platens
    vary: [frame_capacity, platen_flatness, platen_hardness]
    check: [frame-strong-enough, platens-flat, platens-hard]
    rows:
      - [372, 0.01,   58,   pass,    pass,    pass]
      - [371, 0.0101, 57.9, fail,    fail,    fail]
      - [~,   ~,      ~,    unknown, unknown, unknown]
  - name: the gauges
    vary: [load_error, displacement_error, pressure_error]
    check: [load-accurate, displacement-accurate, pressure-accurate]
    rows:
      - [4.4,   0.2,   0.1,    pass,    pass,    pass]
      - [4.422, 0.201, 0.1005, fail,    fail,    fail]
      - [~,     ~,     ~,      unknown, unknown, unknown]
  - name: the programmed strain rate
    vary: [programmed_strain_rate]
    check: [strain-rate-programmed]
    rows:
      - [0.5,   pass]
      - [0.498, fail]
      - [2,     pass]
      - [2.01,  fail]
      - [~,     unknown]
  - name: the header
    set: {state: ~}
    expect: {verdict: pass, warnings: [header-filled]}
  - name: strain rates
    vary: [readings.3.displacement, programmed_strain_rate]
    check: [strain-rate-kept, strain-rate-in-range, strain-rate-not-lowered]
    rows:
      - [0.6, 1, pass,    pass, pass]
      - [0.3, 1, fail,    fail, pass]
      - [0.9, ~, unknown, pass, fail]

  - name: the load grows while the cell pressure stays low
    set: {readings.8.cell_pressure: 7}
    expect: {pressure-held: fail}
  - vary: [readings.specimen, readings.last.specimen]
    check: [friction_angle]
    rows:
      - [A, A, 39.5212]
      - [A, B, absent]

  - name: a stress and a strain in place of the load and the displacement
    set: {readings.3.load: ~, readings.3.displacement: ~, readings.3.axial_stress: 60, readings.3.axial_strain: 0.006}
    expect: {verdict: pass, readings.3.load: 120, readings.3.displacement: 0.6}
  - name: deviators in place of every load
    set:
      readings.load: ~
      readings.stress_difference: [0, 5, 55, 95, 105, 105, 103, 105, 125, 124.5, 125, 140, 105, 85, 85.5, 85, 65, 43, 0]
    expect: {verdict: pass, friction_angle: 39.5212, cohesion: 20.8204, residual_friction_angle: 42.6423}
  - name: stresses in place of every load
    set:
      readings.load: ~
      readings.axial_stress: [5, 10, 60, 100, 110, 110, 110, 115, 135, 134.5, 140, 155, 120, 100, 100.5, 100, 75, 48, 0]
    expect: {verdict: pass, friction_angle: 39.5212, cohesion: 20.8204, residual_friction_angle: 42.6423}

  - name: the cell pressure is held to the residual point
    vary: [readings.14.cell_pressure]
    check: [pressure-held]
    rows:
      - [15.3, pass]
      - [16,   fail]
      - [14,   fail]
  - name: a plateau ends a stage
    set: {readings.10.load: 270.3}
    expect: {verdict: pass, stage-peaks: pass}
  - name: a last gain within the gauge's error is a plateau
    set: {readings.10.load: 271}
    vary: [load_error]
    check: [stage-peaks]
    rows:
      - [0.5, pass]
      - [0.1, fail]
  - name: a rest of ten minutes at the new pressure is no part of the rate
    set:
      readings.7.cell_pressure: 10
      readings.7.time: 111
      readings.8.load: 220
      readings.8.displacement: 2.801
      readings.8-19.time: [711, 753, 759, 771, 801, 831, 891, 903, 921, 931, 941, 951]
    expect: {verdict: pass, records.2.rate_from: 8, records.2.early_strain_rate: 0.998571}
  - name: a rest of 12 s may add 0.02 mm, and 2 % of 220 kN
    set: {readings.7.cell_pressure: 10}
    vary: [readings.8.displacement, readings.8.load]
    check: [records.2.rate_from]
    rows:
      - [2.82,   224.4,  8]
      - [2.8201, 224.4,  7]
      - [2.82,   224.41, 7]
  - name: a stage that creeps to its peak is too slow from its start
    set: {readings.7.cell_pressure: 10, readings.8-10.load: [222, 224, 200], readings.8-9.displacement: [2.801, 2.802]}
    expect: {strain-rate-in-range: fail, records.2.rate_from: 7}

  # Our own checks.
  - name: the mass of 200 cm3 of rock
    vary: [specimens.1.mass]
    check: [mass-of-rock]
    rows:
      - [201,  pass]
      - [199,  fail]
      - [1099, pass]
      - [1101, fail]
  - name: the moisture before and after
    vary: [state, specimens.1.moisture_before, specimens.1.moisture_after]
    check: [moisture-kept]
    rows:
      - [air_dry,   0.8, 5.6, pass]
      - [air_dry,   0.8, 5.7, fail]
      - [natural,   8,   0.7, fail]
      - [saturated, 0.8, 8,   not_applicable]
  - name: the load holds only the deviator's share
    set: {readings.1.load: 0}
    expect: {verdict: incomplete, load-includes-confinement: fail}
  - name: a load of zero counts if 10 kN is over 2 % of the first peak, and 90 % of the pressure is reached by then
    set: {readings.1.load: 0}
    vary: [readings.1-5.cell_pressure, readings.5.load]
    check: [load-includes-confinement]
    rows:
      - [5,                  499, fail]
      - [5,                  500, not_applicable]
      - [[0, 0, 0, 0, 4.5],  221, pass]
      - [[0, 0, 0, 0, 4.49], 221, not_applicable]
  - name: the displacement may go back as the pressure is released under a steady load
    set: {readings.17.load: 200, readings.17.cell_pressure: 9, readings.17.displacement: 6}
    expect: {shortens-under-load: pass}
  - name: the displacement gauge is set to zero again
    set: {readings.4.displacement: 0}
    expect: {shortens-under-load: fail}
  - name: a load ten times too small
    set: {readings.13.load: 24}
    expect: {load-on-its-curve: fail}
  - name: a load gauge that sticks
    vary: [readings.3-4.load]
    check: [load-gauge-moves]
    rows:
      - [[120, 220], fail]
      - [[215, 220], pass]
  - name: envelopes that rock does not give
    vary: [readings.7-12.load]
    check: [cohesion-possible, circles-near-envelope, strength-of-rock]
    rows:
      - [[220, 230, 600, 599, 600, 980],  fail, pass, fail] # σ1 = 38·σ3 − 80; φ = 71.6°
      - [[220, 230, 600, 599, 280, 310],  pass, fail, pass]
  - name: residual envelopes that rock does not give
    vary: [readings.17-18.load]
    check: [residual-cohesion-possible, residual-circles-near-envelope, residual-strength-of-rock]
    rows:
      - [[120, 40],  fail, pass, pass] # σ1 = 8·σ3 − 20
      - [[70, 96],   pass, fail, pass]
      - [[188, 176], pass, pass, fail] # φ = 5.2°
  - name: the load follows the release
    vary: [readings.17.load, readings.17.cell_pressure]
    check: [release-followed]
    rows:
      - [150,   10,  pass]
      - [194,   10,  pass] # σ1 falls by 3 MPa: the 5 of σ3, less 2 % of 100.
      - [194.1, 10,  fail]
      - [150,   5.5, fail]
      - [154.6, 14,  pass] # σ1 falls by 22.7 MPa, against 4 × 4.431 + 5.
      - [154.5, 14,  fail]
  - name: σ1 may fall by 5 % of 100 MPa while the release pauses
    set: {readings.18-19.cell_pressure: [10, 5], readings.19.load: 96}
    vary: [readings.18.load]
    check: [release-followed]
    rows:
      - [140,   pass]
      - [139.9, fail]
  - name: the dates
    vary: [end_date]
    check: [dates-in-order, dates-close]
    rows:
      - [2025-08-20, pass, pass]
      - [2025-08-19, fail, pass]
      - [2026-08-20, pass, fail]
  - name: light rock that is strong # 200 cm3, and over 80 MPa unconfined.
    vary: [specimens.1.mass]
    check: [strength-fits-density]
    rows:
      - [240, fail]
      - [320, not_applicable]
  - name: light rock that is weak # 35 MPa unconfined.
    set: {specimens.1.mass: 240, specimens.1.diameter: 80, specimens.1.height: 39.8}
    expect: {strength-fits-density: pass}
  - name: more water than the rock holds # At 2.5 g/cm3, 15 % leaves solids of 3.23 g/cm3, and 20 % of 3.57.
    vary: [state, specimens.1.moisture_before]
    check: [moisture-fits-rock]
    rows:
      - [air_dry, 11, pass]
      - [air_dry, 15, fail]
      - [natural, 15, pass]
      - [natural, 20, fail]
  - name: a pressure and a peak beside the specimen change no result
    set: {specimens.1.confining_pressure: 15, specimens.1.peak_load: 310}
    expect: {verdict: pass, warnings: [], friction_angle: 39.5212, cohesion: 20.8204}
  - name: the specimen's pressure against the stages # 5, 10 and 15 MPa.
    vary: [specimens.1.confining_pressure]
    check: [specimen-pressure-in-readings, verdict]
    rows:
      - [5, pass, pass]
      - [15.3, pass, pass]
      - [15.31, fail, incomplete]
  - name: a low pressure may differ from its stage by 0.05 MPa
    set: {readings.1.confining_pressure: 1}
    vary: [specimens.1.confining_pressure]
    check: [specimen-pressure-in-readings]
    rows:
      - [1.05,  pass]
      - [1.051, fail]
  - name: the specimen's peak against the stages # 220, 270 and 310 kN.
    vary: [specimens.1.peak_load]
    check: [specimen-peak-in-readings, verdict]
    rows:
      - [220, pass, pass]
      - [316.3, pass, pass]
      - [316.4, fail, incomplete]
      - [31, fail, incomplete]
