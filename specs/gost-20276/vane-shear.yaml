procedure: vane-shear
title: {en: Vane shear test, ru: Испытание вращательным срезом}
use: [shear-rods, vane-record]

amend:
  inputs:
    depth:
      tolerance: null
      otherwise: if known(count(tests)) then max(tests.depth) else (depth_of(test_level) otherwise max(tests.depth))
      interpretation:
        en: The time allowed after drilling is that for the deepest test.
        ru: Допустимое время после бурения принято по самому глубокому опыту.

inputs:
  setting:
    required: true
    label: {en: Place of the test, ru: Место испытания}
    choices:
      below_borehole: {en: below a borehole, ru: ниже забоя скважины, aliases: [в скважине]}
      in_mass: {en: in the mass, ru: в массиве}
  vane_type: {choices: {I: {en: I, ru: I}, II: {en: II, ru: II}, III: {en: III, ru: III}}, label: {en: Vane type, ru: Тип крыльчатки}}
  vane_height:
    symbol: h
    unit: mm
    range: "> 0"
    plausible: "[40, 500]"
    required: true
    label: {en: Vane height, ru: Высота крыльчатки}
    default: vanes.height
  vane_width:
    symbol: d
    unit: mm
    range: "> 0"
    plausible: "[20, 250]"
    required: true
    label: {en: Vane width, ru: Ширина крыльчатки}
    aliases: [Vane diameter, Диаметр крыльчатки]
    default: vanes.width
  device_constant:
    symbol: n
    unit: kN
    range: "> 0"
    plausible: "<= 20"
    label: {en: Constant of the measuring device, ru: Постоянная измерительного устройства}
    aliases: [n, Постоянная прибора]
  verified_on: {type: date, label: {en: Date of the device's verification, ru: Дата поверки}}
  torque_error: {unit: kN*cm, range: "> 0", label: {en: Error of the torque gauge, ru: Погрешность измерения крутящего момента}}
  rod_diameter: {unit: mm, range: "> 0", label: {en: Rod diameter, ru: Диаметр штанг}}
  rod_length: {unit: m, range: "> 0", label: {en: Length of a rod, ru: Длина штанги}}
  peak_rate: {unit: deg/s, range: "> 0", label: {en: Rate of turning to the peak, ru: Скорость вращения до максимума}}
  steady_rate: {unit: deg/s, range: "> 0", label: {en: Rate of turning after the peak, ru: Скорость вращения после максимума}}
  turns: {range: ">= 0", label: {en: Turns after the peak, ru: Число оборотов после максимума}}
  tests:
    label: {en: Tests, ru: Опыты}
    aliases: [Испытания, Результаты испытаний]
    required: true
    columns:
      depth:
        unit: m
        range: ">= 0"
        plausible: "<= 100"
        required: true
        label: {en: Depth, ru: Глубина}
        aliases: [Глубина испытания]
        tolerance: 0.1
        otherwise: depth_of(elevation)
      elevation: {unit: m, label: {en: Level of the test, ru: Отметка испытания}}
      bottom_depth: {unit: m, range: ">= 0", label: {en: Depth of the borehole bottom, ru: Глубина забоя}}
      peak_reading: {unit: cm, range: ">= 0", label: {en: Peak reading, ru: Максимальное показание}, aliases: [Nmax], symbol: N_max}
      steady_reading:
        symbol: {en: N_c, ru: N_уст}
        unit: cm
        range: ">= 0"
        label: {en: Steady reading, ru: Установившееся показание}
        aliases: [Nуст]
      friction_reading:
        symbol: N_0
        unit: cm
        range: ">= 0"
        label: {en: Reading for rod friction, ru: Показание при отключённой крыльчатке}
        aliases: [N0]
      peak_torque:
        symbol: M_max
        clause: "12.2.4.1"
        unit: kN*cm
        range: ">= 0"
        plausible: "<= 100"
        required: true
        measured: true
        label: {en: Peak torque, ru: Максимальный крутящий момент}
        aliases: [Mmax]
        relative_tolerance: 5 %
        otherwise: device_constant * peak_reading
      steady_torque:
        symbol: M_c
        clause: "12.2.4.1"
        unit: kN*cm
        range: ">= 0"
        plausible: "<= 100"
        required: true
        measured: true
        label: {en: Steady torque, ru: Установившийся крутящий момент}
        aliases: [Mc]
        relative_tolerance: 5 %
        otherwise: device_constant * steady_reading
      friction_torque:
        clause: "12.2.4.1"
        unit: kN*cm
        range: ">= 0"
        plausible: "<= 100"
        required: true
        label: {en: Torque of rod friction, ru: Момент трения штанг}
        aliases: [M0]
        relative_tolerance: 5 %
        otherwise: device_constant * friction_reading

lookups:
  vanes:
    label: {en: Sizes of the vanes, ru: Размеры крыльчаток}
    clause: М
    by: [vane_type]
    gives:
      height: {unit: mm, label: {en: Height of the standard vane, ru: Высота стандартной крыльчатки}}
      width: {unit: mm, label: {en: Width of the standard vane, ru: Ширина стандартной крыльчатки}}
    rows:
      - [I,   120, 60]
      - [II,  150, 75]
      - [III, 200, 100]
    interpretation:
      en: The sizes of type I are lost in the scan; they are taken as 120 by 60 mm.
      ru: Размеры крыльчатки типа I в скане утрачены; приняты 120 на 60 мм.

  vane_suits: # Any one row is enough.
    label: {en: Vanes allowed for the soil, ru: "Крыльчатки, допускаемые для грунта"}
    clause: "12.2.1.6"
    by: [soil, liquidity_index, type_by_size]
    rows:
      - [clayey,         "[0.5, 0.75]", 1]
      - [clayey,         "<= 1",        2]
      - [clayey,         "> 1",         3]
      - [organo_mineral, any,           "[1, 3]"]
      - [organic,        any,           3]

functions:
  sized_as: {of: [type], value: vane_height == vanes(type).height and vane_width == vanes(type).width}

values:
  median_strength: {value: median(tests.shear_strength), unit: MPa, label: {en: Median shear strength, ru: Медиана сопротивления срезу}}
  in_borehole: {value: setting == below_borehole, label: {en: The test is made from a borehole, ru: Испытание выполнено в скважине}}
  least_layer: {value: 1.5 * vane_height, label: {en: Least thickness of the uniform layer, ru: Наименьшая толщина однородного слоя}}
  type_by_size:
    label: {en: Vane type by its sizes, ru: Тип крыльчатки по её размерам}
    value: if sized_as(I) then 1 else if sized_as(II) then 2 else if sized_as(III) then 3 else 0
  largest_torque_error:
    label: {en: Greatest error of the torque gauge, ru: Допустимая погрешность измерения момента}
    value: if sized_as(I) then 0.36 kN*cm else 0.18 kN*cm
  fluid: {value: "soil in [clayey, peaty] and liquidity_index > 1", label: {en: The soil is of fluid consistency, ru: Грунт текучей консистенции}}

tables:
  tests:
    columns:
      friction:
        symbol: M_0
        label: {en: Rod friction taken off, ru: Учтённый момент трения штанг}
        clause: "12.2.3.3"
        value: if known(friction_torque) or not in_borehole then friction_torque else assume(friction_torque, 0)
      shear_strength:
        symbol: τ_max
        clause: "12.2.4.2"
        value: (peak_torque - friction) / vane_constant
        provided: peak_torque > friction
        cause:
          en: "The peak torque at {depth} does not exceed the rod friction."
          ru: "На глубине {depth} максимальный момент не больше момента трения."
        unit: MPa
        round: 0.0001
        # Laboratories work from a rounded vane constant.
        relative_tolerance: 1 %
        label: {en: Shear strength, ru: Сопротивление срезу}
      residual_strength:
        symbol: {en: τ_res, ru: τ_ост}
        value: (steady_torque - friction) / vane_constant
        provided: steady_torque >= friction
        cause:
          en: "The steady torque at {depth} is below the rod friction."
          ru: "На глубине {depth} установившийся момент меньше момента трения."
        unit: MPa
        round: 0.0001
        relative_tolerance: 1 %
        label: {en: Residual strength, ru: Остаточное сопротивление срезу}
        interpretation:
          en: The residual strength is formula 12.5 with the steady torque in place of the peak.
          ru: Остаточное сопротивление вычислено по формуле 12.5 с установившимся моментом вместо максимального.
      cohesion:
        symbol: c
        clause: "12.2.4.3"
        when: fluid
        value: shear_strength
        unit: MPa
        round: 0.001
        label: {en: Cohesion, ru: Удельное сцепление}
      friction_angle:
        symbol: φ
        clause: "12.2.4.3"
        when: fluid
        value: 0 deg
        label: {en: Angle of internal friction, ru: Угол внутреннего трения}
      sensitivity:
        label: {en: Ratio of peak to residual strength, ru: Отношение сопротивления срезу к остаточному}
        when: steady_torque > friction
        value: (peak_torque - friction) / (steady_torque - friction)
      soil_share:
        label: {en: Share of the steady torque left after rod friction, ru: Доля установившегося момента за вычетом трения штанг}
        value: (steady_torque - friction) / steady_torque
        provided: steady_torque > 0
        cause: {en: "The steady torque at {depth} is zero.", ru: "На глубине {depth} установившийся момент равен нулю."}
    show: [depth, shear_strength, residual_strength, cohesion, friction_angle]

rules:
  device-verified:
    clause: "12.2.1.4"
    title: {en: The measuring device was verified within 3 months, ru: Измерительное устройство поверено не ранее чем за 3 месяца}
    require: verified_on <= date <= add_months(verified_on, 3)
    message:
      en: The device was verified on {verified_on}; that must be within the 3 months before the test on {date}.
      ru: Устройство поверено {verified_on}; поверка нужна в течение 3 месяцев до испытания {date}.
    help:
      en: Submit the verification record that was valid on the day of the test.
      ru: Представьте документ о поверке, действовавший в день испытания.

  vane-suits-soil:
    clause: "12.2.1.6"
    severity: warning
    title: {en: The vane's type suits the soil, ru: Тип крыльчатки соответствует грунту}
    require: vane_suits
    message:
      en: A vane of {vane_height} by {vane_width} is not the one for {soil}[[ with IL {liquidity_index}]].
      ru: "Крыльчатка {vane_height} на {vane_width} не предназначена для этого грунта: {soil}[[, IL {liquidity_index}]]."
    help:
      en: >-
        Type I (120 by 60 mm) is for clayey soil with IL 0.5 to 0.75, type II (150 by 75) up to IL 1, and type III (200 by 100)
        above that and for organic soil. Organo-mineral soil takes any of them.
      ru: >-
        Тип I (120 на 60 мм) — для глинистых грунтов с IL от 0,5 до 0,75, тип II (150 на 75) — до IL 1, тип III (200 на 100) —
        для более текучих и для органических. Для органоминеральных подходит любой из них.
    point: [vane_height, vane_width]

  bottom-above-test:
    clause: "12.2.2.1"
    title: {en: The borehole bottom is 0.4 to 0.5 m above the test, ru: "Забой скважины на 0,4–0,5 м выше отметки испытания"}
    each: tests
    when: in_borehole
    require: 0.4 m <= depth - bottom_depth <= 0.5 m
    message:
      en: For the test at {depth} the bottom was {depth - bottom_depth} higher; it must be 0.4 to 0.5 m.
      ru: В опыте на глубине {depth} забой был выше на {depth - bottom_depth}; должно быть от 0,4 до 0,5 м.

  rate-to-peak:
    clause: "12.2.3.1"
    title: {en: The vane turns at 0.2 to 0.3 deg/s up to the peak, ru: "Скорость вращения до максимума 0,2–0,3 град/с"}
    require: 0.2 deg/s <= peak_rate <= 0.3 deg/s
    message:
      en: Up to the peak the vane turned at {peak_rate}; it must be 0.2 to 0.3 deg/s.
      ru: До максимума крыльчатку вращали со скоростью {peak_rate}; нужно от 0,2 до 0,3 град/с.

  rate-after-peak:
    clause: "12.2.3.2"
    title: {en: The vane then turns at 2 to 3 deg/s, ru: Скорость вращения после максимума 2–3 град/с}
    require: 2 deg/s <= steady_rate <= 3 deg/s
    message:
      en: After the peak the vane turned at {steady_rate}; it must be 2 to 3 deg/s.
      ru: После максимума крыльчатку вращали со скоростью {steady_rate}; нужно от 2 до 3 град/с.

  turns-after-peak:
    clause: "12.2.3.2"
    title: {en: The steady torque is read after 2 to 3 turns, ru: Установившийся момент измерен после 2–3 оборотов}
    require: 2 <= turns <= 3
    message:
      en: The number of turns before the steady reading is {turns}; it must be 2 to 3.
      ru: Число оборотов до установившегося показания — {turns}; нужно от 2 до 3.

  rod-friction-small:
    clause: "12.2.3.5"
    title:
      en: "In the mass, rod friction is at most half the steady torque"
      ru: В массиве трение штанг не более половины установившегося момента
    each: tests
    when: setting == in_mass
    require: soil_share >= 0.5
    follows_from: [peak-above-friction]
    message:
      en: At {depth} only {soil_share} of the steady torque is left after rod friction; at least 0.5 is needed.
      ru: На глубине {depth} за вычетом трения штанг остаётся {soil_share} установившегося момента; нужно не менее 0,5.
    help: {en: Test below a borehole from this depth on., ru: С этой глубины испытания проводят в скважине.}

  peak-above-friction:
    ours: consistency
    title: {en: The peak torque exceeds the rod friction, ru: Максимальный момент больше момента трения штанг}
    each: tests
    require: peak_torque > friction
    message:
      en: At {depth} the peak torque of {peak_torque} does not exceed the rod friction of {friction:kN*cm}, so there is no strength.
      ru: >-
        На глубине {depth} максимальный момент {peak_torque} не больше момента трения {friction:kN*cm}; сопротивление срезу не
        определяется.

  steady-below-peak:
    ours: consistency
    title: {en: The steady torque does not exceed the peak, ru: Установившийся момент не больше максимального}
    each: tests
    require: residual_strength <= shear_strength
    message:
      en: At {depth} the steady torque of {steady_torque} exceeds the peak of {peak_torque}; the two may have been swapped.
      ru: На глубине {depth} установившийся момент {steady_torque} больше максимального {peak_torque}; возможно, они перепутаны.
    point: [peak_torque, steady_torque]

  rod-diameter:
    clause: М
    severity: warning
    title: {en: The rods are 22 to 33.5 mm across, ru: "Диаметр штанг 22–33,5 мм"}
    require: 22 mm <= rod_diameter <= 33.5 mm
    message:
      en: The rods are {rod_diameter} across; annex М recommends 22 to 33.5 mm.
      ru: Диаметр штанг {rod_diameter}; приложение М рекомендует от 22 до 33,5 мм.

  rod-length:
    clause: М
    severity: warning
    title: {en: A rod is 0.5 to 3 m long, ru: "Длина штанги 0,5–3 м"}
    require: 0.5 m <= rod_length <= 3 m
    message:
      en: A rod is {rod_length} long; annex М recommends 0.5 to 3 m.
      ru: Длина штанги {rod_length}; приложение М рекомендует от 0,5 до 3 м.

  torque-accurate:
    clause: М
    severity: warning
    title: {en: The torque gauge is accurate enough for the vane, ru: Погрешность измерения момента соответствует типу крыльчатки}
    require: torque_error <= largest_torque_error
    message:
      en: The torque is measured to {torque_error}; for this vane annex М recommends {largest_torque_error}.
      ru: Погрешность измерения момента {torque_error}; для этой крыльчатки приложение М рекомендует {largest_torque_error}.
    point: [torque_error]

results:
  vane_constant:
    symbol: B
    clause: М
    label: {en: Vane constant B, ru: Постоянная крыльчатки B}
    value: pi * vane_width^2 / 2 * (vane_height + vane_width / 3)
    unit: cm3
    round: 1
    relative_tolerance: 1 %

charts:
  strength-by-depth:
    title: {en: Shear strength against depth, ru: Изменение сопротивления срезу по глубине}
    tall: true
    x: {label: {en: Shear strength, ru: Сопротивление срезу}, unit: MPa}
    y: {label: {en: Depth, ru: Глубина}, unit: m, down: true}
    plots:
      - {x: tests.shear_strength, y: tests.depth, label: {en: Peak, ru: Максимальное}}
      - {x: tests.residual_strength, y: tests.depth, label: {en: Residual, ru: Остаточное}}

not_encoded:
  - clause: table 12.1
    reason:
      en: The table of where each method applies is lost in the scan.
      ru: Таблица условий применения методов в скане утрачена.
  - clause: "12.2.1.1 to 12.2.1.3, 12.2.1.7"
    reason:
      en: The design of the rig, its papers and its calibration are not recorded in a journal.
      ru: Конструкция установки, её документы и градуировка в журнале не фиксируются.
  - clause: "12.2.4.4"
    reason:
      en: The variability of the strength is judged by GOST 20522, on its own journal.
      ru: Изменчивость прочности оценивают по ГОСТ 20522, по отдельному журналу.
  - clause: М
    reason:
      en: The blade thickness and the torque capacity are legible for one type of vane only.
      ru: Толщина лопасти и наибольший момент устройства читаются только для одного типа крыльчатки.
