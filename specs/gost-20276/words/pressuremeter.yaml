# Pressuremeters of every kind, and the flat dilatometer.
for: [radial-pressuremeter, blade-pressuremeter, string-pressuremeter, dilatometer]
titles:
  radial-pressuremeter: [прессиометр, радиальный прессиометр, методом радиального прессиометра, прессиометрические испытания,
    прессиометрия, pressuremeter, radial pressuremeter, PMT]
  blade-pressuremeter: [лопастной прессиометр, методом лопастного прессиометра, лопастная прессиометрия, штамп-лопасть,
    прессиометрические испытания лопастным, blade pressuremeter, bladed pressuremeter, vane pressuremeter]
  string-pressuremeter: [гирлянда прессиометров, гирлянда лопастных прессиометров, методом гирлянды лопастных прессиометров,
    гирляндный прессиометр, string of pressuremeters, string of blade pressuremeters, pressuremeter chain]
  dilatometer: [дилатометр, плоский дилатометр, дилатометрические испытания, дилатометрия, расклинивающий дилатометр,
    dilatometer, flat dilatometer, DMT]
names:
  borehole_diameter: [сечение выработки, сечение выработки диаметр скважины, диаметр выработки, диаметр бурения, hole diameter,
    pocket diameter]
  mode: [режим нагружения, режим проведения опыта, темп нагружения, mode, loading mode, loading regime]
  responsibility_level: [класс ответственности, класс сооружения, уровень ответственности здания, importance level,
    consequence class]
  comparative_tests: [число сопоставительных испытаний в медленном и быстром режимах, comparative tests of the modes]
  mode_factor: [коэффициент режима, коэффициент перехода к медленному режиму, mode factor]
  correction_factor: [переходный коэффициент, коэффициент корреляции со штампом, корректировочный коэффициент, Kl, Kл, Kд,
    correlation factor]
  plate_comparisons: [число параллельных штамповых испытаний, число сопоставлений со штампом, number of parallel plate tests]
  probe_height: [высота зонда, высота наконечника, probe height]
  pressure_error: [погрешность измерения давления, погрешность манометра, pressure accuracy]
  displacement_error: [точность измерения перемещений, погрешность датчика перемещений, displacement accuracy]
  displacement_range: [диапазон измерения перемещений, ход датчика, gauge range, gauge travel]
  zero_reading: [начальное показание прибора, нулевое показание датчика, initial reading, initial gauge reading]
  linear_from: [начало прямолинейного участка, начальная точка осреднения, нижняя граница линейного участка, P0,
    start of linear range,
    линейный участок, прямолинейный участок, линейный участок от, прямолинейный участок от, линейный участок графика,
    расчётный интервал давлений, интервал давлений, участок осреднения, linear range, linear range from, linear part, pressure range,
    pseudo-elastic range]
  linear_to: [конец прямолинейного участка, конечная точка осреднения, верхняя граница линейного участка, Pn,
    end of linear range, линейный участок до, прямолинейный участок до, интервал давлений до, linear range to, pressure range to]
  contact_pressure: [давление обжатия стенок, давление прилегания оболочки, давление при касании стенок, seating pressure]
  free_calibration: [тарировка оболочки на воздухе, градуировка оболочки, калибровка мембраны, сопротивление оболочки,
    pressure loss calibration, calibration in free air]
  rigid_calibration: [тарировка в трубе, тарировка в обойме, калибровка в стальной трубе, volume loss calibration,
    system compliance]
  readings.pressure: [давление в камере, давление в зонде, давление в прессиометре, ступень давления, удельное давление, p, P,
    applied pressure, cell pressure, probe pressure]
  readings.dial: [показание прибора, показание индикатора, показание датчика перемещений, показание измерительного устройства,
    instrument reading, sensor reading, transducer reading]
values:
  mode:
    slow: [медленное, медленно, медленный режим, slow mode]
    fast: [быстрое, быстро, ускоренный, быстрый режим, quick, rapid, fast mode]
  responsibility_level:
    I: [повышенный, первый, КС-3, I уровень, level I, high]
    II: [нормальный, второй, КС-2, II уровень, level II, normal]
    III: [пониженный, третий, КС-1, III уровень, level III, low]
mentions:
  mode=slow: [медленный режим, slow mode]
  mode=fast: [быстрый режим, ускоренный режим, fast mode, quick mode]
  responsibility_level=I: [I уровень ответственности, responsibility level I]
  responsibility_level=II: [II уровень ответственности, responsibility level II]
  responsibility_level=III: [III уровень ответственности, responsibility level III]
captions: [тип прессиометра, марка прессиометра, тип оболочки, предельное давление, давление ползучести, pressuremeter type,
  membrane type, limit pressure, creep pressure]
entries:
  linear_from: ["{}-{linear_to}"]
