"""Each `format_*` folder holds what one release wrote, and every test here runs on each."""

import json
import shutil
import tarfile
from contextlib import closing
from pathlib import Path

import pytest

from tests.release.clinic_client import signed_in
from tests.release.stored import DATABASE
from tests.support.processes import Server

FORMATS = sorted(each.name for each in Path(__file__).parent.glob("format_*"))


class Release:
    """The unpacked data of a release. Tests give today's code copies, never these files."""

    def __init__(self, name, folder):
        with tarfile.open(Path(__file__).with_name(name) / "data.tar.xz") as archive:
            archive.extractall(folder, filter="data")
        self.folder, self.format = folder, name.removeprefix("format_")
        self.clinic_database = folder / "clinic" / DATABASE
        self.station_database = folder / "station" / DATABASE
        self.answers = json.loads((folder / "answers.json").read_text())
        self.patients, self.sessions = self.answers["patients"], self.answers["sessions"]

    def copy(self, part, parent):
        return shutil.copytree(self.folder / part, parent / part)


@pytest.fixture(scope="session", params=FORMATS)
def release(request, tmp_path_factory):
    return Release(request.param, tmp_path_factory.mktemp(request.param))


@pytest.fixture
def clinic_folder(release, tmp_path):
    return release.copy("clinic", tmp_path)


@pytest.fixture
def station_folder(release, tmp_path):
    return release.copy("station", tmp_path)


@pytest.fixture
def updated_clinic(clinic_folder):
    """Run today's clinic on the release's data."""
    with closing(Server(["serve"], clinic_folder)) as server:
        yield server


@pytest.fixture
def therapist(updated_clinic):
    """Sign in with the password that was set under the release."""
    with signed_in(updated_clinic) as visitor:
        yield visitor
