# A sieve analysis: the table `grading` of a material, and the table `samples` of a placed layer.
names:
  grading:
    [gradation, grain size distribution, particle size distribution, sieve data, sieve results, granulometric composition,
     грансостав, ситовой анализ, механический состав, результаты рассева, кривая зернового состава]
  grading.size: &size
    [D, sieve opening, opening size, sieve aperture, aperture size, aperture, mesh size, mesh opening, screen size, test sieve,
     sieve diameter, IS sieve, BS sieve, grain size, grain diameter, particle size, particle diameter, diameter, size, d,
     размер отверстий сита, диаметр отверстий сита, размер отверстий, диаметр отверстий, размер ячейки сита, ячейка сита,
     диаметр сита, номер сита, контрольное сито, размер частиц, размер зёрен, диаметр зёрен, крупность, диаметр, размер, sieve mesh,
     nominal aperture, nominal sieve size, ISO sieve, BS test sieve, square mesh, отверстие сита, размер ячеек, размер сит,
     крупность частиц]
  grading.fraction: &fraction # The last few also head single sizes; the cells tell which.
    [size range, size fraction, size class, size interval, particle size range, grain size range, fraction limits,
     диаметр фракций, крупность фракций, интервал размеров, класс крупности, границы фракций,
     particle size, grain size, размер частиц, диаметр частиц, размер зёрен]
  grading.sieve_number: &sieve_number
    [sieve number, sieve designation, US sieve, US standard sieve, ASTM sieve, ASTM sieve number, mesh number, US mesh,
     сито ASTM, номер сита США]
  grading.passing: &passing
    [passing, finer, percent passing, percentage passing, percentage finer, cumulative passing, cumulative percent passing,
     cumulative percent finer, passing by mass, passing by weight, finer by mass, finer by weight, percent smaller, undersize,
     проход через сито, прошло через сито, полный проход через сито, просев, суммарное содержание частиц,
     суммарное содержание фракций, содержание частиц менее, содержание частиц меньше данного диаметра,
     содержание частиц мельче данного размера, процент частиц мельче, содержание по совокупности, нарастающий итог прохода,
    содержание частиц мельче, мельче, меньше данного размера, содержание частиц меньше, percent by mass passing, total passing,
    summation percentage, percent finer than, прошло, проходит через сито, полные проходы, суммарный проход, содержание зёрен мельче,
    содержание фракций мельче]
  grading.retained: &retained
    [retained, percentage retained, individual percent retained, individual retained, retained on each sieve, retained on sieve,
     retained by mass, retained by weight, fraction content, content of fractions, percent of fraction, share of fraction,
     остаток, частный остаток на сите, содержание, содержание фракций, содержание фракций по массе, содержание частиц,
     содержание зёрен, процентное содержание, доля фракции, процент фракции, массовая доля, выход фракции, ai]
  grading.total_retained: &total_retained
    [cumulative retained, cumulative percentage retained, cumulative retained on sieve, percent coarser, coarser, oversize,
     полный остаток на сите, суммарный остаток, содержание частиц крупнее, суммарное содержание частиц крупнее, Ai]
  grading.mass: &mass
    [retained, weight retained, wt retained, mass retained on sieve, weight retained on sieve, individual mass retained,
     individual weight retained, net mass, net weight, mass of fraction, weight of fraction, mass, weight, остаток,
     остаток на сите, частный остаток, масса остатка, вес остатка, масса частного остатка, масса фракции, вес фракции,
     масса на сите, вес на сите, масса, вес]
  grading.cumulative_mass: &cumulative_mass
    [cumulative retained, cumulative weight retained, cumulative wt retained, cumulative mass, cumulative weight,
     полный остаток, полный остаток на сите, суммарная масса остатков, суммарный вес остатков, масса нарастающим итогом]
  grading.sieve_mass: &sieve_mass
    [mass of sieve, weight of sieve, weight of empty sieve, tare, tare mass, tare weight, масса сита, вес сита, масса тары, тара]
  grading.gross_mass: &gross_mass
    [mass of sieve and retained, weight of sieve and retained, mass of sieve + soil, weight of sieve + soil, gross mass,
     gross weight, вес сита с остатком, масса сита с грунтом, масса тары с остатком, масса брутто]
  sample_mass: &sample_mass
    [mass of sample, weight of sample, total mass, total weight, total dry mass, total dry weight, dry mass, dry weight,
     oven-dry mass, initial mass, initial weight, initial dry mass, original mass, dry mass before washing, weight before washing,
     mass before sieving, навеска, масса навески, вес навески, масса пробы, вес пробы, общая масса пробы, масса сухой навески,
     масса воздушно-сухой пробы, исходная масса, начальная масса, масса до промывки, масса до рассева, test portion,
     mass of test portion, dry sample weight, масса аналитической пробы, масса средней пробы]
  washed_mass: &washed_mass
    [mass after washing, weight after washing, dry weight after wash, washed mass, washed dry mass, масса после промывки,
     вес после промывки, масса после отмывки, масса промытой пробы, масса сухой пробы после промывки]
  samples.size: *size
  samples.fraction: *fraction
  samples.sieve_number: *sieve_number
  samples.passing: *passing
  samples.retained: *retained
  samples.total_retained: *total_retained
  samples.mass: *mass
  samples.cumulative_mass: *cumulative_mass
  samples.sieve_mass: *sieve_mass
  samples.gross_mass: *gross_mass
  samples.sample_mass: *sample_mass
  samples.washed_mass: *washed_mass
  band.size: *size
  sample_depth:
    [depth, sample depth, sampling depth, depth interval, глубина, глубина отбора, интервал отбора, интервал опробования]
  description:
    [description, soil description, material description, visual description, soil type, soil name, classification,
     описание, наименование грунта, вид грунта, тип грунта, разновидность грунта, номенклатура грунта, наименование материала]
  location: [quarry, borrow pit, borrow area, source, sampling location, карьер, месторождение, место отбора]

across: [grading.size, grading.fraction, samples.size, samples.fraction, band.size, id]
summed: [grading.retained, grading.mass, samples.retained, samples.mass]
by_labels: [samples]
descriptions: [description]

captions:
  [coefficient of curvature, coefficient of gradation, Cc, Cz, коэффициент кривизны, fineness modulus, модуль крупности, Мк,
   sorting coefficient, коэффициент сортировки, d15, D15, d20, D20, d25, D25, d30, D30, d40, D40, d70, D70, d75, D75, d80, D80,
   d95, D95, maximum particle size, nominal maximum size, наибольшая крупность, gravel content, sand content, fines content,
   percent gravel, percent sand, percent fines, содержание гравия, содержание песка, содержание мелкозёма, USCS, AASHTO,
   group symbol, sieving loss, mass lost, percent loss, потери при рассеве, невязка, mass passing, weight passing, масса прохода,
   wet mass, wet weight, масса влажной пробы, container mass, масса чашки, масса бюкса, hygroscopic moisture,
   гигроскопическая влажность, sieving time, shaking time, время рассева, sieving method, метод рассева, метод анализа,
   sieve set, набор сит, hydrometer reading, отсчёт по ареометру, specification limits, lg d, log d]
