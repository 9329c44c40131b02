# The head of a journal (annexes 4 to 6), the soil, and its index properties before and after the test.
use:
  - common/header
  - ring
  - tins
  - index-properties
  - {part: tins, prefix: final_, label: {en: After the test, ru: После испытания}, mark: {en: f, ru: кон}}
  - {part: index-properties, prefix: final_, label: {en: After the test, ru: После испытания}, mark: {en: f, ru: кон}}
  - loess

inputs:
  depth: {unit: m, range: ">= 0", plausible: "<= 100", label: {en: Sampling depth, ru: Глубина отбора}, aliases: [Depth, Глубина]}
  sampled_on: {type: date, label: {en: Date of sampling, ru: Дата отбора образца}, aliases: [Дата отбора]}
  laboratory_number: {type: text, label: {en: Laboratory number, ru: Лабораторный номер}, aliases: [Лабораторный №]}
  # The passports of annexes 7 and 8 have lines for these three.
  laboratory_unit: {type: text, label: {en: Laboratory within the organization, ru: Лаборатория организации}}
  laboratory_address: {type: text, label: {en: Address of the laboratory, ru: Адрес лаборатории}}
  laboratory_head: {type: text, label: {en: Head of the laboratory, ru: Заведующий лабораторией}}
  soil:
    required: true
    label: {en: Soil, ru: Наименование грунта}
    aliases: [Soil type, Грунт]
    choices:
      sandy_loam: {en: sandy loam, ru: супесь}
      loam: {en: loam, ru: суглинок}
      clay: {en: clay, ru: глина}
  uniform:
    type: flag
    default: no
    label: {en: The soil is uniform, ru: Грунт однородный}
    interpretation:
      en: Soil counts as uniform, which allows a smaller ring, only where the journal says so.
      ru: Грунт считается однородным, что допускает меньшее кольцо, только если это указано в журнале.
  final_height: {unit: mm, range: "> 0", label: {en: Height after the test, ru: Высота образца после испытания}, symbol: {en: h_f, ru: h_кон}}
  gauge_resolution: {unit: mm, range: "> 0", label: {en: Resolution of the gauges, ru: Цена деления индикаторов}}
  soaking_time:
    unit: h
    range: ">= 0"
    label: {en: Soaking before the load, ru: Время замачивания до нагружения}
    aliases: [Время замачивания]

lookups:
  least_soaking:
    label: {en: Least time of soaking, ru: Наименьшее время замачивания}
    clause: "2.18, 3.18"
    by: [origin]
    gives:
      time: {unit: h, label: {en: Least time of soaking, ru: Наименьшее время замачивания}}
    rows:
      - [loess,      6]
      - [loess_like, 12]
      - [compacted,  24]
  named_plasticity:
    label: {en: Plasticity index by the soil's name, ru: Число пластичности по наименованию грунта}
    by: [soil]
    gives:
      least: {unit: number, label: {en: Lowest plasticity index, ru: Наименьшее число пластичности}}
      most: {unit: number, label: {en: Highest plasticity index, ru: Наибольшее число пластичности}}
    rows:
      - [sandy_loam, 0.01, 0.07]
      - [loam,       0.07, 0.17]
      - [clay,       0.17, 2]
    interpretation:
      en: The bounds are those of GOST 25100, taken from public summaries and not from its text.
      ru: Границы взяты по ГОСТ 25100 из общедоступных изложений, а не из его текста.

functions:
  # Of two records of the soaking, one is long enough and the other is not.
  straddle: {of: [a, b], value: "known(a) and known(b) and min(a, b) < least_soaking <= max(a, b)"}
  longer_record: {of: [listed], value: "if not known(listed) then soaking_time else if known(soaking_time) then max(listed, soaking_time) else listed"}

values:
  dry_mass:
    label: {en: Dry soil in the ring before the test, ru: Масса сухого грунта в кольце до опыта}
    value: (ring_and_soil_mass - ring_mass) / (1 + water_content)
    unit: g
  final_dry_mass:
    label: {en: Dry soil in the ring after the test, ru: Масса сухого грунта в кольце после опыта}
    value: (final_ring_and_soil_mass - ring_mass) / (1 + final_water_content)
    unit: g
  volume: ring_volume
  final_volume:
    label: {en: Volume of the specimen after the test, ru: Объём образца после опыта}
    symbol: {en: V_f, ru: V_кон}
    clause: "2.24"
    value: ring_area * final_height
    provided: final_height > 0
    cause: {en: The specimen is compressed by its whole height., ru: Сжатие образца не меньше его высоты.}

amend:
  inputs:
    origin: {required: true}
  values:
    final_most_saturation: 1.25 # The specimen takes in water as it is unloaded, and its volume is the one under load.
  rules:
    header-filled:
      recorded:
        [organization, site, structure_name, location, depth, sampled_on, laboratory_number, date, end_date,
         instruments, operator, checker]

rules:
  ring-wide-enough:
    title:
      en: The ring is at least 7.1 cm across, or 5.6 cm for uniform or compacted soil
      ru: Диаметр кольца не менее 7,1 см, для однородного или уплотнённого грунта — 5,6 см
    require: ring_diameter >= 7.1 cm or ring_diameter >= 5.6 cm and (uniform or origin == compacted)
    message:
      en: The ring is {ring_diameter} across; at least 71 mm is needed, or 56 mm for uniform or compacted soil.
      ru: Диаметр кольца {ring_diameter}; нужно не менее 71 мм, а для однородного или уплотнённого грунта — 56 мм.
    point: [ring_diameter]

  gauges-fine-enough:
    title: {en: Deformation is read to 0.01 mm, ru: "Деформации измерены с точностью 0,01 мм"}
    require: gauge_resolution <= 0.01 mm
    message:
      en: The gauges read to {gauge_resolution}; 0.01 mm is needed.
      ru: Цена деления индикаторов {gauge_resolution}; нужно не более 0,01 мм.

  specimens-sound:
    clause: "2.12"
    title:
      en: The specimens show no large inclusions, pores, burrows or roots, and no gap at the ring
      ru: В образцах нет крупных включений, пор, ходов землероев, корней и зазоров у кольца
    manual: true

  properties-recorded:
    clause: "2.12"
    severity: warning
    title: {en: The index properties are recorded, ru: Физические характеристики грунта записаны}
    require: known(bulk_density) and known(water_content) and known(particle_density) and known(plasticity_index)
    message:
      en: >-
        The journal lacks one or more of the density, moisture, particle density, and plastic and liquid limits.
        Results that need them are left out.
      ru: >-
        В журнале указаны не все характеристики: плотность, влажность, плотность частиц, границы раскатывания и текучести.
        Зависящие от них результаты не вычислены.

  name-fits-plasticity:
    ours: consistency
    title: {en: The soil's name fits its plasticity index, ru: Наименование грунта отвечает числу пластичности}
    when: plasticity_index > 0
    require: named_plasticity.least - 0.01 <= plasticity_index <= named_plasticity.most + 0.01
    message:
      en: The soil is called {soil}, but its limits give a plasticity index of {plasticity_index}; the name or a limit is wrong.
      ru: Грунт назван «{soil}», а число пластичности по границам равно {plasticity_index}; неверно наименование или одна из границ.
    point: [soil, plasticity_index]

  sampled-before-test:
    ours: consistency
    title: {en: The sample is taken before it is tested, ru: Образец отобран до испытания}
    require: sampled_on <= date
    message:
      en: The sample was taken on {sampled_on}, after the test began on {date}; check both dates.
      ru: Образец отобран {sampled_on}, позже начала испытания {date}; проверьте обе даты.

  dry-mass-kept:
    ours: plausibility
    title: {en: The ring holds as much dry soil after the test as before, ru: Масса сухого грунта в кольце за опыт не меняется}
    when: dry_mass > 0
    require: within(final_dry_mass, dry_mass, 4 % * dry_mass)
    message:
      en: The ring holds {dry_mass} of dry soil before the test and {final_dry_mass} after it. Check the masses of the ring and the tins.
      ru: Сухого грунта в кольце до опыта {dry_mass}, после — {final_dry_mass}. Проверьте массы кольца и бюкс.
    point: [ring_and_soil_mass, final_ring_and_soil_mass]

  final-height-possible:
    ours: consistency
    title: {en: The height after the test is near that of the ring, ru: Высота образца после опыта соизмерима с высотой кольца}
    require: 0.5 * ring_height <= stated(final_height) <= 1.3 * ring_height
    message:
      en: A specimen cut to {ring_height} cannot end at {final_height}; check both heights and their units.
      ru: Образец высотой {ring_height} не может после опыта иметь высоту {final_height}; проверьте обе высоты и их единицы.
