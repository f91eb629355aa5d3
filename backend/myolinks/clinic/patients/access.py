"""Checks that a therapist is on a patient's care team, and writes the audit log.

Every route reaches a patient's data through this module.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime
from typing import Annotated, TypeVar
from uuid import UUID

from fastapi import Depends, WebSocket
from fastapi.responses import HTMLResponse
from sqlalchemy import orm, select
from starlette.concurrency import run_in_threadpool

from myolinks.clinic.accounts.sign_ins import signed_in
from myolinks.clinic.request_context import RequestContext, Staff, User, not_found
from myolinks.relay.sockets import REFUSED
from myolinks.store.account_tables import CareRow
from myolinks.store.derived import forget_status
from myolinks.store.patients import lock_patient
from myolinks.store.rows import Row, now
from myolinks.store.tables import PatientRow, SessionRow

_Owned = TypeVar("_Owned", bound=Row)


def cared_for(db: orm.Session, user: User, patient_id: UUID) -> PatientRow | None:
    """Return the patient if the user is on their care team, or else None."""
    query = select(PatientRow).join(CareRow).where(CareRow.user_id == user.id)
    return db.scalar(query.where(PatientRow.id == patient_id))


async def admit_socket(
    socket: WebSocket, context: RequestContext, patient_id: UUID, action: str
) -> Callable[[], bool] | None:
    """Accept and log the socket if the user may see the patient. Otherwise close it.

    Return a function that checks the permission again, or None if the socket was closed.
    """

    def allowed() -> bool:
        user = signed_in(context.database, socket)
        with context.database.reading() as db:
            return bool(user and cared_for(db, user, patient_id))

    def log() -> None:
        with context.database.writing() as db:
            context.audit(db, action, patient_id)

    if not await run_in_threadpool(allowed):
        await socket.close(REFUSED)
        return None
    await run_in_threadpool(log)
    await socket.accept()
    return allowed


@dataclass(frozen=True)
class PatientAccess:
    """One request's access to a patient, by a therapist who is on their care team."""

    context: RequestContext
    patient: PatientRow

    @property
    def address(self) -> str:
        """The path of the patient's page."""
        return f"/patients/{self.patient.id}"

    @property
    def today(self) -> date:
        return self.local_time(now()).date()

    def local_time(self, moment: datetime) -> datetime:
        return moment.astimezone(self.patient.zone)

    @contextmanager
    def viewing(self, what: str) -> Iterator[orm.Session]:
        """Log that the user viewed `what`, and yield a database session for reading."""
        with self.context.database.writing() as db:
            self.context.audit(db, f"viewed {what}", self.patient.id)
        with self.context.database.reading() as db:
            yield db

    @contextmanager
    def changing(self, action: str) -> Iterator[orm.Session]:
        """Yield a database session for changing the patient's data, and log `action`.

        If the block raises an exception, nothing is changed or logged.
        """
        with self.context.database.writing() as db:
            lock_patient(db, self.patient.id)
            yield db
            self.context.audit(db, action, self.patient.id)
            forget_status(db, self.patient.id)

    def get_row(self, db: orm.Session, table: type[_Owned], row_id: UUID) -> _Owned:
        """Return a row that belongs to this patient or to one of their sessions, or answer 404."""
        row = db.get(table, row_id)
        session_id = getattr(row, "session_id", None)
        holder = db.get(SessionRow, session_id) if session_id else row
        if row is None or getattr(holder, "patient_id", None) != self.patient.id:
            raise not_found()
        return row

    def page(self, template: str, status_code: int = 200, **values: object) -> HTMLResponse:
        return self.context.page(template, status_code, access=self, patient=self.patient, **values)


def _patient_access(context: Staff, patient_id: UUID) -> PatientAccess:
    with context.database.reading() as db:
        patient = cared_for(db, context.user, patient_id)
    if patient is None:
        raise not_found()
    return PatientAccess(context, patient)


PatientAccessDep = Annotated[PatientAccess, Depends(_patient_access)]
