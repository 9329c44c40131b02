# A made-up sheet: sandy gravel offered as the bedding of concrete slabs on a slope of medium sand.
procedure: p-56-90/slope-bedding
id: SB-1
organization: Northern Hydro Design
site: Ozerki reservoir
structure_name: Earth dam, upstream slope
location: Quarry 1
date: 2024-06-18
operator: Engineer 1
checker: Engineer 2

purpose: check
structure_class: 2
slope_ratio: 3
opening: 30
cohesive: no
packing_factor: 5
flow_angle: 90

soil_shape: rounded
soil_particle_density: 2.66
soil_dry_density: 1.70
soil_grading: |
  size,passing
  0.05,0
  0.1,2
  0.25,22
  0.5,68
  1,93
  2,100

filter_shape: rounded
filter_grading: |
  size,passing
  0.25,0
  0.5,4
  1,15
  2,30
  5,48
  10,65
  20,84
  40,100

reported:
  arching_size: 0.443
  filter_uniformity: 11.2
  filter_pore_size: 0.316
  wave_gradient: 0.427
  eroded_size: 0.062
