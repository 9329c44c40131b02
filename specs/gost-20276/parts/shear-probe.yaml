# The probe of translational and ring shear (annex П). The annex is only recommended, so its rules are warnings.
inputs:
  borehole_diameter: {unit: mm, range: "> 0", label: {en: Borehole diameter as drilled, ru: Диаметр скважины}}
  plate_height:
    unit: cm
    range: "> 0"
    plausible: "[3, 80]"
    label: {en: Height of the expanding plate, ru: Высота распорного штампа}
  plate_width: {unit: cm, range: "> 0", label: {en: Width of the expanding plate, ru: Диаметр (ширина) распорного штампа}}
  blade_thickness: {unit: mm, range: "> 0", label: {en: Blade thickness, ru: Толщина лопасти}}
  blade_length: {unit: cm, range: "> 0", label: {en: Blade length, ru: Высота (длина) лопасти}}
  blade_width: {unit: cm, range: "> 0", plausible: "[0.2, 4]", label: {en: Working width of a blade, ru: Рабочая ширина лопасти}}
  pressure_capacity:
    unit: MPa
    range: "> 0"
    label: {en: Highest normal pressure of the rig, ru: Наибольшее нормальное давление установки}
  pressure_error: {unit: MPa, range: "> 0", label: {en: Error of the pressure gauges, ru: Погрешность измерения давления}}
  gauge_error: {unit: mm, range: "> 0", label: {en: Error of the displacement gauges, ru: Погрешность измерения деформаций}}

rules:
  borehole-diameter:
    clause: П
    severity: warning
    title: {en: The borehole is 89 to 146 mm across, ru: Диаметр скважины 89–146 мм}
    when: in_borehole
    require: 89 mm <= borehole_diameter <= 146 mm
    message:
      en: The borehole is {borehole_diameter} across; annex П recommends 89 to 146 mm.
      ru: Диаметр скважины {borehole_diameter}; приложение П рекомендует от 89 до 146 мм.
    interpretation:
      en: Annex П is recommended, not binding, so a rig of other sizes gets warnings.
      ru: Приложение П рекомендуемое, поэтому иные размеры установки дают предупреждения.

  plate-height:
    clause: П
    severity: warning
    title: {en: The expanding plate is 100 to 300 mm high, ru: Высота распорного штампа 100–300 мм}
    require: 100 mm <= plate_height <= 300 mm
    message:
      en: The expanding plate is {plate_height:mm} high; annex П recommends 100 to 300 mm.
      ru: Высота распорного штампа {plate_height:mm}; приложение П рекомендует от 100 до 300 мм.

  plate-width:
    clause: П
    severity: warning
    title: {en: The expanding plate is 87 to 144 mm wide, ru: Диаметр распорного штампа 87–144 мм}
    require: 87 mm <= plate_width <= 144 mm
    message:
      en: The expanding plate is {plate_width:mm} wide; annex П recommends 87 to 144 mm.
      ru: Диаметр распорного штампа {plate_width:mm}; приложение П рекомендует от 87 до 144 мм.

  blade-thickness:
    clause: П
    severity: warning
    title: {en: The blades are 0.5 to 1 mm thick, ru: "Толщина лопастей 0,5–1 мм"}
    require: 0.5 mm <= blade_thickness <= 1 mm
    message:
      en: The blades are {blade_thickness} thick; annex П recommends 0.5 to 1 mm.
      ru: Толщина лопастей {blade_thickness}; приложение П рекомендует от 0,5 до 1 мм.

  pressure-capacity:
    clause: П
    severity: warning
    title: {en: The rig reaches a normal pressure of 0.6 MPa, ru: "Установка создаёт нормальное давление 0,6 МПа"}
    require: pressure_capacity >= 0.6 MPa
    message:
      en: The rig reaches a normal pressure of {pressure_capacity}; annex П recommends 0.6 MPa.
      ru: Установка создаёт нормальное давление до {pressure_capacity}; приложение П рекомендует 0,6 МПа.

  pressure-accurate:
    clause: П
    severity: warning
    title: {en: Pressures are measured to 0.01 MPa, ru: "Погрешность измерения давления не более 0,01 МПа"}
    require: pressure_error <= 0.01 MPa
    message:
      en: Pressures are measured to {pressure_error}; annex П recommends 0.01 MPa.
      ru: Погрешность измерения давления {pressure_error}; приложение П рекомендует 0,01 МПа.

  gauges-accurate:
    clause: П
    severity: warning
    title: {en: The gauges are good to 0.1 mm, ru: "Погрешность измерения деформаций не более 0,1 мм"}
    require: gauge_error <= 0.1 mm
    message:
      en: The gauges are good to {gauge_error}; annex П recommends 0.1 mm.
      ru: Погрешность измерения деформаций {gauge_error}; приложение П рекомендует 0,1 мм.
