# Expected values are read off the journal and the lookups.
journal:
  remark: Wall is dry
  room: B
  shelf: 12
  finish: matt
  sheen: 10
  tins: |
    name,shelf_number,volume
    white,2,1
    Primer A,10,5
    white,1,0.5
    grey primer,2,2.5
cases:
  - name: tests on text take any letter case, and any of the parts
    vary: [remark]
    check: [damp, opens, closes, wall-dry]
    rows:
      - [Wall is dry,    no,     yes,    yes,    pass]
      - [WET wall.,      yes,    no,     yes,    fail]
      - [СТЕНА СЫРОВАТА, yes,    yes,    no,     fail]
      - [dry wall,       no,     no,     no,     pass]
      - [~,              absent, absent, absent, unknown]
  - name: a part may be an input
    vary: [room]
    check: [names_room]
    rows: [[wall, yes], [hall, no], [~, absent]]
  - name: joined text
    expect: {place: B/12 matt, at_home: yes}
  - name: a blank is not joined as nothing
    set: {shelf: ~}
    expect: {place: absent, at_home: absent}
  - name: text in each row
    expect: {tins.primer: [no, yes, no, no], primers: 1, tins.tag: [white#2, Primer A#10, white#1, grey primer#2]}
  - name: lookups give and take a choice
    vary: [finish, sheen]
    check: [measured_finish, shines, stated_tool, measured_tool, finish-as-measured]
    rows:
      - [matt,  19.9, matt,   no,     roller, roller, pass]
      - [matt,  20,   satin,  yes,    roller, brush,  fail]
      - [gloss, 60,   gloss,  yes,    brush,  brush,  pass]
      - [gloss, 101,  absent, absent, brush,  absent, unknown]
      - [~,     60,   gloss,  yes,    absent, brush,  unknown]
  - name: a lookup takes a choice by its name
    expect: {brushed: yes}
  - name: a later key of `sort_by` settles ties
    expect: {shelved.volume: [0.5, 2.5, 1, 5]}
  - name: text sorts by the alphabet
    set: {tins.name: [white, primer, white, grey]}
    expect: {by_name.volume: [2.5, 5, 0.5, 1]}
  - name: numbers within text sort as numbers, in any letter case
    set: {tins.name: [P10, p9, P1a, "2"]}
    expect: {by_name.volume: [2.5, 0.5, 5, 1]}
  - name: a choice sorts as it is declared, though another lists its words otherwise
    set: {tins.sheen_of: [matt, flat, gloss, flat]}
    expect: {by_sheen.volume: [0.5, 5, 2.5, 1]}
  - name: a blank key leaves the order unknown
    set: {tins.1.volume: ~}
    expect: {shelved.1.shelf_number: absent}
