# The record of loading, and the strength found from it.
names:
  loading: [способ нагружения, схема нагружения, режим испытания, управление нагружением, режим управления, control mode, loading method]
  programmed_strain_rate: [скорость деформирования, скорость деформации, скорость нагружения, strain rate, loading rate]
  readings: [журнал нагружения, результаты наблюдений, ход испытания, данные опыта, loading record, test data, measurements]
  readings.specimen: [лабораторный номер образца, номер опыта, шифр образца, specimen number, specimen id, test number]
  readings.time: [время от начала опыта, время нагружения, время с начала нагружения, t, elapsed time, time from start,
    elapsed time min, продолжительность нагружения, test time, running time]
  readings.interval: [интервал времени, промежуток времени, Δt, time interval]
  readings.timestamp: [время, время отсчёта, time, time of day]
  readings.load: [осевая нагрузка, осевое усилие, вертикальное усилие, осевая сила, усилие пресса, усилие, сила, F, P, axial force,
    vertical load, vertical force, force, нагрузка на образец, вертикальная нагрузка, продольная нагрузка, продольное усилие,
    нагрузка пресса, показание силоизмерителя, axial load, ram load, applied load, load cell reading, compressive load,
    machine load]
  readings.displacement: [осевое перемещение, продольное перемещение, перемещение штока, абсолютная вертикальная деформация,
    вертикальная деформация, осевая деформация, продольная деформация, укорочение, Δh, Δl, axial displacement, vertical displacement,
    axial deformation, shortening, вертикальное перемещение, перемещение плиты, перемещение поршня,
    абсолютная продольная деформация, axial shortening, axial compression, platen displacement, ram travel, change in length,
    change in height]
  readings.dial: [показание датчика перемещения, показание индикатора вертикальной деформации, dial gauge reading, gauge reading]
  readings.cell_pressure: [боковое давление, боковое давление σ3, всестороннее давление σ3, давление в камере σ3, горизонтальное напряжение σ3,
    всестороннее давление, горизонтальное напряжение, давление в стабилометре, показание манометра, σ3, cell pressure σ3, chamber pressure,
    lateral pressure, radial stress, радиальное давление, радиальное напряжение, гидростатическое давление,
    давление рабочей жидкости, lateral stress, radial pressure]
  readings.axial_stress: [вертикальное напряжение, осевое напряжение, осевое напряжение σ1, продольное напряжение, напряжение σ1, σ1,
    vertical stress, axial stress, axial stress σ1, major principal stress σ1]
  readings.stress_difference: [девиатор, девиатор σ1 − σ3, разность главных напряжений, дифференциальное напряжение, σ1 − σ3, q,
    deviator stress, deviator stress σ1 − σ3, deviatoric stress, differential stress]
  readings.axial_strain: [относительная деформация, относительная деформация ε1, относительная вертикальная деформация,
    относительная осевая деформация ε1, относительная продольная деформация, осевая деформация, осевая деформация ε1,
    вертикальная деформация ε1, ε1, ε, strain, axial strain, axial strain ε1, vertical strain]
  friction_angle: [угол трения, angle of internal friction, angle of shearing resistance, угол внутреннего трения породы,
    internal friction angle, phi]
  cohesion: [сцепление, cohesion intercept, сцепление породы, apparent cohesion, cohesive strength]
values:
  loading:
    strain_rate: [по деформации, по скорости деформации, по скорости деформирования, по скорости перемещения,
      по перемещению, с постоянной скоростью деформации, strain control, displacement control, constant strain rate]
    stress_rate: [по нагрузке, по скорости роста нагрузки, по скорости роста напряжения,
      по напряжению, силовой, статический, с постоянной скоростью роста напряжения, stress control, load control,
      constant stress rate]
mentions:
  loading=strain_rate: [кинематический режим, с заданной скоростью деформирования, с постоянной скоростью деформации, strain-controlled,
    displacement-controlled]
  loading=stress_rate: [с заданной скоростью роста нагрузки, с заданной скоростью роста напряжения, stress-controlled, load-controlled]
captions: [поперечная деформация, радиальная деформация, относительная поперечная деформация ε3, относительная радиальная деформация,
  относительная боковая деформация, объёмная деформация, относительная объёмная деформация, радиальное перемещение, поровое давление,
  текущая площадь, среднее напряжение, модуль деформации, модуль упругости, коэффициент Пуассона, коэффициент внутреннего трения, tg φ,
  предел прочности на одноосное сжатие, центр круга Мора, радиус круга Мора, диаграмма Кулона — Мора, lateral strain, radial strain,
  volumetric strain, radial displacement, pore pressure, corrected area, mean stress, Young's modulus, Poisson's ratio,
  uniaxial compressive strength, Mohr circle centre, Mohr circle radius]
