inputs:
  width: {unit: mm, range: "> 0", label: {en: Width, ru: Ширина}}
  finish: {choices: [matt, gloss], label: Finish}
  spare: {label: {en: Spare, ru: Запас}}
lookups:
  coats:
    by: [finish, width]
    gives: {count: number}
    rows:
      - [matt, "<= 10", 1]
      - [matt, ">= 10", 2]
      - [gloss, "< 20", 3]
      - [gloss, "(20, 50]", 4]
    gaps:
      - [gloss, "> 50"]
rules:
  few-coats:
    title: {en: Few coats, ru: Мало слоёв}
    require: coats <= 3
    message: {en: Too many., ru: Слишком много.}
