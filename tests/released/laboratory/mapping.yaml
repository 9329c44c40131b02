# How a made-up laboratory writes its plate load journals.
procedure: gost-20276/plate-load
names:
  Опыт: id
  Штамп: plate_area
  Р: pressure
values:
  суглинок тугопластичный: loam
ignore: [Погода]
set:
  plate_type: I
  setting: pit
