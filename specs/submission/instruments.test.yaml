# Made-up journals.
journal:
  journals: |
    name,instruments,organization,site,location,date,end_date,stays
    PL-2,Jack No. 7,Laboratory A,Depot,Pit 2,2026-06-18,2026-06-19,yes
    PL-1,Jack No. 7,Laboratory A,Depot,Pit 1,2026-06-15,2026-06-18,yes
    PL-3,Jack No. 7,Laboratory A,Bridge,Pit 1,2026-06-22,2026-06-23,yes
    PL-4,Jack No. 8,Laboratory A,Depot,Pit 4,2026-06-16,2026-06-17,yes

changes:
  early: {journals.1.date: 2026-06-17}

cases:
  - name: a test starts on the day that another ends
    expect: {verdict: pass, one-pit-at-a-time: pass, one-site-at-a-time: pass}
  - name: a day earlier the jack is still under load
    with: early
    expect: {verdict: pass, warnings: [one-pit-at-a-time], says: while PL-1 has}
  - name: at another site
    set: {journals.3.date: 2026-06-16, journals.3.end_date: 2026-06-16}
    expect: {warnings: [one-site-at-a-time], says: PL-3 starts}
  - name: a short test in between does not hide the long one
    with: early
    set: {journals.4.instruments: Jack No. 7, journals.4.location: Pit 1, journals.4.end_date: 2026-06-16}
    expect: {warnings: [one-pit-at-a-time], says: "PL-2 starts on 2026-06-17 in Pit 2, while PL-1"}
  - name: a one-day test on the first day of a long one
    set: {journals.3.date: 2026-06-15, journals.3.end_date: 2026-06-15}
    expect: {warnings: []}
  - name: a type is not an instrument
    with: early
    set: {journals.instruments: Jack J-200}
    expect: {verdict: pass, warnings: []}
  - name: another laboratory has its own No. 7
    with: early
    set: {journals.1.organization: Laboratory B}
    expect: {warnings: []}
  - name: a probe may be moved about its site
    with: early
    set: {journals.stays: "no"}
    expect: {warnings: []}
  - name: journals without dates or places are passed over
    with: early
    set: {journals.2.date: ~, journals.site: ~, journals.location: ~, journals.organization: ~}
    expect: {verdict: pass, warnings: []}
