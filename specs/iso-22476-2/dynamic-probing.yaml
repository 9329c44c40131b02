procedure: dynamic-probing
title: {en: Dynamic probing, ru: Динамическое зондирование}
use: [equipment, log, scope, common/soil]

amend:
  inputs:
    soil:
      choices:
        uniform_sand: {en: uniform sand, ru: песок однородный}
        well_graded_sand: {en: well-graded sand and gravel, ru: неоднородный песчано-гравийный грунт}
  rules:
    header-filled:
      recorded: [organization, client, job, site, structure_name, location, coordinates, ground_level, date, end_date,
                 instruments, calibrated_on, cone_type, anvil_type, damper, blow_rate, weather, operator, checker]

inputs:
  client: {type: text, label: {en: Client, ru: Заказчик}}
  job: {type: text, label: {en: Job number, ru: Номер задания}}
  coordinates: {type: text, label: {en: Coordinates, ru: Координаты}}
  ground_level: {unit: m, label: {en: Ground level, ru: Высотная отметка}}
  anvil_type: {type: text, label: {en: Anvil type, ru: Тип наковальни}}
  damper: {type: text, label: {en: Damper, ru: Демпфер}}
  weather: {type: text, label: {en: Weather, ru: Погода}}
  increment:
    unit: mm
    range: "> 0"
    label: {en: Increment, ru: Интервал счёта ударов}
    aliases: [Залог]
    otherwise: >-
      if any(known(readings.top)) then mode(recorded(stated(readings.penetration) otherwise readings.spacing))
      else (depth_step where depth_step != 100 mm)
    default: 100
  stickup: {unit: m, range: ">= 0", plausible: "<= 50", default: 0, label: {en: Rod length above ground, ru: Длина штанг над землёй}, symbol: l_0}
  blow_rate: {unit: 1/min, range: "> 0", label: {en: Blow rate, ru: Частота ударов}}
  water_table_depth:
    unit: m
    label: {en: Depth of the water table, ru: Глубина уровня подземных вод}
    aliases: [Water table, УПВ, УГВ]
    otherwise: ground_level - water_elevation where known(water_elevation)
    tolerance: 0.1
  water_elevation: {unit: m, label: {en: Elevation of the water table, ru: Отметка уровня подземных вод}}
  uniformity: {range: ">= 1", label: {en: Uniformity coefficient, ru: Коэффициент неоднородности}, symbol: U}
  planned_depth: {unit: m, range: "> 0", label: {en: Planned depth, ru: Проектная глубина}}
  stop_reason: {type: text, label: {en: Reason for stopping, ru: Причина прекращения}}
  readings:
    label: {en: Readings, ru: Отсчёты}
    required: true
    columns:
      depth:
        unit: m
        plausible: "<= 100"
        required: true
        symbol: z
        label: {en: Depth, ru: Глубина}
        aliases: [Depth to, Bottom, Глубина до, Глубина погружения конуса]
        of_range: upper
        otherwise: if known(elevation) and not known(top) then ground_level - elevation else if tops_are_bottoms then top else top + penetration
      blows:
        type: integer
        range: ">= 0"
        required: true
        measured: true
        label: {en: Blows, ru: Число ударов}
        aliases: [Blow count, N10, Удары, Количество ударов]
        otherwise: >-
          if known(more_than) then more_than
          else cumulative - (previous(cumulative) otherwise 0) where not any(known(stated(readings.blows)))
      more_than:
        type: integer
        range: ">= 0"
        label: {en: Blows at which counting stopped, ru: "Число ударов, на котором прекращён счёт"}
        interpretation:
          en: A count written as >50 is taken as 50, so the total and the resistances are the least they can be.
          ru: Запись вида >50 принята за 50 ударов, поэтому итог и сопротивления — наименьшие из возможных.
      penetration: {unit: mm, range: "> 0", otherwise: spacing, default: increment, label: {en: Penetration, ru: Погружение}, symbol: Δz}
      torque: {unit: N*m, range: ">= 0", plausible: "< 999", label: {en: Torque, ru: Крутящий момент}, aliases: [Момент]}
      pause: {unit: min, range: ">= 0", label: {en: Pause, ru: Перерыв}}
      remark: {type: text, label: {en: Remark, ru: Примечание}, aliases: [Remarks, Note, Примечания]}
      top: {unit: m, label: {en: Top of the increment, ru: Начало интервала}, aliases: [Depth from, Глубина от]}
      elevation: {unit: m, label: {en: Elevation of the cone, ru: Отметка острия}}
      cumulative: {type: integer, range: ">= 0", label: {en: Cumulative blows, ru: Ударов нарастающим итогом}}

lookups:
  normal_range:
    label: {en: Normal range of blows, ru: Нормальный диапазон числа ударов}
    clause: "5.3"
    by: [probe_class]
    gives:
      over: {unit: mm, label: {en: Length over which blows are counted, ru: "Интервал, к которому отнесён диапазон"}}
      fewest: {unit: number, label: {en: Fewest blows, ru: Наименьшее число ударов}, symbol: N_min}
      most: {unit: number, label: {en: Most blows, ru: Наибольшее число ударов}, symbol: N_max}
    rows:
      - [[DPL, DPM, DPH],  100, 3, 50]
      - [[DPSH-A, DPSH-B], 200, 3, 100]
    gaps: [[DPSH]]
    interpretation:
      en: For DPSH the scan starts the range at 3 blows, and a maker's summary of the ISO text at 5. The scan is followed.
      ru: Для DPSH в скане диапазон начинается с 3 ударов, в изложении текста ИСО у изготовителя — с 5. Принято по скану.

  groundwater_correction:
    label: {en: Correction for groundwater, ru: Поправка на подземные воды}
    clause: D.6
    by: [grading, probe_class]
    gives:
      a1: {unit: number, label: {en: Factor, ru: Множитель}, symbol: a_1}
      a2: {unit: number, label: {en: Constant term, ru: Свободный член}, symbol: a_2}
    rows:
      - [uniform, DPL, 2.0, 2.0]
      - [uniform, DPH, 1.3, 2.0]
      - [graded,  DPH, 1.2, 4.5]
      - [graded,  DPL, none, none]
      - [any,     [DPM, DPSH-A, DPSH-B], none, none]
    gaps: [[any, DPSH]]

  sand_grading:
    label: {en: Grading of the sand, ru: Однородность песка}
    clause: D.6
    by: [is_uniform, is_well_graded]
    gives:
      kind:
        label: {en: Grading, ru: Однородность}
        choices: {uniform: {en: uniform, ru: однородный}, graded: {en: well graded, ru: неоднородный}}
    rows:
      - [yes, any, uniform]
      - [no,  yes, graded]
      - [no,  no,  none]

  range_place:
    label: {en: Place in the normal range, ru: Положение относительно нормального диапазона}
    clause: "5.3"
    takes:
      above: {unit: flag, label: {en: Above the range, ru: Выше диапазона}}
      below: {unit: flag, label: {en: Below the range, ru: Ниже диапазона}}
    gives:
      place:
        label: {en: Count, ru: Число ударов}
        choices: {high: {en: high, ru: выше нормы}, low: {en: low, ru: ниже нормы}, normal: {en: normal, ru: в норме}}
    rows:
      - [yes, any, high]
      - [no,  yes, low]
      - [no,  no,  normal]

values:
  is_uniform:
    label: {en: The soil is a uniform sand, ru: Грунт — однородный песок}
    value: soil == uniform_sand or soil in sand and uniformity <= 3
  is_well_graded:
    label: {en: The soil is a well-graded sand or gravel, ru: Грунт — неоднородный песок или гравий}
    value: soil == well_graded_sand or soil in [sand, coarse_fragment] and uniformity >= 6
  grading:
    label: {en: Grading of the sand, ru: Однородность песка}
    clause: D.6
    value: sand_grading
    interpretation:
      en: >-
        Any sand with U of 3 or less is uniform; any sand or gravel with U of 6 or more is well graded. An increment is
        corrected if its bottom is below the water table.
      ru: >-
        Любой песок с U не более 3 считается однородным, песок или гравий с U не менее 6 — неоднородным. Поправка
        вводится, если низ интервала ниже уровня подземных вод.
  rod_used: {value: "assume(rod_mass, table_1.rod_mass)", label: {en: Rod mass, ru: Масса штанг}, symbol: m_r}
  anvil_used: {value: "assume(anvil_mass, table_1.anvil)", label: {en: Anvil mass, ru: Масса наковальни}, symbol: m_a}
  usual_step:
    label: {en: Commonest step of the tops, ru: Преобладающий шаг начал интервалов}
    value: mode(readings.step where known(readings.step)) otherwise 0
  step_if_centimetres:
    label: {en: Step of the tops where it is ten increments, ru: "Шаг глубин, если он равен десяти интервалам"}
    value: usual_step where within(usual_step, 10 * increment, rounding)
    unit: mm
  commonest_drop: {value: mode(readings.drop) otherwise none, label: {en: Commonest step of the depths, ru: Преобладающий шаг глубин}}
  depth_step:
    clause: "5.3"
    label: {en: Step of the depths, ru: Шаг глубин}
    unit: mm
    value: >-
      commonest_drop where known(commonest_drop) and commonest_drop <= 500 mm
      and count(readings where readings.drop == commonest_drop) > max(1, count(readings.drop) / 2)
    interpretation:
      en: Where no increment is stated, it is the step by which most of the depths go, if that is at most 500 mm.
      ru: Если интервал счёта не указан, им считается шаг большинства глубин, когда он не больше 500 мм.
  tops_are_bottoms:
    label: {en: The depths given as tops are bottoms, ru: Вместо начала интервалов записан их конец}
    clause: "7.1.2"
    value: >-
      all(known(readings.top) and not known(stated(readings.depth)))
      and any(readings.follows_as_bottom and not readings.follows_as_top)
      and not any(readings.follows_as_top and not readings.follows_as_bottom)
      and (first(readings.top) >= first(readings.length) - rounding or not first(known(stated(readings.blows)) and stated(readings.blows) > 0))
    interpretation:
      en: >-
        Depths given as tops are read as bottoms where an increment of another length fits only that reading, and none
        fits only the other.
      ru: >-
        Глубины, записанные как начало интервала, считаются его концом, если интервал другой длины согласуется только с
        таким прочтением, а обратных случаев нет.
  start_depth: {value: first(readings.start where readings.driven), label: {en: Depth at which driving began, ru: Глубина начала зондирования}}
  last_row_depth:
    label: {en: Depth in the last row with blows, ru: Глубина в последней строке с ударами}
    value: max(readings.depth where readings.driven)
  first_blows_at:
    label: {en: Depth of the first blows, ru: Глубина первых ударов}
    value: first(readings.start where readings.struck > 0) otherwise start_depth
  left_out_at_first:
    label: {en: Length without rows above the first blows, ru: Длина без записей выше первых ударов}
    value: first(readings.left_out_so_far where readings.depth > first_blows_at)
  whole_increments_to:
    label: {en: Depth of the last whole increment, ru: Глубина последнего целого интервала}
    value: max(readings.depth where readings.driven and readings.penetration >= increment) otherwise first_blows_at
  torque_due:
    label: {en: The probe went far enough to need a torque, ru: Пройдено достаточно для измерения момента}
    value: whole_increments_to - first_blows_at > 1 m
  # Unknown, rather than false, where the journal has no torque at all.
  torque_recorded:
    label: {en: A torque is recorded, ru: Крутящий момент записан}
    clause: "5.3"
    value: count(recorded(readings.torque)) > 0
    provided: any(known(readings.torque)) or not torque_due
    cause:
      en: No torque is recorded from {first_blows_at} to {last_row_depth}; it is needed at least every 1 m.
      ru: От {first_blows_at} до {last_row_depth} момент не записан ни разу; его измеряют не реже чем через 1 м.
    interpretation:
      en: A journal with no torque at all may have left it on another sheet. Past the first metre of whole increments it is incomplete.
      ru: Если момента в журнале нет совсем, он мог остаться на другом листе. При забивке целыми интервалами более чем на метр журнал неполон.
  rounding:
    label: {en: Allowance for the rounding of depths, ru: Допуск на округление глубин}
    clause: "7.1.2"
    value: 5 mm
    interpretation:
      en: Depths are written to the centimetre, so a mismatch of up to 5 mm is neither an overlap nor a gap.
      ru: Глубины записывают до сантиметра, поэтому несовпадение до 5 мм не считается ни перекрытием, ни пропуском.

tables:
  readings:
    columns:
      level:
        label: {en: Position that the row gives, ru: Положение конуса по записи}
        value: if known(stated(depth)) then stated(depth) else (-elevation where known(elevation))
      level_above:
        label: {en: Position that the row before gives, ru: Положение конуса по предыдущей записи}
        value: previous(level) otherwise (0 m where row == 1 and known(stated(depth)))
      drop:
        label: {en: Descent from the row before, ru: Разность с предыдущим положением}
        value: round(level - level_above, 1 mm) where level > level_above
      step: {value: change(top), label: {en: Distance from the top before, ru: Расстояние от предыдущего начала}}
      length: {value: stated(penetration) otherwise usual_step, label: {en: Span presumed for the row, ru: Предполагаемая протяжённость строки}}
      follows_as_top:
        label: {en: The row fits if read as a top, ru: Запись согласуется как начало}
        value: known(step) and within(step, previous(length), rounding)
      # With no penetration written, only the last increment can be cut short.
      follows_as_bottom:
        label: {en: The row fits if read as a bottom, ru: Запись согласуется как конец}
        value: >-
          known(step) and (within(step, length, rounding)
          or row == count(readings) and not known(stated(penetration)) and known(stated(blows)) and 0 < step < length)
      spacing:
        label: {en: Distance between neighbouring rows, ru: Расстояние между соседними записями}
        value: if tops_are_bottoms then (step where step > 0) else (next(top) - top where next(top) > top)
      # A printed form has the depth of a whole increment even where the cone stopped within it.
      cut_short:
        label: {en: The cone stopped within the row, ru: "Конус остановился, не пройдя строку"}
        value: >-
          known(level) and known(stated(penetration)) and known(previous(depth)) and penetration < increment
          and within(depth - previous(depth), increment, rounding) and depth == last_row_depth
      reached:
        label: {en: Where the cone ended this row, ru: Положение конуса в конце строки}
        symbol: z_2
        clause: "7.1.2"
        unit: m
        value: if cut_short then previous(depth) + penetration else depth
        interpretation:
          en: >-
            If the last row lies a whole increment below the one before but gives a shorter penetration, the cone stopped
            after that penetration.
          ru: >-
            Если последняя строка на целый интервал глубже предыдущей, а погружение в ней меньше интервала, конус
            остановился после этого погружения.
      start: {value: reached - penetration, unit: m, label: {en: Where the cone began this row, ru: Положение конуса в начале строки}, symbol: z_1}
      # Many forms open with a row of no blows at the surface.
      opening:
        label: {en: The row only opens the form, ru: Строка лишь открывает бланк}
        value: row == 1 and depth == 0 and known(blows) and blows == 0
      struck: {value: recorded(blows) where not opening, label: {en: Strikes taken into account, ru: Учтённые в расчёте удары}, symbol: N}
      # Does not apply to a row without blows.
      driven: {value: struck >= 0, label: {en: The row was driven, ru: Строка пройдена забивкой}}
      counts_so_far: {value: running_sum(if known(blows) then 1 else 0), label: {en: Rows filled in so far, ru: Заполнено строк до этой}}
      last_count:
        label: {en: Latest entry that is not blank, ru: Последняя непустая запись}
        value: running_max(if known(blows) then blows else 0, counts_so_far)
      count:
        label: {en: Count scaled for the normal range, ru: "Счёт, приведённый для сравнения с диапазоном"}
        symbol: N_n
        clause: "5.3"
        value: struck * normal_range.over / penetration
        interpretation:
          en: Before it is compared with the normal range, a count is scaled from the row's penetration to 100 mm, for DPSH to 200 mm.
          ru: Для сравнения с нормальным диапазоном число ударов пересчитывается с погружения в строке на 100 мм, для DPSH — на 200 мм.
      exceeded: {value: known(more_than) and not known(stated(blows)), label: {en: Counting was broken off, ru: Счёт был прерван}}
      resistance:
        label: {en: Place in the normal range, ru: Положение относительно нормального диапазона}
        value: range_place(count > normal_range.most or exceeded and count >= normal_range.most, count < normal_range.fewest)
      past_refusal:
        label: {en: Twice the upper limit is passed, ru: Верхний предел превышен вдвое}
        value: count > 2 * normal_range.most or exceeded and count >= 2 * normal_range.most
      left_out:
        label: {en: Stretch left out above the row, ru: Пропущенный участок над строкой}
        value: if known(previous(depth)) and start - previous(depth) > increment then start - previous(depth) else 0
      left_out_so_far: {value: running_sum(left_out), label: {en: All stretches left out so far, ru: Все пропущенные выше участки}}
      n10: {value: struck * 100 mm / penetration, clause: "6", label: {en: Blows per 100 mm, ru: Ударов на 100 мм}, symbol: N_10}
      corrected_n10:
        clause: D.6
        symbol: {en: "N_10,corr", ru: "N_10,испр"}
        label: {en: N10 corrected for groundwater, ru: N10 с поправкой на подземные воды}
        when: known(grading) and known(water_table_depth) and depth > water_table_depth
        value: groundwater_correction.a1 * n10 + groundwater_correction.a2
      rd:
        clause: E
        symbol: r_d
        label: {en: Unit point resistance rd, ru: Удельное сопротивление rd}
        unit: MPa
        round: 0.1
        value: hammer_used * gravity * fall_used * struck / (table_1.area * penetration)
      driven_mass:
        clause: E
        label: {en: Anvil and rods together, ru: Наковальня вместе со штангами}
        symbol: m′
        unit: kg
        value: anvil_used + rod_used * (reached + stickup)
      qd:
        clause: E
        symbol: q_d
        label: {en: Dynamic point resistance qd, ru: Динамическое сопротивление qd}
        unit: MPa
        round: 0.1
        value: hammer_used / (hammer_used + driven_mass) * rd
    show: [depth, blows, n10, corrected_n10, rd, qd]

  stretches:
    label: {en: "Stretches within, below or above the normal range", ru: "Участки в нормальном диапазоне, ниже и выше него"}
    from: readings
    runs_of: [resistance]

  torque_checks:
    label: {en: Depths at which the torque is checked, ru: Глубины проверки крутящего момента}
    from: readings
    where: torque_recorded and depth > first_blows_at and (known(torque) or depth == last_row_depth)
    columns:
      above: {value: previous(depth) otherwise first_blows_at, label: {en: Depth of the torque before, ru: Глубина предыдущего измерения момента}}
      unrecorded:
        label: {en: Length without rows, ru: Длина участка без записей}
        value: left_out_so_far - (previous(left_out_so_far) otherwise left_out_at_first)
      without_torque:
        label: {en: Length without a torque, ru: Длина участка без измерения момента}
        value: depth - above
        unit: m
        provided: depth - above <= 1 m or depth - above - unrecorded > 1 m
        cause:
          en: Between {above} and {depth} there are no rows for {unrecorded:m}. No torque is due there if it was drilled out.
          ru: Между {above} и {depth} нет записей на {unrecorded:m}. Если этот участок разбурен, момент на нём не измеряют.

rules:
  counting-increment:
    clause: "5.3"
    title: {en: "Blows are counted every 100 mm, or for DPSH 200 mm", ru: "Удары считают на каждые 100 мм, для DPSH — также на 200 мм"}
    require: increment == 100 mm or increment == 200 mm and increment <= normal_range.over
    message:
      en: Blows are counted every {increment}; it must be 100 mm, or for DPSH 100 or 200 mm.
      ru: Удары считали на каждые {increment}; нужно 100 мм, для DPSH — 100 или 200 мм.
    help:
      en: >-
        Supply the field record with the blows for each increment, or repeat the probe.[[ The rows lie
        {step_if_centimetres} apart, so the increment may only be written in centimetres.]]
      ru: >-
        Приложите полевой журнал с числом ударов на каждый интервал либо повторите зондирование.[[ Строки идут через
        {step_if_centimetres}, так что интервал, возможно, просто записан в сантиметрах.]]

  counted-every-increment:
    clause: "5.3"
    severity: warning
    title: {en: A row spans more than one increment only in weak ground, ru: Строка длиннее интервала счёта только в слабом грунте}
    each: readings
    require: penetration <= increment or resistance == low
    follows_from: [counting-increment, increment-fits-depths]
    message:
      en: From {start} to {depth} the blows are counted over {penetration}; they must be counted every {increment}.
      ru: От {start} до {depth} удары сосчитаны на {penetration}; их нужно считать на каждые {increment}.
    point: [penetration]

  driving-rate:
    clause: "5.3"
    title: {en: The hammer strikes 15 to 30 times a minute, ru: Частота ударов от 15 до 30 в минуту}
    require: 15 1/min <= blow_rate <= 30 1/min
    message:
      en: The hammer struck {blow_rate * 1 min} times a minute; it must be 15 to 30.
      ru: Число ударов в минуту — {blow_rate * 1 min}; должно быть от 15 до 30.

  torque-every-metre:
    clause: "5.3"
    title: {en: Torque is recorded at least every metre, ru: Крутящий момент записан не реже чем через метр}
    each: torque_checks
    require: without_torque <= 1 m
    follows_from: [counting-increment, increment-fits-depths]
    message:
      en: No torque is recorded over the {depth - above} from {above} to {depth}; it is needed at least every 1 m.
      ru: Момент не записан на участке {depth - above}, от {above} до {depth}; его измеряют не реже чем через 1 м.
    help:
      en: "Supply the torque readings. Without them the friction on the rods cannot be told from the resistance of the cone.[[ The file remarks: {stated_remark}]]"
      ru: "Приложите измерения момента. Без них трение по штангам не отделить от сопротивления конуса.[[ Примечание в файле: {stated_remark}]]"
    point:
      depth: {en: "{depth - above} without torque", ru: "{depth - above} без момента"}
    interpretation:
      en: The metres are counted from the first increment with blows, down to the last. What lies above was pre-drilled or sank without blows.
      ru: Метры отсчитываются от первого интервала с ударами до последнего. Выше зонд шёл по пробуренной скважине или без ударов.

  turned-in-hard-driving:
    clause: "5.3"
    title: {en: In hard driving the rods were turned every 50 blows, ru: При тяжёлой забивке штанги поворачивали через каждые 50 ударов}
    manual: true

  blows-in-range:
    clause: "5.3"
    severity: warning
    title: {en: Blow counts are in the normal range, ru: Число ударов в нормальном диапазоне}
    each: stretches
    require: resistance == normal
    follows_from: [counting-increment, increment-fits-depths]
    message:
      en: >-
        From {first(readings.start)} to {last(readings.depth)} the blows per {normal_range.over} are {readings.count};
        the normal range is {normal_range.fewest} to {normal_range.most}.[[ Counting was broken off at
        {first(readings.more_than where readings.exceeded)}, so the true count is higher.]]
      ru: >-
        От {first(readings.start)} до {last(readings.depth)} число ударов на {normal_range.over}: {readings.count};
        нормальный диапазон — от {normal_range.fewest} до {normal_range.most}.[[ Счёт прекращён на
        {first(readings.more_than where readings.exceeded)}, поэтому фактически ударов больше.]]
    point: [first(readings.blows), last(readings.blows)]

  stopped-at-refusal:
    clause: "5.3"
    severity: warning
    title: {en: Driving stops beyond twice the upper limit, ru: Забивка прекращена при двукратном превышении предела}
    each: stretches
    require: all(not readings.past_refusal or readings.depth == last_row_depth)
    follows_from: [counting-increment, increment-fits-depths]
    message:
      en: >-
        Driving went on after {first(readings.count where readings.past_refusal)} blows per
        {normal_range.over}; above {2 * normal_range.most} it should stop.
      ru: >-
        Забивку продолжили, хотя число ударов на {normal_range.over} достигло
        {first(readings.count where readings.past_refusal)}; при превышении {2 * normal_range.most} её прекращают.
    point: [first(readings.blows where readings.past_refusal)]

  stopped-after-hard-metre:
    clause: "5.3"
    severity: warning
    title: {en: Driving stops after a metre above the upper limit, ru: Забивка прекращена после метра с превышением предела}
    each: stretches
    when: resistance == high
    require: all(readings.depth - first(readings.start) < 1 m or readings.depth == last_row_depth)
    follows_from: [counting-increment, increment-fits-depths]
    message:
      en: >-
        From {first(readings.start)} to {last(readings.depth)} the blows stay above {normal_range.most} per
        {normal_range.over}, and driving went on; after 1 m of that it should stop.
      ru: >-
        От {first(readings.start)} до {last(readings.depth)} число ударов на {normal_range.over} выше
        {normal_range.most}, а забивку продолжили; после 1 м её прекращают.

  depths-rise:
    clause: "7.1.2"
    title: {en: Depths rise without repeats or overlaps, ru: Глубины растут без повторов и перекрытий}
    each: readings
    when: not opening
    require: depth > (previous(depth) otherwise 0) and start >= (previous(depth) otherwise 0) - rounding
    follows_from: [counting-increment, increment-fits-depths]
    message:
      en: This increment runs from {start} to {depth}, but the cone was at {previous(depth) otherwise 0} already.
      ru: Этот интервал идёт от {start} до {depth}, но конус уже был на глубине {previous(depth) otherwise 0}.
    help:
      en: Depth is that of the increment's bottom. If the journal gives tops, head the column “Depth from”.
      ru: Глубина относится к низу интервала. Если в журнале указан его верх, назовите столбец «Глубина от».
    point: [depth]

  tops-are-tops:
    ours: plausibility
    title: {en: Depths given as tops are not bottoms, ru: Начало интервала не перепутано с его концом}
    when: any(readings.follows_as_bottom != readings.follows_as_top)
    require: not tops_are_bottoms
    message:
      en: The depths are given as the tops of the increments, but fit only as their bottoms, and are read so.
      ru: Глубины записаны как начало интервала, но согласуются только как его конец и так и прочитаны.
    point: [first(readings.top where readings.follows_as_bottom and not readings.follows_as_top)]

  no-gaps:
    clause: "7.1.2"
    severity: warning
    title: {en: No depth is left out, ru: Нет пропущенных глубин}
    each: readings
    require: start <= previous(depth) + rounding
    follows_from: [counting-increment, increment-fits-depths, depths-rise]
    message:
      en: Nothing is recorded from {previous(depth)} to {start}.
      ru: Нет записей от {previous(depth)} до {start}.
    point: [depth]

  blows-recorded:
    clause: "7.1.2"
    severity: warning
    title: {en: Every increment has its blows, ru: Для каждого интервала записано число ударов}
    each: readings
    when: start_depth < depth <= last_row_depth
    require: known(blows) or last_count == 1
    message:
      en: No blows are recorded from {start} to {depth}.
      ru: Число ударов от {start} до {depth} не записано.
    interpretation:
      en: >-
        Blank rows above the first blows and below the last were not driven, and are not counted. Blanks or dashes after
        a count of 1 mean that the one blow drove several increments.
      ru: >-
        Пустые строки выше первых и ниже последних ударов не зондировались и не учитываются. Пропуски и прочерки после
        одного удара означают, что от него зонд прошёл несколько интервалов.

  blows-add-up:
    ours: consistency
    title: {en: Cumulative blows agree with the blows, ru: Нарастающий итог согласуется с числом ударов}
    each: readings
    when: known(change(cumulative)) and known(stated(blows)) and cumulative > 0
    require: change(cumulative) == blows or cumulative == blows # The count may start afresh with each rod.
    follows_from: [depths-rise]
    message:
      en: At {depth} the cumulative count grows by {change(cumulative)}, but the blows are {blows}.
      ru: На глубине {depth} итог вырос на {change(cumulative)}, а число ударов — {blows}.

  pauses-explained:
    clause: "7.1.2"
    severity: warning
    title: {en: Each pause over 5 min has a remark, ru: К каждому перерыву дольше 5 мин есть примечание}
    each: readings
    when: known(pause) and pause > 5 min
    require: known(remark)
    message:
      en: The pause of {pause} at {depth} has no remark; one over 5 min needs it.
      ru: К перерыву {pause} на глубине {depth} нет примечания; оно нужно при перерыве дольше 5 мин.
    point: [pause]

  early-stop-explained:
    clause: "7.1.2"
    severity: warning
    title: {en: An early stop has its reason, ru: Указана причина досрочного прекращения}
    require: known(stop_reason) or final_depth >= planned_depth
    message:
      en: The probe stopped at {final_depth}, short of the planned {planned_depth}, and no reason is given.
      ru: Зондирование прекращено на {final_depth} при проектной глубине {planned_depth}; причина не указана.

results:
  final_depth: {value: max(readings.reached where readings.driven), clause: "7.1.2", unit: m, round: 0.01, label: {en: Final depth, ru: Конечная глубина}}
  total_blows: {value: sum(recorded(readings.blows)), clause: "7.1.2", tolerance: 0.1, label: {en: Total blows, ru: Всего ударов}}

charts:
  blows-by-depth:
    title: {en: Blows, ru: Число ударов}
    tall: true
    x: {label: {en: Blows per 100 mm, ru: Ударов на 100 мм}}
    y: {label: {en: Depth, ru: Глубина}, unit: m, down: true}
    plots:
      - {draw: steps, x: readings.n10, from: readings.start, y: readings.depth}
      - {draw: points, x: readings.n10, y: readings.depth where readings.pause > 5 min, label: {en: Pause over 5 min, ru: Перерыв дольше 5 мин}}
  torque-by-depth:
    title: {en: Torque, ru: Крутящий момент}
    tall: true
    x: {label: {en: Torque, ru: Момент}, unit: N*m}
    y: {label: {en: Depth, ru: Глубина}, unit: m, down: true}
    plots:
      - {x: recorded(readings.torque), y: readings.depth}
  resistance-by-depth:
    title: {en: Dynamic point resistance, ru: Динамическое сопротивление}
    tall: true
    x: {label: {en: qd, ru: qd}, unit: MPa}
    y: {label: {en: Depth, ru: Глубина}, unit: m, down: true}
    plots:
      - {draw: steps, x: readings.qd, from: readings.start, y: readings.depth}

ags:
  by_default: true
  groups: [DPRG, DPRB]
  key: [[LOCA_ID, HOLE_ID], DPRG_TESN]
  fields:
    location: [LOCA_ID, HOLE_ID]
    probe: [DPRG_TYPE, DPRB_TYPE]
    date: [DPRG_DATE, LOCA_STAR, HOLE_STAR]
    end_date: [LOCA_ENDD, HOLE_ENDD]
    coordinates: [LOCA_NATE LOCA_NATN, LOCA_LOCX LOCA_LOCY, LOCA_LAT LOCA_LON, HOLE_NATE HOLE_NATN, HOLE_LOCX HOLE_LOCY]
    ground_level: [LOCA_GL, LOCA_LOCZ, HOLE_GL, HOLE_LOCZ]
    hammer_mass: DPRG_MASS
    drop_height: DPRG_DROP
    cone_diameter: DPRG_CONE
    cone_angle: DPRG_ANG
    rod_diameter: DPRG_ROD
    rod_mass: DPRG_RMSS
    anvil_type: DPRG_TANV
    damper: DPRG_DAMP
    water_table_depth: DPRG_GW
    stop_reason: [DPRG_REET, LOCA_TERM]
    weather: DPRG_ENV
    organization: [DPRG_CONT, PROJ_CONT]
    client: PROJ_CLNT
    job: PROJ_ID
    site: [PROJ_LOC, PROJ_NAME]
  tables:
    readings:
      top: DPRB_DPTH
      blows: DPRB_BLOW
      cumulative: DPRB_CBLW
      penetration: DPRB_INC
      torque: DPRB_TORQ
      pause: DPRB_DEL
      remark: DPRB_REM
  sort_by: DPRB_DPTH
  zero_is_blank: [DPRG_MASS, DPRG_DROP, DPRG_CONE, DPRG_ANG, DPRG_ROD, DPRG_RMSS, DPRB_INC]
  void:
    any: [9999, 99999, 999999, 999.9, 999.99, 9999.9, 9999.99, -999, -9999, -99999, -999999, -999.9, -999.99, -999.25, -9999.9, -9999.99,
          1900-01-01, 01/01/1900, 1899-12-30, 30/12/1899, 0000-00-00, "null", NaN]
    DPRB_BLOW: [999, -1, -99]
    DPRB_TORQ: [999, -1, -99]
    DPRG_GW: [999, -99]

not_encoded:
  - clause: "4.2, 4.6"
    reason:
      en: The steel of the anvil and the optional equipment are not recorded in a journal.
      ru: Сталь наковальни и необязательное оборудование в журнале не фиксируются.
  - clause: "4.1, 4.4, 5.1, 5.2"
    reason:
      en: >-
        A journal does not show a pneumatic rig's certificates, hollow and flush rods, the routine checks on site, the
        energy test of a new rig (audited as a test of its own), or the clearance from piles and boreholes, which has no figure.
      ru: >-
        По журналу не видны акты на пневматическую установку, полые штанги с гладкими стыками, текущие проверки на площадке,
        измерение энергии новой установки (проверяется отдельно) и удаление от свай и скважин, для которого предел не задан.
  - clause: "7.1.2, 7.2"
    reason:
      en: The site sketch, signatures, the record of pre-drilling, measures against rod friction and backfilling are not checked.
      ru: Схема участка, подписи, запись о предварительном бурении, меры против трения штанг и тампонаж не проверяются.
  - clause: E.2
    reason:
      en: The resistances rd and qd are computed from m·g·h alone, not from a measured energy.
      ru: Сопротивления rd и qd вычисляются только по m·g·h, а не по измеренной энергии.
  - clause: "5.4, 5.5, annex D"
    reason:
      en: Influences on the result and safety are advice, with no limits; only the groundwater correction is computed.
      ru: Факторы влияния и техника безопасности не содержат пределов; вычисляется только поправка на подземные воды.
