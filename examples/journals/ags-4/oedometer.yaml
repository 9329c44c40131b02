# A sound test, made up.
procedure: ags-4/oedometer
id: BH1 2.00
location: BH1
depth: 2
sample_top: 2
hole_depth: 10
hole_listed: yes
sample_listed: yes
states: |
  moisture,bulk_density,dry_density,particle_density,void_ratio
  25,2.00,1.60,#2.72,0.700
increments: |
  number,stress,start_voids,end_voids,mv
  1,50,0.700,0.681,0.22
  2,100,0.681,0.656,0.30
  3,200,0.656,0.615,0.25
  4,50,0.615,0.632,0.070
reported: {initial_saturation: 97}
