journal:
  location: BH1
  depth: 2.1
  sample_top: 2
  hole_listed: yes
  hole_depth: 10
  sample_listed: yes
  liquid_limit: 43
  plastic_limit: 17
  stated_index: 26
  passing: 90
  reported: {plasticity_index: 26}
cases:
  - name: a sound test
    expect: {verdict: pass, errors: [], warnings: [], plasticity_index: 26}
  - name: the specimen belongs to a listed hole and sample
    vary: [hole_listed, sample_listed, depth]
    check: [hole-known, sample-known, within-hole]
    rows:
      - [yes, yes, 10.1, pass, pass, pass]
      - [yes, no, 12, pass, fail, fail]
      - [no, no, 2, fail, fail, pass]
  - name: the index against the limits, with two figures from 100 % up
    vary: [liquid_limit, plastic_limit, reported.plasticity_index]
    check: ["reported:plasticity_index"]
    rows:
      - [43, 17, 27, pass]
      - [43, 17, 28, fail]
      - [43, 17, 24, fail]
      - [43, 17, 0, fail]
      - [43.4, 17.2, 26, pass]
      - [100, 47, 59, pass]
      - [120, 47, 77, pass]
      - [120, 47, 83, fail]
      - [123, 47, 79, fail]
      - [180, 66, 110, pass]
  - name: soils without plasticity
    vary: [liquid_limit, plastic_limit, stated_index, reported.plasticity_index]
    check: [verdict, plasticity_index, warnings]
    rows:
      - [~, NP, ~, ~, pass, absent, []]
      - [31, Non Plastic, NP, NP, pass, absent, []]
      - [31, non-plastic, 0, 0, pass, absent, []]
      - ["0.0", "0.00", 0, 0, pass, absent, []]
      - [24, 26, NP, NP, pass, absent, []]
      - [31, NP, 12, 12, pass, absent, [no-index-without-plasticity]]
  - name: swapped limits give one finding
    set: {liquid_limit: 17, plastic_limit: 43}
    expect: {verdict: fail, errors: [limits-in-order], warnings: []}
  - name: an index without a plastic limit
    set: {plastic_limit: NT}
    vary: [stated_index]
    check: [index-within-limit, no-index-without-plasticity]
    rows:
      - [26, pass, pass]
      - [43, pass, pass]
      - [44, fail, pass]
      - [-4, fail, pass]
  - name: at a liquid limit of 58 the index may reach 0.9 × 50 + 3 = 48
    set: {liquid_limit: 58}
    vary: [plastic_limit]
    check: [index-usual]
    rows:
      - [10, pass]
      - [9.9, fail]
  - vary: [passing]
    check: [passing-possible]
    rows:
      - [100, pass]
      - [100.1, fail]
      - [0, pass]
      - ["-", not_applicable]
  - name: no usable figure
    set: {liquid_limit: NT, plastic_limit: "-", stated_index: ~, reported.plasticity_index: ~}
    expect: {verdict: incomplete, figure-given: fail}
  - name: NP beside two limits
    set: {stated_index: NP, reported.plasticity_index: NP}
    vary: [plastic_limit]
    check: [non-plastic-fits-limits]
    rows: [[38, pass], [37.9, fail], [NP, not_applicable]]
  - name: the limits may meet, and cross by 5 % in a soil called non-plastic
    vary: [plastic_limit, stated_index]
    check: [limits-in-order, plasticity_index]
    rows: [[43, ~, pass, 0], [48, NP, pass, absent], [48.1, NP, fail, absent]]
