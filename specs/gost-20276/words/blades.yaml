# Probes that press a blade or a small plate into the soil. Their manometer reads the drive, not the pressure on the soil.
for: [blade-pressuremeter, string-pressuremeter, dilatometer]
names:
  blade_length: [размеры лопасти, размеры штампа-лопасти, высота штампа-лопасти, l, blade size, blade dimensions, длина лопасти,
    высота лопасти, размер лопастей, габариты лопасти, blade height, plate length]
  blade_width: [ширина лопасти, b, blade width, ширина штампа-лопасти, ширина лопатки, ширина клина, blade breadth]
  blade_spacing: [расстояние между лопастями, разнос лопастей, blade spacing]
  pushed_depth: [глубина вдавливания, заглубление ниже забоя, глубина задавливания, pushed below bottom, penetration below base,
    pushed in, push depth, depth pushed, penetration below borehole bottom, вдавливание ниже забоя, задавлен на]
  plate_diameter: [диаметр мембраны, диаметр выдвижного штампа, диаметр поршня дилатометра, membrane diameter, диаметр диска,
    диаметр штампа дилатометра, диаметр рабочего штампа, disc diameter, loading disc diameter, piston diameter,
    piston plate diameter, loading plate diameter, disc size, plate size]
  tip_angle: [угол заострения, угол при вершине, apex angle]
  setting: [положение наконечника, положение лопастей, место установки, условия установки, probe position, position,
    blade position, test position, installation, положение, расположение лопастей, способ установки, способ погружения]
  readings.pressure: [давление на грунт, давление на штамп-лопасть, давление на лопасть, давление под штампом,
    pressure on blade, blade pressure, contact pressure, давление на диск, давление на лопасти удельное, plate pressure,
    disc pressure, pressure on soil, bearing pressure]
  readings.load: [усилие, усилие на лопасть, усилие на штамп, force, blade load]
  readings.displacement: [перемещение штампа-лопасти, перемещение лопасти, перемещение штампа-лопасти ΣΔu,
    осадка штампа-лопасти ΣΔS, осадка, осадка штампа, суммарное перемещение, деформация, выдвижение штампа, ΣΔu, ΣΔS, u, S,
    blade displacement, total displacement, plate displacement, settlement, disc travel, disc displacement, disc movement,
    plate travel, plate movement, piston travel, piston displacement, blade travel, blade movement, membrane displacement,
    deflection, movement, travel, ход штампа, ход поршня, перемещение диска, выдвижение лопастей, осадка лопасти,
    среднее перемещение лопастей]
  readings.increment: [перемещение штампа-лопасти Δu, осадка штампа-лопасти ΔS, Δu, ΔS, приращение перемещения лопасти,
    приращение осадки, перемещение за интервал, перемещение за ступень, displacement increment]
  readings.probe: [номер зонда, номер наконечника, ярус, номер яруса, probe number, pressuremeter number, tier]
  layout: [расположение прессиометров, состав гирлянды, размещение зондов, probe layout, probe positions]
  layout.probe: [номер зонда, ярус, probe number]
  layout.depth: [глубина установки, глубина испытания, depth, probe depth]
  layout.zero_reading: [нулевой отсчёт, initial reading]
  layout.linear_from: [p0, начало прямолинейного участка, start of linear range,
    линейный участок от, прямолинейный участок от, linear range from]
  layout.linear_to: [pn, конец прямолинейного участка, предел пропорциональности, end of linear range,
    линейный участок до, прямолинейный участок до, linear range to]
  layout.reported_modulus: [модуль деформации, E, deformation modulus, modulus]
  loading_rate: [скорость нагружения, скорость повышения давления, loading rate, rate of pressure increase]
values:
  setting:
    below_borehole: [ниже забоя, below borehole, ниже забоя скважины, below borehole base, below base of hole,
      below bottom of hole]
    in_mass: [в массиве грунта, без бурения скважины, in soil mass, pushed from surface, массив, вдавливанием с поверхности,
      no borehole, direct push]
mentions:
  setting=below_borehole: [ниже забоя, below borehole bottom, below base of borehole]
  setting=in_mass: [в массиве, без бурения скважины, in soil mass, pushed from surface, вдавливанием с поверхности]
entries:
  blade_length: [{pattern: "{}×{blade_width}", largest_first: true}]
captions: [показания манометров, давление в гидросистеме, давление в домкрате, давление масла, площадь лопасти,
  площадь штампа-лопасти, коэффициент формы, ω, manometer reading, jack pressure, pump pressure, hydraulic pressure, blade area,
  shape factor]
