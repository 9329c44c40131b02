# A bedding, filter or aggregate that a sheet may offer for checking, or leave to be designed.
# It brings in `material` under `filter_`. Result: the flag `offered`.
use:
  - {part: material, prefix: filter_, label: {en: Filter, ru: Фильтр}, mark: {en: f, ru: ф}}
  - filter-checks

inputs:
  purpose:
    label: {en: Purpose of the sheet, ru: Назначение листа}
    choices:
      check: {en: check of an offered material, ru: проверка предложенного материала, aliases: [проверка]}
      design: {en: design with no material to check, ru: проектирование без проверки материала, aliases: [проектирование]}
    otherwise: check where sizes_given
    default: design
    interpretation:
      en: Any size of the material makes the sheet a check. With none it is a design, unless it states that it is a check.
      ru: Если задан хотя бы один диаметр материала, он проверяется. Иначе состав проектируется, если в листе не указана проверка.

values:
  sizes_given:
    label: {en: Some size of the material is given, ru: Задан хотя бы один диаметр материала}
    value: >-
      known(count(filter_grading)) or known(stated(filter_d3)) or known(stated(filter_d5)) or known(stated(filter_d10))
      or known(stated(filter_d17)) or known(stated(filter_d50)) or known(stated(filter_d60)) or known(stated(filter_d85))
      or known(stated(filter_d90))

results:
  offered:
    label: {en: An offered material is checked, ru: Проверяется предложенный материал}
    value: sizes_given or purpose == check
