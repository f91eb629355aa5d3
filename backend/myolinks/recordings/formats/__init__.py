"""Binary formats. Each module has `read(path, name)`, which returns `Contents`."""
