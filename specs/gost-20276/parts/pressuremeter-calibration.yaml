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
  has_free_calibration: known(count(free_calibration))
  has_rigid_calibration: known(count(rigid_calibration))
  largest_own_pressure:
    value: max(free_calibration.pressure)
    label: {en: Resistance of the probe itself, ru: Собственное сопротивление зонда}
  largest_own_displacement:
    value: max(rigid_calibration.displacement)
    label: {en: Displacement of the apparatus itself, ru: Собственная деформация прибора}

tables:
  points:
    columns:
      own_displacement:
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
