# When readings are taken (5.4.3).
use: [soil]

lookups:
  sand_schedule:
    label: {en: Intervals between readings in coarse soils and sands, ru: Интервалы между отсчётами в крупнообломочных грунтах и песках}
    clause: "5.4.3"
    takes:
      since: {unit: min, label: {en: Time since the step began, ru: Время от начала ступени}}
    gives:
      every: {unit: min, label: {en: Interval for coarse soils and sands, ru: Интервал для крупнообломочных грунтов и песков}}
    rows:
      - ["< 30",     10]
      - ["[30, 60)", 15]
      - [">= 60",    30]

  clay_schedule:
    label: {en: Intervals between readings in clayey soils, ru: Интервалы между отсчётами в глинистых грунтах}
    clause: "5.4.3"
    takes:
      since: {unit: min, label: {en: Time since the step began, ru: Время от начала ступени}}
    gives:
      every: {unit: min, label: {en: Interval for clayey soils, ru: Интервал для глинистых грунтов}}
    rows:
      - ["< 60",      15]
      - ["[60, 120)", 30]
      - [">= 120",    60]
    interpretation:
      en: Organo-mineral and organic soils follow the schedule of clayey soils.
      ru: Для органоминеральных и органических грунтов периодичность отсчётов принята как для глинистых.

functions:
  scheduled_gap:
    of: [since]
    value: if soil in [clayey, peaty] then clay_schedule(since) else sand_schedule(since)
