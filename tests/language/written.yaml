inputs:
  gloss: {unit: "%", forms: {dull: [NG, no gloss, 0], assumed: "#{value}", under: "<{bound}", remarked: "{value} (*)"}}
  wet: {unit: g, required: true}
  dry: {unit: g, required: true}
  indoors: {type: flag, default: yes, alternatives: []}
  density: {unit: Mg/m3}
  spread: {unit: m2/yr}
  drag: {unit: kN/(m*s)}
  coats:
    columns:
      thickness: {unit: mm}
      recheck: {unit: mm, sparse: true}
      creep: {unit: m2/yr}
      pull: {unit: kN/(m*s)}
values:
  gloss_form: form(gloss)
  gloss_bound: {value: bound(gloss), unit: "%"}
  spread_si: {value: spread, unit: mm2/s}
  spread_ratio: spread / 2 m2/yr
  drag_ratio: drag / 5 kN/(m*s)
  impulse: {value: drag * 2 m * 3 s, unit: kN}
results:
  loss:
    value: wet - dry
    unit: g
    round: 0.1
    leeway: rounding(wet, 1 g) + rounding(dry, 1 g)
    also_right: [0 g where wet - dry < 3 g]
    forms: {trace: tr, about: "c. {value}"}
  shine: {value: gloss, unit: "%", round: 1, optional: true, claim_stands: true}
  heaviness: {value: density, round: 0.01, optional: true}
rules:
  indoor-paint: {ours: scope, require: indoors, message: Outdoor paint is not covered.}
  glossy-enough: {require: gloss >= 20 %, message: "The gloss is {gloss}."}
  light-enough: {require: density <= 1.5 Mg/m3, message: "The density is {density}; twice that is {2 * density}."}
  spreads-slowly: {require: spread <= 3 m2/yr, message: "It spreads at {spread} against {drag}."}
  thin-coat: {each: coats, require: thickness <= 0.2 mm, message: "No."}
  recheck-agrees: {each: coats, require: abs(recheck - thickness) <= 0.02 mm, message: "No."}
