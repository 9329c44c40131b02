# The filter drains the soil (3.13).
# The procedure defines soil_permeability, filter_permeability and filter_uniformity, as `material` does.
# Results  permeability_ratio, least_permeability_ratio.
# Rule     permeable-enough: amend its clause where another section repeats the criterion.
use: [formulas]

amend:
  values:
    soil_permeability_decides:
      value: permeability_ratio >= least_permeability_ratio > filter_permeability / soil_usual_permeability

rules:
  permeable-enough:
    clause: "3.13"
    title: {en: The filter is enough more permeable than the soil, ru: Водопроницаемость фильтра достаточна}
    require: permeability_ratio >= least_permeability_ratio
    message:
      en: >-
        The filter is {permeability_ratio} times as permeable as the soil ({filter_permeability} against {soil_permeability});
        at least {least_permeability_ratio} is needed.
      ru: >-
        Отношение коэффициентов фильтрации фильтра ({filter_permeability}) и грунта ({soil_permeability}) равно
        {permeability_ratio}; нужно не менее {least_permeability_ratio}.
    help:
      en: Take a coarser filter or screen out its fines, and check the retention again.
      ru: Примите более крупный фильтр или отсейте мелкие фракции и заново проверьте непросыпаемость.

results:
  permeability_ratio:
    clause: "3.13"
    label: {en: Permeability of filter over soil, ru: Отношение коэффициентов фильтрации фильтра и грунта}
    symbol: K_k
    value: filter_permeability / soil_permeability
    digits: 3
    relative_tolerance: 2 %
  least_permeability_ratio:
    clause: "3.13"
    label: {en: Least ratio of permeabilities, ru: Наименьшее допустимое отношение коэффициентов фильтрации}
    symbol: "K_k,min"
    value: permeability_limit_of(filter_uniformity)
    digits: 3
    relative_tolerance: 2 %
