# The journal's header and the specimens (4.3, 4.4, section 5, 7.6). Use it beside `envelope`.
use: [common/header]

amend:
  rules:
    header-filled:
      clause: "4.3"
      recorded: [organization, site, structure_name, location, depth, sample, rock, state, date, end_date, instruments, operator, checker]

inputs:
  depth: {unit: m, range: ">= 0", label: {en: Sampling depth, ru: Глубина отбора образца}, aliases: [Глубина, Глубина отбора]}
  sample: {type: text, label: {en: Sample number, ru: Лабораторный номер}, aliases: [Номер пробы, Лабораторный номер образца]}
  rock: {type: text, label: {en: Rock, ru: Наименование грунта}, aliases: [Rock type, Грунт, Порода]}
  state:
    label: {en: Moisture state, ru: Состояние образцов}
    aliases: [Состояние]
    choices:
      natural: {en: natural moisture, ru: природная влажность, aliases: [природное]}
      air_dry: {en: air-dry, ru: воздушно-сухое}
      saturated: {en: water-saturated, ru: водонасыщенное}
  specimens:
    label: {en: Specimens, ru: Образцы}
    aliases: [Данные об образце]
    required: true
    columns:
      specimen: {type: text, label: {en: Specimen, ru: Образец}, aliases: [Номер образца]}
      diameter: {unit: mm, range: "> 0", plausible: "[10, 300]", required: true, label: {en: Diameter, ru: Диаметр}, symbol: d}
      height: {unit: mm, range: "> 0", plausible: "[20, 600]", required: true, label: {en: Height, ru: Высота}, symbol: h}
      mass: {unit: g, range: "> 0", label: {en: Mass, ru: Масса}, symbol: m}
      density:
        unit: g/cm3
        range: "> 0"
        plausible: "[1, 6]"
        relative_tolerance: 5 %
        otherwise: mass / volume
        label: {en: Density, ru: Плотность}
        symbol: ρ
      moisture_before: {unit: "%", range: ">= 0", label: {en: Moisture before, ru: Влажность до опыта}, symbol: w_0}
      moisture_after: {unit: "%", range: ">= 0", label: {en: Moisture after, ru: Влажность после опыта}, symbol: {en: w_f, ru: w_к}}
      zero_reading: {unit: mm, label: {en: Zero reading of the dial, ru: Начальный отсчёт индикатора}}

values:
  unconfined_strength:
    label: {en: Unconfined strength by the envelope, ru: Прочность на одноосное сжатие по огибающей}
    symbol: R_c
    value: 2 * cohesion * tan(45 deg + friction_angle / 2)
    unit: MPa
    round: 1

tables:
  specimens:
    columns:
      area: {value: pi * diameter^2 / 4, unit: cm2, label: {en: Area, ru: Площадь}, symbol: S}
      volume: {value: area * height, unit: cm3, label: {en: Volume, ru: Объём}, symbol: V}
      water_share:
        label: {en: Share that the water fills, ru: "Доля, занятая водой"}
        value: density / 1 g/cm3 * moisture_before / (1 + moisture_before)
      slenderness: {value: height / diameter, label: {en: Ratio of height to diameter, ru: Отношение высоты к диаметру}}

rules:
  photographed:
    clause: "4.4"
    title: {en: The report has a photograph of each specimen after the test, ru: В паспорте есть фотография каждого образца после испытания}
    manual: true

  moisture-before-given:
    clause: "5.2"
    severity: warning
    title: {en: The moisture before the test is recorded, ru: Указана исходная влажность}
    each: specimens
    require: known(moisture_before)
    message:
      en: The moisture of specimen[[ {specimen}]] before the test is not recorded.
      ru: Не указана влажность образца[[ {specimen}]] до испытания.
    point: [diameter]

  wide-enough:
    clause: "5.5"
    title: {en: A specimen is at least 30 mm across, ru: Диаметр образца не менее 30 мм}
    each: specimens
    require: diameter >= 30 mm
    message:
      en: Specimen[[ {specimen}]] is {diameter} across; at least 30 mm is needed.
      ru: Диаметр образца[[ {specimen}]] — {diameter}; нужно не менее 30 мм.

  twice-as-high:
    clause: "5.5"
    title: {en: A specimen's height is 2.0 ± 0.1 diameters, ru: "Отношение высоты образца к диаметру 2,0 ± 0,1"}
    each: specimens
    require: within(height / diameter, 2.0, 0.1)
    message:
      en: Specimen[[ {specimen}]] is {height / diameter} diameters high; it must be 1.9 to 2.1.
      ru: Отношение высоты к диаметру у образца[[ {specimen}]] — {height / diameter}; должно быть от 1,9 до 2,1.

  ends-true:
    clause: "5.8"
    title:
      en: The ends are flat, parallel and square to a straight side
      ru: Торцы плоские, параллельные и перпендикулярны прямолинейной боковой поверхности
    manual: true

  kept-dry:
    clause: "5.9"
    title:
      en: Hygroscopic rock was cut dry and kept in a desiccator
      ru: Образцы гигроскопичных пород изготовлены без промывки и хранились в эксикаторе
    manual: true

  density-given:
    clause: "5.11"
    severity: warning
    title: {en: The density or the mass is recorded, ru: Указана плотность или масса образца}
    each: specimens
    require: known(density) or known(mass)
    message:
      en: Neither the density nor the mass of specimen[[ {specimen}]] is recorded.
      ru: Не указаны ни плотность, ни масса образца[[ {specimen}]].
    point: [diameter]

  moisture-after-given:
    clause: "7.6"
    severity: warning
    title: {en: The moisture after the test is recorded, ru: Указана влажность после испытания}
    each: specimens
    require: known(moisture_after)
    message:
      en: The moisture of specimen[[ {specimen}]] after the test is not recorded.
      ru: Не указана влажность образца[[ {specimen}]] после испытания.
    point: [diameter]

  mass-of-rock:
    ours: plausibility
    title: {en: The mass and size give the density of a rock, ru: Масса и размеры дают плотность скального грунта}
    each: specimens
    require: 1 g/cm3 <= mass / volume <= 5.5 g/cm3
    message:
      en: Specimen[[ {specimen}]] weighs {mass}, which is {mass / volume:0.01 g/cm3}. Check that the mass is in grams and the sizes in millimetres.
      ru: Масса образца[[ {specimen}]] {mass}, то есть {mass / volume:0.01 g/cm3}. Проверьте, что масса дана в граммах, а размеры — в миллиметрах.
    point: [mass]

  moisture-kept:
    ours: plausibility
    title: {en: The moisture after the test is near that before it, ru: Влажность после опыта близка к исходной}
    each: specimens
    when: state != saturated # The moisture before may be that before soaking.
    require: abs(moisture_after - moisture_before) <= 2 % + max(moisture_before, moisture_after) / 2
    message:
      en: The moisture of specimen[[ {specimen}]] goes from {moisture_before} to {moisture_after}. One is miswritten, or the jacket leaked.
      ru: Влажность образца[[ {specimen}]] изменилась с {moisture_before} до {moisture_after}. Ошибка в записи либо протекла оболочка.
    point: [moisture_before, moisture_after]

  strength-fits-density:
    ours: plausibility
    title: {en: Very light rock is not strong, ru: Очень лёгкий грунт не бывает прочным}
    each: specimens
    when: 1 g/cm3 <= density < 1.5 g/cm3
    require: unconfined_strength <= 45 MPa
    follows_from: [mass-of-rock]
    message:
      en: >-
        Specimen[[ {specimen}]] has a density of {density:0.01 g/cm3}, but the envelope gives {unconfined_strength} unconfined. Rock
        so light, bar hard coal, is far weaker; check the mass and the sizes.
      ru: >-
        Плотность образца[[ {specimen}]] {density:0.01 g/cm3}, а по огибающей прочность на одноосное сжатие {unconfined_strength}.
        Столь лёгкие породы, кроме крепкого угля, намного слабее; проверьте массу и размеры.
    point: [density]

  moisture-fits-rock:
    ours: plausibility
    title: {en: The moisture suits the rock's state and density, ru: Влажность отвечает состоянию и плотности грунта}
    each: specimens
    require: >-
      if state == air_dry then moisture_before <= 12 %
      else water_share <= 25 % or density / (1 + moisture_before) <= 3.3 g/cm3 * (1 - water_share)
    message:
      en: >-
        A moisture of {moisture_before} is too high for specimen[[ {specimen}]] ({state}[[, {density:0.01 g/cm3}]]). Check its
        decimal point, and the moisture state.
      ru: >-
        Влажность {moisture_before} слишком велика для образца[[ {specimen}]] (состояние: {state}[[, {density:0.01 g/cm3}]]).
        Проверьте положение запятой и состояние образцов.
    point: [moisture_before]
    interpretation:
      en: Air-dry rock holds up to 12 %. Other rock is questioned if water fills over a quarter of it and the rest exceeds 3.3 g/cm3.
      ru: Воздушно-сухой грунт содержит до 12 % воды. Иной вызывает сомнение, если вода занимает более четверти объёма, а остальное плотнее 3,3 г/см³.
