# Times and displacements that a journal writes as differences between readings.
functions:
  # Intervals give the time, unless they have gaps and there is a clock to go by.
  timed_by_intervals:
    of: [intervals, clock, load]
    value: any(known(intervals)) and (not any(known(clock)) or all(known(intervals) or known(load) and load == 0))
  interval_by:
    of: [first_choice, second_choice, third_choice]
    value: >-
      if known(first_choice) then first_choice else if known(second_choice) then second_choice
      else (third_choice where known(third_choice))
  # Laboratories count an increment from the reading before, or from the start of the step.
  increment_like:
    of: [written, since_reading, since_step]
    value: >-
      (if abs(written - since_step) < abs(written - since_reading) then since_step else since_reading)
      where known(written) and known(since_reading) and known(since_step)
  # The row that opens a test without load has no increment to write.
  or_unmoved: {of: [written, load], value: if not known(written) and load == 0 then 0 mm else written}
