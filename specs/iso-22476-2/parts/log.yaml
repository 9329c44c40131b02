# Our own checks of a probe's log against itself and its equipment. Ground varies, so only what it hardly ever gives is questioned.
values:
  highest_torque: {value: max(recorded(readings.torque)), label: {en: Highest torque, ru: Наибольший крутящий момент}}
  solid_rod_mass:
    label: {en: Mass of a solid steel rod, ru: Масса сплошной стальной штанги}
    value: 7850 kg/m3 * pi * rod_diameter^2 / 4
    unit: kg/m
  longest_repeat:
    label: {en: Most rows in succession with one count, ru: Наибольшее число строк подряд с одним числом ударов}
    value: max(readings.repeats where readings.struck >= 5) otherwise 0
  repeat_ends:
    label: {en: Row at which that run ends, ru: "Строка, где заканчивается этот повтор"}
    value: at_max(readings.repeats where readings.struck >= 5, readings.row)

tables:
  readings:
    columns:
      repeats: {value: "running_sum(sign(struck), struck)", label: {en: Like rows in succession, ru: Одинаковых строк подряд}}

  high_counts:
    label: {en: Counts far above their neighbours, ru: Числа ударов намного выше соседних}
    from: readings
    where: struck >= 30 and not known(remark) and 6 * previous(struck) <= struck and 6 * next(struck) <= struck

rules:
  increment-fits-depths:
    ours: consistency
    title: {en: The depths go by the stated increment, ru: Шаг глубин равен указанному интервалу счёта}
    when: known(stated(increment)) and not any(known(stated(readings.penetration)))
    require: within(depth_step, increment, rounding)
    message:
      en: The increment is given as {increment}, but the depths go by {depth_step}. The resistances depend on which is true.
      ru: Указан интервал счёта {increment}, а глубины идут через {depth_step}. Сопротивления зависят от того, что из этого верно.
    point: [increment]

  elevations-fit-depths:
    ours: consistency
    title: {en: The cone's elevations agree with its depths, ru: Отметки острия согласуются с глубинами}
    each: readings
    when: known(elevation) and known(stated(depth))
    require: start - 0.1 m <= ground_level - elevation <= depth + 0.1 m
    message:
      en: An elevation of {elevation} lies {ground_level - elevation} below the ground, but the depth is {depth}.
      ru: Отметка {elevation} лежит на {ground_level - elevation} ниже поверхности, а глубина равна {depth}.
    point: [elevation, depth]

  torque-within-gauge:
    ours: consistency
    title: {en: No torque is beyond the gauge's range, ru: Момент не превышает предела измерения}
    require: highest_torque <= 1.05 * torque_capacity # A scale runs a little past its last mark.
    message:
      en: A torque of {highest_torque} cannot be read on a gauge of {torque_capacity}. Check its digits and its unit.
      ru: Момент {highest_torque} нельзя измерить прибором с пределом {torque_capacity}. Проверьте цифры и единицу измерения.
    point: [highest_torque, torque_capacity]

  rod-mass-of-steel:
    ours: plausibility
    title: {en: The rods' mass suits their diameter, ru: Масса штанг соответствует их диаметру}
    require: solid_rod_mass / 4 <= rod_mass <= 1.6 * solid_rod_mass
    message:
      en: The rods weigh {rod_mass}, where solid steel of {rod_diameter} weighs {solid_rod_mass}. Check that it is the mass of one metre.
      ru: Масса штанг {rod_mass}, а сплошная сталь диаметром {rod_diameter} весит {solid_rod_mass}. Проверьте, что дана масса одного метра.
    point: [rod_mass, rod_diameter]

  stickup-usual:
    ours: plausibility
    title: {en: Rods that do not stand free end near the ground, ru: Без свободного участка штанги заканчиваются у поверхности}
    when: not free_rods
    require: stickup <= 4 m
    message:
      en: The rods rise {stickup} above the ground, yet none are said to stand free. Check the decimal point; qd depends on it.
      ru: Штанги выступают над землёй на {stickup}, хотя свободного участка нет. Проверьте положение запятой; от этого зависит qd.
    point: [stickup]

  no-stray-zero:
    ours: plausibility
    title: {en: No count looks like its neighbours with a zero added, ru: Нет числа ударов с лишним нулём}
    each: high_counts
    require: round(struck, 10) != struck
    message:
      en: At {depth} there are {blows} blows, between far lower counts and with no remark. It may be a stone, or a slip for {blows / 10}.
      ru: На глубине {depth} число ударов — {blows}, соседние намного меньше, примечания нет. Возможно, это камень либо описка вместо {blows / 10}.
    point: [blows]

  counts-vary:
    ours: plausibility
    title: {en: The counts show some scatter, ru: У числа ударов есть разброс}
    require: longest_repeat < 25
    message:
      en: >-
        The same count stands in {longest_repeat} rows, down to {find(readings.row, readings.depth, repeat_ends)}, which ground
        seldom gives. Check that the counter ran and that no cell was copied down.
      ru: >-
        Одно и то же число ударов стоит в {longest_repeat} строках подряд, до {find(readings.row, readings.depth, repeat_ends)}, что
        в грунте редкость. Проверьте, работал ли счётчик и не скопирована ли ячейка.
    point: ["find(readings.row, readings.blows, repeat_ends)"]
