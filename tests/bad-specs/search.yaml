inputs:
  width: {unit: mm}
functions:
  inner: {of: [a], value: "solve(p, 0, 1, solve(q, 0, 1, q - p) - a)"}
values:
  deep: solve(x, 0, 1, solve(y, 0, 1, solve(z, 0, 1, z - y) - x) - 0.5)
  deep_by_call: minimise(x, 0, 1, inner(x))
  mixed: solve(x, 1 mm, 2 kg, x - width)
  no_name: solve(2, 0, 1, 1)
  misspelt: minimize(x, 0, 1, x^2)
  short: solve(x, 1, x - 0.5)
