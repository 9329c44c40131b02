# Expected values are worked out by hand. At 12 °C and 2.5: 1.5 + 0.2 · (5.5 − 1.5) = 2.3.
journal:
  warmth: 12
  solids: 2.5
  area: 0.5
  primed: 2024-03-01
  painted: 2024-03-15
  primer: |
    depth,hold,gloss
    1,100,10
    3,200,20
    5,105,30
  paint: |
    depth,hold
    0.2,0.4
    0.4,0.3
cases:
  - name: a sound journal
    expect: {verdict: pass, mean_hold: 135, deep_hold: 152.5}
  - name: powers and brackets belong to the unit
    expect: {unit_power: 0.5, raised_power: 0.5, fall: 9.81, whole_power: 0.25, bracketed: 2}
  - name: half a square metre is not the square of half a metre
    set: {area: 0.3}
    expect: {big-enough: fail}
  - name: two keys
    vary: [warmth, solids]
    check: [share, verdict]
    rows:
      - [12, 2.5, 2.3,    pass]
      - [10, 4,   3,      pass]
      - [15, 3,   5,      pass]
      - [20, 2,   3,      pass]
      - [15, 4,   absent, incomplete]
      - [21, 2.5, absent, incomplete]
      - [15, 1.9, absent, incomplete]
      - [~,  2.5, absent, incomplete]
      - [15, ~,   absent, incomplete]
  - name: a cell from a row and from a group
    expect: {primer.gain: [0, 100, 5], alike.second: [3, 3, 3]}
  - name: a cell in a message
    set: {primer.3.hold: 120}
    expect: {returns: fail, says: It holds 120 kPa}
  - name: a row that is not there
    set: {primer.3: ~}
    expect: {returns: unknown, verdict: incomplete}
  - name: stacked rows
    expect: {coats.depth: [1, 2, 3, 4, 5], coats.hold: [100, 400, 200, 300, 105]}
  - name: a fault in the second table
    set: {paint.2.hold: 0.04}
    expect: {holds: fail, says: Coat 4 holds 40 kPa}
  - name: a stack that lacks a table
    set: {paint: ~}
    expect: {holds: unknown}
  - name: a computed choice
    vary: [primer.2.hold]
    check: [finish, recoat]
    rows:
      - [200, even,   no]
      - [201, patchy, yes]
  - name: a shown cell lacks an optional input
    set: {primer.2.gloss: ~}
    expect: {verdict: pass, primer.1.matt: 90, primer.2.matt: absent}
  - name: an optional column has no answer
    expect: {verdict: pass, primer.1.beyond: 150, primer.3.beyond: absent}
  - name: days between dates
    set: {painted: 2024-03-14}
    expect: {says: "It rested 13 day, or 18720 min"}
  - name: hours between dates
    set: {painted: "2024-03-01 12:00"}
    expect: {says: "It rested 12 h, or 720 min"}
