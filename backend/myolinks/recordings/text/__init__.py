"""Delimited text with any header block, from its bytes up to its signals."""
