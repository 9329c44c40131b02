# What holds for the words of any journal.
alike:
  - [№, номер, "no", number, nr, num]
  - [Σ, суммарный, общий, полный, накопленный, нарастающий, total, cumulative, accumulated, cum]
  - [Δ, приращение, прирост, increment, incremental]
  - [max, максимальный, наибольший, макс, maximum, greatest, largest]
  - [min, минимальный, наименьший, minimum, smallest]
  - [отсчёт, показание, reading, rdg]
  - [число, количество, кол-во]
  - [испытание, опыт, test, trial, эксперимент]
  - [образец, проба, specimen, sample]
  - [после, after, post]
  - [до, before, перед, pre]
  - [средний, ср, осреднённый, усреднённый, mean, average, avg, av]
  - [масса, вес, mass, weight, wt]
  - [диаметр, Ø, diameter, dia, diam]
  - [коэффициент, коэф, коэфф, к-т]
  - [скважина, скв]
  - [исправленный, скорректированный, corrected, adjusted, corr]
  - [относительный, отн, relative]
  - [абсолютный, абс]
  - [перемещение, смещение, displacement, disp, displ]
  - [давление, pressure]
  - [глубина, depth]
  - [высота, height, ht]
  - [площадь, area]
  - [дата, date]
  - [время, time]
  - [температура, temperature, temp]
  - [ступень, step]
  - [прибор, аппарат, apparatus, device]
  - [подземный, грунтовый]
  - [gauge, gage]
  - [disc, disk]
  - [centre, center]
  - [remoulded, remolded]
  - [stabilisation, stabilization]
  - [pressuremeter, pressiometer]
  - [horizontal, horiz, hor]
  - [vertical, vert]
  - [settlement, settl, sett]
  - [отметка, elevation, elev, AOD, mAOD, mOD, asl, masl, amsl, datum, БС, БСВ]
  - [прогибомер, прогибометр]
  - ["1", первый, first]
  - ["2", второй, second]
  - ["3", третий, third]
  - ["4", четвёртый, fourth]
neutral:
  [грунт, испытание, образец, значение, величина, данные, сведения, измеренный, замеренный, фактический, принятый, полученный,
   определённый, вычисленный, рассчитанный, производство, проведение, равен, равный, составил, составляет, до, в, во, на, по, от,
   при, для, из, за, под, к, у, о, об, и, или, с, со, через, soil, value, data, measured, actual, observed, recorded, applied,
   calculated, computed, determined, used, of, the, a, an, at, "on", in, for, from, by, to, per, under, and, or, is, was, with]
contrasts:
  [№, Σ, Δ, max, min, не, без, not, without, non, после, начальный, конечный, нулевой, исходный, предыдущий, initial, final, zero,
   previous, средний, исправленный, поправка, correction, погрешность, ошибка, точность, допуск, error, accuracy, tolerance,
   resolution, допустимый, допускаемый, предельный, предел, критический, проектный, требуемый, расчётный, нормативный, заданный,
   номинальный, allowable, allowed, permissible, limit, critical, design, required, target, specified, nominal, planned, относительный,
   удельный, остаточный, упругий, residual, elastic, rebound, unloading, разгрузка, сухой, скелет, частиц, dry, particle, вода, water,
   воздух, air, масло, oil, насос, pump, домкрат, jack, манометр, manometer, поровый, pore, скорость, rate, speed, интервал,
   interval, разность, difference, отклонение, deviation, отношение, ratio, коэффициент, coefficient, factor, квадрат, squared,
   lg, log, ln, sqrt, отметка, elevation, цена, деление, division, тарировка, поверка, calibration, контрольный, control,
   наружный, внешний, outer, внутренний, inner, верх, низ, top, bottom, кровля, начало, конец, окончание, start, end, finish]
asides: [с, со, with, не, без, not, without, местами, прослой, прослойка, включение, линза, примесь]
