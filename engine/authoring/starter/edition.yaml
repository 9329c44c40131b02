extends: EARLIER
in_force: DAY # Put the true day here.

# State only what changes: `amend`, `remove` and new items. For example:
#
# amend:
#   values:
#     LIMIT: 0.1 mm
#   lookups:
#     TABLE:
#       change:
#         - {row: [FIRST, CELLS], COLUMN: 2.5}
# remove: [rules.RULE]
