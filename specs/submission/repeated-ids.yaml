procedure: repeated-ids
title: {en: Repeated numbers of tests, ru: Повторяющиеся номера испытаний}

gather:
  in_ags: true
  fewest: 2
  take: {name: journal.id, method: journal.procedure, title: journal.title, file: journal.file}
  tables:
    journals:
      - from: ["*"]
        except: [ags-4/hole] # The field file and the laboratory's both list the holes.

inputs:
  journals:
    label: {en: Journals, ru: Журналы}
    columns:
      name: {type: text, label: {en: Number of the test, ru: Номер испытания}}
      method: {type: text, label: {en: Procedure, ru: Методика}}
      title: {type: text, label: {en: Kind of test, ru: Вид испытания}}
      file: {type: text, label: {en: File, ru: Файл}}

tables:
  names:
    label: {en: Numbers of tests, ru: Номера испытаний}
    from: journals
    group_by: [method, name]
    columns:
      uses:
        label: {en: Times that the number is used, ru: Сколько раз использован номер}
        value: if starts_with(method, 'ags-4/') then count_distinct(journals.file) else count(journals)
        interpretation:
          en: >-
            Rows of one AGS file may share a hole and a depth, as two tests on one sample do. Their name counts as repeated
            only if another file has it too.
          ru: >-
            Строки одного файла AGS могут иметь общие выработку и глубину, как два определения на одной пробе. Их обозначение
            считается повторным, только если оно есть и в другом файле.

rules:
  id-used-once:
    ours: plausibility
    title: {en: No two tests of one kind have the same number, ru: Номера испытаний одного вида не повторяются}
    each: names
    require: uses == 1
    message:
      en: "{count(journals)} journals of one kind[[ ({first(journals.title)})]] are numbered {name}: {journals.file}."
      ru: "Номер {name} носят несколько журналов одного вида[[ («{first(journals.title)}»)]]: {journals.file}."
    help:
      en: If it is one test sent twice, withdraw a copy, or it counts twice. Otherwise give each test its own number.
      ru: Если одно испытание передано дважды, отзовите копию, иначе оно будет учтено дважды. Разным испытаниям дайте разные номера.
    point: [first(journals.name), last(journals.name)]
