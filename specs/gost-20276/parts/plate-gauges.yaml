# The gauges of a plate and their reference frame (5.2.6, 5.2.7).
use: [plate, plate-tilt]

inputs:
  settlement_error: {unit: mm, range: ">= 0", label: {en: Settlement error, ru: Погрешность измерения осадки}}
  gauge_count:
    type: integer
    range: ">= 1"
    label: {en: Number of gauges, ru: Число прогибомеров}
    otherwise: gauges_used where gauges_used > 0
  other_device: {type: flag, label: {en: Settlement is read by another device, ru: Осадку измеряли другим прибором}}
  wire_diameter: {unit: mm, range: "> 0", label: {en: Diameter of the gauge wire, ru: Диаметр нити прогибомера}}
  reference_distance: {unit: m, range: ">= 0", label: {en: Distance to the reference piles, ru: Расстояние до реперных свай}}

functions:
  at_peak: {of: [gauge], value: "at_max(readings.settlement, gauge)"}
  is_read: {of: [gauge, dial], value: "one_if(is_written(gauge, dial))"}

values:
  gauges_read:
    label: {en: Number of gauges with readings, ru: Число прогибомеров с отсчётами}
    value: >-
      is_read(readings.gauge_1, readings.dial_1) + is_read(readings.gauge_2, readings.dial_2)
      + is_read(readings.gauge_3, readings.dial_3) + is_read(readings.gauge_4, readings.gauge_4)
  working_gauges:
    label: {en: Number of gauges counted, ru: Число учтённых прогибомеров}
    value: if gauges_used > 0 then min(gauge_count, gauges_used) else gauge_count
  gauge_unread: {value: with_gauges and 0 < gauges_read < 3, label: {en: Some gauge has no readings, ru: Отсчёты есть не по всем прогибомерам}}
  gauges_all_read: # True, or else not known.
    label: {en: No gauge that matters is left unread, ru: Отсчётов по прогибомерам достаточно}
    value: not gauge_unread or abs(unread_offset) <= gauge_noise
  with_gauges: {value: not (known(other_device) and other_device), label: {en: The settlement is read by gauges, ru: Осадку измеряли прогибомерами}}

amend:
  rules:
    readings-grow: # With a gauge unread, a mean that grows proves nothing.
      require: (gauge_eased or gauge_move >= -gauge_noise) and gauges_all_read

rules:
  settlement-accuracy:
    clause: "5.2.6"
    title: {en: Settlement is measured to 0.1 mm, ru: "Погрешность измерения осадки не более 0,1 мм"}
    require: settlement_error <= 0.1 mm
    message:
      en: Settlement is measured to {settlement_error}; at most 0.1 mm is allowed.
      ru: Погрешность измерения осадки {settlement_error}; допускается не более 0,1 мм.

  three-gauges:
    clause: "5.2.6"
    title: {en: Settlement is the mean of three gauges, ru: Осадка определена по трём прогибомерам}
    when: with_gauges
    require: working_gauges >= 3
    message:
      en: The number of gauges is {working_gauges}; three are needed, unless another device is used.
      ru: Число прогибомеров — {working_gauges}; нужны три, если не применён другой прибор.

  gauges-follow:
    ours: plausibility
    title: {en: Each gauge shows a settlement, ru: Каждый прогибомер показывает осадку}
    when: gauges_read >= 3
    require: min(at_peak(readings.net_1), at_peak(readings.net_2), at_peak(readings.net_3)) > 0
    message:
      en: >-
        At the largest settlement the gauges show {at_peak(readings.net_1)}, {at_peak(readings.net_2)} and
        {at_peak(readings.net_3)}. One that sticks or counts the other way spoils the mean.
      ru: >-
        При наибольшей осадке прогибомеры показывают {at_peak(readings.net_1)}; {at_peak(readings.net_2)} и
        {at_peak(readings.net_3)}. Заевший или идущий в другую сторону прибор искажает среднее.

  gauge-wire:
    clause: "5.2.6"
    title: {en: The gauge wire is 0.3 to 0.5 mm thick, ru: "Диаметр нити прогибомера 0,3–0,5 мм"}
    when: with_gauges
    require: 0.3 mm <= wire_diameter <= 0.5 mm
    message:
      en: The gauge wire is {wire_diameter} thick; it must be 0.3 to 0.5 mm.
      ru: Диаметр нити {wire_diameter}; он должен быть от 0,3 до 0,5 мм.

  reference-piles:
    clause: "5.2.7"
    title: {en: The reference piles stand 1 to 1.5 m from the edge, ru: "Реперные сваи стоят в 1–1,5 м от края выработки"}
    when: with_gauges
    require: 1 m <= reference_distance <= 1.5 m
    message:
      en: The reference piles stand {reference_distance} from the edge; it must be 1 to 1.5 m.
      ru: Реперные сваи стоят в {reference_distance} от края; должно быть от 1 до 1,5 м.
