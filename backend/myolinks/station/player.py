"""All that the database knows of the patient at a station."""

import uuid
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from sqlalchemy import orm, select

from myolinks.emg.muscles import Muscle, Side
from myolinks.errors import MyolinksError
from myolinks.golf.hole import CourseId
from myolinks.sources.source import Stream
from myolinks.store.account_tables import CareRow
from myolinks.store.activations import device_of
from myolinks.store.history import History, history_of
from myolinks.store.patients import Prescribed, current_prescription
from myolinks.store.photos import Photo, photos_of
from myolinks.store.recovery import Stretch, count_restarts
from myolinks.store.tables import PatientRow
from myolinks.store.today import Today, today_of
from myolinks.therapy.baseline import Baseline
from myolinks.therapy.channel_map import lacking, map_channels
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.daily_dose import done_this_time
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.recovery.estimates import baseline_of
from myolinks.tour.cast import CompanyChoice
from myolinks.tour.play import Visit
from myolinks.tour.results import ChallengeId


class WrongLegError(MyolinksError):
    def __init__(self, weak_side: Side) -> None:
        super().__init__(
            f"The plan is for the {weak_side} leg, and the sensors are set up on the other; "
            "correct that on the set-up page."
        )


@dataclass(frozen=True)
class Player:
    prescribed: Prescribed
    history: History
    today: Today
    has_clinic: bool  # a therapist sees the record
    photos: Sequence[Photo] = ()

    def config(self, stream: Stream, assessed_side: Side | None = None) -> SessionConfig:
        """Configure the exercises that these sensors allow. With none, the session will say why."""
        prescription = self.prescribed.prescription
        muscles = stream.muscles_on(assessed_side or prescription.side)
        if not any(muscles) and assessed_side:
            muscles = stream.muscles  # They are moved from leg to leg.
        elif not any(muscles) and any(stream.muscles):
            raise WrongLegError(prescription.side)
        playable = tuple(
            each for each in prescription.allowed if not lacking(each.tailored(), muscles)
        )
        if 0 < len(playable) < len(prescription.allowed):
            prescription = prescription.model_copy(update={"assignments": playable})
        config = SessionConfig(
            prescription,
            stream.rate_hz,
            muscles,
            self.history.difficulties,
            self.history.signatures,
            {} if assessed_side else self._baselines(playable, stream, muscles),
            assessed_side,
            stream.enveloped,
            stream.gain,
        )
        return config if assessed_side else self._for_today(config)

    def visit(
        self, company: CompanyChoice = "rival", chosen: CourseId | ChallengeId | None = None
    ) -> Visit:
        """Return what a session on the tour would start from today."""
        today = self.today.date
        days_before = sum(day < today for day in self.history.days)
        return Visit(self.history.tour, today.toordinal(), days_before, company, chosen)

    def _for_today(self, config: SessionConfig) -> SessionConfig:
        wellbeing = self.today.wellbeing
        prescription = _seated_first(config.prescription, only_seated=wellbeing.keeps_seated)
        exercises = dict.fromkeys(each.exercise for each in prescription.allowed)
        return replace(
            config,
            prescription=prescription,
            paced=True,
            new_exercises=tuple(e for e in exercises if e not in self.history.last_calibrations),
            done=done_this_time(prescription.allowed, self.today.played),
            unwell=wellbeing.keeps_seated or wellbeing.worst_pain > 0,
        )

    def _baselines(
        self, assignments: Sequence[Assignment], stream: Stream, muscles: Sequence[Muscle | None]
    ) -> dict[str, Baseline]:
        history, side = self.history, self.prescribed.prescription.side
        device = device_of(stream.origin, stream.name, stream.rate_hz, stream.gain)
        baselines = {}
        for assignment in assignments:
            name, mapped = assignment.exercise, map_channels(assignment.tailored(), muscles)
            stretch = Stretch(device, side, count_restarts(history.restarts, mapped.muscles))
            baseline = baseline_of(history.exercise_days.get(name, []), stretch, mapped.targets)
            last = history.last_calibrations.get(name)
            baselines[name] = replace(baseline, template=last.own_template if last else {})
        return baselines


def _seated_first(prescription: Prescription, *, only_seated: bool) -> Prescription:
    """Group the standing exercises at the end, so that the patient gets up once.

    A prescription cannot be empty, so one with no seated exercise keeps its standing ones even if
    `only_seated`. The first screen then has no plan, and the station starts no session.
    """
    ordered = tuple(sorted(prescription.assignments, key=lambda each: each.tailored().standing))
    may_stand = prescription.standing_allowed and (
        not only_seated or ordered[0].tailored().standing
    )
    return prescription.model_copy(update={"assignments": ordered, "standing_allowed": may_stand})


def load_player(db: orm.Session, patient_id: uuid.UUID, at: datetime | None = None) -> Player:
    """Read the patient, for play now or at another time."""
    prescribed = current_prescription(db, patient_id)
    if prescribed is None:
        raise MyolinksError("This patient has no prescription; give one with --exercise.")
    patient = db.get_one(PatientRow, patient_id)
    cared_for = select(CareRow.id).filter_by(patient_id=patient_id).limit(1)
    return Player(
        prescribed,
        history_of(db, prescribed),
        today_of(db, patient, at),
        patient.from_clinic or db.scalar(cared_for) is not None,
        photos_of(db, patient_id, prescribed.prescription.side),
    )
