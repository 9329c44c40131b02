# What vane, translational and ring shear share: the ground and the string of rods (12.1.1, 12.2.1.5, 12.2.2.2).
use: [soil, site]

inputs:
  inclusions:
    unit: "%"
    range: "[0, 100]"
    label: {en: Inclusions of 2 to 10 mm by mass, ru: Содержание включений 2–10 мм}
    aliases: [Включения]
  rod_deviation: {unit: mm, range: ">= 0", label: {en: Deviation of the rods over 3 m, ru: Отклонение штанг от прямой на 3 м}}
  rod_excess:
    unit: m
    plausible: "<= 10"
    label: {en: Length of the string beyond the test depth, ru: Превышение длины колонны над глубиной испытания}

rules:
  few-inclusions:
    clause: "12.1.1"
    title: {en: Inclusions of 2 to 10 mm make up 15 % at most, ru: Включений размером 2–10 мм не более 15 %}
    require: inclusions <= 15 %
    message:
      en: Inclusions make up {inclusions} of the soil; the method allows at most 15 %.
      ru: Включения составляют {inclusions} массы грунта; метод допускает не более 15 %.
    help: {en: Test this soil by another method., ru: Испытайте этот грунт другим методом.}

  rods-straight:
    clause: "12.2.1.5"
    title: {en: The rods are straight within 3 mm on 3 m, ru: Отклонение штанг от прямой не более 3 мм на 3 м}
    require: rod_deviation <= 3 mm
    message:
      en: The rods are {rod_deviation} out of line over 3 m; at most 3 mm is allowed.
      ru: Отклонение штанг от прямой на длине 3 м — {rod_deviation}; допускается не более 3 мм.

  string-length:
    clause: "12.2.2.2"
    title: {en: The string is 0.8 to 1.2 m longer than the test depth, ru: "Колонна на 0,8–1,2 м длиннее глубины испытания"}
    when: in_borehole
    require: 0.8 m <= rod_excess <= 1.2 m
    message:
      en: The string is {rod_excess} longer than the test depth; it must be 0.8 to 1.2 m.
      ru: Колонна длиннее глубины испытания на {rod_excess}; должно быть от 0,8 до 1,2 м.

  string-plumb:
    clause: "12.2.2.2"
    title: {en: The string was lowered plumb and pushed in smoothly, ru: Колонна опущена по отвесу и вдавлена плавно}
    manual: true
