for: [filter-placement]
prefixes:
  filter_: ["", filter, material, фильтр, материал]
names:
  material: [filter material, material type, kind of material, материал фильтра, материал слоя, вид материала]
  design_thickness:
    [specified thickness, required thickness, nominal thickness, design layer thickness, thickness by design, проектная толщина,
     толщина по проекту, толщина слоя по проекту, заданная толщина, target thickness, thickness on drawings, design lift thickness,
     толщина слоя проектная, требуемая толщина слоя]
  stone_strength: [stone strength, rock strength, compressive strength, UCS, прочность камня, прочность породы, прочность на сжатие, Rсж]
  frost_cycles: [frost resistance, freeze-thaw cycles, марка по морозостойкости, циклы замораживания и оттаивания, frost grade,
    freeze-thaw resistance, морозостойкость камня]
  frost_loss: [freeze-thaw loss, mass loss after freezing, weight loss after freezing, потеря массы, потеря в весе после замораживания]
  high_dam: [high dam, высокая плотина]
  dam_strength: [strength of rockfill, strength of dam stone, прочность камня плотины, прочность камня наброски]
  design_base_density:
    [specified base density, required subgrade density, design density of foundation, проектная плотность основания,
     требуемая плотность основания, design subgrade dry density, specified dry density of foundation, проектная ρd основания,
     плотность основания по проекту]
  hydraulic_fill: [hydraulic fill, hydraulic-fill dam, намывная плотина]
  winter: [winter, winter placement, winter conditions, зимние условия, зимняя укладка, зимний период]

  points:
    [check points, measurements, thickness measurements, field control, точки контроля, замеры, промеры толщины, результаты контроля]
  points.point: &point
    [point number, control point, test point, chainage, station number, section, контрольная точка, точка замера, место замера,
     точка отбора, створ, ПК, location of check, ch, sta, место контроля, точка контроля, номер замера, поперечник]
  points.thickness:
    [measured thickness, actual thickness, layer thickness, as-built thickness, h, t, фактическая толщина, фактическая толщина слоя,
     измеренная толщина, замеренная толщина, толщина по факту, placed thickness, compacted thickness, lift thickness,
     толщина уложенного слоя, толщина отсыпанного слоя, мощность слоя]
  points.deviation: [deviation, deviation from design, thickness deviation, Δh, отклонение, отклонение от проекта]
  points.allowed_porosity: [allowable porosity, permissible porosity, допускаемая пористость, предельная пористость]
  points.current: [current velocity, flow velocity, water velocity, stream velocity, v, скорость потока, скорость воды, течение]
  points.unevenness:
    [unevenness, surface irregularity, gap under straightedge, base tolerance, неровность, ровность основания, отклонение основания,
     subgrade unevenness, formation irregularity, неровность поверхности основания, просвет под трёхметровой рейкой]
  points.base_density: [base density, subgrade density, subgrade dry density, foundation density, плотность основания,
    base dry density, foundation dry density, formation dry density, ρd основания, плотность скелета основания]
  points.at_break: [work break, break in work, stoppage, перерыв, перерыв в работе, break in placing, placing interrupted,
    перерыв в укладке, перерыв в отсыпке]
  points.overlap: [overlap, lower layer projection, step back, выступ, выступ нижнего слоя, выпуск нижнего слоя]
  points.cover: [cover, cover thickness, cover over drain, обсыпка, толщина обсыпки, защитный слой]
  samples:
    [sieve analysis, grading, gradation, sample gradings, particle size distribution, гранулометрический состав, зерновой состав,
     грансостав, ситовой анализ, layer grading, grading of the layer, состав слоя, гранулометрический состав слоя]
  samples.point: *point
  band:
    [grading envelope, grading limits, specification band, allowed band, проектная зона, граничные кривые, допустимый состав,
     проектный гранулометрический состав, design limits, specified envelope, проектные пределы, допустимые пределы]
  band.least: [lower limit, lower bound, minimum passing, coarse limit, min, нижняя граница, нижний предел, минимальный проход, не менее,
    specification limits min, design limits min, envelope min, specified minimum, проектные пределы не менее, проектные пределы min, по проекту не менее]
  band.most: [upper limit, upper bound, maximum passing, fine limit, max, верхняя граница, верхний предел, максимальный проход, не более,
    specification limits max, design limits max, envelope max, specified maximum, проектные пределы не более, проектные пределы max, по проекту не более]
  mean_thickness: [average thickness, средняя толщина, средняя фактическая толщина]
  largest_deviation: [maximum deviation, максимальное отклонение]
  points.dry_density: [filter dry density, dry density of placed material, field dry density, in-situ dry density, ρd фильтра,
    ρd слоя, плотность сухого грунта фильтра, плотность скелета фильтра, плотность фильтра в сухом состоянии]
  samples.passing: [passing in sample at station, passing at chainage, проход в пробе на пикете, проход в пробе с пикета,
    проход в точке]
values:
  material:
    sand: [coarse sand, medium sand, песок крупный, песок средней крупности, песчаный]
    gravel: [fine gravel, мелкий гравий, гравий 5-20, щебень 5-20]
    coarse: [coarse material, cobbles, over 25 mm, крупнее 25 мм, крупный щебень, щебень 40-70]
entries:
  frost_cycles: ["F{}", "Мрз {}", "{} cycles", "{} циклов"]
mentions:
  winter=yes: [placed in winter, в зимних условиях]
  hydraulic_fill=yes: [hydraulic-fill dam, намывная плотина]
across: [samples.point]
series: {key: point} # So that stations such as 2+00 may head the columns of a sieve analysis.
captions:
  [elevation, отметка, offset, расстояние от оси, water depth, глубина воды, tolerance, allowed deviation, допуск,
   допустимое отклонение, water content, moisture content, влажность, degree of compaction, коэффициент уплотнения, roller passes,
   число проходов катка, volume placed, объём отсыпки, shift, смена, weather, погода, air temperature, температура воздуха]
