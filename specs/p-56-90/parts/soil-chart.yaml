# The chart `grading`, of the soil alone. The procedure uses `material` under `soil_`.
charts:
  grading:
    title: {en: Grading of the soil, ru: Гранулометрический состав грунта}
    x: {label: {en: Particle size, ru: Диаметр частиц}, unit: mm, log: true}
    y: {label: {en: Passing, ru: Содержание частиц мельче}, unit: "%"}
    plots:
      - {x: soil_curve.size, y: soil_curve.finer, label: {en: Soil, ru: Грунт}}
      - draw: points
        x: soil_known_sizes.size
        y: soil_known_sizes.share
        label: {en: Characteristic sizes, ru: Характерные диаметры}
