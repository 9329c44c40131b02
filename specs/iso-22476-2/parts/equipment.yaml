# The anvil, cone, rods and gauges of a probe, and their checks (4.1 to 5.2).
use: [classes]

inputs:
  anvil_mass:
    unit: kg
    range: "> 0"
    plausible: "[0.5, 200]"
    label: {en: Mass of the anvil with its guide rod, ru: Масса наковальни с направляющей}
    aliases: [Масса наковальни]
  anvil_diameter: {unit: mm, range: "> 0", label: {en: Anvil diameter, ru: Диаметр наковальни}, symbol: d}
  hammer_diameter: {unit: mm, range: "> 0", label: {en: Hammer diameter, ru: Диаметр молота}, symbol: D_h}
  cone_type:
    label: {en: Cone type, ru: Тип конуса}
    choices:
      fixed: {en: fixed, ru: фиксированный, aliases: [retained, постоянный]}
      disposable: {en: disposable, ru: теряемый, aliases: [lost, sacrificial, разовый, утрачиваемый]}
  cone_angle: {unit: deg, range: "> 0", label: {en: Cone angle, ru: Угол конуса}}
  cone_diameter: {unit: mm, range: "> 0", plausible: "[10, 200]", label: {en: Cone diameter, ru: Диаметр конуса}, symbol: D}
  mantle_length: {unit: mm, range: "> 0", label: {en: Mantle length, ru: Длина кожуха}, symbol: L}
  tip_length: {unit: mm, range: "> 0", label: {en: Tip length, ru: Длина острия}}
  rod_mass: {unit: kg/m, range: "> 0", plausible: "[0.5, 50]", otherwise: metre_of_rod / 1 m, relative_tolerance: 2 %, label: {en: Rod mass, ru: Масса штанг}}
  metre_of_rod: {unit: kg, range: "> 0", plausible: "[0.5, 50]", label: {en: Mass of one metre of rod, ru: Масса одного метра штанги}}
  rod_diameter: {unit: mm, range: "> 0", plausible: "[10, 200]", label: {en: Rod diameter, ru: Диаметр штанг}, symbol: d_r}
  rod_length: {unit: m, range: "> 0", label: {en: Rod length, ru: Длина штанги}}
  rod_bend: {unit: mm/m, range: ">= 0", label: {en: Rod bend, ru: Прогиб штанги}}
  deviation_lower: {unit: "%", range: ">= 0", label: {en: Deviation of the lowest 5 m, ru: Отклонение нижних 5 м штанг}}
  deviation_upper: {unit: "%", range: ">= 0", label: {en: Deviation of the other rods, ru: Отклонение остальных штанг}}
  torque_capacity: {unit: N*m, range: "> 0", label: {en: Range of the torque gauge, ru: Предел измерения момента}}
  torque_resolution: {unit: N*m, range: "> 0", label: {en: Division of the torque gauge, ru: Цена деления измерителя момента}}
  calibrated_on: {type: date, label: {en: Calibration date, ru: Дата поверки}, aliases: [Дата калибровки]}
  tests_since_rod_check: {type: integer, range: ">= 0", label: {en: Tests since the rods were checked, ru: Испытаний после проверки штанг}}
  pneumatic: {type: flag, label: {en: Whether the rig is pneumatic, ru: Пневматическая ли установка}, aliases: [Pneumatic rig]}
  measured_energy: {unit: J, range: "> 0", label: {en: Measured energy per blow, ru: Измеренная энергия удара}, symbol: E_meas}
  energy_measured_on: {type: date, label: {en: Date of the energy measurement, ru: Дата измерения энергии удара}}
  inclination: {unit: "%", range: ">= 0", label: {en: Inclination of the rig, ru: Наклон установки}}
  difficult_ground: {type: flag, default: "no", label: {en: Difficult ground, ru: Трудные грунтовые условия}}
  free_rods: {type: flag, otherwise: guide_spacing > 0, label: {en: Whether rods stand free, ru: Есть ли свободный участок штанг}}
  guide_spacing: {unit: m, range: "> 0", label: {en: Spacing of the rod guides, ru: Шаг ограничителей штанг}}

values:
  largest_cone: {value: table_1.cone + table_1.cone_tolerance, label: {en: Largest diameter of a new cone, ru: Наибольший диаметр нового конуса}}
  shortest_tip:
    label: {en: Shortest worn tip, ru: Наименьшая длина изношенного острия}
    value: table_1.tip - table_1.tip_tolerance - table_1.tip_wear
  longest_tip: {value: table_1.tip + table_1.tip_tolerance, label: {en: Longest new tip, ru: Наибольшая длина нового острия}}
  cone_area: {value: table_1.area, label: {en: cone area, ru: Номинальная площадь конуса}}
  tabled_work: {value: table_1.work, label: {en: tabled work, ru: Удельная работа по таблице 1}}
  measured_work: {value: measured_energy / cone_area, unit: kJ/m2, label: {en: Measured specific work per blow, ru: Измеренная удельная работа удара}}

rules:
  anvil-weight:
    clause: "4.1"
    title: {en: The anvil is light enough, ru: Масса наковальни не выше допустимой}
    require: anvil_mass <= table_1.anvil
    message:
      en: The anvil with its guide rod is {anvil_mass}; {probe_class} allows at most {table_1.anvil}.
      ru: Масса наковальни с направляющей {anvil_mass}; для {probe_class} допускается не более {table_1.anvil}.

  anvil-size:
    clause: "4.1"
    title: {en: The anvil's diameter suits the hammer, ru: Диаметр наковальни соответствует молоту}
    require: 50 mm < anvil_diameter < table_1.anvil_share * hammer_diameter
    message:
      en: The anvil is {anvil_diameter} across; it must be over 50 mm[[ and under {table_1.anvil_share * hammer_diameter}]].
      ru: Диаметр наковальни {anvil_diameter}; он должен быть больше 50 мм[[ и меньше {table_1.anvil_share * hammer_diameter}]].

  hammer-falls-freely:
    clause: "4.1"
    title: {en: The hammer is guided and released so that it falls freely, ru: Направляющая и сбрасыватель обеспечивают свободное падение молота}
    manual: true

  cone-is-90-degrees:
    clause: "4.3"
    title: {en: The cone's angle is 90°, ru: Угол конуса 90°}
    require: cone_angle == 90 deg
    message:
      en: The cone's angle is {cone_angle}; it must be 90°.
      ru: Угол конуса {cone_angle}; он должен быть 90°.

  cone-size:
    clause: "4.3"
    title: {en: The cone's diameter is within its class's limits, ru: Диаметр конуса в пределах для типа зонда}
    require: table_1.worn_cone <= cone_diameter <= largest_cone
    message:
      en: The cone is {cone_diameter} across; {probe_class} allows {table_1.worn_cone} (worn) to {largest_cone} (new).
      ru: Диаметр конуса {cone_diameter}; для {probe_class} допускается от {table_1.worn_cone} (изношенный) до {largest_cone} (новый).
    help:
      en: Check the class and the diameter; if both are right, replace the cone and repeat the probe.
      ru: Проверьте тип зонда и диаметр; если они верны, замените конус и повторите зондирование.

  mantle-size:
    clause: "4.3"
    title: {en: The mantle has its class's length, ru: Длина кожуха соответствует типу зонда}
    when: probe_class != 'DPSH-A' or cone_type == disposable
    require: within(mantle_length, table_1.mantle, table_1.mantle_tolerance)
    message:
      en: The mantle is {mantle_length} long; {probe_class} needs {table_1.mantle} ± {table_1.mantle_tolerance}.
      ru: Длина кожуха {mantle_length}; для {probe_class} нужно {table_1.mantle} ± {table_1.mantle_tolerance}.
    interpretation:
      en: For DPSH-A the table gives the mantle of a disposable cone only, so a fixed one is not checked.
      ru: Для DPSH-A таблица даёт длину кожуха только теряемого конуса, поэтому фиксированный не проверяется.

  tip-size:
    clause: "4.3"
    title: {en: The tip is not worn too short, ru: Износ острия в допустимых пределах}
    require: shortest_tip <= tip_length <= longest_tip
    message:
      en: The tip is {tip_length} long; {probe_class} allows {shortest_tip} (worn) to {longest_tip} (new).
      ru: Длина острия {tip_length}; для {probe_class} допускается от {shortest_tip} (изношенное) до {longest_tip} (новое).
    interpretation:
      en: The allowed wear is counted from the shortest new tip.
      ru: Допустимый износ отсчитывается от наименьшей длины нового острия.

  rod-weight:
    clause: "4.4"
    title: {en: The rods are light enough, ru: Масса штанг не выше допустимой}
    require: rod_mass <= table_1.rod_mass
    message:
      en: The rods weigh {rod_mass}; {probe_class} allows at most {table_1.rod_mass}.
      ru: Масса штанг {rod_mass}; для {probe_class} допускается не более {table_1.rod_mass}.

  rod-size:
    clause: "4.4"
    title: {en: The rods are thin enough, ru: Диаметр штанг не выше допустимого}
    require: rod_diameter <= table_1.rod_diameter
    message:
      en: The rods are {rod_diameter} across; {probe_class} allows at most {table_1.rod_diameter}.
      ru: Диаметр штанг {rod_diameter}; для {probe_class} допускается не более {table_1.rod_diameter}.

  rods-short:
    clause: "4.4"
    title: {en: A rod is at most 2 m long, ru: Длина штанги не более 2 м}
    require: rod_length <= 2 m
    message:
      en: The rods are {rod_length} long; at most 2 m is allowed.
      ru: Длина штанги {rod_length}; допускается не более 2 м.

  rods-straight:
    clause: "4.4"
    title: {en: A rod is bent by at most 1 mm per metre, ru: Прогиб штанги не более 1 мм на метр}
    require: rod_bend <= 1 mm/m
    message:
      en: The rods are bent by {rod_bend}; at most 1 mm/m is allowed.
      ru: Прогиб штанг {rod_bend}; допускается не более 1 мм/м.

  lower-rods-plumb:
    clause: "4.4"
    title: {en: The lowest 5 m are within 0.1 % of plumb, ru: "Нижние 5 м отклонены от вертикали не более чем на 0,1 %"}
    require: deviation_lower <= 0.1 %
    message:
      en: The lowest 5 m are {deviation_lower} off plumb; at most 0.1 % is allowed.
      ru: Нижние 5 м отклонены на {deviation_lower}; допускается не более 0,1 %.

  upper-rods-plumb:
    clause: "4.4"
    title: {en: The other rods are within 0.2 % of plumb, ru: "Остальные штанги отклонены не более чем на 0,2 %"}
    require: deviation_upper <= 0.2 %
    message:
      en: The rods above the lowest 5 m are {deviation_upper} off plumb; at most 0.2 % is allowed.
      ru: Штанги выше нижних 5 м отклонены на {deviation_upper}; допускается не более 0,2 %.

  torque-range:
    clause: "4.5"
    title: {en: The torque gauge reaches 200 N·m, ru: Предел измерения момента не менее 200 Н·м}
    require: torque_capacity >= 200 N*m
    message:
      en: The torque gauge reaches {torque_capacity}; at least 200 N*m is needed.
      ru: Предел измерения момента {torque_capacity}; нужно не менее 200 Н·м.

  torque-division:
    clause: "4.5"
    title: {en: The torque gauge reads to 5 N·m, ru: Цена деления измерителя момента не более 5 Н·м}
    require: torque_resolution <= 5 N*m
    message:
      en: The torque gauge reads to {torque_resolution}; it must read to 5 N*m.
      ru: Цена деления измерителя момента {torque_resolution}; нужно не более 5 Н·м.

  calibration-current:
    clause: "5.1"
    title: {en: The instruments were calibrated in the last 6 months, ru: Приборы поверены не ранее чем за 6 месяцев}
    require: calibrated_on <= date <= add_months(calibrated_on, 6)
    message:
      en: The test is of {date}; a calibration of {calibrated_on} covers the time from then to {add_months(calibrated_on, 6)}.
      ru: Испытание проведено {date}; поверка от {calibrated_on} действует с этого дня по {add_months(calibrated_on, 6)}.
    help:
      en: Supply the calibration certificate that was in force on the day of the test.
      ru: Приложите свидетельство о поверке, действовавшее в день испытания.
    interpretation:
      en: A calibration made after the test does not cover it.
      ru: Поверка, выполненная после испытания, на него не распространяется.

  rods-checked:
    clause: "5.1"
    title: {en: The rods are checked every 20 tests, ru: Штанги проверяют через каждые 20 испытаний}
    require: tests_since_rod_check <= 20
    message:
      en: The rods have gone {tests_since_rod_check} tests without a check of straightness; at most 20 are allowed.
      ru: Число испытаний без проверки прямолинейности штанг — {tests_since_rod_check}; допускается не более 20.

  pneumatic-energy:
    clause: "5.1"
    title: {en: A pneumatic rig's energy is within 3 % of the table, ru: Энергия пневматической установки отличается от табличной не более чем на 3 %}
    when: pneumatic
    require: within(measured_work, tabled_work, 3 % * tabled_work)
    follows_from: [hammer-of-class, fall-of-class]
    message:
      en: The rig gives {measured_work} per blow; {probe_class} needs {table_1.work} ± 3 %.
      ru: Удельная работа удара {measured_work}; для {probe_class} нужно {table_1.work} ± 3 %.
    help:
      en: Adjust the rig, measure its energy again and repeat the probe.
      ru: Отрегулируйте установку, вновь измерьте энергию и повторите зондирование.

  pneumatic-energy-current:
    clause: "5.1"
    title: {en: A pneumatic rig's energy was measured in the last 6 months, ru: Энергия пневматической установки измерена не ранее чем за 6 месяцев}
    when: pneumatic
    require: energy_measured_on <= date <= add_months(energy_measured_on, 6)
    message:
      en: The test is of {date}; the energy measured on {energy_measured_on} holds from then to {add_months(energy_measured_on, 6)}.
      ru: Испытание проведено {date}; измерение энергии от {energy_measured_on} действует с этого дня по {add_months(energy_measured_on, 6)}.

  rig-upright:
    clause: "5.2"
    title: {en: "The rig leans by at most 2 %, or 5 % in difficult ground", ru: "Наклон установки не более 2 %, в трудных условиях — 5 %"}
    require: inclination <= 2 % or inclination <= 5 % and difficult_ground
    message:
      en: The rig leans by {inclination}; at most 2 % is allowed, or 5 % where difficult ground is reported.
      ru: Наклон установки {inclination}; допускается не более 2 %, а в отмеченных трудных условиях — 5 %.

  free-rods-guided:
    clause: "5.2"
    title: {en: Free rods are guided every 2 m, ru: Свободные штанги закреплены через каждые 2 м}
    when: free_rods
    require: guide_spacing <= 2 m
    message:
      en: The free rods are guided every {guide_spacing}; at most 2 m is allowed.
      ru: Ограничители стоят через {guide_spacing}; допускается не более 2 м.
