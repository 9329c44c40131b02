title:
  en: AGS dictionary. What the definitions of the AGS4 and AGS3 headings imply
  ru: Словарь AGS. Следствия из определений полей AGS4 и AGS3
edition: "4"
only_when_named: true
note:
  en: >-
    These procedures check that a test's reported values agree with one another, as the AGS data dictionary defines them. A
    finding names the heading in place of a clause. Every tolerance is ours.
  ru: >-
    Эти методики проверяют, согласуются ли заявленные величины испытания между собой по определениям словаря данных AGS. Вместо
    пункта в замечании указано поле словаря. Все допуски наши.
not_encoded:
  - clause: BS 1377, ISO 17892, ISO 22476-3
    reason:
      en: Their texts are not at hand, so nothing checks that a test was carried out as they require.
      ru: Их текстов нет, поэтому соответствие хода испытания этим стандартам не проверяется.
  - clause: file format
    reason:
      en: The rules of the AGS format are the work of a format checker.
      ru: Правила формата AGS проверяют предназначенные для этого программы.
clauses:
  dry density: плотность сухого грунта
  file format: формат файла
  initial void ratio: начальный коэффициент пористости
  liquidity index: показатель текучести
