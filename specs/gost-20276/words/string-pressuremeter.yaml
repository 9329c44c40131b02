# The rest is in blades.yaml.
for: [string-pressuremeter]
across: [readings.probe]
by_labels: [layout]
series: {key: probe}
