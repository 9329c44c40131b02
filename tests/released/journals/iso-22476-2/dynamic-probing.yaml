# A made-up journal: a heavy probe through 4 m of sand.
procedure: iso-22476-2/dynamic-probing
id: DP-4
organization: Zarechye Ground Surveys
client: Olkhovka Grain
job: 25-114
site: Olkhovka grain terminal
structure_name: Silo block 2
location: DP-4
coordinates: 1284.6 E, 530.2 N (site grid)
ground_level: 112.35
date: 2025-05-14
end_date: 2025-05-14
weather: dry, 16 °C
instruments: Tracked rig 2, torque wrench 17
operator: Technician 1
checker: Engineer 1

probe: DPH
hammer_mass: 50.1
drop_height: 500
hammer_diameter: 240
anvil_type: fixed
anvil_mass: 17.2
anvil_diameter: 100
damper: not used
cone_type: disposable
cone_angle: 90
cone_diameter: 43.6
mantle_length: 43.7
tip_length: 21.8
rod_mass: 5.9
rod_diameter: 32
rod_length: 1
rod_bend: 0.4
deviation_lower: 0.1
deviation_upper: 0.1
torque_capacity: 200
torque_resolution: 5
calibrated_on: 2025-03-03
tests_since_rod_check: 3
pneumatic: no
free_rods: no
inclination: 0.8
difficult_ground: no

increment: 100
stickup: 0.8
blow_rate: 24
planned_depth: 4
soil: medium_sand
uniformity: 2.6
water_table_depth: 2.4
readings: |
  depth,blows,torque,pause,remark
  0.1,3,,,
  0.2,4,,,
  0.3,4,,,
  0.4,5,,,
  0.5,4,,,
  0.6,6,,,
  0.7,5,,,
  0.8,5,,,
  0.9,7,,,
  1.0,6,10,,
  1.1,5,,,
  1.2,4,,,
  1.3,4,,,
  1.4,3,,,
  1.5,4,,,
  1.6,5,,,
  1.7,7,,,
  1.8,8,,,
  1.9,9,,,
  2.0,9,15,8,rig refuelled
  2.1,8,,,
  2.2,10,,,
  2.3,11,,,
  2.4,10,,,
  2.5,12,,,
  2.6,11,,,
  2.7,13,,,
  2.8,12,,,
  2.9,14,,,
  3.0,13,25,,
  3.1,15,,,
  3.2,17,,,
  3.3,16,,,
  3.4,18,,,
  3.5,21,,,
  3.6,20,,,
  3.7,23,,,
  3.8,26,,,
  3.9,25,,,
  4.0,28,35,,
reported:
  final_depth: 4.0
  total_blows: 430
