title:
  en: GOST 20522-2012. Characteristic values of soils from repeated tests
  ru: ГОСТ 20522-2012. Статистическая обработка результатов испытаний грунтов
edition: "2012"
note:
  en: >-
    The text of this standard is not at hand. Its figures come from public programs that implement it, and agree with the
    Grubbs and Student distributions to 0.012. Findings name a table or a subject in place of a clause number.
  ru: >-
    Текста стандарта нет. Числа взяты из общедоступных программ, которые его реализуют, и совпадают с распределениями
    Граббса и Стьюдента до 0,012. Вместо номера пункта в замечаниях указана таблица или тема.
not_encoded:
  - clause: other methods
    reason:
      en: Without the text, only a single characteristic is treated. Dividing ground into layers and the joint fit of φ and c are not.
      ru: Без текста обрабатывается только отдельная характеристика. Выделение элементов и совместный расчёт φ и c не выполняются.
