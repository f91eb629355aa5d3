"""The tables of patients and their play. A row of a session never changes once it is written."""

import uuid
from datetime import date, datetime
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import Index, UniqueConstraint, false
from sqlalchemy.orm import Mapped, mapped_column, relationship

from myolinks.store.rows import Row, owner


class PatientRow(Row):
    __tablename__ = "patients"

    name: Mapped[str]
    simulated: Mapped[bool]
    time_zone: Mapped[str]  # whose calendar their days follow
    birth_date: Mapped[date | None]
    record_number: Mapped[str] = mapped_column(default="")
    archived_at: Mapped[datetime | None]
    from_clinic: Mapped[bool] = mapped_column(server_default=false())  # at a paired station
    # At a paired station, the tour as the clinic last had it, which may be from another station.
    clinic_tour: Mapped[dict[str, Any] | None] = mapped_column(deferred=True)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)


class PrescriptionRow(Row):
    __tablename__ = "prescriptions"
    __table_args__ = (UniqueConstraint("patient_id", "version"),)

    patient_id: Mapped[uuid.UUID] = owner("patients")
    version: Mapped[int]
    content: Mapped[dict[str, Any]]
    author: Mapped[str | None]  # None from the command line


class PreferencesRow(Row):
    """One version of a patient's settings. The newest counts."""

    __tablename__ = "preferences"
    __table_args__ = (UniqueConstraint("patient_id", "version"),)

    patient_id: Mapped[uuid.UUID] = owner("patients")
    version: Mapped[int]  # A clinic and each of its stations count for themselves.
    content: Mapped[dict[str, Any]]
    follows_id: Mapped[uuid.UUID | None]  # the version that the patient changed to make this one


class PhotoRow(Row):
    """A photo of the sensors' sites. It never changes, and is sent to the patient's stations."""

    __tablename__ = "photos"

    patient_id: Mapped[uuid.UUID] = owner("patients", index=True)
    side: Mapped[str]
    origin: Mapped[str]  # of the signal in which the sites were found
    marks: Mapped[dict[str, Any]]  # each muscle's x and y, in shares of the width and height
    picture: Mapped[bytes] = mapped_column(deferred=True)  # JPEG


class BaselineRestartRow(Row):
    """The start of a new stretch of a patient's baseline. It is sent to their stations."""

    __tablename__ = "baseline_restarts"

    patient_id: Mapped[uuid.UUID] = owner("patients", index=True)
    starts_at: Mapped[datetime]
    sites: Mapped[dict[str, Any] | None]  # a photo's marks, by muscle; None stands for all muscles
    author: Mapped[str | None]  # None where a photo made it


class SymptomRow(Row):
    """A patient's report of a fall, dizziness, feeling unwell, or pain during play."""

    __tablename__ = "symptoms"

    patient_id: Mapped[uuid.UUID] = owner("patients", index=True)
    symptom: Mapped[str]
    pain: Mapped[int | None]  # 0 to 10, where the symptom is pain
    exercise: Mapped[str | None]  # the one being played, if any
    received_at: Mapped[datetime | None]  # at a clinic, where it came over the link


class SessionRow(Row):
    __tablename__ = "sessions"
    __table_args__ = (Index(None, "patient_id", "created_at"),)

    patient_id: Mapped[uuid.UUID] = owner("patients")
    prescription_id: Mapped[uuid.UUID] = owner("prescriptions", index=True)
    origin: Mapped[str]
    source: Mapped[str]
    setup: Mapped[dict[str, Any]]
    assessed_side: Mapped[str | None]  # where it is an assessment, and not play

    patient: Mapped[PatientRow] = relationship()
    prescription: Mapped[PrescriptionRow] = relationship()
    end: Mapped["SessionEndRow | None"] = relationship()
    repetitions: Mapped[list["RepetitionRow"]] = relationship(order_by="RepetitionRow.number")
    ratings: Mapped[list["RatingRow"]] = relationship()
    set_aside: Mapped[list["SetAsideRow"]] = relationship(order_by="SetAsideRow.start_s")
    faults: Mapped[list["FaultRow"]] = relationship(order_by="FaultRow.time_s")


class SessionEndRow(Row):
    """The end of a session. A session without one is still running, or was cut off."""

    __tablename__ = "session_ends"

    session_id: Mapped[uuid.UUID] = owner("sessions", unique=True)
    duration_s: Mapped[float]
    completed: Mapped[bool]


class RatingRow(Row):
    __tablename__ = "ratings"
    __table_args__ = (UniqueConstraint("session_id", "question"),)

    session_id: Mapped[uuid.UUID] = owner("sessions")
    question: Mapped[str]  # effort or pain
    value: Mapped[int]  # 0 to 10


class CommandRow(Row):
    __tablename__ = "commands"
    __table_args__ = (UniqueConstraint("session_id", "number"),)

    session_id: Mapped[uuid.UUID] = owner("sessions")
    number: Mapped[int]
    sample: Mapped[int]
    content: Mapped[dict[str, Any]]


class SignalChunkRow(Row):
    __tablename__ = "signal_chunks"
    __table_args__ = (UniqueConstraint("session_id", "first_sample"),)

    session_id: Mapped[uuid.UUID] = owner("sessions")
    first_sample: Mapped[int]
    samples: Mapped[bytes]  # packed: the EMG channels, then the pushbutton as 0 or 1


class CalibrationRow(Row):
    __tablename__ = "calibrations"

    session_id: Mapped[uuid.UUID] = owner("sessions", index=True)
    exercise: Mapped[str]
    time_s: Mapped[float]
    content: Mapped[dict[str, Any]]


class RepetitionRow(Row):
    __tablename__ = "repetitions"
    __table_args__ = (UniqueConstraint("session_id", "number"),)

    session_id: Mapped[uuid.UUID] = owner("sessions")
    prescription_id: Mapped[uuid.UUID] = owner("prescriptions", index=True)
    calibration_id: Mapped[uuid.UUID] = owner("calibrations", index=True)
    number: Mapped[int]
    exercise: Mapped[str]
    task: Mapped[str] = mapped_column(server_default="reach")
    # The levels between which a band lay. Before format 0007, the task and difficulty tell.
    band_low: Mapped[float | None]
    band_high: Mapped[float | None]
    over_gold_line: Mapped[bool | None]  # None where there was none
    set_number: Mapped[int]
    start_s: Mapped[float]
    end_s: Mapped[float]
    difficulty: Mapped[int]
    # Where the exercise's next session starts. Imports and rows of format 0003 have none.
    carried_difficulty: Mapped[float | None]
    sensitivity: Mapped[int]
    score: Mapped[float]
    reach: Mapped[float]
    form: Mapped[float]
    isolation: Mapped[float | None]
    success: Mapped[bool]
    hint: Mapped[str]
    club: Mapped[str]
    distance_m: Mapped[float]
    offline_m: Mapped[float]
    round: Mapped[dict[str, Any] | None] = mapped_column(deferred=True)  # after a course stroke
    round_total: Mapped[int | None]  # where this stroke ended the ninth hole
    hold_s: Mapped[float]
    relax_s: Mapped[float | None]
    onset_gap_s: Mapped[float | None]
    wobble_percent: Mapped[float]
    falconer_winter: Mapped[float | None]
    rudolph: Mapped[float | None]
    median_hz: Mapped[float]
    effort_uv: Mapped[float]
    muscles: Mapped[dict[str, Any]]  # each one's onset and peaks
    # What the baseline takes from it. For a row of format 0003, its envelopes tell.
    amplitudes: Mapped[dict[str, Any] | None]
    envelope_start_s: Mapped[float]
    # packed: 50 rows a second, in the order of the calibration's muscles
    envelopes: Mapped[bytes] = mapped_column(deferred=True)


class TourSaveRow(Row):
    """Where the tour stood after one repetition."""

    __tablename__ = "tour_saves"
    __table_args__ = (UniqueConstraint("session_id", "number"), Index(None, "session_id", "shots"))

    session_id: Mapped[uuid.UUID] = owner("sessions")
    number: Mapped[int]  # the repetition's
    shots: Mapped[int] = mapped_column(server_default="0")  # on the whole tour, so far
    event: Mapped[dict[str, Any]]  # the round or challenge under way
    # It is far larger, so only a session's first save and those that changed it have one.
    career: Mapped[dict[str, Any] | None]


class SetAsideRow(Row):
    """A movement that earned no shot. It has its own table, so that no sum can take it in."""

    __tablename__ = "set_aside"

    session_id: Mapped[uuid.UUID] = owner("sessions", index=True)
    exercise: Mapped[str | None]
    start_s: Mapped[float]
    end_s: Mapped[float]
    reason: Mapped[str]
    recognised: Mapped[str | None]


class FaultRow(Row):
    __tablename__ = "faults"

    session_id: Mapped[uuid.UUID] = owner("sessions", index=True)
    time_s: Mapped[float]
    muscle: Mapped[str]
    fault: Mapped[str]
