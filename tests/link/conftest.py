import re
from contextlib import ExitStack, closing

import pytest

from myolinks.station.link.pairing import pair
from myolinks.store.database import Database
from tests.support.processes import Server


@pytest.fixture
def home(tmp_path):
    """The station's database, in a folder of its own."""
    with closing(Database(tmp_path / "home")) as opened:
        yield opened


@pytest.fixture
def second_home(tmp_path):
    with closing(Database(tmp_path / "second")) as opened:
        yield opened


@pytest.fixture
def new_code(therapist):
    def make(patient_id):
        return re.search(
            "data-code>(.*?)<", therapist.submit(f"/patients/{patient_id}/stations").text
        )[1]

    return make


@pytest.fixture
def paired(clinic, home, patient_id, new_code):
    pair(home, clinic.url, new_code(patient_id))


@pytest.fixture
def start_station(home):
    command = ("station", "--source", "sim:speed=6")
    with ExitStack() as stack:
        yield lambda: stack.enter_context(closing(Server(command, home.path.parent)))
