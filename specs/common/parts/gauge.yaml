# Our own checks of one gauge whose reading grows under a load that rises, in steps or steadily. Use it under a prefix for
# each further gauge, and `remove` the rules that do not suit a test. The procedure defines, under the same prefix:
#   gauge_rows    a table of the readings in the order taken, without the blank ones, and with the columns
#     gauge_reading   the reading
#     gauge_load      the load, the same all through a step; or whatever else drives the reading
#     gauge_time      the time within a step; `row` will do
#     gauge_series    a number that changes with the specimen, or wherever the gauge may start afresh
#   gauge_noise   how far an honest reading may stray: several divisions of the gauge
functions:
  gauge_tenfold: {of: [large, small], value: small > 0 and 6 * small <= large <= 16 * small}

tables:
  gauge_moves:
    label: {en: Changes of the reading, ru: Изменения отсчёта}
    from: gauge_rows
    columns:
      # A fall of the load starts a new stretch, so a rebound is never judged.
      gauge_fell: {value: "change(gauge_load, gauge_series) < 0 otherwise false", label: {en: The load has fallen, ru: Нагрузка снизилась}}
      gauge_stretch:
        label: {en: Number of the loading branch, ru: Номер ветви нагружения}
        value: run_number(gauge_series, running_sum(if gauge_fell then 1 else 0))
      gauge_hold: {value: "run_number(gauge_stretch, gauge_load)", label: {en: Number of the hold, ru: Номер выдержки}}
      gauge_closes: {value: "not known(next(row, gauge_hold))", label: {en: The reading is the step's last, ru: Отсчёт последний на ступени}}
      gauge_eased:
        label: {en: The step is one of unloading, ru: Ступень относится к разгрузке}
        value: find(gauge_moves.gauge_hold, gauge_moves.gauge_fell, gauge_hold)
      gauge_before: {value: "previous(gauge_reading, gauge_stretch)", label: {en: Reading before, ru: Предыдущий отсчёт}}
      gauge_move: {value: "change(gauge_reading, gauge_stretch)", label: {en: Change of the reading, ru: Изменение отсчёта}}
      gauge_creep:
        label: {en: Change of the reading under a steady load, ru: Изменение отсчёта при постоянной нагрузке}
        value: change(gauge_reading, gauge_hold)
      gauge_wait: {value: "change(gauge_time, gauge_hold)", label: {en: Time since the reading before, ru: Время после предыдущего отсчёта}}
      gauge_pace: {value: (abs(gauge_creep) + gauge_noise / 2) / gauge_wait where gauge_wait > 0, label: {en: Rate of creep, ru: Скорость ползучести}}
      # Ground that creeps, or fails, does not stand still on both sides of a leap.
      gauge_pace_around:
        label: {en: Greater rate of creep in the intervals beside, ru: Наибольшая скорость ползучести в соседних интервалах}
        value: max(previous(gauge_pace, gauge_hold), next(gauge_pace, gauge_hold) otherwise previous(gauge_pace, gauge_hold))
      gauge_shift: # The change of a control gauge whose reading is taken off; amend it where there is one.
        label: {en: Change of the control gauge, ru: Изменение показания контрольного прибора}
        value: 0 * gauge_reading
      gauge_shifted:
        label: {en: The control gauge explains the fall, ru: Убыль отсчёта вызвана контрольным прибором}
        value: (gauge_move < 0 and abs(gauge_shift) >= -gauge_move) otherwise false
      gauge_spike_before:
        label: {en: The reading before may be too high, ru: Предыдущий отсчёт может быть завышен}
        value: not gauge_shifted and ((gauge_reading >= previous(gauge_before, gauge_stretch) - gauge_noise) otherwise false)
      gauge_dips:
        label: {en: This reading may be too low, ru: Этот отсчёт может быть занижен}
        value: not gauge_shifted and ((next(gauge_reading, gauge_stretch) >= gauge_before - gauge_noise) otherwise false)

  gauge_holds:
    label: {en: Holds at one load, ru: Выдержки при постоянной нагрузке}
    from: gauge_moves
    runs_of: [gauge_stretch, gauge_hold, gauge_load]
    columns:
      gauge_end: {value: last(gauge_moves.gauge_reading), label: {en: Last reading of the step, ru: Последний отсчёт ступени}}
      gauge_spread:
        label: {en: Range of the readings on the step, ru: Размах отсчётов на ступени}
        value: max(gauge_moves.gauge_reading) - min(gauge_moves.gauge_reading)
      gauge_looks: {value: count(gauge_moves), label: {en: Number of readings on the step, ru: Число отсчётов на ступени}}
      gauge_rise: {value: "change(gauge_load, gauge_stretch)", label: {en: Rise of the load, ru: Приращение нагрузки}}
      gauge_gain: {value: "change(gauge_end, gauge_stretch)", label: {en: Gain of the reading over the step, ru: Приращение отсчёта за ступень}}
      gauge_give: {value: gauge_gain / gauge_rise where gauge_rise > 0, label: {en: Compliance on the step, ru: Податливость на ступени}}
      gauge_give_before:
        label: {en: Compliance on the step before, ru: Податливость на предыдущей ступени}
        value: previous(gauge_give, gauge_stretch) where known(gauge_give)
      gauge_give_after:
        label: {en: Compliance on the next step, ru: Податливость на следующей ступени}
        value: next(gauge_give, gauge_stretch) where known(gauge_give)

  gauge_stretches:
    label: {en: Loading branches, ru: Ветви нагружения}
    from: gauge_holds
    runs_of: [gauge_stretch]
    columns:
      gauge_loads: {value: count(gauge_holds), label: {en: Number of steps on the branch, ru: Число ступеней на ветви}}
      gauge_travel:
        label: {en: Gain of the reading over the branch, ru: Приращение отсчёта на ветви}
        value: last(gauge_holds.gauge_end) - first(gauge_holds.gauge_end)
      gauge_usual_give:
        label: {en: Median compliance, ru: Медиана податливости}
        value: median(gauge_holds.gauge_give where gauge_holds.gauge_give > 0) otherwise none
      gauge_give_spread:
        label: {en: Range of the compliance, ru: Размах податливости}
        value: max(gauge_holds.gauge_give) - min(gauge_holds.gauge_give) where gauge_loads > 1
      gauge_long_holds:
        label: {en: Number of steps read three times or more, ru: Число ступеней с тремя и более отсчётами}
        value: count(gauge_holds where gauge_holds.gauge_looks >= 3)
      gauge_creeps: {value: any(gauge_holds.gauge_spread > 0), label: {en: Some step shows creep, ru: Хотя бы на одной ступени есть ползучесть}}
      gauge_last_load: {value: last(gauge_holds.gauge_load), label: {en: Last load of the branch, ru: Последняя нагрузка ветви}}

  gauge_rests: # Runs of one and the same reading.
    label: {en: Runs of equal readings, ru: Ряды одинаковых отсчётов}
    from: gauge_moves
    runs_of: [gauge_stretch, gauge_reading]
    columns:
      gauge_from: {value: first(gauge_moves.gauge_load), label: {en: Load at the start of the run, ru: Нагрузка в начале ряда}}
      gauge_to:
        label: {en: Load at the end of the run, ru: Нагрузка в конце ряда}
        value: last(gauge_moves.gauge_load where gauge_moves.gauge_closes) otherwise gauge_from
      gauge_rested: # A step may open with the reading that closed the one before.
        label: {en: Number of steps that end on this reading, ru: "Число ступеней, законченных этим отсчётом"}
        value: count(gauge_moves where gauge_moves.gauge_closes)
      gauge_due:
        label: {en: Expected gain of the reading, ru: Ожидаемое приращение отсчёта}
        value: find(gauge_stretches.gauge_stretch, gauge_stretches.gauge_usual_give, gauge_stretch) * (gauge_to - gauge_from)
      gauge_first_rest: {value: "not known(previous(row, gauge_stretch))", label: {en: The run opens the branch, ru: Ряд стоит в начале ветви}}
      gauge_last_rest: {value: "not known(next(row, gauge_stretch))", label: {en: The run closes the branch, ru: Ряд стоит в конце ветви}}

rules:
  readings-grow:
    ours: consistency
    title: {en: The readings do not go back under load, ru: Под нагрузкой отсчёты не убывают}
    each: gauge_moves
    require: gauge_eased or gauge_move >= -gauge_noise
    message:
      en: >-
        At {gauge_load} the reading goes back from {gauge_before} to {gauge_reading}.[[
        The point seems misplaced in {gauge_before where gauge_spike_before and gauge_tenfold(gauge_before, gauge_reading)}.]][[
        The reading {gauge_before where gauge_spike_before and not gauge_dips and not gauge_tenfold(gauge_before, gauge_reading)} breaks the curve.]][[
        The reading {gauge_reading where gauge_dips and not gauge_spike_before} breaks the curve.]][[
        The gauge seems to have been knocked or set to zero again after {gauge_before where not (gauge_dips or gauge_spike_before or gauge_shifted)}.]][[
        The cause is the control gauge, which jumps by {gauge_shift where gauge_shifted}.]]
      ru: >-
        При {gauge_load} отсчёт убывает с {gauge_before} до {gauge_reading}.[[
        Похоже, в отсчёте {gauge_before where gauge_spike_before and gauge_tenfold(gauge_before, gauge_reading)} не на месте запятая.]][[
        Отсчёт {gauge_before where gauge_spike_before and not gauge_dips and not gauge_tenfold(gauge_before, gauge_reading)} выпадает из кривой.]][[
        Отсчёт {gauge_reading where gauge_dips and not gauge_spike_before} выпадает из кривой.]][[
        Похоже, после отсчёта {gauge_before where not (gauge_dips or gauge_spike_before or gauge_shifted)} прибор сбит или заново установлен на нуль.]][[
        Причина — скачок контрольного прибора на {gauge_shift where gauge_shifted}.]]
    help:
      en: Look for a slip or a gauge that was reset. Readings count from the start of the test, not of the step.
      ru: Возможна описка или перестановка прибора. Отсчёты ведут от начала испытания, а не ступени.
    point: [gauge_reading, gauge_before]
    interpretation:
      en: A fall within the scatter of the gauge is passed over, and so is any fall where the load is lowered.
      ru: Убыль в пределах разброса отсчётов и любая убыль при снижении нагрузки не учитываются.

  gauge-not-stuck:
    ours: consistency
    title: {en: The gauge moves when the load rises, ru: С ростом нагрузки отсчёт меняется}
    each: gauge_rests
    require: >-
      gauge_rested <= 1 or gauge_first_rest and not gauge_last_rest
      or (if known(gauge_due) then gauge_due <= 3 * gauge_noise else gauge_rested < 4)
    message:
      en: >-
        The reading stays at {gauge_reading} while the load rises from {gauge_from} to {gauge_to}[[; elsewhere such a rise
        moves it by {gauge_due}]]. The gauge seems stuck or out of travel.
      ru: >-
        Отсчёт остаётся равным {gauge_reading} при росте нагрузки с {gauge_from} до {gauge_to}[[; на других участках такой рост
        меняет его на {gauge_due}]]. Похоже, прибор заело или кончился его ход.
    point: [gauge_reading, gauge_to]
    interpretation:
      en: >-
        A gauge may stand still at the start, and wherever the test's median response would move it by no more than three
        times its scatter, as on stiff ground.
      ru: >-
        Отсчёт может не меняться в начале опыта и там, где при медианной для опыта податливости он изменился бы не более чем
        на утроенный разброс, как на жёстком грунте.

  gauge-not-knocked:
    ours: plausibility
    title: {en: The reading does not leap under a steady load, ru: При постоянной нагрузке отсчёт не меняется скачком}
    each: gauge_moves
    when: gauge_wait > 0
    require: gauge_creep <= 4 * gauge_pace_around * gauge_wait + gauge_noise
    follows_from: [readings-grow]
    message:
      en: At a steady {gauge_load} the reading leaps from {gauge_before} to {gauge_reading}. Look for a slip or a knocked gauge.
      ru: При постоянной нагрузке {gauge_load} отсчёт скачком меняется с {gauge_before} до {gauge_reading}. Возможна описка или прибор сбит.
    point: [gauge_reading]

  curve-unbroken:
    ours: plausibility
    title: {en: No rise of the load stands out from both its neighbours, ru: Ни одно приращение не выпадает из соседних}
    each: gauge_holds
    when: gauge_give_before > 0 and gauge_give_after > 0 and gauge_gain > 0
    require: >-
      min(gauge_give_before, gauge_give_after) * gauge_rise / 3 - gauge_noise <= gauge_gain
      <= 2.5 * max(gauge_give_before, gauge_give_after) * gauge_rise + 2 * gauge_noise
    message:
      en: >-
        The rise to {gauge_load} moves the gauge by {gauge_gain}, where the rises on either side would give
        {gauge_give_before * gauge_rise} and {gauge_give_after * gauge_rise}. Look for a slip in the load or the reading, or a knocked gauge.
      ru: >-
        При росте нагрузки до {gauge_load} отсчёт меняется на {gauge_gain}, а по соседним участкам выходит
        {gauge_give_before * gauge_rise} и {gauge_give_after * gauge_rise}. Возможна описка в нагрузке или отсчёте либо прибор сбит.
    point: [gauge_end, gauge_load]

  readings-scatter:
    ours: plausibility
    title: {en: The readings show some creep or scatter, ru: В отсчётах видны ползучесть или разброс}
    each: gauge_stretches
    when: gauge_loads >= 3 and gauge_travel > 10 * gauge_noise
    require: >-
      gauge_creeps or gauge_long_holds < 3
      and (gauge_loads < 9 or gauge_travel < 5 * gauge_noise * gauge_loads or gauge_give_spread > 0.01 % * gauge_usual_give)
    message:
      en: >-
        Up to {gauge_last_load} the readings show no creep on any step, or lie exactly on a line. Measured readings rarely do;
        check that these are the ones first written down.
      ru: >-
        До {gauge_last_load} отсчёты не меняются ни на одной ступени либо лежат точно на прямой. При измерениях так бывает
        редко; сверьте их с первичной записью.
    point: [gauge_travel]
