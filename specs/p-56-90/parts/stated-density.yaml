# A dry density against formula (64). Use it beside `material` and `stated-porosity`, under the same prefix and label.
rules:
  density-usual:
    ours: plausibility
    title: {en: the dry density suits the grading, ru: плотность в сухом состоянии отвечает составу}
    when: known(dry_density)
    require: >-
      usual_porosity - 0.12 <= porosity_by_density <= usual_porosity + 0.18
      and (porosity_by_density >= usual_porosity - 0.05 or not porosity_decides)
    message:
      en: >-
        a dry density of {dry_density} means a porosity of {porosity_by_density:0.01}, while formula (64) gives {usual_porosity:0.01}.
        The density of moist soil may have been written instead.
      ru: >-
        плотности в сухом состоянии {dry_density} отвечает пористость {porosity_by_density:0.01}, а формула (64) даёт
        {usual_porosity:0.01}. Возможно, записана плотность влажного грунта.
    help:
      en: "[[A criterion is met only thanks to this value: {porosity_decides}.]]"
      ru: "[[Критерий выполнен только благодаря этому значению: {porosity_decides}.]]"
    point: [dry_density]
    interpretation:
      en: The porosity may lie 0.12 below the formula or 0.18 above, but only 0.05 below where a criterion is met thanks to it.
      ru: Пористость допускается на 0,12 ниже формулы и на 0,18 выше, но лишь на 0,05 ниже, если от неё зависит выполнение критерия.
