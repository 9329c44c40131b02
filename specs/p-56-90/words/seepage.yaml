# The structure and the flow, and what is worked out from them in several procedures.
names:
  structure_class:
    [structure class, dam class, importance class, consequence class, класс плотины, класс ответственности, класс ГТС,
     класс гидротехнического сооружения, class of dam, class of works, class of hydraulic structure, класс капитальности сооружения,
     класс ответственности сооружения, класс дамбы, класс гидроузла, класс объекта]
  gradient:
    [gradient, design gradient, seepage gradient, head gradient, acting gradient, working gradient, design hydraulic gradient, J, i,
     градиент, гидравлический градиент, напорный градиент, градиент фильтрации, действующий градиент, фактический градиент,
     расчётный градиент, градиент на контакте, Jр, Jрасч, applied gradient, operating gradient, expected gradient, service gradient,
     gradient across contact, gradient at interface, gradient in foundation, gradient in base soil, градиент напора в основании,
     градиент напора в зоне контакта, градиент фильтрационного потока, действующий градиент напора, проектный градиент напора,
     пьезометрический уклон, градиент напора на входе в фильтр]
  flow_angle:
    [flow angle, flow direction, seepage direction, angle of seepage, θ, направление фильтрации, направление потока,
     угол между направлениями скорости фильтрации и силы тяжести, angle of flow to gravity, angle between seepage and gravity,
     flow inclination to vertical, угол между потоком и силой тяжести, угол между направлением фильтрации и силой тяжести,
     угол между направлением потока и вертикалью, угол направления фильтрации]
  longitudinal_gradient:
    [longitudinal gradient, gradient along contact, parallel gradient, продольный градиент напора, градиент продольной фильтрации,
     градиент вдоль контакта, drain gradient, longitudinal slope of drain, продольный уклон дрены, уклон дрены]
  packing_factor: [packing factor, packing coefficient, B, коэффициент раскладки, коэффициент плотности укладки,
    packing density factor, packing density coefficient, arching factor, коэффициент упаковки B, коэффициент плотности сложения B,
    коэффициент плотности сложения В, коэффициент сложения, коэффициент раскладки частиц В,
    коэффициент сводообразования]
  arching_percent: [percent of arching particles, share of arching particles, Pcr, процент сводообразующих частиц, Pсв]
  arching_size:
    [arching size, arching diameter, arching particle size, bridging size, dcr, размер сводообразующих частиц,
     сводообразующий диаметр, dсв, diameter of arching particles, arch-forming particle size, bridging particle diameter,
     расчётный диаметр сводообразующих частиц, крупность сводообразующих частиц]
  mobile_size: [mobile particle size, size of eroded particles, dci, диаметр выносимых частиц, диаметр суффозионных частиц]
  reliability: [reliability factor, reliability coefficient, safety factor, коэффициент надёжности, коэффициент запаса, γn,
    factor of safety required, importance factor, коэффициент надёжности по ответственности, коэффициент надёжности по назначению]
  critical_gradient:
    [critical gradient, critical hydraulic gradient, critical suffusion gradient, Jcr, icr, критический градиент,
     критический градиент напора, критический градиент суффозии, Jкр]
  allowed_gradient: &allowed
    [allowable gradient, permissible gradient, admissible gradient, allowable hydraulic gradient, допустимый градиент,
     допускаемый градиент, допускаемый градиент напора, Jдоп]
  allowed_contact_gradient: *allowed
  contact_critical_gradient:
    [critical gradient, critical gradient of contact erosion, Jcr, критический градиент, размывающий градиент, Jкр]
  flow:
    [discharge, seepage discharge, seepage flow, flow rate, specific discharge, inflow, discharge per metre, q, Q, расход,
     приток в дренаж, погонный расход, удельный фильтрационный расход, расход на 1 пог. м, seepage rate, seepage per metre run,
     flow per unit length, unit flow, inflow to drain, drain discharge, design discharge, seepage quantity, расчётный расход,
     расчётный фильтрационный расход, расход фильтрационного потока, расход воды в дренаж, удельный приток,
     расход на единицу длины дренажа]
  wetted_perimeter: [wetted perimeter, wetted length, L, смоченный контур, длина смоченного периметра, смоченный периметр дренажа,
    wetted perimeter of toe drain, wetted contact length, wetted perimeter of drainage prism, смоченный периметр дрены,
    смоченный периметр призмы, смоченный периметр банкета, длина смоченного контура]
  exit_gradient: [outlet gradient, exit hydraulic gradient, выходной градиент, градиент на выходе, градиент входа в дренаж, Jвых]
  least_perimeter:
    [minimum wetted perimeter, required wetted perimeter, минимальный смоченный периметр, требуемый смоченный периметр,
     необходимый смоченный периметр]

values:
  structure_class:
    1: [I, class I, first, I класс, первый]
    2: [II, class II, second, II класс, второй]
    3: [III, class III, third, III класс, третий]
    4: [IV, class IV, fourth, IV класс, четвёртый]
  flow_angle:
    0: [downward, vertically down, нисходящий, сверху вниз]
    90: [horizontal, горизонтальный]
    180: [upward, vertically up, восходящий, снизу вверх]

entries:
  structure_class: ["class {}", "{} класс", "{}-й", "класс {}", "{} кл.", "{}-го класса"]

mentions:
  # The longer phrase keeps the class of a balance from being taken for that of the structure.
  instruments=—: [класс точности I, класс точности II, класс точности III, класс точности IV, accuracy class I, accuracy class II,
    accuracy class III, accuracy class IV, class I balance, class II balance, class III balance, весы I класса, весы II класса,
    весы III класса]
  structure_class=1: [class I structure, class I dam, сооружение I класса, плотина I класса, class I, класс I, class 1 dam,
    class 1 structure, плотина 1 класса, сооружение 1 класса]
  structure_class=2: [class II structure, class II dam, сооружение II класса, плотина II класса, class II, класс II, class 2 dam,
    class 2 structure, плотина 2 класса, сооружение 2 класса]
  structure_class=3: [class III structure, class III dam, сооружение III класса, плотина III класса, class III, класс III,
    class 3 dam, class 3 structure, плотина 3 класса, сооружение 3 класса]
  structure_class=4: [class IV structure, class IV dam, сооружение IV класса, плотина IV класса, class IV, класс IV, class 4 dam,
    class 4 structure, плотина 4 класса, сооружение 4 класса]

captions:
  [head, напор, dam height, высота плотины, seepage path, длина пути фильтрации, seepage velocity, скорость фильтрации,
   critical velocity, критическая скорость, Reynolds number, число Рейнольдса, Re, acceleration of gravity, ускорение силы тяжести,
   drain length, длина дренажа, input data, исходные данные, calculation results, результаты расчёта, formula, формула, symbol,
   обозначение, conclusion, заключение, вывод, calculation sheet, design data, design inputs, assumptions, checks, criterion, условие,
   критерий, reservoir level, НПУ, crest level, отметка гребня, stage of design, стадия проектирования]
descriptions: [site]
