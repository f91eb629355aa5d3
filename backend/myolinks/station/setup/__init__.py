"""The set-up page, which chooses the device and the muscle under each of its channels."""
