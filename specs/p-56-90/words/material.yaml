# A granular material. Each procedure's own file says which words tell the soil from the filter.
names:
  shape:
    [particle shape, shape of grains, shape, angularity, roundness, форма зёрен, окатанность, окатанность частиц, характер зёрен,
     grain form, particle form, particle angularity, форма зерна, степень окатанности, характер частиц, тип частиц]
  shape_factor: [shape factor, shape coefficient, particle shape factor, коэффициент формы, коэффициент формы и шероховатости, φ1]
  particle_density:
    [density of solids, density of solid particles, grain density, specific gravity, specific gravity of solids, Gs, ρs,
     плотность твёрдых частиц, плотность минеральных частиц, плотность зёрен, истинная плотность, удельный вес частиц, solid density,
     specific gravity of soil particles, particle specific gravity, SG, плотность частиц материала, γs, γч]
  dry_density: &dry_density
    [dry bulk density, dry density in place, ρd, плотность сухого грунта, плотность скелета, объёмный вес скелета,
     объёмная масса скелета, ρск, γск, in-situ dry density, placed dry density, dry density as placed, плотность сухого материала,
     плотность скелета грунта]
  d3: [d3, D3]
  d5: [d5, D5]
  d10: &d10 [d10, D10, effective size, effective diameter, действующий диаметр, эффективный диаметр]
  d17: [d17, D17]
  d50: [d50, D50, median size, median diameter, медианный диаметр]
  d60: &d60 [d60, D60, контролирующий диаметр]
  d85: [d85, D85]
  d90: [d90, D90]
  uniformity: &uniformity
    [coefficient of uniformity, coefficient of non-uniformity, uniformity, Cu, U, d60/d10, D60/D10, коэффициент неоднородности,
     степень неоднородности, разнозернистость, неоднородность, η, "K60,10", "k60,10"]
  porosity: &porosity [porosity, n, пористость, пустотность]
  permeability:
    [coefficient of permeability, hydraulic conductivity, filtration coefficient, k, коэффициент фильтрации, водопроницаемость, Кф,
     permeability coefficient, Darcy permeability, saturated hydraulic conductivity, kф, Kф, коэффициент водопроницаемости]
  points.dry_density: *dry_density
  points.d10: *d10
  points.d60: *d60
  points.uniformity: *uniformity
  points.porosity: *porosity

  rough_permeability: [approximate permeability, rough permeability, приближённый коэффициент фильтрации]
  pore_size:
    [pore size, pore diameter, mean pore diameter, average pore size, average pore diameter, d0, D0, диаметр пор,
     средний размер пор, средний диаметр фильтрационных пор]
  max_pore_size:
    [maximum pore size, maximum pore diameter, largest pore diameter, d0 max, D0 max, максимальный размер пор,
     диаметр максимального фильтрационного хода, максимальный диаметр фильтрационных пор]
  removable_size:
    [maximum removable size, largest erodible particle, maximum size of suffusive particles, dci max,
     максимальная крупность выносимых частиц, максимальный диаметр суффозионных частиц]
  removable_percent:
    [removable fines, percent removable, erodible fraction, процент выноса, доля выносимых частиц, содержание суффозионных частиц]
  suffusion_limit: [suffusion criterion, suffusion limit, N, критерий суффозионности, параметр суффозионности]
  suffusive: [suffusiveness, susceptibility to suffusion, оценка суффозионности, грунт суффозионный, тип по суффозионности]
  velocity_factor: [critical velocity coefficient, коэффициент критической скорости, φ0]

values:
  shape:
    rounded:
      [round, well rounded, subrounded, sub-rounded, natural gravel, river gravel, sand and gravel, pebbles, окатанные,
       хорошо окатанные, округлая, галька, галечник, гравийный, песчано-гравийный, ПГС, water-worn, alluvial gravel, river sand,
       окатанный, речной песок, гравийно-галечниковый, гравийно-песчаная смесь]
    crushed:
      [angular, crushed stone, crushed rock, broken stone, неокатанная, угловатая, остроугольная, дроблёная, щебенистый, дресва,
       sharp, crusher run, crushed aggregate, crushed gravel, manufactured sand, рваный камень, отсев дробления, щебёночный,
       щебень из гравия]
  suffusive:
    "yes": [suffusive, internally unstable, суффозионный]
    "no": [non-suffusive, not suffusive, internally stable, несуффозионный, не суффозионный, практически несуффозионный]

mentions:
  shape=rounded: [rounded grains, rounded particles, rounded gravel, окатанные частицы, окатанные зёрна, окатанный гравий,
    rounded sand, well rounded, окатанный песок, окатанная галька, окатанная форма]
  shape=crushed: [crushed stone, crushed rock, angular grains, angular particles, дроблёный камень, неокатанные частицы,
    crushed aggregate, crushed gravel, angular gravel, угловатые частицы, остроугольные частицы, неокатанные зёрна]

captions:
  [void ratio, коэффициент пористости, e, bulk density, wet density, natural density, плотность, плотность влажного грунта,
   природная плотность, насыпная плотность, maximum dry density, minimum dry density, максимальная плотность сухого грунта,
   relative density, степень плотности, density of water, плотность воды, ρw, water temperature, температура воды, d3/d17, D3/D17,
   χ, коэффициент неравномерности раскладки, коэффициент локальности суффозии, friction factor, приведённый коэффициент трения]
