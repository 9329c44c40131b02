# Our own checks of the gauges that measure compression. The part `stages` defines `log` and `stages`.
use:
  - common/duration
  - {part: common/gauge, prefix: compression_, label: {en: Compression, ru: Сжатие}}

values:
  compression_gauge_noise: 0.03 mm
  least_duration: max(timelines.duration) # Specimens may run side by side.

tables:
  log:
    columns:
      moved_by: change(compression, stage)
      waited: change(time, stage)
  compression_gauge_rows:
    from: log
    where: used and pressure > 0 # Without a load the specimen may swell.
    columns:
      gauge_reading: compression
      gauge_load: pressure
      gauge_time: time
      gauge_series: run_number(specimen, soaked) # A collapse is no leap of the gauge.
  stages:
    columns:
      first_gauge: last(log.gauge_1)
      second_gauge: last(log.gauge_2)
      gauges_apart: abs(first_gauge - second_gauge)
      gauges_mean: abs(mean(first_gauge, second_gauge))
      last_move: last(log.moved_by where log.moved_by != 0) otherwise none
      last_move_took: last(log.waited where log.moved_by != 0) otherwise none
      last_moved_at: last(log.time where log.moved_by != 0) otherwise none
      last_change: last(log.moved_by) otherwise none
      last_wait: last(log.waited) otherwise none
      largest_earlier_change: max(abs(log.moved_by) where log.time < held) otherwise none
  timelines:
    from: stages
    group_by: [specimen]
    columns:
      duration: sum(stages.held)

rules:
  gauges-close:
    ours: plausibility
    title: {en: The two gauges move nearly alike, ru: Два индикатора показывают близкие деформации}
    each: stages
    when: gauges_apart <= 0.2 mm + gauges_mean
    require: gauges_apart <= 0.2 mm + gauges_mean / 2
    message:
      en: "Specimen {specimen} at {pressure}: the gauges show {first_gauge} and {second_gauge}. The piston may have tilted."
      ru: "Образец {specimen} при {pressure}: индикаторы показывают {first_gauge} и {second_gauge}. Возможен перекос штампа."

  gauges-agree:
    ours: consistency
    title: {en: The two gauges do not contradict each other, ru: Два индикатора не противоречат друг другу}
    each: stages
    require: gauges_apart <= 0.2 mm + gauges_mean
    message:
      en: "Specimen {specimen} at {pressure}: the gauges show {first_gauge} and {second_gauge}. One seems stuck, reset or misread."
      ru: "Образец {specimen} при {pressure}: индикаторы показывают {first_gauge} и {second_gauge}. Похоже, один заело, он сбит или отсчёт неверен."

  settlement-dies-down:
    ours: plausibility
    title: {en: A fast settlement does not stop dead, ru: Быстрая осадка не обрывается разом}
    each: stages
    when: pressure > 0 and last_move_took <= 10 min and held >= last_moved_at + 1 h
    require: last_move < 0.05 mm
    message:
      en: Specimen {specimen} at {pressure} settles {last_move} in {last_move_took}, then not at all from {last_moved_at} to {held}. The gauge may have stuck.
      ru: Образец {specimen} при {pressure} сжался на {last_move} за {last_move_took}, а с {last_moved_at} до {held} отсчёт не менялся. Возможно, индикатор заело.
    point: [reached]

  swelling-dies-down:
    ours: plausibility
    title: {en: Swelling does not end with a leap, ru: Набухание не заканчивается скачком}
    each: stages
    when: pressure == 0 and last_wait <= held / 4
    require: abs(last_change) <= largest_earlier_change + 0.015 mm + 10 % * abs(reached - last_change)
    message:
      en: The last reading of specimen {specimen} before loading leaps from {reached - last_change} to {reached}. Look for a slip or a reset gauge.
      ru: Последний отсчёт образца {specimen} до нагружения скачком меняется с {reached - last_change} до {reached}. Возможна описка или прибор сбит.
    point: [reached]

  no-settlement-unloaded:
    ours: plausibility
    title: {en: A specimen hardly settles without a load, ru: Без нагрузки образец почти не сжимается}
    each: stages
    when: pressure == 0 and rise == 0
    require: reached <= 0.3 mm
    message:
      en: Specimen {specimen} settles {reached} with no load on it. Check the zero of the gauge and the sign of the swelling.
      ru: Образец {specimen} без нагрузки сжался на {reached}. Проверьте нуль индикатора и знак набухания.
