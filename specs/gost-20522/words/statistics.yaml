titles:
  characteristic-value:
    [statistical processing, statistical analysis, statistical treatment, statistical evaluation, statistics, characteristic value,
     normative and design values, standard and design values, outlier test, статистическая обработка, статобработка,
     статистический анализ, нормативные и расчётные значения, нормативные и расчётные характеристики,
     расчётные значения характеристик, ведомость частных значений, ГОСТ 20522, GOST 20522,
     derivation of design values, statistical summary, обработка результатов определений,
     нормативное значение характеристики]

names:
  layer: [geological element, engineering-geological element, geotechnical unit, soil unit, EGE, номер ИГЭ, номер слоя, элемент, РГЭ,
    geological unit, soil layer, soil stratum, инженерно-геологический слой, расчётный грунтовый элемент]
  characteristic:
    [characteristic, property, parameter, soil property, показатель, параметр, свойство, наименование характеристики,
     наименование показателя, определяемая характеристика]
  kind: [kind, type of characteristic, type of property, property group, тип характеристики, вид показателя, группа свойств]
  safe_side:
    [conservative side, unfavourable side, unfavorable direction, direction of safety, направление запаса, неблагоприятное отклонение,
     невыгодная сторона, доверительная граница, side, bound used, adverse side, governing bound, confidence bound,
     граница доверительного интервала, сторона отклонения, запас принят, неблагоприятная сторона]
  values: [individual values, test results, determinations, data, выборка, результаты определений, результаты испытаний]
  values.sample:
    [sample number, specimen, lab number, laboratory number, test number, sample id, лабораторный номер, номер образца, номер опыта,
     номер монолита, шифр пробы]
  values.value: # A sheet mostly heads the column with the characteristic itself.
    [individual value, measured value, test value, result, Xi, xi, X, результат, результат определения, значение характеристики,
     значение показателя, единичное значение,
     deformation modulus, Young's modulus, elastic modulus, oedometer modulus, constrained modulus, modulus, E, модуль деформации,
     модуль общей деформации, модуль упругости, компрессионный модуль, одометрический модуль,
     cohesion, c, сцепление, удельное сцепление, friction angle, angle of internal friction, φ, угол внутреннего трения, tg φ, tan φ,
     shear strength, undrained shear strength, cu, su, τ, сопротивление срезу, сопротивление сдвигу, сопротивление недренированному сдвигу,
     compressive strength, uniaxial compressive strength, unconfined compressive strength, UCS, Rc, tensile strength,
     предел прочности, предел прочности на одноосное сжатие, прочность на сжатие, прочность на растяжение,
     cone resistance, qc, сопротивление конусу, условное динамическое сопротивление,
     compressibility, коэффициент сжимаемости, relative collapse, относительная просадочность, начальное просадочное давление,
     water content, moisture content, natural water content, W, w, влажность, природная влажность, естественная влажность,
     density, bulk density, dry density, particle density, unit weight, ρ, ρd, ρs, плотность, плотность сухого грунта,
     плотность частиц, удельный вес, объёмный вес, void ratio, porosity, e, коэффициент пористости, пористость,
     liquid limit, plastic limit, plasticity index, liquidity index, WL, Wp, Ip, IL, влажность на границе текучести,
     влажность на границе раскатывания, число пластичности, показатель текучести,
     degree of saturation, Sr, коэффициент водонасыщения, степень влажности, permeability, коэффициент фильтрации]
  # Word order does not tell X − Xn from Xn − X, so the cells decide.
  values.above_mean: &deviation
    [deviation, deviation from mean, difference from mean, residual, Xi - Xn, Xi - X, Δ, отклонение, отклонение от среднего,
     отклонение от нормативного, разность, Xi - Xср]
  values.below_mean: *deviation
  values.from_mean: *deviation
  values.square:
    [square of deviation, deviation squared, squared difference, (Xi - Xn)², (Xi - X)², (Xi - Xn)^2, Δ², квадрат разности,
     квадрат отклонения от среднего, (Xi - Xср)²]
  values.kept: [accepted, included, used, принято, учитывается, принято в расчёт]

  used:
    [number of values used, number accepted, number retained, number after rejection, число учтённых значений,
     число принятых значений, число определений после исключения, число значений после отбраковки, values retained]
  rejected:
    [number rejected, number of outliers, number excluded, число исключённых значений, число выбросов, число отбракованных значений,
     outliers excluded, outliers rejected, outliers removed, values excluded, results rejected, исключено выбросов,
     отбраковано значений, исключено грубых ошибок]
  criterion: [outlier criterion, Grubbs critical value, ν, статистический критерий, критерий ν, табличный критерий]
  normative_value:
    [mean, mean value, average, arithmetic mean, standard value, Xn, среднее, среднее значение, среднее арифметическое, нормативное,
     норматив, Xн, Xср, characteristic (mean) value, normative (mean) value, sample mean, нормативное (среднее) значение,
     среднее арифметическое значение]
  deviation:
    [standard deviation, std dev, SD, S, σ, среднеквадратическое отклонение, среднеквадратичное отклонение,
     среднее квадратическое отклонение, среднее квадратичное отклонение, стандартное отклонение, СКО, sample standard deviation,
     st dev, stdev, ср. кв. отклонение, стандарт отклонения]
  variation: [coefficient of variation, variation, CV, COV, V, коэффициент вариации, коэффициент изменчивости, вариация]
  design_value_85:
    [design value 0.85, design value 85 %, design value at confidence level 0.85, design value for deformation,
     design value for serviceability, X 0.85, XII, расчётное 0.85, расчётное при доверительной вероятности 0.85,
     расчётное по деформациям, расчётное по второй группе предельных состояний, расчётное по II группе предельных состояний,
     "design value 85 % confidence", design value SLS, расчётное значение α = 0.85, расчётное при обеспеченности 0.85]
  design_value_95:
    [design value 0.95, design value 95 %, design value at confidence level 0.95, design value for bearing capacity,
     design value for strength, X 0.95, XI, расчётное 0.95, расчётное при доверительной вероятности 0.95,
     расчётное по несущей способности, расчётное по первой группе предельных состояний, расчётное по I группе предельных состояний,
     "design value 95 % confidence", design value ULS, расчётное значение α = 0.95, расчётное при обеспеченности 0.95]

values:
  kind:
    physical: [index property, physical property, classification, физические свойства, физическая характеристика]
    mechanical:
      [strength, deformation, stiffness, mechanical property, прочностная, деформационная, механические свойства,
       механическая характеристика]
  safe_side:
    lower: [low, lower bound, lower side, below the mean, downward, minus, уменьшение, занижение, нижняя граница, вниз, минус,
      smaller, lower values are unfavourable, lower limit, меньшее значение, в сторону уменьшения, нижний предел]
    upper: [high, upper bound, upper side, above the mean, upward, plus, увеличение, завышение, верхняя граница, вверх, плюс, larger,
      higher, upper limit, большее значение, в сторону увеличения, верхний предел]
  values.kept:
    "yes": [kept, accepted, принято, учтено]
    "no": [rejected, excluded, outlier, исключено, отбраковано, выброс]

mentions:
  # Less stiffness or strength is the safe guess. For a density or a water content that depends on the design, so the sheet must say.
  kind=mechanical, safe_side=lower:
    [deformation modulus, Young's modulus, elastic modulus, oedometer modulus, constrained modulus, cohesion, friction angle,
     shear strength, compressive strength, tensile strength, модуль деформации, модуль упругости, компрессионный модуль,
     одометрический модуль, сцепление, угол внутреннего трения, сопротивление срезу, сопротивление сдвигу, предел прочности,
     прочность на сжатие, angle of shearing resistance, stiffness modulus, pressuremeter modulus, модуль общей деформации,
     сопротивление недренированному сдвигу, прочность на растяжение]
  kind=mechanical:
    [mechanical characteristic, cone resistance, compressibility, relative collapse, механическая характеристика,
     сопротивление конусу, коэффициент сжимаемости, относительная просадочность, начальное просадочное давление]
  kind=physical:
    [physical characteristic, water content, moisture content, bulk density, dry density, particle density, unit weight, void ratio,
     porosity, liquid limit, plastic limit, plasticity index, liquidity index, degree of saturation, физическая характеристика,
     влажность, плотность грунта, плотность частиц, удельный вес, объёмный вес, пористость, число пластичности,
     показатель текучести, коэффициент водонасыщения, wet density, natural density, specific gravity, voids ratio,
     плотность сухого грунта, плотность скелета, объёмная масса, коэффициент пористости, граница текучести, граница раскатывания]
  safe_side=lower: [нижняя граница доверительного интервала, нижняя доверительная граница, запас в меньшую сторону,
    расчётные значения в меньшую сторону, lower confidence limit, lower confidence bound, lower bound of confidence interval,
    lower-bound design values, lower side is safe]
  safe_side=upper: [верхняя граница доверительного интервала, верхняя доверительная граница, запас в большую сторону,
    расчётные значения в большую сторону, upper confidence limit, upper confidence bound, upper bound of confidence interval,
    upper-bound design values, upper side is safe]

descriptions: [characteristic]
across: [values.sample, id]
splits: [layer, characteristic]
summed: [values.value, values.square]
any_unit:
  [values.value, values.above_mean, values.below_mean, values.from_mean, values.square, normative_value, deviation, design_value_85,
   design_value_95]

captions:
  # A plain count may be taken before or after outliers are dropped, so it is no claim.
  [number of values, number of tests, number of determinations, sample size, count, n, число определений, число значений,
   объём выборки, minimum, maximum, min, max, минимальное, максимальное, range, размах, median, медиана, variance, дисперсия,
   standard error, ошибка среднего, degrees of freedom, число степеней свободы, K, confidence level, доверительная вероятность, α,
   Student coefficient, t, tα, коэффициент Стьюдента, accuracy index, показатель точности, ρα, reliability factor, safety factor,
   коэффициент надёжности, коэффициент надёжности по грунту, коэффициент безопасности, γg, νS, allowed coefficient of variation,
   допустимый коэффициент вариации, relative deviation, normalised deviation, относительное отклонение, нормированное отклонение,
   maximum deviation, максимальное отклонение, depth, sampling depth, глубина, глубина отбора, unit, единица измерения,
   soil description, наименование грунта, test method, метод определения]
