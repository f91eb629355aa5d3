"""The version in force, and telling the station of a new one."""

from sqlalchemy import orm

from myolinks.clinic.patients.access import Case
from myolinks.clinic.web import not_found
from myolinks.relay.orders import Refresh
from myolinks.store.patients import Prescribed, current_prescription


def current(db: orm.Session, case: Case) -> Prescribed:
    """Every patient has one, from the moment that they are added until they are erased."""
    prescribed = current_prescription(db, case.patient.id)
    if prescribed is None:
        raise not_found()
    return prescribed


def announce(case: Case, order: Refresh | None = None) -> None:
    """Call this once a change to what the patient's stations hold is committed."""
    case.visit.clinic.hub.send_order(case.patient.id, order or Refresh())
