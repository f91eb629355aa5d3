"""Gives the demo's player the weeks that lead up to a day of the tour."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, time, timedelta
from uuid import UUID

from sqlalchemy import delete

from myolinks.demo.outlined_leg import LegDay
from myolinks.demo.quick_sessions import play_quick_session
from myolinks.games.game import GameConfig
from myolinks.games.tour import TourGame
from myolinks.sources.leg import LegProfile
from myolinks.sources.simulator import STREAM
from myolinks.station.player import load_player
from myolinks.store.database import Database
from myolinks.store.patient_days import day_of
from myolinks.store.patients import current_prescription
from myolinks.store.rows import now
from myolinks.store.tables import PatientRow, PrescriptionRow
from myolinks.tour.calendar import DAYS

_GROWS_BY = 2.5  # over the twelve weeks, up to the live simulator's strength on the day itself
_PLAYED_A_WEEK = 5
_MOST_EXTRA_SESSIONS = 20


def patient_name(day: int) -> str:
    return f"Simulated: day {day} of the tour"


def forget_earlier_run(database: Database, day: int) -> None:
    """Erase the patient that an earlier demo made for this day, since they have moved on."""
    with database.writing() as db:
        db.execute(delete(PatientRow).filter_by(name=patient_name(day), simulated=True))


def play_up_to(database: Database, patient_id: UUID, day: int) -> Iterator[float]:
    """Play the days before this one with an improving leg, and yield the share that is done."""
    with database.writing() as db:
        patient, prescribed = (
            db.get_one(PatientRow, patient_id),
            current_prescription(db, patient_id),
        )
        assert prescribed
        today = datetime.combine(day_of(patient, now()), time(10), patient.zone)
        if day > 1:
            first = db.get_one(PrescriptionRow, prescribed.id)
            patient.created_at = first.created_at = today - timedelta(day - 1, hours=1)
    # Gaps longer than the prescription's free days would hold the tour back.
    played = [n for n in range(1, day) if (n - 1) % 7 < _PLAYED_A_WEEK]
    for n in played:
        leg = LegDay(replace(LegProfile(), strength=_strength(day - n)))
        began = today - timedelta(day - n)
        play_quick_session(database, patient_id, leg, began, [n])
        yield n / day
    # The visitor should find the week's first tee or its new challenge, so the last day plays on.
    for extra in range(1, _MOST_EXTRA_SESSIONS):
        if not played or _is_at_the_weeks_tee(database, patient_id):
            return
        play_quick_session(
            database,
            patient_id,
            leg,
            began + timedelta(minutes=10 * extra),
            [played[-1], extra],
            stops_after=lambda shot: shot.outcome.finished is not None,
        )


def _strength(days_ago: int) -> float:
    return float(LegProfile().strength / _GROWS_BY ** (days_ago / DAYS))


def _is_at_the_weeks_tee(database: Database, patient_id: UUID) -> bool:
    with database.reading() as db:
        player = load_player(db, patient_id)
    tour = TourGame(player.config(STREAM), GameConfig(TourGame.id, visit=player.visit())).tour
    event = tour.event
    is_old_challenge = event.challenge in tour.career.bests
    return event.course == tour.career.this_week.course and not (event.is_begun or is_old_challenge)
