"""Home stations: pairing them, and the link over which their records come."""
