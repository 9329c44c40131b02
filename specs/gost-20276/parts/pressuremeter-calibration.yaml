# What the apparatus itself takes of the pressure and the displacement (notes to 6.5.2 and 7.5.2).
inputs:
  free_calibration:
    label: {en: Calibration in air, ru: Тарировка на воздухе}
    aliases: [Membrane calibration, Тарировка оболочки]
    required: true
    columns:
      displacement: {unit: mm, required: true, label: {en: Displacement, ru: Перемещение}}
      pressure: {unit: MPa, range: ">= 0", plausible: "<= 1", required: true, label: {en: Pressure, ru: Давление}}
  rigid_calibration:
    label: {en: Calibration in a rigid tube, ru: Тарировка в жёсткой трубе}
    aliases: [System calibration, Тарировка системы]
    required: true
    columns:
      pressure: {unit: MPa, range: ">= 0", plausible: "<= 10", required: true, label: {en: Pressure, ru: Давление}}
      displacement: {unit: mm, required: true, label: {en: Displacement, ru: Перемещение}}

values:
  has_free_calibration: {value: known(count(free_calibration)), label: {en: A calibration in air is given, ru: Приведена тарировка на воздухе}}
  has_rigid_calibration:
    label: {en: A calibration in a rigid tube is given, ru: Приведена тарировка в жёсткой трубе}
    value: known(count(rigid_calibration))
  largest_own_pressure:
    value: max(free_calibration.pressure)
    label: {en: Resistance of the probe itself, ru: Собственное сопротивление зонда}
  largest_own_displacement:
    value: max(rigid_calibration.displacement)
    label: {en: Displacement of the apparatus itself, ru: Собственная деформация прибора}

tables:
  free_curve:
    label: {en: Calibration in air in order of displacement, ru: Тарировка на воздухе по возрастанию перемещения}
    from: free_calibration
    sort_by: displacement
  rigid_curve:
    label: {en: Calibration in a rigid tube in order of pressure, ru: Тарировка в жёсткой трубе по возрастанию давления}
    from: rigid_calibration
    sort_by: pressure
  points:
    columns:
      uncalibrated:
        label: {en: The step lies beyond the calibration, ru: Ступень лежит за пределами тарировки}
        value: >-
          (has_free_calibration and reached > max(free_calibration.displacement)
          or has_rigid_calibration and pressure > max(rigid_calibration.pressure))
          and (if known(stated_to) then pressure > 1.05 * stated_to else runs_away) otherwise false
        interpretation:
          en: >-
            A step beyond the calibration is left off the curve if it lies above the stated linear part or, where none is
            stated, is the last and moves at least twice as far per unit of pressure as the one before.
          ru: >-
            Ступень за пределами тарировки на график не наносится, если она выше заданного линейного участка, а когда он не
            задан — если она последняя и перемещение на единицу давления на ней не менее чем вдвое больше предыдущего.
      runs_away:
        label: {en: The displacement runs away on the last step, ru: На последней ступени перемещение резко возросло}
        value: not known(next(row, curve)) and give >= 2 * previous(give, curve) and previous(give, curve) > 0
      own_displacement:
        when: not uncalibrated
        label: {en: Displacement of the apparatus itself, ru: Собственная деформация прибора}
        value: >-
          if has_rigid_calibration then interpolate(rigid_calibration.pressure, rigid_calibration.displacement, pressure, 0, 0)
          else assume(largest_own_displacement, 0)
        interpretation:
          en: >-
            The displacement that the apparatus shows when held rigidly at the same pressure is taken off the reading.
            The calibration is interpolated from zero, and never extended.
          ru: >-
            Из отсчёта вычитается перемещение, которое жёстко закреплённый прибор показывает при том же давлении.
            Тарировка интерполируется от нуля и не экстраполируется.
      own_pressure:
        when: not uncalibrated
        label: {en: Resistance of the probe itself, ru: Собственное сопротивление зонда}
        value: >-
          if has_free_calibration then interpolate(free_calibration.displacement, free_calibration.pressure, reached, 0, 0)
          else assume(largest_own_pressure, 0)
        interpretation:
          en: >-
            The pressure that gives the same displacement reading in air is taken off the pressure.
            The calibration is interpolated from zero, and never extended.
          ru: >-
            Из давления вычитается то, которое даёт такой же отсчёт перемещения на воздухе.
            Тарировка интерполируется от нуля и не экстраполируется.
      soil_pressure: {value: pressure - own_pressure, unit: MPa, label: {en: Pressure on the soil, ru: Давление на грунт}}
      soil_displacement:
        value: reached - own_displacement
        unit: mm
        label: {en: Displacement of the soil, ru: Перемещение грунта}

rules:
  readings-corrected:
    title:
      en: The readings already allow for the calibration of the apparatus
      ru: В отсчётах уже учтены результаты тарировки прибора
    when: not (has_free_calibration and has_rigid_calibration)
    manual: true

  free-calibration-grows:
    ours: plausibility
    title: {en: In air a larger displacement takes no less pressure, ru: На воздухе большему перемещению отвечает не меньшее давление}
    each: free_curve
    require: change(pressure) >= -0.002 MPa
    message:
      en: In air {previous(displacement)} takes {previous(pressure)}, but {displacement} only {pressure}. Look for a slip in the calibration.
      ru: На воздухе перемещению {previous(displacement)} отвечает {previous(pressure)}, а {displacement} — лишь {pressure}. Возможна описка в тарировке.

  rigid-calibration-grows:
    ours: plausibility
    title: {en: Held rigidly the apparatus yields no less at a higher pressure, ru: В жёсткой трубе большему давлению отвечает не меньшее перемещение}
    each: rigid_curve
    require: change(displacement) >= -0.05 mm
    message:
      en: Held rigidly the apparatus yields {previous(displacement)} at {previous(pressure)}, but only {displacement} at {pressure}. Look for a slip in the calibration.
      ru: В жёсткой трубе перемещение равно {previous(displacement)} при {previous(pressure)} и лишь {displacement} при {pressure}. Возможна описка в тарировке.

  correction-is-small:
    ours: plausibility
    title: {en: The apparatus takes the lesser part of each step, ru: На долю прибора приходится меньшая часть ступени}
    each: points
    when: has_free_calibration and has_rigid_calibration and in_fit and previous(in_fit, curve)
    require: change(own_displacement) <= change(reached) / 2 and change(own_pressure) <= change(pressure) / 2
    message:
      en: >-
        Of the step to {pressure} the calibration gives the apparatus {change(own_pressure)}, and {change(own_displacement)} of
        the {change(reached)} moved. Check the calibration and its units.
      ru: >-
        На ступени до {pressure} тарировка относит на прибор {change(own_pressure)} и {change(own_displacement)} из
        {change(reached)} перемещения. Проверьте тарировку и её единицы.
    point: [own_displacement, own_pressure]

  probe-resists-little:
    ours: plausibility
    title: {en: The probe takes less of the pressure than the soil, ru: На зонд приходится меньшая часть давления}
    each: points
    when: has_free_calibration and in_fit
    require: own_pressure <= max(soil_pressure, 0.06 MPa)
    message:
      en: At {pressure} the calibration in air takes off {own_pressure} and leaves the soil only {soil_pressure}. Check the calibration and its units.
      ru: При {pressure} поправка по тарировке на воздухе равна {own_pressure}, и на грунт остаётся лишь {soil_pressure}. Проверьте тарировку и её единицы.
    point: [own_pressure]

  apparatus-yields-little:
    ours: plausibility
    title: {en: The apparatus is much stiffer than the soil, ru: Прибор намного жёстче грунта}
    each: points
    when: has_rigid_calibration and in_fit and previous(in_fit, curve)
    # In stiff soil even a sound apparatus takes a large share.
    require: change(own_displacement) <= max(change(reached) / 5, 2 mm/MPa * change(pressure))
    message:
      en: >-
        Of the {change(reached)} moved on the step to {pressure}, the calibration in a rigid tube gives the apparatus
        {change(own_displacement)}. Few yield so much; check the calibration and its units.
      ru: >-
        Из {change(reached)} перемещения на ступени до {pressure} тарировка в жёсткой трубе относит на прибор
        {change(own_displacement)}. Такая податливость редка; проверьте тарировку и её единицы.
    point: [own_displacement]
