# A made-up journal. Limits are those of table 1; rd and qd come from a separate calculation.
journal:
  organization: Field crew 1
  site: Test site
  date: 2025-08-20
  instruments: Rig 1
  operator: Technician 1
  checker: Engineer 1
  client: Client 1
  job: J-1
  structure_name: Warehouse
  location: DP-1
  coordinates: 100 E 200 N
  ground_level: 52.1
  end_date: 2025-08-20
  weather: dry
  anvil_type: fixed
  damper: none
  cone_type: disposable
  calibrated_on: 2025-06-01
  blow_rate: 20
  probe: DPH
  hammer_mass: 50.2
  drop_height: 505
  anvil_mass: 17
  rod_mass: 5.5
  readings: |
    depth,blows,torque
    0.1,4,
    0.2,8,
    0.3,12,
    0.4,10,20

changes:
  nominal: {hammer_mass: ~, drop_height: ~, anvil_mass: ~, rod_mass: ~}
  deep: # DPSH-B, counted every 200 mm
    probe: DPSH-B
    hammer_mass: 63.5
    drop_height: 750
    increment: 200
    readings: |
      depth,blows,torque
      0.2,20,
      0.4,20,
      0.6,20,
      0.8,20,
      1,20,30
      1.2,20,
      1.4,20,
      1.6,20,40

cases:
  - name: a sound journal
    expect:
      verdict: pass
      errors: []
      warnings: []
      probe_class: DPH
      final_depth: 0.4
      total_blows: 34
      readings.n10: [4, 8, 12, 10]
      readings.rd: [6.63182, 13.2636, 19.8955, 16.5796]
      readings.qd: [4.91391, 9.74868, 14.5062, 11.9927]
  - name: rods above the ground, no blows, and a short last increment
    set: {stickup: 1.2, readings.1.blows: 0, readings.4.depth: 0.34, readings.4.penetration: 40}
    expect: {errors: [], readings.1.qd: 0, readings.4.n10: 25, readings.4.qd: 27.4975, final_depth: 0.34}
  - name: increments of 200 mm
    with: deep
    expect: {verdict: pass, warnings: [], readings.1.n10: 10, readings.1.rd: 23.3601}
  - name: nominal equipment is assumed
    with: nominal
    vary: [probe]
    check: [verdict, hammer-of-class, readings.4.rd, readings.4.qd]
    rows:
      - [DPL,    pass, unknown, 4.905,   2.85174]
      - [DPM,    pass, unknown, 9.81,    5.83929]
      - [DPH,    pass, unknown, 16.35,   11.6122]
      - [DPSH-A, pass, unknown, 19.4667, 14.7335]
      - [DPSH-B, pass, unknown, 23.3601, 15.3399]

  # 4.1 to 4.5
  - name: hammer and fall of each class
    vary: [probe, hammer_mass, drop_height]
    check: [hammer-of-class, fall-of-class]
    rows:
      - [DPL,    9.9,    490,   pass, pass]
      - [DPL,    10.1,   510,   pass, pass]
      - [DPL,    10.101, 510.1, fail, fail]
      - [DPM,    29.7,   490,   pass, pass]
      - [DPM,    30.3,   510,   pass, pass]
      - [DPM,    30.303, 510.1, fail, fail]
      - [DPH,    49.5,   490,   pass, pass]
      - [DPH,    50.5,   510,   pass, pass]
      - [DPH,    50.505, 510.1, fail, fail]
      - [DPSH-A, 63,     490,   pass, pass]
      - [DPSH-A, 64,     510,   pass, pass]
      - [DPSH-A, 64.005, 510.1, fail, fail]
      - [DPSH-B, 63,     730,   pass, pass]
      - [DPSH-B, 64,     770,   pass, pass]
      - [DPSH-B, 64.005, 770.2, fail, fail]
      - [DPH,    49.49,  489,   fail, fail]
  - name: the equipment of another class is named
    set: {hammer_mass: 30}
    expect: {errors: [hammer-of-class], says: those of DPM}
  - name: the class is inferred
    vary: [probe, hammer_mass, drop_height]
    check: [equipment-has-class, probe_class, verdict]
    rows:
      - [~,    10,   500, pass,    DPL,    fail]
      - [~,    50,   500, pass,    DPH,    pass]
      - [DPSH, 63.5, 500, pass,    DPSH-A, pass]
      - [DPSH, 63.5, 750, pass,    DPSH-B, pass]
      - [DPSH, 50,   500, fail,    absent, fail]
      - [~,    50,   750, fail,    absent, fail]
      - [~,    70,   ~,   fail,    absent, fail]
      - [DPSH, 63.5, ~,   unknown, absent, incomplete]
      - [~,    ~,    ~,   unknown, absent, incomplete]
  - name: anvil and rods of each class
    set: {hammer_diameter: 200}
    vary: [probe, anvil_mass, anvil_diameter, rod_mass, rod_diameter]
    check: [anvil-weight, anvil-size, rod-weight, rod-size]
    rows:
      - [DPL,    6,     199.5, 3,     22,     pass, pass, pass, pass]
      - [DPL,    6.03,  200,   3.015, 22.11,  fail, fail, fail, fail]
      - [DPM,    18,    199.5, 6,     32,     pass, pass, pass, pass]
      - [DPM,    18.09, 200,   6.03,  32.16,  fail, fail, fail, fail]
      - [DPH,    18,    99.5,  6,     32,     pass, pass, pass, pass]
      - [DPH,    18.09, 100,   6.03,  32.16,  fail, fail, fail, fail]
      - [DPSH-A, 18,    99.5,  6,     32,     pass, pass, pass, pass]
      - [DPSH-A, 18.09, 100,   6.03,  32.16,  fail, fail, fail, fail]
      - [DPSH-B, 30,    99.5,  8,     35,     pass, pass, pass, pass]
      - [DPSH-B, 30.15, 100,   8.04,  35.175, fail, fail, fail, fail]
  - name: a narrow anvil
    vary: [anvil_diameter, hammer_diameter]
    check: [anvil-size]
    rows:
      - [50,   200, fail]
      - [50.2, 200, pass]
      - [50,   ~,   fail]
      - [60,   ~,   unknown]
  - name: the cone of each class
    vary: [probe, cone_diameter, mantle_length, tip_length]
    check: [cone-size, mantle-size, tip-size]
    rows:
      - [DPL,    34,     34.7,   14.8,   pass, pass, pass]
      - [DPL,    33.999, 34.699, 14.799, fail, fail, fail]
      - [DPL,    36,     36.7,   18,     pass, pass, pass]
      - [DPL,    36.001, 36.701, 18.001, fail, fail, fail]
      - [DPM,    42,     42.7,   17.8,   pass, pass, pass]
      - [DPM,    41.999, 42.699, 17.799, fail, fail, fail]
      - [DPM,    44,     44.7,   22,     pass, pass, pass]
      - [DPM,    44.001, 44.701, 22.001, fail, fail, fail]
      - [DPH,    42,     42.7,   17.8,   pass, pass, pass]
      - [DPH,    41.999, 42.699, 17.799, fail, fail, fail]
      - [DPH,    44,     44.7,   22,     pass, pass, pass]
      - [DPH,    44.001, 44.701, 22.001, fail, fail, fail]
      - [DPSH-A, 43,     88,     17.4,   pass, pass, pass]
      - [DPSH-A, 42.999, 87.999, 17.399, fail, fail, fail]
      - [DPSH-A, 45.3,   92,     22.6,   pass, pass, pass]
      - [DPSH-A, 45.301, 92.001, 22.601, fail, fail, fail]
      - [DPSH-B, 49,     49,     19.9,   pass, pass, pass]
      - [DPSH-B, 48.999, 48.999, 19.899, fail, fail, fail]
      - [DPSH-B, 51,     53,     25.7,   pass, pass, pass]
      - [DPSH-B, 51.001, 53.001, 25.701, fail, fail, fail]
  - name: the mantle of a fixed cone
    vary: [probe, cone_type, mantle_length]
    check: [mantle-size]
    rows:
      - [DPSH-A, fixed, 45, not_applicable]
      - [DPSH-A, ~,     45, unknown]
      - [DPH,    fixed, 50, fail]
  - name: cone angle
    vary: [cone_angle]
    check: [cone-is-90-degrees]
    rows:
      - [90,   pass]
      - [89.5, fail]
      - [90.5, fail]
      - [~,    unknown]
  - name: rods
    vary: [rod_length, rod_bend, deviation_lower, deviation_upper, tests_since_rod_check]
    check: [rods-short, rods-straight, lower-rods-plumb, upper-rods-plumb, rods-checked]
    rows:
      - [2,    1,    0.1,   0.2,   20, pass,    pass,    pass,    pass,    pass]
      - [2.01, 1.01, 0.101, 0.202, 21, fail,    fail,    fail,    fail,    fail]
      - [~,    ~,    ~,     ~,     ~,  unknown, unknown, unknown, unknown, unknown]
  - name: the torque gauge
    vary: [torque_capacity, torque_resolution]
    check: [torque-range, torque-division]
    rows:
      - [200, 5,    pass, pass]
      - [199, 5.05, fail, fail]

  # 5.1, 5.2
  - name: six months
    set: {pneumatic: yes}
    vary: [calibrated_on, energy_measured_on]
    check: [calibration-current, pneumatic-energy-current]
    rows:
      - [2025-02-20, 2025-02-20, pass,    pass]
      - [2025-02-19, 2025-02-19, fail,    fail]
      - [2025-08-20, 2025-08-20, pass,    pass]
      - [2025-08-21, 2025-08-21, fail,    fail]
      - [~,          ~,          unknown, unknown]
  - name: the energy of a pneumatic rig
    vary: [pneumatic, probe, measured_energy]
    check: [pneumatic-energy]
    rows:
      - [yes, DPL,    48.5,    pass]
      - [yes, DPL,    51.5,    pass]
      - [yes, DPM,    145.5,   pass]
      - [yes, DPM,    154.5,   pass]
      - [yes, DPH,    242.985, pass]
      - [yes, DPH,    258.015, pass]
      - [yes, DPSH-A, 301.088, pass]
      - [yes, DPSH-A, 319.712, pass]
      - [yes, DPSH-B, 461.72,  pass]
      - [yes, DPSH-B, 490.28,  pass]
      - [yes, DPH,    242.95,  fail]
      - [yes, DPH,    258.05,  fail]
      - [no,  DPH,    200,     not_applicable]
      - [~,   DPH,    200,     unknown]
  - name: inclination
    vary: [inclination, difficult_ground]
    check: [rig-upright]
    rows:
      - [2,    ~,   pass]
      - [2.02, ~,   fail]
      - [5,    yes, pass]
      - [5.05, yes, fail]
      - [~,    yes, unknown]
  - name: free rods
    vary: [free_rods, guide_spacing]
    check: [free-rods-guided]
    rows:
      - [~,   2,    pass]
      - [~,   0.5,  pass]
      - [yes, 2.02, fail]
      - [yes, ~,    unknown]
      - [no,  ~,    not_applicable]

  # 5.3
  - name: the increment
    vary: [probe, increment]
    check: [counting-increment]
    rows:
      - [DPH,    100, pass]
      - [DPH,    200, fail]
      - [DPH,    50,  fail]
      - [DPSH-A, 100, pass]
      - [DPSH-A, 200, pass]
      - [DPSH-B, 150, fail]
      - [DPSH-B, 202, fail]
  - name: a row longer than the increment
    vary: [readings.4.depth, readings.4.penetration, readings.4.blows]
    check: [counted-every-increment]
    rows:
      - [0.4, 100, 10, pass]
      - [0.5, 200, 6,  fail]
      - [0.5, 200, 5,  pass]
  - name: blow rate
    vary: [blow_rate]
    check: [driving-rate]
    rows:
      - [15,   pass]
      - [14.9, fail]
      - [30,   pass]
      - [30.2, fail]
      - [~,    unknown]
  - name: torque
    with: deep
    vary: [readings.torque]
    check: [torque-every-metre]
    rows:
      - [[~, ~, ~, ~, 30, ~, ~, ~], pass]
      - [[~, ~, ~, ~, ~, 30, ~, ~], fail]
      - [[~, ~, 30, ~, ~, ~, ~, ~], pass]
      - [[~, 30, ~, ~, ~, ~, ~, ~], fail]
      - [~,                         unknown]
  - name: torque a centimetre late
    with: deep
    set: {readings.5.depth: 1.01}
    expect: {torque-every-metre: fail}
  - name: the metres count from the first blows
    with: deep
    set: {readings.1.blows: ~, readings.1.torque: 5, readings.5.torque: ~, readings.6.torque: 30}
    expect: {verdict: pass, warnings: [], torque-every-metre: pass, total_blows: 140}
  - name: no torque is due over a pre-drilled length
    vary: [readings]
    check: [torque-every-metre, verdict]
    rows:
      - [[{depth: 0.1, blows: 0, torque: 0}, {depth: 2.1, blows: 5}, {depth: 2.2, blows: 5, torque: 9}], pass, pass]
      - [[{depth: 2, penetration: 2000, blows: 0}, {depth: 2.1, blows: 5, torque: 9}],                   pass, pass]
      - [[{depth: 0.1, blows: 5, torque: 9}, {depth: 2.1, blows: 5, torque: 9}],                         unknown, incomplete]
      - [[{depth: 0.1, blows: 5, torque: 9}, {depth: 3.1, penetration: 1000, blows: 5, torque: 9}],      unknown, incomplete]
      - [[{depth: 0.1, blows: 0}, {depth: 3.1, penetration: 1100, blows: 5, torque: 9}],                 fail, fail]
  - name: a count that was broken off
    set: {readings.2.blows: ~}
    vary: [readings.2.more_than]
    check: [blows-in-range, stopped-at-refusal, total_blows]
    rows:
      - [49,  pass, pass, 75]
      - [50,  fail, pass, 76]
      - [99,  fail, pass, 125]
      - [100, fail, fail, 126]
  - name: the normal range and refusal
    vary: [probe, readings.2.blows, readings.4.blows]
    check: [blows-in-range, stopped-at-refusal]
    rows:
      - [DPH,    3,   50,  pass, pass]
      - [DPH,    2,   10,  fail, pass]
      - [DPL,    51,  10,  fail, pass]
      - [DPM,    100, 150, fail, pass]
      - [DPH,    101, 10,  fail, fail]
      - [DPSH-A, 2,   50,  pass, pass]
      - [DPSH-A, 1,   10,  fail, pass]
      - [DPSH-B, 51,  10,  fail, pass]
  - name: the same for DPSH
    with: deep
    vary: [readings.2.blows]
    check: [blows-in-range, stopped-at-refusal]
    rows:
      - [3,   pass, pass]
      - [2,   fail, pass]
      - [100, pass, pass]
      - [101, fail, pass]
      - [200, fail, pass]
      - [201, fail, fail]
  - name: a run of weak rows is reported once
    set: {readings.2-3.blows: [1, 2]}
    expect: {verdict: pass, warnings: [blows-in-range], says: From 0.1 m to 0.3 m}
  - name: refusal is named by its first row
    set: {readings.blows: [100, 120, 130, 10]}
    expect: {warnings: [blows-in-range, stopped-at-refusal], says: after 120 blows}
  - name: a hard metre
    with: deep
    vary: [readings.blows, readings.6.depth]
    check: [stopped-after-hard-metre]
    rows:
      - [[20, 20, 20, 110, 110, 110, 110, 110], 1.2,   pass]
      - [[20, 110, 110, 110, 110, 110, 20, 20], 1.2,   fail]
      - [[20, 110, 110, 110, 110, 110, 20, 20], 1.195, pass]
      - [[20, 20, 20, 20, 20, 20, 20, 20],      1.2,   not_applicable]

  # 7.1.2
  - name: overlaps and gaps
    vary: [readings.4.depth, readings.4.penetration]
    check: [depths-rise, no-gaps]
    rows:
      - [0.395,   100, pass,    pass]
      - [0.39495, 100, fail,    pass]
      - [0.405,   100, pass,    pass]
      - [0.40505, 100, pass,    fail]
      - [0.3,     2,   fail,    pass]
      - [~,       100, unknown, unknown]
  - name: the first row starts at the surface
    vary: [readings.1.depth, readings.1.penetration]
    check: [depths-rise]
    rows:
      - [0.09,  100, fail]
      - [0,     2,   fail]
      - [0.002, 2,   pass]
  - name: blank blows
    vary: [readings.blows]
    check: [blows-recorded, final_depth, total_blows]
    rows:
      - [[4, ~, 12, 10], fail, 0.4, 26]
      - [[~, 8, 12, ~],  pass, 0.3, 20]
      - [[1, ~, ~, 10],  pass, 0.4, 11] # One blow drove three increments.
      - [[1, 2, ~, 10],  fail, 0.4, 13]
      - [[0, 0, 0, 0],   pass, 0.4, 0]
  - name: no blows at all
    set: {readings.blows: ~}
    expect: {verdict: incomplete, final_depth: absent, total_blows: absent}
  - name: cumulative blows alone
    set: {readings.blows: ~, readings.cumulative: [4, 12, 24, 34]}
    expect: {verdict: pass, readings.blows: [4, 8, 12, 10], blows-add-up: not_applicable}
  - name: cumulative blows that disagree
    set: {readings.cumulative: [4, 12, 25, 35]}
    expect: {verdict: incomplete, blows-add-up: fail}
  - name: cumulative blows that start afresh
    set: {readings.cumulative: [4, 12, 12, 22]}
    expect: {verdict: pass, blows-add-up: pass}
  - name: tops in place of depths give the increment
    with: deep
    set: {increment: ~, readings.depth: ~, readings.top: [0, 0.2, 0.4, 0.6, 0.8, 1.0, 1.2, 1.4]}
    expect: {verdict: pass, warnings: [], increment: 200, final_depth: 1.6}
  - name: tops that are bottoms
    set: {readings.depth: ~}
    vary: [readings.top, readings.penetration]
    check: [tops-are-tops, depths-rise, final_depth]
    rows:
      - [[0.1, 0.2, 0.3, 0.34], [100, 100, 100, 40],  fail, pass, 0.34]
      - [[0.1, 0.2, 0.3, 0.34], [~, ~, ~, 40],        fail, pass, 0.34]
      - [[0.1, 0.2, 0.3, 0.34], ~,                    fail, pass, 0.34]
      - [[0.1, 0.2, 0.3, 0.4],  [100, 100, 100, 40],  pass, pass, 0.44]
      - [[0.1, 0.2, 0.3, 0.4],  ~,                    not_applicable, pass, 0.5]
      - [[0.1, 0.2, 0.3, 0.34], [100, 100, 100, 100], not_applicable, fail, 0.44]
      - [[0, 0.1, 0.2, 0.24],   [100, 100, 100, 40],  pass, fail, 0.3]
      - [[0.1, 0.15, 0.25, 0.29], [50, 100, 100, 40], pass, fail, 0.35]
  - name: a repeated top
    set: {readings.depth: ~, readings.top: [0, 0.1, 0.1, 0.2]}
    expect: {errors: [depths-rise], readings.depth: [0.1, 0.2, 0.2, 0.3]}
  - name: pauses
    vary: [readings.2.pause, readings.2.remark]
    check: [pauses-explained]
    rows:
      - [5,    ~,           not_applicable]
      - [5.05, ~,           fail]
      - [20,   rod changed, pass]
  - name: an early stop
    vary: [planned_depth, stop_reason]
    check: [early-stop-explained]
    rows:
      - [0.4,  ~,       pass]
      - [0.41, ~,       fail]
      - [5,    boulder, pass]
      - [~,    ~,       unknown]
  - name: the field report
    set: {weather: ~, blow_rate: ~}
    expect: {verdict: pass, warnings: [header-filled]}

  # D.6
  - name: the correction below the water table
    with: nominal
    set: {water_table_depth: 0.3}
    vary: [probe, soil, uniformity]
    check: [readings.3.corrected_n10, readings.4.corrected_n10]
    rows:
      - [DPL, uniform_sand,     ~,    absent, 22]
      - [DPH, fine_sand,        3,    absent, 15]
      - [DPH, fine_sand,        3.02, absent, absent]
      - [DPH, gravelly_sand,    5.95, absent, absent]
      - [DPH, gravelly_sand,    6,    absent, 16.5]
      - [DPH, coarse_fragment,  8,    absent, 16.5]
      - [DPH, coarse_fragment,  2,    absent, absent]
      - [DPH, well_graded_sand, ~,    absent, 16.5]
      - [DPL, well_graded_sand, ~,    absent, absent]
      - [DPM, uniform_sand,     ~,    absent, absent]
      - [DPH, clay,             2,    absent, absent]
      - [DPH, fine_sand,        ~,    absent, absent]

  - name: an opening row at the surface
    vary: [readings]
    check: [depths-rise, blows-in-range]
    rows:
      - [[{depth: 0, blows: 0}, {depth: 0.1, blows: 5}], pass, pass]
      - [[{depth: 0, blows: 4}, {depth: 0.1, blows: 5}], fail, pass]
  - name: depths written as ranges
    set: {readings: [{depth: 0-0.1, blows: 5}, {depth: 0.1–0.2, blows: 6}]}
    expect: {readings.depth: [0.1, 0.2], depths-rise: pass}
  - name: a refusal within the last increment
    vary: [readings]
    check: [final_depth, no-gaps]
    rows:
      - [[{depth: 0.1, blows: 5}, {depth: 0.2, blows: 50, penetration: 30}], 0.13, pass]
      - [[{depth: 0.1, blows: 5}, {depth: 0.13, blows: 50, penetration: 30}], 0.13, pass]
      - [[{depth: 0.1, blows: 5}, {depth: 0.3, blows: 50, penetration: 30}], 0.3, fail]
      - [[{depth: 0.1, blows: 5}, {depth: 0.2, blows: 9, penetration: 30}, {depth: 0.3, blows: 5}], 0.3, fail]

  - name: no torque at all is no pass, once a metre is driven in whole increments
    with: deep
    set: {readings.torque: ~, readings.7-8: ~}
    vary: [readings.6.depth, readings.6.penetration]
    check: [torque-every-metre, verdict]
    rows:
      - [1.2,  200, unknown, incomplete]
      - [1.04, 40,  unknown, pass]
  - name: depths that go by 200 mm give the increment
    with: deep
    set: {increment: ~}
    expect: {verdict: pass, warnings: [], increment: 200, readings.1.n10: 10, readings.1.rd: 23.3601}
  - name: which only DPSH allows
    with: deep
    set: {increment: ~, probe: DPH, hammer_mass: 50, drop_height: 500}
    expect: {errors: [counting-increment]}
  - name: elevations in place of depths
    with: deep
    set: {increment: ~, readings.depth: ~, readings.elevation: [51.9, 51.7, 51.5, 51.3, 51.1, 50.9, 50.7, 50.5], water_elevation: 51}
    expect: {verdict: pass, warnings: [], final_depth: 1.6, readings.1.rd: 23.3601, water_table_depth: 1.1}
  - name: the mass of a metre of rod
    set: {rod_mass: ~, metre_of_rod: 5.5}
    expect: {readings.4.qd: 11.9927}

  # Our own checks.
  - name: a stated increment against the depths
    with: deep
    vary: [increment]
    check: [increment-fits-depths, verdict]
    rows:
      - [200, pass, pass]
      - [100, fail, incomplete]
  - name: elevations beside depths
    vary: [readings.4.elevation]
    check: [elevations-fit-depths]
    rows:
      - [51.7, pass]
      - [51.8, pass]
      - [51.1, fail]
      - [52.5, fail]
  - name: torque against its gauge
    vary: [torque_capacity, readings.4.torque]
    check: [torque-within-gauge, verdict]
    rows:
      - [200, 210, pass,    pass]
      - [200, 250, fail,    incomplete]
      - [~,   250, unknown, pass]
  - name: solid steel of 32 mm weighs 6.31 kg/m
    set: {rod_diameter: 32}
    vary: [rod_mass]
    check: [rod-mass-of-steel]
    rows:
      - [1.6, pass]
      - [0.6, fail]
      - [10,  pass]
      - [12,  fail]
  - name: rods far above the ground
    vary: [free_rods, stickup]
    check: [stickup-usual]
    rows:
      - [no,  4, pass]
      - [no,  4.01, fail]
      - [yes, 8, not_applicable]
  - name: a count with a zero added
    set: {readings.blows: [4, 40, 5, 6]}
    expect: {warnings: [no-stray-zero]}
  - name: a stone
    set: {readings.blows: [4, 43, 5, 6]}
    expect: {warnings: [], no-stray-zero: pass}
  - name: one count all the way down
    set:
      readings: |
        depth,blows
        0.1,7
        0.2,7
        0.3,7
        0.4,7
        0.5,7
        0.6,7
        0.7,7
        0.8,7
        0.9,7
        1,7
        1.1,7
        1.2,7
        1.3,7
        1.4,7
        1.5,7
        1.6,7
        1.7,7
        1.8,7
        1.9,7
        2,7
        2.1,7
        2.2,7
        2.3,7
        2.4,7
        2.5,7
    vary: [readings.last.blows]
    check: [counts-vary]
    rows:
      - [7, fail]
      - [8, pass]
  - name: the dates
    vary: [end_date]
    check: [dates-in-order, dates-close]
    rows:
      - [2025-08-20, pass, pass]
      - [2025-08-19, fail, pass]
      - [2026-08-20, pass, fail]
  - name: probes that the standard does not cover
    with: nominal
    vary: [probe, stated_type, stated_method, stated_remark]
    check: [probe-covered, verdict]
    rows:
      - [~,   Mackintosh, ~,           ~,                       fail,           incomplete]
      - [~,   DCP,        TRL DCP,     ~,                       fail,           incomplete]
      - [~,   ~,          ~,           Peat probing by hand,    fail,           incomplete]
      - [~,   ~,          ISO 22476-2, Beside a Mackintosh one, pass,           incomplete]
      - [DPH, DPH,        ~,           Beside a Mackintosh one, not_applicable, pass]
  - name: the hammer of a class outweighs a remark
    set: {probe: ~, stated_remark: Follows a TRL probe}
    expect: {probe-covered: not_applicable, probe_class: DPH}
  - name: an AGS probe with no blows, class or hammer
    with: nominal
    set: {probe: ~, readings.blows: ~}
    vary: [from_ags, hammer_mass]
    check: [probe-covered]
    rows:
      - [yes, ~,  fail]
      - [yes, 50, pass]
      - [~,   ~,  pass]
  - name: an increment in centimetres
    set: {increment: 10, readings: "top,blows,penetration\n0,4,10\n0.1,5,10\n0.2,7,10\n"}
    expect: {counting-increment: fail, step_if_centimetres: 100}
  - name: the increment is the step of most depths, up to 500 mm
    vary: [readings.depth]
    check: [increment]
    rows:
      - [[0.095, 0.19, 0.285, 0.38],   95]
      - [[0.105, 0.21, 0.315, 0.42],   105]
      - [[0.5, 1, 1.5, 2],             500]
      - [[0.501, 1.002, 1.503, 2.004], 100]
      - [[0.2, 0.4, 0.5, 0.8],         100]
  - name: two depths show the increment
    with: deep
    set: {increment: ~, readings.3-8: ~}
    expect: {increment: 200}
  - name: one depth does not
    with: deep
    set: {increment: ~, readings.2-8: ~}
    expect: {increment: 100}
  - name: an opening row is no step
    set: {readings.depth: [0, 0.2, 0.4, 0.5], readings.1.blows: 0}
    expect: {increment: 200}
  - name: tops are bottoms only if the first blows have room above them
    set:
      readings: |
        top,blows,penetration
        0.1,4,100
        0.2,8,100
        0.25,12,50
    vary: [readings.top, readings.1.blows]
    check: [tops_are_bottoms]
    rows:
      - [[0.095, 0.195, 0.245], 4, yes]
      - [[0, 0.1, 0.15],        0, yes]
  - name: a whole last increment keeps its written depth
    set: {readings.penetration: 100, readings.4.depth: 0.404}
    expect: {final_depth: 0.404}
  - name: torque falls due just past a metre
    set: {readings.4.depth: 1.01}
    expect: {torque_due: yes, torque-every-metre: unknown} # The rows left out may have been drilled.
  - name: one missing row is not taken for a drilled stretch
    set: {readings.4.depth: 0.5}
    expect: {readings.4.left_out: 0}
  - name: blanks before the first count and after a single blow
    vary: [readings.blows]
    check: [blows-recorded]
    rows:
      - [[~, 8, 12, 10], pass]
      - [[4, 1, ~, 10],  pass]
  - name: a running total of zeros was not kept
    set: {readings.cumulative: 0}
    expect: {blows-add-up: not_applicable}
  - name: only counts of five or more make a run
    set: {readings.blows: [4, 4, 4, 5]}
    expect: {longest_repeat: 1, repeat_ends: 4}
  - name: a stray zero gives 30 or more, and six times both neighbours
    vary: [readings.1-3.blows]
    check: [no-stray-zero]
    rows:
      - [[5, 30, 5], fail]
      - [[6, 30, 5], not_applicable]
      - [[5, 30, 6], not_applicable]
      - [[4, 29, 4], not_applicable]
  - name: an elevation within 0.1 m of its increment
    vary: [readings.4.elevation]
    check: [elevations-fit-depths]
    rows:
      - [51.901, fail]
      - [51.9,   pass]
      - [51.6,   pass]
      - [51.599, fail]
  - name: just past the gauge, and 1.6 times a solid rod # A solid rod of 32 mm has 6.313 kg/m.
    set: {torque_capacity: 200, readings.4.torque: 211, rod_diameter: 32, rod_mass: 10.2}
    expect: {torque-within-gauge: fail, rod-mass-of-steel: fail}
  - name: just under a quarter of a solid rod
    set: {rod_diameter: 32, rod_mass: 1.57}
    expect: {rod-mass-of-steel: fail}
