"""What a patient did on each of their own days, and their adherence to the prescription."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from functools import cached_property
from itertools import groupby
from statistics import fmean
from typing import NamedTuple
from uuid import UUID

from sqlalchemy import orm, select

from myolinks.clinic.progress.day_dose import DayDose, day_dose
from myolinks.clinic.progress.symptom_reports import SymptomReport, read_symptoms, wellbeing_of
from myolinks.store.clinic_tables import TallyRow
from myolinks.store.derived import MEASURES
from myolinks.store.imports import IMPORTED
from myolinks.store.patient_days import day_begins, day_of
from myolinks.store.stored_json import ACTIVATION
from myolinks.store.tables import PatientRow, PrescriptionRow, RatingRow, SessionRow
from myolinks.therapy.prescription import Prescription
from myolinks.therapy.recovery.days import Activation
from myolinks.therapy.symptoms import STRONG_PAIN, Wellbeing


class ExerciseTally(NamedTuple):
    """The count and the mean measures of one exercise in one session."""

    day: date
    session_id: UUID
    exercise: str
    origin: str
    repetitions: int
    full_efforts: int  # the repetitions that the means are of
    rules: int | None  # of scoring
    prescription_id: UUID  # with which the session began
    means: dict[str, float | None]


def weighted_mean(means: Iterable[tuple[float | None, int]]) -> float | None:
    """Average the tallies' means, weighting each by its full efforts."""
    known = [(mean, count) for mean, count in means if mean is not None and count]
    return sum(m * n for m, n in known) / sum(n for _, n in known) if known else None


def mean_of(tallies: Iterable[ExerciseTally], measure: str) -> float | None:
    return weighted_mean((each.means[measure], each.full_efforts) for each in tallies)


@dataclass(frozen=True)
class PeriodActivity:
    """A patient's tallies, symptoms and prescriptions over a period of days.

    A session belongs to the day on which it began.
    """

    first: date
    last: date  # today
    tallies: Sequence[ExerciseTally]
    rated_pain: dict[date, int]  # the worst after any session of each day
    ended_by_rating: Collection[date]
    symptoms: Sequence[SymptomReport]
    prescriptions: Sequence[tuple[date, Prescription]]  # each with the day on which it was written
    versions: dict[UUID, Prescription]  # at least those of the tallies

    @cached_property
    def days(self) -> list[date]:
        return [self.first + timedelta(n) for n in range((self.last - self.first).days + 1)]

    @cached_property
    def repetitions(self) -> Counter[date]:
        counts: Counter[date] = Counter()
        for each in self.tallies:
            counts[each.day] += each.repetitions
        return counts

    @cached_property
    def origins(self) -> list[str]:
        """The origins of the data other than real sensors, such as "simulated" or "imported"."""
        return sorted({each.origin for each in self.tallies} - {"device"})

    @cached_property
    def pain(self) -> dict[date, int]:
        """The worst pain of each day, during play or after it."""
        worst = dict(self.rated_pain)
        for each in self.symptoms:
            if each.pain is not None:
                worst[each.day] = max(each.pain, worst.get(each.day, 0))
        return worst

    def prescription_on(self, day: date) -> Prescription | None:
        n_written = bisect_right(self.prescriptions, day, key=lambda each: each[0])
        return self.prescriptions[n_written - 1][1] if n_written else None

    def symptoms_on(self, day: date) -> list[SymptomReport]:
        return self._symptoms_by_day.get(day, [])

    def wellbeing_on(self, day: date) -> Wellbeing:
        """Return what the station acted on that day."""
        reported = wellbeing_of(self.symptoms_on(day))
        if day in self.ended_by_rating:
            return replace(reported, worst_pain=self.pain[day])
        return reported

    def dose_on(self, day: date) -> DayDose | None:
        """Return how much of the day's plan was done, or None before there was a plan.

        Where the plan changed that day, or the station had not yet heard of a change, the patient
        is credited with the version of which they did the most.
        """
        if (latest := self.prescription_on(day)) is None:
            return None
        done: Counter[str] = Counter()
        versions = [latest]
        for each in self._tallies_by_day.get(day, ()):
            done[each.exercise] += each.repetitions
            version = self.versions[each.prescription_id]
            # An import is stored under the plan of the day on which it was made.
            if each.origin != IMPORTED and version not in versions:
                versions.append(version)
        doses = (day_dose(each, done, self.wellbeing_on(day)) for each in versions)
        return max(doses, key=lambda each: each.share_done)

    def adherence(self, days: Iterable[date]) -> int | None:
        """Return the percentage of prescribed days that were done. Today counts once played.

        What a symptom kept the patient from doing is neither done nor asked for.
        """
        counted = [day for day in days if day < self.last or self.repetitions[day]]
        eventful = (day for day in counted if self.repetitions[day] or self.symptoms_on(day))
        doses = [dose for day in eventful if (dose := self.dose_on(day))]
        asked = sum(each.days_a_week for day in counted if (each := self.prescription_on(day))) / 7
        done = sum(each.share_done for each in doses)
        if excused := [each.share_excused for each in doses if each.excused]:
            # No more days can be excused than were prescribed.
            asked -= fmean(excused) * min(len(excused), asked)
        return min(round(100 * done / asked), 100) if asked > 0 else None

    @cached_property
    def _tallies_by_day(self) -> dict[date, list[ExerciseTally]]:
        return {day: list(found) for day, found in groupby(self.tallies, lambda each: each.day)}

    @cached_property
    def _symptoms_by_day(self) -> dict[date, list[SymptomReport]]:
        return {day: list(found) for day, found in groupby(self.symptoms, lambda each: each.day)}


def read_activity(db: orm.Session, patient: PatientRow, first: date, last: date) -> PeriodActivity:
    since, until = day_begins(patient, first), day_begins(patient, last + timedelta(1))
    rows = db.execute(
        select(
            TallyRow.started_at,
            TallyRow.session_id,
            TallyRow.exercise,
            TallyRow.origin,
            TallyRow.repetitions,
            TallyRow.full_efforts,
            TallyRow.rules,
            SessionRow.prescription_id,
            *(getattr(TallyRow, name) for name in MEASURES),
        )
        .join_from(TallyRow, SessionRow)
        .where(TallyRow.patient_id == patient.id)
        .where(TallyRow.started_at >= since, TallyRow.started_at < until)
        .order_by(TallyRow.started_at)
    )
    zone = patient.zone
    tallies = [
        ExerciseTally(
            at.astimezone(zone).date(),
            session_id,
            exercise,
            origin,
            n,
            n_full,
            rules,
            version_id,
            dict(zip(MEASURES, means, strict=True)),
        )
        for at, session_id, exercise, origin, n, n_full, rules, version_id, *means in rows.all()
    ]
    ratings = (
        select(SessionRow.created_at, RatingRow.value)
        .join(RatingRow)
        .where(SessionRow.patient_id == patient.id, RatingRow.question == "pain")
        .where(SessionRow.created_at >= since, SessionRow.created_at < until)
    )
    pain = {
        day_of(patient, at): value for at, value in db.execute(ratings.order_by(RatingRow.value))
    }
    ended_by_rating = set()
    if max(pain.values(), default=0) >= STRONG_PAIN:
        # A station of format 0003, whose sessions are not paced, plays on after any rating.
        strong = ratings.where(RatingRow.value >= STRONG_PAIN)
        found = db.execute(strong.add_columns(SessionRow.setup["paced"]))
        ended_by_rating = {day_of(patient, at) for at, _, is_paced in found if is_paced}
    last_versions = _last_versions(db, patient, since)
    versions = _read_versions(db, {*last_versions.values(), *(e.prescription_id for e in tallies)})
    return PeriodActivity(
        first,
        last,
        tallies,
        pain,
        ended_by_rating,
        read_symptoms(db, patient, since, until),
        [(day, versions[version_id]) for day, version_id in sorted(last_versions.items())],
        versions,
    )


def read_activations(
    db: orm.Session, patient: PatientRow, since: datetime | None
) -> dict[tuple[UUID, str], Activation]:
    """Return how each exercise with a full effort went, by its session and its id."""
    query = select(TallyRow.session_id, TallyRow.exercise, TallyRow.activation).where(
        TallyRow.patient_id == patient.id, TallyRow.activation.is_not(None)
    )
    rows = db.execute(query.where(TallyRow.started_at >= since) if since else query)
    return {
        (row.session_id, row.exercise): ACTIVATION.validate_python(row.activation) for row in rows
    }


def _last_versions(db: orm.Session, patient: PatientRow, since: datetime) -> dict[date, UUID]:
    """Return the last version of each day, back to the one in force when the period began."""
    query = select(PrescriptionRow.created_at, PrescriptionRow.id).filter_by(patient_id=patient.id)
    last: dict[date, UUID] = {}
    with db.execute(query.order_by(PrescriptionRow.version.desc())) as versions:
        for written_at, version_id in versions:
            last.setdefault(day_of(patient, written_at), version_id)
            if written_at < since:
                break
    return last


def _read_versions(db: orm.Session, ids: Collection[UUID]) -> dict[UUID, Prescription]:
    query = select(PrescriptionRow.id, PrescriptionRow.content).where(PrescriptionRow.id.in_(ids))
    return {row.id: Prescription.model_validate(row.content) for row in db.execute(query)}
