for: [cohesive-filter, slope-bedding]
names:
  cohesive: [cohesive, cohesive soil, связный, связность грунта]
  plasticity_index: [index of plasticity, PI, Jp, показатель пластичности, Iр, Wп]
  liquid_limit: [LL, WL, предел текучести, влажность на пределе текучести, Wт, верхняя граница пластичности, Wl]
  plastic_limit: [PL, Wp, предел раскатывания, предел пластичности, влажность на пределе раскатывания, нижняя граница пластичности,
    Wр]
  water_content: [natural water content, natural moisture content, w, W, природная влажность, естественная влажность,
    placement moisture content, placement water content, влажность при укладке]
  silt_content: [silt content, silt fraction, содержание пылеватых частиц, пылеватая фракция, пыль, percent silt, silt size fraction,
    содержание пыли, фракция 0.05-0.005, содержание частиц 0.05-0.005]
  clay_content: [clay content, clay fraction, содержание глинистых частиц, глинистая фракция, содержание частиц менее 0.005,
    percent clay, clay size fraction, содержание глины, фракция менее 0.005]
  medium_sand_content: [medium sand, medium sand content, фракция 0.5-0.25, средний песок]
  fine_sand_content: [fine sand, fine sand content, фракция 0.25-0.05, мелкий песок]
  viscosity: [kinematic viscosity, viscosity, ν, вязкость воды, коэффициент кинематической вязкости]
  saturation: [saturation, saturation ratio, G, степень водонасыщения, коэффициент влажности]
  regime_factor: [regime factor, correction factor, φ, коэффициент режима]
  repairable: [repairable, accessible for repair, temporary drain, доступен для ремонта, ремонтопригодность, временный дренаж]
  least_dry_density:
    [minimum dry density required, required dry density, минимальная допустимая плотность сухого грунта,
     требуемая плотность сухого грунта]
  bound_water: [molecular water capacity, Wm, молекулярная влагоёмкость]
  design_pore_size: [design pore diameter, allowable pore size, required pore size, расчётный диаметр пор, допустимый диаметр пор, D0 расч]
  design_d10: [design D10, required D10, расчётный D10]
  design_d17: [design D17, required D17, расчётный D17]
  design_d60: [design D60, required D60, расчётный D60]
  design_d100: [design D100, D100, расчётный D100]
values:
  cohesive:
    "yes": [cohesive, связный]
    "no": [cohesionless, non-cohesive, granular, несвязный, сыпучий]
mentions:
  cohesive=yes: [clay slope, cohesive slope, откос из связного грунта, суглинок]
captions: [liquidity index, показатель текучести, IL, optimum water content, оптимальная влажность,
           коэффициент пористости на границе текучести, eL]
