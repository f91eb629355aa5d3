"""What the placement page and the clinic say to each other.

The page keeps the maps of a run and sends them back to be judged, so that nothing waits here.
"""

from typing import Annotated, Literal, TypeAlias

import numpy as np
from pydantic import AfterValidator, BaseModel, ConfigDict, Field, TypeAdapter

from myolinks.emg.muscles import Muscle
from myolinks.grid.faults import ElectrodeFault
from myolinks.grid.hotspot import Hotspot, Locator
from myolinks.grid.layout import MOST_ELECTRODES, Layout
from myolinks.grid.maps import MAPS_A_SECOND
from myolinks.grid.movements import Site
from myolinks.grid.spots import RankedSpot, Trial
from myolinks.sources.source import Origin

LONGEST_S = 300
_MOST_MAPS = LONGEST_S * MAPS_A_SECOND

Point: TypeAlias = tuple[float, float]
Points = Annotated[list[Point], Field(max_length=MOST_ELECTRODES)]
Electrode = Annotated[int, Field(ge=0, lt=MOST_ELECTRODES)]
Movements = Annotated[
    list[Muscle], Field(min_length=1), AfterValidator(lambda each: list(dict.fromkeys(each)))
]


def layout_of(points_mm: list[Point]) -> Layout:
    return Layout(np.array(points_mm, float).reshape(-1, 2))


class Message(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


class ArrayLayout(Message):
    """A layout file, once it has been read."""

    name: str
    channels: list[str] = Field(max_length=MOST_ELECTRODES)
    points_mm: Points


class Begin(Message):
    """Without an array, it is a trial of the ordinary sensor on the first of the movements."""

    type: Literal["begin"]
    simulated: bool
    array: ArrayLayout | None
    movements: Movements
    repetitions: int = Field(ge=1, le=3)


class Overrule(Message):
    """Electrodes that the therapist has marked as faulty, or as sound."""

    type: Literal["overrule"]
    faulty: dict[Electrode, bool]


class Ready(Message):
    type: Literal["ready"] = "ready"


class Opened(Message):
    type: Literal["opened"] = "opened"
    origin: Origin
    points_mm: Points  # in the order of the channels
    n_maps: int


class Frame(Message):
    type: Literal["map"] = "map"
    cue: str  # what is being asked for
    label: str  # the same, once there has been time to answer it
    rms_uv: list[float]
    hotspot: Hotspot | None = None
    faults: dict[int, ElectrodeFault] | None = None  # now and then


class Ended(Message):
    type: Literal["ended"] = "ended"
    problem: str = ""


class Reading(Message):
    array: ArrayLayout
    movements: Movements
    rate_hz: float | None = None


class Recorded(Message):
    opened: Opened
    maps: list[Frame]


class Survey(Message):
    points_mm: Points
    maps_uv: list[list[Annotated[float, Field(ge=0, le=1e30)]]] = Field(max_length=_MOST_MAPS)
    labels: list[Muscle | Literal["", "rest"]]
    faulty: list[Electrode]
    method: Locator


class Trials(Message):
    muscle: Muscle
    trials: list[Trial] = Field(max_length=12)


class Outline(Message):
    """The array on a photo, and the sites in the array's millimetres."""

    points_mm: Points
    # In shares of the photo: the map's top left, top right, bottom right and bottom left.
    corners: tuple[Point, Point, Point, Point]
    sites_mm: dict[Muscle, Point] = Field(min_length=1)
    origin: Origin


class PlacementProtocol(Message):
    to_page: Ready | Opened | Frame | Ended
    to_clinic: Begin | Overrule
    recorded: Recorded
    site: Site
    spot: RankedSpot


TO_CLINIC: TypeAdapter[Begin | Overrule] = TypeAdapter(
    Annotated[Begin | Overrule, Field(discriminator="type")]
)
