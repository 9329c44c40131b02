inputs:
  at: {unit: s}
  points:
    columns:
      kind: {choices: [a, b]}
      x: {unit: s}
      y: {unit: mm}
  start: {type: date}
tables:
  points:
    columns:
      before: previous(y)
      before_in_kind: previous(y, kind)
      last_a: previous(y where kind == a)
      after: next(y)
      step: change(y)
      total: running_sum(y)
      peak: running_max(y)
      area: {value: "running_integral(x, y) / 1 s", unit: mm}
      run: run_number(kind, y > 3 mm)
      group: cluster(y, 30 %)
      steady: longest_band(y, 2)
      own_mean: find(kinds.kind, kinds.average, kind)
  runs: {from: points, runs_of: [kind], columns: {size: count(points)}}
  kinds: {from: points, group_by: [kind], columns: {average: mean(points.y)}}
  falling: {from: points, where: y > 1 mm, sort_by: -y}
values:
  heights: sum(falling.y)
  gradient: {value: "slope(points.x, points.y)", unit: mm/s}
  offset: intercept(points.x, points.y)
  between: interpolate(points.x, points.y, at)
  from_origin: interpolate(points.x, points.y, at, 0, 0)
  log_x: interpolate_log_x(points.x, points.y, at)
  log_y: interpolate_log_y(points.x, points.y, at)
  reaches: crossing(points.x, points.y, 5 mm)
  under: {value: "integral(points.x, points.y) / 1 s", unit: mm}
  middle: median(points.y)
  spread: stdev(points.y)
  whole_spread: stdev_population(points.y)
  commonest: mode(points.kind)
  highest_at: at_max(points.y, points.x)
  different: count_distinct(points.y, 30 %)
  noted: sum(recorded(points.y))
  nothing: max(points.y where points.y > 1 m)
  due: add_months(start, 6)
rules:
  all-low: {require: all(points.y < 7 mm), message: "No."}
  inside: {require: between > 0, message: "No."}
