# Screening a quarry material (3.31 to 3.33): the cuts that a sheet gives, and the coarsest cut that would save a rejected filter.
# The procedure uses `material` under `filter_`, `filter-criteria` and `layer-thickness`, and defines `longitudinal_gradient`.
inputs:
  screen_below:
    unit: mm
    range: "> 0"
    label: {en: Screened out below, ru: Отсев частиц мельче}
  screen_above:
    unit: mm
    range: "> 0"
    label: {en: Screened out above, ru: Отсев частиц крупнее}

lookups:
  standard_sieves:
    label: {en: Sieves that are tried, ru: Перебираемые сита}
    gives:
      sieve: {unit: mm, label: {en: Sieve, ru: Сито}}
    rows: [[200], [100], [80], [60], [40], [20], [10], [5], [2], [1], [0.5]]
    interpretation:
      en: The standard lists no sieves. The usual series from 0.5 to 200 mm is tried.
      ru: Набор сит в рекомендациях не задан. Перебирается обычный ряд от 0,5 до 200 мм.

# What lies between the cuts counts as 100 %. Sizes that the sheet states are those of the screened material.
amend:
  functions:
    filter_size_at: {value: "if screened then size_after(screened_yield, share) else filter_size_on_curve(share)"}
    filter_share_finer: {value: "max(0 %, min(100 %, (filter_share_or_less(d) - fines_removed) / (screened_yield otherwise 100 %)))"}

functions:
  size_after: {of: [kept, share], value: filter_size_on_curve(fines_removed + share * kept)}
  # Below the end of the curve, at most its last share is finer.
  filter_share_or_less: {of: [d], value: "filter_share_on_curve(max(d, min(filter_curve.size)))"}
  acceptable: # The error rules on the grading, for a material with these properties.
    of: [u, n, size17, k, suffusive]
    value: >-
      uniformity_allowed(u, suffusive) and u <= structure_uniformity
      and size17 / arching_size <= interlayer_limit_of(u, n)
      and k / soil_permeability >= least_ratio_at(u)
      and (not fines_move or pore_size_of(u, n, size17) >= least_pore_size)
      and (not by_hand_only or suits_hand(u))

values:
  screened: {value: known(screen_below) or known(screen_above), label: {en: The material is screened, ru: Материал подвергается отсеву}}
  fines_removed:
    value: if known(screen_below) then filter_share_on_curve(screen_below) else 0 %
    unit: "%"
    label: {en: Share screened out as too fine, ru: Доля отсеянных мелких частиц}
  kept_share:
    value: (if known(screen_above) then filter_share_on_curve(screen_above) else 100 %) - fines_removed
    unit: "%"
    label: {en: Share between the screens, ru: Доля материала между ситами}
  by_hand_only: {value: known(placement) and placement == by_hand, label: {en: The layer is placed by hand, ru: Слой укладывается вручную}}
  accepted:
    label: {en: The grading meets the criteria, ru: Состав отвечает критериям}
    value: >-
      (acceptable(filter_uniformity, filter_porosity, filter_d17, filter_permeability, filter_suffusive)
      or as_designed and acceptable(rated_uniformity, curve_porosity, filter_d17 / 1.01, filter_permeability, filter_suffusive))
      and (not filter_suffusive or not known(longitudinal_gradient) or filter_mobile_size <= filter_d3)

tables:
  cuts:
    label: {en: Cuts, ru: Варианты отсева}
    from: standard_sieves
    columns:
      kept: {value: filter_share_on_curve(sieve) - fines_removed, unit: "%", label: {en: Share kept, ru: Оставшаяся доля}}
  readable_cuts: # A cut is tried only if it takes something more away, and the curve still gives its D3.
    label: {en: Cuts that the curve covers, ru: Варианты отсева в пределах кривой}
    from: cuts
    where: known(kept) and 0 < kept < kept_share and fines_removed + 3 % * kept >= filter_least_share
    columns:
      u:
        label: {en: Uniformity after the cut, ru: Разнозернистость после отсева}
        symbol: U′
        value: size_after(kept, 60 %) / size_after(kept, 10 %)
  trials:
    label: {en: Cuts that are tried, ru: Проверяемые варианты отсева}
    from: readable_cuts
    where: u <= structure_uniformity
    columns:
      n:
        label: {en: Porosity after the cut, ru: Пористость после отсева}
        symbol: n′
        value: porosity_of(filter_shape, u)
      size3:
        label: {en: D3 after the cut, ru: D3 после отсева}
        symbol: D′_3
        value: size_after(kept, 3 %)
      size17:
        label: {en: D17 after the cut, ru: D17 после отсева}
        symbol: D′_17
        value: size_after(kept, 17 %)
      suffuses:
        label: {en: It is suffusive after the cut, ru: После отсева материал суффозионный}
        value: size3 / size17 < suffusion_limit_of(u, n)
      holds_fines:
        label: {en: Flow along it leaves its fines in place, ru: Продольный поток не выносит мелкие частицы}
        value: >-
          reliability * sqrt(filter_shape_factor) * pore_size_of(u, n, size17) * longitudinal_gradient
          <= 7.12 * velocity_factor_of(filter_particle_density, friction_of(u, n), flow_angle) * size3
      passes:
        label: {en: The cut makes it pass, ru: После отсева материал пригоден}
        value: >-
          acceptable(u, n, size17, permeability_of(filter_shape_factor, u, n, size17), suffuses)
          and (not suffuses or not known(longitudinal_gradient) or holds_fines)

rules:
  screens-leave-material:
    clause: "3.33"
    title: {en: Something is left between the screens, ru: После отсева остаётся материал}
    when: screened and known(filter_least_share)
    require: kept_share > 0
    message:
      en: Nothing of the filter material is left after screening[[; lower cut {screen_below}]][[; upper cut {screen_above}]].
      ru: После отсева от материала ничего не остаётся[[; нижнее сито {screen_below}]][[; верхнее сито {screen_above}]].
    point: [screen_below, screen_above]

results:
  screened_yield:
    clause: "3.33"
    label: {en: Yield of the screening, ru: Выход материала после отсева}
    when: screened
    value: kept_share
    provided: kept_share > 0
    cause: {en: Nothing is left between the screens., ru: После отсева ничего не остаётся.}
    unit: "%"
    round: 0.1
    tolerance: 1
    optional: true
  screening_helps:
    clause: "3.33"
    label: {en: Screening out coarse grains makes it pass, ru: Отсев крупных фракций делает материал пригодным}
    when: not accepted
    value: any(trials.passes)
    optional: true
    interpretation:
      en: >-
        Each cut is held to 2.31, 3.9 to 3.14, 3.18 and the uniformity of 3.15, with the porosity of (64) and the permeability
        of (5), since measured ones belong to the material before the cut. The thickness is left to the designer.
        A cut whose D3 lies below the end of the curve is not tried.
      ru: >-
        Каждый отсев проверяется по пп. 2.31, 3.9–3.14, 3.18 и по разнозернистости п. 3.15 с пористостью по (64) и коэффициентом
        фильтрации по (5): опытные значения относятся к материалу до отсева. Толщину слоя назначает проектировщик.
        Отсев, после которого D3 выходит за конец кривой, не рассматривается.
  suggested_sieve:
    clause: "3.33"
    label: {en: Coarsest sieve that makes it pass, ru: Наибольшее сито для отсева}
    when: screening_helps
    value: max(trials.sieve where trials.passes)
    unit: mm
    optional: true
  suggested_yield:
    clause: "3.33"
    label: {en: Yield on that sieve, ru: Выход материала на этом сите}
    value: find(trials.sieve, trials.kept, suggested_sieve)
    unit: "%"
    round: 0.1
    tolerance: 1
    optional: true
