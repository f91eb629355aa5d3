import json
from datetime import timedelta

import numpy as np
import pytest

from myolinks.store.clinic_tables import TallyRow
from myolinks.store.history import history_of
from myolinks.store.patients import current_prescription
from myolinks.store.rescoring import rescore
from myolinks.store.rows import now
from myolinks.store.tables import SessionRow
from tests.support.signals import emg, rest, swing, write_csv
from tests.support.waiting import count

LEG = emg(rest(2), swing(), swing(), swing(0.7, 0.7), swing())
CONFIRMED = {
    "muscles": [None, "tibialis-anterior", "vastus-medialis", None],
    "exercise": "knee-swing",
    "day": "2024-03-01",
}


@pytest.fixture
def send(therapist, patient_id, tmp_path):
    names = ["L TA (uV)", "R TA (uV)", "EMG 3 (uV)", "<b>calf (uV)"]
    both = write_csv(tmp_path / "x.csv", np.column_stack([LEG[::-1, 0], LEG]), names).read_bytes()

    def send(step, content=both, **choices):
        return therapist.post(
            f"/api/patients/{patient_id}/uploads/{step}",
            files={"file": ("<i>walk.csv", content)},
            data={"choices": json.dumps(choices)},
            headers={"X-CSRF-Token": therapist.csrf},
        )

    return send


def test_the_preview_suggests_the_weak_leg_and_stores_nothing(send, database):
    channels = send("preview").json()["channels"]
    assert [each["muscle"] for each in channels] == [None, "tibialis-anterior", None, None]
    assert count(database, SessionRow) == 0


def test_an_import_is_scored_marked_and_can_be_removed(send, therapist, database, patient_id):
    address = send("import", **CONFIRMED).json()["address"]
    page = therapist.get(address).text
    assert all(words in page for words in ("Imported", "&lt;i&gt;walk.csv", "1 Mar 2024", "Shot 4"))
    with database.reading() as db:
        stored = db.query(SessionRow).one()
        scores = [each.score for each in stored.repetitions]
        assert min(scores) == scores[2]
        assert [each.repetition.score.total for each in rescore(db, stored)] == scores
        assert history_of(db, current_prescription(db, patient_id)).shots == 0
        signal = therapist.get(
            f"/api/patients/{patient_id}/repetitions/{stored.repetitions[0].id}/signal"
        )
    assert signal.json()["muscles"][0]["raw_uv"]
    assert "already here, on 1 Mar 2024" in send("import", **CONFIRMED).json()["detail"]
    therapist.submit(f"{address}/remove")
    assert (count(database, SessionRow), count(database, TallyRow)) == (0, 0)


def test_a_leg_that_halves_in_imported_recordings_is_flagged_until_they_are_removed(
    send, therapist, tmp_path
):
    def standing():
        return therapist.get("/api/patients").json()["patients"][0]["standing"]

    for n, effort in enumerate([1, 0.9, 0.75, 0.7, 0.6, 0.5]):
        leg = emg(rest(2), *[swing(effort, effort, 0.1 * effort)] * 3, seed=n)
        choices = {
            "muscles": ["tibialis-anterior", "vastus-medialis", "gastrocnemius-medialis"],
            "day": str(now().date() - timedelta(6 - n)),
        }
        content = write_csv(tmp_path / "day.csv", leg).read_bytes()
        address = send("import", content, **CONFIRMED | choices).json()["address"]

    (flag,) = standing()["flags"]
    assert (standing()["trend"], flag["kind"]) == ("falling", "falling")
    assert flag["why"].startswith("Knee swing: activation down about 50 %")
    therapist.submit(f"{address}/remove")
    assert (standing()["trend"], standing()["flags"]) == (None, [])


def test_what_was_played_cannot_be_removed(therapist, patient_id, played):
    address = f"/patients/{patient_id}/sessions/{played[0].session_id}/remove"
    assert therapist.submit(address).status_code == 404


def test_problems_are_put_in_the_words_of_the_form(send, database):
    for answer, words in [
        (send("preview", b"VM (mV)\n1\n2\n"), "type it under Rate."),
        (send("preview", b"\x89PNG\x00\x01"), "not a text file"),
        (send("import", **CONFIRMED | {"exercise": "knee-lift"}), "choose their muscles above"),
        (send("import", **CONFIRMED | {"muscles": ["vastus-medialis"] * 4}), "chosen twice"),
        (send("import", **CONFIRMED | {"day": "2999-01-01"}), "future"),
    ]:
        assert (answer.status_code, words in answer.json()["detail"]) == (422, True), answer.text
    assert count(database, SessionRow) == 0
