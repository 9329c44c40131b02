title:
  en: GOST R approved by order 163-st of 2023-03-23. Strength of rock by triaxial compression
  ru: ГОСТ Р по приказу № 163-ст от 23.03.2023. Прочность скальных грунтов при трёхосном сжатии
edition: "2023"
in_force: 2023-06-01
note:
  en: The scan at hand lacks the standard's number, so it is cited by its title and the order that approved it.
  ru: В имеющемся скане нет номера стандарта, поэтому он указан по названию и приказу об утверждении.
not_encoded:
  - clause: "4.5, 5.1, 5.3, 5.4"
    reason:
      en: Laboratories, sampling, storage and trimming are governed by GOST 30416 and GOST 12071, which are not at hand.
      ru: Требования к лабораториям, отбору, хранению и изготовлению образцов даны в ГОСТ 30416 и ГОСТ 12071, тексты которых при составлении проверок не использовались.
  - clause: "5.7, 6.1, 6.4, 7.1, 7.2"
    reason:
      en: The machines that cut a specimen, the design of the rig and the mounting in the cell are not recorded in a journal.
      ru: Станки для изготовления образца, устройство установки и монтаж в камере в журнале не фиксируются.
  - clause: "8.3, В.15"
    reason:
      en: Values for a whole layer come from many tests, by GOST 20522.
      ru: Нормативные значения получают по серии испытаний согласно ГОСТ 20522.
