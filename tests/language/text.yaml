inputs:
  remark: {type: text}
  room: {type: text}
  shelf: {type: integer}
  finish: {choices: [matt, satin, gloss], sets: {shiny: [satin, gloss]}}
  sheen: {unit: "%"}
  tins:
    columns:
      name: {type: text}
      shelf_number: {}
      volume: {unit: l}
      sheen_of: {choices: [gloss, flat, matt]}
lookups:
  graded:
    by: [sheen]
    gives: {grade: finish}
    rows: [["< 20", matt], ["[20, 60)", satin], ["[60, 100]", gloss]]
    gaps: [["> 100"]]
  tool:
    takes: {kind: finish}
    gives: {use: {choices: [roller, brush]}}
    rows: [[matt, roller], [shiny, brush]]
tables:
  tins:
    columns:
      primer: starts_with(name, 'primer')
      tag: joined(name, '#', shelf_number)
  shelved:
    from: tins
    sort_by: [shelf_number, -volume]
    show: [volume, shelf_number]
  by_name:
    from: tins
    sort_by: [name, volume]
    show: [volume]
  by_sheen: {from: tins, sort_by: sheen_of, show: [volume]}
values:
  damp: contains(remark, 'wet', 'сыро')
  opens: starts_with(remark, 'wall', 'стена')
  closes: ends_with(remark, 'dry', '.')
  names_room: contains(remark, room)
  place: joined(room, '/', shelf, ' ', finish)
  at_home: place == 'B/12 matt'
  primers: count(tins where tins.primer)
  measured_finish: graded.grade
  shines: graded.grade in shiny
  stated_tool: tool(finish)
  measured_tool: tool(graded.grade)
  brushed: tool(gloss) == brush
rules:
  wall-dry: {require: not damp, message: "At {place}: {remark}"}
  finish-as-measured: {require: finish == graded.grade, message: "It is called {finish}, but measures as {graded.grade}."}
