# A filter must not owe its acceptance to a stated arching size or share alone. It brings in `arching`.
# The procedure defines needed_arching_size: the least arching size at which its filter retains the soil.
use: [arching]

values:
  soil_d60_at_most:
    unit: mm
    value: if known(soil_d60) then soil_d60 else soil_uniformity * soil_d17
    label: {en: Upper bound on the soil's d60, ru: Верхняя оценка d60 грунта}

rules:
  arching-percent-not-decisive:
    ours: consistency
    title:
      en: The soil is retained at the arching size of formula (51) too
      ru: Грунт удерживается и при диаметре сводообразующих частиц по формуле (51)
    when: percent_adopted and arching_percent > formula_percent + 1 % and needed_arching_size <= 1.02 * arching_size
    require: needed_arching_size <= 1.1 * formula_arching_size
    message:
      en: >-
        The soil is retained only at the stated share of {arching_percent}. Formula (51) gives {formula_percent}, or an arching
        size of {formula_arching_size}, and the filter needs {needed_arching_size}.
      ru: >-
        Грунт удерживается только при указанном содержании {arching_percent}. Формула (51) даёт {formula_percent}, то есть
        диаметр {formula_arching_size}, а фильтру нужен {needed_arching_size}.
    point: [arching_percent]
    interpretation:
      en: The size may be 10 % larger than the formula's, for reading a graph.
      ru: Диаметр может быть больше расчётного на 10 %, обычные при чтении графика.

  arching-size-in-soil:
    ours: consistency
    title: {en: A stated arching size is within the soil's d60, ru: Указанный диаметр сводообразующих частиц не больше d60 грунта}
    # Where the sheet lets the size be worked out, it is compared with that instead.
    when: known(stated(arching_size)) and not known(soil_arching_size)
    require: arching_size <= 1.1 * soil_d60_at_most or arching_size <= 1.1 * packing_factor * soil_d3 and soil_suffusive
    message:
      en: The arching size is stated as {arching_size}, but 3.7 gives at most the soil's d60, which is {soil_d60_at_most} or less.
      ru: Указан диаметр сводообразующих частиц {arching_size}, но по п. 3.7 он не больше d60 грунта, не превышающего {soil_d60_at_most}.
    point: [arching_size]
