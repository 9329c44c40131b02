extends: EARLIER

# Every case of that edition runs here too. State only what changes, naming cases as `geoaudit spec test` does:
#
# expect:
#   CASE: {verdict: fail}
# remove: [CASE]
# cases:
#   - {name: NEW CASE, set: {FIELD: 1}, expect: {RULE: pass}}
