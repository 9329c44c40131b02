procedure: gost-20276/plate-load
readings: {file: ../files/readings.csv}
