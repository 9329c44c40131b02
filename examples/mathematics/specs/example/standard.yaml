title: {en: Examples of fits and searches (not a standard), ru: Примеры подбора кривых и поиска корней (не стандарт)}
edition: "1"
only_when_named: true
note:
  en: These procedures show the spec language. They encode no standard, and their limits are made up.
  ru: Эти методики показывают язык описаний. Они не воспроизводят ни один стандарт, а их допуски вымышлены.
