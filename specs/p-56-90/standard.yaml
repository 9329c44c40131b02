title:
  en: P 56-90 (VNIIG). Design of inverse filters of hydraulic structures
  ru: П 56-90 (ВНИИГ). Проектирование обратных фильтров гидротехнических сооружений
edition: "1990"
note:
  en: A journal here is a design or acceptance sheet. Numbers in brackets are those of the standard's formulas.
  ru: Журнал здесь — расчётный или приёмочный лист. Числа в скобках — номера формул рекомендаций.
not_encoded:
  - clause: "1.2, 1.3, 1.24"
    reason:
      en: Testing an unusual filter, doing without one, and choosing a quarry by cost are the designer's decisions.
      ru: Опытная проверка нетипового фильтра, отказ от фильтра и выбор карьера по стоимости — решения проектировщика.
  - clause: "2.6"
    reason:
      en: A measured permeability should lie within the band of figure 3, which the scan has lost.
      ru: Опытный коэффициент фильтрации должен лежать в границах рис. 3, который в скане утрачен.
  - clause: "2.7, 3.24"
    reason:
      en: A family of gradings is not averaged. A sheet gives the mean curve; each limiting curve takes a sheet of its own.
      ru: Семейство кривых не осредняется. В листе задаётся осреднённая кривая; для каждой предельной нужен отдельный лист.
  - clause: "2.8"
    reason:
      en: Formula (7), for turbulent flow in rockfill, is illegible in the scan.
      ru: Формула (7) для турбулентной фильтрации в каменной наброске в скане неразборчива.
  - clause: "2.9"
    reason:
      en: The table of corrections to formula (7a), for fissured rock, is illegible in the scan.
      ru: Таблица поправок к формуле (7а) для трещиноватой скалы в скане неразборчива.
  - clause: "2.10, 2.15"
    reason:
      en: Pore sizes come from the grading, by (9) and (18), and never from a measured permeability, by (8) and (17).
      ru: Диаметры пор вычисляются по составу, по (9) и (18), а не по опытному коэффициенту фильтрации, по (8) и (17).
  - clause: "2.20, 2.21"
    reason:
      en: The limits on seepage velocity are checked in their equivalent form, as limits on the gradient (2.22 to 2.24).
      ru: Ограничения скорости фильтрации проверяются в равносильной форме — как ограничения градиента (пп. 2.22–2.24).
  - clause: "2.24, 3.8"
    reason:
      en: Formulas (36′), for a finer filter, and (52′), for erosion along the contact, are illegible in the scan.
      ru: Формулы (36′) для более мелкого фильтра и (52′) для размыва вдоль контакта в скане неразборчивы.
  - clause: "6.13"
    reason:
      en: Formula (93) is illegible in the scan.
      ru: Формула (93) в скане неразборчива.
clauses: {header: титульная часть}
