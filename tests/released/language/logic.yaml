inputs:
  a: {type: flag}
  b: {type: flag, required: true}
  before: {unit: mm}
  after: {unit: mm}
  margin: {unit: mm, default: 0.1}
  divisor: {}
values:
  both: a and b
  either: a or b
  growth: after - before
  kept: growth otherwise 5 mm
  guarded: {value: 1 / divisor, provided: divisor != 0, cause: The divisor is zero.}
  power: 2^3^2 + 1 / 2 - 2^2
  vanishing: before^0 * 1 + 1^divisor
rules:
  both-hold: {require: a and b, message: "No."}
  within-margin: {require: growth <= margin, message: "It grew {growth}; the limit is {margin}."}
  conditional: {when: a, require: after > 0, message: "No."}
  ratio-small: {when: known(divisor), require: 1 / divisor < 1, message: "No."}
  guarded-small: {when: known(divisor), require: guarded < 1, message: "No."}
