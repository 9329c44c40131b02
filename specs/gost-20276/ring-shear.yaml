procedure: ring-shear
title: {en: Ring shear in a borehole, ru: Испытание кольцевым срезом}
use: [shear-borehole, shear-borehole-record]

inputs:
  device_constant:
    symbol: n
    unit: kN
    range: "> 0"
    plausible: "<= 20"
    label: {en: Constant of the measuring device, ru: Постоянная измерительного устройства}
    aliases: [n, Постоянная прибора]
  seating_step:
    unit: MPa
    range: "> 0"
    label: {en: Pressure step up to contact, ru: Ступень давления до соприкосновения со стенками}
  seating_time: {unit: min, range: "> 0", label: {en: Time of a step up to contact, ru: Время создания ступени до соприкосновения}}
  torque_capacity: {unit: kN*cm, range: "> 0", label: {en: Highest torque of the rig, ru: Наибольший крутящий момент установки}}
  torque_error: {unit: kN*cm, range: "> 0", label: {en: Error of the torque gauge, ru: Погрешность измерения крутящего момента}}

amend:
  inputs:
    blade_width: {required: true, symbol: m}
    plate_height: {required: true, symbol: H}
    tests:
      columns:
        peak_reading: {unit: cm, range: ">= 0", label: {en: Peak reading, ru: Максимальное показание}, aliases: [Nmax], symbol: N_max}
        peak_torque:
          symbol: M_max
          clause: "12.4.4.1"
          unit: kN*cm
          range: ">= 0"
          plausible: "<= 200"
          required: true
          label: {en: Peak torque, ru: Максимальный крутящий момент}
          aliases: [Mmax]
          relative_tolerance: 5 %
          otherwise: device_constant * peak_reading
        hole_diameter:
          symbol: D_0
          unit: cm
          range: "> 0"
          plausible: "[4, 40]"
          required: true
          label: {en: Hole diameter after consolidation, ru: Диаметр скважины после уплотнения}
          aliases: [D0]
    shear:
      columns:
        reading: {unit: cm, range: ">= 0", fill_down: true, label: {en: Reading, ru: Показание}, symbol: N}
        torque:
          symbol: M
          unit: kN*cm
          range: ">= 0"
          fill_down: true
          label: {en: Torque, ru: Крутящий момент}
          relative_tolerance: 5 %
          otherwise: device_constant * reading
        rotation: {unit: deg, label: {en: Rotation, ru: Угол поворота}}
        shear_stress: {fill_down: true, otherwise: "stress_from(torque, of_test(tests.diameter, test))"}
        displacement:
          otherwise: >-
            if shear_by_increment and not known(rotation) then summed_displacement
            else rotation / 1 rad * of_test(tests.diameter, test) / 2
          interpretation:
            en: A rotation is turned into the arc on the shear surface.
            ru: Угол поворота пересчитывается в длину дуги на поверхности среза.
  rules:
    tabled-stresses: {when: null} # 12.4.3.2 sends unconsolidated ring shear to table 12.2 too.
    applied-at-once: {clause: "12.4.3.2"}
    sheared-quickly: {clause: "12.4.3.3"}
    quick-step-size: {clause: "12.4.3.3"}
    quick-step-interval: {clause: "12.4.3.3"}
    quick-rate: {clause: "12.4.3.3"}
    three-stresses: {clause: "12.4.4.3"}
  results:
    cohesion: {clause: "12.4.4.3"}
    friction_angle: {clause: "12.4.4.3"}

functions:
  stress_from: {of: [moment, d], value: 2 * moment / (pi * d^2 * plate_height)} # Formula 12.8.

values:
  in_borehole: {value: true, label: {en: The test is made from a borehole, ru: Испытание выполнено в скважине}}

tables:
  consolidations:
    columns:
      settled: {value: max(consolidation.settlement), label: {en: Greatest settlement in consolidation, ru: Наибольшая осадка при уплотнении}}
  tests:
    columns:
      if_radius:
        label: {en: Diameter if the radius was written, ru: "Диаметр, если записан радиус"}
        value: 2 * hole_diameter where 95 % <= 2 * hole_diameter / (borehole_diameter otherwise plate_width) <= 130 %
      wall_moved:
        label: {en: Movement of the wall in consolidation, ru: Смещение стенки при уплотнении}
        value: find(consolidations.test, consolidations.settled, test)
      diameter:
        symbol: D
        clause: "12.4.4.2"
        value: hole_diameter + 2 * blade_width
        label: {en: Diameter of the shear surface, ru: Диаметр поверхности среза}
      strength:
        symbol: τ_i
        clause: "12.4.4.2"
        value: stress_from(peak_torque, diameter)
        provided: peak_torque > 0
        cause: {en: "The peak torque of test {test} is zero.", ru: "В опыте {test} максимальный момент равен нулю."}
        unit: MPa
        round: 0.0001
        label: {en: Shear strength, ru: Сопротивление срезу}

rules:
  seating-step:
    clause: "12.4.2.5"
    title:
      en: The plate is brought to the wall in steps of 0.01 to 0.02 MPa
      ru: "Штамп доведён до стенок ступенями по 0,01–0,02 МПа"
    require: 0.01 MPa <= seating_step <= 0.02 MPa
    message:
      en: The plate was brought to the wall in steps of {seating_step}; they must be 0.01 to 0.02 MPa.
      ru: Штамп доведён до стенок ступенями по {seating_step}; нужно от 0,01 до 0,02 МПа.

  seating-time:
    clause: "12.4.2.5"
    title: {en: Each step up to contact takes 1 to 2 min, ru: Каждая ступень до соприкосновения создана за 1–2 мин}
    require: 1 min <= seating_time <= 2 min
    message:
      en: A step up to contact took {seating_time}; it must take 1 to 2 min.
      ru: Ступень до соприкосновения создавали за {seating_time}; нужно от 1 до 2 мин.

  blade-length:
    clause: П
    severity: warning
    title: {en: The blades are 100 to 300 mm long, ru: Высота лопастей 100–300 мм}
    require: 100 mm <= blade_length <= 300 mm
    message:
      en: The blades are {blade_length:mm} long; annex П recommends 100 to 300 mm.
      ru: Высота лопастей {blade_length:mm}; приложение П рекомендует от 100 до 300 мм.

  blade-width:
    clause: П
    severity: warning
    title: {en: The blades are 10 mm wide, ru: Рабочая ширина лопастей 10 мм}
    require: blade_width == 10 mm
    message:
      en: The blades are {blade_width:mm} wide; annex П recommends 10 mm.
      ru: Рабочая ширина лопастей {blade_width:mm}; приложение П рекомендует 10 мм.

  torque-capacity:
    clause: П
    severity: warning
    title: {en: The rig reaches a torque of 20 kN·cm, ru: Установка создаёт крутящий момент 20 кН·см}
    require: torque_capacity >= 20 kN*cm
    message:
      en: The rig reaches a torque of {torque_capacity}; annex П recommends 20 kN·cm.
      ru: Установка создаёт крутящий момент до {torque_capacity}; приложение П рекомендует 20 кН·см.

  torque-accurate:
    clause: П
    severity: warning
    title: {en: The torque is measured to 0.4 kN·cm, ru: "Погрешность измерения момента не более 0,4 кН·см"}
    require: torque_error <= 0.4 kN*cm
    message:
      en: The torque is measured to {torque_error}; annex П recommends 0.4 kN·cm.
      ru: Погрешность измерения момента {torque_error}; приложение П рекомендует 0,4 кН·см.

  torque-within-capacity:
    ours: consistency
    title: {en: The torque is within the rig's range, ru: Крутящий момент в пределах возможностей установки}
    each: tests
    require: peak_torque <= 105 % * torque_capacity
    message:
      en: The peak of test {test} is {peak_torque}, but the rig reaches only {torque_capacity}; N·m may have been taken for kN·cm.
      ru: Максимум в опыте {test} — {peak_torque}, а установка создаёт лишь {torque_capacity}; возможно, Н·м приняты за кН·см.

  hole-not-narrowed:
    ours: consistency
    title: {en: Consolidation does not narrow the hole, ru: После уплотнения скважина не уже пробуренной}
    each: tests
    require: hole_diameter >= borehole_diameter - 5 mm and hole_diameter >= plate_width - 5 mm
    message:
      en: >-
        In test {test} the hole is {hole_diameter:mm} across after consolidation[[, though drilled to {borehole_diameter}]][[, around
        a plate of {plate_width:mm}]]. Look for a slip.[[ If this is the radius, the diameter would be {if_radius:mm}.]]
      ru: >-
        В опыте {test} диаметр скважины после уплотнения {hole_diameter:mm}[[ при диаметре бурения {borehole_diameter}]][[, диаметр
        штампа {plate_width:mm}]]. Возможна описка.[[ Если это радиус, диаметр равен {if_radius:mm}.]]

  hole-widening-likely:
    ours: plausibility
    title: {en: The hole is no wider than drilling and consolidation explain, ru: Диаметр скважины объясним бурением и уплотнением}
    each: tests
    require: hole_diameter <= borehole_diameter + 25 mm + (if quick then 25 % * borehole_diameter else 2 * wall_moved)
    message:
      en: In test {test} the hole grew from {borehole_diameter} to {hole_diameter:mm}; check both and their units.
      ru: В опыте {test} скважина расширилась с {borehole_diameter} до {hole_diameter:mm}; проверьте значения и единицы.
    point: [hole_diameter, borehole_diameter]
    interpretation:
      en: Drilling may overcut by 25 mm. Each wall then moves by the settlement; without consolidation, the hole may gain a quarter.
      ru: При бурении возможно уширение на 25 мм. Затем каждая стенка смещается на осадку; без уплотнения допускается ещё четверть диаметра.

not_encoded:
  - clause: table 12.1
    reason:
      en: The table of where each method applies is lost in the scan.
      ru: Таблица условий применения методов в скане утрачена.
  - clause: "12.4.1.1, 12.4.1.2, 12.4.2.3, 12.4.2.4"
    reason:
      en: The design, assembly and dismantling of the rig are not recorded in a journal.
      ru: Конструкция, монтаж и демонтаж установки в журнале не фиксируются.
