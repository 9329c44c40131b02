procedure: gost-20276/plate-lod
