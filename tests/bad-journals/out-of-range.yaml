procedure: gost-20276/plate-load
plate_area: -600
gauge_count: 2.5
