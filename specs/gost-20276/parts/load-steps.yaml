# The pressure step and the stabilization time (tables 5.2 to 5.4).
use: [soil]

lookups:
  sand_steps:
    label:
      en: Steps and stabilization times for coarse soils and sands
      ru: Ступени давления и время стабилизации для крупнообломочных грунтов и песков
    clause: table 5.2
    by: [soil, saturation]
    across: {density_state: [dense, medium, loose]}
    gives:
      step: {unit: MPa, label: {en: Pressure step, ru: Ступень давления}}
      hold: {unit: h, label: {en: Stabilization time, ru: Время условной стабилизации}}
    rows:
      - [coarse_fragment,              any,      0.1,                 0.5]
      - [[gravelly_sand, coarse_sand], any,      [0.1,  0.05,  0.025], 0.5]
      - [medium_sand,                  "<= 0.5", [0.1,  0.05,  0.025], 0.5]
      - [medium_sand,                  "> 0.5",  [0.1,  0.05,  0.025], 1]
      - [[fine_sand, silty_sand],      "<= 0.5", [0.05, 0.025, 0.01],  1]
      - [[fine_sand, silty_sand],      "> 0.5",  [0.05, 0.025, 0.01],  2]
    gaps:
      - [[clayey, peaty, weathered_rock], any, any]
    interpretation:
      en: The table does not list gravelly sand; it counts as coarse sand.
      ru: Гравелистого песка в таблице нет; он приравнен к крупному.

  clay_steps:
    label: {en: Steps and stabilization times for clayey soils, ru: Ступени давления и время стабилизации для глинистых грунтов}
    clause: table 5.3
    by: [liquidity_index]
    across: {void_ratio: ["<= 0.5", "(0.5, 0.8]", "(0.8, 1.1]", "> 1.1"]}
    gives:
      step: {unit: MPa, label: {en: Pressure step, ru: Ступень давления}}
      hold: {unit: h, label: {en: Stabilization time, ru: Время условной стабилизации}}
    rows: # The table's footnote adds an hour in the last column.
      - ["<= 0.25",      [0.1,  0.1,   0.05,  0.05],  [1, 1, 1, 2]]
      - ["(0.25, 0.75]", [0.1,  0.05,  0.05,  0.025], [2, 2, 2, 3]]
      - ["(0.75, 1]",    [0.05, 0.025, 0.025, 0.01],  [2, 2, 2, 3]]
      - ["> 1",          [0.05, 0.025, 0.01,  0.01],  [3, 3, 3, 4]]

values:
  table_step:
    clause: tables 5.2 to 5.4
    label: {en: Pressure step, ru: Ступень давления}
    unit: MPa
    value: if soil in clayey then clay_steps.step else if soil in peaty then 0.01 MPa else sand_steps.step
    interpretation:
      en: For organo-mineral and organic soil, table 5.4 gives 0.005 to 0.01 MPa; the larger is the limit.
      ru: Для органоминеральных и органических грунтов таблица 5.4 даёт 0,005–0,01 МПа; пределом служит большее значение.
  table_hold:
    clause: tables 5.2 to 5.4
    label: {en: Stabilization time, ru: Время условной стабилизации}
    unit: h
    value: if soil in clayey then clay_steps.hold else if soil in peaty then 4 h else sand_steps.hold
