# A made-up sheet.
procedure: p-56-90/soil-suffusion
id: SS-1
organization: Example Hydro Design
site: Birch Ford reservoir
structure_name: Foundation of the earth dam
location: Borehole 12
date: 2024-06-18
operator: Engineer 1
checker: Engineer 2
structure_class: 2
gradient: 0.2
flow_angle: 90
packing_factor: 5
soil_shape: rounded
soil_particle_density: 2.66
soil_dry_density: 1.82
# The percent left on each sieve; size 0 is what passes the finest one.
soil_grading: |
  size,retained
  10,0
  5,7
  2,15
  1,16
  0.5,17
  0.25,18
  0.1,16.5
  0.05,4.5
  0.01,3.5
  0.005,1.5
  0,1
reported:
  soil_uniformity: 9.95
  soil_permeability: 0.0119
  soil_max_pore_size: 0.0669
  soil_suffusion_limit: 0.349
  allowed_gradient: 0.32
  arching_size: 0.268
