# A made-up journal, and small changes to it. Work expected values out by hand, never from a report.
journal:
  specimens: |
    side,load
    100,300
    100,320

cases:
  - name: a sound journal
    expect: {verdict: pass, strength: 31, specimens.stress: [30, 32]}

  - vary: [specimens.1.side]
    check: [specimen-size]
    rows:
      - [100, pass]
      - [99, fail]
      - [~, unknown]
