"""What a session asks of a source that stands in for the patient."""

from myolinks.sources.source import Cue
from myolinks.therapy.difficulty import PUTT_LEVEL
from myolinks.therapy.session import Phase, Session


def cue_for(session: Session, *, key_held: bool = False) -> Cue:
    if session.phase is Phase.SUMMARY:
        return Cue()
    challenge = session.challenge
    effort = PUTT_LEVEL if challenge.putt and session.phase is Phase.PLAY else 1.0
    exercise, work = session.step.exercise, session.wants_effort
    if session.step.free:
        drills = list(session.drills.values())
        exercise = drills[session.game.shots % len(drills)].exercise
    sound_leg = session.setup.assessed_side not in (None, session.setup.prescription.side)
    return Cue(exercise, work, challenge.hold_s, key_held, session.phase, effort, sound_leg)
