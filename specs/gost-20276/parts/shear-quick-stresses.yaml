# The normal stresses of unconsolidated shear (11.5.1), for blocks and for translational shear.
use: [shear-series]

lookups:
  quick_stresses:
    label: {en: Normal stresses of unconsolidated shear, ru: Нормальные давления при неконсолидированном срезе}
    clause: table 11.4
    by: [liquidity_index]
    gives:
      p1: {unit: MPa, label: {en: First normal stress, ru: Первое нормальное давление}}
      p2: {unit: MPa, label: {en: Second normal stress, ru: Второе нормальное давление}}
      p3: {unit: MPa, label: {en: Third normal stress, ru: Третье нормальное давление}}
    rows:
      - ["< 0.5",    0.1,   0.15,  0.2]
      - ["[0.5, 1)", 0.05,  0.1,   0.15]
      - [">= 1",     0.025, 0.075, 0.125]

values:
  quick_p1:
    symbol: p′_1
    label: {en: First stress of unconsolidated shear, ru: Первое давление при неконсолидированном срезе}
    value: quick_stresses.p1
  quick_p2:
    symbol: p′_2
    label: {en: Second stress of unconsolidated shear, ru: Второе давление при неконсолидированном срезе}
    value: quick_stresses.p2
  quick_p3:
    symbol: p′_3
    label: {en: Third stress of unconsolidated shear, ru: Третье давление при неконсолидированном срезе}
    value: quick_stresses.p3

rules:
  tabled-quick-stresses:
    clause: "11.5.1"
    severity: warning
    title:
      en: Unconsolidated shear takes the normal stresses of table 11.4
      ru: Нормальные давления при неконсолидированном срезе соответствуют таблице 11.4
    each: strengths
    when: quick
    require: near_one_of(normal_stress, quick_p1, quick_p2, quick_p3)
    message:
      en: >-
        Test {test} was run at {normal_stress}; at IL {liquidity_index} table 11.4 sets {quick_p1},
        {quick_p2} and {quick_p3}.
      ru: >-
        Опыт {test} проведён при {normal_stress}; при IL {liquidity_index} таблица 11.4 задаёт {quick_p1},
        {quick_p2} и {quick_p3}.
    point: [normal_stress]
    interpretation: {en: A stress may be 5 % off the table's., ru: Давление может отличаться от табличного на 5 %.}
