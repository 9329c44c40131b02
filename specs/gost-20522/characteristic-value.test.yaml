# A made-up journal. Expected values come from a separate calculation.
journal:
  organization: Soil laboratory
  site: Test site
  structure_name: Warehouse
  layer: "3"
  characteristic: Modulus, MPa
  date: 2023-12-31
  operator: Technician 1
  checker: Engineer 1
  kind: mechanical
  safe_side: lower
  values: |
    value
    18
    21
    19
    22
    20
    23
    17

changes:
  many:
    values: |
      value
      10
      30
      20
      12
      28
      16
      24
      20
      12
      28
      16
      24
      20
      12
      28
      16
      24
      20
      12
      28
      16
      24
      20
      12
      28
      16
      24
      20
      12
      28
      16
      24
      20
      12
      28
      16
      24
      20
      12
      28
      16
      24
      20
      12
      28
      16
      24
      20
      12
      28
      20
  long: # 550 values, 4 and 6 in turn.
    values: "value\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6\n4\n6"

cases:
  - name: a sound set
    expect: {verdict: pass, errors: [], warnings: [], used: 7, deviation: 2.16025,
             rejected: 0, normative_value: 20, variation: 0.108012, design_value_85: 19.0774, design_value_95: 18.416}
  - name: the safe side is above
    set: {safe_side: upper}
    expect: {design_value_85: 20.9226, design_value_95: 21.584}
  - name: an outlier just inside and just outside ν·S
    vary: [values.last.value]
    check: [rejected, used, enough-values-kept]
    rows:
      - [29.31, 0, 7, pass]
      - [29.32, 1, 6, pass]
      - [11.69, 0, 7, pass]
      - [11.68, 1, 6, pass]
  - name: a second outlier shows once the first is gone, and too few values are left
    set: {values.2.value: 200, values.5.value: 60}
    expect: {verdict: pass, warnings: [enough-values-kept], values.kept: [yes, no, yes, yes, no, yes, yes], says: 5 of 7,
             rejected: 2, normative_value: 19.8, variation: 0.130729, design_value_85: 18.4225, design_value_95: 17.3343}
  - name: the limits of V # Three values d below the mean, three d above and one on it give S = d.
    vary: [kind, values.value]
    check: [variation, variation-small]
    rows:
      - [physical,   [85, 85, 85, 100, 115, 115, 115],             0.15,  pass]
      - [physical,   [84.9, 84.9, 84.9, 100, 115.1, 115.1, 115.1], 0.151, fail]
      - [mechanical, [70, 70, 70, 100, 130, 130, 130],             0.3,   pass]
      - [mechanical, [69.8, 69.8, 69.8, 100, 130.2, 130.2, 130.2], 0.302, fail]
      - [physical,   [-7, -7, -7, -10, -13, -13, -13],             0.3,   fail]
      - [physical,   [5, 5, 5, 5, 5, 5, 5],                        0,     pass]
      - [~,          [5, 5, 5, 5, 5, 5, 5],                        0,     unknown]
  - name: the lower side of a negative mean is further from zero
    set: {values.value: [-7, -7, -7, -10, -13, -13, -13]}
    expect: {design_value_95: -12.1998}
  - name: a mean of zero
    set: {values.value: [-1, -1, -1, 0, 1, 1, 1]}
    expect: {verdict: incomplete, variation: absent, variation-small: unknown, says: the mean is zero}
  - name: a blank value is not passed over
    set: {values.3.value: ~, values.sample: A}
    expect: {verdict: incomplete, enough-values: unknown, normative_value: absent}
  - name: no safe side
    set: {safe_side: ~}
    expect: {verdict: incomplete, normative_value: 20, design_value_95: absent}
  - name: six values are enough
    set: {values.7: ~}
    expect: {enough-values: pass, enough-values-kept: pass}
  - name: five are not
    set: {values.6-7: ~}
    expect: {errors: [enough-values], enough-values-kept: not_applicable}
  - name: a single value
    set: {values.2-7: ~}
    expect: {errors: [enough-values], normative_value: 18, variation: absent, design_value_85: absent}
  - name: more values than the table of ν holds
    with: many
    expect: {verdict: pass, criterion: 3.167, normative_value: 20, design_value_95: 18.6011}
  - name: the header
    set: {layer: ~}
    expect: {verdict: pass, warnings: [header-filled]}

  # Every column of the tables of ν and t.
  - {name: 3 values, with: many, set: {values.4-51: ~}, expect: {criterion: 1.41, design_value_85: absent, says: starts at four}}
  - {name: 4 values, with: many, set: {values.5-51: ~}, expect: {criterion: 1.71, design_value_85: 12.3174, design_value_95: 7.31676}}
  - {name: 5 values, with: many, set: {values.6-51: ~}, expect: {criterion: 1.92, design_value_85: 15.1809, design_value_95: 11.3742}}
  - {name: 6 values, with: many, set: {values.7-51: ~}, expect: {criterion: 2.07, design_value_85: 15.4205, design_value_95: 12.5534}}
  - {name: 7 values, with: many, set: {values.8-51: ~}, expect: {criterion: 2.18, design_value_85: 16.6917, design_value_95: 14.3203}}
  - {name: 8 values, with: many, set: {values.9-51: ~}, expect: {criterion: 2.27, design_value_85: 17.1603, design_value_95: 15.1826}}
  - {name: 9 values, with: many, set: {values.10-51: ~}, expect: {criterion: 2.35, design_value_85: 16.4402, design_value_95: 14.6355}}
  - {name: 10 values, with: many, set: {values.11-51: ~}, expect: {criterion: 2.41, design_value_85: 17.4386, design_value_95: 15.7387}}
  - {name: 11 values, with: many, set: {values.12-51: ~}, expect: {criterion: 2.465, design_value_85: 17.2852, design_value_95: 15.7676}}
  - {name: 12 values, with: many, set: {values.13-51: ~}, expect: {criterion: 2.52, design_value_85: 17.8366, design_value_95: 16.4373}}
  - {name: 13 values, with: many, set: {values.14-51: ~}, expect: {criterion: 2.56, design_value_85: 18.0282, design_value_95: 16.7502}}
  - {name: 15 values, with: many, set: {values.16-51: ~}, expect: {criterion: 2.64, design_value_85: 18.1146, design_value_95: 16.9083}}
  - {name: 16 values, with: many, set: {values.17-51: ~}, expect: {criterion: 2.668, design_value_85: 17.9716, design_value_95: 16.8414}}
  - {name: 20 values, with: many, set: {values.21-51: ~}, expect: {criterion: 2.78, design_value_85: 18.4514, design_value_95: 17.4832}}
  - {name: 21 values, with: many, set: {values.22-51: ~}, expect: {criterion: 2.8, design_value_85: 18.3255, design_value_95: 17.4015}}
  - {name: 25 values, with: many, set: {values.26-51: ~}, expect: {criterion: 2.88, design_value_85: 18.6587, design_value_95: 17.8255}}
  - {name: 30 values, with: many, set: {values.31-51: ~}, expect: {criterion: 2.96, design_value_85: 18.8033, design_value_95: 18.062}}
  - {name: 31 values, with: many, set: {values.32-51: ~}, expect: {criterion: 2.971, design_value_85: 18.7067, design_value_95: 17.9859}}
  - {name: 40 values, with: many, set: {values.41-51: ~}, expect: {criterion: 3.07, design_value_85: 18.9884, design_value_95: 18.3708}}
  - {name: 50 values, with: many, set: {values.51: ~}, expect: {criterion: 3.16, design_value_85: 19.108, design_value_95: 18.572}}
  # Past the printed tables, against the Grubbs and Student distributions worked out to two places.
  - {name: 80 values, with: long, set: {values.81-550: ~}, expect: {criterion: 3.33}}
  - {name: 120 values, with: long, set: {values.121-550: ~}, expect: {design_value_85: ~4.904648, design_value_95: ~4.847813}}
  - {name: 250 values, with: long, set: {values.251-550: ~}, expect: {criterion: 3.67}}
  - {name: 550 values, with: long, expect: {criterion: 3.887, design_value_85: ~4.9556139, design_value_95: ~4.9291715}}

  - name: deviations from the mean of 20
    expect:
      values.above_mean: [-2, 1, -1, 2, 0, 3, -3]
      values.below_mean: [2, -1, 1, -2, 0, -3, 3]
      values.from_mean: [2, 1, 1, 2, 0, 3, 3]
      values.square: [4, 1, 1, 4, 0, 9, 9]
  - name: no deviations beside an outlier
    set: {values.last.value: 60}
    expect: {rejected: 1, values.1.square: absent}

  - name: a hundred values and an outlier # t is interpolated between 60 and 120 degrees of freedom.
    set:
      values: "value\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n60"
    expect: {rejected: 1, criterion: 3.4, design_value_85: 19.8517, design_value_95: 19.7636}
  - name: a design value below zero # The mean is 26, and t·S/√n is 1.94 × 42.70 / √7 = 31.3.
    vary: [kind, values.value]
    check: [design-value-possible]
    rows:
      - [mechanical, [1, 1, 1, 1, 1, 88, 89],      fail]
      - [mechanical, [-7, -8, -9, -7, -8, -9, -8], fail]
      - [physical,   [-7, -8, -9, -7, -8, -9, -8], not_applicable]
      - [physical,   [7, 8, 9, 7, 8, 9, 8],        pass]
      - [physical,   [0, 1, 1, 1, 1, 88, 89],      not_applicable]
      - [mechanical, [0, 0, 0, 0, 0, 0, 0],        pass]
  - name: a value copied down
    vary: [values.value]
    check: [values-scatter, value-not-repeated]
    rows:
      - [[5, 5, 5, 5, 5, 5, 5],                      fail, not_applicable]
      - [[17.8, 21.4, 17.6, 19, 19, 19, 19],         pass, fail]
      - [[17.8, 21.4, 17.6, 20.3, 19, 19, 19],       pass, pass]
      - [[1.93, 1.94, 1.95, 1.95, 1.95, 1.95, 1.97], pass, not_applicable]
      - [[10, 11, 22, 15, 15, 15, 15],               pass, fail] # A range of 12 finest differences.
      - [[10, 11, 21.9, 15, 15, 15, 15],             pass, not_applicable]
  - {name: six equal values, set: {values.7: ~, values.value: 5}, expect: {values-scatter: fail}}
  - {name: five equal values, set: {values.6-7: ~, values.value: 5}, expect: {values-scatter: not_applicable}}
  - name: a run of a quarter of twenty values
    with: many
    set: {values.21-51: ~, values.4-7.value: 19}
    vary: [values.8.value]
    check: [value-not-repeated]
    rows:
      - [20, pass]
      - [19, fail]
  - name: 125 values
    set:
      values: "value\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22\n18\n19\n20\n21\n22"
    expect: {design_value_85: 19.8679, design_value_95: 19.7892}
  - name: the dates
    vary: [date, end_date]
    check: [dates-in-order, dates-close]
    rows:
      - [2024-05-06, 2024-05-06, pass, pass]
      - [2024-05-06, 2024-05-05, fail, pass]
      - [2024-05-06, 2025-05-06, pass, fail]
  - name: the mean offered as a design value # 1.94 − 1.94 × 0.0216 / √7 = 1.9242, which is within 1 % of it.
    set: {kind: physical, values.value: [1.92, 1.95, 1.93, 1.96, 1.94, 1.97, 1.91]}
    vary: [reported.design_value_95]
    check: [verdict]
    rows:
      - [1.924, pass]
      - [1.92, pass]
      - [1.94, fail]
