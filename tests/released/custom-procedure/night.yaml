# A made-up journal.
procedure: cold-chain/storage-log
id: Room 2
goods: chilled
log: |
  clock,temperature
  22:00,4.8
  23:00,5.1
  23:30,8.9
  00:15,10.4
  00:45,6.2
  01:45,4.9
