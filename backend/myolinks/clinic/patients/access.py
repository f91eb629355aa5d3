"""The one way to a patient's data: for their own therapists, and into the audit log."""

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
from myolinks.clinic.web import Staff, User, Visit, not_found
from myolinks.relay.sockets import REFUSED
from myolinks.store.account_tables import CareRow
from myolinks.store.derived import forget_status
from myolinks.store.patients import lock_patient
from myolinks.store.rows import Row, now
from myolinks.store.tables import PatientRow, SessionRow

_Owned = TypeVar("_Owned", bound=Row)


def cared_for(db: orm.Session, user: User, patient_id: UUID) -> PatientRow | None:
    query = select(PatientRow).join(CareRow).where(CareRow.user_id == user.id)
    return db.scalar(query.where(PatientRow.id == patient_id))


async def admit_socket(
    socket: WebSocket, visit: Visit, patient_id: UUID, action: str
) -> Callable[[], bool] | None:
    """Accept and log it, and return a check that it is still allowed; or else close it."""

    def allowed() -> bool:
        user = signed_in(visit.database, socket)
        with visit.database.reading() as db:
            return bool(user and cared_for(db, user, patient_id))

    def log() -> None:
        with visit.database.writing() as db:
            visit.audit(db, action, patient_id)

    if not await run_in_threadpool(allowed):
        await socket.close(REFUSED)
        return None
    await run_in_threadpool(log)
    await socket.accept()
    return allowed


@dataclass(frozen=True)
class Case:
    """A visit by one of a patient's therapists."""

    visit: Visit
    patient: PatientRow

    @property
    def address(self) -> str:
        return f"/patients/{self.patient.id}"

    @property
    def today(self) -> date:
        return self.local(now()).date()

    def local(self, moment: datetime) -> datetime:
        return moment.astimezone(self.patient.zone)

    @contextmanager
    def viewing(self, what: str) -> Iterator[orm.Session]:
        with self.visit.database.writing() as db:
            self.visit.audit(db, f"viewed {what}", self.patient.id)
        with self.visit.database.reading() as db:
            yield db

    @contextmanager
    def changing(self, action: str) -> Iterator[orm.Session]:
        """A block that raises changes nothing, and is not logged."""
        with self.visit.database.writing() as db:
            lock_patient(db, self.patient.id)
            yield db
            self.visit.audit(db, action, self.patient.id)
            forget_status(db, self.patient.id)

    def own(self, db: orm.Session, table: type[_Owned], row_id: UUID) -> _Owned:
        """A row of this patient's, or of one of their sessions."""
        row = db.get(table, row_id)
        session_id = getattr(row, "session_id", None)
        holder = db.get(SessionRow, session_id) if session_id else row
        if row is None or getattr(holder, "patient_id", None) != self.patient.id:
            raise not_found()
        return row

    def page(self, template: str, status_code: int = 200, **values: object) -> HTMLResponse:
        return self.visit.page(template, status_code, case=self, patient=self.patient, **values)


def _case(visit: Staff, patient_id: UUID) -> Case:
    with visit.database.reading() as db:
        patient = cared_for(db, visit.user, patient_id)
    if patient is None:
        raise not_found()
    return Case(visit, patient)


TheCase = Annotated[Case, Depends(_case)]
