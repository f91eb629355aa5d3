"""The demo's patients: their prescriptions, and how their simulated legs change over time."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from myolinks.emg.muscles import Muscle
from myolinks.sources.leg import LegProfile
from myolinks.sources.simulator import SimulatedFault
from myolinks.therapy.prescription import Assignment, Prescription

DAYS = 28


def _prescription(*exercises: str, repetitions: int = 6, **settings: object) -> Prescription:
    assignments = [Assignment(exercise=each, sets=1, repetitions=repetitions) for each in exercises]
    usual = {"assignments": assignments, "standing_allowed": True, "days_a_week": 3, "rest_s": 5}
    return Prescription.model_validate(usual | settings)


@dataclass(frozen=True)
class DemoPatient:
    """One simulated patient of the demo.

    The functions take the progress through the four weeks, from 0 to 1. The patient is enrolled
    when it is `joins_at`, and plays no more once it passes `gives_up_at`.
    """

    name: str
    prescription: Prescription
    leg: Callable[[float], LegProfile]
    walk_s: tuple[float, float]  # the ten-metre walk, before and after
    pain: Callable[[float], int] = lambda _progress: 0
    faults: Callable[[float], tuple[SimulatedFault, ...]] = lambda _progress: ()
    muscle_shares: Callable[[float], Mapping[Muscle, float]] = lambda _progress: {}
    # On the range every repetition is a full effort, which so short a plan needs for its trends.
    game: str = "range"
    is_assessed: bool = False  # both legs, in the last week
    joins_at: float = 0.0
    gives_up_at: float = 1.0


DEMO_PATIENTS = (
    DemoPatient(
        "Simulated: declining, with pain",
        _prescription("knee-swing", side="left"),
        lambda progress: LegProfile(
            0.55 * 0.3**progress, 0.3, fatigue=0.07 if progress > 0.7 else 0.005
        ),
        (16, 23),
        pain=lambda progress: 6 if progress > 0.85 else 1,
    ),
    DemoPatient(
        "Simulated: improving",
        _prescription("knee-swing", "knee-lift", repetitions=4, difficulty=2, hardest=6),
        lambda progress: LegProfile(
            0.2 * 3**progress, 0.8 * 0.2**progress, 0.2 - 0.1 * progress, fatigue=0
        ),
        (27, 16.5),
        is_assessed=True,
    ),
    DemoPatient(
        "Simulated: has stopped playing",
        _prescription("knee-extension", repetitions=12, standing_allowed=False),
        lambda _progress: LegProfile(0.15, 0.5, 0.2),
        (34, 33),
        game="tour",
        gives_up_at=0.35,
    ),
    DemoPatient(
        "Simulated: loose sensor",
        _prescription("step-support", side="left"),
        lambda _progress: LegProfile(),
        (15, 14),
        faults=lambda progress: (
            (SimulatedFault("mains", start_s=26, duration_s=2),) if progress > 0.6 else ()
        ),
        joins_at=0.65,
    ),
    DemoPatient(
        "Simulated: weak, with a silent shin",
        _prescription("knee-swing", difficulty=3),
        lambda _progress: LegProfile(0.12, 0.6, 0.18),
        (48, 46),
        muscle_shares=lambda _progress: {Muscle.TIBIALIS_ANTERIOR: 0.03},
        joins_at=0.5,
    ),
)
