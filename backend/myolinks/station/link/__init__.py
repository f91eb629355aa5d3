"""A station's side of its link to the clinic."""
