procedure: gost-20276/plate-load
readings: |
  pressure,time,setlement
  0.05,15,0.6
