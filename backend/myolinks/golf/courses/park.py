"""The park: a gentle course among old trees, with a brook and a lake."""

from myolinks.golf.courses.design import LEFT, RIGHT, Across, Design, sand, water

HOLES = (
    # A wide and level welcome, from the clubhouse.
    Design(4, 0.85, 17, 15, bends=((0.6, -10),), beside=(sand(LEFT, 0.55), sand(RIGHT, 0.97))),
    # A short pitch over the lily pond.
    Design(3, 0.85, across=(Across("water", 0.3, 0.68),), beside=(sand(LEFT, 0.98),)),
    # A long avenue that sways both ways.
    Design(5, bends=((0.3, 26), (0.7, -34)), beside=(sand(RIGHT, 0.36), sand(LEFT, 0.98))),
    # A dogleg round the great oak.
    Design(4, corner=-42, beside=(sand(LEFT, 0.45, 1.3), sand(RIGHT, 0.97))),
    # A climb to the folly.
    Design(3, heights=((0.2, 0), (0.85, 18)), beside=(sand(LEFT, 0.9), sand(RIGHT, 0.88))),
    # From the hilltop down to the brook.
    Design(4, 1.1, heights=((0.08, 0), (0.3, -20)), across=(Across("water", 0.74, 0.83),)),
    # The boating lake, which a bold drive carries.
    Design(5, carry="water", bends=((0.68, 22),), beside=(water(LEFT, 0.9), sand(RIGHT, 0.98))),
    # A narrow way between bunkers, up to the windmill.
    Design(
        4,
        fairway_half_width_m=12,
        heights=((0.25, 0), (0.95, 12)),
        beside=(sand(LEFT, 0.5), sand(RIGHT, 0.56), sand(LEFT, 0.66), sand(RIGHT, 0.97)),
        wind=0.5,
    ),
    # Home along the water.
    Design(4, bends=((0.55, 36),), beside=(water(RIGHT, 0.6, 1.3), sand(LEFT, 0.97))),
)
