title: {en: Core runs of a hole, ru: Рейсы колонкового бурения}
use: [whole-hole, has-figure]

inputs:
  runs:
    label: {en: Core runs, ru: Рейсы}
    columns:
      top: {unit: m, label: {en: Top, ru: Начало рейса}, symbol: z_1}
      base: {unit: m, label: {en: Base, ru: Конец рейса}, symbol: z_2}
      total:
        unit: "%"
        label: {en: Total recovery, ru: Общий выход керна}
        symbol: TCR
        forms: &forms
          bounded: ["<{bound}", ">{bound}"]
          remarked: ["{value} (*)", "#{value}"]
          absent: ["-", "--", N/A, NA, NR, NI, Nil, None, AZCL]
          other:
            written: "*"
            label: {en: not legible, ru: не распознано}
      solid: {unit: "%", label: {en: Solid recovery, ru: Выход цельного керна}, forms: *forms, symbol: SCR}
      rqd: {unit: "%", label: {en: RQD, ru: Показатель RQD}, forms: *forms, symbol: RQD}

functions:
  illegible: {of: [written], value: known(written) and written == other}
  impossible: {of: [share], value: known(share) and not (0 <= share <= 200 %)}
  above: {of: [part, whole, margin], value: known(part) and known(whole) and part > whole + margin}

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: filled(runs.base) or filled(runs.total) or filled(runs.solid) or filled(runs.rqd)
  # Some exports write zeros down a column that was not logged.
  solid_logged: {value: any(known(runs.solid) and runs.solid > 0), label: {en: Solid recovery was logged, ru: Выход цельного керна определяли}}
  total_logged: {value: any(known(runs.total) and runs.total > 0), label: {en: Total recovery was logged, ru: Общий выход керна определяли}}

tables:
  runs:
    columns:
      out_of_range:
        label: {en: A share is impossible, ru: Одна из долей невозможна}
        value: impossible(total) or impossible(solid) or impossible(rqd)
      largest:
        label: {en: Largest of the three shares, ru: Наибольшая из трёх долей}
        value: max(given(total) otherwise 0, given(solid) otherwise 0, given(rqd) otherwise 0)
      solid_far_above:
        label: {en: Solid recovery is well above the total, ru: Выход цельного керна заметно больше общего}
        value: total_logged and above(solid, total, 5 %)
      rqd_far_above:
        label: {en: RQD is well above the recovery, ru: RQD заметно больше выхода керна}
        value: (solid_logged and above(rqd, solid, 5 %)) or (total_logged and not solid_far_above and above(rqd, total, 5 %))
  drilled:
    label: {en: Runs in order of depth, ru: Рейсы по глубине}
    from: runs
    where: known(top) and known(base) and base > top
    sort_by: top
    columns:
      length: {value: base - top, label: {en: Length of the run, ru: Длина рейса}, symbol: L}
      reached: {value: previous(running_max(base)), label: {en: Depth cored before, ru: Ранее пройденная глубина}}

results:
  cored_length:
    label: {en: Length of the runs, ru: Суммарная длина рейсов}
    clause: CORE_TOP, CORE_BASE
    value: sum(drilled.length) where count(drilled) > 0
    unit: m
    round: 0.01
    optional: true
  mean_recovery:
    label: {en: "Total recovery, weighted by length", ru: Средневзвешенный выход керна}
    clause: CORE_PREC
    value: sum(drilled.length * recorded(drilled.total)) / sum(drilled.length where known(drilled.total))
    when: total_logged and any(known(drilled.total))
    unit: "%"
    round: 1
    optional: true
  mean_rqd:
    label: {en: "RQD, weighted by length", ru: Средневзвешенный RQD}
    clause: CORE_RQD
    value: sum(drilled.length * recorded(drilled.rqd)) / sum(drilled.length where known(drilled.rqd))
    when: any(known(drilled.rqd))
    unit: "%"
    round: 1
    optional: true

rules:
  shares-possible:
    clause: CORE_PREC, CORE_SREC, CORE_RQD
    title: {en: Recoveries and RQD are possible shares of the run, ru: Выход керна и RQD — возможные доли рейса}
    each: runs
    require: not out_of_range
    message:
      en: "The run[[ from {top}]] has an impossible share.[[ Total recovery: {total}.]][[ Solid recovery: {solid}.]][[ RQD: {rqd}.]]"
      ru: "В рейсе[[ с {top}]] невозможная доля.[[ Общий выход: {total}.]][[ Цельный керн: {solid}.]][[ RQD: {rqd}.]]"
    help: &check
      en: Check the run against the core log, and correct the wrong figure.
      ru: Сверьте рейс с журналом описания керна и исправьте неверное число.
    interpretation:
      en: A share below zero or above 200 % is impossible; no stub from the run before explains it.
      ru: Доля меньше нуля или больше 200 % невозможна; остаток керна от прошлого рейса её не объясняет.

  solid-within-total:
    clause: CORE_SREC
    title: {en: Solid recovery is at most the total, ru: Выход цельного керна не больше общего}
    each: runs
    when: known(solid) and known(total) and not out_of_range
    require: not solid_far_above
    message:
      en: The run[[ from {top}]] has {solid} of solid core, but a total recovery of {total}.
      ru: В рейсе[[ с {top}]] выход цельного керна {solid}, а общий выход — {total}.
    help: *check
    point: [solid, total]
    interpretation: &margin
      en: An excess of up to 5 % of the run, or one over a column that is zero throughout the hole, is only a warning.
      ru: Превышение до 5 % длины рейса или над столбцом, нулевым по всей скважине, даёт лишь предупреждение.

  rqd-within-recovery:
    clause: CORE_RQD
    title: {en: RQD is at most the solid and the total recovery, ru: RQD не больше выхода цельного керна и общего выхода}
    each: runs
    when: known(rqd) and (known(solid) or known(total)) and not out_of_range
    require: not rqd_far_above
    message:
      en: The run[[ from {top}]] has an RQD of {rqd}[[, with {solid} of solid core]][[, at a total recovery of {total}]].
      ru: В рейсе[[ с {top}]] RQD равен {rqd}[[, выход цельного керна — {solid}]][[, общий выход — {total}]].
    help: *check
    point: [rqd]
    interpretation: *margin

  shares-in-order:
    clause: CORE_SREC, CORE_RQD
    severity: warning
    title: {en: "RQD, solid and total recovery are in rising order", ru: "RQD, выход цельного керна и общий выход идут по возрастанию"}
    each: runs
    when: not (out_of_range or solid_far_above or rqd_far_above)
    require: not (above(solid, total, 1 %) or above(rqd, solid, 1 %) or above(rqd, total, 1 %))
    message:
      en: "In the run[[ from {top}]] a part exceeds its whole.[[ RQD: {rqd}.]][[ Solid recovery: {solid}.]][[ Total recovery: {total}.]]"
      ru: "В рейсе[[ с {top}]] часть больше целого.[[ RQD: {rqd}.]][[ Цельный керн: {solid}.]][[ Общий выход: {total}.]]"
    help: *check
    interpretation:
      en: Rounding is allowed 1 % of the run.
      ru: На округление допускается 1 % длины рейса.

  core-fits-run:
    clause: CORE_PREC
    severity: warning
    title: {en: The core is not much longer than its run, ru: Керн не намного длиннее рейса}
    each: runs
    when: (known(total) or largest > 105 %) and not (out_of_range or solid_far_above or rqd_far_above)
    require: largest <= 105 %
    message:
      en: The core of the run[[ from {top}]] is given as {largest:%} of its length.
      ru: Керн рейса[[ с {top}]] составляет {largest:%} его длины.
    help:
      en: Count a stub with the run that drilled it, or correct the figure.
      ru: Отнесите остаток керна к рейсу, в котором он выбурен, или исправьте число.
    interpretation:
      en: Up to 105 % is taken for a stub from the run before.
      ru: Выход до 105 % считается остатком керна от прошлого рейса.

  shares-legible:
    ours: plausibility
    title: {en: Each share is a number or a known mark, ru: Доли записаны числом или принятым обозначением}
    each: runs
    require: not (illegible(form(total)) or illegible(form(solid)) or illegible(form(rqd)))
    message:
      en: A recovery or the RQD of the run[[ from {top}]] cannot be read, so it is not checked.
      ru: Выход керна или RQD рейса[[ с {top}]] не распознан и не проверен.
    help: {en: "Give it as a number, or leave it blank.", ru: Укажите число или оставьте поле пустым.}

  run-goes-down:
    clause: CORE_BASE
    title: {en: The base of a run is not above its top, ru: Конец рейса не выше его начала}
    each: runs
    when: known(top) and known(base)
    require: base >= top
    message: {en: "The run from {top} ends above it, at {base}.", ru: "Рейс начат с {top}, а закончен выше, на {base}."}
    help: &depths
      en: Correct the depths from the driller's log.
      ru: Исправьте глубины по буровому журналу.

  run-has-length:
    clause: CORE_BASE
    severity: warning
    title: {en: A run has a length, ru: Длина рейса не равна нулю}
    each: runs
    when: known(top) and known(base)
    require: base != top
    message: {en: "The run starts and ends at {top}.", ru: "Рейс начат и закончен на {top}."}
    help: *depths

  runs-apart:
    clause: CORE_TOP
    severity: warning
    title: {en: Runs do not overlap, ru: Рейсы не перекрываются}
    each: drilled
    require: top >= reached - 0.01 m
    message:
      en: The run from {top} to {base} starts in ground already cored to {reached}.
      ru: Рейс от {top} до {base} начат в интервале, уже пройденном до {reached}.
    help: *depths
    point: [top, previous(base)]
    interpretation:
      en: An overlap of 0.01 m is rounding. A larger one is a warning, since lost core may be drilled again.
      ru: Перекрытие в 0,01 м — округление. Большее даёт предупреждение, так как оставленный керн могли обурить заново.

  run-within-hole:
    ours: plausibility
    title: {en: Runs end within the hole, ru: Рейсы не глубже забоя}
    each: drilled
    when: known(hole_depth)
    require: base <= hole_depth + 0.1 m
    message:
      en: A run ends at {base}, but the hole {location} ends at {hole_depth}.
      ru: Рейс закончен на {base}, а глубина скважины {location} — {hole_depth}.
    help: {en: "Correct the run, or the hole's final depth.", ru: Исправьте рейс или глубину скважины.}
    interpretation: {en: 0.1 m is allowed., ru: "Допускается 0,1 м."}

not_encoded:
  - clause: FRAC
    reason:
      en: RQD is not compared with the spacing of fractures.
      ru: RQD не сопоставляется с расстоянием между трещинами.

ags:
  groups: [CORE]
  tables:
    runs: {top: CORE_TOP, base: [CORE_BASE, CORE_BOT], total: CORE_PREC, solid: CORE_SREC, rqd: CORE_RQD}
  zero_is_blank: [CORE_BASE, CORE_BOT]
