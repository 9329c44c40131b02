# This journal is made up.
procedure: gost-20276/block-shear
id: BS-3
organization: Northfield Survey Laboratory
site: Alder Creek dam
structure_name: Left abutment
location: Pit 3
date: 2024-07-08
end_date: 2024-07-09
instruments: Shear rig 2, jacks 11 and 12, four dial gauges
operator: Technician 1
checker: Engineer 1

soil: coarse_sand
density_state: medium
moisture: 9.5
density: 1.82
particle_density: 2.65
void_ratio: 0.59
saturation: 0.42
sample_distance: 1.5

depth: 2.5
scheme: consolidated
loading: stepped
soaked: no
shear_area: 1257
ring_diameter: 400
ring_height: 220
ring_gap: 15
load_height: 20
gauge_error: 0.01
moisture_samples: 2

consolidation: |
  test,pressure,time,settlement
  1,0.05,0,0.41
  ,,5,0.62
  ,0.1,10,1.31
  ,,20,1.34
  ,,30,1.34
  ,,45,1.34
  2,0.05,0,0.43
  ,,5,0.65
  ,0.1,0,1.13
  ,,5,1.32
  ,0.15,0,1.73
  ,,5,1.89
  ,0.2,10,2.47
  ,,20,2.50
  ,,30,2.50
  ,,45,2.50
  3,0.05,0,0.45
  ,,5,0.69
  ,0.1,0,1.20
  ,,5,1.39
  ,0.15,0,1.82
  ,,5,1.99
  ,0.2,0,2.39
  ,,5,2.55
  ,0.25,0,2.92
  ,,5,3.06
  ,0.3,10,3.60
  ,,20,3.62
  ,,30,3.63
  ,,45,3.63

shear: |
  test,normal_load,shear_load,time,displacement
  1,12.57,1.2,2,0.30
  ,,,4,0.34
  ,,2.4,2,0.91
  ,,,4,0.96
  ,,3.6,2,1.74
  ,,,4,1.80
  ,,4.8,2,2.76
  ,,,4,2.84
  ,,6.0,2,3.94
  ,,,4,4.03
  ,,7.2,2,5.27
  ,,,4,5.38
  ,,8.4,2,6.75
  ,,,4,6.87
  ,,9.4,1,23.30
  ,,,2,51.30
  2,25.14,2.5,2,0.35
  ,,,4,0.39
  ,,5.0,2,1.06
  ,,,4,1.11
  ,,7.5,2,2.03
  ,,,4,2.09
  ,,10.0,2,3.22
  ,,,4,3.30
  ,,12.5,2,4.60
  ,,,4,4.69
  ,,15.0,2,6.15
  ,,,4,6.26
  ,,17.5,1,25.60
  ,,,2,52.20
  3,37.71,3.7,2,0.40
  ,,,4,0.44
  ,,7.4,2,1.21
  ,,,4,1.26
  ,,11.1,2,2.32
  ,,,4,2.38
  ,,14.8,2,3.68
  ,,,4,3.76
  ,,18.5,2,5.25
  ,,,4,5.35
  ,,22.2,2,7.03
  ,,,4,7.14
  ,,25.7,1,27.90
  ,,,2,53.10

reported:
  cohesion: 0.010
  friction_angle: 33.0
