# Our own checks that the steps of one test creep alike. They are for loads that are applied at once and then held.
use: [common/gauge]

amend:
  rules:
    gauge-not-knocked: # Between two known paces creep changes smoothly, so less of a leap is allowed than at a step's ends.
      require: >-
        gauge_creep <= (if gauge_closes or not known(previous(gauge_wait, gauge_hold)) then 4 else 2) * gauge_pace_around * gauge_wait
        + gauge_noise

tables:
  gauge_holds:
    columns:
      first_look: {value: first(gauge_moves.gauge_time), label: {en: Time of the step's first reading, ru: Время первого отсчёта ступени}}
      opening_reading: {value: first(gauge_moves.gauge_reading), label: {en: First reading of the step, ru: Первый отсчёт ступени}}
      # Steps can be compared if they are read alike and are of about one size.
      like_previous:
        label: {en: The step is comparable with the one before, ru: Ступень сопоставима с предыдущей}
        value: >-
          (gauge_looks >= 3 and first_look > 0 and within(first_look, previous(first_look, gauge_stretch), 25 % * first_look)
          and gauge_rise > 0 and gauge_rise >= 0.75 * (previous(gauge_rise, gauge_stretch) otherwise gauge_rise)) otherwise false
      spread_before: {value: "previous(gauge_spread, gauge_stretch)", label: {en: Creep on the step before, ru: Ползучесть на предыдущей ступени}}
      spread_after:
        label: {en: Creep on the next step, ru: Ползучесть на следующей ступени}
        value: next(gauge_spread, gauge_stretch) otherwise spread_before
      least_spread:
        label: {en: Lesser creep of the steps beside, ru: Меньшая ползучесть на соседних ступенях}
        value: min(spread_before, spread_after)
      onset:
        label: {en: Initial movement on the step, ru: Начальное перемещение на ступени}
        value: opening_reading - previous(gauge_end, gauge_stretch)
      onset_give:
        label: {en: Initial movement per unit of load, ru: Начальное перемещение на единицу нагрузки}
        value: onset / gauge_rise where gauge_rise > 0
      onset_before:
        label: {en: Initial movement expected from the step before, ru: "Начальное перемещение, ожидаемое по предыдущей ступени"}
        value: previous(onset_give, gauge_stretch) * gauge_rise
      onset_after:
        label: {en: Initial movement expected from the next step, ru: "Начальное перемещение, ожидаемое по следующей ступени"}
        value: next(onset_give, gauge_stretch) * gauge_rise

rules:
  step-creeps:
    ours: plausibility
    title: {en: No step stands still among steps that creep, ru: "Нет ступени без ползучести среди ступеней, где она есть"}
    each: gauge_holds
    when: like_previous
    require: gauge_spread > 0 or least_spread <= 2 * gauge_noise
    message:
      en: >-
        At {gauge_load} all {gauge_looks} readings are {gauge_end}, though the steps beside it creep by {least_spread} or more.
        The gauge seems stuck, or one reading was copied, so they do not show that the step stabilized.
      ru: >-
        При {gauge_load} все отсчёты ({gauge_looks}) равны {gauge_end}, хотя на соседних ступенях они растут не менее чем на {least_spread}.
        Похоже, прибор заело или отсчёт переписан, поэтому стабилизацию они не подтверждают.
    point: [gauge_end]

  onset-matches-creep:
    ours: plausibility
    title: {en: A step that creeps like its neighbours also starts like them, ru: Ступень с обычной ползучестью и начинается как соседние}
    each: gauge_holds
    when: >-
      like_previous and (next(like_previous, gauge_stretch) otherwise false) and min(onset, onset_before, onset_after) > 0
      and least_spread > gauge_noise and 0.8 * least_spread <= gauge_spread <= 1.25 * max(spread_before, spread_after)
    require: 0.6 * min(onset_before, onset_after) - gauge_noise <= onset <= 1.8 * max(onset_before, onset_after) + 2 * gauge_noise
    message:
      en: >-
        The step to {gauge_load} creeps like those beside it, but starts with a move of {onset} where they would give
        {onset_before} and {onset_after}. The gauge may have been knocked as the load was raised.
      ru: >-
        Ползучесть на ступени {gauge_load} такая же, как на соседних, но начальное перемещение равно {onset}, а по ним выходит
        {onset_before} и {onset_after}. Возможно, прибор сбит при повышении нагрузки.
    point: [opening_reading]
