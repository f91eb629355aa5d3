"""Finds where a patient stands in the tour."""

import uuid

from sqlalchemy import func, orm, select

from myolinks.store.stored_json import CAREER, TOUR, TOUR_EVENT
from myolinks.store.tables import PatientRow, SessionRow, TourSaveRow
from myolinks.tour.state import Tour

# A session's saves may not all have arrived, so the furthest one is not enough.
_SESSIONS_COMPARED = 3


def tour_of(db: orm.Session, patient_id: uuid.UUID) -> Tour | None:
    """Return the furthest save, or what the clinic has sent. No clock is trusted for this."""
    shots = select(func.max(TourSaveRow.shots)).where(TourSaveRow.session_id == SessionRow.id)
    furthest = shots.scalar_subquery().desc().nulls_last(), SessionRow.created_at.desc()
    sessions = select(SessionRow.id).filter_by(patient_id=patient_id).order_by(*furthest)
    found = db.scalars(sessions.limit(_SESSIONS_COMPARED)).all()
    tours = [tour for each in found if (tour := _last_save(db, each))]
    if sent := db.scalar(select(PatientRow.clinic_tour).filter_by(id=patient_id)):
        tours.append(TOUR.validate_python(sent))
    return max(tours, key=lambda each: each.shots, default=None)


def _last_save(db: orm.Session, session_id: uuid.UUID) -> Tour | None:
    """Return None for a session without saves, or whose first, with the career, is missing."""
    saves = select(TourSaveRow).filter_by(session_id=session_id)
    saves = saves.order_by(TourSaveRow.number.desc()).limit(1)
    last, with_career = db.scalar(saves), db.scalar(saves.where(TourSaveRow.career.is_not(None)))
    if last is None or with_career is None:
        return None
    return Tour(CAREER.validate_python(with_career.career), TOUR_EVENT.validate_python(last.event))
