# The soils of field tests.
inputs:
  soil:
    label: {en: Soil, ru: Грунт}
    aliases: [Soil type, Наименование грунта, Вид грунта]
    choices:
      coarse_fragment: {en: coarse fragment soil, ru: крупнообломочный грунт, aliases: [крупнообломочный]}
      gravelly_sand: {en: gravelly sand, ru: песок гравелистый, aliases: [гравелистый песок]}
      coarse_sand: {en: coarse sand, ru: песок крупный, aliases: [крупный песок]}
      medium_sand: {en: medium sand, ru: песок средней крупности, aliases: [песок средний]}
      fine_sand: {en: fine sand, ru: песок мелкий, aliases: [мелкий песок]}
      silty_sand: {en: silty sand, ru: песок пылеватый, aliases: [пылеватый песок]}
      sandy_loam: {en: sandy loam, ru: супесь}
      loam: {en: loam, ru: суглинок}
      clay: {en: clay, ru: глина}
      organo_mineral: {en: organo-mineral soil, ru: органоминеральный грунт, aliases: [органоминеральный]}
      organic: {en: organic soil, ru: органический грунт, aliases: [органический, торф, peat]}
      weathered_rock: {en: weathered rock, ru: выветрелый скальный грунт, aliases: [выветрелый скальный]}
    sets:
      sand: [gravelly_sand, coarse_sand, medium_sand, fine_sand, silty_sand]
      clayey: [sandy_loam, loam, clay]
      peaty: [organo_mineral, organic]
