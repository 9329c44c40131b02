title:
  en: P 56-90 (VNIIG). Design of inverse filters of hydraulic structures
  ru: П 56-90 (ВНИИГ). Проектирование обратных фильтров гидротехнических сооружений
edition: "1990"
