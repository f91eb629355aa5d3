"""All that the database knows of the patient at a station."""

import uuid
from dataclasses import dataclass

from sqlalchemy import orm

from myolinks.errors import MyolinksError
from myolinks.sources.source import Stream
from myolinks.store.history import History, history_of
from myolinks.store.patients import Prescribed, current_prescription
from myolinks.therapy.plan import Mode, Setup


@dataclass(frozen=True)
class Player:
    prescribed: Prescribed
    history: History

    def setup(self, stream: Stream, mode: Mode) -> Setup:
        return Setup(
            self.prescribed.prescription,
            stream.rate_hz,
            stream.muscles,
            mode,
            self.history.round,
            self.history.difficulties,
            self.history.signatures,
        )


def load_player(db: orm.Session, patient_id: uuid.UUID) -> Player:
    prescribed = current_prescription(db, patient_id)
    if prescribed is None:
        raise MyolinksError("This patient has no prescription; give one with --exercise.")
    return Player(prescribed, history_of(db, prescribed))
