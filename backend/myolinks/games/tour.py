"""The tour."""

from myolinks.games.game import GolfGame


class TourGame(GolfGame):
    id = "tour"
