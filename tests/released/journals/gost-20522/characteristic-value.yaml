# A made-up journal: twelve moduli of one layer, of which one is an outlier.
procedure: gost-20522/characteristic-value
id: CV-3
organization: Zarechye Soil Laboratory
site: Olkhovka grain terminal
structure_name: Silo block 2
layer: 3, stiff loam
characteristic: Deformation modulus, MPa
date: 2025-04-18
operator: Technician 1
checker: Engineer 1
kind: mechanical
safe_side: lower
values: |
  sample,value
  BH1-1,17.8
  BH1-2,19.4
  BH1-3,16.9
  BH2-1,21.2
  BH2-2,18.5
  BH2-3,31.6
  BH3-1,20.1
  BH3-2,17.3
  BH3-3,19.0
  BH4-1,18.2
  BH4-2,20.6
  BH4-3,16.4
reported:
  rejected: 1
  normative_value: 18.7
  variation: 0.08
  design_value_85: 18.2
  design_value_95: 17.8
