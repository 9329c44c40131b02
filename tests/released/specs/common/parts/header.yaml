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
