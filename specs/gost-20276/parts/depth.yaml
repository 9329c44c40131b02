# The depth of the test, which the form of the journal gives as two elevations.
inputs:
  depth:
    unit: m
    range: ">= 0"
    plausible: "<= 100"
    label: {en: Test depth, ru: Глубина испытания}
    aliases: [Глубина]
    tolerance: 0.1
    otherwise: depth_of(test_level)
  ground_level: {unit: m, label: {en: Ground level, ru: Отметка устья выработки}}
  test_level: {unit: m, label: {en: Level of the test, ru: Отметка испытания}}

functions:
  depth_of: {of: [elevation], value: ground_level - elevation where known(ground_level) and known(elevation)}
