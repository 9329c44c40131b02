# This journal is made up.
procedure: gost-20276/string-pressuremeter
id: SP-1
organization: Example Geotechnics
site: Birch Hollow reservoir
structure_name: Pumping station
location: BH-17
date: 2024-06-18
end_date: 2024-06-18
instruments: Self-boring string pressuremeter No. 2 with three probes
operator: Technician 1
checker: Engineer 1

soil: medium_sand
density_state: medium
moisture: 9
density: 1.79
particle_density: 2.66
void_ratio: 0.62
saturation: 0.39
sample_distance: 1.5

depth: 7.5
water_table_depth: 11.4
layer_thickness: 3.2
drilling_method: rotary
drilling_speed: 45
drilling_thrust: 0.4
delay: 0.75
probe_height: 130

blade_length: 20
blade_width: 10
pressure_error: 4
displacement_error: 0.1
displacement_range: 25
correction_factor: 1.4
plate_comparisons: 3
comparison_plate_area: 5000

mode: fast
responsibility_level: II
mixed_series: no
contact_pressure: 0.05
layout: |
  probe,depth,linear_from,linear_to,reported_modulus
  1,7.0,0.1,0.25,18.2
  2,7.5,0.1,0.25,20.5
  3,8.0,0.1,0.3,22.5
readings: |
  probe,pressure,time,displacement
  1,0.025,1,0.43
  ,,2,0.47
  ,,3,0.50
  ,,6,0.52
  ,0.05,1,0.88
  ,,2,0.92
  ,,3,0.96
  ,,6,0.98
  ,0.1,1,1.32
  ,,2,1.37
  ,,3,1.41
  ,,6,1.43
  ,0.15,1,1.72
  ,,2,1.77
  ,,3,1.81
  ,,6,1.84
  ,0.2,1,2.14
  ,,2,2.20
  ,,3,2.24
  ,,6,2.27
  ,0.25,1,2.55
  ,,2,2.61
  ,,3,2.66
  ,,6,2.69
  ,0.3,1,3.33
  ,,2,3.39
  ,,3,3.45
  ,,6,3.48
  2,0.025,1,0.40
  ,,2,0.44
  ,,3,0.47
  ,,6,0.49
  ,0.05,1,0.83
  ,,2,0.87
  ,,3,0.91
  ,,6,0.93
  ,0.1,1,1.23
  ,,2,1.28
  ,,3,1.32
  ,,6,1.34
  ,0.15,1,1.59
  ,,2,1.64
  ,,3,1.68
  ,,6,1.71
  ,0.2,1,1.94
  ,,2,2.00
  ,,3,2.04
  ,,6,2.07
  ,0.25,1,2.32
  ,,2,2.38
  ,,3,2.43
  ,,6,2.46
  ,0.3,1,2.97
  ,,2,3.03
  ,,3,3.09
  ,,6,3.12
  3,0.025,1,0.38
  ,,2,0.42
  ,,3,0.45
  ,,6,0.47
  ,0.05,1,0.80
  ,,2,0.84
  ,,3,0.88
  ,,6,0.90
  ,0.1,1,1.16
  ,,2,1.21
  ,,3,1.25
  ,,6,1.27
  ,0.15,1,1.48
  ,,2,1.53
  ,,3,1.57
  ,,6,1.60
  ,0.2,1,1.81
  ,,2,1.87
  ,,3,1.91
  ,,6,1.94
  ,0.25,1,2.13
  ,,2,2.19
  ,,3,2.24
  ,,6,2.27
  ,0.3,1,2.48
  ,,2,2.54
  ,,3,2.60
  ,,6,2.63

reported:
  least_modulus: 18.2
  greatest_modulus: 22.5
