"""A session's raw signal as EDF+, with its repetitions and the pushbutton as annotations."""

import io
from fractions import Fraction

import numpy as np
from sqlalchemy import orm

from myolinks.clinic.progress.signals import spans_s
from myolinks.emg.arrays import Samples
from myolinks.errors import MyolinksError
from myolinks.store.recorder import SETUP
from myolinks.store.sessions import read_signal
from myolinks.store.tables import PatientRow, SessionRow


def session_edf(db: orm.Session, patient: PatientRow, session: SessionRow) -> bytes:
    """EDF's header is ASCII, so the patient is named by their id."""
    import edfio

    setup, stored = SETUP.validate_python(session.setup), read_signal(db, session.id)
    if not len(stored):
        raise MyolinksError("This session holds no signal; choose another.")
    # A record holds a whole number of samples, so an odd rate needs a longer one.
    rate = Fraction(setup.rate_hz).limit_denominator(20)
    padded_uv = np.pad(np.nan_to_num(stored[:, :-1]), [(0, -len(stored) % rate.numerator), (0, 0)])
    signals = [
        edfio.EdfSignal(
            channel_uv,
            float(rate),
            label=f"EMG {muscle.initials if muscle else number}",
            transducer_type=muscle.label if muscle else "",
            physical_dimension="uV",
            physical_range=_range_uv(channel_uv),
        )
        for number, (muscle, channel_uv) in enumerate(
            zip(setup.channel_muscles, padded_uv.T, strict=True), 1
        )
    ]
    spans = [
        *(
            (r.start_s, r.end_s, f"{r.exercise} {r.number}, score {r.score:.0f}")
            for r in session.repetitions
        ),
        *((each.start_s, each.end_s, f"set aside: {each.reason}") for each in session.set_aside),
        *((each.time_s, each.time_s, f"{each.fault}: {each.muscle}") for each in session.faults),
        *((*span, "pushbutton") for span in spans_s(stored[:, -1], 0, setup.rate_hz)),
        *(
            (*span, "missing samples")
            for span in spans_s(np.isnan(stored).any(axis=1), 0, setup.rate_hz)
        ),
        (len(stored) / setup.rate_hz, len(stored) / setup.rate_hz, "end of signal"),
    ]
    began = session.created_at.astimezone(patient.zone)
    content = io.BytesIO()
    edfio.Edf(
        signals,
        patient=edfio.Patient(code=str(patient.id)),
        recording=edfio.Recording(
            startdate=began.date(), equipment_code="Myolinks", additional=[session.origin]
        ),
        starttime=began.time().replace(microsecond=0),
        data_record_duration=rate.denominator,
        annotations=[
            edfio.EdfAnnotation(round(start_s, 3), round(end_s - start_s, 3), text)
            for start_s, end_s, text in sorted(spans)
        ],
    ).write(content)
    return content.getvalue()


def _range_uv(channel_uv: Samples) -> tuple[float, float]:
    reach_uv = min(float(np.ceil(np.abs(channel_uv).max())) + 1, 9_999_999)
    np.clip(channel_uv, -reach_uv, reach_uv, out=channel_uv)
    return -reach_uv, reach_uv
