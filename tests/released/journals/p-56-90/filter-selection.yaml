# A made-up sheet.
procedure: p-56-90/filter-selection
id: FS-1
organization: Example Hydro Design
site: Birch Ford reservoir
structure_name: First filter layer of the toe drain
location: Quarry 2
date: 2024-06-18
operator: Engineer 1
checker: Engineer 2
structure: earth_dam
structure_class: 2
gradient: 0.6
flow_angle: 90
packing_factor: 3
transition_layer: no
placement: by_machine
thickness: 30
soil_shape: rounded
soil_particle_density: 2.65
soil_dry_density: 1.72
soil_permeability: 0.0065
soil_grading: |
  size,passing
  2,100
  1,97
  0.5,86
  0.25,52
  0.1,9
  0.05,2
  0.01,0
filter_shape: rounded
filter_particle_density: 2.65
filter_grading: |
  size,passing
  80,100
  40,91
  20,78
  10,64
  5,49
  2,31
  1,19
  0.5,8
  0.25,1.5
  0.1,0
screen_above: 20
longitudinal_gradient: 0.02
reported:
  arching_size: 0.27
  screened_yield: 78
  filter_uniformity: 9.13
  interlayer_ratio: 2.58
  allowed_interlayer_ratio: 6.29
  permeability_ratio: 36.2
