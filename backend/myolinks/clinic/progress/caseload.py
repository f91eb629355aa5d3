"""A therapist's patients, the most urgent first."""

import unicodedata
from datetime import timedelta
from uuid import UUID

from fastapi import APIRouter, Response
from pydantic import BaseModel, TypeAdapter
from sqlalchemy import func, orm, select

from myolinks.clinic.progress.diary import day_begins, day_of
from myolinks.clinic.progress.patient_status import FLAGGED, PatientStatus, status_of
from myolinks.clinic.web import Staff, Visit
from myolinks.pages import PageNumber
from myolinks.store.account_tables import CareRow
from myolinks.store.clinic_tables import PatientStatusRow
from myolinks.store.derived import forget_status
from myolinks.store.patients import lock_patient
from myolinks.store.rows import now
from myolinks.store.tables import PatientRow

router = APIRouter()
_STATUS = TypeAdapter(PatientStatus)
_PER_PAGE = 25
_REFRESHED_AT_ONCE = 25


class Line(BaseModel):
    id: UUID
    name: str
    record_number: str
    simulated: bool
    playing: bool
    standing: PatientStatus


class Caseload(BaseModel):
    total: int
    flagged: int
    patients: list[Line]


@router.get("/", include_in_schema=False)
def caseload_page(
    visit: Staff, q: str = "", archived: bool = False, page: PageNumber = 1
) -> Response:
    found = caseload(visit, q, archived, page)
    query = {"q": q, "archived": int(archived)}
    has_more = found.total > page * _PER_PAGE
    return visit.page(
        "progress/caseload.html", caseload=found, query=query, page=page, has_more=has_more
    )


@router.get("/api/patients")
def caseload(visit: Staff, q: str = "", archived: bool = False, page: PageNumber = 1) -> Caseload:
    """Your patients whose name or record number holds each word of `q`, 25 to a page."""
    _bring_up_to_date(visit)
    wanted = [
        CareRow.user_id == visit.user.id,
        PatientRow.archived_at.is_not(None) if archived else PatientRow.archived_at.is_(None),
        *(
            PatientStatusRow.search_text.contains(word, autoescape=True)
            for word in _fold(q).split()[:10]
        ),
    ]
    mine = select(PatientRow).join(CareRow).join(PatientStatusRow).where(*wanted)
    counts = mine.with_only_columns(
        func.count(), func.count().filter(PatientStatusRow.urgency >= FLAGGED)
    )
    lines = mine.add_columns(PatientStatusRow.content).order_by(
        PatientStatusRow.urgency.desc(), PatientStatusRow.search_text, PatientRow.id
    )
    with visit.database.reading() as db:
        total, flagged = db.execute(counts).one()
        patients = [
            Line(
                id=patient.id,
                name=patient.name,
                record_number=patient.record_number,
                simulated=patient.simulated,
                playing=visit.clinic.hub.is_playing(patient.id),
                standing=_STATUS.validate_python(content),
            )
            for patient, content in db.execute(
                lines.offset((page - 1) * _PER_PAGE).limit(_PER_PAGE)
            )
        ]
    return Caseload(total=total, flagged=flagged, patients=patients)


def _bring_up_to_date(visit: Visit) -> None:
    """A standing lasts until new data comes or the patient's day ends."""
    mine = select(PatientRow).join(CareRow).where(CareRow.user_id == visit.user.id)
    stale = mine.outerjoin(PatientStatusRow).where(
        PatientStatusRow.id.is_(None) | (PatientStatusRow.good_until <= now())
    )
    while True:
        # A few at a time, so that a station never waits long to store a shot.
        with visit.database.writing() as db:
            patients = db.scalars(stale.limit(_REFRESHED_AT_ONCE)).all()
            patients = sorted(
                patients, key=lambda each: each.id
            )  # the order in which uploads lock them
            for patient in patients:
                _save_status(db, patient)
            if len(patients) < _REFRESHED_AT_ONCE:
                visit.audit(db, "viewed their caseload")
                return


def _save_status(db: orm.Session, patient: PatientRow) -> None:
    lock_patient(db, patient.id)
    moment = now()
    standing = status_of(db, patient, moment)
    forget_status(db, patient.id)
    db.add(
        PatientStatusRow(
            patient_id=patient.id,
            good_until=day_begins(patient, day_of(patient, moment) + timedelta(1)),
            urgency=standing.urgency,
            search_text=_fold(f"{patient.name} {patient.record_number}"),
            content=_STATUS.dump_python(standing, mode="json"),
        )
    )


def _fold(text: str) -> str:
    """Neither case nor accents matter in a search."""
    apart = unicodedata.normalize("NFKD", text.casefold().replace("\0", ""))
    return "".join(letter for letter in apart if not unicodedata.combining(letter))
