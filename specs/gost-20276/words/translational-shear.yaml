# The rest is in borehole-shear.yaml.
for: [translational-shear]
mentions:
  setting=borehole_wall: [в стенках скважины, in borehole wall]
  setting=below_borehole: [ниже забоя, below borehole bottom]
  setting=in_mass: [в массиве, in soil mass]
