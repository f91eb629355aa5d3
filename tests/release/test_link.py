"""A station that still runs a release's code works with today's clinic."""

import os
from contextlib import closing

import pytest

from tests.release import clinic_client as client
from tests.release.comparing import losses
from tests.release.released_code import MissingHistoryError, ReleasedCode
from tests.release.stored import (
    DATABASE,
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


@pytest.fixture(scope="module")
def old_code(release, tmp_path_factory):
    try:
        return ReleasedCode(release.answers["commit"], tmp_path_factory.mktemp("code"))
    except MissingHistoryError as error:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(str(error))


def test_the_old_station_pairs_plays_uploads_and_takes_a_new_plan(
    release, old_code, updated_clinic, therapist, tmp_path
):
    patient_id, folder = client.add_patient(therapist, "Patient D", "right"), tmp_path / "home"
    address = f"/patients/{patient_id}"
    client.save_plan(therapist, patient_id, {"0.sets": "1", "0.repetitions": "2"})
    pairing = {"address": updated_clinic.url, "code": client.pairing_code(therapist, patient_id)}
    new_plan = {"0.exercise": "knee-swing", "0.repetitions": "1", "standing_allowed": "on"}

    with closing(
        Server(["station", "--source", "sim:speed=10"], folder, old_code.start)
    ) as station:
        with client.visitor_at(station) as helper:
            client.accepted(helper.post("/pair", data=pairing))
        with station.page() as game:
            with therapist.socket(f"/api{address}/live") as live:
                game.state(lambda state: state["watchers"] == ["Therapist"])
                game.send("start")
                live.message("levels")
                watched = live.session(lambda s: s["summary"])
            first = game.session(lambda s: s["summary"])

            client.save_plan(therapist, patient_id, new_plan | {"difficulty": "2"})
            game.send("leave")
            game.state(lambda state: state["plan"][0]["exercise"] == "knee-swing")
            game.send("start")
            second = game.session(lambda s: s["summary"] and s["id"] != first["id"])
        until(lambda: not waiting_rows(folder))
        until(lambda: "<b>applied</b>" in therapist.get(address).text)

    assert format_of(folder / DATABASE) == release.format
    assert (watched["shots"], watched["last"]["score"]) == (2, first["last"]["score"])
    assert "They play the driving range" in therapist.get(address).text
    rows = client.read_csv(therapist, patient_id)
    assert [(row["session_id"], row["exercise"], row["prescription_version"]) for row in rows] == [
        (first["id"], "Knee extension", "2"),
        (first["id"], "Knee extension", "2"),
        (second["id"], "Knee swing", "3"),
    ]
    (played,) = repetitions_of(folder / DATABASE, second["id"])
    assert float(rows[2]["score"]) == pytest.approx(played["score"], abs=0.001)
    assert rows[2]["difficulty"] == "2"
    link = f"{address}/repetitions/{played['id']}"
    assert link in therapist.get(f"{address}/sessions/{second['id']}").text
    assert "Knee swing" in therapist.get(link).text
    assert therapist.get(f"/api{link}/signal").json()["muscles"][0]["raw_uv"]


def test_newer_settings_wait_for_the_stations_update_and_then_arrive(
    old_code, updated_clinic, therapist, tmp_path
):
    patient_id, folder = client.add_patient(therapist, "Patient D", "right"), tmp_path / "home"
    editor = f"/patients/{patient_id}/prescription"
    client.save_plan(
        therapist, patient_id, {"contact_phone": "0123", "message": "Hello", "wind": ""}
    )
    code = client.pairing_code(therapist, patient_id)
    old_code.output("pair", updated_clinic.url, code, "--data-dir", folder)
    command = ["station", "--source", "sim"]

    with closing(Server(command, folder, old_code.start)) as station, station.page() as game:
        assert game.state()["message"] == "Hello"
    told = therapist.get(editor).text
    assert ("It ignores “Phone number”." in told, told.count("It has no tour")) == (True, 1)

    with closing(Server(command, folder)) as station, station.page() as game:
        updated = game.state(lambda state: state["whom_to_call"]["phone"] == "0123")
        assert updated["whom_to_call"]["has_clinic"]
    assert "Needs an update" not in therapist.get(editor).text
    assert query(folder / DATABASE, "SELECT version FROM prescriptions") == [{"version": 2}]


def test_an_old_station_stays_paired_and_obeys_when_only_its_clinic_is_updated(
    release, old_code, station_folder, clinic_folder, updated_clinic, therapist
):
    patient_id, records = release.patients["Patient A"], unsent_records(station_folder)
    api = f"/api/patients/{patient_id}"
    point_at(station_folder, updated_clinic.url)

    with (
        closing(Server(["station"], station_folder, old_code.start)) as station,
        station.page() as game,
    ):
        until(lambda: not waiting_rows(station_folder))
        # This plan holds a template, which today's clinic must send in a form that it can read.
        client.save_plan(therapist, patient_id, {"message": "Well done"})
        game.state(lambda state: state["message"] == "Well done")
        with therapist.socket(f"{api}/live") as live:
            game.state(lambda state: state["watchers"])
            game.send("start")
            live.session()
            client.accepted(therapist.send_json(f"{api}/actions", type="pause"))
            game.session(lambda s: s["pause"] == "therapist")
            client.accepted(therapist.send_json(f"{api}/dials", difficulty=9))
            game.session(lambda s: s["controls"]["difficulty"] == 9)
            client.accepted(therapist.send_json(f"{api}/actions", type="stop"))
            ended = live.session(lambda s: s["summary"])

    assert not ended["summary"]["completed"]
    assert format_of(station_folder / DATABASE) == release.format
    assert losses(records, tables(clinic_folder / DATABASE)) == []
