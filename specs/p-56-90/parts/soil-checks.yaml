# Our own checks of the soil. The procedure uses `material` under `soil_`.
use:
  - {part: grading-checks, prefix: soil_, label: {en: Soil, ru: Грунт}, mark: {en: s, ru: г}}
  - {part: stated-sizes, prefix: soil_, label: {en: Soil, ru: Грунт}, mark: {en: s, ru: г}}
  - {part: stated-porosity, prefix: soil_, label: {en: Soil, ru: Грунт}, mark: {en: s, ru: г}}
  - {part: stated-density, prefix: soil_, label: {en: Soil, ru: Грунт}, mark: {en: s, ru: г}}
  - {part: stated-permeability, prefix: soil_, label: {en: Soil, ru: Грунт}, mark: {en: s, ru: г}}

amend:
  values:
    soil_porosity_decides:
      value: not soil_suffusive and soil_d3 / soil_d17 < suffusion_limit_of(soil_uniformity, soil_usual_porosity)
