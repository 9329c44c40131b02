procedure: dilatometer
title: {en: Flat dilatometer test, ru: Испытание плоским дилатометром}
use: [pressuremeter-probe, poisson, linear-fit, common/gauge, overburden]

inputs:
  setting:
    label: {en: Place of the test, ru: Место испытания}
    choices:
      below_borehole: {en: below a borehole's bottom, ru: ниже забоя скважины}
      in_mass: {en: in the mass, ru: в массиве, aliases: [массив, с поверхности]}
  plate_diameter: {unit: mm, range: "> 0", plausible: "[20, 200]", default: 70, label: {en: Plate diameter, ru: Диаметр штампа}, symbol: D}
  blade_width: {unit: mm, range: "> 0", plausible: "[40, 400]", label: {en: Blade width, ru: Ширина лопатки}}
  tip_angle: {unit: deg, range: "(0, 180]", label: {en: Angle of the blade's tip, ru: Угол заострения лопатки}}
  borehole_diameter: {unit: mm, range: "> 0", plausible: "[40, 1000]", label: {en: Borehole diameter, ru: Диаметр скважины}}
  pushed_depth:
    unit: cm
    range: ">= 0"
    label: {en: Depth pushed to the plate's centre, ru: Глубина вдавливания до центра штампа}
    otherwise: depth where setting == in_mass
  pressure_error: {unit: MPa, range: ">= 0", plausible: "<= 0.5", label: {en: Pressure error, ru: Погрешность измерения давления}}
  readings:
    label: {en: Readings, ru: Отсчёты}
    aliases: [Результаты наблюдений, Наблюдения]
    required: true
    columns:
      time:
        symbol: t
        unit: min
        range: ">= 0"
        required: true
        label: {en: Time, ru: Время}
        aliases: [Elapsed time, Время от начала опыта]
        otherwise: timestamp - first(readings.timestamp)
      pressure:
        symbol: p
        unit: MPa
        range: ">= 0"
        plausible: "<= 10"
        required: true
        label: {en: Pressure, ru: Давление}
        aliases: [Давление на штамп]
        relative_tolerance: 5 %
        otherwise: load / (pi * plate_diameter^2 / 4)
      displacement:
        symbol: u
        unit: mm
        plausible: "[-1, 30]"
        required: true
        measured: true
        label: {en: Displacement, ru: Перемещение}
        aliases: [Перемещение штампа]
        otherwise: travel(dial, zero_reading)
      timestamp: {type: clock, label: {en: Clock time, ru: Время суток}, aliases: [Clock, Часы, Время отсчёта]}
      load: {unit: kN, range: ">= 0", label: {en: Load, ru: Нагрузка}, aliases: [Нагрузка на штамп]}
      dial: {unit: mm, label: {en: Gauge reading, ru: Отсчёт по прибору}, aliases: [Dial reading, Отсчёт, Показание датчика]}

amend:
  inputs:
    correction_factor: {plausible: "[0.3, 3]", symbol: K_d} # A small plate differs little from a large one.
    zero_reading: {otherwise: "unloaded(readings.dial, readings.pressure)"}
  rules:
    soil-suits-method: {clause: "8.1.1"}
    displacement-gauge: {clause: "8.2.3"}
    gauge-range: {clause: "8.2.3"}
    enough-points: {clause: "8.5.1"}
    # Successive readings differ by a few divisions of the gauge, so their increments scatter on a straight curve too.
    linear-part-straight: {clause: "8.5.1", severity: note}
    factor-compared: {clause: "8.5.2"}
    comparison-plate: {clause: "8.5.2"}
  results:
    fit_points: {clause: "8.5.1"}

lookups:
  loading:
    label: {en: Loading rate and reading interval, ru: Скорость нагружения и интервал отсчётов}
    clause: "8.4.1, 8.4.2"
    by: [soil]
    gives:
      rate: {unit: MPa/min, label: {en: Set loading rate, ru: Заданная скорость нагружения}}
      every: {unit: s, label: {en: Interval between readings, ru: Интервал между отсчётами}}
    rows:
      - [clayey,                                   0.02, 30]
      - [sand,                                     0.05, 10]
      - [[peaty, coarse_fragment, weathered_rock], none, none]

values:
  softest: modulus
  stiffest: modulus
  plate_factor: {value: 0.79, clause: "8.5.2", symbol: ω_1, label: {en: Factor for a rigid round plate, ru: Коэффициент для жёсткого круглого штампа}}
  in_borehole: {value: setting == below_borehole, label: {en: The test is made from a borehole, ru: Испытание выполнено в скважине}}
  gauge_noise: {value: 0.05 mm, label: {en: Allowed scatter of the readings, ru: Допустимый разброс отсчётов}}
  fit_noise: # The modulus rests on the linear part, so less is passed over there.
    label: {en: Allowed scatter on the linear part, ru: Допустимый разброс на линейном участке}
    value: 3 * greatest_error
  fit_rate:
    label: {en: Loading rate over the linear part, ru: Скорость нагружения на линейном участке}
    unit: MPa/min
    value: slope(points.time, points.pressure where points.in_fit)
  greatest_error: {value: 0.01 mm, label: {en: Greatest error of the displacement gauge, ru: Допустимая погрешность измерения перемещений}}
  least_range: {value: 3 mm, label: {en: Least range of the displacement gauge, ru: Наименьший предел измерения перемещений}}
  search_from:
    value: overburden
    interpretation:
      en: A linear part that the journal does not bound is looked for from the overburden pressure up.
      ru: Если начало линейного участка не задано, он ищется начиная с природного давления.
  peak_row: {value: "at_max(readings.pressure, readings.row)", label: {en: Row of the highest pressure, ru: Строка с наибольшим давлением}}
  loading_time:
    label: {en: Time of loading, ru: Продолжительность нагружения}
    value: find(readings.row, readings.time, peak_row) - first(readings.time)

tables:
  readings:
    columns:
      loaded:
        label: {en: The reading belongs to the loading branch, ru: Отсчёт относится к ветви нагружения}
        value: pressure > 0 and row <= peak_row
        interpretation:
          en: A row at zero load, and the readings after the highest pressure, take no part in rules or fits.
          ru: Строка без нагрузки и отсчёты после наибольшего давления в проверках и расчётах не участвуют.
      since: {value: previous(time) otherwise 0, label: {en: Time of the reading before, ru: Время предыдущего отсчёта}}
      before: {value: previous(pressure), label: {en: Pressure at the reading before, ru: Давление при предыдущем отсчёте}}
  gauge_rows:
    label: {en: Readings under load, ru: Отсчёты под нагрузкой}
    from: readings
    where: loaded
    columns:
      gauge_reading: displacement
      gauge_load: pressure
      gauge_time: time
      gauge_series: {value: 1, label: {en: Series of readings from one zero, ru: Ряд отсчётов от одного нуля}}
  gauge_holds:
    columns:
      gain_around:
        label: {en: Displacement expected from the rises beside, ru: "Перемещение, ожидаемое по соседним участкам"}
        value: max(gauge_give_before, gauge_give_after) * gauge_rise
        unit: mm
  points:
    label: {en: Points of the curve, ru: Точки графика}
    from: readings
    where: loaded
    columns:
      soil_pressure: {value: pressure, label: {en: Pressure on the plate, ru: Давление на штамп}}
      soil_displacement: {value: displacement, label: {en: Displacement of the plate, ru: Перемещение штампа}}

rules:
  borehole-wide-enough:
    clause: "8.1.4"
    title: {en: The borehole is no narrower than the blade, ru: Диаметр скважины не меньше ширины лопатки}
    when: in_borehole
    require: borehole_diameter >= blade_width
    message:
      en: The borehole is {borehole_diameter} across, less than the blade's width of {blade_width}.
      ru: Диаметр скважины {borehole_diameter} меньше ширины лопатки ({blade_width}).

  pushed-deep-enough:
    clause: "8.1.5"
    title: {en: The plate is pushed in at least five diameters, ru: Штамп погружён не менее чем на пять диаметров}
    require: pushed_depth >= 5 * plate_diameter
    message:
      en: The plate's centre is {pushed_depth} below the bottom or the surface; at least {5 * plate_diameter:cm} is needed.
      ru: Центр штампа ниже забоя или поверхности на {pushed_depth}; нужно не менее {5 * plate_diameter:cm}.

  plate-size:
    clause: "8.2.2"
    title: {en: The plate is 70 mm across, ru: Диаметр штампа 70 мм}
    require: plate_diameter == 70 mm
    message:
      en: The plate is {plate_diameter} across; it must be 70 mm.
      ru: Диаметр штампа {plate_diameter}; он должен быть 70 мм.

  plate-fits-blade:
    clause: "8.2.2"
    title: {en: The plate takes at most 2/3 of the blade's width, ru: Диаметр штампа не более 2/3 ширины лопатки}
    require: plate_diameter <= 2 / 3 * blade_width
    message:
      en: The plate is {plate_diameter} across; a blade {blade_width} wide allows {2 / 3 * blade_width}.
      ru: Диаметр штампа {plate_diameter}; при ширине лопатки {blade_width} допускается {2 / 3 * blade_width}.

  tip-sharp:
    clause: "8.2.2"
    title: {en: The blade's tip is 60° at most, ru: Угол заострения лопатки не более 60°}
    require: tip_angle <= 60 deg
    message:
      en: The blade's tip has an angle of {tip_angle}; at most 60° is allowed.
      ru: Угол заострения лопатки {tip_angle}; допускается не более 60°.

  pressure-gauge:
    clause: "8.2.3"
    title: {en: The pressure is measured to 0.01 MPa, ru: "Погрешность давления не более 0,01 МПа"}
    require: pressure_error <= 0.01 MPa
    message:
      en: The pressure is measured to {pressure_error}; the error may be 0.01 MPa at most.
      ru: Погрешность измерения давления {pressure_error}; допускается не более 0,01 МПа.

  plate-centred:
    clause: "8.3.1"
    title:
      en: The blade is pushed in until the plate is at the test level
      ru: Лопатка вдавлена центром штампа до отметки испытания
    manual: true

  times-in-order:
    ours: consistency
    title: {en: Times run forward, ru: Время не убывает}
    each: points
    require: time >= since
    message:
      en: At {pressure} the time goes back from {since} to {time}, so the loading rate cannot be judged.
      ru: При {pressure} время убывает с {since} до {time}, поэтому оценить скорость нагружения нельзя.

  linear-part-advances:
    ours: plausibility
    title: {en: The plate does not go back on the linear part, ru: На линейном участке перемещение штампа не убывает}
    each: gauge_moves
    # Beyond the gauge's noise, `readings-grow` speaks.
    when: fit_from <= gauge_load <= fit_to and gauge_move >= -gauge_noise and not gauge_eased
    require: gauge_move >= -fit_noise
    message:
      en: At {gauge_load} the displacement goes back from {gauge_before} to {gauge_reading}. Look for swapped readings or a misplaced point.
      ru: При {gauge_load} перемещение убывает с {gauge_before} до {gauge_reading}. Возможно, отсчёты переставлены или не на месте запятая.
    point: [gauge_reading, gauge_before]

  linear-part-moves:
    ours: plausibility
    title: {en: The plate does not stand still on the linear part, ru: На линейном участке штамп не стоит на месте}
    each: gauge_rests
    # Beyond three times the gauge's noise, `gauge-not-stuck` speaks.
    when: gauge_from < fit_to and gauge_to >= fit_from and gauge_due <= 3 * gauge_noise
    require: gauge_rested < 3 or gauge_due <= 3 * fit_noise
    message:
      en: The displacement stays at {gauge_reading} from {gauge_from} to {gauge_to}; elsewhere such a rise adds {gauge_due}. The gauge may be stuck.
      ru: Перемещение остаётся равным {gauge_reading} от {gauge_from} до {gauge_to}; на других участках такой рост даёт {gauge_due}. Возможно, прибор заело.
    point: [gauge_reading, gauge_to]

  no-lone-leap:
    ours: plausibility
    title: {en: The plate does not leap between two readings, ru: Штамп не смещается скачком между двумя отсчётами}
    each: gauge_holds
    when: gauge_give_before > 0 and gauge_give_after > 0
    require: gauge_gain <= max(2 * gain_around, gain_around + 0.08 mm)
    message:
      en: The rise to {gauge_load} moves the plate by {gauge_gain}; those on either side would give {gain_around} at most. Look for a slip or a knocked gauge.
      ru: При росте давления до {gauge_load} штамп смещается на {gauge_gain}, а по соседним участкам — не более чем на {gain_around}. Возможна описка или прибор сбит.
    point: [gauge_end]

  loaded-at-rate:
    clause: "8.4.1"
    title: {en: The pressure rises at the rate set for the soil, ru: Давление растёт со скоростью для данного грунта}
    require: within(loading_rate, loading.rate, 10 % * loading.rate)
    message:
      en: The pressure rose at {loading_rate} on average; {soil} needs {loading.rate} ± 10 %.
      ru: Давление росло в среднем на {loading_rate}; для этого грунта ({soil}) нужно {loading.rate} ± 10 %.
    help:
      en: Check the times against the field record. If they are right, repeat the test at the set rate.
      ru: Сверьте время с полевым журналом. Если оно верно, повторите испытание с заданной скоростью.
    interpretation:
      en: The mean rate from the first reading to the highest pressure is judged, and may be off by 10 %.
      ru: Оценивается средняя скорость от первого отсчёта до наибольшего давления, с допуском 10 %.

  fit-loaded-at-rate:
    clause: "8.4.1"
    title: {en: The linear part is loaded at the rate set for the soil, ru: Линейный участок пройден с заданной для грунта скоростью}
    when: distinct_points >= 3 and within(loading_rate, loading.rate, 10 % * loading.rate)
    require: within(fit_rate, loading.rate, 30 % * loading.rate)
    follows_from: [loaded-at-rate]
    message:
      en: From {fit_from} to {fit_to} the pressure rose at {fit_rate}; {soil} needs {loading.rate}. Only the mean rate is right.
      ru: От {fit_from} до {fit_to} давление росло со скоростью {fit_rate}, а нужно {loading.rate} ({soil}). Верна лишь средняя скорость.
    help:
      en: Repeat the test, keeping the rate steady throughout.
      ru: Повторите испытание, выдерживая скорость постоянной на всём его протяжении.
    interpretation:
      en: The linear part is short, so its rate may be off by 30 %.
      ru: Линейный участок короток, поэтому скорость на нём может отличаться на 30 %.

  loaded-continuously:
    clause: "8.4.1"
    severity: warning
    title: {en: The pressure rises from each reading to the next, ru: Давление растёт от отсчёта к отсчёту}
    each: points
    require: pressure > before
    follows_from: [times-in-order]
    message:
      en: At {time} the pressure is {pressure} after {before}; it must rise without a pause.
      ru: В момент {time} давление равно {pressure} после {before}; оно должно расти непрерывно.

  rate-for-organic-soil:
    clause: "8.4.1"
    title:
      en: The loading rate and the readings suit this soil, for which the standard sets none
      ru: Скорость нагружения и частота отсчётов подходят грунту, для которого стандарт их не задаёт
    when: soil in peaty
    manual: true

  reading-schedule:
    clause: "8.4.2"
    severity: warning
    title: {en: "Readings are taken every 30 s, or 10 s in sand", ru: "Отсчёты сняты через 30 с, в песках — через 10 с"}
    each: points
    require: time - since <= 1.1 * loading.every
    follows_from: [times-in-order]
    message:
      en: No reading was taken between {since} and {time}; in {soil} one is due every {loading.every}.
      ru: Нет отсчётов между {since} и {time}; для этого грунта ({soil}) их снимают через каждые {loading.every}.
    point: [since, time]
    interpretation:
      en: The interval is that of the rate set for the soil, with 10 % grace.
      ru: Интервал принят по скорости, заданной для грунта, с допуском 10 %.

  starts-above-overburden:
    clause: "8.5.1"
    title:
      en: The linear part starts at the overburden pressure or above
      ru: Линейный участок начинается не ниже природного давления
    require: fit_from >= overburden
    message:
      en: The linear part starts at {fit_from}, below the overburden pressure of {overburden}.
      ru: Линейный участок начинается при {fit_from} — ниже природного давления ({overburden}).
    help:
      en: Choose the linear part from the overburden pressure up, and work out the modulus again.
      ru: Выберите линейный участок не ниже природного давления и пересчитайте модуль деформации.

results:
  modulus:
    symbol: E
    aliases: [E]
    clause: "8.5.2"
    label: {en: Deformation modulus, ru: Модуль деформации}
    unit: MPa
    round: 0.1
    relative_tolerance: 2 %
    value: plate_factor * correction_factor * (1 - poisson^2) * plate_diameter / compliance
  loading_rate:
    clause: "8.4.1"
    label: {en: Mean loading rate, ru: Средняя скорость нагружения}
    unit: MPa/min
    digits: 3
    relative_tolerance: 2 %
    value: (max(readings.pressure) - first(readings.pressure)) / loading_time
    provided: loading_time > 0
    cause:
      en: No time passes between the first reading and the highest pressure.
      ru: Между первым отсчётом и наибольшим давлением не прошло времени.

not_encoded:
  - clause: "8.2.1, 8.3.2"
    reason:
      en: The parts and the assembly of the rig are not recorded in a journal.
      ru: Состав и монтаж установки в журнале не фиксируются.
