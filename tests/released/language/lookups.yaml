use:
  - {part: panel, prefix: left_, label: Left}
  - {part: panel, prefix: right_, label: Right}
amend:
  rules:
    right-wide-enough: {require: width >= 20 mm}
inputs:
  date: {type: date}
  finish: {choices: [matt, satin, gloss], sets: {shiny: [satin, gloss]}}
  humidity: {unit: "%"}
  thickness: {unit: mm}
lookups:
  drying:
    clause: table 2
    by: [finish, humidity]
    across: {thickness: ["<= 0.1", "> 0.1"]}
    gives: {wait: h}
    rows:
      - [matt, "<= 60", [1, 2]]
      - [matt, "(60, 85]", [3, "-"]]
      - [shiny, any, 4]
  shrinkage:
    takes: {humidity: "%"}
    gives: {factor: number}
    interpolate: true
    rows: [[40, 1], [80, 2]]
values:
  factor: 2
  wait: drying.wait
  shrinks: shrinkage(humidity)
rules:
  dries-soon: {require: wait <= 3 h, message: "No."}
