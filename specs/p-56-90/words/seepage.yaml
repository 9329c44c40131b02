# The structure and the flow, and what is worked out from them in several procedures.
names:
  structure_class:
    [structure class, dam class, importance class, consequence class, класс плотины, класс ответственности, класс ГТС,
     класс гидротехнического сооружения]
  gradient:
    [gradient, design gradient, seepage gradient, head gradient, acting gradient, working gradient, design hydraulic gradient, J, i,
     градиент, гидравлический градиент, напорный градиент, градиент фильтрации, действующий градиент, фактический градиент,
     расчётный градиент, градиент на контакте, Jр, Jрасч]
  flow_angle:
    [flow angle, flow direction, seepage direction, angle of seepage, θ, направление фильтрации, направление потока,
     угол между направлениями скорости фильтрации и силы тяжести]
  longitudinal_gradient:
    [longitudinal gradient, gradient along contact, parallel gradient, продольный градиент напора, градиент продольной фильтрации,
     градиент вдоль контакта]
  packing_factor: [packing factor, packing coefficient, B, коэффициент раскладки, коэффициент плотности укладки]
  arching_percent: [percent of arching particles, share of arching particles, Pcr, процент сводообразующих частиц, Pсв]
  arching_size:
    [arching size, arching diameter, arching particle size, bridging size, dcr, размер сводообразующих частиц,
     сводообразующий диаметр, dсв]
  mobile_size: [mobile particle size, size of eroded particles, dci, диаметр выносимых частиц, диаметр суффозионных частиц]
  reliability: [reliability factor, reliability coefficient, safety factor, коэффициент надёжности, коэффициент запаса, γn]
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
     приток в дренаж, погонный расход, удельный фильтрационный расход, расход на 1 пог. м]
  wetted_perimeter: [wetted perimeter, wetted length, L, смоченный контур, длина смоченного периметра, смоченный периметр дренажа]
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
  structure_class: ["class {}", "{} класс", "{}-й"]

mentions:
  structure_class=1: [class I structure, class I dam, сооружение I класса, плотина I класса]
  structure_class=2: [class II structure, class II dam, сооружение II класса, плотина II класса]
  structure_class=3: [class III structure, class III dam, сооружение III класса, плотина III класса]
  structure_class=4: [class IV structure, class IV dam, сооружение IV класса, плотина IV класса]

captions:
  [head, напор, dam height, высота плотины, seepage path, длина пути фильтрации, seepage velocity, скорость фильтрации,
   critical velocity, критическая скорость, Reynolds number, число Рейнольдса, Re, acceleration of gravity, ускорение силы тяжести,
   drain length, длина дренажа, input data, исходные данные, calculation results, результаты расчёта, formula, формула, symbol,
   обозначение, conclusion, заключение, вывод]
