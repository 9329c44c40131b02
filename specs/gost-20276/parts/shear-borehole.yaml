# What translational and ring shear share: the schemes (12.1.4) and tables 12.2 to 12.4.
# The procedure adds what it measures to `tests` and `shear`, and defines `tests.strength`.
use: [shear-rods, shear-probe, shear-consolidation, shear-pace]

inputs:
  tests:
    label: {en: Tests, ru: Опыты}
    aliases: [Испытания, Результаты испытаний]
    required: true
    columns:
      test: {type: integer, label: {en: Test, ru: Номер опыта}, aliases: [Опыт, Номер испытания], default: row}
      normal_stress:
        symbol: σ_i
        unit: MPa
        range: ">= 0"
        plausible: "<= 5"
        required: true
        label: {en: Normal stress, ru: Нормальное давление}
        aliases: [Pressure, Давление, Нормальное напряжение]

lookups:
  scheme_suits: # Any one row is enough.
    label: {en: Schemes allowed for the soil, ru: "Схемы испытания, допускаемые для грунта"}
    clause: "12.1.4"
    by: [scheme, soil, density_state, saturation, liquidity_index]
    rows:
      - [consolidated,   sand,                     [medium, loose], "<= 0.8", any]
      - [consolidated,   [clayey, organo_mineral], any,             any,      "(0, 0.75]"]
      - [unconsolidated, clayey,                   any,             "> 0.85", "> 0.5"]

  stresses:
    label: {en: Normal stresses and steps of consolidation, ru: Нормальные давления и ступени уплотнения}
    clause: table 12.2
    by: [soil_group, depth]
    gives: # The later step holds from 0.1 MPa on.
      p1: {unit: MPa, label: {en: First normal stress, ru: Первое нормальное давление}}
      p2: {unit: MPa, label: {en: Second normal stress, ru: Второе нормальное давление}}
      p3: {unit: MPa, label: {en: Third normal stress, ru: Третье нормальное давление}}
      step: {unit: MPa, label: {en: Step up to 0.1 MPa, ru: "Ступень до 0,1 МПа"}}
      later_step: {unit: MPa, label: {en: Step from 0.1 MPa on, ru: "Ступень свыше 0,1 МПа"}}
    rows:
      - [firm,      "<= 10",    0.1,  0.3,  0.5,  0.1,   0.1]
      - [firm,      "(10, 30]", 0.1,  0.35, 0.6,  0.1,   0.1]
      - [average,   "<= 10",    0.1,  0.2,  0.3,  0.05,  0.05]
      - [average,   "(10, 30]", 0.1,  0.25, 0.4,  0.05,  0.05]
      - [weak,      "<= 10",    0.1,  0.15, 0.2,  0.025, 0.025]
      - [weak,      "(10, 30]", 0.1,  0.2,  0.3,  0.025, 0.05]
      - [with_peat, "<= 10",    0.05, 0.1,  0.15, 0.025, 0.025]
      - [with_peat, "(10, 30]", 0.1,  0.15, 0.2,  0.025, 0.05]
    gaps:
      - [any, "> 30"]
    interpretation:
      en: >-
        Soils are grouped as in table 11.1. Depths between 10 and 11 m take the deeper row, and those under 0.5 m the shallower.
        For organic soils the second stress is printed as 0.01 MPa; it is read as 0.1.
      ru: >-
        Грунты сгруппированы как в таблице 11.1. Для глубин от 10 до 11 м принята нижняя строка, для глубин менее 0,5 м —
        верхняя. Для органических грунтов второе давление напечатано как 0,01 МПа; принято 0,1.

  stabilization:
    label: {en: Stabilization times, ru: Время условной стабилизации}
    clause: table 12.3
    by: [soil, saturation, liquidity_index]
    gives:
      compression: {unit: min, label: {en: Stabilization time in compression, ru: Время стабилизации сжатия}}
      shear: {unit: min, label: {en: Stabilization time in shear, ru: Время стабилизации среза}}
    rows:
      - [[gravelly_sand, coarse_sand], "<= 0.8",     any,            30,  1]
      - [[medium_sand, fine_sand],     "<= 0.5",     any,            30,  1]
      - [[medium_sand, fine_sand],     "(0.5, 0.8]", any,            60,  3]
      - [silty_sand,                   "<= 0.5",     any,            60,  3]
      - [sandy_loam,                   any,          "[0, 1]",       60,  3]
      - [[loam, clay, organo_mineral], any,          "[0, 0.25]",    60,  3]
      - [silty_sand,                   "(0.5, 0.8]", any,            120, 5]
      - [[loam, clay, organo_mineral], any,          "(0.25, 0.75]", 120, 5]
    gaps:
      - [[coarse_fragment, organic, weathered_rock], any,     any]
      - [sand,                                       "> 0.8", any]
      - [[clayey, organo_mineral],                   any,     "< 0"]
      - [sandy_loam,                                 any,     "> 1"]
      - [[loam, clay, organo_mineral],               any,     "> 0.75"]
    interpretation:
      en: Gravelly sand counts as coarse sand, and organo-mineral soil as peaty loam or clay.
      ru: Гравелистый песок приравнен к крупному, органоминеральный грунт — к заторфованным суглинкам и глинам.

  rates:
    label: {en: Rates of continuous shear, ru: Скорость непрерывного среза}
    clause: table 12.4
    by: [soil]
    gives:
      rate: {unit: mm/min, label: {en: Rate of shear, ru: Скорость среза}}
    rows:
      - [sand,           1.0]
      - [sandy_loam,     0.5]
      - [[loam, clay],   0.2]
      - [organo_mineral, 0.1]
    gaps:
      - [[coarse_fragment, organic, weathered_rock]]
    interpretation:
      en: >-
        A faster rate is an error, and a far slower one a warning.
        Clay stands in both of the last rows; 0.1 mm/min is kept for peaty (organo-mineral) clay.
      ru: >-
        Превышение скорости — ошибка, намного меньшая скорость — предупреждение.
        Глины стоят в двух последних строках; 0,1 мм/мин отнесено к заторфованным.

values:
  least_layer:
    label: {en: Least thickness of the uniform layer, ru: Наименьшая толщина однородного слоя}
    value: 1.5 * plate_height
    interpretation:
      en: The height of the probe is taken as that of its expanding plate.
      ru: За высоту рабочего наконечника принята высота распорного штампа.

functions:
  of_test: {of: [column, number], value: "find(tests.test, column, number)"}

tables:
  shear:
    columns:
      normal_stress:
        symbol: σ
        label: {en: Normal stress of the reading's test, ru: "Нормальное давление опыта, к которому относится отсчёт"}
        value: of_test(tests.normal_stress, test)
  consolidation_steps:
    columns:
      largest_rise:
        label: {en: Tabled step of consolidation, ru: Табличная ступень уплотнения}
        value: if start >= 0.95 * 0.1 MPa then stresses.later_step else stresses.step
  strengths:
    label: {en: Shear strengths, ru: Сопротивление срезу по опытам}
    from: tests
    columns:
      sheared_to:
        label: {en: Sheared to, ru: Конечная деформация среза}
        value: find(curves.test, curves.travel, test)
        provided: known(find(curves.test, curves.row, test)) or not known(count(curves))
        cause: {en: "Test {test} has no shear readings.", ru: "Для опыта {test} нет отсчётов при срезе."}
    show: [test, consolidated_at, normal_stress, strength, sheared_to, deviation]

rules:
  shear-not-too-slow:
    clause: "12.3.3.8"
    severity: warning
    title: {en: Continuous shear is not far slower than the table sets, ru: Скорость непрерывного среза не намного ниже табличной}
    each: curves
    when: not quick and loading == continuous and duration > 0
    require: rate >= highest_rate / 3
    message:
      en: Test {test} was sheared at {rate} on average; for {soil} the table sets {highest_rate}. Check the unit of time too.
      ru: Средняя скорость среза в опыте {test} — {rate}; для этого грунта ({soil}) задано {highest_rate}. Проверьте и единицу времени.
    point: [travel, last_time]
    interpretation:
      en: The table gives no tolerance. A rate under a third of the tabled one is questioned.
      ru: Допуска в таблице нет. Сомнительной считается скорость менее трети табличной.

amend:
  inputs:
    depth: {required: true}
    # Readings name their test by its number in `tests`.
    consolidation: {columns: {test: {type: integer}}}
    shear: {columns: {test: {type: integer}}}
  rules:
    scheme-suits-soil:
      clause: "12.1.4"
      help:
        en: >-
          Consolidated shear is for medium dense and loose sands with Sr ≤ 0.8, and for clayey and organo-mineral soil with
          0 < IL ≤ 0.75. Unconsolidated shear is for clayey soil with Sr > 0.85 and IL > 0.5.
        ru: >-
          Консолидированный срез ведут в песках средней плотности и рыхлых при Sr ≤ 0,8, в глинистых и органоминеральных грунтах
          при 0 < IL ≤ 0,75. Неконсолидированный — в глинистых при Sr > 0,85 и IL > 0,5.
    tabled-stresses: {clause: "12.3.3.5"}
    consolidated-at-test-stress: {clause: "12.3.3.5"}
    consolidation-step-size: {clause: "12.3.3.5"}
    consolidation-step-held: {clause: "12.3.3.6"}
    last-step-held: {clause: "12.3.3.6"}
    last-step-stabilized: {clause: "12.3.3.6"}
    consolidation-schedule: {clause: "12.3.3.7"}
    read-at-both-ends: {clause: "12.3.3.7"}
    shear-schedule: {clause: "12.3.3.8", when: not quick and loading == stepped}
    shear-step-size: {clause: "12.3.3.8"}
    shear-step-held: {clause: "12.3.3.8"}
    shear-step-stabilized: {clause: "12.3.3.8"}
    shear-rate: {clause: "12.3.3.8"}
    shear-rate-kept: {clause: "12.3.3.8"}
    sheared-to-the-end: {clause: "12.3.3.9"}
