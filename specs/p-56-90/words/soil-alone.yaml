# Sheets with one grading, the soil's, which therefore needs no word.
for: [soil-suffusion, drain-outlet, filter-design]
prefixes:
  soil_: ["", soil, base soil, protected soil, foundation soil, грунт, защищаемый грунт, грунт основания]
  filter_: [filter, designed filter, фильтр, обратный фильтр, грунт фильтра, проектируемый фильтр]
names:
  filter_d17: [D17, design D17, required D17, расчётный диаметр D17]
  filter_dmin: [Dmin, minimum filter size, минимальный диаметр частиц фильтра]
  fines_size: [size of fines, size of washed-in particles, диаметр кольматирующих частиц, диаметр вносимых частиц]
captions: [water content, moisture content, влажность]
