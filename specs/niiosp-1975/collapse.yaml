procedure: collapse
title: {en: Collapse and compressibility in the oedometer, ru: Просадочность и сжимаемость в компрессионном приборе}
use: [oedometer, collapse-in-time, moduli]

inputs:
  method:
    required: true
    label: {en: Method, ru: Метод испытания}
    aliases: [Метод]
    choices:
      one_curve: {en: one curve, ru: одной кривой, aliases: [одна кривая, метод одной кривой]}
      two_curves: {en: two curves, ru: двух кривых, aliases: [две кривые, метод двух кривых]}
      simplified: {en: simplified, ru: упрощённый, aliases: [упрощённый метод]}
  dry_density_1:
    unit: g/cm3
    range: "> 0"
    plausible: "[0.9, 2.3]"
    label: {en: Dry density of specimen 1, ru: Плотность сухого грунта образца 1}
    aliases: [Объёмная масса скелета образца 1]
  dry_density_2:
    unit: g/cm3
    range: "> 0"
    plausible: "[0.9, 2.3]"
    required: true
    symbol: {en: ρ_d2, ru: γ_с2}
    label: {en: Dry density of specimen 2, ru: Плотность сухого грунта образца 2}
    aliases: [Объёмная масса скелета образца 2]
  actual_pressure:
    unit: MPa
    range: "> 0"
    plausible: "<= 5"
    label: {en: Actual pressure on the soil, ru: Фактическое давление на грунт}

amend:
  inputs:
    readings:
      columns:
        specimen: {range: "[1, 2]"}
    stated_dry_density: {otherwise: dry_density_1, required: true}
  values:
    natural_compression: {value: natural_branch(natural_pressure)}

functions:
  # Net compression at a pressure. Only the simplified method goes beyond the measured points (2.33).
  natural_branch:
    symbol: {en: Δh_e, ru: Δh_е}
    label: {en: Compression at natural moisture, ru: Деформация при природной влажности}
    of: [p]
    value: >-
      if method == simplified and p > last(natural.pressure)
      then last(natural.net) + natural_slope * (p - last(natural.pressure))
      else natural_net(p)
  soaked_branch:
    symbol: {en: Δh_sat, ru: Δh_в}
    label: {en: Compression when soaked, ru: Деформация в водонасыщенном состоянии}
    of: [p]
    value: >-
      if method == simplified and p < first(wet.pressure)
      then first(wet.net) - soaked_slope * (first(wet.pressure) - p)
      else interpolate(wet.pressure, wet.net, p, 0, 0)
  natural_strain:
    of: [p]
    value: natural_branch(p) / natural_height
    symbol: {en: δ_e, ru: δ_е}
    label: {en: Strain at natural moisture, ru: Сжатие при природной влажности}
  soaked_strain:
    of: [p]
    value: soaked_branch(p) / natural_height
    symbol: {en: δ_sat, ru: δ_в}
    label: {en: Strain when soaked, ru: Сжатие в водонасыщенном состоянии}
  agree_within:
    of: [factor]
    value: >-
      sign(by_one_curve) == sign(by_two_curves)
      and max(abs(by_one_curve), abs(by_two_curves)) <= factor * min(abs(by_one_curve), abs(by_two_curves))

values:
  natural_specimen: {value: 1, label: {en: Number of the natural specimen, ru: Номер образца природной влажности}}
  saturated_specimen: {value: if method == two_curves then 2 else 1, label: {en: Number of the saturated specimen, ru: Номер водонасыщенного образца}}
  presoaked: {value: method == two_curves, label: {en: A specimen is soaked before loading, ru: Образец замачивают до нагружения}}
  first_dry_density:
    symbol: {en: ρ_d1, ru: γ_с1}
    label: {en: Dry density of specimen 1, ru: Плотность сухого грунта образца 1}
    value: assume(dry_density_1, dry_density)
    unit: g/cm3
  density_spread:
    label: {en: Difference of the dry densities, ru: Разность плотностей сухого грунта}
    value: abs(first_dry_density - dry_density_2)
    unit: g/cm3
  first_top:
    label: {en: Last pressure on specimen 1, ru: Последнее давление на образец 1}
    value: max(stages.pressure where stages.specimen == 1)
    unit: MPa
  soaked_top:
    label: {en: Last pressure on the soaked specimen, ru: Последнее давление на замоченный образец}
    value: max(wet.pressure)
    unit: MPa
  natural_slope:
    label: {en: Slope of the natural branch, ru: Наклон ветви природной влажности}
    clause: "2.33"
    value: last(natural.gradient)
    interpretation:
      en: Each branch is extended along the line through its two nearest points; the natural one starts at (0, 0).
      ru: Каждая ветвь продолжается по прямой через две её ближайшие точки; ветвь природной влажности начинается в (0; 0).
  soaked_slope:
    label: {en: Slope of the soaked branch, ru: Наклон ветви водонасыщенного грунта}
    value: first(wet.gradient)
    clause: "2.33"
  begins: {value: any(curve.collapse >= onset), label: {en: The collapse reaches 0.01, ru: "Просадочность достигает 0,01"}}
  by_one_curve:
    symbol: {en: δ′_sl, ru: δ′_пр}
    label: {en: Collapse by one curve, ru: Просадочность по одной кривой}
    value: collapse_on_soaking
  by_two_curves:
    symbol: {en: δ″_sl, ru: δ″_пр}
    label: {en: Collapse by two curves, ru: Просадочность по двум кривым}
    value: last(curve.difference)
  compared:
    label: {en: Both methods give a collapse at the last pressure, ru: Просадочность при последнем давлении получена обоими методами}
    value: method == two_curves and soaked_under_load and soaking_pressure == last(curve.pressure)
  averaged:
    label: {en: The two values are averaged, ru: Два значения осредняются}
    value: compared and agree_within(1.1)
    clause: "2.32"
  scaled:
    label: {en: The curve is corrected, ru: Вводится поправочный коэффициент}
    clause: "2.32"
    value: compared and not averaged and agree_within(2)
    interpretation:
      en: Values that differ exactly twofold are still corrected. Beyond that, the two-curve values stand uncorrected.
      ru: При расхождении ровно вдвое поправка ещё вводится. При большем значения по двум кривым остаются без поправки.

tables:
  natural:
    columns:
      gradient:
        label: {en: Slope of the natural curve on the step, ru: Наклон кривой природной влажности на ступени}
        value: (net - (previous(net) otherwise 0)) / rise
        when: rise > 0
  wet:
    label: {en: Stages of the soaked specimen, ru: Ступени замоченного образца}
    from: stages
    where: specimen == saturated_specimen and soaked
    columns:
      gradient:
        label: {en: Slope of the soaked curve on the step, ru: Наклон кривой водонасыщенного грунта на ступени}
        value: change(net) / rise
        when: rise > 0
  curve:
    label: {en: Collapse against pressure, ru: Относительная просадочность при различных давлениях}
    from: stages
    where: method != one_curve and 0 < pressure <= min(first_top, soaked_top)
    sort_by: pressure
    group_by: [pressure]
    interpretation:
      en: Where the two specimens took different steps, each curve is interpolated at the pressures of the other.
      ru: Если ступени у двух образцов различны, каждая кривая интерполируется при давлениях другой.
    columns:
      at_natural_moisture:
        value: natural_strain(pressure)
        round: 0.001
        symbol: {en: δ_e, ru: δ_е}
        label: {en: Strain at natural moisture, ru: Сжатие при природной влажности}
      when_saturated:
        value: soaked_strain(pressure)
        round: 0.001
        symbol: {en: δ_sat, ru: δ_в}
        label: {en: Strain when saturated, ru: Сжатие в водонасыщенном состоянии}
      difference:
        label: {en: Collapse before the correction, ru: Просадочность до поправки}
        clause: "2.31"
        value: when_saturated - at_natural_moisture
        interpretation:
          en: Where the soaked curve lies above the natural one, the collapse is shown as negative and not as zero.
          ru: Там, где кривая водонасыщенного грунта выше кривой природной влажности, просадочность показана отрицательной и нулём не заменяется.
      # A laboratory's column may or may not have the correction factor in it.
      plain_collapse:
        label: {en: Collapse from the two curves, ru: Просадочность по разности кривых}
        when: not scaled
        value: difference
        tolerance: 0.001 # The difference of two strains, each rounded to 0.001.
        relative_tolerance: 6 % # The last row may hold the collapse by one curve, and strains may be over the ring's height.
      collapse:
        clause: "2.32"
        symbol: {en: "δ_sl,i", ru: "δ_пр,i"}
        label: {en: Relative collapse, ru: Относительная просадочность}
        round: 0.001
        value: >-
          if scaled then difference * by_one_curve / by_two_curves
          else if averaged and pressure == soaking_pressure then mean(difference, by_one_curve)
          else difference
    show: [pressure, at_natural_moisture, when_saturated, collapse]
  by_pressure:
    label: {en: Results by pressure, ru: Результаты по ступеням давления}
    clause: annex 7
    from: stages
    sort_by: pressure
    group_by: [pressure]
    interpretation:
      en: >-
        The passport lists the compressions as measured, less that of the apparatus. Its collapse is the final one, so a
        correction, an extended branch or an extrapolation makes it differ from the difference of the two strains. The headings
        of this table are partly illegible in the copy at hand.
      ru: >-
        В паспорте приведены измеренные деформации за вычетом деформации прибора. Просадочность дана окончательная, поэтому при
        поправке, продолжении ветвей или экстраполяции она не равна разности сжатий. В имеющейся копии заголовки этой таблицы
        читаются не полностью.
    columns:
      natural_settlement:
        label: {en: Compression at natural moisture, ru: Деформация образца при природной влажности}
        symbol: {en: Δh_e, ru: Δh_е}
        value: last(stages.net where stages.specimen == natural_specimen and not stages.soaked) otherwise none
        unit: mm
        round: 0.01
      natural_share:
        label: {en: Strain at natural moisture, ru: Относительное сжатие при природной влажности}
        symbol: {en: "δ_e,i", ru: "δ_е,i"}
        value: natural_settlement / natural_height
        round: 0.001
      soaked_settlement:
        label: {en: Compression when saturated, ru: Деформация образца в водонасыщенном состоянии}
        symbol: {en: Δh_sat, ru: Δh_в}
        value: last(stages.net where stages.specimen == saturated_specimen and stages.soaked) otherwise none
        unit: mm
        round: 0.01
      soaked_share:
        label: {en: Strain when saturated, ru: Относительное сжатие в водонасыщенном состоянии}
        symbol: {en: "δ_sat,i", ru: "δ_в,i"}
        value: soaked_settlement / natural_height
        round: 0.001
      final_collapse:
        label: {en: Relative collapse, ru: Относительная просадочность}
        value: >-
          if method == one_curve then (collapse_on_soaking where pressure == soaking_pressure)
          else (find(curve.pressure, curve.collapse, pressure) where 0 < pressure <= min(first_top, soaked_top))
        round: 0.001

rules:
  extrapolated-one-curve:
    clause: "2.16"
    severity: warning
    title: {en: Only a one-curve test is stopped early, ru: Досрочно прекращают только испытание методом одной кривой}
    when: stopped_early
    require: method == one_curve
    message:
      en: The collapse is extrapolated in a test by the method “{method}”; the guide offers this for one curve only.
      ru: Просадка экстраполирована в испытании методом «{method}»; руководство допускает это только для одной кривой.

  sampled-often-enough:
    clause: "1.12"
    title: {en: "Each layer is sampled, and at least every 2 m of depth", ru: Опробован каждый слой и не реже чем через 2 м по глубине}
    manual: true

  loaded-to-actual-pressure:
    clause: "1.12"
    title: {en: The load reaches the actual pressure on the soil, ru: Нагрузка доведена до фактического давления на грунт}
    when: known(actual_pressure)
    require: first_top >= 95 % * actual_pressure
    message:
      en: The load ends at {first_top}, so the test gives no collapse at the actual pressure of {actual_pressure}.
      ru: Нагрузка доведена до {first_top}, поэтому просадочность при фактическом давлении {actual_pressure} не определена.
    help:
      en: Repeat the test, loading to the actual pressure.
      ru: Повторите испытание, доведя нагрузку до фактического давления.

  curve-long-enough:
    clause: "1.12"
    severity: note
    title: {en: "Where the actual pressure is not known, the curve reaches 0.3 MPa", ru: "Если фактическое давление неизвестно, кривая доведена до 0,3 МПа"}
    when: method != one_curve and not known(actual_pressure)
    require: first_top >= 95 % * 0.3 MPa
    message:
      en: The curve ends at {first_top}. Where the actual pressure is not known, the guide advises 0.3 to 0.4 MPa.
      ru: Кривая доведена до {first_top}. Если фактическое давление неизвестно, руководство рекомендует 0,3–0,4 МПа.

  soaked-at-last-pressure:
    clause: "2.2"
    title: {en: "Specimen 1 is loaded, then soaked at its last pressure", ru: Образец 1 нагружен и замочен при последнем давлении}
    when: method != simplified
    require: soaked_under_load and soaking_pressure == first_top
    message:
      en: Specimen 1 has no stage of soaking at its last pressure[[ of {first_top}]][[; it was soaked at {soaking_pressure}]].
      ru: У образца 1 нет замачивания при последнем давлении[[ {first_top}]][[; он замочен при {soaking_pressure}]].
    help:
      en: Supply the readings of specimen 1 soaked at its last pressure, or repeat the test.
      ru: Приложите отсчёты образца 1 при замачивании под последним давлением либо повторите испытание.
    point: [first_top]

  second-specimen-soaked:
    clause: "2.3"
    title: {en: Specimen 2 is loaded under water, ru: Образец 2 нагружен в замоченном состоянии}
    when: method == two_curves
    require: any(stages.specimen == 2 and stages.pressure > 0) and all(stages.soaked where stages.specimen == 2)
    message:
      en: The two-curve method needs a specimen 2 that is soaked before its first step and then loaded.
      ru: Для метода двух кривых нужен образец 2, замоченный до первой ступени и затем нагруженный.
    point: [method]

  same-last-pressure:
    clause: "2.3"
    title: {en: Both specimens are loaded to the same pressure, ru: Оба образца нагружены до одного давления}
    when: method == two_curves
    require: first_top == soaked_top
    message:
      en: Specimen 1 is loaded to {first_top} and specimen 2 to {soaked_top}; the curves must end at one pressure.
      ru: Образец 1 нагружен до {first_top}, образец 2 — до {soaked_top}; кривые должны заканчиваться при одном давлении.
    help:
      en: Supply the missing steps, or repeat the test with both specimens loaded to one pressure.
      ru: Приложите недостающие ступени либо повторите испытание, нагрузив оба образца до одного давления.

  soaked-midway:
    clause: "2.6"
    title: {en: The specimen is soaked under load and then loaded further, ru: Образец замочен под нагрузкой и затем догружен}
    when: method == simplified
    require: soaked_under_load and soaking_pressure < first_top
    message:
      en: The simplified method needs a stage of soaking under load, and at least one step after it.
      ru: Для упрощённого метода нужны замачивание под нагрузкой и хотя бы одна ступень после него.
    point: [method, first_top]

  soaked-high-enough:
    clause: "2.6"
    title: {en: The specimen is soaked at 0.1 MPa or more, ru: "Образец замочен при давлении не менее 0,1 МПа"}
    when: method == simplified
    require: soaking_pressure >= 0.1 MPa
    message:
      en: The specimen was soaked at {soaking_pressure}; the simplified method needs at least 0.1 MPa.
      ru: Образец замочен при {soaking_pressure}; для упрощённого метода нужно не менее 0,1 МПа.

  dry-enough-to-simplify:
    clause: "2.6"
    title:
      en: The degree of saturation is within the limit of the note to 2.6
      ru: Степень влажности не превышает предела из примечания к п. 2.6
    when: method == simplified
    manual: true
    interpretation:
      en: The limit is illegible in the copy at hand; check it against a printed guide.
      ru: В имеющейся копии предел не читается; сверьтесь с печатным руководством.

  specimens-alike:
    clause: "2.12"
    title: {en: The dry densities differ by at most 0.03 g/cm3, ru: "Плотности сухого грунта различаются не более чем на 0,03 г/см³"}
    when: method == two_curves
    require: density_spread <= 0.03 g/cm3
    message:
      en: The dry densities, {first_dry_density} and {dry_density_2}, differ by {density_spread}; the limit is 0.03 g/cm3.
      ru: Плотности сухого грунта {first_dry_density} и {dry_density_2} различаются на {density_spread}; допускается 0,03 г/см³.
    help:
      en: If no two of three specimens match, use the simplified method.
      ru: Если из трёх образцов не удаётся подобрать пару, применяют упрощённый метод.

  collapse-begins:
    clause: "2.31"
    severity: note
    title: {en: The collapse reaches 0.01 within the test, ru: "Просадочность достигает 0,01 в пределах испытания"}
    when: method != one_curve
    require: begins
    message:
      en: The collapse stays below 0.01[[ up to {last(curve.pressure)}]], so the test gives no initial collapse pressure.
      ru: Просадочность меньше 0,01[[ вплоть до {last(curve.pressure)}]], поэтому начальное просадочное давление не определено.
    point: [first_top]

  methods-agree:
    clause: "2.32"
    severity: warning
    title: {en: The two values of the collapse differ at most twofold, ru: Два значения просадочности различаются не более чем вдвое}
    when: compared
    require: averaged or scaled
    message:
      en: At {soaking_pressure} the collapse is {by_one_curve} by one curve and {by_two_curves} by two, more than twofold apart.
      ru: При {soaking_pressure} просадочность по одной кривой {by_one_curve}, по двум — {by_two_curves}; разница более чем вдвое.
    help:
      en: Repeat the test. The two-curve values are reported uncorrected.
      ru: Повторите испытание. Значения по двум кривым приведены без поправки.
    point: [last(soak.compression), last(wet.reached)]

  collapse-possible:
    ours: consistency
    title: {en: The collapse is not far below zero, ru: Просадочность не бывает заметно меньше нуля}
    require: collapse >= -0.01
    message:
      en: A collapse of {collapse} cannot be true. The specimens may be swapped, or a gauge reset.
      ru: Просадочность {collapse} невозможна. Возможно, перепутаны образцы или сбит индикатор.
    point: [first_top]

  collapse-likely:
    ours: plausibility
    title: {en: The collapse is one that loess has, ru: Просадочность правдоподобна}
    when: collapse >= -0.01
    require: -0.002 <= collapse <= 0.2
    message:
      en: "A collapse of {collapse} is rare: loess seldom swells under load or loses over 0.2 of its height. Check the readings and their unit."
      ru: "Просадочность {collapse} маловероятна: лёсс редко набухает под нагрузкой или теряет более 0,2 высоты. Проверьте отсчёты и их единицы."
    point: [first_top]

results:
  collapse:
    clause: "2.29, 2.31"
    symbol: {en: δ_sl, ru: δ_пр}
    label: {en: Relative collapse, ru: Относительная просадочность}
    value: if method == one_curve then collapse_on_soaking else last(curve.collapse)
    round: 0.001
    relative_tolerance: 2 %
  collapse_pressure:
    clause: "2.29, 2.31"
    label: {en: Pressure for that collapse, ru: Давление при определении просадочности}
    value: if method == one_curve then soaking_pressure else last(curve.pressure)
    unit: MPa
    round: 0.001
  initial_collapse_pressure:
    clause: "2.31"
    symbol: {en: p_sl, ru: P_пр}
    label: {en: Initial collapse pressure, ru: Начальное просадочное давление}
    when: method != one_curve and begins
    value: crossing(curve.pressure, curve.collapse, onset, 0, 0)
    unit: MPa
    round: 0.001
    tolerance: 0.005 # It is read off a chart.
  free_swell:
    clause: "2.31"
    symbol: {en: δ_sw, ru: δ_нб}
    label: {en: Free swell, ru: Свободное относительное набухание}
    when: any(wet.pressure == 0)
    value: max(-first(wet.reached), 0) / ring_height
    round: 0.001
  correction:
    clause: "2.32"
    symbol: K
    label: {en: Correction factor, ru: Поправочный коэффициент}
    when: scaled
    value: by_one_curve / by_two_curves
    round: 0.01
    relative_tolerance: 2 %

charts:
  strain-by-pressure:
    title: {en: Strain against pressure, ru: Зависимость относительного сжатия от давления}
    x: {label: {en: Pressure, ru: Давление}, unit: MPa}
    y: {label: {en: Strain, ru: Относительное сжатие}, down: true}
    plots:
      - {x: stages.pressure, y: stages.strain where stages.specimen == 1, label: {en: Specimen 1, ru: Образец 1}}
      - {x: stages.pressure, y: stages.strain where stages.specimen == 2, label: {en: Specimen 2, ru: Образец 2}}
      - draw: line
        x: curve.pressure
        y: curve.at_natural_moisture where method == simplified and curve.pressure >= soaking_pressure
        label: {en: Natural branch extended, ru: Продолжение ветви природной влажности}
      - draw: line
        x: curve.pressure
        y: curve.when_saturated where method == simplified and curve.pressure <= soaking_pressure
        label: {en: Soaked branch extended, ru: Продолжение ветви водонасыщенного грунта}
      - {x: curve.pressure, y: curve.collapse, label: {en: Relative collapse, ru: Относительная просадочность}}
      - draw: points
        x: initial_collapse_pressure
        y: onset
        label: {en: Initial collapse pressure, ru: Начальное просадочное давление}

passport:
  title: {en: Passport of oedometer tests of collapsible soil, ru: Паспорт испытаний просадочного грунта в компрессионном приборе}
  clause: annex 7
  blocks:
    - values: [organization, laboratory_unit, laboratory_address, site, structure_name, location, depth, sampled_on, soil,
               laboratory_number, instruments, method, ring_height, ring_diameter]
    - title: {en: Index properties before the test, ru: Физические характеристики грунта до испытания}
      values: [bulk_density, water_content, dry_density, void_ratio, particle_density, saturation, plastic_limit, liquid_limit,
               plasticity_index]
    - title: {en: Index properties after the test, ru: Физические характеристики грунта после испытания}
      values: [final_bulk_density, final_water_content, final_dry_density, final_void_ratio, final_saturation]
    - title: {en: Test results, ru: Результаты испытаний}
      table: by_pressure
      columns: [pressure, natural_settlement, natural_share, soaked_settlement, soaked_share, final_collapse]
    - charts: [strain-by-pressure]
    - values: [compressibility, modulus, modulus_from, modulus_to, initial_collapse_pressure]
    - values: [operator, checker, laboratory_head]
    - {title: {en: Dates of the test, ru: Даты производства испытаний}, values: [date, end_date], across: true}

not_encoded:
  - clause: "2.4"
    reason:
      en: Specimen 2 is taken as saturated. Collapse at partial wetting belongs to the test for the critical moisture.
      ru: Образец 2 считается водонасыщенным. Просадочность при неполном водонасыщении определяют в испытании на начальную (критическую) влажность.
  - clause: "2.26"
    reason:
      en: The guide also allows strains over the initial height. They are always taken over the height at the natural pressure.
      ru: Руководство допускает относить сжатие к начальной высоте. Оно всегда отнесено к высоте при природном давлении.
