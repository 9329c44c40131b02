procedure: gost-20276/plate-load
soil: loam
depth: 2
soil: clay
