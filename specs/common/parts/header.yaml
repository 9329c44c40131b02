# The head of a journal form. A standard amends the rule with its own clause and fields.
inputs:
  organization: {type: text, label: {en: Organization, ru: Организация}, aliases: [Laboratory, Contractor, Лаборатория]}
  site: {type: text, label: {en: Site, ru: Объект}, aliases: [Project, Участок, Площадка]}
  structure_name: {type: text, label: {en: Name of the structure, ru: Сооружение}, aliases: [structure]}
  location: {type: text, label: {en: Pit or borehole, ru: Выработка}, aliases: [Borehole, Скважина, Шурф]}
  date: {type: date, label: {en: Date, ru: Дата}, aliases: [Test date, Start date, Дата испытания, Дата начала]}
  end_date: {type: date, label: {en: End date, ru: Дата окончания}}
  instruments: {type: text, label: {en: Instruments, ru: Приборы}, aliases: [Equipment, Оборудование]}
  operator: {type: text, label: {en: Operator, ru: Исполнитель}, aliases: [Tested by, Испытание провёл]}
  checker: {type: text, label: {en: Checked by, ru: Проверил}}

rules:
  header-filled:
    severity: warning
    title: {en: The journal's header is filled in, ru: Титульная часть журнала заполнена}
    recorded: [organization, site, structure_name, location, date, end_date, instruments, operator, checker]
    message:
      en: "The header leaves empty: {blank}."
      ru: "В титульной части не заполнено: {blank}."
    help: {en: Fill these in., ru: Заполните эти поля.}

  dates-in-order:
    ours: consistency
    title: {en: The test does not end before it starts, ru: Дата окончания не раньше даты начала}
    require: end_date >= date
    message:
      en: The test ends on {end_date}, before it starts on {date}; the dates may be swapped, or a day taken for a month.
      ru: Дата окончания {end_date} раньше даты начала {date}; возможно, перепутаны даты либо число и месяц.

  dates-close:
    ours: plausibility
    title: {en: The test ends within a year of its start, ru: Испытание закончено в течение года}
    require: end_date <= add_months(date, 12) - 1 day
    message:
      en: The test runs from {date} to {end_date}, a year or more; check the years.
      ru: Испытание длится с {date} по {end_date}, год или дольше; проверьте год в датах.
