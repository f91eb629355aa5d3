"""What the station keeps for a patient, and who it plays for."""

import numpy as np

from myolinks.sources.pacing import Pacer
from myolinks.station.pushbutton import Pushbutton
from myolinks.store.tables import RatingRow
from tests.support.processes import refusal

FAST = ("station", "--source", "sim:speed=15")


def test_the_round_the_difficulty_the_bests_and_the_preferences_carry_over(
    start_server, prescribed, database
):
    plan = prescribed(("knee-extension", 1, 7), difficulty=1, success_target=50)
    server = start_server(*FAST, *plan, "--patient", "A")
    with server.page() as page:
        preferences = page.state()["preferences"] | {"mode": "course", "units": "yards"}
        page.send("prefer", preferences=preferences)
        page.send("start")
        first_day = page.session(lambda s: s["summary"])
        for value in (6, 2):
            page.send("rate", question="effort", value=value)
        page.send("rate", question="pain", value=None)
        page.session(lambda s: s["summary"]["question"] is None)
    server.kill()
    with database.reading() as db:
        assert [(row.question, row.value) for row in db.query(RatingRow)] == [("effort", 6)]

    server = start_server(*FAST, "--patient", "A")
    with server.page() as page:
        state = page.state()
        page.send("start")
        second_day = page.session()
    server.kill()
    assert state["preferences"] == preferences
    assert (state["progress"]["days"], state["progress"]["shots"]) == (1, 7)
    assert second_day["round"] == first_day["round"]
    assert second_day["round"]["card"]
    assert second_day["controls"]["difficulty"] > 1
    assert second_day["longest_m"] == first_day["summary"]["longest_m"]

    with start_server(*FAST, "--patient", "B").page() as page:
        other = page.state()
    assert (other["preferences"]["units"], other["round"]["card"]) == ("metres", [])


def test_play_waits_while_no_page_is_in_sight(start_server):
    server = start_server(*FAST)
    with server.page() as hidden:
        with server.page() as visible:
            visible.send("start")
            hidden.send("seen", visible=False)
            assert visible.session(lambda s: s["shots"] == 1)["pause"] is None
        hidden.session(lambda s: s["pause"] == "away")
        hidden.send("seen", visible=True)
        assert hidden.session(lambda s: not s["pause"])["shots"] >= 1


def test_the_pushbutton_reaches_only_the_page_that_was_last_in_sight(start_server, card, tmp_path):
    card.pacer = Pacer(speed=4)
    pressed = []
    card.volts = lambda name, t: np.full_like(t, 1.2 * (name == "ai6" and bool(pressed)))
    (tmp_path / "nidaq.toml").write_text(f'grpc_server = "{card.address}"')
    server = start_server("station", "--source", "nidaq")
    with server.page() as older, server.page() as newer:
        newer.send("seen", visible=True)
        newer.send("start")
        newer.session()
        pressed.append(True)
        assert newer.message("button")["down"]
        newer.send("seen", visible=False)
        newer.send("pause")
        older.session(lambda s: s["pause"] == "player")
        pressed.clear()
        assert not older.message("button")["down"]


def test_a_bouncing_contact_is_one_press():
    bounce = [True] * 5 + [False] * 5
    samples = np.array([False] * 50 + bounce * 3 + [True] * 200 + bounce * 3 + [False] * 100)
    button = Pushbutton()
    changes = [each for block in np.array_split(samples, 23) for each in button.push(block, 1000)]
    assert changes == [True, False]


def test_a_real_patient_stands_only_by_prescription(card, tmp_path):
    (tmp_path / "nidaq.toml").write_text(f'grpc_server = "{card.address}"')
    command = ("station", "--source", "nidaq", "--data-dir", tmp_path, "--port", 0, "--no-browser")
    assert "done standing" in refusal(*command, "--exercise", "knee-swing")


def test_a_wrong_prescription_names_what_is_wrong(prescribed, tmp_path):
    plan = prescribed(("knee-extension", 1, 5), difficulty=11)
    assert "difficulty" in refusal(*FAST, *plan, "--data-dir", tmp_path)
    assert "cannot be read" in refusal(*FAST, "--prescription", tmp_path / "absent.toml")
