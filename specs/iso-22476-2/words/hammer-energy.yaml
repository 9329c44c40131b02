for: [hammer-energy]

titles:
  hammer-energy:
    [hammer energy, hammer energy measurement, hammer energy test, hammer energy report, hammer calibration, energy calibration,
     energy ratio, energy transfer, measurement of actual energy, dynamic probe hammer energy, dynamic probing energy measurement,
     энергия удара, энергия удара молота, измерение энергии удара, измерение фактической энергии, измерение энергии молота,
     определение энергии удара, калибровка молота, тарировка молота, энергия удара при динамическом зондировании,
     энергия удара установки динамического зондирования]

names:
  rod_area:
    [rod area, rod section, cross-section, cross-sectional area, rod cross-sectional area, area of instrumented rod,
     instrumented rod cross-sectional area, A, Aa, площадь сечения, площадь сечения штанги, площадь поперечного сечения,
     площадь поперечного сечения штанги, площадь поперечного сечения измерительной штанги, сечение штанги, rod cross section,
     section area, steel area, площадь штанги]
  rod_modulus:
    [Young's modulus, rod modulus, elastic modulus, modulus of elasticity, assumed modulus, steel modulus, Ea,
     модуль Юнга, модуль упругости, модуль упругости штанги, модуль упругости стали, модуль упругости измерительной штанги]
  rod_diameter: [instrumented rod diameter, dr, диаметр измерительной штанги]
  gauge_distance:
    [gauge distance, distance below anvil, gauge position below anvil, distance from anvil to gauges, distance from anvil to sensors,
     расстояние до датчиков, расстояние от наковальни до датчиков, расстояние от точки удара до датчиков,
     положение датчиков ниже наковальни]
  accelerometer_range:
    [accelerometer range, accelerometer linear range, диапазон акселерометра, линейный диапазон акселерометра,
     предел измерения акселерометра]
  strain_error:
    [strain gauge error, strain gauge accuracy, strain accuracy, погрешность тензометров, погрешность тензодатчиков,
     точность тензодатчиков, погрешность измерения деформации]
  acceleration_error:
    [accelerometer error, accelerometer accuracy, погрешность акселерометра, точность акселерометра, погрешность измерения ускорения]

  signals: [signals, records, waveforms, traces, time history, сигналы, записи сигналов, осциллограммы, показания датчиков]
  signals.blow: [blow, blow number, blow No, impact, impact number, strike, удар, номер удара, № удара, hit, drop number,
    record number, номер записи]
  signals.time: [time, sample time, time from impact, elapsed time, t, время, время от начала удара, момент времени, время отсчёта]
  signals.strain:
    [strain, axial strain, rod strain, measured strain, ε, εm, деформация, осевая деформация, относительная деформация,
     деформация штанги, измеренная деформация, microstrain, strain gauge reading, показание тензодатчика, продольная деформация]
  signals.acceleration: [acceleration, rod acceleration, measured acceleration, accel, a, ускорение, ускорение штанги, измеренное ускорение,
    accelerometer reading, показание акселерометра]
  samples.force: [force, rod force, axial force, F, сила, усилие, сила в штанге, усилие в штанге, осевая сила]
  samples.velocity: [velocity, rod velocity, particle velocity, v, скорость, скорость штанги, скорость частиц]
  samples.work: [energy passed so far, cumulative energy, E(t), переданная энергия, накопленная энергия]
  blows.energy:
    [energy per blow, blow energy, energy, transferred energy, maximum transferred energy, EMX, EFV, ENTHRU,
     энергия, энергия удара, энергия за удар, энергия одного удара]

  measured_energy:
    [measured energy, mean energy, average energy, mean measured energy, average measured energy, actual energy, Emeas,
     измеренная энергия, фактическая энергия, фактическая энергия удара, средняя энергия, средняя энергия удара, Eизм]
  theoretical_energy:
    [theoretical energy, potential energy, nominal energy, rated energy, Etheor, mgh, теоретическая энергия,
     теоретическая энергия удара, потенциальная энергия, номинальная энергия, Eтеор]
  energy_ratio:
    [energy ratio, energy transfer ratio, hammer efficiency, efficiency, Er, ER, ETR, коэффициент энергии, отношение энергий,
     коэффициент передачи энергии, энергетический коэффициент, КПД, КПД молота, КПД удара]

series: {key: blow}

captions:
  [client, job number, sampling rate, sampling frequency, wave speed, impedance, wall thickness, rod length, instrumented rod length,
   accelerometer number, strain gauge number, gauge factor, sensitivity, displacement, peak force, maximum force, peak velocity,
   maximum velocity, peak acceleration, maximum acceleration, standard deviation, blow rate, depth, anvil mass, calibration due,
   заказчик, частота дискретизации, частота опроса, скорость волны, импеданс, толщина стенки, длина штанги,
   длина измерительной штанги, номер акселерометра, номер тензодатчика, коэффициент тензочувствительности, чувствительность,
   перемещение, максимальная сила, максимальная скорость, максимальное ускорение, среднее квадратическое отклонение,
   частота ударов, глубина, масса наковальни, дата следующей поверки]
