"""Recordings that a therapist uploads."""
