# The hot plate, where it stands, and what is done before and after the test (4.7, 10.1 to 10.3, 10.4.9).
use: [soil, test-level, plate, plate-gauges]

amend:
  inputs:
    liquidity_index: {required: false}
  rules:
    settlement-accuracy: {clause: "10.2.6"}
    three-gauges: {clause: "10.2.6"}
    gauge-wire: {clause: "10.2.6"}
    reference-piles: {clause: "10.2.6"}

inputs:
  setting:
    label: {en: Place of the test, ru: Место испытания}
    choices:
      pit: {en: in a pit, ru: в шурфе, aliases: [excavation, шурф, котлован, в котловане]}
      adit: {en: in an adit, ru: в штольне, aliases: [drift, штольня, штрек, в штреке]}
      surface: {en: on the surface, ru: на поверхности, aliases: [поверхность]}
  seasonal_thaw:
    unit: m
    range: ">= 0"
    plausible: "<= 10"
    label: {en: Greatest depth of seasonal thaw, ru: Глубина максимального сезонного оттаивания}
  permafrost_top: {unit: m, range: ">= 0", label: {en: Depth to the top of the permafrost, ru: Глубина кровли вечномёрзлой толщи}}
  pit_width: {unit: m, range: "> 0", plausible: "<= 100", label: {en: Shorter side of the pit, ru: Меньшая сторона шурфа}}
  adit_height: {unit: m, range: "> 0", plausible: "<= 20", label: {en: Height of the adit, ru: Высота штольни}}
  plate_temperature: {unit: degC, label: {en: Highest temperature of the plate, ru: Наибольшая температура штампа}}
  heater_width: {unit: cm, range: "> 0", label: {en: Width of the ring heater, ru: Ширина обогревающего устройства}}
  sand_bed: {unit: cm, range: ">= 0", label: {en: Thickness of the sand bed, ru: Толщина песчаной подушки}}
  sensor_holes: {type: integer, range: ">= 0", label: {en: Number of sensor holes, ru: Число термометрических скважин}}
  sensor_hole_diameter: {unit: cm, range: "> 0", label: {en: Diameter of the sensor holes, ru: Диаметр термометрических скважин}}
  sensor_hole_depth: {unit: cm, range: "> 0", label: {en: Depth of the sensor holes, ru: Глубина термометрических скважин}}
  sensor_spacing: {unit: cm, range: "> 0", label: {en: Spacing of the temperature sensors, ru: Шаг температурных датчиков}}
  thawed_samples: {type: integer, range: ">= 0", label: {en: Samples of thawed soil, ru: Число образцов оттаявшего грунта}}

values:
  least_layer: {value: 2 * diameter, label: {en: Least thickness of the uniform layer, ru: Наименьшая толщина однородного слоя}}

rules:
  below-seasonal-thaw:
    clause: "4.7"
    title: {en: A pit reaches below the seasonal thaw, ru: Выработка пройдена не менее чем на глубину сезонного оттаивания}
    when: setting == pit
    require: depth >= seasonal_thaw
    message:
      en: The test is at {depth}, while the ground thaws to {seasonal_thaw} in summer; it must be at least that deep.
      ru: Испытание выполнено на глубине {depth}, а сезонное оттаивание достигает {seasonal_thaw}; нужна глубина не меньше этой.

  in-permafrost:
    clause: "4.7"
    title: {en: A pit reaches the permafrost, ru: Выработка пройдена до кровли вечномёрзлой толщи}
    when: setting == pit
    require: depth >= permafrost_top
    message:
      en: The test is at {depth}, above the top of the permafrost at {permafrost_top}.
      ru: Испытание выполнено на глубине {depth}, выше кровли вечномёрзлой толщи ({permafrost_top}).

  pit-size:
    clause: "10.1.3"
    title: {en: A pit is at least 2 × 2 m, ru: Шурф не менее 2 × 2 м}
    when: known(pit_width) or setting == pit
    require: pit_width >= 2 m
    message:
      en: The pit's shorter side is {pit_width}; at least 2 m is needed.
      ru: Меньшая сторона шурфа {pit_width}; нужно не менее 2 м.

  adit-size:
    clause: "10.1.4"
    title: {en: An adit is at least 1.8 m high, ru: "Высота штольни не менее 1,8 м"}
    when: known(adit_height) or setting == adit
    require: adit_height >= 1.8 m
    message:
      en: The adit is {adit_height} high; at least 1.8 m is needed.
      ru: Высота штольни {adit_height}; нужно не менее 1,8 м.

  ground-undisturbed:
    clause: "10.1.6"
    title: {en: Digging left the frozen soil undisturbed, ru: При проходке сохранено природное сложение мёрзлого грунта}
    manual: true

  site-drained:
    clause: "10.1.7"
    title: {en: The site is levelled and ringed by a drainage ditch, ru: Площадка спланирована и оконтурена водоотводной канавой}
    manual: true

  plate-size:
    clause: "10.2.3"
    title: {en: The plate has an area of 5000 cm2, ru: Площадь штампа 5000 см²}
    require: within(plate_area, 5000 cm2, 50 cm2)
    message:
      en: The plate has {plate_area}; a hot plate must have 5000 cm2.
      ru: Площадь штампа {plate_area}; у горячего штампа она должна быть 5000 см².
    interpretation:
      en: The area is nominal; one within 1 % counts.
      ru: Площадь номинальная; отличие до 1 % не учитывается.

  plate-not-too-hot:
    clause: "10.2.3"
    title: {en: The plate is heated to 90 °C at most, ru: Штамп нагрет не выше 90 °C}
    require: plate_temperature <= 90 degC
    message:
      en: The plate was heated to {plate_temperature}; at most 90 °C is allowed.
      ru: Штамп нагрет до {plate_temperature}; допускается не более 90 °C.

  heater-size:
    clause: "10.2.4"
    title: {en: The ring heater is 0.3 plate diameters wide, ru: "Ширина обогревающего устройства 0,3 диаметра штампа"}
    require: within(heater_width, 0.3 * diameter, 10 % * 0.3 * diameter)
    message:
      en: The ring heater is {heater_width} wide; it must be {0.3 * diameter:0.1 cm}, give or take 10 %.
      ru: Ширина обогревающего устройства {heater_width}; нужно {0.3 * diameter:0.1 cm} ± 10 %.
    interpretation:
      en: The standard gives no tolerance for the width; 10 % is allowed either way, as for the thaw depth.
      ru: Допуска на ширину в стандарте нет; принято ± 10 %, как для глубины оттаивания.

  heater-surcharged:
    clause: "10.2.4"
    title:
      en: On soil wetter than its liquid limit, the heater carries the overburden pressure
      ru: При влажности выше границы текучести обогревающее устройство пригружено природным давлением
    when: soil in clayey and liquidity_index > 1
    manual: true

  bed-thickness:
    clause: "10.3.2"
    title: {en: The sand bed is thin enough, ru: Толщина песчаной подушки не больше допустимой}
    when: soil in [clayey, coarse_fragment]
    require: sand_bed <= (if soil in clayey then 2 cm else 5 cm)
    message:
      en: The sand bed is {sand_bed} thick; at most 2 cm is allowed on clayey soil, and 5 cm on coarse.
      ru: Толщина подушки {sand_bed}; допускается не более 2 см на глинистом грунте и 5 см на крупнообломочном.
    interpretation:
      en: For clayey soil the limit is given as 1 to 2 cm; the larger applies.
      ru: Для глинистых грунтов предел указан как 1–2 см; принято большее значение.

  two-sensor-holes:
    clause: "10.3.3"
    title: {en: Temperature sensors stand in two holes, ru: Температурные датчики установлены в двух скважинах}
    require: sensor_holes >= 2
    message:
      en: The number of sensor holes is {sensor_holes}; two are needed.
      ru: Число термометрических скважин — {sensor_holes}; нужны две.

  sensor-hole-size:
    clause: "10.3.3"
    title: {en: Sensor holes are 3 to 4 cm across and up to 80 cm deep, ru: Скважины для датчиков диаметром 3–4 см и глубиной до 80 см}
    require: 3 cm <= sensor_hole_diameter <= 4 cm and sensor_hole_depth <= 80 cm
    message:
      en: "Sensor holes must be 3 to 4 cm across and at most 80 cm deep[[; diameter: {sensor_hole_diameter}]][[; depth: {sensor_hole_depth}]]."
      ru: "Нужны скважины диаметром 3–4 см и глубиной до 80 см[[; диаметр {sensor_hole_diameter}]][[; глубина {sensor_hole_depth}]]."

  sensors-close:
    clause: "10.3.3"
    title: {en: Temperature sensors are 10 cm apart at most, ru: Шаг температурных датчиков не более 10 см}
    require: sensor_spacing <= 10 cm
    message:
      en: The temperature sensors are {sensor_spacing} apart; one is needed every 10 cm.
      ru: Шаг температурных датчиков {sensor_spacing}; их ставят через 10 см.
    interpretation:
      en: More holes than two, and sensors closer than 10 cm, are accepted.
      ru: Допускаются более двух скважин и шаг датчиков менее 10 см.

  seated-cold:
    clause: "10.3.4"
    title:
      en: The seating load was held without heating until stable, and the gauges then zeroed
      ru: Нагрузка обжатия выдержана без обогрева до стабилизации, затем приборы установлены на ноль
    manual: true

  thawed-soil-sampled:
    clause: "10.4.9"
    title: {en: Two or three samples of the thawed soil are taken, ru: Отобраны два-три образца оттаявшего грунта}
    require: thawed_samples >= 2
    message:
      en: The number of samples of the thawed soil is {thawed_samples}; at least two are needed.
      ru: Число образцов оттаявшего грунта — {thawed_samples}; нужно не менее двух.

  bowl-sketched:
    clause: "10.4.9"
    title: {en: The bowl of thaw was measured and sketched, ru: Чаша оттаивания замерена и зарисована}
    manual: true
