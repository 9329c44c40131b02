# This journal is made up.
procedure: gost-20276/dilatometer
id: DM-6
organization: Example Geotechnics
site: Birch Hollow reservoir
structure_name: Pumping station
location: BH-9
date: 2024-06-20
end_date: 2024-06-20
instruments: Flat dilatometer No. 5
operator: Technician 1
checker: Engineer 1

soil: loam
liquidity_index: 0.35
plasticity_index: 13
moisture: 22
density: 1.97
particle_density: 2.71
void_ratio: 0.68
saturation: 0.88
sample_distance: 1.5

depth: 4.5
water_table_depth: 11.4
layer_thickness: 3.2
drilling_method: rotary
drilling_speed: 45
drilling_thrust: 0.4
delay: 0.75
probe_height: 30

setting: below_borehole
borehole_diameter: 127
pushed_depth: 50
plate_diameter: 70
blade_width: 110
tip_angle: 45
pressure_error: 0.005
displacement_error: 0.01
displacement_range: 4
correction_factor: 1.5
plate_comparisons: 3
comparison_plate_area: 5000

overburden: 0.087
linear_from: 0.09
linear_to: 0.2
readings: |
  time,pressure,displacement
  0,0.00,0.00
  0.5,0.01,0.13
  1,0.02,0.25
  1.5,0.03,0.35
  2,0.04,0.44
  2.5,0.05,0.52
  3,0.06,0.59
  3.5,0.07,0.66
  4,0.08,0.72
  4.5,0.09,0.78
  5,0.10,0.85
  5.5,0.11,0.91
  6,0.12,0.97
  6.5,0.13,1.04
  7,0.14,1.10
  7.5,0.15,1.17
  8,0.16,1.23
  8.5,0.17,1.29
  9,0.18,1.36
  9.5,0.19,1.42
  10,0.20,1.49
  10.5,0.21,1.57
  11,0.22,1.67
  11.5,0.23,1.79
  12,0.24,1.94

reported:
  modulus: 11.4
  loading_rate: 0.02
