"""What the clinic's routes depend on: the clinic, the signed-in user, and the posted form.

The dependencies here also check the user's role and the CSRF token.
"""

import secrets
from dataclasses import dataclass
from typing import Annotated, Protocol
from uuid import UUID

from fastapi import Depends, HTTPException, Request
from fastapi.responses import HTMLResponse, RedirectResponse
from sqlalchemy import orm
from starlette.requests import HTTPConnection

from myolinks.clinic.stations.upload_batcher import UploadBatcher
from myolinks.clinic.web_forms import WebForm
from myolinks.pages import render
from myolinks.relay.hub import Hub
from myolinks.sources.source import SensorBorrower, Source
from myolinks.store.account_tables import AuditRow, Role
from myolinks.store.database import Database

SAFE_METHODS = ("GET", "HEAD")


class LocalStation(Protocol):
    """The station on the clinic's own computer, which serves one patient at a time."""

    def open_for(self, patient_id: UUID) -> object: ...

    def close_for(self, patient_id: UUID) -> None: ...

    def free_source(self) -> Source: ...

    def lend(self, borrower: SensorBorrower) -> None: ...

    def take_back(self, borrower: SensorBorrower) -> None: ...


@dataclass(frozen=True)
class Clinic:
    """The services that all requests share."""

    database: Database
    hub: Hub
    upload_batcher: UploadBatcher
    station_host: LocalStation | None = None
    demo: bool = False


@dataclass(frozen=True)
class User:
    id: UUID
    name: str
    role: Role
    patient_id: UUID | None
    csrf_token: str


@dataclass(frozen=True)
class RequestContext:
    """One request by a signed-in user. It renders their pages, and logs their actions."""

    clinic: Clinic
    user: User
    connection: HTTPConnection

    @property
    def database(self) -> Database:
        return self.clinic.database

    def page(self, template: str, status_code: int = 200, **values: object) -> HTMLResponse:
        return render(template, status_code, context=self, **values)

    def audit(self, db: orm.Session, action: str, patient_id: UUID | None = None) -> None:
        db.add(AuditRow(user_id=self.user.id, patient_id=patient_id, action=action))


def _clinic(connection: HTTPConnection) -> Clinic:
    clinic: Clinic = connection.app.state.clinic
    return clinic


async def _request_context(connection: HTTPConnection) -> RequestContext:
    """Check the CSRF token of any request that changes something.

    `AuthMiddleware` has already refused everyone who is not signed in.
    """
    user: User = connection.state.user
    if isinstance(connection, Request) and connection.method not in SAFE_METHODS:
        given = connection.headers.get("x-csrf-token") or (await connection.form()).get("csrf")
        if not secrets.compare_digest(
            str(given).encode(errors="replace"), user.csrf_token.encode()
        ):
            raise HTTPException(403, "That form is out of date. Go back, reload it and try again.")
    return RequestContext(_clinic(connection), user, connection)


async def _staff(context: Annotated[RequestContext, Depends(_request_context)]) -> RequestContext:
    if context.user.role is Role.PATIENT:
        raise HTTPException(403, "This page is for therapists.")
    return context


async def _administrator(
    context: Annotated[RequestContext, Depends(_request_context)],
) -> RequestContext:
    if context.user.role is not Role.ADMINISTRATOR:
        raise HTTPException(403, "This page is for administrators.")
    return context


async def _form(request: Request) -> WebForm:
    fields = (await request.form()).multi_items()
    return WebForm({name: value for name, value in fields if isinstance(value, str)})


ClinicDep = Annotated[Clinic, Depends(_clinic)]
SignedIn = Annotated[RequestContext, Depends(_request_context)]
Staff = Annotated[RequestContext, Depends(_staff)]
Administrator = Annotated[RequestContext, Depends(_administrator)]
PostedForm = Annotated[WebForm, Depends(_form)]


def redirect(address: str) -> RedirectResponse:
    return RedirectResponse(address, 303)


def not_found() -> HTTPException:
    """Return a 404, which is the same for what does not exist and what is someone else's."""
    return HTTPException(404, "There is nothing at this address, or it is not shared with you.")


def bearer_token(connection: HTTPConnection) -> str:
    return connection.headers.get("authorization", "").removeprefix("Bearer ")


def client_ip(request: Request) -> str:
    return request.client.host if request.client else ""
