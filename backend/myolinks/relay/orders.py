"""The orders that a clinic can send to a station."""

from typing import Annotated, Literal, TypeAlias

from pydantic import BaseModel, ConfigDict, Field

from myolinks.emg.muscles import Side
from myolinks.therapy.difficulty import OneToTen


class _Order(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Refresh(_Order):
    """Tells a station to reload the prescription, which may have changed.

    A difficulty or sensitivity given here is applied even if the prescription's is unchanged.
    """

    type: Literal["refresh"] = "refresh"
    difficulty: OneToTen | None = None
    sensitivity: OneToTen | None = None


class Act(_Order):
    type: Literal["pause", "resume", "recalibrate", "skip", "stop"]


class Assess(_Order):
    type: Literal["assess"] = "assess"
    side: Side


class Viewers(_Order):
    """Tells a station the names of the therapists who are viewing its patient."""

    type: Literal["watched"] = "watched"
    names: tuple[str, ...]


Order: TypeAlias = Annotated[Refresh | Act | Assess | Viewers, Field(discriminator="type")]
