# A stated porosity against formula (64). Use it under the prefix and label of a material with shape, uniformity and porosity.
# Value  porosity_decides: amend it to hold where a criterion is met at this porosity but not at `usual_porosity`.
values:
  usual_porosity:
    label: {en: porosity expected from the grading, ru: "пористость, ожидаемая по составу"}
    symbol: n_64
    value: porosity_of(shape, min(uniformity, 100)) # Figure 9 ends at 100.
  porosity_decides:
    label: {en: the stated porosity decides a criterion, ru: указанная пористость решает исход проверки}
    value: "false"

rules:
  porosity-usual:
    ours: plausibility
    title: {en: a stated porosity is near that of formula (64), ru: указанная пористость близка к значению по формуле (64)}
    when: known(stated(porosity))
    require: >-
      usual_porosity - 0.08 <= porosity <= usual_porosity + 0.15 and (porosity >= usual_porosity - 0.02 or not porosity_decides)
    message:
      en: >-
        the porosity is stated as {porosity}, while formula (64) gives {usual_porosity:0.01} at a uniformity of {uniformity}.
        Confirm it by the dry density; the void ratio may have been written instead.
      ru: >-
        указана пористость {porosity}, а формула (64) при разнозернистости {uniformity} даёт {usual_porosity:0.01}.
        Подтвердите её плотностью; возможно, записан коэффициент пористости.
    help:
      en: "[[A criterion is met only thanks to this value: {porosity_decides}.]]"
      ru: "[[Критерий выполнен только благодаря этому значению: {porosity_decides}.]]"
    point: [porosity]
    interpretation:
      en: It may lie 0.08 below the formula or 0.15 above, but only 0.02 below where a criterion is met thanks to it.
      ru: Допускается на 0,08 ниже формулы и на 0,15 выше, но лишь на 0,02 ниже, если от неё зависит выполнение критерия.
