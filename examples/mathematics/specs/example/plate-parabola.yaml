# An example of a least-squares polynomial. It encodes no standard.
title: {en: "Example: static plate test by parabola", ru: "Пример: статическое штамповое испытание с подбором параболы"}

inputs:
  diameter: {unit: mm, range: "> 0", required: true, symbol: D, label: {en: Plate diameter, ru: Диаметр штампа}}
  readings:
    required: true
    label: {en: Readings, ru: Отсчёты}
    columns:
      phase:
        required: true
        fill_down: true
        label: {en: Phase, ru: Этап}
        choices:
          first: {en: first loading, ru: первое нагружение}
          unloading: {en: unloading, ru: разгрузка}
          second: {en: second loading, ru: второе нагружение}
      stress: {unit: MPa, range: ">= 0", required: true, symbol: σ, label: {en: Stress, ru: Давление}}
      settlement: {unit: mm, required: true, symbol: s, label: {en: Settlement, ru: Осадка}}

tables:
  loading:
    from: readings
    where: phase == first
    label: {en: First loading, ru: Первое нагружение}
    columns:
      residual: &residual
        value: polynomial_residuals(stress, settlement, 2)
        unit: mm
        round: 0.001
        symbol: e
        label: {en: Distance from the parabola, ru: Отклонение от параболы}
    show: [stress, settlement, residual]
  reloading:
    from: readings
    where: phase == second
    label: {en: Second loading, ru: Второе нагружение}
    columns:
      residual: *residual
    show: [stress, settlement, residual]

functions:
  # The slope of the chord of s = a0 + a1·σ + a2·σ² from zero to the top stress.
  chord: {of: [x, y, top], value: "polynomial_coefficient(x, y, 2, 1) + polynomial_coefficient(x, y, 2, 2) * top"}

values:
  top_stress: {value: max(loading.stress), symbol: σ_max, label: {en: Top stress of the first loading, ru: Наибольшее давление первого нагружения}}
  first_chord:
    value: chord(loading.stress, loading.settlement, top_stress)
    unit: mm/MPa
    symbol: c_1
    label: {en: Slope of the first chord, ru: Наклон первой хорды}
  second_chord:
    value: chord(reloading.stress, reloading.settlement, top_stress)
    unit: mm/MPa
    symbol: c_2
    label: {en: Slope of the second chord, ru: Наклон второй хорды}
  scatter:
    value: max(max(abs(loading.residual)), max(abs(reloading.residual)))
    unit: mm
    symbol: e_max
    label: {en: Largest distance from a parabola, ru: Наибольшее отклонение от параболы}

results:
  ev1:
    value: 0.75 * diameter / first_chord
    provided: first_chord > 0
    cause: &no_settlement {en: The settlement does not grow with the stress., ru: Осадка не растёт с давлением.}
    unit: MPa
    round: 0.1
    symbol: E_v1
    label: {en: Modulus of the first loading, ru: Модуль первого нагружения}
  ev2:
    value: 0.75 * diameter / second_chord
    provided: second_chord > 0
    cause: *no_settlement
    unit: MPa
    round: 0.1
    symbol: E_v2
    label: {en: Modulus of the second loading, ru: Модуль второго нагружения}
  ratio: {value: ev2 / ev1, round: 0.01, symbol: k, label: {en: Ratio of the moduli, ru: Отношение модулей}}

rules:
  parabolas-fit:
    title: {en: The readings lie within 0.1 mm of their parabolas, ru: "Отсчёты отстоят от парабол не более чем на 0,1 мм"}
    ours: plausibility
    require: scatter <= 0.1 mm
    message:
      en: A reading lies {scatter} from its parabola; more than 0.1 mm is rare.
      ru: Отсчёт отстоит от параболы на {scatter}; более 0,1 мм бывает редко.

charts:
  settlement-by-stress:
    title: {en: Settlement against stress, ru: Зависимость осадки от давления}
    x: {label: {en: Stress, ru: Давление}, unit: MPa}
    y: {label: {en: Settlement, ru: Осадка}, unit: mm, down: true}
    plots:
      - {draw: points, x: readings.stress, y: readings.settlement, split_by: readings.phase}
      - draw: formula
        x: loading.stress
        y: polynomial_at(loading.stress, loading.settlement, 2, x)
        label: {en: First parabola, ru: Первая парабола}
      - draw: formula
        x: reloading.stress
        y: polynomial_at(reloading.stress, reloading.settlement, 2, x)
        label: {en: Second parabola, ru: Вторая парабола}
