# A made-up journal. The specimens have an area of 20 cm2; φ and c come from a separate calculation.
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
    specimen,diameter,height,mass,confining_pressure,peak_load,moisture_before,moisture_after
    A,50.4626504404,100,500,5,220,0.8,0.7
    B,50.4626504404,100,500,10,270,0.8,0.7
    C,50.4626504404,100,500,20,350,0.8,0.7

changes:
  one_record:
    readings: |
      specimen,time,load,displacement,cell_pressure
      A,0,10,0,5
      A,10,20,0.1,5
      A,40,120,0.6,5
      A,70,200,1.1,5
      A,100,220,2.5,5
      A,110,150,2.7,5
  all_records: # With clock times, and dials that count down.
    specimens.peak_load: ~
    specimens.zero_reading: [9, 8, 7]
    readings: |
      specimen,timestamp,load,dial,cell_pressure
      A,10:00:00,60,8.8,5
      ,10:01:00,220,7.8,5
      ,10:02:00,100,6.8,5
      B,11:00:00,60,7.8,10
      ,11:01:00,270,6.8,10
      ,11:02:00,100,5.8,10
      C,12:00:00,60,6.8,20
      ,12:01:00,350,5.8,20
      ,12:02:00,100,4.8,20

cases:
  - name: a sound journal
    expect: {verdict: pass, errors: [], warnings: [], friction_angle: 38.4347, cohesion: 21.7371,
             specimens.peak_stress: [110, 135, 175], specimens.deviator: [105, 125, 155], failure-shown: unknown}
  - name: peaks from the readings
    with: all_records
    expect: {verdict: pass, warnings: [], friction_angle: 38.4347, cohesion: 21.7371, readings.2.strain: 0.012,
             readings.2.deviator: 105, records.early_strain_rate: [1, 1, 1], failure-shown: pass}
  - name: readings of one specimen only
    with: one_record
    expect: {verdict: pass, warnings: [readings-for-each], records.early_stress_rate: [1.66667], records.late_stress_rate: [1.33333]}
  - name: no peak and no readings
    set: {specimens.2.peak_load: ~}
    expect: {verdict: incomplete, friction_angle: absent, cohesion: absent}
  - name: no peak, and readings of another specimen only
    with: one_record
    set: {specimens.2.peak_load: ~}
    expect: {verdict: incomplete, friction_angle: absent, cohesion: absent}
  - name: readings of a specimen that is not listed
    with: one_record
    set: {readings.specimen: D}
    expect: {errors: [readings-of-listed]}
  - name: a repeated number
    with: one_record
    set: {specimens.2.specimen: A}
    expect: {errors: [specimens-named-once]}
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
      - [420, 0.01,   58,   pass,    pass,    pass]
      - [419, 0.0101, 57.9, fail,    fail,    fail]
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
  - name: one size
    vary: [specimens.diameter]
    check: [one-size]
    rows:
      - [[47.5, 50, 52.5], pass]
      - [[47.49, 50, 50],  fail]
      - [[50, 50, 52.51],  fail]
  - name: distinct pressures
    vary: [specimens.confining_pressure]
    check: [three-pressures, friction_angle]
    rows:
      - [[5, 19, 20],    fail,    absent]
      - [[5, 18.99, 20], pass,    31.8678]
      - [[5, 5, 5],      fail,    absent]
      - [[5, ~, 20],     unknown, absent]
  - name: the envelope
    vary: [specimens.peak_load]
    check: [verdict, friction_angle, cohesion, cohesion-not-negative]
    rows:
      - [[210, 220, 240],      pass,       0,       50,     pass]
      - [[210, 219.99, 239.9], incomplete, absent,  absent, unknown]
      - [[200, 200, 200],      incomplete, absent,  absent, unknown]
      - [[300, 250, 200],      incomplete, absent,  absent, unknown]
      - [[10, 100, 200],       incomplete, absent,  absent, unknown]
      - [[40, 80, 160],        pass,       36.8699, 0,      pass]
      - [[39, 79, 159],        pass,       36.8699, -0.125, fail]
  - name: an unconfined specimen
    with: one_record
    set: {specimens.1.confining_pressure: 0, readings.cell_pressure: 0.01, pressure_error: 0.2}
    expect: {verdict: pass, pressure-held: not_applicable, pressure-accurate: pass}
  - name: the cell pressure, from the start of axial loading to the peak
    with: one_record
    vary: [readings.cell_pressure]
    check: [pressure-held]
    rows:
      - [[1, 4.9, 5, 5, 5.1, 7], pass]
      - [[5, 4.899, 5, 5, 5, 5], fail]
      - [[5, 5, 5, 5, 5.101, 5], fail]
      - [~,                      unknown]
  - name: axial loading starts 2 % above the confining pressure
    with: one_record
    vary: [readings.1.load]
    check: [records.1.start]
    rows:
      - [10.2,  2]
      - [10.21, 1]
  - name: strain rates, where the rise to 50 % and that to 90 % take 30 s each
    with: one_record
    vary: [readings.2-4.displacement, programmed_strain_rate]
    check: [strain-rate-kept, strain-rate-in-range, strain-rate-not-lowered]
    rows:
      - [[0.1, 0.6, 1.1],       ~,   unknown, pass, pass]
      - [[0.1, 0.55, 1.1],      1,   pass,    pass, pass]
      - [[0.1, 0.548, 0.998],   1,   fail,    pass, pass]
      - [[0.1, 0.652, 1.152],   1,   fail,    pass, pass]
      - [[0.1, 0.6, 1.152],     1,   fail,    pass, pass]
      - [[0.1, 0.6, 1.05],      1,   pass,    pass, pass]
      - [[0.1, 0.6, 1.048],     1,   pass,    pass, fail]
      - [[0.1, 0.35, 0.6],      ~,   unknown, pass, pass]
      - [[0.1, 0.349, 0.599],   ~,   unknown, fail, not_applicable]
      - [[0.1, 0.35, 0.599],    ~,   unknown, pass, fail]
      - [[0.1, 1.1, 2.1],       ~,   unknown, pass, pass]
      - [[0.1, 1.105, 2.105],   ~,   unknown, fail, pass]
      - [[0.1, 1.1, 2.105],     ~,   unknown, fail, pass]
      - [[0.1, 0.325, 0.55],    0.5, pass,    pass, pass]
      - [[0.1, 0.3249, 0.5499], 0.5, fail,    fail, not_applicable]
      - [[0.1, 1.2, 2.3],       2,   pass,    pass, pass]
      - [[0.1, 1.2005, 2.3005], 2,   fail,    fail, pass]
  - name: stress rates, with 50 MPa in the early part and 40 MPa in the late
    with: one_record
    set: {loading: stress_rate}
    vary: [readings.2-6.time, programmed_stress_rate]
    check: [stress-rate-kept, stress-rate-in-range, strain-rate-in-range]
    rows:
      - [[10, 60, 68, 200, 210],                       ~, unknown, pass, not_applicable]
      - [[10, 60.2008032129, 80.2008032129, 200, 210], ~, unknown, fail, not_applicable]
      - [[10, 35, 42.96812749, 200, 210],              ~, unknown, fail, not_applicable]
      - [[10, 37.7777777778, 55.9595959596, 200, 210], 2, pass,    pass, not_applicable]
      - [[10, 35, 57.2841225627, 200, 210],            2, fail,    pass, not_applicable]
      - [[10, 32.6757369615, 52.6757369615, 200, 210], 2, fail,    pass, not_applicable]
      - [[10, 65.5555555556, 105.555555556, 200, 210], 1, pass,    pass, not_applicable]
      - [[10, 65.5802578924, 105.580257892, 200, 210], 1, fail,    fail, not_applicable]
      - [[10, 20, 27.2727272727, 200, 210],            5, pass,    pass, not_applicable]
      - [[10, 20, 27.270083606, 200, 210],             5, fail,    fail, not_applicable]
  - name: the programmed stress rate
    set: {loading: stress_rate}
    vary: [programmed_stress_rate]
    check: [stress-rate-programmed]
    rows:
      - [1,     pass]
      - [0.995, fail]
      - [5,     pass]
      - [5.02,  fail]
  - name: times that do not rise
    with: one_record
    set: {readings.3.time: 10}
    expect: {verdict: incomplete, strain-rate-in-range: unknown, says: gives no rate}
  - name: no reading on the way to the peak
    with: one_record
    set: {readings.2-4: ~}
    expect: {verdict: incomplete, strain-rate-in-range: unknown, says: gives no rate}
  - name: failure
    with: one_record
    vary: [readings.last.load, readings.last.displacement]
    check: [failure-shown]
    rows:
      - [220, 2.6, pass]
      - [219, 2.5, pass]
      - [220, 2.5, fail]
      - [221, 2.7, fail]
      - [150, 2.4, fail]
      - [150, ~,   unknown]
  - name: a stated peak against the readings
    with: one_record
    vary: [specimens.1.peak_load]
    check: [peak-as-recorded]
    rows:
      - [224.4,  pass]
      - [224.42, fail]
      - [215.6,  pass]
      - [215.58, fail]

  # Stresses and strains, in place of loads and displacements or beside them.
  - name: stresses at failure in place of loads
    set: {specimens.peak_load: ~, specimens.failure_stress: [110, 135, 175]}
    expect: {verdict: pass, specimens.peak_load: [220, 270, 350], specimens.1.volume: 200, specimens.1.slenderness: 1.98166}
  - name: deviators at failure in place of loads
    set: {specimens.peak_load: ~, specimens.failure_deviator: [105, 125, 155]}
    expect: {verdict: pass, specimens.peak_load: [220, 270, 350]}
  - name: a stress at failure that the load does not give
    set: {specimens.failure_stress: [110, 145, 175]}
    expect: {verdict: incomplete, "input:specimens.failure_stress": unknown}
  - name: a record of deviators and strains at intervals
    set:
      readings: |
        specimen,interval,stress_difference,axial_strain
        A,0,0,0
        A,60,105,0.01
        A,30,70,0.015
    expect: {readings.load: [10, 220, 150], readings.displacement: [0, 1, 1.5], readings.time: [0, 60, 90]}
  - name: stresses and strains beside the readings
    with: one_record
    vary: [readings.3.axial_stress, readings.3.axial_strain]
    check: [verdict]
    rows:
      - [60, 0.006, pass]
      - [66, 0.006, incomplete]
      - [60, 0.008, incomplete]
  - name: the confining pressure is only in the readings
    with: all_records
    set: {specimens.confining_pressure: ~}
    expect: {specimens.confining_pressure: [5, 10, 20], friction_angle: 38.4347}

  # Our own checks.
  - name: the mass of 200 cm3 of rock
    vary: [specimens.1.mass]
    check: [mass-of-rock]
    rows:
      - [200,  pass]
      - [199,  fail]
      - [1100, pass]
      - [1101, fail]
  - name: the moisture before and after
    vary: [state, specimens.1.moisture_before, specimens.1.moisture_after]
    check: [moisture-kept]
    rows:
      - [air_dry,   0.8, 5.6, pass]
      - [air_dry,   0.8, 5.7, fail]
      - [natural,   8,   0.7, fail]
      - [saturated, 0.8, 8,   not_applicable]
  - name: a stated peak against the curve, which gained 20 kN before its highest reading
    with: one_record
    vary: [specimens.1.peak_load]
    check: [peak-on-curve, verdict]
    rows:
      - [213.4, pass, pass]
      - [210,   fail, incomplete]
      - [246.5, pass, pass]
      - [250,   fail, incomplete]
  - name: a rise after the highest reading counts up to a tenth of it # 1.03 × 220 + 22
    with: one_record
    set: {readings.4.load: 170}
    vary: [specimens.1.peak_load]
    check: [peak-on-curve]
    rows:
      - [248.6, pass]
      - [248.7, fail]
  - name: 5 MPa puts 10 kN on the specimen
    with: one_record
    vary: [readings.1.load, readings.1.cell_pressure]
    check: [load-includes-confinement]
    rows:
      - [5,   5, pass]
      - [4.9, 5, fail]
      - [0,   0, pass]
      - [0,   ~, unknown]
  - name: a load of zero counts from 90 % of the pressure, if 10 kN is over 2 % of the peak
    with: one_record
    set: {readings.1.load: 0}
    vary: [readings.cell_pressure, readings.5.load]
    check: [load-includes-confinement]
    rows:
      - [[4.5, 5, 5, 5, 5, 5],  499, fail]
      - [[4.5, 5, 5, 5, 5, 5],  500, not_applicable]
      - [[4.49, 5, 5, 5, 5, 5], 220, pass]
      - [[0, 0, 0, 0, 4.5, 5],  220, pass]
      - [[0, 0, 0, 0, 4.49, 5], 220, not_applicable]
  - name: a displacement that goes back
    with: one_record
    vary: [readings.4.displacement]
    check: [shortens-under-load]
    rows:
      - [0.55,  pass]
      - [0.549, fail]
      - [11,    fail]
  - name: a displacement may go back while the deviator gains up to 5 % of σ1
    with: one_record
    set: {readings.5.load: 200, readings.5.displacement: 1}
    vary: [readings.4.load]
    check: [shortens-under-load]
    rows:
      - [190,   pass]
      - [189.9, fail]
  - name: a load off its curve
    with: one_record
    vary: [readings.4.load, readings.5.load]
    check: [load-on-its-curve]
    rows:
      - [200, 220, pass]
      - [83,  220, fail]
      - [200, 640, pass]
      - [200, 660, fail]
  - name: a load gauge that sticks
    with: one_record
    vary: [readings.3-6.load]
    check: [load-gauge-moves]
    rows:
      - [[213.3, 220, 220, 220], fail]
      - [[213.4, 220, 220, 220], pass] # A last gain of 3 %.
      - [[120, 200, 220, 220],   not_applicable]
  - name: the load may stand for a tenth of the travel of 1.1 mm
    with: one_record
    set: {readings.4-6.load: 220, readings.5.displacement: 1.15}
    vary: [readings.6.displacement]
    check: [load-gauge-moves]
    rows:
      - [1.21,  pass]
      - [1.211, fail]
  - name: a plateau is a peak
    with: one_record
    vary: [readings.last.load, readings.last.displacement]
    check: [failure-shown]
    rows:
      - [220.5, 2.7,  pass]
      - [220.5, 2.55, fail]
  - name: the limits of a plateau that ends at 200 kN and 3 mm
    with: one_record
    set: {readings.4.load: 150, readings.6.load: 200, readings.6.displacement: 3}
    vary: [readings.1-2.load, readings.5.load, readings.5.displacement, load_error]
    check: [failure-shown]
    rows:
      - [[39.9, 50], 199.2,  2.85,  ~, pass] # 0.4 % of the load over 5 % of the travel.
      - [[40, 50],   199.2,  2.85,  ~, fail] # A tenth of the mean slope.
      - [[10, 20],   199.2,  2.851, ~, fail]
      - [[10, 20],   198.2,  2.5,   4, pass] # The gauge's error counts up to 1 kN.
      - [[10, 20],   198.19, 2.5,   4, fail]
  - name: envelopes that rock does not give
    vary: [specimens.peak_load]
    check: [cohesion-possible, circles-near-envelope, strength-of-rock]
    rows:
      - [[25, 65, 145],      fail, pass, pass] # σ1 = 4·σ3 − 7.5, against a tenth of 72.5
      - [[26, 66, 146],      pass, pass, pass]
      - [[220, 27, 350],     pass, fail, pass]
      - [[210, 222, 246],    pass, pass, fail] # φ = 5.2°
      - [[2200, 2700, 3500], pass, pass, fail] # φ = 72.6°
  - name: an envelope below zero by twice the scatter and a tenth of σ1 # σ1 = 5.2·σ3 − 15, against 2 × 3 + 9.
    vary: [specimens.peak_load]
    check: [cohesion-possible]
    rows:
      - [[26, 68, 180],       pass]
      - [[25.9, 67.9, 179.9], fail]
  - name: a circle 15 % off the envelope # σ1 = 4·σ3 + 15 gives 55 MPa for 40, and the highest is 100.
    vary: [specimens.peak_load]
    check: [circles-near-envelope]
    rows:
      - [[90, 80, 200],   pass]
      - [[90, 79.8, 200], fail]
  - name: the limits of φ and c
    vary: [specimens.peak_load]
    check: [strength-of-rock]
    rows:
      - [[214.25, 228.5, 257],   pass] # φ = 10.09°
      - [[214.15, 228.3, 256.6], fail] # φ = 9.90°
      - [[464, 728, 1256],       pass] # φ = 67.97°
      - [[465, 730, 1260],       fail] # φ = 68.01°
      - [[1000, 1040, 1120],     pass] # c = 120 MPa
      - [[1001, 1041, 1121],     fail]
  - name: three peaks may lie on one line
    set: {specimens.peak_load: [60, 90, 150]}
    expect: {peaks-scatter: not_applicable}
  - name: four peaks on one line
    set:
      specimens: |
        specimen,diameter,height,confining_pressure,peak_load
        A,50,100,5,200
        B,50,100,10,250
        C,50,100,15,300
        D,50,100,20,350
    vary: [specimens.2.peak_load]
    check: [peaks-scatter]
    rows:
      - [250,     fail]
      - [250.15,  fail] # 0.7 of the 0.15 kN is off the line, which is 0.03 % of 350.
      - [250.151, pass]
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
      - [199, not_applicable]
      - [200, fail]
      - [299, fail]
      - [300, not_applicable]
  - name: light rock may bear 45 MPa unconfined # σ1 = 4·σ3 + 45
    set: {specimens.1.mass: 240}
    vary: [specimens.peak_load]
    check: [strength-fits-density]
    rows:
      - [[130, 170, 250], pass]
      - [[132, 172, 252], fail]
  - name: more water than the rock holds # At 2.5 g/cm3, 15 % leaves solids of 3.23 g/cm3, and 20 % of 3.57.
    vary: [state, specimens.1.moisture_before]
    check: [moisture-fits-rock]
    rows:
      - [air_dry, 12,   pass]
      - [air_dry, 12.1, fail]
      - [natural, 15,   pass]
      - [natural, 20,   fail]
  - name: the limits of water in rock
    set: {state: natural}
    vary: [specimens.1.mass, specimens.1.moisture_before]
    check: [moisture-fits-rock]
    rows:
      - [550, 10,   pass] # Water fills a quarter, and the solids are of 3.33 g/cm3.
      - [550, 10.1, fail]
      - [476, 20.2, pass] # Solids of 3.2999 g/cm3.
      - [476, 20.3, fail] # 3.306
  - name: a peak that leaps from a flattening curve # The last slope leads to 215 kN.
    set:
      readings: |
        specimen,time,load,displacement
        A,0,10,0
        A,10,155,0.1
        A,20,185,0.2
        A,30,200,0.3
        A,40,206,0.4
        A,50,190,0.5
    vary: [readings.5.load]
    check: [load-on-its-curve]
    rows:
      - [206, pass]
      - [218, pass]
      - [225, fail]
  - name: the limits of a leap and a dip, in equal steps of displacement
    with: one_record
    set: {readings.displacement: [0, 0.1, 0.2, 0.3, 0.4, 0.5]}
    vary: [readings.2-6.load]
    check: [load-on-its-curve]
    rows:
      - [[192, 196, 200, 210, 190],   pass] # 5 % above its neighbours.
      - [[192, 196, 200, 210.1, 190], fail]
      - [[180, 190, 200, 220, 190],   pass] # Twice the slope before.
      - [[180, 190, 200, 220.1, 190], fail]
      - [[180, 190, 200, 220.1, 0],   pass] # The specimen breaks.
      - [[165, 190, 210, 240, 190],   pass] # The slope had fallen to 80 %.
      - [[164.9, 190, 210, 240, 190], fail]
      - [[140, 175, 185, 200, 180],   pass] # 2.5 % above where the last slope leads.
      - [[140, 175, 185, 200.1, 180], fail]
      - [[140, 180, 190, 210, 200],   pass] # It stiffens, and stands 5 % above the next.
      - [[140, 180, 190, 210, 199.9], fail]
      - [[100, 140, 98, 200, 200],    pass] # A dip to 70 %.
      - [[100, 140, 97.9, 200, 200],  fail]
  - name: no leap or dip where the displacement stands
    with: one_record
    vary: [readings.3-6.load, readings.3-5.displacement]
    check: [load-on-its-curve]
    rows:
      - [[120, 200, 220, 150], [0.6, 1.1, 1.1], pass]
      - [[120, 50, 220, 220],  [0.6, 0.6, 2.5], pass]
      - [[120, 50, 220, 220],  [0.6, 1.1, 1.1], pass]
      - [[200, 190, 220, 150], [0.6, 0.6, 2.5], pass]
  - name: strength that does not rise # After 135 MPa under 5 MPa, 0.8 × (135 + 10) = 116 MPa, or 232 kN, is due.
    vary: [specimens.peak_load]
    check: [strength-rises]
    rows:
      - [[270, 232, 350], pass]
      - [[270, 231, 350], fail]
      - [[220, 270, 270], fail]
  - name: a peak may repeat under a pressure within 5 %
    set: {specimens.2.peak_load: 350}
    vary: [specimens.2.confining_pressure]
    check: [strength-rises]
    rows:
      - [19,    pass]
      - [18.99, fail]
