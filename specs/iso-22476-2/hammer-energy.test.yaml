# A made-up journal, with blows far shorter than real ones. Energies come from a separate calculation.
journal:
  organization: Field crew 1
  site: Test site
  date: 2025-08-20
  instruments: Rig 1
  operator: Technician 1
  checker: Engineer 1
  probe: DPH
  hammer_mass: 50
  drop_height: 500
  rod_area: 400
  rod_modulus: 210
  signals: |
    blow,time,strain,acceleration
    1,0,0,0
    1,0.01,0.001,40000
    1,0.02,0.001,-20000
    1,0.03,0,0
    2,0,0,0
    2,0.01,0.0011,40000
    2,0.02,0.0011,-20000
    2,0.03,0,0
    3,0,0,0
    3,0.01,0.0009,40000
    3,0.02,0.0009,-20000
    3,0.03,0,0
    4,0,0,0
    4,0.01,0.0012,40000
    4,0.02,0.0012,-20000
    4,0.03,0,0
    5,0,0,0
    5,0.01,0.0013,40000
    5,0.02,0.0013,-20000
    5,0.03,0,0

cases:
  - name: a sound journal
    expect:
      verdict: pass
      errors: []
      warnings: []
      blows.energy: [0.42, 0.462, 0.378, 0.504, 0.546]
      measured_energy: 0.462
      theoretical_energy: 245.25
      energy_ratio: 0.188379
  - name: energy that comes back does not count
    set: {signals.3.strain: -0.0006}
    expect: {blows.1.energy: 0.0924}
  - name: the rows of two blows are mixed
    set: {signals.4.blow: 2, signals.4.time: 0, signals.5.blow: 1, signals.5.time: 0.03}
    expect: {verdict: pass, measured_energy: 0.462}
  - name: a signal of the wrong sign
    set: {signals.2-3.strain: -0.001}
    expect: {verdict: incomplete, measured_energy: absent, says: wrong sign}
  - name: the wrong sign, with noise at the start
    set: {signals.2-3.strain: [0.00001, -0.001]}
    expect: {verdict: incomplete, measured_energy: absent}
  - name: a dead gauge
    set: {signals.1-4.strain: 0}
    expect: {verdict: incomplete, warnings: [], measured_energy: absent, says: flat}
  - name: a blow of one sample
    set: {signals.2-4: ~}
    expect: {verdict: incomplete, measured_energy: absent}
  - name: a blank sample
    set: {signals.2.acceleration: ~}
    expect: {verdict: incomplete, measured_energy: absent, acceleration-in-range: unknown}
  - name: four blows
    set: {signals.17-20: ~}
    expect: {errors: [enough-blows], measured_energy: 0.441}
  - name: the header
    set: {operator: ~}
    expect: {warnings: [header-filled]}
  - name: the place of the gauges
    vary: [gauge_distance, rod_diameter]
    check: [gauges-below-anvil]
    rows:
      - [321, 32, pass]
      - [320, 32, fail]
      - [400, ~,  unknown]
  - name: sampling
    vary: [signals.4.time]
    check: [sampled-often, samples-in-order, measured_energy]
    rows:
      - [0.03,   pass, pass, 0.462]
      - [0.0301, fail, pass, 0.462252]
      - [0.02,   pass, fail, absent]
      - [0.01,   pass, fail, absent]
  - name: acceleration
    vary: [signals.2.acceleration, signals.3.acceleration]
    check: [acceleration-in-range]
    rows:
      - [49050, -49050, pass]
      - [49100, -20000, fail]
      - [40000, -49100, fail]
  - name: the gauges
    vary: [accelerometer_range, strain_error, acceleration_error]
    check: [accelerometer-linear, strain-accurate, acceleration-accurate]
    rows:
      - [5000, 2,    2,    pass,    pass,    pass]
      - [4990, 2.02, 2.02, fail,    fail,    fail]
      - [~,    ~,    ~,    unknown, unknown, unknown]
  - name: zero before and after
    vary: [signals.1.strain, signals.4.strain, signals.1.acceleration, signals.4.acceleration]
    check: [signals-at-zero]
    rows:
      - [0.00002,    -0.00002,  -800, 800,  pass]
      - [-0.0000201, 0,         0,    0,    fail]
      - [0,          0.0000201, 0,    0,    fail]
      - [0,          0,         804,  0,    fail]
      - [0,          0,         0,    -804, fail]
  - name: the ratio
    vary: [rod_modulus, rod_area]
    check: [ratio-possible, energy_ratio]
    rows:
      - [245.25, 181818.181818, pass, 100]
      - [246,    181818.181818, fail, 100.306]
  - name: a hammer outside its class is a warning
    vary: [probe, hammer_mass, drop_height]
    check: [verdict, hammer-of-class, fall-of-class, equipment-has-class, theoretical_energy]
    rows:
      - [DPL,    10,   500, pass,       pass,           pass,           not_applicable, 49.05]
      - [DPM,    30,   500, pass,       pass,           pass,           not_applicable, 147.15]
      - [DPH,    50,   500, pass,       pass,           pass,           not_applicable, 245.25]
      - [DPSH-A, 63.5, 500, pass,       pass,           pass,           not_applicable, 311.467]
      - [DPSH-B, 63.5, 750, pass,       pass,           pass,           not_applicable, 467.201]
      - [DPH,    55,   600, pass,       fail,           fail,           not_applicable, 323.73]
      - [~,      55,   600, pass,       not_applicable, not_applicable, fail,           323.73]
      - [~,      50,   500, pass,       not_applicable, not_applicable, pass,           245.25]
      - [DPH,    ~,    ~,   pass,       unknown,        unknown,        not_applicable, 245.25]
      - [~,      ~,    500, incomplete, not_applicable, not_applicable, unknown,        absent]
