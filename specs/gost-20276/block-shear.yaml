procedure: block-shear
title: {en: Shear of soil blocks, ru: Испытание на срез целиков грунта}
use: [depth, shear-block-setup, shear-quick-stresses, shear-consolidation, shear-pace, shear-record, shear-likely]

inputs:
  shear_area:
    symbol: A
    unit: cm2
    range: "> 0"
    plausible: "[100, 20000]"
    required: true
    label: {en: Shear area, ru: Площадь среза}
    aliases: [Площадь целика]
    default: pi * ring_diameter^2 / 4

amend:
  inputs:
    scheme:
      choices:
        prepared_surface: {en: prepared surface, ru: срез по подготовленной поверхности, aliases: [плашки, способ плашек]}
        repeated: {en: repeated, ru: повторный срез, aliases: [повторный]}
      interpretation:
        en: Shear on a prepared surface is held to 11.4, as 11.6.7 holds repeated shear.
        ru: К срезу по подготовленной поверхности применяется п. 11.4, как и к повторному срезу по п. 11.6.7.
    consolidation:
      columns:
        pressure: {relative_tolerance: 5 %, otherwise: load / shear_area}
        load:
          unit: kN
          range: ">= 0"
          fill_down: true
          label: {en: Normal load, ru: Нормальная нагрузка}
          aliases: [normal_load, Нагрузка]
    shear:
      columns:
        normal_load: {unit: kN, range: ">= 0", fill_down: true, label: {en: Normal load, ru: Нормальная нагрузка}, symbol: P}
        shear_load:
          symbol: Q
          unit: kN
          range: ">= 0"
          fill_down: true
          label: {en: Shear load, ru: Касательная нагрузка}
          aliases: [Сдвигающая нагрузка]
        normal_stress:
          symbol: σ
          clause: "11.7.1"
          unit: MPa
          range: ">= 0"
          plausible: "<= 5"
          required: true
          fill_down: true
          label: {en: Normal stress, ru: Нормальное давление}
          aliases: [Нормальное напряжение]
          relative_tolerance: 5 %
          otherwise: normal_load / shear_area
        shear_stress: {clause: "11.7.1", fill_down: true, relative_tolerance: 5 %, otherwise: shear_load / shear_area}
        displacement:
          clause: "11.3.3"
          tolerance: 0.05
          otherwise: if shear_by_increment and not known(gauge_1) then summed_displacement else mean(net_1, net_2)
        gauge_1: {unit: mm, measured: true, label: {en: Gauge 1, ru: Прогибомер 1}, otherwise: abs(dial_1 - zero_1)}
        gauge_2: {unit: mm, measured: true, label: {en: Gauge 2, ru: Прогибомер 2}, otherwise: abs(dial_2 - zero_2)}
        dial_1: {unit: mm, label: {en: Dial 1, ru: Индикатор 1}, aliases: [Отсчёт 1]}
        dial_2: {unit: mm, label: {en: Dial 2, ru: Индикатор 2}, aliases: [Отсчёт 2]}
        zero_1: {unit: mm, fill_down: true, label: {en: Zero reading 1, ru: Начальный отсчёт 1}}
        zero_2: {unit: mm, fill_down: true, label: {en: Zero reading 2, ru: Начальный отсчёт 2}}
  rules:
    header-filled:
      recorded: [organization, site, structure_name, location, depth, date, end_date, instruments, operator, checker]
    scheme-suits-soil:
      when: scheme in [consolidated, unconsolidated]
      help:
        en: Consolidated shear of clayey soil needs IL below 1. Unconsolidated shear is for clayey soil with Sr > 0.85 and IL ≥ 0.5.
        ru: >-
          Консолидированный срез глинистых грунтов ведут при IL < 1, неконсолидированный — только глинистых при Sr > 0,85 и IL
          ≥ 0,5.
    tabled-quick-stresses:
      help:
        en: Lower stresses are right if the soil squeezed out under the ring at these.
        ru: Меньшие давления оправданы, если при табличных грунт выдавливался в зазор.

lookups:
  stresses:
    label: {en: Normal stresses and steps of consolidation, ru: Нормальные давления и ступени уплотнения}
    clause: table 11.1
    by: [soil_group]
    gives:
      p1: {unit: MPa, label: {en: First normal stress, ru: Первое нормальное давление}}
      p2: {unit: MPa, label: {en: Second normal stress, ru: Второе нормальное давление}}
      p3: {unit: MPa, label: {en: Third normal stress, ru: Третье нормальное давление}}
      step: {unit: MPa, label: {en: Step of consolidation, ru: Ступень уплотнения}}
    rows:
      - [firm,      0.1,  0.3,  0.5,  0.1]
      - [average,   0.1,  0.2,  0.3,  0.05]
      - [weak,      0.1,  0.15, 0.2,  0.025]
      - [with_peat, 0.05, 0.1,  0.15, 0.025]
    interpretation:
      en: For organic soils the second stress is printed as 0.01 MPa; it is read as 0.1.
      ru: Для органических грунтов второе давление напечатано как 0,01 МПа; принято 0,1.

  stabilization:
    label: {en: Stabilization times, ru: Время условной стабилизации}
    clause: table 11.2
    by: [soil, saturation, liquidity_index]
    gives:
      compression: {unit: min, label: {en: Stabilization time in compression, ru: Время стабилизации сжатия}}
      shear: {unit: min, label: {en: Stabilization time in shear, ru: Время стабилизации среза}}
    rows:
      - [coarse_fragment,              any,      any,            30,  1]
      - [[gravelly_sand, coarse_sand], any,      any,            30,  1]
      - [[medium_sand, fine_sand],     "<= 0.5", any,            30,  1]
      - [[medium_sand, fine_sand],     "> 0.5",  any,            60,  3]
      - [silty_sand,                   "<= 0.5", any,            60,  3]
      - [clayey,                       any,      "<= 0.25",      60,  3]
      - [silty_sand,                   "> 0.5",  any,            120, 5]
      - [clayey,                       any,      "(0.25, 0.75]", 120, 5]
    gaps:
      - [[peaty, weathered_rock], any, any]
      - [clayey, any, "> 0.75"]
    interpretation:
      en: The table leaves out coarse fragment soil, which 11.4.2 holds like sand. It takes the row of gravelly sand.
      ru: Крупнообломочных грунтов в таблице нет, а п. 11.4.2 объединяет их с песками. Принята строка гравелистых песков.

  rates:
    label: {en: Rates of continuous shear, ru: Скорость непрерывного среза}
    clause: table 11.3
    by: [soil, plasticity_index]
    gives:
      rate: {unit: mm/min, label: {en: Rate of shear, ru: Скорость среза}}
    rows:
      - [[sand, coarse_fragment], any,     0.5]
      - [sandy_loam,              any,     0.1]
      - [loam,                    any,     0.05]
      - [clay,                    "<= 30", 0.02]
      - [clay,                    "> 30",  0.01]
    gaps:
      - [[peaty, weathered_rock], any]
    interpretation:
      en: >-
        For clay with Ip above 30 % the scan shows 0.1 mm/min; it is read as 0.01, since the rates fall down the table.
        Coarse fragment soil, which the table leaves out, takes the rate of sand.
      ru: >-
        Для глин с Ip более 30 % в скане стоит 0,1 мм/мин; принято 0,01, так как скорости в таблице убывают.
        Для крупнообломочных грунтов, которых в таблице нет, принята скорость песков.

values:
  soaked_scheme: # Keeps soaked blocks apart in an element's values.
    label: {en: Scheme of a test with soaking, ru: Схема испытания с замачиванием}
    value: joined(scheme, '_soaked') where known(soaked) and soaked
  may_swell:
    label: {en: The soil may swell or collapse, ru: Возможны набухание или просадка грунта}
    value: soil in [clayey, peaty] and known(soaked_scheme)
  scheme_suits:
    label: {en: The scheme suits the soil, ru: Схема соответствует грунту}
    clause: "11.1.5"
    value: >-
      if quick then soil in clayey and saturation > 0.85 and liquidity_index >= 0.5
      else soil not in clayey or liquidity_index < 1

tables:
  shear:
    columns:
      opening:
        label: {en: The row holds the zero readings, ru: В строке записаны нулевые отсчёты}
        value: opens(not known(previous(row, test)) and shear_stress == 0, stated(displacement))
      net_1:
        label: {en: Travel of gauge 1 from its zero, ru: Ход прогибомера 1 от его нуля}
        value: shifted(gauge_1, origin(stated(gauge_1), zero_1, opening, test))
      net_2:
        label: {en: Travel of gauge 2 from its zero, ru: Ход прогибомера 2 от его нуля}
        value: shifted(gauge_2, origin(stated(gauge_2), zero_2, opening, test))
      mean_reading:
        label: {en: Mean reading, ru: Среднее показание}
        unit: mm
        value: if known(stated(gauge_1)) then mean(gauge_1, gauge_2) else mean(dial_1, dial_2)
      counted:
        label: {en: Shear stress within 50 mm, ru: Касательное напряжение в пределах 50 мм}
        value: shear_stress where displacement <= 50 mm
  consolidation_steps:
    columns:
      largest_rise: {value: stresses.step, label: {en: Tabled step of consolidation, ru: Табличная ступень уплотнения}}
  strengths:
    label: {en: Tests, ru: Опыты}
    from: shear
    group_by: [test]
    columns:
      normal_stress:
        symbol: σ_i
        value: at_max(shear.shear_stress, shear.normal_stress)
        unit: MPa
        round: 0.001
        label: {en: Normal stress, ru: Нормальное давление}
        interpretation:
          en: A test's normal stress is the one under its highest shear load.
          ru: За нормальное давление опыта принято давление при наибольшей касательной нагрузке.
      strength:
        symbol: τ_i
        clause: "11.7.1"
        value: max(shear.counted)
        provided: any(shear.displacement <= 50 mm and shear.shear_stress > 0)
        cause:
          en: Test {test} has no reading under a shear load within the first 50 mm.
          ru: В опыте {test} нет отсчётов под касательной нагрузкой в пределах первых 50 мм.
        unit: MPa
        round: 0.0001
        label: {en: Shear strength, ru: Сопротивление срезу}
        interpretation:
          en: Only readings count; a curve that still rises is not interpolated to 50 mm.
          ru: Учитываются только отсчёты; растущая кривая до 50 мм не интерполируется.
      at_displacement:
        value: "at_max(shear.counted, shear.displacement)"
        label: {en: At a displacement of, ru: При деформации среза}
      lowest_normal:
        label: {en: Least normal stress during shear, ru: Наименьшее нормальное давление при срезе}
        value: min(shear.normal_stress where shear.shear_stress > 0)
      highest_normal:
        label: {en: Greatest normal stress during shear, ru: Наибольшее нормальное давление при срезе}
        value: max(shear.normal_stress)
    show: [test, consolidated_at, normal_stress, strength, at_displacement, deviation]

rules:
  one-soil-and-depth:
    clause: "11.1.3"
    title:
      en: The blocks are of one soil in one pit at one depth
      ru: Целики вырезаны из однородного грунта в одной выработке на одной глубине
    manual: true

  normal-load-steady:
    clause: "11.1.3"
    severity: warning
    title: {en: The normal load is steady during shear, ru: Нормальная нагрузка при срезе постоянна}
    each: strengths
    require: highest_normal - lowest_normal <= 5 % * highest_normal
    message:
      en: In test {test} the normal stress ranges from {lowest_normal} to {highest_normal}; it must stay within 5 %.
      ru: В опыте {test} нормальное давление меняется от {lowest_normal} до {highest_normal}; допускается изменение на 5 %.
    interpretation:
      en: The stress counts as steady while its values are not distinct, that is, within 5 % of the largest.
      ru: Давление считается постоянным, пока его значения не различаются более чем на 5 % от наибольшего.

  area-fits-ring:
    ours: consistency
    title: {en: The shear area is that of the journal's ring, ru: Площадь среза отвечает указанному кольцу}
    require: within(stated(shear_area) / (pi * ring_diameter^2 / 4), 1, 5 %)
    message:
      en: The shear area is {shear_area}, but a ring of {ring_diameter} has {pi * ring_diameter^2 / 4:1 cm2}; check both and their units.
      ru: Площадь среза {shear_area}, а у кольца диаметром {ring_diameter} она {pi * ring_diameter^2 / 4:1 cm2}; проверьте значения и единицы.

  run-to-constant-resistance:
    clause: "11.6.4"
    title: {en: Shear went on until the resistance was constant, ru: Срез продолжен до постоянного сопротивления}
    when: scheme == prepared_surface
    manual: true

  block-returned:
    clause: "11.6.6"
    title: {en: The block was pushed back to where it first stood, ru: Целик возвращён в исходное положение}
    when: scheme == repeated
    manual: true

not_encoded:
  - clause: "11.2.2"
    reason:
      en: The standard gives no formula for the friction of the rig, so shear loads are taken as already corrected for it.
      ru: Формулы поправки на трение установки в стандарте нет, поэтому касательные нагрузки считаются уже исправленными.
  - clause: "11.2.3, 11.3.2, 11.6.2, 11.6.5"
    reason:
      en: The assembly of the rig and the handling of a sheared block are not recorded in a journal.
      ru: Монтаж установки и операции со срезанным целиком в журнале не фиксируются.
  - clause: "11.7.2"
    reason:
      en: The line may also be drawn by eye. Only least squares is computed.
      ru: Прямую можно проводить и графически. Вычисляется только метод наименьших квадратов.
