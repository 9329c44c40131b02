procedure: critical-moisture
title: {en: Initial (critical) moisture of collapse, ru: Начальная (критическая) влажность просадочного грунта}
use: [oedometer, collapse-in-time]

inputs:
  design_pressure:
    unit: MPa
    range: "> 0"
    plausible: "<= 5"
    label: {en: Pressure for the critical moisture, ru: Давление для определения начальной влажности}
  wetting:
    default: water
    label: {en: Way of wetting, ru: Способ увлажнения}
    choices:
      water: {en: measured water, ru: заданным количеством воды, aliases: [водой]}
      steam: {en: steam, ru: паром}
      capillary: {en: capillary, ru: капилляриметрический}
      vacuum: {en: vacuum, ru: в вакууме}
  desiccator_time: {unit: d, range: ">= 0", label: {en: Time in the desiccator, ru: Выдержка в эксикаторе}}
  warming_temperature: {unit: degC, label: {en: Temperature before steaming, ru: Температура подогрева}}
  warming_time: {unit: min, range: ">= 0", label: {en: Time of warming, ru: Время подогрева}}
  steaming_time: {unit: min, range: ">= 0", label: {en: Time of one steaming, ru: Время одного пропаривания}}
  specimens:
    label: {en: Specimens, ru: Образцы}
    columns:
      specimen: {type: integer, range: ">= 1", label: {en: Specimen, ru: Образец}, aliases: [№ образца]}
      moisture:
        range: "[0, 1)"
        required: true
        label: {en: Moisture as a fraction, ru: Влажность в долях единицы}
        aliases: [Влажность]
        clause: "2.20"
        tolerance: 0.02
        otherwise: (density - dry_density) / dry_density
      density: {unit: g/cm3, range: "> 0", plausible: "[1, 2.6]", label: {en: Density after wetting, ru: Плотность после увлажнения}}
      dry_density:
        unit: g/cm3
        range: "> 0"
        plausible: "[0.9, 2.3]"
        label: {en: Dry density, ru: Плотность сухого грунта}
        aliases: [Объёмная масса скелета]

amend:
  inputs:
    readings:
      columns:
        specimen: {default: null, required: true}
        # A lone note of soaking would run on into the next specimen, which starts dry.
        soaked: {otherwise: null}
        # In a specimen's first row, or in the table `specimens`.
        moisture:
          range: "[0, 1)"
          required: true
          label: {en: Moisture as a fraction, ru: Влажность в долях единицы}
          aliases: [Влажность]
          tolerance: 0.005
          otherwise: find(specimens.specimen, specimens.moisture, specimen)
  results:
    # Otherwise the last soaking is no result of this test.
    collapse_on_soaking: {when: soaked_under_load and (extrapolated or post_collapse)}

values:
  natural_specimen:
    label: {en: Number of the natural specimen, ru: Номер образца природной влажности}
    value: first(by_moisture.specimen)
    interpretation:
      en: The driest specimen is the natural one, and the wettest the saturated one.
      ru: Самый сухой образец считается образцом природной влажности, самый влажный — водонасыщенным.
  saturated_specimen: {value: last(by_moisture.specimen), label: {en: Number of the saturated specimen, ru: Номер водонасыщенного образца}}
  presoaked:
    label: {en: The wettest specimen is soaked before loading, ru: Самый влажный образец замочен до нагружения}
    value: last(by_moisture.soaked_first)
  natural_moisture:
    label: {en: Moisture of the natural specimen, ru: Влажность природного образца}
    symbol: {en: w_e, ru: W_е}
    value: first(by_moisture.moisture)
  driest: {value: min(series.moisture), label: {en: Lowest moisture, ru: Наименьшая влажность}}
  natural_top:
    label: {en: Last pressure on the natural specimen, ru: Последнее давление на образец природной влажности}
    value: max(natural.pressure)
  even_interval:
    label: {en: Even interval of moisture, ru: Равный интервал влажности}
    when: count(series) > 1
    value: (last(by_moisture.moisture) - natural_moisture) / (count(series) - 1)
  density_spread:
    label: {en: Spread of the dry densities, ru: Расхождение плотностей сухого грунта}
    value: max(specimens.dry_density) - min(specimens.dry_density)
    unit: g/cm3

tables:
  series:
    columns:
      moisture: {value: first(log.moisture), label: {en: Moisture, ru: Влажность}, symbol: {en: w_t, ru: W_з}}
      weighed_moisture:
        label: {en: Moisture by weighing, ru: Влажность по взвешиванию}
        value: find(specimens.specimen, specimens.density / specimens.dry_density - 1, specimen)
      reached_moisture:
        clause: "2.20"
        label: {en: Moisture reached, ru: Полученная влажность}
        value: if known(weighed_moisture) and not soaked_first and moisture > driest then weighed_moisture else moisture
        interpretation:
          en: Where a wetted specimen was weighed, the results take its moisture by formula (7). The spacing is judged as stated.
          ru: Если увлажнённый образец взвешен, в результаты идёт влажность по формуле (7). Интервалы проверяются по записанной.
      soaked_throughout: {value: all(log.soaked where log.used), label: {en: The specimen is soaked throughout, ru: Образец замочен весь опыт}}
      soaked_first: {value: first(log.soaked where log.used), label: {en: The specimen is soaked from the start, ru: Образец замочен с начала опыта}}
      soaked_last: {value: last(log.soaked where log.used), label: {en: The specimen is soaked at the end, ru: Образец замочен в конце опыта}}
  by_moisture:
    label: {en: Specimens by moisture, ru: Образцы по влажности}
    from: series
    sort_by: moisture
    columns:
      water_to_add:
        clause: "2.20"
        symbol: Q
        label: {en: Water to add, ru: Объём добавляемой воды}
        when: 1 < row < count(series) and known(own_dry_density)
        value: own_dry_density * (moisture - natural_moisture) * ring_volume / water_density
        unit: cm3
        round: 0.1
      listed_dry_density:
        label: {en: Dry density in the table of specimens, ru: Плотность сухого грунта по таблице образцов}
        value: find(specimens.specimen, specimens.dry_density, specimen)
      own_dry_density:
        label: {en: Dry density of the specimen, ru: Плотность сухого грунта образца}
        symbol: {en: "ρ_d,i", ru: "γ_с,i"}
        value: if known(listed_dry_density) then listed_dry_density else dry_density
      # A rule takes the kinder of the two records, so that deleting one never clears a breach.
      loosest:
        label: {en: Lower of the recorded dry densities, ru: Меньшая из записанных плотностей сухого грунта}
        value: if known(dry_density) then min(own_dry_density, dry_density) else own_dry_density
      densest:
        label: {en: Higher of the recorded dry densities, ru: Большая из записанных плотностей сухого грунта}
        value: if known(dry_density) then max(own_dry_density, dry_density) else own_dry_density
      least_saturation:
        label: {en: Degree of saturation at the lower density, ru: Степень влажности при меньшей плотности}
        when: loosest < particle_density
        value: saturation_at(moisture, void_ratio_at(loosest))
      own_saturation:
        label: {en: Degree of saturation, ru: Степень влажности}
        when: densest < particle_density
        value: saturation_at(moisture, void_ratio_at(densest))
    show: [specimen, moisture, water_to_add]
  natural_steps:
    label: {en: Load steps of the natural specimen, ru: Ступени нагрузки образца природной влажности}
    from: natural
    where: pressure > 0
  loadings:
    label: {en: Loading of the wetted specimens, ru: Нагружение увлажнённых образцов}
    from: stages
    where: specimen != natural_specimen and rise > 0
    group_by: [specimen]
    columns:
      steps_due:
        label: {en: Number of steps due, ru: Требуемое число ступеней}
        value: floor(interpolate(natural_steps.pressure, natural_steps.row, min(max(stages.pressure), natural_top), 0, 0))
      steps_shared:
        label: {en: Number of steps shared with the natural specimen, ru: "Число ступеней, общих с образцом природной влажности"}
        value: count(stages where stages.on_natural_step)
      last_pressure: {value: max(stages.pressure), label: {en: Last pressure, ru: Последнее давление}}
  stages:
    columns:
      on_natural_step:
        label: {en: The natural specimen took this step too, ru: Такая ступень есть у образца природной влажности}
        value: known(find(natural_steps.pressure, natural_steps.row, pressure))
      moisture: {value: "find(series.specimen, series.reached_moisture, specimen)", label: {en: Moisture, ru: Влажность}}
  curve:
    label: {en: Collapse against moisture and pressure, ru: Относительная просадочность при различных влажности и давлении}
    from: stages
    # A specimen that is soaked later in the test is no longer at its own moisture.
    where: specimen != natural_specimen and not soaking and soaked == find(series.specimen, series.soaked_first, specimen)
    sort_by: moisture
    columns:
      collapse:
        clause: "2.36"
        symbol: {en: "δ_sl,i", ru: "δ_пр,i"}
        label: {en: Relative collapse, ru: Относительная просадочность}
        value: strain - natural_net(pressure) / natural_height
        round: 0.001
        tolerance: 0.001 # The difference of two strains, each rounded to 0.001.
        relative_tolerance: 4 % # The strains may be taken over the ring's height.
        interpretation:
          en: The strains of all specimens are taken over the height of the natural one at the natural pressure.
          ru: Сжатие всех образцов отнесено к высоте образца природной влажности при природном давлении.
    show: [specimen, moisture, pressure, collapse]
  critical:
    label: {en: Critical moisture against pressure, ru: Начальная влажность при различных давлениях}
    from: curve
    group_by: [specimen, moisture]
    columns:
      begins: {value: any(curve.collapse >= onset), label: {en: The collapse reaches 0.01, ru: "Просадочность достигает 0,01"}}
      last_collapse: {value: last(curve.collapse), label: {en: Collapse at the last pressure, ru: Просадочность при последнем давлении}}
      pressure:
        clause: "2.36"
        label: {en: Pressure at which collapse begins, ru: Давление начала просадки}
        when: begins
        value: crossing(curve.pressure, curve.collapse, onset, 0, 0)
        unit: MPa
        round: 0.001
    show: [specimen, moisture, pressure]

rules:
  enough-specimens:
    clause: "2.5"
    title: {en: Four or five specimens are tested, ru: Испытаны четыре или пять образцов}
    require: 4 <= count(series) <= 5
    message:
      en: "The number of specimens is {count(series)}; four or five are needed: natural, saturated, and two or three between."
      ru: "Число образцов — {count(series)}; нужно четыре или пять: природный, водонасыщенный и два-три промежуточных."
    point: [last(log.specimen)]

  moistures-differ:
    clause: "2.5"
    title: {en: Each specimen has a moisture of its own, ru: Влажность у всех образцов разная}
    each: by_moisture
    require: change(moisture) > 0
    message:
      en: Specimens {previous(specimen)} and {specimen} have the same moisture, {moisture}.
      ru: У образцов {previous(specimen)} и {specimen} одна и та же влажность {moisture}.

  moistures-evenly-spaced:
    clause: "2.5"
    severity: warning
    title: {en: The moistures are about evenly spaced, ru: Влажности отстоят друг от друга примерно одинаково}
    each: by_moisture
    require: within(change(moisture), even_interval, 25 % * even_interval)
    follows_from: [moistures-differ]
    message:
      en: The moisture goes from {previous(moisture)} to {moisture}; even steps would be {even_interval}.
      ru: Влажность меняется с {previous(moisture)} до {moisture}; равные интервалы составили бы {even_interval}.
    point: [previous(moisture), moisture]
    interpretation:
      en: Intervals are about even when each is within a quarter of their mean.
      ru: Интервалы считаются примерно равными, если каждый отличается от среднего не более чем на четверть.

  driest-is-natural:
    clause: "2.5"
    title: {en: The driest specimen is loaded without water, ru: Самый сухой образец нагружен без замачивания}
    require: not first(by_moisture.soaked_first)
    message:
      en: Specimen {natural_specimen} is the driest, yet it is soaked from the start, so there is no natural curve.
      ru: Образец {natural_specimen} самый сухой, но замочен с начала опыта, поэтому кривой природной влажности нет.

  wettest-is-saturated:
    clause: "2.5"
    title: {en: The wettest specimen is loaded under water, ru: Самый влажный образец нагружен в замоченном состоянии}
    require: last(by_moisture.soaked_throughout)
    message:
      en: Specimen {saturated_specimen} is the wettest, yet it is not soaked throughout, so there is no saturated curve.
      ru: Образец {saturated_specimen} самый влажный, но замочен не весь опыт, поэтому кривой водонасыщенного грунта нет.

  same-last-pressure:
    clause: "2.5"
    title: {en: All specimens are loaded to the same pressure, ru: Все образцы нагружены до одного давления}
    each: by_moisture
    require: top_pressure == first(by_moisture.top_pressure)
    message:
      en: Specimen {specimen} is loaded to {top_pressure}, and the natural one to {first(by_moisture.top_pressure)}.
      ru: Образец {specimen} нагружен до {top_pressure}, а образец природной влажности — до {first(by_moisture.top_pressure)}.

  same-steps:
    clause: "2.5"
    title: {en: All specimens take the same load steps, ru: Все образцы испытаны при тех же ступенях нагрузки}
    each: loadings
    require: steps_shared >= steps_due
    message:
      en: Up to {last_pressure}, specimen {specimen} takes {steps_shared} of the {steps_due} steps of the natural one.
      ru: "До {last_pressure} у образца {specimen} совпадает ступеней с образцом природной влажности: {steps_shared} из {steps_due}."
    help:
      en: Supply the missing steps, or test another specimen at this moisture with the steps of the natural one.
      ru: Приложите недостающие ступени либо испытайте при этой влажности другой образец теми же ступенями, что и природный.
    point: [last_pressure]
    interpretation:
      en: Further steps in between are allowed, as 2.13 allows halved ones.
      ru: Дополнительные промежуточные ступени допускаются, так как п. 2.13 разрешает половинные.

  moistures-reach-saturation:
    clause: "2.5"
    severity: warning
    title: {en: The moistures go up to full saturation, ru: Влажности доходят до полного водонасыщения}
    require: last(by_moisture.own_saturation) >= 0.7
    message:
      en: At {last(by_moisture.moisture)}, the wettest specimen has a degree of saturation of only {last(by_moisture.own_saturation)}.
      ru: При влажности {last(by_moisture.moisture)} степень влажности самого влажного образца лишь {last(by_moisture.own_saturation)}.
    point: [last(by_moisture.moisture)]
    interpretation:
      en: Soaking leaves air in the pores, so a degree of saturation from 0.7 counts as full.
      ru: После замачивания в порах остаётся воздух, поэтому степень влажности от 0,7 считается полным водонасыщением.

  specimens-alike:
    clause: "2.12"
    title: {en: The dry densities differ by at most 0.03 g/cm3, ru: "Плотности сухого грунта различаются не более чем на 0,03 г/см³"}
    require: density_spread <= 0.03 g/cm3
    message:
      en: The dry densities of the specimens differ by {density_spread}; the limit is 0.03 g/cm3.
      ru: Плотности сухого грунта образцов различаются на {density_spread}; допускается 0,03 г/см³.
    help:
      en: Replace the specimen whose density stands out, and test it again.
      ru: Замените образец с выпадающей плотностью и повторите его испытание.

  moisture-evened-out:
    clause: "2.20"
    title: {en: Wetted specimens rest for 2 days in a desiccator, ru: Увлажнённые образцы выдержаны 2 суток в эксикаторе}
    when: wetting == water
    require: desiccator_time >= 2 d
    message:
      en: The wetted specimens rested for {desiccator_time}; 2 days are needed.
      ru: Увлажнённые образцы выдержаны {desiccator_time}; нужно 2 суток.

  warmed-before-steam:
    clause: "2.21"
    severity: warning
    title: {en: A specimen is warmed for 3 to 5 min to 40 to 50 °C, ru: Образец подогрет за 3–5 мин до 40–50 °C}
    when: wetting == steam
    require: 3 min <= warming_time <= 5 min and 40 degC <= warming_temperature <= 50 degC
    message:
      en: The specimens were warmed[[ for {warming_time}]][[ to {warming_temperature}]]; the guide gives 3 to 5 min and 40 to 50 °C.
      ru: Образцы подогревали[[ {warming_time}]][[ до {warming_temperature}]]; по руководству нужно 3–5 мин до 40–50 °C.

  steamed-briefly:
    clause: "2.21"
    severity: warning
    title: {en: Steam passes for 3 to 5 min at a time, ru: Пар пропускают по 3–5 мин}
    when: wetting == steam
    require: 3 min <= steaming_time <= 5 min
    message:
      en: Steam passed for {steaming_time} at a time; the guide gives 3 to 5 min.
      ru: Пар пропускали по {steaming_time}; по руководству нужно 3–5 мин.

  not-soaked-early:
    clause: "2.22"
    title: {en: A specimen keeps its moisture up to its last step, ru: Образец сохраняет свою влажность до последней ступени}
    each: stages
    when: collapses
    require: pressure == find(series.specimen, series.top_pressure, specimen)
    message:
      en: Specimen {specimen} was soaked at {pressure} and then loaded further; it may be soaked only at its last pressure.
      ru: Образец {specimen} замочен при {pressure} и затем догружен; замачивать его можно только при последнем давлении.

  soaked-in-the-end:
    clause: "2.22"
    severity: warning
    title: {en: Each specimen is soaked at its last pressure, ru: Каждый образец замочен при последнем давлении}
    each: by_moisture
    require: soaked_last
    message:
      en: Specimen {specimen} was not soaked after its last step, {top_pressure}.
      ru: Образец {specimen} не замочен после последней ступени {top_pressure}.
    interpretation:
      en: The critical moisture does not depend on this soaking, so its lack is only a warning.
      ru: Начальная влажность от этого замачивания не зависит, поэтому его отсутствие даёт лишь предупреждение.

  extrapolated-one-curve:
    clause: "2.16"
    severity: warning
    title: {en: Only the natural specimen is stopped early, ru: Досрочно прекращают только испытание образца природной влажности}
    each: stages
    when: extrapolated and collapses and not stable
    require: specimen == natural_specimen
    message:
      en: The soaking of wetted specimen {specimen} was stopped early; the guide offers this for one curve only.
      ru: Замачивание увлажнённого образца {specimen} прекращено досрочно; руководство допускает это только для одной кривой.
    interpretation:
      en: The natural specimen, loaded and then soaked, counts as a one-curve test. Extrapolation and long soaking (2.17) apply to it.
      ru: Образец природной влажности, замоченный под нагрузкой, считается испытанным методом одной кривой. К нему относятся экстраполяция и длительное замачивание (п. 2.17).

  collapse-begins:
    clause: "2.36"
    severity: note
    title: {en: Each wetter specimen reaches a collapse of 0.01, ru: "Каждый увлажнённый образец достигает просадочности 0,01"}
    each: critical
    require: begins
    message:
      en: At a moisture of {moisture} the collapse stays below 0.01, so specimen {specimen} gives no point of the curve.
      ru: При влажности {moisture} просадочность меньше 0,01, поэтому образец {specimen} не даёт точки на графике.
    point: [moisture]

  wetter-collapses-sooner:
    clause: "2.36"
    severity: warning
    title: {en: A wetter specimen collapses at a lower pressure, ru: Более влажный образец проседает при меньшем давлении}
    each: critical
    require: pressure < previous(pressure)
    message:
      en: Collapse begins at {pressure} at a moisture of {moisture}, but at {previous(pressure)} in drier soil.
      ru: При влажности {moisture} просадка начинается с {pressure}, а у более сухого грунта — с {previous(pressure)}.
    point: [moisture]

  natural-moisture-agrees:
    ours: consistency
    title: {en: The driest specimen has the moisture of the sample, ru: Влажность самого сухого образца отвечает влажности пробы}
    require: within(natural_moisture, water_content, 0.03)
    message:
      en: Specimen {natural_specimen} is the natural one and is listed at {natural_moisture}, but the moisture of the sample is {water_content}.
      ru: Для образца природной влажности {natural_specimen} указано {natural_moisture}, а влажность пробы {water_content}.
    point: [natural_moisture, water_content]

  natural-density-agrees:
    ours: consistency
    title: {en: The driest specimen has the dry density of the sample, ru: Плотность самого сухого образца отвечает плотности пробы}
    require: within(first(by_moisture.listed_dry_density), dry_density, 0.06 g/cm3)
    message:
      en: Specimen {natural_specimen} is listed with a dry density of {first(by_moisture.listed_dry_density)}, but that of the sample is {dry_density}.
      ru: Для образца {natural_specimen} указана плотность сухого грунта {first(by_moisture.listed_dry_density)}, а у пробы она {dry_density}.

  specimen-water-fits-pores:
    ours: consistency
    title: {en: Each specimen's water fits in its pores, ru: Вода каждого образца умещается в его порах}
    each: by_moisture
    require: moisture * loosest / water_density <= 1.15 * (1 - loosest / particle_density)
    message:
      en: "At a dry density of {densest}, specimen {specimen} has no room for a moisture of {moisture}[[: its degree of saturation would be {own_saturation}]]."
      ru: "При плотности сухого грунта {densest} образец {specimen} не вмещает влажность {moisture}[[: степень влажности была бы {own_saturation}]]."
    point: [moisture]

  specimen-saturation-possible:
    ours: plausibility
    title: {en: No specimen is more than saturated, ru: Влажность каждого образца не выше полного водонасыщения}
    each: by_moisture
    when: least_saturation <= 1.15 # Beyond it, `specimen-water-fits-pores` speaks.
    require: least_saturation <= 1.05
    message:
      en: At a moisture of {moisture}, specimen {specimen} has a degree of saturation of {least_saturation:0.01}, above 1. Check its moisture and dry density.
      ru: При влажности {moisture} степень влажности образца {specimen} равна {least_saturation:0.01}, больше 1. Проверьте его влажность и плотность сухого грунта.
    point: [moisture]
    interpretation:
      en: Moisture and dry density are rounded to 0.01, which explains a degree of saturation of up to 1.05.
      ru: Влажность и плотность сухого грунта округлены до 0,01, что объясняет степень влажности до 1,05.

  wetter-is-softer:
    ours: plausibility
    title: {en: A wetter specimen compresses no less than the natural one, ru: Увлажнённый образец сжимается не меньше природного}
    each: critical
    require: last_collapse >= -0.005
    message:
      en: At a moisture of {moisture}, specimen {specimen} ends with a collapse of {last_collapse:0.001}. The numbers or moistures of two specimens may be swapped.
      ru: При влажности {moisture} просадочность образца {specimen} в конце равна {last_collapse:0.001}. Возможно, перепутаны номера или влажности двух образцов.
    point: [moisture]

results:
  initial_collapse_pressure:
    clause: "2.36"
    symbol: {en: p_sl, ru: P_пр}
    label: {en: Initial collapse pressure, ru: Начальное просадочное давление}
    value: last(critical.pressure)
    when: last(critical.begins)
    unit: MPa
    round: 0.001
    tolerance: 0.005 # It is read off a chart.
  critical_moisture:
    clause: "2.36"
    symbol: {en: w_sl, ru: W_пр}
    label: {en: Critical moisture, ru: Начальная (критическая) влажность}
    when: known(design_pressure)
    value: interpolate(critical.pressure, critical.moisture, design_pressure)
    round: 0.001
    tolerance: 0.005
    interpretation:
      en: The critical moisture is interpolated linearly between the specimens, and never beyond them.
      ru: Начальная влажность интерполируется между образцами линейно и не экстраполируется.

charts:
  strain-by-pressure:
    title: {en: Strain against pressure at each moisture, ru: Зависимость относительного сжатия от давления при различной влажности}
    x: {label: {en: Pressure, ru: Давление}, unit: MPa}
    y: {label: {en: Strain, ru: Относительное сжатие}, down: true}
    plots:
      - {x: stages.pressure, y: stages.strain, split_by: stages.moisture}
      - {draw: line, x: natural.pressure, y: natural.strain + onset, label: {en: Collapse of 0.01, ru: "Просадочность 0,01"}}
  moisture-by-pressure:
    title: {en: Critical moisture against pressure, ru: Зависимость начальной влажности от давления}
    x: {label: {en: Pressure, ru: Давление}, unit: MPa}
    y: {label: {en: Critical moisture, ru: Начальная влажность}}
    plots:
      - {x: critical.pressure, y: critical.moisture}
  collapse-by-moisture:
    title: {en: Collapse against moisture, ru: Зависимость относительной просадочности от влажности}
    x: {label: {en: Moisture, ru: Влажность}}
    y: {label: {en: Relative collapse, ru: Относительная просадочность}}
    plots:
      - {x: curve.moisture, y: curve.collapse, split_by: curve.pressure}
