"""Photos of a patient's leg, with the sensors' sites. For each muscle, the newest counts."""

from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

from sqlalchemy import delete, orm, select

from myolinks.emg.muscles import Muscle, Side
from myolinks.store.tables import PhotoRow


@dataclass(frozen=True)
class Mark:
    """In shares of the photo's width and height."""

    muscle: Muscle
    x: float
    y: float


@dataclass(frozen=True)
class Photo:
    id: UUID
    simulated: bool  # its sites
    marks: list[Mark]


def photos_of(db: orm.Session, patient_id: UUID, side: Side) -> list[Photo]:
    """The newest first, each with the sites that no newer one has."""
    query = select(PhotoRow).filter_by(patient_id=patient_id, side=side)
    photos, taken = [], set[str]()
    for row in db.scalars(query.order_by(PhotoRow.created_at.desc())):
        marks = [Mark(Muscle(m), *place) for m, place in row.marks.items() if m not in taken]
        taken |= row.marks.keys()
        if marks:
            photos.append(Photo(row.id, row.origin == "simulated", marks))
    return photos


def add_photo(
    db: orm.Session,
    patient_id: UUID,
    side: Side,
    origin: str,
    marks: Sequence[Mark],
    picture: bytes,
) -> None:
    """One that is left with no site is deleted, since no page would show it or remove it."""
    places = {each.muscle.value: [each.x, each.y] for each in marks}
    db.add(PhotoRow(patient_id=patient_id, side=side, origin=origin, marks=places, picture=picture))
    db.flush()
    shown = [each.id for each in photos_of(db, patient_id, side)]
    unseen = delete(PhotoRow).filter_by(patient_id=patient_id, side=side)
    db.execute(unseen.where(PhotoRow.id.not_in(shown)))
