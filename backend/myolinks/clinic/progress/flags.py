"""The rules that raise each flag. docs/clinic.md lists them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal

from sqlalchemy import orm, select

from myolinks.clinic.progress.activity import ExerciseTally, PeriodActivity, mean_of
from myolinks.clinic.progress.recovery import ExerciseRecovery
from myolinks.clinic.progress.recovery_wording import change_text
from myolinks.clinic.progress.symptom_reports import SymptomReport
from myolinks.emg.muscles import Muscle
from myolinks.store.imports import IMPORTED
from myolinks.store.patient_days import day_begins
from myolinks.store.tables import FaultRow, PatientRow, SessionRow
from myolinks.therapy.prescription import Prescription
from myolinks.therapy.ratings import PAIN_TO_REPORT
from myolinks.therapy.symptoms import Complaint

Kind = Literal[
    "fall", "unwell", "pain", "falling", "missed", "sensors", "silent", "warm-up", "ready"
]

# The most urgent comes first.
_TITLES: dict[Kind, str] = {
    "fall": "Fall",
    "unwell": "Dizzy or unwell",
    "pain": "Pain",
    "falling": "Decline",
    "missed": "Missed days",
    "sensors": "Sensor trouble",
    "silent": "Silent or faint muscle",
    "warm-up": "Low warm-ups",
    "ready": "Ready for harder work",
}
_COMPLAINTS: dict[Kind, dict[Complaint, str]] = {
    "fall": {"fall": "a fall"},
    "unwell": {"dizzy": "dizziness", "unwell": "feeling unwell"},
}
FORTNIGHT_DAYS = 14
_SYMPTOM_DAYS = 7
_READY_DAYS_PLAYED = 3
_READY_FULL_EFFORTS = 30
_WARM_UP_DAYS_PLAYED = 5
_LOW_WARM_UPS = 2
# By then the therapist knows of a silent muscle. The pages go on naming it, without a flag.
_SILENCE_IS_NEWS_DAYS = 28


@dataclass(frozen=True)
class Flag:
    kind: Kind
    why: str

    @property
    def title(self) -> str:
        return _TITLES[self.kind]

    @property
    def weight(self) -> int:
        """Each kind outweighs all the less urgent ones together."""
        return 1 << list(reversed(_TITLES)).index(self.kind)


def complaints(activity: PeriodActivity) -> Iterator[Flag]:
    """Flag a fall, and apart from it dizziness or feeling unwell."""
    news = _news(activity)
    for kind, wordings in _COMPLAINTS.items():
        days = {
            words: sorted({each.day for each in news if each.symptom == symptom})
            for symptom, words in wordings.items()
        }
        found = [f"{words} on {_days_text(each)}" for words, each in days.items() if each]
        if found:
            n_days = len({day for each in days.values() for day in each})
            kept = "That day was" if n_days == 1 else "Those days were"
            yield Flag(kind, f"Reported {', and '.join(found)}. {kept} kept seated.")


def pain(activity: PeriodActivity) -> Iterator[Flag]:
    """Flag the worst pain of the last days, whether it was reported during play or after it."""
    days = {*activity.days[-_SYMPTOM_DAYS:], *(each.day for each in _news(activity))}
    worst, day = max((activity.pain.get(each, 0), each) for each in days)
    if worst >= PAIN_TO_REPORT:
        in_play = any(each.pain == worst for each in activity.symptoms_on(day))
        when = f"{'during play ' if in_play else ''}on {_day_text(day)}"
        ended = " Strong pain ended that day." if activity.wellbeing_on(day).ends_the_day else ""
        yield Flag("pain", f"Pain of {worst} out of 10 {when}.{ended}")


def _news(activity: PeriodActivity) -> list[SymptomReport]:
    """Return the reports that arrived lately, since a station can be offline for days."""
    return [e for e in activity.symptoms if (activity.last - e.received_on).days < _SYMPTOM_DAYS]


def decline(recoveries: Sequence[ExerciseRecovery]) -> Iterator[Flag]:
    """Flag activation that falls, or co-contraction that rises, in any exercise."""
    findings, tense, has_fallen = [], [], False
    for each in recoveries:
        trends, parts = each.trends, []
        if trends.activation.direction == "falling":
            parts.append(f"activation {change_text(trends.activation.change)}")
            has_fallen = True
        if trends.co_contraction.direction == "rising":
            parts.append(f"co-contraction {change_text(trends.co_contraction.change)}")
            if watched := each.recent_days[-1].activation.watched:
                tense.append(watched.label)
        if parts:
            findings.append(f"{each.name}: {', '.join(parts)}.")
    if findings:
        tone = f", and the tone of the {_listed(tense)}" if tense else ""
        findings.append(f"Check the sensors{tone}.")
        findings += ["Ask about illness and tiredness."] if has_fallen else []
        yield Flag("falling", " ".join(findings))


def missed_days(
    activity: PeriodActivity, prescription: Prescription, since: date
) -> Iterator[Flag]:
    """Flag a long gap, or two weeks in which under half of the prescription was done.

    A gap is long if it lasts two days more than the prescription leaves free in a week. A day on
    which a symptom ruled out the whole plan is no part of it.
    """
    reported = {each.day for each in activity.symptoms}
    doses = (activity.dose_on(day) for day in reported if since < day < activity.last)
    n_excused = sum(each.excused == each.prescribed for each in doses if each)
    idle_days = (activity.last - since).days - 1 - n_excused
    fortnight = activity.days[-FORTNIGHT_DAYS:]
    adherence = activity.adherence(fortnight)
    if idle_days >= 7 - prescription.days_a_week + 2:
        yield Flag("missed", f"No repetitions since {_day_text(since)}.")
    elif activity.prescription_on(fortnight[0]) and adherence is not None and adherence < 50:
        yield Flag("missed", f"Only {adherence} % of the plan was done in two weeks.")


def sensor_trouble(db: orm.Session, patient: PatientRow, today: date) -> Iterator[Flag]:
    since = day_begins(patient, today - timedelta(FORTNIGHT_DAYS - 1))
    recent = (
        select(SessionRow.id).filter_by(patient_id=patient.id).where(SessionRow.created_at >= since)
    )
    sessions = db.scalars(recent.order_by(SessionRow.created_at.desc()).limit(5)).all()
    if len(sessions) < 3:
        return
    faults = db.execute(
        select(FaultRow.session_id, FaultRow.muscle).where(FaultRow.session_id.in_(sessions))
    ).all()
    if (n_troubled := len({each.session_id for each in faults})) >= 3:
        muscles = ", ".join(sorted({each.muscle.replace("-", " ") for each in faults}))
        yield Flag(
            "sensors", f"Faults in {n_troubled} of the last {len(sessions)} sessions: {muscles}."
        )


def silent_targets(recoveries: Sequence[ExerciseRecovery]) -> Iterator[Flag]:
    exercises: defaultdict[Muscle, list[str]] = defaultdict(list)
    for each in recoveries:
        for muscle, since in each.silent_since.items():
            if (each.today - since).days < _SILENCE_IS_NEWS_DAYS:
                exercises[muscle].append(each.name)
    if exercises:
        findings = (
            f"The {muscle.label} stays near its resting level in {_listed(names)}."
            for muscle, names in exercises.items()
        )
        yield Flag("silent", f"{' '.join(findings)} Check the sensor, and feel for a contraction.")


def low_warm_ups(recoveries: Sequence[ExerciseRecovery]) -> Iterator[Flag]:
    """Count each exercise apart, so that a long plan does not add up chance to a flag."""
    exercises: defaultdict[str, list[str]] = defaultdict(list)
    for each in recoveries:
        days = each.days_within(FORTNIGHT_DAYS)
        played = sorted({day.number for day in days})[-_WARM_UP_DAYS_PLAYED:]
        low = {day.number for day in days if day.activation.low_warm_up}.intersection(played)
        if len(low) >= _LOW_WARM_UPS:
            exercises[f"{len(low)} of the last {len(played)} days"].append(each.name)
    if exercises:
        found = "; ".join(f"{days} in {_listed(names)}" for days, names in exercises.items())
        yield Flag("warm-up", f"On {found}. Check the sensors, and ask for a best effort.")


def ready(
    activity: PeriodActivity, prescription: Prescription, recoveries: Sequence[ExerciseRecovery]
) -> Iterator[Flag]:
    """Flag a patient who has outgrown the plan, unless the success came cheaply.

    It does after a low warm-up, and where a target is silent, which success does not wait for.
    An imported recording is its own calibration, so it says nothing of the plan.
    """
    played = [each for each in activity.tallies if each.origin != IMPORTED]
    days = _days_to_judge(played)
    lately = [each for each in played if each.day in days]
    difficulty, success = mean_of(lately, "difficulty"), mean_of(lately, "success_percent")
    if difficulty is None or success is None:
        return
    ceiling = prescription.hardest if prescription.adaptive else prescription.difficulty
    if difficulty <= ceiling - 0.5 or success < min(prescription.success_target + 10, 98):
        return
    if not any(
        day.activation.silent or each.had_low_warm_up(day)
        for each in recoveries
        for day in each.recent_days
        if date.fromordinal(day.number) in days
    ):
        figures = f"{success:.0f} % success at difficulty {difficulty:.1f}"
        yield Flag("ready", f"Lately {figures}, and the plan allows no more.")


def _days_to_judge(played: Sequence[ExerciseTally]) -> list[date]:
    """Return the last days played, and earlier ones to make up for the holds among them.

    Success is of the full efforts alone, and a few of those can all pass by chance.
    """
    days = sorted({each.day for each in played})
    lately = [each for each in played if each.day in days[-_READY_DAYS_PLAYED:]]
    needed = min(sum(each.repetitions for each in lately), _READY_FULL_EFFORTS)
    for n_days in range(_READY_DAYS_PLAYED, len(days) + 1):
        if sum(each.full_efforts for each in played if each.day >= days[-n_days]) >= needed:
            return days[-n_days:]
    return []


def _listed(names: Sequence[str]) -> str:
    *others, last = dict.fromkeys(names)
    return f"{', '.join(others)} and {last}" if others else last


def _days_text(days: Sequence[date]) -> str:
    if len(days) > 2:
        return f"{len(days)} days, last on {_day_text(days[-1])}"
    return _listed([_day_text(each) for each in days])


def _day_text(day: date) -> str:
    return f"{day:%A} {day.day} {day:%B}"
