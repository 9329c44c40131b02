procedure: hammer-energy
title: {en: Energy of a probe's hammer, ru: Измерение фактической энергии удара молота}
use: [classes, signals]

amend:
  rules:
    header-filled: {clause: C, recorded: [organization, site, probe, date, instruments, operator, checker]}
    # The energy of a hammer outside table 1 is still measured rightly.
    hammer-of-class: {severity: warning}
    fall-of-class: {severity: warning}
    equipment-has-class: {severity: warning}
  results:
    probe_class: {optional: true}

inputs:
  rod_area:
    unit: mm2
    range: "> 0"
    plausible: "[50, 5000]"
    required: true
    symbol: A_a
    label: {en: Section of the measuring rod, ru: Площадь сечения измерительной штанги}
    aliases: [Rod area, Площадь сечения]
  rod_modulus:
    unit: GPa
    range: "> 0"
    plausible: "[50, 400]"
    required: true
    symbol: E_a
    label: {en: Young's modulus of the measuring rod, ru: Модуль Юнга измерительной штанги}
    aliases: [Rod modulus, Модуль Юнга, Модуль упругости]
  rod_diameter: {unit: mm, range: "> 0", plausible: "[10, 200]", label: {en: Rod diameter, ru: Диаметр штанги}, symbol: d_r}
  gauge_distance: {unit: mm, range: ">= 0", label: {en: Distance of the gauges below the anvil, ru: Расстояние от наковальни до датчиков}}
  accelerometer_range: {range: "> 0", label: {en: Linear range of the accelerometer in g, ru: Линейный диапазон акселерометра в g}}
  strain_error: {unit: "%", range: ">= 0", label: {en: Error of the strain gauges, ru: Погрешность тензометров}}
  acceleration_error: {unit: "%", range: ">= 0", label: {en: Error of the accelerometer, ru: Погрешность акселерометра}}
  signals:
    label: {en: Signals, ru: Сигналы}
    required: true
    columns:
      blow: {type: integer, required: true, fill_down: true, label: {en: Blow, ru: Удар}, aliases: [Номер удара]}
      time: {unit: ms, required: true, label: {en: Time, ru: Время}, symbol: t}
      strain:
        plausible: "[-0.02, 0.02]"
        required: true
        measured: {by: blow}
        symbol: ε_m
        label: {en: Strain, ru: Осевая деформация}
        aliases: [Деформация]
      acceleration: {unit: m/s2, required: true, label: {en: Acceleration, ru: Ускорение}, symbol: a}

functions:
  at_rest: # The share of its peak that a signal shows at the ends of the record.
    of: [signal]
    value: if max(abs(signal)) > 0 then max(abs(first(signal)), abs(last(signal))) / max(abs(signal)) else 0

tables:
  samples:
    label: {en: Samples by blow, ru: Отсчёты по ударам}
    from: signals
    sort_by: blow
    columns:
      gap: {value: "change(time, blow)", label: {en: Time between samples, ru: Шаг отсчётов}, symbol: Δt}
      force:
        symbol: F
        label: {en: Force in the rod, ru: Сила в штанге}
        value: rod_area * rod_modulus * strain
        clause: "C.4.1"
        unit: kN
      velocity:
        symbol: v
        label: {en: Velocity of the rod, ru: Скорость штанги}
        value: running_integral(time, acceleration, blow)
        clause: "C.4.2"
        unit: m/s
      work:
        symbol: E(t)
        label: {en: Energy passed so far, ru: Переданная энергия}
        value: running_integral(time, force * velocity, blow)
        clause: "C.4.3"
        unit: J

  blows:
    label: {en: Blows, ru: Удары}
    from: samples
    runs_of: [blow]
    columns:
      in_order: {value: all(samples.gap > 0), label: {en: The times rise, ru: Время возрастает}}
      hardest: {value: max(abs(samples.acceleration)) / gravity, label: {en: Largest acceleration in g, ru: Наибольшее ускорение в единицах g}}
      strain_at_rest:
        label: {en: "Strain at the ends, as a share of its peak", ru: Деформация на концах записи в долях пика}
        value: at_rest(samples.strain)
        unit: "%"
      acceleration_at_rest:
        label: {en: "Acceleration at the ends, as a share of its peak", ru: Ускорение на концах записи в долях пика}
        value: at_rest(samples.acceleration)
        unit: "%"
      energy:
        clause: C.4.3
        symbol: E_i
        label: {en: Energy, ru: Энергия удара}
        unit: J
        round: 0.1
        value: max(samples.work)
        provided: in_order and max(samples.work) > abs(min(samples.work))
        cause:
          en: Blow {blow} shows no energy going into the rods; its times are out of order, or a signal is flat or has the wrong sign.
          ru: По удару {blow} не видно передачи энергии штангам; нарушен порядок времени, либо сигнал нулевой или с обратным знаком.
        interpretation:
          en: Both integrals are taken by trapezoids from a blow's first sample. Its energy is the largest value that the second reaches.
          ru: Оба интеграла берутся методом трапеций от первого отсчёта удара. Энергия удара — наибольшее значение второго интеграла.
    show: [blow, energy]

rules:
  gauges-below-anvil:
    clause: C.1
    title: {en: The gauges sit more than 10 rod diameters below the anvil, ru: Датчики стоят ниже наковальни более чем на 10 диаметров штанги}
    require: gauge_distance > 10 * rod_diameter
    message:
      en: The gauges sit {gauge_distance} below the anvil; it must be more than {10 * rod_diameter}.
      ru: Датчики стоят на {gauge_distance} ниже наковальни; нужно более {10 * rod_diameter}.

  samples-in-order:
    ours: consistency
    title: {en: Time runs forward within each blow, ru: Время в пределах удара возрастает}
    each: blows
    require: in_order
    message:
      en: In blow {blow} the sample at {first(samples.time where samples.gap <= 0)} is no later than the one before it.
      ru: В ударе {blow} отсчёт {first(samples.time where samples.gap <= 0)} снят не позже предыдущего.
    point: [first(samples.time where samples.gap <= 0)]

  sampled-often:
    clause: C.2
    title: {en: Samples are at most 0.01 ms apart, ru: "Шаг отсчётов не более 0,01 мс"}
    each: blows
    require: max(samples.gap) <= 0.01 ms
    follows_from: [samples-in-order]
    message:
      en: In blow {blow} the samples are up to {max(samples.gap)} apart; at most 0.01 ms is allowed.
      ru: В ударе {blow} шаг отсчётов достигает {max(samples.gap)}; допускается не более 0,01 мс.
    help:
      en: Supply the signals as they were recorded, without thinning, or measure again at a higher sampling rate.
      ru: Приложите исходные сигналы без прореживания либо повторите измерение с большей частотой отсчётов.
    interpretation:
      en: The scan asks for a resolution better than 0.01 ms, and in C.3 an accuracy better than 2 %. The figures themselves pass.
      ru: В скане требуется разрешение лучше 0,01 мс, а в C.3 — точность лучше 2 %. Сами эти значения считаются допустимыми.

  accelerometer-linear:
    clause: C.2
    title: {en: The accelerometer is linear up to 5000 g, ru: Акселерометр линеен до 5000 g}
    require: accelerometer_range >= 5000
    message:
      en: The accelerometer is linear up to {accelerometer_range} g; 5000 g is needed.
      ru: Акселерометр линеен до {accelerometer_range} g; нужно до 5000 g.

  acceleration-in-range:
    clause: C.2
    title: {en: Accelerations stay within 5000 g, ru: Ускорения не превышают 5000 g}
    each: blows
    require: hardest <= 5000
    follows_from: [signals-agree]
    message:
      en: In blow {blow} the acceleration reaches {hardest} g; the limit is 5000 g.
      ru: В ударе {blow} ускорение достигает {hardest} g; допускается не более 5000 g.

  gauges-spread:
    clause: C.2
    title: {en: The strain gauges are spaced evenly around the rod, ru: Тензометры равномерно распределены вокруг штанги}
    manual: true

  signals-at-zero:
    clause: C.3
    severity: warning
    title: {en: The signals are at zero before and after each blow, ru: До и после удара сигналы находятся на нуле}
    each: blows
    require: strain_at_rest <= 2 % and acceleration_at_rest <= 2 %
    message:
      en: >-
        At the start or end of blow {blow} the strain shows {strain_at_rest} of its peak and the acceleration
        {acceleration_at_rest}; up to 2 % counts as zero.
      ru: >-
        В начале или в конце удара {blow} деформация составляет {strain_at_rest} от пика, ускорение —
        {acceleration_at_rest}; нулём считается не более 2 %.
    point: [first(samples.time), last(samples.time)]
    interpretation:
      en: A signal is at zero if its first and last samples are within 2 % of its peak.
      ru: Сигнал считается нулевым, если его первый и последний отсчёты не превышают 2 % пика.

  strain-accurate:
    clause: C.3
    title: {en: Strain is measured to 2 %, ru: Погрешность измерения деформации не более 2 %}
    require: strain_error <= 2 %
    message:
      en: The strain gauges are good to {strain_error}; at most 2 % is allowed.
      ru: Погрешность тензометров {strain_error}; допускается не более 2 %.

  acceleration-accurate:
    clause: C.3
    title: {en: Acceleration is measured to 2 %, ru: Погрешность измерения ускорения не более 2 %}
    require: acceleration_error <= 2 %
    message:
      en: The accelerometer is good to {acceleration_error}; at most 2 % is allowed.
      ru: Погрешность акселерометра {acceleration_error}; допускается не более 2 %.

  enough-blows:
    clause: C.4.4
    title: {en: At least five blows are measured, ru: Измерено не менее пяти ударов}
    require: count(blows) >= 5
    message:
      en: "Blows measured: {count(blows)}; the mean needs at least 5."
      ru: "Измерено ударов: {count(blows)}; для среднего нужно не менее 5."
    point: [last(samples.blow)]

  ratio-possible:
    clause: C.4.5
    title: {en: The measured energy is no more than m·g·h, ru: Измеренная энергия не превышает m·g·h}
    require: energy_ratio <= 100 %
    follows_from: [section-fits-rod, rod-of-steel, signals-agree]
    message:
      en: The rods receive {measured_energy}, which is {energy_ratio} of the hammer's {theoretical_energy}; it cannot exceed 100 %.
      ru: Штангам передано {measured_energy}, то есть {energy_ratio} от энергии молота {theoretical_energy}; больше 100 % быть не может.
    help:
      en: Check the calibration of the gauges, and the rod's section and modulus.
      ru: Проверьте калибровку датчиков, площадь сечения и модуль штанги.
    point: [hammer_used, fall_used, rod_area, rod_modulus]

results:
  measured_energy:
    clause: C.4.4
    symbol: E_meas
    label: {en: Measured energy, ru: Фактическая энергия удара}
    value: mean(blows.energy)
    unit: J
    round: 0.1
    relative_tolerance: 1 %
  theoretical_energy:
    clause: C.4.5
    symbol: E_theor
    label: {en: Theoretical energy, ru: Теоретическая энергия удара}
    value: hammer_used * gravity * fall_used
    unit: J
    round: 0.1
    relative_tolerance: 1 %
  energy_ratio:
    clause: C.4.5
    symbol: E_r
    label: {en: Energy ratio, ru: Коэффициент энергии}
    value: measured_energy / theoretical_energy
    unit: "%"
    round: 0.1
    relative_tolerance: 1 %

charts:
  force-by-time:
    title: {en: Force in the rod, ru: Сила в штанге}
    x: {label: {en: Time, ru: Время}, unit: ms}
    y: {label: {en: Force, ru: Сила}, unit: kN}
    plots:
      - {draw: line, x: samples.time, y: samples.force, split_by: samples.blow}
  velocity-by-time:
    title: {en: Velocity of the rod, ru: Скорость штанги}
    x: {label: {en: Time, ru: Время}, unit: ms}
    y: {label: {en: Velocity, ru: Скорость}, unit: m/s}
    plots:
      - {draw: line, x: samples.time, y: samples.velocity, split_by: samples.blow}
  energy-by-time:
    title: {en: Energy passed to the rods, ru: "Энергия, переданная штангам"}
    x: {label: {en: Time, ru: Время}, unit: ms}
    y: {label: {en: Energy, ru: Энергия}, unit: J}
    plots:
      - {draw: line, x: samples.time, y: samples.work, split_by: samples.blow}
