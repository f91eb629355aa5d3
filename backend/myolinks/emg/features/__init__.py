"""Numbers that describe a stretch of cleaned EMG, as arrays of (features, channels).

Counts are per second and energies are per sample, so that no feature depends on the stretch's
length.
"""
