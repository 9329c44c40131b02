# An example of a root found by `solve`: Taylor's construction. It encodes no standard.
title: {en: "Example: a consolidation stage by root time", ru: "Пример: ступень консолидации по методу квадратного корня из времени"}

inputs:
  height: {unit: mm, range: "> 0", required: true, symbol: H_0, label: {en: Height at the start, ru: Высота в начале ступени}}
  drainage:
    required: true
    label: {en: Drainage, ru: Дренирование}
    choices:
      both: {en: through both faces, ru: двустороннее}
      one: {en: through one face, ru: одностороннее}
  straight_until:
    unit: min
    range: "> 0"
    required: true
    symbol: t_1
    label: {en: End of the straight part, ru: Конец прямого участка}
  readings:
    required: true
    label: {en: Readings, ru: Отсчёты}
    columns:
      time: {unit: min, range: ">= 0", required: true, symbol: t, label: {en: Time, ru: Время}}
      settlement: {unit: mm, required: true, symbol: s, label: {en: Settlement, ru: Осадка}}

lookups:
  faces:
    label: {en: Faces that drain, ru: Дренирующие торцы}
    by: [drainage]
    gives: {draining: {unit: number, symbol: n, label: {en: Faces that drain, ru: Число дренирующих торцов}}}
    rows: [[both, 2], [one, 1]]

tables:
  readings:
    columns:
      root: {value: sqrt(time / 1 min), symbol: r, label: {en: Root of the time in minutes, ru: Корень из времени в минутах}}
  # The reading at zero is left out: the specimen beds in before it starts to consolidate.
  straight:
    from: readings
    where: 0 < time <= straight_until
    label: {en: Straight part, ru: Прямой участок}

values:
  corrected_zero:
    value: intercept(straight.root, straight.settlement)
    unit: mm
    symbol: s_0
    label: {en: Corrected zero, ru: Исправленный нуль}
  gradient:
    value: slope(straight.root, straight.settlement)
    unit: mm
    symbol: m
    label: {en: Slope of the straight part, ru: Наклон прямого участка}
  root90:
    value: >-
      solve(x, max(straight.root), max(readings.root),
      interpolate(readings.root, readings.settlement, x) - (corrected_zero + gradient * x / 1.15))
    provided: gradient > 0
    cause: {en: The settlement does not grow with time., ru: Осадка не растёт со временем.}
    symbol: r_90
    label: {en: Where the second line meets the curve, ru: Пересечение второй прямой с кривой}
    interpretation:
      en: The readings are joined by straight lines on the scale of root time.
      ru: Отсчёты соединены отрезками прямых в масштабе корня из времени.
  path:
    value: (height - max(readings.settlement) / 2) / faces.draining
    unit: mm
    symbol: h
    label: {en: Mean drainage path, ru: Средний путь фильтрации}

results:
  t90: {value: root90^2 * 1 min, unit: min, round: 0.1, symbol: t_90, label: {en: Time to 90 % consolidation, ru: Время 90 % консолидации}}
  cv:
    value: 0.848 * path^2 / t90
    unit: m2/yr
    digits: 3
    symbol: c_v
    label: {en: Coefficient of consolidation, ru: Коэффициент консолидации}

rules:
  straight-part-early:
    title: {en: The straight part ends by half of t90, ru: Прямой участок кончается не позже половины t90}
    ours: plausibility
    require: straight_until <= t90 / 2
    message:
      en: The straight part is taken up to {straight_until}, but the curve should bend before {t90 / 2}.
      ru: Прямой участок взят до {straight_until}, но кривая должна изогнуться раньше {t90 / 2}.

charts:
  settlement-by-root-time:
    title: {en: Settlement against root time, ru: Зависимость осадки от корня из времени}
    x: {label: {en: Root of the time in minutes, ru: Корень из времени в минутах}}
    y: {label: {en: Settlement, ru: Осадка}, unit: mm, down: true}
    plots:
      - {x: readings.root, y: readings.settlement}
      - draw: formula
        x: readings.root where readings.time <= t90
        y: corrected_zero + gradient * x
        label: {en: First line, ru: Первая прямая}
      - draw: formula
        x: readings.root where readings.time <= 2 * t90
        y: corrected_zero + gradient * x / 1.15
        label: {en: Second line, ru: Вторая прямая}
