extends: "2012"
expect:
  seven sound journals: {criterion: 2.02}
