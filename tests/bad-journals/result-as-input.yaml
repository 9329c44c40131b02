procedure: gost-20276/plate-load
modulus: 18
reported: {modulos: 18}
