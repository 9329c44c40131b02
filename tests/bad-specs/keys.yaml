inputs:
  width: {unit: mm}
  load: {unit: kN}
  finish: {choices: [matt, gloss]}
  log: {columns: {time: {unit: s}}}
rules:
  wide:
    requier: width > 5 mm
    message: Too narrow.
  heavy:
    severity: fatal
    require: load > 0
  quiet:
    require: load > 0
  worded:
    require: load > 0
    message: {en: Too light, add weights}
