# A sound test, made up.
procedure: ags-4/triaxial
id: BH1 2.00
location: BH1
depth: 2
sample_top: 2
hole_depth: 10
hole_listed: yes
sample_listed: yes
test_type: UUM
states: |
  deviator,stated_strength,strain,moisture,bulk_density,dry_density
  121,61,5,25,2.00,1.60
  150,75,9,,,
  168,84,14,,,
reported: {strength: 61}
