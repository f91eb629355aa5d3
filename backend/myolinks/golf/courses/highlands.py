"""The Highlands: up one side of a glen, over the summit, and down to the loch."""

from myolinks.golf.courses.design import LEFT, RIGHT, Across, Design, sand, water

HOLES = (
    # A wide pasture, with a burn across it and the croft on a bank beyond.
    Design(
        4,
        0.9,
        17,
        15,
        bends=((0.62, 16),),
        heights=((0.6, 0), (0.92, 6)),
        across=(Across("water", 0.52, 0.6),),
        beside=(sand(RIGHT, 0.96),),
    ),
    # Over the open moor, between two pools, to the standing stones.
    Design(
        4,
        bends=((0.3, -16), (0.7, 24)),
        beside=(water(LEFT, 0.42, 0.8), water(RIGHT, 0.66, 0.7)),
        wind=0.5,
    ),
    # The steepest climb, to a small green on the bare summit.
    Design(
        3,
        0.95,
        13,
        13,
        heights=((0.15, 0), (0.88, 25)),
        beside=(sand(RIGHT, 0.86, 0.8),),
        wind=0.7,
    ),
    # Down the glen to the viaduct. A bold drive carries the river.
    Design(
        5,
        heights=((0.05, 0), (0.2, -14)),
        bends=((0.66, 14),),
        carry="water",
        beside=(sand(RIGHT, 0.7), sand(LEFT, 0.97)),
    ),
    # A rising dogleg round the old pines, under the stag's crag.
    Design(4, corner=40, heights=((0.3, 0), (0.9, 12)), beside=(sand(LEFT, 0.52, 1.2),)),
    # A narrow way that winds up through the birches in two steps, to the ruined abbey.
    Design(
        5,
        0.85,
        12,
        bends=((0.26, -28), (0.64, 42)),
        heights=((0.15, 0), (0.35, 7), (0.65, 7), (0.9, 16)),
        beside=(sand(RIGHT, 0.4), sand(LEFT, 0.97)),
    ),
    # Off the top of the hill, and over the two burns that feed the distillery.
    Design(
        4,
        1.15,
        16,
        heights=((0.07, 0), (0.28, -26)),
        across=(Across("water", 0.4, 0.46), Across("water", 0.79, 0.86)),
    ),
    # One shot over the ravine, to a shelf beside the falls.
    Design(3, 0.9, heights=((0.6, 0), (0.85, 4)), across=(Across("gorge", 0.28, 0.6),)),
    # Home along the shore of the loch, into the wind, to the castle.
    Design(4, 1.05, bends=((0.3, 20), (0.75, -18)), beside=(sand(RIGHT, 0.97),), wind=0.4),
)
