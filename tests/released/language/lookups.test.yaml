journal: {finish: matt, humidity: 50, thickness: 0.1, left_width: 12, right_width: 15}
cases:
  - name: cells
    vary: [finish, humidity, thickness]
    check: [wait, dries-soon]
    rows:
      - [matt,  60, 0.1, 1, pass]
      - [matt,  60, 0.2, 2, pass]
      - [matt,  61, 0.1, 3, pass]
      - [matt,  61, 0.2, absent, unknown]
      - [matt,  86, 0.1, absent, unknown]
      - [matt,  ~,  0.1, absent, unknown]
      - [gloss, ~,  ~,   4, fail]
  - name: a value outside the table is named
    set: {humidity: 90}
    expect: {verdict: fail, says: "table 2 has no value for finish = matt, humidity = 90 %"}
  - vary: [humidity]
    check: [shrinks]
    rows: [[40, 1], [50, 1.25], [80, 2], [81, absent]]
  - name: a part used twice
    expect: {left_doubled: 24, right_doubled: 30, errors: [right-wide-enough], says: "Right: Only 15 mm."}
