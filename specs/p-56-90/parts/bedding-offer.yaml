# A bedding, filter or aggregate that a sheet may offer for checking, or leave to be designed.
# It brings in `material` under `filter_`. Value: the flag `offered`.
use:
  - {part: material, prefix: filter_, label: {en: Filter, ru: Фильтр}}

values:
  offered: # Any size at all makes it an offer, so that a half-filled one is incomplete and never passes as a design.
    value: >-
      known(count(filter_grading)) or known(stated(filter_d3)) or known(stated(filter_d5)) or known(stated(filter_d10))
      or known(stated(filter_d17)) or known(stated(filter_d50)) or known(stated(filter_d60)) or known(stated(filter_d85))
      or known(stated(filter_d90))

results:
  offered: {label: {en: An offered material is checked, ru: Проверяется предложенный материал}}
