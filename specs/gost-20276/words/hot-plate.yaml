# The hot plate on frozen soil.
for: [hot-plate]
titles:
  hot-plate: [горячим штампом, методом горячего штампа, мёрзлого грунта штампом, мёрзлого грунта методом штампа,
    оттаивающего грунта штампом, штампом с обогревом, штамповые испытания мёрзлых грунтов, hot plate, hot plate test,
    hot plate load, heated plate load, heated plate, plate load on frozen soil, thaw settlement plate, штампом с оттаиванием,
    оттаивания и сжимаемости, тёплым штампом, thaw plate, warm plate, thawing soil plate]
names:
  pit_width: [сечение выработки, сечение выработки диаметр скважины]
  seasonal_thaw: [глубина сезонного оттаивания, глубина сезонного протаивания, мощность деятельного слоя,
    мощность сезонноталого слоя, СТС, active layer thickness, seasonal thaw depth]
  permafrost_top: [кровля мерзлоты, кровля многолетнемёрзлых грунтов, глубина кровли ММГ, permafrost table, depth to permafrost]
  adit_height: [высота штрека, adit height]
  plate_temperature: [температура штампа, температура нагрева штампа, температура обогрева, plate temperature,
    heating temperature]
  heater_width: [ширина обогревателя, ширина кольца обогрева, heater width]
  heated_to: [обогрев отключён при оттаивании, глубина оттаивания при прекращении обогрева, heating stopped at]
  sensor_holes: [число термоскважин, number of thermistor holes]
  sensor_hole_diameter: [диаметр термоскважин, thermistor hole diameter]
  sensor_hole_depth: [глубина термоскважин, thermistor hole depth]
  sensor_spacing: [шаг термодатчиков, расстояние между термодатчиками, thermistor spacing]
  readings.thaw_depth: [глубина оттаивания под штампом, средняя глубина оттаивания под штампом, глубина протаивания,
    толщина оттаявшего слоя, мощность оттаявшего слоя, H, h, Hi, thawed depth, mean thaw depth, thaw penetration,
    thawed layer thickness, глубина оттаявшей зоны, оттаивание, протаивание, глубина чаши оттаивания, depth of thaw,
    depth of thawing, thaw front depth, thaw below plate]
  steps.strain: [относительная осадка штампа, относительная деформация, суммарная относительная осадка, δ, ε, Σδ, ΣΔδ,
    relative settlement, strain]
  steps.strain_increment: [приращение относительной деформации, Δδ, Δε, strain increment]
  thaw_coefficient: [коэффициент оттаивания A, Ath, A, thaw strain coefficient, thaw settlement coefficient,
    коэффициент оттаивания грунта, thawing coefficient, thaw factor]
  compressibility: [коэффициент сжимаемости при оттаивании, сжимаемость, коэффициент уплотнения, a, m, mth, compressibility,
    коэффициент сжимаемости оттаивающего грунта, mf, compressibility coefficient, coefficient of compressibility on thawing]
values:
  setting:
    adit: [подземная выработка, adit, tunnel, gallery]
    surface: [с поверхности, дневная поверхность, surface, ground surface]
mentions:
  setting=adit: [в штольне, в штреке, in an adit]
captions: [температура грунта, температура воды, температура теплоносителя, показания термодатчиков,
  глубина оттаивания под центром штампа, глубина оттаивания под краем штампа, льдистость, криогенная текстура,
  сведения о замачивании грунта, ground temperature, soil temperature, water temperature, thaw depth at centre,
  thaw depth at edge, ice content]
