# A made-up company addendum: on clayey soil, stabilization is judged over at least 3 h.
procedure: plate-load
extends: "1999"
in_force: 2027-01-01

amend:
  lookups:
    clay_steps:
      change:
        - {row: ["<= 0.25"], hold: 3}
        - {row: ["(0.25, 0.75]"], hold: 3}
        - {row: ["(0.75, 1]"], hold: 3}
  results:
    stabilization_time: {clause: addendum 1}
  rules:
    step-stabilized:
      help:
        en: The addendum sets {stabilization_time} for {soil}. Hold the step until it stabilizes.
        ru: Для этого грунта ({soil}) дополнение задаёт {stabilization_time}. Выдерживайте ступень до стабилизации.
