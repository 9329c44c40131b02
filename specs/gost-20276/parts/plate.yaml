# A plate and how its settlement is read (5.2.5, 5.2.6).
use: [common/steps, plate-mean, overburden]

inputs:
  plate_area:
    symbol: A
    unit: cm2
    range: "> 0"
    plausible: "[100, 20000]"
    required: true
    label: {en: Plate area, ru: Площадь штампа}
    relative_tolerance: 5 %
    otherwise: pi * plate_diameter^2 / 4
  plate_diameter: {unit: cm, range: "> 0", plausible: "[10, 160]", label: {en: Plate diameter, ru: Диаметр штампа}}
  zero_1: {unit: mm, label: {en: Zero reading of dial 1, ru: Начальный отсчёт индикатора 1}, otherwise: unloaded(readings.dial_1)}
  zero_2: {unit: mm, label: {en: Zero reading of dial 2, ru: Начальный отсчёт индикатора 2}, otherwise: unloaded(readings.dial_2)}
  zero_3: {unit: mm, label: {en: Zero reading of dial 3, ru: Начальный отсчёт индикатора 3}, otherwise: unloaded(readings.dial_3)}
  zero_4: {unit: mm, label: {en: Zero reading of dial 4, ru: Начальный отсчёт индикатора 4}}
  zero_control: {unit: mm, label: {en: Zero reading of the control dial, ru: Начальный отсчёт контрольного индикатора}, otherwise: unloaded(readings.dial_control)}

amend:
  inputs:
    readings:
      columns:
        pressure: {relative_tolerance: 5 %, otherwise: load / plate_area, aliases: [Давление на штамп, Давление по подошве штампа]}
        settlement:
          symbol: S
          unit: mm
          plausible: "[-5, 500]"
          required: true
          measured: true
          label: {en: Settlement, ru: Осадка}
          aliases: [Осадка штампа]
          clause: "5.2.6"
          tolerance: 0.05
          otherwise: >-
            if by_increment and gauges_used == 0 then summed_movement
            else mean_gauge + unread_share - (if has_control then net_control else assume(control, 0))
        load: {unit: kN, range: ">= 0", fill_down: true, label: {en: Load, ru: Нагрузка}, aliases: [Нагрузка на штамп], symbol: P}
        gauge_1: {unit: mm, measured: true, label: {en: Gauge 1, ru: Прогибомер 1}, aliases: [S1], otherwise: "travel(dial_1, zero_1)", symbol: S_1}
        gauge_2: {unit: mm, measured: true, label: {en: Gauge 2, ru: Прогибомер 2}, aliases: [S2], otherwise: "travel(dial_2, zero_2)", symbol: S_2}
        gauge_3: {unit: mm, measured: true, label: {en: Gauge 3, ru: Прогибомер 3}, aliases: [S3], otherwise: "travel(dial_3, zero_3)", symbol: S_3}
        gauge_4: {unit: mm, measured: true, label: {en: Gauge 4, ru: Прогибомер 4}, aliases: [S4], symbol: S_4}
        control: {unit: mm, label: {en: Control gauge, ru: Контрольный прогибомер}, aliases: [Поправка], otherwise: "travel(dial_control, zero_control)"}
        dial_1: {unit: mm, label: {en: Dial 1, ru: Индикатор 1}, aliases: [Dial reading 1, Отсчёт 1]}
        dial_2: {unit: mm, label: {en: Dial 2, ru: Индикатор 2}, aliases: [Dial reading 2, Отсчёт 2]}
        dial_3: {unit: mm, label: {en: Dial 3, ru: Индикатор 3}, aliases: [Dial reading 3, Отсчёт 3]}
        dial_control: {unit: mm, label: {en: Control dial, ru: Контрольный индикатор}}
  tables:
    all_steps:
      columns:
        reached: {label: {en: Settlement, ru: Осадка}, symbol: S_i}
  rules:
    step-stabilized:
      message:
        en: At {pressure} the plate still sank {creep} in the last {stabilization_time}; the limit is {creep_limit}.
        ru: При {pressure} осадка за последние {stabilization_time} составила {creep}; допускается {creep_limit}.

functions:
  unloaded: {of: [dial], value: first(dial) where first(readings.pressure) == 0}
  # A direction of 0 would make every settlement 0, so a dial that is stuck leaves it to the others.
  direction_of:
    of: [first_moved, second_moved, third_moved]
    value: >-
      sign((mean(recorded(first_moved)) where mean(recorded(first_moved)) != 0)
      otherwise sum(second_moved where known(second_moved)) + sum(third_moved where known(third_moved)))
  travel: {of: [dial, zero], value: (dial - zero) * dial_direction}

values:
  unread_offset:
    label: {en: Difference between an unread gauge and the others, ru: Отличие отсутствующего прогибомера от остальных}
    unit: mm
    value: mean(mean(readings.net_1, readings.net_2, readings.net_3) - readings.mean_gauge)
  # The mean of fewer than three gauges stands for that of three only by an assumption, which the report lists.
  unread_share:
    label: {en: Allowance for an unread gauge, ru: Поправка на прогибомер без отсчётов}
    value: if gauge_unread then assume(unread_offset, 0) else 0 mm
  diameter: {value: sqrt(4 * plate_area / pi), unit: cm, label: {en: Plate diameter, ru: Диаметр штампа}, symbol: D}
  creep_limit:
    label: {en: Stabilization limit, ru: Критерий условной стабилизации}
    value: 0.1 mm
  dial_direction:
    label: {en: Direction in which the dials count, ru: Направление счёта индикаторов}
    value: direction_of(readings.dial_1 - zero_1, readings.dial_2 - zero_2, readings.dial_3 - zero_3)
    interpretation:
      en: Raw dials may count up or down. All are taken to count the way the first one does.
      ru: Показания индикаторов могут расти или убывать. Для всех принято то же направление, что у первого.

tables:
  readings:
    columns:
      movement: settlement

rules:
  pressure-rises:
    title: {en: The pressure rises from step to step, ru: Давление растёт от ступени к ступени}
    each: steps
    require: rise > 0
    message:
      en: The pressure goes from {previous(pressure)} to {pressure} before the highest step; it must only rise.
      ru: До наибольшей ступени давление меняется с {previous(pressure)} на {pressure}; оно должно только расти.
    help: {en: Check the pressures and the order of the rows against the field record., ru: Сверьте давления и порядок строк с полевым журналом.}
