# Independent faults, each of which shows once.
author: nobody
use: [common/heder]
inputs:
  width: {unti: mm, label: {en: Width, ru: Ширина}}
  load: {unit: kN, label: {en: Load, ru: Нагрузка}}
  finish: {choices: [matt, gloss], label: {en: Finish, ru: Отделка}}
lookups:
  loads:
    by: [width]
    gives: {most: kN}
    rows:
      - ["=< 5", 1]
      - ["(5, 9]"]
      - ["(9; x", heavy]
  coats:
    by: [finish]
    gives: {count: number}
    rows: [[matt, 2]]
valuse:
  stress: {value: load / widht^2, unit: MPaa}
  spare: 2 * coats
formulas:
  least: 5 mm
rules:
  wide:
    clause: "1"
    title: Wide enough
    require: width > least
    message: {en: Too narrow., ru: Узко.}
  light:
    clause: "2"
    title: {en: Light enough, ru: Лёгкий}
    severity: fatal
    require: load < width
    message: {en: "{stress} is over {loads}.", ru: Тяжело.}
