"""Who may play on a clinic's own sensors: only someone who has signed in."""

from collections.abc import Mapping
from dataclasses import dataclass

from fastapi import HTTPException, Request
from starlette.requests import HTTPConnection

from myolinks.clinic.accounts.sign_ins import signed_in
from myolinks.clinic.patients.access import cared_for
from myolinks.clinic.request_context import User
from myolinks.station.host import StationHost
from myolinks.station.station import Station
from myolinks.store.account_tables import AuditRow
from myolinks.store.database import Database


@dataclass(frozen=True)
class ClinicPlayAccess:
    """A patient plays as themselves. A therapist can open the game of a patient of theirs."""

    station_host: StationHost | None
    database: Database
    demo: bool

    def welcome(self, request: Request) -> Mapping[str, str]:
        user: User = request.state.user
        if self.station_host and user.patient_id:
            self.station_host.open_for(user.patient_id)
        patient_id = self.station_for(request).patient_id
        self.database.add(
            [AuditRow(user_id=user.id, patient_id=patient_id, action="opened the game")]
        )
        if not user.patient_id:
            return {"clinic": f"/patients/{patient_id}"}
        return {"clinic": "/demo/therapist"} if self.demo else {"csrf": user.csrf_token}

    def station_for(self, connection: HTTPConnection) -> Station:
        user = signed_in(self.database, connection)
        if self.station_host is None:
            raise HTTPException(
                404, "There are no sensors here. Play on the computer that has them."
            )
        station = self.station_host.station
        if user and user.patient_id and station is None:
            # After a restart. A forgotten tab must not take the sensors from someone else.
            return self.station_host.open_for(user.patient_id)
        with self.database.reading() as db:
            if user and station:
                own = user.patient_id == station.patient_id
                if own or cared_for(db, user, station.patient_id):
                    return station
        raise HTTPException(
            404, "None of your patients is at the sensors. Open one and press Play here."
        )
