"""From the caseload down to one repetition."""
