for: [porous-concrete]
names:
  drain_type: [drain type, type of drainage, drain, тип дренажа, конструкция дренажа, дренаж, drain purpose, application,
    назначение дренажа, тип дрены, вид дрены, область применения]
  filter_pore_size: [pore size of concrete, concrete pore diameter, диаметр пор бетона, диаметр пор пористого бетона]
  filter_permeability: [concrete permeability, hydraulic conductivity of concrete, коэффициент фильтрации бетона,
    permeability of porous concrete, коэффициент фильтрации пористого бетона, водопроницаемость пористого бетона]
  required_permeability:
    [design permeability, required permeability of concrete, требуемый коэффициент фильтрации, расчётный коэффициент фильтрации,
     требуемый коэффициент фильтрации бетона, required permeability of porous concrete, required hydraulic conductivity,
     требуемый коэффициент фильтрации пористого бетона, необходимый коэффициент фильтрации, требуемая водопроницаемость бетона]
  in_frost_zone: [frost zone, freezing zone, exposed to frost, зона промерзания, промерзание, subject to freezing, within frost depth,
    подвержен промерзанию]
  wall_thickness: [wall, pipe wall thickness, block thickness, толщина стенки трубы, толщина стенки фильтра, толщина блока,
    drain wall thickness, толщина стенки дрены, толщина стенки трубофильтра, толщина плиты]
  cement_grade: [cement, cement mark, portland cement grade, цемент, марка портландцемента, активность цемента]
  aggregate_cement_ratio:
    [mix, mix ratio, mix proportions, mix by mass, aggregate to cement ratio, A/C, состав бетона, состав смеси, состав по массе,
     соотношение цемента и заполнителя, Ц/З, Ц/Щ, Ц/Г, mix cement aggregate, cement to aggregate ratio, cement aggregate by mass,
     состав цемент заполнитель, состав бетона цемент заполнитель по массе, состав цемент щебень, состав цемент гравий,
     отношение цемента к заполнителю, цемент заполнитель]
  water_cement_ratio: [water-cement ratio, w/c, водоцементный фактор, отношение воды к цементу]
  aggressive_water: [aggressive water, water aggressiveness, агрессивность воды, агрессивная среда, агрессивность грунтовых вод]
  pozzolan_added: [pozzolan, pozzolanic additives, пуццолановые добавки, гидравлические добавки]
values:
  drain_type:
    well: [relief well, drainage well, well screen, borehole, дренажная скважина, фильтр скважины, вертикальный дренаж]
    dam: [dam, dam drainage, toe drain, плотина, дренаж земляной плотины, dam drain, embankment drain, дренаж дамбы,
      дренаж основания плотины]
  aggressive_water:
    "yes": [aggressive, агрессивная]
    "no": [non-aggressive, not aggressive, неагрессивная, не агрессивна]
entries:
  aggregate_cement_ratio: ["1:{}", "{}:1"]
  cement_grade: ["М{}", "M{}", "М-{}", "M-{}", "ПЦ {}", "ПЦ-{}", "ПЦ М{}", "ПЦ {}-Д{_}", "ШПЦ {}", "ППЦ {}", "ССПЦ {}", "PC {}", "марка {}", "grade {}"]
mentions:
  pozzolan_added=yes: [pozzolanic cement, пуццолановый цемент, пуццолановый портландцемент]
captions:
  [cement content, расход цемента, water content of mix, расход воды, aggregate content, расход заполнителя, concrete strength,
   прочность бетона, concrete grade, марка бетона, класс бетона, pipe diameter, диаметр трубы, frost depth, глубина промерзания]
