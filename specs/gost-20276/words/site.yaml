# What the title page of every journal of this standard may hold.
names:
  test_level: [отметка подошвы штампа или рабочего наконечника, подошва штампа или рабочего наконечника,
    абсолютная отметка испытания, отметка подошвы штампа, отметка штампа, отметка установки штампа,
    отметка рабочего наконечника, отметка точки испытания, отметка зонда, отметка центра камеры, отметка середины зонда,
    отметка плоскости среза, абс. отметка подошвы штампа, test level, test elevation, reduced level of test, plate level,
    plate elevation, elevation of plate base, probe level, probe elevation, отметка опыта, test RL, formation level,
    founding level]
  depth: [глубина установки штампа, глубина заложения штампа, глубина подошвы штампа, глубина установки зонда,
    глубина центра камеры, глубина середины зонда, глубина плоскости среза, глубина точки испытания,
    глубина проведения испытания, depth of plate, depth to centre of probe, probe depth, depth of shear plane, глубина заложения,
    глубина установки, глубина расположения штампа, глубина погружения штампа, глубина погружения зонда, глубина среза,
    глубина установки прессиометра, глубина установки наконечника, глубина до центра лопасти, depth to plate, depth of test level,
    depth to test, founding depth, depth to centre of membrane, depth to centre of blade, depth to centre of cell]
  instruments: [приборы для измерения нагрузки, приборы тип и номер для измерения нагрузки]
  layer_thickness: [мощность слоя, мощность однородного слоя, толщина слоя, мощность испытываемого слоя, мощность ИГЭ,
    layer thickness, stratum thickness, мощность пласта, thickness of tested layer]
  sample_distance: [расстояние до места отбора проб, расстояние отбора монолитов, удаление точки отбора,
    distance to sampling point]
  drilling_method: [способ бурения, метод бурения, вид бурения, способ проходки скважины, бурение, drilling method,
    boring method, drilling]
  drilling_speed: [частота вращения бурового наконечника, частота вращения бурового инструмента, обороты при бурении,
    скорость вращения при бурении, bit rotation speed]
  drilling_thrust: [осевая нагрузка при бурении, осевая нагрузка на буровой наконечник, осевое усилие при бурении,
    weight on bit, drilling thrust]
  delay: [время от окончания бурения до начала испытания, перерыв после бурения, простой скважины, время после проходки,
    time since drilling, delay after drilling]
  poisson_ratio: [коэффициент поперечной деформации, коэффициент поперечного расширения, коэффициент бокового расширения, ν, μ,
    Poisson ratio, nu, коэффициент Пуассона грунта, assumed Poisson ratio, Poisson's ratio assumed, Poisson coefficient]
  overburden: [вертикальное напряжение от собственного веса грунта, вертикальное эффективное напряжение от собственного веса,
    давление от собственного веса грунта, природное напряжение, природное вертикальное давление, бытовое напряжение, σzg, σzg0,
    Pбыт, pб, pпр, overburden, overburden stress, in situ vertical stress, effective overburden pressure, geostatic stress, σv0,
    давление от веса грунта, давление вышележащих грунтов, давление от веса вышележащей толщи,
    природное давление на глубине испытания, природное давление на отметке испытания, бытовое давление на глубине опыта,
    бытовая нагрузка, природная нагрузка, геостатическое давление, литостатическое давление, напряжение от собственного веса,
    собственный вес грунта, σбыт, σпр, σ0, self-weight stress, self-weight pressure, stress from own weight, geostatic pressure,
    in situ stress, in situ pressure, natural pressure, natural stress, vertical effective stress, existing overburden,
    overburden at test level, overburden at test depth, initial vertical stress, σvo]
  modulus: [модуль общей деформации, модуль линейной деформации, штамповый модуль деформации,
    прессиометрический модуль деформации, дилатометрический модуль, модуль, E0, Eшт, Е, modulus, modulus of deformation,
    pressuremeter modulus, dilatometer modulus, plate modulus, модуль деформации по результатам испытания,
    модуль деформации первичного нагружения, модуль деформации по первой ветви, Eпр, Eд, Ed, Ep, deformation modulus,
    soil modulus, first loading modulus, modulus of total deformation]
  stabilization_time: [время стабилизации, время условной стабилизации деформации, stabilisation time, stabilization period]
  fit_points: [число точек осреднения, число точек линейного участка, number of points fitted]
values:
  drilling_method:
    rotary: [вращательное, колонковый, колонковое, роторное, core drilling, rotary coring, rotary open hole, mud rotary,
      rotary wash]
    percussion: [ударный, ударно-канатное, percussion, shell and auger, cable tool, cable percussive]
    vibratory: [вибрационное, вибробурение, sonic]
    auger: [шнековое, шнек, flight auger, hollow stem auger, solid stem auger]
mentions:
  drilling_method=rotary: [вращательное бурение, колонковое бурение, rotary drilling]
  drilling_method=percussion: [ударно-канатное бурение, cable percussion]
  drilling_method=auger: [шнековое бурение, auger drilling]
descriptions: [краткая характеристика установки для испытаний, характеристика установки, описание установки, установка,
  испытательная установка, тип установки, конструкция установки, условия испытания, условия проведения опыта,
  методика испытания, метод испытания, test rig, apparatus, test setup, description of apparatus, test arrangement,
  test conditions, test method, method, метод, способ испытания, способ установки, условия опыта, test procedure, installation,
  setup, test description]
captions: [схема размещения установки для испытаний, схема установки, схема расположения выработок, план расположения, эскиз,
  абсолютные отметки, приборы для измерения деформаций грунта, приборы тип и номер для измерения деформаций грунта,
  номер манометра, тип манометра, класс точности манометра, цена деления манометра, номер домкрата, тип домкрата,
  грузоподъёмность домкрата, площадь поршня, площадь поршня домкрата, диаметр поршня, номер прогибомера, тип прогибомера,
  номер индикатора, номер датчика, номер динамометра, заводской номер, номер установки, свидетельство о поверке,
  тарировочный коэффициент домкрата, температура воздуха, погода, погодные условия, глубина выработки, глубина скважины,
  отметка забоя, крепление стенок, диаметр обсадной трубы, глубина обсадки, анкерная система, способ создания нагрузки, график,
  layout of the rig, sketch, elevations, jack number, jack capacity, ram area, piston area, load cell number,
  gauge serial number, serial number, calibration certificate, air temperature, weather, borehole depth, casing depth,
  casing diameter, reaction system, kentledge, graph, геологический индекс,
  возраст грунта, тип анкеров, упорная система, реперная система, насосная станция, домкрат, тип индикатора,
  цена деления индикатора, цена деления прогибомера, срок поверки, буровая установка, geological unit, reaction load,
  type of reaction, datum beam, reference beam, jack, jack type, load cell, dial gauge resolution, data logger, drilling rig,
  calibration due]
