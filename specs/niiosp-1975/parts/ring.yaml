# The ring that holds a specimen, and formulas (3) and (4) for the soil in it.
inputs:
  ring_height:
    unit: mm
    range: "> 0"
    plausible: "[10, 100]"
    required: true
    label: {en: Ring height, ru: Высота кольца}
    aliases: [Specimen height, Высота образца, Начальная высота образца]
  ring_diameter:
    unit: mm
    range: "> 0"
    plausible: "[30, 300]"
    required: true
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
  ring_mass: {unit: g, range: ">= 0", label: {en: Mass of the ring, ru: Масса кольца}}
  particle_density:
    unit: g/cm3
    range: "> 0"
    plausible: "[2, 3.5]"
    label: {en: Particle density, ru: Плотность частиц грунта}
    aliases: [Плотность частиц, Удельный вес]

functions:
  void_ratio_at: {of: [dry], value: (particle_density - dry) / dry}
  saturation_at: {of: [w, e], value: w * particle_density / (e * water_density)}

values:
  ring_area: {value: pi * ring_diameter^2 / 4, unit: cm2, label: {en: Ring area, ru: Площадь кольца}}
  ring_volume: {value: ring_area * ring_height, unit: cm3, label: {en: Ring volume, ru: Объём кольца}}
  water_density: 1 g/cm3
