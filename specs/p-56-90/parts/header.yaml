# The head of a design or acceptance sheet: the inputs of common/header, what the sample is, and the warning `header-filled`.
use: [common/header]

inputs:
  sample_depth: {unit: m, range: ">= 0", of_range: lower, label: {en: Depth of the sample, ru: Глубина отбора пробы}}
  description: {type: text, label: {en: Description of the material, ru: Описание грунта}}

amend:
  inputs:
    structure_name: {label: {en: Name of the structure, ru: Наименование сооружения}}
    location: {label: {en: "Pit, borehole or quarry", ru: Выработка или карьер}}
    operator: {aliases: [Designer, Calculated by, Tested by, Расчёт выполнил]}
  rules:
    header-filled:
      clause: header
      recorded: [organization, site, structure_name, location, date, operator, checker]
      interpretation:
        en: The standard has no form. A sheet is asked to say who made and checked it, when, and for which structure and soil.
        ru: Формы в рекомендациях нет. В листе ожидаются исполнитель, проверяющий, дата, сооружение и место отбора грунта.
