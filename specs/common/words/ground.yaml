# The soil, its index properties, and the levels of a test.
names:
  soil:
    [вид грунта, type of soil, kind of soil, тип грунта, название грунта, разновидность грунта, описание грунта, характеристика грунта, характеристика испытываемого грунта,
     испытываемый грунт, испытуемый грунт, исследуемый грунт, грунт основания, номенклатура грунта, литология, литологическое описание,
     краткое описание грунта, soil description, soil name, description, description of stratum, stratum, strata, ground, material,
     material description, soil classification, lithology, formation, subgrade, soil tested, состав грунта,
     наименование грунта по ГОСТ 25100, классификация грунта, описание слоя, грунт в основании, грунт на глубине испытания,
     грунт в точке испытания, геологическое описание, ground conditions, ground type, soil at test level, soil at test depth,
     founding stratum, bearing stratum, foundation soil, material type, material tested, visual description, geology, deposit]
  density_state: [плотность сложения песка, сложение, сложение песка, состояние песка, density state, relative density, compactness,
    плотность сложения, степень плотности, разновидность по плотности сложения, packing, state of compaction, density class,
    sand density state]
  saturation: [степень водонасыщения, водонасыщение, коэффициент водонасыщенности, saturation, Sr, степень влажности,
    коэффициент водонасыщения, степень насыщения, saturation ratio, saturation degree]
  void_ratio: [коэффициент пористости природный, начальный коэффициент пористости, voids ratio, initial void ratio, e0, eo,
    коэффициент пористости в природном состоянии, natural void ratio, in situ void ratio]
  liquidity_index: [показатель консистенции, консистенция, индекс текучести, JL, LI, показатель текучести, число текучести,
    коэффициент консистенции, IL, Iл, liquidity]
  plasticity_index: [индекс пластичности, Jp, PI, число пластичности, Ip, Iп, plastic index]
  moisture:
    [природная влажность, естественная влажность, весовая влажность, начальная влажность, W, w, We, W0, w0, moisture, water content,
     natural moisture content, natural water content, initial moisture content, initial water content, MC, NMC,
     in situ moisture content, in situ water content, field moisture content, Wn, Wпр, Wест]
  density:
    [плотность, природная плотность, плотность влажного грунта, плотность в естественном состоянии, начальная плотность, объёмная масса,
     ρ, density, wet density, natural density, initial bulk density, in situ density, field density, moist density, total density,
     плотность в природном залегании]
  particle_density: [плотность частиц грунта, плотность минеральных частиц, плотность твёрдых частиц, ρs, grain density, density of solids]
  depth:
    [глубина, глубина опыта, глубина от поверхности, глубина от устья, depth, depth below ground level,
     depth below surface, depth bgl, test level bgl, mbgl, глубина залегания точки испытания, depth below ground,
     depth below grade, depth below GL, depth bgs, depth from surface, глубина от поверхности земли,
     глубина от дневной поверхности]
  water_table_depth:
    [уровень грунтовых вод, глубина грунтовых вод, глубина залегания грунтовых вод, установившийся уровень подземных вод, уровень воды,
     глубина до воды, грунтовая вода, горизонт грунтовых вод, ГГВ, глубина УПВ, глубина УГВ, groundwater, groundwater level,
     groundwater depth, groundwater table, ground water level, ground water table, water level, depth to water, water strike,
     standing water level, GWL, GWT, WT, глубина залегания подземных вод, зеркало грунтовых вод, статический уровень,
     установившийся уровень, depth to groundwater, depth to water table, static water level, rest water level, phreatic surface,
     piezometric level]
  ground_level:
    [отметка устья, абсолютная отметка устья, отметка устья выработки, отметка устья скважины, отметка устья шурфа,
     отметка поверхности, отметка поверхности земли, отметка земли, отметка дневной поверхности, ground level, ground elevation,
     surface elevation, surface level, collar elevation, collar level, ground surface elevation, GL, устье выработки,
     устье скважины, устье шурфа, абсолютная отметка поверхности, отметка рельефа, existing ground level, original ground level,
     grade elevation, ground RL, EGL, OGL]
  water_table_level:
    [отметка уровня подземных вод, абсолютная отметка уровня подземных вод, отметка уровня воды, отметка подземных вод, отметка УПВ,
     отметка УГВ, абсолютная отметка УПВ, абсолютная отметка УГВ, groundwater elevation, water table elevation, water level elevation,
     абсолютная отметка грунтовых вод, абсолютная отметка уровня воды, groundwater RL, groundwater level elevation]
values:
  soil:
    coarse_fragment: [гравийный грунт, галечниковый, галечник, щебенистый, дресвяный, валунный, гравий, щебень, дресва, gravel, cobbles,
      галька, гравийно-галечниковый, дресвяно-щебенистый, щебнистый, boulders, crushed stone]
    medium_sand: [песок среднезернистый, песок ср крупности]
    coarse_sand: [песок крупнозернистый]
    fine_sand: [песок мелкозернистый]
    organo_mineral: [ил, сапропель, заторфованный, органо-минеральный, gyttja, sapropel]
    weathered_rock: [рухляк, decomposed rock]
  density_state:
    medium: [среднеплотный, medium density, ср плотности, moderately dense]
mentions:
  # A report in prose names the soil with no label. A labelled name counts before these.
  soil=sandy_loam: [супесь, sandy loam]
  soil=loam: [суглинок, loam]
  soil=clay: [глина]
  soil=gravelly_sand: [песок гравелистый]
  soil=coarse_sand: [песок крупный, coarse sand]
  soil=medium_sand: [песок средней крупности]
  soil=fine_sand: [песок мелкий, fine sand]
  soil=silty_sand: [песок пылеватый]
  density_state=dense: [плотный, плотного сложения, dense]
  density_state=medium: [средней плотности, среднеплотный, medium dense]
  density_state=loose: [рыхлый, рыхлого сложения, loose]
  no_groundwater=yes:
    [не вскрыты, не встречены, не обнаружены, подземные воды отсутствуют, not encountered, not met, not struck, none encountered,
     no groundwater, не выявлены, не зафиксированы, воды нет, not observed, not reached, no water struck]
