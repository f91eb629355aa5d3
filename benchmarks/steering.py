"""How near adaptive difficulty holds simulated patients to their target success rate."""

import numpy as np

from myolinks.emg.muscles import SIX_SENSORS
from myolinks.sources.leg import PATIENTS
from myolinks.sources.simulator import RATE_HZ, Simulator
from myolinks.sources.source import cue_for
from myolinks.therapy.events import Played
from myolinks.therapy.plan import Setup
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.session import Phase, Session

_SETTLING = 20


def success_after_settling(patient: str, target: int, seed: int) -> float:
    """The per cent of successes in repetitions 21 to 60."""
    dose = Assignment(exercise="knee-swing", sets=6, repetitions=10)
    prescription = Prescription(assignments=(dose,), standing_allowed=True, success_target=target)
    session = Session(Setup(prescription, RATE_HZ, SIX_SENSORS))
    simulator = Simulator(PATIENTS[patient], seed)
    successes = []
    while session.phase is not Phase.SUMMARY:
        simulator.cue(cue_for(session))
        events = session.push(np.concatenate([simulator.read().emg_uv for _ in range(10)]))
        successes += [each.repetition.score.success for each in events if isinstance(each, Played)]
    return 100 * float(np.mean(successes[_SETTLING:]))


if __name__ == "__main__":
    for name in PATIENTS:
        for goal in (60, 75, 90):
            rates = [success_after_settling(name, goal, seed) for seed in range(3)]
            print(f"{name}, target {goal} %: {', '.join(f'{rate:.0f}' for rate in rates)}")
