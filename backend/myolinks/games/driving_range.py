"""The driving range: every repetition is a full shot from the same tee."""

from myolinks.games.game import GolfGame


class DrivingRange(GolfGame):
    id = "range"
