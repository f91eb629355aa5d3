"""The tasks, by their stored kind. A task is what the leg must do once. A new one is added here."""

from myolinks.therapy.prescription import Prescription
from myolinks.therapy.tasks.gold_line import GoldLine
from myolinks.therapy.tasks.graded_bands import LowBand, MovingBand
from myolinks.therapy.tasks.hold_band import HoldBand
from myolinks.therapy.tasks.long_hold import LongHold
from myolinks.therapy.tasks.reach import Reach
from myolinks.therapy.tasks.task import Task

TASKS: dict[str, type[Task]] = {
    each.kind: each for each in (Reach, GoldLine, LongHold, HoldBand, MovingBand, LowBand)
}


def allowed_tasks(prescription: Prescription) -> frozenset[type[Task]]:
    return frozenset(each for each in TASKS.values() if each.is_allowed(prescription))
