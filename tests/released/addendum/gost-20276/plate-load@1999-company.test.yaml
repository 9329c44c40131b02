# A made-up journal, with only what the stabilization time depends on.
journal:
  soil: loam
  void_ratio: 0.7
  saturation: 0.4

cases:
  - vary: [soil, liquidity_index, void_ratio]
    check: [stabilization_time]
    rows:
      - [loam, 0.1, 0.7, 3]
      - [clay, 1.2, 1.2, 4]
      - [fine_sand, ~, 0.7, 1]
