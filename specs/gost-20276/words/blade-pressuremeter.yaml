# The rest is in blades.yaml.
for: [blade-pressuremeter]
mentions:
  setting=borehole_wall: [в стенках скважины, in borehole wall]
