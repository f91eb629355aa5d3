"""A station is sent only what it says that it can play."""

import json

import pytest

from myolinks.clinic.stations.updates import waiting_for_update
from myolinks.relay import capabilities, protocol
from myolinks.relay.capabilities import Capabilities
from myolinks.store.link_tables import ClinicRow
from myolinks.store.patients import prescribe
from myolinks.therapy.prescription import Assignment, Prescription
from tests.support.clinic import PLAN
from tests.support.processes import GIVE_UP_S, open_socket

OLD = Capabilities.from_header("")
SEATED = Prescription(assignments=(Assignment(exercise="knee-extension"),))


@pytest.fixture
def roster_entry(clinic, home, paired):
    """Connect as a station that announces this, and return its patient's entry in the roster."""

    def connect(announced):
        with home.reading() as db:
            headers = {"Authorization": f"Bearer {db.query(ClinicRow).one().token}"}
        with open_socket(
            clinic.url.replace("http", "ws") + protocol.LINK_PATH,
            subprotocols=[protocol.VERSION],
            additional_headers=headers | {capabilities.HEADER: announced},
        ) as socket:
            return json.loads(socket.recv(GIVE_UP_S))["patients"][0]

    return connect


@pytest.fixture
def knee_swing_is_new(monkeypatch):
    """No exercise has been added since the first release, so treat one as if it had been."""
    monkeypatch.setattr(capabilities, "_FORMAT_0003", OLD.names - {"exercise.knee-swing"})


def test_a_station_gets_the_keys_that_it_names_and_a_later_ones_names_do_no_harm(roster_entry):
    sent = roster_entry("plan.stand_up_s, plan.from_the_future")["prescription"]

    assert ("stand_up_s" in sent, "sit_down_s" in sent, "rest_s" in sent) == (True, False, True)
    whole = roster_entry(Capabilities.of_this_version().header)["prescription"]
    assert whole == PLAN.model_dump(mode="json")


def test_an_unknown_exercise_is_left_out_and_the_therapist_is_told(
    database, therapist, patient_id, roster_entry, knee_swing_is_new
):
    own = {"name": "Taps", "instruction": "Tap.", "targets": ["tibialis-anterior"]}
    taps = Assignment(exercise="taps", own=own | {"standing": False, "figure": "knee-swing"})
    with database.writing() as db:
        prescribe(
            db, patient_id, PLAN.model_copy(update={"assignments": (*PLAN.assignments, taps)})
        )

    (sent,) = roster_entry("")["prescription"]["assignments"]

    assert (sent["exercise"], sent["own"]["figure"]) == ("taps", None)
    assert "It leaves out Knee swing." in therapist.get(f"/patients/{patient_id}").text


def test_a_station_that_knows_no_exercise_of_the_plan_neither_plays_nor_pairs(
    clinic, therapist, patient_id, new_code, roster_entry, knee_swing_is_new
):
    assert roster_entry("")["archived"]
    assert "cannot play there" in therapist.get(f"/patients/{patient_id}").text
    assert not roster_entry("exercise.knee-swing")["archived"]

    pairing = {"code": new_code(patient_id), "name": "Old"}
    refused = clinic.visitor().post(protocol.PAIR_PATH, json=pairing)
    assert (refused.status_code, "update it" in refused.text) == (409, True)
    updated = {capabilities.HEADER: "exercise.knee-swing"}
    assert clinic.visitor().post(protocol.PAIR_PATH, json=pairing, headers=updated).is_success


def test_the_therapist_is_told_only_of_what_matters_to_the_plan():
    def told(plan, **settings):
        return " ".join(waiting_for_update(OLD, plan.model_copy(update=settings)))

    assert "cannot report a fall" in told(SEATED)
    assert "stand" not in told(SEATED, stand_up_s=20)
    assert ("no steps for standing up" in told(PLAN), "ignores" in told(PLAN)) == (True, False)
    assert told(PLAN, stand_up_s=20, emergency_number="112").endswith(
        "It ignores “Time to stand up”, “Emergency number”."
    )
    assert told(SEATED).count("tour") == 1
    assert told(SEATED, bunkers=False, wind=False) == told(SEATED)
    assert waiting_for_update(Capabilities.of_this_version(), PLAN) == []
