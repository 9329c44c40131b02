for: [multistage]
titles:
  multistage: [многостадийное, многоступенчатое трёхосное, многостадийное трёхосное сжатие, многоэтапное трёхосное,
    многостадийных испытаний скального грунта методом трёхосного сжатия, многоступенчатых испытаний скального грунта методом трёхосного сжатия,
    multistage, multi-stage triaxial, multistage triaxial compression test of rock, multi-stage triaxial compression test of rock,
    multiple failure state, ступенчатое трёхосное, многоступенчатое объёмное сжатие, многостадийного нагружения,
    multi-step triaxial, multiple stage triaxial, staged triaxial]
names:
  readings.stage: [номер стадии, номер ступени, номер этапа, стадия нагружения, этап нагружения, stage number, loading stage, step,
    стадия, ступень, этап, ступень обжатия, stage, confining stage, phase]
  readings.confining_pressure: [заданное σ3, target σ3, заданное боковое давление σ3, заданное давление, давление по программе, давление стадии, target pressure,
    target confining pressure, set cell pressure, nominal confining pressure]
  specimens.confining_pressure: [начальное давление обжатия, конечное давление обжатия, initial confining pressure, final confining pressure]
  specimens.peak_load: [наибольшая нагрузка за опыт, highest load of the test]
  stages.peak_load: [пиковая нагрузка, максимальная нагрузка, нагрузка при разрушении, maximum load, failure load,
    разрушающая нагрузка, предельная нагрузка, peak axial load, peak force, load at failure]
  stages.peak_stress: [пиковое напряжение σ1, разрушающее напряжение σ1, максимальное напряжение, peak axial stress, failure stress,
    предел прочности, предельное осевое напряжение, axial stress at failure, peak strength, maximum axial stress]
  stages.deviator: [пиковый девиатор, максимальный девиатор, девиатор при разрушении, qf, peak deviator stress, deviator at failure]
  friction_angle: [пиковый угол внутреннего трения, peak friction angle]
  cohesion: [пиковое удельное сцепление, peak cohesion]
prefixes:
  residual_: [остаточный, остаточная прочность, ост, residual, res]
series:
  key: stage
captions: [остаточный девиатор, residual deviator]
