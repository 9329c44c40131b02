procedure: drain-outlet
title: {en: Exit gradient at a drain, ru: Выходной градиент напора в дренаж}
use: [header, allowed-gradient, arching, soil-chart]

inputs:
  flow:
    unit: m2/s # m3/s on each metre of the drain
    range: "> 0"
    plausible: "<= 0.1"
    required: true
    label: {en: Flow per metre of drain, ru: Фильтрационный расход на 1 м дренажа}
    symbol: q
    aliases: [Unit discharge, Удельный расход, Фильтрационный расход]
  wetted_perimeter:
    unit: m
    range: "> 0"
    plausible: "[0.05, 100]"
    required: true
    label: {en: Wetted perimeter of the drain, ru: Смоченный периметр дренажной призмы}
    symbol: L
    aliases: [Смоченный периметр]

# The gradient is computed here, not given.
remove: [inputs.gradient]

amend:
  values:
    soil_permeability_decides:
      value: >- # By (33) the allowed gradient falls with the root of the permeability.
        least_perimeter <= wetted_perimeter
        < least_perimeter * (if soil_suffusive then sqrt(soil_permeability_excess) else soil_permeability_excess)
  rules:
    flow-laminar: {point: [flow, wetted_perimeter]}
  results: # Soil that does not suffuse needs none of these.
    reliability: {optional: true}
    mobile_size: {optional: true}
    arching_size: {optional: true}
    critical_gradient: {when: soil_suffusive}
    allowed_gradient: {when: soil_suffusive, clause: "2.27"}

values:
  gradient: exit_gradient

rules:
  exit-in-suffusive-soil:
    clause: "2.27"
    title: {en: The exit gradient in suffusive soil is within the allowed one, ru: Выходной градиент в суффозионном грунте допустим}
    when: soil_suffusive
    require: exit_gradient <= allowed_gradient
    message:
      en: The soil is suffusive and the exit gradient is {exit_gradient}; at most {allowed_gradient} is allowed.
      ru: Грунт суффозионный, выходной градиент равен {exit_gradient}; допускается не более {allowed_gradient}.
    help:
      en: Enlarge the drain to a wetted perimeter of at least {least_perimeter}.
      ru: Увеличьте смоченный периметр дренажа не менее чем до {least_perimeter}.
    point: [flow, wetted_perimeter]

  exit-in-stable-soil:
    clause: "2.29"
    title: {en: The exit gradient in non-suffusive soil is at most 1, ru: Выходной градиент в несуффозионном грунте не выше 1}
    when: not soil_suffusive
    require: exit_gradient <= 1
    message:
      en: The exit gradient is {exit_gradient}; at most 1 is allowed.
      ru: Выходной градиент равен {exit_gradient}; допускается не более 1.
    help:
      en: Enlarge the drain to a wetted perimeter of at least {least_perimeter}.
      ru: Увеличьте смоченный периметр дренажа не менее чем до {least_perimeter}.
    point: [flow, wetted_perimeter]

  exit-with-margin:
    clause: "2.29"
    severity: warning
    title:
      en: The exit gradient in non-suffusive soil is at most 0.75
      ru: Выходной градиент в несуффозионном грунте не выше 0,75
    when: not soil_suffusive
    require: exit_gradient <= 0.75
    follows_from: [exit-in-suffusive-soil, exit-in-stable-soil]
    message:
      en: The exit gradient is {exit_gradient}, above 0.75, the cautious end of the limit.
      ru: Выходной градиент равен {exit_gradient} — выше 0,75, нижней границы предела.
    help:
      en: A wetted perimeter of {least_perimeter / 0.75} brings it down to 0.75.
      ru: При смоченном периметре {least_perimeter / 0.75} он снизится до 0,75.
    point: [flow, wetted_perimeter]
    interpretation:
      en: Formula (39) gives the limit as 0.75 to 1.0. Above the first is a warning, above the second an error.
      ru: В формуле (39) предел задан как 0,75–1,0. Превышение первого значения — предупреждение, второго — ошибка.

results:
  exit_gradient:
    clause: "2.28"
    label: {en: Exit gradient, ru: Выходной градиент напора}
    symbol: {en: J_exit, ru: J_вых}
    value: flow / (soil_permeability * wetted_perimeter)
    digits: 3
    relative_tolerance: 2 %
  least_perimeter:
    clause: "2.28"
    label: {en: Least wetted perimeter, ru: Наименьший смоченный периметр}
    symbol: L_min
    value: flow / (soil_permeability * (if soil_suffusive then allowed_gradient else 1))
    unit: m
    digits: 3
    relative_tolerance: 2 %
