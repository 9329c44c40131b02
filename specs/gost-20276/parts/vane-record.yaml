# Our own checks of vane tests: the vane's sizes, and the profile of strength against itself and the soil.
values:
  most_likely_strength:
    label: {en: Greatest likely shear strength, ru: Наибольшее правдоподобное сопротивление срезу}
    value: if soil in peaty or liquidity_index > 0.75 then 0.15 MPa else 0.3 MPa
  least_likely_strength:
    label: {en: Least likely shear strength, ru: Наименьшее правдоподобное сопротивление срезу}
    value: if liquidity_index > 0.75 then 5 kPa else if liquidity_index > 0.5 then 8 kPa else 15 kPa
  usual_sensitivity:
    label: {en: Median ratio of peak to residual strength, ru: Медиана отношения максимального сопротивления к остаточному}
    value: median(tests.sensitivity) otherwise none

tables:
  tests:
    columns:
      # An end row is held against the two nearest, so that a slip in one of them is not laid on it.
      above:
        label: {en: Strength of the neighbouring test above, ru: Сопротивление срезу в соседнем опыте выше}
        value: previous(shear_strength) otherwise next(next(shear_strength))
      below:
        label: {en: Strength of the neighbouring test below, ru: Сопротивление срезу в соседнем опыте ниже}
        value: next(shear_strength) otherwise previous(previous(shear_strength))
      # At an end of the profile a crust or a firm base may begin.
      likely_contrast:
        label: {en: Likely contrast with the neighbouring tests, ru: Правдоподобная кратность отличия от соседних опытов}
        value: if row == 1 or row == count(tests) then 6 else 4
  equal_peaks:
    label: {en: Runs of equal peak torques, ru: Ряды одинаковых максимальных моментов}
    from: tests
    runs_of: [peak_torque]
    columns:
      depths: {value: count(tests), label: {en: Number of tests in the run, ru: Число опытов в ряду}}
      from_depth: {value: first(tests.depth), label: {en: Depth at which the run starts, ru: Глубина начала ряда}}

rules:
  vane-is-its-type:
    ours: consistency
    title: {en: The vane's sizes are those of its type, ru: Размеры крыльчатки отвечают её типу}
    when: vane_type != I # Its sizes are lost in the scan.
    require: within(stated(vane_height) / vanes.height, 1, 10 %) and within(stated(vane_width) / vanes.width, 1, 10 %)
    message:
      en: A vane of type {vane_type} is {vanes.height} by {vanes.width}, but the journal gives {vane_height} by {vane_width}.
      ru: Крыльчатка типа {vane_type} имеет размеры {vanes.height} на {vanes.width}, а в журнале — {vane_height} на {vane_width}.

  vane-wider-than-rods:
    ours: consistency
    title: {en: The vane is wider than its rods, ru: Крыльчатка шире штанг}
    require: vane_width > rod_diameter
    message:
      en: The vane is {vane_width} wide, on rods of {rod_diameter}; its radius may have been written, or centimetres.
      ru: Ширина крыльчатки {vane_width} при диаметре штанг {rod_diameter}; возможно, записан радиус или сантиметры.

  strength-likely:
    ours: plausibility
    title: {en: The strength is one that such soil has, ru: Сопротивление срезу правдоподобно}
    each: tests
    require: 1 kPa <= shear_strength <= most_likely_strength
    message:
      en: >-
        At {depth} the strength is {shear_strength:kPa}; such soil has 1 kPa to {most_likely_strength:kPa}. Check the device's
        constant, and whether N·m were taken for kN·cm.
      ru: >-
        На глубине {depth} сопротивление срезу {shear_strength:kPa}; у такого грунта оно от 1 кПа до {most_likely_strength:kPa}.
        Проверьте постоянную устройства и не приняты ли Н·м за кН·см.

  strength-fits-consistency:
    ours: plausibility
    title: {en: Clayey soil is no weaker than its liquidity index suggests, ru: Сопротивление срезу отвечает показателю текучести}
    when: soil in clayey and liquidity_index <= 1 and median_strength >= 1 kPa
    require: median_strength >= least_likely_strength
    follows_from: [strength-likely]
    message:
      en: >-
        The median strength is {median_strength:0.1 kPa}; at IL {liquidity_index} it is seldom under
        {least_likely_strength:kPa}. The device's constant may be ten times too small, or the torques in other units.
      ru: >-
        Медиана сопротивления срезу {median_strength:0.1 kPa}; при IL {liquidity_index} оно редко ниже
        {least_likely_strength:kPa}. Возможно, постоянная устройства занижена в десять раз или моменты даны в других единицах.

  strength-fits-profile:
    ours: plausibility
    title: {en: No strength stands far out from its neighbours, ru: Сопротивление срезу не выпадает из соседних}
    each: tests
    when: count(tests) >= 3
    require: min(above, below) / likely_contrast <= shear_strength <= likely_contrast * max(above, below)
    follows_from: [strength-likely]
    message:
      en: >-
        At {depth} the strength is {shear_strength:kPa}, over {likely_contrast} times off its neighbours. Look for a misplaced
        point, a stone or another layer.
      ru: >-
        На глубине {depth} сопротивление срезу {shear_strength:kPa} отличается от соседних более чем {likely_contrast}-кратно.
        Возможно, не на месте запятая либо встречено включение или другой слой.
    point: [peak_torque]

  sensitivity-likely:
    ours: plausibility
    title: {en: The residual strength is a likely share of the peak, ru: Остаточное сопротивление соизмеримо с максимальным}
    each: tests
    require: shear_strength <= residual_strength * (min(5 * usual_sensitivity, 50) otherwise 50)
    follows_from: [steady-below-peak]
    message:
      en: >-
        At {depth} only {residual_strength:kPa} is left of {shear_strength:kPa}. Unless the clay is quick there, look for a
        misplaced point in the steady reading or the rod friction.
      ru: >-
        На глубине {depth} от {shear_strength:kPa} остаётся лишь {residual_strength:kPa}. Если грунт там не сверхчувствительный,
        проверьте запятую в установившемся показании и в трении штанг.
    point: [steady_torque, peak_torque]
    interpretation:
      en: A ratio of peak to residual is questioned above 50, or above five times the journal's median.
      ru: Сомнительным считается отношение максимального сопротивления к остаточному более 50 или впятеро выше медианы журнала.

  peaks-vary:
    ours: plausibility
    title: {en: The peak torque varies with depth, ru: Максимальный момент меняется по глубине}
    each: equal_peaks
    require: depths < 4
    message:
      en: From {from_depth} on, {depths} tests in a row have a peak of {peak_torque}; the gauge may be stuck or at the end of its range.
      ru: >-
        С глубины {from_depth} максимальный момент равен {peak_torque} в нескольких опытах подряд ({depths}); возможно, прибор заело
        или достигнут предел шкалы.

  tests-written-once:
    ours: plausibility
    title: {en: No test is written twice, ru: Опыты не записаны дважды}
    each: tests
    require: change(depth) != 0 or change(peak_torque) != 0
    message:
      en: Two rows give {peak_torque} at {depth}; one may be a copy.
      ru: В двух строках указан момент {peak_torque} на глубине {depth}; возможно, строка повторена.
