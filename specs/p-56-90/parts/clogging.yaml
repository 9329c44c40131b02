# The fines that leave a suffusive soil pass through the filter and do not clog it (2.30, 2.31). It brings in `arching`.
# The procedure defines filter_pore_size, as `material` does.
# Values   clogging_size (d_ci), clogging_factor (a).
# Result   least_pore_size, absent unless the fines move.
# Rule     no-clogging: amend its clause where another section repeats the criterion.
use: [arching]

lookups:
  clogging_factor:
    label: {en: Clogging factor, ru: Коэффициент кольматажа}
    clause: table 1
    by: [clogging_size]
    gives:
      a: {unit: number, label: {en: Clogging factor, ru: Коэффициент кольматажа}, symbol: a}
    rows:
      - ["<= 0.05",      4]
      - ["(0.05, 0.25]", 3]
      - ["> 0.25",       2.5]
    interpretation:
      en: The scan cuts off the last factor, taken as 2.5. The table spans 0.01 to 0.5 mm; its end rows also serve beyond that.
      ru: Последний коэффициент в скане обрезан и принят равным 2,5. Таблица охватывает 0,01–0,5 мм; вне этих границ взяты крайние строки.

values:
  clogging_size:
    label: {en: Size of the fines d_ci, ru: Диаметр выносимых частиц d_ci}
    symbol: d_ci
    clause: "2.30"
    unit: mm
    value: 0.32 * arching_size

rules:
  no-clogging:
    clause: "2.31"
    title: {en: The soil's fines do not clog the filter, ru: Фильтр не кольматируется выносимыми частицами}
    when: fines_move
    require: filter_pore_size >= least_pore_size
    message:
      en: The filter's pores are {filter_pore_size}; fines of {clogging_size} clog any under {least_pore_size}.
      ru: Диаметр пор фильтра {filter_pore_size}; чтобы частицы {clogging_size} его не кольматировали, нужно не менее {least_pore_size}.
    help:
      en: Take a coarser filter, or screen out its finest fractions.
      ru: Примите более крупный фильтр или отсейте его мелкие фракции.

results:
  least_pore_size:
    clause: "2.31"
    label: {en: Least pore size that does not clog, ru: Наименьший некольматируемый диаметр пор}
    symbol: "D_0,min"
    when: fines_move
    value: 1.1 * clogging_factor * clogging_size
    unit: mm
    digits: 3
    relative_tolerance: 2 %
