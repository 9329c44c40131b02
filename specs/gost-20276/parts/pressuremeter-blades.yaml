# Pressuremeters with blades: their size, the loading and the modulus (7.2 to 7.5, which section 9 takes over).
use: [pressuremeter, poisson, schedule]

inputs:
  blade_length:
    symbol: l
    unit: cm
    range: "> 0"
    plausible: "[5, 100]"
    required: true
    label: {en: Blade length, ru: Длина штампа-лопасти}
    aliases: [Blade height, Длина лопасти, Высота лопасти]
  blade_width:
    symbol: b
    unit: cm
    range: "> 0"
    plausible: "[3, 50]"
    required: true
    label: {en: Blade width, ru: Ширина штампа-лопасти}
    aliases: [Ширина лопасти]

amend:
  inputs:
    correction_factor: {plausible: "[0.3, 3]", symbol: K_l} # A blade is a small plate, so it differs little from a large one.
    readings:
      columns:
        pressure: {relative_tolerance: 5 %, otherwise: load / blade_area}
        load:
          symbol: P
          unit: kN
          range: ">= 0"
          fill_down: true
          label: {en: Load on one blade, ru: Нагрузка на штамп-лопасть}
          aliases: [Нагрузка]
  rules:
    pressure-gauge: {clause: "7.2.4"}
    displacement-gauge: {clause: "7.2.5"}
    gauge-range: {clause: "7.2.5"}
    pressure-rises: {clause: "7.4.1"}
    step-size: {clause: "7.4.1"}
    step-held: {clause: "7.4.2"}
    step-stabilized: {clause: "7.4.2"}
    mode-suits-level: {clause: "7.4.3"}
    reading-schedule: {clause: "7.4.4"}
    enough-points: {clause: "7.5.1"}
    linear-part-straight: {clause: "7.5.1"}
    readings-corrected: {clause: "7.5.2"}
    factor-compared: {clause: "7.5.3"}
    comparison-plate: {clause: "7.5.3"}
    mode-factor-given: {clause: "7.5.4"}
  results:
    pressure_step: {clause: "7.4.1"}

lookups:
  shape_factors:
    label: {en: Shape factor of a blade, ru: Коэффициент формы штампа-лопасти}
    clause: table 7.2
    takes:
      sides: {unit: number, label: {en: Ratio of length to width, ru: Отношение длины к ширине}}
    across: {sides: [1.5, 2, 3]}
    gives:
      factor: {unit: number, label: {en: Shape factor, ru: Коэффициент формы}}
    interpolate: true
    rows:
      - factor: [1.1, 1.2, 1.4]
    interpretation:
      en: The table is interpolated, and never extended.
      ru: Таблица интерполируется и не экстраполируется.

functions:
  blade_modulus:
    of: [compliance]
    value: correction_factor * series_factor * shape_factor * (1 - poisson^2) * blade_width / compliance

values:
  blade_area: {value: blade_length * blade_width, unit: cm2, label: {en: Blade area, ru: Площадь штампа-лопасти}, symbol: A}
  side_ratio:
    label: {en: Ratio of the blade's sides, ru: Отношение сторон лопасти}
    value: blade_length / blade_width
  shape_factor:
    symbol: ω
    clause: "7.5.2"
    label: {en: Shape factor, ru: Коэффициент формы}
    value: shape_factors(side_ratio)
    provided: 1.5 <= side_ratio <= 3
    cause:
      en: The blade is {side_ratio} times as long as wide; table 7.2 gives ω only from 1.5 to 3.
      ru: Отношение длины лопасти к ширине равно {side_ratio}; таблица 7.2 даёт ω только от 1,5 до 3.
  least_range:
    label: {en: Least range of the displacement gauge, ru: Наименьший предел измерения перемещений}
    value: if soil in peaty then 50 mm else 20 mm
  creep_limit:
    label: {en: Stabilization limit, ru: Критерий условной стабилизации}
    value: 0.1 mm

tables:
  readings:
    columns:
      longest_gap:
        label: {en: Longest wait allowed between readings, ru: Наибольший допустимый перерыв между отсчётами}
        value: if mode == slow then scheduled_gap(since) else fast_gap(since)

rules:
  blade-sides:
    clause: "7.2.3"
    title: {en: A blade's sides are 3 to 1 at most, ru: "Соотношение сторон штампа-лопасти не более 3:1"}
    require: 1 / 3 <= side_ratio <= 3
    message:
      en: The blade is {blade_length} by {blade_width}; one side may be 3 times the other at most.
      ru: Размеры штампа-лопасти {blade_length} на {blade_width}; одна сторона может превышать другую не более чем в 3 раза.

  blade-area:
    title: {en: A blade is at least 150 cm2, ru: Площадь штампа-лопасти не менее 150 см²}
    require: blade_area >= 150 cm2
    message:
      en: The blade's area is {blade_area}; at least 150 cm2 is needed.
      ru: Площадь штампа-лопасти {blade_area}; нужно не менее 150 см².

results:
  stabilization_time:
    symbol: t
    clause: "7.4.2"
    label: {en: Stabilization time, ru: Время условной стабилизации}
    unit: min
    value: if mode == slow then table_hold else fast_holds
