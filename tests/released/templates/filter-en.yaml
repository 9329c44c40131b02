# Selection of a filter from a quarry material (cases III to VI)
# P 56-90 (VNIIG). Design of inverse filters of hydraulic structures
# * required where it applies. Leave blank what was not measured.
procedure: p-56-90/filter-selection
id: FS-1
organization: Example Hydro Design # Organization
site: Birch Ford reservoir     # Site
structure_name: First filter layer of the toe drain # Name of the structure
location: Quarry 2             # Pit, borehole or quarry
date: 2024-06-18               # Date
end_date:                      # End date
instruments:                   # Instruments
operator: Engineer 1           # Operator
checker: Engineer 2            # Checked by
soil_shape: rounded            # Soil: grain shape *: rounded | crushed
structure_class: 2             # Class of the structure *
gradient: 0.6                  # Hydraulic gradient *
filter_shape: rounded          # Filter: grain shape *: rounded | crushed
structure: earth dam or slope protection # Type of structure *: earth_dam | minor_structure | concrete_dam_base | porous_concrete_drain | apron_or_well | placed_in_water

# Soil: grading
#   size                   Particle size, mm *
#   passing                Percent passing, % *
soil_grading: |
  size,passing
  2,100
  1,97
  0.5,86
  0.25,52
  0.1,9
  0.05,2
  0.01,0

# Filter: grading
#   size                   Particle size, mm *
#   passing                Percent passing, % *
filter_grading: |
  size,passing
  80,100
  40,91
  20,78
  10,64
  5,49
  2,31
  1,19
  0.5,8
  0.25,1.5
  0.1,0

# Optional details
soil_shape_factor:             # Soil: shape factor φ1
soil_particle_density: 2.65    # Soil: particle density, g/cm3
soil_dry_density: 1.72         # Soil: dry density, g/cm3
soil_d3:                       # Soil: size d3, mm
soil_d5:                       # Soil: size d5, mm
soil_d10:                      # Soil: size d10, mm
soil_d17:                      # Soil: size d17, mm
soil_d50:                      # Soil: size d50, mm
soil_d60:                      # Soil: size d60, mm
soil_d85:                      # Soil: size d85, mm
soil_d90:                      # Soil: size d90, mm
soil_uniformity:               # Soil: uniformity coefficient
soil_porosity:                 # Soil: porosity
soil_permeability: 0.0065      # Soil: permeability, cm/s
flow_angle: 90                 # Angle between flow and gravity, deg
packing_factor: 3              # Packing factor B
arching_percent:               # Share finer than the arching size, %
arching_size:                  # Arching size d_cr, mm
filter_shape_factor:           # Filter: shape factor φ1
filter_particle_density: 2.65  # Filter: particle density, g/cm3
filter_dry_density:            # Filter: dry density, g/cm3
filter_d3:                     # Filter: size d3, mm
filter_d5:                     # Filter: size d5, mm
filter_d10:                    # Filter: size d10, mm
filter_d17:                    # Filter: size d17, mm
filter_d50:                    # Filter: size d50, mm
filter_d60:                    # Filter: size d60, mm
filter_d85:                    # Filter: size d85, mm
filter_d90:                    # Filter: size d90, mm
filter_uniformity:             # Filter: uniformity coefficient
filter_porosity:               # Filter: porosity
filter_permeability:           # Filter: permeability, cm/s
temporary:                     # The structure is temporary: yes | no
transition_layer: no           # It is a transition layer: yes | no
thickness: 30                  # Thickness of the layer, cm
placement: by machine          # Way of placing: by_hand | by_machine | into_flowing_water
layer:                         # Number of the layer
underlayer_d17:                # D17 of the coarser layer below, mm
underlayer_uniformity:         # Uniformity of the coarser layer below
underlayer_porosity:           # Porosity of the coarser layer below
screen_below:                  # Screened out below, mm
screen_above: 20               # Screened out above, mm
longitudinal_gradient: 0.02    # Gradient along the filter

# Reported results
reported:
  soil_d3:                     # Soil: size d3, mm
  soil_d10:                    # Soil: size d10, mm
  soil_d17:                    # Soil: size d17, mm
  soil_d60:                    # Soil: size d60, mm
  soil_uniformity:             # Soil: uniformity coefficient
  soil_porosity:               # Soil: porosity
  soil_permeability:           # Soil: permeability, cm/s
  soil_rough_permeability:     # Soil: permeability by the rough formula (5a), cm/s
  soil_pore_size:              # Soil: mean pore size, mm
  soil_max_pore_size:          # Soil: largest pore size, mm
  soil_removable_size:         # Soil: largest removable size, mm
  soil_removable_percent:      # Soil: share finer than the removable size, %
  soil_suffusive_by_pores:     # Soil: suffusive by the first method: yes | no
  soil_suffusion_limit:        # Soil: suffusion limit N
  soil_suffusive:              # Soil: suffusive: yes | no
  reliability:                 # Reliability factor γ
  soil_velocity_factor:        # Soil: critical velocity factor φ0
  mobile_size:                 # Size that the flow moves, mm
  arching_percent:             # Share finer than the arching size, %
  arching_size: 0.27           # Arching size d_cr, mm
  filter_d3:                   # Filter: size d3, mm
  filter_d10:                  # Filter: size d10, mm
  filter_d17:                  # Filter: size d17, mm
  filter_d60:                  # Filter: size d60, mm
  filter_uniformity: 9.13      # Filter: uniformity coefficient
  filter_porosity:             # Filter: porosity
  filter_permeability:         # Filter: permeability, cm/s
  filter_rough_permeability:   # Filter: permeability by the rough formula (5a), cm/s
  filter_pore_size:            # Filter: mean pore size, mm
  filter_max_pore_size:        # Filter: largest pore size, mm
  filter_removable_size:       # Filter: largest removable size, mm
  filter_removable_percent:    # Filter: share finer than the removable size, %
  filter_suffusive_by_pores:   # Filter: suffusive by the first method: yes | no
  filter_suffusion_limit:      # Filter: suffusion limit N
  filter_suffusive:            # Filter: suffusive: yes | no
  filter_velocity_factor:      # Filter: critical velocity factor φ0
  permeability_ratio: 36.2     # Permeability of filter over soil
  least_permeability_ratio:    # Least ratio of permeabilities
  least_pore_size:             # Least pore size that does not clog, mm
  allowed_contact_gradient:    # Allowed gradient at the contact
  interlayer_ratio: 2.58       # Interlayer ratio
  allowed_interlayer_ratio: 6.29 # Allowed interlayer ratio
  sinking_share:               # Share that sinks into the layer below, %
  least_thickness:             # Least thickness for the grain size, cm
  screened_yield: 78           # Yield of the screening, %
  screening_helps:             # Screening out coarse grains makes it pass: yes | no
  suggested_sieve:             # Coarsest sieve that makes it pass, mm
  suggested_yield:             # Yield on that sieve, %
  design_case:                 # Design case: VI | V | IV | III
  filter_mobile_size:          # Filter: size that the flow along it moves, mm
  filter_critical_gradient:    # Filter: critical gradient for its removable size
