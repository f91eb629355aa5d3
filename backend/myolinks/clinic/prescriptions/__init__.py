"""The prescription editor, its history, and the exercises that therapists make."""
