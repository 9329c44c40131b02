procedure: gost-20276/plate-load
liquidity_index: 0.4
IL: 0.5
