# Amendment 1: the outlier test takes S over n − 1, with a table of ν to match.
extends: "2012"
in_force: 2024-01-01

amend:
  values:
    lost_degrees: 1
  lookups:
    criteria:
      rows:
        - [3,  1.16]
        - [4,  1.48]
        - [5,  1.72]
        - [6,  1.89]
        - [7,  2.02]
        - [8,  2.13]
        - [9,  2.22]
        - [10, 2.29]
        - [12, 2.41]
        - [15, 2.55]
        - [20, 2.71]
        - [25, 2.82]
        - [30, 2.91]
        - [40, 3.04]
        - [50, 3.14]
