# What a flow moves in a material. Use it beside `material`, under the same prefix and label; `arching` does so for the soil.
# Result     velocity_factor (φ0).
# Functions  critical_gradient_for(size) (33, 33′), mobile_size_under(gradient) (52).
use: [flow]

values:
  friction:
    label: {en: friction factor f, ru: приведённый коэффициент трения f}
    symbol: f
    clause: "2.19"
    value: friction_of(uniformity, porosity)
    provided: friction_of(uniformity, porosity) > 0
    cause:
      en: At a porosity of {porosity:0.01} formula (28) gives no friction, so there is no critical gradient.
      ru: При пористости {porosity:0.01} формула (28) не даёт положительного трения, и критический градиент не определяется.

functions:
  critical_gradient_for:
    of: [d]
    value: >-
      if measured then velocity_factor * d * sqrt(porosity * 9.81 m/s2 / (water_viscosity * permeability))
      else 7.12 * velocity_factor * d / (sqrt(shape_factor) * pore_size)
  mobile_size_under: {of: [j], value: reliability * sqrt(shape_factor) * pore_size * j / (7.12 * velocity_factor)}

results:
  velocity_factor:
    clause: "2.19"
    label: {en: critical velocity factor φ0, ru: коэффициент критической скорости φ0}
    symbol: φ_0
    value: velocity_factor_of(particle_density, friction, flow_angle)
    round: 0.001
    relative_tolerance: 2 %
    optional: true
