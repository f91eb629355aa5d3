"""Sets a station up: opens its source, and settles who plays what."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass

from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.recordings.reading import check_playable
from myolinks.sources.replay import Replay
from myolinks.sources.source import Origin, Source, Stream
from myolinks.station.station import Station
from myolinks.store.database import Database
from myolinks.store.patients import current_prescription, find_or_add_patient, prescribe
from myolinks.therapy.exercises import GAIT_PROGRAMME, find_exercise
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.session import Setup, plan

_log = logging.getLogger(__name__)
_NAMES = {
    Origin.DEVICE: "Patient",
    Origin.SIMULATED: "Simulated patient",
    Origin.REPLAYED: "Replayed recording",
}


@dataclass(frozen=True)
class Choices:
    """What was asked for at the start. Anything left out stays as it was."""

    patient: str | None = None
    exercises: Sequence[str] = ()


def open_station(source: Source, database: Database, choices: Choices) -> Station:
    """Raises, with the source closed and nothing stored, where play would be impossible."""
    asked = _asked_for(choices)
    stream = source.open()
    try:
        with database.writing() as db:
            name = choices.patient or _NAMES[stream.origin]
            patient_id = find_or_add_patient(db, name, simulated=stream.origin is not Origin.DEVICE)
            current = current_prescription(db, patient_id)
            prescription = asked or (current.prescription if current else _first(stream))
            steps = plan(Setup(prescription, stream.rate_hz, stream.muscles))
            _check_replay(source, [muscle for step in steps for muscle in step.wiring.muscles])
            return Station(source, stream, database, prescribe(db, patient_id, prescription))
    except MyolinksError:
        source.close()
        raise


def _asked_for(choices: Choices) -> Prescription | None:
    return _prescription_of(choices.exercises) if choices.exercises else None


def _first(stream: Stream) -> Prescription:
    """A real patient starts seated: only a therapist may ask for standing exercises."""
    simulated = stream.origin is Origin.SIMULATED
    return _prescription_of(GAIT_PROGRAMME if simulated else ["knee-extension"])


def _prescription_of(exercise_ids: Sequence[str]) -> Prescription:
    unique = dict.fromkeys(exercise_ids)
    return Prescription(assignments=tuple(Assignment(exercise=find_exercise(e).id) for e in unique))


def _check_replay(source: Source, muscles: Sequence[Muscle]) -> None:
    if isinstance(source, Replay):
        for note in check_playable(source.recording, list(dict.fromkeys(muscles))):
            _log.warning("%s", note)
