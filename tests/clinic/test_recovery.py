"""What the therapist is told of activation and co-contraction."""

from datetime import timedelta

import numpy as np
import pytest

from benchmarks.made_up_sessions import MadeUpLeg
from myolinks.clinic.progress.patient_status import status_of
from myolinks.clinic.progress.recovery_wording import trend_text
from myolinks.demo.history import play_session
from myolinks.demo.patients import DEMO_PATIENTS
from myolinks.emg.muscles import Muscle
from myolinks.store.account_tables import AuditRow
from myolinks.store.patients import current_prescription
from myolinks.store.rows import now
from myolinks.store.tables import BaselineRestartRow, RepetitionRow
from myolinks.therapy.recovery.trends import Trend
from tests.support.clinic import error_of
from tests.support.histories import NOON, charts_on, fortnight
from tests.support.waiting import count


def changing(factor, n_days=15, seed=0, spread=0.1, **settings):
    """Return days over which activation changes by a factor, with new sensor gains each day."""
    gains = np.random.default_rng(seed).lognormal(0, spread, (n_days, 2))
    return [
        (n_days - n, {"leg": MadeUpLeg(80 * a * factor ** (n / (n_days - 1)), 0.3 * b), **settings})
        for n, (a, b) in enumerate(gains.tolist())
    ]


def standing(therapist):
    return therapist.get("/api/patients").json()["patients"][0]["standing"]


def day_ago(n_days):
    return str(now().date() - timedelta(n_days))


@pytest.mark.parametrize(
    ("trend", "words"),
    [
        (
            Trend("rising", 15, 1.61, 1.26, 2.04),
            "up about 60 % over 15 days of play (likely 25 to 105 %)",
        ),
        (
            Trend("falling", 9, 0.5, 0.4, 0.97, True),
            "down about 50 % in the last days of play (likely 3 to 60 %)",
        ),
        (
            Trend("steady", 8, 1, 0.7, 1.4),
            "no clear change over 8 days of play (could be from down 30 % to up 40 %)",
        ),
        (Trend("too-early", 3), "too early: 3 of 6 days"),
        (Trend("too-early", 7), "too early: 7 days, but in separate stretches"),
    ],
)
def test_a_trend_is_put_in_plain_words(trend, words):
    assert trend_text(trend) == words


def test_a_fall_in_one_exercise_outweighs_a_rise_in_another(therapist, history):
    history(changing(2) + changing(0.5, exercise="knee-lift"), now())

    found = standing(therapist)

    assert found["trend"] == "falling"
    trends = {each["exercise"]: each["activation"] for each in found["exercises"]}
    assert trends["knee-lift"]["low"] < 0.5 < trends["knee-lift"]["high"] < 1
    assert 1 < trends["knee-swing"]["low"] < 2 < trends["knee-swing"]["high"]
    (flag,) = found["flags"]
    assert flag["why"].startswith("Knee lift: activation down about")
    assert "Knee swing" not in flag["why"]
    assert "↗</span> up " in therapist.get("/").text


def test_unchanged_legs_are_seldom_flagged(database, history):
    patients = [history(changing(1, 10, seed, spread=0.2)) for seed in range(12)]

    with database.reading() as db:
        flagged = [bool(status_of(db, each, NOON).flags) for each in patients]

    assert sum(flagged) <= 2


def test_an_exercise_that_left_the_plan_a_month_ago_holds_no_flag(database, history):
    dropped = [(30 + n, each) for n, each in changing(0.4, 8, spread=0, exercise="knee-lift")]
    patient = history(dropped + fortnight())

    with database.reading() as db:
        status = status_of(db, patient, NOON)

    assert (status.trend, status.flags) == ("steady", ())


@pytest.mark.parametrize(("n_days", "kinds"), [(1, []), (14, ["silent"]), (35, [])])
def test_a_silent_shin_is_flagged_while_it_is_news_and_never_counts_as_ready(
    database, history, n_days, kinds
):
    silent = {"leg": MadeUpLeg(silent=Muscle.TIBIALIS_ANTERIOR), "success": 1}
    patient = history([(n, silent) for n in range(n_days)])

    with database.reading() as db:
        status = status_of(db, patient, NOON)

    flags = [each for each in status.flags if each.kind != "missed"]
    assert [each.kind for each in flags] == kinds
    assert all("tibialis anterior" in each.why for each in flags)
    assert status.exercises[0].silent == (("tibialis-anterior",) if n_days > 1 else ())


def test_the_page_tells_the_gain_since_the_start_even_beyond_its_period(therapist, history):
    rise = [(40 + n, each) for n, each in changing(2, 20, spread=0)]
    patient = history(rise + [(n, {"leg": MadeUpLeg(160)}) for n in range(20)], now())

    page = therapist.get(f"/patients/{patient.id}").text

    assert "since the start: up about 100 %" in page
    assert "no clear change over 20 days" in page


def test_charts_keep_devices_apart_and_mark_what_changed(therapist, history):
    old = [(n, {"rules": 1}) for n in range(5, 12)]
    new = [(n, {"source": "other", "leg": MadeUpLeg(400, low_warm_up=n == 2)}) for n in (5, 4, 2)]
    patient = history(old + [(n - 0.00001, each) for n, each in new], now())

    activation, _ = charts_on(therapist, patient, "recovery")

    first, second = activation["stretches"]
    assert {each["value"] for each in first["points"]} == {80}
    assert {each["middle"] for each in first["band"]} == {80}
    points = [(each["value"], each["low_warm_up"]) for each in second["points"]]
    assert (points, second["band"]) == ([(400, False), (400, False), (400, True)], [])
    changed = {"day": day_ago(5), "label": "scoring changed"}
    assert activation["marks"] == [{"day": day_ago(5), "label": "new stretch"}, changed]
    marks = {each["title"]: each["marks"] for each in charts_on(therapist, patient, "chart")}
    assert [marks[each] for each in ("Score", "Success", "Difficulty setting")] == [[changed]] * 3
    listed = therapist.get(f"/patients/{patient.id}/sessions").text
    assert (listed.count("Low warm-up"), listed.count("Earlier scoring rules")) == (1, 7)


def test_the_band_holds_the_true_level_and_widens_with_the_scatter(therapist, history):
    widths = []
    for spread in (0.1, 0.4):
        patient = history(changing(2, spread=spread), now())

        band = charts_on(therapist, patient, "recovery")[0]["stretches"][0]["band"]

        assert all(e["low"] < 80 * 2 ** (n / 14) < e["high"] for n, e in enumerate(band))
        widths.append(np.log(band[7]["high"] / band[7]["low"]))
    assert widths[1] == pytest.approx(4 * widths[0], rel=0.05)


def test_a_new_stretch_explains_a_drop_until_it_is_taken_back(database, therapist, history):
    address = f"/patients/{history(fortnight(leg=MadeUpLeg(40)), now()).id}/stretches"
    assert standing(therapist)["trend"] == "falling"

    for _ in range(2):
        therapist.submit(address, first_day=day_ago(3))

    assert (standing(therapist)["trend"], standing(therapist)["flags"]) == ("steady", [])
    with database.reading() as db:
        restart = db.query(BaselineRestartRow).one()
        assert db.query(AuditRow).filter_by(action="started a new stretch of the baseline").count()
    therapist.submit(f"{address}/{restart.id}/remove")
    assert standing(therapist)["trend"] == "falling"


def test_a_stretch_needs_a_day_that_has_come(database, therapist, patient_id):
    for day, words in [(day_ago(-2), "earlier day"), ("0001-01-01", "or later"), ("", "Fill")]:
        answer = therapist.submit(f"/patients/{patient_id}/stretches", first_day=day)
        assert words in error_of(answer, "first_day")
    assert count(database, BaselineRestartRow) == 0


def test_a_silent_shin_is_named_and_its_noise_is_not_made_the_template(
    database, therapist, patient_id
):
    play_session(database, patient_id, DEMO_PATIENTS[4], 0.5, now())
    with database.reading() as db:
        repetition = db.query(RepetitionRow).first()
    address = f"/patients/{patient_id}/repetitions/{repetition.id}"

    signal = therapist.get(f"/api{address}/signal").json()
    therapist.submit(f"{address}/template")

    session = therapist.get(f"/patients/{patient_id}/sessions/{repetition.session_id}").text
    assert "the tibialis anterior reached" in session
    assert "tibialis anterior was silent or faint" in therapist.get(address).text
    shin = signal["muscles"][0]
    assert shin["faint"]
    assert 1.2 < shin["line_uv"] / np.median(shin["live_uv"]) < 1.7
    assert [each["muscle"] for each in signal["shapes"]] == ["vastus medialis"]
    with database.reading() as db:
        template = current_prescription(db, patient_id).prescription.assignments[0].template
    assert template.muscles == ("tibialis-anterior", "vastus-medialis")
    shin_shape = [point[0] for point in template.shape]
    assert shin_shape == pytest.approx(signal["shapes"][0]["played"], abs=0.006)
