"""The links: a windy course on sea cliffs, with pot bunkers and inlets to cross."""

from myolinks.golf.courses.design import LEFT, RIGHT, Across, Beside, Design, sand


def _pot(side: int, at: float) -> Beside:
    return sand(side, at, 0.62)


HOLES = (
    # A wide start along the cliff top, towards the stacks.
    Design(4, 0.8, 17, 15, bends=((0.55, 12),), beside=(_pot(LEFT, 0.4), _pot(RIGHT, 0.95))),
    # Down from the cliffs, and round the curve of the beach.
    Design(
        5,
        0.85,
        16,
        bends=((0.62, -30),),
        heights=((0.05, 0), (0.22, -14)),
        beside=(_pot(RIGHT, 0.4), _pot(RIGHT, 0.7), _pot(LEFT, 0.97)),
        wind=0.5,
    ),
    # One shot over a chasm, with the sea at its foot.
    Design(3, across=(Across("gorge", 0.26, 0.64),), beside=(_pot(RIGHT, 0.98),), wind=0.6),
    # Over the sands, where a bold drive carries the tidal creek.
    Design(4, carry="water", beside=(_pot(LEFT, 0.93), _pot(RIGHT, 0.98)), wind=0.5),
    # A climb beside the old wall to the highest cliff.
    Design(
        4,
        0.75,
        heights=((0.15, 0), (0.9, 13)),
        beside=(_pot(LEFT, 0.34), _pot(RIGHT, 0.62)),
        wind=0.8,
    ),
    # A narrow dogleg through the dunes, with a string of pots at the corner.
    Design(
        4,
        fairway_half_width_m=12,
        corner=38,
        beside=(_pot(RIGHT, 0.3), _pot(RIGHT, 0.4), _pot(RIGHT, 0.5), _pot(LEFT, 0.96)),
        wind=0.6,
    ),
    # Round the bay to the harbour. The short cut is over the corner.
    Design(5, 0.8, corner=-32, bends=((0.78, 20),), beside=(_pot(LEFT, 0.2), _pot(RIGHT, 0.97))),
    # Out along a neck of land, with the sea on both sides and the full force of the wind.
    Design(
        3,
        0.9,
        12,
        13,
        beside=(_pot(LEFT, 0.8), _pot(RIGHT, 0.84), _pot(LEFT, 1.04)),
        wind=1.0,
    ),
    # Over a last inlet, and out to the lighthouse.
    Design(
        4,
        0.9,
        bends=((0.68, -16),),
        across=(Across("gorge", 0.16, 0.3),),
        beside=(_pot(LEFT, 0.62), _pot(RIGHT, 0.96)),
        wind=0.7,
    ),
)
