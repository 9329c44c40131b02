# The rest is in blades.yaml.
for: [string-pressuremeter]
names:
  probe_radius: [радиус камеры, радиус наконечника, radius of probe, pressuremeter radius]
across: [readings.probe]
by_labels: [layout]
series: {key: probe}
