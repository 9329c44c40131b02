# The ring, the cutting of a block, its soaking, and a prepared surface (11.2, 11.3, 11.4.6, 11.6).
use: [shear-series]

inputs:
  ring_diameter:
    symbol: D
    unit: mm
    range: "> 0"
    plausible: "[100, 2000]"
    label: {en: Inner diameter of the ring, ru: Внутренний диаметр кольца}
  ring_height: {unit: mm, range: "> 0", plausible: "[50, 1000]", label: {en: Ring height, ru: Высота кольца}}
  load_height:
    unit: mm
    range: ">= 0"
    label: {en: Height of the shear load above the plane, ru: Высота приложения касательной нагрузки над плоскостью среза}
  gauge_error: {unit: mm, range: "> 0", label: {en: Error of the displacement gauges, ru: Погрешность измерения деформаций}}
  sand_bed: {unit: cm, range: ">= 0", label: {en: Sand layer on the block, ru: Слой песка на целике}}
  ring_gap: {unit: mm, range: ">= 0", label: {en: Gap under the ring, ru: Зазор под кольцом}, aliases: [Зазор]}
  moisture_samples:
    type: integer
    range: ">= 0"
    label: {en: Moisture samples from each shear zone, ru: Число проб на влажность из зоны среза}
  soaked: {type: flag, label: {en: The blocks were soaked, ru: Испытание с замачиванием}, otherwise: soaking_time > 0}
  soaking_time: {unit: h, range: ">= 0", label: {en: Soaking time, ru: Время замачивания}, aliases: [Время насыщения]}
  soaking_sand: {unit: cm, range: ">= 0", label: {en: Sand layer on the pit bottom, ru: Слой песка на забое}}
  water_height: {unit: cm, range: ">= 0", label: {en: Water above the foot of the ring, ru: Слой воды над низом кольца}}
  water_used: {unit: l, range: ">= 0", label: {en: Water used for soaking, ru: Расход воды на замачивание}}
  final_saturation:
    range: ">= 0"
    plausible: "<= 1.1"
    label: {en: Saturation after the test, ru: Степень водонасыщения после испытания}
  target_saturation: {range: ">= 0", plausible: "<= 1", label: {en: Saturation asked for, ru: Заданная степень водонасыщения}}
  levelled_diameter: {unit: cm, range: "> 0", label: {en: Diameter of the levelled area, ru: Диаметр выровненной площадки}}

lookups:
  least_soaking:
    label: {en: Least time of soaking, ru: Наименьшее время замачивания}
    clause: "11.4.6"
    by: [soil]
    gives:
      time: {unit: h, label: {en: Least soaking time, ru: Наименьшее время замачивания}}
    rows:
      - [sand,       12]
      - [sandy_loam, 24]
      - [loam,       36]
      - [clay,       72]
    gaps:
      - [[coarse_fragment, peaty, weathered_rock]]

rules:
  ring-diameter:
    clause: "11.2.1"
    title: {en: The ring is 400 mm across, ru: Внутренний диаметр кольца 400 мм}
    require: ring_diameter == 400 mm
    message:
      en: The ring is {ring_diameter} across; it must be 400 mm.
      ru: Внутренний диаметр кольца {ring_diameter}; он должен быть 400 мм.

  ring-height:
    clause: "11.2.1"
    title: {en: The ring is 220 mm high, ru: Высота кольца 220 мм}
    require: ring_height == 220 mm
    message:
      en: The ring is {ring_height} high; it must be 220 mm.
      ru: Высота кольца {ring_height}; она должна быть 220 мм.

  area-of-the-ring:
    clause: "11.2.1"
    severity: warning
    title: {en: The shear area is that of a 400 mm ring, ru: Площадь среза соответствует кольцу диаметром 400 мм}
    require: within(shear_area / (pi * (400 mm)^2 / 4), 1, 1 %)
    follows_from: [ring-diameter]
    message:
      en: The shear area is {shear_area}; a ring of 400 mm has 1257 cm2.
      ru: Площадь среза {shear_area}; у кольца диаметром 400 мм она равна 1257 см².
    interpretation: {en: The area may be 1 % off for rounding., ru: На округление площади допускается 1 %.}

  load-near-the-plane:
    clause: "11.2.2"
    title: {en: The shear load acts within 30 mm of the plane, ru: Касательная нагрузка приложена не выше 30 мм над плоскостью среза}
    require: load_height <= 30 mm
    message:
      en: The shear load acts {load_height} above the shear plane; at most 30 mm is allowed.
      ru: Касательная нагрузка приложена на {load_height} выше плоскости среза; допускается не более 30 мм.

  gauges-accurate:
    clause: "11.2.4"
    title: {en: The gauges are good to 0.1 mm, ru: "Погрешность измерения деформаций не более 0,1 мм"}
    require: gauge_error <= 0.1 mm
    message:
      en: The gauges are good to {gauge_error}; 0.1 mm is needed.
      ru: Погрешность измерения деформаций {gauge_error}; допускается не более 0,1 мм.

  block-cut-true:
    clause: "11.3.1"
    title: {en: The ring was greased and pressed in without tilting, ru: Кольцо смазано и вдавлено без перекосов}
    manual: true

  sand-bed:
    clause: "11.3.1"
    title:
      en: The sand on the block is 1 to 2 cm thick on clayey soil, 3 cm on coarse soil
      ru: Слой песка на целике 1–2 см для глинистых грунтов и 3 см для крупнообломочных
    when: soil in [clayey, coarse_fragment]
    require: if soil in clayey then 1 cm <= sand_bed <= 2 cm else sand_bed == 3 cm
    message:
      en: The sand on the block is {sand_bed} thick; it must be 1 to 2 cm on clayey soil and 3 cm on coarse fragment soil.
      ru: Слой песка на целике {sand_bed}; нужно от 1 до 2 см для глинистых грунтов и 3 см для крупнообломочных.
    point: [sand_bed]

  ring-gap:
    clause: "11.3.1"
    title: {en: The gap under the ring is 1 to 2 cm, ru: Зазор под кольцом 1–2 см}
    when: scheme != prepared_surface
    require: 10 mm <= ring_gap <= 20 mm
    message:
      en: The gap under the ring is {ring_gap}; it must be 10 to 20 mm.
      ru: Зазор под кольцом {ring_gap}; он должен быть от 10 до 20 мм.

  moisture-sampled:
    clause: "11.4.5"
    severity: warning
    title: {en: Two moisture samples are taken from the shear zone, ru: Из зоны среза отобраны две пробы на влажность}
    require: moisture_samples >= 2
    message:
      en: The number of moisture samples from a shear zone is {moisture_samples}; 2 are needed.
      ru: Число проб на влажность из зоны среза — {moisture_samples}; нужно 2.

  soaked-long-enough:
    clause: "11.4.6"
    title: {en: Soaking lasts as long as the soil needs, ru: Время замачивания достаточно для данного грунта}
    when: soaked
    require: soaking_time >= least_soaking
    message:
      en: The blocks were soaked for {soaking_time}; {soil} needs at least {least_soaking}.
      ru: Целики замачивали {soaking_time}; для этого грунта ({soil}) нужно не менее {least_soaking}.
    point: [soaking_time]

  soaking-sand:
    clause: "11.4.6"
    title: {en: At least 5 cm of sand covers the bottom during soaking, ru: При замачивании забой покрыт слоем песка не менее 5 см}
    when: soaked
    require: soaking_sand >= 5 cm
    message:
      en: The sand on the pit bottom is {soaking_sand} thick; at least 5 cm is needed.
      ru: Слой песка на забое {soaking_sand}; нужно не менее 5 см.

  water-height:
    clause: "11.4.6"
    title: {en: The water stands 10 to 15 cm above the foot of the ring, ru: Слой воды над низом кольца 10–15 см}
    when: soaked
    require: 10 cm <= water_height <= 15 cm
    message:
      en: The water stood {water_height} above the foot of the ring; it must be 10 to 15 cm.
      ru: Слой воды над низом кольца {water_height}; он должен быть от 10 до 15 см.

  water-recorded:
    clause: "11.4.6"
    severity: warning
    title: {en: The water used for soaking is recorded, ru: Записан расход воды на замачивание}
    when: soaked
    recorded: [water_used]
    message:
      en: "Not given for the soaked blocks: {blank}."
      ru: "Для замоченных целиков не указано: {blank}."

  saturation-reached:
    clause: "11.4.6"
    title: {en: Soaking reaches the saturation asked for, ru: Достигнута заданная степень водонасыщения}
    when: soaked
    require: final_saturation >= target_saturation
    message:
      en: The shear zone reached a saturation of {final_saturation}; {target_saturation} was asked for.
      ru: Степень водонасыщения в зоне среза {final_saturation}; задано {target_saturation}.
    help: {en: Repeat the test with longer soaking., ru: Повторите испытание с более долгим замачиванием.}

  levelled-area:
    clause: "11.6.1"
    title: {en: The levelled area is 20 to 30 cm wider than the ring, ru: Выровненная площадка на 20–30 см шире кольца}
    when: scheme == prepared_surface
    require: 20 cm <= levelled_diameter - ring_diameter <= 30 cm
    message:
      en: The levelled area is {levelled_diameter - ring_diameter:cm} wider than the ring; it must be 20 to 30 cm.
      ru: Выровненная площадка шире кольца на {levelled_diameter - ring_diameter:cm}; должно быть от 20 до 30 см.

  prepared-gap:
    clause: "11.6.3"
    title:
      en: Over a prepared surface the ring is raised by 5 to 10 mm
      ru: Над подготовленной поверхностью кольцо поднято на 5–10 мм
    when: scheme == prepared_surface
    require: 5 mm <= ring_gap <= 10 mm
    message:
      en: The gap under the ring is {ring_gap}; over a prepared surface it must be 5 to 10 mm.
      ru: Зазор под кольцом {ring_gap}; над подготовленной поверхностью он должен быть от 5 до 10 мм.
