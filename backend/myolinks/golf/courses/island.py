"""The island: out along the lagoon, up through the forest to the volcano, and home by the reef."""

from myolinks.golf.courses.design import LEFT, RIGHT, Across, Design, sand, water

HOLES = (
    # A wide crescent round the bay, to the pier.
    Design(4, 0.9, 16, 15, bends=((0.5, -30),), beside=(sand(RIGHT, 0.5), sand(RIGHT, 0.96))),
    # Round the flamingos' pool to the banyan. A bold drive cuts the corner.
    Design(5, 0.85, corner=38, beside=(water(RIGHT, 0.24, 0.9), sand(LEFT, 0.97, 1.2))),
    # From one islet to the next, with the trade wind across the channel.
    Design(3, 0.95, 13, 16, across=(Across("water", 0.24, 0.72),), wind=0.4),
    # Down into the forest, and over the river that the falls feed.
    Design(
        4,
        0.8,
        bends=((0.45, -18),),
        heights=((0.08, 0), (0.32, -12)),
        beside=(water(LEFT, 0.92, 0.9),),
        across=(Across("water", 0.68, 0.82),),
    ),
    # Over the ravine to a shelf between the spires.
    Design(
        3,
        1.05,
        heights=((0.6, 0), (0.88, 7)),
        beside=(sand(RIGHT, 0.92),),
        across=(Across("gorge", 0.22, 0.55),),
    ),
    # Two great steps up the volcano's flank.
    Design(
        4,
        0.75,
        13,
        13,
        heights=((0.12, 0), (0.36, 11), (0.58, 11), (0.9, 27)),
        beside=(sand(LEFT, 0.42), sand(RIGHT, 0.52), sand(LEFT, 0.94)),
    ),
    # From the heights down to the anchorage, in one long sweep.
    Design(
        5,
        1.1,
        16,
        bends=((0.36, 24), (0.74, -38)),
        heights=((0.05, 0), (0.22, -22)),
        beside=(sand(RIGHT, 0.42, 1.4), sand(RIGHT, 0.97)),
        wind=0.6,
    ),
    # A narrow spit, with the sea on both hands and the most wind.
    Design(
        4,
        fairway_half_width_m=12,
        green_radius_m=13,
        bends=((0.3, -16), (0.7, 26)),
        beside=(sand(LEFT, 0.3, 1.5), sand(RIGHT, 0.6, 1.5), sand(LEFT, 0.9, 1.2)),
        wind=0.8,
    ),
    # The last drive of the tour carries the lagoon, towards the lights of the pavilion.
    Design(4, 1.05, 15, 16, carry="water", bends=((0.75, 14),), beside=(sand(RIGHT, 0.96),)),
)
