procedure: blade-pressuremeter
title: {en: Blade pressuremeter test, ru: Испытание лопастным прессиометром}
use: [pressuremeter-blades, linear-fit]

inputs:
  setting:
    label: {en: Place of the test, ru: Место испытания}
    choices:
      borehole_wall: {en: in a borehole's wall, ru: в стенках скважины, aliases: [wall, in_wall, стенки скважины]}
      below_borehole: {en: below a borehole's bottom, ru: ниже забоя скважины}
      in_mass: {en: in the mass, ru: в массиве, aliases: [массив]}
  blade_spacing:
    unit: cm
    range: "> 0"
    plausible: "[5, 100]"
    label: {en: Distance between the blades, ru: Расстояние между штампами-лопастями}
  borehole_diameter: {unit: mm, range: "> 0", plausible: "[50, 1000]", label: {en: Borehole diameter, ru: Диаметр скважины}}
  pushed_depth:
    unit: cm
    range: ">= 0"
    label: {en: Depth of the blade's top below the bottom, ru: Глубина от забоя до верха лопасти}

amend:
  rules:
    pressure-steady: {clause: "7.2.2"}
    soil-suits-method: {clause: "7.1.1"}
    blade-area: {clause: "7.2.3"}
  results:
    fit_points: {clause: "7.5.1"}

lookups:
  least_areas:
    label: {en: Least area of a blade, ru: Наименьшая площадь штампа-лопасти}
    clause: table 7.1
    by: [setting, soil, density_state, liquidity_index, dry, depth]
    gives:
      area: {unit: cm2, label: {en: Least blade area, ru: Наименьшая площадь лопасти}}
      certain: {unit: flag, label: {en: The row of the table is legible, ru: Строка таблицы читается однозначно}}
    rows:
      - [borehole_wall,  [clay, loam],             any,             "<= 0.25",      yes, "<= 10", 300,  yes]
      - [borehole_wall,  sandy_loam,               any,             "< 0",          yes, "<= 10", 300,  yes]
      - [borehole_wall,  sand,                     any,             any,            yes, "<= 10", 300,  no]
      - [borehole_wall,  [clay, loam],             any,             "(0.25, 0.75]", yes, "<= 10", 600,  yes]
      - [borehole_wall,  sandy_loam,               any,             "[0, 1]",       yes, "<= 10", 600,  yes]
      - [below_borehole, sand,                     loose,           any,            any, "<= 10", 300,  yes]
      - [below_borehole, [clay, loam],             any,             "> 0.75",       any, "<= 10", 300,  yes]
      - [below_borehole, sandy_loam,               any,             "> 1",          any, "<= 10", 300,  yes]
      - [below_borehole, sand,                     loose,           any,            any, "> 10",  150,  yes]
      - [below_borehole, [clay, loam],             any,             "> 0.75",       any, "> 10",  150,  yes]
      - [below_borehole, sandy_loam,               any,             "> 1",          any, "> 10",  150,  yes]
      - [in_mass,        [clayey, organo_mineral], any,             any,            any, any,     600,  yes]
      - [borehole_wall,  organic,                  any,             any,            yes, "<= 10", 600,  yes]
      - [below_borehole, organic,                  any,             any,            any, any,     300,  yes]
      # Not in the table, or not legible there.
      - [borehole_wall,  [clay, loam],             any,             "> 0.75",       yes, "<= 10", none, no]
      - [borehole_wall,  sandy_loam,               any,             "> 1",          yes, "<= 10", none, no]
      - [borehole_wall,  [sand, clayey, organic],  any,             any,            yes, "> 10",  none, no]
      - [borehole_wall,  [sand, clayey, organic],  any,             any,            no,  any,     none, no]
      - [borehole_wall,  organo_mineral,           any,             any,            any, any,     none, no]
      - [below_borehole, sand,                     [dense, medium], any,            any, any,     none, no]
      - [below_borehole, [clay, loam],             any,             "<= 0.75",      any, any,     none, no]
      - [below_borehole, sandy_loam,               any,             "<= 1",         any, any,     none, no]
      - [below_borehole, organo_mineral,           any,             any,            any, any,     none, no]
      - [in_mass,        [sand, organic],          any,             any,            any, any,     none, no]
    gaps:
      - [any, [coarse_fragment, weathered_rock], any, any, any, any]
    interpretation:
      en: >-
        The scan has lost the table's lines, so its columns are matched by their order. Left to the auditor are sands in a
        borehole's wall (300 or 600 cm2; 300 is checked), walls below 10 m or under water, and cases that the table lacks.
      ru: >-
        В скане утрачена разбивка таблицы на строки, и столбцы сопоставлены по порядку. Вручную проверяют пески в стенках
        скважины (300 или 600 см²; проверяется 300), стенки глубже 10 м или под водой и случаи, которых в таблице нет.

values:
  softest: modulus
  stiffest: modulus
  in_borehole: {value: setting != in_mass, label: {en: The test is made from a borehole, ru: Испытание выполнено в скважине}}
  search_from: {value: 0 MPa, label: {en: Pressure from which the linear part is looked for, ru: "Давление, с которого ищется линейный участок"}}
  least_area: {value: least_areas.area, label: {en: Required blade area, ru: Требуемая площадь лопасти}}

tables:
  points:
    columns:
      exempt:
        label: {en: The step's size is not checked, ru: Величина ступени не проверяется}
        value: pressure <= fit_start
        interpretation:
          en: The size of the steps up to the fit's first point is not checked.
          ru: Величина ступеней до первой точки осреднения не проверяется.

rules:
  borehole-narrower:
    clause: "7.1.4"
    title:
      en: The borehole is 2 cm narrower than the blade spacing
      ru: Скважина уже расстояния между лопастями не менее чем на 2 см
    when: setting == borehole_wall
    require: borehole_diameter <= blade_spacing - 2 cm
    message:
      en: The borehole is {borehole_diameter:cm} across and the blades are {blade_spacing} apart; it must be at least 2 cm narrower.
      ru: Диаметр скважины {borehole_diameter:cm}, между лопастями {blade_spacing}; скважина должна быть уже не менее чем на 2 см.

  pushed-deep-enough:
    clause: "7.1.5"
    title: {en: The blade's top is half a blade below the bottom, ru: Верх лопасти ниже забоя не менее чем на половину её длины}
    when: setting == below_borehole
    require: pushed_depth >= blade_length / 2
    message:
      en: The blade's top is {pushed_depth} below the bottom; at least {blade_length / 2} is needed.
      ru: Верх лопасти ниже забоя на {pushed_depth}; нужно не менее {blade_length / 2}.

  blades-apart:
    clause: "7.2.3"
    title: {en: The blades are at least 1.5 widths apart, ru: "Расстояние между лопастями не менее 1,5 их ширины"}
    require: blade_spacing >= 1.5 * blade_width
    message:
      en: The blades are {blade_spacing} apart; at least {1.5 * blade_width} is needed.
      ru: Расстояние между лопастями {blade_spacing}; нужно не менее {1.5 * blade_width}.

  blade-suits-ground:
    clause: "7.2.3"
    title: {en: The blade is as large as table 7.1 asks, ru: Площадь штампа-лопасти не меньше указанной в таблице 7.1}
    require: blade_area >= least_area
    message:
      en: The blade's area is {blade_area}; for {soil} {setting}[[ at {depth}]] table 7.1 asks for {least_area}.
      ru: Площадь штампа-лопасти {blade_area}; по таблице 7.1 ({soil}, {setting}[[, глубина {depth}]]) нужно не менее {least_area}.
    help: {en: Repeat the test with a larger blade., ru: Повторите испытание со штампом-лопастью большей площади.}
    point: [blade_length, blade_width, setting]

  unlisted-ground:
    clause: "7.2.3"
    title:
      en: Table 7.1, in a printed copy, allows this blade in this soil and place
      ru: Таблица 7.1 в печатном издании допускает такую лопасть для этого грунта и места
    when: not least_areas.certain
    manual: true

  probe-centred:
    clause: "7.3.1"
    title: {en: The probe is pushed in until its middle is at the test level, ru: Наконечник вдавлен серединой до отметки испытания}
    manual: true

results:
  modulus:
    symbol: E
    aliases: [E]
    clause: "7.5.2"
    label: {en: Deformation modulus, ru: Модуль деформации}
    unit: MPa
    round: 0.1
    relative_tolerance: 2 %
    value: blade_modulus(compliance)

not_encoded:
  - clause: "7.2.1, 7.2.2, 7.3.2"
    reason:
      en: The parts, the design and the assembly of the rig are not recorded in a journal.
      ru: Состав, конструкция и монтаж установки в журнале не фиксируются.
  - clause: "7.5.1"
    reason:
      en: The line may also be drawn by eye. Only least squares is computed, so a reported modulus may differ by 2 %.
      ru: >-
        Прямую можно проводить и графически. Вычисляется только метод наименьших квадратов, поэтому заявленный модуль может
        отличаться на 2 %.
