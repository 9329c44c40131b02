for: [porous-concrete]
names:
  drain_type: [drain type, type of drainage, drain, тип дренажа, конструкция дренажа, дренаж]
  filter_pore_size: [pore size of concrete, concrete pore diameter, диаметр пор бетона, диаметр пор пористого бетона]
  filter_permeability: [concrete permeability, hydraulic conductivity of concrete, коэффициент фильтрации бетона]
  required_permeability:
    [design permeability, required permeability of concrete, требуемый коэффициент фильтрации, расчётный коэффициент фильтрации,
     требуемый коэффициент фильтрации бетона]
  in_frost_zone: [frost zone, freezing zone, exposed to frost, зона промерзания, промерзание]
  wall_thickness: [wall, pipe wall thickness, block thickness, толщина стенки трубы, толщина стенки фильтра, толщина блока]
  cement_grade: [cement, cement mark, portland cement grade, цемент, марка портландцемента, активность цемента]
  aggregate_cement_ratio:
    [mix, mix ratio, mix proportions, mix by mass, aggregate to cement ratio, A/C, состав бетона, состав смеси, состав по массе,
     соотношение цемента и заполнителя, Ц/З, Ц/Щ, Ц/Г]
  water_cement_ratio: [water-cement ratio, w/c, водоцементный фактор, отношение воды к цементу]
  aggressive_water: [aggressive water, water aggressiveness, агрессивность воды, агрессивная среда, агрессивность грунтовых вод]
  pozzolan_added: [pozzolan, pozzolanic additives, пуццолановые добавки, гидравлические добавки]
values:
  drain_type:
    well: [relief well, drainage well, well screen, borehole, дренажная скважина, фильтр скважины, вертикальный дренаж]
    dam: [dam, dam drainage, toe drain, плотина, дренаж земляной плотины]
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
