"""The alpine valley: it climbs to the glacier, and plunges back to the lake."""

from myolinks.golf.courses.design import LEFT, RIGHT, Across, Design, sand, water

HOLES = (
    # Through a hollow in the pasture, and up to the chapel.
    Design(
        4,
        0.9,
        17,
        15,
        bends=((0.55, 16),),
        heights=((0.08, 0), (0.36, -7), (0.92, 6)),
        beside=(sand(RIGHT, 0.96),),
    ),
    # One bold shot over the gorge below the falls.
    Design(3, 0.9, green_radius_m=16, across=(Across("gorge", 0.26, 0.7),)),
    # Hairpins that climb all the way to the railway.
    Design(
        5,
        0.9,
        bends=((0.26, -32), (0.66, 46)),
        heights=((0.1, 0), (0.95, 30)),
        beside=(sand(RIGHT, 0.3), sand(LEFT, 0.64)),
    ),
    # Up two great steps, beside the cable car.
    Design(
        4,
        0.8,
        15,
        heights=((0.12, 0), (0.42, 13), (0.56, 14), (0.92, 32)),
        beside=(sand(LEFT, 0.5), sand(RIGHT, 0.84)),
    ),
    # Round the snowfield on the windy pass, to the hut.
    Design(4, 1, 13, corner=-38, heights=((0.3, 0), (0.92, 14)), wind=0.7),
    # The glacier's meltwater, which a bold drive carries.
    Design(4, 1.1, carry="water", bends=((0.75, -14),), beside=(sand(RIGHT, 0.97),)),
    # A leap from the ledge to a green far below, beside a tarn.
    Design(
        3,
        1.15,
        heights=((0.1, 0), (0.42, -30)),
        beside=(sand(RIGHT, 0.95),),
        wind=0.4,
    ),
    # The long descent through the forest, and over the torrent.
    Design(
        5,
        1.1,
        16,
        bends=((0.45, -28),),
        heights=((0.05, 0), (0.22, -22), (0.7, -36)),
        across=(Across("water", 0.52, 0.6),),
        beside=(sand(RIGHT, 0.97),),
    ),
    # Round the lake, or over its corner, to the chalet.
    Design(4, corner=34, beside=(water(LEFT, 0.52, 1.6), sand(RIGHT, 0.97))),
)
