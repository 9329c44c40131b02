# Our own checks of the samples of a placed layer, and of the band that they are held to.
# The procedure uses `samples`, and has the tables curves, sampled and band.
tables:
  samples:
    columns:
      written_twice:
        label: {en: The row is written in two ways, ru: Строка записана двумя способами}
        value: >-
          known(stated(passing) - total_retained) or known(retained - written) or known(mass - cumulative_mass)
          or known(sieve_number) and known(stated(size))
  curves:
    columns:
      step:
        unit: "%"
        value: passing - finer_passing
        label: {en: Share between this sieve and the finer one, ru: Доля между этим и соседним мелким ситом}
      span:
        label: {en: Ratio to the finer sieve, ru: Отношение к соседнему мелкому ситу}
        value: size / previous(size, point)
      dip:
        label: {en: The fraction is all but missing, ru: Фракция почти отсутствует}
        value: is_dip(previous(step, point), step, next(step, point), previous(span, point), span, next(span, point))
  sampled:
    columns:
      inner_sieves:
        label: {en: Sieves that pass part of the sample, ru: Число сит с частичным проходом}
        value: count(curves where 0 < curves.passing < 100 %)
      fingerprint:
        label: {en: Check sum of the curve, ru: Контрольная сумма кривой}
        value: sum(curves.passing * sqrt(curves.size / 1 mm)) # Equal for equal curves, and by no likely chance otherwise.
  telling_samples: {from: sampled, where: inner_sieves >= 5, label: {en: Samples with five sieves or more, ru: Пробы с пятью ситами и более}}
  like_samples:
    from: telling_samples
    sort_by: fingerprint
    label: {en: Samples in order of their check sums, ru: Пробы по возрастанию контрольной суммы}
  band_rising: {from: band, sort_by: size, label: {en: The band from fine to coarse, ru: Зона от мелких частиц к крупным}}

rules:
  sample-curve-rises:
    ours: consistency
    title: {en: A sample's grading curve does not fall, ru: Кривая гранулометрического состава пробы не убывает}
    each: curves
    require: if passing >= finer_passing or numbers_for_sizes then record_sound else false # A record in doubt is left to the rules below.
    message:
      en: At point {point}, {passing} passes {size}, less than the {finer_passing} that passes the next finer sieve.
      ru: В точке {point} через {size} проходит {passing} — меньше, чем через соседнее мелкое сито ({finer_passing}).

  sample-columns-agree:
    ours: consistency
    title: {en: The columns of a sample's grading agree, ru: Графы гранулометрического состава пробы согласуются}
    each: stacks
    when: size > 0 and (written_twice or known(held) and (known(written) or known(retained)))
    require: matches
    message:
      en: At point {point}, the columns of the grading contradict each other at the sieve of {size}.
      ru: В точке {point} графы гранулометрического состава противоречат друг другу на сите {size}.
    point: [size]

  sample-fractions-add-up:
    ours: consistency
    title: {en: A sample's fractions add up to 100 %, ru: Сумма фракций пробы равна 100 %}
    each: analyses
    require: fractions_fit
    message:
      en: At point {point}, the fractions add up to {fractions_total}, not to 100 %.
      ru: В точке {point} сумма фракций равна {fractions_total}, а не 100 %.

  sample-masses-add-up:
    ours: consistency
    title: {en: The masses retained make up the sample, ru: Сумма масс остатков равна массе пробы}
    each: analyses
    when: known(weighed / sieved)
    require: masses_fit
    message:
      en: >-
        At point {point}, the masses retained add up to {weighed}, which does not fit the mass stated[[ for the sample,
        {taken}]][[, after washing {washed}]].
      ru: >-
        В точке {point} сумма масс остатков {weighed} не согласуется с указанной массой[[ пробы {taken}]][[, после промывки
        {washed}]].

  sample-sizes-in-millimetres:
    ours: plausibility
    title: {en: A sample's sizes are not sieve numbers, ru: "У пробы указаны размеры сит, а не их номера"}
    each: analyses
    require: not numbered
    message:
      en: The sizes at point {point} look like US sieve numbers. If they are, head the column "US sieve number".
      ru: Размеры в точке {point} похожи на номера сит США. Если это так, назовите графу «Номер сита по ASTM».

  sample-one-share-per-sieve:
    ours: consistency
    title: {en: A sieve listed twice for a sample passes the same share, ru: У повторённого в пробе сита один и тот же проход}
    each: curves
    when: span == 1
    require: abs(step) <= 3 %
    message:
      en: At point {point}, the sieve of {size} passes both {finer_passing} and {passing}. A size or the name of a point may be wrong.
      ru: В точке {point} через сито {size} проходит и {finer_passing}, и {passing}. Возможно, ошибочен размер или номер точки.
    point: [size]

  sample-curve-unbroken:
    ours: plausibility
    title: {en: No fraction of a sample is all but missing between two large ones, ru: В пробе между двумя обильными фракциями нет почти пустой}
    each: curves
    require: not dip
    follows_from: [sample-curve-rises]
    message:
      en: At point {point}, only {step} lies in the fraction just under {size}. The material has segregated, or a share is miswritten.
      ru: В точке {point} во фракции чуть мельче {size} лишь {step}. Материал расслоился либо ошибочен один из проходов.
    point: [passing, finer_passing]

  samples-differ:
    ours: plausibility
    title: {en: No two samples have the very same grading, ru: Составы разных проб не совпадают полностью}
    each: like_samples
    require: fingerprint != previous(fingerprint)
    message:
      en: The samples from points {previous(point)} and {point} agree on every sieve, which is rare. Was one analysis entered twice?
      ru: Пробы из точек {previous(point)} и {point} совпадают на всех ситах, что бывает редко. Не внесён ли один анализ дважды?
    point: [point]

  band-possible:
    ours: consistency
    title: {en: The limits of the band are in order and do not fall, ru: Границы зоны не переставлены и не убывают}
    each: band_rising
    require: least <= most and (row == 1 or least >= previous(least) and most >= previous(most))
    message:
      en: At {size} the band runs from {least} to {most}[[, after {previous(least)} to {previous(most)} at {previous(size)}]].
      ru: При {size} зона задана от {least} до {most}[[, а при {previous(size)} — от {previous(least)} до {previous(most)}]].
