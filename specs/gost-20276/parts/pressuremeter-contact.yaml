# A probe that first swells freely, until it meets the wall (6.4.1, 9.4.1).
inputs:
  contact_pressure:
    unit: MPa
    range: ">= 0"
    plausible: "<= 2"
    label: {en: Contact pressure, ru: Давление соприкосновения}
    aliases: [Давление контакта]

values:
  search_from:
    label: {en: Pressure from which the linear part is looked for, ru: "Давление, с которого ищется линейный участок"}
    value: if known(contact_pressure) then contact_pressure else 0

tables:
  points:
    columns:
      exempt:
        label: {en: The step's size is not checked, ru: Величина ступени не проверяется}
        value: reaches(assume(contact_pressure, fit_start), pressure)
        interpretation:
          en: The table's step applies after contact; if no contact pressure is given, after the fit's first point.
          ru: Табличная ступень действует после соприкосновения, а если его давление не указано — после первой точки осреднения.

rules:
  contact-steps:
    title: {en: Until contact the steps are 0.025 MPa at most, ru: "До соприкосновения ступени не более 0,025 МПа"}
    each: points
    when: pressure <= contact_pressure
    require: rise <= 1.05 * 0.025 MPa
    message:
      en: The step up to {pressure} is {rise}; until contact at {contact_pressure} the limit is 0.025 MPa.
      ru: Ступень до {pressure} равна {rise}; до соприкосновения при {contact_pressure} допускается 0,025 МПа.
    point: [pressure, before]
    interpretation:
      en: A step may be smaller, and larger by the 5 % allowed to the pressure gauge.
      ru: Ступень может быть меньше или больше на 5 %, допускаемые для измерения давления.

  fit-after-contact:
    severity: warning
    title: {en: The linear part starts no earlier than contact, ru: Линейный участок начинается не раньше соприкосновения}
    require: reaches(fit_start, contact_pressure)
    message:
      en: The fit starts at {fit_start}, before the probe meets the wall at {contact_pressure}.
      ru: Осреднение начинается при {fit_start} — раньше соприкосновения, которое наступило при {contact_pressure}.
