inputs:
  width: {unit: mm}
  load: {unit: kN}
  finish: {choices: [matt, gloss]}
  log: {columns: {time: {unit: s}}}
rules:
  wide:
    require: width
    message:
      en: It is {widht} wide, or {width:kg}.
      ru: Ширина {width.
