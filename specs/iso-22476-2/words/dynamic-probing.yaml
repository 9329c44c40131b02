for: [dynamic-probing]

titles:
  dynamic-probing:
    [dynamic probing, dynamic probe, dynamic probe log, dynamic probe record, dynamic probing test, dynamic probing record,
     dynamic penetration test, dynamic penetrometer, dynamic sounding, probe log, probehole log, probing record,
     DPL, DPM, DPH, DPSH, DPSH-A, DPSH-B, SHDP, 22476-2,
     динамическое зондирование, журнал динамического зондирования, протокол динамического зондирования,
     паспорт динамического зондирования, ведомость динамического зондирования, результаты динамического зондирования,
     испытание динамическим зондированием, испытание грунтов методом динамического зондирования, ударное зондирование,
     забивное зондирование, динамическая пенетрация, динамический зонд, dynamic cone penetration, dynamic cone sounding,
     ram sounding, heavy probing, blow count record, динамического зондирования грунтов, динамическим зондом]

names:
  id:
    [probe number, probe No, probe ID, probe reference, probe name, probe, probehole, probehole number, dynamic probe number,
     dynamic probing test number, DP No, sounding, sounding number, test point, point, point number,
     точка зондирования, номер точки зондирования, точка динамического зондирования, точка, номер точки, ТДЗ, ДЗ, номер ДЗ,
     номер зондирования, пункт зондирования, испытание динамическим зондированием №]
  location: [probe location, probe position, nearest borehole, место зондирования, ближайшая скважина, ближайшая выработка, пикет,
    test position, position]
  date: [date probed, probing date, date driven, дата зондирования, дата начала зондирования]
  end_date: [probing finished, дата окончания зондирования]
  operator: [equipment operator, rig operator, driller, probed by, crew, name and signature of the operator in charge,
             ответственный оператор, фамилия и подпись ответственного оператора, буровой мастер, зондирование выполнил]
  instruments: [rig, probing rig, plant, plant used, установка, зондировочная установка, установка зондирования, марка установки]
  client: [client, customer, employer, client name, заказчик, клиент, наименование заказчика]
  site: [client / name of project, клиент/наименование проекта]
  job:
    [job, job number, job No, job reference, project number, project No, project ID, contract number, contract No, order number,
     номер задания, задание, номер операции, номер проекта, номер заказа, заказ, номер договора, договор, шифр, шифр объекта]
  coordinates:
    [coordinates, co-ordinates, coords, grid reference, national grid reference, NGR, "x, y, z coordinates", "x, y coordinates",
     координаты, координаты точки, координаты точки зондирования, "координаты x, y, z", "координаты x, y"]
  ground_level:
    [ground level, ground elevation, surface level, surface elevation, reduced level, elevation, level, GL,
     отметка, высотная отметка, абсолютная отметка, отметка устья, абсолютная отметка устья, отметка поверхности, отметка земли,
     отметка поверхности земли, отметка точки, отметка точки зондирования, абсолютная отметка точки зондирования]
  weather: [weather, weather conditions, погода, погодные условия, метеоусловия]
  increment:
    [increment, increment length, depth increment, counting interval, recording interval, blow count interval,
     залог, величина залога, длина залога, интервал счёта ударов, интервал подсчёта ударов, интервал регистрации, шаг зондирования,
     интервал зондирования, шаг по глубине]
  stickup: [stickup, stick-up, rod stick-up, rod length above ground, длина штанг над землёй, превышение штанг над поверхностью, вылет штанг]
  blow_rate:
    [blow rate, driving rate, strike rate, blow frequency, blow count frequency, blows per minute, частота ударов, темп забивки,
     частота забивки, число ударов в минуту, ударов в минуту, rate of driving, rate of blows, hammer rate, striking rate,
     скорость забивки, темп ударов]
  water_table_depth: [groundwater, groundwater below starting point, грунтовая вода, подземные воды]
  water_elevation:
    [water table elevation, groundwater elevation, отметка уровня воды, абсолютная отметка уровня воды, отметка уровня грунтовых вод,
     абсолютная отметка уровня подземных вод, отметка УГВ, отметка УПВ]
  uniformity: [uniformity coefficient, coefficient of uniformity, Cu, U, коэффициент неоднородности, степень неоднородности]
  planned_depth:
    [planned depth, target depth, scheduled depth, specified depth, required depth, проектная глубина, заданная глубина,
     проектная глубина зондирования, плановая глубина, глубина по заданию, глубина по программе]
  stop_reason:
    [reason for stopping, reason for termination, termination reason, termination, reason for early end of test, reason for refusal,
     причина прекращения, причина прекращения зондирования, причина остановки, причина остановки зондирования,
     причина окончания, причина досрочного прекращения, причина завершения, причина отказа, reason stopped, terminated because,
     termination criterion, критерий остановки, основание прекращения]

  readings: [readings, blow counts, probe results, probing data, результаты зондирования, данные зондирования, результаты измерений]
  readings.depth:
    [depth, depth to, to, base, bottom, base depth, bottom depth, end depth, depth to base of increment, depth interval,
     depth range, interval, depth bgl, depth below ground level, cone depth, tip depth, probe depth, penetration depth,
     total penetration, cumulative penetration, z, h, H,
     глубина, глубина до, до, низ, низ интервала, конец интервала, подошва, интервал, интервал глубин, интервал зондирования,
     глубина зондирования, глубина погружения, глубина погружения зонда, глубина погружения конуса, глубина погружения наконечника,
     глубина забивки, глубина от поверхности, глубина в конце залога, общая глубина погружения, суммарное погружение,
    depth below surface, depth below grade, глубина конуса, глубина острия, глубина низа интервала]
  readings.top:
    [depth from, from, top, top depth, start depth, depth to top of increment, depth to start of increment,
     глубина от, от, верх, верх интервала, начало интервала, кровля, глубина в начале залога]
  readings.elevation:
    [elevation, reduced level, cone elevation, tip elevation, cone level, tip level, отметка, абсолютная отметка, отметка конуса,
     абсолютная отметка острия, абсолютная отметка конуса, отметка острия в конце залога, абсолютная отметка острия в конце залога,
     абсолютная отметка конуса в конце залога, отметка наконечника, отметка низа интервала]
  readings.blows:
    [blows, blow count, number of blows, No of blows, blows per increment, blows per 100 mm, blows per 10 cm, blows per 200 mm,
     blows per 20 cm, blow count per 100 mm, blow count per 200 mm, N, n, N10, N20, N100, N200, N10/N20, N10L, N10M, N10H, n10, n20,
     удары, число ударов, количество ударов, кол-во ударов, число ударов молота, число ударов в залоге, количество ударов в залоге,
     число ударов за залог, число ударов на залог, число ударов на интервал, число ударов на 10 см, число ударов на 100 мм,
     число ударов на 20 см, число ударов на 200 мм, ударов на 10 см, ударов на 20 см, число ударов на 10 см погружения,
     число ударов на 20 см погружения, уд/10 см, уд/20 см, уд/дм, hammer blows, blows counted, strikes, number of strikes,
     number of drops, blow number per increment, число ударов на дециметр, ударов за залог, ударов в залоге,
     ударов в залоге N10, ударов в залоге N20]
  readings.cumulative:
    [cumulative blows, cumulative blow count, running total, running total of blows, accumulated blows, ΣN, Σn,
     нарастающий итог, ударов нарастающим итогом, число ударов нарастающим итогом, суммарное число ударов,
     накопленное число ударов, число ударов с начала зондирования]
  readings.penetration:
    [penetration, increment, increment length, penetration increment, penetration per increment, advance, Δh, Δz,
     погружение, погружение за залог, погружение зонда за залог, глубина погружения за залог, глубина погружения зонда за залог,
     осадка за залог, осадка зонда за залог, величина залога, длина интервала, приращение глубины, penetration per set,
     distance driven, length driven, погружение за серию ударов, заглубление за залог]
  readings.torque:
    [torque, rod torque, maximum torque, measured torque, torque reading, torque to turn rods, T, M, Mv,
     момент, крутящий момент, момент кручения, измеренный момент кручения, максимальный момент кручения,
     максимальный крутящий момент, момент вращения, вращающий момент, момент вращения штанг, крутящий момент на штангах, Мкр,
     turning torque, torque wrench reading, rod friction torque, момент проворачивания, момент при повороте штанг,
     крутящий момент в конце метра]
  readings.pause:
    [pause, delay, interruption, break, stoppage, standing time, duration of interruption,
     перерыв, пауза, простой, остановка, продолжительность перерыва, длительность перерыва, время простоя, stoppage min, downtime,
     stop duration, waiting time, rest period, перерыв в забивке, время остановки]
  readings.remark: [remark, comment, note, observations, events, примечание, замечания, комментарий, наблюдения, особые отметки]
  readings.n10:
    [equivalent N10, N10 equivalent, normalised blows, normalized blows, приведённое число ударов, приведённое N10,
     число ударов в пересчёте на 10 см]
  readings.corrected_n10:
    [N10 corrected for groundwater, blows corrected for groundwater, N10 с поправкой на подземные воды,
     число ударов с поправкой на подземные воды, число ударов с поправкой на грунтовые воды]
  readings.rd:
    [rd, Rd, unit point resistance, unit resistance, удельное сопротивление, удельное сопротивление конуса,
     удельное сопротивление под конусом, единичное сопротивление]
  readings.qd:
    [qd, Qd, dynamic point resistance, dynamic cone resistance, dynamic resistance, динамическое сопротивление,
     динамическое сопротивление конуса, динамическое сопротивление под конусом, динамическое сопротивление грунта]

  final_depth:
    [final depth, total depth, termination depth, depth reached, depth achieved, end of probe, refusal depth, probe depth,
     конечная глубина, глубина зондирования, конечная глубина зондирования, фактическая глубина, достигнутая глубина,
     итоговая глубина, общая глубина, глубина отказа, terminated at, probe terminated at, end depth of probe, completion depth,
     depth at refusal, end of test at, зондирование закончено на глубине, зондирование остановлено на глубине, глубина остановки,
     глубина окончания зондирования]
  total_blows: [total blows, total number of blows, total blow count, всего ударов, итого ударов, общее число ударов, общее количество ударов, сумма ударов]

values:
  soil:
    uniform_sand: [uniform sand, uniformly graded sand, poorly graded sand, песок однородный]
    well_graded_sand: [well-graded sand and gravel, well-graded sand, well-graded gravel, неоднородный песчано-гравийный грунт]

mentions:
  increment=200: [blow count per 200 mm, blows per 200 mm, blows per 20 cm, ударов на 200 мм, ударов на 20 см]

entries:
  readings.blows:
    ["{}/{penetration}", "{} for {penetration}", "{} blows for {penetration}", "{} на {penetration}", "{} за {penetration}",
     "{} in {penetration}", "{} blows/{penetration}", "{} ударов на {penetration}", "{} уд. на {penetration}",
     ">{more_than}", "{more_than}+", "over {more_than}", "более {more_than}", "≥{}",
     "{} refusal", "{} (refusal)", "{} отказ", "{} (отказ)"]
  water_table_depth: ["{} below starting point", "{} bgl", "{} below ground level", "{} ниже исходной точки", "{} от поверхности"]

across: [readings.depth, id]
splits: [location]
summed: [readings.blows, readings.penetration]
offsets:
  readings.depth:
    [depth offset, add to depth, "depth, add 10, 20 or 30 m", добавить к глубине, "глубина; добавить 10, 20 или 30 м"]

captions:
  # Figures of other methods, and what is read from the blows by correlation.
  [corrected blows, corrected blow count, equivalent SPT N, SPT N, N60, N300, blows per 300 mm, blows per metre, mean blows,
   penetration per blow, CBR, relative density, density index, friction angle, undrained shear strength, modulus, bearing capacity,
   skin friction, rod friction, precautions against rod friction, pre-drilling, pre-drilled depth, starter pit, inspection pit,
   casing, casing depth, backfill, easting, northing, datum, scale, sheet, diagram, graph, legend, stratum, strata description,
   start time, finish time, time, test environment, site sketch, delete as applicable,
   исправленное число ударов, скорректированное число ударов, число ударов с поправкой, среднее число ударов, число ударов на метр,
   погружение за удар, погружение от одного удара, номер залога, отсчёт по рейке, отсчёт по измерительной рейке, отсчёт по шкале,
   условное динамическое сопротивление, условное динамическое сопротивление грунта, pd, Pd, рд, поправочный коэффициент, K1, K2,
   коэффициент потерь энергии, коэффициент учёта потерь энергии, коэффициент трения штанг, плотность сложения,
   угол внутреннего трения, модуль деформации, трение штанг, меры против трения штанг, предварительное бурение,
   глубина предварительного бурения, лидерная скважина, глубина лидерной скважины, обсадка, глубина обсадки, тампонаж,
   расстояние до скважины, расстояние до ближайшей выработки, система координат, система высот, масштаб, график, схема участка,
   время начала, время окончания, среда испытания, прочие данные, ненужное зачеркнуть, "опустить, если применимо"]
