# The ring that holds a specimen, and formulas (3) and (4) for the soil in it.
inputs:
  ring_height:
    unit: mm
    range: "> 0"
    plausible: "[10, 100]"
    required: true
    symbol: {en: h_r, ru: h_н}
    label: {en: Ring height, ru: Высота кольца}
    aliases: [Specimen height, Высота образца, Начальная высота образца]
  ring_diameter:
    unit: mm
    range: "> 0"
    plausible: "[30, 300]"
    required: true
    symbol: d_0
    label: {en: Ring diameter, ru: Диаметр кольца}
    aliases: [Specimen diameter, Внутренний диаметр кольца, Диаметр образца]
    otherwise: sqrt(4 * stated(stated_area) / pi)
  stated_area:
    unit: cm2
    range: "> 0"
    label: {en: Ring area, ru: Площадь кольца}
    relative_tolerance: 3 %
    otherwise: ring_area
  stated_volume:
    unit: cm3
    range: "> 0"
    label: {en: Ring volume, ru: Объём кольца}
    relative_tolerance: 3 %
    otherwise: ring_volume
  ring_mass: {unit: g, range: ">= 0", label: {en: Mass of the ring, ru: Масса кольца}, symbol: {en: m_r, ru: m_к}}
  particle_density:
    unit: g/cm3
    range: "> 0"
    plausible: "[2, 3.5]"
    symbol: {en: ρ_s, ru: γ_ч}
    label: {en: Particle density, ru: Плотность частиц грунта}
    aliases: [Плотность частиц, Удельный вес]

functions:
  void_ratio_at: {of: [dry], value: (particle_density - dry) / dry}
  saturation_at: {of: [w, e], value: w * particle_density / (e * water_density)}

values:
  ring_area: {value: pi * ring_diameter^2 / 4, unit: cm2, label: {en: Ring area, ru: Площадь кольца}, symbol: S}
  ring_volume: {value: ring_area * ring_height, unit: cm3, label: {en: Ring volume, ru: Объём кольца}, symbol: {en: V_r, ru: V_к}}
  water_density: {value: 1 g/cm3, label: {en: Density of water, ru: Плотность воды}, symbol: {en: ρ_w, ru: γ_в}}
