title:
  en: ISO 22476-2:2005 (GOST R ISO 22476-2-2017). Dynamic probing
  ru: ИСО 22476-2:2005 (ГОСТ Р ИСО 22476-2-2017). Динамическое зондирование
edition: "2005"
clauses:
  Amendment 1 (2011): изменение 1 (2011)
not_encoded:
  - clause: Amendment 1 (2011)
    reason:
      en: Its text is not at hand.
      ru: Текст изменения недоступен.
