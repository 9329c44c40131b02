# A made-up programme. To use it for your own, change the elements and the rows of `ordered`.
procedure: programme
title: {en: The work done against the programme, ru: Выполнение программы работ}

gather:
  take: {name: journal.id, verdict: journal.verdict}
  tables:
    journals:
      - from: [gost-20276/plate-load]
        take: {element: element, depth: depth}
        set: {kind: plate}
      - from: [gost-20276/block-shear]
        take: {element: element, depth: depth}
        set: {kind: shear}
      - from: [iso-22476-2/dynamic-probing]
        take: {depth: final_depth}
        set: {kind: probe}
      # So that the programme is checked even when nothing that it orders was sent.
      - from: ["*"]
        except: [gost-20276/plate-load, gost-20276/block-shear, iso-22476-2/dynamic-probing]
        set: {kind: other}

inputs:
  journals:
    label: {en: Journals, ru: Журналы}
    required: true
    columns:
      name: {type: text, label: {en: Journal, ru: Журнал}}
      kind:
        label: {en: Kind of test, ru: Вид испытания}
        choices: &kinds
          plate: {en: plate, ru: штамп}
          shear: {en: shear, ru: срез}
          probe: {en: probe, ru: зондирование}
          other: {en: other, ru: прочее}
      element: {type: text, label: {en: Element, ru: ИГЭ}}
      depth: {unit: m, label: {en: Depth, ru: Глубина}}
      verdict:
        label: {en: Verdict, ru: Заключение}
        choices:
          pass: {en: pass, ru: нарушений не найдено}
          fail: {en: fail, ru: не соответствует}
          incomplete: {en: incomplete, ru: неполный}

lookups:
  ordered:
    label: {en: Tests ordered, ru: Заказанные испытания}
    clause: table 1
    gives:
      layer:
        label: {en: Element, ru: ИГЭ}
        choices: {EGE 2: {en: EGE 2, ru: ИГЭ 2}, EGE 3: {en: EGE 3, ru: ИГЭ 3}, site: {en: site, ru: площадка}}
      test: {choices: *kinds, label: {en: Kind of test, ru: Вид испытания}}
      tests: {unit: number, label: {en: Number ordered, ru: Заказано}}
      down_to: {unit: m, label: {en: Depth ordered, ru: Заданная глубина}}
    rows:
      - [EGE 2, plate, 6, 3.0]
      - [EGE 3, shear, 3, 4.5]
      - [site,  probe, 3, 6.0]

tables:
  journals:
    columns:
      layer:
        label: {en: Element in the programme, ru: ИГЭ по программе}
        value: >-
          if kind == probe then 'site'
          else if not known(element) then 'unknown'
          else if element in ['2', 'EGE 2', 'EGE-2', 'ИГЭ 2', 'ИГЭ-2'] then 'EGE 2'
          else if element in ['3', 'EGE 3', 'EGE-3', 'ИГЭ 3', 'ИГЭ-3'] then 'EGE 3'
          else 'unknown'
      item:
        label: {en: Item of the programme, ru: Пункт программы}
        value: joined(layer, '/', kind)
      accepted:
        label: {en: The journal counts, ru: Журнал засчитан}
        clause: "2"
        value: verdict != fail
        interpretation:
          en: A journal that failed does not count. One that is incomplete does, since it may yet be completed.
          ru: Журнал, не прошедший проверку, не засчитывается. Неполный засчитывается, так как его можно дополнить.
  items:
    label: {en: Items of the programme, ru: Пункты программы}
    from: ordered
    columns:
      item:
        label: {en: Item, ru: Пункт}
        value: joined(layer, '/', test)
      done: {value: count(journals where journals.item == item and journals.accepted), label: {en: Accepted, ru: Засчитано}}
      failed: {value: count(journals where journals.item == item and not journals.accepted), label: {en: Failed, ru: Не прошли проверку}}
      last_failed:
        label: {en: Last journal that failed, ru: Последний не прошедший журнал}
        value: last(journals.name where journals.item == item and not journals.accepted) where failed > 0
      deepest:
        value: max(recorded(journals.depth) where journals.item == item and journals.accepted)
        when: done > 0
        unit: m
        label: {en: Deepest, ru: Наибольшая глубина}
    show: [layer, test, tests, done, deepest]

rules:
  enough-tests:
    clause: "2"
    title: {en: Each element has the tests that were ordered, ru: По каждому элементу выполнены заказанные испытания}
    each: items
    require: done >= tests
    message:
      en: "{layer}, {test} tests: {done} accepted of the {tests} ordered.[[ Failed, and so not counted: {failed where failed > 0}, the last of them {last_failed}.]]"
      ru: "{layer}, испытания «{test}»: засчитано {done} из {tests}.[[ Не прошли проверку и не засчитаны: {failed where failed > 0}, последний из них — {last_failed}.]]"
    help:
      en: Make the remaining tests, or agree a change of the programme with the client.
      ru: Выполните недостающие испытания или согласуйте с заказчиком изменение программы.

  deep-enough:
    clause: "3"
    title: {en: The tests reach the depth that was ordered, ru: Испытания доведены до заданной глубины}
    each: items
    require: deepest >= down_to
    message:
      en: "{layer}, {test} tests: the deepest accepted one is at {deepest}; the programme asks for {down_to}."
      ru: "{layer}, испытания «{test}»: наибольшая глубина засчитанных — {deepest}; по программе нужно {down_to}."
    help:
      en: Make a test at that depth, or say what prevented it.
      ru: Выполните испытание на этой глубине или укажите, что этому помешало.
