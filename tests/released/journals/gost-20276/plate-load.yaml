# A made-up journal.
procedure: gost-20276/plate-load
id: PL-6
organization: Example Geotechnical Laboratory
site: Riverside warehouse
structure_name: Strip foundation, axis B
location: Pit 3
date: 2026-06-15
end_date: 2026-06-16
instruments: Jack J-200, three wire gauges
operator: Technician 1
checker: Engineer 1
soil: loam
liquidity_index: 0.4
plasticity_index: 13
void_ratio: 0.72
saturation: 0.85
moisture: 22.6
density: 1.93
particle_density: 2.71
plate_type: I
plate_area: 5000
setting: pit
depth: 2.6
water_table_depth: 7.5
overburden: 50 kPa
pit_width: 1.8
layer_thickness: 3.1
sample_distance: 1.5
load_error: 3
settlement_error: 0.01
gauge_count: 3
wire_diameter: 0.4
reference_distance: 1.2
sand_bed: 1.5
dug_below: 1.7
readings: |
  pressure,time,settlement
  0.05,15,1.38
  0.05,30,1.55
  0.05,45,1.63
  0.05,60,1.67
  0.05,90,1.70
  0.05,120,1.72
  0.05,180,1.72
  0.1,15,3.05
  0.1,30,3.21
  0.1,45,3.30
  0.1,60,3.33
  0.1,90,3.36
  0.1,120,3.38
  0.1,180,3.38
  0.15,15,4.80
  0.15,30,4.98
  0.15,45,5.07
  0.15,60,5.11
  0.15,90,5.14
  0.15,120,5.16
  0.15,180,5.16
  0.2,15,6.64
  0.2,30,6.83
  0.2,45,6.92
  0.2,60,6.95
  0.2,90,6.99
  0.2,120,7.01
  0.2,180,7.01
  0.25,15,8.69
  0.25,30,8.90
  0.25,45,9.00
  0.25,60,9.05
  0.25,90,9.09
  0.25,120,9.11
  0.25,180,9.11
reported:
  modulus: 15.7
