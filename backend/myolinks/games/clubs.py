"""Which club each exercise swings."""

from myolinks.golf.shot import Club
from myolinks.therapy.prescription import Assignment

# Any other exercise swings the iron.
_CLUBS = {
    "weight-shift": Club.WEDGE,
    "knee-swing": Club.DRIVER,
    "step-support": Club.WOOD,
    "knee-extension": Club.DRIVER,
}


def built_in_club(exercise_id: str) -> Club:
    return _CLUBS.get(exercise_id, Club.IRON)


def club_for(assignment: Assignment) -> Club:
    return Club(assignment.own.club) if assignment.own else built_in_club(assignment.exercise)
