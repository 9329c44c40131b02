# When readings are taken (5.4.3).
use: [soil]

lookups:
  sand_schedule:
    clause: "5.4.3"
    takes: {since: min}
    gives: {every: min}
    rows:
      - ["< 30",     10]
      - ["[30, 60)", 15]
      - [">= 60",    30]

  clay_schedule:
    clause: "5.4.3"
    takes: {since: min}
    gives: {every: min}
    rows:
      - ["< 60",      15]
      - ["[60, 120)", 30]
      - [">= 120",    60]
    interpretation:
      en: Organo-mineral and organic soils follow the schedule of clayey soils.
      ru: Для органоминеральных и органических грунтов принято расписание глинистых.

functions:
  scheduled_gap:
    of: [since]
    value: if soil in [clayey, peaty] then clay_schedule(since) else sand_schedule(since)
