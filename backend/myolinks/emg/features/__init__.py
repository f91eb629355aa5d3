"""Numbers that describe a stretch of cleaned EMG, as arrays of (features, channels).

Counts are by the second and energies by the sample, so that the stretch's length tells nothing.
"""
