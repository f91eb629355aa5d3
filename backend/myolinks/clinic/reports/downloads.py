"""The routes that hand out files."""

import json
import re
import unicodedata
from collections.abc import Iterator
from typing import IO
from urllib.parse import quote
from uuid import UUID

from fastapi import APIRouter, Response
from fastapi.responses import StreamingResponse

from myolinks.clinic.patients.access import Case, TheCase
from myolinks.clinic.progress.diary import day_begins
from myolinks.clinic.progress.periods import Period, diary_for
from myolinks.clinic.reports.archive import patient_archive
from myolinks.clinic.reports.edf import session_edf
from myolinks.clinic.reports.fhir import bundle
from myolinks.clinic.reports.report import gather
from myolinks.clinic.reports.table import repetitions_csv
from myolinks.store.tables import SessionRow

router = APIRouter(prefix="/api/patients/{patient_id}", default_response_class=Response)


@router.get("/report.pdf")
def pdf_report(case: TheCase, period: Period = "4w") -> Response:
    """A progress report with charts."""
    from myolinks.clinic.reports.pdf import progress_pdf

    with case.viewing("a PDF report") as db:
        report = gather(db, case, period)
    return Response(progress_pdf(report), 200, _named(case, "report.pdf"), "application/pdf")


@router.get("/repetitions.csv")
def csv_report(case: TheCase, period: Period = "4w") -> Response:
    """A row for each repetition."""
    with case.viewing("a CSV export") as db:
        since = day_begins(case.patient, diary_for(db, case, period).first)
        content = repetitions_csv(db, case.patient, since)
    return Response(content, 200, _named(case, "repetitions.csv"), "text/csv")


@router.get("/fhir.json")
def fhir_report(case: TheCase, period: Period = "4w") -> Response:
    """A FHIR R4 bundle."""
    with case.viewing("a FHIR export") as db:
        content = json.dumps(bundle(gather(db, case, period)), ensure_ascii=False, indent=1)
    return Response(content, 200, _named(case, "fhir.json"), "application/fhir+json")


@router.get("/sessions/{session_id}/signal.edf")
def edf_signal(case: TheCase, session_id: UUID) -> Response:
    """A session's raw signal as EDF+."""
    with case.viewing("a session's raw signal") as db:
        session = case.own(db, SessionRow, session_id)
        content = session_edf(db, case.patient, session)
    headers = _named(case, f"session {case.local(session.created_at):%Y-%m-%d %H%M}.edf")
    return Response(content, 200, headers, "application/octet-stream")


@router.get("/everything.zip")
def whole_export(case: TheCase) -> Response:
    """All that is held about the patient."""
    with case.viewing("the whole export") as db:
        file = patient_archive(db, case.patient)
    return StreamingResponse(_chunks(file), 200, _named(case, "everything.zip"), "application/zip")


def _chunks(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        while chunk := file.read(1 << 20):
            yield chunk


def _named(case: Case, ending: str) -> dict[str, str]:
    """Of the patient's name, only letters, their marks and digits reach a header or a file name."""
    kept = (each if unicodedata.category(each)[0] in "LMN" else " " for each in case.patient.name)
    name = "-".join([*"".join(kept)[:50].split(), str(case.today), *ending.split()])
    plain = re.sub(r"[^\w.-]", "", unicodedata.normalize("NFKD", name), flags=re.ASCII).lstrip("-")
    return {
        "Content-Disposition": f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name)}"
    }
