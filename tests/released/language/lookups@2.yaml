extends: "1"
in_force: 2026-01-01
remove: [rules.right-wide-enough]
amend:
  values:
    factor: 3
