procedure: gost-20276/plate-load@2020
