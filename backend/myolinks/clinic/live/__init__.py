"""The live view of a patient who is playing, and the assessment of both legs."""
