"""What leaves the clinic: PDF, CSV, FHIR and EDF+."""
