# Sieve analyses of several samples in one table, told apart by their point. They may be written in the ways of `material`.
# Input   samples, whose `passing` is derived where it is blank.
# Values  numbers_for_sizes; sizes_plain and record_sound, which are true, or else undefined with the doubt as their cause.
use: [sieving]

inputs:
  samples:
    label: {en: Sieve analyses, ru: Гранулометрический состав проб}
    columns:
      point: {type: text, fill_down: true, label: {en: Point, ru: Точка}, aliases: [Station, Пикет, Номер точки]}
      size:
        unit: mm
        range: ">= 0" # 0 is the pan
        label: {en: Particle size, ru: Диаметр частиц}
        aliases: [Sieve, Сито, Размер сита]
        otherwise: >-
          if known(sieve_number) then us_aperture(sieve_number)
          else fraction where known(retained) or known(mass) or known(cumulative_mass)
      passing:
        unit: "%"
        range: "[0, 100]"
        label: {en: Percent passing, ru: Полный проход}
        aliases: [Percent finer, Проход]
        otherwise: >-
          if known(total_retained) then 100 % - total_retained
          else find(stacks.line, stacks.through, row) where known(retained) or known(mass) or known(cumulative_mass)
      fraction: {unit: mm, range: ">= 0", of_range: lower, label: {en: Fraction, ru: Фракция}}
      retained: {unit: "%", range: "[0, 100]", label: {en: Percent retained, ru: Содержание фракции}}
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
      # Each of these two is written once for a sample, in any of its rows.
      sample_mass: {unit: g, range: "> 0", label: {en: Dry mass of the sample, ru: Масса сухой пробы}}
      washed_mass: {unit: g, range: "> 0", label: {en: Dry mass after washing, ru: Масса пробы после промывки}}

tables:
  samples:
    columns:
      line: {value: row, label: {en: Place in the list, ru: Место в записи}}
      written: # The share passing as the journal gives it, before any is worked out from fractions.
        label: {en: Share as the journal writes it, ru: Доля по записи журнала}
        unit: "%"
        value: if known(total_retained) and not known(stated(passing)) then 100 % - total_retained else stated(passing)
  stacks:
    label: {en: "Sieves of each sample, from coarse to fine", ru: Сита каждой пробы от крупных к мелким}
    from: samples
    sort_by: [point, -size]
    columns:
      held:
        unit: g
        value: "if known(cumulative_mass) then cumulative_mass else running_sum(mass, point)"
        label: {en: Mass on this sieve and above, ru: Масса на этом сите и выше}
      whole: {unit: g, value: "find(analyses.point, analyses.whole_mass, point)", label: {en: Mass of the whole sample, ru: Масса всей пробы}}
      slack:
        unit: "%"
        value: "find(analyses.point, analyses.allowance, point)"
        label: {en: Allowed difference between columns, ru: Допустимое расхождение граф}
      through:
        label: {en: Share through the sieve, ru: "Доля, прошедшая сито"}
        unit: "%"
        value: >-
          if known(retained) then max(0 %, 100 % - running_sum(retained, point))
          where find(analyses.point, analyses.fractions_whole, point)
          else 100 % - held / whole
      matches:
        label: {en: The columns match, ru: Графы совпадают}
        value: >-
          shares_agree(written, 100 % - total_retained, slack)
          and shares_agree(retained, (previous(written, point) otherwise 100 %) - written, slack)
          and (known(retained) or shares_agree(written, 100 % - held / whole, slack))
          and shares_agree(retained, (held - (previous(held, point) otherwise 0)) / whole, slack)
          and (not known(mass - change(cumulative_mass, point)) or within(mass, change(cumulative_mass, point), slack * held))
          and (not known(us_aperture(sieve_number)) or same_sieve(size, sieve_number))
      agrees:
        label: {en: The row is sound, ru: Строка непротиворечива}
        value: true
        provided: matches
        cause:
          en: At point {point}, the columns of the grading contradict each other at the sieve of {size}.
          ru: В точке {point} графы гранулометрического состава противоречат друг другу на сите {size}.
  analyses:
    label: {en: Sievings, ru: Рассевы}
    from: stacks
    group_by: [point]
    columns:
      with_pan: {value: any(stacks.size == 0 and known(stacks.held)), label: {en: The pan is weighed, ru: Остаток в поддоне взвешен}}
      weighed: {unit: g, value: max(recorded(stacks.held)), label: {en: Sum of the masses retained, ru: Сумма масс остатков}}
      taken: {unit: g, value: max(recorded(stacks.sample_mass)), label: {en: Mass taken, ru: Масса навески}}
      washed: {unit: g, value: max(recorded(stacks.washed_mass)), label: {en: Mass left after washing, ru: Масса после промывки}}
      sieved: {unit: g, value: if known(washed) then washed else taken, label: {en: Mass put on the sieves, ru: "Масса, взятая на рассев"}}
      fractions_total: {unit: "%", value: sum(stacks.retained), label: {en: Sum of the fractions, ru: Сумма фракций}}
      fractions_fit:
        label: {en: The fractions add up to 100 %, ru: Сумма фракций равна 100 %}
        value: fractions_total <= 101 % and (min(stacks.size) > 0 or fractions_total >= 99 %)
      masses_fit:
        label: {en: The masses fit the sample, ru: Массы остатков отвечают массе пробы}
        value: masses_make(weighed, sieved, with_pan) and (not known(taken) or sieved <= taken)
      fractions_whole:
        label: {en: The fractions can be used, ru: Фракции пригодны для расчёта}
        value: true
        provided: fractions_fit
        cause:
          en: At point {point}, the fractions add up to {sum(stacks.retained)}, not to 100 %.
          ru: В точке {point} сумма фракций равна {sum(stacks.retained)}, а не 100 %.
      masses_whole:
        label: {en: The masses can be used, ru: Массы остатков пригодны для расчёта}
        value: true
        provided: masses_fit
        cause:
          en: >-
            At point {point}, the masses retained add up to {weighed}, which does not fit the mass stated[[ for the sample,
            {taken}]][[, after washing {washed}]]. If fines were washed out, state the mass both before and after washing.
          ru: >-
            В точке {point} сумма масс остатков {weighed} не согласуется с указанной массой[[ пробы {taken}]][[, после промывки
            {washed}]]. Если мелкие частицы отмыты, укажите массу до и после промывки.
        interpretation:
          en: >-
            Our check, not the standard's. Sieving may lose or gain 2 % of the mass, which is spread over the fractions. What was
            washed out, or is not weighed in a pan, has passed the finest sieve.
          ru: >-
            Наша проверка, а не требование рекомендаций. Невязка при рассеве до 2 % массы разносится по фракциям. Отмытое
            и не взвешенное в поддоне считается прошедшим через нижнее сито.
      whole_mass:
        label: {en: Mass that the fractions are shares of, ru: "Масса, от которой считаются доли фракций"}
        unit: g
        value: (if with_pan and not known(washed) then weighed else max(taken, weighed)) where not known(sieved) or masses_whole
        provided: weighed > 0 and (known(taken) or with_pan and not known(washed))
        cause:
          en: At point {point}, the masses retained do not give the mass of the whole sample. Add the pan, or state the sample's mass.
          ru: В точке {point} по массам остатков нельзя найти массу всей пробы. Добавьте поддон или укажите массу пробы.
      allowance:
        label: {en: Allowance for rounding and loss, ru: Допуск на округление и потери}
        unit: "%"
        value: >-
          rounding_slack(in_whole_percent(stacks.written) or in_whole_percent(stacks.retained))
          + (if known(weighed / sieved) and with_pan then abs(1 - weighed / sieved) else 0)
      # Shares retained always give a rising curve, so there only the order of the rows can betray sieve numbers.
      numbered:
        label: {en: The sizes look like sieve numbers, ru: Размеры похожи на номера сит}
        value: >-
          count(stacks where stacks.size > 0) >= 3 and all(like_sieve_number(stacks.size) or stacks.size == 0)
          and (if known(first(stacks.written))
          then all(recorded(change(stacks.written, stacks.point) where stacks.size > 0) >= 0)
          and first(stacks.written) < max(recorded(stacks.written))
          else at_min(stacks.line, stacks.size) == min(stacks.size where stacks.size > 0)
          and (at_max(stacks.line, stacks.size) == 0 or at_min(stacks.line, stacks.size) == 4 mm and max(stacks.size) >= 100 mm))
      doubtful: {value: known(numbered) and numbered, label: {en: The sizes are in doubt, ru: Размеры сомнительны}}

values:
  numbers_for_sizes:
    label: {en: Some sample's sizes look like sieve numbers, ru: У одной из проб размеры похожи на номера сит}
    value: known(any(analyses.doubtful)) and any(analyses.doubtful)
  sizes_plain:
    label: {en: The sizes are in millimetres, ru: Размеры даны в миллиметрах}
    value: true
    provided: not numbers_for_sizes
    cause:
      en: >-
        The sizes at point {analyses.point where analyses.doubtful} look like US sieve numbers, which grow as the mesh gets finer.
        If they are, head the column "US sieve number"; if they are millimetres, list them from coarse to fine and check the
        percentages.
      ru: >-
        Размеры в точке {analyses.point where analyses.doubtful} похожи на номера сит США, которые растут с уменьшением ячейки.
        Если это так, назовите графу «Номер сита по ASTM»; если это миллиметры, запишите их от крупных к мелким и проверьте
        проценты.
  record_sound:
    label: {en: The sieve analyses are consistent, ru: Записи рассевов непротиворечивы}
    value: >-
      sizes_plain and all(stacks.agrees or stacks.size == 0)
      and all(not known(analyses.weighed / analyses.sieved) or analyses.masses_whole)
    interpretation:
      en: >-
        Our check, not the standard's. Columns may differ by 0.3 %, or by 1.1 % if one is in whole percent, and by the mass lost
        in sieving. A US sieve's size may differ from ASTM E11 by 6 %.
      ru: >-
        Наша проверка, а не требование рекомендаций. Графы могут расходиться на 0,3 %, при записи в целых процентах — на 1,1 %,
        и ещё на потерю при рассеве. Размер сита США может отличаться от ASTM E11 на 6 %.
