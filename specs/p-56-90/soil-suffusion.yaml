procedure: soil-suffusion
title: {en: Suffusion of a granular soil, ru: Оценка суффозионности несвязного грунта}
use: [header, arching, allowed-gradient, soil-chart]

# Here the arching size is a finding about the soil, so a sheet cannot state it.
remove: [inputs.arching_size]
amend:
  values:
    soil_permeability_decides: # By (33) the allowed gradient falls with the root of the permeability.
      value: soil_suffusive and allowed_gradient >= gradient > allowed_gradient * sqrt(soil_permeability_excess)
  results:
    arching_size:
      value: soil_arching_size
      unit: mm
      label: {en: Arching size d_cr, ru: Диаметр сводообразующих частиц}

rules:
  gradient-allowed:
    clause: "2.23"
    title: {en: The gradient in suffusive soil is within the allowed one, ru: Градиент в суффозионном грунте не выше допустимого}
    when: soil_suffusive
    require: gradient <= allowed_gradient
    message:
      en: The soil is suffusive and the gradient is {gradient}; at most {allowed_gradient} is allowed.
      ru: Грунт суффозионный, градиент напора равен {gradient}; допускается не более {allowed_gradient}.
    help:
      en: Particles of d3 = {soil_d3} move at a gradient of {critical_gradient}. Lengthen the seepage path.
      ru: Частицы d3 = {soil_d3} выносятся при градиенте {critical_gradient}. Удлините путь фильтрации.
    point: [gradient]

ags:
  groups: [GRAT, GRAD]
  key: [[LOCA_ID, HOLE_ID], SAMP_TOP, SAMP_REF, SAMP_TYPE, SAMP_ID, SPEC_REF, SPEC_DPTH]
  fields:
    location: [LOCA_ID, HOLE_ID]
    organization: PROJ_CONT
    site: [PROJ_LOC, PROJ_NAME]
  tables:
    soil_grading: {size: [GRAT_SIZE, GRAD_SIZE], passing: [GRAT_PERP, GRAD_PERP]}
