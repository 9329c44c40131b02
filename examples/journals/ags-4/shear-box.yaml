# A sound test, made up.
procedure: ags-4/shear-box
id: BH1 2.00
location: BH1
depth: 2
sample_top: 2
hole_depth: 10
hole_listed: yes
sample_listed: yes
stated_cohesion: 10
stated_angle: 31
stated_residual_cohesion: 0
stated_residual_angle: 26.5
states: |
  normal,peak,residual,moisture,bulk_density,dry_density,particle_density,void_ratio
  50,40,25,25,2.00,1.60,#2.72,0.700
  100,70,50,25,2.00,1.60,,
  200,130,100,,,,,
reported: {cohesion: 10, friction_angle: 31, residual_cohesion: 0, residual_angle: 26.5}
