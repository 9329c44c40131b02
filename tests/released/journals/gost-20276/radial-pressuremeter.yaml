# This journal is made up.
procedure: gost-20276/radial-pressuremeter
id: RP-4
organization: Example Geotechnics
site: Birch Hollow reservoir
structure_name: Pumping station
location: BH-12
date: 2024-06-11
end_date: 2024-06-11
instruments: Hydraulic pressuremeter No. 7 with six radius sensors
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

depth: 6.5
water_table_depth: 11.4
layer_thickness: 3.2
drilling_method: rotary
drilling_speed: 45
drilling_thrust: 0.4
delay: 0.75
probe_height: 75

probe_radius: 54
chamber_length: 480
borehole_diameter: 114
measuring_points: 6
pressure_error: 4
displacement_error: 0.1
displacement_range: 30
hydrostatic_head: 7.3
liquid_density: 1
free_calibration: |
  displacement,pressure
  2,0.012
  5,0.02
  10,0.028
rigid_calibration: |
  pressure,displacement
  0.1,0.06
  0.2,0.1
  0.4,0.16

mode: fast
responsibility_level: II
mixed_series: no
eluvial: no
contact_pressure: 0.05
linear_from: 0.1
linear_to: 0.25
readings: |
  pressure,time,displacement
  0.025,2,1.46
  ,4,1.54
  ,6,1.58
  ,12,1.62
  0.05,2,2.76
  ,4,2.85
  ,6,2.90
  ,12,2.94
  0.1,2,3.46
  ,4,3.56
  ,6,3.61
  ,12,3.66
  0.15,2,4.05
  ,4,4.16
  ,6,4.22
  ,12,4.27
  0.2,2,4.66
  ,4,4.78
  ,6,4.84
  ,12,4.90
  0.25,2,5.29
  ,4,5.42
  ,6,5.49
  ,12,5.55
  0.3,2,6.33
  ,4,6.47
  ,6,6.54
  ,12,6.61
  0.35,2,8.05
  ,4,8.19
  ,6,8.27
  ,12,8.34

reported:
  modulus: 13.7
  radial_factor: 3.0
