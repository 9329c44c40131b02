journal: {width: 6}
cases:
  - {name: no such changes, with: wide, expect: {wide: pass}}
  - {vary: [width], check: [wide], rows: [[1], [2, fail], [3, fail, 3]]}
