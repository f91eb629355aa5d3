"""The demo's accounts and patients, and the two addresses that sign a visitor in."""

from datetime import timedelta
from uuid import UUID

from fastapi import APIRouter, Request, Response
from sqlalchemy import orm, select

from myolinks.clinic.accounts.sign_ins import sign_in
from myolinks.demo.patients import DAYS, DEMO_PATIENTS, DemoPatient
from myolinks.errors import MyolinksError
from myolinks.store.account_tables import CareRow, Role, UserRow
from myolinks.store.clinic_tables import GoalRow, NoteRow, OutcomeRow
from myolinks.store.database import Database
from myolinks.store.patients import current_prescription, find_or_add_patient, prescribe
from myolinks.store.rows import now
from myolinks.store.tables import PatientRow, PrescriptionRow

_THERAPIST = "Demo therapist"


def seed_demo(database: Database, player_id: UUID) -> APIRouter:
    """Add the demo's therapist and patients, and return the routes that sign a visitor in.

    Rows from an earlier demo are left as they are. Neither of the two accounts has a password.
    """
    with database.writing() as db:
        therapist_id = _user(db, "demo therapist", _THERAPIST, Role.THERAPIST, None).id
        for patient_id in (
            player_id,
            *(_enrol(db, demo_patient) for demo_patient in DEMO_PATIENTS),
        ):
            if not db.scalar(
                select(CareRow.id).filter_by(user_id=therapist_id, patient_id=patient_id)
            ):
                db.add(CareRow(user_id=therapist_id, patient_id=patient_id))
    router = APIRouter(prefix="/demo", include_in_schema=False)

    @router.get("/therapist")
    def as_therapist(request: Request) -> Response:
        with database.writing() as db:
            return sign_in(db, db.get_one(UserRow, therapist_id), request)

    @router.get("/patient")
    def as_patient(request: Request) -> Response:
        with database.writing() as db:
            player = db.get(PatientRow, player_id)
            if player is None:
                raise MyolinksError("The demo's patient has been erased; start the demo again.")
            user = db.scalar(select(UserRow).filter_by(patient_id=player_id))
            user = user or _user(db, f"demo {player_id}", player.name, Role.PATIENT, player_id)
            return sign_in(db, user, request)

    return router


def _user(db: orm.Session, login: str, name: str, role: Role, patient_id: UUID | None) -> UserRow:
    # `fold_login` strips spaces, so no real user can have a login that begins with one.
    user = db.scalar(select(UserRow).filter_by(login=f" {login}"))
    if user is None:
        user = UserRow(login=f" {login}", name=name, role=role, patient_id=patient_id)
        db.add(user)
        db.flush()
    return user


def _enrol(db: orm.Session, demo_patient: DemoPatient) -> UUID:
    patient_id = find_or_add_patient(db, demo_patient.name, simulated=True)
    if current_prescription(db, patient_id):
        return patient_id
    began = now() - timedelta(round(DAYS * (1 - demo_patient.joins_at)))
    first = prescribe(db, patient_id, demo_patient.prescription, _THERAPIST)
    db.get_one(PatientRow, patient_id).created_at = db.get_one(
        PrescriptionRow, first.id
    ).created_at = began
    signed = {"patient_id": patient_id, "author": _THERAPIST}
    for day, walk_s in zip((began, now() - timedelta(2)), demo_patient.walk_s, strict=True):
        db.add(OutcomeRow(**signed, test="ten-metre-walk", day=day.date(), value=walk_s))
    db.add(NoteRow(**signed, text="This patient is simulated, and the test results are made up."))
    db.add(
        GoalRow(
            patient_id=patient_id, text="Walk to the shop", due=(now() + timedelta(DAYS)).date()
        )
    )
    return patient_id
