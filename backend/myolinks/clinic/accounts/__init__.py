"""User accounts: signing in, passwords, roles and administration."""
