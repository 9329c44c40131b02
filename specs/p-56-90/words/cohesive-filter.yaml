# The soil has no grading here, so a sieve analysis is the filter's without saying so.
for: [cohesive-filter]
names:
  filter_grading: [grading, gradation, sieve analysis, гранулометрический состав, зерновой состав, грансостав]
  filter_grading.size: [sieve, sieve size, sieve opening, particle size, сито, размер сита, диаметр частиц, размер частиц, aperture,
    grain size, диаметр отверстий сита, размер отверстий]
  filter_grading.fraction: [fraction, size range, фракция, размер фракций]
  filter_grading.passing: [passing, percent passing, percent finer, проход, полный проход, содержание частиц мельче, finer,
    прошло через сито, проход через сито]
  filter_grading.retained: [percent retained, частный остаток, содержание фракций]
  filter_grading.total_retained: [cumulative percent retained, полный остаток]
  filter_grading.mass: [mass retained, weight retained, масса остатка]
  filter_shape: [grain shape, particle shape, форма частиц, форма зёрен]
