"""A patient's settings and golfer reach the clinic, and from there their other stations."""

from datetime import timedelta

import pytest

from myolinks.station.link.pairing import pair
from myolinks.store.link_tables import OUTBOX
from myolinks.store.patients import find_or_add_patient
from myolinks.store.preferences import (
    Preferences,
    newest_preferences,
    preferences_of,
    save_preferences,
)
from myolinks.store.rows import now
from myolinks.store.tables import PreferencesRow
from tests.link.uploading import exchange, upload
from tests.support.clinic import enrol
from tests.support.waiting import count, until


def choose(database, patient_id, shirt, ago=timedelta()):
    with database.writing() as db:
        save_preferences(db, patient_id, Preferences(golfer={"shirt": shirt}))
        newest_preferences(db, patient_id).created_at = now() - ago


def shirts(patient_id, *databases):
    found = []
    for database in databases:
        with database.reading() as db:
            found.append(preferences_of(db, patient_id).golfer.shirt)
    return found


@pytest.fixture
def both_paired(clinic, second_home, patient_id, paired, new_code):
    pair(second_home, clinic.url, new_code(patient_id))


def test_a_golfer_made_at_home_reaches_the_clinic_and_a_replaced_laptop(
    clinic, database, second_home, patient_id, paired, new_code, start_station
):
    with start_station().page() as game:
        chosen = game.state()["preferences"] | {"language": "es"}
        chosen["golfer"] |= {"shirt": "plum", "stance": "seated"}
        game.send("prefer", preferences=chosen)
        until(lambda: count(database, PreferencesRow))

    pair(second_home, clinic.url, new_code(patient_id))

    with second_home.reading() as db:
        assert preferences_of(db, patient_id).model_dump(mode="json") == chosen
    assert count(second_home, OUTBOX) == 0


def test_an_open_game_shows_what_was_chosen_at_another_station(
    database, second_home, therapist, patient_id, both_paired, start_station
):
    with start_station().page() as game:
        assert game.state()["preferences"]["golfer"]["shirt"] == "coral"
        choose(second_home, patient_id, "teal")
        exchange(second_home, database)

        # Any change makes the clinic send its roster before the usual time.
        therapist.send_json(f"/api/patients/{patient_id}/dials", difficulty=2)

        game.state(lambda state: state["preferences"]["golfer"]["shirt"] == "teal")


@pytest.mark.parametrize("later_arrives_first", [True, False])
def test_of_two_stations_the_later_choice_counts_everywhere(
    database, home, second_home, patient_id, both_paired, later_arrives_first
):
    for hours_ago, shirt in ((9, "blue"), (8, "white"), (7, "yellow")):
        choose(home, patient_id, shirt, timedelta(hours=hours_ago))
    choose(second_home, patient_id, "plum", timedelta(hours=1))
    stations = [second_home, home] if later_arrives_first else [home, second_home]

    for station in stations * 2:
        exchange(station, database)

    assert shirts(patient_id, database, home, second_home) == ["plum"] * 3
    assert count(home, OUTBOX) == count(second_home, OUTBOX) == 0


def test_a_resend_does_not_bring_an_earlier_choice_back(
    database, home, second_home, patient_id, both_paired
):
    choose(home, patient_id, "blue", timedelta(hours=1))
    upload(home, database)  # Its acknowledgement is lost.
    choose(second_home, patient_id, "plum")
    exchange(second_home, database)

    exchange(home, database)

    assert shirts(patient_id, database, home) == ["plum"] * 2
    assert count(database, PreferencesRow) == 2


def test_a_wrong_clock_neither_loses_a_change_nor_outlasts_later_ones(
    database, home, second_home, patient_id, both_paired
):
    choose(home, patient_id, "blue", -timedelta(900))
    exchange(home, database)
    choose(second_home, patient_id, "plum", timedelta(3000))
    exchange(second_home, database, -timedelta(3000))
    assert shirts(patient_id, database) == ["plum"]

    choose(second_home, patient_id, "teal", timedelta(5000))  # The clock has since been put right.
    exchange(second_home, database)

    assert shirts(patient_id, database, second_home) == ["teal"] * 2


def test_a_clinic_that_has_lost_the_newest_gets_them_again(database, home, patient_id, paired):
    for shirt in ("blue", "plum"):
        choose(home, patient_id, shirt)
    exchange(home, database)
    with database.writing() as db:
        db.delete(newest_preferences(db, patient_id))  # as if an earlier backup were restored

    exchange(home, database)

    assert shirts(patient_id, database, home) == ["plum"] * 2


@pytest.mark.parametrize(("players", "shirt"), [(["A"], "teal"), (["A", "B"], "coral")])
def test_settings_from_before_pairing_are_kept_where_they_can_only_be_the_patients(
    clinic, database, home, patient_id, new_code, players, shirt
):
    for name in players:
        with home.writing() as db:
            local_id = find_or_add_patient(db, name, simulated=False)
        choose(home, local_id, "teal")
    assert count(home, OUTBOX) == 0

    pair(home, clinic.url, new_code(patient_id))
    exchange(home, database)

    assert shirts(patient_id, database, home) == [shirt] * 2


def test_the_clinic_takes_only_readable_settings_of_the_stations_own_patients(
    database, home, therapist_id, patient_id, paired
):
    choose(home, patient_id, "blue")
    other_id = enrol(database, therapist_id, "B")

    for wrong in ({"patient_id": other_id}, {"content": {"mode": "darts"}}):
        assert upload(home, database, change=lambda row, wrong=wrong: row | wrong) == []

    assert count(database, PreferencesRow) == 0
    assert upload(home, database)


def test_a_later_versions_settings_do_not_stop_play(database, home, patient_id, paired):
    database.add([PreferencesRow(patient_id=patient_id, version=1, content={"weather": "snow"})])

    exchange(home, database)

    assert shirts(patient_id, home) == ["coral"]
