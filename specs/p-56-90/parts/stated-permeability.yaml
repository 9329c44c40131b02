# A stated permeability against the standard's formula. Use it beside `material`, under the same prefix and label.
# Values to amend: usual_permeability; permeability_shortfall, how many times lower a true value may be; permeability_decides,
# which holds where a criterion is met with the stated value but not with the usual one.
values:
  usual_permeability:
    label: {en: permeability expected from the grading, ru: "коэффициент фильтрации, ожидаемый по составу"}
    value: estimated_permeability
  permeability_shortfall:
    label: {en: times that the permeability may fall short, ru: допустимая кратность занижения коэффициента фильтрации}
    value: if d17 > 2 mm then 50 else 6 # Flow through gravel is not laminar, and slower than by (5).
  permeability_decides:
    label: {en: the stated permeability decides a criterion, ru: указанный коэффициент фильтрации решает исход проверки}
    value: "false"
  permeability_excess:
    label: {en: stated over expected permeability, ru: отношение указанного коэффициента фильтрации к ожидаемому}
    value: permeability / usual_permeability

rules:
  permeability-usual:
    ours: plausibility
    title: {en: a stated permeability is near the formula's, ru: указанный коэффициент фильтрации близок к расчётному}
    when: measured
    require: >-
      1 / permeability_shortfall <= permeability_excess <= 6 and (1 / 3 <= permeability_excess <= 3 or not permeability_decides)
    message:
      en: >-
        the permeability is stated as {permeability}, while the grading gives {usual_permeability}. Check the power of ten and the
        unit (1 cm/s is 864 m/day).
      ru: >-
        указан коэффициент фильтрации {permeability}, а по составу выходит {usual_permeability}. Проверьте порядок числа и единицу
        (1 см/с = 864 м/сут).
    help:
      en: "[[A criterion is met only thanks to this value: {permeability_decides}.]]"
      ru: "[[Критерий выполнен только благодаря этому значению: {permeability_decides}.]]"
    point: [permeability]
    interpretation:
      en: >-
        They may differ 6 times, and gravel or concrete may be slower still; but only 3 times where a criterion is met thanks to
        the stated value.
      ru: >-
        Допускается расхождение в 6 раз, для гравия и бетона в меньшую сторону — больше; но лишь втрое, если от указанного
        значения зависит выполнение критерия.
