title: {en: Strata and samples of a hole, ru: Слои и пробы выработки}
use: [whole-hole, has-figure]

inputs:
  strata:
    label: {en: Strata, ru: Слои}
    columns:
      top: {unit: m, label: {en: Top, ru: Кровля}}
      base: {unit: m, label: {en: Base, ru: Подошва}, forms: &forms {absent: ["-", N/A, NA], open: [">{bound}", "{bound}+"]}}
  samples:
    label: {en: Samples, ru: Пробы}
    columns:
      top: {unit: m, label: {en: Top, ru: Верх}}
      base: {unit: m, label: {en: Base, ru: Низ}, forms: *forms}
      kind: {type: text, sparse: true, label: {en: Type of sample, ru: Вид пробы}}

values:
  has_figure:
    label: {en: The hole has a depth to check, ru: В выработке есть глубины для проверки}
    value: filled(strata.top) or filled(samples.top)

tables:
  # A stratum without a sound base stays, so that it is not also reported as a gap.
  log:
    label: {en: Strata in order of depth, ru: Слои по глубине}
    from: strata
    where: known(top)
    sort_by: top
    columns:
      reached: {value: previous(running_max(sound_base)), label: {en: Depth logged above, ru: "Глубина, до которой описаны вышележащие слои"}}
      follows_sound:
        label: {en: The stratum above has a sound base, ru: У вышележащего слоя подошва указана верно}
        value: previous(known(base) and base >= top)
  strata:
    columns:
      sound_base:
        label: {en: Lowest depth of the stratum, ru: Наибольшая глубина слоя}
        value: max(top, given(base) otherwise top)
  samples:
    columns:
      fluid:
        label: {en: The sample is of water or gas, ru: Проба воды или газа}
        value: known(kind) and kind in ['W', 'EW', 'GW', 'SW', 'G']
      lowest:
        label: {en: Lowest depth of the sample, ru: Наибольшая глубина пробы}
        value: max(top, given(base) otherwise top)

results:
  final_depth:
    label: {en: Final depth, ru: Конечная глубина}
    clause: LOCA_FDEP
    value: hole_depth
    unit: m
    round: 0.01
    optional: true
  logged_depth:
    label: {en: Base of the lowest stratum, ru: Подошва нижнего слоя}
    clause: GEOL_BASE
    value: max(recorded(strata.base))
    unit: m
    round: 0.01
    optional: true
  stratum_count: {label: {en: Number of strata, ru: Число слоёв}, clause: GEOL, value: count(strata), round: 1, optional: true}
  sample_count: {label: {en: Number of samples, ru: Число проб}, clause: SAMP, value: count(samples), round: 1, optional: true}

rules:
  stratum-goes-down:
    clause: GEOL_BASE
    title: {en: The base of a stratum is not above its top, ru: Подошва слоя не выше кровли}
    each: strata
    when: known(top) and known(base)
    require: base >= top
    message: {en: "The stratum from {top} ends above it, at {base}.", ru: "Кровля слоя на {top}, а подошва выше, на {base}."}
    help: &depths
      en: Correct the depths from the log of the hole.
      ru: Исправьте глубины по журналу выработки.

  sample-goes-down:
    clause: SAMP_BASE
    title: {en: The base of a sample is not above its top, ru: Низ пробы не выше её верха}
    each: samples
    when: known(top) and known(base) and not fluid
    require: base >= top
    message: {en: "The sample from {top} ends above it, at {base}.", ru: "Верх пробы на {top}, а низ выше, на {base}."}
    help: *depths
    interpretation:
      en: A sample of water or gas (W, EW, GW, SW, G) is exempt, since its two depths may be the standpipe's tip and the water level.
      ru: Пробы воды и газа (W, EW, GW, SW, G) не проверяются, так как две их глубины могут означать низ пьезометра и уровень воды.

  strata-apart:
    clause: GEOL_TOP
    severity: warning
    title: {en: Strata do not overlap, ru: Слои не перекрываются}
    each: log
    when: known(count(strata)) and sound_base > top
    require: top >= reached - 0.01 m
    message:
      en: A stratum starts at {top}, but those above it reach {reached}.
      ru: Кровля слоя на {top}, а вышележащие слои доходят до {reached}.
    help:
      en: Correct the depths. A detail within a stratum belongs in the group DETL.
      ru: Исправьте глубины. Подробности внутри слоя вносят в группу DETL.
    point: [top, previous(base)]
    interpretation: &rounding {en: 0.01 m is allowed for rounding., ru: "На округление допускается 0,01 м."}

  strata-without-gaps:
    clause: GEOL_TOP
    severity: warning
    title: {en: Strata leave no gaps, ru: Между слоями нет пропусков}
    each: log
    when: known(count(strata)) and follows_sound
    require: top <= reached + 0.01 m
    message: {en: "No stratum is logged from {reached} to {top}.", ru: "Интервал от {reached} до {top} не описан."}
    help:
      en: Correct the depths, or describe the interval, if only as no recovery.
      ru: Исправьте глубины или опишите интервал, хотя бы как пройденный без керна.
    point: [top, previous(base)]
    interpretation: *rounding

  stratum-within-hole:
    ours: plausibility
    title: {en: Strata end within the hole, ru: Слои не глубже забоя}
    each: log
    when: known(hole_depth) and known(top)
    require: sound_base <= hole_depth + 0.1 m
    message:
      en: A stratum reaches {sound_base:m}, but the hole {location} ends at {hole_depth}.
      ru: Слой описан до {sound_base:m}, а глубина выработки {location} — {hole_depth}.
    help: &final
      en: Correct this depth, or the hole's final depth.
      ru: Исправьте эту глубину или глубину выработки.
    interpretation: {en: 0.1 m is allowed., ru: "Допускается 0,1 м."}

  sample-within-hole:
    ours: plausibility
    title: {en: Samples lie within the hole, ru: Пробы не глубже забоя}
    each: samples
    when: known(hole_depth) and known(top)
    require: top <= hole_depth + 0.1 m and lowest <= hole_depth + 0.6 m
    follows_from: [sample-goes-down]
    message:
      en: A sample is from {top}[[ to {base}]], but the hole {location} ends at {hole_depth}.
      ru: Проба отобрана с {top}[[ до {base}]], а глубина выработки {location} — {hole_depth}.
    help: *final
    interpretation:
      en: A sampler driven from the bottom may start 0.1 m and end 0.6 m below it.
      ru: Пробоотборник, погружаемый с забоя, может начинать на 0,1 м и заканчивать на 0,6 м ниже него.

not_encoded:
  - clause: GEOL_TOP, GEOL_BASE
    reason:
      en: A log need not start at the surface or reach the final depth, since a hole may continue another or go on as a probe.
      ru: Описание может не начинаться с поверхности и не доходить до забоя, если выработка продолжает другую или продолжена зондированием.

ags:
  groups: [GEOL, SAMP]
  tables:
    strata: {top: GEOL_TOP, base: GEOL_BASE}
    samples: {top: SAMP_TOP, base: SAMP_BASE, kind: SAMP_TYPE}
  zero_is_blank: [GEOL_BASE, SAMP_BASE]
