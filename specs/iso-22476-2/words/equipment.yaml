# The anvil, cone, rods and gauges.
for: [dynamic-probing]

names:
  anvil_mass:
    [anvil mass, anvil weight, mass of anvil and guide rod, масса наковальни, вес наковальни, масса наковальни с направляющей,
     масса наковальни и направляющей штанги, масса подбабка, масса наголовника, anvil and guide rod, anvil and guide, anvil,
     anvil with guide rod, drive head mass, anvil assembly mass, наковальня, наковальня с направляющей,
     наковальня и направляющая штанга, масса ударного устройства без молота]
  anvil_diameter: [anvil diameter, anvil dia, диаметр наковальни, диаметр подбабка]
  anvil_type: [anvil type, anvil, тип наковальни, наковальня, крепление наковальни]
  damper: [damper, damper type, anvil damper, cushion, shims, демпфер, тип демпфера, прокладка, амортизатор, применение демпферов или прокладок]
  hammer_diameter: [hammer diameter, hammer dia, диаметр молота, диаметр ударника]
  cone_type: [cone type, cone, tip type, point type, тип конуса, конус, вид конуса, тип наконечника, вид наконечника, наконечник]
  cone_angle:
    [cone angle, apex angle, cone apex angle, tip angle, point angle, угол конуса, угол при вершине, угол при вершине конуса,
     угол заострения, угол заострения конуса, угол раскрытия конуса, угол наконечника]
  cone_diameter:
    [cone diameter, cone dia, cone base diameter, base diameter, cone size, tip diameter, point diameter, диаметр конуса,
     диаметр основания конуса, диаметр наконечника, диаметр основания наконечника, диаметр зонда, cone, конус, наконечник]
  mantle_length: [mantle length, cone mantle length, длина кожуха, длина кожуха конуса, длина цилиндрической части, высота цилиндрической части конуса]
  tip_length: [tip length, cone tip length, длина острия, длина острия конуса, высота острия, высота конической части]
  rod_mass:
    [rod mass, rod weight, rod mass per metre, rod weight per metre, масса штанг, вес штанг, погонная масса штанг,
     масса погонного метра штанги, масса метра штанги, масса 1 м штанги, масса 1 п. м. штанги, rod linear mass, rod unit weight,
     масса погонная, масса 1 п.м штанги, масса 1 пог. м штанги, вес 1 п.м штанги]
  metre_of_rod: # The same figure, where a form gives it in kg.
    [mass of 1 m of rod, масса погонного метра штанги, масса 1 м штанги, масса 1 п.м штанги, масса 1 пог. м штанги, вес 1 п.м штанги]
  rod_length: [rod length, length of each rod, длина штанги, длина одной штанги, длина звена]
  rod_bend: [rod bend, rod deflection, rod straightness, прогиб штанги, искривление штанг, кривизна штанг, отклонение штанг от прямолинейности]
  deviation_lower: [deviation of the lowest 5 m, отклонение нижних 5 м штанг]
  deviation_upper: [deviation of the other rods, deviation of the upper rods, отклонение остальных штанг, отклонение верхних штанг]
  torque_capacity:
    [torque wrench capacity, torque wrench range, torque gauge capacity, torque gauge range, предел измерения момента,
     предел измерения динамометрического ключа, диапазон динамометрического ключа]
  torque_resolution:
    [torque wrench resolution, torque wrench graduation, torque gauge resolution, torque gauge division,
     цена деления динамометрического ключа, цена деления измерителя момента]
  calibrated_on:
    [calibration date, calibrated, last calibration, date of last calibration, equipment checked on, equipment check date,
     дата поверки, дата калибровки, дата последней поверки, дата последней калибровки, дата проверки оборудования, дата тарировки,
     date calibrated, rig calibrated, date of equipment check, поверка]
  tests_since_rod_check: [tests since rod check, tests since straightness check, испытаний после проверки штанг]
  pneumatic: [pneumatic, pneumatic rig, pneumatic hammer, пневматическая установка, пневматический молот, пневмомолот]
  measured_energy:
    [measured energy, measured energy per blow, actual energy, Emeas, измеренная энергия, измеренная энергия удара,
     фактическая энергия удара, Eизм]
  energy_measured_on: [energy measurement date, energy test date, energy calibration date, дата измерения энергии, дата измерения энергии удара]
  inclination:
    [inclination, rig inclination, rod inclination, deviation from vertical, verticality, наклон установки, наклон штанг,
     отклонение от вертикали, отклонение мачты от вертикали]
  difficult_ground: [difficult ground, difficult ground conditions, трудные грунтовые условия, сложные грунтовые условия]
  free_rods: [free rods, unsupported rods, свободный участок штанг]
  guide_spacing: [guide spacing, rod guide spacing, rod support spacing, шаг ограничителей, расстояние между ограничителями, шаг центраторов]

values:
  cone_type:
    fixed: [fixed, retained, recoverable, reusable, фиксированный, постоянный, извлекаемый, несъёмный, многоразовый, закреплённый]
    disposable: [disposable, lost, sacrificial, expendable, теряемый, утрачиваемый, разовый, одноразовый, оставляемый, неизвлекаемый]

mentions:
  cone_type=fixed: [fixed cone, retained cone, фиксированный конус, извлекаемый конус, извлекаемый наконечник]
  cone_type=disposable:
    [lost cone, disposable cone, sacrificial cone, утрачиваемый конус, теряемый конус, разовый конус, теряемый наконечник]
  anvil_type=fixed: [fixed anvil, фиксированная наковальня]
  anvil_type=loose: [loose anvil, свободная наковальня]
  pneumatic=yes: [pneumatic rig, pneumatic hammer, пневматическая установка, пневмомолот]

captions:
  [cone area, cone base area, nominal base area, cone mass, cone number, cone left at, depth of cone left in ground, cone condition,
   total rod length, total rod mass, calibration due, next calibration, calibration valid until, calibration certificate,
   torque wrench, torque wrench number, theoretical energy, energy per blow, energy ratio, specific work per blow,
   площадь конуса, площадь основания конуса, площадь наконечника, масса конуса, номер конуса, состояние конуса, общая длина штанг,
   длина колонны штанг, общая масса штанг, масса колонны штанг, дата следующей поверки, поверка действительна до,
   свидетельство о поверке, динамометрический ключ, теоретическая энергия удара, энергия удара, удельная работа удара,
   удельная энергия зондирования, коэффициент энергии]
