"""The progress pages: the caseload, a patient's overview, their sessions and each repetition."""
