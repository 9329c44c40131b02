procedure: compacted-specimen
title: {en: Preparing specimens of compacted loess, ru: Приготовление образцов уплотнённого лёссового грунта}
use: [common/header, ring, tins, loess]

inputs:
  soil: {type: text, label: {en: Soil, ru: Грунт}}
  soil_mass:
    unit: g
    range: "> 0"
    plausible: "[20, 50000]"
    required: true
    symbol: {en: m_a, ru: m_г.с}
    label: {en: Mass of the air-dry soil, ru: Масса воздушно-сухого грунта}
    aliases: [mass]
  moisture:
    range: "[0, 1)"
    required: true
    symbol: {en: w_a, ru: W}
    label: {en: Moisture of the air-dry soil as a fraction, ru: Влажность воздушно-сухого грунта в долях единицы}
    aliases: [Влажность воздушно-сухого грунта, Влажность, Moisture of the air-dry soil]
  target_moisture:
    range: "(0, 1)"
    required: true
    symbol: {en: w_t, ru: W_з}
    label: {en: Target moisture as a fraction, ru: Заданная влажность в долях единицы}
    aliases: [Заданная влажность]
  prepared_moisture:
    range: "[0, 1)"
    symbol: {en: w_c, ru: W_к}
    label: {en: Moisture after wetting as a fraction, ru: Контрольная влажность в долях единицы}
    aliases: [Контрольная влажность, Moisture after wetting]
    tolerance: 0.01
    otherwise: weighed_moisture
    default: target_moisture
    alternatives: ["max(target_moisture - 0.02, 0)", target_moisture + 0.02] # As far as `moisture-on-target` allows.
  target_dry_density:
    unit: g/cm3
    range: "> 0"
    plausible: "[0.9, 2.3]"
    required: true
    symbol: {en: "ρ_d,t", ru: γ_с.з}
    label: {en: Target dry density, ru: Заданная плотность сухого грунта}
    aliases: [Заданная объёмная масса скелета]
  largest_lump: {unit: mm, range: ">= 0", label: {en: Largest lump, ru: Наибольший размер комков}}
  desiccator_time: {unit: h, range: ">= 0", label: {en: Time in the desiccator, ru: Выдержка в эксикаторе}}
  compaction:
    label: {en: Way of compacting, ru: Способ уплотнения}
    choices:
      press: {en: in a press, ru: обжатием под прессом, aliases: [пресс]}
      rammer: {en: by a falling weight, ru: падающим грузом}
  pressing_time: {unit: min, range: ">= 0", label: {en: Time under the press, ru: Время обжатия}}
  specimens:
    required: true
    label: {en: Specimens, ru: Образцы}
    columns:
      specimen: {type: integer, label: {en: Specimen, ru: Образец}, aliases: [№ образца], otherwise: row}
      dry_density:
        unit: g/cm3
        range: "> 0"
        plausible: "[0.9, 2.3]"
        required: true
        label: {en: Dry density, ru: Плотность сухого грунта}
        aliases: [Объёмная масса скелета]
        tolerance: 0.02
        otherwise: density / (1 + prepared_moisture)
      density:
        unit: g/cm3
        range: "> 0"
        plausible: "[1, 2.6]"
        label: {en: Density, ru: Плотность грунта}
        aliases: [Объёмная масса]
        symbol: {en: ρ, ru: γ_0}
      ring_and_soil_mass: {unit: g, range: "> 0", label: {en: Mass of the ring with soil, ru: Масса кольца с грунтом}, symbol: {en: m_rs, ru: m_кг}}
      empty_mass: {unit: g, range: ">= 0", label: {en: Mass of the ring, ru: Масса кольца}, otherwise: ring_mass, symbol: {en: "m_r,i", ru: "m_к,i"}}

amend:
  inputs:
    tins:
      label: {en: Moisture tins after wetting, ru: Бюксы контрольной влажности}
      aliases: [Moisture tins, Бюксы]
  values:
    weighed_moisture:
      interpretation:
        en: The tins are taken to be those of the control moisture, after wetting.
        ru: Бюксы считаются пробами контрольной влажности, взятыми после увлажнения.
  rules:
    header-filled: {clause: annex 4, recorded: [organization, site, location, soil, date, instruments, operator, checker]}

values:
  moisture_measured:
    label: {en: The moisture was measured after wetting, ru: Контрольная влажность определена}
    value: known(stated(prepared_moisture)) or known(weighed_moisture)

tables:
  specimens:
    columns:
      weighed:
        label: {en: What the ring's masses give, ru: Результат по взвешиванию кольца}
        value: (ring_and_soil_mass - empty_mass) / ring_volume / (1 + prepared_moisture)
        unit: g/cm3
      achieved:
        clause: "2.12"
        symbol: {en: ρ_d, ru: γ_с}
        label: {en: Dry density achieved, ru: Полученная плотность сухого грунта}
        value: if known(weighed) then weighed else dry_density
        unit: g/cm3
        round: 0.01
      void_ratio:
        clause: "2.12"
        symbol: e
        label: {en: Void ratio, ru: Коэффициент пористости}
        when: 0 < achieved < particle_density
        value: void_ratio_at(achieved)
        round: 0.001
        tolerance: 0.02 # The density, the moisture and the dry density are each rounded to 0.01.
      saturation:
        clause: "2.12"
        symbol: {en: S_r, ru: G}
        label: {en: Degree of saturation, ru: Степень влажности}
        value: saturation_at(prepared_moisture, void_ratio)
        round: 0.01
        tolerance: 0.03 # It is worked out from a rounded moisture and void ratio.
    show: [specimen, achieved, void_ratio, saturation]

rules:
  lumps-crushed:
    clause: annex 3
    title: {en: No lump is larger than 3 mm, ru: Комков крупнее 3 мм нет}
    require: largest_lump <= 3 mm
    message:
      en: The soil has lumps of {largest_lump}; it must be crushed to 3 mm.
      ru: В грунте есть комки размером {largest_lump}; его нужно растереть до 3 мм.

  moisture-evened-out:
    clause: annex 3
    title: {en: The wetted soil rests at least 4 h in a desiccator, ru: Увлажнённый грунт выдержан в эксикаторе не менее 4 ч}
    require: desiccator_time >= 4 h
    message:
      en: The wetted soil rested for {desiccator_time}; at least 4 h are needed.
      ru: Увлажнённый грунт выдержан {desiccator_time}; нужно не менее 4 ч.

  moisture-checked:
    clause: annex 3
    severity: warning
    title: {en: The moisture is checked after wetting, ru: После увлажнения выполнено контрольное определение влажности}
    require: moisture_measured
    message:
      en: The journal gives no moisture after wetting, so the dry densities rest on the target, {target_moisture}.
      ru: В журнале нет контрольной влажности, поэтому плотности сухого грунта вычислены по заданной, {target_moisture}.
    point: [target_moisture]

  density-on-target:
    clause: annex 3
    title: {en: Each dry density is within 0.02 g/cm3 of the target, ru: "Плотность сухого грунта отличается от заданной не более чем на 0,02 г/см³"}
    each: specimens
    require: within(achieved, target_dry_density, 0.02 g/cm3)
    message:
      en: Specimen {specimen} has a dry density of {achieved}; it must be within 0.02 g/cm3 of {target_dry_density}.
      ru: Плотность сухого грунта образца {specimen} равна {achieved}; нужно {target_dry_density} ± 0,02 г/см³.
    help:
      en: Discard this specimen and compact another.
      ru: Отбракуйте этот образец и приготовьте другой.

  pressed-briefly:
    clause: annex 3
    severity: warning
    title: {en: The soil stays under the press for 1 to 2 min, ru: Обжатие под прессом длится 1–2 мин}
    when: compaction == press
    require: 1 min <= pressing_time <= 2 min
    message:
      en: The soil was pressed for {pressing_time}; the guide gives 1 to 2 min.
      ru: Грунт обжимали {pressing_time}; по руководству нужно 1–2 мин.

  dry-density-agrees:
    ours: consistency
    title: {en: The stated dry density agrees with the masses, ru: Плотность сухого грунта в журнале отвечает массам}
    each: specimens
    when: known(dry_density) and known(weighed)
    require: within(dry_density, weighed, 0.02 g/cm3)
    message:
      en: The dry density of specimen {specimen} is stated as {dry_density}, but the masses give {achieved}.
      ru: В журнале плотность сухого грунта образца {specimen} равна {dry_density}, а по массам — {achieved}.
    interpretation:
      en: Rounding explains a difference of up to 0.02 g/cm3. The value from the masses is the one used.
      ru: Расхождение до 0,02 г/см³ объясняется округлением. В расчёт идёт значение, вычисленное по массам.

  saturation-possible:
    ours: plausibility
    title: {en: The degree of saturation is at most 1, ru: Степень влажности не больше 1}
    each: specimens
    require: achieved < particle_density and saturation <= 1
    message:
      en: Specimen {specimen} has too few voids for its water at {achieved}[[; the degree of saturation is {saturation}, above 1]].
      ru: В образце {specimen} при {achieved} объём пор меньше объёма воды[[; степень влажности {saturation}, больше 1]].

  moisture-on-target:
    ours: consistency
    title: {en: The wetted soil has about the target moisture, ru: Контрольная влажность близка к заданной}
    when: moisture_measured
    require: within(prepared_moisture, target_moisture, 0.02)
    follows_from: [tin-masses-possible]
    message:
      en: The soil was wetted for {target_moisture}, but its moisture is {prepared_moisture}. The water was measured wrongly, or one of the two is a slip.
      ru: Грунт увлажняли до {target_moisture}, а контрольная влажность {prepared_moisture}. Неверно отмерена вода либо в одном из значений описка.
    interpretation:
      en: The guide sets no tolerance for the control moisture. Ours is 0.02, as far as parallel tins may differ.
      ru: Руководство не задаёт допуск на контрольную влажность. Наш допуск 0,02 — как расхождение параллельных проб.

  water-fits-pores:
    ours: consistency
    title: {en: The water fits in the pores, ru: Вода умещается в порах}
    each: specimens
    require: achieved < particle_density and saturation <= 1.1
    message:
      en: At {achieved}, specimen {specimen} has no room for a moisture of {prepared_moisture}; a mass, the moisture or the particle density is wrong.
      ru: При {achieved} образец {specimen} не вмещает влажность {prepared_moisture}; неверна масса, влажность или плотность частиц.

  air-dry-moisture-likely:
    ours: plausibility
    title: {en: The air-dry soil holds some water, ru: В воздушно-сухом грунте есть влага}
    require: moisture == 0 or moisture >= 0.002 # Zero is soil dried in an oven.
    message:
      en: A moisture of {moisture} is too low for air-dry loess. Check whether a fraction was divided by 100 again.
      ru: Влажность {moisture} слишком мала для воздушно-сухого лёсса. Проверьте, не разделены ли доли единицы ещё раз на 100.
    point: [moisture]

  soil-is-enough:
    ours: plausibility
    title: {en: The wetted soil is enough for the rings, ru: Увлажнённого грунта хватает на все кольца}
    require: soil_mass / (1 + moisture) >= 95 % * count(specimens) * target_dry_density * ring_volume
    message:
      en: The rings need {count(specimens) * target_dry_density * ring_volume:g} of dry soil, more than is in the {soil_mass} wetted. Check that mass and its unit.
      ru: На кольца нужно {count(specimens) * target_dry_density * ring_volume:g} сухого грунта — больше, чем в навеске {soil_mass}. Проверьте её массу и единицу.
    point: [soil_mass]

results:
  water_to_add:
    clause: annex 3
    symbol: Q
    label: {en: Water to add, ru: Расчётный объём воды}
    value: soil_mass * (target_moisture - moisture) / (water_density * (1 + moisture))
    provided: target_moisture >= moisture
    cause:
      en: The soil, at {moisture}, is already wetter than the target of {target_moisture}.
      ru: Влажность грунта {moisture} уже выше заданной {target_moisture}.
    unit: cm3
    round: 0.1
    relative_tolerance: 1 %
  soil_per_ring:
    clause: annex 3
    symbol: {en: m, ru: m_г}
    label: {en: Soil for one ring, ru: Масса грунта на одно кольцо}
    value: target_dry_density * (1 + prepared_moisture) * ring_volume
    unit: g
    round: 0.1
    relative_tolerance: 1 %

not_encoded:
  - clause: annex 3
    reason:
      en: The press, the mould and the rammer (items 4 and 5) are described without limits that a journal could show.
      ru: Пресс, пресс-форма и ударное устройство (пп. 4 и 5) описаны без требований, проверяемых по журналу.
