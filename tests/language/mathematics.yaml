inputs:
  at: {unit: s}
  skip: {unit: s, default: -1}
  target: {}
  start: {unit: mm}
  end: {unit: mm}
  stride: {unit: mm}
  gauge: {unit: mm}
  points:
    columns:
      x: {unit: s}
      y: {unit: mm}
      z: {unit: kN}
functions:
  root_of: {of: [square], value: "solve(r, 0, 10, r^2 - square)"}
tables:
  points:
    columns:
      kept: y where x != skip
      off_curve: {value: "polynomial_residuals(x, kept, 2)", unit: mm}
      off_plane: {value: "multiple_residuals(kept, x, z)", unit: mm}
      root: solve(r, 0, 2.5, r^2 - y / 1 mm)
      called: root_of(y / 1 mm)
      nearest: {value: "minimise(s, 3 mm, 6.5 mm, abs(s - y))", unit: mm}
  grid:
    range: {of: place, from: start, to: end, step: stride}
    columns:
      doubled: {value: 2 * place, unit: mm}
values:
  a0: {value: "polynomial_coefficient(points.x, points.kept, 2, 0)", unit: mm}
  a1: {value: "polynomial_coefficient(points.x, points.kept, 2, 1)", unit: mm/s}
  a2: {value: "polynomial_coefficient(points.x, points.kept, 2, 2)", unit: mm/s2}
  line: {value: "polynomial_coefficient(points.x, points.y, 1, 1)", unit: mm/s}
  cubic: {value: "polynomial_coefficient(points.x, points.y, 3, 3)", unit: mm/s3}
  fitted: {value: "polynomial_at(points.x, points.kept, 2, at)", unit: mm}
  peak: {value: "polynomial_peak(points.x, points.kept, 2)", unit: s}
  highest_peak: {value: "polynomial_peak(points.x, points.y, 4)", unit: s}
  constant: {value: "multiple_intercept(points.kept, points.x, points.z)", unit: mm}
  by_x: {value: "multiple_slope(points.kept, points.x, points.z)", unit: mm/s}
  by_z: {value: "multiple_slope(points.kept, points.z, points.x)", unit: mm/kN}

  root: root_of(target)
  root_of_root: root_of(root_of(target))
  first_root: solve(u, 0, 10, (u - 2.2) * (u - 7.1))
  fixed_point: solve(u, 0, 1, cos(u * 1 rad) - u)
  side: {value: "solve(s, 0, 1 m, s^2 - target * 1 cm2)", unit: mm}
  jump: solve(u, 0, 10, if u < 3.3 then -1 else 1)
  pole: solve(u, 0, 10, 1 / (u - 3.3))
  pole_on_a_step: solve(u, 0, 10, 1 / (u - 5))
  past_pole: solve(u, 0, 10, 1 / (u - 3.3) - 0.5)
  logarithm: solve(u, 0, 10, ln(u) - 1)
  near_bad_end: solve(u, 0, 10, ln(u) + 5)
  tiny_root: solve(u, 0, 1e12, u - 1e-6) * 1e6
  root_at_zero: sign(solve(u, -1, 1.3, exp(u) - 1))
  least_at_zero: sign(minimise(u, -1, 1.3, u^2 + 1))
  tiny_least: minimise(u, 0, 1e12, abs(u - 1e-6)) * 1e6
  beside_pole: minimise(u, 0, 10, 1 / u + u)
  at_edge: minimise(u, 0, 10, sqrt(u - 3))
  bottomless: minimise(u, 0, 10, 1 / (u - 3.3))
  ever_falling: minimise(u, 0, 10, ln(u))
  nested_root: solve(u, 0, 50, solve(v, 0, 10, v^2 - u) - target)
  least: minimise(u, 0, 10, (u - target)^2 + 1)
  deepest: minimise(u, 0, 10, min((u - 2)^2 + 1, (u - 8.1)^2))
  nested_least: minimise(u, 0, 10, (u - target)^2 + (minimise(v, 0, 20, (v - 2 * u)^2) - 3)^2)

  places: count(grid)
  total: {value: "sum(start, end, 1 cm)", unit: mm}
  doubt: {value: "rounding(gauge, 1 mm)", unit: mm}
rules:
  peak-early: {require: peak < 4 s, message: "No."}
  plane-falls: {require: by_x < 0, message: "No."}
  root-small: {require: root < 5, message: "No."}
  grid-short: {require: places < 10, message: "No."}
