# A point load test. The values are made up.
procedure: ags-4/point-load
id: PL-1
location: BH1
depth: 2.1
sample_top: 2
hole_listed: yes
hole_depth: 10
sample_listed: yes
uncorrected: 2.21
index: 3.02
