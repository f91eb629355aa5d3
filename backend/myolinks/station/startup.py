"""Creates or updates the patient and the prescription that the command line asks for."""

import logging
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from uuid import UUID

from myolinks.emg.muscles import SIX_SENSORS, Side
from myolinks.errors import MyolinksError
from myolinks.recordings.recording import Recording
from myolinks.recordings.validation import check_playable
from myolinks.sources.replay import Replay
from myolinks.sources.source import Origin, Source, Stream
from myolinks.store.database import Database
from myolinks.store.patients import current_prescription, find_or_add_patient, prescribe
from myolinks.therapy.channel_map import lacking
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.exercises import EXERCISES, GAIT_PROGRAMME, find_exercise
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.steps import steps_of

_log = logging.getLogger(__name__)
_DEFAULT_PATIENT_NAMES = {
    Origin.DEVICE: "Patient",
    Origin.SIMULATED: "Simulated patient",
    Origin.REPLAYED: "Replayed recording",
}
# The simulator's default prescription is short, so that a visitor sees a whole session.
_SIMULATOR_PRESCRIPTION = Prescription(
    assignments=tuple(Assignment(exercise=each, sets=1, repetitions=5) for each in GAIT_PROGRAMME),
    standing_allowed=True,
    rest_s=10,
)


class NoMusclesChosenError(MyolinksError):
    """The device works, but no muscle has been chosen for any of its channels."""


@dataclass(frozen=True)
class StartupChoices:
    """The patient and exercises that were asked for. Anything left out keeps its stored value."""

    patient: str | None = None
    exercises: Sequence[str] = ()
    prescription: Prescription | None = None
    side: Side | None = None


def prepare_patient(source: Source, database: Database, choices: StartupChoices) -> UUID:
    """Store the chosen patient and prescription, and return the patient's id.

    The source is opened briefly, to learn its channels. If play would be impossible, raise and
    store nothing.
    """
    with closing(source):
        recording = source.recording if isinstance(source, Replay) else None
        return prepare_patient_for(source.open(), database, choices, recording)


def prepare_patient_for(
    stream: Stream, database: Database, choices: StartupChoices, recording: Recording | None = None
) -> UUID:
    """Do what `prepare_patient` does, for a stream that is already open."""
    if not (any(stream.muscles) or recording):
        raise NoMusclesChosenError(
            f"The channels of {stream.name} have no muscles yet; choose Sensors on the first page."
        )
    with database.writing() as db:
        name = choices.patient or _DEFAULT_PATIENT_NAMES[stream.origin]
        patient_id = find_or_add_patient(db, name, simulated=stream.origin is not Origin.DEVICE)
        current = current_prescription(db, patient_id)
        prescription = choices.prescription or (current.prescription if current else None)
        if choices.exercises or not prescription:
            prescription = _with_exercises(prescription, choices.exercises, stream)
        sides = {side for side, muscle in zip(stream.sides, stream.muscles, strict=False) if muscle}
        only_side = (
            sides.pop() if len(sides) == 1 and not (current or choices.prescription) else None
        )
        if side := choices.side or only_side:
            prescription = prescription.model_copy(update={"side": side})
        muscles = stream.muscles_on(prescription.side)
        # The sensors must allow every exercise that was asked for just now. An earlier prescription
        # is not checked, because the station plays whatever part of it they allow.
        if choices.exercises or choices.prescription or recording or not current:
            steps = steps_of(SessionConfig(prescription, stream.rate_hz, muscles))
            needed = {
                each: muscles.index(each) for step in steps for each in step.channel_map.muscles
            }
            for note in check_playable(recording, needed) if recording else ():
                _log.warning("%s", note)
        prescribe(db, patient_id, prescription)
        return patient_id


def _with_exercises(
    base: Prescription | None, exercise_ids: Sequence[str], stream: Stream
) -> Prescription:
    """Return `base` with these exercises, or with default ones if none are given.

    A real patient gets standing exercises only if `base` allows them.
    """
    if not exercise_ids and stream.origin is Origin.SIMULATED and stream.muscles == SIX_SENSORS:
        return _SIMULATOR_PRESCRIPTION
    existing = {each.exercise: each for each in base.assignments} if base else {}
    exercises = [
        existing[each].tailored() if each in existing else find_exercise(each)
        for each in dict.fromkeys(exercise_ids or _default_exercises(stream))
    ]
    may_stand = stream.origin is not Origin.DEVICE or bool(base and base.standing_allowed)
    for exercise in exercises:
        if exercise.standing and not may_stand:
            raise MyolinksError(
                f"{exercise.id} is done standing, which this patient's prescription does not "
                "allow; a therapist can set standing_allowed with --prescription."
            )
    assignments = [existing.get(each.id) or Assignment(exercise=each.id) for each in exercises]
    kept = dict(base) if base else {}
    return Prescription(**kept | {"assignments": assignments, "standing_allowed": may_stand})


def _default_exercises(stream: Stream) -> list[str]:
    """Choose knee extension or, if the sensors cannot measure it, each seated one they can."""
    seated = [
        each.id
        for each in EXERCISES.values()
        if not (each.standing or lacking(each, stream.muscles))
    ]
    return seated if seated and "knee-extension" not in seated else ["knee-extension"]
