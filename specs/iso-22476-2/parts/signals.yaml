# Our own checks of an energy measurement. The procedure defines the tables `samples` and `blows`.
values:
  # The diameter may have been rounded to a millimetre.
  solid_area: {value: pi * (rod_diameter + 0.5 mm)^2 / 4, unit: mm2, label: {en: Section of a solid rod, ru: Сечение сплошной штанги}}
  wave_speed: {value: sqrt(rod_modulus / 7850 kg/m3), unit: m/s, label: {en: Speed of sound in the rod, ru: Скорость звука в штанге}, symbol: c}
  usual_energy: {value: median(blows.energy), unit: J, label: {en: Median energy of a blow, ru: Медиана энергии ударов}}
  # In a wave that runs down a rod, the velocity is the strain times the speed of sound. A reflection may double either.
  velocity_by_strain:
    label: {en: Peak velocity from the strains, ru: Наибольшая скорость по деформациям}
    value: median(blows.peak_strain) * wave_speed
    unit: m/s
  velocity_by_acceleration:
    label: {en: Peak velocity from the accelerations, ru: Наибольшая скорость по ускорениям}
    value: median(blows.peak_velocity)
    unit: m/s
  in_proportion:
    label: {en: The two peak velocities are in proportion, ru: Скорости по деформациям и ускорениям соразмерны}
    value: velocity_by_strain / 2.5 <= velocity_by_acceleration <= 2.5 * velocity_by_strain
  front_by_strain:
    label: {en: Velocity at the front from the strains, ru: Скорость на фронте по деформациям}
    value: median(blows.front_strain) * wave_speed
    unit: m/s
    digits: 3
  front_by_acceleration:
    label: {en: Velocity at the front from the accelerations, ru: Скорость на фронте по ускорениям}
    value: median(blows.front_velocity)
    unit: m/s
    digits: 3

functions:
  flat_topped: # Most of the samples near the top read just the same, which rounding alone does not bring about.
    of: [size]
    value: >-
      max(size) > 0 and count(size where size == max(size)) >= 5
      and count(size where size == max(size)) >= 0.6 * count(size where size >= 0.8 * max(size))

tables:
  blows:
    columns:
      peak_strain: {value: max(abs(samples.strain)), label: {en: Peak strain, ru: Наибольшая деформация}}
      peak_velocity: {value: max(abs(samples.velocity)), label: {en: Peak velocity, ru: Наибольшая скорость}}
      # Up to the earlier of the two peaks, reflections have had little effect.
      front_ends:
        label: {en: Time of the first peak, ru: Время первого пика}
        value: min(at_max(abs(samples.strain), samples.time), at_max(abs(samples.velocity), samples.time))
      front_strain:
        label: {en: Strain at the front, ru: Деформация на фронте волны}
        value: max(abs(samples.strain) where samples.time <= front_ends)
      front_velocity:
        label: {en: Velocity at the front, ru: Скорость на фронте волны}
        value: max(abs(samples.velocity) where samples.time <= front_ends)
      flat_strain: {value: peak_strain where flat_topped(abs(samples.strain)), label: {en: Strain of a flat top, ru: Деформация на срезанном пике}}
      flat_acceleration:
        label: {en: Acceleration of a flat top, ru: Ускорение на срезанном пике}
        value: max(abs(samples.acceleration)) where flat_topped(abs(samples.acceleration))

rules:
  section-fits-rod:
    ours: consistency
    title: {en: The rod's section fits within its diameter, ru: Площадь сечения штанги соответствует её диаметру}
    require: rod_area <= solid_area
    message:
      en: The section is given as {rod_area}, but a solid rod of {rod_diameter} has {pi * rod_diameter^2 / 4:1 mm2}. The energy grows with it.
      ru: Указано сечение {rod_area}, а у сплошной штанги диаметром {rod_diameter} оно {pi * rod_diameter^2 / 4:1 mm2}. Энергия растёт вместе с ним.
    point: [rod_area, rod_diameter]

  rod-of-steel:
    ours: plausibility
    title: {en: The rod has the modulus of steel, ru: Модуль штанги соответствует стали}
    require: 180 GPa <= rod_modulus <= 230 GPa
    message:
      en: The rod's modulus is {rod_modulus}; that of steel is 180 to 230 GPa. Check its digits and its unit.
      ru: Модуль штанги {rod_modulus}; у стали он от 180 до 230 ГПа. Проверьте цифры и единицу измерения.

  signals-agree:
    ours: plausibility
    title: {en: The strain and the acceleration show the same wave, ru: Деформация и ускорение описывают одну волну}
    require: in_proportion
    message:
      en: >-
        The accelerations give the rod a peak velocity of {velocity_by_acceleration}, and the strains {velocity_by_strain}.
        Check the units: ms for time, m/s2 and not g for acceleration, a plain ratio for strain.
      ru: >-
        По ускорениям наибольшая скорость штанги {velocity_by_acceleration}, а по деформациям — {velocity_by_strain}.
        Проверьте единицы: время в мс, ускорение в м/с², а не в g, деформация в долях единицы.
    point: [max(signals.strain), max(signals.acceleration)]

  front-in-proportion:
    ours: plausibility
    title: {en: Force and velocity are in proportion at the front of the wave, ru: На фронте волны сила пропорциональна скорости}
    when: in_proportion # Beyond that, `signals-agree` speaks.
    require: front_by_strain / 1.5 <= front_by_acceleration <= 1.5 * front_by_strain
    message:
      en: >-
        At the first peak the accelerations give a velocity of {front_by_acceleration}, and the strains {front_by_strain}; the two
        should be nearly equal. Check the calibration of both, and whether one gauge of a pair is dead.
      ru: >-
        На первом пике скорость по ускорениям {front_by_acceleration}, а по деформациям — {front_by_strain}; они должны быть почти
        равны. Проверьте тарировку датчиков и не отказал ли один датчик из пары.
    point: [max(signals.strain), max(signals.acceleration)]

  acceleration-not-clipped:
    ours: plausibility
    title: {en: The accelerations are not cut off flat, ru: Пики ускорения не срезаны}
    require: count(blows where blows.flat_acceleration == max(abs(signals.acceleration))) < 2
    message:
      en: In several blows the acceleration stays flat at {max(abs(signals.acceleration))}. The channel may be at the end of its range, and the energy wrong.
      ru: В нескольких ударах ускорение застывает на {max(abs(signals.acceleration))}. Возможно, достигнут предел канала, и энергия неверна.
    point: [max(abs(signals.acceleration))]

  strain-not-clipped:
    ours: plausibility
    title: {en: The strains are not cut off flat, ru: Пики деформации не срезаны}
    require: count(blows where blows.flat_strain == max(abs(signals.strain))) < 2
    message:
      en: In several blows the strain stays flat at {max(abs(signals.strain))}. The channel may be at the end of its range, and the energy too low.
      ru: В нескольких ударах деформация застывает на {max(abs(signals.strain))}. Возможно, достигнут предел канала, и энергия занижена.
    point: [max(abs(signals.strain))]

  blows-alike:
    ours: plausibility
    title: {en: Each blow has about the energy of the others, ru: Энергия каждого удара близка к остальным}
    each: blows
    require: within(energy, usual_energy, 30 % * usual_energy)
    follows_from: [samples-in-order]
    message:
      en: Blow {blow} gives {energy} against a median of {usual_energy}, and is in the mean. The hammer caught, a gauge slipped, or a sample is miswritten.
      ru: Удар {blow} даёт {energy} при медиане {usual_energy} и входит в среднее. Молот заело, датчик сбился либо отсчёт записан с ошибкой.
    point: [max(samples.strain), max(samples.acceleration)]

  blows-scatter:
    ours: plausibility
    title: {en: The blows show some scatter, ru: У энергии ударов есть разброс}
    when: count(blows) >= 3
    require: max(blows.energy) - min(blows.energy) > 0.01 % * usual_energy
    message:
      en: Every blow gives {usual_energy}, which separate blows hardly ever do. Check that one record was not entered for all.
      ru: Все удары дают {usual_energy}, чего у разных ударов почти не бывает. Проверьте, не внесена ли одна запись вместо всех.
    point: [last(samples.blow)]

  ratio-usual:
    ours: plausibility
    title: {en: A usual share of the energy reaches the rods, ru: Штангам передаётся обычная доля энергии}
    require: energy_ratio >= 25 %
    follows_from: [rod-of-steel, signals-agree]
    message:
      en: The rods receive {measured_energy} of the hammer's {theoretical_energy}; under 25 % is rare. Check the rod's section and the units of the signals.
      ru: Штангам передано {measured_energy} из {theoretical_energy}; менее 25 % бывает редко. Проверьте сечение штанги и единицы сигналов.
    point: [rod_area, rod_modulus]
