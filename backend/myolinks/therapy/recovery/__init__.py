"""What many days of play say about a leg: its baseline, its gain since the start, its trends."""
