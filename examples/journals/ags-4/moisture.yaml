# A moisture content. The values are made up.
procedure: ags-4/moisture
id: MC-1
location: BH1
depth: 2.1
sample_top: 2
hole_listed: yes
hole_depth: 10
sample_listed: yes
moisture: 23
