"""The messages of the link between a station and its clinic. docs/link.md describes them."""

from typing import Annotated, Any, Literal, TypeAlias
from uuid import UUID

from pydantic import AwareDatetime, BaseModel, ConfigDict, Field, TypeAdapter

from myolinks.relay.orders import Order

VERSION = "myolinks.1"  # the WebSocket's subprotocol
PAIR_PATH = "/api/public/pair"
LINK_PATH = "/api/public/link"
LONGEST_MESSAGE = 8 * 1024 * 1024
WRONG_VERSION = 4426  # a close code


class Pairing(BaseModel):
    """A station's request to pair, with the therapist's code and the station's name."""

    code: str = Field(max_length=40)
    name: str = Field(max_length=100, pattern=r"^[^\x00]*$")


class BaselineRestart(BaseModel):
    """A row of `baseline_restarts`. A station of format 0003 ignores these."""

    model_config = ConfigDict(from_attributes=True)

    id: UUID
    starts_at: AwareDatetime
    sites: dict[str, Any] | None


class PatientSettings(BaseModel):
    """A patient's newest row of `preferences`."""

    model_config = ConfigDict(from_attributes=True)

    id: UUID
    content: dict[str, Any]


class RosterPatient(BaseModel):
    id: UUID
    name: str
    time_zone: str
    simulated: bool
    archived: bool
    prescription_id: UUID
    version: int
    prescription: dict[str, Any]
    photo_ids: list[UUID] = []
    baseline_restarts: list[BaselineRestart] = []
    # Only a station that announces the tour is sent these.
    preferences: PatientSettings | None = None
    tour: dict[str, Any] | None = None


class Paired(BaseModel):
    """The clinic's answer to a pairing request."""

    token: str
    patient: RosterPatient


class Record(BaseModel):
    """One database row, with its number in the station's outbox."""

    number: int
    table: str
    row: str  # JSON


class Records(BaseModel):
    type: Literal["records"] = "records"
    sent_at: AwareDatetime  # by the station's clock
    records: list[Record] = Field(max_length=1000)


class Report(BaseModel):
    """A station's account of what it has and needs, sent after each roster and periodically."""

    type: Literal["report"] = "report"
    sent_at: AwareDatetime
    applied: dict[UUID, UUID]  # the id of each patient's current prescription
    drained: bool  # the clinic has every record
    wanted_photos: list[UUID] = Field([], max_length=1000)


class ActivePatient(BaseModel):
    """Tells the clinic which patient is at the sensors, and whether a session is running."""

    type: Literal["seated"] = "seated"
    patient_id: UUID | None
    playing: bool


class Live(BaseModel):
    """A state or a frame of the active patient. It is sent only while there is a viewer."""

    type: Literal["live"] = "live"
    patient_id: UUID
    text: str = Field(max_length=200_000)
    frame: Literal["levels", "scope"] | None


class Stored(BaseModel):
    """The clinic's answer to `Records`, with the numbers of the records that it has stored.

    The station keeps any others in its outbox, and sends them again later.
    """

    type: Literal["stored"] = "stored"
    numbers: list[int]


class Roster(BaseModel):
    """The patients who may play at a station, and those whose data it must erase."""

    type: Literal["roster"] = "roster"
    patients: list[RosterPatient]
    erased: list[UUID]


class Picture(BaseModel):
    """A row of `photos`. It is sent only on request, so an older station never receives one."""

    model_config = ConfigDict(
        ser_json_bytes="base64", val_json_bytes="base64", from_attributes=True
    )

    type: Literal["picture"] = "picture"
    id: UUID
    created_at: AwareDatetime
    patient_id: UUID
    side: str
    origin: str
    marks: dict[str, tuple[float, float]]
    picture: bytes


class PatientOrder(BaseModel):
    """An order from the clinic, and the patient whom it concerns."""

    type: Literal["order"] = "order"
    patient_id: UUID
    order: Order


Up: TypeAlias = Annotated[Records | Report | ActivePatient | Live, Field(discriminator="type")]
Down: TypeAlias = Annotated[Stored | Roster | Picture | PatientOrder, Field(discriminator="type")]
UP: TypeAdapter[Up] = TypeAdapter(Up)
DOWN: TypeAdapter[Down] = TypeAdapter(Down)
