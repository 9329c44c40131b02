# A made-up journal.
procedure: example/hoek-brown
id: Sandstone B
specimens: |
  confining,strength
  0,78.5
  5,112.0
  10,131.4
  15,158.9
  20,172.3
  30,214.6
