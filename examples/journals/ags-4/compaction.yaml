# A sound test, made up.
procedure: ags-4/compaction
id: BH1 2.00
location: BH1
depth: 2
sample_top: 2
hole_depth: 10
hole_listed: yes
sample_listed: yes
max_dry_density: 1.81
optimum_moisture: 15
particle_density: "#2.70"
points: |
  moisture,dry_density
  9,1.66
  12,1.75
  15,1.80
  18,1.74
  21,1.65
