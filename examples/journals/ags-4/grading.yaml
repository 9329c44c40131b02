# A grading. The values are made up.
procedure: ags-4/grading
id: PSD-1
location: BH1
depth: 2.1
sample_top: 2
hole_listed: yes
hole_depth: 10
sample_listed: yes
points: |
  size,passing
  37.5,100
  2,60
  0.6,45
  0.063,20
  0.02,10
  0.002,5
stated_cobbles: 0
stated_gravel: 40
stated_sand: 40
stated_silt: 15
stated_clay: 5
stated_fines: 20
stated_uniformity: 100
reported: {cobbles: 0, gravel: 40, sand: 40, silt: 15, clay: 5, fines: 20}
