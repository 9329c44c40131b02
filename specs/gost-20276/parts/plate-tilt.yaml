# Our own checks of a plate's gauges against one another. A plate may tilt, so they need not read alike.
use: [plate]

functions:
  stands_still: {of: [gauge], value: max(gauge) == min(gauge)}

amend:
  tables:
    gauge_moves:
      columns:
        gauge_shift: if has_control and known(net_control) then change(net_control where known(net_control), gauge_stretch) otherwise 0 mm else 0 mm

tables:
  readings:
    columns: # A gauge that is not in use stands at the mean, where it disturbs nothing.
      shown_1: {value: if uses_1 then net_1 else mean_gauge, label: {en: Settlement compared for gauge 1, ru: Сравниваемая осадка по прогибомеру 1}}
      shown_2: {value: if uses_2 then net_2 else mean_gauge, label: {en: Settlement compared for gauge 2, ru: Сравниваемая осадка по прогибомеру 2}}
      shown_3: {value: if uses_3 then net_3 else mean_gauge, label: {en: Settlement compared for gauge 3, ru: Сравниваемая осадка по прогибомеру 3}}
      shown_4: {value: if uses_4 then net_4 else mean_gauge, label: {en: Settlement compared for gauge 4, ru: Сравниваемая осадка по прогибомеру 4}}
      least_move:
        label: {en: Least move among the gauges, ru: Наименьшее смещение среди прогибомеров}
        value: min(change(shown_1, series), change(shown_2, series), change(shown_3, series), change(shown_4, series))
      greatest_move:
        label: {en: Greatest move among the gauges, ru: Наибольшее смещение среди прогибомеров}
        value: max(change(shown_1, series), change(shown_2, series), change(shown_3, series), change(shown_4, series))
      mean_move: {value: "change(mean_gauge, series)", label: {en: Move of the gauges' mean, ru: Смещение среднего по прогибомерам}}
  gauge_steps:
    label: {en: Gauges at the end of each step, ru: Прогибомеры в конце ступеней}
    from: readings
    where: loading and gauges_used >= 2
    runs_of: [series, step, level]
    columns:
      end_1: {value: last(readings.shown_1), label: {en: Gauge 1 at the end of the step, ru: Прогибомер 1 в конце ступени}}
      end_2: {value: last(readings.shown_2), label: {en: Gauge 2 at the end of the step, ru: Прогибомер 2 в конце ступени}}
      end_3: {value: last(readings.shown_3), label: {en: Gauge 3 at the end of the step, ru: Прогибомер 3 в конце ступени}}
      end_4: {value: last(readings.shown_4), label: {en: Gauge 4 at the end of the step, ru: Прогибомер 4 в конце ступени}}
      end_mean:
        label: {en: Mean of the gauges at the end of the step, ru: Среднее по прогибомерам в конце ступени}
        value: last(readings.mean_gauge)
      lowest: {value: "min(end_1, end_2, end_3, end_4)", label: {en: Least settlement among the gauges, ru: Наименьшая осадка по прогибомерам}}
      highest: {value: "max(end_1, end_2, end_3, end_4)", label: {en: Greatest settlement among the gauges, ru: Наибольшая осадка по прогибомерам}}
      still_gauge:
        label: {en: Number of the gauge that stands still, ru: Номер неподвижного прогибомера}
        value: >-
          if stands_still(readings.shown_1) and change(end_1, series) == 0 then 1
          else if stands_still(readings.shown_2) and change(end_2, series) == 0 then 2
          else if stands_still(readings.shown_3) and change(end_3, series) == 0 then 3
          else if stands_still(readings.shown_4) and change(end_4, series) == 0 then 4 else 0

rules:
  each-gauge-moves:
    ours: consistency
    title: {en: No gauge stands still while the plate sinks, ru: При осадке штампа меняются показания всех прогибомеров}
    each: gauge_steps
    when: change(end_mean, series) > 0.5 mm
    require: still_gauge == 0 and gauges_all_read
    message:
      en: At {level} the plate sinks {change(end_mean, series)}, but gauge {still_gauge} does not move at all. It seems stuck, and spoils the mean.
      ru: При {level} штамп оседает на {change(end_mean, series)}, а показание прогибомера {still_gauge} не меняется. Похоже, его заело, и он искажает среднее.
    point:
      - end_1 where still_gauge == 1
      - end_2 where still_gauge == 2
      - end_3 where still_gauge == 3
      - end_4 where still_gauge == 4

  gauges-move-together:
    ours: plausibility
    title: {en: The gauges move together from one reading to the next, ru: От отсчёта к отсчёту прогибомеры идут согласованно}
    each: readings
    when: loading and gauges_used >= 2
    require: greatest_move - least_move <= 0.5 mm + 1.5 * abs(mean_move) and gauges_all_read
    follows_from: [each-gauge-moves]
    message:
      en: At {pressure} and {time} one gauge moves by {least_move} and another by {greatest_move}. Look for a slip, or a gauge that was knocked or reset.
      ru: При {pressure} и {time} один прогибомер смещается на {least_move}, а другой на {greatest_move}. Возможна описка либо прибор сбит или переставлен.
    point: [least_move]

  gauges-agree:
    ours: plausibility
    title: {en: The gauges show settlements of one size, ru: Прогибомеры показывают осадки одного порядка}
    each: gauge_steps
    when: end_mean > 1 mm
    # Early on, the bedding of the plate counts for much; by the last step it does not.
    require: highest <= (if known(next(row, series)) then 4 else 1.8) * lowest + 0.5 mm and gauges_all_read
    follows_from: [each-gauge-moves]
    message:
      en: At {level} the gauges show from {lowest} to {highest}. The plate tilts badly, or one gauge slips or is in other units.
      ru: При {level} прогибомеры показывают от {lowest} до {highest}. Штамп сильно перекошен либо один прибор проскальзывает или записан в других единицах.
    point: [lowest]
