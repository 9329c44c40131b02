# A made-up journal: one sandstone core taken to a peak at 5, 10 and 15 MPa, then to its residual strength.
procedure: gost-r-rock-triaxial/multistage
id: TX-32
organization: Zarechye Rock Laboratory
site: Kamenka hydropower scheme
structure_name: Diversion tunnel
location: BH-12
depth: 52.1
sample: 25-032
rock: fine-grained sandstone
state: air_dry
date: 2025-06-10
end_date: 2025-06-11
instruments: Triaxial rig 1 with a type B cell
operator: Technician 1
checker: Engineer 1

loading: strain_rate
programmed_strain_rate: 0.6
frame_capacity: 500
platen_flatness: 0.005
platen_hardness: 60
load_error: 0.5
displacement_error: 0.005
pressure_error: 0.05

specimens: |
  specimen,diameter,height,mass,moisture_before,moisture_after
  1,42,84,281.9,0.9,0.8
readings: |
  stage,confining_pressure,time,load,displacement,cell_pressure
  1,5,0,6.9,0.000,5
  ,,8,23.6,0.067,5
  ,,16,45.7,0.134,5
  ,,24,69.3,0.202,5
  ,,32,90.1,0.269,5
  ,,40,106.7,0.336,5
  ,,48,113.6,0.403,5
  ,,56,115,0.470,5
  ,,64,114.7,0.538,5
  2,10,72,119.1,0.605,7.5
  ,,80,130.2,0.672,10
  ,,88,139.9,0.739,10
  ,,96,145.5,0.806,10
  ,,104,145.1,0.874,10
  3,15,112,151,0.941,12.5
  ,,120,162.1,1.008,15
  ,,128,170.4,1.075,15
  ,,136,174.6,1.142,15
  ,,144,163.5,1.210,15
  ,,152,142.7,1.277,15
  ,,160,127.5,1.344,15
  ,,168,119.1,1.411,15
  ,,176,115.7,1.478,15
  ,,184,114.4,1.546,15
  ,,192,113.9,1.613,15
  ,,200,113.6,1.680,15
  ,,208,95,1.747,12
  ,,216,76.1,1.814,9
  ,,224,56.2,1.882,6
  ,,232,36,1.949,3
  ,,240,13.6,2.016,0
reported:
  friction_angle: 38.5
  cohesion: 14.87
  residual_friction_angle: 40.9
  residual_cohesion: 2.52
