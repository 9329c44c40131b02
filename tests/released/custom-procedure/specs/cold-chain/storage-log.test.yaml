# A made-up journal.
journal:
  goods: chilled
  log: |
    clock,temperature
    23:00,5
    00:00,9
    00:30,8.5
    01:00,6

cases:
  - name: half an hour of warmth across midnight
    expect: {verdict: pass, peak: 9, spells.lasted: [0, 30, 0]}
  - vary: [log.3.clock]
    check: [warm-briefly]
    rows: [["00:30", pass], ["00:31", fail]]
  - vary: [log.1.clock]
    check: [read-hourly]
    rows: [["23:00", pass], ["22:59", fail]]
  - vary: [goods, log.temperature]
    check: [warm-briefly]
    rows:
      - [chilled, 8, not_applicable]
      - [chilled, 8.1, fail]
      - [frozen, -18, not_applicable]
      - [frozen, -17.9, fail]
