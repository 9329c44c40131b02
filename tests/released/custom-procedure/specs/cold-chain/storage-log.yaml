# A made-up procedure that has nothing to do with soil.
procedure: storage-log
title: {en: Temperature log of a cold store, ru: Журнал температуры холодильного склада}

inputs:
  goods:
    required: true
    label: {en: Goods, ru: Товар}
    choices:
      chilled: {en: chilled goods, ru: охлаждённые продукты}
      frozen: {en: frozen goods, ru: замороженные продукты}
  log:
    required: true
    label: {en: Log, ru: Записи}
    columns:
      clock: {type: clock, required: true, label: {en: Time, ru: Время}}
      temperature: {unit: degC, required: true, label: {en: Temperature, ru: Температура}}

lookups:
  limits:
    clause: table 1
    by: [goods]
    gives: {warmest: degC}
    rows:
      - [chilled, 8]
      - [frozen, -18]

tables:
  log:
    columns:
      warm: temperature > limits.warmest
  spells:
    from: log
    runs_of: [warm]
    columns:
      lasted: last(log.clock) - first(log.clock)

rules:
  read-hourly:
    clause: "2.1"
    title: {en: The temperature is read every hour, ru: Температуру записывают каждый час}
    each: log
    require: change(clock) <= 1 h
    message:
      en: Nothing is logged for {change(clock)}; the limit is 1 h.
      ru: Записей нет в течение {change(clock)}; допускается 1 ч.

  warm-briefly:
    clause: "2.2"
    title: {en: A warm spell lasts 30 min at most, ru: Потепление длится не более 30 мин}
    each: spells
    when: warm
    require: lasted <= 30 min
    message:
      en: The store was above {limits.warmest} for {lasted}, up to {max(log.temperature)}; the limit is 30 min.
      ru: Температура была выше {limits.warmest} в течение {lasted}, до {max(log.temperature)}; допускается 30 мин.
    point:
      first(log.temperature): {en: from here, ru: отсюда}
      last(log.temperature): {en: to here, ru: досюда}

results:
  peak: {value: max(log.temperature), clause: "3", round: 0.1, label: {en: Highest temperature, ru: Наибольшая температура}}
