# Expected values are worked out by hand. A year is 365.25 days, or 31 557 600 s.
journal:
  gloss: 35
  wet: 52
  dry: 40
  density: 1.2
  spread: 2
  drag: 10
  coats: |
    thickness,recheck
    0.1,0.11
    0.15,0.15
cases:
  - name: a sound journal
    expect: {verdict: pass, errors: [], loss: 12}
  - name: forms of a number
    vary: [gloss]
    check: [gloss_form, gloss, gloss_bound, glossy-enough]
    rows:
      - [35,              number,   35,     absent, pass]
      - [NG,              dull,     absent, absent, not_applicable]
      - [No  Gloss,       dull,     absent, absent, not_applicable]
      - [0,               dull,     absent, absent, not_applicable]
      - ["#15",           assumed,  15,     absent, fail]
      - ["<5",            under,    absent, 5,      not_applicable]
      - ["< 2.5",         under,    absent, 2.5,    not_applicable]
      - [40 (second try), remarked, 40,     absent, pass]
      - [~,               absent,   absent, absent, unknown]
  - name: what fits no form is refused
    vary: [gloss]
    check: [verdict]
    rows: [[">5", unreadable], ["#high", unreadable], ["<", unreadable]]
  - name: leeway follows the digits of the inputs
    # It is 0.5 + 0.5 g for whole grams, and 0.05 + 0.05 g for tenths; the last digit shown adds 0.1 g.
    vary: [wet, dry, reported.loss]
    check: ["reported:loss"]
    rows:
      - [52,   40,   13.1, pass]
      - [52,   40,   13.2, fail]
      - [52,   40,   10.9, pass]
      - [52,   40,   10.8, fail]
      - [52.3, 40.3, 12.2, pass]
      - [52.3, 40.3, 12.3, fail]
  - name: another right value counts only where it applies
    vary: [wet, reported.loss]
    check: ["reported:loss"]
    rows: [[42.5, 2.5, pass], [42.5, 0, pass], [42.5, 5, fail], [52, 0, fail]]
  - name: a claim in a form
    vary: [reported.loss]
    check: [verdict]
    rows: [[tr, pass], [c. 12, pass], [c. 20, fail]]
  - name: a claim that stands is still checked where it can be
    vary: [gloss, reported.shine]
    check: [verdict]
    rows: [[35, 35, pass], [35, 50, fail], [~, 50, pass]]
  - name: any other claim that cannot be checked leaves the journal incomplete
    set: {density: ~, reported.heaviness: 1.2}
    expect: {verdict: incomplete}
  - name: out of scope is the one finding
    set: {indoors: no, gloss: 10, reported.loss: 30}
    expect: {indoor-paint: fail, verdict: incomplete, says: Outdoor paint is not covered}
  - name: only a sparse column may have blanks
    vary: [coats.2.thickness, coats.2.recheck]
    check: [verdict]
    rows: [[0.15, ~, pass], [~, 0.15, incomplete], [0.15, 0.19, fail]]
  - name: years and brackets in a formula
    expect: {spread_si: 0.06337618, spread_ratio: 1, drag_ratio: 2, impulse: 60}
  - name: years and brackets in a value
    set: {spread: 0.1 mm2/s, drag: 600 N/(cm*min)}
    expect: {spread: 3.15576, drag: 1, says: It spreads at 3.156 m2/yr against 1 kN/(m*s)}
  - name: years in a heading
    set:
      coats: |
        thickness,recheck,creep [cm2/yr]
        0.1,0.1,5000
    expect: {coats.creep: [0.5]}
  - name: years and brackets in a heading
    set:
      coats: |
        thickness,recheck,creep [cm2/yr],pull [N/(m*s)]
        0.1,0.1,5000,250
    expect: {coats.creep: [0.5], coats.pull: [0.25]}
  - name: a unit with brackets may itself stand in brackets
    set:
      coats: |
        thickness,recheck,creep (cm2/yr),pull (N/(m*s))
        0.1,0.1,5000,250
    expect: {coats.creep: [0.5], coats.pull: [0.25]}
  - name: or after a comma, or start with a bracket
    set:
      coats: |
        thickness,recheck,creep [(cm*cm)/yr],"pull, N/(m*s)"
        0.1,0.1,5000,250
    expect: {coats.creep: [0.5], coats.pull: [0.25]}
  - name: a message keeps the declared unit
    set: {density: 1.8 g/cm3}
    expect: {says: The density is 1.8 Mg/m3; twice that is 3.6 Mg/m3}
