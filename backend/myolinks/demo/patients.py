"""The demo's patients: their prescriptions, and how their simulated legs change over time."""

from collections.abc import Callable
from dataclasses import dataclass

from myolinks.sources.leg import LegProfile
from myolinks.sources.simulator import SimulatedFault
from myolinks.therapy.prescription import Assignment, Prescription

DAYS = 28


def _prescription(*exercises: str, **settings: object) -> Prescription:
    assignments = [
        Assignment(exercise=each, sets=1, repetitions=12 // len(exercises)) for each in exercises
    ]
    usual = {"assignments": assignments, "standing_allowed": True, "days_a_week": 3, "rest_s": 5}
    return Prescription.model_validate(usual | settings)


@dataclass(frozen=True)
class DemoPatient:
    """One simulated patient of the demo.

    `leg`, `pain` and `faults` are functions of the progress through the four weeks, from 0 to 1.
    The patient plays no more once the progress passes `gives_up_at`.
    """

    name: str
    prescription: Prescription
    leg: Callable[[float], LegProfile]
    walk_s: tuple[float, float]  # the ten-metre walk, before and after
    pain: Callable[[float], int] = lambda _progress: 0
    faults: Callable[[float], tuple[SimulatedFault, ...]] = lambda _progress: ()
    gives_up_at: float = 1.0


DEMO_PATIENTS = (
    DemoPatient(
        "Simulated: tiring, with pain",
        _prescription("knee-swing", side="left", adaptive=False),
        lambda progress: LegProfile(
            0.4, 0.3 + 0.4 * progress, fatigue=0.07 if progress > 0.7 else 0.005
        ),
        (19, 21.5),
        pain=lambda progress: 6 if progress > 0.85 else 1,
    ),
    DemoPatient(
        "Simulated: improving",
        _prescription("knee-swing", "knee-lift", difficulty=2, hardest=6),
        lambda progress: LegProfile(
            0.25 + 0.3 * progress, 0.7 - 0.55 * progress, 0.24 - 0.2 * progress, 0, 0.006 * progress
        ),
        (27, 16.5),
    ),
    DemoPatient(
        "Simulated: has stopped playing",
        _prescription("knee-extension", standing_allowed=False),
        lambda _progress: LegProfile(0.15, 0.5, 0.2),
        (34, 33),
        gives_up_at=0.68,
    ),
    DemoPatient(
        "Simulated: loose sensor",
        _prescription("step-support", side="left"),
        lambda _progress: LegProfile(),
        (15, 14),
        faults=lambda progress: (
            (SimulatedFault("mains", start_s=32, duration_s=2),) if progress > 0.6 else ()
        ),
    ),
)
