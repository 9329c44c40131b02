# This journal is made up.
procedure: gost-20276/translational-shear
id: TS-5
organization: Northfield Survey Laboratory
site: Alder Creek dam
structure_name: Left abutment
location: Borehole 5
date: 2024-07-08
end_date: 2024-07-09
instruments: Blade shear probe 4, load cell 17
operator: Technician 1
checker: Engineer 1

soil: medium_sand
density_state: medium
moisture: 8.2
density: 1.76
particle_density: 2.66
void_ratio: 0.64
saturation: 0.34
sample_distance: 1.5

depth: 6
setting: borehole_wall
bottom_depth: 7.5
water_table_depth: 9.4
layer_thickness: 3.2
inclusions: 3
drilling_method: rotary
drilling_speed: 45
drilling_thrust: 0.4
delay: 0.4
rod_deviation: 1.5
rod_excess: 1.0

scheme: consolidated
loading: continuous
blade_area: 200
borehole_diameter: 108
plate_height: 20
plate_width: 10.5
blade_thickness: 0.8
blade_width: 1
pressure_capacity: 0.6
pressure_error: 0.005
gauge_error: 0.05
blade_length: 10
blade_spacing: 40
shear_capacity: 0.6
strokes: 3
stroke_length: 0.45

tests: |
  test,normal_stress,peak_force,friction_force
  1,0.1,3.12,0.32
  2,0.2,5.86,0.32
  3,0.3,8.41,0.32

consolidation: |
  test,pressure,time,settlement
  1,0.05,0,0.29
  ,,5,0.44
  ,0.1,10,0.93
  ,,20,0.96
  ,,30,0.96
  ,,45,0.96
  2,0.05,0,0.31
  ,,5,0.47
  ,0.1,0,0.81
  ,,5,0.94
  ,0.15,0,1.24
  ,,5,1.35
  ,0.2,10,1.76
  ,,20,1.78
  ,,30,1.79
  ,,45,1.79
  3,0.05,0,0.32
  ,,5,0.49
  ,0.1,0,0.85
  ,,5,0.99
  ,0.15,0,1.30
  ,,5,1.42
  ,0.2,0,1.71
  ,,5,1.82
  ,0.25,0,2.08
  ,,5,2.19
  ,0.3,10,2.57
  ,,20,2.59
  ,,30,2.59
  ,,45,2.59

shear: |
  test,time,displacement,force
  1,2,1.22,1.38
  ,4,2.40,2.11
  ,6,3.61,2.62
  ,8,4.82,2.95
  ,10,6.00,3.12
  ,12,7.21,3.06
  ,14,8.42,2.98
  2,2,1.20,2.43
  ,4,2.41,3.87
  ,6,3.62,4.86
  ,8,4.80,5.53
  ,10,6.01,5.86
  ,12,7.22,5.75
  ,14,8.40,5.58
  3,2,1.21,3.39
  ,4,2.42,5.50
  ,6,3.60,6.95
  ,8,4.81,7.92
  ,10,6.02,8.41
  ,12,7.20,8.25
  ,14,8.41,8.01

reported:
  cohesion: 0.004
  friction_angle: 32.1
