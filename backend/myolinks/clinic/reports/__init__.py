"""Reports and exports: PDF, CSV, FHIR, EDF+ and ZIP."""
