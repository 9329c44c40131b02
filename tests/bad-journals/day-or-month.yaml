procedure: gost-20276/plate-load
date: 03/04/2026
