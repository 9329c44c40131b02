journal: {a: yes, b: yes, before: 1.2, after: 1.3}
cases:
  - name: three-valued logic
    vary: [a, b]
    check: [both, either, both-hold, verdict]
    rows:
      - [yes, yes, yes,    yes,    pass,    pass]
      - [yes, no,  no,     yes,    fail,    fail]
      - [no,  ~,   no,     absent, fail,    fail]
      - [yes, ~,   absent, yes,    unknown, incomplete]
      - [~,   yes, absent, yes,    unknown, pass]
  - name: limits are decimal
    vary: [after]
    check: [within-margin]
    rows: [[1.3, pass], [0.13 cm, pass], [1.300002, fail], [~, unknown]]
  - name: a small breach is visible
    set: {after: 1.300002}
    expect: {says: It grew 0.100002 mm}
  - name: a rule that may not apply never passes
    vary: [a]
    check: [conditional]
    rows: [[yes, pass], [no, not_applicable], [~, unknown]]
  - name: a formula that lacks data does not fall back, and a power does not hide the gap
    set: {before: ~}
    expect: {kept: absent, vanishing: absent}
  - name: dividing by zero breaks the spec, unless it is guarded
    set: {divisor: 0}
    expect: {ratio-small: error, guarded-small: unknown, verdict: incomplete, says: the divisor is zero}
  - name: arithmetic is that of mathematics
    expect: {power: 508.5}
