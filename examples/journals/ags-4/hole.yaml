# The strata and samples of a hole, made up.
procedure: ags-4/hole
id: HOLE-1
location: BH1
hole_listed: yes
hole_depth: 6
strata: |
  top,base
  0,0.5
  0.5,2
  2,6
samples: |
  top,base
  1,1.45
  3,
