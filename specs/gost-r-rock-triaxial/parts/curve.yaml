# Our own checks that the record of loading is one a rock and sound gauges could give. The procedure defines
# `readings.record`, the specimen or stage of a row, and `readings.deviator`.
use: [loading]

values:
  # Slack in the frame, and the rounding of the gauge.
  displacement_play: {value: 0.05 % * min(specimens.height), label: {en: Play allowed in the displacement, ru: Допустимый люфт перемещения}}

tables:
  readings:
    columns:
      gain: {value: "change(load, record)", label: {en: Rise of the force since the row before, ru: Прирост силы после предыдущей строки}, symbol: ΔF}
      advance: {value: "change(displacement, record)", label: {en: Advance since the row before, ru: Ход после предыдущей строки}, symbol: Δs}
      load_before: {value: "previous(load, record)", label: {en: Force in the row before, ru: Сила в предыдущей строке}, symbol: F_i−1}
      load_after: {value: "next(load, record)", label: {en: Force in the row after, ru: Сила в следующей строке}, symbol: F_i+1}
      # Rock softens before its peak, so a load that leaps up and falls back is no peak.
      leaps:
        label: {en: The reading leaps up and falls back, ru: Отсчёт скачком растёт и возвращается}
        value: >-
          known(previous(previous(gain, record), record)) and advance > 0 and previous(advance, record) > 0
          and load > 1.05 * max(load_before, load_after) and gain * previous(advance, record) > 2 * previous(gain, record) * advance
      stiffness: {value: gain / advance where advance > 0, label: {en: Slope of the curve at this row, ru: Наклон кривой в этой строке}}
      # Nor does rock that has begun to yield stiffen again just before it breaks.
      stiffens:
        label: {en: The curve steepens just before the peak, ru: Перед самым пиком кривая становится круче}
        value: >-
          (previous(stiffness, record) < 80 % * previous(previous(stiffness, record), record)
          and gain - max(previous(stiffness, record), 0) * advance > 2.5 % * load
          and load > 1.05 * max(load_before, load_after) and load == running_max(load, record)) otherwise false
      dips:
        label: {en: The reading dips and recovers, ru: Отсчёт проваливается и возвращается}
        value: advance > 0 and next(advance, record) > 0 and load < 0.7 * min(load_before, load_after)

  records:
    columns:
      confined_load:
        label: {en: Least load under the confining pressure, ru: Наименьшая нагрузка под давлением обжатия}
        value: min(readings.load where readings.row <= peak_row and readings.cell_pressure >= 0.9 * target)
      all_round_load:
        label: {en: Load from the cell pressure alone, ru: Нагрузка от одного давления в камере}
        value: target * first(readings.area)
        unit: kN
      first_at_peak:
        label: {en: Last rise of the load to the peak, ru: Последний прирост нагрузки до пика}
        value: first(readings.gain where readings.row == peak_row)
      travel_at_peak:
        label: {en: Displacement while the load stays at its peak, ru: Перемещение при неизменной пиковой нагрузке}
        value: last(readings.displacement where readings.load == peak) - at_peak

rules:
  load-includes-confinement:
    ours: consistency
    title: {en: The load includes the all-round pressure, ru: Нагрузка включает всестороннее давление}
    each: records
    when: all_round_load > 2 % * peak and any(readings.row <= peak_row and readings.cell_pressure >= 0.9 * target)
    require: confined_load >= all_round_load / 2
    message:
      en: >-
        The load is {confined_load} in a cell at {target}, which alone puts {all_round_load} on the specimen. The column
        may hold only the deviator's share, or the gauge was set to zero under pressure; σ1 is then too low.
      ru: >-
        Нагрузка равна {confined_load} при давлении в камере {target}, которое само даёт {all_round_load}. Возможно, в столбце
        только девиаторная часть нагрузки или датчик обнулён под давлением; тогда σ1 занижено.
    help:
      en: Give the whole axial load, or give the deviator in a column of its own.
      ru: Укажите полную осевую нагрузку либо приведите девиатор в отдельном столбце.
    point: [confined_load]

  shortens-under-load:
    ours: consistency
    title: {en: The specimen does not lengthen as the deviator rises, ru: При росте девиатора образец не удлиняется}
    each: readings
    when: gain > 0 and change(deviator, record) > 5 % * abs(stress)
    require: advance >= -displacement_play
    message:
      en: >-
        The displacement goes back from {previous(displacement, record)} to {displacement} while the load rises to {load}.
        One of the two is miswritten, or the gauge was knocked or set to zero again.
      ru: >-
        Перемещение уменьшается с {previous(displacement, record)} до {displacement}, а нагрузка растёт до {load}.
        Один из отсчётов записан с ошибкой, либо датчик сбит или заново обнулён.
    point: [displacement, "previous(displacement, record)"]

  load-on-its-curve:
    ours: plausibility
    title: {en: No single load breaks its curve, ru: Ни один отсчёт нагрузки не выпадает из кривой}
    each: readings
    when: known(load_before) and known(load_after) and min(load_before, load_after) > 0
    require: not leaps and not stiffens and not dips
    message:
      en: The load of {load} stands between {load_before} and {load_after}. Check its digits and its decimal point.
      ru: Нагрузка {load} стоит между {load_before} и {load_after}. Проверьте цифры и положение запятой.
    point: [load]

  load-gauge-moves:
    ours: plausibility
    title: {en: The load does not freeze at its highest value, ru: Нагрузка не застывает на наибольшем значении}
    each: records
    when: loading == strain_rate and count(readings where readings.load == peak) >= 3
    require: first_at_peak <= 3 % * peak or travel_at_peak <= 10 % * travel
    message:
      en: >-
        The load rises by {first_at_peak} to {peak}, and then reads just the same over {travel_at_peak}. The gauge may be
        stuck or at the end of its range, and the true peak higher.
      ru: >-
        Нагрузка возрастает на {first_at_peak} до {peak}, а затем не меняется на протяжении {travel_at_peak}. Возможно, датчик
        заклинило или достигнут его предел, и настоящий пик выше.
    point: [peak]
