# The linear part of a probe's curve (6.5.1, 7.5.1, 8.5.1). Its ends and its line come from linear-fit for one curve,
# and from pressuremeter-string for several.
# The procedure gives the rules their clause, and defines:
#   points        the curve: `pressure` as the journal has it, with `soil_pressure` and `soil_displacement` to be fitted
#                 and, for each point, the number of its `curve` and the journal's `stated_from` and `stated_to`
#   search_from   the lowest pressure at which the linear part is looked for
inputs:
  linear_from:
    unit: MPa
    range: ">= 0"
    plausible: "<= 10"
    label: {en: Start of the linear part, ru: Начало линейного участка}
    aliases: [p0, Начальное давление]
    interpretation:
      en: The ends of the linear part are pressures as the readings give them, before any correction. Both are included, within 1.5 % or 0.002 MPa, whichever is less.
      ru: Границы линейного участка задают давлениями из таблицы отсчётов, без поправок. Обе границы входят в участок. Допуск — 1,5 %, но не более 0,002 МПа.
  linear_to:
    unit: MPa
    range: ">= 0"
    plausible: "<= 10"
    label: {en: End of the linear part, ru: Конец линейного участка}
    aliases: [pn, Limit of proportionality, Предел пропорциональности]

functions:
  # A stated pressure is the nominal one, which a step that wavers only comes near.
  reaches: {of: [pressure, mark], value: "pressure >= mark - min(1.5 % * mark, 0.002 MPa)"}
  # Above 0.1 MPa the share is not taken of the whole pressure, or the steps of a deep test would run together.
  distinct_pressures: {of: [fitted], value: "count_distinct(fitted - max((min(fitted) otherwise 0) - 0.1 MPa, 0), 5 %)"}

tables:
  points:
    columns:
      searched:
        label: {en: The point is within the search for the linear part, ru: Точка входит в область поиска линейного участка}
        value: >-
          reaches(pressure, if known(stated_from) then stated_from else search_from) and (not known(stated_to) or reaches(stated_to, pressure))
      pressure_gain:
        label: {en: Rise of the pressure from the point before, ru: Приращение давления от предыдущей точки}
        value: change(soil_pressure where searched, curve)
      displacement_gain:
        label: {en: Gain of the displacement from the point before, ru: Приращение перемещения от предыдущей точки}
        value: change(soil_displacement where searched, curve)
      # No increment spans a fall of the pressure: a zero ends the run.
      increment:
        label: {en: Increment per unit of pressure, ru: Приращение на единицу давления}
        value: if pressure_gain > 0 then displacement_gain / pressure_gain else 0
      steady:
        label: {en: The point is on the longest straight run, ru: Точка лежит на самом длинном прямолинейном участке}
        value: longest_band(increment, curve, 1.5)
        interpretation:
          en: >-
            Where the journal does not bound the linear part, it is the longest run of points between which the increments per
            unit of pressure stay within 1.5 times their smallest; of equal runs, the first. An end that is stated is kept.
          ru: >-
            Если границы в журнале не заданы, линейным считается самый длинный ряд точек, между которыми приращения на единицу
            давления не превышают наименьшее более чем в 1,5 раза; из равных рядов — первый. Заданная граница сохраняется.
      run_start:
        label: {en: Pressure at the point before on the straight run, ru: Давление в предыдущей точке прямолинейного участка}
        value: previous(pressure) where steady
      in_fit: {value: "reaches(pressure, fit_from) and reaches(fit_to, pressure)", label: {en: In the fit, ru: В осреднении}}
      fit_increment:
        label: {en: Increment per unit of pressure within the fit, ru: Приращение на единицу давления на участке осреднения}
        value: increment where in_fit and previous(in_fit, curve)
    show: [soil_pressure, soil_displacement, in_fit]

rules:
  enough-points:
    title: {en: The linear part has at least three points, ru: На линейном участке не менее трёх точек}
    require: distinct_points >= 3
    message:
      en: The number of distinct pressures from {fit_from} to {fit_to} is {distinct_points}; a line needs at least 3.
      ru: Число разных давлений от {fit_from} до {fit_to} — {distinct_points}; для прямой нужно не менее 3.
    help:
      en: Check the ends of the linear part. If they are right, repeat the test with more readings on it.
      ru: Проверьте границы линейного участка. Если они верны, повторите испытание с большим числом точек на нём.
    point: [fit_from, fit_to]

  linear-part-on-curve:
    ours: plausibility
    title: {en: The linear part ends within the test, ru: Линейный участок не выходит за пределы опыта}
    require: reaches(highest_pressure, fit_to)
    message:
      en: The linear part is said to end at {fit_to}, but the test stopped at {highest_pressure}.
      ru: Концом линейного участка указано {fit_to}, но опыт закончен при {highest_pressure}.

  linear-part-straight:
    severity: warning
    title: {en: The stated linear part is straight, ru: Заданный линейный участок прямолинеен}
    when: distinct_points >= 3
    require: max(points.fit_increment) <= 1.5 * min(points.fit_increment)
    message:
      en: >-
        From {fit_from} to {fit_to} the increments run from {min(points.fit_increment):0.1 mm/MPa} to
        {max(points.fit_increment):0.1 mm/MPa}; on a linear part they differ 1.5 times at most.
      ru: >-
        От {fit_from} до {fit_to} приращения составляют от {min(points.fit_increment):0.1 mm/MPa} до
        {max(points.fit_increment):0.1 mm/MPa}; на линейном участке они различаются не более чем в 1,5 раза.
    point: [fit_from, fit_to]
    interpretation:
      en: The standard leaves the linear part to the eye, so a stated one is used even if it fails this check.
      ru: Стандарт не даёт признака линейности, поэтому заданный участок используется, даже если не проходит эту проверку.
