procedure: tables
title: Cells, stacked tables and interpolation in two keys
inputs:
  warmth: {unit: degC, symbol: T}
  solids: {symbol: G}
  area: {unit: m2}
  primed: {type: date}
  painted: {type: date}
  primer:
    required: true
    columns:
      depth: {unit: mm, required: true}
      hold: {unit: kPa, symbol: p, required: true}
      gloss: {unit: "%"}
  paint:
    columns:
      depth: {unit: cm}
      hold: {unit: MPa}
lookups:
  thinning:
    by: [warmth]
    across: {solids: [2, 3, 5]}
    interpolate: [warmth, solids]
    gives: {share: number}
    rows:
      - [10, [1, 2, 4]]
      - [20, [3, 8, "-"]]
values:
  unit_power: 0.5 m^2 / 1 m2
  raised_power: 0.5 m² / 1 m2
  fall: 9.81 m/s^2 / 1 m/s2
  whole_power: (0.5 m)^2 / 1 m2
  bracketed: {value: 10 kN / 5 kN/(m*s), unit: m*s}
tables:
  primer:
    columns:
      matt: 100 % - gloss
      beyond: {value: "interpolate(primer.depth, primer.hold, depth + 1 mm)", optional: true}
      gain: hold - primer.1.hold
    show: [matt, beyond]
  coats: {from: [primer, paint], sort_by: depth, show: [depth, hold]}
  deep: {from: primer, where: depth > 1 mm}
  alike:
    from: primer
    group_by: [hold]
    columns: {second: primer.2.depth}
rules:
  big-enough: {clause: "1", title: The panel is big enough, require: area >= 0.5 m^2, message: "It has {area}."}
  rested:
    clause: "2"
    title: The primer rests
    require: painted - primed >= 14 day
    message: It rested {painted - primed}, or {painted - primed:min}.
  returns:
    clause: "3"
    title: The third coat holds as the first
    require: within(primer.3.hold, primer.1.hold, 10 % * primer.1.hold)
    message: It holds {primer.3.hold}.
  holds: {clause: "4", title: Each coat holds, each: coats, require: hold > 50 kPa, message: "Coat {row} holds {hold}."}
results:
  share: thinning.share
  mean_hold: mean(primer.hold)
  deep_hold: mean(deep.hold)
  finish:
    choices: {even: {en: even, ru: ровное}, patchy: {en: in patches, ru: пятнами}}
    value: if max(primer.hold) <= 2 * min(primer.hold) then even else patchy
  recoat: finish == patchy
