# The plate, where it stands, and how it is seated (5.1 to 5.3, 5.4.1, 5.4.9).
use: [soil, test-level, plate, plate-gauges]

inputs:
  plate_type:
    required: true
    label: {en: Plate type, ru: Тип штампа}
    choices:
      I: {aliases: ["1"]}
      II: {aliases: ["2"]}
      III: {aliases: ["3"]}
      IV: {aliases: ["4", screw, винтовой]}
  setting:
    required: true
    label: {en: Place of the test, ru: Место испытания}
    choices:
      pit: {en: in a pit, ru: в шурфе, aliases: [excavation, shaft, шурф, котлован, дудка, в котловане, в дудке]}
      borehole_bottom: {en: on a borehole's bottom, ru: в забое скважины, aliases: [забой скважины]}
      below_borehole: {en: below a borehole's bottom, ru: ниже забоя скважины}
      in_mass: {en: in the mass, ru: в массиве, aliases: [массив]}
  pit_width: {unit: m, range: "> 0", label: {en: Shorter side of the pit, ru: Меньшая сторона шурфа}}
  shaft_diameter: {unit: m, range: "> 0", label: {en: Diameter of the bored shaft, ru: Диаметр дудки}}
  load_error: {unit: "%", range: ">= 0", label: {en: Load error as a share of a step, ru: Погрешность нагрузки в долях ступени}}
  recess_depth: {unit: cm, range: ">= 0", label: {en: Depth of the recess, ru: Глубина выемки}}
  recess_width: {unit: cm, range: "> 0", label: {en: Width of the recess, ru: Поперечный размер выемки}}
  sand_bed: {unit: cm, range: ">= 0", label: {en: Thickness of the sand bed, ru: Толщина песчаной подушки}}
  dug_below: {unit: m, range: ">= 0", label: {en: Depth dug below the plate afterwards, ru: Углубление выработки после испытания}}

amend:
  inputs:
    depth: {required: true}
    water_table_depth: {required: true}

lookups:
  plate_sizes:
    label: {en: Areas of the plates by type, ru: Площади штампов по типам}
    clause: "5.2.3"
    by: [plate_type, nominal_area]
    rows:
      - [I,         5000]
      - [I,         2500]
      - [II,        1000]
      - [[III, IV], 600]

functions:
  near: {of: [area], value: "within(plate_area, area, 1 % * area)"}

values:
  nominal_area:
    label: {en: Nominal area of the plate, ru: Номинальная площадь штампа}
    clause: "5.2.3"
    unit: cm2
    value: >-
      if near(5000 cm2) then 5000 cm2 else if near(2500 cm2) then 2500 cm2 else
      if near(1000 cm2) then 1000 cm2 else if near(600 cm2) then 600 cm2 else plate_area
    interpretation:
      en: The areas are nominal, as the 27.7 cm blade of annex В shows. An area within 1 % counts as the nominal one.
      ru: Площади номинальные, что видно по лопасти 27,7 см в приложении В. Отличие до 1 % не учитывается.
  soft_clay:
    label: {en: "The soil is clayey, very soft or fluid", ru: Грунт глинистый текучепластичный или текучий}
    value: soil in clayey and liquidity_index > 0.75
  least_layer: {value: 2 * diameter, label: {en: Least thickness of the uniform layer, ru: Наименьшая толщина однородного слоя}}

rules:
  pit-size:
    clause: "5.1.3"
    title: {en: A pit is at least 1.5 × 1.5 m, ru: "Шурф не менее 1,5 × 1,5 м"}
    when: setting == pit and (known(pit_width) or not known(shaft_diameter))
    require: pit_width >= 1.5 m
    message:
      en: The pit's shorter side is {pit_width}; at least 1.5 m is needed.
      ru: Меньшая сторона шурфа {pit_width}; нужно не менее 1,5 м.

  shaft-size:
    clause: "5.1.3"
    title: {en: A bored shaft is at least 0.9 m across, ru: "Диаметр дудки не менее 0,9 м"}
    when: setting == pit and known(shaft_diameter)
    require: shaft_diameter >= 0.9 m
    message:
      en: The shaft is {shaft_diameter} across; at least 0.9 m is needed.
      ru: Диаметр дудки {shaft_diameter}; нужно не менее 0,9 м.

  plate-size:
    clause: "5.2.3"
    title: {en: The plate has its type's area, ru: Площадь штампа соответствует его типу}
    require: plate_sizes
    message:
      en: "A plate[[ of type {plate_type}]] cannot have {plate_area}: type I has 2500 or 5000 cm2, II has 1000, III and IV have 600."
      ru: "Штамп[[ типа {plate_type}]] не может иметь площадь {plate_area}: тип I — 2500 или 5000 см², II — 1000, III и IV — 600."
    point: [plate_area, plate_type]

  load-accuracy:
    clause: "5.2.5"
    title: {en: The load is measured to 5 % of a step, ru: Погрешность нагрузки не более 5 % ступени}
    require: load_error <= 5 %
    message:
      en: The load is measured to {load_error} of a step; at most 5 % is allowed.
      ru: Погрешность измерения нагрузки {load_error} ступени; допускается не более 5 %.

  jack-calibrated:
    clause: "5.2.5"
    title: {en: The jack or the weights were calibrated, ru: Домкрат или грузы оттарированы}
    manual: true

  plate-seated:
    clause: "5.3.1"
    title: {en: The plate was turned twice to seat it and is level, ru: Штамп притёрт двумя поворотами и стоит горизонтально}
    when: plate_type != IV
    manual: true

  recess-depth:
    clause: "5.3.1"
    title: {en: In soft clay the plate sits in a recess 40 to 60 cm deep, ru: В слабом глинистом грунте штамп стоит в выемке глубиной 40–60 см}
    when: setting == pit and soft_clay
    require: 40 cm <= recess_depth <= 60 cm
    message:
      en: The recess is {recess_depth} deep; with IL {liquidity_index} it must be 40 to 60 cm.
      ru: Глубина выемки {recess_depth}; при IL {liquidity_index} она должна быть от 40 до 60 см.

  recess-width:
    clause: "5.3.1"
    title: {en: The recess is at most 10 cm wider than the plate, ru: Выемка шире штампа не более чем на 10 см}
    when: setting == pit and soft_clay
    require: recess_width <= diameter + 10 cm
    message:
      en: The recess is {recess_width} wide; at most {diameter + 10 cm} is allowed.
      ru: Поперечный размер выемки {recess_width}; допускается не более {diameter + 10 cm}.

  bed-thickness:
    clause: "5.3.2"
    title: {en: A sand bed has the right thickness, ru: Толщина песчаной подушки в допустимых пределах}
    when: setting == pit and soil in [clayey, coarse_fragment]
    require: if soil in clayey then sand_bed == 0 or 1 cm <= sand_bed <= 2 cm else sand_bed <= 5 cm
    message:
      en: The sand bed is {sand_bed} thick; it must be 1 to 2 cm on clayey soil, and at most 5 cm on coarse.
      ru: Толщина подушки {sand_bed}; она должна быть 1–2 см на глинистом грунте и не более 5 см на крупнообломочном.
    interpretation:
      en: A bed is laid only where levelling is hard, so 0 means that there is none.
      ru: Подушку устраивают только при трудной планировке, поэтому 0 означает, что её нет.

  rig-weight-counted:
    clause: "5.4.1"
    title: {en: The first step includes the weight of the rig, ru: В первую ступень включён вес деталей установки}
    manual: true

  dug-deeper:
    clause: "5.4.9"
    title: {en: Afterwards the ground is opened two diameters deeper, ru: После испытания выработка углублена на два диаметра штампа}
    when: setting != in_mass
    require: dug_below >= 2 * diameter
    message:
      en: The ground was opened {dug_below} below the plate; at least {2 * diameter:m} is needed.
      ru: Выработка углублена на {dug_below} ниже штампа; нужно не менее {2 * diameter:m}.
