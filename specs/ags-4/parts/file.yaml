# What every group of an AGS file has in common. The procedure gives `groups` and `key`.
inputs:
  location: {type: text, label: {en: Hole, ru: Выработка}}

functions:
  given: {of: [x], value: x where known(x)}

ags:
  in_review: true
  fields:
    location: [LOCA_ID, HOLE_ID]
  void:
    any: [9999, 99999, 999999, 999.9, 999.99, 9999.9, 9999.99, -999, -9999, -99999, -999999, -999.9, -999.99, -999.25, -9999.9, -9999.99,
          1900-01-01, 01/01/1900, 1899-12-30, 30/12/1899, 0000-00-00, "null", NaN]
