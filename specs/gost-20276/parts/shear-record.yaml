# Our own checks of the readings of a shear test: its gauges, the run of its load, and whether it came to failure.
# The procedure defines `may_swell`: whether the soil may rise or collapse under a steady pressure.
use:
  - shear-readings
  - shear-consolidation
  - {part: common/gauge, prefix: settlement_, label: {en: Consolidation, ru: Уплотнение}}
  - {part: common/gauge, prefix: displacement_, label: {en: Shear, ru: Срез}}

# A drive keeps the displacement even, so a lack of scatter says nothing.
remove: [rules.displacement-readings-scatter]

amend:
  rules:
    # Soil leaps as it fails, and under a drive the load follows the displacement.
    displacement-gauge-not-knocked: {when: loading == stepped and not failing and gauge_wait > 0}
    displacement-curve-unbroken:
      when: >-
        loading == stepped and gauge_gain > 0
        and gauge_give_before > 0 and gauge_give_after > 0

values:
  settlement_gauge_noise: # Twice the error that the standard allows.
    label: {en: Allowed scatter of the settlements, ru: Допустимый разброс отсчётов осадки}
    value: 0.2 mm
  displacement_gauge_noise: {value: 0.2 mm, label: {en: Allowed scatter of the shear displacements, ru: Допустимый разброс отсчётов деформации среза}}

tables:
  shear:
    columns:
      top_so_far: {value: "running_max(level, test)", label: {en: Highest shear stress so far, ru: Наибольшее достигнутое касательное напряжение}}
      failing: {value: step >= peak_step, label: {en: The highest load has been reached, ru: Наибольшая нагрузка достигнута}}
      share:
        label: {en: Share of the highest stress so far, ru: Доля от наибольшего достигнутого напряжения}
        value: level / top_so_far where top_so_far > 0
      # Unloading after the peak lets the soil spring back.
      driven:
        label: {en: The reading is not one of unloading, ru: Отсчёт не относится к разгрузке}
        value: step <= peak_step or advance >= 0 or level >= 90 % * top_so_far
      stiffness:
        label: {en: Rise of the stress per unit of displacement, ru: Прирост напряжения на единицу деформации}
        value: change(level, test) / advance where advance > 0
      # Soil that has begun to yield does not stiffen again just before it fails.
      leaps:
        label: {en: The stress leaps after yielding has begun, ru: Напряжение скачком растёт после начала течения}
        value: >-
          (previous(stiffness, test) < 80 % * previous(previous(stiffness, test), test)
          and change(level, test) - max(previous(stiffness, test), 0) * advance > 6 % * level
          and level > 1.1 * max(previous(level, test), next(level, test))) otherwise false
      beyond_peak:
        label: {en: The soil moves on past the peak, ru: Смещение продолжается после максимума}
        value: >-
          advance > 0 and (step > peak_step or failing and known(previous(row, step)) and (loading == continuous or advance > 1 mm))

  settlement_gauge_rows:
    label: {en: Settlements under load, ru: Отсчёты осадки под нагрузкой}
    from: consolidation
    where: not quick and not may_swell and pressing
    columns:
      gauge_reading: settlement
      gauge_load: level
      gauge_time: time
      gauge_series: {value: run_number(test), label: {en: Serial number of the test, ru: Порядковый номер опыта}}

  displacement_gauge_rows:
    label: {en: Shear displacements under load, ru: Отсчёты деформации среза под нагрузкой}
    from: shear
    where: driven
    columns:
      gauge_reading: displacement
      gauge_load: top_so_far
      gauge_time: under_load
      gauge_series: {value: run_number(test), label: {en: Serial number of the test, ru: Порядковый номер опыта}}

  curves:
    columns:
      top: {value: max(shear.shear_stress), label: {en: Highest shear stress, ru: Наибольшее касательное напряжение}}
      reach: {value: max(shear.displacement), label: {en: Greatest shear displacement, ru: Наибольшая деформация среза}}
      levelled:
        label: {en: The curve has levelled off, ru: Кривая выположилась}
        value: reach > 0 and interpolate(shear.displacement, shear.shear_stress, reach / 2, 0, 0) >= 85 % * top
      ran_away:
        label: {en: The displacement ran away at the highest load, ru: При наибольшей нагрузке деформация резко возросла}
        value: >-
          count(shear where shear.level > 0 and not shear.failing) >= 2
          and 0 mm < 3 * max(shear.displacement where not shear.failing) <= reach
      failed:
        label: {en: The soil was sheared to failure, ru: Грунт доведён до среза}
        value: reach >= 50 mm or any(known(shear.slipped) and shear.slipped) or any(shear.beyond_peak) or levelled or ran_away

rules:
  failure-reached:
    ours: consistency
    title: {en: Each test shows the soil failing, ru: В каждом опыте грунт доведён до среза}
    each: curves
    when: top > 0
    require: failed
    follows_from: [sheared-to-the-end]
    message:
      en: >-
        Test {test} stops at {top} and {reach} with its curve still rising, so this is not the soil's strength. The last
        readings, or the note of a slip, may be missing.
      ru: >-
        Опыт {test} обрывается при {top} и {reach}, когда кривая ещё растёт, так что это не прочность грунта. Возможно, пропущены
        последние отсчёты или отметка о срыве.
    point: [travel]
    interpretation:
      en: >-
        Failure shows as a noted slip, 50 mm of travel, movement past the peak, over 1 mm between readings at the top step, a
        last step that trebles the travel, or a load that gains under 15 % in the second half of the travel.
      ru: >-
        Признаки среза: отметка о срыве, 50 мм деформации, смещение после максимума, более 1 мм между отсчётами на наибольшей
        ступени, утроение деформации на последней ступени либо прирост нагрузки менее 15 % на второй половине деформации.

  load-builds-up:
    ours: plausibility
    title: {en: The shear load does not dip on its way up, ru: Касательная нагрузка растёт без провалов}
    each: shear
    when: top_so_far > 0
    require: >-
      if step < peak_step then share >= (if loading == stepped then 90 % else 75 %)
      else share >= 50 % or (next(level, test) <= level + 15 % * top_so_far otherwise true)
    message:
      en: >-
        In test {test} the shear stress drops from {top_so_far} to {shear_stress} and then rises again. Look for a slip, swapped
        rows, or a gauge set to zero again.
      ru: >-
        В опыте {test} касательное напряжение падает с {top_so_far} до {shear_stress} и снова растёт. Возможны описка, перестановка
        строк или повторная установка прибора на нуль.
    point: [shear_stress]

  moves-under-load:
    ours: plausibility
    title: {en: The soil does not go on shearing without load, ru: Без нагрузки срез не продолжается}
    each: shear
    when: previous(share, test) < 15 % and share < 15 %
    require: advance <= 1 mm
    message:
      en: >-
        In test {test} the displacement grows by {advance} under {shear_stress}, after a peak of {top_so_far}. The load gauge may
        have been set to zero again.
      ru: >-
        В опыте {test} деформация растёт на {advance} при {shear_stress} после максимума {top_so_far}. Возможно, силоизмеритель
        заново установлен на нуль.
    point: [shear_stress]

  peak-not-a-spike:
    ours: plausibility
    title: {en: The peak does not stand alone above its curve, ru: Максимум не выпадает из кривой}
    each: shear
    when: loading == continuous and step == peak_step and previous(level, test) > 0 and next(level, test) > 0
    require: level <= 1.4 * max(previous(level, test), next(level, test)) and not leaps
    message:
      en: >-
        In test {test} the peak of {shear_stress} stands between {previous(level, test)} and {next(level, test)}. Look for a
        misplaced point or swapped digits.
      ru: >-
        В опыте {test} максимум {shear_stress} стоит между {previous(level, test)} и {next(level, test)}. Возможно, не на месте
        запятая или переставлены цифры.
    point: [shear_stress]

  consolidated-near-test-stress:
    ours: consistency
    title: {en: The two records of the normal stress agree, ru: Давления при уплотнении и при срезе согласуются}
    each: strengths
    when: not quick and distinct_stresses >= 3
    require: within(consolidated_at, normal_stress, 20 % * normal_stress)
    message:
      en: >-
        Test {test} was consolidated at {consolidated_at} and sheared at {normal_stress}, so its strength belongs to neither. Look
        for missing steps, mixed test numbers or another unit.
      ru: >-
        В опыте {test} грунт уплотнён при {consolidated_at}, а срезан при {normal_stress}; прочность не отвечает ни одному из них.
        Возможно, пропущены ступени, перепутаны номера опытов или единицы.
