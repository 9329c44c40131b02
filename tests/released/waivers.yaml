waivers:
  - rule: cone-size
    journal: DP2/1
    file: probes.ags
    reason: The probe is used only to find the top of the gravel.
    agreed_by: Lead designer
    date: 2026-07-01
