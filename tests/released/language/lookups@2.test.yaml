journal: {left_width: 12, right_width: 15}
cases:
  - name: a later edition keeps what it does not change
    expect: {left_doubled: 36, left-wide-enough: pass, errors: []}
