procedure: gost-20276/plate-load
readings: |
  pressure,time,settlement
  0.05,10:15,0.62
