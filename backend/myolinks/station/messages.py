"""What the play page and the station say to each other, and the source of the TypeScript types."""

import json
from typing import Annotated, Literal, TypeAlias

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter

from myolinks.emg.muscles import Muscle
from myolinks.golf.shot import Shot
from myolinks.sources.source import Origin
from myolinks.therapy.commands import PauseReason
from myolinks.therapy.scoring import Hint
from myolinks.therapy.sensors import Fault
from myolinks.therapy.session import Phase
from myolinks.therapy.trials import Retry


class _Message(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", json_schema_serialization_defaults_required=True
    )


class Dose(_Message):
    exercise: str
    sets: int
    repetitions: int


class Slider(_Message):
    muscle: Muscle
    watched: bool
    line: float | None  # None until there is a benchmark


class Sensor(_Message):
    muscle: Muscle
    fault: Fault | None


class Trials(_Message):
    resting: bool
    done: int
    needed: int
    retry: Retry | None


class Result(_Message):
    number: int
    score: int
    reach: int
    form: int
    isolation: int | None
    success: bool
    hint: Hint
    hint_muscle: Muscle | None
    shot: Shot


class SessionView(_Message):
    id: str
    phase: Phase
    pause: PauseReason | None
    dose: Dose
    set_number: int
    repetitions_done: int
    rest_left_s: int
    sensors: list[Sensor]
    sliders: list[Slider]
    trials: Trials
    shots: int
    last: Result | None


class State(_Message):
    """All that the page shows, sent whole at each change, so that a reload needs nothing else."""

    type: Literal["state"] = "state"
    origin: Origin
    plan: list[Dose]
    trouble: Literal["device", "storage"] | None
    trouble_detail: str | None  # for whoever helps the patient
    session: SessionView | None


class Levels(_Message):
    """A slider frame. A slow viewer gets only the newest."""

    type: Literal["levels"] = "levels"
    values: list[float]


class Refusal(_Message):
    type: Literal["error"] = "error"
    message: str


class Action(_Message):
    type: Literal["start", "pause", "resume", "stop", "leave"]


class Drive(_Message):
    """A visitor works the simulated leg."""

    type: Literal["drive"]
    held: bool


Request: TypeAlias = Annotated[Action | Drive, Field(discriminator="type")]
REQUEST: TypeAdapter[Request] = TypeAdapter(Request)


class Protocol(_Message):
    to_page: State | Levels | Refusal
    to_station: Request


if __name__ == "__main__":
    print(json.dumps(Protocol.model_json_schema(mode="serialization")))
