title:
  en: Our own checks of a submission as a whole
  ru: Собственные проверки комплекта материалов в целом
edition: "1"
only_when_named: true
note:
  en: No standard asks for these checks. They compare the journals of a submission with one another, and give only warnings.
  ru: Этих проверок не требует ни один стандарт. Они сопоставляют журналы комплекта между собой и дают только предупреждения.
clauses: {laboratory tests: лабораторные испытания}
