# The place of the test and its borehole (4.4 to 4.8). The procedure defines `in_borehole` and `least_layer`.
use: [test-level]

inputs:
  drilling_method:
    label: {en: Drilling of the last metre, ru: Способ бурения последнего метра}
    choices:
      rotary: {en: rotary, ru: вращательный}
      percussion: {en: cable percussion, ru: ударно-канатный}
      vibratory: {en: vibratory, ru: вибрационный}
      auger: {en: auger, ru: шнековый}
  drilling_speed: {unit: rpm, range: ">= 0", label: {en: Drilling speed, ru: Частота вращения при бурении}}
  drilling_thrust: {unit: kN, range: ">= 0", label: {en: Thrust on the bit, ru: Осевая нагрузка на наконечник}}
  delay: {unit: h, range: ">= 0", label: {en: Time from drilling to the test, ru: Время от бурения до испытания}}

values:
  longest_delay:
    label: {en: Longest time from drilling to the test, ru: Наибольшее время от бурения до испытания}
    value: if dry then 2 h else 0.5 h

rules:
  drilled-by-rotation:
    clause: "4.4"
    title: {en: The last metre is drilled by rotation, ru: Последний метр пройден вращательным способом}
    when: in_borehole
    require: drilling_method == rotary
    message:
      en: The last metre was drilled by the {drilling_method} method; only rotary drilling is allowed.
      ru: Способ бурения последнего метра — {drilling_method}; допускается только вращательный.

  drilled-slowly:
    clause: "4.4"
    title: {en: The bit turns at 60 rpm at most, ru: Частота вращения не более 60 об/мин}
    when: in_borehole
    require: drilling_speed <= 60 rpm
    message:
      en: The last metre was drilled at {drilling_speed}; at most 60 rpm is allowed.
      ru: Последний метр пройден при {drilling_speed}; допускается не более 60 об/мин.

  drilled-lightly:
    clause: "4.4"
    title: {en: The thrust on the bit is 0.5 kN at most, ru: "Осевая нагрузка не более 0,5 кН"}
    when: in_borehole
    require: drilling_thrust <= 0.5 kN
    message:
      en: The last metre was drilled with a thrust of {drilling_thrust}; at most 0.5 kN is allowed.
      ru: Последний метр пройден с осевой нагрузкой {drilling_thrust}; допускается не более 0,5 кН.

  water-not-lowered:
    clause: "4.5"
    title: {en: The water in the borehole was not lowered, ru: Уровень воды в скважине не понижали}
    when: in_borehole and not dry
    manual: true

  tested-soon:
    clause: "4.6"
    title: {en: The test follows soon after drilling, ru: Испытание начато вскоре после бурения}
    when: in_borehole
    require: delay <= longest_delay
    message:
      en: The borehole stood for {delay}; the limit is {longest_delay}.
      ru: Скважина простояла {delay}; допускается не более {longest_delay}.
    help:
      en: The limit is 2 h above the water table and 0.5 h below it. For a plate, the time runs until it is seated.
      ru: Выше уровня подземных вод допускается 2 ч, ниже — 0,5 ч. Для штампа время считают до его установки.
