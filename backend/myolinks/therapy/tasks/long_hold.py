"""The task of staying past the line for longer than usual. The tour uses it in bunkers."""

from dataclasses import dataclass

from myolinks.therapy.prescription import Prescription
from myolinks.therapy.tasks.reach import Reach

_MORE_S = 1.0


@dataclass(frozen=True)
class LongHold(Reach):
    kind = "long-hold"
    label = "Bunker shot"
    full_effort = False  # a miss here says nothing of the difficulty at the prescribed hold
    needs_sliders = True
    asks_for_more = True

    @classmethod
    def is_allowed(cls, prescription: Prescription) -> bool:
        return prescription.bunkers and prescription.shows_sliders

    @property
    def hold_s(self) -> float:
        return self.challenge.hold_s + _MORE_S
