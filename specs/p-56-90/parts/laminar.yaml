# Formula (5) for the soil's permeability holds in laminar flow only (6).
# The procedure defines `gradient`, and uses `material` under `soil_`.
# Rule  flow-laminar.
values:
  soil_reynolds:
    clause: "2.5"
    value: soil_permeability * gradient * soil_pore_size / water_viscosity
    label: {en: Reynolds number in the soil, ru: Число Рейнольдса в грунте}
    symbol: Re

rules:
  flow-laminar:
    clause: "2.5"
    severity: warning
    title: {en: The flow in the soil is laminar, ru: Фильтрация в грунте ламинарная}
    when: not soil_measured
    require: soil_reynolds <= 60
    message:
      en: The Reynolds number in the soil is {soil_reynolds}; formula (5) for its permeability holds up to 60.
      ru: Число Рейнольдса в грунте равно {soil_reynolds}; формула (5) для коэффициента фильтрации верна до 60.
    help:
      en: State a measured permeability.
      ru: Укажите коэффициент фильтрации, определённый опытным путём.
    point: [gradient]
