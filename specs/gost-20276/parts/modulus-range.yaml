# Our own check that a deformation modulus is one that such soil has. The limits are wide, and none is the standard's.
# The procedure defines `softest` and `stiffest`: the least and the greatest modulus that the test gives.
use: [soil]

values:
  least_usual_modulus:
    label: {en: Least likely modulus, ru: Наименьший правдоподобный модуль}
    value: if soil in peaty then 0.05 MPa else if soil in clayey then 0.3 MPa else 2 MPa
  greatest_usual_modulus:
    label: {en: Greatest likely modulus, ru: Наибольший правдоподобный модуль}
    value: >-
      if soil in peaty then 30 MPa else if soil in clayey then 150 MPa else if soil in sand then 200 MPa
      else if soil == coarse_fragment then 500 MPa else 3000 MPa
  too_soft:
    label: {en: The modulus is unusually low, ru: Модуль необычно мал}
    value: softest < least_usual_modulus or soil in clayey and softest < 2 MPa

rules:
  modulus-usual:
    ours: plausibility
    title: {en: The modulus is one that such soil has, ru: Модуль деформации характерен для такого грунта}
    require: >-
      softest >= least_usual_modulus and stiffest <= greatest_usual_modulus
      and (soil not in clayey or (liquidity_index <= 0.25 or stiffest <= 80 MPa) and (liquidity_index > 0.5 or softest >= 2 MPa))
    message:
      en: >-
        A modulus of {softest:0.1 MPa}[[ to {stiffest where stiffest > softest:0.1 MPa}]] is rare for {soil}[[ with IL
        {liquidity_index where soil in clayey}]].[[
        Check the units: centimetres read as millimetres, or kgf/cm2 as MPa, make {stiffest where not too_soft:0.1 MPa} ten times too large.]][[
        Check the units and factors: displacements ten times too large, or a pressure or factor ten times too small,
        make {softest where too_soft:0.1 MPa} ten times too small.]]
      ru: >-
        Модуль {softest:0.1 MPa}[[ — {stiffest where stiffest > softest:0.1 MPa}]] нехарактерен для такого грунта ({soil}[[, IL
        {liquidity_index where soil in clayey}]]).[[
        Проверьте единицы: из-за сантиметров вместо миллиметров или кгс/см² вместо МПа значение {stiffest where not too_soft:0.1 MPa} может быть завышено в десять раз.]][[
        Проверьте единицы и коэффициенты: из-за завышенных перемещений либо заниженного давления или коэффициента
        значение {softest where too_soft:0.1 MPa} может быть занижено в десять раз.]]
    point: [soil]
