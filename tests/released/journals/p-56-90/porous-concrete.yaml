# A made-up sheet: crushed stone offered for drain pipes of porous concrete in a suffusive sand.
procedure: p-56-90/porous-concrete
id: PC-2
organization: Northern Hydro Design
site: Ozerki reservoir
structure_name: Earth dam, pipe drain
location: Borehole 14
date: 2024-06-18
operator: Engineer 1
checker: Engineer 2

purpose: check
drain_type: dam
structure_class: 1
gradient: 0.4
flow_angle: 90
packing_factor: 8
in_frost_zone: no

soil_shape: rounded
soil_particle_density: 2.65
soil_dry_density: 1.75
soil_permeability: 0.06
soil_grading: |
  size,passing
  0.01,0
  0.05,4.5
  0.1,6.5
  0.25,10
  0.5,25
  1,42
  2,60
  5,88
  10,100

filter_shape: crushed
filter_grading: |
  size,passing
  1,0
  2,14
  3,27
  5,44
  10,73
  20,100

wall_thickness: 12
cement_grade: 500
aggregate_cement_ratio: 6
water_cement_ratio: 0.37
aggressive_water: no

reported:
  arching_size: 0.234
  filter_pore_size: 0.421
  required_permeability: 0.443
  filter_permeability: 0.599
  permeability_ratio: 9.99
