"""What the clinic can ask of a station."""

from typing import Annotated, Literal, TypeAlias

from pydantic import BaseModel, ConfigDict, Field

from myolinks.emg.muscles import Side
from myolinks.therapy.difficulty import OneToTen


class _Order(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Refresh(_Order):
    """There may be a new prescription. A level named here is set even if that did not change it."""

    type: Literal["refresh"] = "refresh"
    difficulty: OneToTen | None = None
    sensitivity: OneToTen | None = None


class Act(_Order):
    type: Literal["pause", "resume", "recalibrate", "skip", "stop"]


class Assess(_Order):
    type: Literal["assess"] = "assess"
    side: Side


class Viewers(_Order):
    type: Literal["watched"] = "watched"
    names: tuple[str, ...]


Order: TypeAlias = Annotated[Refresh | Act | Assess | Viewers, Field(discriminator="type")]
