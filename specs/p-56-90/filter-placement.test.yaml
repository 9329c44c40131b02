# The journal is made up. Values come from a separate calculation.
journal:
  filter_shape: rounded
  placement: by_machine
  design_thickness: 30
  points: |
    point,thickness,uniformity,porosity
    A,31,10,0.29
    B,28,,
changes:
  water: {placement: into_flowing_water, material: sand, design_thickness: 80, points.thickness: 80, points.current: 0.5}
  unstated: {points.1.uniformity: ~}
  sieved:
    points.1.uniformity: ~
    samples: |
      point,size,passing
      A,20,100
      ,5,70
      ,1,30
      ,0.25,5
    band: |
      size,least,most
      0.5,5,20
      2,30,60
      10,70,95
cases:
  - name: a sound layer
    expect: {verdict: pass, errors: [], mean_thickness: 29.5, largest_deviation: 2, points.deviation: [1, -2],
             points.1.allowed_porosity: 0.30, current-slow: not_applicable, moistened: manual}
  - vary: [stone_strength, frost_cycles, frost_loss]
    check: [stone-strong, stone-frost-cycles, stone-frost-loss]
    rows:
      - [30,   50, 5,    pass, pass, pass]
      - [29.8, 49, 5.04, fail, fail, fail]
  - vary: [high_dam, stone_strength, dam_strength]
    check: [stone-as-strong-as-dam]
    rows: [[yes, 60, 60, pass], [yes, 59.6, 60, fail], [no, 40, 60, not_applicable]]

  - vary: [design_thickness, points.thickness]
    check: [thickness-as-designed, thickness-close]
    rows:
      - [50,   53,    pass,    not_applicable]
      - [50,   46.98, fail,    not_applicable]
      - [50.2, 55.2,  pass,    pass]
      - [80,   74.97, pass,    fail]
      - [80,   90,    pass,    fail]
      - [80,   69.95, fail,    not_applicable]
      - [~,    30,    unknown, unknown]
  - name: one grading for the whole layer, as percent retained
    set: {points.1.uniformity: ~, samples: "size,retained\n20,0\n5,40\n2,25\n0.5,25\n0,10"}
    expect: {verdict: pass, points.1.uniformity: 10, points.1.allowed_porosity: 0.30, thick-for-grains: pass}
  - name: a layer-wide grading that is too wide
    set: {placement: by_hand, points.1.uniformity: ~, samples: "size,passing\n20,100\n10,60\n2,35\n0.5,10"}
    expect: {verdict: fail, points.1.uniformity: 20, uniform-for-hand: fail}
  - name: a point without a thickness
    set: {points.2.thickness: ~}
    expect: {verdict: incomplete, mean_thickness: absent}
  - with: water
    vary: [material, points.1.current]
    check: [current-slow, verdict]
    rows:
      - [sand,   0.8,   pass,    pass]
      - [sand,   0.805, fail,    fail]
      - [gravel, 1.25,  pass,    pass]
      - [gravel, 1.26,  fail,    fail]
      - [coarse, 1.5,   pass,    pass]
      - [coarse, 1.51,  fail,    fail]
      - [coarse, ~,     unknown, incomplete]
  - with: water
    vary: [points.1.uniformity, points.2.d10, points.2.d60]
    check: [uniform-in-water, sizes-in-order]
    rows:
      - [10,    ~, ~,    pass,    not_applicable]
      - [10.05, 1, 1,    fail,    pass]
      - [10,    1, 0.99, pass,    fail]
      - [10,    1, ~,    unknown, not_applicable]
      - [10,    ~, 1,    unknown, not_applicable]
      - [~,     ~, ~,    unknown, not_applicable]
  - with: water
    vary: [layer, design_thickness]
    check: [thick-in-water]
    rows: [[1, 75, pass], [~, 74.5, fail], [2, 50, pass], [2, 49.7, fail]]
  - vary: [filter_shape, points.1.uniformity, points.1.porosity]
    check: [dense-enough, verdict]
    rows:
      - [rounded, 10, 0.335, pass,    pass]
      - [rounded, 10, 0.337, fail,    fail]
      - [crushed, 10, 0.385, pass,    pass]
      - [crushed, 10, 0.387, fail,    fail]
      - [crushed, ~,  0.30,  unknown, incomplete]
      - [crushed, 10, ~,     unknown, incomplete]
  - name: the porosity from the dry density
    set: {points.1.porosity: ~}
    vary: [points.1.dry_density]
    check: [points.1.porosity, density-possible]
    rows: [[1.9, 0.283019, pass], [2.65, 0, fail]]

  - name: a sieved sample
    with: sieved
    expect:
      verdict: pass
      points.1.uniformity: 10.1362
      samples.least_passing: [70, 52.7729, 17.5, 0]
      samples.most_passing: [100, 79.9263, 40, 20]
  - name: a sample on the band's own sieves
    with: sieved
    set: {samples.size: [10, 5, 1, 0.5]}
    expect: {within-band: fail, samples.1.most_passing: 95, samples.4.least_passing: 5}
  - with: sieved
    vary: [samples.3.passing]
    check: [within-band, sample-curve-rises]
    rows:
      - [17.4, fail, pass]
      - [17.5, pass, pass]
      - [40,   pass, pass]
      - [40.3, fail, pass]
      - [70,   fail, pass]
      - [71,   fail, fail]
  - name: a sample that does not get down to 10 % gives no uniformity
    with: [water, sieved]
    set: {samples.4.passing: 12, points.1.porosity: ~, points.2.uniformity: 5, points.2.porosity: 0.3}
    expect: {verdict: incomplete, uniform-in-water: unknown, dense-enough: unknown}
  - name: a porosity at a point that was not sieved
    with: sieved
    set: {points.2.porosity: 0.45}
    expect: {verdict: incomplete, dense-enough: unknown}

  - name: a point that was sieved needs its porosity, whatever the others have
    set: {points.2.uniformity: 10}
    expect: {verdict: incomplete, dense-enough: unknown}
  - name: a sample counts though it belongs to no point, or its point states another uniformity
    with: [water, sieved]
    set: {samples.size: [20, 10, 1, 0.5], samples.2.passing: 60, samples.3.passing: 10, points.1.uniformity: 5}
    vary: [points.1.point, samples.2.size]
    check: [sample-uniform-in-water, uniform-in-water]
    rows:
      - [A, 10,    pass, pass]
      - [A, 10.05, fail, pass]
      - [Z, 10.05, fail, pass]
  - name: a sample that gives its point the uniformity is judged once
    with: [water, sieved]
    expect: {errors: [uniform-in-water], sample-uniform-in-water: not_applicable}
  - name: a blank cell is not a pass, whatever the other points have
    with: water
    set: {hydraulic_fill: ~, design_base_density: 1.65, points.2.current: ~,
          points.1.unevenness: 2, points.1.base_density: 1.7, points.1.overlap: 2, points.1.cover: 4}
    expect: {current-slow: unknown, base-even: unknown, base-compacted: unknown, lower-layer-sticks-out: unknown,
             covered-before-fill: unknown}
  - name: a point away from a break needs no overlap
    set: {points.1.overlap: 2, points.2.at_break: no}
    expect: {lower-layer-sticks-out: pass}
  - name: the band as it is shaded
    with: sieved
    expect:
      shading.share: [5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 95]
      shading.6.finest: 1
      shading.7.coarsest: 4.47214

  - set: {design_base_density: 1.65}
    vary: [points.unevenness, points.base_density, points.overlap, points.cover]
    check: [base-even, base-compacted, lower-layer-sticks-out, covered-before-fill]
    rows:
      - [5,     1.65, 1,     3,    pass,    pass,    pass,    pass]
      - [-5.03, 1.64, 0.995, 2.98, fail,    fail,    fail,    fail]
      - [~,     ~,    ~,     ~,    unknown, unknown, unknown, unknown]
  - vary: [winter, hydraulic_fill]
    check: [winter-rules, drain-laid-after-fill, covered-before-fill]
    rows:
      - [yes, yes, manual,         manual,         unknown]
      - [no,  no,  not_applicable, not_applicable, not_applicable]
  - name: no control points
    set: {points: ~}
    expect: {verdict: incomplete, mean_thickness: absent}
  - name: the header
    set: {organization: Design office, site: Ozerki, structure_name: Dam, location: Quarry 1, date: 2024-05-14, operator: Engineer 1}
    vary: [checker]
    check: [header-filled]
    rows:
      - [Engineer 2, pass]
      - [~, fail]

  - name: a stated porosity that the density does not give
    set: {points: [{thickness: 30, porosity: 0.28, dry_density: 1.5, uniformity: 10}]}
    expect: {"input:points.porosity": unknown}
  - name: no break and no hydraulic fill
    set: {hydraulic_fill: no, points: [{thickness: 30, at_break: no, overlap: 0, cover: 0}]}
    expect: {lower-layer-sticks-out: not_applicable, covered-before-fill: not_applicable}

  # Gradings by mass and by sieve number. The sample is 500 g, of which 10 g passes the finest sieve.
  - name: masses with a pan
    with: unstated
    set:
      samples: |
        point,size,mass
        A,2,0
        A,1,200
        A,0.5,200
        A,0.1,90
        A,0,10
    expect: {sample-curve-rises: pass, curves.passing: [2, 20, 60, 100]}
  - name: masses with a total and no pan
    with: unstated
    set:
      samples: |
        point,size,mass
        A,2,0
        A,1,200
        A,0.5,200
        A,0.1,90
      samples.1.sample_mass: 500
    expect: {sample-curve-rises: pass, curves.passing: [2, 20, 60, 100]}
  - name: masses with neither a pan nor a total
    with: unstated
    set:
      samples: |
        point,size,mass
        A,2,0
        A,1,200
        A,0.5,200
        A,0.1,90
    expect: {verdict: incomplete, sample-curve-rises: unknown, says: Add the pan}
  - name: a loss of 2 % is spread over the fractions
    with: unstated
    set:
      samples: |
        point,size,mass
        A,2,0
        A,1,200
        A,0.5,200
        A,0.1,90
        A,0,10
      samples.1.sample_mass: 510
    expect: {sample-curve-rises: pass, curves.passing: [2, 20, 60, 100]}
  - name: a greater loss
    with: unstated
    set:
      samples: |
        point,size,mass
        A,2,0
        A,1,200
        A,0.5,200
        A,0.1,90
        A,0,10
      samples.1.sample_mass: 511
    expect: {verdict: incomplete, sample-curve-rises: unknown, says: add up to 500 g}
  - name: more retained than was taken
    with: unstated
    set:
      samples: |
        point,size,mass
        A,2,0
        A,1,200
        A,0.5,200
        A,0.1,90
      samples.1.sample_mass: 480
    expect: {verdict: incomplete, sample-curve-rises: unknown, says: add up to 490 g}
  - name: what was washed out is fines
    with: unstated
    set:
      samples: |
        point,size,mass
        A,2,0
        A,1,200
        A,0.5,200
        A,0.1,90
        A,0,1
      samples.1.sample_mass: 500
      samples.1.washed_mass: 491
    expect: {sample-curve-rises: pass, curves.passing: [2, 20, 60, 100]}
  - name: a washed mass without the mass before
    with: unstated
    set:
      samples: |
        point,size,mass
        A,2,0
        A,1,200
        A,0.5,200
        A,0.1,90
        A,0,1
      samples.1.washed_mass: 491
    expect: {verdict: incomplete, sample-curve-rises: unknown}
  - name: a blank mass is not zero
    with: unstated
    set:
      samples: |
        point,size,mass
        A,2,0
        A,1,
        A,0.5,200
        A,0.1,90
        A,0,10
    expect: {sample-curve-rises: unknown}
  - name: cumulative masses by fraction
    with: unstated
    set:
      samples: |
        point,fraction,cumulative_mass
        A,>2,0
        A,2-1,200
        A,1-0.5,400
        A,0.5-0.1,490
        A,<0.1,500
    expect: {sample-curve-rises: pass, curves.passing: [2, 20, 60, 100]}
  - name: sieves weighed with their soil
    with: unstated
    set:
      samples: |
        point,size,sieve_mass,gross_mass
        A,2,400,400
        A,1,380,580
        A,0.5,350,550
        A,0.1,300,390
        A,0,250,260
    expect: {sample-curve-rises: pass, curves.passing: [2, 20, 60, 100]}
  - name: masses and percentages that agree
    with: unstated
    set:
      samples: |
        point,size,mass,retained,passing
        A,2,0,0,100
        A,1,200,40,60
        A,0.5,200,40,20
        A,0.1,90,18,2
        A,0,10,2,
    expect: {sample-curve-rises: pass, curves.passing: [2, 20, 60, 100]}
  - name: a percentage that the mass does not give
    with: unstated
    set:
      samples: |
        point,size,mass,passing
        A,2,0,100
        A,1,200,60.5
        A,0.5,200,20
        A,0.1,90,2
        A,0,10,
    expect: {verdict: incomplete, sample-curve-rises: unknown, says: at the sieve of 1 mm}
  - name: passing in whole percent beside finer fractions
    with: unstated
    set:
      samples: |
        point,size,retained,passing
        A,2,0,100
        A,1,39.6,60
        A,0.5,40.8,20
        A,0.1,17.6,2
    expect: {sample-curve-rises: pass, curves.passing: [2, 20, 60, 100]}
  - name: passing that the fractions do not give
    with: unstated
    set:
      samples: |
        point,size,retained,passing
        A,2,0,100
        A,1,40,60
        A,0.5,38,20
        A,0.1,18,2
    expect: {verdict: incomplete, sample-curve-rises: unknown, says: at the sieve of 0.5 mm}
  - name: a total that the masses contradict beside percentages
    with: unstated
    set:
      samples: |
        point,size,mass,retained,passing
        A,2,0,0,100
        A,1,200,40,60
        A,0.5,200,40,20
        A,0.1,90,18,2
        A,0,10,2,
      samples.1.sample_mass: 600
    expect: {verdict: incomplete, sample-curve-rises: unknown, says: add up to 500 g}
  - name: US sieves by number and in inches
    with: unstated
    set:
      samples: |
        point,sieve_number,mass
        A,0.75,0
        A,4,200
        A,40,200
        A,200,90
        A,0,10
    expect: {sample-curve-rises: pass, curves.passing: [2, 20, 60, 100], curves.size: [0.075, 0.425, 4.75, 19]}
  - name: a number that no sieve has
    with: unstated
    set:
      samples: |
        point,sieve_number,passing
        A,4,100
        A,41,20
        A,200,2
    expect: {verdict: incomplete}
  - name: a sieve number beside another sieve's size
    with: unstated
    set:
      samples: |
        point,sieve_number,size,passing
        A,4,4.76,100
        A,40,0.85,20
        A,200,0.074,2
    expect: {verdict: incomplete, sample-curve-rises: unknown, says: at the sieve of 0.85 mm}
  - name: sieve numbers written as sizes
    with: unstated
    set:
      samples: |
        point,size,passing
        A,4,95
        A,10,70
        A,40,30
        A,200,2
    expect: {verdict: incomplete, sample-curve-rises: unknown, says: look like US sieve numbers, errors: [], sampled.1.d60: absent}
  - name: sieve numbers written as sizes beside masses
    with: unstated
    set:
      samples: |
        point,size,mass
        A,10,0
        A,20,200
        A,40,200
        A,60,90
        A,0,10
    expect: {verdict: incomplete, sample-curve-rises: unknown, says: look like US sieve numbers, errors: [], sampled.1.d60: absent}
  - name: coarse sieves in millimetres are not doubted
    with: unstated
    set:
      samples: |
        point,size,mass
        A,40,0
        A,20,200
        A,10,200
        A,5,90
        A,0,10
    expect: {sample-curve-rises: pass, curves.passing: [2, 20, 60, 100]}
  - name: percent retained
    with: unstated
    set:
      samples: |
        point,size,retained
        A,0.5,40
        A,2,0
        A,1,40
        A,0.1,18
    expect: {sample-curve-rises: pass, curves.passing: [2, 20, 60, 100]}
  - name: cumulative percent retained
    with: unstated
    set:
      samples: |
        point,size,total_retained
        A,2,0
        A,1,40
        A,0.5,80
        A,0.1,98
    expect: {sample-curve-rises: pass, curves.passing: [2, 20, 60, 100]}
  - name: fractions that fall short of 100 %
    with: unstated
    set:
      samples: |
        point,size,retained
        A,2,0
        A,1,40
        A,0.5,40
        A,0.1,15
        A,0,2
    expect: {verdict: incomplete, sample-curve-rises: unknown, says: add up to 97 %}
  - name: each sample is a share of its own mass
    with: unstated
    set:
      samples: |
        point,size,mass,sample_mass
        A,2,100,500
        ,0.5,350,
        B,2,50,
        ,0.5,100,
        ,0,50,
    expect: {samples.passing: [80, 10, 75, 25, 0]}
  - name: a blank pan is not an empty one
    with: unstated
    set:
      samples: |
        point,size,mass
        A,2,0
        A,1,200
        A,0.1,290
        A,0,
    expect: {verdict: incomplete, sample-curve-rises: unknown, says: Add the pan}
  - name: a blank share passing is still missing
    with: sieved
    set: {samples.3.passing: ~}
    expect: {verdict: incomplete, within-band: unknown, sample-curve-rises: unknown}

  - name: uniformity by the protected soil
    set: {points.1.porosity: 0.2}
    vary: [points.1.uniformity, on_suffusive_soil, on_cohesive_soil]
    check: [uniform-for-filter, uniform-for-suffusion, verdict]
    rows:
      - [15, yes, ~,   pass,    pass,    pass]
      - [16, yes, ~,   pass,    fail,    fail]
      - [25, ~,   ~,   pass,    unknown, pass]
      - [26, no,  no,  fail,    pass,    fail]
      - [27, no,  ~,   unknown, pass,    incomplete]
      - [50, no,  yes, pass,    pass,    pass]
      - [52, ~,   ~,   fail,    unknown, fail]
  - name: a sample from no listed point, with U = 10.14
    with: sieved
    set: {points.1.point: Z}
    vary: [placement]
    check: [sample-uniform-for-filter]
    rows: [[by_machine, pass], [by_hand, fail]]
  - name: the way of placing
    vary: [placement, design_thickness, points.1.uniformity]
    check: [thick-for-placing, uniform-for-hand]
    rows:
      - [by_hand,    10, 10, pass, pass]
      - [by_hand,    9,  11, fail, fail]
      - [by_machine, 20, 11, pass, not_applicable]
      - [by_machine, 19, 11, fail, not_applicable]
  - name: thickness against a D90 of 12.6 mm
    with: sieved
    vary: [points.1.thickness]
    check: [thick-for-grains]
    rows: [[6.4, pass], [6.1, fail]]
  - name: a layer denser than any
    vary: [points.1.porosity]
    check: [porosity-usual]
    rows: [[0.18, pass], [0.178, fail]]
  - name: one thickness everywhere
    set: {points: "thickness\n30\n30\n30\n30\n30\n30\n30\n30"}
    vary: [points.3.thickness]
    check: [thickness-scatters]
    rows: [[31, pass], [30, fail]]
  - name: a band that cannot be
    with: sieved
    vary: [band.2.least]
    check: [band-possible]
    rows: [[30, pass], [3, fail], [65, fail]]
  - name: slips in a sample's curve
    vary: [samples]
    check: [sample-one-share-per-sieve, sample-curve-unbroken, sample-sizes-in-millimetres]
    rows:
      - ["point,size,passing\nA,0.25,5\nA,0.5,30\nA,0.5,33\nA,1,55\nA,2,80\nA,4,100", pass, pass, pass]
      - ["point,size,passing\nA,0.25,5\nA,0.5,30\nA,1,31\nA,2,80\nA,2,83.1", fail, fail, pass]
      - ["point,size,passing\nA,4,95\nA,10,70\nA,40,30\nA,200,2", not_applicable, pass, fail]
  - name: a sample's masses against its fractions
    set: {samples: "point,size,mass,retained,sample_mass\nA,2,0,0,200\nA,1,100,50,\nA,0.5,90,45,\nA,0,10,5,"}
    vary: [samples.2.retained, samples.1.sample_mass]
    check: [sample-columns-agree, sample-fractions-add-up, sample-masses-add-up]
    rows: [[50, 200, pass, pass, pass], [5, 200, fail, fail, pass], [50, 250, pass, pass, fail]]
  - name: one analysis entered twice
    set: {samples: "point,size,passing\nA,0.5,5\n,1,15\n,2,30\n,5,50\n,10,70\nB,0.5,5\n,1,15\n,2,30\n,5,50\n,10,70"}
    vary: [samples.8.passing]
    check: [samples-differ]
    rows: [[31, pass], [30, fail]]
  - name: the uniformity of a sample from no listed point, at its limits
    set: {samples: "point,size,passing\nZ,1,10\nZ,10,60"}
    vary: [samples.2.size, on_suffusive_soil, placement]
    check: [sample-uniform-for-filter]
    rows: [[15, yes, by_machine, pass], [15.5, yes, by_machine, fail], [10, no, by_hand, pass]]
  - name: a layer of exactly five times D90
    set: {samples: "point,size,passing\nA,6.2,10\nA,62,90", points.1.uniformity: ~}
    expect: {thick-for-grains: pass}
  - name: seven equal thicknesses may be chance
    set: {points: "thickness\n30\n30\n30\n30\n30\n30\n30"}
    expect: {thickness-scatters: not_applicable}
  - name: a band may be level, and may close to a line
    with: sieved
    set: {band: "size,least,most\n10,100,100\n20,100,100"}
    expect: {band-possible: pass}
  - name: equal analyses count from five sieves between 0 and 100 %
    vary: [samples]
    check: [samples-differ]
    rows:
      - ["point,size,passing\nA,0.5,5\n,1,15\n,2,30\n,5,50\n,10,99\nB,0.5,5\n,1,15\n,2,30\n,5,50\n,10,99", fail]
      - ["point,size,passing\nA,0.2,0\n,1,15\n,2,30\n,5,50\n,10,70\n,20,100\nB,0.2,0\n,1,15\n,2,30\n,5,50\n,10,70\n,20,100", not_applicable]
  - name: a sample's fractions may be 1 % off
    set: {samples: "point,size,retained\nA,1,50\nA,0.5,40\nA,0,10"}
    vary: [samples.3.retained]
    check: [sample-fractions-add-up]
    rows: [[9, pass], [11, pass], [11.1, fail]]
  - name: a sample with empty sieves has no curve
    set: {samples: "point,size,mass,sample_mass\nA,1,0,500\nA,0.5,0,"}
    expect: {sample-curve-rises: unknown}
  - name: the least in a sample that looks like sieve numbers
    vary: [samples]
    check: [sample-sizes-in-millimetres]
    rows:
      - ["point,size,passing\nA,4,95\nA,10,95\nA,40,30", fail]
      - ["point,size,passing\nA,4,95\nA,10,70\nA,0,0", pass]
      - ["point,size,passing\nA,4,100\nA,10,100\nA,40,100", pass]
      - ["point,size,retained\nA,4,10\nA,10,40\nA,100,40", fail]
      - ["point,size,retained\nA,5,10\nA,10,40\nA,100,40", pass]
  - name: the dates
    set: {date: 2024-05-14}
    vary: [end_date]
    check: [dates-in-order, dates-close]
    rows: [[2024-05-20, pass, pass], [2024-05-10, fail, pass], [2025-05-20, pass, fail]]
