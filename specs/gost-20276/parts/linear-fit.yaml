# The line through the linear part, for a journal with one curve.
use: [linear]

tables:
  points:
    columns:
      curve: {value: 1, label: {en: Number of the curve, ru: Номер кривой}}
      stated_from: linear_from
      stated_to: linear_to

values:
  found_from:
    label: {en: Start of the linear part as found, ru: Найденное начало линейного участка}
    value: first(points.run_start)
    provided: any(points.steady)
    cause: &no_linear_part
      en: The curve is flat, falls or has a single point, so no linear part was found.
      ru: "Линейный участок не найден: график горизонтален, убывает или состоит из одной точки."
  found_to:
    label: {en: End of the linear part as found, ru: Найденный конец линейного участка}
    value: last(points.pressure where points.steady)
    provided: any(points.steady)
    cause: *no_linear_part
  fit_from:
    symbol: p_0
    label: {en: Start of the fit, ru: Начало осреднения}
    value: assume(linear_from, found_from)
  fit_to:
    symbol: p_n
    label: {en: End of the fit, ru: Конец осреднения}
    value: assume(linear_to, found_to)
  fit_start:
    label: {en: Pressure at the fit's first point, ru: Давление в первой точке осреднения}
    value: first(points.pressure where points.in_fit)
  highest_pressure: {value: max(points.pressure), label: {en: Highest pressure of the test, ru: Наибольшее давление в опыте}}
  distinct_points:
    label: {en: Distinct pressures in the fit, ru: Число различных давлений в осреднении}
    value: distinct_pressures(points.soil_pressure where points.in_fit)
    interpretation:
      en: Pressures are distinct if they differ by more than 5 % of the larger. A fit that starts above 0.1 MPa is judged as if it started there.
      ru: Давления считаются разными, если отличаются более чем на 5 % большего из них. Участок, который начинается выше 0,1 МПа, оценивается так, как если бы он начинался с 0,1 МПа.
  fit_slope:
    label: {en: Slope of displacement on pressure, ru: Наклон осредняющей прямой}
    unit: mm/MPa
    value: slope(points.soil_pressure, points.soil_displacement where points.in_fit)
    provided: distinct_points >= 3
    cause:
      en: The linear part has fewer than three points.
      ru: На линейном участке меньше трёх точек.
  compliance:
    symbol: Δu/Δp
    label: {en: Displacement per unit of pressure, ru: Перемещение на единицу давления}
    unit: mm/MPa
    value: fit_slope
    provided: fit_slope > 0
    cause:
      en: The displacement does not grow with the pressure.
      ru: Перемещение не растёт с давлением.

results:
  fit_points:
    label: {en: Points in the fit, ru: Точек в осреднении}
    value: count(points where points.in_fit)
    tolerance: 0.1

charts:
  displacement-by-pressure:
    title: {en: Displacement against pressure, ru: Зависимость перемещения от давления}
    x: {label: {en: Pressure, ru: Давление}, unit: MPa}
    y: {label: {en: Displacement, ru: Перемещение}, unit: mm, down: true}
    plots:
      - {x: points.soil_pressure, y: points.soil_displacement, label: {en: Loading, ru: Нагружение}}
      - draw: straight
        x: points.soil_pressure where points.in_fit
        slope: fit_slope
        intercept: intercept(points.soil_pressure, points.soil_displacement where points.in_fit)
        label: {en: Fitted line, ru: Осредняющая прямая}
      - draw: points
        x: points.soil_pressure
        y: points.soil_displacement where points.in_fit
        label: {en: Points in the fit, ru: Точки осреднения}
