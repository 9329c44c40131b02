# Our own checks of the gauges that measure compression. The part `stages` defines `log` and `stages`.
use:
  - common/duration
  - {part: common/gauge, prefix: compression_, label: {en: Compression, ru: Сжатие}}

values:
  compression_gauge_noise: {value: 0.03 mm, label: {en: Scatter allowed in a reading, ru: Допустимый разброс отсчёта}}
  least_duration:
    label: {en: Least duration of the test, ru: Наименьшая длительность испытания}
    value: max(timelines.duration) # Specimens may run side by side.

tables:
  log:
    columns:
      moved_by: {value: "change(compression, stage)", label: {en: Change since the reading before, ru: Приращение после предыдущего отсчёта}}
      waited: {value: "change(time, stage)", label: {en: Time since the reading before, ru: Время после предыдущего отсчёта}}
  compression_gauge_rows:
    label: {en: Readings under load, ru: Отсчёты под нагрузкой}
    from: log
    where: used and pressure > 0 # Without a load the specimen may swell.
    columns:
      gauge_reading: compression
      gauge_load: pressure
      gauge_time: time
      gauge_series: {value: "run_number(specimen, soaked)", label: {en: Series of readings, ru: Серия отсчётов}} # A collapse is no leap of the gauge.
  stages:
    columns:
      first_gauge: {value: last(log.gauge_1), label: {en: Gauge 1 at the end of the stage, ru: Индикатор 1 в конце ступени}}
      second_gauge: {value: last(log.gauge_2), label: {en: Gauge 2 at the end of the stage, ru: Индикатор 2 в конце ступени}}
      gauges_apart: {value: abs(first_gauge - second_gauge), label: {en: Difference of the gauges, ru: Расхождение индикаторов}}
      gauges_mean: {value: "abs(mean(first_gauge, second_gauge))", label: {en: Mean of the gauges, ru: Среднее по индикаторам}}
      last_move: {value: last(log.moved_by where log.moved_by != 0) otherwise none, label: {en: Last movement, ru: Последнее ненулевое приращение}}
      last_move_took:
        label: {en: Time that the last movement took, ru: Длительность последнего ненулевого приращения}
        value: last(log.waited where log.moved_by != 0) otherwise none
      last_moved_at:
        label: {en: Time of the last movement, ru: Момент последнего ненулевого приращения}
        value: last(log.time where log.moved_by != 0) otherwise none
      last_change: {value: last(log.moved_by) otherwise none, label: {en: Change at the last reading, ru: Приращение на последнем отсчёте}}
      last_wait: {value: last(log.waited) otherwise none, label: {en: Wait before the last reading, ru: Перерыв перед последним отсчётом}}
      largest_earlier_change:
        label: {en: Largest earlier change, ru: Наибольшее из прежних приращений}
        value: max(abs(log.moved_by) where log.time < held) otherwise none
  timelines:
    label: {en: Duration by specimen, ru: Длительность по образцам}
    from: stages
    group_by: [specimen]
    columns:
      duration: {value: sum(stages.held), label: {en: Time on all stages, ru: Время на всех ступенях}}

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
      ru: "Образец {specimen} при {pressure}: индикаторы показывают {first_gauge} и {second_gauge}. Вероятно, один из них заклинило, он сбит или отсчёт неверен."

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
