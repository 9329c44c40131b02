# Densities in a test of several stages, which laboratories often give only for the first. A blank there is no gap in the record.
use: [densities]

amend:
  tables:
    states:
      columns:
        expected_dry_density: {when: known(moisture) and known(bulk_density) and moisture >= 0 and bulk_density > 0}
        density_gap: {when: known(dry_density) and known(bulk_density) and 0 < dry_density <= bulk_density + 0.01 Mg/m3}
        filled_share: {when: known(moisture) and (known(dry_density) or known(bulk_density)) and heaviest_grains > 0}
  rules:
    dry-below-bulk: {when: known(dry_density) and known(bulk_density) and bulk_density > 0}
