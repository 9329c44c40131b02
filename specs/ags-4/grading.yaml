title: {en: Particle size distribution, ru: Гранулометрический состав}
use: [specimen]

inputs:
  points:
    label: {en: Grading curve, ru: Кривая гранулометрического состава}
    columns:
      size: {unit: mm, forms: {no_size: ["-", Pan], bounded: ["<{bound}", ">{bound}"]}, label: {en: Size, ru: Размер частиц}, symbol: d}
      passing:
        unit: "%"
        forms: {not_tested: ["-", N/A, NA, ND, NT], bounded: ["<{bound}", ">{bound}"], marked: ["#{value}", "{value}#"]}
        label: {en: Passing, ru: Полный проход}
        symbol: P
  stated_cobbles: {unit: "%", forms: {other: "*"}, label: {en: Cobbles as stated, ru: Заявлено частиц крупнее 63 мм}}
  stated_gravel: {unit: "%", forms: {other: "*"}, label: {en: Gravel as stated, ru: Заявлено частиц от 2 до 63 мм}}
  stated_sand: {unit: "%", forms: {other: "*"}, label: {en: Sand as stated, ru: "Заявлено частиц от 0,063 до 2 мм"}}
  stated_silt: {unit: "%", forms: {other: "*"}, label: {en: Silt as stated, ru: "Заявлено частиц от 0,002 до 0,063 мм"}}
  stated_clay: {unit: "%", forms: {other: "*"}, label: {en: Clay as stated, ru: "Заявлено частиц мельче 0,002 мм"}}
  stated_fines: {unit: "%", forms: {other: "*"}, label: {en: Fines as stated, ru: "Заявлено частиц мельче 0,063 мм"}}
  stated_uniformity: {forms: {nil: [0], other: "*"}, label: {en: Uniformity coefficient as stated, ru: Заявленная степень неоднородности}}

tables:
  curve:
    label: {en: Usable points of the curve, ru: Пригодные точки кривой}
    from: points
    where: known(size) and known(passing) and size > 0 and -0.5 % <= passing <= 100.5 %
    sort_by: [size, passing] # So that a size found by both sieving and sedimentation makes no fall.
    columns:
      fall: {value: previous(passing) - passing, unit: "%", label: {en: Fall from the finer size, ru: Снижение от предыдущего размера}, symbol: ΔP}

functions:
  passing_at:
    of: [d]
    value: >-
      if not sound or d < finest then none
      else if d <= coarsest then interpolate_log_x(curve.size, curve.passing, d)
      else 100 % where last(curve.passing) >= 99.5 %
  size_at: {of: [share], value: "1 mm * exp(crossing(ln(curve.size / 1 mm), curve.passing, share))"}
  # Between two measured sizes the curve may take any course.
  span:
    of: [d]
    value: "if d < finest or d > coarsest then 0 else abs(min(curve.passing where curve.size >= d) - max(curve.passing where curve.size <= d))"
  # Older standards divide the fractions at 60 mm and 0.06 mm, not at 63 mm and 0.063 mm.
  doubt: {of: [d], value: "span(d) + (if d * 0.8 < finest then 0 else abs(passing_at(d) - (passing_at(d * 0.8) otherwise passing_at(d))))"}
  or_zero: {of: [share], value: if known(share) then share else 0 %}

values:
  has_figure:
    label: {en: The test has a usable figure, ru: В испытании есть пригодный результат}
    value: not_zero(max(recorded(abs(points.passing)))) or stated_total != 0 or least_stated != 0 or known(stated_uniformity)
  sound: {value: count(curve) >= 2 and max(curve.fall) <= 5 %, label: {en: The curve can be read, ru: Кривая пригодна для расчёта}}
  finest: {value: first(curve.size), label: {en: Finest size measured, ru: Наименьший измеренный размер}, symbol: d_min}
  coarsest: {value: last(curve.size), label: {en: Coarsest size measured, ru: Наибольший измеренный размер}, symbol: d_max}
  below_cobbles: {value: passing_at(63 mm), label: {en: Passing 63 mm, ru: Проход через 63 мм}, symbol: P_63}
  below_gravel: {value: passing_at(2 mm), label: {en: Passing 2 mm, ru: Проход через 2 мм}, symbol: P_2}
  cobble_doubt: {value: doubt(63 mm), label: {en: Uncertainty of the curve at 63 mm, ru: Неопределённость кривой у 63 мм}}
  fines_doubt:
    label: {en: Uncertainty of the curve at 0.063 mm, ru: "Неопределённость кривой у 0,063 мм"}
    value: doubt(0.063 mm)
    interpretation:
      en: >-
        A stated fraction may differ from the curve by 3 %, by what lies between the measured sizes around its boundaries, and by what
        lies within a fifth below 63 mm and 0.063 mm. Silt, clay or fines of zero stand for ones not measured.
      ru: >-
        Заявленная фракция может отличаться от кривой на 3 %, на долю частиц между измеренными размерами у её границ и на долю частиц,
        которые не более чем на пятую часть мельче 63 и 0,063 мм. Ноль для фракций мельче 0,063 мм означает, что их не определяли.
  stated_silt_and_clay:
    value: or_zero(stated_silt) + or_zero(stated_clay)
    unit: "%"
    label: {en: Silt and clay as stated, ru: Заявленная сумма пылеватых и глинистых частиц}
  stated_total:
    label: {en: Sum of the stated fractions, ru: Сумма заявленных фракций}
    value: >-
      or_zero(stated_cobbles) + or_zero(stated_gravel) + or_zero(stated_sand)
      + (if or_zero(stated_fines) > 0 then stated_fines else stated_silt_and_clay)
    unit: "%"
  least_stated:
    label: {en: Smallest stated fraction, ru: Наименьшая заявленная фракция}
    value: >-
      min(or_zero(stated_cobbles), or_zero(stated_gravel), or_zero(stated_sand), or_zero(stated_silt),
      or_zero(stated_clay), or_zero(stated_fines))
    unit: "%"
  only_zeros:
    label: {en: No fraction is stated as other than zero, ru: Все указанные фракции равны нулю}
    value: stated_total == 0 and least_stated == 0
    interpretation:
      en: Zeros for all the fractions stand for blanks.
      ru: Нули во всех фракциях означают пропуски.
  fines_left_out:
    label: {en: Zeros stand for fines that were not stated, ru: Нули стоят вместо неуказанной мелкой фракции}
    value: >-
      or_zero(stated_fines) == 0 and stated_silt_and_clay == 0 and known(fines)
      and within(stated_total + fines, 100 %, 3 % + fines_doubt)
  fines_undivided:
    label: {en: The fines are repeated as both silt and clay, ru: Мелкая фракция повторена как пылеватая и как глинистая}
    value: or_zero(stated_silt) == stated_fines and or_zero(stated_clay) == stated_fines and not known(clay)
  all_stated:
    label: {en: Every fraction is stated, ru: Заявлены все фракции}
    value: known(stated_cobbles) and known(stated_gravel) and known(stated_sand) and (known(stated_fines) or known(stated_silt) and known(stated_clay))

results:
  cobbles:
    clause: GRAG_VCRE
    label: {en: Cobble fraction, ru: Частицы крупнее 63 мм}
    value: 100 % - below_cobbles
    unit: "%"
    round: 1
    optional: true
    claim_stands: true
    forms: {other: "*"}
    tolerance: 3
    leeway: cobble_doubt
    also_right: &blank [0 % where only_zeros]
  gravel:
    clause: GRAG_GRAV
    label: {en: Gravel, ru: Частицы от 2 до 63 мм}
    value: below_cobbles - below_gravel
    unit: "%"
    round: 1
    optional: true
    claim_stands: true
    forms: {other: "*"}
    tolerance: 3
    leeway: cobble_doubt + span(2 mm)
    also_right: *blank
  sand:
    clause: GRAG_SAND
    label: {en: Sand, ru: "Частицы от 0,063 до 2 мм"}
    value: below_gravel - fines
    unit: "%"
    round: 1
    optional: true
    claim_stands: true
    forms: {other: "*"}
    tolerance: 3
    leeway: span(2 mm) + fines_doubt
    also_right: *blank
  silt:
    clause: GRAG_SILT
    label: {en: Silt, ru: "Частицы от 0,002 до 0,063 мм"}
    value: fines - clay
    unit: "%"
    round: 1
    optional: true
    claim_stands: true
    forms: {nil: [0], other: "*"}
    tolerance: 3
    leeway: fines_doubt + span(0.002 mm)
  clay:
    clause: GRAG_CLAY
    label: {en: Clay, ru: "Частицы мельче 0,002 мм"}
    value: passing_at(0.002 mm)
    unit: "%"
    round: 1
    optional: true
    claim_stands: true
    forms: {nil: [0], other: "*"}
    tolerance: 3
    leeway: span(0.002 mm)
  fines:
    clause: GRAG_FINE
    label: {en: Fine fraction, ru: "Частицы мельче 0,063 мм"}
    value: passing_at(0.063 mm)
    unit: "%"
    round: 1
    optional: true
    claim_stands: true
    forms: {nil: [0], other: "*"}
    tolerance: 3
    leeway: fines_doubt
  uniformity:
    label: {en: Uniformity coefficient, ru: Степень неоднородности}
    symbol: C_u
    value: size_at(60 %) / size_at(10 %)
    when: sound and first(curve.passing) <= 10 % and max(curve.passing) > 61 %
    digits: 2
    optional: true

rules:
  passing-possible:
    clause: GRAT_PERP
    title: {en: From 0 to 100 % passes each size, ru: Полный проход составляет от 0 до 100 %}
    each: points
    require: -0.5 % <= passing <= 100.5 %
    message:
      en: "{passing} of the soil cannot pass[[ {size}]]."
      ru: Полный проход[[ для размера {size}]] не может составлять {passing}.
    help:
      en: Recalculate the percentage from the masses.
      ru: Пересчитайте проход по массам.
    interpretation:
      en: 0.5 % is allowed for rounding.
      ru: На округление допускается 0,5 %.

  curve-rises:
    clause: GRAT_PERP
    title: {en: No less passes a larger size, ru: С ростом размера полный проход не убывает}
    each: curve
    require: fall <= 5 % or passing == 0
    message:
      en: "{previous(passing)} passes {previous(size)}, but only {passing} passes {size}."
      ru: Частиц мельче {previous(size)} — {previous(passing)}, а мельче {size} — только {passing}.
    help:
      en: Check both sizes and percentages, and that they are percentages passing, not retained.
      ru: Проверьте оба размера и прохода и не записан ли остаток вместо прохода.
    point: [passing, previous(passing)]
    interpretation:
      en: A fall of up to 5 %, or to a zero that may stand for a sieve not used, is only a warning.
      ru: Снижение до 5 % или до нуля, который может означать неиспользованное сито, даёт лишь предупреждение.

  curve-dips:
    clause: GRAT_PERP
    severity: warning
    title: {en: The curve dips by no more than 1 %, ru: Провал кривой не больше 1 %}
    each: curve
    require: fall <= 1 % or fall > 5 % and passing != 0
    message:
      en: The curve falls from {previous(passing)} at {previous(size)} to {passing} at {size}.
      ru: Кривая снижается с {previous(passing)} при {previous(size)} до {passing} при {size}.
    help:
      en: Check how the sedimentation is scaled to the sieving. Leave out sieves that were not used.
      ru: Проверьте пересчёт седиментационного анализа на всю пробу. Неиспользованные сита не указывайте.
    point: [passing, previous(passing)]
    interpretation:
      en: A dip of 1 % is usual where sieving meets sedimentation.
      ru: На стыке ситового и седиментационного анализов провал в 1 % обычен.

  size-has-one-share:
    clause: GRAT_PERP
    severity: warning
    title: {en: A sieve that is listed twice passes the same share, ru: Через дважды указанное сито проходит одна и та же доля}
    each: curve
    when: size == previous(size) and size >= 0.1 mm
    require: passing - previous(passing) <= 5 %
    message:
      en: Both {previous(passing)} and {passing} are given as passing {size}.
      ru: Для сита {size} указано и {previous(passing)}, и {passing}.
    help:
      en: Correct the size, or give each specimen a reference of its own.
      ru: Исправьте размер либо дайте каждому образцу свой номер.
    point: [passing, previous(passing)]
    interpretation:
      en: 5 % is allowed. Below 0.1 mm, different sizes may be rounded to one.
      ru: Допускается 5 %. Разные размеры мельче 0,1 мм могут быть округлены до одного.

  fractions-possible:
    clause: GRAG
    title: {en: No fraction is negative, ru: Фракции не отрицательны}
    require: least_stated >= -1 %
    message:
      en: A fraction is given as {least_stated}.
      ru: Одна из фракций равна {least_stated}.
    help:
      en: Check that the curve rises, and read the fractions off it again.
      ru: Проверьте, что кривая не убывает, и заново определите по ней фракции.
    interpretation:
      en: A usual dip of the curve may leave a fraction of −1 %.
      ru: Из-за обычного провала кривой фракция может составить −1 %.

  fractions-add-up:
    clause: GRAG
    title: {en: The fractions add up to 100 %, ru: Сумма фракций равна 100 %}
    when: stated_total != 0
    require: stated_total <= 102 % and (stated_total >= 98 % or not all_stated or fines_left_out)
    message:
      en: The fractions add up to {stated_total}.
      ru: Сумма фракций равна {stated_total}.
    help:
      en: Read the fractions off the curve again.
      ru: Заново определите фракции по кривой.
    interpretation:
      en: 2 % is allowed for rounding. A sum may fall short where a fraction is blank, or by the curve's fines where those are zeros.
      ru: На округление допускается 2 %. Если фракция не указана, сумма может быть меньше; то же, если вместо мелкой фракции стоят нули.

  fines-add-up:
    clause: GRAG_FINE
    title: {en: Silt and clay make up the fines, ru: Пылеватые и глинистые частицы в сумме дают мелкую фракцию}
    when: or_zero(stated_fines) > 0 and stated_silt_and_clay > 0 and not fines_undivided
    require: >-
      stated_silt_and_clay <= stated_fines + 2 %
      and (stated_silt_and_clay >= stated_fines - 2 % or or_zero(stated_silt) == 0 or not known(stated_clay))
    follows_from: [fractions-add-up]
    message:
      en: Silt and clay add up to {stated_silt_and_clay}, but the fines are {stated_fines}.
      ru: Пылеватых и глинистых частиц вместе {stated_silt_and_clay}, а частиц мельче 0,063 мм — {stated_fines}.
    help:
      en: Read the three off the curve again, with one boundary between sand and silt.
      ru: Заново определите три величины по кривой при одной границе песчаных и пылеватых частиц.
    point: [stated_fines, stated_silt, stated_clay]
    interpretation:
      en: 2 % is allowed for rounding. Where the curve does not reach the clay, the fines may be repeated under both.
      ru: На округление допускается 2 %. Если кривая не доходит до глинистых частиц, мелкая фракция может быть повторена в обеих графах.

  uniformity-possible:
    clause: GRAG_UC
    title: {en: The uniformity coefficient is at least 1, ru: Степень неоднородности не меньше 1}
    when: known(stated_uniformity)
    require: stated_uniformity >= 1
    message:
      en: The uniformity coefficient is {stated_uniformity}, but D60 cannot be below D10.
      ru: Степень неоднородности равна {stated_uniformity}, но D60 не может быть меньше D10.
    help:
      en: Give D60 / D10, or leave it blank.
      ru: Укажите D60 / D10 или оставьте поле пустым.

  uniformity-agrees:
    clause: GRAG_UC
    severity: warning
    title: {en: The uniformity coefficient follows from the curve, ru: Степень неоднородности отвечает кривой}
    when: known(stated_uniformity) and stated_uniformity >= 1 and known(uniformity)
    require: >-
      stated_uniformity >= size_at(59 %) / size_at(11 %) / 2
      and (first(curve.passing) > 9 % or stated_uniformity <= 2 * size_at(61 %) / size_at(9 %))
    message:
      en: The uniformity coefficient is {stated_uniformity}, but the curve gives {uniformity}.
      ru: Степень неоднородности — {stated_uniformity}, а по кривой выходит {uniformity}.
    help:
      en: Read D10 and D60 off the curve again.
      ru: Заново определите D10 и D60 по кривой.
    point: [stated_uniformity]
    interpretation:
      en: The curve may be 1 % off. A factor of 2 is then allowed, for one significant figure and for the way the curve is drawn.
      ru: Кривая может быть смещена на 1 %. Сверх того допускается отличие вдвое, так как дают одну значащую цифру, а кривую проводят по-разному.

charts:
  grading:
    title: {en: Grading curve, ru: Кривая гранулометрического состава}
    x: {label: {en: Size, ru: Размер частиц}, unit: mm, log: true}
    y: {label: {en: Passing, ru: Полный проход}, unit: "%"}
    plots:
      - {x: curve.size, y: curve.passing}

not_encoded:
  - clause: GRAG_CC
    reason:
      en: The coefficient of curvature is not checked. It rests on three sizes read off the curve, and is given to one figure.
      ru: "Коэффициент кривизны не проверяется: он зависит от трёх размеров, снятых с кривой, и даётся с одной значащей цифрой."

ags:
  groups: [GRAG, GRAT, GRAD]
  filled: [GRAG_UC, GRAG_VCRE, GRAG_GRAV, GRAG_SAND, GRAG_SILT, GRAG_CLAY, GRAG_FINE, GRAT_PERP, GRAD_PERP]
  fields:
    stated_cobbles: GRAG_VCRE
    stated_gravel: GRAG_GRAV
    stated_sand: GRAG_SAND
    stated_silt: GRAG_SILT
    stated_clay: GRAG_CLAY
    stated_fines: GRAG_FINE
    stated_uniformity: GRAG_UC
  tables:
    points: {size: [GRAT_SIZE, GRAD_SIZE], passing: [GRAT_PERP, GRAD_PERP]}
  reported: {cobbles: GRAG_VCRE, gravel: GRAG_GRAV, sand: GRAG_SAND, silt: GRAG_SILT, clay: GRAG_CLAY, fines: GRAG_FINE}
