# The gradient that unprotected soil bears (2.22, 2.23). It brings in `material` and `seepage` under `soil_`, and `flow`.
# Results  critical_gradient, allowed_gradient.
# Rules    flow-laminar, soil-within-range.
use:
  - {part: material, prefix: soil_, label: {en: Soil, ru: Грунт}, mark: {en: s, ru: г}}
  - {part: seepage, prefix: soil_, label: {en: Soil, ru: Грунт}, mark: {en: s, ru: г}}
  - soil-checks
  - laminar
  - uniformity-range

results:
  critical_gradient:
    clause: "2.22"
    label: {en: Critical gradient for d3, ru: Критический градиент выноса частиц d3}
    symbol: {en: J_cr, ru: J_кр}
    value: soil_critical_gradient_for(soil_d3)
    digits: 3
    relative_tolerance: 2 %
  allowed_gradient:
    clause: "2.23"
    label: {en: Allowed gradient, ru: Допустимый градиент напора}
    symbol: {en: J_al, ru: J_доп}
    value: critical_gradient / reliability
    digits: 3
    relative_tolerance: 2 %
    interpretation:
      en: Of the 3 to 5 % of fines that may be lost, 3 % is taken. A stated permeability selects formula (33), else (33′) is used.
      ru: Из допускаемого выноса 3–5 % принято 3 %. При заданном коэффициенте фильтрации применяется формула (33), иначе — (33′).
