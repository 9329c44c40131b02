for: [critical-moisture]
titles:
  critical-moisture: [начальная просадочная влажность, начальная влажность просадочного грунта, критическая влажность,
    определение начальной критической влажности просадочного грунта в компрессионном приборе, просадочность при различной влажности,
    определение начальной просадочной влажности в компрессионном приборе, critical moisture, critical water content,
    initial collapse moisture, collapse at different moistures, oedometer test for critical moisture, threshold moisture for collapse,
    collapse onset water content, initial collapse water content, начальная критическая влажность]
names:
  design_pressure: [заданное давление, расчётное давление, проектное давление, design pressure, specified pressure]
  wetting: [метод увлажнения, увлажнение образцов, wetting method]
  desiccator_time: [время выдерживания в эксикаторе, выдержка после увлажнения, curing time, desiccator time]
  warming_temperature: [температура нагрева, warming temperature, preheating temperature]
  warming_time: [продолжительность подогрева, время нагрева, preheating time]
  steaming_time: [продолжительность пропаривания, время пропускания пара, steaming time]
  extrapolated: [экстраполяция просадки, extrapolation]
  post_collapse: [длительное замачивание, длительная фильтрация, long soaking, prolonged soaking]
  post_collapse_compaction: [послепросадочное уплотнение, послепросадочная деформация, δпп, post-collapse strain]
  specimens: [характеристики образцов, подготовка образцов, данные об образцах, specimen data, specimen preparation]
  specimens.specimen: [лабораторный номер испытания, номер кольца, specimen number, ring number]
  specimens.moisture: [заданная влажность, влажность после увлажнения, W, w, moisture, water content, moisture content, target moisture,
    moisture after wetting, prepared water content, test moisture, влажность образца при испытании, достигнутая влажность]
  specimens.density: [плотность, объёмная масса γ0, объёмная масса, ρ, density, bulk density, wet density]
  specimens.dry_density: [плотность скелета, объёмный вес скелета, γс, ρd]
  readings.moisture: [заданная влажность, влажность после увлажнения, W, w, moisture, water content, moisture content]
  curve.collapse: [относительная деформация просадочности, просадочность, δпр, εsl, collapse strain]
  critical_moisture: [начальная просадочная влажность, критическая влажность, Wн, Wкр, wsl, Wsl, critical water content,
    initial collapse moisture]
values:
  wetting:
    water: [добавлением воды, расчётным количеством воды, пипеткой, added water]
    steam: [пропаривание, водяным паром, steaming]
    capillary: [капиллярный, капилляриметр, capillarimeter]
    vacuum: [вакуумирование, под вакуумом]
mentions:
  wetting=steam: [увлажнение паром, пропаривание, wetted by steam]
  wetting=vacuum: [увлажнение в вакууме, wetted in vacuum]
  extrapolated=yes: [просадка экстраполирована, экстраполяция просадки, collapse extrapolated]
  post_collapse=yes: [длительное замачивание, prolonged soaking]
across: [readings.moisture]
# A laboratory works the water out for the moisture that it aimed at, which the journal need not keep.
captions: [количество добавляемой воды, объём добавленной воды, water to add, water added volume]
