procedure: plate-load
title: {en: Plate load test, ru: Испытание штампом}
superseded: {now: {en: GOST 20276.1-2020, ru: ГОСТ 20276.1-2020}}
use: [plate-setup, site, load-steps, plate-modulus]

inputs:
  borehole_diameter: {unit: mm, range: "> 0", label: {en: Borehole diameter, ru: Диаметр скважины}}
  below_casing: {unit: cm, label: {en: Depth of the plate below the casing, ru: Заглубление штампа ниже обсадной трубы}}
  screwed_depth: {unit: cm, range: ">= 0", label: {en: Depth screwed below the bottom, ru: Глубина завинчивания ниже забоя}}
  friction_excluded: {type: flag, label: {en: Shaft friction is excluded, ru: Трение по стволу исключено}}
  advance_per_turn: {unit: cm, range: "> 0", label: {en: Advance per turn, ru: Погружение за один оборот}}
  blade_diameter: {unit: cm, range: "> 0", label: {en: Diameter of the screw blade, ru: Диаметр винтовой лопасти}}
  blade_thickness: {unit: cm, range: "> 0", label: {en: Thickness of the screw blade, ru: Толщина винтовой лопасти}}
  blade_pitch: {unit: cm, range: "> 0", label: {en: Pitch of the screw blade, ru: Шаг винтовой лопасти}}

lookups:
  allowed_plates: # Any one row is enough.
    label: {en: Plates allowed for the soil and the place, ru: "Штампы, допускаемые для грунта и места испытания"}
    clause: table 5.1
    by: [soil, density_state, liquidity_index, dry, depth, setting, plate_type, nominal_area]
    rows:
      - [coarse_fragment,       any,             any,       yes, any,     pit,             [I, II], any]
      - [sand,                  [dense, medium], any,       yes, any,     pit,             [I, II], any]
      - [[clay, loam],          any,             "<= 0.25", yes, any,     pit,             [I, II], any]
      - [sandy_loam,            any,             "<= 0",    yes, any,     pit,             [I, II], any]
      # Looser and softer soils: no 2500 cm2 plate.
      - [[sand, clayey, peaty], any,             any,       yes, any,     pit,             I,       5000]
      - [[sand, clayey, peaty], any,             any,       yes, any,     pit,             II,      any]
      - [coarse_fragment,       any,             any,       yes, "> 6",   borehole_bottom, III,     any]
      - [sand,                  dense,           any,       yes, "> 6",   borehole_bottom, III,     any]
      - [[clay, loam],          any,             "<= 0.5",  yes, "> 6",   borehole_bottom, III,     any]
      - [sandy_loam,            any,             "<= 0",    yes, "> 6",   borehole_bottom, III,     any]
      - [[sand, clayey, peaty], any,             any,       yes, "> 6",   borehole_bottom, IV,      any]
      - [[sand, clayey, peaty], any,             any,       no,  any,     below_borehole,  IV,      any]
      - [[clay, loam],          any,             "> 0.5",   any, "<= 10", in_mass,         IV,      any]
      - [sandy_loam,            any,             "> 1",     any, "<= 10", in_mass,         IV,      any]
      - [peaty,                 any,             any,       any, "<= 10", in_mass,         IV,      any]

  depth_factors:
    label: {en: Depth factor of a screw plate, ru: Коэффициент заглубления винтового штампа}
    clause: table 5.5
    takes:
      relative_depth: {unit: number, symbol: h/D, label: {en: Relative depth of the plate, ru: Относительное заглубление штампа}}
    across: {relative_depth: [0, 1, 2, 3, 4, 5]}
    gives:
      factor: {unit: number, label: {en: Depth factor, ru: Коэффициент заглубления}}
    interpolate: true
    rows:
      - factor: [1, 0.90, 0.82, 0.77, 0.73, 0.70]

values:
  in_borehole:
    label: {en: The test is made from a borehole, ru: Испытание выполнено в скважине}
    value: setting in [borehole_bottom, below_borehole]
  screw: {value: plate_type == IV, label: {en: Screw plate, ru: Штамп винтовой}}
  first_point:
    clause: "5.5.1"
    label: {en: First step of the fit, ru: Первая ступень осреднения}
    value: if screw then 1 else nearest_to_overburden
  depth_factor:
    symbol: K_p
    clause: "5.5.2"
    label: {en: Depth factor, ru: Коэффициент заглубления}
    value: if screw then depth_factors(min(depth / diameter, 5)) else 1
    interpretation:
      en: Table 5.5 is interpolated. For a flat plate in a borehole Kp is 1, as the note to 5.5.2 allows.
      ru: Таблица 5.5 интерполируется. Для плоского штампа в скважине Kp = 1, как допускает примечание к п. 5.5.2.
  screwing_depth:
    label: {en: Required depth of screwing, ru: Требуемая глубина завинчивания}
    clause: "5.3.4"
    value: if soft_clay or soil in sand and (not dry or saturation > 0.8) then 50 cm else 30 cm
    interpretation:
      en: Sand counts as saturated below the water table, and wherever Sr exceeds 0.8, as in annex Г.
      ru: Песок считается насыщенным водой ниже уровня подземных вод, а также при Sr более 0,8, как в приложении Г.
  standard_pitch: {value: if setting == in_mass then 8 cm else 5 cm, label: {en: Required pitch of the blade, ru: Требуемый шаг лопасти}}

rules:
  borehole-size:
    clause: "5.1.3"
    title: {en: A borehole is 325 mm across, ru: Диаметр скважины 325 мм}
    when: in_borehole
    require: borehole_diameter >= 325 mm
    message:
      en: The borehole is {borehole_diameter} across; 325 mm is needed.
      ru: Диаметр скважины {borehole_diameter}; нужно 325 мм.
    interpretation:
      en: Like the other sizes of this clause, 325 mm is taken as the least.
      ru: Как и другие размеры этого пункта, 325 мм понимается как наименьший.

  borehole-cased:
    clause: "5.1.3"
    title: {en: The borehole is cased to its bottom, ru: Скважина обсажена до забоя}
    when: in_borehole
    manual: true

  plate-suits-ground:
    clause: "5.2.4"
    title: {en: The plate suits the soil and the place, ru: Штамп соответствует грунту и месту испытания}
    require: allowed_plates
    message:
      en: >-
        Table 5.1 does not allow a plate of {plate_area}[[, type {plate_type},]][[ {setting}]][[ in {soil}]][[ with IL
        {liquidity_index}]][[ ({density_state})]][[, at a depth of {depth}]][[ with water at {water_table_depth}]].
      ru: >-
        Таблица 5.1 не допускает штамп[[ типа {plate_type}]] площадью {plate_area}[[ {setting}]][[; грунт — {soil}]][[, IL
        {liquidity_index}]][[ ({density_state})]][[, глубина {depth}]][[, вода на глубине {water_table_depth}]].
    help:
      en: Check the plate's type and the place of the test. If they are right, repeat the test with a plate that table 5.1 allows.
      ru: Проверьте тип штампа и место испытания. Если они верны, повторите испытание штампом, допускаемым таблицей 5.1.
    point: [plate_type, setting]

  below-the-casing:
    clause: "5.3.3"
    title: {en: A flat plate sits 2 to 3 cm below the casing, ru: Плоский штамп стоит на 2–3 см ниже обсадной трубы}
    when: plate_type == III
    require: 2 cm <= below_casing <= 3 cm
    message:
      en: The plate sits {below_casing} below the casing; it must be 2 to 3 cm.
      ru: Штамп стоит на {below_casing} ниже обсадной трубы; должно быть от 2 до 3 см.

  screwed-deep-enough:
    clause: "5.3.4"
    title: {en: A screw plate is at the right depth below the bottom, ru: Винтовой штамп завинчен ниже забоя на нужную глубину}
    when: screw and in_borehole
    require: screwed_depth == screwing_depth or screwed_depth > screwing_depth and friction_excluded
    message:
      en: The plate is {screwed_depth} below the bottom; it must be {screwing_depth}, or deeper only if shaft friction is excluded.
      ru: Штамп завинчен на {screwed_depth} ниже забоя; нужно {screwing_depth}, глубже — только если исключено трение по стволу.

  screwed-evenly:
    clause: "5.3.5"
    title: {en: The advance per turn is 0.7 to 1.0 of the pitch, ru: "Погружение за оборот составляет 0,7–1,0 шага лопасти"}
    when: screw
    require: 0.7 * blade_pitch <= advance_per_turn <= blade_pitch
    message:
      en: The plate advanced {advance_per_turn / blade_pitch} of its pitch per turn; it must be 0.7 to 1.0.
      ru: Погружение за оборот составило {advance_per_turn / blade_pitch} шага лопасти; должно быть от 0,7 до 1,0.

  ring-surcharge:
    clause: "5.4.1"
    title:
      en: The ring surcharge makes the area up to 5000 cm2 and equals the overburden pressure
      ru: Кольцевая пригрузка дополняет площадь до 5000 см² и равна природному давлению
    when: plate_type == II
    manual: true

  blade-size:
    clause: В
    title: {en: The screw blade is 27.7 cm across, ru: "Диаметр винтовой лопасти 27,7 см"}
    when: screw
    require: blade_diameter == 27.7 cm
    message:
      en: The blade is {blade_diameter} across; it must be 27.7 cm.
      ru: Диаметр лопасти {blade_diameter}; он должен быть 27,7 см.
    interpretation:
      en: The scan of table В.1 reads 21.7 cm. Only 27.7 cm gives the 600 cm2 of 5.2.3.
      ru: В скане таблицы В.1 читается 21,7 см. Площадь 600 см² по п. 5.2.3 даёт только диаметр 27,7 см.

  blade-thickness:
    clause: В
    title: {en: The screw blade is 1 cm thick, ru: Толщина винтовой лопасти 1 см}
    when: screw
    require: blade_thickness == 1 cm
    message:
      en: The blade is {blade_thickness} thick; it must be 1 cm.
      ru: Толщина лопасти {blade_thickness}; она должна быть 1 см.

  pitch-size:
    clause: В
    title: {en: "The pitch is 5 cm, or 8 cm in the mass", ru: "Шаг лопасти 5 см, в массиве — 8 см"}
    when: screw
    require: blade_pitch == standard_pitch
    message:
      en: The pitch is {blade_pitch}; {setting} it must be {standard_pitch}.
      ru: Шаг лопасти {blade_pitch}; {setting} он должен быть {standard_pitch}.

  no-shaft-friction:
    clause: В
    title: {en: "In the mass, shaft friction is kept out of the load", ru: В массиве трение по стволу исключено из нагрузки}
    when: screw and setting == in_mass
    require: friction_excluded
    message:
      en: The measured load includes friction on the shaft; a screw plate in the mass must exclude it.
      ru: В измеренную нагрузку входит трение по стволу; у винтового штампа в массиве оно должно быть исключено.

amend:
  inputs:
    depth: {symbol: h}
  rules:
    step-stabilized:
      help:
        en: The tables set {stabilization_time} for {soil}[[ with IL {liquidity_index}]]. Hold the step until it stabilizes.
        ru: Для этого грунта ({soil}[[, IL {liquidity_index}]]) таблицы задают {stabilization_time}. Выдерживайте ступень до стабилизации.

results:
  pressure_step: {value: table_step, clause: "5.4.1", digits: 4, label: {en: Largest pressure step, ru: Наибольшая ступень давления}, symbol: Δp_max}
  stabilization_time: {value: table_hold, clause: "5.4.2", digits: 4, label: {en: Stabilization time, ru: Время условной стабилизации}, symbol: t}

ags:
  groups: [PLTG, PLTT]
  key: [LOCA_ID, PLTG_DPTH, PLTG_TESN, PLTG_CYC]
  fields:
    location: LOCA_ID
    depth: PLTG_DPTH
    plate_diameter: PLTG_PDIA
    date: [PLTG_DATE, LOCA_STAR]
    end_date: LOCA_ENDD
    organization: [PLTG_CONT, PROJ_CONT]
    site: [PROJ_LOC, PROJ_NAME]
  tables:
    readings:
      time: PLTT_TIME
      stage: PLTT_STG
      load: PLTT_LOAD
      gauge_1: PLTT_SET1
      gauge_2: PLTT_SET2
      gauge_3: PLTT_SET3
      gauge_4: PLTT_SET4
  reported: {modulus: PLTG_EMOD}
  sort_by: [PLTT_STG, PLTT_TIME]
  zero_is_blank: [PLTG_PDIA, PLTG_EMOD]
  void:
    any: [9999, 99999, 999999, 999.9, 999.99, 9999.9, 9999.99, -999, -9999, -99999, -999999, -999.9, -999.99, -999.25, -9999.9, -9999.99,
          1900-01-01, 01/01/1900, 1899-12-30, 30/12/1899, 0000-00-00, "null", NaN]
    PLTT_SET1: [999, -99]
    PLTT_SET2: [999, -99]
    PLTT_SET3: [999, -99]
    PLTT_SET4: [999, -99]

not_encoded:
  - clause: "5.2.1, 5.2.2"
    reason:
      en: The parts and the design of the rig are not recorded in a journal.
      ru: Состав и конструкция установки в журнале не фиксируются.
  - clause: "5.3.6 to 5.3.8"
    reason:
      en: The order in which the rig and the control gauge are mounted leaves no trace in a journal.
      ru: Порядок монтажа установки и контрольного прогибомера в журнале не отражается.
  - clause: В
    reason:
      en: The shaft diameters of table В.1 have lost their decimal marks in the scan.
      ru: В скане таблицы В.1 у диаметров ствола утрачены десятичные запятые.
  - clause: "5.5.1"
    reason:
      en: The line may also be drawn by eye. Only least squares is computed, so a reported modulus may differ by 2 %.
      ru: Прямую можно проводить и графически. Вычисляется только метод наименьших квадратов, поэтому заявленный модуль может отличаться на 2 %.
