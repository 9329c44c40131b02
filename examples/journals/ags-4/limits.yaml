# Liquid and plastic limits. The values are made up.
procedure: ags-4/limits
id: LL-1
location: BH1
depth: 2.1
sample_top: 2
hole_listed: yes
hole_depth: 10
sample_listed: yes
liquid_limit: 43
plastic_limit: 17
stated_index: 26
passing: 90
reported: {plasticity_index: 26}
