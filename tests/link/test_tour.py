"""A patient's tour reaches the clinic, and from there their other stations."""

import json
from contextlib import closing
from datetime import timedelta

import pytest

from myolinks.clinic.stations.roster import roster_patients
from myolinks.relay.capabilities import Capabilities
from myolinks.station.link.carrying_on import take_tour
from myolinks.station.link.pairing import pair
from myolinks.store import transfer
from myolinks.store.backups import back_up, restore
from myolinks.store.database import Database
from myolinks.store.link_tables import OUTBOX
from myolinks.store.preferences import Preferences, preferences_of, save_preferences
from myolinks.store.rows import now
from myolinks.store.tables import PatientRow, PreferencesRow, RepetitionRow, TourSaveRow
from tests.link.uploading import exchange, upload
from tests.release.clinic_client import pairing_code, read_archive
from tests.support.clinic import add_user, enrol, running_clinic
from tests.support.postgres import running_postgres
from tests.support.touring import play_tour, stored_tour
from tests.support.waiting import count, until

PLUM = Preferences(golfer={"shirt": "plum"})


def days_ago(n):
    return now() - timedelta(n)


def test_a_replaced_laptop_carries_on_with_the_tour(
    clinic, database, home, second_home, patient_id, new_code, start_station
):
    pair(second_home, clinic.url, new_code(patient_id))
    play_tour(second_home, patient_id, days_ago(1))
    exchange(second_home, database)
    left = stored_tour(database, patient_id)

    pair(home, clinic.url, new_code(patient_id))
    with start_station().page() as game:
        shown = game.state()["tour"]
        game.send("start")
        game.session(lambda s: s["summary"])
        until(lambda: count(database, TourSaveRow) == 6)

    assert left == stored_tour(second_home, patient_id)
    assert len(shown["trophies"]) == len(left.career.trophies) > 0
    assert shown["event"]["card"] == list(left.event.round.card)
    assert shown["event"]["strokes"] == left.event.round.strokes
    reached = stored_tour(database, patient_id)
    assert (left.shots, reached.shots, reached.career.days) == (3, 6, 2)


def test_two_stations_take_turns_and_one_that_was_offline_sets_nothing_back(
    clinic, database, home, second_home, patient_id, paired, new_code
):
    pair(second_home, clinic.url, new_code(patient_id))
    play_tour(home, patient_id, days_ago(4))
    exchange(home, database)
    ahead = play_tour(home, patient_id, days_ago(3))
    exchange(home, database)
    assert play_tour(second_home, patient_id, days_ago(2)).shots == 3

    exchange(second_home, database)

    assert stored_tour(database, patient_id) == stored_tour(second_home, patient_id) == ahead
    assert count(database, RepetitionRow) == 9
    further = play_tour(second_home, patient_id, days_ago(1))
    for station in (second_home, home):
        exchange(station, database)
    assert (further.shots, stored_tour(home, patient_id)) == (9, further)


def test_a_station_without_the_tour_is_sent_none_of_it(database, patient_id):
    play_tour(database, patient_id, days_ago(1))
    with database.writing() as db:
        save_preferences(db, patient_id, PLUM)

        (old,) = roster_patients(db, [patient_id], Capabilities.from_header(""))
        (new,) = roster_patients(db, [patient_id], Capabilities.of_this_version())

    assert (old.tour, old.preferences, "bunkers" in old.prescription) == (None, None, False)
    assert (bool(new.tour), bool(new.preferences), new.prescription["bunkers"]) == (True,) * 3


def test_a_later_versions_tour_is_left_alone(home, patient_id, paired):
    later = {"career": {}, "event": {"course": "the moon", "season": 1, "shots": 9}}

    with home.writing() as db:
        assert not take_tour(db, db.get(PatientRow, patient_id), later)

    assert stored_tour(home, patient_id) is None


def test_a_clinic_that_lacks_the_new_tables_takes_the_rest_now_and_them_later(
    database, home, patient_id, paired, monkeypatch
):
    played = play_tour(home, patient_id, days_ago(1))
    with home.writing() as db:
        save_preferences(db, patient_id, PLUM)

    def decode_known_tables(table, text):
        is_new = table in ("tour_saves", "preferences")
        return transfer.decode("unknown" if is_new else table, text)

    with monkeypatch.context() as older:
        older.setattr("myolinks.clinic.stations.incoming_records.decode", decode_known_tables)
        exchange(home, database)
    assert (count(database, RepetitionRow), stored_tour(database, patient_id)) == (3, None)
    assert stored_tour(home, patient_id) == played
    exchange(home, database)

    assert stored_tour(database, patient_id) == played
    assert (count(database, PreferencesRow), count(home, OUTBOX)) == (1, 0)


def test_a_save_that_could_not_be_shown_is_not_stored(
    database, home, therapist, patient_id, paired
):
    play_tour(home, patient_id, days_ago(1))
    with home.reading() as db:
        good = db.query(TourSaveRow).filter_by(number=1).one()
    hole_10 = good.event["round"] | {"hole": good.event["round"]["hole"] | {"number": 10}}
    wrong = [
        {"event": {}},
        {"event": good.event | {"course": "the moon"}},
        {"event": good.event | {"round": hole_10}},
        {"event": good.event | {"shots": 10**400}},
        {"career": good.career | {"differentials": ["nan"]}},
        {"career": good.career | {"day": 0}},
        {"career": good.career | {"tees": 10**6}},
        {"career": good.career | {"trophies": [{"kind": "crown"}]}},
    ]

    for change in wrong:
        upload(home, database, change=lambda row, c=change: row | c if "event" in row else row)
        assert count(database, TourSaveRow) == 0, json.dumps(change)

    assert count(database, RepetitionRow) == 3
    upload(home, database, change=lambda row: row | {"career": None} if "event" in row else row)
    assert count(database, TourSaveRow) == 3
    assert therapist.get(f"/patients/{patient_id}").status_code == 200


@pytest.fixture(params=["sqlite", "postgres"])
def any_database(request, database, tmp_path):
    if request.param == "sqlite":
        yield database
        return
    with running_postgres() as url, closing(Database(tmp_path / "shared", url)) as opened:
        yield opened


def test_backup_export_and_erasure_cover_the_tour_and_the_settings(
    any_database, home, second_home, tmp_path
):
    therapist_id = add_user(any_database, "therapist")
    patient_id = enrol(any_database, therapist_id)
    address = f"/patients/{patient_id}"
    with running_clinic(any_database, None) as clinic:
        therapist = clinic.visitor(therapist_id)
        pair(home, clinic.url, pairing_code(therapist, patient_id))
        played = play_tour(home, patient_id, days_ago(1))
        with home.writing() as db:
            save_preferences(db, patient_id, PLUM)
        exchange(home, any_database)
        pair(second_home, clinic.url, pairing_code(therapist, patient_id))
        assert stored_tour(second_home, patient_id) == played
        assert "1 of 12" in therapist.get(address).text

        exported = read_archive(therapist, patient_id)
        back_up(any_database, tmp_path / "backup")
        therapist.submit(f"{address}/erase", confirm="Patient A")

    assert len(exported["tables/tour_saves.jsonl"]) == 3
    (settings,) = exported["tables/preferences.jsonl"].values()
    assert settings["content"]["golfer"]["shirt"] == "plum"
    for station in (home, second_home):
        exchange(station, any_database)
    for each in (any_database, home, second_home):
        assert (stored_tour(each, patient_id), count(each, PreferencesRow)) == (None, 0)
        assert count(each, TourSaveRow) == 0
    restore(tmp_path / "backup", any_database)
    with any_database.reading() as db:
        assert preferences_of(db, patient_id) == PLUM
    assert stored_tour(any_database, patient_id) == played
