import io
import json
import zipfile

import pytest
from PIL import Image

from myolinks.store.tables import PhotoRow
from tests.support.arrays import DENSE, TA, VM, phone_photo, record_array, write_layout
from tests.support.processes import GIVE_UP_S
from tests.support.waiting import count, until

OUTLINE = {
    "points_mm": DENSE.points_mm.tolist(),
    "corners": [(0.2, 0.2), (0.6, 0.2), (0.6, 0.7), (0.2, 0.7)],
    "sites_mm": {VM: (10, 20)},
    "origin": "device",
}


@pytest.fixture
def upload(therapist, patient_id):
    def send(kind, content, choices=None):
        return therapist.post(
            f"/api/patients/{patient_id}/uploads/{kind}",
            files={"file": ("mine", content)},
            data={"choices": json.dumps(choices)},
            headers={"X-CSRF-Token": therapist.csrf},
        )

    return send


@pytest.fixture
def array(upload, tmp_path):
    return upload("layout", write_layout(tmp_path / "layout.csv").read_bytes()).json()


def cued_run(page, **begin):
    page.message("ready")
    page.send("begin", simulated=False, repetitions=1, **begin)
    while (message := json.loads(page.socket.recv(GIVE_UP_S)))["type"] != "ended":
        yield message
    assert not message["problem"]


def test_a_recording_gives_a_site_and_a_path_for_each_movement(
    therapist, patient_id, upload, array, tmp_path
):
    truth = record_array(tmp_path / "leg.csv", VM, TA)
    choices = {"array": array, "movements": [VM, TA]}
    maps = upload("array", (tmp_path / "leg.csv").read_bytes(), choices).json()["maps"]

    def sites(faulty):
        return therapist.send_json(
            f"/api/patients/{patient_id}/uploads/maps",
            points_mm=array["points_mm"],
            maps_uv=[each["rms_uv"] for each in maps],
            labels=[each["label"] for each in maps],
            faulty=faulty,
            method="gaussian",
        ).json()

    assert sorted(map(int, maps[0]["faults"])) == sorted(truth.faulty)
    for muscle, site in zip((VM, TA), sites(truth.faulty), strict=True):
        place = [site["hotspot"]["x_mm"], site["hotspot"]["y_mm"]]
        assert place == pytest.approx(truth.centres_mm[muscle], abs=2)
        assert len(site["path"]) >= 3
    assert "Too few electrodes" in sites(list(range(26)))["detail"]


def test_the_clinics_own_sensors_are_lent_for_a_run_and_given_back(
    clinic, therapist, patient_id, array
):
    address = f"/api/patients/{patient_id}/placement"
    with therapist.socket(address) as page:
        page.message("ready")
        page.send("begin", simulated=False, array=array, movements=[VM], repetitions=1)
        assert "6 ordinary sensors" in page.message("ended")["problem"]

    with therapist.socket(address) as page:
        opened, *maps = cued_run(page, array=None, movements=[VM, "biceps-femoris"])

    assert len(maps) == opened["n_maps"]
    trial = {"levels_uv": [m["rms_uv"][0] for m in maps], "labels": [m["label"] for m in maps]}
    spots = therapist.send_json(f"/api/patients/{patient_id}/spots", muscle=VM, trials=[trial])
    assert spots.json()[0]["signal_to_noise_db"] > 15
    until(lambda: clinic.station_host.borrower is None)


def test_a_photo_is_kept_upright_without_its_metadata_until_it_is_replaced_or_removed(
    database, therapist, patient_id, upload
):
    assert b"Secret" in phone_photo()
    for _ in range(2):
        assert upload("photo", phone_photo(), OUTLINE).status_code == 204

    with database.reading() as db:
        saved = db.query(PhotoRow.id, PhotoRow.picture, PhotoRow.marks).one()
    picture = Image.open(io.BytesIO(saved.picture))
    assert (picture.size, dict(picture.getexif())) == ((960, 1280), {})
    assert b"Secret" not in saved.picture
    assert saved.marks == {VM: [0.3, 0.4]}
    therapist.submit(f"/patients/{patient_id}/photos/{saved.id}/remove")
    assert count(database, PhotoRow) == 0


def test_simulated_sites_replace_no_measured_ones(database, upload):
    upload("photo", phone_photo(), OUTLINE)

    refused = upload("photo", phone_photo(), OUTLINE | {"origin": "simulated"})

    assert "remove that photo first" in refused.json()["detail"]
    with database.reading() as db:
        assert db.query(PhotoRow.origin).scalar() == "device"


def test_a_photo_is_exported_and_erased_with_its_patient(database, therapist, patient_id, upload):
    upload("photo", phone_photo(), OUTLINE)

    export = zipfile.ZipFile(
        io.BytesIO(therapist.get(f"/api/patients/{patient_id}/everything.zip").content)
    )
    therapist.submit(f"/patients/{patient_id}/erase", confirm="Patient A")

    (name,) = (each for each in export.namelist() if each.endswith(".jpg"))
    assert Image.open(export.open(name)).size == (960, 1280)
    assert count(database, PhotoRow) == 0


def test_what_is_no_picture_or_too_large_is_refused_and_nothing_is_kept(database, upload):
    vast = io.BytesIO()
    Image.new("1", (9000, 9000)).save(vast, "PNG")

    for content, cause in (
        (b"<svg onload='alert(1)'/>", "no picture"),
        (phone_photo()[:900], "damaged"),
        (vast.getvalue(), "64 megapixels"),
        (bytes(21 * 2**20), "20 MB"),
    ):
        assert cause in upload("photo", content, OUTLINE).json()["detail"]

    assert count(database, PhotoRow) == 0


@pytest.mark.parametrize("method", ["open", "read"])
def test_a_bug_in_the_device_ends_the_run_and_says_so(
    clinic, therapist, patient_id, monkeypatch, method
):
    monkeypatch.setattr(clinic.station_host.source, method, lambda: 1 / 0)
    with therapist.socket(f"/api/patients/{patient_id}/placement") as page:
        page.message("ready")
        page.send("begin", simulated=False, repetitions=1, movements=[VM], array=None)
        assert "ZeroDivisionError" in page.message("ended")["problem"]
