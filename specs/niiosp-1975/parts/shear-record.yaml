# Our own checks of the shear readings. The procedure `shear` defines what they use.
tables:
  shear:
    columns:
      moved_before: previous(displacement, specimen)
      stress_before: previous(shear_stress, specimen)
  strengths:
    columns:
      # What the stress would gain by 5 mm at the slope of the last quarter of the curve.
      still_to_gain:
        when: slow and 0 < moved < farthest and not peak_passed
        value: (peak - interpolate(shear.displacement, shear.shear_stress, 0.75 * moved, 0, 0)) / (0.25 * moved) * (farthest - moved)
  levels:
    columns:
      weakest: min(strengths.strength)
      strongest: max(strengths.strength)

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

  failure-reached:
    ours: consistency
    title: {en: The shear is not stopped well before failure, ru: Сдвиг не прекращён задолго до разрушения}
    each: strengths
    require: still_to_gain <= 20 % * peak
    message:
      en: The readings of specimen {specimen} end at {moved} with the stress rising steeply, so {peak} is not its strength. Rows may be missing, or the gauge stuck.
      ru: Отсчёты образца {specimen} кончаются на {moved} при быстром росте напряжения, поэтому {peak} — не сопротивление сдвигу. Возможно, пропущены строки или заело индикатор.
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

  friction-correction-small:
    ours: plausibility
    title: {en: The friction of the apparatus is small beside the strength, ru: Трение в приборе мало по сравнению с сопротивлением сдвигу}
    require: max(strengths.correction) <= min(strengths.peak) / 3
    message:
      en: The correction of {friction_correction} is over a third of the lowest peak, {min(strengths.peak)}. Check whether it is in kgf/cm2.
      ru: Поправка {friction_correction} больше трети наименьшего из максимумов, {min(strengths.peak)}. Проверьте, не в кгс/см² ли она.
    point: [friction_correction]
