title:
  en: NIIOSP guide (1975). Laboratory tests of the deformation and strength of collapsible soils
  ru: Руководство НИИОСП (1975). Лабораторное определение деформационных и прочностных характеристик просадочных грунтов
edition: "1975"
note:
  en: The guide recommends more than it requires. What it words as advice is mostly a warning here.
  ru: Руководство носит рекомендательный характер. Отступления от его рекомендаций в основном отмечаются как предупреждения.
not_encoded:
  - clause: "1.2, 1.11, 1.12, 1.13"
    reason:
      en: Sampling, the choice of layers, the number of tests and design values belong to the survey programme, not to the journal of one test.
      ru: Отбор монолитов, выбор слоёв, число испытаний и расчётные значения относятся к программе изысканий, а не к журналу одного опыта.
  - clause: "2.7, 2.8, 3.10, 3.12, 3.13"
    reason:
      en: Of the design of the apparatus, only the ring and the gauges show in a journal.
      ru: Из конструкции приборов в журнале отражены только кольцо и индикаторы.
  - clause: "2.10, 2.11, 3.14, 3.16"
    reason:
      en: A journal does not show how a ring was measured, filled and mounted.
      ru: По журналу не видно, как кольцо измеряли, заполняли и устанавливали.
  - clause: "2.26, 2.30, 3.29"
    reason:
      en: Charts are scaled to fit the page, not to the millimetre scales of the guide.
      ru: Графики строятся по размеру страницы, а не в миллиметровых масштабах руководства.
