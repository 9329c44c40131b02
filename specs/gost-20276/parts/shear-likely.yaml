# The strength that each kind of soil is likely to have. The ranges are our own, and wide.
use: [shear-series, common/drained-friction]

amend:
  values:
    steepest_likely: {value: likely_strength.steepest}
    most_likely_cohesion: {value: likely_strength.most_cohesion + intercept_scatter, unit: MPa, round: 0.001}

values:
  drained: {value: not quick, label: {en: The shear is consolidated, ru: Срез консолидированный}}

lookups:
  likely_strength:
    label: {en: Likely strength by soil, ru: Правдоподобная прочность по виду грунта}
    by: [soil]
    gives:
      steepest: {unit: deg, label: {en: Greatest friction angle, ru: Наибольший угол трения}}
      most_cohesion: {unit: MPa, label: {en: Greatest cohesion, ru: Наибольшее сцепление}}
    rows:
      - [weathered_rock,      65, 1]
      - [coarse_fragment,     60, 0.15]
      - [sand,                50, 0.04]
      - [[sandy_loam, peaty], 45, 0.1]
      - [[loam, clay],        42, 0.25]

rules:
  grains-have-friction:
    ours: plausibility
    title: {en: Sand and coarse soil have a friction angle of 18° or more, ru: Угол трения песка и крупнообломочного грунта не менее 18°}
    when: soil in [sand, coarse_fragment] and distinct_stresses >= 3
    require: atan(envelope_slope) >= 18 deg
    message:
      en: A friction angle of {friction_angle} is rare for {soil}. Check the sheared area, the units, and the strength at the highest stress.
      ru: >-
        Угол трения {friction_angle} маловероятен для этого грунта ({soil}). Проверьте площадь среза, единицы и сопротивление при
        наибольшем давлении.
