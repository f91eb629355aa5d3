"""Pairs a station with a clinic, by exchanging a therapist's code for a token and a patient."""

import platform

import httpx
from pydantic import ValidationError
from sqlalchemy import delete

from myolinks.errors import MyolinksError
from myolinks.relay.addresses import clinic_address, is_loopback
from myolinks.relay.capabilities import HEADER, Capabilities
from myolinks.relay.protocol import PAIR_PATH, Paired, RosterPatient
from myolinks.station.link.carrying_on import keep_preferences_from_before_pairing
from myolinks.station.link.roster import paired_clinic, save_patient
from myolinks.store.database import Database
from myolinks.store.link_tables import ClinicRow


def pair(
    database: Database, typed_address: str, code: str, *, allow_http: bool = False
) -> RosterPatient:
    with database.reading() as db:
        before = paired_clinic(db)
    allow_http = allow_http or bool(before and before.address == typed_address)
    address = clinic_address(typed_address, allow_http=allow_http)
    # The token goes only to the clinic that gave it.
    known = (
        {"Authorization": f"Bearer {before.token}"} if before and before.address == address else {}
    )
    paired = _request_pairing(address, code, known)
    with database.writing() as db:
        db.execute(delete(ClinicRow))
        db.add(ClinicRow(address=address, token=paired.token))
        save_patient(db, paired.patient)
        keep_preferences_from_before_pairing(db, paired.patient.id)
    return paired.patient


def _request_pairing(address: str, code: str, headers: dict[str, str]) -> Paired:
    request = {"code": code.strip()[:40], "name": platform.node()[:100] or "Station"}
    try:
        response = httpx.post(
            address + PAIR_PATH,
            json=request,
            headers=headers | {HEADER: Capabilities.of_this_version().header},
            timeout=20,
            trust_env=not is_loopback(address),
        )
    except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
        raise MyolinksError(
            f"{address} cannot be reached ({str(error) or 'no answer'}); "
            "check the address and the network."
        ) from None
    try:
        if response.is_success:
            return Paired.model_validate_json(response.content)
        raise MyolinksError(" ".join(str(response.json()["detail"]).split())[:300])
    except (ValidationError, ValueError, KeyError, TypeError):
        raise MyolinksError(
            f"{address} does not answer as a Myolinks clinic; check the address."
        ) from None
