"""The rows that a station sends to its clinic, as JSON and back."""

from functools import cache
from typing import Annotated, Any, get_args

from pydantic import AwareDatetime, BaseModel, ConfigDict, Field, TypeAdapter, create_model
from sqlalchemy import JSON, Column, Table

from myolinks.games import GAMES
from myolinks.store.preferences import Preferences
from myolinks.store.rows import UtcTime
from myolinks.store.schema import METADATA
from myolinks.store.stored_json import (
    CALIBRATION,
    CAREER,
    COMMAND,
    GAME_CONFIG,
    SESSION_CONFIG,
    TOUR_EVENT,
)
from myolinks.store.tour_checks import check_career, check_event
from myolinks.therapy.measures import Amplitudes
from myolinks.therapy.symptoms import Complaint
from myolinks.therapy.tasks import TASKS

# Each may refer to those before it.
RECORD_TABLES: dict[str, Table] = {
    name: METADATA.tables[name]
    for name in (
        *("sessions", "calibrations", "repetitions", "set_aside", "faults"),
        *("commands", "ratings", "session_ends", "signal_chunks", "symptoms"),
        *("preferences", "tour_saves"),
    )
}
_CONTENTS: dict[str, tuple[str, TypeAdapter[Any]]] = {
    "sessions": ("setup", SESSION_CONFIG),
    "calibrations": ("content", CALIBRATION),
    "commands": ("content", COMMAND),
    "repetitions": ("amplitudes", TypeAdapter(Amplitudes | None)),
    "preferences": ("content", TypeAdapter(Preferences)),
}
_HIGHEST_LEVEL = 10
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
    """Describe a table's row. An older station leaves out the columns that were added since."""
    fields: dict[str, Any] = {
        each.name: (_kind(each) | None, None)
        if each.nullable or each.server_default
        else (_kind(each), ...)
        for each in RECORD_TABLES[table_name].c
    }
    return create_model(table_name, __config__=_CONFIG, **fields)


def encode(table_name: str, values: dict[str, Any]) -> str:
    return _model(table_name).model_construct(**values).model_dump_json()


def decode(table_name: str, text: str) -> dict[str, Any]:
    """Read a row. Raise ValueError where the clinic's pages could not show it."""
    if table_name not in RECORD_TABLES:
        raise ValueError("no such table")
    values = dict(_model(table_name).model_validate_json(text))
    if table_name in _CONTENTS:
        column, shape = _CONTENTS[table_name]
        shape.validate_python(values[column])
    if table_name == "sessions" and GAME_CONFIG.validate_python(values["setup"]).mode not in GAMES:
        raise ValueError("no such game")
    if table_name == "repetitions":
        values["task"] = _task_of(values)
        if not all(
            0 <= (values[edge] or 0) <= _HIGHEST_LEVEL for edge in ("band_low", "band_high")
        ):
            raise ValueError("no such band")
    if table_name == "tour_saves":
        check_event(TOUR_EVENT.validate_python(values["event"]))
        if values["career"] is not None:
            check_career(CAREER.validate_python(values["career"]))
    if table_name == "symptoms" and not _is_symptom(values["symptom"], values["pain"]):
        raise ValueError("no such symptom")
    return values


def _is_symptom(symptom: str, pain: int | None) -> bool:
    if symptom == "pain":
        return pain is not None and 0 <= pain <= 10
    return symptom in get_args(Complaint) and pain is None


def _task_of(repetition: dict[str, Any]) -> str:
    """Return a repetition's task. A station of format 0003 sends none, but its club tells."""
    task: str = repetition["task"] or ("hold-band" if repetition["club"] == "putter" else "reach")
    if task not in TASKS:
        raise ValueError("no such task")
    return task
