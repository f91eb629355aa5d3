"""Reads the prescription that is in force, and tells stations when it changes."""

from sqlalchemy import orm

from myolinks.clinic.patients.access import PatientAccess
from myolinks.clinic.request_context import not_found
from myolinks.relay.orders import Refresh
from myolinks.store.patients import Prescribed, current_prescription


def current_version(db: orm.Session, access: PatientAccess) -> Prescribed:
    """Return the prescription in force. Every patient has one from being added until erased."""
    prescribed = current_prescription(db, access.patient.id)
    if prescribed is None:
        raise not_found()
    return prescribed


def notify_stations(access: PatientAccess, order: Refresh | None = None) -> None:
    """Tell the patient's stations to reload their details, prescription and photos.

    Call this after the change has been committed.
    """
    access.context.clinic.hub.send_order(access.patient.id, order or Refresh())
