# The ring and the apparatus, in every procedure.
names:
  ring_height: [высота рабочего кольца, высота режущего кольца, высота hк, высота образца hн, начальная высота образца h0, высота кольца h0,
    исходная высота, высота, hк, hн, h, H, height, initial height, initial height h0, initial height H0, specimen thickness, height of cutting ring,
    sample height, sample thickness, initial thickness, ring depth, original height, первоначальная высота образца,
    высота образца до опыта, высота грунтового образца]
  ring_diameter: [размеры кольца, размеры кольца d h, размеры образца d h, ring size, ring size d h, внутренний диаметр рабочего кольца, диаметр режущего кольца, внутренний диаметр dк, диаметр образца d0, диаметр, dк, d0, d, D,
    diameter, inner diameter of ring, internal diameter, inside diameter, diameter of cutting ring, sample diameter, ring bore,
    ring inside diameter, диаметр грунтового образца, диаметр обоймы]
  ring_mass: [масса пустого кольца, масса рабочего кольца, масса режущего кольца, вес кольца, масса кольца mк, масса кольца m0, mк,
    mass of empty ring, weight of ring, mass of cutting ring]
  stated_area: [площадь рабочего кольца, площадь образца, площадь поперечного сечения, площадь сдвига, площадь среза, площадь,
    area, cross-sectional area, shear area, area of ring]
  stated_volume: [объём рабочего кольца, объём кольца Vк, объём образца, начальный объём V0, объём, Vк, volume, initial volume, volume of ring]
  # In 1975 «плотность грунта» was that of the particles, so the symbol decides.
  particle_density: [плотность грунта γч, плотность грунта γs, плотность грунта ρs, плотность минеральных частиц, плотность твёрдых частиц,
    удельный вес γч, удельная масса, γч, ρs, density of solids, grain density, specific gravity, specific gravity of solids, Gs,
    удельный вес частиц, γs]
  instruments: [краткие сведения о компрессионном приборе, краткие сведения о срезном приборе, компрессионный прибор, срезной прибор,
    сдвиговой прибор, тип прибора, номер прибора, одометр, oedometer, consolidometer, shear apparatus, apparatus type]
entries:
  ring_diameter: [{pattern: "{}x{ring_height}", largest_first: true}, {pattern: "{}×{ring_height}", largest_first: true}]
captions: [данные о рабочем кольце прибора, параметры кольца, размеры образца, номер кольца, номер бюксы, номер бюкса, номер стаканчика,
  механизм передачи нагрузки, масса кольца после испытания, объём кольца после испытания, объём кольца Vк после испытания,
  объём образца после испытания, плотность грунта γч после испытания, плотность частиц после испытания, диаметр после испытания,
  ring data, ring number, tin number, container number, ring mass after test, volume after test, final volume, particle density after test,
  ring material, материал кольца, balance, весы, drying oven, сушильный шкаф]
