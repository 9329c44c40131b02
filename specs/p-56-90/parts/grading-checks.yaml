# Our own checks of a sieve analysis. Use it beside `material`, under the same prefix and label.
# It needs nothing from the procedure.
tables:
  grading:
    columns:
      written_twice:
        label: {en: The row is written in two ways, ru: Строка записана двумя способами}
        value: >-
          known(stated(passing) - total_retained) or known(retained - passing) or known(mass - cumulative_mass)
          or known(sieve_number) and known(stated(size))
  listed: # The sieves in the journal's own order.
    label: {en: sieves in the journal's order, ru: сита в порядке записи}
    from: grading
    where: size > 0
    columns:
      onward: {value: sign(change(size)) * list_direction, label: {en: Step along the order of the list, ru: Шаг по порядку записи}}
  curve:
    columns:
      step: {unit: "%", value: change(finer), label: {en: Share between this sieve and the finer one, ru: Доля между этим и соседним мелким ситом}}
      span: {value: size / previous(size), label: {en: Ratio to the finer sieve, ru: Отношение к соседнему мелкому ситу}}
      dip:
        label: {en: The fraction is all but missing, ru: Фракция почти отсутствует}
        value: is_dip(previous(step), step, next(step), previous(span), span, next(span))

values:
  list_direction: {value: sign(sum(sign(change(listed.size)))), label: {en: direction of the list of sieves, ru: направление записи сит}}

rules:
  curve-rises:
    ours: consistency
    title: {en: the grading curve does not fall, ru: кривая гранулометрического состава не убывает}
    each: curve
    when: graded
    require: if rises or numbers_for_sizes then record_sound else false # A record in doubt is left to the rules below.
    message:
      en: "{finer} passes {size}, less than the {previous(finer)} that passes {previous(size)}."
      ru: Через {size} проходит {finer} — меньше, чем через {previous(size)} ({previous(finer)}).
    help:
      en: Look for a misplaced decimal point, swapped cells, or shares retained written as shares passing.
      ru: Проверьте запятую, порядок ячеек и не записаны ли остатки вместо проходов.
    point:
      finer: {en: the curve falls here, ru: здесь кривая убывает}
      previous(finer): {en: the next finer sieve, ru: соседнее мелкое сито}

  fractions-add-up:
    ours: consistency
    title: {en: the fractions add up to 100 %, ru: сумма фракций равна 100 %}
    require: fractions_whole
    message:
      en: the fractions add up to {sum(grading.retained)}, not to 100 %.
      ru: сумма фракций равна {sum(grading.retained)}, а не 100 %.
    interpretation:
      en: >-
        A fraction stands against the sieve that retains it, and the pan against size 0. Without a pan row, the rest has passed
        the finest sieve. The sum may be off by 1 % for rounding.
      ru: >-
        Фракция записывается против сита, на котором она осталась, поддон — против размера 0. Если строки поддона нет, остаток
        считается прошедшим через нижнее сито. На округление допускается 1 %.

  columns-agree:
    ours: consistency
    title: {en: the columns of the grading agree, ru: графы гранулометрического состава согласуются}
    each: sieves
    when: size > 0 and (written_twice or known(held) and (known(passing) or known(retained)))
    require: matches
    follows_from: [curve-rises]
    message:
      en: the columns of the grading contradict each other at the sieve of {size}.
      ru: графы гранулометрического состава противоречат друг другу на сите {size}.
    point: [size]

  masses-add-up:
    ours: consistency
    title: {en: the masses retained make up the sample, ru: сумма масс остатков равна массе пробы}
    when: known(weighed / sieved_mass)
    require: masses_fit
    message:
      en: >-
        the masses retained add up to {weighed}, which does not fit the mass stated[[ for the sample, {sample_mass}]][[, after
        washing {washed_mass}]]. If fines were washed out, state the mass both before and after washing.
      ru: >-
        сумма масс остатков {weighed} не согласуется с указанной массой[[ пробы {sample_mass}]][[, после промывки
        {washed_mass}]]. Если мелкие частицы отмыты, укажите массу до и после промывки.

  sizes-in-millimetres:
    ours: plausibility
    title: {en: the sizes are not sieve numbers, ru: "указаны размеры сит, а не их номера"}
    when: known(min(curve.finer))
    require: not numbers_for_sizes
    message:
      en: the sizes {numbered.size} look like US sieve numbers. If they are, head the column "US sieve number".
      ru: размеры {numbered.size} похожи на номера сит США. Если это так, назовите графу «Номер сита по ASTM».
    point: [max(numbered.size)]

  one-share-per-sieve:
    ours: consistency
    title: {en: a sieve listed twice passes the same share, ru: у повторённого сита один и тот же проход}
    each: curve
    when: span == 1
    require: abs(step) <= 3 %
    message:
      en: the sieve of {size} is listed twice, passing {previous(finer)} and {finer}. A size may have been copied from the next row.
      ru: сито {size} записано дважды, с проходом {previous(finer)} и {finer}. Возможно, размер переписан из соседней строки.
    point: [size, previous(size)]
    interpretation:
      en: They may differ by 3 %, as sieving and sedimentation do where they meet.
      ru: Допускается расхождение 3 %, обычное на стыке ситового и ареометрического анализов.

  nothing-passes-pan:
    ours: consistency
    title: {en: nothing passes a size of zero, ru: проход при нулевом размере равен нулю}
    each: sieves
    when: size == 0 and not by_fractions and not by_mass
    require: passing <= 2 % # What sieving loses may stand here.
    message:
      en: "{passing} is said to pass a size of zero. The size of a sieve may be missing."
      ru: при нулевом размере указан проход {passing}. Возможно, пропущен размер сита.
    point: [size, passing]

  sieves-in-sequence:
    ours: plausibility
    title: {en: no single sieve stands out of sequence, ru: ни одно сито не выбивается из ряда}
    each: listed
    # A slip in a size leaves a curve of fractions rising, so only the order of the rows shows it.
    when: (by_fractions or by_mass) and count(listed) >= 5 and count(listed where listed.onward < 0) <= 1
    require: onward >= 0
    message:
      en: the sieve of {size} follows that of {previous(size)}, against the order of the rest. Check both decimal points.
      ru: сито {size} стоит после сита {previous(size)}, вопреки порядку остальных. Проверьте запятую в обоих размерах.
    point: [size, previous(size)]

  sieves-close:
    ours: plausibility
    title: {en: neighbouring sieves differ at most 16 times, ru: соседние сита различаются не более чем в 16 раз}
    each: curve
    when: count(curve) >= 5 and step >= 1 %
    require: span <= 16
    message:
      en: there is no sieve between {previous(size)} and {size}. One of them may be ten times off, or rows may be missing.
      ru: между {previous(size)} и {size} нет ни одного сита. Возможно, один из размеров ошибочен в десять раз или пропущены строки.
    point: [size, previous(size)]

  sizes-measurable:
    ours: plausibility
    title: {en: the sizes can be measured, ru: размеры частиц поддаются измерению}
    require: min(curve.size) >= 0.0002 mm and max(curve.size) >= 0.15 mm or max(curve.size) >= 2 mm
    follows_from: [sizes-in-millimetres]
    message:
      en: the sizes run from {min(curve.size)} to {max(curve.size)}, finer than a granular soil is measured. Are they in millimetres?
      ru: размеры от {min(curve.size)} до {max(curve.size)} мельче, чем измеряют у несвязного грунта. Указаны ли они в миллиметрах?
    point: [max(curve.size)]

  curve-unbroken:
    ours: plausibility
    title: {en: no fraction is all but missing between two large ones, ru: между двумя обильными фракциями нет почти пустой}
    each: curve
    require: not dip
    follows_from: [curve-rises]
    message:
      en: >-
        only {step} lies between {previous(size)} and {size}, with {previous(step)} and {next(step)} on either side. Unless the
        material is gap-graded, a share is miswritten or a row is repeated.
      ru: >-
        между {previous(size)} и {size} лежит лишь {step}, а в соседних фракциях — {previous(step)} и {next(step)}. Если состав
        не прерывистый, ошибочен один из проходов или повторена строка.
    point: [finer, previous(finer)]

  curve-goes-on:
    ours: plausibility
    title: {en: the curve does not level off far below 100 %, ru: кривая не выходит на площадку задолго до 100 %}
    when: count(curve) >= 3
    require: max(curve.finer) >= 90 % or count(curve where curve.finer == max(curve.finer)) < 3
    message:
      en: the coarsest sieves all pass {max(curve.finer)}. The share may have been copied down the column.
      ru: через все крупные сита проходит одинаково {max(curve.finer)}. Возможно, значение скопировано по графе.
    point: [last(curve.finer)]
