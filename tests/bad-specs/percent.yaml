inputs:
  share: {unit: "%"}
  log: {columns: {wet: {unit: g}, dry: {unit: g}}}
values:
  sound: 1 + share
  small: share <= 2
  twice: {value: last(log.wet) / last(log.dry) * 100, unit: "%"}
  near: within(last(log.wet), last(log.dry), 5 %)
  heavy: count(log.wet > 1 g)
