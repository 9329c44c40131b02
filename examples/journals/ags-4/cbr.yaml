# A sound test, made up.
procedure: ags-4/cbr
id: BH1 2.00
location: BH1
depth: 2
sample_top: 2
hole_depth: 10
hole_listed: yes
sample_listed: yes
states: |
  top,base,top_moisture,base_moisture,moisture,bulk_density,dry_density
  4.2,3.8,25,26,25,2.00,1.60
