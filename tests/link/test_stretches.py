from datetime import timedelta

from myolinks.demo.history import play_session
from myolinks.demo.patients import DEMO_PATIENTS
from myolinks.sources.leg import LegProfile
from myolinks.sources.simulator import Simulator
from myolinks.station.player import load_player
from myolinks.store.link_tables import OUTBOX
from myolinks.store.rows import now
from myolinks.store.tables import BaselineRestartRow, SessionRow
from tests.support.waiting import count, until


def baseline_at(database, patient_id):
    with database.reading() as db:
        config = load_player(db, patient_id).config(Simulator(LegProfile(), 0).open())
    return config.baselines["knee-swing"]


def test_a_station_follows_a_new_stretch_and_agrees_with_the_clinic_on_the_baseline(
    database, home, therapist, patient_id, paired, start_station
):
    address = f"/patients/{patient_id}/stretches"
    play_session(home, patient_id, DEMO_PATIENTS[3], 0, now() - timedelta(2))
    station = start_station()
    until(lambda: not count(home, OUTBOX))
    before = baseline_at(home, patient_id)
    assert before.usual_uv
    assert before == baseline_at(database, patient_id)

    therapist.submit(address, first_day=str(now().date()))
    until(lambda: count(home, BaselineRestartRow))
    with station.page() as game:
        game.send("start")
        game.session()
        game.send("pause")
        until(lambda: count(home, SessionRow) == 2)

    with home.reading() as db:
        latest = db.query(SessionRow).order_by(SessionRow.created_at).all()[-1]
        restart = db.query(BaselineRestartRow).one()
    assert latest.setup["baselines"]["knee-swing"]["usual_uv"] == {}
    therapist.submit(f"{address}/{restart.id}/remove")
    until(lambda: not count(home, BaselineRestartRow))
    assert baseline_at(home, patient_id).usual_uv == before.usual_uv
