journal:
  location: BH1
  hole_listed: yes
  hole_depth: 6
  strata: |
    top,base
    0,0.5
    0.5,2
    2,6
  samples: |
    top,base
    1,1.45
    3,
cases:
  - name: a sound hole
    expect: {verdict: pass, errors: [], warnings: [], final_depth: 6, logged_depth: 6, stratum_count: 3, sample_count: 2}
  - name: strata
    vary: [strata.2.base, strata.3.base]
    check: [errors, warnings]
    rows:
      - [2.01, 6.1, [], []]
      - [1.99, 6, [], []]
      - [2.0102, 6, [], [strata-apart]]
      - [1.9898, 6, [], [strata-without-gaps]]
      - [0.5, 6, [], [strata-without-gaps]]
      - [0.2, 6, [stratum-goes-down], []]
      - [~, 6, [], []]
      - [2, ">6", [], []]
      - [2, 6.102, [], [stratum-within-hole]]
  - name: samples
    vary: [samples.2.top, samples.2.base]
    check: [errors, warnings]
    rows:
      - [3, 3, [], []]
      - [3, 2.5, [sample-goes-down], []]
      - [6.1, 6.6, [], []]
      - [6, 6.61, [], [sample-within-hole]]
      - [6.102, ~, [], [sample-within-hole]]
  - name: strata in any order
    set: {strata.top: [2, 0, 0.5], strata.base: [6, 0.5, 2]}
    expect: {verdict: pass, warnings: []}
  - name: samples alone
    set: {strata: ~}
    expect: {verdict: pass, strata-apart: not_applicable, strata-without-gaps: not_applicable, logged_depth: absent}
  - name: strata alone
    set: {samples: ~}
    expect: {verdict: pass, warnings: []}
  - name: an unlisted hole
    set: {hole_listed: no, hole_depth: ~}
    expect: {verdict: pass, warnings: [hole-known]}
  - name: water is drawn from a tip below its level
    set: {samples.2.base: 2.1}
    vary: [samples.2.kind]
    check: [errors]
    rows: [[GW, []], [EW, []], [WS, [sample-goes-down]], [D, [sample-goes-down]]]
  - name: no usable figure
    set: {strata.top: ~, samples: ~}
    expect: {verdict: incomplete, figure-given: fail}
  - name: a stratum without thickness overlaps nothing
    set: {strata.3.top: 1, strata.3.base: 1}
    expect: {errors: [], warnings: []}
  - name: a sample may start 0.1 m below the bottom
    set: {samples.2.top: 6.1}
    expect: {sample-within-hole: pass}
