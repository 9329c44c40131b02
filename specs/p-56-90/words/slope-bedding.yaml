for: [slope-bedding]
names:
  slope_angle: [slope, slope inclination, angle of slope, β, откос, угол откоса, крутизна откоса, slope angle to horizontal,
    угол наклона откоса к горизонту, угол заложения откоса]
  slope_ratio: [slope, side slope, slope ratio, batter, cotangent of slope, m, откос, заложение, крутизна откоса, уклон откоса, ctg β,
    upstream slope, slope gradient, заложение верхового откоса, коэффициент заложения откоса]
  opening:
    [gap width, slot width, gap between slabs, joint opening, width of open joints, void size of riprap, ширина швов между плитами,
     раскрытие шва, зазор между плитами, размер пор наброски, диаметр пор каменной наброски, размер отверстий крепления,
     slab joint width, open joint width, joint gap, ширина открытых швов, ширина щелей между плитами, ширина зазора,
     диаметр отверстий в плитах]
  riprap_d17: [riprap D17, armour D17, D17 наброски, D17 каменной наброски, D17 камня]
  riprap_uniformity:
    [riprap Cu, armour uniformity coefficient, коэффициент неоднородности наброски, коэффициент разнозернистости каменной наброски]
  riprap_porosity: [armour porosity, пористость каменной наброски, пустотность наброски]
  wave_gradient: [wave gradient, pulsating gradient, пульсационный градиент, волновой градиент, градиент при волновом воздействии]
  design_d85: [design D85, required D85, расчётный D85, требуемый D85]
  eroded_size: [eroded size, washed-out particle size, диаметр вымываемых частиц]
entries:
  slope_ratio: ["1:{}", "1 in {}", "1V:{}H", "{}H:1V", "m = {}"]
captions:
  [wave height, высота волны, wave length, длина волны, slab thickness, толщина плит, slab size, размер плит, type of protection,
   тип крепления, bedding thickness, толщина подготовки, stone mass, масса камня]
