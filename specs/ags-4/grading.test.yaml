journal:
  location: BH1
  depth: 2.1
  sample_top: 2
  hole_listed: yes
  hole_depth: 10
  sample_listed: yes
  points: |
    size,passing
    37.5,100
    2,60
    0.6,45
    0.063,20
    0.02,10
    0.002,5
  stated_cobbles: 0
  stated_gravel: 40
  stated_sand: 40
  stated_silt: 15
  stated_clay: 5
  stated_fines: 20
  stated_uniformity: 100
  reported: {cobbles: 0, gravel: 40, sand: 40, silt: 15, clay: 5, fines: 20}
cases:
  - name: a sound test, with D60 / D10 = 2 / 0.02
    expect: {verdict: pass, errors: [], warnings: [], cobbles: 0, gravel: 40, sand: 40, silt: 15, clay: 5, fines: 20, uniformity: 100}
  - name: the specimen belongs to a listed hole and sample
    vary: [hole_listed, sample_listed, depth]
    check: [hole-known, sample-known, within-hole]
    rows:
      - [yes, yes, 10.1, pass, pass, pass]
      - [yes, no, 12, pass, fail, fail]
      - [no, no, 2, fail, fail, pass]
  - name: dips and falls after 20 %
    vary: [points.3.passing]
    check: [passing-possible, curve-rises, curve-dips]
    rows:
      - [19, pass, pass, pass]
      - [18.99, pass, pass, fail]
      - [15, pass, pass, fail]
      - [14.9, pass, fail, pass]
      - [0, pass, pass, fail]
      - [450, fail, pass, pass]
      - [-4, fail, pass, pass]
      - [NT, pass, pass, pass]
  - name: no fractions are read off a curve that falls
    set: {points.2.passing: 6}
    expect: {errors: [curve-rises], gravel: absent}
  - name: one size by sieving and by sedimentation
    set: {points.5.size: 0.063, points.5.passing: 18}
    expect: {curve-rises: pass, curve-dips: pass}
  - name: a row of size zero is no point
    set: {points.3.size: 0}
    expect: {verdict: pass, warnings: [], sand: 40}
  - name: sieving alone, with zeros for silt and clay
    set: {points.5-6: ~, stated_silt: 0, stated_clay: 0, reported.silt: 0, reported.clay: 0}
    expect: {verdict: pass, warnings: [], fines: 20, clay: absent, uniformity: absent}
  - name: a curve that ends below 100 % gives no gravel
    set: {points.1.passing: 90}
    expect: {verdict: pass, gravel: absent, sand: 40}
  - name: fractions without a curve
    set: {points: ~}
    expect: {verdict: pass, fractions-add-up: pass, curve-rises: unknown}
  - name: gravel may be 3 % off, and fines 3 + 10 × ln 1.25 / ln 3.15 = 4.9 %
    vary: [reported.gravel, reported.fines]
    check: ["reported:gravel", "reported:fines"]
    rows:
      - [43, 16, pass, pass]
      - [44, 14, fail, fail]
  - vary: [stated_cobbles, stated_sand, stated_fines]
    check: [fractions-possible, fractions-add-up]
    rows:
      - [0, 42, 20, pass, pass]
      - [0, 44, 20, pass, fail]
      - [0, 38, 20, pass, pass]
      - [0, 37.9, 20, pass, fail]
      - [~, 30, 20, pass, pass]
      - [0, 40, ~, pass, pass]
      - [0, 40, 0, pass, pass]
      - [-1, 41, 20, pass, pass]
      - [-1.01, 41, 20, fail, pass]
  - vary: [stated_silt, stated_clay]
    check: [fines-add-up]
    rows:
      - [16, 6, pass]
      - [17.05, 5, fail]
      - [13, 5, pass]
      - [12.95, 5, fail]
      - [~, 5, pass]
      - [0, 0, not_applicable]
  - name: D59 / D11 / 2 = 1.846 / 0.02243 / 2 = 41, and 2 × D61 / D9 = 2 × 2.152 / 0.01262 = 341
    vary: [stated_uniformity]
    check: [uniformity-possible, uniformity-agrees]
    rows:
      - [41.2, pass, pass]
      - [41.1, pass, fail]
      - [1, pass, fail]
      - [300, pass, pass]
      - [400, pass, fail]
      - [0.2, fail, not_applicable]
      - [0, not_applicable, not_applicable]
  - name: no usable figure
    set: {points.passing: 0, stated_gravel: 0, stated_sand: 0, stated_silt: 0, stated_clay: 0, stated_fines: 0, stated_uniformity: 0}
    expect: {verdict: incomplete, figure-given: fail}
  - name: zeros for all the fractions are blanks
    set: {stated_gravel: 0, stated_sand: 0, stated_silt: 0, stated_clay: 0, stated_fines: 0, reported.gravel: 0, reported.sand: 0}
    expect: {verdict: pass, errors: [], gravel: 40}
  - name: one zero among the fractions is a claim
    set: {stated_gravel: 0, stated_sand: 80, reported.gravel: 0}
    expect: {errors: ["reported:gravel"]}
  - name: zeros for the fines, which the curve puts at 20 %
    set: {stated_silt: 0, stated_clay: 0, stated_fines: 0}
    vary: [stated_sand]
    check: [fractions-add-up]
    rows: [[40, pass], [20, fail]]
  - name: fines that were not divided stand under silt and clay
    set: {stated_silt: 20, stated_clay: 20, reported.silt: ~, reported.clay: ~}
    vary: [points.last.size]
    check: [fines-add-up]
    rows: [[0.01, not_applicable], [0.002, fail]]
  - name: a sieve listed twice
    set: {points.3.size: 2}
    vary: [points.3.passing]
    check: [size-has-one-share]
    rows: [[55, pass], [54.9, fail]]
  - name: a size listed twice is a sieve from 0.1 mm up
    set: {points.3.passing: 30}
    vary: [points.3-4.size]
    check: [size-has-one-share]
    rows: [[0.1, fail], [0.099, not_applicable]]
  - name: a point more than 0.5 % beyond 0 or 100 % is left out of the curve
    vary: [points.6.passing, points.1.passing]
    check: [passing-possible, finest, coarsest]
    rows:
      - [-0.5, 100.5, pass, 0.002 mm, 37.5 mm]
      - [-0.51, 100, fail, 0.02 mm, 37.5 mm]
      - [5, 100.6, fail, 0.002 mm, 2 mm]
  - name: a curve that ends at 99.5 % has no cobbles
    vary: [points.1.passing]
    check: [cobbles]
    rows: [[99.5, 0], [99.4, absent]]
  - name: cobbles stay on 63 mm, in doubt by 30 × ln 1.25 / ln 31.5
    set: {points.1.size: 63, points.1.passing: 90, reported: ~}
    expect: {cobbles: 10, gravel: 30, cobble_doubt: 1.9404 %}
  - name: the fines are in doubt only if the curve reaches 0.8 × 0.063 mm
    set: {points.6: ~}
    vary: [points.5.size]
    check: [fines_doubt]
    rows: [[0.0504, 10 %], [0.051, 0 %]]
  - name: fractions are read off a curve that falls by up to 5 %
    vary: [points.3.passing]
    check: [gravel]
    rows: [[15, 40], [14.9, absent]]
  - name: two points make a curve
    set: {points.3-6: ~}
    vary: [points.2.passing]
    check: [sound, cobbles]
    rows: [[60, yes, 0], [NT, no, absent]]
  - name: zeros for the fines may leave the sum 3 % off the curve's
    set: {points.5-6: ~, stated_silt: 0, stated_clay: 0, stated_fines: 0}
    vary: [stated_sand]
    check: [fractions-add-up]
    rows: [[37, pass], [36.9, fail]]
  - name: fines of zero are not compared with silt and clay
    set: {stated_fines: 0}
    expect: {fines-add-up: not_applicable}
  - name: the uniformity needs a curve from 10 % to over 61 %
    set: {points.6: ~}
    vary: [points.5.passing, points.1.passing]
    check: [uniformity]
    rows: [[10, 61.1, 100], [10.1, 100, absent], [10, 61, absent]]
  - name: the upper limit of 2 × 2.152 / 0.002 = 2152 needs a curve down to 9 %
    set: {stated_uniformity: 2200}
    vary: [points.6.passing]
    check: [uniformity-agrees]
    rows: [[9, fail], [9.1, pass]]
