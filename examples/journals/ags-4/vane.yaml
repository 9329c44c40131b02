# A field vane test, made up.
procedure: ags-4/vane
id: VANE-1
location: TP1
depth: 1.5
hole_listed: yes
hole_depth: 3
peak: 60
residual: 20
