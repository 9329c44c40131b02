# The journal is made up. Expected values: numpy.polyfit of (σ1 − σ3)² on σ3 for the regression, and
# scipy.optimize.least_squares on σ1, with mi bounded by 1 and 50, for the best fit.
journal:
  specimens: |
    confining,strength
    0,78.5
    5,112.0
    10,131.4
    15,158.9
    20,172.3
    30,214.6
cases:
  - name: both fits, the residuals and the envelope
    expect:
      verdict: pass
      near-envelope: pass
      fit-inside-search: pass
      linear_sigma_ci: 79.14971
      linear_mi: 11.48785
      sigma_ci: 79.40266
      mi: 11.4067
      specimens.residual: [-0.90266, 2.91642, -2.54355, 2.86591, -3.96652, 1.6343]
      envelope.minor: [0, 10, 20, 30]
      envelope.major: [79.40266, 133.94355, 176.26652, 212.9657]
  - name: a stray specimen parts the two fits
    set: {specimens.3.strength: 171.4}
    expect: {near-envelope: fail, linear_sigma_ci: 94.9309, linear_mi: 8.89721, sigma_ci: 87.19652, mi: 10.72759, specimens.3.residual: 31.17973}
  - name: a rock without friction lies outside the search
    set: {specimens.strength: [80, 85, 90, 95, 100, 110]}
    expect: {fit-inside-search: fail, mi: 1, sigma_ci: 73.71564, verdict: incomplete}
  - name: one confining stress fixes no envelope
    set: {specimens.confining: 10}
    expect: {linear_sigma_ci: absent, sigma_ci: absent, mi: absent, near-envelope: unknown, verdict: incomplete}
  - name: a blank strength is not passed over
    set: {specimens.2.strength: ~}
    expect: {sigma_ci: absent, mi: absent, verdict: incomplete}
