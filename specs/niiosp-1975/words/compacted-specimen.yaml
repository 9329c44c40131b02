# Annex 3 prints no form; these are the words and symbols of its text.
for: [compacted-specimen]
titles:
  compacted-specimen: [приготовление образцов уплотнённого грунта, подготовка образцов уплотнённого грунта, изготовление уплотнённых образцов,
    образцы с заданной плотностью и влажностью, формование образцов, preparation of compacted specimens, compacted loess specimens,
    remoulded specimen preparation, recompacted specimens, remolded specimen preparation, specimen compaction record,
    приготовление образцов нарушенного сложения]
names:
  soil: [наименование грунта, вид грунта, soil type, material]
  origin: [разновидность грунта, генезис, тип лёссового грунта, genesis, origin, type of loess, soil origin, geological origin,
    deposit type, генетический тип, происхождение грунта]
  plastic_limit: [влажность на границе раскатывания Wр, предел раскатывания, нижний предел пластичности, граница пластичности, Wр, Wp, wp, PL,
    plastic limit]
  liquid_limit: [влажность на границе текучести Wт, предел текучести, верхний предел пластичности, Wт, WL, LL, liquid limit]
  plasticity_index: [число пластичности Wп, Wп, Ip, PI]
  tins: [определение влажности после увлажнения, moisture determination, control moisture tins]
  tins.wet: [вес бюксы с влажным грунтом, бюкс с влажным грунтом, mass of tin and wet soil, container with wet soil]
  tins.dry: [вес бюксы с сухим грунтом, бюкс с сухим грунтом, mass of tin and dry soil, container with dry soil]
  tins.empty: [масса бюксы, вес бюксы, пустой бюкс, mass of tin, empty container]
  soil_mass: [масса увлажняемого воздушно-сухого грунта, масса навески, навеска, масса исходного грунта, mгс, air-dried soil mass, batch mass,
    mass of air-dried soil, dry batch mass, масса грунта для увлажнения, масса воздушно-сухой навески,
    масса пробы воздушно-сухого грунта]
  moisture: [исходная влажность, начальная влажность, гигроскопическая влажность, W, w, initial moisture, initial water content,
    air-dry water content, hygroscopic moisture, air-dried moisture content, hygroscopic water content, влажность исходного грунта,
    влажность в воздушно-сухом состоянии]
  target_moisture: [требуемая влажность, проектная влажность, Wз, target moisture, target water content, required moisture, specified moisture,
    target moisture content, moulding water content, molding water content, required water content, specified water content,
    влажность по заданию, необходимая влажность, влажность уплотнения]
  prepared_moisture: [влажность после увлажнения, фактическая влажность, контрольное определение влажности, полученная влажность,
    actual moisture, check moisture, achieved water content]
  target_dry_density: [заданная плотность скелета, требуемая плотность сухого грунта, проектная плотность сухого грунта,
    заданный объёмный вес скелета, γсз, required dry density, specified dry density, design dry density, target ρd,
    заданная плотность в сухом состоянии, требуемая плотность скелета, плотность сухого грунта по заданию, заданная ρd]
  largest_lump: [размер комков, крупность комков, максимальный размер агрегатов, lump size, maximum aggregate size]
  desiccator_time: [время выдерживания в эксикаторе, выдержка после увлажнения, curing time, desiccator time]
  compaction: [метод уплотнения, compaction method]
  pressing_time: [продолжительность обжатия, выдержка под прессом, время прессования, pressing time]
  specimens: [контрольное взвешивание, результаты уплотнения, приготовленные образцы, prepared specimens, check weighing]
  specimens.specimen: [номер кольца, лабораторный номер, specimen number, ring number]
  specimens.dry_density: [плотность скелета, объёмный вес скелета, полученная плотность сухого грунта, фактическая плотность сухого грунта,
    полученная объёмная масса скелета, γс, ρd, achieved dry density, actual dry density, as-compacted dry density,
    dry density obtained, достигнутая плотность сухого грунта, плотность в сухом состоянии]
  specimens.density: [объёмная масса γ0, объёмный вес, плотность влажного грунта, ρ, bulk density, wet density]
  specimens.ring_and_soil_mass: [вес кольца с грунтом, масса кольца с уплотнённым грунтом, mкг, mass of ring and soil, mass of ring plus soil]
  specimens.empty_mass: [масса пустого кольца, вес кольца, mк, mass of empty ring]
  specimens.void_ratio: [ε, e, voids ratio]
  specimens.saturation: [коэффициент водонасыщения, степень водонасыщения, G, Sr, saturation]
  water_to_add: [количество воды, объём добавляемой воды, добавлено воды, объём воды, Q, added water, volume of water]
  soil_per_ring: [необходимая масса грунта, навеска на кольцо, расчётная масса грунта на кольцо, soil mass per ring, mass per specimen]
values:
  origin:
    loess: [лёссовый, типичный лёсс, true loess, aeolian loess, wind-blown silt, эоловый лёсс]
    loess_like: [лёссовидный суглинок, лёссовидная супесь, loessial, loessic, loess-like, loess-derived, reworked loess, лёссовидный]
    compacted: [искусственно уплотнённый, укатанный, утрамбованный, compacted, recompacted]
  compaction:
    press: [обжатие, прессование, статическое, press, pressing, static]
    rammer: [трамбование, прибор стандартного уплотнения, ударами, динамическое, rammer, tamping, drop hammer, dynamic]
mentions:
  compaction=press: [под прессом, пресс-форма, static compaction]
  compaction=rammer: [падающим грузом, прибор стандартного уплотнения, falling weight]
descriptions: [soil, условия приготовления, preparation conditions]
captions: [отклонение от заданной плотности, масса грунта в кольце, число ударов, высота сбрасывания груза, deviation from target,
  mass of soil in ring, number of blows, drop height]
