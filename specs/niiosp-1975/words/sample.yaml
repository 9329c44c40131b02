# The sample and its index properties (annexes 4 to 8), by the symbols of 1975 and those of today.
for: [collapse, critical-moisture, shear]
names:
  sampled_on: [глубина и дата отбора образца, дата отбора монолита, дата опробования, образец отобран, sampling date, date sampled,
    depth and date of sampling]
  depth: [глубина отбора, sample depth, sampling depth, глубина и дата отбора образца, глубина отбора монолита, глубина опробования, depth and date of sampling]
  laboratory_number: [лабораторный номер испытаний, номер монолита, номер образца, шифр образца, laboratory test number, lab number,
    sample number, sample reference, specimen reference, номер пробы, полевой номер образца]
  origin: [разновидность грунта, генезис, тип лёссового грунта, genesis, origin, type of loess, soil origin, geological origin,
    deposit type, генетический тип, происхождение грунта]
  uniform: [однородность грунта, homogeneous soil, uniformity of soil]
  gauge_resolution: [цена деления, точность индикаторов, точность отсчёта, gauge resolution, dial division, gauge graduation]
  soaking_time: [продолжительность замачивания, длительность замачивания, время предварительного замачивания, время водонасыщения,
    продолжительность водонасыщения, soaking time, soaking period, presoaking, saturation time, duration of soaking]
  final_height: [высота после испытания, конечная высота, height after test, final height]
  ring_and_soil_mass: [масса кольца с грунтом mкг, масса кольца с влажным грунтом, масса грунта с кольцом m1, вес кольца с грунтом,
    масса кольца с грунтом в природном состоянии, mкг, mass of ring and wet soil, mass of ring plus soil, weight of ring with soil,
    ring and wet soil, ring and soil, кольцо с грунтом]
  tins: [определение влажности, moisture determination, water content determination]
  tins.wet: [масса бюксы с влажным грунтом m1, масса бюкса с сырым грунтом, вес бюксы с влажным грунтом, масса стаканчика с влажным грунтом,
    масса влажного грунта с тарой, бюкс с влажным грунтом, масса бюксы с влажным грунтом в природном состоянии,
    mass of tin and wet soil, container with wet soil, can plus wet soil, wet mass with tare, tin and wet soil]
  tins.dry: [масса бюксы с сухим грунтом m2, масса бюксы с сухим грунтом m0, масса бюкса с высушенным грунтом, вес бюксы с сухим грунтом,
    масса стаканчика с сухим грунтом, масса сухого грунта с тарой, бюкс с сухим грунтом, масса бюксы с сухим грунтом в природном состоянии,
    mass of tin and dry soil, container with dry soil, can plus dry soil, dry mass with tare, tin and dry soil]
  tins.empty: [масса пустой бюксы m3, масса бюксы, вес бюксы, масса стаканчика, масса тары, пустой бюкс, масса пустой бюксы в природном состоянии,
    mass of tin, mass of container, empty container, mass of can, tare, бюкс, tin, container]
  density: [объёмная масса грунта γ0, объёмный вес γ0, объёмный вес, плотность грунта ρ0, плотность влажного грунта, природная плотность,
    объёмная масса γ0 в природном состоянии, начальная плотность, γ0, ρ, bulk density, wet density, natural density, initial density,
    bulk mass density, moist density, плотность в природном сложении, плотность при природной влажности, объёмный вес влажного грунта]
  moisture: [естественная влажность, влажность в природном состоянии, исходная влажность, начальная влажность w0, влажность W0, W, w,
    water content, moisture content, natural moisture, initial water content w0, natural water content, natural moisture content,
    as-received moisture, in-situ moisture content, весовая влажность, We]
  stated_dry_density: [объёмная масса скелета грунта γс, объёмный вес скелета, плотность скелета, плотность грунта ρd,
    плотность в сухом состоянии, объёмная масса скелета в природном состоянии, γс, γск, ρd, initial dry density, skeleton density]
  stated_void_ratio: [коэффициент пористости ε0, начальный коэффициент пористости e0, коэффициент пористости в природном состоянии,
    ε, ε0, e, e0, initial void ratio e0, voids ratio]
  stated_saturation: [степень водонасыщения, степень влажности в природном состоянии, G, Sr, initial degree of saturation, saturation ratio]
  plastic_limit: [влажность на границе раскатывания Wр, предел раскатывания, нижний предел пластичности, граница пластичности, Wр, Wp, wp, PL,
    plastic limit]
  liquid_limit: [влажность на границе текучести Wт, предел текучести, верхний предел пластичности, Wт, WL, LL, liquid limit]
  plasticity_index: [число пластичности Wп, Wп, Ip, PI]
prefixes:
  final_: [после, конечный, после сдвига, после среза, в конце, after, final, after shear]
  "": [до, начальный, исходный, природное состояние, before, initial]
values:
  origin:
    loess: [лёссовый, типичный лёсс, true loess, aeolian loess, wind-blown silt, эоловый лёсс]
    loess_like: [лёссовидный суглинок, лёссовидная супесь, loessial, loessic, loess-like, loess-derived, reworked loess, лёссовидный]
    compacted: [искусственно уплотнённый, укатанный, утрамбованный, compacted, recompacted]
  uniform: {"yes": [однородный, uniform, homogeneous], "no": [неоднородный, heterogeneous]}
mentions:
  origin=loess: [лёсс, суглинок лёссовый, супесь лёссовая, глина лёссовая, loess]
  origin=loess_like: [лёссовидный, loess-like, loessial]
  # «Уплотнённый» alone has the stem of «уплотнение».
  origin=compacted: [искусственно уплотнённый, уплотнённый лёсс, уплотнённый лёссовый, уплотнённый лёссовидный, compacted loess,
    compacted loess-like, compacted fill]
  uniform=yes: [однородный, homogeneous]
descriptions: [условия проведения испытания, условия опыта, вид испытания, описание образца, характеристика грунта, test conditions,
  type of test, specimen description]
by_labels: [tins, final_tins]
series:
  key: specimen
  may_differ: [laboratory_number, date, end_date, instruments, operator, ring_mass, ring_and_soil_mass, density, moisture, stated_dry_density,
    stated_void_ratio, stated_saturation, final_ring_and_soil_mass, final_density, final_moisture, final_stated_dry_density,
    final_stated_void_ratio, final_stated_saturation, final_height]
captions: [определение физических характеристик грунта, физические характеристики, физические свойства, показатели, характеристики грунта,
  пористость, показатель текучести, показатель консистенции, масса грунта, масса сухого грунта, масса воды, масса испарившейся воды,
  даты производства испытаний, температура воздуха, структура грунта, вскипание с HCl, содержание солей,
  physical properties, index properties, porosity, liquidity index, mass of soil, mass of dry soil, mass of water, room temperature, salt content,
  colour, color, цвет, sample type, вид образца, sampling method, способ отбора, carbonate content, карбонатность, макропористость,
  organic content, содержание органики]
