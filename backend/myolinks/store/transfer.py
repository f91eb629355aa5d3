"""The rows of a session, as JSON and back."""

from functools import cache
from typing import Annotated, Any

from pydantic import AwareDatetime, BaseModel, ConfigDict, Field, create_model
from sqlalchemy import JSON, Column, Table

from myolinks.store.recorder import CALIBRATION, COMMAND, SETUP
from myolinks.store.rows import UtcTime
from myolinks.store.schema import METADATA

# Each may refer to those before it.
RECORD_TABLES: dict[str, Table] = {
    name: METADATA.tables[name]
    for name in (
        *("sessions", "calibrations", "repetitions", "set_aside", "faults"),
        *("commands", "ratings", "session_ends", "signal_chunks"),
    )
}
_CONTENTS: dict[str, tuple[str, Any]] = {
    "sessions": ("setup", SETUP),
    "calibrations": ("content", CALIBRATION),
    "commands": ("content", COMMAND),
}
# What any database can hold.
_BOUNDED: dict[type, object] = {
    int: Annotated[int, Field(ge=-(2**31), lt=2**31)],
    str: Annotated[str, Field(max_length=500, pattern=r"^[^\x00]*$")],
}
_CONFIG = ConfigDict(
    extra="forbid", allow_inf_nan=False, ser_json_bytes="base64", val_json_bytes="base64"
)


def _kind(column: Column[Any]) -> Any:  # noqa: ANN401
    if isinstance(column.type, UtcTime):
        return AwareDatetime
    if isinstance(column.type, JSON):
        return dict[str, Any]
    return _BOUNDED.get(column.type.python_type, column.type.python_type)


@cache
def _model(table_name: str) -> type[BaseModel]:
    """An older station leaves out a column that was added since, which must be nullable."""
    fields: dict[str, Any] = {
        each.name: (_kind(each) | None, None) if each.nullable else (_kind(each), ...)
        for each in RECORD_TABLES[table_name].c
    }
    return create_model(table_name, __config__=_CONFIG, **fields)


def encode(table_name: str, values: dict[str, Any]) -> str:
    return _model(table_name).model_construct(**values).model_dump_json()


def decode(table_name: str, text: str) -> dict[str, Any]:
    """Raises ValueError where it is no row that the clinic's pages could show."""
    if table_name not in RECORD_TABLES:
        raise ValueError("no such table")
    values = dict(_model(table_name).model_validate_json(text))
    if table_name in _CONTENTS:
        column, shape = _CONTENTS[table_name]
        shape.validate_python(values[column])
    return values
