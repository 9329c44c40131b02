# The labels that mean the same in every journal. Templates use the first two of each.
keywords:
  procedure: [Procedure, Методика]
  id: [Journal id, Номер журнала, id, Test number, Номер испытания, Журнал №, Испытание №]
  reported: [Reported results, Заявленные результаты, reported, Результаты, Results]
  details: [Optional details, Дополнительные сведения]
  number: [No., №, "#", "no", № п/п, N п/п, п/п, №№, № пп, № п.п., Sl. No., S/N]
  remarks: [Audit remarks, Замечания аудита]
  total: [Total, Итого, Totals, Sum, Всего, Сумма, Σ]
  mean: [Average, Среднее, Mean, Среднее значение, Ср. знач., Ср., Avg]
  signature: [Signature, Подпись, Signed, М.П., Утверждаю, Согласовано]
  continued: [Continued, Продолжение, continuation, cont, contd, Окончание таблицы, Окончание журнала]
  from: [from, от, с, between]
  to: [to, до, по, and]
