"""Renders the HTML templates, escaping whatever people have typed."""

from datetime import date, datetime
from typing import Annotated

from fastapi import Query
from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from myolinks.assets import TEMPLATES
from myolinks.therapy.tasks import TASKS


def day_text(day: date) -> str:
    return f"{day.day} {day:%b %Y}"


def _moment_text(moment: datetime) -> str:
    return f"{moment:%a} {day_text(moment)}, {moment:%H:%M}"


def number_text(value: float | None, digits: int = 0) -> str:
    return "\N{EN DASH}" if value is None else f"{value:.{digits}f}"


_templates = Environment(
    loader=FileSystemLoader(TEMPLATES),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_templates.filters |= {
    "day": day_text,
    "moment": _moment_text,
    "number": number_text,
    "task_label": lambda kind: TASKS[kind].label,
    "words": lambda name: name.replace("-", " "),
}


def render(template: str, status_code: int = 200, **values: object) -> HTMLResponse:
    return HTMLResponse(_templates.get_template(template).render(values), status_code)


PageNumber = Annotated[int, Query(ge=1, le=10**6)]
