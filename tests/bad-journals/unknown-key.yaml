procedure: gost-20276/plate-load
plate_aera: 5000
