"""The demo's patients. A story sets how the simulated leg behaves; the engine does the rest."""

from collections.abc import Callable
from dataclasses import dataclass

from myolinks.sources.leg import LegProfile
from myolinks.sources.simulator import SimulatedFault
from myolinks.therapy.prescription import Assignment, Prescription

DAYS = 28


def _plan(*exercises: str, **settings: object) -> Prescription:
    doses = [
        Assignment(exercise=each, sets=1, repetitions=12 // len(exercises)) for each in exercises
    ]
    usual = {"assignments": doses, "standing_allowed": True, "days_a_week": 3, "rest_s": 5}
    return Prescription.model_validate(usual | settings)


@dataclass(frozen=True)
class Story:
    """Each function takes how far the four weeks have run, from 0 to 1."""

    name: str
    plan: Prescription
    leg: Callable[[float], LegProfile]
    walk_s: tuple[float, float]  # the ten-metre walk, before and after
    pain: Callable[[float], int] = lambda _run: 0
    faults: Callable[[float], tuple[SimulatedFault, ...]] = lambda _run: ()
    gives_up_at: float = 1.0


STORIES = (
    Story(
        "Simulated: tiring, with pain",
        _plan("knee-swing", side="left", adaptive=False),
        lambda run: LegProfile(0.4, 0.3 + 0.4 * run, fatigue=0.07 if run > 0.7 else 0.005),
        (19, 21.5),
        pain=lambda run: 6 if run > 0.85 else 1,
    ),
    Story(
        "Simulated: improving",
        _plan("knee-swing", "knee-lift", difficulty=2, hardest=6),
        lambda run: LegProfile(
            0.25 + 0.3 * run, 0.7 - 0.55 * run, 0.24 - 0.2 * run, 0, 0.006 * run
        ),
        (27, 16.5),
    ),
    Story(
        "Simulated: has stopped playing",
        _plan("knee-extension", standing_allowed=False),
        lambda _run: LegProfile(0.15, 0.5, 0.2),
        (34, 33),
        gives_up_at=0.68,
    ),
    Story(
        "Simulated: loose sensor",
        _plan("step-support", side="left"),
        lambda _run: LegProfile(),
        (15, 14),
        faults=lambda run: (
            (SimulatedFault("mains", start_s=32, duration_s=2),) if run > 0.6 else ()
        ),
    ),
)
