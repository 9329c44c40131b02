extends: "1999"
expect:
  table 5.3: {stabilization_time: 3}
  table 5.3 [1.01, 1.11]: {stabilization_time: 4} # The one cell that was over 3 h already.
