# The grading that does not suffuse (2.3), as functions of the uniformity u and a share passing such as 17 %.
#   curve_exponent(u)             x
#   curve_size(dmin, u, share)    D(P), formula (3)
#   curve_dmin(size, u, share)    the Dmin of the curve that passes `share` at `size`
# It needs nothing from the procedure.
functions:
  curve_exponent: {of: [u], value: 1 + 1.28 * lg(u)}
  curve_size: {of: [dmin, u, share], value: 0.2 * dmin * (5 + (share / 10 %)^curve_exponent(u))}
  curve_dmin: {of: [d, u, share], value: "d / curve_size(1, u, share)"}
