"""The plan, its history, and the exercises that therapists make."""
