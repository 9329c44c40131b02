procedure: element-values
title: {en: Normative and design values by element, ru: Нормативные и расчётные значения по элементам}
use: [statistics, characteristics]

inputs:
  element: {type: text, label: {en: Element, ru: Инженерно-геологический элемент}, aliases: [ИГЭ, EGE, Layer, Слой]}
  journals:
    label: {en: Journals, ru: Журналы}
    required: true
    columns:
      name: {type: text, label: {en: Journal, ru: Журнал}}
      value: {label: {en: Value, ru: Значение}, symbol: X_i}
      verdict:
        label: {en: Verdict, ru: Заключение}
        choices:
          pass: {en: pass, ru: нарушений не найдено}
          fail: {en: fail, ru: не соответствует}
          incomplete: {en: incomplete, ru: неполный}
      why:
        label: {en: Why it is incomplete, ru: Причина неполноты}
        choices:
          conflict: {en: contradicts itself, ru: противоречие в данных}
          missing: {en: lacks data, ru: нехватка данных}
          not_covered: {en: outside its standard, ru: вне области стандарта}
      origin:
        label: {en: Kind of loess, ru: Разновидность лёссового грунта}
        choices:
          loess: {en: loess, ru: лёсс}
          loess_like: {en: loess-like soil, ru: лёссовидный грунт}
          compacted: {en: compacted soil, ru: уплотнённый грунт}

values:
  fewest: {value: 6, label: {en: Least number of values, ru: Наименьшее число значений}}
  enough: {value: count(values) >= fewest, label: {en: There are enough values, ru: Значений достаточно}}
  lacking: {value: fewest - count(values), label: {en: Values still needed, ru: Недостаёт значений}}

tables:
  journals:
    columns:
      failed: {value: verdict == fail, label: {en: The journal failed, ru: Журнал не прошёл проверку}}
      conflicts:
        label: {en: The journal contradicts itself, ru: Журнал противоречив}
        value: verdict == incomplete and known(why) and why == conflict
      stands:
        label: {en: The journal's result stands, ru: Результат журнала можно принять}
        value: verdict == pass or verdict == incomplete and known(why) and why == missing
        interpretation:
          en: >-
            The recomputed value is used, never the claimed one. A journal that failed, contradicts itself or is outside its
            standard is left out. One that only lacks data for some check is used if the value can be computed, and is named.
          ru: >-
            Берётся пересчитанное значение, а не заявленное. Журнал, который не прошёл проверку, противоречив или не подпадает под
            свой стандарт, исключается. Если не хватает лишь данных для части проверок, а значение вычисляется, оно учитывается с оговоркой.
      in_ground:
        label: {en: The soil is as it lies in the ground, ru: Грунт природного сложения}
        value: not known(origin) or origin != compacted
      usable: {value: in_ground and stands and known(value), label: {en: The value is used, ru: Значение учитывается}}
  values:
    label: {en: Values used, ru: Частные значения}
    from: journals
    where: usable
    show: [name, value, kept]
  left_out:
    label: {en: Journals left out, ru: Исключённые журналы}
    from: journals
    where: in_ground and not usable and verdict != pass
    columns:
      other: {value: not failed and not conflicts, label: {en: It gives no usable value, ru: Пригодного значения нет}}
    show: [name, verdict]

functions:
  listed: {of: [names, chosen], value: (names where chosen) where any(chosen)}

rules:
  characteristic-given:
    ours: scope
    title: {en: Some journal gives the characteristic, ru: Характеристика определена хотя бы в одном журнале}
    require: any(journals.in_ground and (known(journals.value) or journals.verdict != pass))
    message:
      en: "{element}, {characteristic}[[, {conditions}]]: no journal gives it for the soil as it lies in the ground."
      ru: "{element}, {characteristic}[[, {conditions}]]: ни один журнал не даёт значения для грунта природного сложения."
    help:
      en: If the design needs it, add the measurements to the journals.
      ru: Если характеристика нужна для проекта, дополните журналы измерениями.

  enough-field-values:
    clause: number of values
    severity: warning
    title: {en: An element has at least six values from field tests, ru: По элементу не менее шести значений из полевых испытаний}
    when: characteristic in from_field
    require: enough
    message:
      en: "{element}, {characteristic}[[, {conditions}]]: {count(values)} of 6 values, so {lacking} more needed.[[ Their mean is {normative_value}.]]"
      ru: "{element}, {characteristic}[[, {conditions}]]: значений {count(values)} из 6, нужно ещё {lacking}.[[ Их среднее — {normative_value}.]]"
    help:
      en: Make the further tests, or name the design code that allows fewer.
      ru: Выполните недостающие испытания или укажите норму проектирования, допускающую меньшее число.
    point: [last(journals.name)]
    interpretation:
      en: Design codes that are not at hand allow fewer field tests, so too few is a warning.
      ru: Нормы проектирования, которых у нас нет, допускают меньше полевых испытаний, поэтому нехватка — предупреждение.

  journals-usable:
    ours: plausibility
    title: {en: No journal is left out of an element's values, ru: Ни один журнал не исключён из обработки по элементу}
    require: count(left_out) == 0
    message:
      en: >-
        {element}, {characteristic}[[, {conditions}]]: journals are left out.[[ Failed: {listed(left_out.name, left_out.failed)}.]][[
        Contradict themselves: {listed(left_out.name, left_out.conflicts)}.]][[ Give no usable value: {listed(left_out.name, left_out.other)}.]]
      ru: >-
        {element}, {characteristic}[[, {conditions}]]: часть журналов исключена.[[ Не прошли проверку: {listed(left_out.name, left_out.failed)}.]][[
        Противоречивы: {listed(left_out.name, left_out.conflicts)}.]][[ Не дают пригодного значения: {listed(left_out.name, left_out.other)}.]]
    help:
      en: Answer the remarks on these journals or repeat the tests, and their values will count.
      ru: Устраните замечания к этим журналам или повторите испытания, и их значения будут учтены.
    point: [first(left_out.name)]

  journals-complete:
    ours: plausibility
    title: {en: The journals behind the design values are checked in full, ru: "Журналы, по которым получены расчётные значения, проверены полностью"}
    when: enough
    require: all(values.verdict == pass)
    message:
      en: "{element}, {characteristic}[[, {conditions}]]: these are used though they lack data for some checks: {values.name where values.verdict != pass}."
      ru: "{element}, {characteristic}[[, {conditions}]]: учтены журналы, где не хватает данных для части проверок: {values.name where values.verdict != pass}."
    help:
      en: Complete these journals. If one then fails, the design values will change.
      ru: Дополните эти журналы. Если какой-то из них не пройдёт проверку, расчётные значения изменятся.
    point: [first(values.name where values.verdict != pass)]

amend:
  inputs:
    kind: {otherwise: if characteristic in index_properties then physical else mechanical}
    safe_side: {otherwise: if characteristic in worse_when_high then upper else lower}
  rules:
    enough-values:
      title: {en: An element has at least six values from laboratory tests, ru: По элементу не менее шести лабораторных значений}
      when: characteristic not in from_field
      require: enough
      message:
        en: "{element}, {characteristic}[[, {conditions}]]: {count(values)} of 6 values, so {lacking} more needed.[[ Their mean is {normative_value}.]]"
        ru: "{element}, {characteristic}[[, {conditions}]]: значений {count(values)} из 6, нужно ещё {lacking}.[[ Их среднее — {normative_value}.]]"
      help:
        en: Test further samples of this element. Until then it has no design value.
        ru: Испытайте дополнительные образцы этого элемента. До тех пор расчётного значения нет.
      point: [last(journals.name)]
    enough-values-kept:
      when: enough
      help:
        en: Make further tests, and check whether the outliers belong to this element.
        ru: Выполните дополнительные испытания и проверьте, относятся ли выбросы к этому элементу.
    variation-small: {when: enough}
    design-value-possible: {when: enough}
    values-scatter:
      when: enough and used >= 6
      help:
        en: Check the values against the records, and whether they are the end of the gauge's scale.
        ru: Сверьте значения с первичными записями и проверьте, не предел ли это шкалы прибора.
  results:
    used: {when: count(values) > 0}
    rejected: {when: enough}
    criterion: {when: enough}
    normative_value: {when: count(values) > 0}
    deviation: {when: enough}
    variation: {when: enough}
    design_value_85: {when: enough}
    design_value_95: {when: enough}
  tables:
    values:
      columns:
        kept: {value: "not enough or inliers(value, criteria.size, criteria.nu, lost_degrees)"}

gather:
  per: [element, characteristic, conditions, from_pressure, pressure]
  alike: [element]
  take: {element: element, name: journal.id, verdict: journal.verdict, why: journal.cause}
  tables:
    journals:
      - from: [gost-20276/plate-load, gost-20276/plate-load-collapsible]
        set: {characteristic: plate_modulus}
        take: {value: "modulus [MPa]"}
        needs: [value]
      - from: [gost-20276/plate-load-collapsible]
        set: {characteristic: soaked_plate_modulus}
        take: {value: "soaked_modulus [MPa]"}
        needs: [value]
      - from: [gost-20276/plate-load-collapsible]
        set: {characteristic: field_collapse}
        take: {value: collapse, pressure: "set_pressure [kPa]"}
        needs: [value]
      - from: [gost-20276/plate-load-collapsible]
        set: {characteristic: field_collapse_pressure}
        take: {value: "initial_collapse_pressure [kPa]"}
        needs: [value]
      - from: [gost-20276/radial-pressuremeter, gost-20276/blade-pressuremeter, gost-20276/dilatometer]
        set: {characteristic: pressuremeter_modulus}
        take: {value: "modulus [MPa]"}
        needs: [value]
      - from: [gost-20276/hot-plate]
        set: {characteristic: thawed_modulus}
        take: {value: "modulus [MPa]"}
        needs: [value]
      - from: [gost-20276/hot-plate]
        set: {characteristic: thaw_coefficient}
        take: {value: thaw_coefficient}
        needs: [value]
      - from: [gost-20276/hot-plate]
        set: {characteristic: thawed_compressibility}
        take: {value: "compressibility [1/MPa]"}
        needs: [value]
      - from: [gost-20276/block-shear, gost-20276/ring-shear, gost-20276/translational-shear]
        set: {characteristic: field_cohesion}
        take: {value: "cohesion [kPa]", conditions: [soaked_scheme, scheme]}
        needs: [value]
      - from: [gost-20276/block-shear, gost-20276/ring-shear, gost-20276/translational-shear]
        set: {characteristic: field_friction}
        take: {value: envelope_slope, conditions: [soaked_scheme, scheme]}
        needs: [value]
      - from: [gost-20276/vane-shear]
        set: {characteristic: vane_strength}
        take: {value: "median_strength [kPa]"}
        needs: [value]
      - from: [niiosp-1975/collapse]
        set: {characteristic: oedometer_modulus}
        take: {value: "modulus [MPa]", from_pressure: "modulus_from [kPa]", pressure: "modulus_to [kPa]", origin: origin}
        needs: [value]
      - from: [niiosp-1975/collapse]
        set: {characteristic: saturated_modulus}
        take: {value: "saturated_modulus [MPa]", from_pressure: "modulus_from [kPa]", pressure: "modulus_to [kPa]", origin: origin}
        needs: [value]
      - from: [niiosp-1975/collapse]
        set: {characteristic: collapse}
        take: {value: collapse, pressure: "collapse_pressure [kPa]", origin: origin}
        needs: [value]
      - from: [niiosp-1975/collapse, niiosp-1975/critical-moisture]
        set: {characteristic: collapse_pressure}
        take: {value: "initial_collapse_pressure [kPa]", origin: origin}
        needs: [value]
      - from: [niiosp-1975/critical-moisture]
        set: {characteristic: critical_moisture}
        take: {value: "critical_moisture [%]", pressure: "design_pressure [kPa]", origin: origin}
        needs: [value]
      - from: [niiosp-1975/shear]
        set: {characteristic: cohesion}
        take: {value: "cohesion [kPa]", conditions: scheme, origin: origin}
        needs: [value]
      - from: [niiosp-1975/shear]
        set: {characteristic: friction}
        take: {value: friction_coefficient, conditions: scheme, origin: origin}
        needs: [value]
      - from: [niiosp-1975/collapse, niiosp-1975/critical-moisture, niiosp-1975/shear]
        set: {characteristic: density}
        take: {value: "bulk_density [g/cm3]", origin: origin}
        needs: [value]
      - from: [niiosp-1975/collapse, niiosp-1975/critical-moisture, niiosp-1975/shear]
        set: {characteristic: moisture}
        take: {value: "water_content [%]", origin: origin}
        needs: [value]
      - from: [niiosp-1975/collapse, niiosp-1975/critical-moisture, niiosp-1975/shear]
        set: {characteristic: void_ratio}
        take: {value: void_ratio, origin: origin}
        needs: [value]
      - from: [gost-r-rock-triaxial/*]
        set: {characteristic: rock_cohesion}
        take: {value: "cohesion [MPa]", conditions: state}
        needs: [value]
      - from: [gost-r-rock-triaxial/*]
        set: {characteristic: rock_friction}
        take: {value: "friction_angle [deg]", conditions: state}
        needs: [value]
      - from: [gost-r-rock-triaxial/multistage]
        set: {characteristic: rock_residual_cohesion}
        take: {value: "residual_cohesion [MPa]", conditions: state}
        needs: [value]
      - from: [gost-r-rock-triaxial/multistage]
        set: {characteristic: rock_residual_friction}
        take: {value: "residual_friction_angle [deg]", conditions: state}
        needs: [value]
      # Tests of AGS files are taken only under `--also`. Their element is the geology code of their stratum.
      - from: [ags-4/spt]
        set: {characteristic: spt_blows}
        take: {value: n}
        needs: [value]
      - from: [ags-4/vane]
        set: {characteristic: reported_vane_strength}
        take: {value: "strength [kPa]"}
        needs: [value]
      - from: [ags-4/triaxial]
        set: {characteristic: undrained_strength}
        take: {value: "strength [kPa]"}
        needs: [value]
      - from: [ags-4/shear-box]
        set: {characteristic: box_cohesion}
        take: {value: "cohesion [kPa]"}
        needs: [value]
      - from: [ags-4/shear-box]
        set: {characteristic: box_friction}
        take: {value: "friction_angle [deg]"}
        needs: [value]
      - from: [ags-4/point-load]
        set: {characteristic: point_load_index}
        take: {value: "index [MPa]"}
        needs: [value]
      - from: [ags-4/rock-strength]
        set: {characteristic: rock_strength}
        take: {value: "strength [MPa]"}
        needs: [value]
      - from: [ags-4/moisture]
        set: {characteristic: moisture}
        take: {value: "moisture [%]"}
        needs: [value]
      - from: [ags-4/density]
        set: {characteristic: density}
        take: {value: "bulk_density [g/cm3]"}
        needs: [value]
      - from: [ags-4/limits]
        set: {characteristic: liquid_limit}
        take: {value: "liquid_limit [%]"}
        needs: [value]
      - from: [ags-4/limits]
        set: {characteristic: plastic_limit}
        take: {value: "plastic_limit [%]"}
        needs: [value]
      - from: [ags-4/limits]
        set: {characteristic: plasticity_index}
        take: {value: "plasticity_index [%]"}
        needs: [value]

not_encoded:
  - clause: other results
    reason:
      en: >-
        A string of pressuremeters gives a modulus for each of several depths, and no one value for an element. The blows of
        probes, gradings, compaction, CBR, the design of filters, and properties that follow from those gathered, such as
        dry density, are not treated either.
      ru: >-
        Гирлянда прессиометров даёт модули на нескольких глубинах, а не одно значение для элемента. Удары зонда, гранулометрический
        состав, уплотнение, CBR, расчёты фильтров и производные свойства, например плотность сухого грунта, тоже не обрабатываются.
