# The formulas of section 2 as functions, for a material that is not in the journal (a designed or a screened one).
# u is the uniformity d60/d10, n the porosity, phi1 the shape factor. `material` uses this part, without a prefix.
values:
  water_viscosity: {value: 0.01 cm2/s, label: {en: Kinematic viscosity of water, ru: Кинематическая вязкость воды}, symbol: ν_w}

functions:
  shape_factor_of: {of: [grains], value: if grains == crushed then 0.35 else 1}
  shape_factor_suits: {of: [grains, phi1], value: if grains == crushed then 0.35 <= phi1 <= 0.40 else phi1 == 1}
  porosity_of: {of: [grains, u], value: (if grains == crushed then 0.45 else 0.40) - 0.1 * lg(u)} # (64)
  permeability_of: # (5); the factor 4 holds the acceleration of gravity
    of: [phi1, u, n, size17]
    value: 4 cm/s2 * phi1 / water_viscosity * u^(1/3) * n^3 / (1 - n)^2 * size17^2
  pore_size_of: {of: [u, n, size17], value: 0.46 * u^(1/6) * n / (1 - n) * size17} # (9)
  pore_spread_of: {of: [u], value: if u <= 25 then 1 + 0.05 * u else 0.35 * (2 + sqrt(u))} # χ (19, 20)
  suffusion_limit_of: {of: [u, n], value: 0.10 * u^(1/6) * (2 + sqrt(u)) * n / (1 - n)} # N (50)
  interlayer_limit_of: {of: [u, n], value: (1 - n) / (n * 0.252 * u^(1/6))} # the largest D17/d_cr (58, 66)
  permeability_limit_of: {of: [u], value: 2 + u^(1/6)} # the least ratio of filter to soil (59)
  friction_of: {of: [u, n], value: 0.80 - 1.8 * n + 0.006 * u} # f (28)
  velocity_factor_of: # φ0 (27)
    of: [density, f, angle]
    value: 0.60 * (density / 1 g/cm3 - 1) * f * sin(30 deg + angle / 8)
