# A made-up sheet: crushed stone offered as the first filter layer against a loam dam.
procedure: p-56-90/cohesive-filter
id: CF-3
organization: Northern Hydro Design
site: Ozerki reservoir
structure_name: Earth dam, toe drain
location: Quarry 2
date: 2024-06-18
operator: Engineer 1
checker: Engineer 2

purpose: check
structure_class: 2
gradient: 1.2
flow_angle: 60
regime_factor: 1
repairable: no
longitudinal_gradient: 0.05

liquid_limit: 33.8
plastic_limit: 19.6
water_content: 20.4
dry_density: 1.69
particle_density: 2.71
soil_d17: 0.006
soil_uniformity: 95
medium_sand_content: 9
fine_sand_content: 24
silt_content: 29
clay_content: 16
viscosity: 0.013

filter_shape: crushed
filter_particle_density: 2.68
filter_dry_density: 1.80
filter_grading: |
  size,passing
  0.5,0
  1,2
  2,8
  5,24
  10,41
  20,58
  40,81
  70,96
  100,100

reported:
  least_dry_density: 1.41
  design_pore_size: 4.19
  filter_uniformity: 9.47
  filter_max_pore_size: 1.61
  contact_critical_gradient: 1.6
  soil_permeability: 3.58e-06
