# A made-up journal.
procedure: niiosp-1975/compacted-specimen
id: P-8
organization: Steppe Soil Laboratory
site: Kovylnoye grain terminal
location: Pit 4
date: 2024-06-03
instruments: Press 1 with its mould, balance 2
operator: Technician 1
checker: Engineer 1

soil: loess loam
soil_mass: 1200
moisture: 0.025
target_moisture: 0.16
prepared_moisture: 0.158
target_dry_density: 1.65
particle_density: 2.70
largest_lump: 2
desiccator_time: 6
compaction: press
pressing_time: 1.5
ring_height: 25
ring_diameter: 87.4
specimens: |
  specimen,empty_mass,ring_and_soil_mass
  1,182.40,468.71
  2,181.95,467.32
  3,183.10,470.55
reported:
  water_to_add: 158.0
  soil_per_ring: 286.6
