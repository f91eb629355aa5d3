"""Settles, from the command line's choices, who plays what."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

from sqlalchemy import select

from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.recordings.reading import check_playable
from myolinks.sources.replay import Replay
from myolinks.sources.source import Origin, Source, Stream
from myolinks.station.link.roster import clinic_patients
from myolinks.store.database import Database
from myolinks.store.link_tables import ClinicRow
from myolinks.store.patients import current_prescription, find_or_add_patient, prescribe
from myolinks.therapy.exercises import GAIT_PROGRAMME, find_exercise
from myolinks.therapy.plan import Setup, plan
from myolinks.therapy.prescription import Assignment, Prescription

_log = logging.getLogger(__name__)
_NAMES = {
    Origin.DEVICE: "Patient",
    Origin.SIMULATED: "Simulated patient",
    Origin.REPLAYED: "Replayed recording",
}
# Short, so that a visitor sees the whole of a session.
_TASTER = Prescription(
    assignments=tuple(Assignment(exercise=each, sets=1, repetitions=5) for each in GAIT_PROGRAMME),
    standing_allowed=True,
    rest_s=10,
)


@dataclass(frozen=True)
class Choices:
    """What was asked for at the start. Anything left out stays as it was."""

    patient: str | None = None
    exercises: Sequence[str] = ()
    prescription: Prescription | None = None


def is_paired(database: Database) -> bool:
    with database.reading() as db:
        return db.scalar(select(ClinicRow.id)) is not None


def paired_player(database: Database, choices: Choices) -> UUID | None:
    """The clinic's patient who is to play; None at a station that has none."""
    with database.reading() as db:
        patients = clinic_patients(db)
    if not patients:
        return None
    if choices.exercises or choices.prescription:
        raise MyolinksError(
            "This station's plan comes from its clinic; leave out --exercise and --prescription."
        )
    chosen = next((each for each in patients if choices.patient in (None, each.name)), None)
    if chosen is None:
        raise MyolinksError(
            "This station is not paired with a patient of that name; leave out --patient."
        )
    return chosen.id


def settle_player(source: Source, database: Database, choices: Choices) -> UUID:
    """Return the patient's id. Raises, with nothing stored, where play would be impossible."""
    stream = source.open()
    try:
        with database.writing() as db:
            name = choices.patient or _NAMES[stream.origin]
            patient_id = find_or_add_patient(db, name, simulated=stream.origin is not Origin.DEVICE)
            current = current_prescription(db, patient_id)
            prescription = choices.prescription or (current.prescription if current else None)
            if choices.exercises or not prescription:
                prescription = _with_exercises(prescription, choices.exercises, stream)
            steps = plan(Setup(prescription, stream.rate_hz, stream.muscles))
            _check_replay(source, [muscle for step in steps for muscle in step.wiring.muscles])
            prescribe(db, patient_id, prescription)
            return patient_id
    finally:
        source.close()


def _with_exercises(
    base: Prescription | None, exercise_ids: Sequence[str], stream: Stream
) -> Prescription:
    """A real patient starts seated: only a prescription can allow standing."""
    if not exercise_ids and stream.origin is Origin.SIMULATED:
        return _TASTER
    exercises = [find_exercise(each) for each in dict.fromkeys(exercise_ids or ["knee-extension"])]
    may_stand = stream.origin is not Origin.DEVICE or bool(base and base.standing_allowed)
    for exercise in exercises:
        if exercise.standing and not may_stand:
            raise MyolinksError(
                f"{exercise.id} is done standing, which this patient's prescription does not "
                "allow; a therapist can set standing_allowed with --prescription."
            )
    doses = {each.exercise: each for each in base.assignments} if base else {}
    assignments = [doses.get(each.id) or Assignment(exercise=each.id) for each in exercises]
    kept = dict(base) if base else {}
    return Prescription(**kept | {"assignments": assignments, "standing_allowed": may_stand})


def _check_replay(source: Source, muscles: Sequence[Muscle]) -> None:
    if isinstance(source, Replay):
        for note in check_playable(source.recording, list(dict.fromkeys(muscles))):
            _log.warning("%s", note)
