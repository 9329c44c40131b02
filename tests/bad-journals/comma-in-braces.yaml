procedure: gost-20276/plate-load
readings:
  - {pressure: 0,15, time: 15}
