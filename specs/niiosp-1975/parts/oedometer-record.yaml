# Our own checks of an oedometer journal against itself. The part `oedometer` defines what they use.
tables:
  calibration_curve:
    label: {en: Calibration by rising pressure, ru: Тарировка по возрастанию давления}
    from: calibration
    sort_by: pressure
  stages:
    columns:
      lowest: {value: min(log.compression), label: {en: Least compression on the stage, ru: Наименьшая деформация на ступени}}

rules:
  calibration-grows:
    ours: consistency
    title: {en: The apparatus deforms more under a higher pressure, ru: Деформация прибора растёт с давлением}
    each: calibration_curve
    when: change(pressure) > 0
    require: change(deformation) >= -0.01 mm
    message:
      en: The calibration falls from {previous(deformation)} at {previous(pressure)} to {deformation} at {pressure}. Look for a slip in either row.
      ru: Деформация прибора убывает с {previous(deformation)} при {previous(pressure)} до {deformation} при {pressure}. Возможна описка в одной из строк.

  calibration-smooth:
    ours: plausibility
    title: {en: The calibration curve has no leap, ru: На тарировочной кривой нет скачка}
    each: calibration_curve
    when: change(pressure) > 0 and previous(pressure) > 0
    # An apparatus stiffens as it beds in, so its deformation seldom outruns the pressure.
    require: deformation <= 3 * (previous(deformation) + 0.01 mm) * pressure / previous(pressure) + 0.05 mm
    message:
      en: The calibration leaps from {previous(deformation)} at {previous(pressure)} to {deformation} at {pressure}. Look for a misplaced point in either row.
      ru: Деформация прибора скачком растёт с {previous(deformation)} при {previous(pressure)} до {deformation} при {pressure}. Возможно, в одной из строк не на месте запятая.
    point: [deformation]

  compression-exceeds-correction:
    ours: consistency
    title: {en: A dry specimen is not taller under load, ru: Незамоченный образец под нагрузкой не становится выше}
    each: stages
    when: not soaked
    require: net >= -0.03 mm
    message:
      en: "Specimen {specimen} at {pressure}: less the correction, the compression is {net}. Check the sign and unit of the readings and the calibration."
      ru: "Образец {specimen} при {pressure}: сжатие за вычетом поправки равно {net}. Проверьте знак и единицы отсчётов и тарировки."

  no-heave-on-soaking:
    ours: consistency
    title: {en: A loaded specimen does not heave when soaked, ru: Нагруженный образец при замачивании не поднимается}
    each: stages
    when: collapses
    require: lowest >= start - 1 % * ring_height
    message:
      en: Specimen {specimen}, soaked at {pressure}, rises from {start} to {lowest}. The gauge seems to have been reset, or the soil is not loess.
      ru: Образец {specimen}, замоченный при {pressure}, поднимается с {start} до {lowest}. Похоже, индикатор сбит либо грунт не лёссовый.
    point: [lowest, start]
    interpretation:
      en: A rise of up to 1 % of the height may be swelling.
      ru: Подъём до 1 % высоты может быть набуханием.

  soaking-records-agree:
    ours: consistency
    title: {en: The two records of the soaking agree, ru: Две записи о замачивании согласуются}
    when: presoaked and known(listed_soaking) and known(soaking_time)
    require: not straddle(listed_soaking, soaking_time)
    message:
      en: The soaking is stated as {soaking_time}, but its readings span {listed_soaking}; only one of the two reaches {least_soaking}.
      ru: Указано замачивание {soaking_time}, а по отсчётам — {listed_soaking}; лишь одно из значений достигает {least_soaking}.
    point: [soaking_time, listed_soaking]

  natural-pressure-fits-depth:
    ours: plausibility
    title: {en: The natural pressure fits the depth, ru: Природное давление отвечает глубине}
    when: origin != compacted
    require: 8 kPa * depth / 1 m - 0.01 MPa <= natural_pressure <= 23 kPa * depth / 1 m + 0.02 MPa
    message:
      en: A natural pressure of {natural_pressure} is unlikely at {depth}, where loess weighs about {17 kPa * depth / 1 m:MPa}. Check both, and their units.
      ru: Природное давление {natural_pressure} маловероятно на глубине {depth}, где давление от веса лёсса около {17 kPa * depth / 1 m:MPa}. Проверьте оба значения и их единицы.
    point: [natural_pressure, depth]
