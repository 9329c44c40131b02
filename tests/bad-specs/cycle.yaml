values:
  a: b + 1
  b: 2 * a
