# Our own checks of the sizes that a sheet states. Use it beside `material`, under the same prefix and label.
rules:
  stated-sizes-agree:
    ours: consistency
    title: {en: stated sizes agree with the curve, ru: указанные диаметры согласуются с кривой}
    each: known_sizes
    when: known(size_at(share))
    require: within(size, size_at(share), 10 % * size_at(share))
    message:
      en: the size at {share} passing is stated as {size}, but the curve gives {size_at(share)}.
      ru: диаметр при проходе {share} указан равным {size}, а по кривой он равен {size_at(share)}.
    point: [size]
    interpretation:
      en: A stated size is used in place of the curve's. It may differ from it by 10 %, as sizes read off a graph do.
      ru: Указанный диаметр принимается вместо найденного по кривой. Допускается расхождение 10 %, обычное при чтении графика.

  stated-uniformity-agrees:
    ours: consistency
    title: {en: a stated uniformity agrees with d60/d10, ru: указанная разнозернистость согласуется с d60/d10}
    when: known(stated(uniformity)) and known(d60 / d10)
    require: within(uniformity, d60 / d10, 10 % * d60 / d10)
    follows_from: [stated-sizes-agree, sizes-in-order]
    message:
      en: the uniformity is stated as {uniformity}, but d60/d10 is {d60 / d10}.
      ru: коэффициент разнозернистости указан равным {uniformity}, а d60/d10 = {d60 / d10}.
    interpretation: {en: They may differ by 10 %., ru: Допускается расхождение 10 %.}

  sizes-in-order:
    ours: consistency
    title: {en: the sizes grow with the share passing, ru: диаметры растут с ростом прохода}
    each: known_sizes
    require: size >= previous(size)
    message:
      en: the size at {share} passing is {size}, less than the {previous(size)} at {previous(share)}.
      ru: диаметр при проходе {share} равен {size} — меньше, чем при {previous(share)} ({previous(size)}).

  uniformity-spans-sizes:
    ours: consistency
    title: {en: a stated uniformity is at least d60/d17, ru: указанная разнозернистость не меньше d60/d17}
    when: known(stated(uniformity)) and not known(d10)
    require: 1.1 * uniformity >= d60 / d17
    follows_from: [sizes-in-order]
    message:
      en: the uniformity is stated as {uniformity}, but d60/d17 alone is {d60 / d17}, and d10 is finer than d17.
      ru: коэффициент разнозернистости указан равным {uniformity}, но уже d60/d17 = {d60 / d17}, а d10 меньше d17.
