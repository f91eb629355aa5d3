import httpx
import psutil

from myolinks.demo import history
from myolinks.demo.seed import seed_demo
from myolinks.store.account_tables import UserRow
from myolinks.store.rescoring import rescore
from myolinks.store.tables import SessionRow
from tests.support.processes import GIVE_UP_S
from tests.support.waiting import count, until


def test_the_demo_signs_a_visitor_in_as_patient_or_therapist(start_server):
    server = start_server("demo")
    with httpx.Client(
        base_url=server.url, trust_env=False, timeout=GIVE_UP_S, follow_redirects=True
    ) as visitor:
        assert visitor.get("/api/patients").status_code == 401
        assert visitor.get("/demo/patient").url.path == "/play"
        assert visitor.get("/api/patients").status_code == 403
        assert visitor.get("/demo/therapist").url.path == "/"
        patients = visitor.get("/api/patients").json()["patients"]
    assert [each["simulated"] for each in patients] == [True] * 5


def test_the_demos_history_is_really_scored_and_is_written_once(
    clinic, database, patient_id, monkeypatch
):
    monkeypatch.setattr(history, "_DAYS_AGO", (1, 26))
    monkeypatch.setattr(history, "_ASSESSED", {})

    for _ in range(2):
        seed_demo(database, patient_id)
        history.write_history(database)

    with database.reading() as db:
        sessions = db.query(SessionRow).all()
        assert len(sessions) == 7  # One of the four has stopped playing.
        assert [each.repetition.score.total for each in rescore(db, sessions[0])] == [
            each.score for each in sessions[0].repetitions
        ]
        therapist_id = db.query(UserRow).filter_by(name="Demo therapist").one().id
    first = clinic.visitor(therapist_id).get("/api/patients").json()["patients"][0]
    assert (first["name"], first["standing"]["flags"][0]["kind"]) == (
        "Simulated: tiring, with pain",
        "pain",
    )


def test_nothing_outlives_a_demo_that_is_killed(start_server, database):
    server = start_server("demo")
    (writer,) = psutil.Process(server.pid).children()

    server.kill()

    until(lambda: not writer.is_running() or writer.status() == psutil.STATUS_ZOMBIE)
    assert count(database, SessionRow) < 20
