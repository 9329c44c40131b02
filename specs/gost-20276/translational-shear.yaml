procedure: translational-shear
title: {en: Translational shear in a borehole, ru: Испытание поступательным срезом}
use: [shear-borehole, shear-borehole-record, shear-quick-stresses]

inputs:
  setting:
    label: {en: Place of the test, ru: Место испытания}
    choices:
      borehole_wall: {en: in a borehole's wall, ru: в стенках скважины}
      below_borehole: {en: below a borehole, ru: ниже забоя скважины}
      in_mass: {en: in the mass, ru: в массиве}
  blade_area:
    symbol: A
    unit: cm2
    range: "> 0"
    plausible: "[10, 2000]"
    required: true
    label: {en: Area sheared by one plate, ru: Площадь среза одним штампом-лопастью}
    aliases: [Shear area, Площадь среза]
  bottom_depth: {unit: m, range: ">= 0", label: {en: Depth of the borehole bottom, ru: Глубина забоя}}
  strokes: {type: integer, range: ">= 0", label: {en: Free strokes before the test, ru: Число ходов при расходке}}
  stroke_length: {unit: m, range: "> 0", label: {en: Length of the profiled wall, ru: Высота профилирования стенок}}
  blade_spacing: {unit: mm, range: "> 0", label: {en: Spacing of the blades, ru: Расстояние между лопастями}}
  shear_capacity:
    unit: MPa
    range: "> 0"
    label: {en: Highest shear pressure of the rig, ru: Наибольшее срезающее давление установки}

amend:
  inputs:
    tests:
      columns:
        peak_force:
          symbol: Q_max
          unit: kN
          range: ">= 0"
          plausible: "<= 200"
          required: true
          label: {en: Peak force, ru: Максимальное сопротивление перемещению}
          aliases: [Максимальное усилие]
        friction_force:
          symbol: Q_0
          unit: kN
          range: ">= 0"
          plausible: "<= 50"
          required: true
          fill_down: true
          label: {en: Force without normal stress, ru: Сопротивление без нормального давления}
          aliases: [Friction, Трение, Сила трения]
    shear:
      columns:
        force:
          symbol: Q
          unit: kN
          range: ">= 0"
          fill_down: true
          label: {en: Shear force, ru: Касательная нагрузка}
          aliases: [shear_load, Усилие]
        shear_stress: {fill_down: true, otherwise: "max(stress_from(force, of_test(tests.friction_force, test)), 0)"}
  values:
    quick_duration: {value: 3 min}
    shortest_interval: {value: 5 s}
    longest_interval: {value: 15 s}
    slowest_quick_rate: {value: 2 mm/min}
    fastest_quick_rate: {value: 5 mm/min}
  rules:
    tabled-quick-stresses: {clause: "12.3.3.1"}
    applied-at-once: {clause: "12.3.3.1"}
    sheared-quickly: {clause: "12.3.3.2"}
    quick-step-size:
      clause: "12.3.3.2"
      interpretation:
        en: The clause asks for steps of 10 %; as in 11.5.2 and 12.4.3.3, smaller ones are accepted.
        ru: Пункт требует ступеней по 10 %; как в пп. 11.5.2 и 12.4.3.3, допускаются и меньшие.
    quick-step-interval: {clause: "12.3.3.2"}
    quick-rate: {clause: "12.3.3.2"}
    three-stresses: {clause: "12.3.4.2"}
  results:
    cohesion: {clause: "12.3.4.2"}
    friction_angle: {clause: "12.3.4.2"}

functions:
  # Formulas 12.6 and 12.7. The 0.95 takes off the resistance of the soil ahead of the plates' upper edges.
  stress_from: {of: [pull, friction], value: 0.95 * (pull - friction) / (2 * blade_area)}

values:
  in_borehole: {value: setting != in_mass, label: {en: The test is made from a borehole, ru: Испытание выполнено в скважине}}
  usual_friction:
    label: {en: Median force without normal stress, ru: Медиана сопротивления без нормального давления}
    value: median(tests.friction_force)

tables:
  tests:
    columns:
      strength:
        symbol: τ_i
        clause: "12.3.4.1"
        value: stress_from(peak_force, friction_force)
        provided: peak_force > friction_force
        cause:
          en: The peak force of test {test} does not exceed the friction.
          ru: В опыте {test} максимальное усилие не больше трения.
        unit: MPa
        round: 0.0001
        label: {en: Shear strength, ru: Сопротивление срезу}

rules:
  bottom-below-test:
    clause: "12.3.2.1"
    title:
      en: "For a test in the wall, the bottom is 1 to 2 m lower"
      ru: При испытании в стенках забой на 1–2 м ниже отметки испытания
    when: setting == borehole_wall
    require: 1 m <= bottom_depth - depth <= 2 m
    message:
      en: The borehole bottom is {bottom_depth - depth} below the test; it must be 1 to 2 m.
      ru: Забой скважины ниже отметки испытания на {bottom_depth - depth}; должно быть от 1 до 2 м.

  bottom-above-test:
    clause: "12.3.2.1"
    title:
      en: "For a test below a borehole, the bottom is 1 m higher"
      ru: При испытании ниже забоя он на 1 м выше отметки испытания
    when: setting == below_borehole
    require: depth - bottom_depth == 1 m
    message:
      en: The borehole bottom is {depth - bottom_depth} above the test; it must be 1 m.
      ru: Забой скважины выше отметки испытания на {depth - bottom_depth}; должно быть 1 м.

  plates-move-freely:
    clause: "12.3.2.3"
    title: {en: The plates move easily and without jerks, ru: Штампы-лопасти и срезные пластины перемещаются легко и без рывков}
    manual: true

  wall-profiled:
    clause: "12.3.2.4"
    title: {en: The wall is profiled by 2 to 4 strokes of 0.4 to 0.5 m, ru: "Стенки профилированы за 2–4 хода на высоте 0,4–0,5 м"}
    when: setting == borehole_wall
    require: 2 <= strokes <= 4 and 0.4 m <= stroke_length <= 0.5 m
    message:
      en: The wall was profiled[[ in {strokes} stroke(s)]][[ over {stroke_length}]]; it takes 2 to 4 strokes over 0.4 to 0.5 m.
      ru: Стенки профилированы[[ на высоте {stroke_length}]][[, число ходов — {strokes}]]; нужно от 2 до 4 ходов на высоте 0,4–0,5 м.

  plates-run-in:
    clause: "12.3.2.5"
    title: {en: The shear plates are run in by 2 to 4 strokes, ru: Расходка срезных пластин выполнена за 2–4 хода}
    when: setting != borehole_wall
    require: 2 <= strokes <= 4
    message:
      en: The number of free strokes of the shear plates is {strokes}; it must be 2 to 4.
      ru: Число ходов при расходке срезных пластин — {strokes}; нужно от 2 до 4.

  blade-length:
    clause: П
    severity: warning
    title: {en: The blades are 20 to 146 mm long, ru: Длина лопастей 20–146 мм}
    require: 20 mm <= blade_length <= 146 mm
    message:
      en: The blades are {blade_length:mm} long; annex П recommends 20 to 146 mm.
      ru: Длина лопастей {blade_length:mm}; приложение П рекомендует от 20 до 146 мм.

  blade-width:
    clause: П
    severity: warning
    title: {en: The blades are 5 to 10 mm wide, ru: Рабочая ширина лопастей 5–10 мм}
    require: 5 mm <= blade_width <= 10 mm
    message:
      en: The blades are {blade_width:mm} wide; annex П recommends 5 to 10 mm.
      ru: Рабочая ширина лопастей {blade_width:mm}; приложение П рекомендует от 5 до 10 мм.

  blade-spacing:
    clause: П
    severity: warning
    title: {en: The blades are 40 mm apart, ru: Расстояние между лопастями 40 мм}
    require: blade_spacing == 40 mm
    message:
      en: The blades are {blade_spacing} apart; annex П recommends 40 mm.
      ru: Расстояние между лопастями {blade_spacing}; приложение П рекомендует 40 мм.

  shear-capacity:
    clause: П
    severity: warning
    title: {en: The rig reaches a shear pressure of 0.6 MPa, ru: "Установка создаёт срезающее давление 0,6 МПа"}
    require: shear_capacity >= 0.6 MPa
    message:
      en: The rig reaches a shear pressure of {shear_capacity}; annex П recommends 0.6 MPa.
      ru: Установка создаёт срезающее давление до {shear_capacity}; приложение П рекомендует 0,6 МПа.

  shear-within-capacity:
    ours: consistency
    title: {en: The shear stress is within the rig's range, ru: Срезающее давление в пределах возможностей установки}
    each: tests
    require: strength <= 105 % * shear_capacity
    message:
      en: The strength of test {test} is {strength}, but the rig reaches only {shear_capacity}; check the force and the sheared area.
      ru: Сопротивление срезу в опыте {test} — {strength}, а установка создаёт лишь {shear_capacity}; проверьте усилие и площадь среза.

  friction-measured:
    ours: plausibility
    title: {en: The probe meets some resistance without normal stress, ru: Без нормального давления наконечник встречает сопротивление}
    each: tests
    require: friction_force >= 0.02 kN
    message:
      en: In test {test} the probe moved under {friction_force} without normal stress, which is next to nothing; check the unit and the zero.
      ru: В опыте {test} сопротивление без нормального давления {friction_force} — почти нуль; проверьте единицу и нуль прибора.

  friction-alike:
    ours: plausibility
    title: {en: The force without normal stress is alike in all tests, ru: Сопротивление без нормального давления близко во всех опытах}
    each: tests
    require: usual_friction / 2 - 0.05 kN <= friction_force <= 2 * usual_friction + 0.05 kN
    message:
      en: In test {test} the force without normal stress is {friction_force}, against a median of {usual_friction}; look for a misplaced point.
      ru: В опыте {test} сопротивление без нормального давления {friction_force} при медиане {usual_friction}; проверьте запятую.
    point: [friction_force]

not_encoded:
  - clause: table 12.1
    reason:
      en: The table of where each method applies is lost in the scan.
      ru: Таблица условий применения методов в скане утрачена.
  - clause: "12.3.1.1, 12.3.1.2, 12.3.2.6, 12.3.3.3"
    reason:
      en: The design, assembly and dismantling of the rig are not recorded in a journal.
      ru: Конструкция, монтаж и демонтаж установки в журнале не фиксируются.
