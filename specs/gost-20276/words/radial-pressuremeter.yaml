# The radial pressuremeter, whose manometer reads the pressure in the probe.
for: [radial-pressuremeter]
names:
  probe_radius: [радиус камеры, начальный радиус зонда, наружный радиус зонда, rз, rpr, initial probe radius, cell radius,
    радиус прессиометра, радиус наконечника, начальный радиус камеры, uninflated probe radius, deflated probe radius,
    radius of probe at rest, membrane radius]
  probe_diameter: [диаметр камеры, диаметр прессиометра, наружный диаметр зонда, зонд диаметром, cell diameter,
    диаметр наконечника, начальный диаметр камеры, probe size, probe OD, uninflated probe diameter, outer probe diameter,
    initial probe diameter, membrane diameter]
  chamber_length: [длина камеры, длина рабочей камеры, высота камеры, длина измерительной камеры, длина рабочей части зонда,
    measuring cell length, membrane length, длина зонда рабочая, длина оболочки, cell length, expanding length, inflatable length]
  measuring_points: [число датчиков перемещения, число точек измерения, number of sensors, number of feeler arms]
  hydrostatic_head: [столб жидкости, высота столба воды, гидростатический напор, hydrostatic head, head of water]
  liquid_density: [плотность рабочей жидкости, fluid density]
  stress_preserved: [сохранение природного напряжённого состояния, in situ stress preserved]
  eluvial: [элювиальный грунт, eluvial soil]
  readings.pressure: [показания манометров, манометр, манометрическое давление, измеренное давление, manometer reading,
    pressure gauge reading, measured pressure]
  readings.head_correction: [поправка на гидростатическое давление, гидростатическая поправка, давление столба жидкости,
    давление столба воды, hydrostatic pressure, head correction]
  readings.membrane_correction: [поправка на оболочку, поправка на жёсткость оболочки, поправка на сопротивление оболочки,
    сопротивление оболочки, поправка на мембрану, тарировочная поправка давления, потери давления, membrane resistance,
    membrane stiffness correction, pressure loss]
  readings.wall_pressure: [давление на грунт p, давление на грунт, давление на стенку скважины, давление с учётом поправок,
    фактическое давление, скорректированное давление, действительное давление, pressure on soil, pressure on borehole wall,
    net pressure, cavity pressure]
  readings.displacement: [перемещение стенки скважины ΣΔr, ΣΔr, суммарное перемещение стенки скважины,
    суммарное приращение радиуса, радиальное перемещение, радиальная деформация, деформация стенки скважины,
    перемещение с начала опыта, перемещение стенки скважины Δr, Δr, wall displacement, total radial displacement,
    radial expansion, increase in radius, приращение радиуса скважины, приращение радиуса камеры, увеличение радиуса,
    изменение радиуса, радиальное расширение, перемещение стенок, деформация стенок, radial displacement, radial movement,
    radial deformation, wall movement, cavity wall displacement, change in radius, radius increase, expansion]
  # Alone, Δr is the whole growth of the radius. Beside ΣΔr, it is that since the reading before.
  readings.increment: [приращение перемещения стенки скважины, приращение радиального перемещения, перемещение за интервал,
    перемещение стенки скважины за ступень, приращение радиуса за интервал, перемещение стенки скважины Δr, Δr,
    displacement increment, incremental radial displacement]
  readings.volume: [объём жидкости, объём воды, объём закачанной воды, показание волюметра, показание объёмомера,
    изменение объёма камеры, V, volume, volume change, volumeter reading, расход жидкости, уровень по волюметру объём,
    injected volume, volume injected, volume reading]
mentions:
  stress_preserved=yes: [самозабуривающийся, self-boring]
captions: [радиус скважины, r0, относительное перемещение, объёмная деформация, cavity radius, cavity strain]
