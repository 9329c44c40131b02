# Made-up journals. By hand, for the seven values: mean 20, S = √(28/6) = 2.1602, S/√7 = 0.8165, t = 1.13 and 1.94.
journal:
  element: EGE 2
  characteristic: oedometer_modulus
  journals: |
    name,value,verdict,why
    K-1,18,pass,
    K-2,21,pass,
    K-3,19,pass,
    K-4,22,pass,
    K-5,20,pass,
    K-6,23,pass,
    K-7,17,pass,

cases:
  - name: seven sound journals
    expect: {verdict: pass, errors: [], warnings: [], used: 7, criterion: 2.18, normative_value: 20, design_value_85: ~19.077, design_value_95: ~18.416}
  - name: the safe side of collapse is the upper one
    set: {characteristic: collapse}
    expect: {design_value_85: ~20.923, design_value_95: ~21.584}
  - name: a failed journal is left out and named
    set: {journals.7.verdict: fail}
    expect: {verdict: pass, warnings: [journals-usable], used: 6, normative_value: 20.5, says: "Failed: K-7"}
  - name: so is one that contradicts itself
    set: {journals.7.verdict: incomplete, journals.7.why: conflict}
    expect: {warnings: [journals-usable], normative_value: 20.5, says: "Contradict themselves: K-7"}
  - name: and one that lacks the value, or is outside its standard
    set: {journals.6-7.verdict: incomplete, journals.6-7.why: [not_covered, missing], journals.7.value: ~}
    expect: {errors: [enough-values], used: 5, says: "Give no usable value: K-6, K-7"}
  - name: one that lacks other data is used and named
    set: {journals.7.verdict: incomplete, journals.7.why: missing}
    expect: {warnings: [journals-complete], used: 7, normative_value: 20, says: K-7}
  - name: too few laboratory values give one error, and their mean
    set: {journals.5-7: ~}
    expect: {verdict: fail, errors: [enough-values], warnings: [], normative_value: 20, design_value_95: absent, says: so 2 more needed}
  - name: too few field values give one warning
    set: {characteristic: plate_modulus, journals.2-7: ~}
    expect: {verdict: pass, errors: [], warnings: [enough-field-values], normative_value: 18, says: so 5 more needed}
  - name: enough field values
    set: {characteristic: plate_modulus}
    expect: {enough-field-values: pass, enough-values: not_applicable}
  - name: every journal failed
    set: {journals.verdict: fail}
    expect: {errors: [enough-values], warnings: [journals-usable], normative_value: absent, says: so 6 more needed}
  - name: sound journals that did not measure it are not asked for more
    set: {journals.value: ~}
    expect: {characteristic-given: fail, verdict: incomplete}
  - name: a compacted specimen is not of the element
    set: {journals.7.origin: compacted}
    expect: {warnings: [], used: 6, normative_value: 20.5}
  - name: an outlier among six leaves five
    set: {journals.7: ~, journals.6.value: 60}
    expect: {warnings: [enough-values-kept], rejected: 1, normative_value: 20}
  - name: a scatter that suits a modulus is too wide for a density
    set: {characteristic: density, journals.value: [1.4, 2.2, 1.5, 2.3, 1.4, 2.2, 1.6]}
    expect: {warnings: [variation-small], normative_value: 1.8}
  - name: a negative design value
    set: {journals.value: [1, 1, 1, 1, 1, 40, 40]}
    expect: {design-value-possible: fail}
  - name: six equal values
    set: {journals.7: ~, journals.value: 20}
    expect: {warnings: [values-scatter]}
  - name: five equal values beside an outlier
    set: {journals.7: ~, journals.value: 20, journals.6.value: 60}
    expect: {used: 5, values-scatter: not_applicable}
