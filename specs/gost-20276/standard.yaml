title:
  en: GOST 20276-99. Field tests of soil strength and deformability
  ru: ГОСТ 20276-99. Полевые испытания прочности и деформируемости грунтов
edition: "1999"
in_force: 2000-07-01
superseded: {from: 2013-07-01, by: {en: GOST 20276-2012, ru: ГОСТ 20276-2012}}
note:
  en: Later editions exist (2012, and the series of 2020). They are not encoded; every report names the edition it judges by.
  ru: Есть более поздние редакции (2012 года и серия 2020 года). Проверка по ним не ведётся; в каждом отчёте указана применённая редакция.
not_encoded:
  - clause: "4.2"
    reason:
      en: General requirements for field tests stand in GOST 30672, which is not at hand.
      ru: Общие требования к полевым испытаниям даны в ГОСТ 30672, текста которого нет.
