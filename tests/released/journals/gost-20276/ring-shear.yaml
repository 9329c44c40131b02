# This journal is made up.
procedure: gost-20276/ring-shear
id: RS-2
organization: Northfield Survey Laboratory
site: Alder Creek dam
structure_name: Left abutment
location: Borehole 2
date: 2024-07-08
end_date: 2024-07-09
instruments: Ring shear probe 1, torque head 8
operator: Technician 1
checker: Engineer 1

soil: sandy_loam
liquidity_index: 0.35
plasticity_index: 6
moisture: 15.8
density: 1.92
particle_density: 2.69
void_ratio: 0.62
saturation: 0.68
sample_distance: 1.5

depth: 4.5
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
borehole_diameter: 108
plate_height: 20
plate_width: 10.5
blade_thickness: 0.8
blade_width: 1
pressure_capacity: 0.6
pressure_error: 0.005
gauge_error: 0.05
blade_length: 20
torque_capacity: 120
torque_error: 0.3
seating_step: 0.015
seating_time: 1.5

tests: |
  test,normal_stress,peak_torque,hole_diameter
  1,0.1,39.4,11
  2,0.2,62.1,11.2
  3,0.3,87.3,11.3

consolidation: |
  test,pressure,time,settlement
  1,0.05,10,0.47
  ,,20,0.53
  ,,30,0.56
  ,0.1,15,1.00
  ,,30,1.04
  ,,45,1.05
  ,,60,1.06
  ,,90,1.06
  2,0.05,10,0.50
  ,,20,0.56
  ,,30,0.59
  ,0.1,10,1.02
  ,,20,1.07
  ,,30,1.10
  ,0.15,10,1.47
  ,,20,1.52
  ,,30,1.54
  ,0.2,15,1.91
  ,,30,1.95
  ,,45,1.96
  ,,60,1.96
  ,,90,1.97
  3,0.05,10,0.52
  ,,20,0.59
  ,,30,0.63
  ,0.1,10,1.07
  ,,20,1.13
  ,,30,1.16
  ,0.15,10,1.55
  ,,20,1.60
  ,,30,1.63
  ,0.2,10,1.99
  ,,20,2.03
  ,,30,2.06
  ,0.25,10,2.39
  ,,20,2.44
  ,,30,2.46
  ,0.3,15,2.80
  ,,30,2.84
  ,,45,2.85
  ,,60,2.85
  ,,90,2.85

shear: |
  test,time,displacement,torque
  1,2,0.82,14.97
  ,4,1.60,25.22
  ,6,2.41,32.31
  ,8,3.22,37.04
  ,10,4.00,39.40
  ,12,4.81,38.61
  ,14,5.62,37.43
  2,2,0.80,23.60
  ,4,1.61,39.74
  ,6,2.42,50.92
  ,8,3.20,58.37
  ,10,4.01,62.10
  ,12,4.82,60.86
  ,14,5.60,58.99
  3,2,0.81,33.17
  ,4,1.62,55.87
  ,6,2.40,71.59
  ,8,3.21,82.06
  ,10,4.02,87.30
  ,12,4.80,85.55
  ,14,5.61,82.93

reported:
  cohesion: 0.032
  friction_angle: 22.5
