# The settlement that a plate's gauges give together (5.2.6): which are in use, where each counts from, and their mean.
use: [raw-gauges]

functions:
  is_written: {of: [gauge, dial], value: any(known(gauge) or known(dial))}
  moves: {of: [gauge], value: any(known(gauge) and gauge != 0)}
  in_use: # A dial that lacks its zero reading is in use too: it leaves the settlement unknown.
    of: [gauge, dial]
    value: is_written(gauge, dial) and (moves(gauge) or not some_gauge_moves or any(known(dial) and not known(gauge)))
  one_if: {of: [condition], value: if condition then 1 else 0}
  mean_in_use:
    of: [a, b, c, d]
    value: >-
      if gauges_used == 0 then mean(a, b, c) else
      ((if uses_1 then a else 0) + (if uses_2 then b else 0) + (if uses_3 then c else 0) + (if uses_4 then d else 0)) / gauges_used
  run_from: {of: [gauge, origin], value: sum(gauge - origin where known(gauge))}
  net: {of: [gauge, origin], value: if gauges_raw then (gauge - origin) * gauge_direction else gauge}

values:
  some_gauge_moves:
    label: {en: Some gauge shows a movement, ru: Хотя бы один прогибомер показывает перемещение}
    value: moves(readings.net_1) or moves(readings.net_2) or moves(readings.net_3) or moves(readings.net_4)
  uses_1: {value: "in_use(readings.net_1, readings.dial_1)", label: {en: Gauge 1 is in use, ru: Прогибомер 1 задействован}}
  uses_2: {value: "in_use(readings.net_2, readings.dial_2)", label: {en: Gauge 2 is in use, ru: Прогибомер 2 задействован}}
  uses_3: {value: "in_use(readings.net_3, readings.dial_3)", label: {en: Gauge 3 is in use, ru: Прогибомер 3 задействован}}
  uses_4: {value: "in_use(readings.net_4, readings.net_4)", label: {en: Gauge 4 is in use, ru: Прогибомер 4 задействован}}
  gauges_used:
    label: {en: Gauges in use, ru: Число работающих прогибомеров}
    value: one_if(uses_1) + one_if(uses_2) + one_if(uses_3) + one_if(uses_4)
  has_control:
    label: {en: The control gauge was read, ru: Есть отсчёты по контрольному прогибомеру}
    value: is_written(readings.control, readings.dial_control)
  gauges_raw:
    label: {en: The gauges do not start from zero, ru: Показания прогибомеров начинаются не с нуля}
    value: moves(readings.origin_1) or moves(readings.origin_2) or moves(readings.origin_3) or moves(readings.origin_4)
  gauge_direction:
    label: {en: Direction in which the gauges count, ru: Направление счёта прогибомеров}
    value: >-
      if run_from(readings.gauge_1, readings.origin_1) + run_from(readings.gauge_2, readings.origin_2)
      + run_from(readings.gauge_3, readings.origin_3) + run_from(readings.gauge_4, readings.origin_4) < 0 then -1 else 1
    interpretation:
      en: Gauges that do not start from zero count from their zero readings, all in the direction that they take together.
      ru: Прогибомеры, начинающие не с нуля, отсчитываются от начальных показаний, все в общем для них направлении.
  # Some laboratories write the correction with the sign that lets them add it. Their settlements show which.
  correction_added:
    label: {en: The correction is written to be added, ru: Поправка записана со знаком для сложения}
    value: >-
      has_control and sum((readings.settlement - readings.mean_gauge) * readings.net_control
      where known(readings.settlement - readings.mean_gauge) and known(readings.net_control)) > 0

tables:
  readings:
    columns:
      unloaded_row: {value: pressure == 0, label: {en: The row carries no load, ru: Строка записана без нагрузки}}
      opening:
        label: {en: The row holds the zero readings, ru: В строке записаны нулевые отсчёты}
        value: opens(not known(previous(row, series)) and unloaded_row, stated(settlement))
      origin_1:
        label: {en: Zero taken for gauge 1, ru: Принятый нуль прогибомера 1}
        value: origin(stated(gauge_1), stated(zero_1) where series == 1, opening, series)
      origin_2:
        label: {en: Zero taken for gauge 2, ru: Принятый нуль прогибомера 2}
        value: origin(stated(gauge_2), stated(zero_2) where series == 1, opening, series)
      origin_3:
        label: {en: Zero taken for gauge 3, ru: Принятый нуль прогибомера 3}
        value: origin(stated(gauge_3), stated(zero_3) where series == 1, opening, series)
      origin_4:
        label: {en: Zero taken for gauge 4, ru: Принятый нуль прогибомера 4}
        value: origin(stated(gauge_4), stated(zero_4) where series == 1, opening, series)
      origin_control:
        label: {en: Zero taken for the control gauge, ru: Принятый нуль контрольного прогибомера}
        value: origin(stated(control), stated(zero_control) where series == 1, opening, series)
      net_1: {value: "net(gauge_1, origin_1)", label: {en: Travel of gauge 1 from its zero, ru: Ход прогибомера 1 от его нуля}}
      net_2: {value: "net(gauge_2, origin_2)", label: {en: Travel of gauge 2 from its zero, ru: Ход прогибомера 2 от его нуля}}
      net_3: {value: "net(gauge_3, origin_3)", label: {en: Travel of gauge 3 from its zero, ru: Ход прогибомера 3 от его нуля}}
      net_4: {value: "net(gauge_4, origin_4)", label: {en: Travel of gauge 4 from its zero, ru: Ход прогибомера 4 от его нуля}}
      net_control:
        label: {en: Travel of the control gauge from its zero, ru: Ход контрольного прогибомера от его нуля}
        value: if origin_control == 0 then control else net(control, origin_control)
      mean_gauge:
        label: {en: Mean settlement of the gauges, ru: Средняя осадка по прогибомерам}
        unit: mm
        value: mean_in_use(net_1, net_2, net_3, net_4)
        interpretation:
          en: A gauge that reads zero throughout while others move is taken as unused, and left out of the mean.
          ru: Прогибомер, всё время показывающий ноль при работающих остальных, считается незадействованным и в среднее не входит.

      # What a laboratory works out on the form, for comparison with its figures.
      read_1:
        label: {en: Figure written for gauge 1, ru: "Число, записанное по прибору 1"}
        value: if known(stated(gauge_1)) then gauge_1 else dial_1
      read_2:
        label: {en: Figure written for gauge 2, ru: "Число, записанное по прибору 2"}
        value: if known(stated(gauge_2)) then gauge_2 else dial_2
      read_3:
        label: {en: Figure written for gauge 3, ru: "Число, записанное по прибору 3"}
        value: if known(stated(gauge_3)) then gauge_3 else dial_3
      correction:
        label: {en: Correction with the sign taken, ru: Поправка с принятым знаком}
        value: >-
          if not has_control then 0 mm
          else net_control * (if correction_added then 1 else -1)
          * (if gauges_raw then gauge_direction else if known(stated(gauge_1)) or not known(dial_1) then 1 else dial_direction)
      mean_reading: {value: "mean_in_use(read_1, read_2, read_3, gauge_4)", unit: mm, label: {en: Mean reading, ru: Среднее показание}}
      corrected_1: {value: read_1 + correction, unit: mm, label: {en: Corrected reading 1, ru: Исправленное показание 1}}
      corrected_2: {value: read_2 + correction, unit: mm, label: {en: Corrected reading 2, ru: Исправленное показание 2}}
      corrected_3: {value: read_3 + correction, unit: mm, label: {en: Corrected reading 3, ru: Исправленное показание 3}}
      corrected_4: {value: gauge_4 + correction, unit: mm, label: {en: Corrected reading 4, ru: Исправленное показание 4}}
      mean_corrected:
        value: mean_reading + correction
        unit: mm
        label: {en: Mean corrected reading, ru: Среднее исправленное показание}
