# Ways to write a sieve analysis, shared by `material` and `samples`. None of this is in P 56-90, which starts from the curve.
lookups:
  us_sieves:
    label: {en: US sieves, ru: Сита США}
    clause: ASTM E11
    gives:
      designation: {unit: number, label: {en: Designation, ru: Обозначение}}
      aperture: {unit: mm, label: {en: Opening, ru: Размер ячейки}}
    rows:
      - [0,     0] # the pan
      - [3,     75]
      - [2.5,   63]
      - [2,     50]
      - [1.5,   37.5]
      - [1,     25]
      - [0.75,  19]
      - [0.5,   12.5]
      - [0.375, 9.5]
      - [4,     4.75]
      - [5,     4]
      - [6,     3.35]
      - [7,     2.8]
      - [8,     2.36]
      - [10,    2]
      - [12,    1.7]
      - [14,    1.4]
      - [16,    1.18]
      - [18,    1]
      - [20,    0.85]
      - [25,    0.71]
      - [30,    0.6]
      - [35,    0.5]
      - [40,    0.425]
      - [45,    0.355]
      - [50,    0.3]
      - [60,    0.25]
      - [70,    0.212]
      - [80,    0.18]
      - [100,   0.15]
      - [120,   0.125]
      - [140,   0.106]
      - [170,   0.09]
      - [200,   0.075]
      - [230,   0.063]
      - [270,   0.053]
      - [325,   0.045]
      - [400,   0.038]
    interpretation:
      en: >-
        The openings of US sieves are those of ASTM E11, not of P 56-90. Up to 3 a designation is a size in inches, from 4 it is
        a sieve number, and 0 is the pan.
      ru: >-
        Размеры ячеек сит США взяты из ASTM E11, а не из П 56-90. Обозначение до 3 — размер в дюймах, от 4 — номер сита,
        0 — поддон.

functions:
  us_aperture: {of: [number], value: "find(us_sieves.designation, us_sieves.aperture, number)"}
  like_sieve_number: {of: [d], value: d >= 4 mm and known(us_aperture(d / 1 mm))}
  # 6 % lets No. 4 be written as 5 mm, and still tells neighbouring sieves apart.
  same_sieve: {of: [d, number], value: "within(d, us_aperture(number), 6 % * us_aperture(number))"}
  # Without a pan row the masses may fall short of the total: the rest has passed the finest sieve.
  masses_make: {of: [weighed, total, with_pan], value: weighed <= 102 % * total and (not with_pan or weighed >= 98 % * total)}
  in_whole_percent: {of: [shares], value: "any(known(shares)) and all(not known(shares) or shares == round(shares, 1 %))"}
  # Three figures meet in a comparison, each rounded to 1 % or to 0.1 %.
  rounding_slack: {of: [whole], value: if whole then 1.1 % else 0.3 %}
  shares_agree: {of: [a, b, slack], value: not known(a - b) or abs(a - b) <= slack}
  # A fraction between two of 10 % or more that, with 1 % for rounding, is five times thinner than both on the log chart.
  is_dip:
    of: [below, share, above, span_below, span, span_above]
    value: >-
      min(below, above) >= 10 % and 5 * (share + 1 %) * ln(span_below) < below * ln(span)
      and 5 * (share + 1 %) * ln(span_above) < above * ln(span)
