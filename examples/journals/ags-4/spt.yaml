# A standard penetration test, made up.
procedure: ags-4/spt
id: SPT-1
location: BH1
depth: 3
hole_listed: yes
hole_depth: 10
stated_n: 18
text_n: N=18 (2,3/3,4,5,6)
stated_seating: 5
stated_main: 18
stated_penetration: 450
energy_ratio: 70
increments: |
  blows,penetration
  2,75
  3,75
  3,75
  4,75
  5,75
  6,75
