# Sheets that describe both the protected soil and a filter, a bedding or an aggregate.
for: [filter-selection, slope-bedding, porous-concrete, cohesive-filter]
prefixes:
  soil_:
    [soil, base soil, base material, protected soil, protected material, foundation, subgrade, slope soil, embankment, core,
     грунт, защищаемый, защищаемый грунт, грунт основания, грунт откоса, грунт тела плотины, ядро, дренируемый, дренируемый грунт, защищаемый материал, основание]
  filter_:
    [filter, filter material, filter soil, quarry, quarry material, borrow material, candidate material, bedding, aggregate,
     фильтр, обратный фильтр, грунт фильтра, материал фильтра, карьерный, карьерный грунт, карьерный материал, подготовка,
     грунт подготовки, заполнитель, proposed filter, candidate filter, granular filter, borrow, filter sand, filter gravel,
     фильтровый материал, фильтрующий материал, материал карьера, материал подготовки, обсыпка]
names: # The standard writes d for the soil and D for the filter (1.5).
  soil_d3: [d3]
  soil_d5: [d5]
  soil_d10: [d10]
  soil_d17: [d17]
  soil_d60: [d60]
  soil_pore_size: [d0]
  filter_d3: [D3]
  filter_d10: [D10]
  filter_d17: [D17]
  filter_d50: [D50]
  filter_d60: [D60]
  filter_d85: [D85]
  filter_d90: [D90]
  filter_pore_size: [D0]
  filter_uniformity: [ηф, filter uniformity after screening, filter Cu after screening,
    коэффициент разнозернистости фильтра после отсева, коэффициент неоднородности фильтра после отсева]
  filter_porosity: [nф]
  purpose: [purpose, task, type of calculation, цель расчёта, задача, вид расчёта]
  filter_shape: [filter material, type of filter material, aggregate type, bedding material, материал фильтра, вид заполнителя,
    материал подготовки]
values:
  purpose:
    check: [verification, checking, suitability, поверочный, проверочный, оценка пригодности, assessment, проверка пригодности]
    design: [new design, проектный, проект, mix design]
mentions:
  purpose=check: [проверка заполнителя, пригодность заполнителя, aggregate check, suitability of aggregate]
