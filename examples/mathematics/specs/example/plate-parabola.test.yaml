# The journal is made up. Expected values: numpy.polyfit of degree 2 for each loading, then Ev = 1.5·r / (a1 + a2·σmax).
# First loading: a1 = 8.160965, a2 = −4.423994. Second: a1 = 3.815831, a2 = −2.618273.
journal:
  diameter: 300
  readings: |
    phase,stress,settlement
    first,0.08,0.62
    first,0.16,1.21
    first,0.25,1.78
    first,0.33,2.19
    first,0.42,2.66
    first,0.50,2.98
    unloading,0.25,2.74
    unloading,0.12,2.41
    unloading,0.01,1.79
    second,0.01,1.79
    second,0.08,2.06
    second,0.16,2.31
    second,0.25,2.55
    second,0.33,2.72
    second,0.42,2.91
cases:
  - name: both moduli and their ratio
    expect:
      verdict: pass
      parabolas-fit: pass
      ev1: 37.82169
      ev2: 89.75964
      ratio: 2.373232
      loading.residual: [-0.0089225, 0.0131411, 0.0118996, -0.0257042, 0.0084286, 0.0011574]
      reloading.residual: [-0.008712, 0.010675, 0.0056793, -0.0011312, -0.0149098, 0.0083988]
  - name: a reading off its parabola
    set: {readings.3.settlement: 2.08}
    expect: {parabolas-fit: fail, scatter: 0.1979826, ev1: 36.86952, ratio: 2.434521}
  - name: two points make no parabola
    set: {readings.12-15: ~}
    expect: {ev1: 37.82169, ev2: absent, ratio: absent, parabolas-fit: unknown, verdict: incomplete}
  - name: a blank settlement is not passed over
    set: {readings.2.settlement: ~}
    expect: {ev1: absent, ev2: 89.75964, verdict: incomplete}
  - name: a plate that rises has no modulus
    set: {readings.1-6.settlement: [3, 2.5, 2, 1.5, 1, 0.5]}
    expect: {ev1: absent, verdict: incomplete, says: does not grow with the stress}
