"""What a station and its clinic say to each other. docs/link.md describes it."""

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
    code: str = Field(max_length=40)
    name: str = Field(max_length=100, pattern=r"^[^\x00]*$")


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


class Paired(BaseModel):
    token: str
    patient: RosterPatient


class Record(BaseModel):
    number: int
    table: str
    row: str  # JSON


class Records(BaseModel):
    type: Literal["records"] = "records"
    sent_at: AwareDatetime  # by the station's clock
    records: list[Record] = Field(max_length=1000)


class Report(BaseModel):
    """Sent after each roster, and now and then."""

    type: Literal["report"] = "report"
    sent_at: AwareDatetime
    applied: dict[UUID, UUID]  # each patient's prescription
    drained: bool  # the clinic has every record
    wanted_photos: list[UUID] = Field([], max_length=1000)


class ActivePatient(BaseModel):
    type: Literal["seated"] = "seated"
    patient_id: UUID | None
    playing: bool


class Live(BaseModel):
    """A state or a frame of the seated patient, sent only while someone watches."""

    type: Literal["live"] = "live"
    patient_id: UUID
    text: str = Field(max_length=200_000)
    frame: Literal["levels", "scope"] | None


class Stored(BaseModel):
    """The answer to records. These are safe; the station keeps any others, and tries them later."""

    type: Literal["stored"] = "stored"
    numbers: list[int]


class Roster(BaseModel):
    type: Literal["roster"] = "roster"
    patients: list[RosterPatient]
    erased: list[UUID]


class Picture(BaseModel):
    """A row of `photos`. It is sent only when asked for, so an older station never meets one."""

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


class Ordered(BaseModel):
    type: Literal["order"] = "order"
    patient_id: UUID
    order: Order


Up: TypeAlias = Annotated[Records | Report | ActivePatient | Live, Field(discriminator="type")]
Down: TypeAlias = Annotated[Stored | Roster | Picture | Ordered, Field(discriminator="type")]
UP: TypeAdapter[Up] = TypeAdapter(Up)
DOWN: TypeAdapter[Down] = TypeAdapter(Down)
