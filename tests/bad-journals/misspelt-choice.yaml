procedure: gost-20276/plate-load
soil: sandy laom
