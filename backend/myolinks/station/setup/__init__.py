"""The set-up page: which device, and which muscle under each of its channels."""
