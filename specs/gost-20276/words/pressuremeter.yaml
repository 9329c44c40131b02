# Pressuremeters of every kind, and the flat dilatometer.
for: [radial-pressuremeter, blade-pressuremeter, string-pressuremeter, dilatometer]
titles:
  radial-pressuremeter: [прессиометр, радиальный прессиометр, методом радиального прессиометра, прессиометрические испытания,
    прессиометрия, pressuremeter, radial pressuremeter, PMT, прессиометрический опыт, прессиометрического испытания,
    borehole expansion test, cavity expansion test, pressuremeter test]
  blade-pressuremeter: [лопастной прессиометр, методом лопастного прессиометра, лопастная прессиометрия, штамп-лопасть,
    прессиометрические испытания лопастным, blade pressuremeter, bladed pressuremeter, vane pressuremeter,
    лопастным прессиометром, plate pressuremeter, flat blade pressuremeter]
  string-pressuremeter: [гирлянда прессиометров, гирлянда лопастных прессиометров, методом гирлянды лопастных прессиометров,
    гирляндный прессиометр, string of pressuremeters, string of blade pressuremeters, pressuremeter chain]
  dilatometer: [дилатометр, плоский дилатометр, дилатометрические испытания, дилатометрия, расклинивающий дилатометр,
    dilatometer, flat dilatometer, DMT, дилатометрического опыта, blade dilatometer, flat plate dilatometer]
names:
  borehole_diameter: [сечение выработки, сечение выработки диаметр скважины, диаметр выработки, диаметр бурения, hole diameter,
    pocket diameter]
  mode: [режим нагружения, режим проведения опыта, темп нагружения, mode, loading mode, loading regime, режим, режим опыта,
    схема нагружения, вид нагружения, regime, test regime, test speed, test type, loading procedure,
    loading scheme]
  responsibility_level: [класс ответственности, класс сооружения, уровень ответственности здания, importance level,
    consequence class, уровень ответственности сооружения, категория ответственности, класс здания, structure class,
    class of structure, building class, importance class, importance category, level of responsibility of structure,
    reliability class]
  comparative_tests: [число сопоставительных испытаний в медленном и быстром режимах, comparative tests of the modes]
  mode_factor: [коэффициент режима, коэффициент перехода к медленному режиму, mode factor]
  correction_factor: [переходный коэффициент, коэффициент корреляции со штампом, корректировочный коэффициент, Kl, Kл, Kд,
    correlation factor, коэффициент K, поправочный коэффициент, корректирующий коэффициент,
    коэффициент перехода к штамповому модулю, коэффициент приведения, Kr, conversion factor, correction coefficient,
    correlation coefficient with plate, empirical factor, adjustment factor]
  plate_comparisons: [число параллельных штамповых испытаний, число сопоставлений со штампом, number of parallel plate tests]
  probe_height: [высота зонда, высота наконечника, probe height]
  pressure_error: [погрешность измерения давления, погрешность манометра, pressure accuracy]
  displacement_error: [точность измерения перемещений, погрешность датчика перемещений, displacement accuracy]
  displacement_range: [диапазон измерения перемещений, ход датчика, gauge range, gauge travel]
  zero_reading: [начальное показание прибора, нулевое показание датчика, initial reading, initial gauge reading, нулевой отсчёт,
    начальный отсчёт, исходный отсчёт, начальный отсчёт по датчику, datum reading, zero offset, gauge zero]
  linear_from: [начало прямолинейного участка, начальная точка осреднения, нижняя граница линейного участка, P0,
    start of linear range,
    линейный участок, прямолинейный участок, линейный участок от, прямолинейный участок от, линейный участок графика,
    расчётный интервал давлений, интервал давлений, участок осреднения, интервал осреднения, linear range, linear range from, linear part, pressure range,
    pseudo-elastic range, straight portion, straight portion from, linear portion, linear portion from, straight part,
    straight line portion, linear section, straight section, linear segment, elastic range, fitting range, modulus range,
    start of straight portion, участок линейной деформации, линейный диапазон, диапазон давлений, начало линейного участка]
  linear_to: [конец прямолинейного участка, конечная точка осреднения, верхняя граница линейного участка, Pn,
    end of linear range, линейный участок до, прямолинейный участок до, интервал давлений до, linear range to, pressure range to,
    straight portion to, linear portion to, end of straight portion, end of linear portion, конец линейного участка]
  contact_pressure: [давление обжатия стенок, давление прилегания оболочки, давление при касании стенок, seating pressure,
    давление контакта, давление соприкосновения, давление обжатия скважины, wall contact pressure]
  free_calibration: [тарировка оболочки на воздухе, градуировка оболочки, калибровка мембраны, сопротивление оболочки,
    pressure loss calibration, calibration in free air, тарировка камеры на воздухе, жёсткость оболочки, membrane calibration,
    membrane stiffness calibration, air calibration]
  rigid_calibration: [тарировка в трубе, тарировка в обойме, калибровка в стальной трубе, volume loss calibration,
    system compliance, тарировка в жёсткой трубе, calibration in steel tube, calibration in rigid pipe, compliance calibration]
  readings.pressure: [давление в камере, давление в зонде, давление в прессиометре, ступень давления, удельное давление, p, P,
    applied pressure, cell pressure, probe pressure, давление на ступени, приложенное давление, inflation pressure,
    chamber pressure, applied stress]
  readings.dial: [показание прибора, показание индикатора, показание датчика перемещений, показание измерительного устройства,
    instrument reading, sensor reading, transducer reading, отсчёт по датчику, отсчёт по индикатору, отсчёт по шкале,
    dial gauge reading, indicator reading, displacement gauge reading]
values:
  mode:
    slow: [медленное, медленно, медленный режим, slow mode, медленный, стабилизированный, slow, maintained]
    fast: [быстрое, быстро, ускоренный, быстрый режим, quick, rapid, fast mode, быстрый, ускоренное, fast, accelerated]
  responsibility_level:
    I: [повышенный, первый, КС-3, I уровень, level I, high]
    II: [нормальный, второй, КС-2, II уровень, level II, normal]
    III: [пониженный, третий, КС-1, III уровень, level III, low]
mentions:
  mode=slow: [медленный режим, slow mode, slow test, slow loading, медленное нагружение]
  mode=fast: [быстрый режим, ускоренный режим, fast mode, quick mode, quick test, fast test, rapid test, быстрое нагружение]
  responsibility_level=I: [I уровень ответственности, responsibility level I, повышенный уровень ответственности]
  responsibility_level=II: [II уровень ответственности, responsibility level II, нормальный уровень ответственности]
  responsibility_level=III: [III уровень ответственности, responsibility level III, пониженный уровень ответственности]
captions: [тип прессиометра, марка прессиометра, тип оболочки, предельное давление, давление ползучести, pressuremeter type,
  membrane type, limit pressure, creep pressure, номер прессиометра, тип зонда, марка дилатометра, тип дилатометра, probe type,
  probe serial number, control unit, blade number, sheath type]
entries:
  linear_from: ["{}-{linear_to}", "{} to {linear_to}", "from {} to {linear_to}", "{} до {linear_to}", "от {} до {linear_to}"]
