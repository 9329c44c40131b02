inputs:
  degree: {type: integer}
  log: {columns: {time: {unit: s}, gap: {unit: mm}}}
values:
  steep: polynomial_at(log.time, log.gap, 7, 1 s)
  beyond: polynomial_coefficient(log.time, log.gap, 2, 3)
  loose: polynomial_coefficient(log.time, log.gap, 2, degree)
  half: polynomial_peak(log.time, log.gap, 2.5)
  elsewhere: polynomial_at(log.time, log.gap, 2, 1 mm)
  no_step: rounding(max(log.gap), 0)
  backward: rounding(max(log.gap), -1 mm)
tables:
  grid:
    range: {of: at, from: 0, to: max(log.time), step: 1 mm}
