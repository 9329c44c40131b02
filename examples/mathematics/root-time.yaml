# A made-up journal.
procedure: example/root-time
id: Stage 3
height: 19.2
drainage: both
straight_until: 4
readings: |
  time,settlement
  0,0
  0.25,0.121
  1,0.203
  2.25,0.281
  4,0.362
  6.25,0.439
  9,0.511
  12.25,0.574
  16,0.623
  25,0.690
  36,0.724
  64,0.748
  120,0.762
