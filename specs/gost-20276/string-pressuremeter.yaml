procedure: string-pressuremeter
title: {en: Self-boring string pressuremeter test, ru: Испытание самозабуривающимся лопастным прессиометром гирляндного типа}
use: [pressuremeter-blades, pressuremeter-contact, pressuremeter-string]

amend:
  rules:
    soil-suits-method: {clause: "9.1.1"}
    blade-area: {clause: "9.2.2"}
    contact-steps: {clause: "9.4.1"}
    fit-after-contact: {clause: "7.5.1"}

inputs:
  probe_radius: {unit: mm, range: "> 0", plausible: "[15, 300]", label: {en: Probe radius, ru: Радиус зонда}, aliases: [Радиус прессиометра]}
  blade_spacing:
    unit: cm
    range: "> 0"
    plausible: "[5, 100]"
    label: {en: Distance between the blades, ru: Расстояние между штампами-лопастями}
  layout:
    label: {en: Probes of the string, ru: Прессиометры гирлянды}
    columns:
      probe: {type: text, required: true, label: {en: Probe, ru: Прессиометр}, aliases: [Номер прессиометра, Зонд]}
      depth:
        unit: m
        range: ">= 0"
        plausible: "<= 100"
        label: {en: Depth of the probe's centre, ru: Глубина центра прессиометра}
        aliases: [Глубина]
      zero_reading: {unit: mm, label: {en: Zero reading, ru: Начальный отсчёт}}
      linear_from:
        unit: MPa
        range: ">= 0"
        plausible: "<= 10"
        label: {en: Start of the linear part, ru: Начало линейного участка}
      linear_to: {unit: MPa, range: ">= 0", plausible: "<= 10", label: {en: End of the linear part, ru: Конец линейного участка}}
      reported_modulus: {unit: MPa, range: "> 0", label: {en: Reported modulus, ru: Заявленный модуль деформации}}

values:
  softest: least_modulus
  stiffest: greatest_modulus
  in_borehole: {value: true, label: {en: The test is made from a borehole, ru: Испытание выполнено в скважине}}

tables:
  spacings:
    label: {en: Probes in order of depth, ru: Прессиометры в порядке глубины}
    from: layout
    sort_by: depth
    columns:
      spacing: {value: change(depth), label: {en: Distance from the probe above, ru: Расстояние до вышележащего прессиометра}}
  probes:
    columns:
      modulus:
        symbol: E
        clause: "9.5"
        label: {en: Deformation modulus, ru: Модуль деформации}
        unit: MPa
        round: 0.1
        value: blade_modulus(compliance)
        interpretation:
          en: The soil, the blades, the calibration and the correction factor are taken as the same for every probe.
          ru: Грунт, размеры лопастей, тарировка и корректирующий коэффициент приняты одинаковыми для всех прессиометров.
      claimed:
        label: {en: Modulus reported for the probe, ru: "Модуль, заявленный для прессиометра"}
        value: laid_out(layout.reported_modulus, probe)
    show: [modulus]

rules:
  bit-behind-shoe:
    clause: "9.1.4"
    title: {en: The bit never ran ahead of the casing's shoe, ru: Буровой инструмент не опережал торец башмака обсадной трубы}
    manual: true

  sensor-on-each-probe:
    clause: "9.2.3"
    title: {en: Each probe has its own electrical sensor, ru: На каждом прессиометре стоит свой электрический датчик}
    manual: true

  probes-apart:
    clause: "9.2.4"
    title: {en: The probes are at least 1.5 blade heights apart, ru: "Расстояние между прессиометрами не менее 1,5 высоты лопасти"}
    each: spacings
    require: spacing >= 1.5 * blade_length
    message:
      en: Probe {probe} is {spacing} below the one above; at least {1.5 * blade_length:m} is needed.
      ru: Прессиометр {probe} ниже предыдущего на {spacing}; нужно не менее {1.5 * blade_length:m}.

  probes-evenly-spaced:
    clause: "9.2.4"
    title: {en: The probes are equally spaced, ru: Расстояния между прессиометрами одинаковы}
    when: count(layout) > 2
    require: max(spacings.spacing) - min(spacings.spacing) <= 1 cm
    message:
      en: The probes are from {min(spacings.spacing)} to {max(spacings.spacing)} apart; the distances must be equal.
      ru: Расстояния между прессиометрами — от {min(spacings.spacing)} до {max(spacings.spacing)}; они должны быть равны.
    interpretation:
      en: Depths are written to a centimetre, so distances within 1 cm of each other count as equal.
      ru: Глубины записывают до сантиметра, поэтому расстояния, различающиеся не более чем на 1 см, считаются равными.

  # Section 9 sets no distance between the two blades of a pair. They are sectors of the casing's wall, with the probe inside.
  blades-fit-casing:
    ours: plausibility
    title: {en: A pair of blades fits round the casing, ru: Пара лопастей умещается по окружности обсадной трубы}
    when: known(blade_spacing)
    require: blade_width <= pi * blade_spacing / 2
    message:
      en: Two blades {blade_width} wide do not fit round a casing {blade_spacing} across. Check both sizes and their units.
      ru: Две лопасти шириной {blade_width} не умещаются на трубе диаметром {blade_spacing}. Проверьте оба размера и их единицы.
    point: [blade_spacing, blade_width]

  probe-fits-between-blades:
    ours: plausibility
    title: {en: The probe fits between its blades, ru: Прессиометр умещается между лопастями}
    when: known(blade_spacing) and known(probe_radius)
    require: 2 * probe_radius <= blade_spacing + 1 cm # The distance may be written to a centimetre.
    message:
      en: The probe is {2 * probe_radius:cm} across, but its blades are {blade_spacing} apart. A diameter may be written as the radius.
      ru: Диаметр зонда {2 * probe_radius:cm}, а между лопастями {blade_spacing}. Возможно, вместо радиуса записан диаметр.
    point: [probe_radius, blade_spacing]

  probe-laid-out:
    ours: plausibility
    title: {en: Every probe with readings is listed in the string, ru: Каждый прессиометр с отсчётами указан в составе гирлянды}
    each: probes
    when: count(layout) > 0
    require: find(layout.probe, layout.row, probe) > 0 otherwise false
    message:
      en: Probe {probe} is not listed in the string, so its distance from the others is not checked.
      ru: Прессиометр {probe} не указан в составе гирлянды, поэтому расстояние до него не проверено.

  probes-at-blades:
    clause: "9.3.1"
    title: {en: Each probe is centred on its blades in the casing, ru: Прессиометры стоят симметрично штампам обсадной трубы}
    manual: true

  probe-has-readings:
    clause: "9.4.4"
    title: {en: Every probe of the string has readings under load, ru: Для каждого прессиометра есть отсчёты под нагрузкой}
    each: layout
    require: find(probes.probe, probes.row, probe) > 0 otherwise false
    message:
      en: Probe {probe} has no readings under load.
      ru: Для прессиометра {probe} нет отсчётов под нагрузкой.
    help:
      en: Submit this probe's readings, or correct the list of probes.
      ru: Представьте отсчёты по этому прессиометру или исправьте состав гирлянды.

  modulus-as-reported:
    clause: "9.5"
    title:
      en: Each probe's reported modulus follows from its readings
      ru: Заявленный модуль каждого прессиометра подтверждается отсчётами
    each: probes
    require: within(claimed, modulus, max(2 % * modulus, 0.1 MPa))
    message:
      en: For probe {probe} the journal reports {claimed}; its readings give {modulus}.
      ru: Для прессиометра {probe} заявлено {claimed}; по отсчётам получается {modulus}.
    help:
      en: Work out the modulus again, or state the linear part and the factor that were used.
      ru: Пересчитайте модуль или укажите принятые границы линейного участка и коэффициент.
    point: [claimed]
    interpretation:
      en: The line may be drawn by eye, so a reported modulus may differ by 2 %, or by the 0.1 MPa it is rounded to.
      ru: Прямую можно проводить графически, поэтому заявленный модуль может отличаться на 2 % или на шаг округления 0,1 МПа.

results:
  least_modulus:
    symbol: E_min
    clause: "9.5"
    label: {en: Least modulus of the string, ru: Наименьший модуль деформации}
    unit: MPa
    round: 0.1
    relative_tolerance: 2 %
    value: min(probes.modulus)
  greatest_modulus:
    symbol: E_max
    clause: "9.5"
    label: {en: Greatest modulus of the string, ru: Наибольший модуль деформации}
    unit: MPa
    round: 0.1
    relative_tolerance: 2 %
    value: max(probes.modulus)

not_encoded:
  - clause: "9.1.3, 9.2.1, 9.3.2"
    reason:
      en: The parts of the rig, its casing and the way it is assembled are not recorded in a journal.
      ru: Состав установки, устройство обсадных труб и порядок монтажа в журнале не фиксируются.
