"""Stores photos of a patient's leg, marked with the sensors' sites.

Where several photos mark the same muscle, the newest is used.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

from sqlalchemy import delete, orm, select

from myolinks.emg.muscles import Muscle, Side
from myolinks.store.derived import forget_status
from myolinks.store.rows import now
from myolinks.store.tables import BaselineRestartRow, PhotoRow


@dataclass(frozen=True)
class Mark:
    """A sensor's site on a photo. `x` and `y` are fractions of its width and height."""

    muscle: Muscle
    x: float
    y: float


@dataclass(frozen=True)
class Photo:
    id: UUID
    simulated: bool  # whether its sites came from a simulated array
    marks: list[Mark]


def photos_of(db: orm.Session, patient_id: UUID, side: Side) -> list[Photo]:
    """Return a leg's photos, newest first, each with only the marks that no newer one replaces."""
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
    """Store a photo, which starts a new stretch of the baseline for the muscles that it marks.

    Delete any photo whose marks have now all been replaced: no page would show it, so nobody could
    remove it later.
    """
    places = {each.muscle.value: [each.x, each.y] for each in marks}
    db.add(PhotoRow(patient_id=patient_id, side=side, origin=origin, marks=places, picture=picture))
    db.add(BaselineRestartRow(patient_id=patient_id, starts_at=now(), sites=places))
    forget_status(db, patient_id)
    db.flush()
    shown = [each.id for each in photos_of(db, patient_id, side)]
    unseen = delete(PhotoRow).filter_by(patient_id=patient_id, side=side)
    db.execute(unseen.where(PhotoRow.id.not_in(shown)))
