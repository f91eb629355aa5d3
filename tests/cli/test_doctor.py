import socket
import sqlite3
from contextlib import closing

import numpy as np
import pytest

from myolinks.doctor import storage
from myolinks.doctor.checks import run_checks
from myolinks.store.database import FILE_NAME
from tests.support.processes import json_of, run


def doctor(folder, source=None, port=0):
    findings = run_checks(source, folder, port, None)
    return {name: f"{each.status}: {each.message}" for name, each in findings.items()}


def test_a_sound_computer_passes_and_is_left_as_it_was(tmp_path):
    result = run("doctor", "--source", "sim", "--port", 0, "--data-dir", tmp_path / "new")

    assert "6 channels at 1000 Hz" in result.stdout
    assert result.stdout.endswith("Nothing to mend.\n")
    assert list(tmp_path.iterdir()) == []


def test_each_check_is_made_whatever_the_others_find(tmp_path):
    (tmp_path / FILE_NAME).write_text("no database" * 100)
    (tmp_path / "sensors.json").write_text("{")
    with closing(socket.socket()) as other:
        other.bind(("127.0.0.1", 0))
        port = other.getsockname()[1]
        found = json_of("doctor", "--port", port, "--data-dir", tmp_path, status=1)

    assert list(found) == ["driver", "device", "database", "port", "link"]
    assert "sensors.json" in found["device"]["message"]
    assert "is damaged" in found["database"]["message"]
    assert "change --port" in found["port"]["message"]


def test_it_follows_a_card_from_unplugged_to_working(card, tmp_path):
    (tmp_path / "nidaq.toml").write_text(f'grpc_server = "{card.address}"')
    rng = np.random.default_rng(0)
    card.devices = []
    assert doctor(tmp_path, "nidaq")["device"].startswith("mend: No NI card was found")

    card.devices = ["Dev1"]
    card.volts = lambda name, t: (name != "ai1") * rng.normal(0, 0.002, len(t))
    found = doctor(tmp_path, "nidaq")
    assert found["driver"].startswith("ok")
    assert "(channel 2) is silent" in found["device"]
    assert found["device"].count("channel") == 1

    card.volts = lambda name, t: rng.normal(0, 0.002, len(t))
    assert doctor(tmp_path, "nidaq")["device"].startswith("ok")
    assert card.open_tasks == 0


def test_a_driver_that_does_not_answer_is_not_blamed_on_the_device(tmp_path):
    with closing(socket.socket()) as unused:
        unused.bind(("127.0.0.1", 0))
        (tmp_path / "nidaq.toml").write_text(f'grpc_server = "127.0.0.1:{unused.getsockname()[1]}"')
        found = doctor(tmp_path, "nidaq")

    assert found["driver"].endswith("does not answer; start it.")
    assert found["device"].startswith("skipped")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (None, "No sensors are set up"),
        ("sim:speed=20,fault=mains,fault_at_s=0", "hums"),
        ("brainflow:synthetic", "no muscles yet"),
        ("telepathy", "There is no source"),
    ],
)
def test_it_says_what_is_wrong_with_the_sensors(tmp_path, source, cause):
    device = doctor(tmp_path, source)["device"]

    assert device.startswith("mend")
    assert cause in device


def test_a_running_clinic_is_in_order_and_keeps_its_device(clinic, therapist_id, tmp_path):
    port = int(clinic.url.rpartition(":")[2])

    assert not any(each.startswith("mend") for each in doctor(tmp_path, None, port).values())
    found = doctor(tmp_path, "sim", port)
    assert found["port"] == f"ok: Myolinks is running at {clinic.url}."
    assert found["device"].startswith("skipped")


def test_it_finds_a_damaged_page_that_opening_would_not(database, played, tmp_path):
    database.wipe_deleted()
    database.close()
    assert doctor(tmp_path)["database"].startswith("ok")
    with database.path.open("r+b") as file:
        file.seek(database.path.stat().st_size // 2 // 4096 * 4096)
        file.write(b"\xff" * 8192)

    assert "myolinks restore" in doctor(tmp_path)["database"]


def test_it_finds_a_folder_that_cannot_hold_the_data(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    assert "another --data-dir" in doctor(tmp_path / "file" / "data")["database"]

    monkeypatch.setattr(storage, "_LEAST_FREE_MB", 1e12)
    assert "free some space" in doctor(tmp_path)["database"]


@pytest.mark.parametrize(("lost", "size_uv", "cause"), [(0.2, 5, "loses 20%"), (0, 90, "is noisy")])
def test_it_finds_lost_samples_and_hiss(tmp_path, lost, size_uv, cause):
    samples = np.random.default_rng(0).normal(0, size_uv, (3000, 2))
    samples[np.arange(3000) % 100 >= 100 * (1 - lost)] = np.nan
    table = np.column_stack([np.arange(3000) / 1000, samples])
    header = "time_s,VM (uV),BF (uV)"
    np.savetxt(tmp_path / "leg.csv", table, "%.3f", ",", header=header, comments="")

    assert cause in doctor(tmp_path, f"replay:{tmp_path / 'leg.csv'}")["device"]


def test_it_does_not_migrate_a_database(tmp_path):
    (tmp_path / FILE_NAME).touch()

    assert doctor(tmp_path)["database"].startswith("ok")
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as raw:
        assert raw.execute("SELECT name FROM sqlite_master").fetchall() == []
