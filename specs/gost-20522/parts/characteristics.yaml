# What counts as one characteristic of an element. The journals that give each are under `gather` in element-values.yaml.
inputs:
  characteristic:
    required: true
    label: {en: Characteristic, ru: Характеристика}
    choices:
      plate_modulus: {en: deformation modulus by plate (MPa), ru: модуль деформации по штампу (МПа)}
      soaked_plate_modulus: {en: soaked modulus by plate (MPa), ru: модуль деформации по штампу при замачивании (МПа)}
      pressuremeter_modulus: {en: deformation modulus by pressuremeter (MPa), ru: модуль деформации по прессиометру (МПа)}
      thawed_modulus: {en: modulus of thawed soil (MPa), ru: модуль деформации оттаявшего грунта (МПа)}
      thaw_coefficient: {en: thaw coefficient, ru: коэффициент оттаивания}
      thawed_compressibility: {en: compressibility of thawed soil (1/MPa), ru: коэффициент сжимаемости оттаявшего грунта (1/МПа)}
      field_cohesion: {en: cohesion by field shear (kPa), ru: удельное сцепление по полевому срезу (кПа)}
      field_friction: {en: tan φ by field shear, ru: tg φ по полевому срезу}
      vane_strength: {en: undrained strength by vane (kPa), ru: сопротивление срезу по крыльчатке (кПа)}
      field_collapse: {en: relative collapse by plate, ru: относительная просадочность по штампу}
      field_collapse_pressure: {en: initial collapse pressure by plate (kPa), ru: начальное просадочное давление по штампу (кПа)}
      oedometer_modulus: {en: oedometer modulus (MPa), ru: компрессионный модуль (МПа)}
      saturated_modulus: {en: oedometer modulus when saturated (MPa), ru: компрессионный модуль при водонасыщении (МПа)}
      collapse: {en: relative collapse, ru: относительная просадочность}
      collapse_pressure: {en: initial collapse pressure (kPa), ru: начальное просадочное давление (кПа)}
      critical_moisture: {en: critical moisture (%), ru: начальная просадочная влажность (%)}
      cohesion: {en: cohesion (kPa), ru: удельное сцепление (кПа)}
      friction: {en: tan φ, ru: tg φ}
      rock_cohesion: {en: cohesion of rock (MPa), ru: сцепление скального грунта (МПа)}
      rock_friction: {en: friction angle of rock (degrees), ru: угол внутреннего трения скального грунта (градусы)}
      rock_residual_cohesion: {en: residual cohesion of rock (MPa), ru: остаточное сцепление скального грунта (МПа)}
      rock_residual_friction: {en: residual friction angle of rock (degrees), ru: остаточный угол трения скального грунта (градусы)}
      density: {en: density (g/cm3), ru: плотность (г/см³)}
      moisture: {en: moisture (%), ru: влажность (%)}
      void_ratio: {en: void ratio, ru: коэффициент пористости}
      liquid_limit: {en: liquid limit (%), ru: граница текучести (%)}
      plastic_limit: {en: plastic limit (%), ru: граница раскатывания (%)}
      plasticity_index: {en: plasticity index (%), ru: число пластичности (%)}
      spt_blows: {en: N of full SPT drives, ru: число ударов N при полной забивке SPT}
      reported_vane_strength: {en: vane strength from AGS (kPa), ru: сопротивление срезу по крыльчатке из AGS (кПа)}
      undrained_strength: {en: undrained triaxial strength (kPa), ru: недренированная прочность по стабилометру (кПа)}
      box_cohesion: {en: cohesion by shear box from AGS (kPa), ru: удельное сцепление по срезному прибору из AGS (кПа)}
      box_friction: {en: friction angle by shear box from AGS (degrees), ru: угол трения по срезному прибору из AGS (градусы)}
      point_load_index: {en: point load index (MPa), ru: индекс точечной прочности (МПа)}
      rock_strength: {en: uniaxial strength of rock (MPa), ru: предел прочности на одноосное сжатие (МПа)}
    sets:
      from_field:
        [plate_modulus, soaked_plate_modulus, pressuremeter_modulus, thawed_modulus, thaw_coefficient, thawed_compressibility,
         field_cohesion, field_friction, vane_strength, field_collapse, field_collapse_pressure, spt_blows, reported_vane_strength]
      index_properties: [density, moisture, void_ratio, liquid_limit, plastic_limit, plasticity_index]
      worse_when_high: [thaw_coefficient, thawed_compressibility, field_collapse, collapse, moisture, void_ratio, liquid_limit, plasticity_index]
    interpretation:
      en: >-
        Field and laboratory values are never pooled, nor moduli by plate, pressuremeter and oedometer. Pooled are: plates of all
        types at natural moisture; radial and blade pressuremeters with the dilatometer; block, ring and translational shear by
        one scheme; single-stage and multistage rock tests in one moisture state. A vane journal gives one value, the median of its
        depths. Collapse and oedometer moduli are kept apart by pressure. Compacted specimens are not of the element.
        Of AGS tests only moisture and density are pooled with others, and none is divided by its test type. The safe side is the upper
        one for collapse, thaw, compressibility, moisture, void ratio, liquid limit and plasticity, and the lower for the rest.
      ru: >-
        Полевые и лабораторные значения не объединяются, как и модули по штампу, прессиометру и одометру. Объединяются: штампы всех
        типов при природной влажности; радиальный и лопастной прессиометры с дилатометром; срез целиков, кольцевой и поступательный
        по одной схеме; одно- и многоступенчатые испытания скального грунта в одном состоянии. Журнал крыльчатки даёт одно значение,
        медиану по глубинам. Просадочность и компрессионные модули разделяются по давлению. Уплотнённые образцы к элементу не
        относятся. Из испытаний AGS с прочими объединяются лишь влажность и плотность, а по типу испытания они не делятся. Запас берётся
        в большую сторону для просадочности, оттаивания, сжимаемости, влажности, пористости, границы текучести и числа пластичности,
        иначе в меньшую.
  conditions:
    label: {en: Conditions of the test, ru: Условия испытания}
    choices:
      consolidated: {en: consolidated, ru: консолидированный срез}
      unconsolidated: {en: unconsolidated, ru: неконсолидированный срез}
      prepared_surface: {en: prepared surface, ru: срез по подготовленной поверхности}
      repeated: {en: repeated, ru: повторный срез}
      consolidated_soaked: {en: consolidated and soaked, ru: консолидированный срез с замачиванием}
      unconsolidated_soaked: {en: unconsolidated and soaked, ru: неконсолидированный срез с замачиванием}
      prepared_surface_soaked: {en: prepared and soaked surface, ru: срез по подготовленной поверхности с замачиванием}
      repeated_soaked: {en: repeated and soaked, ru: повторный срез с замачиванием}
      slow_natural: {en: slow shear at natural moisture, ru: медленный сдвиг при природной влажности}
      slow_saturated: {en: slow shear when saturated, ru: медленный сдвиг при водонасыщении}
      quick_saturated: {en: quick shear when saturated, ru: быстрый сдвиг при водонасыщении}
      natural: {en: natural moisture, ru: природная влажность}
      air_dry: {en: air-dry, ru: воздушно-сухое состояние}
      saturated: {en: saturated, ru: водонасыщенное состояние}
  from_pressure: {label: {en: Start of the pressure interval in kPa, ru: Начало интервала давления в кПа}}
  pressure: {label: {en: Pressure in kPa, ru: Давление в кПа}}
