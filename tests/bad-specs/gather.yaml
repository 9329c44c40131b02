inputs:
  room: {type: text}
  walls: {columns: {name: {type: text}, kind: {choices: [painted, tiled]}}}
gather:
  per: [rom]
  take: {room: element, name: journal.nmae}
  tables:
    walls:
      - from: [ags-4/dnesity]
        take: {thickness: total_thickness}
        set: {kind: panted}
    floors:
      - from: [ags-4/density]
