title: {en: Standard penetration test, ru: Стандартное пенетрационное испытание}
use: [in-hole]

inputs:
  stated_n:
    label: {en: N as given, ru: Заявленное N}
    symbol: {en: N_lab, ru: N_заявл}
    forms:
      stopped:
        written: ["{bound}/*", "{bound} for *", ">{bound}", ">={bound}", "{bound}+", R, Ref, Refusal]
        label: {en: stopped short, ru: забивка прекращена}
      remarked: ["N={value}", "{value} (*)", "#{value}"]
      absent: &absent ["-", "--", N/A, NA, NR]
      other:
        written: "*"
        label: {en: not legible, ru: не распознано}
  text_n:
    label: {en: N in the reported text, ru: N в текстовой записи результата}
    forms:
      closing: "*N={value}"
      stopped: ["*for*", "*mm*", "*>*", "N={bound}/*", "{bound}/*"]
      whole: ["N={value} (*", "{value} (*"]
      other: "*"
  stated_seating: {label: {en: Seating blows as given, ru: Заявленное число ударов при заглублении}, forms: {other: "*"}}
  stated_main: {label: {en: Test blows as given, ru: Заявленное число ударов зачётной забивки}, forms: {other: "*"}}
  stated_penetration: {unit: mm, label: {en: Total penetration as given, ru: Заявленное общее погружение}, forms: {other: "*"}}
  self_weight: {unit: mm, label: {en: Penetration under self-weight, ru: Погружение под собственным весом}, forms: {other: "*"}}
  energy_ratio: {unit: "%", label: {en: Energy ratio, ru: Коэффициент передачи энергии}, forms: {other: "*"}, symbol: E_r}
  increments:
    label: {en: "Increments: two of seating, then four of the test", ru: "Интервалы: два заглубления, затем четыре зачётных"}
    columns:
      blows: {label: {en: Blows, ru: Удары}, forms: {absent: *absent, other: "*"}}
      penetration: {unit: mm, plausible: ">= 0", label: {en: Penetration, ru: Погружение}, forms: {other: "*"}}

functions:
  positive: {of: [x], value: x where known(x) and x > 0}
  # A count that stops at the limit of the drive.
  capped: {of: [stated, counted], value: "stated in [50, 100] and counted >= stated"}

tables:
  increments:
    columns:
      seating_blows: {value: given(blows) where row <= seating_rows, label: {en: Blows of a seating increment, ru: Удары интервала заглубления}}
      main_blows: {value: given(blows) where row > seating_rows, label: {en: Blows of a test increment, ru: Удары зачётного интервала}}
      illegible: {value: known(form(blows)) and form(blows) == other, label: {en: The blows cannot be read, ru: Запись ударов не распознана}}
      written_length: {value: positive(penetration), label: {en: Penetration as written, ru: Погружение по записи}}
      length:
        label: {en: Penetration where given, ru: "Погружение, если указано"}
        value: if running_lengths then written_length - (previous(written_length) otherwise 0 mm) else given(penetration)
      main_length: {value: length where row > seating_rows, label: {en: Penetration of a test increment, ru: Погружение зачётного интервала}}

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: >-
      known(best_count) or said_stopped or known(seating_sum) or known(test_length) or not_zero(stated_n) or not_zero(fewest_blows)
      or not_zero(stated_seating) or not_zero(self_weight) or (known(stated_n) and not_zero(stated_penetration))
  running_lengths:
    label: {en: The penetrations are running totals, ru: Погружения записаны нарастающим итогом}
    value: >-
      known(count(increments)) and count(increments.written_length) >= 3 and first(increments.written_length) == 75 mm
      and count(increments.written_length) == max(increments.row where known(increments.written_length))
      and all(0 mm < change(increments.written_length) <= 75 mm) and max(increments.written_length) > 150 mm
    interpretation:
      en: Penetrations that start at 75 mm and grow by up to 75 mm each, to over 150 mm, are counted from the start of the drive.
      ru: Если погружения начинаются с 75 мм, растут не более чем на 75 мм и превышают 150 мм, они отсчитаны от начала забивки.
  three_counts:
    label: {en: Only the first three increments have blows, ru: Удары записаны только в первых трёх интервалах}
    value: >-
      known(count(increments)) and count(increments where increments.row <= 3 and known(increments.blows)) == 3
      and not any(increments.row > 3 and not_zero(increments.blows))
  long_steps:
    label: {en: The drive is counted in steps of 150 mm, ru: Удары считали по 150 мм}
    value: >-
      three_counts and (if count(increments.written_length) > 0
      then count(increments where increments.row <= 2 and known(increments.written_length) and increments.written_length == 150 mm) == 2
      else known(stated_penetration) and stated_penetration == 450 mm and known(stated_n) and stated_n < 50
      and stated_n == sum(given(increments.blows) where increments.row > 1))
    interpretation:
      en: >-
        Of three increments of 150 mm, the first is the seating drive. Without penetrations, three counts are read so if the total
        is 450 mm and the last two make up an N below 50.
      ru: >-
        Из трёх интервалов по 150 мм первый считается заглублением. Без погружений три отсчёта читаются так же, если общее
        погружение равно 450 мм, а два последних дают N меньше 50.
  seating_rows: {value: if long_steps then 1 else 2, label: {en: Increments of the seating drive, ru: Число интервалов заглубления}}
  # Exports fill unused increments with zeros, so zeros without any penetration record nothing.
  test_length: {value: positive(sum(increments.main_length)), label: {en: Length of the test drive, ru: Длина зачётной забивки}, symbol: L}
  increments_legible:
    label: {en: Every increment can be read, ru: Все интервалы распознаны}
    value: known(count(increments)) and not any(increments.illegible)
  seating_sum:
    label: {en: Sum of the seating increments, ru: Сумма ударов по интервалам заглубления}
    value: positive(sum(increments.seating_blows)) where increments_legible
  test_sum:
    label: {en: Sum of the test increments, ru: Сумма ударов по зачётным интервалам}
    value: >-
      if not increments_legible then none
      else if known(test_length) and count(increments.main_blows) > 0 then sum(increments.main_blows)
      else positive(sum(increments.main_blows))
  test_blows:
    label: {en: Blows of the test drive, ru: Число ударов зачётной забивки}
    symbol: {en: N_t, ru: N_з}
    value: test_sum otherwise given(stated_main)
  best_count:
    label: {en: "Blows, counted or else as given", ru: Число ударов по отсчётам или заявленное}
    value: test_blows otherwise positive(stated_n) otherwise given(text_n)
  said_stopped:
    label: {en: The drive is recorded as stopped, ru: Записан отказ}
    value: (known(form(stated_n)) and form(stated_n) == stopped) or (known(form(text_n)) and form(text_n) == stopped)
  full_drive:
    label: {en: The test drive went its 300 mm, ru: Зачётная забивка пройдена на все 300 мм}
    value: >-
      if known(test_length) then test_length >= 300 mm
      else if said_stopped then false
      else if known(stated_penetration) and stated_penetration != 300 mm then stated_penetration >= 450 mm
      else if known(test_sum) then count(increments.main_blows) == 4 and test_sum < 50
      else known(best_count) and best_count < 50
    interpretation:
      en: Where no penetration is given, a drive of 50 blows or more, or of under four increments, may have stopped short.
      ru: Если погружение не указано, забивка в 50 ударов и более или менее чем из четырёх интервалов считается, возможно, неполной.
  # Only such a record can plainly contradict a total: short drives are written down in too many ways.
  fully_counted:
    label: {en: A full drive has its blows counted, ru: Удары полной забивки подсчитаны}
    value: full_drive and known(test_blows) and test_blows > 0
  n_is_plain:
    label: {en: N can be compared with a full count, ru: N можно сравнить с полным подсчётом}
    value: fully_counted and known(stated_n) and stated_n != 0
  ended_early:
    label: {en: The drive ended before its last increment, ru: Забивка закончена до последнего интервала}
    value: not full_drive and not (known(test_sum) and count(increments.main_blows where increments.main_blows > 0) == 4)
  extrapolated: {value: test_blows * 300 mm / test_length, label: {en: Blows scaled to 300 mm, ru: Число ударов в пересчёте на 300 мм}}
  driven: {value: sum(increments.length), label: {en: Sum of the penetrations, ru: Сумма погружений}}
  main_agrees:
    label: {en: The test blows match their increments, ru: Удары зачётной забивки сходятся с интервалами}
    value: stated_main == test_sum or capped(stated_main, test_sum)
  seating_agrees:
    label: {en: The seating blows match their increments, ru: Удары при заглублении сходятся с интервалами}
    value: stated_seating == seating_sum or (stated_seating == 25 and seating_sum > 25)
  energy_usual:
    label: {en: The energy ratio is from 25 to 100 %, ru: Коэффициент передачи энергии от 25 до 100 %}
    value: 25 % <= energy_ratio <= 100 %
  fewest_blows:
    label: {en: Lowest count of blows, ru: Наименьшее число ударов}
    value: if known(stated_n) and stated_n < 0 then stated_n else min(recorded(increments.blows))

results:
  n:
    label: {en: N, ru: Число ударов N}
    symbol: N
    clause: ISPT_NVAL
    value: best_count where full_drive and not (best_count == 0 and not_zero(stated_n))
    round: 1
    optional: true
    interpretation:
      en: >-
        N is the counted blows of a full test drive, with no cap. Without counts it is N as given. A short drive has no N,
        nor have counts of zero beside another N.
      ru: N — число ударов полной зачётной забивки, без ограничения сверху. Без отсчётов берётся заявленное N. У неполной забивки N нет, как и при нулевых отсчётах рядом с другим N.
  short_drive_blows:
    label: {en: Blows of a drive that may have stopped short, ru: Число ударов неполной забивки}
    clause: ISPT_MAIN
    value: (best_count otherwise given(bound(stated_n))) where not full_drive
    round: 1
    optional: true
  test_penetration:
    label: {en: Penetration of the test drive, ru: Погружение при зачётной забивке}
    clause: ISPT_PEN3 - ISPT_PEN6
    value: test_length
    unit: mm
    round: 1
    optional: true
  n60:
    label: {en: N60, ru: Приведённое число ударов N60}
    symbol: N_60
    clause: ISPT_N60
    value: n * energy_ratio / 60 %
    when: energy_usual
    round: 1
    tolerance: 1
    leeway: n * rounding(energy_ratio, 1 %) / 60 %
    also_right: [given(stated_n) * energy_ratio / 60 %, "min(n * energy_ratio / 60 %, 50)"]
    forms: {other: "*"}
    optional: true
    claim_stands: true
    interpretation:
      en: N60 is corrected for energy alone. It may be one blow off, follow from N as given, or be capped at 50.
      ru: N60 учитывает только энергию. Оно может отличаться на один удар, следовать из заявленного N или быть ограничено числом 50.

rules:
  n-adds-up:
    clause: ISPT_NVAL
    title: {en: N is the blows of the test drive, ru: N равно числу ударов зачётной забивки}
    when: n_is_plain
    require: stated_n == test_blows or capped(stated_n, test_blows)
    message:
      en: N is {stated_n}, but the test drive took {test_blows} blows.
      ru: Заявлено N = {stated_n}, а число ударов зачётной забивки — {test_blows}.
    help: &check
      en: Check the blows and penetrations against the driller's log, and correct the wrong figure.
      ru: Сверьте удары и погружения с буровым журналом и исправьте неверное число.
    point: [stated_n]
    interpretation:
      en: N may be capped at 50 or 100.
      ru: N может быть ограничено числом 50 или 100.

  n-fits-record:
    clause: ISPT_NVAL
    severity: warning
    title: {en: N fits a drive that is short or partly recorded, ru: N отвечает неполной или не полностью записанной забивке}
    when: known(stated_n) and known(test_blows) and not n_is_plain and (stated_n != 0 or full_drive)
    require: >-
      stated_n == test_blows or capped(stated_n, test_blows) or (stated_n == 50 and ended_early)
      or (known(extrapolated) and abs(stated_n - extrapolated) <= 1 + 2 % * extrapolated)
    message:
      en: N is {stated_n}, but the test drive has {test_blows} blows[[ for {test_length:mm}]].
      ru: Заявлено N = {stated_n}, а число ударов зачётной забивки — {test_blows}[[ на {test_length:mm}]].
    help: *check
    point: [stated_n]
    interpretation:
      en: For a short drive N may be its blows, 0, 50 if it ended before the last increment, or the blows scaled to 300 mm, within one blow and 2 %.
      ru: При неполной забивке N может быть числом ударов, нулём, числом 50 при отказе до последнего интервала либо пересчётом на 300 мм с точностью до удара и 2 %.

  main-adds-up:
    clause: ISPT_MAIN
    title: {en: The test blows are the sum of their increments, ru: Удары зачётной забивки равны сумме по интервалам}
    when: fully_counted and known(stated_main) and known(test_sum)
    require: main_agrees
    follows_from: [n-adds-up]
    message:
      en: The test drive is given as {stated_main} blows, but its increments add up to {test_sum}.
      ru: Заявленное число ударов зачётной забивки — {stated_main}, а сумма по интервалам — {test_sum}.
    help: *check
    point: [stated_main]

  seating-adds-up:
    clause: ISPT_SEAT
    title: {en: The seating blows are the sum of their increments, ru: Удары при заглублении равны сумме по интервалам}
    when: fully_counted and known(stated_seating) and known(seating_sum)
    require: seating_agrees
    message:
      en: The seating drive is given as {stated_seating} blows, but its increments add up to {seating_sum}.
      ru: Заявленное число ударов при заглублении — {stated_seating}, а сумма по интервалам — {seating_sum}.
    help: *check
    point: [stated_seating]
    interpretation:
      en: The seating blows may be capped at 25.
      ru: Число ударов при заглублении может быть ограничено числом 25.

  short-drive-adds-up:
    clause: ISPT_SEAT, ISPT_MAIN
    severity: warning
    title: {en: The totals of a short drive are the sums of its increments, ru: Итоги неполной забивки равны суммам по интервалам}
    when: not fully_counted and (known(main_agrees) or known(seating_agrees))
    require: (not known(main_agrees) or main_agrees) and (not known(seating_agrees) or seating_agrees)
    follows_from: [n-fits-record]
    message:
      en: >-
        The totals differ from the increments.[[ Seating: {stated_seating} against {seating_sum}.]][[ Test drive: {stated_main}
        against {test_sum}.]]
      ru: >-
        Итоги расходятся с суммами по интервалам.[[ Заглубление: {stated_seating} против {seating_sum}.]][[ Зачётная забивка:
        {stated_main} против {test_sum}.]]
    help: *check

  text-agrees:
    clause: ISPT_REP
    severity: warning
    title: {en: The reported text gives the same N, ru: В текстовой записи то же N}
    when: known(text_n) and known(n) and (known(stated_n) or known(test_blows))
    require: text_n == n or capped(text_n, n) or (known(stated_n) and text_n == stated_n)
    follows_from: [n-adds-up, main-adds-up]
    message:
      en: The reported text gives N as {text_n}, but the row's figures give {n}.
      ru: В текстовой записи N = {text_n}, а по числам той же строки — {n}.
    help: *check
    point: [text_n]

  penetration-adds-up:
    clause: ISPT_NPEN
    severity: warning
    title: {en: The total penetration is the sum of the increments, ru: Общее погружение равно сумме по интервалам}
    when: known(stated_penetration) and known(test_length)
    require: >-
      within(stated_penetration, driven, 5 mm) or within(stated_penetration, test_length, 5 mm)
      or within(stated_penetration, test_length + 150 mm, 5 mm)
      or (known(self_weight) and within(stated_penetration, driven + self_weight, 5 mm))
    message:
      en: The total penetration is {stated_penetration:mm}, but the increments add up to {driven:mm}.
      ru: Общее погружение — {stated_penetration:mm}, а сумма по интервалам — {driven:mm}.
    help: *check
    point: [stated_penetration]
    interpretation:
      en: Within 5 mm, the total may also be of the test drive alone, count the seating as 150 mm, or include sinking under self-weight.
      ru: >-
        С точностью до 5 мм итог может также относиться только к зачётной забивке, считать заглубление за 150 мм или включать
        погружение под собственным весом.

  blows-not-negative:
    clause: ISPT_NVAL, ISPT_INC1 - ISPT_INC6
    title: {en: No count of blows is negative, ru: Число ударов не отрицательно}
    when: known(fewest_blows)
    require: fewest_blows >= 0
    message: {en: "A count of {fewest_blows} blows is impossible.", ru: "Число ударов {fewest_blows} невозможно."}
    help: *check

  counts-legible:
    ours: plausibility
    title: {en: N and the blows are numbers or known marks, ru: N и удары записаны числом или принятым обозначением}
    when: known(form(stated_n)) or known(count(increments))
    require: not (known(form(stated_n)) and form(stated_n) == other) and (increments_legible or not known(count(increments)))
    message: {en: "N or an increment cannot be read, so it is not checked.", ru: "Запись N или ударов интервала не распознана и не проверена."}
    help: {en: "Give it as a number, or leave it blank.", ru: "Укажите число или оставьте поле пустым."}

  energy-ratio-usual:
    ours: plausibility
    title: {en: The energy ratio is that of a working hammer, ru: Коэффициент передачи энергии правдоподобен}
    when: known(energy_ratio)
    require: energy_usual
    message:
      en: An energy ratio of {energy_ratio} is outside 25 to 100 %, so N60 is not worked out.
      ru: Коэффициент передачи энергии {energy_ratio} лежит вне пределов 25–100 %, поэтому N60 не вычислено.
    help: {en: "Give the ratio in percent, from the hammer's certificate.", ru: Укажите коэффициент в процентах по свидетельству молота.}

not_encoded:
  - clause: ISPT_REP
    reason:
      en: The text has no fixed form. Only the N of a full drive is read from it, not the increments.
      ru: У текста нет единой формы. Из него читается только N полной забивки, без интервалов.

ags:
  groups: [ISPT]
  key: [[LOCA_ID, HOLE_ID], ISPT_TOP]
  each_row: true
  joins:
    GEOL: {at: [ISPT_TOP]}
  fields:
    depth: ISPT_TOP
    stated_n: ISPT_NVAL
    text_n: ISPT_REP
    stated_seating: ISPT_SEAT
    stated_main: ISPT_MAIN
    stated_penetration: ISPT_NPEN
    self_weight: ISPT_SWP
    energy_ratio: ISPT_ERAT
  tables:
    increments: {blows: ISPT_INC#, penetration: ISPT_PEN#}
  reported: {n60: ISPT_N60}
  zero_is_blank: [ISPT_SEAT, ISPT_MAIN, ISPT_NPEN, ISPT_ERAT, ISPT_N60]
