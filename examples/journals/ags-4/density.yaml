# A density test. The values are made up.
procedure: ags-4/density
id: DEN-1
location: BH1
depth: 2.1
sample_top: 2
hole_listed: yes
hole_depth: 10
sample_listed: yes
particle_density: 2.72
states: |
  moisture,bulk_density,dry_density
  25,2.00,1.60
