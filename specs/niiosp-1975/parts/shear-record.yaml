# Our own checks of the shear readings. The procedure `shear` defines what they use.
tables:
  shear:
    columns:
      moved_before: {value: "previous(displacement, specimen)", label: {en: How far it had moved by the row before, ru: Сдвинуто к предыдущей строке}}
      stress_before: {value: "previous(shear_stress, specimen)", label: {en: What it bore in the row before, ru: Сдвигающее в предыдущей строке}}
  strengths:
    columns:
      # What the stress would gain by 5 mm at the slope of the last quarter of the curve.
      still_to_gain:
        label: {en: Stress still to be gained by 5 mm, ru: Ожидаемый прирост напряжения к 5 мм}
        when: slow and 0 < moved < farthest and not peak_passed
        value: (peak - interpolate(shear.displacement, shear.shear_stress, 0.75 * moved, 0, 0)) / (0.25 * moved) * (farthest - moved)
      on_line:
        label: {en: Strength by the fitted line, ru: Сопротивление по осредняющей прямой}
        when: distinct_stresses >= 3
        value: envelope_intercept + envelope_slope * normal_stress
        unit: MPa
  equal_peaks:
    label: {en: Specimens in a row with one peak, ru: Образцы подряд с одинаковым максимумом}
    from: strengths
    runs_of: [peak]
    columns:
      repeats: {value: count(strengths), label: {en: Number of specimens, ru: Число образцов}}
      stresses_spanned:
        label: {en: Distinct normal stresses among them, ru: Число различных нормальных напряжений у них}
        value: count_distinct(strengths.normal_stress, 5 %)
  levels:
    columns:
      weakest: {value: min(strengths.strength), label: {en: Lowest strength, ru: Наименьшее сопротивление сдвигу}}
      strongest: {value: max(strengths.strength), label: {en: Highest strength, ru: Наибольшее сопротивление сдвигу}}

rules:
  displacement-grows:
    ours: consistency
    title: {en: The displacement does not go back under load, ru: Под нагрузкой деформация сдвига не убывает}
    each: shear
    when: shear_stress >= stress_before and shear_stress > 0
    require: displacement >= moved_before - 0.05 mm
    message:
      en: "Specimen {specimen} at {shear_stress}: the displacement goes back from {moved_before} to {displacement}. Look for a slip or a reset gauge."
      ru: "Образец {specimen} при {shear_stress}: деформация убывает с {moved_before} до {displacement}. Возможна описка или индикатор сбит."

  shear-stress-holds:
    ours: plausibility
    title: {en: The shear stress does not drop to a fraction at once, ru: Сдвигающее напряжение не падает разом в несколько раз}
    each: shear
    when: displacement > moved_before and displacement <= farthest
    require: shear_stress >= stress_before / 3
    message:
      en: Specimen {specimen} moves on while the shear stress drops from {stress_before} to {shear_stress}. Look for a slip in either.
      ru: Образец {specimen} продолжает смещаться, а напряжение падает с {stress_before} до {shear_stress}. Возможна описка в одном из них.

  shear-curve-flattens:
    ours: plausibility
    title: {en: The shear curve does not steepen late in the test, ru: Кривая сдвига не становится круче к концу опыта}
    each: shear
    # Slack in the box is taken up well before 2 mm.
    when: displacement > moved_before and moved_before >= 2 mm and stress_before > 0
    require: shear_stress / displacement <= 2 * stress_before / moved_before
    message:
      en: Specimen {specimen} bears only {stress_before} at {moved_before}, but {shear_stress} at {displacement}. Look for a misplaced point in either stress.
      ru: Образец {specimen} выдерживает лишь {stress_before} при {moved_before}, но {shear_stress} при {displacement}. Возможно, в одном из напряжений не на месте запятая.
    point: [stress_before, shear_stress]

  failure-reached:
    ours: consistency
    title: {en: The shear is not stopped well before failure, ru: Сдвиг не прекращён задолго до разрушения}
    each: strengths
    require: still_to_gain <= 20 % * peak
    follows_from: [sheared-to-failure]
    message:
      en: The readings of specimen {specimen} end at {moved} with the stress rising steeply, so {peak} is not its strength. Rows may be missing, or the gauge stuck.
      ru: Отсчёты образца {specimen} заканчиваются на {moved} при быстром росте напряжения, поэтому {peak} — не сопротивление сдвигу. Возможно, пропущены строки или заело индикатор.
    point: [moved]
    interpretation:
      en: The rise is steep if, kept up to 5 mm, it would add over a fifth to the stress.
      ru: Рост считается быстрым, если к 5 мм он увеличил бы напряжение более чем на пятую часть.

  parallels-close:
    ours: plausibility
    title: {en: Parallel specimens have like strengths, ru: Сопротивления параллельных образцов близки}
    each: levels
    require: strongest <= 1.5 * weakest + 0.005 MPa
    message:
      en: At {stress} the strengths range from {weakest} to {strongest}. Look for a slip, or a specimen put under the wrong normal stress.
      ru: При {stress} сопротивления сдвигу от {weakest} до {strongest}. Возможна описка или образец отнесён не к тому нормальному напряжению.

  strength-near-line:
    ours: plausibility
    title: {en: No strength lies far from the fitted line, ru: Ни одно сопротивление сдвигу не лежит далеко от прямой}
    each: strengths
    when: distinct_stresses >= 3
    require: within(strength, on_line, 30 % * max(on_line, mean(strengths.strength)) + 0.005 MPa)
    message:
      en: Specimen {specimen} has a strength of {strength} where the line gives {on_line}. Look for a slip in its shear or normal stress.
      ru: Сопротивление образца {specimen} равно {strength}, а по прямой — {on_line}. Возможна описка в сдвигающем или нормальном напряжении.
    point: [strength]

  peaks-differ:
    ours: plausibility
    title: {en: Slow shear gives different peaks at different normal stresses, ru: При разных нормальных напряжениях максимумы медленного сдвига различны}
    each: equal_peaks
    when: slow
    require: repeats < 3 or stresses_spanned == 1
    message:
      en: "{repeats} specimens in a row peak at {peak}, though the normal stress changes. The gauge may be stuck, or a value copied down."
      ru: "Образцов подряд с максимумом {peak}: {repeats}, хотя нормальное напряжение меняется. Возможно, заело прибор или значение скопировано."
    point: [peak]

  friction-correction-small:
    ours: plausibility
    title: {en: The friction of the apparatus is small beside the strength, ru: Трение в приборе мало по сравнению с сопротивлением сдвигу}
    require: max(strengths.correction) <= min(strengths.peak) / 4
    message:
      en: The correction of {friction_correction} is over a quarter of the lowest peak, {min(strengths.peak)}. Check whether it is in kgf/cm2.
      ru: Поправка {friction_correction} больше четверти наименьшего из максимумов, {min(strengths.peak)}. Проверьте, не в кгс/см² ли она.
    point: [friction_correction]
