functions:
  again: {of: [x], value: again(x)}
values:
  a: again(1)
