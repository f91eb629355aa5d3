"""Finds where a patient stands in the tour."""

import uuid

from sqlalchemy import orm, select

from myolinks.store.stored_json import CAREER, TOUR, TOUR_EVENT
from myolinks.store.tables import PatientRow, SessionRow, TourSaveRow
from myolinks.tour.state import Tour

# A station's clock can be wrong, and two stations can take turns, so the newest is not enough.
_SESSIONS_COMPARED = 3


def tour_of(db: orm.Session, patient_id: uuid.UUID) -> Tour | None:
    """Return the furthest of the last sessions' saves, and of what the clinic has sent."""
    has_saves = select(TourSaveRow.id).where(TourSaveRow.session_id == SessionRow.id).exists()
    sessions = select(SessionRow.id).filter_by(patient_id=patient_id).where(has_saves)
    newest = db.scalars(sessions.order_by(SessionRow.created_at.desc()).limit(_SESSIONS_COMPARED))
    tours = [tour for each in newest.all() if (tour := _last_save(db, each))]
    if sent := db.scalar(select(PatientRow.clinic_tour).filter_by(id=patient_id)):
        tours.append(TOUR.validate_python(sent))
    return max(tours, key=lambda each: each.shots, default=None)


def _last_save(db: orm.Session, session_id: uuid.UUID) -> Tour | None:
    """Return None where the session's first save, which has the career, has not arrived."""
    saves = select(TourSaveRow).filter_by(session_id=session_id)
    saves = saves.order_by(TourSaveRow.number.desc()).limit(1)
    last, with_career = db.scalar(saves), db.scalar(saves.where(TourSaveRow.career.is_not(None)))
    if last is None or with_career is None:
        return None
    return Tour(CAREER.validate_python(with_career.career), TOUR_EVENT.validate_python(last.event))
