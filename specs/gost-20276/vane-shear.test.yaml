# The journal is made up. Expected values come from the standard and from a separate calculation.
journal:
  soil: clay
  liquidity_index: 0.9
  setting: in_mass
  vane_height: 150
  vane_width: 75
  device_constant: 0.5
  tests: |
    depth,peak_reading,steady_reading,friction_reading
    2,12,6,1
    3,14,8,2

changes:
  described:
    organization: Test laboratory
    site: Test site
    structure_name: Test structure
    location: "1"
    depth: 5
    date: 2024-06-03
    end_date: 2024-06-04
    instruments: Test rig
    operator: Technician 1
    checker: Engineer 1
    soil: loam
    liquidity_index: 0.6
    plasticity_index: 12
    moisture: 24
    density: 1.97
    particle_density: 2.7
    void_ratio: 0.7
    saturation: 0.93
  borehole: {setting: below_borehole, tests.friction_reading: ~}
  three_depths: # Each kN·cm gives 6.467 kPa.
    tests: |
      depth,peak_torque,steady_torque,friction_torque
      2,10,0.1,0
      3,10,0.1,0
      4,10,0.1,0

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
      warnings: [header-filled, index-properties, plasticity-given]
      vane_constant: 1546.25
      tests.shear_strength: [0.0355699, 0.0388035]
      tests.residual_strength: [0.0161681, 0.0194017]
      tests.cohesion: [absent, absent]

  # Section 4
  - name: a full header and index properties
    with: [described]
    expect: {header-filled: pass, index-properties: pass, plasticity-given: pass, grading-determined: manual}
  - name: a clayey soil without its plasticity index
    set: {soil: loam, liquidity_index: 0.6}
    expect: {plasticity-given: fail}
  - name: the samples
    vary: [sample_distance]
    check: [samples-nearby]
    rows:
      - [3,     pass]
      - [3.015, fail]
  - name: rotary drilling
    with: borehole
    set: {drilling_method: rotary}
    expect: {drilled-by-rotation: pass}
  - name: an auger
    with: borehole
    set: {drilling_method: auger}
    expect: {drilled-by-rotation: fail}
  - name: drilling and the layer
    with: borehole
    set: {water_table_depth: 9}
    vary: [drilling_speed, drilling_thrust, delay, layer_thickness]
    check: [drilled-slowly, drilled-lightly, tested-soon, layer-thick-enough]
    rows:
      - [60,   0.5,    2,    0.225,    pass, pass, pass, pass]
      - [60.3, 0.5025, 2.01, 0.223875, fail, fail, fail, fail]
  - name: under water
    with: borehole
    set: {water_table_depth: 2.5, delay: 1}
    expect: {tested-soon: fail, water-not-lowered: manual, string-plumb: manual}

  # Section 12
  - name: inclusions and rods
    with: borehole
    vary: [inclusions, rod_deviation, rod_excess]
    check: [few-inclusions, rods-straight, string-length]
    rows:
      - [15,     3,     0.8,   pass, pass, pass]
      - [15.075, 3.015, 0.796, fail, fail, fail]
      - [15,     3,     1.2,   pass, pass, pass]
      - [15.075, 3.015, 1.206, fail, fail, fail]
  - name: the verification
    vary: [verified_on, date]
    check: [device-verified]
    rows:
      - [2024-03-03, 2024-06-03, pass]
      - [2024-03-02, 2024-06-03, fail]
      - [2024-06-03, 2024-06-03, pass]
      - [2024-06-04, 2024-06-03, fail]
      - [~,          2024-06-03, unknown]
  - name: the types of annex М
    set: {vane_height: ~, vane_width: ~}
    vary: [vane_type]
    check: [vane_height, vane_width, vane_constant, largest_torque_error]
    rows:
      - [I,   120, 60,  791.681, 0.36]
      - [II,  150, 75,  1546.25, 0.18]
      - [III, 200, 100, 3665.19, 0.18]
  - name: the vane for the soil
    vary: [soil, liquidity_index, vane_height, vane_width]
    check: [vane-suits-soil]
    rows:
      - [loam,           0.499, 120, 60,  fail]
      - [loam,           0.5,   120, 60,  pass]
      - [loam,           0.75,  120, 60,  pass]
      - [loam,           0.751, 120, 60,  fail]
      - [loam,           0.4,   150, 75,  pass]
      - [loam,           0.751, 150, 75,  pass]
      - [loam,           1,     150, 75,  pass]
      - [loam,           1.001, 150, 75,  fail]
      - [loam,           1,     200, 100, fail]
      - [loam,           1.001, 200, 100, pass]
      - [organo_mineral, ~,     120, 60,  pass]
      - [organo_mineral, ~,     200, 100, pass]
      - [organo_mineral, ~,     150, 60,  fail]
      - [organic,        ~,     200, 100, pass]
      - [organic,        ~,     150, 75,  fail]
      - [fine_sand,      ~,     150, 75,  fail]
  - name: the borehole bottom
    with: borehole
    vary: [tests.bottom_depth]
    check: [bottom-above-test]
    rows:
      - [[1.6, 2.5],   pass]
      - [[1.602, 2.5], fail]
      - [[1.6, 2.498], fail]
  - name: turning the vane
    vary: [peak_rate, steady_rate, turns]
    check: [rate-to-peak, rate-after-peak, turns-after-peak]
    rows:
      - [0.2,    2,     2,     pass, pass, pass]
      - [0.199,  1.99,  1.99,  fail, fail, fail]
      - [0.3,    3,     3,     pass, pass, pass]
      - [0.3015, 3.015, 3.015, fail, fail, fail]
  - name: the rods and the gauge
    vary: [rod_diameter, rod_length, torque_error]
    check: [rod-diameter, rod-length, torque-accurate]
    rows:
      - [22,      0.5,    0.18,   pass, pass, pass]
      - [21.89,   0.4975, 0.1809, fail, fail, fail]
      - [33.5,    3,      0.18,   pass, pass, pass]
      - [33.6675, 3.015,  0.1809, fail, fail, fail]
  - name: rod friction
    vary: [tests.1.steady_reading, tests.1.friction_reading]
    check: [rod-friction-small, verdict, tests.1.residual_strength]
    rows:
      - [6, 3,    pass,    pass,       0.00970087]
      - [6, 3.01, fail,    fail,       0.00966854]
      - [6, 6,    fail,    fail,       0]
      - [6, 7,    fail,    fail,       absent]
      - [0, 0,    unknown, incomplete, 0]
      - [6, ~,    unknown, incomplete, absent]
  - name: the peak
    vary: [tests.1.peak_reading]
    check: [peak-above-friction, steady-below-peak, tests.1.shear_strength]
    rows:
      - [6,   pass, pass,    0.0161681]
      - [5.9, pass, fail,    0.0158448]
      - [1,   fail, unknown, absent]
  - name: no rod friction in a borehole
    with: borehole
    expect: {verdict: pass, rod-friction-small: not_applicable, tests.shear_strength: [0.0388035, 0.0452707]}
  - name: rod friction that was measured in a borehole counts
    set: {setting: below_borehole}
    expect: {tests.shear_strength: [0.0355699, 0.0388035]}
  - name: torques in place of readings
    set:
      device_constant: ~
      tests: |
        depth,peak_torque,steady_torque,friction_torque
        2,6,3,0.5
    expect: {verdict: pass, tests.shear_strength: [0.0355699]}
  - name: no size of the vane
    set: {vane_width: ~}
    expect: {verdict: incomplete, tests.shear_strength: [absent, absent]}
  - name: fluid soil
    vary: [soil, liquidity_index]
    check: [tests.1.cohesion, tests.1.friction_angle]
    rows:
      - [clay,      1,     absent,    absent]
      - [clay,      1.001, 0.0355699, 0]
      - [organic,   1.5,   0.0355699, 0]
      - [fine_sand, 1.5,   absent,    absent]

  # Other ways in which forms are filled in
  - name: elevations in place of depths
    set:
      ground_level: 120
      tests: |
        elevation,peak_torque,steady_torque,friction_torque
        117.5,4.5,2,0.5
        116.5,5,2,0
    expect: {tests.depth: [2.5, 3.5], tests.sensitivity: [2.66667, 2.5]}

  # Our own checks
  - name: the sizes of the vane
    set: {rod_diameter: 33.5}
    vary: [vane_type, vane_width]
    check: [vane-is-its-type, vane-wider-than-rods]
    rows:
      - [II,  75, pass, pass]
      - [III, 75, fail, pass]
      - [II,  30, fail, fail]
  - name: the strength against the soil # A reading of 1 cm above the friction is 3.234 kPa.
    vary: [liquidity_index, tests.1.peak_reading]
    check: [strength-likely]
    rows:
      - [0.9, 1.2, fail]
      - [0.9, 1.4, pass]
      - [0.9, 46,  pass]
      - [0.9, 49,  fail]
      - [0.6, 49,  pass]
      - [0.6, 96,  fail]
  - name: slips in a profile
    set:
      tests: |
        depth,peak_reading,steady_reading,friction_reading
        2,12,5,0
        3,13,5,0
        4,14,6,0
        5,15,6,0
    vary: [tests.peak_reading, tests.steady_reading]
    check: [strength-fits-profile, sensitivity-likely, peaks-vary]
    rows:
      - [[40, 13, 14, 15],  [9, 5, 6, 6],             pass, pass, pass] # A crust.
      - [[12, 130, 14, 15], [5, 50, 6, 6],            fail, pass, pass]
      - [[12, 13, 14, 1.5], [5, 5, 6, 0.6],           fail, pass, pass]
      - [[12, 13, 14, 15],  [5, 0.5, 6, 6],           pass, fail, pass]
      - [[12, 13, 14, 15],  [0.05, 0.05, 0.06, 0.06], pass, fail, pass]
      - [[12, 12, 12, 15],  [5, 5, 6, 6],             pass, pass, pass]
      - [[12, 12, 12, 12],  [5, 5, 6, 6],             pass, pass, fail]
  - name: a row written twice
    vary: [tests.2.depth, tests.2.peak_reading]
    check: [tests-written-once]
    rows:
      - [3, 12, pass]
      - [2, 14, pass]
      - [2, 12, fail]
  - name: the strength against the consistency # The median is 11.5 cm × the constant / 1546 cm3.
    vary: [liquidity_index, device_constant]
    check: [strength-fits-consistency]
    rows:
      - [0.9, 0.05, fail] # 3.7 kPa
      - [0.9, 0.08, pass] # 6.0 kPa
      - [0.6, 0.08, fail]
      - [0.4, 0.18, fail] # 13.4 kPa
      - [0.4, 0.22, pass]
      - [1.2, 0.05, not_applicable]
  - name: a slip beside the first row is not laid on it
    set:
      tests: |
        depth,peak_reading,steady_reading,friction_reading
        2,12,5,0
        3,130,50,0
        4,14,6,0
    expect: {strength-fits-profile: fail, says: At 3 m the strength is}
  - name: the likely strength at the bounds of each consistency
    with: three_depths
    vary: [liquidity_index, tests.peak_torque]
    check: [strength-likely, strength-fits-consistency]
    rows:
      - [0.75, 30,    pass, pass]
      - [0.76, 30,    fail, pass]
      - [0.5,  2,     pass, fail]
      - [0.51, 2,     pass, pass]
      - [0.75, 1,     pass, fail]
      - [0.76, 1,     pass, pass]
      - [1,    0.155, pass, fail]
      - [1,    0.154, fail, not_applicable]
  - name: the first depth may differ sixfold from the next two
    with: three_depths
    vary: [tests.peak_torque]
    check: [strength-fits-profile]
    rows:
      - [[12, 2, 2],  pass]
      - [[2, 12, 12], pass]
  - name: a sensitivity of five times the usual, and of 50
    with: three_depths
    vary: [tests.steady_torque]
    check: [sensitivity-likely]
    rows:
      - [[5, 5, 1],         pass]
      - [[5, 5, 0.99],      fail]
      - [[0.5, 0.5, 0.2],   pass]
      - [[0.5, 0.5, 0.199], fail]
  - name: a vane within 10 % of its type, and wider than its rods
    set: {vane_type: II, rod_diameter: 82.5}
    vary: [vane_height, vane_width]
    check: [vane-is-its-type, vane-wider-than-rods]
    rows:
      - [165,   82.5, pass, fail]
      - [165.5, 82.5, fail, fail]
      - [165,   82.7, fail, pass]
