# Readings taken in steps of load.
across: [readings.time, readings.pressure, consolidation.time, consolidation.pressure]
derived:
  readings.settlement: [gauge_1, dial_1]
  readings.compression: [gauge_1, dial_1]
  consolidation.settlement: [gauge_1, dial_1]
  consolidation.compression: [gauge_1, dial_1]
  shear.displacement: [gauge_1, dial_1]
  shear.shear_stress: [shear_load, torque, force]
  tests.peak_torque: [peak_reading]
  tests.steady_torque: [steady_reading]
values:
  readings.soaked: &soaked
    "yes":
      [с замачиванием, замачивание, замочен, замоченный, после замачивания, водонасыщенный, под водой, залит водой, soaked, flooded,
       inundated, wetted, saturated, submerged, water added]
    "no":
      [без замачивания, до замачивания, не замочен, природная влажность, естественная влажность, природное состояние, сухой,
       natural, natural moisture, as received, dry, unsoaked, not soaked, before soaking, before flooding]
  consolidation.soaked: *soaked
running:
  readings.time: elapsed
  consolidation.time: elapsed
  readings.increment: [settlement, displacement]
  consolidation.increment: settlement
  shear.increment: displacement
