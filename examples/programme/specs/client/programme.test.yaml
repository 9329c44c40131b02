# Made-up journals.
journal:
  journals: |
    name,kind,element,depth,verdict
    PL-1,plate,2,2.0,pass
    PL-2,plate,2,2.2,pass
    PL-3,plate,ИГЭ-2,2.4,pass
    PL-4,plate,EGE 2,2.6,pass
    PL-5,plate,2,2.8,incomplete
    PL-6,plate,2,3.0,pass
    DP-1,probe,,6.0,pass
    DP-2,probe,,5.2,pass
    DP-3,probe,,6.1,pass
    BS-1,shear,3,4.0,pass
    BS-2,shear,3,4.2,pass
    BS-3,shear,3,4.5,pass

cases:
  - name: the programme is met
    expect: {verdict: pass, items.done: [6, 3, 3], items.deepest: [3.0, 4.5, 6.1]}
  - name: a failed journal counts neither for the number nor for the depth
    set: {journals.6.verdict: fail}
    expect: {errors: [enough-tests, deep-enough], says: 5 accepted of the 6 ordered}
  - name: an element with no journal at all
    set: {journals.10-12: ~}
    expect: {verdict: fail, errors: [enough-tests], says: 0 accepted of the 3 ordered}
  - name: nothing that was ordered
    set: {journals.kind: other}
    expect: {verdict: fail, items.done: [0, 0, 0]}
  - name: a test of another element, or of none, does not count
    set: {journals.1.element: "12", journals.2.element: ~}
    expect: {errors: [enough-tests], items.1.done: 4}
  - name: too shallow
    set: {journals.12.depth: 4.4}
    expect: {errors: [deep-enough]}
