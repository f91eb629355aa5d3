"""The real command, socket and database."""

import sqlite3
import threading
from contextlib import closing

import httpx
import numpy as np
import pytest
from websockets.exceptions import InvalidStatus

from myolinks.sources.pacing import Pacer
from myolinks.store.database import FILE_NAME
from myolinks.store.packing import unpack
from myolinks.store.tables import RepetitionRow
from tests.support.processes import GIVE_UP_S, json_of

FAST = ("station", "--source", "sim:speed=8", "--exercise", "knee-swing")


def stored(database):
    with database.reading() as db:
        return db.query(RepetitionRow).order_by(RepetitionRow.number).all()


def test_every_shot_shown_survives_a_kill_and_scores_the_same_again(start_server, database):
    server = start_server(*FAST)
    with server.page() as page:
        page.send("start")
        shown = [page.session(lambda s: s["shots"] == 1)["last"]]
        page.send("pause")
        page.session(lambda s: s["pause"] == "player")
        for _ in range(100):
            page.message("levels")
        page.send("resume")
        shown.append(page.session(lambda s: s["shots"] >= 3)["last"])
        server.kill()

    rows = stored(database)
    for result in shown:
        assert rows[result["number"] - 1].distance_m == result["shot"]["distance_m"]
    again = json_of("rescore", "--data-dir", database.path.parent)
    assert [(each["start_s"], each["score"]) for each in again["repetitions"]] == [
        (round(row.start_s, 3), round(row.score, 1)) for row in rows
    ]
    with database.reading() as db:
        envelopes = unpack(db.get(RepetitionRow, rows[0].id).envelopes)
    assert envelopes.shape[1] == 3
    assert envelopes[:, 0].max() > 10 * envelopes[0, 0]
    assert "cut off" in httpx.get(start_server(*FAST).url, trust_env=False, timeout=GIVE_UP_S).text


def test_no_shot_is_shown_while_the_database_is_locked_and_none_is_lost(start_server, database):
    with start_server(*FAST).page() as page:
        page.send("start")
        page.session(lambda s: s["shots"] == 1)
        with closing(sqlite3.connect(database.path.with_name(FILE_NAME))) as other_program:
            other_program.execute("BEGIN IMMEDIATE")
            state = page.state(lambda state: state["trouble"] == "storage")
            assert "locked" in state["trouble_detail"]
            n_shown = state["session"]["shots"]
            assert n_shown == len(stored(database))
            page.message("levels")  # The sliders do not wait for the database.
        n_shown = page.session(lambda s: s["shots"] > n_shown + 1)["shots"]
    assert [row.number for row in stored(database)][:n_shown] == list(range(1, n_shown + 1))


def test_a_second_page_joins_the_same_session_and_cannot_start_another(start_server):
    server = start_server(*FAST)
    with server.page() as first, server.page() as second:
        first.send("start")
        session_id = first.session(lambda s: s["shots"] == 1)["id"]
        second.send("start")
        assert second.session(lambda s: s["shots"] == 2)["id"] == session_id


@pytest.mark.parametrize("code", [-88705, -200284], ids=["unplugged", "silent"])
def test_a_lost_card_pauses_play_which_resumes_when_it_returns(start_server, card, tmp_path, code):
    rng = np.random.default_rng(0)
    card.pacer = Pacer(speed=6)
    card.volts = lambda name, t: (name != "ai6") * rng.normal(0, 0.02 + 0.3 * (t % 4 > 2.8))
    (tmp_path / "nidaq.toml").write_text(f'grpc_server = "{card.address}"')
    with start_server("station", "--source", "nidaq").page() as page:
        page.send("start")
        page.session(lambda s: s["shots"] == 1)
        card.read_error = code
        state = page.state(lambda state: state["trouble"] == "device")
        assert state["session"]["pause"] == "device"
        assert "card" in state["trouble_detail"]
        card.read_error = None
        assert page.session(lambda s: s["shots"] > state["session"]["shots"])["pause"] is None


def test_a_driver_that_hangs_without_an_error_is_noticed(start_server, card, tmp_path):
    answering = threading.Event()
    card.pacer = Pacer(speed=1)
    card.volts = lambda name, t: 0 * t * answering.wait(GIVE_UP_S)
    (tmp_path / "nidaq.toml").write_text(f'grpc_server = "{card.address}"')
    answering.set()
    with start_server("station", "--source", "nidaq").page() as page:
        page.state(lambda state: not state["trouble"])
        answering.clear()
        state = page.state(lambda state: state["trouble"] == "device")
        answering.set()
        assert "stopped sending" in state["trouble_detail"]
        page.state(lambda state: not state["trouble"])


def test_a_malformed_message_gets_one_sentence_and_the_socket_lives_on(start_server):
    with start_server(*FAST).page() as page:
        for junk in [
            "",
            "{",
            "[]",
            b"\xff\x00",
            '{"type": "fly"}',
            '{"type": "key-held"}',
            "[" * 9999,
        ]:
            page.socket.send(junk)
            assert page.message("error")["message"].startswith("That message is malformed")
        page.send("start")
        assert page.session()["shots"] == 0


def test_other_websites_cannot_reach_the_station(start_server):
    server = start_server(*FAST)
    with pytest.raises(InvalidStatus), server.page(origin="https://elsewhere.example"):
        pass
    with httpx.Client(base_url=server.url, trust_env=False, timeout=GIVE_UP_S) as client:
        assert client.get("/", headers={"Host": "elsewhere.example"}).status_code == 403
        statuses = [
            client.get(p).status_code for p in ("/healthz", "/openapi.json", "/demo/patient")
        ]
    assert statuses == [200, 200, 404]


def test_a_name_stays_text_on_the_page(start_server):
    server = start_server(*FAST, "--patient", "<script>alert(1)</script>")
    with server.page() as page:
        page.send("start")
        page.session()
    listing = httpx.get(server.url, trust_env=False, timeout=GIVE_UP_S).text
    assert "&lt;script&gt;alert(1)" in listing
    assert "playing now" in listing
