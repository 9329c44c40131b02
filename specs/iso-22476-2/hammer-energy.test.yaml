# A made-up journal, with blows shorter than real ones. Energies come from a separate calculation.
journal:
  organization: Field crew 1
  site: Test site
  date: 2025-08-20
  instruments: Rig 1
  operator: Technician 1
  checker: Engineer 1
  probe: DPL
  hammer_mass: 10
  drop_height: 500
  rod_area: 400
  rod_modulus: 210
  signals: |
    blow,time,strain,acceleration
    1,0,0.000000,0
    1,0.01,0.000044,45000
    1,0.02,0.000131,45000
    1,0.03,0.000218,45000
    1,0.04,0.000305,45000
    1,0.05,0.000392,45000
    1,0.06,0.000479,45000
    1,0.07,0.000566,45000
    1,0.08,0.000653,45000
    1,0.09,0.000740,45000
    1,0.1,0.000783,0
    1,0.11,0.000740,-45000
    1,0.12,0.000653,-45000
    1,0.13,0.000566,-45000
    1,0.14,0.000479,-45000
    1,0.15,0.000392,-45000
    1,0.16,0.000305,-45000
    1,0.17,0.000218,-45000
    1,0.18,0.000131,-45000
    1,0.19,0.000044,-45000
    1,0.2,0.000000,0
    2,0,0.000000,0
    2,0.01,0.000045,46350
    2,0.02,0.000134,46350
    2,0.03,0.000224,46350
    2,0.04,0.000314,46350
    2,0.05,0.000403,46350
    2,0.06,0.000493,46350
    2,0.07,0.000583,46350
    2,0.08,0.000672,46350
    2,0.09,0.000762,46350
    2,0.1,0.000807,0
    2,0.11,0.000762,-46350
    2,0.12,0.000672,-46350
    2,0.13,0.000583,-46350
    2,0.14,0.000493,-46350
    2,0.15,0.000403,-46350
    2,0.16,0.000314,-46350
    2,0.17,0.000224,-46350
    2,0.18,0.000134,-46350
    2,0.19,0.000045,-46350
    2,0.2,-0.000000,0
    3,0,0.000000,0
    3,0.01,0.000042,43650
    3,0.02,0.000127,43650
    3,0.03,0.000211,43650
    3,0.04,0.000296,43650
    3,0.05,0.000380,43650
    3,0.06,0.000464,43650
    3,0.07,0.000549,43650
    3,0.08,0.000633,43650
    3,0.09,0.000718,43650
    3,0.1,0.000760,0
    3,0.11,0.000718,-43650
    3,0.12,0.000633,-43650
    3,0.13,0.000549,-43650
    3,0.14,0.000464,-43650
    3,0.15,0.000380,-43650
    3,0.16,0.000296,-43650
    3,0.17,0.000211,-43650
    3,0.18,0.000127,-43650
    3,0.19,0.000042,-43650
    3,0.2,0.000000,0
    4,0,0.000000,0
    4,0.01,0.000046,47250
    4,0.02,0.000137,47250
    4,0.03,0.000228,47250
    4,0.04,0.000320,47250
    4,0.05,0.000411,47250
    4,0.06,0.000503,47250
    4,0.07,0.000594,47250
    4,0.08,0.000685,47250
    4,0.09,0.000777,47250
    4,0.1,0.000823,0
    4,0.11,0.000777,-47250
    4,0.12,0.000685,-47250
    4,0.13,0.000594,-47250
    4,0.14,0.000503,-47250
    4,0.15,0.000411,-47250
    4,0.16,0.000320,-47250
    4,0.17,0.000228,-47250
    4,0.18,0.000137,-47250
    4,0.19,0.000046,-47250
    4,0.2,0.000000,0
    5,0,0.000000,0
    5,0.01,0.000041,42750
    5,0.02,0.000124,42750
    5,0.03,0.000207,42750
    5,0.04,0.000289,42750
    5,0.05,0.000372,42750
    5,0.06,0.000455,42750
    5,0.07,0.000537,42750
    5,0.08,0.000620,42750
    5,0.09,0.000703,42750
    5,0.1,0.000744,0
    5,0.11,0.000703,-42750
    5,0.12,0.000620,-42750
    5,0.13,0.000537,-42750
    5,0.14,0.000455,-42750
    5,0.15,0.000372,-42750
    5,0.16,0.000289,-42750
    5,0.17,0.000207,-42750
    5,0.18,0.000124,-42750
    5,0.19,0.000041,-42750
    5,0.2,0.000000,0

changes:
  short: # Too short to be real, but easy to work by hand.
    probe: DPH
    hammer_mass: 50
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
    expect: {verdict: pass, errors: [], warnings: [], blows.energy: [18.6123, 19.736, 17.5087, 20.5126, 16.7886], energy_ratio: 37.9851}
  - name: four samples a blow
    with: short
    expect:
      verdict: pass
      errors: []
      warnings: [ratio-usual, signals-agree]
      blows.energy: [0.42, 0.462, 0.378, 0.504, 0.546]
      measured_energy: 0.462
      theoretical_energy: 245.25
      energy_ratio: 0.188379
  - name: energy that comes back does not count
    with: short
    set: {signals.3.strain: -0.0006}
    expect: {blows.1.energy: 0.0924}
  - name: the rows of two blows are mixed
    with: short
    set: {signals.4.blow: 2, signals.4.time: 0, signals.5.blow: 1, signals.5.time: 0.03}
    expect: {verdict: pass, measured_energy: 0.462}
  - name: a signal of the wrong sign
    with: short
    set: {signals.2-3.strain: -0.001}
    expect: {verdict: incomplete, measured_energy: absent, says: wrong sign}
  - name: the wrong sign, with noise at the start
    with: short
    set: {signals.2-3.strain: [0.00001, -0.001]}
    expect: {verdict: incomplete, measured_energy: absent}
  - name: a dead gauge
    with: short
    set: {signals.1-4.strain: 0}
    expect: {verdict: incomplete, signals-at-zero: pass, measured_energy: absent, says: flat}
  - name: a blow of one sample
    with: short
    set: {signals.2-4: ~}
    expect: {verdict: incomplete, measured_energy: absent}
  - name: a blank sample
    with: short
    set: {signals.2.acceleration: ~}
    expect: {verdict: incomplete, measured_energy: absent, acceleration-in-range: unknown}
  - name: four blows
    with: short
    set: {signals.17-20: ~}
    expect: {errors: [enough-blows], measured_energy: 0.441}
  - name: the header
    set: {operator: ~}
    expect: {warnings: [header-filled]}
  - name: the place of the gauges
    with: short
    vary: [gauge_distance, rod_diameter]
    check: [gauges-below-anvil]
    rows:
      - [321, 32, pass]
      - [320, 32, fail]
      - [400, ~,  unknown]
  - name: sampling
    with: short
    vary: [signals.4.time]
    check: [sampled-often, samples-in-order, measured_energy]
    rows:
      - [0.03,   pass, pass, 0.462]
      - [0.0301, fail, pass, 0.462252]
      - [0.02,   pass, fail, absent]
      - [0.01,   pass, fail, absent]
  - name: acceleration
    with: short
    vary: [signals.2.acceleration, signals.3.acceleration]
    check: [acceleration-in-range]
    rows:
      - [49050, -49050, pass]
      - [49100, -20000, fail]
      - [40000, -49100, fail]
  - name: the gauges
    with: short
    vary: [accelerometer_range, strain_error, acceleration_error]
    check: [accelerometer-linear, strain-accurate, acceleration-accurate]
    rows:
      - [5000, 2,    2,    pass,    pass,    pass]
      - [4990, 2.02, 2.02, fail,    fail,    fail]
      - [~,    ~,    ~,    unknown, unknown, unknown]
  - name: zero before and after
    with: short
    vary: [signals.1.strain, signals.4.strain, signals.1.acceleration, signals.4.acceleration]
    check: [signals-at-zero]
    rows:
      - [0.00002,    -0.00002,  -800, 800,  pass]
      - [-0.0000201, 0,         0,    0,    fail]
      - [0,          0.0000201, 0,    0,    fail]
      - [0,          0,         804,  0,    fail]
      - [0,          0,         0,    -804, fail]
  - name: the ratio
    with: short
    vary: [rod_modulus, rod_area]
    check: [ratio-possible, energy_ratio]
    rows:
      - [245.25, 181818.181818, pass, 100]
      - [246,    181818.181818, fail, 100.306]
  - name: a hammer outside its class is a warning
    with: short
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

  # Our own checks.
  - name: a solid rod of 22.5 mm has 397.6 mm2
    vary: [rod_diameter, rod_area]
    check: [section-fits-rod, verdict]
    rows:
      - [22, 397, pass,    pass]
      - [22, 398, fail,    pass] # Within the rounding of the area.
      - [22, 420, fail,    incomplete]
      - [~,  420, unknown, pass]
  - name: the modulus
    vary: [rod_modulus]
    check: [rod-of-steel]
    rows:
      - [180, pass]
      - [179, fail]
      - [230, pass]
      - [231, fail]
  - name: a section far too small
    set: {rod_area: 60}
    expect: {warnings: [ratio-usual]}
  - name: a sample ten times too large
    set: {signals.11.strain: 0.00783}
    expect: {warnings: [blows-alike]}
  - name: one record for every blow
    with: short
    set: {signals.strain: [0, 0.001, 0.001, 0, 0, 0.001, 0.001, 0, 0, 0.001, 0.001, 0, 0, 0.001, 0.001, 0, 0, 0.001, 0.001, 0]}
    expect: {blows-scatter: fail}
  - name: the dates
    vary: [end_date]
    check: [dates-in-order, dates-close]
    rows:
      - [2025-08-20, pass, pass]
      - [2025-08-19, fail, pass]
      - [2026-08-20, pass, fail]
  - name: force against velocity # Each blow reaches 0.8 m/s, which in steel is a strain of 0.000155.
    set:
      signals: |
        blow,time,strain,acceleration
        1,0,0,0
        1,0.01,0.00004,40000
        1,0.02,0.00007,40000
        1,0.03,0.000155,0
        1,0.04,0.00007,-40000
        1,0.05,0.00004,-40000
        1,0.06,0,0
    vary: [signals.4.strain]
    check: [front-in-proportion]
    rows:
      - [0.000155, pass]
      - [0.00011,  pass]
      - [0.000078, fail]
      - [0.00031,  fail]
      - [0.0005,   not_applicable]
  - name: two blows with the acceleration cut off at one level
    set: {signals.2-10.acceleration: 46350, signals.12-20.acceleration: -46350,
      signals.65-73.acceleration: 46350, signals.75-83.acceleration: -46350, signals.86-94.acceleration: 46350,
      signals.96-104.acceleration: -46350}
    expect: {acceleration-not-clipped: fail, strain-not-clipped: pass}
  - name: two blows with the strain cut off at one level
    set: {signals.8-14.strain: 0.0009, signals.29-35.strain: 0.0009}
    expect: {acceleration-not-clipped: pass, strain-not-clipped: fail}
  - name: two blows at the highest acceleration are enough
    set: {signals.2-10.acceleration: 47250, signals.12-20.acceleration: -47250}
    expect: {acceleration-not-clipped: fail}
  - name: a flat top is five equal samples, and 60 % of those from 80 % of it up
    set: {signals.1-21.strain: 0}
    vary: [signals.2-5.strain, signals.6-8.strain, signals.9-11.strain, signals.12-13.strain]
    check: [blows.1.flat_strain, strain-not-clipped]
    rows:
      - [0,     0,                      0,       0,       absent, pass]
      - [0.001, 0,                      0,       0,       absent, pass]
      - [0.001, [0.001, 0, 0],          0,       0,       0.001,  pass]
      - [0.001, [0.001, 0.001, 0.0008], 0.0008,  0,       0.001,  pass]
      - [0.001, 0.001,                  0.0008,  0.0008,  absent, pass]
      - [0.001, 0.001,                  0.00079, 0.00079, 0.001,  pass]
  - name: the signals differ by 1.5 and by 2.5 times # 0.3 m/s, which at 5000 m/s is a strain of 0.00006.
    with: short
    set: {rod_modulus: 196.25, signals.5-20: ~, signals.2-3.acceleration: [60000, -60000]}
    vary: [signals.2-3.strain]
    check: [signals-agree, front-in-proportion]
    rows:
      - [0.0000239, fail, not_applicable]
      - [0.000024,  pass, fail]
      - [0.0000399, pass, fail]
      - [0.00004,   pass, pass]
      - [0.00009,   pass, pass]
      - [0.000091,  pass, fail]
      - [0.00015,   pass, fail]
      - [0.000151,  fail, not_applicable]
  - name: a blow 30 % above the median # The energies go as the strains, whose median is 0.0011.
    with: short
    vary: [signals.18-19.strain]
    check: [blows-alike]
    rows:
      - [0.00143, pass]
      - [0.00144, fail]
  - name: three blows must differ by over 0.01 %
    with: short
    set: {signals.13-20: ~, signals.6-7.strain: 0.001}
    vary: [signals.10-11.strain]
    check: [blows-scatter]
    rows:
      - [0.0010001,   fail]
      - [0.001000102, pass]
  - name: two blows need not differ
    with: short
    set: {signals.9-20: ~, signals.6-7.strain: 0.001}
    expect: {blows-scatter: not_applicable}
  - name: a ratio of 25 %
    with: short
    set: {rod_modulus: 245.25}
    vary: [rod_area]
    check: [ratio-usual, energy_ratio]
    rows:
      - [45454.5454546, pass, 25]
      - [45400,         fail, 24.97]
