for: [collapse]
titles:
  collapse: [испытаний просадочного грунта в компрессионном приборе, компрессионных испытаний, компрессионное сжатие, просадочность,
    определение относительной просадочности, определение характеристик просадочности, испытание на просадку, просадочные свойства,
    метод двух кривых, метод одной кривой, collapse test, collapsibility, collapse potential, oedometer test, double oedometer,
    collapsible soil oedometer, loess compression test, hydrocollapse, hydroconsolidation, wetting-induced collapse,
    one-dimensional collapse, collapse on wetting, single oedometer, компрессионные испытания с замачиванием,
    испытание на просадочность, просадочность лёссового грунта]
names:
  method: [схема испытания, методика, способ испытания, test method, test scheme, схема опыта,
    схема компрессионного испытания, метод определения просадочности]
  dry_density_1: [плотность скелета образца 1, плотность сухого грунта кольцо 1, ρd1, γс1, dry density ring 1,
    initial dry density specimen 1, начальная плотность сухого грунта образца 1]
  dry_density_2: [плотность скелета образца 2, плотность сухого грунта кольцо 2, плотность сухого грунта второго образца, ρd2, γс2,
    dry density ring 2, dry density of second specimen, initial dry density specimen 2,
    начальная плотность сухого грунта образца 2]
  modulus_from: [интервал давления, диапазон давлений, интервал нагрузок, интервал давления для модуля деформации, нижняя граница интервала,
    pressure interval, pressure range, stress range, modulus interval]
  modulus_to: [верхняя граница интервала, upper end of interval]
  extrapolated: [экстраполяция просадки, extrapolation]
  post_collapse: [длительное замачивание, длительная фильтрация, long soaking, prolonged soaking]
  curve.plain_collapse: [относительная просадочность, относительная деформация просадочности, коэффициент относительной просадочности,
    просадочность, δпр, εsl, relative collapse, collapse strain, collapse potential, collapsibility, coefficient of collapsibility,
    относительная просадка, коэффициент просадочности]
  collapse: [относительная деформация просадочности, коэффициент относительной просадочности, просадочность, δпр, εsl, collapse strain,
    collapse potential, collapsibility, collapse coefficient, coefficient of collapsibility, относительная просадка,
    коэффициент просадочности]
  collapse_pressure: [давление при замачивании, давление замачивания, soaking pressure, inundation pressure]
  collapse_on_soaking: [просадочность по одной кривой, collapse by one curve]
  post_collapse_compaction: [послепросадочное уплотнение, послепросадочная деформация, δпп, post-collapse strain]
  free_swell: [относительное набухание, свободное набухание, набухание без нагрузки, δн, εsw, swelling strain]
  reported.correction: [коэффициент поправки, correction coefficient]
  compressibility: [коэффициент сжимаемости при природной влажности, коэффициент уплотнения, коэффициент сжимаемости m0, a, m0,
    compressibility, compressibility at natural moisture]
  saturated_compressibility: [коэффициент сжимаемости при водонасыщении, коэффициент сжимаемости замоченного грунта,
    коэффициент сжимаемости m0 в водонасыщенном состоянии, aв, saturated compressibility, soaked compressibility]
  modulus: [модуль деформации, модуль деформации при природной влажности, компрессионный модуль, модуль общей деформации, Eк, Ek,
    deformation modulus, compression modulus, modulus at natural moisture]
  saturated_modulus: [компрессионный модуль деформации в водонасыщенном состоянии, модуль деформации замоченного грунта,
    модуль при водонасыщении, Eв, Esat, saturated modulus, saturated deformation modulus, saturated oedometer modulus, soaked modulus]
  variability: [степень изменчивости сжимаемости, коэффициент изменчивости, α, variability]
values:
  method:
    one_curve: [1 кривой, single curve, single oedometer, single specimen, single point, одного образца]
    two_curves: [2 кривых, double curve, double oedometer, two-curve, paired specimens, twin specimens, two specimens, двух образцов,
      двойной кривой]
    simplified: [ускоренный, комбинированный, accelerated, combined]
mentions:
  method=one_curve: [одной кривой, одна кривая, one curve, single curve, single oedometer]
  method=two_curves: [двух кривых, две кривые, two curves, double curve, double oedometer, схема 2 кривых, метод 2 кривых,
    double-oedometer, twin oedometer]
  method=simplified: [упрощённый метод, упрощённая схема, упрощённый способ, ускоренный метод, simplified method]
  extrapolated=yes: [просадка экстраполирована, экстраполяция просадки, collapse extrapolated]
  post_collapse=yes: [длительное замачивание, prolonged soaking]
  "readings.specimen=1, readings.soaked=no": [грунт с природной влажностью, естественная влажность, в природном состоянии, natural moisture,
    natural water content, natural state]
  "readings.specimen=2, readings.soaked=yes": [грунт в водонасыщенном состоянии, водонасыщенный грунт, предварительно замоченный,
    в замоченном состоянии, saturated, presoaked, pre-wetted]
entries:
  modulus_from: ["{}-{modulus_to}", "от {} до {modulus_to}", "{} to {modulus_to}", "{}…{modulus_to}"]
# The first two moduli lack β or have a further factor, so they are not ours.
captions: [одометрический модуль деформации, модуль деформации с учётом moed, Eoed, коэффициент β, коэффициент Пуассона,
  коэффициент относительной сжимаемости, относительная просадочность с поправкой, относительная просадочность при природном давлении,
  относительная просадочность при бытовом давлении, тип грунтовых условий по просадочности, constrained modulus, Poisson's ratio,
  coefficient of volume compressibility, corrected relative collapse, relative collapse at overburden pressure]
