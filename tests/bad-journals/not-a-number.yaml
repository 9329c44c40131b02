procedure: gost-20276/plate-load
readings: |
  pressure,time,settlement
  0.05,15,O.62
