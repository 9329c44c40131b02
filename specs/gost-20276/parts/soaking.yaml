# How the soil under a plate is soaked (5.1.4, 5.3.2, 5.4.5 to 5.4.8, annex Г). The procedure defines `second_pit`.
use: [plate-setup]

amend:
  rules:
    bed-thickness:
      title: {en: The sand bed is 2 to 3 cm thick, ru: Толщина песчаной подушки 2–3 см}
      when: null
      require: 2 cm <= sand_bed <= 3 cm
      message:
        en: The sand bed is {sand_bed} thick; to let the water in it must be 2 to 3 cm.
        ru: Толщина подушки {sand_bed}; для дренирования воды она должна быть от 2 до 3 см.
      interpretation: null

inputs:
  soaked_saturation:
    range: ">= 0"
    plausible: "<= 1.1"
    label: {en: Degree of saturation after soaking, ru: Коэффициент водонасыщения после замачивания}
    aliases: [Степень влажности после замачивания]
  soaking_depth: {unit: m, range: "> 0", plausible: "<= 20", label: {en: Depth of soaking, ru: Глубина замачивания}, symbol: H_w}
  soaked_area:
    symbol: A_w
    unit: m2
    range: "> 0"
    plausible: "<= 500"
    label: {en: Soaked area, ru: Площадь замачивания}
    aliases: [Pit area, Площадь шурфа]
  dry_density:
    symbol: ρ_d
    unit: g/cm3
    range: "> 0"
    plausible: "[0.5, 3]"
    label: {en: Dry density, ru: Плотность сухого грунта}
    relative_tolerance: 5 %
    otherwise: density / (1 + moisture)
  saturated_moisture:
    symbol: w_sat
    unit: "%"
    range: "> 0"
    plausible: "[5, 100]"
    label: {en: Moisture content when saturated, ru: Влажность в водонасыщенном состоянии}
  water_used:
    unit: m3
    range: ">= 0"
    plausible: "<= 200"
    required: true
    label: {en: Water used in pit 1, ru: Расход воды в шурфе 1}
    aliases: [Water used, Расход воды]
  water_used_2: {unit: m3, range: ">= 0", plausible: "<= 200", required: true, label: {en: Water used in pit 2, ru: Расход воды в шурфе 2}}
  bed_margin: {unit: cm, range: ">= 0", label: {en: Reach of the sand bed beyond the plate, ru: Выступ подушки за край штампа}}
  water_level: {unit: cm, range: ">= 0", label: {en: Water level above the sand bed, ru: Уровень воды над подушкой}}

values:
  water_density: {value: 1 g/cm3, clause: Г.1, symbol: ρ_w, label: {en: Density of water, ru: Плотность воды}}

rules:
  soaked-through:
    clause: "5.1.4"
    title: {en: The soil is soaked to Sr 0.8 or more, ru: "Грунт замочен до Sr не менее 0,8"}
    require: soaked_saturation >= 0.8
    message:
      en: Soaking brought the degree of saturation to {soaked_saturation}; at least 0.8 is needed.
      ru: После замачивания коэффициент водонасыщения равен {soaked_saturation}; нужно не менее 0,8.

  soaked-deep-enough:
    clause: "5.1.4"
    title: {en: The soil is soaked two plate diameters deep, ru: Грунт замочен на глубину двух диаметров штампа}
    require: soaking_depth >= 2 * diameter
    message:
      en: The soil was soaked {soaking_depth} below the plate; at least {2 * diameter:m} is needed.
      ru: Грунт замочен на {soaking_depth} ниже штампа; нужно не менее {2 * diameter:m}.

  bed-reach:
    clause: "5.3.2"
    title: {en: The sand bed reaches 10 cm beyond the plate, ru: Подушка выступает за край штампа не менее чем на 10 см}
    require: bed_margin >= 10 cm
    message:
      en: The sand bed reaches {bed_margin} beyond the plate; at least 10 cm is needed.
      ru: Подушка выступает за край штампа на {bed_margin}; нужно не менее 10 см.

  enough-water:
    clause: "5.4.5"
    title: {en: Pit 1 got the water that annex Г asks for, ru: Расход воды в шурфе 1 не меньше расчётного по приложению Г}
    require: water_used >= water_needed
    message:
      en: Pit 1 got {water_used} of water; formula Г.1 asks for at least {water_needed}.
      ru: В шурф 1 подано {water_used} воды; по формуле Г.1 нужно не менее {water_needed}.
    help:
      en: Check the record of the water used. If it is right, repeat the test with the water that annex Г asks for.
      ru: Проверьте запись о расходе воды. Если она верна, повторите испытание с расходом по приложению Г.
    point: [water_used]

  enough-water-in-pit-2:
    clause: "5.4.6"
    title: {en: Pit 2 got the water that annex Г asks for, ru: Расход воды в шурфе 2 не меньше расчётного по приложению Г}
    when: second_pit
    require: water_used_2 >= water_needed
    message:
      en: Pit 2 got {water_used_2} of water; formula Г.1 asks for at least {water_needed}.
      ru: В шурф 2 подано {water_used_2} воды; по формуле Г.1 нужно не менее {water_needed}.
    point: [water_used_2]
    interpretation:
      en: Both pits are taken to have the same soaked area, depth of soaking and soil.
      ru: Площадь и глубина замачивания и грунт в обоих шурфах приняты одинаковыми.

  water-level-kept:
    clause: "5.4.8"
    title: {en: Water stands 5 to 10 cm above the sand bed, ru: Вода стоит на 5–10 см выше подушки}
    require: 5 cm <= water_level <= 10 cm
    message:
      en: The water stood {water_level} above the sand bed; it must be 5 to 10 cm.
      ru: Вода стояла на {water_level} выше подушки; должно быть от 5 до 10 см.

  poured-gently:
    clause: "5.4.8"
    title: {en: Water is poured as a spray that does not scour the soil, ru: "Воду подают рассредоточенной струёй, не размывая грунт"}
    manual: true

results:
  water_needed:
    symbol: Q
    clause: Г.1
    label: {en: Water needed for soaking, ru: Расчётный расход воды}
    unit: m3
    round: 0.01
    relative_tolerance: 2 %
    optional: true
    value: dry_density * (saturated_moisture - moisture) / water_density * 1.2 * soaked_area * soaking_depth
    provided: saturated_moisture > moisture
    cause:
      en: The moisture content when saturated is no higher than the natural one.
      ru: Влажность в водонасыщенном состоянии не выше природной.
