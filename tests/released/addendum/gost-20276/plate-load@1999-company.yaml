# A made-up company addendum: on clayey soil, stabilization is judged over at least 3 h.
procedure: plate-load
extends: "1999"
in_force: 2027-01-01

amend:
  results:
    stabilization_time:
      clause: addendum 1
      value: if soil in clayey then max(table_hold, 3 h) else table_hold
  rules:
    step-stabilized:
      help:
        en: The addendum sets {stabilization_time} for {soil}. Hold the step until it stabilizes.
        ru: Для этого грунта ({soil}) дополнение задаёт {stabilization_time}. Выдерживайте ступень до стабилизации.
