for: [multistage]
titles:
  multistage: [многостадийное, многоступенчатое трёхосное, многостадийное трёхосное сжатие, многоэтапное трёхосное,
    многостадийных испытаний скального грунта методом трёхосного сжатия, многоступенчатых испытаний скального грунта методом трёхосного сжатия,
    multistage, multi-stage triaxial, multistage triaxial compression test of rock, multi-stage triaxial compression test of rock,
    multiple failure state]
names:
  readings.stage: [номер стадии, номер ступени, номер этапа, стадия нагружения, этап нагружения, stage number, loading stage, step]
  readings.confining_pressure: [заданное боковое давление σ3, заданное давление, давление по программе, давление стадии, target pressure,
    target confining pressure, set cell pressure, nominal confining pressure]
  stages.peak_load: [пиковая нагрузка, максимальная нагрузка, нагрузка при разрушении, maximum load, failure load]
  stages.peak_stress: [пиковое напряжение σ1, разрушающее напряжение σ1, максимальное напряжение, peak axial stress, failure stress]
  stages.deviator: [пиковый девиатор, максимальный девиатор, девиатор при разрушении, qf, peak deviator stress, deviator at failure]
  friction_angle: [пиковый угол внутреннего трения, peak friction angle]
  cohesion: [пиковое удельное сцепление, peak cohesion]
prefixes:
  residual_: [остаточный, остаточная прочность, ост, residual, res]
series:
  key: stage
captions: [остаточный девиатор, residual deviator]
