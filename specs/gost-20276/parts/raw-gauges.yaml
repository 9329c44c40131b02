# A column of gauge readings may hold the movement itself, or raw readings that do not start from zero.
functions:
  # A first row without load holds the zero readings, unless the journal itself counts a movement in it.
  opens: {of: [unloaded, total], value: known(unloaded) and unloaded and not (known(total) and total != 0)}
  first_of: {of: [x, series], value: "(x where known(x) and not known(previous(x where known(x), series)))"}
  kept: {of: [x, series], value: "x otherwise previous(x, series)"}
  # A stated zero reading does not apply to a column that starts nearer to nought than to it.
  origin:
    of: [gauge, zero, opening, series]
    value: >-
      kept(gauge where opening and known(gauge), series)
      otherwise kept(zero where known(zero) and known(first_of(gauge, series)) and abs(gauge - zero) < abs(gauge), series)
      otherwise 0 mm
  shifted: {of: [gauge, zero], value: if zero == 0 then gauge else abs(gauge - zero)}
