# Every procedure has these inputs, unless it gives the name a meaning of its own.
inputs:
  element:
    type: text
    label: {en: Engineering-geological element, ru: Инженерно-геологический элемент}
    aliases: [ИГЭ, EGE]
