"""Exports a session's raw signal as EDF+, with repetitions and the pushbutton as annotations."""

from sqlalchemy import orm

from myolinks.emg.samples import spans_s
from myolinks.errors import MyolinksError
from myolinks.store.sessions import read_signal
from myolinks.store.stored_json import SESSION_CONFIG
from myolinks.store.tables import PatientRow, SessionRow
from myolinks.therapy.tasks.reach import Reach


def session_edf(db: orm.Session, patient: PatientRow, session: SessionRow) -> bytes:
    """Return the EDF+ file. Its header is ASCII, so it names the patient by their id."""
    from myolinks.recordings.formats import edf

    config, stored = SESSION_CONFIG.validate_python(session.setup), read_signal(db, session.id)
    if not len(stored):
        raise MyolinksError("This session holds no signal; choose another.")
    spans = [
        *(
            (r.start_s, r.end_s, f"{r.exercise} {r.number}, score {r.score:.0f}")
            for r in session.repetitions
        ),
        *(
            (r.start_s, r.end_s, f"task: {r.task}")
            for r in session.repetitions
            if r.task != Reach.kind
        ),
        *((each.start_s, each.end_s, f"set aside: {each.reason}") for each in session.set_aside),
        *((each.time_s, each.time_s, f"{each.fault}: {each.muscle}") for each in session.faults),
        *((*span, "pushbutton") for span in spans_s(stored[:, -1], 0, config.rate_hz)),
    ]
    return edf.write(
        stored[:, :-1],
        config.rate_hz,
        [(muscle, None) for muscle in config.channel_muscles],
        spans,
        patient=str(patient.id),
        began=session.created_at.astimezone(patient.zone),
        origin=session.origin,
        enveloped=config.enveloped,
    )
