"""Finding the best site for each sensor, with an array or spot by spot, and photos of the sites."""
