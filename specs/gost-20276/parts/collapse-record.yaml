# Our own checks of a test with soaking: the two pits against each other, and what the journal states against its readings.
use: [collapse, soaking]

values:
  collapse_in_pit_2:
    label: {en: Relative collapse in pit 2 at the last step, ru: Относительная просадочность в шурфе 2 на последней ступени}
    value: last(collapses.relative_collapse) where second_pit
  count_compared: {value: count(collapses), label: {en: Number of pressures compared, ru: Число сравниваемых давлений}}
  soaking_moves:
    label: {en: The reading changes on soaking, ru: При замачивании отсчёт меняется}
    value: any(readings.settlement != last(steps.reached) where readings.pit == 1 and readings.soaked and readings.loading)
  moisture_of_full_pores:
    label: {en: Moisture content of full pores, ru: Полная влагоёмкость}
    value: void_ratio * water_density / particle_density
    unit: "%"

rules:
  soaked-area-covers-plate:
    ours: consistency
    title: {en: The soaked area is no smaller than the plate, ru: Замачиваемая площадь не меньше площади штампа}
    require: soaked_area >= 99 % * plate_area
    message:
      en: The soaked area is given as {soaked_area}, less than the plate's {plate_area:m2}. That understates the water needed.
      ru: Замачиваемая площадь {soaked_area} меньше площади штампа {plate_area:m2}. Это занижает необходимый расход воды.
    point: [soaked_area]

  saturated-moisture-fills-pores:
    ours: plausibility
    title: {en: The moisture when saturated suits the void ratio, ru: Влажность при водонасыщении отвечает пористости}
    require: 0.65 * moisture_of_full_pores <= saturated_moisture <= 1.15 * moisture_of_full_pores
    message:
      en: The moisture when saturated is given as {saturated_moisture}, but full pores hold {moisture_of_full_pores}. The water needed rests on it.
      ru: Влажность при водонасыщении указана {saturated_moisture}, а полная влагоёмкость — {moisture_of_full_pores}. От неё зависит расход воды.
    point: [saturated_moisture]

  soaking-moves-plate:
    ours: plausibility
    title: {en: The reading changes on soaking, ru: При замачивании отсчёт меняется}
    when: soaked_last
    require: soaking_moves
    message:
      en: All through the soaking the reading stays at {last(steps.reached)}. Even ground that does not collapse moves a little; the gauge may be stuck.
      ru: В течение всего замачивания отсчёт остаётся равным {last(steps.reached)}. Даже непросадочный грунт немного оседает; возможно, прибор заело.
    point: [first(soakings.reached)]

  both-pits-collapse:
    ours: consistency
    title: {en: Ground that collapses in one pit settles on soaking in the other, ru: Грунт с просадкой в одном шурфе оседает при замачивании и в другом}
    when: second_pit
    require: max(collapse, collapse_in_pit_2) < 0.01 or min(collapse, collapse_in_pit_2) >= max(collapse, collapse_in_pit_2) / 20
    message:
      en: Pit 1 shows a relative collapse of {collapse:0.001} and pit 2 of {collapse_in_pit_2:0.001}. Look for a stuck gauge, or readings in other units.
      ru: Относительная просадочность в шурфе 1 — {collapse:0.001}, в шурфе 2 — {collapse_in_pit_2:0.001}. Возможно, прибор заело или отсчёты записаны в других единицах.
    point: &both_ends [first(soakings.reached), last(soaked_steps.reached)]

  pits-alike:
    ours: plausibility
    title: {en: The two pits show a like collapse, ru: Просадочность в двух шурфах близка}
    when: second_pit
    require: max(collapse, collapse_in_pit_2) <= 2 * max(min(collapse, collapse_in_pit_2), 0) + 0.005
    message:
      en: At the set pressure pit 1 shows a relative collapse of {collapse:0.001} and pit 2 of {collapse_in_pit_2:0.001}. Ground so close rarely differs so much.
      ru: При заданном давлении относительная просадочность в шурфе 1 — {collapse:0.001}, в шурфе 2 — {collapse_in_pit_2:0.001}. На таком расстоянии грунт редко различается так сильно.
    point: *both_ends

  collapse-not-negative:
    ours: consistency
    title: {en: Soaked ground settles no less than at natural moisture, ru: Замоченный грунт оседает не меньше грунта природной влажности}
    each: collapses
    require: relative_collapse >= -0.002 and (row < count_compared or difference >= -max(reached / 2, 0.5 mm))
    follows_from: [pits-alike]
    message:
      en: At {pressure} the soaked pit has settled {-difference} less than the other, so the collapse is negative. Check the units and the numbers of the pits.
      ru: При {pressure} осадка в замоченном шурфе на {-difference} меньше, чем в другом, и просадка отрицательна. Проверьте единицы и номера шурфов.
    point: [reached]
    interpretation:
      en: Two pits never settle quite alike, so a relative collapse down to −0.002 counts as none.
      ru: Осадки в двух шурфах всегда немного различаются, поэтому просадочность до −0,002 считается нулевой.

  break-near-threshold:
    ours: plausibility
    title: {en: A stated break point lies near the pressure of formula Е.1, ru: Указанная точка перегиба близка к давлению по формуле Е.1}
    when: second_pit and known(break_pressure)
    require: >-
      max(collapses.relative_collapse) >= 0.005
      and within(break_pressure, threshold_pressure, max(1.5 * soaked_step, 25 % * threshold_pressure))
    message:
      en: >-
        The break point is given as {break_pressure} and is used, but the readings do not bear it out[[: the relative collapse
        reaches 0.005 at {threshold_pressure:0.001 MPa}]].
      ru: >-
        Точка перегиба указана при {break_pressure} и принята в расчёт, но отсчёты её не подтверждают[[: относительная
        просадочность достигает 0,005 при {threshold_pressure:0.001 MPa}]].
    point: [break_pressure]
