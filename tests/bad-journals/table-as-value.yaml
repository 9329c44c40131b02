procedure: gost-20276/plate-load
readings: 5
depth: [1, 2]
