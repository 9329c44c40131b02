# Our own check that consolidated clayey soil shows friction or cohesion. Use it beside `shear-fit`.
# The procedure defines `drained`: whether the soil was consolidated and sheared slowly.
values:
  least_drained_angle:
    label: {en: Least likely friction angle after consolidation, ru: Наименьший правдоподобный угол трения после уплотнения}
    value: if soil == clay then 7 deg else 10 deg

rules:
  drained-strength-likely:
    ours: plausibility
    title: {en: Consolidated clayey soil has friction or cohesion, ru: Уплотнённый глинистый грунт обладает трением или сцеплением}
    # Under 4 %, `strength-likely` speaks.
    when: >-
      drained and soil in [sandy_loam, loam, clay] and distinct_stresses >= 3
      and mean(strengths.strength) >= 4 % * mean(strengths.normal_stress)
    require: atan(envelope_slope) >= least_drained_angle or envelope_intercept >= 0.015 MPa
    message:
      en: >-
        A friction angle of {friction_angle} with a cohesion of {cohesion} is rare for consolidated {soil}. The shear loads may be
        several times too small: check their unit, the gauge's constant or lever ratio, and the sheared area.
      ru: >-
        Угол трения {friction_angle} при сцеплении {cohesion} маловероятен для уплотнённого грунта ({soil}). Возможно, сдвигающие
        нагрузки занижены в несколько раз: проверьте единицы, постоянную прибора или передаточное число и площадь среза.
    interpretation:
      en: An angle under 10°, or 7° for clay, is questioned where the cohesion is under 0.015 MPa.
      ru: Сомнительным считается угол менее 10° (для глины — 7°) при сцеплении менее 0,015 МПа.
