# The head of a journal (annexes 4 to 6), the soil, and its index properties before and after the test.
use:
  - common/header
  - ring
  - index-properties
  - {part: index-properties, prefix: final_, label: {en: After the test, ru: После испытания}}

inputs:
  depth: {unit: m, range: ">= 0", plausible: "<= 100", label: {en: Sampling depth, ru: Глубина отбора}, aliases: [Depth, Глубина]}
  sampled_on: {type: date, label: {en: Date of sampling, ru: Дата отбора образца}, aliases: [Дата отбора]}
  laboratory_number: {type: text, label: {en: Laboratory number, ru: Лабораторный номер}, aliases: [Лабораторный №]}
  soil:
    required: true
    label: {en: Soil, ru: Наименование грунта}
    aliases: [Soil type, Грунт]
    choices:
      sandy_loam: {en: sandy loam, ru: супесь}
      loam: {en: loam, ru: суглинок}
      clay: {en: clay, ru: глина}
  origin:
    required: true
    label: {en: Kind of loess, ru: Разновидность лёссового грунта}
    aliases: [Происхождение, Сложение]
    choices:
      loess: {en: loess, ru: лёсс}
      loess_like: {en: loess-like soil, ru: лёссовидный грунт, aliases: [loess-like, лёссовидный]}
      compacted: {en: compacted soil, ru: уплотнённый грунт, aliases: [уплотнённый]}
  uniform:
    type: flag
    default: no
    label: {en: The soil is uniform, ru: Грунт однородный}
    interpretation:
      en: Soil counts as uniform, which allows a smaller ring, only where the journal says so.
      ru: Грунт считается однородным, что допускает меньшее кольцо, только если это указано в журнале.
  plastic_limit:
    range: "(0, 1)"
    label: {en: Plastic limit as a fraction, ru: Граница раскатывания в долях единицы}
    aliases: [wP, Влажность на границе раскатывания, Граница раскатывания]
  liquid_limit:
    range: "(0, 2)"
    label: {en: Liquid limit as a fraction, ru: Граница текучести в долях единицы}
    aliases: [wL, Влажность на границе текучести, Граница текучести]
  final_height: {unit: mm, range: "> 0", label: {en: Height after the test, ru: Высота образца после испытания}}
  gauge_resolution: {unit: mm, range: "> 0", label: {en: Resolution of the gauges, ru: Цена деления индикаторов}}
  soaking_time:
    unit: h
    range: ">= 0"
    label: {en: Soaking before the load, ru: Время замачивания до нагружения}
    aliases: [Время замачивания]

lookups:
  least_soaking:
    clause: "2.18, 3.18"
    by: [origin]
    gives: {time: h}
    rows:
      - [loess,      6]
      - [loess_like, 12]
      - [compacted,  24]
  named_plasticity:
    by: [soil]
    gives: {least: number, most: number}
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
  dry_mass: {value: (ring_and_soil_mass - ring_mass) / (1 + water_content), unit: g}
  final_dry_mass: {value: (final_ring_and_soil_mass - ring_mass) / (1 + final_water_content), unit: g}
  volume: ring_volume
  final_volume:
    clause: "2.24"
    value: ring_area * final_height
    provided: final_height > 0
    cause: {en: The specimen is compressed by its whole height., ru: Сжатие образца не меньше его высоты.}

amend:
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
        В журнале есть не все из величин: плотность, влажность, плотность частиц, границы раскатывания и текучести.
        Зависящие от них результаты не вычислены.

  limits-in-order:
    ours: consistency
    title: {en: The liquid limit is above the plastic limit, ru: Граница текучести выше границы раскатывания}
    require: liquid_limit > plastic_limit
    message:
      en: The liquid limit of {liquid_limit} is not above the plastic limit of {plastic_limit}.
      ru: Граница текучести {liquid_limit} не выше границы раскатывания {plastic_limit}.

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

results:
  plasticity_index:
    clause: "2.12"
    label: {en: Plasticity index, ru: Число пластичности}
    value: liquid_limit - plastic_limit
    round: 0.01
    optional: true
