# A made-up sheet.
procedure: p-56-90/drain-outlet
id: DO-1
organization: Example Hydro Design
site: Birch Ford reservoir
structure_name: Toe drain of the earth dam
location: Borehole 12
date: 2024-06-18
operator: Engineer 1
checker: Engineer 2
structure_class: 2
flow: 0.00012 # m3/s per metre of drain
wetted_perimeter: 4.5
flow_angle: 90
soil_shape: rounded
soil_particle_density: 2.66
soil_dry_density: 1.82
soil_permeability: 0.011
soil_grading: |
  size,passing
  10,100
  5,93
  2,78
  1,62
  0.5,45
  0.25,27
  0.1,10.5
  0.05,6
  0.01,2.5
  0.005,1
reported:
  exit_gradient: 0.242
  allowed_gradient: 0.337
  least_perimeter: 3.24
