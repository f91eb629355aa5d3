from datetime import timedelta

import httpx
import numpy as np
import psutil

from myolinks.demo import history
from myolinks.demo.patients import DEMO_PATIENTS
from myolinks.demo.seed import seed_demo
from myolinks.demo.sensors import RefittedSensors
from myolinks.sources.source import Block
from myolinks.store.account_tables import UserRow
from myolinks.store.rescoring import rescore
from myolinks.store.rows import now
from myolinks.store.tables import BaselineRestartRow, SessionRow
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
    assert [each["simulated"] for each in patients] == [True] * 6


def sessions_of(db):
    return db.query(SessionRow).order_by(SessionRow.created_at).all()


def test_the_demos_declining_leg_is_really_played_in_order_and_is_flagged(
    clinic, database, patient_id, monkeypatch
):
    monkeypatch.setattr(history, "DEMO_PATIENTS", DEMO_PATIENTS[:1])
    monkeypatch.setattr(history, "_DAYS_AGO", (26, 24, 22, 15, 5, 3, 1))

    for _ in range(2):
        seed_demo(database, patient_id)
        history.write_history(database)

    with database.reading() as db:
        first, second, *later = sessions_of(db)
        assert len(later) == 5
        assert [each.repetition.score.total for each in rescore(db, second)] == [
            each.score for each in second.repetitions
        ]
        carried = first.repetitions[-1].carried_difficulty
        assert second.setup["difficulties"] == {"knee-swing": carried}
        assert second.setup["baselines"]["knee-swing"]["usual_uv"]
        therapist_id = db.query(UserRow).filter_by(name="Demo therapist").one().id
    top = clinic.visitor(therapist_id).get("/api/patients").json()["patients"][0]
    assert top["name"] == "Simulated: declining, with pain"
    assert [each["kind"] for each in top["standing"]["flags"]][:2] == ["pain", "falling"]


def test_a_later_demo_plays_only_the_days_after_the_last(database, patient_id, monkeypatch):
    monkeypatch.setattr(history, "DEMO_PATIENTS", DEMO_PATIENTS[:1])
    seed_demo(database, patient_id)
    today = now()

    for days_later, days_ago in ((0, (3,)), (2, (8, 1)), (60, (1,))):
        monkeypatch.setattr(history, "now", lambda n=days_later: today + timedelta(n))
        monkeypatch.setattr(history, "_DAYS_AGO", days_ago)
        history.write_history(database)

    with database.reading() as db:
        first, *later = sessions_of(db)
        assert [(each.created_at - first.created_at).days for each in later] == [4, 62]
    assert count(database, BaselineRestartRow) == 1  # After two months the story begins again.


def test_each_day_gives_each_sensor_a_gain_of_its_own():
    block = Block.without_button(np.ones((1, 6)))

    logs = np.log([RefittedSensors(day, {}).measure(block).emg_uv[0] for day in range(200)])

    assert 0.17 < logs.std(axis=0).mean() < 0.23
    assert 0.15 < logs.std(axis=1).mean() < 0.23


def test_nothing_outlives_a_demo_that_is_killed(start_server, database):
    server = start_server("demo")
    (writer,) = psutil.Process(server.pid).children()

    server.kill()

    until(lambda: not writer.is_running() or writer.status() == psutil.STATUS_ZOMBIE)
    assert count(database, SessionRow) < 20
