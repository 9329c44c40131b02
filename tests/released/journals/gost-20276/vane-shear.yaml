# This journal is made up.
procedure: gost-20276/vane-shear
id: VS-7
organization: Northfield Survey Laboratory
site: Alder Creek dam
structure_name: Left abutment
location: Borehole 7
date: 2024-07-08
end_date: 2024-07-09
instruments: Field vane 3, torque head 21
operator: Technician 1
checker: Engineer 1

soil: clay
liquidity_index: 0.88
plasticity_index: 22
moisture: 42.5
density: 1.77
particle_density: 2.73
void_ratio: 1.20
saturation: 0.97
sample_distance: 1.5

setting: below_borehole
water_table_depth: 1.8
layer_thickness: 5.5
inclusions: 3
drilling_method: rotary
drilling_speed: 45
drilling_thrust: 0.4
delay: 0.4
rod_deviation: 1.5
rod_excess: 1.0

vane_type: II
vane_height: 150
vane_width: 75
device_constant: 0.3
verified_on: 2024-05-20
torque_error: 0.15
rod_diameter: 33.5
rod_length: 1
peak_rate: 0.25
steady_rate: 2.5
turns: 2.5

tests: |
  depth,bottom_depth,peak_reading,steady_reading,friction_reading
  2.5,2.05,14.2,5.6,0
  3.5,3.05,15.1,6.1,0
  4.5,4.05,14.7,5.9,0
  5.5,5.05,16.8,6.9,0
  6.5,6.05,17.9,7.2,0

reported:
  vane_constant: 1546
