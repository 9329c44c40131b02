# How fast the shear load is applied: slowly after consolidation (11.4.4), quickly without it (11.5.2).
# Section 12 amends the clauses and limits. The procedure defines the lookup `rates`, for consolidated shear.
use: [shear-readings]

values:
  highest_rate: {value: rates.rate, label: {en: Tabled rate of consolidated shear, ru: Табличная скорость консолидированного среза}}
  quick_duration: {value: 5 min, label: {en: Longest time of unconsolidated shear, ru: Наибольшая продолжительность неконсолидированного среза}}
  shortest_interval: {value: 15 s, label: {en: Shortest interval between steps, ru: Наименьший интервал между ступенями}}
  longest_interval: {value: 30 s, label: {en: Longest interval between steps, ru: Наибольший интервал между ступенями}}
  slowest_quick_rate: {value: 5 mm/min, label: {en: Least rate of unconsolidated shear, ru: Наименьшая скорость неконсолидированного среза}}
  fastest_quick_rate: {value: 20 mm/min, label: {en: Greatest rate of unconsolidated shear, ru: Наибольшая скорость неконсолидированного среза}}

rules:
  shear-schedule:
    clause: "11.4.4"
    severity: warning
    title: {en: Shear is read every 2 min, ru: Отсчёты при срезе сняты через каждые 2 мин}
    each: shear
    when: not quick
    require: gap <= 1.1 * 2 min
    follows_from: [shear-times-in-order]
    message:
      en: In test {test} no shear reading was taken between {since} and {time}; one is due every 2 min.
      ru: В опыте {test} нет отсчётов деформации среза между {since} и {time}; их снимают через каждые 2 мин.
    point: [time]
    interpretation: {en: A gap has 10 % grace., ru: Перерыв оценивается с допуском 10 %.}

  shear-times-in-order:
    ours: consistency
    title: {en: Times run forward during shear, ru: Время при срезе не убывает}
    each: shear
    when: not quick
    require: gap >= 0
    message: &goes-back
      en: In test {test} the time goes back from {since} to {time}, so the pace of the shear cannot be judged.
      ru: В опыте {test} время убывает с {since} до {time}, поэтому оценить темп среза нельзя.
    point: [since, time]

  shear-step-size:
    clause: "11.4.4"
    title: {en: Shear steps are at most 10 % of the normal stress, ru: Ступени касательной нагрузки не более 10 % нормальной}
    each: shear_steps
    when: not quick and loading == stepped
    require: rise <= 10 % * pressed_by
    message: &large-step
      en: >-
        In test {test} the shear step up to {shear_stress} is {rise}; the limit is 10 % of the normal stress,
        {10 % * pressed_by:MPa}.
      ru: >-
        В опыте {test} ступень до {shear_stress} равна {rise}; допускается 10 % нормального давления, то есть
        {10 % * pressed_by:MPa}.
    help: {en: Repeat this test with smaller steps of the shear load., ru: Повторите опыт с меньшими ступенями касательной нагрузки.}
    point: [shear_stress]

  shear-step-held:
    clause: "11.4.4"
    title: {en: Each shear step is held for the stabilization time, ru: Каждая ступень среза выдержана не менее времени стабилизации}
    each: shear_steps
    when: not quick and loading == stepped and carried
    require: held >= shear_time
    follows_from: [shear-times-in-order]
    message:
      en: In test {test} the shear step at {shear_stress} was held for {held}; stabilization is judged over {shear_time}.
      ru: В опыте {test} ступень {shear_stress} выдержана {held}, а стабилизацию оценивают за {shear_time}.
    point: [last_time]

  shear-step-stabilized:
    clause: "11.4.4"
    title: {en: Each shear step is held until it stabilizes, ru: Каждая ступень среза выдержана до условной стабилизации}
    each: shear_steps
    when: not quick and loading == stepped
    require: reached - earlier <= 0.1 mm
    follows_from: [shear-times-in-order, shear-step-held]
    message:
      en: >-
        In test {test} at a shear stress of {shear_stress} the displacement still grew by {reached - earlier} in the last
        {shear_time}; the limit is 0.1 mm.
      ru: >-
        В опыте {test} при касательном напряжении {shear_stress} деформация за последние {shear_time} выросла на
        {reached - earlier}; допускается 0,1 мм.
    help:
      en: Submit the missing readings if they were taken. Otherwise repeat this test, holding each step until it stabilizes.
      ru: Если отсчёты снимали дольше, представьте их. Иначе повторите опыт, выдерживая каждую ступень до стабилизации.
    point:
      reached: {en: last reading, ru: последний отсчёт}
      earlier: {en: "{shear_time} earlier", ru: "на {shear_time} раньше"}

  shear-rate:
    clause: "11.4.4"
    title: {en: Continuous shear is no faster than the table allows, ru: Скорость непрерывного среза не выше табличной}
    each: curves
    when: not quick and loading == continuous
    require: rate <= highest_rate
    message:
      en: Test {test} was sheared at {rate} on average; for {soil} the limit is {highest_rate}.
      ru: Средняя скорость среза в опыте {test} — {rate}; для этого грунта ({soil}) допускается {highest_rate}.
    help:
      en: Check the unit of time. If it is right, repeat this test at the tabled rate.
      ru: Проверьте единицу времени. Если она верна, повторите опыт с табличной скоростью.
    point: [travel, last_time]

  shear-rate-kept:
    clause: "11.4.4"
    title: {en: The rate is kept between readings up to the peak, ru: Скорость среза выдержана между отсчётами до наибольшей нагрузки}
    each: shear
    when: not quick and loading == continuous and step <= peak_step
    require: advance <= highest_rate * gap + 0.1 mm
    follows_from: [shear-times-in-order, shear-rate]
    message:
      en: In test {test} the displacement grew by {advance} between {since} and {time}; the limit is {highest_rate}.
      ru: В опыте {test} между {since} и {time} деформация выросла на {advance}; допускается {highest_rate}.
    point: [displacement, time]
    interpretation:
      en: The mean rate of a test must meet the table. Between two readings, the 0.1 mm error of the gauges is allowed on top.
      ru: Таблице должна отвечать средняя скорость опыта. Между двумя отсчётами сверх неё допускается погрешность приборов 0,1 мм.

  quick-times-in-order:
    ours: consistency
    title: {en: Times run forward during unconsolidated shear, ru: Время при неконсолидированном срезе не убывает}
    each: shear
    when: quick
    require: gap >= 0
    message: *goes-back
    point: [since, time]

  sheared-quickly:
    clause: "11.5.2"
    title: {en: Unconsolidated shear is over within the time allowed, ru: Неконсолидированный срез выполнен за отведённое время}
    each: curves
    when: quick
    require: duration <= quick_duration
    message:
      en: Test {test} took {duration}; unconsolidated shear must be over within {quick_duration}.
      ru: Опыт {test} длился {duration}; неконсолидированный срез выполняют не более чем за {quick_duration}.
    help:
      en: Check the unit of time. If it is right, repeat this test within the time allowed.
      ru: Проверьте единицу времени. Если она верна, повторите опыт, уложившись в отведённое время.
    point: [last_time]
    interpretation:
      en: Shear is taken to start as soon as the normal stress is applied, and to last until the test's last reading.
      ru: Считается, что срез начат сразу после передачи нормального давления и длится до последнего отсчёта опыта.

  quick-step-size:
    clause: "11.5.2"
    title:
      en: Steps of unconsolidated shear are at most 10 % of the normal stress
      ru: Ступени при неконсолидированном срезе не более 10 % нормальной нагрузки
    each: shear_steps
    when: quick and loading == stepped
    require: rise <= 10 % * pressed_by
    message: *large-step
    point: [shear_stress]

  quick-step-interval:
    clause: "11.5.2"
    title:
      en: Steps of unconsolidated shear follow at the set interval
      ru: Ступени при неконсолидированном срезе следуют с заданным интервалом
    each: shear_steps
    when: quick and loading == stepped and carried
    require: shortest_interval <= held <= longest_interval
    follows_from: [quick-times-in-order]
    message:
      en: >-
        In test {test} the step at {shear_stress} lasted {held:s}; steps must follow every {shortest_interval} to
        {longest_interval}.
      ru: В опыте {test} ступень {shear_stress} длилась {held:s}; интервал должен быть от {shortest_interval} до {longest_interval}.
    point: [last_time]

  quick-rate:
    clause: "11.5.2"
    title: {en: Continuous unconsolidated shear runs at the set rate, ru: Скорость неконсолидированного среза в заданных пределах}
    each: curves
    when: quick and loading == continuous
    require: slowest_quick_rate <= rate <= fastest_quick_rate
    follows_from: [quick-times-in-order]
    message:
      en: Test {test} was sheared at {rate} on average; it must be {slowest_quick_rate} to {fastest_quick_rate}.
      ru: Средняя скорость среза в опыте {test} — {rate}; она должна быть от {slowest_quick_rate} до {fastest_quick_rate}.
    point: [travel, last_time]
