"""The canyon: ribbons of grass that drop off mesas and leap gorges."""

from myolinks.golf.courses.design import LEFT, RIGHT, Across, Design, sand, water

HOLES = (
    # From the top of a mesa down to a wide valley of buttes.
    Design(4, 0.9, 17, 15, heights=((0.12, 0), (0.34, -24)), beside=(sand(RIGHT, 0.96),)),
    # A long trail that snakes through the saguaros, in the wind that turns the pump.
    Design(
        5,
        bends=((0.24, -26), (0.62, 44)),
        beside=(sand(RIGHT, 0.3, 1.3), sand(LEFT, 0.97)),
        wind=0.5,
    ),
    # One leap over the great gorge, to a green under the arch.
    Design(3, 0.95, green_radius_m=16, across=(Across("gorge", 0.2, 0.7),)),
    # A dogleg to the right through fallen boulders, whose corner a bold drive cuts.
    Design(4, corner=44, beside=(sand(RIGHT, 0.44, 1.3), sand(LEFT, 0.96))),
    # A narrow climb between the hoodoos.
    Design(4, 0.8, 12, 13, heights=((0.2, 0), (0.9, 20)), beside=(sand(RIGHT, 0.9),)),
    # A gorge that a bold drive carries, and then a swing to the left up to the railway.
    Design(
        5,
        0.9,
        carry="gorge",
        bends=((0.58, -14),),
        heights=((0.45, 0), (0.9, 12)),
        beside=(sand(RIGHT, 0.68, 1.2), sand(LEFT, 0.95)),
    ),
    # A drop from a ledge to the only water in the desert.
    Design(
        3,
        1.1,
        heights=((0.1, 0), (0.4, -10)),
        beside=(water(LEFT, 0.82, 1.25), sand(RIGHT, 0.95)),
    ),
    # Along the windy rim of the canyon, and left round its head to the mine.
    Design(4, 1.15, 13, corner=-30, beside=(sand(RIGHT, 0.6), sand(RIGHT, 0.97)), wind=0.7),
    # Over a ravine, and up to the mission's terrace as the sun goes down.
    Design(
        4,
        fairway_half_width_m=15,
        bends=((0.6, 20),),
        heights=((0.52, 0), (0.9, 10)),
        beside=(sand(LEFT, 0.84), sand(RIGHT, 0.95)),
        across=(Across("gorge", 0.22, 0.46),),
    ),
)
