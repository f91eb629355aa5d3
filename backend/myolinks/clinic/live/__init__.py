"""Watching and steering a patient who is playing, and assessing both legs."""
