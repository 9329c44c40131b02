# Our own checks of translational and ring shear: the table of tests against the curves, and both against the rig.
use: [shear-borehole, shear-record, shear-likely]

values:
  may_swell: {value: false, label: {en: The soil may swell or collapse, ru: Возможны набухание или просадка грунта}}

tables:
  shear:
    columns:
      # How far a curve that has turned down can have risen between two readings.
      hidden_rise:
        label: {en: Possible rise of the stress between readings, ru: Возможный рост напряжения между отсчётами}
        when: loading == continuous and step == peak_step and next(level, test) < level
        value: max(0, min(change(level, test), level - (next(next(level, test), test) otherwise next(level, test))) / 2)
  curves:
    columns:
      early_top:
        label: {en: Highest shear stress within 50 mm, ru: Наибольшее касательное напряжение в пределах 50 мм}
        value: max(shear.shear_stress where shear.displacement <= 50 mm) otherwise 0
      room_above:
        label: {en: Possible excess of the peak over the readings, ru: Возможное превышение максимума над отсчётами}
        value: max(shear.hidden_rise) otherwise none
  strengths:
    columns:
      curve_top:
        label: {en: Highest shear stress by the readings, ru: Наибольшее касательное напряжение по отсчётам}
        value: find(curves.test, curves.top, test)
      # The step that failed the soil at once may have left no reading.
      unread_step:
        label: {en: Allowance for a last step without a reading, ru: Допуск на последнюю ступень без отсчёта}
        value: if loading == stepped and not find(curves.test, curves.failed, test) then 10 % * normal_stress else 0

rules:
  peak-on-curve:
    ours: consistency
    title: {en: The stated peak is that of the shear readings, ru: Указанный максимум отвечает отсчётам при срезе}
    each: strengths
    require: 95 % * find(curves.test, curves.early_top, test) - 1 kPa <= strength <= 110 % * curve_top + 1 kPa + unread_step
    message:
      en: The stated peak of test {test} gives {strength}, but its shear readings reach {curve_top}. One of the two holds a slip.
      ru: Указанный максимум опыта {test} даёт {strength}, а отсчёты при срезе достигают {curve_top}. В одной из записей описка.
    point: [strength, curve_top]
    interpretation:
      en: The peak may be 10 % above the highest reading, as it may fall between two, or 5 % below; and 1 kPa more for rounding.
      ru: Максимум может быть выше наибольшего отсчёта на 10 %, так как бывает между отсчётами, или ниже на 5 %; ещё 1 кПа — на округление.

  peak-near-curve:
    ours: plausibility
    title: {en: The stated peak is near the top of a curve that has turned down, ru: Указанный максимум близок к вершине кривой}
    each: strengths
    when: strength <= 110 % * curve_top + 1 kPa # Beyond that, `peak-on-curve` speaks.
    require: strength <= 103 % * curve_top + 0.5 kPa + find(curves.test, curves.room_above, test)
    follows_from: [peak-on-curve]
    message:
      en: >-
        The stated peak of test {test} gives {strength}, but its readings top out at {curve_top} and then fall. The stated peak is
        the one used; check its digits.
      ru: >-
        Указанный максимум опыта {test} даёт {strength}, а отсчёты достигают {curve_top} и затем убывают. В расчёт идёт указанный
        максимум; проверьте его цифры.
    point: [strength, curve_top]
    interpretation:
      en: The peak may pass the top reading by 3 %, 0.5 kPa, and half the lesser of the last rise and the fall over the next two readings.
      ru: Максимум может превышать наибольший отсчёт на 3 %, 0,5 кПа и половину меньшего из последнего прироста и спада за два следующих отсчёта.

  tests-numbered-once:
    ours: consistency
    title: {en: No test number is used twice, ru: Номера опытов не повторяются}
    require: count_distinct(tests.test) == count(tests)
    message:
      en: The tests are numbered {tests.test}; a row is doubled or misnumbered.
      ru: "Номера опытов: {tests.test}; строка повторена или неверно пронумерована."

  pressure-within-capacity:
    ours: consistency
    title: {en: The normal stress is within the rig's range, ru: Нормальное давление в пределах возможностей установки}
    each: tests
    require: normal_stress <= 105 % * pressure_capacity
    message:
      en: Test {test} was run at {normal_stress}, but the rig reaches only {pressure_capacity}; check both and their units.
      ru: Опыт {test} проведён при {normal_stress}, а установка создаёт лишь {pressure_capacity}; проверьте значения и единицы.

  probe-fits-borehole:
    ours: consistency
    title: {en: The probe fits into the borehole, ru: Наконечник проходит в скважину}
    when: in_borehole
    require: plate_width <= borehole_diameter + 5 mm
    message:
      en: A plate {plate_width:mm} wide does not fit a borehole of {borehole_diameter}; one of them may be in other units.
      ru: Штамп шириной {plate_width:mm} не проходит в скважину диаметром {borehole_diameter}; возможно, перепутаны единицы.
