# Sieves that are named and not measured. US openings are those of ASTM E11, as in parts/sieving.yaml.
values:
  # No. 5 is left out: in the Russian series «№ 5» is 5 mm, so a sheet that holds it is asked about.
  grading.size: &sizes
    0: &pan [pan, receiver, bottom pan, поддон, дно, на поддоне, прошло через сито]
    75: &in_3 [3 in, 3 inch, '3"']
    63: &in_2_1_2 [2 1/2 in, 2 1/2 inch, '2 1/2"', 2.5 in, 2.5 inch, '2.5"', '2 1/2']
    50: &in_2 [2 in, 2 inch, '2"']
    37.5: &in_1_1_2 [1 1/2 in, 1 1/2 inch, '1 1/2"', 1.5 in, 1.5 inch, '1.5"', '1 1/2']
    25: &in_1 [1 in, 1 inch, '1"']
    19: &in_3_4 [3/4 in, 3/4 inch, '3/4"', '3/4']
    12.5: &in_1_2 [1/2 in, 1/2 inch, '1/2"', '1/2']
    9.5: &in_3_8 [3/8 in, 3/8 inch, '3/8"', '3/8']
    4.75: &no_4 [No. 4, '#4']
    3.35: &no_6 [No. 6, '#6']
    2.8: &no_7 [No. 7, '#7']
    2.36: &no_8 [No. 8, '#8']
    2: &no_10 [No. 10, '#10']
    1.7: &no_12 [No. 12, '#12']
    1.4: &no_14 [No. 14, '#14']
    1.18: &no_16 [No. 16, '#16']
    1: &no_18 [No. 18, '#18']
    0.85: &no_20 [No. 20, '#20']
    0.71: &no_25 [No. 25, '#25']
    0.6: &no_30 [No. 30, '#30']
    0.5: &no_35 [No. 35, '#35']
    0.425: &no_40 [No. 40, '#40']
    0.355: &no_45 [No. 45, '#45']
    0.3: &no_50 [No. 50, '#50']
    0.25: &no_60 [No. 60, '#60']
    0.212: &no_70 [No. 70, '#70']
    0.18: &no_80 [No. 80, '#80']
    0.15: &no_100 [No. 100, '#100']
    0.125: &no_120 [No. 120, '#120']
    0.106: &no_140 [No. 140, '#140']
    0.09: &no_170 [No. 170, '#170']
    0.075: &no_200 [No. 200, '#200']
    0.063: &no_230 [No. 230, '#230']
    0.053: &no_270 [No. 270, '#270']
    0.045: &no_325 [No. 325, '#325']
    0.038: &no_400 [No. 400, '#400']
    # Russian sieves for sand drop the decimal comma.
    0.63: ['063', '№ 063']
    0.315: ['0315', '№ 0315']
    0.16: ['016', '№ 016']
    0.14: ['014', '№ 014']
  grading.sieve_number: &designations
    0: *pan
    3: *in_3
    2.5: *in_2_1_2
    2: *in_2
    1.5: *in_1_1_2
    1: *in_1
    0.75: *in_3_4
    0.5: *in_1_2
    0.375: *in_3_8
    4: *no_4
    6: *no_6
    7: *no_7
    8: *no_8
    10: *no_10
    12: *no_12
    14: *no_14
    16: *no_16
    18: *no_18
    20: *no_20
    25: *no_25
    30: *no_30
    35: *no_35
    40: *no_40
    45: *no_45
    50: *no_50
    60: *no_60
    70: *no_70
    80: *no_80
    100: *no_100
    120: *no_120
    140: *no_140
    170: *no_170
    200: *no_200
    230: *no_230
    270: *no_270
    325: *no_325
    400: *no_400
  grading.fraction: {0: *pan}
  samples.size: *sizes
  samples.sieve_number: *designations
  samples.fraction: {0: *pan}
  band.size: *sizes
