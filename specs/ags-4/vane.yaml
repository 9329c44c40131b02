title: {en: Field vane test, ru: Полевое испытание крыльчаткой}
use: [in-hole]

inputs:
  peak:
    unit: kPa
    label: {en: Peak strength, ru: Пиковое сопротивление срезу}
    symbol: τ_max
    forms: &forms
      over:
        written: [">{bound}", ">={bound}", "{bound}+", "+{bound}"]
        label: {en: more than, ru: более}
      under:
        written: ["<{bound}", "<={bound}"]
        label: {en: less than, ru: менее}
      remarked: ["{value} (*)", "#{value}"]
      absent: ["-", "--", N/A, NA, NR, UTP, Refusal, "too *"]
      other:
        written: "*"
        label: {en: not legible, ru: не распознано}
  residual: {unit: kPa, label: {en: Residual strength, ru: Остаточное сопротивление срезу}, forms: *forms, symbol: τ_r}

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: not_zero(peak) or not_zero(residual) or known(bound(peak)) or known(bound(residual))
  # A bound can contradict from one side only.
  most_peak:
    label: {en: Peak strength or its upper bound, ru: Пиковое сопротивление или его верхняя граница}
    value: if form(peak) == under then bound(peak) else peak
  least_residual:
    label: {en: Residual strength or its lower bound, ru: Остаточное сопротивление или его нижняя граница}
    value: if form(residual) == over then bound(residual) else residual
  comparable:
    label: {en: The two readings can be compared, ru: Два отсчёта можно сравнить}
    value: known(most_peak) and known(least_residual) and most_peak >= 0
  far_above:
    label: {en: The residual is well above the peak, ru: Остаточное сопротивление заметно выше пикового}
    value: most_peak > 0 and least_residual > 1.1 * most_peak + 1 kPa

results:
  strength:
    label: {en: Undrained shear strength, ru: Сопротивление недренированному срезу}
    symbol: c_u
    clause: IVAN_IVAN
    value: peak where peak > 0
    unit: kPa
    digits: 3
    optional: true
    interpretation:
      en: A zero stands for no reading, and a bound is not a strength.
      ru: Ноль означает отсутствие отсчёта, а граница («более», «менее») не считается значением.
  strength_over:
    label: {en: Limit of the vane that the strength exceeds, ru: Превышенный предел измерения крыльчатки}
    clause: IVAN_IVAN
    value: bound(peak) where form(peak) == over
    unit: kPa
    digits: 3
    optional: true
  residual_strength:
    label: {en: Residual shear strength, ru: Остаточная прочность}
    symbol: c_ur
    clause: IVAN_IVAR
    value: residual where residual > 0
    unit: kPa
    digits: 3
    optional: true
  sensitivity:
    label: {en: Sensitivity, ru: Чувствительность}
    symbol: S_t
    clause: IVAN_IVAN, IVAN_IVAR
    value: strength / residual_strength
    round: 0.1
    optional: true

rules:
  residual-within-peak:
    clause: IVAN_IVAR
    title: {en: The residual strength is at most the peak, ru: Остаточное сопротивление не выше пикового}
    when: comparable
    require: not far_above
    message: &above
      en: The residual strength of {least_residual:kPa} is above the peak of {most_peak:kPa}.
      ru: Остаточное сопротивление {least_residual:kPa} выше пикового {most_peak:kPa}.
    help: &check
      en: Check both readings against the field sheet; they may have changed places.
      ru: Сверьте оба отсчёта с полевым журналом; возможно, их поменяли местами.
    point: [residual, peak]
    interpretation:
      en: An excess of up to 10 % and 1 kPa, or one over a peak of zero, is only a warning.
      ru: Превышение до 10 % и 1 кПа, как и превышение над нулевым пиком, даёт лишь предупреждение.

  residual-near-peak:
    clause: IVAN_IVAR
    severity: warning
    title: {en: The residual strength is not even slightly above the peak, ru: Остаточное сопротивление не выше пикового даже немного}
    when: comparable and not far_above
    require: least_residual <= most_peak
    message: *above
    help: *check
    point: [residual, peak]

  strength-not-negative:
    clause: IVAN_IVAN, IVAN_IVAR
    title: {en: No strength is negative, ru: Сопротивление срезу не отрицательно}
    when: known(peak) or known(residual)
    require: not (known(peak) and peak < 0) and not (known(residual) and residual < 0)
    message:
      en: "A strength cannot be negative.[[ Peak: {peak}.]][[ Residual: {residual}.]]"
      ru: "Сопротивление срезу не бывает отрицательным.[[ Пиковое: {peak}.]][[ Остаточное: {residual}.]]"
    help: &correct
      en: Give one reading from the field sheet in kPa, or leave the field blank.
      ru: Укажите один отсчёт из полевого журнала в кПа или оставьте поле пустым.

  strength-usual:
    ours: plausibility
    title: {en: The strength is one that a vane can measure, ru: Сопротивление срезу измеримо крыльчаткой}
    when: known(peak)
    require: peak <= 500 kPa
    message:
      en: A strength of {peak:kPa} is above 500 kPa, beyond a vane's range.
      ru: Сопротивление {peak:kPa} выше 500 кПа и лежит за пределом измерения крыльчатки.
    help: *correct

  readings-legible:
    ours: plausibility
    title: {en: Each reading is a number or a known mark, ru: Отсчёты записаны числом или принятым обозначением}
    when: known(form(peak)) or known(form(residual))
    require: not (known(form(peak)) and form(peak) == other) and not (known(form(residual)) and form(residual) == other)
    message: {en: "A strength cannot be read, so it is not checked.", ru: "Запись сопротивления не распознана и не проверена."}
    help: *correct

not_encoded:
  - clause: IVAN_REM
    reason:
      en: The torque and the size of the vane have no headings, so the strength is not recomputed.
      ru: Для крутящего момента и размеров крыльчатки нет полей, поэтому сопротивление не пересчитывается.

ags:
  groups: [IVAN]
  key: [[LOCA_ID, HOLE_ID], IVAN_DPTH, IVAN_TESN]
  each_row: true
  joins:
    GEOL: {at: [IVAN_DPTH]}
  fields:
    depth: IVAN_DPTH
    peak: IVAN_IVAN
    residual: IVAN_IVAR
