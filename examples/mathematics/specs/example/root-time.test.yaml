# The journal is made up. Expected values: numpy.polyfit for the first line, and scipy.optimize.brentq on numpy.interp for
# where the second meets the curve. A year is 365.25 days.
journal:
  height: 19.2
  drainage: both
  straight_until: 4
  readings: |
    time,settlement
    0,0
    0.25,0.121
    1,0.203
    2.25,0.281
    4,0.362
    6.25,0.439
    9,0.511
    12.25,0.574
    16,0.623
    25,0.690
    36,0.724
    64,0.748
    120,0.762
cases:
  - name: the construction
    expect: {verdict: pass, straight-part-early: pass, corrected_zero: 0.0415, gradient: 0.1602, t90: 18.7995, path: 9.4095, cv: 2.100561}
  - name: one face drains
    set: {drainage: one}
    expect: {t90: 18.7995, cv: 8.402246}
  - name: the straight part is taken too far
    set: {straight_until: 16}
    expect: {straight-part-early: fail, t90: 24.05434, cv: 1.641679}
  - name: the stage ends before the second line is met
    set: {readings.10-13: ~}
    expect: {t90: absent, cv: absent, straight-part-early: unknown, verdict: incomplete}
  - name: one point makes no line
    set: {straight_until: 0.5}
    expect: {t90: absent, verdict: incomplete}
  - name: a specimen that swells
    set: {readings.2-5.settlement: [-0.1, -0.2, -0.3, -0.4]}
    expect: {t90: absent, verdict: incomplete, says: does not grow with time}
