# This journal is made up.
procedure: gost-20276/blade-pressuremeter
id: BP-2
organization: Example Geotechnics
site: Birch Hollow reservoir
structure_name: Pumping station
location: BH-14
date: 2024-06-13
end_date: 2024-06-13
instruments: Blade pressuremeter No. 3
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

depth: 5.0
water_table_depth: 11.4
layer_thickness: 3.2
drilling_method: rotary
drilling_speed: 45
drilling_thrust: 0.4
delay: 0.75
probe_height: 60

setting: borehole_wall
blade_length: 36
blade_width: 18
blade_spacing: 30
borehole_diameter: 273
pressure_error: 4
displacement_error: 0.1
displacement_range: 25
correction_factor: 1.3
plate_comparisons: 3
comparison_plate_area: 5000

mode: fast
responsibility_level: II
mixed_series: no
linear_from: 0.1
linear_to: 0.3
readings: |
  pressure,time,displacement
  0.05,2,1.60
  ,4,1.69
  ,6,1.74
  ,12,1.78
  0.1,2,2.94
  ,4,3.04
  ,6,3.10
  ,12,3.14
  0.15,2,4.08
  ,4,4.19
  ,6,4.25
  ,12,4.30
  0.2,2,5.26
  ,4,5.38
  ,6,5.45
  ,12,5.50
  0.25,2,6.38
  ,4,6.52
  ,6,6.59
  ,12,6.65
  0.3,2,7.63
  ,4,7.78
  ,6,7.86
  ,12,7.92
  0.35,2,10.06
  ,4,10.22
  ,6,10.30
  ,12,10.37

reported:
  modulus: 10.3
