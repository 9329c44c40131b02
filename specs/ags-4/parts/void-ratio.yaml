# The initial void ratio against the densities. The table `states` also has the column `void_ratio`.
use: [stages]

tables:
  states:
    columns:
      void_ratio_by_density:
        label: {en: Void ratio from the densities, ru: Коэффициент пористости по плотностям}
        symbol: e_ρ
        value: particle_density / (dry_density otherwise expected_dry_density) - 1
        when: known(particle_density) and particle_density > 0 and (dry_density otherwise expected_dry_density) > 0
        round: 0.001
      void_ratio_gap:
        label: {en: Share of the volume that rounding does not explain, ru: Расхождение в объёме сверх округления}
        value: >-
          (abs(void_ratio - void_ratio_by_density) - rounding(void_ratio, 0.1)) / (1 + void_ratio_by_density)
          - 0.005 Mg/m3 * (2 + void_ratio_by_density) / particle_density
        when: known(void_ratio) and known(void_ratio_by_density)
        unit: "%"

rules:
  void-ratio-agrees:
    clause: initial void ratio
    title: {en: The initial void ratio follows from the densities, ru: Начальный коэффициент пористости отвечает плотностям}
    each: states
    require: void_ratio_gap <= 5 %
    follows_from: [densities-agree]
    message: &voids
      en: With particles of {particle_density}, the specimen's density gives a void ratio of {void_ratio_by_density}, not {void_ratio}.
      ru: При плотности частиц {particle_density} коэффициент пористости образца равен {void_ratio_by_density}, а не {void_ratio}.
    help:
      en: Check the void ratio, the dry density and the particle density, and correct the wrong one.
      ru: Проверьте коэффициент пористости, плотность сухого грунта и плотность частиц и исправьте неверную величину.
    point: [void_ratio, dry_density, particle_density]
    interpretation:
      en: Beyond rounding, 5 % of the specimen's volume is allowed.
      ru: Сверх округления допускается 5 % объёма образца.

  void-ratio-close:
    clause: initial void ratio
    severity: warning
    title: {en: The void ratio and the densities agree closely, ru: Коэффициент пористости и плотности близко согласуются}
    each: states
    when: void_ratio_gap <= 5 %
    require: void_ratio_gap <= 1.5 %
    follows_from: [densities-agree]
    message: *voids
    help:
      en: Give the particle density that was used, and the void ratio before loading.
      ru: Укажите принятую в расчёте плотность частиц и коэффициент пористости до нагружения.
    point: [void_ratio, dry_density, particle_density]
    interpretation:
      en: Beyond rounding, 1.5 % of the specimen's volume is allowed.
      ru: Сверх округления допускается 1,5 % объёма образца.
