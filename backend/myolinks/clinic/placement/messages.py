"""The messages between the placement page and the clinic.

The page keeps the maps of a run and sends them back to be analysed, so the server holds no state.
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
    """The contents of a layout file."""

    name: str
    channels: list[str] = Field(max_length=MOST_ELECTRODES)
    points_mm: Points


class Begin(Message):
    """Starts a run. Without an array, it tries the ordinary sensor of the first movement."""

    type: Literal["begin"]
    simulated: bool
    array: ArrayLayout | None
    movements: Movements
    repetitions: int = Field(ge=1, le=3)


class Overrule(Message):
    """The electrodes that the therapist has marked as faulty or as working."""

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
    """One map: the RMS of every electrode at one moment."""

    type: Literal["map"] = "map"
    cue: str  # the movement that is being asked for, or rest
    label: str  # the same as the cue, but empty until the patient has had time to react
    rms_uv: list[float]
    hotspot: Hotspot | None = None
    faults: dict[int, ElectrodeFault] | None = None  # only in the frames where faults are checked


class Ended(Message):
    type: Literal["ended"] = "ended"
    problem: str = ""


class ArrayChoices(Message):
    """What the therapist states about an uploaded recording of an array."""

    array: ArrayLayout
    movements: Movements
    rate_hz: float | None = None


class Recorded(Message):
    """The maps of an uploaded recording, in the same shape as those of a live run."""

    opened: Opened
    maps: list[Frame]


class Survey(Message):
    """The maps of a run, sent back so that the best sites can be found in them."""

    points_mm: Points
    maps_uv: list[list[Annotated[float, Field(ge=0, le=1e30)]]] = Field(max_length=_MOST_MAPS)
    labels: list[Muscle | Literal["", "rest"]]
    faulty: list[Electrode]
    method: Locator


class Trials(Message):
    """The runs of one ordinary sensor at several spots, sent back to be ranked."""

    muscle: Muscle
    trials: list[Trial] = Field(max_length=12)


class Outline(Message):
    """Where the array lies on a photo, and where the sites lie on the array, in millimetres."""

    points_mm: Points
    # The map's top left, top right, bottom right and bottom left, as fractions of the photo's size.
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
