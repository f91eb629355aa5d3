"""Patients, who cares for them, and what those people write down."""
