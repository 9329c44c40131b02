# What moisture, density, voids and saturation owe to each other by definition.
# The procedure has `moisture`, `density`, `particle_density`, `void_ratio` and `saturation`.
values:
  phase_dry_density:
    symbol: ρ′_d
    label: {en: Dry density from the density and moisture, ru: Плотность сухого грунта по плотности и влажности}
    value: density / (1 + moisture)
  phase_void_ratio:
    symbol: e′
    label: {en: Void ratio from the densities and moisture, ru: Коэффициент пористости по плотностям и влажности}
    value: particle_density / phase_dry_density - 1
  phase_water_ratio:
    label: {en: Volume of water to that of the particles, ru: Отношение объёма воды к объёму частиц}
    value: moisture * particle_density / 1 g/cm3

rules:
  water-fits-pores:
    ours: consistency
    title: {en: The water and the particles fit in the soil's volume, ru: Вода и частицы умещаются в объёме грунта}
    require: phase_dry_density / particle_density * (1 + phase_water_ratio) <= 1.05
    message:
      en: >-
        With particles of {particle_density}, soil of {density} has no room for a moisture of {moisture}; one of the three is
        wrong.
      ru: >-
        При плотности частиц {particle_density} грунт плотностью {density} не вмещает влажность {moisture}; одно из трёх значений
        неверно.
    interpretation:
      en: They may overfill it by 5 %, for rounding and for separate specimens.
      ru: На округление и различие образцов допускается избыток объёма 5 %.

  void-ratio-agrees:
    ours: consistency
    title: {en: The void ratio follows from the densities and moisture, ru: Коэффициент пористости отвечает плотностям и влажности}
    require: within(void_ratio, phase_void_ratio, 5 % * (1 + phase_void_ratio))
    message:
      en: >-
        The void ratio is given as {void_ratio}, but the densities and moisture give {phase_void_ratio:0.01}. The porosity or the
        dry density may have been written instead, or the moisture as a fraction.
      ru: >-
        Указан коэффициент пористости {void_ratio}, а по плотностям и влажности выходит {phase_void_ratio:0.01}. Возможно, записана
        пористость или плотность сухого грунта либо влажность дана в долях единицы.
    interpretation:
      en: The two may differ by as much as 5 % of the density makes.
      ru: Допускается расхождение, отвечающее 5 % плотности.

  saturation-agrees:
    ours: consistency
    title: {en: The saturation follows from the moisture and voids, ru: Водонасыщение отвечает влажности и пористости}
    require: within(saturation * void_ratio, phase_water_ratio, 0.03 + 0.1 * void_ratio)
    follows_from: [water-fits-pores]
    message:
      en: >-
        The degree of saturation is given as {saturation}, but the moisture, particle density and void ratio give
        {phase_water_ratio / void_ratio:0.01}; one of the four is wrong.
      ru: >-
        Указан коэффициент водонасыщения {saturation}, а по влажности, плотности частиц и коэффициенту пористости выходит
        {phase_water_ratio / void_ratio:0.01}; одно из четырёх значений неверно.
    interpretation:
      en: The two may differ by 0.1, and by 0.03 / e more for the rounding of the moisture.
      ru: Допускается расхождение 0,1 и ещё 0,03 / e на округление влажности.
