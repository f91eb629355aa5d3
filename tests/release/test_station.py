"""Today's code opens a paired station that a release wrote."""

import json
from contextlib import closing
from uuid import UUID

import pytest

from tests.release.clinic_client import read_csv
from tests.release.comparing import losses
from tests.release.stored import (
    DATABASE,
    absent_clinic,
    format_of,
    point_at,
    query,
    repetitions_of,
    tables,
    unsent_records,
    waiting_rows,
)
from tests.support.processes import Server
from tests.support.waiting import until


@pytest.fixture
def offline_station(station_folder):
    """Start with no `--source`, so that the sensors come from the release's `sensors.json`."""
    with absent_clinic() as address:
        point_at(station_folder, address)
        with closing(Server(["station"], station_folder)) as server:
            yield server


def test_the_station_opens_with_its_patient_settings_round_bests_and_days(
    release, station_folder, offline_station
):
    kept = ("plan", "side", "message", "sensors", "photos", "preferences", "round", "progress")

    with offline_station.page() as page:
        state = page.state()

    assert losses({key: release.answers["station"][key] for key in kept}, state) == []
    assert (state["trouble"], state["progress"]["days"], state["round"]["card"]) == (None, 3, [3])
    stored = tables(release.station_database)
    for row in stored["clinic"].values():
        del row["address"]  # The test has changed it.
    assert format_of(release.station_database) == release.format
    assert losses(stored, tables(station_folder / DATABASE)) == []


def test_the_station_plays_on_from_where_it_left_off(release, station_folder, offline_station):
    (last,) = repetitions_of(release.station_database, release.answers["unsent"]["id"])
    left = release.answers["station"]["round"]

    with offline_station.page() as page:
        page.send("start")
        begun = page.session()
        played = page.session(lambda s: s["shots"])

    assert begun["controls"]["difficulty"] == last["difficulty"] > 1  # The plan starts at 1.
    assert losses(left, begun["round"]) == []
    # The ball was left on the green.
    assert repetitions_of(station_folder / DATABASE, played["id"])[0]["club"] == "putter"
    setup = tables(station_folder / DATABASE)["sessions"][UUID(played["id"]).hex]["setup"]
    assert json.loads(setup)["channel_muscles"][:2] == [None, "tensor-fasciae-latae"]


def test_taking_up_the_tour_costs_no_round_best_or_day(release, offline_station):
    before = release.answers["station"]

    with offline_station.page() as page:
        page.send("prefer", preferences=page.state()["preferences"] | {"mode": "tour"})
        page.send("start")
        page.session(lambda s: s["game"] == "tour" and s["shots"])
        page.send("stop")
        after = page.state(lambda state: state["progress"]["days"] == 4)

    assert losses(before["round"], after["round"]) == []
    progress = after["progress"]
    assert progress["best_score"] >= before["progress"]["best_score"]
    longest_m = {each["club"]: each["distance_m"] for each in progress["longest"]}
    assert all(longest_m[e["club"]] >= e["distance_m"] for e in before["progress"]["longest"])
    # The three earlier days earn their trophies for turning up.
    assert [e["subject"] for e in after["tour"]["trophies"] if e["kind"] == "days"] == ["1", "3"]


def test_the_station_sends_the_rows_that_were_waiting(
    release, station_folder, clinic_folder, updated_clinic, therapist
):
    unsent, records = release.answers["unsent"], unsent_records(station_folder)
    point_at(station_folder, updated_clinic.url)

    with closing(Server(["station"], station_folder)):
        until(lambda: not waiting_rows(station_folder))

    assert {"sessions", "repetitions", "signal_chunks", "ratings"} <= set(records)
    assert losses(records, tables(clinic_folder / DATABASE)) == []
    sql = "SELECT id, content FROM preferences WHERE patient_id = ? ORDER BY version DESC LIMIT 1"
    owner = UUID(unsent["patient"]).hex
    (chosen,) = query(release.station_database, sql, owner)
    assert query(clinic_folder / DATABASE, sql, owner) == [chosen]
    newest = read_csv(therapist, unsent["patient"])[-1]
    assert (newest["session_id"], newest["time"][:10]) == (unsent["id"], "2024-03-07")
