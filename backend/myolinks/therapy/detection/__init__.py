"""Finds where repetitions begin and end, live and in a recording. It scores nothing."""
