"""Patients: who may see them, their details, and their notes, goals and test results."""
