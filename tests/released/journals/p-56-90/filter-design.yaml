# A made-up sheet.
procedure: p-56-90/filter-design
id: FD-1
organization: Example Hydro Design
site: Birch Ford reservoir
structure_name: First filter layer of the toe drain
location: Pit 4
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
filter_uniformity: 10
reported:
  arching_size: 0.27
  filter_d17: 1.7
  filter_dmin: 1.02
  filter_permeability: 1.38
