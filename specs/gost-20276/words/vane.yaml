# The vane, with a row for each depth.
for: [vane-shear]
titles:
  vane-shear: [вращательный срез, методом вращательного среза, вращательный сдвиг, крыльчатка, крыльчатый зонд,
    сдвигомер-крыльчатка, лопастной сдвигомер, vane, vane shear, field vane, shear vane, FVT, крыльчаткой, лопастным прибором,
    вращательного среза крыльчаткой, vane test, vane borer, VST]
names:
  location: [номер точки]
  setting: [положение крыльчатки, способ погружения крыльчатки, условия испытания крыльчаткой, vane position,
    installation method, method, метод, способ испытания, способ погружения, условия испытания, схема испытания, installation,
    insertion, method of insertion, advance method, test position]
  vane_type: [крыльчатка типа, типоразмер крыльчатки, номер крыльчатки, крыльчатка, vane]
  vane_height: [размеры крыльчатки, крыльчатка, высота лопастей, длина крыльчатки, h, H, vane size, vane dimensions,
    vane length, blade height, vane size D H, размер крыльчатки d h, габариты крыльчатки, высота лопасти крыльчатки, blade length,
    blade size, height of vane blades]
  vane_width: [диаметр лопастей, ширина лопастей, d, D, blade width, диаметр крыльчатки, ширина крыльчатки, vane diameter,
    blade diameter, vane breadth, overall vane width]
  device_constant: [постоянная измерительного устройства n, постоянная динамометра, постоянная пружины,
    тарировочный коэффициент, коэффициент прибора, device constant, instrument constant, calibration factor, spring constant,
    torque head constant, torque head factor, torque head calibration, gauge constant, gauge factor, calibration constant,
    torque constant, spring factor, постоянная прибора, постоянная установки, постоянная измерительной головки,
    градуировочный коэффициент, коэффициент тарировки]
  verified_on: [дата тарировки, дата калибровки, дата градуировки, поверка, calibration date, calibrated on, date calibrated,
    last calibrated, torque head calibrated, дата последней поверки прибора]
  torque_error: [погрешность измерения момента, torque accuracy]
  rod_diameter: [наружный диаметр штанг, diameter of rods]
  rod_length: [длина звена штанг, rod length]
  peak_rate: [скорость вращения, угловая скорость, скорость поворота крыльчатки, rotation rate, rate of rotation]
  steady_rate: [скорость вращения после среза, rotation rate after peak, remoulding rate]
  turns: [число оборотов, число полных оборотов, number of revolutions, remoulding turns]
  inclusions: [содержание включений, gravel content]
  vane_constant: [постоянная крыльчатки, константа крыльчатки, статический момент крыльчатки, B, В, vane constant, vane factor]
  tests: [результаты измерений, результаты опытов, данные испытания, test results, measurements, readings]
  tests.depth: [глубина среза, глубина погружения крыльчатки, глубина установки крыльчатки, глубина центра крыльчатки, z,
    test depth, vane depth, глубина опыта, глубина точки, глубина низа крыльчатки, depth to vane, depth to vane centre,
    depth of vane tip, depth bgl, depth below ground level]
  tests.elevation: [абсолютная отметка, отметка, отметка крыльчатки, отметка точки испытания, elevation, reduced level]
  tests.bottom_depth: [глубина забоя скважины, забой, depth of borehole base, base of hole, bottom of hole, base of borehole,
    bottom of borehole, hole depth, borehole depth, drilled depth, глубина скважины, забой скважины, глубина бурения]
  tests.peak_reading: [отсчёт по измерительному устройству Nmax, максимальный отсчёт по прибору,
    максимальное показание индикатора, пиковый отсчёт, отсчёт при срезе, Nмакс, maximum dial reading, peak gauge reading,
    reading at failure, максимальное показание прибора, undisturbed reading, maximum deflection, peak deflection,
    peak scale reading]
  tests.steady_reading: [отсчёт по измерительному устройству Nуст, установившийся отсчёт по прибору,
    установившееся показание индикатора, остаточный отсчёт, минимальный отсчёт, Nc, Nс, Nmin, residual reading,
    remoulded reading, steady dial reading, установившееся показание прибора, отсчёт после среза, post-peak reading,
    residual deflection, remoulded dial reading]
  tests.friction_reading: [отсчёт по измерительному устройству N0, отсчёт трения штанг,
    отсчёт по прибору при отключённой крыльчатке, отсчёт холостого хода, "No", Nо, rod friction reading, dummy reading,
    отсчёт на трение, показание при холостом вращении, friction reading, rod reading, blank reading]
  tests.peak_torque: [крутящий момент Mmax, максимальный момент, пиковый момент, момент при срезе, предельный крутящий момент,
    Mмакс, Tmax, maximum torque, torque at failure, undisturbed torque, наибольший крутящий момент, срезающий момент,
    момент среза, пиковый крутящий момент, момент в ненарушенном состоянии, failure torque, intact torque, peak moment,
    maximum moment, Tpeak]
  tests.steady_torque: [крутящий момент Mc, крутящий момент Mуст, установившийся момент, остаточный момент,
    остаточный крутящий момент, минимальный крутящий момент, Mс, Mуст, Mmin, residual torque, remoulded torque,
    post-peak torque, установившийся крутящий момент, момент после среза, момент в нарушенном состоянии, Mост,
    steady state torque, constant torque, disturbed torque, torque after remoulding, minimum torque, residual moment, Tres, Trem]
  tests.friction_torque: [крутящий момент M0, крутящий момент трения штанг, трение штанг, момент трения, момент холостого хода,
    крутящий момент при отключённой крыльчатке, Mo, Mо, T0, rod friction, friction torque, dummy torque, момент на трение штанг,
    момент сопротивления штанг, момент холостого вращения, поправка на трение, трение, Mтр, rod torque, rod friction torque,
    shaft friction, friction correction, friction, blank torque, idle torque]
  tests.shear_strength: [сопротивление грунта срезу τmax, максимальное сопротивление срезу, сопротивление сдвигу,
    пиковая прочность, сопротивление вращательному срезу, сопротивление недренированному сдвигу, прочность, τmax, τ, cu, su, Su,
    undrained shear strength, peak shear strength, peak strength, vane strength, удельное сопротивление срезу,
    недренированная прочность, undisturbed shear strength, undisturbed strength, intact strength, field vane strength, peak su,
    peak cu, cfv]
  tests.residual_strength: [установившееся сопротивление срезу, сопротивление грунта срезу τуст,
    сопротивление грунта срезу τmin, остаточное сопротивление сдвигу, минимальное сопротивление срезу, остаточная прочность,
    τуст, τmin, τост, cur, sur, residual shear strength, remoulded shear strength, remoulded undrained shear strength,
    remoulded strength, сопротивление срезу в нарушенном состоянии, remoulded su, remoulded cu, residual su, residual cu,
    residual vane strength, remoulded vane strength, crv]
  tests.sensitivity: [чувствительность, показатель чувствительности, коэффициент чувствительности, St, sensitivity]
values:
  vane_type:
    I: ["1", тип I, тип 1, type I, type 1]
    II: ["2", тип II, тип 2, type II, type 2]
    III: ["3", тип III, тип 3, type III, type 3]
  setting:
    below_borehole: [ниже забоя, с забоя скважины, скважина, in a borehole, from borehole base, ниже забоя скважины, из скважины,
      below base of borehole, below base of hole, below bottom of hole, predrilled, pre-bored]
    in_mass: [массив, в массиве грунта, с поверхности, без бурения скважины, вдавливанием с поверхности, in soil mass,
      pushed from surface, push-in, no borehole, without borehole, direct push, без скважины, задавливанием с поверхности]
mentions:
  vane_type=I: [крыльчатка типа I, крыльчатка типа 1, vane type I, vane type 1]
  vane_type=II: [крыльчатка типа II, крыльчатка типа 2, vane type II, vane type 2]
  vane_type=III: [крыльчатка типа III, крыльчатка типа 3, vane type III, vane type 3]
  setting=below_borehole: [ниже забоя, с забоя скважины, below borehole, below base of hole, below bottom of hole]
  setting=in_mass: [в массиве, без бурения скважины, in soil mass, pushed from surface]
entries:
  vane_height: [{pattern: "{}×{vane_width}", largest_first: true}, {pattern: "{}/{vane_width}", largest_first: true},
    {pattern: "{} by {vane_width}", largest_first: true}, {pattern: "{} на {vane_width}", largest_first: true}]
splits: [location]
captions: [сечение выработки, сечение выработки диаметр скважины, диаметр скважины, номер опыта, угол поворота,
  время до среза, толщина лопастей, показатель структурной прочности, borehole diameter, test number, angle of rotation,
  time to failure, blade thickness, форма крыльчатки, vane shape, area ratio, vane serial number, torque head number,
  Bjerrum factor]
