# Made-up journals. A DPL cone of 10 cm2 at 50 kJ/m2 takes 50 J, so 48.5 to 51.5 J is within 3 %.
journal:
  tests: |
    name,hammer,number,instruments,class,date,mass,drop,energy,verdict,why
    HE-3,H-1,H-1,Rig 1,DPL,2025-08-01,10,500,49,pass,
    HE-2,H-2,H-2,Rig 2,DPH,2025-02-10,50,500,190,pass,
    HE-1,H-1,H-1,Rig 1,DPL,2025-02-03,10,500,50,pass,
  probes: |
    name,hammer,instruments,class,date,mass,drop,energy,measured_on,pneumatic,cone_area,work
    DP-1,H-1,Rig 1,DPL,2025-05-14,10,500,50,2025-02-03,yes,10,50
    DP-2,H-1,Rig 1,DPL,2025-09-02,10,500,,,no,10,50
    DP-3,H-2,Rig 2,DPH,2025-05-15,50,500,,,no,15,167

changes:
  unnumbered: {probes.3.hammer: ~, probes.3.instruments: ~}

cases:
  - name: each probe takes the latest test of its hammer
    expect: {verdict: pass, errors: [], warnings: [], matched: 3, probes.test: [HE-1, HE-3, HE-2]}
  - name: a single test
    set: {tests.1-2: ~, probes.2-3: ~}
    expect: {verdict: pass, warnings: [], probes.test: [HE-1]}
  - name: a hammer with another number is not the tested one
    set: {probes.3.hammer: H-9}
    expect: {verdict: pass, warnings: [hammer-tested], matched: 2}
  - name: but it may be, if the only test of its class gives no number
    set: {probes.3.hammer: H-9, tests.2.number: ~}
    expect: {warnings: [], probes.3.test: HE-2}
  - name: without a number the instruments decide
    set: {probes.3.hammer: ~, probes.3.class: DPM}
    expect: {warnings: [same-class], probes.3.test: HE-2}
  - name: without either, the only hammer of the class is presumed, and 5.1 is not applied
    with: unnumbered
    set: {probes.3.pneumatic: "yes", probes.3.date: 2025-12-01}
    expect: {errors: [], warnings: [], probes.3.test: HE-2}
  - name: of two hammers of a class neither is presumed
    with: unnumbered
    set: {probes.3.class: DPL, tests.2.class: DPL}
    expect: {verdict: pass, warnings: [], matched: 2}
  - name: journals that say little raise nothing
    set: {tests.date: ~, tests.mass: ~, tests.energy: ~, probes.date: ~, probes.drop: ~, probes.class: ~, probes.pneumatic: ~}
    expect: {verdict: pass, errors: [], warnings: []}
  - vary: [probes.3.mass, probes.3.drop]
    check: [same-mass, same-drop]
    rows:
      - [50.5, 515, pass, pass]
      - [50.51, 515.1, fail, fail]
  - vary: [probes.1.energy]
    check: [same-energy]
    rows:
      - [50.5, pass]
      - [50.6, fail]
  - name: the probe cites a test that is not there
    set: {probes.1.measured_on: 2025-04-01}
    expect: {errors: [], warnings: [same-date]}
  - name: the only test is later than the probe
    set: {probes.3.date: 2025-02-09}
    expect: {errors: [], warnings: [tested-before], probes.3.test: HE-2}
  - vary: [tests.2.verdict, tests.2.why]
    check: [test-sound]
    rows:
      - [fail, ~, fail]
      - [incomplete, conflict, fail]
      - [incomplete, missing, pass]
  - vary: [probes.1.date]
    check: [pneumatic-test-current]
    rows:
      - [2025-02-02, fail]
      - [2025-02-03, pass]
      - [2025-08-03, pass]
      - [2025-08-04, fail]
  - vary: [tests.3.energy]
    check: [pneumatic-test-energy]
    rows:
      - [48.5, pass]
      - [48.49, fail]
  - name: a probe on the day of the test, citing its energy to 1 %
    set: {probes.3.date: 2025-02-10, probes.3.energy: 191.9}
    expect: {tested-before: pass, same-energy: pass}
