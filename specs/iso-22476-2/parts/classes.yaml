# The classes of probe (table 1), and the hammer that makes one (4.1).
use: [common/header]

amend:
  rules:
    header-filled: {clause: "7.1.2"}

inputs:
  probe:
    required: true
    label: {en: Probe class, ru: Тип зонда}
    aliases: [Probe type, Тип установки]
    choices:
      DPL:
      DPM:
      DPH:
      DPSH-A:
      DPSH-B:
      DPSH: {aliases: [SHDP]}
  hammer_number: {type: text, label: {en: Hammer number, ru: Номер молота}}
  hammer_mass: {unit: kg, range: "> 0", plausible: "[2, 300]", label: {en: Hammer mass, ru: Масса молота}}
  drop_height: {unit: mm, range: "> 0", plausible: "[100, 2000]", label: {en: Height of fall, ru: Высота падения}, aliases: [Drop, Высота падения молота]}

lookups:
  table_1:
    label: {en: Dimensions and masses of the probes, ru: Размеры и массы оборудования}
    clause: table 1
    across: {probe_class: [DPL, DPM, DPH, DPSH-A, DPSH-B]}
    gives:
      name: {unit: text, label: {en: Class, ru: Тип зонда}}
      hammer: {unit: kg, label: {en: Nominal hammer mass, ru: Номинальная масса молота}}
      hammer_tolerance: {unit: kg, label: {en: Tolerance on the mass, ru: Допуск на массу молота}}
      fall: {unit: mm, label: {en: Nominal fall, ru: Номинальная высота падения}}
      fall_tolerance: {unit: mm, label: {en: Tolerance on the fall, ru: Допуск на высоту падения}}
      anvil_share: {unit: number, label: {en: Limit of the anvil's diameter over the hammer's, ru: Предел отношения диаметров наковальни и молота}}
      anvil: {unit: kg, label: {en: Largest mass of the anvil with its guide rod, ru: Наибольшая масса наковальни с направляющей}}
      area: {unit: cm2, label: {en: Nominal area of the cone, ru: Номинальная площадь основания конуса}, symbol: A}
      cone: {unit: mm, label: {en: Diameter of a new cone, ru: Диаметр нового конуса}}
      cone_tolerance: {unit: mm, label: {en: Tolerance on the diameter, ru: Допуск на диаметр конуса}}
      worn_cone: {unit: mm, label: {en: Least diameter of a worn cone, ru: Наименьший диаметр изношенного конуса}}
      mantle: {unit: mm, label: {en: Nominal mantle length, ru: Номинальная длина кожуха}}
      mantle_tolerance: {unit: mm, label: {en: Tolerance on the mantle, ru: Допуск на длину кожуха}}
      tip: {unit: mm, label: {en: Nominal tip length, ru: Номинальная длина острия}}
      tip_tolerance: {unit: mm, label: {en: Tolerance on the tip, ru: Допуск на длину острия}}
      tip_wear: {unit: mm, label: {en: Largest wear of the tip, ru: Наибольший износ острия}}
      rod_mass: {unit: kg/m, label: {en: Largest rod mass, ru: Наибольшая масса штанг}}
      rod_diameter: {unit: mm, label: {en: Largest rod diameter, ru: Наибольший диаметр штанг}}
      work: {unit: kJ/m2, label: {en: Specific work per blow, ru: Удельная работа за удар}, symbol: E_n}
    rows:
      - name:             [DPL,  DPM,  DPH,  DPSH-A, DPSH-B]
        hammer:           [10,   30,   50,   63.5,   63.5]
        hammer_tolerance: [0.1,  0.3,  0.5,  0.5,    0.5]
        fall:             [500,  500,  500,  500,    750]
        fall_tolerance:   [10,   10,   10,   10,     20]
        anvil_share:      [1,    1,    0.5,  0.5,    0.5]
        anvil:            [6,    18,   18,   18,     30]
        area:             [10,   15,   15,   16,     20]
        cone:             [35.7, 43.7, 43.7, 45.0,   50.5]
        cone_tolerance:   [0.3,  0.3,  0.3,  0.3,    0.5]
        worn_cone:        [34,   42,   42,   43,     49]
        mantle:           [35.7, 43.7, 43.7, 90,     51]
        mantle_tolerance: [1,    1,    1,    2,      2]
        tip:              [17.9, 21.9, 21.9, 22.5,   25.3]
        tip_tolerance:    [0.1,  0.1,  0.1,  0.1,    0.4]
        tip_wear:         [3,    4,    4,    5,      5]
        rod_mass:         [3,    6,    6,    6,      8]
        rod_diameter:     [22,   32,   32,   32,     35]
        work:             [50,   100,  167,  194,    238]
    gaps: [[DPSH]]
    interpretation:
      en: The scan shows 50.6 mm for the DPSH-B cone and 80 mm for the least DPM anvil; both are read as misprints of 50.5 and 50.
      ru: В скане для конуса DPSH-B стоит 50,6 мм, для наковальни DPM — 80 мм; оба числа прочитаны как опечатки вместо 50,5 и 50.

tables:
  classes:
    label: {en: Classes of probe, ru: Типы зондов}
    from: table_1
    columns:
      fits:
        label: {en: The hammer and its fall are of this class, ru: Молот и высота падения отвечают этому типу}
        value: within(hammer_mass, hammer, hammer_tolerance) and within(drop_height, fall, fall_tolerance)
      possible:
        label: {en: The probe could be of this class, ru: Зонд может быть этого типа}
        value: fits and (not known(probe) or name in ['DPSH-A', 'DPSH-B'])

values:
  declared_class:
    label: {en: Probe class (from the hammer and its fall), ru: Тип зонда (по молоту и высоте падения)}
    # What cannot be read as a class, such as a maker's name, leaves it to the hammer too.
    value: probe where probe != DPSH and (known(probe) or not known(matching_class))
  matching_class:
    label: {en: Class that the hammer and its fall match, ru: "Тип, которому отвечают молот и высота падения"}
    value: first(classes.name where classes.fits)
  inferred_class:
    label: {en: Inferred class, ru: "Тип, установленный по оборудованию"}
    value: first(classes.name where classes.possible)
    provided: any(classes.possible)
    cause:
      en: The hammer and its fall make no class that the probe could be.
      ru: Молот и высота падения не соответствуют ни одному возможному типу зонда.
  hammer_used: {value: "assume(hammer_mass, table_1.hammer)", label: {en: Hammer mass, ru: Масса молота}, symbol: m}
  fall_used: {value: "assume(drop_height, table_1.fall)", label: {en: Height of fall, ru: Высота падения}, symbol: h}
  gravity: {value: 9.81 m/s2, label: {en: Acceleration of gravity, ru: Ускорение свободного падения}, symbol: g}

rules:
  hammer-of-class:
    clause: "4.1"
    title: {en: The hammer has its class's mass, ru: Масса молота соответствует типу зонда}
    when: known(declared_class)
    require: within(hammer_mass, table_1.hammer, table_1.hammer_tolerance)
    message:
      en: >-
        The hammer is {hammer_mass}; {probe_class} needs {table_1.hammer} ± {table_1.hammer_tolerance}.[[ The hammer
        and its fall are those of {matching_class}.]]
      ru: >-
        Масса молота {hammer_mass}; для {probe_class} нужно {table_1.hammer} ± {table_1.hammer_tolerance}.[[ Молот и
        высота падения соответствуют {matching_class}.]]

  fall-of-class:
    clause: "4.1"
    title: {en: The hammer falls its class's height, ru: Высота падения соответствует типу зонда}
    when: known(declared_class)
    require: within(drop_height, table_1.fall, table_1.fall_tolerance)
    message:
      en: >-
        The hammer falls {drop_height}; {probe_class} needs {table_1.fall} ± {table_1.fall_tolerance}.[[ The hammer and
        its fall are those of {matching_class}.]]
      ru: >-
        Высота падения {drop_height}; для {probe_class} нужно {table_1.fall} ± {table_1.fall_tolerance}.[[ Молот и
        высота падения соответствуют {matching_class}.]]

  equipment-has-class:
    clause: "4.1"
    title: {en: The hammer and its fall make one of the classes, ru: Молот и высота падения соответствуют одному из типов}
    when: not known(declared_class)
    require: any(classes.possible)
    message:
      en: >-
        Table 1 has no [[{probe} ]]class with a hammer of {hammer_mass} and a fall of {drop_height}.[[ They are
        those of {matching_class}.]]
      ru: >-
        В таблице 1 нет такого типа[[ {probe}]]: молот {hammer_mass}, высота падения {drop_height}.[[ Они
        соответствуют {matching_class}.]]
    point: [hammer_mass, drop_height]

results:
  probe_class:
    clause: "4.1"
    label: {en: Probe class, ru: Тип зонда}
    value: assume(declared_class, inferred_class)
    interpretation:
      en: With no class declared, or only DPSH, the class is the one that the hammer and its fall match.
      ru: Если тип не указан или указан только DPSH, он определяется по молоту и высоте падения.
