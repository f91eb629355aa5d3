"""Picks the slider frames that are worth sending to a play page.

Without a GPU each one costs the page a repaint, and a leg at rest needs none.
"""

from myolinks.station.messages import Levels

# A change under this share of the benchmark moves a bar by a pixel or two.
_UNSEEN = 0.005
# A page that has just opened gets its first frame within this time.
_LONGEST_GAP_S = 0.2


class SliderFeed:
    def __init__(self) -> None:
        self._sent = Levels(values=[])
        self._since_s = 0.0

    def is_due(self, levels: Levels, block_s: float) -> bool:
        """Return whether to send the levels that a block of this length has led to."""
        self._since_s += block_s
        if self._since_s < _LONGEST_GAP_S and _look_alike(levels, self._sent):
            return False
        self._sent, self._since_s = levels, 0.0
        return True


def _look_alike(one: Levels, other: Levels) -> bool:
    if (one.active, one.held, one.calm) != (other.active, other.held, other.calm):
        return False
    if len(one.values) != len(other.values):
        return False
    pairs = zip([one.effort, *one.values], [other.effort, *other.values], strict=True)
    return all(abs(level - before) < _UNSEEN for level, before in pairs)
