procedure: instruments
title: {en: One instrument in two places at once, ru: Один прибор в двух местах одновременно}

gather:
  in_ags: true
  fewest: 2
  alike: [instruments, organization, site, location]
  take:
    name: journal.id
    instruments: instruments
    organization: organization
    site: site
    location: location
    date: date
    end_date: [end_date, date]
  tables:
    journals:
      - from: [gost-20276/*]
        except: [gost-20276/vane-shear]
        set: {stays: "yes"}
      - from: [gost-20276/vane-shear, iso-22476-2/dynamic-probing]
        set: {stays: "no"}

inputs:
  journals:
    label: {en: Field tests, ru: Полевые испытания}
    columns:
      name: {type: text, label: {en: Test, ru: Испытание}}
      instruments: {type: text, label: {en: Instruments, ru: Приборы}}
      organization: {type: text, label: {en: Organization, ru: Организация}}
      site: {type: text, label: {en: Site, ru: Объект}}
      location: {type: text, label: {en: Pit or borehole, ru: Выработка}}
      date: {type: date, label: {en: Date, ru: Дата}}
      end_date: {type: date, label: {en: End date, ru: Дата окончания}}
      stays: {type: flag, label: {en: The rig stays in place throughout, ru: Установка стоит на месте всё испытание}}

tables:
  journals:
    columns:
      numbered:
        label: {en: The instruments have a serial number, ru: У приборов указан номер}
        value: known(instruments) and contains(instruments, '№', '#', 'no.', 'nr.', 's/n', 'serial', 'зав.', 'инв.', 'заводской')
        interpretation:
          en: >-
            A journal may name only a type, of which a laboratory has many. So two tests share an instrument only if one
            organization lists the same instruments in both, with a mark of a serial number such as No., № or S/N.
          ru: >-
            В журнале может быть назван лишь тип прибора, а таких у лаборатории много. Поэтому прибор считается общим, только если
            одна организация указала в обоих журналах те же приборы с признаком номера: №, зав., инв., No. или S/N.
  uses:
    label: {en: Dated tests with numbered instruments, ru: Испытания с датами и номерами приборов}
    from: journals
    where: numbered and known(date) and known(end_date) and end_date >= date
    columns:
      kit:
        label: {en: Owner and instruments, ru: Владелец и приборы}
        value: if known(organization) then joined(organization, '/', instruments) else instruments
      kit_number:
        label: {en: Number of the set of instruments, ru: Номер комплекта приборов}
        value: find(uses.kit, uses.row, kit)
      ends: {value: (end_date - first_day) / 1 day, label: {en: "Last day, counted from the first test", ru: День окончания от начала работ}}
  timeline:
    label: {en: Tests by instruments and date, ru: Испытания по приборам и датам}
    from: uses
    sort_by: [kit_number, date, end_date]
    columns:
      # Of the tests begun before this one, the one that ends last.
      holder:
        label: {en: Row of the earlier test that ends last, ru: "Строка начатого ранее испытания, которое кончается позже всех"}
        value: previous(running_max(if ends == running_max(ends, kit) then row else 0, kit), kit)
      other:
        label: {en: Earlier test, ru: Начатое ранее испытание}
        value: find(timeline.row, timeline.name, holder)
      other_site:
        label: {en: Site of the earlier test, ru: Объект начатого ранее испытания}
        value: find(timeline.row, timeline.site, holder)
      other_location:
        label: {en: Pit of the earlier test, ru: Выработка начатого ранее испытания}
        value: find(timeline.row, timeline.location, holder)
      other_date:
        label: {en: Start of the earlier test, ru: Дата начала раннего испытания}
        value: find(timeline.row, timeline.date, holder)
      other_end:
        label: {en: End of the earlier test, ru: Дата окончания раннего испытания}
        value: find(timeline.row, timeline.end_date, holder)
      other_stays:
        label: {en: The earlier test keeps its rig in place, ru: В раннем испытании установка стоит на месте}
        value: find(timeline.row, timeline.stays, holder)
      overlaps:
        label: {en: The tests overlap in time, ru: Испытания перекрываются по времени}
        value: date < other_end
        interpretation:
          en: Dates are whole days, so a test may start on the day that another ends, and any number may share one day.
          ru: Даты известны до суток, поэтому испытание может начаться в день окончания другого, а за один день их может быть несколько.
      elsewhere: {value: known(site) and known(other_site) and site != other_site, label: {en: The sites differ, ru: Объекты разные}}

values:
  first_day: {value: min(uses.date), label: {en: Date of the first test, ru: Дата первого испытания}}

rules:
  one-site-at-a-time:
    ours: plausibility
    title: {en: An instrument is at one site at a time, ru: Прибор не работает на двух объектах сразу}
    each: timeline
    when: known(holder) and elsewhere
    require: not overlaps
    message:
      en: "{name} starts on {date} at {site}, while {other} has the same instruments ({instruments}) at {other_site} from {other_date} to {other_end}."
      ru: "Испытание {name} начато {date} на объекте «{site}», а те же приборы ({instruments}) с {other_date} по {other_end} заняты в {other} на объекте «{other_site}»."
    help:
      en: Correct the dates or the instruments' numbers from the field records.
      ru: Уточните даты или номера приборов по полевым записям.
    point: [date, other_end]

  one-pit-at-a-time:
    ours: plausibility
    title: {en: A rig under load is not used in another pit, ru: Установка под нагрузкой не работает в другой выработке}
    each: timeline
    when: known(holder) and not elsewhere and other_stays and known(location) and known(other_location) and location != other_location
    require: not overlaps
    message:
      en: "{name} starts on {date} in {location}, while {other} has the same instruments ({instruments}) in {other_location} from {other_date} to {other_end}."
      ru: "Испытание {name} ({location}) начато {date}, а те же приборы ({instruments}) с {other_date} по {other_end} заняты в {other} ({other_location})."
    help:
      en: Correct the dates or the instruments' numbers from the field records.
      ru: Уточните даты или номера приборов по полевым записям.
    point: [date, other_end]
    interpretation:
      en: A probe or a vane may be moved about a site between the days of one journal; a plate, a pressuremeter or a shear rig may not.
      ru: Зонд или крыльчатку можно переставлять по площадке между днями одного журнала; штамп, прессиометр и срезную установку — нет.

not_encoded:
  - clause: laboratory tests
    reason:
      en: A laboratory's apparatus stays where it is whatever the site, and one header may list many rings and frames.
      ru: Лабораторный прибор стоит на месте независимо от объекта, а в одном журнале может быть указано много колец и станков.
