procedure: probe-hammers
title: {en: Probes against the energy tests of their hammers, ru: Сверка зондирований с измерениями энергии молотов}

gather:
  in_ags: true
  alike: [hammer, instruments]
  take:
    name: journal.id
    instruments: instruments
    class: probe_class
    date: date
    mass: hammer_mass
    drop: drop_height
    energy: measured_energy
  tables:
    tests:
      - from: [iso-22476-2/hammer-energy]
        take: {hammer: [hammer_number, instruments, journal.id], number: hammer_number, verdict: journal.verdict, why: journal.cause}
    probes:
      - from: [iso-22476-2/dynamic-probing]
        take: {hammer: hammer_number, measured_on: energy_measured_on, pneumatic: pneumatic, cone_area: cone_area, work: tabled_work}

inputs:
  tests:
    label: {en: Energy tests, ru: Измерения энергии}
    columns:
      name: {type: text, label: {en: Energy test, ru: Измерение}}
      hammer: {type: text, label: {en: Hammer, ru: Молот}}
      number: {type: text, label: {en: Hammer number, ru: Номер молота}}
      instruments: {type: text, label: {en: Instruments, ru: Приборы}}
      class: {type: text, label: {en: Probe class, ru: Тип зонда}}
      date: {type: date, label: {en: Date, ru: Дата}}
      mass: {unit: kg, label: {en: Hammer mass, ru: Масса молота}}
      drop: {unit: mm, label: {en: Height of fall, ru: Высота падения}}
      energy: {unit: J, label: {en: Measured energy, ru: Фактическая энергия удара}}
      verdict:
        label: {en: Verdict, ru: Заключение}
        choices: {pass: {en: pass, ru: соответствует}, fail: {en: fail, ru: не соответствует}, incomplete: {en: incomplete, ru: данных недостаточно}}
      why:
        label: {en: Why it is incomplete, ru: Причина неполноты}
        choices:
          conflict: {en: conflict, ru: противоречие в данных}
          missing: {en: missing, ru: нет данных}
          not_covered: {en: not covered, ru: вне области применения}
  probes:
    label: {en: Probes, ru: Зондирования}
    columns:
      name: {type: text, label: {en: Probe, ru: Зондирование}}
      hammer: {type: text, label: {en: Hammer, ru: Молот}}
      instruments: {type: text, label: {en: Instruments, ru: Приборы}}
      class: {type: text, label: {en: Probe class, ru: Тип зонда}}
      date: {type: date, label: {en: Date, ru: Дата}}
      mass: {unit: kg, label: {en: Hammer mass, ru: Масса молота}}
      drop: {unit: mm, label: {en: Height of fall, ru: Высота падения}}
      energy: {unit: J, label: {en: Stated energy, ru: Указанная энергия удара}}
      measured_on: {type: date, label: {en: Stated date of the energy test, ru: Указанная дата измерения энергии}}
      pneumatic: {type: flag, label: {en: Pneumatic rig, ru: Пневматическая установка}}
      cone_area: {unit: cm2, range: "> 0", label: {en: Nominal area of the cone, ru: Номинальная площадь конуса}, symbol: A}
      work: {unit: kJ/m2, label: {en: Specific work by table 1, ru: Удельная работа по таблице 1}}

functions:
  # One number that orders by hammer, then by day. What has no date comes first.
  place_of:
    of: [owner, day]
    value: owner * 1000000 + (if known(day - first_day) then (day - first_day) / 1 day else 0)
  tested:
    of: [column, at]
    value: find(history.row, column, at)

values:
  first_day: {value: min(recorded(tests.date)), label: {en: Date of the first energy test, ru: Дата первого измерения энергии}}
  first_place: {value: min(history.place), label: {en: First place in the order of tests, ru: Первое место в ряду измерений}}
  last_place: {value: max(history.place), label: {en: Last place in the order of tests, ru: Последнее место в ряду измерений}}

tables:
  tests:
    columns:
      owner:
        label: {en: First test of this hammer, ru: Первое измерение этого молота}
        value: find(tests.hammer, tests.row, hammer) # The first test of a hammer stands for it.
      place: {value: "place_of(owner, date)", label: {en: Place in the order by hammer and date, ru: Место в ряду по молоту и дате}}
      known_class: {value: "if known(class) then class else '?'", label: {en: "Class, if given", ru: "Тип зонда, если указан"}}
      known_instruments:
        label: {en: "Instruments, if given", ru: "Приборы, если указаны"}
        value: if known(instruments) then instruments else '?'
      unsound:
        label: {en: The test failed or contradicts itself, ru: Измерение не прошло проверку или противоречиво}
        value: verdict == fail or known(why) and why == conflict
  history:
    label: {en: Energy tests by hammer and date, ru: Измерения энергии по молотам и датам}
    from: tests
    sort_by: place
  classes:
    label: {en: Energy tests by class, ru: Измерения энергии по типам зонда}
    from: tests
    group_by: [known_class]
    columns:
      only_owner:
        label: {en: The only hammer of the class, ru: Единственный молот этого типа}
        value: first(tests.owner) where count_distinct(tests.owner) == 1
      only_unnumbered:
        label: {en: "The only hammer of the class, if it has no number", ru: "Единственный молот этого типа, если он без номера"}
        value: only_owner where not any(known(tests.number))
  probes:
    columns:
      named_owner:
        label: {en: Hammer found by its number or instruments, ru: "Молот, найденный по номеру или приборам"}
        value: >-
          if known(hammer) then find(tests.hammer, tests.owner, hammer)
          else find(tests.known_instruments, tests.owner, instruments)
      presumed_owner:
        label: {en: Hammer presumed from the class, ru: "Молот, предполагаемый по типу зонда"}
        value: >-
          if known(hammer) then find(classes.known_class, classes.only_unnumbered, class)
          else find(classes.known_class, classes.only_owner, class)
      owner:
        label: {en: Hammer matched, ru: Сопоставленный молот}
        value: if known(named_owner) then named_owner else (presumed_owner where known(presumed_owner))
        interpretation:
          en: >-
            A probe belongs to the energy tests with its hammer's number; without a number, to those with the same instruments.
            Failing that, if one hammer alone of its class was tested and no number says otherwise, it is presumed to be that one.
            Of several tests of a hammer, the latest up to the date that the probe cites, or else up to its own, is taken.
          ru: >-
            Зондирование сверяется с измерениями молота с тем же номером, а без номера — с теми же приборами. Иначе, если испытан
            лишь один молот этого типа и номера этому не противоречат, предполагается он. Из нескольких измерений берётся
            последнее на дату, на которую ссылается журнал, а без неё — на дату зондирования.
      place:
        label: {en: Place in the order by hammer and date, ru: Место в ряду по молоту и дате}
        value: max(first_place, min(last_place, place_of(owner, if known(measured_on) then measured_on else date)))
      latest:
        label: {en: Latest test up to that place, ru: Последнее измерение до этого места}
        value: if first_place == last_place then 1 else floor(interpolate(history.place, history.row, place))
      test_row:
        label: {en: Row of the matched test, ru: Строка сопоставленного измерения}
        value: max(latest, find(history.owner, history.row, owner)) where known(owner)
      test: {value: "tested(history.name, test_row)", label: {en: Energy test, ru: Измерение энергии}}
      test_class: {value: "tested(history.class, test_row)", label: {en: Class in the energy test, ru: Тип зонда при измерении}}
      test_date: {value: "tested(history.date, test_row)", label: {en: Date of the energy test, ru: Дата измерения энергии}}
      test_mass: {value: "tested(history.mass, test_row)", unit: kg, label: {en: Hammer mass in the energy test, ru: Масса молота при измерении}}
      test_drop: {value: "tested(history.drop, test_row)", unit: mm, label: {en: Fall in the energy test, ru: Высота падения при измерении}}
      test_energy:
        label: {en: Energy by the test, ru: Энергия по измерению}
        symbol: E_meas
        value: "tested(history.energy, test_row)"
        unit: J
        round: 0.1
      test_work: {value: test_energy / cone_area, unit: kJ/m2, label: {en: Specific work by the test, ru: Удельная работа по измерению}}
      test_unsound:
        label: {en: The energy test failed or contradicts itself, ru: Измерение энергии не прошло проверку или противоречиво}
        value: tested(history.unsound, test_row)
      surely_pneumatic:
        label: {en: The rig is pneumatic and its test is named, ru: "Установка пневматическая, и её измерение найдено точно"}
        value: known(pneumatic) and pneumatic and known(named_owner)
    show: [name, test]

rules:
  hammer-tested:
    ours: plausibility
    title: {en: A probe that names its hammer or its energy has an energy test, ru: Для указанного молота или энергии есть измерение}
    each: probes
    when: known(hammer) or known(energy)
    require: known(owner)
    message:
      en: No energy test in the submission can be matched to {name}[[, whose hammer is {hammer}]].
      ru: В комплекте не найдено измерение энергии для {name}[[ (молот {hammer})]].
    help:
      en: Send the energy test of this hammer, and write the hammer's number in both journals.
      ru: Приложите измерение энергии этого молота и укажите его номер в обоих журналах.
    point: [name]

  same-class:
    ours: plausibility
    title: {en: The probe is of the class whose energy was tested, ru: "Тип зонда тот же, что при измерении энергии"}
    each: probes
    when: known(class) and known(test_class)
    require: class == test_class
    message:
      en: "{name} is a {class} probe, but its hammer was tested in {test} as {test_class}."
      ru: "Тип зонда в {name} — {class}, а в измерении {test} его молот испытан как {test_class}."
    help:
      en: Correct the class or the hammer's number, or test the hammer as it is used.
      ru: Исправьте тип зонда или номер молота либо измерьте энергию в рабочей комплектации.
    point: [class, test_class]

  same-mass:
    ours: plausibility
    title: {en: The hammer has the mass that it had in its energy test, ru: "Масса молота та же, что при измерении энергии"}
    each: probes
    when: known(mass) and known(test_mass)
    require: within(mass, test_mass, 1 % * test_mass)
    follows_from: [same-class]
    message:
      en: The hammer of {name} is {mass}, but {test_mass} in the energy test {test}.
      ru: Масса молота в {name} — {mass}, а в измерении {test} — {test_mass}.
    help:
      en: Correct the mass, or say which hammer was used.
      ru: Исправьте массу или укажите, какой молот применялся.
    point: [mass, test_mass]
    interpretation:
      en: Masses and energies may differ by 1 %, and falls by 3 %, since a journal may give the nominal figure.
      ru: Массы и энергии могут различаться на 1 %, высоты падения — на 3 %, так как в журнале может стоять номинал.

  same-drop:
    ours: plausibility
    title: {en: The hammer falls as far as in its energy test, ru: "Высота падения та же, что при измерении энергии"}
    each: probes
    when: known(drop) and known(test_drop)
    require: within(drop, test_drop, 3 % * test_drop)
    follows_from: [same-class]
    message:
      en: The hammer of {name} falls {drop}, but {test_drop} in the energy test {test}.
      ru: Высота падения в {name} — {drop}, а в измерении {test} — {test_drop}.
    help:
      en: Correct the fall, or measure the energy at the fall that is used.
      ru: Исправьте высоту падения или измерьте энергию при рабочей высоте.
    point: [drop, test_drop]

  same-energy:
    ours: plausibility
    title: {en: The probe states the energy that was measured, ru: В журнале зондирования указана измеренная энергия}
    each: probes
    when: known(energy) and known(test_energy)
    require: within(energy, test_energy, max(1 % * test_energy, 0.5 J))
    follows_from: [same-class, same-date, test-sound]
    message:
      en: "{name} states an energy of {energy}, but the signals of {test} give {test_energy}."
      ru: "В {name} указана энергия {energy}, а по сигналам {test} выходит {test_energy}."
    help:
      en: Copy the energy from the test, or send the test that it came from.
      ru: Перенесите энергию из измерения или приложите то измерение, из которого она взята.
    point: [energy, test_energy]

  same-date:
    ours: plausibility
    title: {en: The probe cites the date of the energy test, ru: В журнале зондирования указана дата измерения энергии}
    each: probes
    when: known(measured_on) and known(test_date)
    require: measured_on == test_date
    message:
      en: "{name} says that the energy was measured on {measured_on}, but {test} is of {test_date}."
      ru: "По журналу {name} энергия измерена {measured_on}, а измерение {test} выполнено {test_date}."
    help:
      en: Correct the date, or send the test of that day.
      ru: Исправьте дату или приложите измерение за этот день.
    point: [measured_on, test_date]

  tested-before:
    ours: plausibility
    title: {en: The energy was measured before the probe, ru: Энергия измерена до зондирования}
    each: probes
    when: known(date) and known(test_date) and not surely_pneumatic
    require: test_date <= date
    follows_from: [same-date]
    message:
      en: "{name} is of {date}, and the energy test {test} was made later, on {test_date}."
      ru: "Зондирование {name} выполнено {date}, а измерение {test} — позже, {test_date}."
    help:
      en: Send an earlier test of this hammer, or confirm that it was not altered in between.
      ru: Приложите более раннее измерение этого молота или подтвердите, что за это время он не менялся.
    point: [date, test_date]

  test-sound:
    ours: plausibility
    title: {en: The energy test behind a probe stands, ru: Измерение энергии для зондирования не забраковано}
    each: probes
    when: known(test_unsound)
    require: not test_unsound
    message:
      en: "{name} rests on the energy test {test}, which failed or contradicts itself."
      ru: "Зондирование {name} опирается на измерение {test}, которое не прошло проверку или противоречиво."
    help:
      en: Answer the remarks on the energy test, or repeat it.
      ru: Устраните замечания к измерению энергии или повторите его.
    point: [test]

  pneumatic-test-current:
    clause: "5.1"
    title: {en: A pneumatic rig's energy test is at most 6 months old, ru: Измерению энергии пневматической установки не более 6 месяцев}
    each: probes
    when: surely_pneumatic and known(date) and known(test_date)
    require: test_date <= date <= add_months(test_date, 6)
    message:
      en: "{name} is of {date}; the energy test {test} holds from {test_date} to {add_months(test_date, 6)}."
      ru: "Зондирование {name} выполнено {date}; измерение {test} действует с {test_date} по {add_months(test_date, 6)}."
    help:
      en: Send the energy test that was in force on that day.
      ru: Приложите измерение энергии, действовавшее в этот день.
    point: [date, test_date]
    interpretation:
      en: Clause 5.1 is applied only where the hammer's number or the instruments name the test, never to a presumed one.
      ru: Пункт 5.1 применяется, только если измерение найдено по номеру молота или приборам, а не предположительно.

  pneumatic-test-energy:
    clause: "5.1"
    title: {en: A pneumatic rig's tested energy is within 3 % of the table, ru: Измеренная энергия пневматической установки отличается от табличной не более чем на 3 %}
    each: probes
    when: surely_pneumatic and known(test_work) and known(work)
    require: within(test_work, work, 3 % * work)
    follows_from: [same-class, test-sound]
    message:
      en: By {test} the rig of {name} gives {test_work} per blow; {class} needs {work} ± 3 %.
      ru: По измерению {test} удельная работа удара в {name} равна {test_work}; для {class} нужно {work} ± 3 %.
    help:
      en: Adjust the rig, measure its energy again and repeat the probe.
      ru: Отрегулируйте установку, вновь измерьте энергию и повторите зондирование.
    point: [test_energy]

results:
  matched:
    value: count(probes where known(probes.test))
    optional: true
    label: {en: Probes matched to an energy test, ru: Зондирований с найденным измерением}
