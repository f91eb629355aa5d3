"""Hands a station's outbox to a clinic, without a socket."""

from datetime import timedelta

from myolinks.clinic.stations.incoming_records import save_records
from myolinks.clinic.stations.pairing import station_with
from myolinks.clinic.stations.roster import roster_of
from myolinks.relay import protocol
from myolinks.relay.capabilities import Capabilities
from myolinks.station.link.roster import save_roster
from myolinks.store import outbox
from myolinks.store.link_tables import ClinicRow
from myolinks.store.rows import now
from myolinks.store.transfer import encode


def station_id(home, database):
    with home.reading() as db, database.reading() as clinic_db:
        return station_with(clinic_db, db.query(ClinicRow).one().token).id


def exchange(home, database, clock_out=timedelta()):
    """Do what a connection does: take a roster, upload, and take the next roster."""

    def take_roster():
        with database.reading() as db:
            roster = roster_of(db, station_id(home, database), Capabilities.of_this_version())
        with home.writing() as db:
            save_roster(db, protocol.Roster.model_validate_json(roster.model_dump_json()))

    take_roster()
    while numbers := upload(home, database, clock_out):
        with home.writing() as db:
            outbox.acknowledge(db, numbers)
    take_roster()


def upload(home, database, clock_out=timedelta(), change=lambda values: values):
    """Hand the station's waiting records to the clinic, and return the numbers that it took."""
    sender = station_id(home, database)
    with home.reading() as db:
        rows = outbox.next_rows(db, (0, 0))
    sent = [
        protocol.Record(number=n, table=name, row=encode(name, change(row)))
        for n, name, row in rows
    ]
    with database.writing() as db:
        batch = protocol.Records(sent_at=now() + clock_out, records=sent)
        return save_records(db, [(sender, batch)])[0]
