# Shear of blocks in a pit. The readings are in shear.yaml.
for: [block-shear]
names:
  shear_area: [площадь поперечного сечения целика, площадь сдвига, площадь кольца, площадь плоскости среза, площадь штампа,
    площадь, A, F, block area, area of shear plane, cross-sectional area, площадь целика, площадь сечения целика, площадь обоймы,
    площадь образца, площадь поверхности сдвига, shear box area, ring area, plan area, specimen area, sheared area,
    shear surface area]
  ring_diameter: [диаметр кольца, диаметр целика, диаметр обоймы, кольцо диаметром, D, ring diameter, block diameter,
    внутренний диаметр обоймы, диаметр образца, specimen diameter, internal ring diameter]
  ring_height: [высота целика, высота обоймы, block height]
  load_height: [высота приложения сдвигающей нагрузки, плечо касательной нагрузки, height of shear load]
  sand_bed: [песчаная подушка, выравнивающий слой песка, sand bed]
  ring_gap: [зазор между кольцом и грунтом, зазор в плоскости среза, shear gap]
  soaked: [замачивание, с замачиванием, водонасыщение целика, soaking, soaked]
  soaking_time: [продолжительность замачивания, длительность водонасыщения, soaking period]
  water_used: [объём залитой воды, расход воды, water added]
  final_saturation: [Sr после опыта, коэффициент водонасыщения после испытания, saturation after test]
  consolidation.load: [вертикальная нагрузка, нагрузка на штамп, нагрузка на целик, нормальное усилие, P, N, vertical load,
    normal force, нормальная нагрузка, вертикальная сила, нормальная сила, прижимающее усилие, normal load, vertical force]
  shear.normal_load: [вертикальная нагрузка, нагрузка на штамп, нормальное усилие, вертикальное усилие, P, N, vertical load,
    normal force, нормальная нагрузка, вертикальная сила, нормальная сила, прижимающее усилие, normal load, vertical force]
  shear.shear_load: [горизонтальная нагрузка, срезающая нагрузка, сдвигающее усилие, срезающее усилие, касательное усилие,
    горизонтальное усилие, Q, T, shear force, horizontal load, horizontal force, сдвигающая нагрузка, сдвигающая сила,
    горизонтальная сила, касательная сила, усилие сдвига, усилие среза, shearing force, shearing load, lateral load,
    tangential force]
  strengths.at_displacement: [деформация при разрушении, перемещение при максимальном напряжении, displacement at peak,
    displacement at failure]
values:
  scheme:
    prepared_surface: [по подготовленной поверхности, плашка по плашке, prepared plane, pre-cut plane]
    repeated: [повторный сдвиг, repeat shear, reshear]
mentions:
  scheme=prepared_surface: [по подготовленной поверхности, способ плашек, prepared surface]
  scheme=repeated: [повторный срез, repeated shear]
  soaked=yes: [с предварительным замачиванием, после замачивания, after soaking]
# No rule for blocks asks about the pit or the groundwater.
captions: [сечение выработки, сечение выработки диаметр скважины, размеры шурфа, уровень подземных вод,
  отметка уровня подземных вод, уровень грунтовых вод, глубина подземных вод, УПВ, УГВ, pit size, water table,
  groundwater level]
