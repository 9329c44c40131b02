# The shear journals and passport (annexes 5, 6 and 8).
for: [shear]
titles:
  shear: [испытаний просадочного грунта в срезном приборе, в срезном приборе, в сдвиговом приборе, одноплоскостной срез, схема медленного сдвига,
    схема быстрого сдвига, срез лёссового грунта, сдвиг лёссового грунта, сдвиг просадочного грунта, срез просадочного грунта,
    сопротивление сдвигу лёсса, direct shear, shear box, shearbox, shear of loess, shear test of collapsible soil,
    direct shear of loess, shear strength of loess, shear box test, испытание на срез лёссового грунта,
    прочностные характеристики лёссового грунта, прочность просадочного грунта]
names:
  scheme: [схема сдвига, схема среза, метод испытания, режим сдвига, режим среза, test scheme, test method, shear mode,
    type of shear, shearing regime, вид среза, вид сдвига, схема опыта, методика испытания]
  friction_correction: [поправка на трение в приборе, трение прибора, трение каретки, friction correction, apparatus friction, box friction]
  lever_ratio: [передаточное число системы рычагов срезного прибора, передаточное число горизонтального рычага, shear lever ratio]
  box_gap: [зазор между кольцами, зазор срезной коробки, зазор между подвижной и неподвижной обоймами, box gap, gap between rings]
  normal_step: [ступень нормального давления, ступень вертикальной нагрузки, normal stress increment]
  normal_step_time: [время выдержки ступени нормального давления, выдержка промежуточных ступеней, normal step duration]
  last_step_time: [время выдержки конечной ступени, last step duration, final step duration]
  shear: [результаты среза, результаты испытаний, срез, стадия сдвига, shearing, shear stage, shear results, test results]
  shear.specimen: [лабораторный номер испытания, номер опыта, номер среза, номер кольца, шифр образца, specimen number, test number]
  shear.normal_stress: [нормальное напряжение при сдвиге, нормальное давление при срезе, нормальное давление, вертикальное давление,
    вертикальное напряжение, давление на образец, σ, σn, p, P, normal pressure, vertical stress, vertical pressure,
    applied normal stress, effective normal stress, σv, вертикальная нагрузка, нормальная нагрузка, давление при срезе,
    давление при сдвиге]
  shear.shear_stress: [касательное напряжение при сдвиге, срезающее напряжение, горизонтальное напряжение, сдвигающее давление,
    максимальное значение сдвигающего напряжения, максимальное сдвигающее напряжение (сопротивление грунта сдвигу), τ,
    tangential stress, horizontal stress, applied shear stress, shearing stress, сдвигающая нагрузка, касательная нагрузка,
    напряжение сдвига, напряжение среза, срезающее давление]
  shear.resistance: [сопротивление срезу, предельное сопротивление сдвигу, прочность на сдвиг, предельное касательное напряжение, τпр, τf,
    shear resistance, peak shear strength, peak shear stress, shear stress at failure, maximum shear stress, failure shear stress,
    разрушающее касательное напряжение, сопротивление грунта срезу]
  shear.displacement: [деформация среза, горизонтальная деформация, горизонтальное перемещение, перемещение каретки, смещение, перемещение,
    Δl, shear displacement, horizontal displacement, shear deformation, horizontal movement, lateral displacement, shear travel,
    box displacement, перемещение срезной коробки, перемещение подвижной обоймы, абсолютная деформация сдвига,
    горизонтальное смещение]
  shear.dial: [показание индикатора измеряющего горизонтальную деформацию, показание индикатора деформации сдвига,
    отсчёт по горизонтальному индикатору, отсчёт по мессуре, horizontal dial gauge reading, gauge reading]
  shear.zero: [начальное показание индикатора, нулевой отсчёт, initial dial reading]
  shear.time: [время выдержки, время от приложения нагрузки, продолжительность сдвига, длительность среза, время сдвига, время до разрушения, t,
    time in step, time to failure, duration of shear]
  shear.elapsed: [время от начала опыта, время от начала сдвига, время с начала среза, суммарное время, time from start of shear, total time]
  shear.interval: [интервал времени, промежуток времени, время между отсчётами, Δt, time interval]
  shear.timestamp: [время, время отсчёта, время замера, time, time of day]
  shear.day: [дата испытания, дата сдвига, date of shear]
  shear.consolidation_pressure: [давление уплотнения, уплотняющее давление, давление обжатия, давление консолидации, preconsolidation pressure,
    consolidation stress]
  shear.normal_load: [вертикальная нагрузка, нормальное усилие, normal force, vertical load]
  shear.shear_load: [горизонтальная нагрузка, сдвигающее усилие, срезающее усилие, касательная нагрузка, shear force, horizontal load,
    horizontal force]
  shear.hanger_load: [груз на подвеске, вес гирь, hanger load, hanger weight]
  shear.hanger_mass: [масса груза на подвеске рычага, вес груза на подвеске рычага, масса гирь, hanger mass]
  cohesion: [сцепление, cohesion intercept, apparent cohesion, effective cohesion, сила сцепления]
  friction_angle: [угол трения, friction angle, angle of shearing resistance, internal friction angle, effective friction angle,
    angle of friction]
  friction_coefficient: [коэффициент трения, тангенс угла внутреннего трения, tg φ, tgφ, tan φ, friction coefficient]
values:
  scheme:
    slow_natural: [медленный при природной влажности, медленный при естественной влажности, схема 1, первая схема, slow natural, scheme 1,
      медленный без замачивания, консолидированный при природной влажности, consolidated drained at natural moisture, slow unsoaked]
    slow_saturated: [медленный водонасыщенный, медленный с замачиванием, схема 2, вторая схема, slow saturated, slow soaked, scheme 2,
      медленный при водонасыщении, медленный замоченный, консолидированный водонасыщенный, consolidated drained saturated,
      slow inundated, slow flooded]
    quick_saturated: [быстрый, неконсолидированный, схема 3, третья схема, quick, rapid, scheme 3, unconsolidated undrained, fast,
      неконсолидированно-недренированный]
mentions:
  scheme=slow_natural: [медленный при природной влажности, медленный при естественной влажности, медленный без замачивания,
    консолидированный при природной влажности, slow at natural moisture, drained at natural moisture]
  scheme=slow_saturated: [медленный при водонасыщении, медленный замоченный, медленный с замачиванием, медленный под водой,
    консолидированный при водонасыщении, slow saturated, slow soaked, drained saturated]
  scheme=quick_saturated: [быстрый сдвиг, быстрый срез, неконсолидированный срез, неконсолидированный сдвиг, quick shear, rapid shear]
entries:
  lever_ratio: ["1:{}", "{}:1"]
across: [shear.time, shear.specimen, shear.normal_stress]
captions: [максимальное показание индикатора динамометра измеряющего сдвигающие напряжения, показание индикатора динамометра,
  показание динамометра, номер ступени, приращение деформации сдвига, скорость сдвига, скорость среза, относительная деформация сдвига,
  остаточное сопротивление сдвигу, прочностные характеристики, график зависимости сопротивления сдвигу от нормального напряжения,
  proving ring reading, proving ring dial reading, step number, displacement increment, shear rate, shear strain, residual shear strength,
  strength parameters, максимальное (в процессе испытания) показание индикатора динамометра, proving ring constant,
  proving ring number, номер динамометра, failure mode, характер разрушения, характер поверхности среза]
