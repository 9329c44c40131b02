# A made-up journal.
procedure: example/plate-parabola
id: Point 4
diameter: 300
readings: |
  phase,stress,settlement
  first,0.08,0.62
  first,0.16,1.21
  first,0.25,1.78
  first,0.33,2.19
  first,0.42,2.66
  first,0.50,2.98
  unloading,0.25,2.74
  unloading,0.12,2.41
  unloading,0.01,1.79
  second,0.01,1.79
  second,0.08,2.06
  second,0.16,2.31
  second,0.25,2.55
  second,0.33,2.72
  second,0.42,2.91
