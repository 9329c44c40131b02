# The journals are made up, apart from the standard's worked examples.
journal:
  organization: Laboratory 1
  site: Test site
  structure_name: Dam 1
  location: Pit 1
  date: 2024-05-14
  operator: Engineer 1
  checker: Engineer 2
  structure_class: 1
  gradient: 0.2
  soil_shape: rounded
  soil_grading: |
    size,passing
    0.005,0
    0.01,3
    0.1,10
    0.14,17
    1,60
    3,100
changes:
  sand:
    soil_grading: |
      size,passing
      0.05,0
      0.08,3
      0.1,10
      0.125,17
      0.4,60
      1,100
  stated: {soil_grading: ~, soil_uniformity: 10, soil_porosity: 0.3, soil_d3: 0.01, soil_d17: 0.14}
  fractions:
    soil_grading: |
      size,retained
      1,40
      0.1,7
      3,0
      0.01,7
      0,3
      0.14,43
cases:
  - name: suffusive soil under a low gradient
    expect:
      verdict: pass
      errors: []
      warnings: []
      soil_d5: 0.019307
      soil_d50: 0.633031
      soil_d85: 1.98701
      soil_d90: 2.27951
      soil_sizes.size: [0.01, 0.019307, 0.1, 0.14, 0.633031, 1, 1.98701, 2.27951]
      soil_uniformity: 10
      soil_porosity: 0.3
      soil_permeability: 0.00930716
      soil_rough_permeability: 0.0098
      soil_pore_size: 0.0405113
      soil_max_pore_size: 0.0607669
      soil_removable_size: 0.0467905
      soil_removable_percent: 7.6911
      soil_suffusive_by_pores: yes
      soil_suffusion_limit: 0.324737
      soil_suffusive: yes
      soil_velocity_factor: 0.208881
      mobile_size: 0.00680985
      arching_percent: 28.7518
      arching_size: 0.239602
      critical_gradient: 0.367115
      allowed_gradient: 0.293692
  - name: soil that does not suffuse bears any gradient
    with: sand
    set: {gradient: 5}
    expect:
      verdict: pass
      gradient-allowed: not_applicable
      soil_suffusive: no
      soil_removable_percent: 0
      soil_suffusive_by_pores: no
      arching_size: 0.253816
  - name: an unsigned sheet
    set: {checker: ~}
    expect: {verdict: pass, warnings: [header-filled]}

  # The worked examples. The book rounds as it goes: its figures are in the comments.
  - name: example 3.27, the soil
    set: {soil_grading: ~, soil_uniformity: 2.3, soil_porosity: 0.35, soil_d3: 0.05, soil_d17: 0.11, soil_d60: 0.23}
    expect: {verdict: pass, soil_suffusion_limit: ~0.218, soil_suffusive: no, arching_percent: 60, arching_size: 0.23, # N 0.22
             formula_arching_size: 0.23}
  - name: example 3.29, the soil
    with: stated
    set: {soil_porosity: 0.33, soil_d3: 0.0125, soil_particle_density: 2.60, gradient: 0.7, packing_factor: 8}
    expect:
      soil_suffusive: yes
      soil_max_pore_size: ~0.0698 # 0.075
      soil_velocity_factor: ~0.168 # 0.16
      mobile_size: ~0.034 # 0.04
      arching_size: 0.10
      errors: [gradient-allowed] # which is why the book goes on to design a filter
  - name: example 3.33, the soil # The book gives no d3; any that is suffusive and above the mobile size leads to the same share.
    with: stated
    set: {soil_uniformity: 83.2, soil_porosity: 0.28, soil_d17: 0.47, soil_d3: 0.1, soil_particle_density: 2.68}
    expect:
      soil_max_pore_size: ~0.684 # 0.70
      soil_velocity_factor: ~0.5285 # 0.53
      mobile_size: ~0.0117 # 0.012
      arching_percent: ~19.5 # 20

  - name: the allowed gradient is also where the fines begin to move
    vary: [gradient]
    check: [gradient-allowed, arching_size]
    rows:
      - [0.293692366599, pass, 0.239602]
      - [0.296629, fail, 0.03]
      - [~, unknown, absent]
  - name: classes of structure
    vary: [structure_class]
    check: [reliability, allowed_gradient]
    rows:
      - [2, 1.20, 0.30593]
      - [3, 1.15, 0.319231]
      - [4, 1.10, 0.333741]
      - [~, absent, absent]
  - name: a measured permeability selects formula (33)
    set: {soil_permeability: 0.02}
    expect: {critical_gradient: 0.253384, flow-laminar: not_applicable}
  - name: crushed grains in an upward flow
    set: {soil_shape: crushed, flow_angle: 180}
    expect:
      soil_porosity: 0.35
      soil_permeability: 0.00599922
      critical_gradient: 0.427138
      mobile_size: 0.00585291
  - name: shape factors
    vary: [soil_shape, soil_shape_factor]
    check: [soil-shape-factor-allowed]
    rows:
      - [crushed, 0.347, fail]
      - [crushed, 0.35, pass]
      - [crushed, 0.40, pass]
      - [crushed, 0.403, fail]
      - [rounded, 1, pass]
      - [rounded, 0.4, fail]
      - [~, 0.4, unknown]
  - name: porosity from the dry density
    vary: [soil_dry_density]
    check: [soil_porosity, verdict]
    rows:
      - [1.855, 0.3, pass]
      - [2.64, 0.00377358, pass]
      - [2.65, absent, incomplete]
  - name: the suffusion limit
    with: stated
    vary: [soil_d3]
    check: [soil_suffusive]
    rows:
      - [0.0454631242131, no]
      - [0.0450085, yes]
  - name: the two formulas for the largest pore, and the end of formula (64)
    with: stated
    set: {soil_porosity: ~}
    vary: [soil_uniformity]
    check: [soil_max_pore_size]
    rows:
      - [25, 0.0871495]
      - [25.2, 0.095122]
      - [9900, 0.00462922]
      - [10000, absent]
  - name: soil too loose for formula (28)
    with: stated
    set: {soil_porosity: 0.48, soil_uniformity: 10}
    expect: {verdict: incomplete, allowed_gradient: absent, says: gives no friction}
  - name: the friction of formula (28) at its end
    with: stated
    vary: [soil_porosity, soil_uniformity]
    check: [soil_velocity_factor]
    rows:
      - [0.46, 5, 0.0013055]
      - [0.46, 4.66666666667, absent]
  - name: the packing factor counts in (51) only where the soil does not suffuse
    with: stated
    set: {soil_uniformity: 10, packing_factor: 8, gradient: 0.01}
    vary: [soil_d3, soil_uniformity]
    check: [arching_percent]
    rows:
      - [0.01, 10, 28.7518]
      - [0.1, 10, 49.8072]
      - [0.1, 1, 60]
  - name: a share read from figure 7
    set: {arching_percent: 50}
    expect: {arching_size: 0.633031}
  - name: formula (5) holds in laminar flow only
    set: {soil_grading: ~, soil_uniformity: 2, soil_d3: 8, soil_d17: 10}
    vary: [gradient]
    check: [flow-laminar]
    rows:
      - [0.0308127054581, pass]
      - [0.0311208, fail]

  # Ways to write a grading.
  - name: percent passing, in any row order
    set:
      soil_grading: |
        size,passing
        0.14,17
        3,100
        0.005,0
        1,60
        0.1,10
        0.01,3
    expect: {verdict: pass, soil_uniformity: 10, allowed_gradient: 0.293692}
  - name: cumulative percent retained
    set:
      soil_grading: |
        size,total_retained
        3,0
        1,40
        0.14,83
        0.1,90
        0.01,97
        0.005,100
    expect: {verdict: pass, soil_uniformity: 10, allowed_gradient: 0.293692}
  - name: fractions with a pan, in any row order
    with: fractions
    expect: {verdict: pass, soil_curve.finer: [3, 10, 17, 60, 100], allowed_gradient: 0.293692}
  - name: the sum of the fractions
    with: fractions
    vary: [soil_grading.5.retained]
    check: [soil-fractions-add-up, soil_d17]
    rows:
      - [1.9, fail, absent]
      - [2, pass, 0.14]
      - [4, pass, 0.14]
      - [4.1, fail, absent]
  - name: without a pan the rest has passed the finest sieve
    with: fractions
    set: {soil_grading.5: ~}
    expect: {verdict: pass, soil_d3: 0.01}
  - name: percent passing wins over fractions
    set:
      soil_grading: |
        size,passing,retained
        0.005,0,1
        0.01,3,1
        0.1,10,1
        0.14,17,1
        1,60,1
        3,100,1
    expect: {soil-fractions-add-up: not_applicable, soil_d17: 0.14}
  - name: a blank cell is not zero
    set: {soil_grading.3.passing: ~}
    expect: {verdict: incomplete, soil_d10: absent}
  - name: a level stretch gives its finest size
    set: {soil_grading.4.passing: 10}
    expect: {soil-curve-rises: pass, soil_d10: 0.1, soil_d17: 0.184361}
  - name: a falling curve
    set: {soil_grading.4.passing: 9.9}
    expect: {errors: [soil-curve-rises], soil_d60: absent, soil_suffusive: absent, says: 9.9 % passes 0.14 mm}
  - name: a curve that stops above d3
    set: {soil_grading.1-2: ~}
    expect: {verdict: incomplete, soil_uniformity: 10, soil_suffusive: absent, says: gets down only to 10 %}
  - name: a stated d3 completes such a curve
    set: {soil_grading.1-2: ~, soil_d3: 0.01}
    expect: {verdict: pass, soil_suffusive: yes, soil_removable_percent: absent}
  - name: a curve that stops below d60
    set: {soil_grading.5-6: ~}
    expect: {verdict: incomplete, soil_d17: 0.14, soil_uniformity: absent, says: gets up only to 17 %}
  - name: a single point
    set: {soil_grading.1-5: ~}
    expect: {verdict: incomplete, soil_d60: absent, says: gets down only to 100 %}
  - name: neither a grading nor sizes
    set: {soil_grading: ~}
    expect: {verdict: incomplete, gradient-allowed: unknown}
  - name: stated values beside a curve
    vary: [soil_d17, soil_uniformity]
    check: [soil-stated-sizes-agree, soil-stated-uniformity-agrees]
    rows:
      - [0.154, 11, pass, pass]
      - [0.126, 9, pass, pass]
      - [0.1541, 11.005, fail, fail]
      - [0.1259, 8.995, fail, fail]
  - name: a soil beyond the range of the formulas
    set: {soil_grading: ~, soil_d3: 0.01, soil_d17: 0.14}
    vary: [soil_uniformity]
    check: [soil-within-range]
    rows:
      - [100, pass]
      - [100.5, fail]
  - name: stated sizes out of order
    with: stated
    vary: [soil_d3]
    check: [soil-sizes-in-order]
    rows:
      - [0.14, pass]
      - [0.141, fail]

  - name: a grading by fractions
    set:
      soil_grading: |
        fraction,retained
        >2,0
        2-1,40
        0.1-1,50
        <0.1,10
    expect: {soil_d10: 0.1, soil_d60: 1}

  # Gradings by mass and by sieve number. The sample is 500 g, of which 10 g passes the finest sieve.
  - name: masses with a pan
    set:
      soil_grading: |
        size,mass
        2,0
        1,200
        0.5,200
        0.1,90
        0,10
    expect: {soil-curve-rises: pass, soil_curve.finer: [2, 20, 60, 100]}
  - name: masses with a total and no pan
    set:
      soil_grading: |
        size,mass
        2,0
        1,200
        0.5,200
        0.1,90
      soil_sample_mass: 500
    expect: {soil-curve-rises: pass, soil_curve.finer: [2, 20, 60, 100]}
  - name: masses with neither a pan nor a total
    set:
      soil_grading: |
        size,mass
        2,0
        1,200
        0.5,200
        0.1,90
    expect: {verdict: incomplete, soil-curve-rises: unknown, says: Add the pan}
  - name: a loss of 2 % is spread over the fractions
    set:
      soil_grading: |
        size,mass
        2,0
        1,200
        0.5,200
        0.1,90
        0,10
      soil_sample_mass: 510
    expect: {soil-curve-rises: pass, soil_curve.finer: [2, 20, 60, 100]}
  - name: a greater loss
    set:
      soil_grading: |
        size,mass
        2,0
        1,200
        0.5,200
        0.1,90
        0,10
      soil_sample_mass: 511
    expect: {verdict: incomplete, soil-curve-rises: unknown, says: add up to 500 g}
  - name: more retained than was taken
    set:
      soil_grading: |
        size,mass
        2,0
        1,200
        0.5,200
        0.1,90
      soil_sample_mass: 480
    expect: {verdict: incomplete, soil-curve-rises: unknown, says: add up to 490 g}
  - name: what was washed out is fines
    set:
      soil_grading: |
        size,mass
        2,0
        1,200
        0.5,200
        0.1,90
        0,1
      soil_sample_mass: 500
      soil_washed_mass: 491
    expect: {soil-curve-rises: pass, soil_curve.finer: [2, 20, 60, 100]}
  - name: a washed mass without the mass before
    set:
      soil_grading: |
        size,mass
        2,0
        1,200
        0.5,200
        0.1,90
        0,1
      soil_washed_mass: 491
    expect: {verdict: incomplete, soil-curve-rises: unknown}
  - name: a blank mass is not zero
    set:
      soil_grading: |
        size,mass
        2,0
        1,
        0.5,200
        0.1,90
        0,10
    expect: {soil-curve-rises: unknown}
  - name: cumulative masses by fraction
    set:
      soil_grading: |
        fraction,cumulative_mass
        >2,0
        2-1,200
        1-0.5,400
        0.5-0.1,490
        <0.1,500
    expect: {soil-curve-rises: pass, soil_curve.finer: [2, 20, 60, 100]}
  - name: sieves weighed with their soil
    set:
      soil_grading: |
        size,sieve_mass,gross_mass
        2,400,400
        1,380,580
        0.5,350,550
        0.1,300,390
        0,250,260
    expect: {soil-curve-rises: pass, soil_curve.finer: [2, 20, 60, 100]}
  - name: masses and percentages that agree
    set:
      soil_grading: |
        size,mass,retained,passing
        2,0,0,100
        1,200,40,60
        0.5,200,40,20
        0.1,90,18,2
        0,10,2,
    expect: {soil-curve-rises: pass, soil_curve.finer: [2, 20, 60, 100]}
  - name: a percentage that the mass does not give
    set:
      soil_grading: |
        size,mass,passing
        2,0,100
        1,200,60.5
        0.5,200,20
        0.1,90,2
        0,10,
    expect: {verdict: incomplete, soil-curve-rises: unknown, says: at the sieve of 1 mm}
  - name: passing in whole percent beside finer fractions
    set:
      soil_grading: |
        size,retained,passing
        2,0,100
        1,39.6,60
        0.5,40.8,20
        0.1,17.6,2
    expect: {soil-curve-rises: pass, soil_curve.finer: [2, 20, 60, 100]}
  - name: passing that the fractions do not give
    set:
      soil_grading: |
        size,retained,passing
        2,0,100
        1,40,60
        0.5,38,20
        0.1,18,2
    expect: {verdict: incomplete, soil-curve-rises: unknown, says: at the sieve of 0.5 mm}
  - name: a total that the masses contradict beside percentages
    set:
      soil_grading: |
        size,mass,retained,passing
        2,0,0,100
        1,200,40,60
        0.5,200,40,20
        0.1,90,18,2
        0,10,2,
      soil_sample_mass: 600
    expect: {verdict: incomplete, soil-curve-rises: unknown, says: add up to 500 g}
  - name: US sieves by number and in inches
    set:
      soil_grading: |
        sieve_number,mass
        0.75,0
        4,200
        40,200
        200,90
        0,10
    expect: {soil-curve-rises: pass, soil_curve.finer: [2, 20, 60, 100], soil_curve.size: [0.075, 0.425, 4.75, 19]}
  - name: every sieve of ASTM E11
    set:
      soil_grading: "sieve_number\n3\n2.5\n2\n1.5\n1\n0.75\n0.5\n0.375\n4\n5\n6\n7\n8\n10\n12\n14\n16\n18\n20\n25\n30\n35\
        \n40\n45\n50\n60\n70\n80\n100\n120\n140\n170\n200\n230\n270\n325\n400"
    expect:
      soil_grading.size: [75, 63, 50, 37.5, 25, 19, 12.5, 9.5, 4.75, 4, 3.35, 2.8, 2.36, 2, 1.7, 1.4, 1.18, 1, 0.85, 0.71, 0.6, 0.5,
                          0.425, 0.355, 0.3, 0.25, 0.212, 0.18, 0.15, 0.125, 0.106, 0.09, 0.075, 0.063, 0.053, 0.045, 0.038]
  - name: a number that no sieve has
    set:
      soil_grading: |
        sieve_number,passing
        4,100
        41,20
        200,2
    expect: {verdict: incomplete}
  - name: a sieve number beside another sieve's size
    set:
      soil_grading: |
        sieve_number,size,passing
        4,4.76,100
        40,0.85,20
        200,0.074,2
    expect: {verdict: incomplete, soil-curve-rises: unknown, says: at the sieve of 0.85 mm}
  - name: sieve numbers written as sizes
    set:
      soil_grading: |
        size,passing
        4,95
        10,70
        40,30
        200,2
    expect: {verdict: incomplete, soil-curve-rises: unknown, says: look like US sieve numbers, errors: [], soil_d60: absent}
  - name: sieve numbers written as sizes beside masses
    set:
      soil_grading: |
        size,mass
        10,0
        20,200
        40,200
        60,90
        0,10
    expect: {verdict: incomplete, soil-curve-rises: unknown, says: look like US sieve numbers, errors: [], soil_d60: absent}
  - name: coarse sieves in millimetres are not doubted
    set:
      soil_grading: |
        size,mass
        40,0
        20,200
        10,200
        5,90
        0,10
    expect: {soil-curve-rises: pass, soil_curve.finer: [2, 20, 60, 100]}
  - name: a blank pan is not an empty one
    set:
      soil_grading: |
        size,mass
        2,0
        1,200
        0.1,290
        0,
    expect: {verdict: incomplete, soil-curve-rises: unknown, says: Add the pan}

  # Our checks of the soil. The stated sizes give U = 10, so n = 0.30 by (64) and k = 0.0093 cm/s by (5).
  - name: slips in the soil's sizes
    vary: [soil_grading]
    check: [soil-one-share-per-sieve, soil-nothing-passes-pan, soil-sieves-close, soil-sizes-measurable]
    rows:
      - ["size,passing\n0,0\n0.1,5\n0.5,30\n0.5,32\n1,60\n2,100", pass, pass, pass, pass]
      - ["size,passing\n0,9\n0.01,10\n0.5,30\n0.5,50\n1,60\n2,100", fail, fail, fail, pass]
      - ["size,passing\n0.001,5\n0.005,30\n0.02,100", not_applicable, not_applicable, not_applicable, fail]
  - name: slips in the soil's shares
    vary: [soil_grading]
    check: [soil-curve-unbroken, soil-curve-goes-on, soil-sizes-in-millimetres]
    rows:
      - ["size,passing\n0.25,5\n0.5,30\n1,55\n2,80\n4,100", pass, pass, pass]
      - ["size,passing\n0.25,5\n0.5,30\n1,31\n2,80\n4,100", fail, pass, pass]
      - ["size,passing\n0.25,5\n0.5,30\n1,55\n2,55\n4,55", pass, fail, pass]
      - ["size,passing\n4,95\n10,70\n40,30\n200,2", pass, pass, fail]
  - name: the soil's masses
    set: {soil_sample_mass: 200}
    vary: [soil_grading]
    check: [soil-columns-agree, soil-masses-add-up, soil-sieves-in-sequence]
    rows:
      - ["size,mass,retained\n5,0,0\n2,50,25\n1,50,25\n0.5,50,25\n0.1,40,20\n0,10,5", pass, pass, pass]
      - ["size,mass,retained\n5,0,0\n2,50,25\n1,50,35\n0.5,50,15\n0.1,40,20\n0,10,5", fail, pass, pass]
      - ["size,mass\n5,0\n0.2,50\n1,50\n0.5,5\n0.1,40\n0,10", not_applicable, fail, fail]
  - name: the soil's stated figures
    set: {soil_grading: ~, soil_shape: rounded, soil_d3: 0.01, soil_d17: 0.14, soil_uniformity: 10}
    vary: [soil_d60, soil_porosity, soil_dry_density, soil_permeability]
    check: [soil-uniformity-spans-sizes, soil-porosity-usual, soil-density-usual, soil-permeability-usual]
    rows:
      - [1, 0.30, 1.855, 0.009, pass, pass, pass, pass]
      - [2, 0.15, 2.25,  0.9,   fail, fail, fail, fail]
  - name: a stated share against the 28.75 % of formula (51)
    vary: [arching_percent]
    check: [arching-percent-usual]
    rows: [[20, pass], [33.7518349058, pass], [33.8, fail]]
  # N is 0.325 at the 0.30 of (64), and 0.253 at 0.25.
  - name: a porosity on which the soil's stability rests
    with: stated
    set: {soil_porosity: 0.25}
    vary: [soil_d3]
    check: [soil_suffusive, soil-porosity-usual]
    rows: [[0.05, no, pass], [0.04, no, fail], [0.03, yes, pass]]
  # By (33) 0.003 cm/s allows a gradient of 0.523, and the 0.0093 cm/s of (5) one of 0.297.
  - name: a permeability on which the pass rests
    set: {soil_permeability: 0.003}
    vary: [gradient]
    check: [gradient-allowed, soil-permeability-usual]
    rows: [[0.2, pass, pass], [0.4, pass, fail]]
  - name: how far two columns may differ # 6 % in a sieve's size, 1.1 % beside whole percent, and otherwise 0.3 %.
    vary: [soil_grading]
    check: [soil-columns-agree]
    rows:
      - ["sieve_number,size,passing\n10,2.12,60", pass]
      - ["sieve_number,size,passing\n10,2.122,60", fail]
      - ["size,passing,total_retained\n1,60,41.1", pass]
      - ["size,passing,total_retained\n1,60,41.12", fail]
      - ["size,passing,total_retained\n1,60.5,39.8", pass]
      - ["size,passing,total_retained\n1,60.5,39.81", fail]
  - name: sieving loses or gains exactly 2 %
    set: {soil_grading: "size,mass\n1,200\n0.1,280\n0,10", soil_sample_mass: 500}
    vary: [soil_grading.3.mass]
    check: [soil-masses-add-up]
    rows: [[10, pass], [30, pass]]
  - name: empty sieves give no curve
    set: {soil_grading: "size,mass\n1,0\n0.1,0", soil_sample_mass: 500}
    expect: {soil_whole_mass: absent}
  - name: a fraction five times thinner than neighbours of 10 % or more
    set: {soil_grading: "size,passing\n0.25,0\n0.5,0\n1,0\n2,0"}
    vary: [soil_grading.2.passing, soil_grading.3.passing, soil_grading.4.passing]
    check: [soil-curve-unbroken]
    rows: [[10, 10.98, 20.98, fail], [9.9, 9.9, 30, pass], [10, 11, 31, pass], [20, 21, 31, pass]]
  - name: a sieve written twice, a share through the pan and a gap between sieves, at their limits
    vary: [soil_grading]
    check: [soil-one-share-per-sieve, soil-nothing-passes-pan, soil-sieves-close]
    rows:
      - ["size,passing\n0,2\n0.1,5\n1.6,6\n2,30\n2,33\n4,100", pass, pass, pass]
      - ["size,passing\n0,2.05\n0.1,5\n1.65,6\n2,30\n2,33.1\n4,100", fail, fail, fail]
      - ["size,passing\n0,0\n0.1,5\n1.65,5.98\n2,30\n2,30\n4,100", pass, pass, pass]
  - name: the finest and the coarsest size that can be measured
    set: {soil_grading: "size,passing\n1,0\n2,100"}
    vary: [soil_grading.1.size, soil_grading.2.size]
    check: [soil-sizes-measurable]
    rows: [[0.0002, 0.15, pass], [0.000195, 0.15, fail], [0.0002, 0.145, fail], [0.0001, 2, pass], [0.0001, 1.95, fail]]
  - name: a curve that stays level over three sieves below 90 %
    vary: [soil_grading]
    check: [soil-curve-goes-on]
    rows:
      - ["size,passing\n0.5,90\n1,90\n2,90", pass]
      - ["size,passing\n0.5,89\n1,89\n2,89", fail]
      - ["size,passing\n0.5,50\n1,89\n2,89", pass]
      - ["size,passing\n1,89\n2,89", not_applicable]
  - name: one sieve out of place among five or more
    vary: [soil_grading]
    check: [soil-sieves-in-sequence]
    rows:
      - ["size,retained\n5,0\n2,20\n2,0\n1,30\n0.5,40", pass]
      - ["size,retained\n5,0\n2,20\n2,0\n0.1,30\n0.5,20\n0.25,20", fail]
      - ["size,retained\n5,0\n0.2,20\n1,30\n0.5,40", not_applicable]
      - ["size,retained\n5,0\n0.2,20\n1,30\n0.05,10\n0.25,20\n0.1,10", not_applicable]
  - name: the least that looks like sieve numbers
    vary: [soil_grading]
    check: [soil-sizes-in-millimetres]
    rows:
      - ["size,passing\n4,95\n10,95\n40,30", fail]
      - ["size,passing\n4,95\n10,70", pass]
      - ["size,passing\n3.9,96\n4,95\n10,70\n40,30", pass]
      - ["size,passing\n4,100\n10,100\n40,100", pass]
      - ["size,retained\n4,10\n10,40\n100,40", fail]
      - ["size,retained\n5,10\n10,40\n100,40", pass]
  - name: stated figures at their limits # The densities mean porosities of 0.18 and 0.48.
    with: stated
    vary: [soil_d60, soil_porosity, soil_dry_density]
    check: [soil-uniformity-spans-sizes, soil-porosity-usual, soil-density-usual]
    rows:
      - [1.54, 0.22,  2.173, pass, pass, pass]
      - [1.55, 0.219, 2.18,  fail, fail, fail]
      - [1,    0.45,  1.378, pass, pass, pass]
      - [1,    0.451, 1.37,  pass, fail, fail]
  - name: narrower limits where the soil's stability rests on them # The density of 1.9875 means a porosity of 0.25.
    with: stated
    vary: [soil_d3, soil_porosity, soil_dry_density]
    check: [soil-porosity-usual, soil-density-usual]
    rows:
      - [0.045,           0.28,   1.9875, pass, pass]
      - [0.045,           0.2795, 1.99,   fail, fail]
      - [0.0454631242131, 0.2795, 1.99,   pass, pass]
  - name: the usual porosity stays at 0.20 beyond U = 100
    with: stated
    set: {soil_uniformity: 200}
    expect: {soil_usual_porosity: 0.2}
  # Formula (5) gives 1.899 cm/s at d17 = 2 mm, and 1.996 cm/s at 2.05 mm.
  - name: a permeability may be 6 times off, and that of gravel 50 times lower
    with: stated
    set: {soil_d3: 1.5}
    vary: [soil_d17, soil_permeability]
    check: [soil-permeability-usual]
    rows:
      - [2,    11.3965198297, pass]
      - [2,    11.59, fail]
      - [2,    0.31656999527, pass]
      - [2,    0.3114, fail]
      - [2.05, 0.0399115621537, pass]
      - [2.05, 0.03913, fail]
  - name: a third of the usual permeability may carry a pass
    set: {soil_permeability: 0.00310238595365, gradient: 0.4}
    expect: {gradient-allowed: pass, soil-permeability-usual: pass}
  - name: the dates
    set: {date: 2024-05-14}
    vary: [end_date]
    check: [dates-in-order, dates-close]
    rows: [[2024-05-20, pass, pass], [2024-05-10, fail, pass], [2025-05-20, pass, fail]]
