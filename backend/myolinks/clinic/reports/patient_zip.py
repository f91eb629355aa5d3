"""Exports everything that is held about a patient as a ZIP file."""

import base64
import tempfile
import zipfile
from typing import IO

from pydantic_core import to_json
from sqlalchemy import Select, Table, orm, select

from myolinks.clinic.reports.edf import session_edf
from myolinks.clinic.reports.repetitions_csv import repetitions_csv
from myolinks.store.schema import METADATA
from myolinks.store.tables import PatientRow, PhotoRow, SessionRow, SignalChunkRow

_SECRETS = {"password_hash", "totp_secret", "totp_step", "code_hash"}
_DERIVED = {"standings", "tallies"}
_READ_ME = """Everything that Myolinks holds about one patient.

repetitions.csv  each repetition's score and measures
signal/          each session's raw signal, as EDF+
photos/          the photos of the sensors' sites
tables/          each table's rows, as JSON lines. Times are UTC, and packed arrays are in base64.
"""


def patient_zip(db: orm.Session, patient: PatientRow) -> IO[bytes]:
    """Return the ZIP as a temporary file, ready to read. Closing the file deletes it."""
    file = tempfile.TemporaryFile()  # noqa: SIM115
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("README.txt", _READ_ME)
        archive.writestr("repetitions.csv", repetitions_csv(db, patient, None))
        for table in METADATA.sorted_tables:
            if table.name not in _DERIVED and (query := _own_rows(table, patient)) is not None:
                with archive.open(f"tables/{table.name}.jsonl", "w", force_zip64=True) as lines:
                    for row in db.execute(query.execution_options(yield_per=100)).mappings():
                        lines.write(
                            to_json({name: _plain(value) for name, value in row.items()}) + b"\n"
                        )
        for photo in db.scalars(select(PhotoRow).filter_by(patient_id=patient.id)):
            archive.writestr(f"photos/{photo.created_at:%Y-%m-%d}-{photo.id}.jpg", photo.picture)
        has_signal = SessionRow.id.in_(select(SignalChunkRow.session_id))
        for session in db.scalars(
            select(SessionRow).filter_by(patient_id=patient.id).where(has_signal)
        ):
            name = f"signal/{session.created_at:%Y-%m-%d}-{session.id}.edf"
            archive.writestr(name, session_edf(db, patient, session))
    file.seek(0)
    return file


def _own_rows(table: Table, patient: PatientRow) -> Select | None:  # type: ignore[type-arg]
    """Return a query for the patient's rows in a table, or None if it holds no patient's data.

    The rows are found by the names of their key columns, so a table added later is exported too.
    """
    query = select(*(each for each in table.c if each.name not in _SECRETS)).order_by(
        table.c.get("created_at")
    )
    if table.name == "patients":
        return query.where(table.c.id == patient.id)
    if "patient_id" in table.c:
        return query.where(table.c.patient_id == patient.id)
    if "session_id" in table.c:
        return query.where(
            table.c.session_id.in_(select(SessionRow.id).filter_by(patient_id=patient.id))
        )
    return None


def _plain(value: object) -> object:
    return base64.b64encode(value).decode() if isinstance(value, bytes) else value
