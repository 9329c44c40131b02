procedure: gost-20276/plate-load
overburden: 50 mm
depth: 2 furlongs
