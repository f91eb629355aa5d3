"""The time from a step in the EMG to the slider on the screen."""
