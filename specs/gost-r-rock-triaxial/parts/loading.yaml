# The record of loading to a peak (6.3, 6.6, 7.3 to 7.5). The procedure groups `readings` into `records`, one for each
# specimen or stage, and defines:
#   readings.stress, readings.strain
#   readings.area, readings.height   those of the row's specimen
#   readings.all_round               the pressure around it
#   records.name      the specimen or stage
#   records.target    its confining pressure
#   records.start     the row at which axial loading begins
#   records.rate_from the row from which its rate counts
#   records.held_to   the row up to which the cell pressure must be held
inputs:
  loading:
    label: {en: Loading mode, ru: Режим нагружения}
    choices:
      strain_rate: {en: at a set strain rate, ru: с заданной скоростью деформирования, aliases: [кинематический]}
      stress_rate: {en: at a set stress rate, ru: с заданной скоростью роста нагрузки, aliases: [возрастающей нагрузкой]}
  programmed_strain_rate: {unit: "%/min", range: "> 0", label: {en: Programmed strain rate, ru: Заданная скорость деформирования}}
  readings:
    label: {en: Readings, ru: Отсчёты}
    aliases: [Результаты измерений]
    columns:
      time:
        unit: s
        range: ">= 0"
        symbol: t
        label: {en: Time, ru: Время}
        otherwise: if any(known(readings.interval)) then running_sum(interval) else timestamp - first(readings.timestamp)
      interval: {unit: s, range: ">= 0", label: {en: Time since the last reading, ru: Интервал между отсчётами}}
      timestamp: {type: clock, label: {en: Clock time, ru: Время суток}, aliases: [Дата и время]}
      load:
        unit: kN
        plausible: "[-10, 20000]"
        measured: true
        symbol: F
        label: {en: Load, ru: Нагрузка}
        aliases: [Axial load, Вертикальная нагрузка]
        otherwise: >-
          if known(stated(axial_stress)) then stated(axial_stress) * area
          else (stated(stress_difference) + all_round) * area where known(stated(stress_difference))
        interpretation:
          en: The standard records loads. A stress or a deviator is accepted in place of one, and turned back into it over the initial area.
          ru: По стандарту записывают нагрузку. Вместо неё принимается напряжение или девиатор, пересчитываемые по начальной площади.
      displacement: {unit: mm, plausible: "[-5, 100]", label: {en: Displacement, ru: Перемещение}, aliases: [Вертикальное перемещение], symbol: Δh}
      dial: {unit: mm, label: {en: Dial reading, ru: Отсчёт индикатора}}
      cell_pressure: {unit: MPa, plausible: "[-1, 500]", label: {en: Cell pressure, ru: Давление в камере}}
      # In place of the load and the displacement, or worked out from them by the laboratory.
      axial_stress:
        unit: MPa
        plausible: "[-5, 3000]"
        label: {en: Vertical stress σ1, ru: Вертикальное напряжение σ1}
        tolerance: 0.5
        relative_tolerance: 2 %
        otherwise: stress
      stress_difference:
        unit: MPa
        plausible: "[-5, 3000]"
        label: {en: Deviator, ru: Девиатор напряжений}
        tolerance: 0.5
        relative_tolerance: 2 %
        otherwise: stress - all_round
      axial_strain:
        plausible: "[-0.01, 0.2]"
        label: {en: Vertical strain ε1, ru: Относительная вертикальная деформация ε1}
        tolerance: 0.0005
        relative_tolerance: 2 %
        otherwise: strain

functions:
  beyond: # Whether a vertical stress is past the all-round pressure, which may itself be 2 % high.
    of: [vertical, all_round]
    value: vertical > 1.02 * all_round

values:
  strain_rate_grace:
    label: {en: Allowance on the strain rate, ru: Допуск на скорость деформирования}
    value: if known(programmed_strain_rate) then 10 % else 0
  slowest_strain:
    label: {en: Lowest strain rate allowed, ru: Наименьшая допустимая скорость деформирования}
    value: 0.5 %/min * (1 - strain_rate_grace)
  fastest_strain:
    label: {en: Highest strain rate allowed, ru: Наибольшая допустимая скорость деформирования}
    value: 2 %/min * (1 + strain_rate_grace)

tables:
  records:
    columns:
      peak: {value: max(readings.load), label: {en: Peak load, ru: Разрушающая нагрузка}, symbol: F_max}
      peak_row: {value: "at_max(readings.load, readings.row)", label: {en: Row of the peak, ru: Строка пика}}
      at_peak: {value: "at_max(readings.load, readings.displacement)", label: {en: Displacement at the peak, ru: Перемещение при пике}}
      travel:
        label: {en: Displacement from the start to the peak, ru: Перемещение от начала записи до пика}
        value: at_peak - first(readings.displacement)
      load_noise:
        label: {en: Allowance for the error of the load gauge, ru: Допуск на погрешность датчика нагрузки}
        value: if known(load_error) then min(load_error, 0.5 % * peak) else 0
      plateau_load: {value: 99.6 % * peak - load_noise, label: {en: Load at which the plateau begins, ru: Нагрузка в начале площадки}}
      plateau:
        label: {en: Length of the plateau, ru: Длина площадки}
        value: at_peak - first(readings.displacement where readings.load >= plateau_load)
      plateau_gain:
        label: {en: Rise of the load on the plateau, ru: Прирост нагрузки на площадке}
        value: peak - load_noise - first(readings.load where readings.load >= plateau_load)
      levelled:
        label: {en: The load has levelled off, ru: Нагрузка вышла на площадку}
        value: travel > 0 and plateau >= 5 % * travel and plateau_gain * travel < 10 % * (peak - min(readings.load)) * plateau
      failed:
        label: {en: The record shows a peak, ru: По записи виден пик нагрузки}
        clause: "7.5"
        value: >-
          levelled or any(readings.row > peak_row
          and (readings.displacement > at_peak or readings.displacement == at_peak and readings.load < peak))
        interpretation:
          en: >-
            A peak is shown by a later reading with more displacement, or with the same displacement and less load. A load
            that falls as the displacement goes back is unloading. A plateau is a peak too: over the last 5 % of the displacement
            the load gains at most 0.4 %, at under a tenth of its mean slope. A stated error of the gauge, up to 0.5 %, is
            allowed besides.
          ru: >-
            Пик подтверждается более поздним отсчётом с большим перемещением либо с тем же перемещением и меньшей нагрузкой.
            Падение нагрузки при обратном ходе перемещения считается разгрузкой. Площадка тоже считается пиком: на последних
            5 % перемещения нагрузка растёт не более чем на 0,4 %, а наклон кривой меньше десятой доли среднего.
            Сверх того допускается указанная погрешность датчика, до 0,5 %.
      drift:
        label: {en: Largest departure of the cell pressure, ru: Наибольшее отклонение давления в камере}
        value: max(abs(readings.cell_pressure - target) where start <= readings.row <= held_to)

      # The rates, over the early and the late part of the rise to the peak.
      start_stress:
        label: {en: Stress at the start of axial loading, ru: Напряжение в начале осевого нагружения}
        symbol: "σ_1,0"
        value: first(readings.stress where readings.row == rate_from)
      start_time:
        label: {en: Time at the start of axial loading, ru: Время начала осевого нагружения}
        symbol: t_0
        value: first(readings.time where readings.row == rate_from)
      rise:
        label: {en: Rise of the stress to the peak, ru: Прирост напряжения до пика}
        symbol: Δσ_1
        clause: "7.4"
        value: max(readings.stress) - start_stress
        provided: rate_from < peak_row and all(change(readings.time) > 0)
        cause:
          en: The record that peaks at {peak} gives no rate; it has no reading under axial load before that, or its times do not rise.
          ru: По записи с пиком {peak} скорость не найти; до пика нет отсчёта под осевой нагрузкой либо время не возрастает.
        interpretation:
          en: >-
            Axial loading starts at the first reading more than 2 % above the confining pressure. The rate is the mean over the
            first half of the rise from there to the peak, and again from 50 to 90 % of it; nearer the peak the rock sets the pace.
          ru: >-
            Осевое нагружение начинается с первого отсчёта, превышающего давление обжатия более чем на 2 %. Скорость осредняется
            на первой половине роста напряжения до пика и на участке от 50 до 90 %; ближе к пику она зависит от самого образца.
      half_time:
        label: {en: Time at half of the rise, ru: Время достижения 50 % прироста}
        symbol: t_50
        value: crossing(readings.time where readings.row >= rate_from, readings.stress, start_stress + 50 % * rise)
      late_time:
        label: {en: Time at 90 % of the rise, ru: Время достижения 90 % прироста}
        symbol: t_90
        value: crossing(readings.time where readings.row >= rate_from, readings.stress, start_stress + 90 % * rise)
      half_strain:
        label: {en: Strain at half of the rise, ru: Деформация при 50 % прироста}
        symbol: ε_50
        value: interpolate(readings.time, readings.strain, half_time)
      early_strain_rate:
        label: {en: Strain rate in the first half of the rise, ru: Скорость деформирования в первой половине нагружения}
        value: (half_strain - interpolate(readings.time, readings.strain, start_time)) / (half_time - start_time)
        unit: "%/min"
        digits: 3
      late_strain_rate:
        label: {en: Strain rate from 50 to 90 % of the rise, ru: Скорость деформирования от 50 до 90 % нагружения}
        value: (interpolate(readings.time, readings.strain, late_time) - half_strain) / (late_time - half_time)
        unit: "%/min"
        digits: 3

rules:
  strain-rate-kept:
    clause: "6.3"
    title: {en: The strain rate is within 10 % of the programmed one, ru: Скорость деформирования отличается от заданной не более чем на 10 %}
    each: records
    when: loading == strain_rate
    require: 0.9 * programmed_strain_rate <= early_strain_rate and max(early_strain_rate, late_strain_rate) <= 1.1 * programmed_strain_rate
    message:
      en: For specimen {name} the strain rate is {early_strain_rate}, then {late_strain_rate}; it must be {programmed_strain_rate} ± 10 %.
      ru: У образца {name} скорость деформирования {early_strain_rate}, затем {late_strain_rate}; нужно {programmed_strain_rate} ± 10 %.
    point: [programmed_strain_rate, start_time]

  pressure-held:
    clause: "6.6"
    title: {en: The cell pressure stays within 2 % of its target, ru: Давление в камере отличается от заданного не более чем на 2 %}
    each: records
    when: target > 0
    require: drift <= 2 % * target
    message:
      en: For specimen {name} the cell pressure strays {drift} from {target}; at most {2 % * target:MPa} is allowed.
      ru: У образца {name} давление в камере отклоняется от {target} на {drift}; допускается не более {2 % * target:MPa}.
    help:
      en: Check the pressure system and repeat the test on another specimen.
      ru: Проверьте систему поддержания давления и повторите испытание на другом образце.
    point: [drift]
    interpretation:
      en: The pressure is judged from the start of axial loading to the peak, and not at all in an unconfined test.
      ru: Давление проверяется от начала осевого нагружения до пика; в опыте без обжатия оно не проверяется.

  raised-together:
    clause: "7.3"
    title:
      en: The horizontal and vertical stresses were raised together to the confining pressure
      ru: Горизонтальное и вертикальное напряжения подняты до давления обжатия одновременно
    manual: true

  strain-rate-programmed:
    clause: "7.4"
    title: {en: The programmed strain rate is 0.5 to 2 % a minute, ru: "Задана скорость деформирования от 0,5 до 2 % в минуту"}
    when: loading == strain_rate
    require: 0.5 %/min <= programmed_strain_rate <= 2 %/min
    message:
      en: The programmed strain rate is {programmed_strain_rate}; it must be 0.5 to 2 % a minute.
      ru: Задана скорость деформирования {programmed_strain_rate}; нужно от 0,5 до 2 % в минуту.

  strain-rate-in-range:
    clause: "7.4"
    title: {en: The specimen is strained at 0.5 to 2 % a minute, ru: "Образец деформируют со скоростью от 0,5 до 2 % в минуту"}
    each: records
    when: loading == strain_rate
    require: slowest_strain <= early_strain_rate and max(early_strain_rate, late_strain_rate) <= fastest_strain
    message:
      en: For specimen {name} the strain rate is {early_strain_rate}, then {late_strain_rate}; it must be 0.5 to 2 % a minute.
      ru: У образца {name} скорость деформирования {early_strain_rate}, затем {late_strain_rate}; нужно от 0,5 до 2 % в минуту.
    point: [start_time, half_strain]
    interpretation:
      en: Where the journal gives the programmed rate, the measured one may pass a limit of 7.4 by the 10 % that 6.3 allows.
      ru: Если указана заданная скорость, измеренная может выходить за пределы п. 7.4 на 10 %, допускаемые п. 6.3.

  strain-rate-not-lowered:
    clause: "7.4"
    severity: warning
    title: {en: The strain rate was not lowered on the way, ru: Скорость деформирования в ходе опыта не снижали}
    each: records
    when: loading == strain_rate and early_strain_rate >= slowest_strain
    require: late_strain_rate >= max(0.9 * early_strain_rate, slowest_strain)
    message:
      en: For specimen {name} the strain rate drops from {early_strain_rate} to {late_strain_rate}; only a frame short of power excuses that.
      ru: >-
        У образца {name} скорость деформирования снижена с {early_strain_rate} до {late_strain_rate}; это допускается только
        при нехватке мощности установки.
    point: [half_strain]
    interpretation:
      en: The rate counts as lowered if it drops by more than the 10 % of 6.3, or below the range.
      ru: Скорость считается сниженной, если она упала более чем на 10 % (п. 6.3) или вышла за нижний предел.

  failure-shown:
    clause: "7.5"
    title: {en: The record shows failure, ru: По записи видно разрушение образца}
    each: records
    require: failed
    message:
      en: Specimen {name} is not recorded past its highest load of {peak}; the load must fall, or strain must grow at constant load.
      ru: Запись по образцу {name} не продолжена за наибольшую нагрузку {peak}; нагрузка должна упасть либо деформация расти без её роста.
    help:
      en: Supply the readings after the highest load, or repeat the test to failure on another specimen.
      ru: Приложите отсчёты после наибольшей нагрузки либо испытайте до разрушения другой образец.
    point: [peak]
