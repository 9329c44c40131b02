# A made-up acceptance sheet: the first layer of a filter, of sandy gravel placed by machine.
procedure: p-56-90/filter-placement
id: FP-11
organization: Northern Hydro Design
site: Ozerki reservoir
structure_name: Earth dam, toe drain
location: Stations 2+00 to 3+00
date: 2024-06-18
operator: Engineer 1
checker: Engineer 2

layer: 1
placement: by_machine
filter_shape: rounded
filter_particle_density: 2.66
design_thickness: 30
design_base_density: 1.65
stone_strength: 85
frost_cycles: 100
frost_loss: 2.1
high_dam: no
hydraulic_fill: no
winter: no

points: |
  point,thickness,dry_density,unevenness,base_density,at_break,overlap
  2+00,31,1.89,2,1.68,no,
  2+25,29,,3,1.69,no,
  2+50,32,1.91,1.5,1.70,no,
  2+75,30,,4,1.66,no,
  3+00,28.5,1.88,2.5,1.67,yes,1.4

samples: |
  point,size,passing
  2+00,40,100
  ,20,85
  ,10,66
  ,5,47
  ,2,29
  ,1,15
  ,0.5,4
  2+50,40,100
  ,20,83
  ,10,63
  ,5,45
  ,2,27
  ,1,14
  ,0.5,5
  3+00,40,100
  ,20,88
  ,10,68
  ,5,50
  ,2,30
  ,1,16
  ,0.5,4

band: |
  size,least,most
  0.5,0,7
  1,10,20
  2,22,36
  5,40,56
  10,58,74
  20,78,93
  40,97,100

reported:
  mean_thickness: 30.1
  largest_deviation: 2
