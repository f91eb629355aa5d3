"""The reader of delimited text, such as CSV, with any header block."""
