# A granular material. Use it under a prefix, which every name below then takes:
#   - {part: material, prefix: soil_, label: {en: Soil, ru: Грунт}, mark: {en: s, ru: г}}
#   - {part: material, prefix: filter_, label: {en: Filter, ru: Фильтр}, mark: {en: f, ru: ф}}
# Inputs     grading (size, fraction or sieve_number, and passing, retained, total_retained, mass or cumulative_mass, in any
#            row order), sample_mass, washed_mass, shape, shape_factor, dry_density, particle_density. A journal may also state
#            what is otherwise derived: d3, d5, d10, d17, d50, d60, d85, d90, uniformity, porosity, permeability.
# Table      curve: size and finer (the share passing), from fine to coarse, for charts.
# Functions  size_at(share), share_finer(size), which a procedure amends to screen the material; and, without a prefix,
#            those of `formulas` and `sieving`.
# Values     estimated_porosity (64), estimated_permeability (5), pore_spread (χ), measured (the permeability is stated).
# Results    uniformity, porosity, permeability, pore_size, max_pore_size, removable_size, suffusion_limit, suffusive;
#            optional ones: d3, d10, d17, d60, rough_permeability, removable_percent, suffusive_by_pores.
# Rules      shape-factor-allowed. Ours are in `grading-checks`, `stated-sizes`, `stated-porosity` and `stated-permeability`;
#            `soil-checks` and `filter-checks` bring them all in.
# It needs nothing from the procedure.
use: [formulas, sieving]

inputs:
  grading:
    required: true
    label: {en: grading, ru: гранулометрический состав}
    aliases: [sieve analysis, зерновой состав]
    columns:
      size:
        unit: mm
        range: ">= 0" # 0 is the pan
        plausible: "<= 2000"
        required: true
        label: {en: Particle size, ru: Диаметр частиц}
        symbol: d
        aliases: [Sieve, Sieve size, Сито, Размер сита, Размер частиц]
        otherwise: >-
          if known(sieve_number) then us_aperture(sieve_number)
          else fraction where known(retained) or known(mass) or known(cumulative_mass)
      fraction: # such as 10-5, which stays on the sieve of 5
        unit: mm
        range: ">= 0"
        of_range: lower
        label: {en: Fraction, ru: Фракция}
        aliases: [Fraction size, Размер фракции, Размер фракций]
      passing:
        unit: "%"
        range: "[0, 100]"
        required: true
        otherwise: 100 % - total_retained
        label: {en: Percent passing, ru: Полный проход}
        aliases: [Percent finer, Проход, Содержание частиц мельче]
      retained: # between this sieve and the next coarser one
        unit: "%"
        range: "[0, 100]"
        label: {en: Percent retained, ru: Содержание фракции}
        aliases: [Частный остаток, Остаток на сите]
      total_retained: {unit: "%", range: "[0, 100]", label: {en: Cumulative percent retained, ru: Полный остаток}}
      sieve_number: {range: ">= 0", label: {en: US sieve number, ru: Номер сита по ASTM}}
      mass:
        unit: g
        range: ">= 0"
        otherwise: gross_mass - sieve_mass where known(gross_mass)
        tolerance: 1
        label: {en: Mass retained, ru: Масса остатка на сите}
      cumulative_mass: {unit: g, range: ">= 0", label: {en: Cumulative mass retained, ru: Масса полного остатка}}
      sieve_mass: {unit: g, range: ">= 0", label: {en: Mass of the empty sieve, ru: Масса пустого сита}}
      gross_mass: {unit: g, range: ">= 0", label: {en: Mass of the sieve with soil, ru: Масса сита с остатком}}
  sample_mass: {unit: g, range: "> 0", label: {en: dry mass of the sample, ru: масса сухой пробы}, symbol: m_0}
  washed_mass: {unit: g, range: "> 0", label: {en: dry mass after washing, ru: масса пробы после промывки}, symbol: m_1}
  shape:
    required: true
    label: {en: grain shape, ru: форма частиц}
    choices:
      rounded: {en: rounded, ru: окатанная, aliases: [gravel, гравий]}
      crushed: {en: crushed, ru: щебёночная, aliases: [щебень]}
  shape_factor:
    clause: "2.5"
    range: "(0, 1]"
    otherwise: shape_factor_of(shape)
    label: {en: shape factor φ1, ru: коэффициент формы частиц φ1}
    symbol: φ_1
  particle_density:
    unit: g/cm3
    range: "> 1"
    plausible: "[2, 3.5]"
    default: 2.65
    alternatives: [2.60, 2.70] # The range of 3.20.
    label: {en: particle density, ru: плотность частиц}
    symbol: ρ_s
  dry_density: {unit: g/cm3, range: "> 0", plausible: "[1, 2.5]", label: {en: dry density, ru: плотность в сухом состоянии}, symbol: ρ_d}
  d3: {unit: mm, range: "> 0", otherwise: size_at(3 %), label: {en: size d3, ru: диаметр d3}, symbol: d_3}
  d5: {unit: mm, range: "> 0", otherwise: size_at(5 %), label: {en: size d5, ru: диаметр d5}, symbol: d_5}
  d10: {unit: mm, range: "> 0", otherwise: size_at(10 %), label: {en: size d10, ru: диаметр d10}, symbol: d_10}
  d17: {unit: mm, range: "> 0", otherwise: size_at(17 %), label: {en: size d17, ru: диаметр d17}, symbol: d_17}
  d50: {unit: mm, range: "> 0", otherwise: size_at(50 %), label: {en: size d50, ru: диаметр d50}, symbol: d_50}
  d60: {unit: mm, range: "> 0", otherwise: size_at(60 %), label: {en: size d60, ru: диаметр d60}, symbol: d_60}
  d85: {unit: mm, range: "> 0", otherwise: size_at(85 %), label: {en: size d85, ru: диаметр d85}, symbol: d_85}
  d90: {unit: mm, range: "> 0", otherwise: size_at(90 %), label: {en: size d90, ru: диаметр d90}, symbol: d_90}
  uniformity:
    range: ">= 1"
    otherwise: d60 / d10
    label: {en: uniformity coefficient, ru: коэффициент разнозернистости}
    symbol: U
    aliases: [коэффициент неоднородности]
  porosity:
    range: "(0, 1)"
    plausible: "[0.1, 0.6]"
    tolerance: 0.03
    otherwise: porosity_by_density where known(dry_density)
    default: estimated_porosity
    label: {en: porosity, ru: пористость}
    symbol: n
  permeability:
    unit: cm/s
    range: "> 0"
    default: estimated_permeability
    label: {en: permeability, ru: коэффициент фильтрации}
    symbol: k

lookups:
  marks:
    label: {en: characteristic shares, ru: характерные проходы}
    gives:
      share: {unit: "%", label: {en: Share passing, ru: Проход}}
    rows: [[3], [5], [10], [17], [50], [60], [85], [90]]

tables:
  sieves:
    label: {en: sieves from coarse to fine, ru: сита от крупных к мелким}
    from: grading
    sort_by: -size
    columns:
      held:
        unit: g
        value: if known(cumulative_mass) then cumulative_mass else running_sum(mass)
        label: {en: Mass on this sieve and above, ru: Масса на этом сите и выше}
      through:
        label: {en: Share through the sieve, ru: "Доля, прошедшая сито"}
        value: if by_fractions then 100 % - running_sum(retained) else if by_mass then 100 % - held / whole_mass else passing
      matches:
        label: {en: The columns match, ru: Графы совпадают}
        value: >-
          shares_agree(passing, 100 % - total_retained, slack)
          and shares_agree(retained, (previous(passing) otherwise 100 %) - passing, slack)
          and (known(retained) or shares_agree(passing, 100 % - held / whole_mass, slack))
          and shares_agree(retained, (held - (previous(held) otherwise 0)) / whole_mass, slack)
          and (not known(mass - change(cumulative_mass)) or within(mass, change(cumulative_mass), slack * held))
          and (not known(us_aperture(sieve_number)) or same_sieve(size, sieve_number))
      agrees:
        label: {en: The row is sound, ru: Строка непротиворечива}
        value: true
        provided: matches
        cause:
          en: The columns of the grading contradict each other at the sieve of {size}.
          ru: Графы гранулометрического состава противоречат друг другу на сите {size}.
  curve:
    label: {en: grading curve, ru: кривая гранулометрического состава}
    from: sieves
    where: size > 0
    sort_by: size
    columns:
      finer: {value: through, label: {en: Share finer, ru: Доля частиц мельче}, symbol: P}
      rises: {value: finer >= previous(finer), label: {en: The curve does not fall, ru: Кривая не убывает}}
  numbered: {from: curve, where: like_sieve_number(size), label: {en: sizes that look like sieve numbers, ru: "размеры, похожие на номера сит"}}
  sizes:
    label: {en: characteristic sizes, ru: характерные диаметры}
    from: marks
    columns:
      size:
        label: {en: Characteristic size, ru: Характерный диаметр}
        value: >-
          if share == 3 % then d3 else if share == 5 % then d5 else if share == 10 % then d10 else if share == 17 % then d17
          else if share == 50 % then d50 else if share == 60 % then d60 else if share == 85 % then d85 else d90
  known_sizes: {from: sizes, where: known(size), label: {en: known characteristic sizes, ru: известные характерные диаметры}}

functions:
  size_at: {of: [share], value: size_on_curve(share), symbol: d, label: {en: size at a share finer, ru: диаметр при данной доле частиц мельче}}
  share_finer: {of: [d], value: share_on_curve(d), symbol: P, label: {en: share finer than a size, ru: доля частиц мельче данного диаметра}}
  size_on_curve: # dX, on a log scale of size
    of: [share]
    value: >-
      if share < least_share then smallest_size else if share > greatest_share then largest_size
      else interpolate_log_y(curve.finer, curve.size, share)
  share_on_curve:
    of: [d]
    value: >-
      if least_share <= 0 and d < smallest_size then 0 % else if greatest_share == 100 % and d > largest_size then 100 %
      else max(least_share, interpolate_log_x(curve.size, curve.finer, d))

values:
  graded: {value: known(count(grading)), label: {en: the grading is given, ru: состав задан}}
  by_fractions:
    label: {en: the grading is given by fractions, ru: состав задан по фракциям}
    value: graded and any(known(grading.retained)) and not all(known(grading.passing))
  fractions_whole:
    label: {en: the fractions add up to 100 %, ru: сумма фракций равна 100 %}
    value: sum(grading.retained) <= 101 % and (min(grading.size) > 0 or sum(grading.retained) >= 99 %)
    when: by_fractions
  by_mass:
    label: {en: the grading is given by masses, ru: состав задан массами остатков}
    value: graded and known(first(sieves.held)) and not all(known(grading.passing) or grading.size == 0)
  with_pan: {value: any(sieves.size == 0 and known(sieves.held)), label: {en: the pan is weighed, ru: остаток в поддоне взвешен}}
  weighed: {unit: g, value: max(recorded(sieves.held)), label: {en: sum of the masses retained, ru: сумма масс остатков}}
  sieved_mass:
    unit: g
    value: if known(washed_mass) then washed_mass else sample_mass
    label: {en: mass put on the sieves, ru: "масса, взятая на рассев"}
  masses_fit:
    label: {en: the masses fit the sample, ru: массы остатков отвечают массе пробы}
    value: masses_make(weighed, sieved_mass, with_pan) and (not known(sample_mass) or sieved_mass <= sample_mass)
  masses_whole:
    label: {en: the masses can be used, ru: массы остатков пригодны для расчёта}
    value: true
    provided: masses_fit
    cause:
      en: >-
        The masses retained add up to {weighed}, which does not fit the mass stated[[ for the sample, {sample_mass}]][[, after
        washing {washed_mass}]]. If fines were washed out, state the mass both before and after washing.
      ru: >-
        Сумма масс остатков {weighed} не согласуется с указанной массой[[ пробы {sample_mass}]][[, после промывки
        {washed_mass}]]. Если мелкие частицы отмыты, укажите массу до и после промывки.
    interpretation:
      en: >-
        Our check, not the standard's. Sieving may lose or gain 2 % of the mass, which is spread over the fractions. What was
        washed out, or is not weighed in a pan, has passed the finest sieve.
      ru: >-
        Наша проверка, а не требование рекомендаций. Невязка при рассеве до 2 % массы разносится по фракциям. Отмытое
        и не взвешенное в поддоне считается прошедшим через нижнее сито.
  whole_mass:
    label: {en: mass that the fractions are shares of, ru: "масса, от которой считаются доли фракций"}
    symbol: m
    unit: g
    value: >-
      (if with_pan and not known(washed_mass) then weighed else max(sample_mass, weighed))
      where not known(sieved_mass) or masses_whole
    provided: weighed > 0 and (known(sample_mass) or with_pan and not known(washed_mass))
    cause:
      en: The masses retained do not give the mass of the whole sample. Add the pan, or state the sample's mass.
      ru: По массам остатков нельзя найти массу всей пробы. Добавьте поддон или укажите массу пробы.
  slack:
    label: {en: allowed difference between columns, ru: допустимое расхождение граф}
    unit: "%"
    value: >-
      rounding_slack(in_whole_percent(grading.passing) or in_whole_percent(grading.retained))
      + (if known(weighed / sieved_mass) and with_pan then abs(1 - weighed / sieved_mass) else 0)
  # Shares retained always give a rising curve, so there only the order of the rows can betray sieve numbers.
  numbers_for_sizes:
    label: {en: the sizes look like sieve numbers, ru: размеры похожи на номера сит}
    value: >-
      graded and known(min(curve.finer)) and min(curve.size) >= 4 mm and count(numbered) >= 3
      and (if by_fractions or by_mass
      then count(numbered) == count(curve) and first(grading.size) == min(curve.size)
      and (last(grading.size) == 0 or first(grading.size) == 4 mm and last(grading.size) >= 100 mm)
      else all(change(numbered.finer) <= 0) and last(numbered.finer) < first(numbered.finer))
  sizes_plain:
    label: {en: the sizes are in millimetres, ru: размеры даны в миллиметрах}
    value: true
    provided: not numbers_for_sizes
    cause:
      en: >-
        The sizes {numbered.size} look like US sieve numbers, which grow as the mesh gets finer. If they are, head the column
        "US sieve number"; if they are millimetres, list them from coarse to fine and check the percentages.
      ru: >-
        Размеры {numbered.size} похожи на номера сит США, которые растут с уменьшением ячейки. Если это так, назовите графу
        «Номер сита по ASTM»; если это миллиметры, запишите их от крупных к мелким и проверьте проценты.
  record_sound:
    label: {en: the sieve analysis is consistent, ru: запись рассева непротиворечива}
    value: sizes_plain and all(sieves.agrees or sieves.size == 0) and (not known(weighed / sieved_mass) or masses_whole)
    interpretation:
      en: >-
        Our check, not the standard's. Columns may differ by 0.3 %, or by 1.1 % if one is in whole percent, and by the mass lost
        in sieving. A US sieve's size may differ from ASTM E11 by 6 %.
      ru: >-
        Наша проверка, а не требование рекомендаций. Графы могут расходиться на 0,3 %, при записи в целых процентах — на 1,1 %,
        и ещё на потерю при рассеве. Размер сита США может отличаться от ASTM E11 на 6 %.
  least_share: # Every size is read through this value, so a faulty curve gives none.
    label: {en: least share on the curve, ru: наименьший проход на кривой}
    value: first(curve.finer) where sizes_plain
    unit: "%"
    provided: numbers_for_sizes or all(curve.rises) and (fractions_whole otherwise true)
    cause:
      en: The grading is faulty, so no size is read from it.
      ru: Гранулометрический состав содержит ошибку, поэтому диаметры по нему не определяются.
  greatest_share: {value: max(curve.finer), unit: "%", label: {en: greatest share on the curve, ru: наибольший проход на кривой}}
  smallest_size:
    label: {en: smallest size, ru: наименьший диаметр частиц}
    symbol: d_min
    value: first(curve.size)
    provided: least_share <= 0
    cause:
      en: The curve gets down only to {least_share}, at {first(curve.size)}; finer sizes cannot be read from it.
      ru: Кривая доходит только до {least_share} (при {first(curve.size)}); меньшие диаметры по ней не определить.
  largest_size:
    label: {en: largest size, ru: наибольший диаметр частиц}
    symbol: d_max
    value: max(curve.size)
    provided: greatest_share == 100 %
    cause:
      en: The curve gets up only to {greatest_share}, at {max(curve.size)}; coarser sizes cannot be read from it.
      ru: Кривая доходит только до {greatest_share} (при {max(curve.size)}); большие диаметры по ней не определить.
  measured:
    label: {en: the permeability is stated, ru: коэффициент фильтрации задан}
    value: known(stated(permeability))
  porosity_by_density:
    label: {en: porosity from the densities, ru: пористость по плотностям}
    symbol: n_ρ
    value: 1 - dry_density / particle_density
    provided: dry_density < particle_density
    cause:
      en: The dry density, {dry_density}, is not below the particle density, {particle_density}.
      ru: Плотность в сухом состоянии {dry_density} не меньше плотности частиц {particle_density}.
  estimated_porosity:
    label: {en: porosity by formula (64), ru: пористость по формуле (64)}
    symbol: n_U
    clause: "3.19"
    value: porosity_of(shape, uniformity)
    provided: porosity_of(shape, uniformity) > 0
    cause:
      en: Formula (64) gives no porosity at a uniformity of {uniformity}. State the porosity or the dry density.
      ru: При разнозернистости {uniformity} формула (64) не даёт пористости. Укажите пористость или плотность в сухом состоянии.
  estimated_permeability:
    label: {en: permeability by formula (5), ru: коэффициент фильтрации по формуле (5)}
    symbol: k_5
    clause: "2.5"
    unit: cm/s
    value: permeability_of(shape_factor, uniformity, porosity, d17)
  pore_spread:
    label: {en: spread of pore sizes χ, ru: коэффициент неравномерности раскладки χ}
    symbol: χ
    clause: "2.15"
    value: pore_spread_of(uniformity)

rules:
  shape-factor-allowed:
    clause: "2.5"
    title: {en: a stated shape factor suits the grains, ru: указанный коэффициент формы соответствует частицам}
    when: known(stated(shape_factor))
    require: shape_factor_suits(shape, shape_factor)
    message:
      en: the shape factor is {shape_factor}; it is 1 for rounded grains and 0.35 to 0.40 for crushed ones.
      ru: коэффициент формы равен {shape_factor}; для окатанных частиц он равен 1, для щебня — от 0,35 до 0,40.

results:
  d3: {digits: 3, optional: true, relative_tolerance: 2 %}
  d10: {digits: 3, optional: true, relative_tolerance: 2 %}
  d17: {digits: 3, optional: true, relative_tolerance: 2 %}
  d60: {digits: 3, optional: true, relative_tolerance: 2 %}
  uniformity: {clause: "3.25", digits: 3, relative_tolerance: 2 %}
  porosity: {clause: "3.19", round: 0.001, tolerance: 0.005}
  permeability: {clause: "2.5", digits: 3, relative_tolerance: 2 %}
  rough_permeability:
    clause: "2.6"
    label: {en: permeability by the rough formula (5a), ru: коэффициент фильтрации по приближённой формуле (5а)}
    symbol: k′
    value: 0.5 cm/s * (d17 / 1 mm)^2
    unit: cm/s
    digits: 2
    relative_tolerance: 2 %
    optional: true
  pore_size:
    clause: "2.10"
    label: {en: mean pore size, ru: средний диаметр пор}
    symbol: d_0
    value: pore_size_of(uniformity, porosity, d17)
    unit: mm
    digits: 3
    relative_tolerance: 2 %
  max_pore_size:
    clause: "2.15"
    label: {en: largest pore size, ru: максимальный диаметр пор}
    symbol: "d_0,max"
    value: pore_spread * pore_size
    unit: mm
    digits: 3
    relative_tolerance: 2 %
  removable_size:
    clause: "2.16"
    label: {en: largest removable size, ru: наибольший диаметр выносимых частиц}
    symbol: "d_ci,max"
    value: 0.77 * max_pore_size
    unit: mm
    digits: 3
    relative_tolerance: 2 %
  removable_percent:
    clause: "3.5"
    label: {en: share finer than the removable size, ru: содержание выносимых частиц}
    symbol: P_ci
    value: share_finer(removable_size)
    unit: "%"
    round: 0.1
    tolerance: 0.5
    optional: true
  suffusive_by_pores:
    clause: "3.4"
    label: {en: suffusive by the first method, ru: суффозионность по первому способу}
    value: removable_percent > 0
    optional: true
  suffusion_limit:
    clause: "3.6"
    label: {en: suffusion limit N, ru: критерий суффозионности N}
    symbol: N
    value: suffusion_limit_of(uniformity, porosity)
    round: 0.001
    relative_tolerance: 2 %
  suffusive:
    clause: "3.6"
    label: {en: suffusive, ru: суффозионность}
    value: d3 / d17 < suffusion_limit
    interpretation:
      en: Of the two methods the second, d3/d17 against N, decides. The first is shown beside it.
      ru: Из двух способов решающим принят второй — сравнение d3/d17 с N. Результат первого приводится рядом.
