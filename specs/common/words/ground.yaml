# The soil, its index properties, and the levels of a test.
names:
  soil:
    [тип грунта, название грунта, разновидность грунта, описание грунта, характеристика грунта, характеристика испытываемого грунта,
     испытываемый грунт, испытуемый грунт, исследуемый грунт, грунт основания, номенклатура грунта, литология, литологическое описание,
     краткое описание грунта, soil description, soil name, description, description of stratum, stratum, strata, ground, material,
     material description, soil classification, lithology, formation, subgrade, soil tested]
  density_state: [плотность сложения песка, сложение, сложение песка, состояние песка, density state, relative density, compactness]
  saturation: [степень водонасыщения, водонасыщение, коэффициент водонасыщенности, saturation, Sr]
  void_ratio: [коэффициент пористости природный, начальный коэффициент пористости, voids ratio, initial void ratio, e0, eo]
  liquidity_index: [показатель консистенции, консистенция, индекс текучести, JL, LI]
  plasticity_index: [индекс пластичности, Jp, PI]
  moisture:
    [природная влажность, естественная влажность, весовая влажность, начальная влажность, W, w, We, W0, w0, moisture, water content,
     natural moisture content, natural water content, initial moisture content, initial water content, MC, NMC]
  density:
    [плотность, природная плотность, плотность влажного грунта, плотность в естественном состоянии, начальная плотность, объёмная масса,
     ρ, density, wet density, natural density, initial bulk density]
  particle_density: [плотность частиц грунта, плотность минеральных частиц, плотность твёрдых частиц, ρs, grain density, density of solids]
  depth:
    [глубина, глубина опыта, глубина от поверхности, глубина от устья, глубина отбора, depth, depth below ground level,
     depth below surface, depth bgl, mbgl, sample depth, sampling depth]
  water_table_depth:
    [уровень грунтовых вод, глубина грунтовых вод, глубина залегания грунтовых вод, установившийся уровень подземных вод, уровень воды,
     глубина до воды, грунтовая вода, горизонт грунтовых вод, ГГВ, глубина УПВ, глубина УГВ, groundwater, groundwater level,
     groundwater depth, groundwater table, ground water level, ground water table, water level, depth to water, water strike,
     standing water level, GWL, GWT, WT]
  ground_level:
    [отметка устья, абсолютная отметка устья, отметка устья выработки, отметка устья скважины, отметка устья шурфа,
     отметка поверхности, отметка поверхности земли, отметка земли, отметка дневной поверхности, ground level, ground elevation,
     surface elevation, surface level, collar elevation, collar level, ground surface elevation, GL]
  water_table_level:
    [отметка уровня подземных вод, абсолютная отметка уровня подземных вод, отметка уровня воды, отметка подземных вод, отметка УПВ,
     отметка УГВ, абсолютная отметка УПВ, абсолютная отметка УГВ, groundwater elevation, water table elevation, water level elevation]
values:
  soil:
    coarse_fragment: [гравийный грунт, галечниковый, галечник, щебенистый, дресвяный, валунный, гравий, щебень, дресва, gravel, cobbles]
    medium_sand: [песок среднезернистый, песок ср крупности]
    coarse_sand: [песок крупнозернистый]
    fine_sand: [песок мелкозернистый]
    organo_mineral: [ил, сапропель, заторфованный]
  density_state:
    medium: [среднеплотный, medium density]
mentions:
  density_state=dense: [плотный, плотного сложения, dense]
  density_state=medium: [средней плотности, среднеплотный, medium dense]
  density_state=loose: [рыхлый, рыхлого сложения, loose]
  no_groundwater=yes:
    [не вскрыты, не встречены, не обнаружены, подземные воды отсутствуют, not encountered, not met, not struck, none encountered,
     no groundwater]
