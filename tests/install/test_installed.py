"""The package as a user gets it: in a new environment, away from the checkout."""

import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.processes import Server

ROOT = Path(__file__).parents[2]


def pip(python, *arguments):
    subprocess.run([python, "-m", "pip", "--quiet", *arguments], check=True)


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    return folder / "bin/python"


@pytest.fixture
def wheel(tmp_path):
    pip(sys.executable, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
    return next(tmp_path.glob("myolinks-*.whl"))


@pytest.fixture
def git_url():
    if not (ROOT / ".git").exists():
        pytest.skip("This is no git checkout.")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("origin", ["wheel", "git_url"])
def test_the_demo_plays_a_shot(origin, python, request, tmp_path, monkeypatch):
    pip(python, "uninstall", "--yes", "myolinks")
    pip(python, "install", "-c", ROOT / "constraints.txt", request.getfixturevalue(origin))
    command = python.with_name("myolinks")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONPATH", raising=False)
    page = request.getfixturevalue("page")

    def start(arguments, stderr):
        with stderr.open("w") as errors:
            streams = {"stdout": subprocess.PIPE, "stderr": errors}
            return subprocess.Popen([command, *arguments], text=True, **streams)

    with closing(Server(["demo"], tmp_path / "data", start)) as demo:
        page.goto(f"{demo.url}/demo/patient")
        expect(page.locator("[data-screen=ready]")).to_be_visible()
        page.keyboard.press("Enter")
        expect(page.locator("[data-shots]:not([data-shots='0'])")).to_be_attached()
        page.goto(f"{demo.url}/demo/therapist")
        expect(page.get_by_role("link", name="Simulated patient")).to_be_visible()

    # These need modules and packaged files that the demo does not.
    for arguments in ("doctor --source sim --port 0 --data-dir data", "bench latency --steps 1"):
        subprocess.run([command, *arguments.split()], check=True)
