"""Free play: on the driving range, the exercise that the patient chooses picks the club."""

from myolinks.games.game import GolfGame
from myolinks.therapy.prescription import Prescription


class FreePlay(GolfGame):
    id = "free"
    any_exercise = True

    @classmethod
    def is_offered(cls, prescription: Prescription) -> bool:
        return prescription.has_free_play
