# The core runs of a hole, made up.
procedure: ags-4/core
id: CORE-1
location: BH1
hole_listed: yes
hole_depth: 9
runs: |
  top,base,total,solid,rqd
  5,6,80,60,40
  6,9,100,90,80
