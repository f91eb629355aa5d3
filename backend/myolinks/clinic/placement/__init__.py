"""Where the sensors go: the array's maps, spots tried in turn, and photos of the sites."""
