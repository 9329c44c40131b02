# The results of a test with soaking (5.5.3, annex Е). The procedure defines `second_pit` and `final_pressure`.
use: [pit-stages, plate-modulus]

inputs:
  break_pressure:
    unit: MPa
    range: "> 0"
    plausible: "<= 1"
    label: {en: Pressure at the break of the soaked curve, ru: Давление в точке перегиба графика}
    aliases: [initial_collapse_pressure, Break point, Точка перегиба]

lookups:
  zone_depths: # In plate diameters.
    label: {en: Depth of the deforming zone, ru: Глубина деформируемой зоны}
    clause: Е.4
    takes:
      pressure: {unit: MPa, label: {en: Pressure, ru: Давление}}
    across: {pressure: [0.05, 0.1, 0.2, 0.3, 0.4]}
    gives:
      diameters: {unit: number, label: {en: Depth of the zone in plate diameters, ru: Глубина зоны в диаметрах штампа}}
    interpolate: true
    rows:
      - diameters: [0.4, 0.7, 1.2, 1.7, 2.0]
    interpretation:
      en: The depth of the deforming zone is interpolated between the listed pressures, and not given beyond them.
      ru: Глубина деформируемой зоны интерполируется между указанными давлениями и за их пределами не определяется.

functions:
  soaked_slope: {of: [part], value: "slope(soaked_steps.pressure, soaked_steps.reached where part)"}

values:
  set_pressure:
    label: {en: "Set pressure, rounded", ru: Округлённое заданное давление}
    clause: "5.4.5"
    value: round(final_pressure, 0.005 MPa)
    interpretation:
      en: A pressure worked out from a load only comes near a round one, so it meets the limits of 5.4.5 once rounded to 0.005 MPa.
      ru: Давление, найденное по нагрузке, лишь близко к круглому, поэтому с пределами п. 5.4.5 оно сравнивается после округления до 0,005 МПа.
  zone_pressure:
    label: {en: Pressure for the depth of the zone, ru: Давление для определения глубины зоны}
    value: if set_pressure <= 0.4 MPa then min(final_pressure, 0.4 MPa) else final_pressure
  zone_depth:
    symbol: h_sl
    label: {en: Depth of the deforming zone at the set pressure, ru: Глубина деформируемой зоны при заданном давлении}
    value: zone_depths(zone_pressure) * diameter
    unit: cm
    clause: Е.4
  soaked_last:
    label: {en: Pit 1 was soaked under its last pressure, ru: Шурф 1 замочен под последней ступенью давления}
    value: >-
      count(steps) > 0 and count(soakings) > 0
      and first(soakings.level) == last(steps.level) and first(soakings.step) > last(steps.step)
  collapse_settlement:
    symbol: S_sl
    clause: Е.3
    label: {en: Collapse settlement, ru: Просадка}
    value: first(soakings.reached) - last(steps.reached)
    provided: soaked_last
    cause:
      en: Pit 1 was not soaked under its last pressure at natural moisture.
      ru: Шурф 1 не замочен под последним давлением, достигнутым при природной влажности.
  collapse_begins:
    label: {en: Onset of collapse, ru: Начало просадки}
    value: >-
      known(break_pressure) or max(collapses.relative_collapse) >= 0.005 or last(collapses.pressure) < zone_pressure - 1.5 * soaked_step
    interpretation:
      en: >-
        Ground whose relative collapse stays below 0.005 up to the set pressure has no initial collapse pressure, and one
        soaked modulus, fitted to all the steps.
      ru: >-
        Если до заданного давления относительная просадочность меньше 0,005, начального просадочного давления нет, а модуль
        после замачивания один, по всем ступеням.
  threshold_pressure:
    clause: Е.2
    label: {en: Pressure at a relative collapse of 0.005, ru: "Давление при относительной просадочности 0,005"}
    value: crossing(collapses.pressure, collapses.difference - 0.005 * collapses.zone, 0 mm)
    provided: first(collapses.relative_collapse) <= 0.005 <= max(collapses.relative_collapse)
    cause:
      en: The relative collapse does not pass through 0.005 at the pressures compared, and the journal names no break point.
      ru: При сравниваемых давлениях относительная просадочность не проходит через 0,005, а точка перегиба в журнале не указана.
    interpretation:
      en: The collapse settlement and the depth of the deforming zone are interpolated between the steps of pit 2.
      ru: Просадка и глубина деформируемой зоны интерполируются между ступенями шурфа 2.
  slope_before:
    symbol: ΔS′/Δp′
    label: {en: Slope in pit 2 before collapse, ru: Наклон прямой в шурфе 2 до начала просадки}
    clause: Е.1
    when: second_pit
    value: soaked_slope(soaked_steps.before_collapse)
    provided: count(soaked_steps where soaked_steps.before_collapse) >= 3
    cause:
      en: Pit 2 has fewer than three steps up to the initial collapse pressure.
      ru: В шурфе 2 меньше трёх ступеней до начального просадочного давления.
    interpretation:
      en: Each soaked modulus is fitted to the steps on its side of the initial collapse pressure; a step right at it serves both.
      ru: Модули после замачивания находят по ступеням по свою сторону от начального просадочного давления; равная ему входит в оба.
  slope_after:
    symbol: ΔS″/Δp″
    label: {en: Slope in pit 2 during collapse, ru: Наклон прямой в шурфе 2 при просадке}
    clause: Е.1
    when: second_pit and collapse_begins
    value: soaked_slope(soaked_steps.in_collapse)
    provided: count(soaked_steps where soaked_steps.in_collapse) >= 3
    cause:
      en: Pit 2 has fewer than three steps from the initial collapse pressure on.
      ru: В шурфе 2 меньше трёх ступеней от начального просадочного давления и выше.

tables:
  soaked_steps:
    columns:
      before_collapse:
        label: {en: The step comes before the collapse, ru: Ступень предшествует просадке}
        value: not collapse_begins or pressure <= initial_collapse_pressure
      in_collapse:
        label: {en: The step lies in the collapse, ru: Ступень относится к участку просадки}
        value: collapse_begins and pressure >= initial_collapse_pressure
  collapses:
    label: {en: Collapse by pressure, ru: Просадочность по ступеням давления}
    clause: Е.3
    from: all_steps
    where: second_pit and loading and pit == 2 and 0.05 MPa <= pressure <= min(final_pressure, 0.4 MPa)
    interpretation:
      en: >-
        The curves are compared at each step of pit 2 that both Е.4 and pit 1 cover. Pit 1 has larger steps, so its
        settlement is interpolated, from zero at no load.
      ru: >-
        Кривые сравниваются на каждой ступени шурфа 2 в пределах давлений п. Е.4 и шурфа 1. В шурфе 1 ступени крупнее,
        поэтому его осадка интерполируется, начиная с нуля без нагрузки.
    columns:
      difference:
        symbol: "S_sl,i"
        label: {en: Collapse settlement, ru: Просадка}
        value: reached - interpolate(steps.pressure, steps.reached, pressure, 0, 0)
      zone: {value: zone_depths(pressure) * diameter, unit: cm, round: 0.1, label: {en: Deforming zone, ru: Деформируемая зона}, symbol: "h_sl,i"}
      relative_collapse:
        symbol: "ε_sl,i"
        clause: Е.3
        label: {en: Relative collapse, ru: Относительная просадочность}
        round: 0.0001
        value: difference / zone
      mean_pressure:
        symbol: "p_z,i"
        clause: Е.3
        label: {en: Mean pressure in the zone, ru: Среднее давление в зоне}
        round: 0.001
        when: pressure > initial_collapse_pressure
        value: (pressure + initial_collapse_pressure) / 2
    show: [pressure, difference, zone, relative_collapse, mean_pressure]

rules:
  break-on-the-curve:
    clause: Е.2
    title: {en: A stated break point lies on the soaked curve, ru: Указанная точка перегиба лежит на графике после замачивания}
    when: second_pit and known(break_pressure)
    require: first(soaked_steps.pressure) <= break_pressure <= peak_2
    message:
      en: The break point is given as {break_pressure}, but pit 2 was loaded from {first(soaked_steps.pressure)} to {peak_2}.
      ru: Точка перегиба указана при {break_pressure}, а шурф 2 нагружали от {first(soaked_steps.pressure)} до {peak_2}.
    help:
      en: Read the break point off the curve of pit 2 again, and check its unit.
      ru: Заново определите точку перегиба по графику шурфа 2 и проверьте единицу давления.
    point: [break_pressure]

  sinks-when-soaked:
    ours: plausibility
    title: {en: The plate does not rise on soaking, ru: При замачивании штамп не поднимается}
    require: collapse_settlement >= 0
    message:
      en: On soaking the plate rose by {-collapse_settlement}. The soil swells, or the readings did not carry on from the last step.
      ru: При замачивании штамп поднялся на {-collapse_settlement}. Грунт набухает либо отсчёты не продолжают последнюю ступень.

results:
  collapse:
    symbol: ε_sl
    clause: Е.3
    label: {en: Relative collapse at the set pressure, ru: Относительная просадочность при заданном давлении}
    round: 0.001
    tolerance: 0.0005
    relative_tolerance: 2 %
    value: collapse_settlement / zone_depth
    interpretation:
      en: In both schemes this is the collapse of pit 1. With two curves, the table gives that between the pits as well.
      ru: В обеих схемах это просадка в шурфе 1. По схеме двух кривых в таблице дана и разность осадок двух шурфов.
  initial_collapse_pressure:
    symbol: p_sl
    clause: Е.2
    label: {en: Initial collapse pressure, ru: Начальное просадочное давление}
    unit: MPa
    round: 0.001
    relative_tolerance: 2 %
    when: second_pit and collapse_begins
    value: break_pressure otherwise threshold_pressure
  soaked_modulus:
    symbol: E_sat
    clause: Е.1
    label: {en: Soaked modulus up to the initial collapse pressure, ru: Модуль деформации после замачивания до начала просадки}
    unit: MPa
    round: 0.1
    tolerance: 0.05
    relative_tolerance: 2 %
    when: second_pit
    value: modulus_at(slope_before)
    provided: slope_before > 0
    cause: &flat
      en: In pit 2 the settlement does not grow with the pressure.
      ru: В шурфе 2 осадка не растёт с давлением.
  collapse_modulus:
    symbol: E_sl
    clause: Е.1
    label: {en: Soaked modulus above the initial collapse pressure, ru: Модуль деформации после замачивания при просадке}
    unit: MPa
    round: 0.1
    tolerance: 0.05
    relative_tolerance: 2 %
    when: second_pit and collapse_begins
    value: modulus_at(slope_after)
    provided: slope_after > 0
    cause: *flat

charts:
  collapse-by-pressure:
    title: {en: Relative collapse against pressure, ru: Зависимость относительной просадочности от давления}
    when: second_pit
    x: {label: {en: Mean pressure in the deforming zone, ru: Среднее давление в деформируемой зоне}, unit: MPa}
    y: {label: {en: Relative collapse, ru: Относительная просадочность}, down: true}
    plots:
      - {x: collapses.mean_pressure, y: collapses.relative_collapse}
