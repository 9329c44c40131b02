extends: "2012"
in_force: 2024-01-01
use: [amendment-1]
