# A made-up procedure to start from: put your standard's inputs, rules and results in place of these.
# `geoaudit spec reference` lists the functions and units; `geoaudit spec export` copies out real specs to learn from.
procedure: NAME
title: {en: NAME, ru: NAME}

inputs:
  specimens:
    label: {en: Specimens, ru: Образцы}
    required: true
    columns:
      side: {unit: mm, range: "> 0", required: true, label: {en: Side, ru: Сторона}}
      load: {unit: kN, range: ">= 0", required: true, label: {en: Load, ru: Нагрузка}}

tables:
  specimens:
    columns:
      stress: {value: load / side^2, unit: MPa, round: 0.1, label: {en: Stress, ru: Напряжение}}
    show: [side, load, stress]

rules:
  specimen-size:
    clause: "1.1"
    title: {en: Each side is at least 100 mm, ru: Сторона каждого образца не менее 100 мм}
    each: specimens
    require: side >= 100 mm
    message:
      en: Specimen {row} is {side} across; at least 100 mm is needed.
      ru: Сторона образца {row} равна {side}; нужно не менее 100 мм.

results:
  strength:
    clause: "2.1"
    label: {en: Strength, ru: Прочность}
    value: mean(specimens.stress)
    unit: MPa
    round: 0.1
