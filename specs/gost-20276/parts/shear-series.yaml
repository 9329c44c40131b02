# A series of shear tests at several normal stresses: the scheme, the stresses and the envelope (11.1.5, 11.4.1, 11.5.1, 11.7).
# The clauses are those of section 11; section 12 amends them. The procedure defines:
#   strengths       a row per test, with `test`, `normal_stress` and `strength`
#   scheme_suits    whether the scheme may be used for the soil
#   stresses        a lookup that gives the normal stresses p1, p2 and p3 of consolidated shear
use: [soil, common/shear-fit]

amend:
  rules:
    three-stresses: {clause: "11.1.3"}
  results:
    cohesion: {clause: "11.7.2"}
    friction_angle: {clause: "11.7.2"}

inputs:
  scheme:
    required: true
    label: {en: Test scheme, ru: Схема испытания}
    aliases: [Схема среза, Режим испытания]
    choices:
      consolidated: {en: consolidated, ru: консолидированный срез, aliases: [консолидированный, консолидированная]}
      unconsolidated: {en: unconsolidated, ru: неконсолидированный срез, aliases: [неконсолидированный, неконсолидированная]}
  loading:
    required: true
    label: {en: Shear loading, ru: Передача касательной нагрузки}
    aliases: [Способ нагружения, Нагружение]
    choices:
      stepped: {en: stepped, ru: ступенями, aliases: [ступенчатое, ступенчатая]}
      continuous: {en: continuous, ru: непрерывно, aliases: [непрерывное, непрерывная, плавно]}

lookups:
  soil_group: # The four rows of soils in tables 11.1 and 12.2, from the top.
    label: {en: Groups of soils, ru: Группы грунтов}
    clause: table 11.1
    by: [soil, density_state, liquidity_index]
    gives:
      group:
        label: {en: Group of soils, ru: Группа грунтов}
        choices:
          firm: {en: firm, ru: прочные}
          average: {en: average, ru: средней прочности}
          weak: {en: weak, ru: слабые}
          with_peat: {en: organo-mineral and organic, ru: органоминеральные и органические}
    rows:
      - [coarse_fragment,                                      any,             any,        firm]
      - [[gravelly_sand, coarse_sand, medium_sand],            dense,           any,        firm]
      - [clay,                                                 any,             "<= 0",     firm]
      - [[gravelly_sand, coarse_sand, medium_sand],            medium,          any,        average]
      - [fine_sand,                                            [dense, medium], any,        average]
      - [[sandy_loam, loam],                                   any,             "<= 0.5",   average]
      - [clay,                                                 any,             "(0, 0.5]", average]
      - [[gravelly_sand, coarse_sand, medium_sand, fine_sand], loose,           any,        weak]
      - [silty_sand,                                           any,             any,        weak]
      - [clayey,                                               any,             "> 0.5",    weak]
      - [peaty,                                                any,             any,        with_peat]
    gaps:
      - [weathered_rock, any, any]
    interpretation:
      en: The table lists the soils of each row without naming the rows; the names of the groups are ours.
      ru: В таблице грунты перечислены по строкам без названий групп; названия даны нами.

values:
  quick: {value: scheme == unconsolidated, label: {en: The shear is unconsolidated, ru: Срез неконсолидированный}}
  p1: {value: stresses.p1, symbol: p_1, label: {en: First tabled stress, ru: Первое табличное давление}}
  p2: {value: stresses.p2, symbol: p_2, label: {en: Second tabled stress, ru: Второе табличное давление}}
  p3: {value: stresses.p3, symbol: p_3, label: {en: Third tabled stress, ru: Третье табличное давление}}
  mean_strength:
    symbol: {en: τ_mean, ru: τ_ср}
    value: mean(strengths.strength)
    unit: MPa
    label: {en: Mean shear strength, ru: Среднее сопротивление срезу}

functions:
  near_one_of:
    of: [stress, a, b, c]
    value: within(stress, a, 5 % * a) or within(stress, b, 5 % * b) or within(stress, c, 5 % * c)

tables:
  strengths:
    columns:
      deviation:
        when: distinct_stresses >= 3
        value: strength - (envelope_intercept + envelope_slope * normal_stress)
        unit: MPa
        round: 0.0001
        label: {en: Deviation from the line, ru: Отклонение от прямой}

rules:
  scheme-suits-soil:
    clause: "11.1.5"
    title: {en: The scheme suits the soil, ru: Схема испытания соответствует грунту}
    require: scheme_suits
    message:
      en: >-
        The {scheme} scheme is not meant for {soil}[[ ({density_state})]][[, IL {liquidity_index}]][[, Sr {saturation}]].
      ru: >-
        Схема «{scheme}» не предназначена для этого грунта: {soil}[[ ({density_state})]][[, IL {liquidity_index}]][[, Sr
        {saturation}]].
    point: [scheme]

  tabled-stresses:
    clause: "11.4.1"
    severity: warning
    title: {en: The normal stresses are those of the table, ru: Нормальные давления соответствуют таблице}
    each: strengths
    when: not quick
    require: near_one_of(normal_stress, p1, p2, p3)
    message:
      en: Test {test} was run at {normal_stress}; for this soil the table sets {p1}, {p2} and {p3}.
      ru: Опыт {test} проведён при {normal_stress}; для этого грунта таблица задаёт {p1}, {p2} и {p3}.
    point: [normal_stress]
    interpretation: {en: A stress may be 5 % off the table's., ru: Давление может отличаться от табличного на 5 %.}

  applied-at-once:
    clause: "11.5.1"
    severity: warning
    title: {en: The normal stress was applied in one step, ru: Нормальное давление передано сразу в одну ступень}
    when: quick
    manual: true

  scatter:
    clause: "11.7.3"
    title:
      en: No strength is further from the line than 30 % of the mean
      ru: Разброс относительно прямой не более 30 % среднего сопротивления срезу
    each: strengths
    require: abs(deviation) <= 30 % * mean_strength
    message:
      en: >-
        The strength of test {test}, {strength}, lies {abs(deviation):MPa} from the fitted line;
        the limit is 30 % of the mean strength, {30 % * mean_strength:MPa}.
      ru: >-
        Сопротивление срезу в опыте {test} ({strength}) отстоит от осредняющей прямой на {abs(deviation):MPa};
        допускается 30 % среднего значения, то есть {30 % * mean_strength:MPa}.
    help: {en: The series is unsatisfactory. Repeat the tests., ru: Результаты неудовлетворительны. Повторите испытания.}
    point: [strength]
