import json
import os
from contextlib import ExitStack, closing
from datetime import timedelta
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

from benchmarks.data import DATA
from myolinks.demo.history import play_session
from myolinks.demo.patients import DEMO_PATIENTS
from myolinks.store.database import Database
from myolinks.store.rows import now
from myolinks.store.tables import RepetitionRow
from tests.support.card import serve_card
from tests.support.clinic import add_user, enrol, running_clinic
from tests.support.processes import Server

pytest_plugins = ["tests.support.browser", "tests.support.histories"]

os.environ["LSLAPICFG"] = str(Path(__file__).with_name("support") / "lsl_api.cfg")

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=25,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")
# Hypothesis also draws on the constants of whatever modules are imported by then, which would make
# a seeded test's examples depend on the tests that ran before it.
pytest.MonkeyPatch().setattr(providers, "_get_local_constants", providers.Constants)


@pytest.fixture(scope="session")
def data():
    if not DATA.is_dir():
        pytest.skip("The public recordings are absent; point MYOLINKS_TEST_DATA at them.")
    return DATA


@pytest.fixture
def database(tmp_path):
    with closing(Database(tmp_path)) as opened:
        yield opened


@pytest.fixture
def start_server(tmp_path):
    """Yield a function that starts the real command, each time on the same data folder."""
    with ExitStack() as stack:
        yield lambda *arguments: stack.enter_context(closing(Server(arguments, tmp_path)))


@pytest.fixture
def prescribed(tmp_path):
    """Return a function that writes a prescription file and returns the option that names it.

    The function takes (exercise, sets, repetitions) tuples.
    """

    def write(*doses, **settings):
        lines = [f"{key} = {json.dumps(value)}" for key, value in settings.items()]
        for exercise, sets, repetitions in doses:
            lines += ["[[assignments]]", f"{exercise=}", f"{sets=}", f"{repetitions=}"]
        (tmp_path / "plan.toml").write_text("\n".join(lines))
        return "--prescription", tmp_path / "plan.toml"

    return write


@pytest.fixture
def card():
    with serve_card() as served:
        yield served


@pytest.fixture
def clinic(database):
    with running_clinic(database) as running:
        yield running


@pytest.fixture
def therapist_id(database):
    return add_user(database, "therapist")


@pytest.fixture
def therapist(clinic, therapist_id):
    return clinic.visitor(therapist_id)


@pytest.fixture
def patient_id(database, therapist_id):
    return enrol(database, therapist_id)


@pytest.fixture
def played(database, patient_id):
    """Store a session that the patient played an hour ago, and return its repetitions."""
    play_session(database, patient_id, DEMO_PATIENTS[3], 0, now() - timedelta(hours=1))
    with database.reading() as db:
        return db.query(RepetitionRow).order_by(RepetitionRow.number).all()
