journal:
  location: BH1
  hole_listed: yes
  hole_depth: 9
  runs: |
    top,base,total,solid,rqd
    5,6,80,60,40
    6,9,100,90,80
cases:
  - name: a sound hole
    expect: {verdict: pass, errors: [], warnings: [], cored_length: 4, mean_recovery: 95, mean_rqd: 70}
  - name: one fault gives one finding
    vary: [runs.1.total, runs.1.solid, runs.1.rqd]
    check: [errors, warnings]
    rows:
      - [80, 60, 201, [shares-possible], []]
      - [200, 60, 40, [], [core-fits-run]]
      - [80, -5, 0, [shares-possible], []]
      - [80, 85.1, 40, [solid-within-total], []]
      - [80, 85, 40, [], [shares-in-order]]
      - [80, 60, 65.1, [rqd-within-recovery], []]
      - [80, ~, 85.1, [rqd-within-recovery], []]
      - [80, ~, 85, [], [shares-in-order]]
      - [~, 60, 90, [rqd-within-recovery], []]
      - [80, 60, 65, [], [shares-in-order]]
      - [80, 81.02, 40, [], [shares-in-order]]
      - [80, 60, 61.02, [], [shares-in-order]]
      - [80, ~, 81.02, [], [shares-in-order]]
      - [80, 81, 81, [], []]
      - [80, 60, 61, [], []]
      - [105, 105, 105, [], []]
      - [106, 60, 40, [], [core-fits-run]]
      - [~, ~, 106, [], [core-fits-run]]
      - [80, NI, "<5", [], []]
      - [80, 6O, 40, [], [shares-legible]]
  - name: zeros for a column that was not logged
    set: {runs.solid: 0}
    expect: {verdict: pass, errors: [], warnings: [shares-in-order]}
  - name: total recovery alone
    set: {runs.solid: ~, runs.rqd: ~}
    expect: {verdict: pass, warnings: [], mean_rqd: absent}
  - name: a blank is left out of the mean
    set: {runs.1.rqd: ~}
    expect: {verdict: pass, mean_rqd: 80}
  - name: runs in any order
    set: {runs.top: [6, 5], runs.base: [9, 6]}
    expect: {verdict: pass, warnings: [], mean_recovery: 85}
  - name: depths
    vary: [runs.1.base, hole_depth, hole_listed]
    check: [errors, warnings]
    rows:
      - [4, 9, yes, [run-goes-down], []]
      - [5, 9, yes, [], [run-has-length]]
      - [6.01, 8.9, yes, [], []]
      - [6.0102, 9, yes, [], [runs-apart]]
      - [6, 8.898, yes, [], [run-within-hole]]
      - [6, ~, no, [], [hole-known]]
  - name: no usable figure
    set: {runs.base: ~, runs.total: NR, runs.solid: NR, runs.rqd: NR}
    expect: {verdict: incomplete, figure-given: fail}
  - name: zeros for a total recovery that was not logged
    vary: [runs.total]
    check: [errors, warnings]
    rows: [[0, [], [shares-in-order]]]
  - name: without a total, a share of 105 % says nothing of the core's length
    set: {runs.total: ~, runs.1.solid: 105}
    expect: {core-fits-run: not_applicable}
  - name: a run without length overlaps nothing
    set: {runs.2.top: 5.5, runs.2.base: 5.5}
    expect: {warnings: [run-has-length]}
  - name: a recovery that was not logged has no mean
    set: {runs.total: [0, 0]}
    expect: {mean_recovery: absent, mean_rqd: 70}
