# The journal is made up.
journal:
  soil_mass: 1030
  moisture: 0.03
  target_moisture: 0.16
  prepared_moisture: 0.16
  target_dry_density: 1.65
  ring_height: 25
  ring_diameter: 87.4
  particle_density: 2.7
  specimens: [{dry_density: 1.65}, {density: 1.9256}]

cases:
  - name: two specimens on target
    expect:
      verdict: pass
      warnings: [header-filled]
      water_to_add: 130
      soil_per_ring: 287.075
      specimens.achieved: [1.65, 1.66]
      specimens.1.void_ratio: 0.636364
      specimens.1.saturation: 0.678857
  - name: a full header
    set:
      organization: Laboratory 1
      site: Site A
      location: Pit 1
      date: 2024-05-06
      instruments: Press 1
      operator: Technician 1
      checker: Engineer 1
      soil: loess loam
    expect: {warnings: []}
  - name: the moisture after wetting is used where it is known
    set: {prepared_moisture: 0.155}
    expect: {water_to_add: 130, soil_per_ring: 285.837, specimens.2.achieved: 1.66719}
  - name: soil that needs no water
    vary: [moisture]
    check: [water_to_add, verdict]
    rows:
      - [0.16, 0, pass]
      - [0.161, absent, incomplete]
      - [~, absent, incomplete]
  - name: lumps and the desiccator
    vary: [largest_lump, desiccator_time]
    check: [lumps-crushed, moisture-evened-out]
    rows:
      - [3, 4, pass, pass]
      - [3.02, 3.98, fail, fail]
  - name: the dry density
    vary: [specimens.1.dry_density]
    check: [density-on-target]
    rows:
      - [1.67, pass]
      - [1.6701, fail]
      - [1.63, pass]
      - [1.6299, fail]
  - name: the press
    vary: [compaction, pressing_time]
    check: [pressed-briefly]
    rows:
      - [press, 1, pass]
      - [press, 0.995, fail]
      - [press, 2, pass]
      - [press, 2.01, fail]
      - [rammer, 0, not_applicable]
  - name: masses come before a stated density
    set: {ring_mass: 100}
    vary: [specimens.1.ring_and_soil_mass]
    check: [specimens.1.achieved, dry-density-agrees, density-on-target]
    rows:
      - [390.54, 1.66992, pass, pass]
      - [390.57, 1.67009, fail, fail]
      - [100, 0, fail, fail]
  - name: room for the water # With e = 1, the saturation is 2.5 w.
    set: {specimens.dry_density: 1.25, prepared_moisture: ~}
    vary: [particle_density, target_moisture]
    check: [saturation-possible, water-fits-pores]
    rows:
      - [2.5, 0.4, pass, pass]
      - [2.5, 0.402, fail, pass]
      - [2.5, 0.44, fail, pass]
      - [2.5, 0.441, fail, fail]
      - [1.25, 0.1, fail, fail]
  - name: a percentage without its sign is refused
    vary: [moisture, target_moisture, prepared_moisture]
    check: [verdict]
    rows:
      - [1, 0.16, 0.16, unreadable]
      - [0.03, 16, 0.16, unreadable]
      - [0.03, 0.16, 16, unreadable]
  - name: the dates
    vary: [date, end_date]
    check: [dates-in-order, dates-close]
    rows:
      - [2024-05-06, 2024-05-06, pass, pass]
      - [2024-05-06, 2024-05-05, fail, pass]
      - [2024-05-06, 2025-05-06, pass, fail]
  - name: the control moisture
    vary: [prepared_moisture]
    check: [moisture-checked, moisture-on-target]
    rows:
      - [0.14, pass, pass]
      - [0.1399, pass, fail]
      - [~, fail, not_applicable]
  - name: soil for two rings # They hold 2 × 1.65 × 150 = 495 g, and 95 % of that weighs 484.3575 g air-dry.
    set: {ring_diameter: ~, stated_area: 60}
    vary: [soil_mass]
    check: [soil-is-enough]
    rows:
      - [484.3575, pass]
      - [484, fail]
  - name: a density that is on target only at the assumed moisture # 1.9256 / 1.14 = 1.689
    set: {prepared_moisture: ~}
    expect: {verdict: incomplete, density-on-target: pass}
  - name: stated dry densities do not rest on it
    set: {prepared_moisture: ~, specimens.2: ~}
    expect: {verdict: pass, warnings: [header-filled, moisture-checked]}
  - name: a moisture divided by 100 twice
    vary: [moisture]
    check: [air-dry-moisture-likely]
    rows:
      - [0, pass]
      - [0.002, pass]
      - [0.00199, fail]
  - name: grams taken for kilograms
    set: {soil_mass: 1030 kg}
    expect: {says: outside the plausible range}
  - name: the origin and the limits
    set: {origin: loess_like, plastic_limit: 0.18}
    vary: [liquid_limit]
    check: [limits-in-order, plasticity_index, verdict]
    rows:
      - [0.29, pass, 0.11, pass]
      - [0.18, fail, 0, incomplete]
  - name: tins give the control moisture # 3 / 20 and 3.2 / 20 average 0.155.
    set: {prepared_moisture: ~, tins: [{wet: 43, dry: 40, empty: 20}, {wet: 43.2, dry: 40, empty: 20}]}
    expect: {verdict: pass, moisture-checked: pass, moisture-on-target: pass, soil_per_ring: 285.837, specimens.2.achieved: 1.66719}
  - name: tins against the stated moisture # They give 0.12.
    set: {tins: [{wet: 42.4, dry: 40, empty: 20}]}
    expect: {verdict: incomplete}
  - name: parallel tins # The first gives 0.15; the second 0.16, 0.18, 0.2 and nothing.
    set: {tins: [{wet: 43, dry: 40, empty: 20}, {wet: 43.2, dry: 40, empty: 20}]}
    vary: [tins.2.wet]
    check: [tin-masses-possible, tins-close, tins-agree]
    rows:
      - [43.2, pass, pass, pass]
      - [43.6, pass, fail, pass]
      - [44, pass, not_applicable, fail]
      - [39, fail, pass, pass]
