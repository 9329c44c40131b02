for: [single-stage]
titles:
  single-stage: [испытаний скального грунта методом трёхосного сжатия, трёхосное сжатие, трёхосные испытания, объёмное сжатие горных пород,
    испытание в стабилометре, паспорт прочности породы, triaxial compression, triaxial test, rock triaxial,
    трёхосном сжатии горных пород, прочности при объёмном сжатии, triaxial strength, triaxial compressive strength, Hoek cell]
names:
  programmed_stress_rate: [скорость нагружения, скорость роста напряжения, скорость роста нагрузки, stress rate, loading rate]
  specimens.confining_pressure: [давление обжатия σ3, боковое давление σ3, всестороннее давление, всестороннее давление σ3, давление в камере,
    давление в камере σ3, горизонтальное напряжение σ3, заданное давление, confining pressure σ3, confining stress, cell pressure,
    lateral pressure, minor principal stress σ3, боковой обжим, боковое напряжение, гидростатическое давление,
    радиальное давление, радиальное напряжение, минимальное главное напряжение, confinement, chamber pressure, radial pressure,
    lateral stress, confining]
  specimens.peak_load: [нагрузка при разрушении, разрушающее усилие, предельная нагрузка, пиковая нагрузка, максимальная осевая нагрузка,
    максимальное усилие, Fmax, Pmax, maximum load, load at failure, ultimate load, peak force, maximum axial force,
    разрушающая сила, разрушающая осевая нагрузка, осевая нагрузка при разрушении, Pразр, Fразр, failure load, failure force,
    breaking load, peak axial load, axial load at failure, crushing load]
  specimens.failure_stress: [разрушающее напряжение, разрушающее напряжение σ1, напряжение при разрушении, предел прочности,
    предел прочности при трёхосном сжатии σ1, максимальное вертикальное напряжение σ1, максимальное осевое напряжение, вертикальное напряжение σ1,
    σ1, σ1f, peak stress, peak axial stress σ1, failure stress, triaxial strength, major principal stress σ1,
    предельное осевое напряжение, прочность при объёмном сжатии, максимальное главное напряжение, axial stress at failure,
    peak strength, maximum axial stress, triaxial compressive strength]
  specimens.failure_deviator: [девиатор при разрушении, максимальный девиатор напряжений, девиатор, девиатор σ1 − σ3, σ1 − σ3, qf, qmax,
    peak deviator, peak deviator stress, deviator stress, deviator stress σ1 − σ3, differential stress,
    разность главных напряжений при разрушении, deviator stress at failure, maximum deviator stress, principal stress difference]
  readings.cell_pressure: [давление обжатия, давление обжатия σ3, confining pressure, confining pressure σ3]
series:
  key: specimen
  may_differ: [sample, depth, date, end_date, operator]
across: [readings.specimen]
captions: [деформация при разрушении, относительная деформация при разрушении, время до разрушения, strain at failure, time to failure]
