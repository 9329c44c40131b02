# A made-up journal: four sandstone cores at 5 to 20 MPa.
procedure: gost-r-rock-triaxial/single-stage
id: TX-31
organization: Zarechye Rock Laboratory
site: Kamenka hydropower scheme
structure_name: Diversion tunnel
location: BH-12
depth: 46.5
sample: 25-031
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
  specimen,diameter,height,mass,confining_pressure,moisture_before,moisture_after
  1,42.1,84.3,283.6,5,0.9,0.8
  2,42,84,281.2,10,0.9,0.9
  3,42.1,83.8,283,15,0.8,0.8
  4,41.9,84.1,280.5,20,0.9,0.8
readings: |
  specimen,time,load,displacement,cell_pressure
  1,0,7,0.000,5.02
  ,7,22.2,0.059,5.03
  ,14,42.8,0.118,4.99
  ,21,64.5,0.177,5.00
  ,28,85.1,0.236,5.02
  ,35,102.5,0.295,5.03
  ,42,112.3,0.354,4.99
  ,49,115.5,0.413,5.00
  ,56,104.7,0.472,5.02
  ,63,74.3,0.531,5.03
  2,0,13.9,0.000,10.03
  ,8,32.7,0.067,9.99
  ,16,58.2,0.134,10.00
  ,24,85.1,0.202,10.02
  ,32,110.6,0.269,10.03
  ,40,132.1,0.336,9.99
  ,48,144.2,0.403,10.00
  ,56,148.2,0.470,10.02
  ,64,134.8,0.538,10.03
  ,72,97.2,0.605,9.99
  3,0,20.9,0.000,14.99
  ,9,42.7,0.075,15.00
  ,18,72.3,0.151,15.02
  ,27,103.5,0.226,15.03
  ,36,133.1,0.302,14.99
  ,45,158.1,0.377,15.00
  ,54,172.1,0.453,15.02
  ,63,176.8,0.528,15.03
  ,72,161.2,0.603,14.99
  ,81,117.5,0.679,15.00
  4,0,27.6,0.000,20.00
  ,10,52.9,0.084,20.02
  ,20,87.2,0.168,20.03
  ,30,123.3,0.252,19.99
  ,40,157.6,0.336,20.00
  ,50,186.5,0.420,20.02
  ,60,202.8,0.505,20.03
  ,70,208.2,0.589,19.99
  ,80,190.1,0.673,20.00
  ,90,139.6,0.757,20.02
reported:
  friction_angle: 39.4
  cohesion: 14.40
