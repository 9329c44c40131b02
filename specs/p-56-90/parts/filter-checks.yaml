# Our own checks of the filter. The procedure uses `material` under `filter_`.
use:
  - {part: grading-checks, prefix: filter_, label: {en: Filter, ru: Фильтр}, mark: {en: f, ru: ф}}
  - {part: stated-sizes, prefix: filter_, label: {en: Filter, ru: Фильтр}, mark: {en: f, ru: ф}}
  - {part: stated-porosity, prefix: filter_, label: {en: Filter, ru: Фильтр}, mark: {en: f, ru: ф}}
  - {part: stated-density, prefix: filter_, label: {en: Filter, ru: Фильтр}, mark: {en: f, ru: ф}}
  - {part: stated-permeability, prefix: filter_, label: {en: Filter, ru: Фильтр}, mark: {en: f, ru: ф}}

rules:
  filter-granular:
    ours: plausibility
    title: {en: The filter is not silt, ru: Материал фильтра не пылеватый}
    when: known(stated(filter_d17)) or filter_graded
    require: filter_d17 >= 0.05 mm
    message:
      en: The filter's D17 is {filter_d17}, which is silt. Are its sizes in millimetres?
      ru: D17 фильтра равен {filter_d17}, то есть это пыль. Указаны ли размеры в миллиметрах?
