"""Today's code opens a clinic that a release wrote."""

import io
from contextlib import closing
from statistics import median

import pytest
from pypdf import PdfReader

from myolinks.store.database import Database
from tests.release import clinic_client as client
from tests.release.comparing import key_paths, losses
from tests.release.stored import DATABASE, format_of, ids, query, repetitions_of, tables
from tests.support.histories import charts_in
from tests.support.processes import Server


@pytest.fixture(scope="module")
def updated_clinic(release, tmp_path_factory):
    """These tests change no record, so they share one server."""
    folder = release.copy("clinic", tmp_path_factory.mktemp("updated"))
    with closing(Server(["serve"], folder)) as server:
        yield server


@pytest.fixture(scope="module")
def therapist(updated_clinic):
    with client.signed_in(updated_clinic) as visitor:
        yield visitor


def lacking(therapist, address, *phrases):
    """Return the phrases that are not on the page."""
    page = therapist.get(address).raise_for_status().text
    return [each for each in phrases if each not in page]


def test_every_stored_value_is_still_there_after_a_start(release, clinic_folder):
    with closing(Server(["serve"], clinic_folder)) as server, client.visitor_at(server) as visitor:
        assert visitor.get("/readyz").status_code == 200

    assert format_of(release.clinic_database) == release.format
    assert losses(tables(release.clinic_database), tables(clinic_folder / DATABASE)) == []
    assert query(clinic_folder / DATABASE, "PRAGMA foreign_key_check") == []


@pytest.mark.parametrize(
    ("login", "status"), [("administrator", 200), ("therapist", 403), ("patient", 403)]
)
def test_each_account_keeps_its_password_and_its_role(updated_clinic, login, status):
    with client.signed_in(updated_clinic, login) as visitor:
        assert visitor.get("/admin").status_code == status


def test_the_caseload_lists_the_same_patients_with_the_same_keys(release, therapist):
    def lasting(caseload):
        """Leave out the flags and figures that follow the calendar."""
        return {
            each["id"]: each | {"standing": each["standing"]["last_played"]}
            for each in caseload["patients"]
        }

    old, new = release.answers["caseload"], therapist.get("/api/patients").json()
    archived = therapist.get("/api/patients?archived=1").json()["patients"]

    assert losses(lasting(old), lasting(new)) == []
    assert key_paths(old) - key_paths(new) == set()
    assert (new["total"], [each["name"] for each in archived]) == (2, ["Patient C"])
    assert lacking(therapist, "/", "Patient A", "Patient B") == []


def test_a_patients_pages_show_what_the_therapist_wrote(release, therapist):
    a, b = (f"/patients/{release.patients[name]}" for name in ("Patient A", "Patient B"))
    record = ("Walks further with a stick.", "Walk to the shop", "0.61 m/s", "21 points")
    (photo_id,) = ids(release.clinic_database, "SELECT id FROM photos")
    (photo,) = query(release.clinic_database, "SELECT picture FROM photos")

    assert lacking(therapist, f"{a}?period=all", *record) == []
    assert lacking(therapist, f"{a}/details", "1950-02-03", "A-17", "Home station") == []
    assert lacking(therapist, f"{a}/prescription", "Version 4", "¡Ánimo!", "0.template") == []
    assert therapist.get(f"{a}/photos/{photo_id}").content == photo["picture"]
    assert lacking(therapist, f"{b}?period=all", "Toe taps", "Knee lift") == []
    assert lacking(therapist, f"{b}/assessment", "Gluteus medius", "5 Mar 2024") == []
    assert lacking(therapist, "/exercises", "Toe taps") == []


def test_the_old_sessions_are_points_on_the_charts_of_activation(release, therapist):
    session = release.sessions["range"]
    stored = repetitions_of(release.clinic_database, session["id"])

    page = therapist.get(f"/patients/{session['patient']}", params={"period": "all"}).text

    values = [
        point["value"]
        for chart in charts_in(page, "recovery")
        for stretch in chart["stretches"]
        for point in stretch["points"]
        if chart["title"] == "Activation"
    ]
    assert pytest.approx(median(each["effort_uv"] for each in stored), rel=0.02) in values
    address = f"/patients/{session['patient']}/sessions/{session['id']}"
    assert lacking(therapist, address, "scored under earlier rules") == []


def test_an_old_plan_that_is_saved_unchanged_stays_as_it_is(release, therapist):
    for name in ("Patient A", "Patient B"):
        client.save_plan(therapist, release.patients[name], {})

        address = f"/patients/{release.patients[name]}/prescription"
        assert lacking(therapist, address, "Version 4", "Version 5") == ["Version 5"]


def test_every_session_and_repetition_has_its_page(release, therapist):
    marks = {
        "interrupted": ("Knee swing", "flat", "left out"),
        "range": ("Knee extension", "Shot 4"),
        "course": ("Putt 3",),
        "free": ("Knee lift", "Toe taps"),
        "assessment": ("left leg",),
        "imported": ("leg.csv", "1 Mar 2024"),
    }
    for name, session in release.sessions.items():
        patient = f"/patients/{session['patient']}"
        repetitions = repetitions_of(release.clinic_database, session["id"])
        links = [f"{patient}/repetitions/{each['id']}" for each in repetitions]

        assert lacking(therapist, f"{patient}/sessions", session["id"]) == []
        assert lacking(therapist, f"{patient}/sessions/{session['id']}", *marks[name], *links) == []
        for link, each in zip(links, repetitions, strict=True):
            verdict = "passed" if each["success"] else "missed"
            assert lacking(therapist, link, f"{each['score']:.0f}, {verdict}") == []
            assert therapist.get(f"/api{link}/signal").json()["muscles"][0]["raw_uv"]


def test_a_repetitions_signal_keeps_its_keys_and_its_samples(release, therapist):
    old = release.answers["signal"]["json"]

    new = therapist.get(release.answers["signal"]["address"]).json()

    assert key_paths(old) - key_paths(new) == set()
    raw_uv = [{each["muscle"]: each["raw_uv"] for each in one["muscles"]} for one in (old, new)]
    assert losses(*raw_uv) == []


def test_the_documented_routes_keep_their_addresses_and_parameters(release, therapist):
    assert losses(release.answers["routes"], client.read_routes(therapist)) == []


@pytest.mark.parametrize(
    ("kind", "read"),
    [("csv", client.read_csv), ("fhir", client.read_fhir), ("archive", client.read_archive)],
)
def test_an_export_holds_all_that_the_releases_held(release, therapist, kind, read):
    today = {name: read(therapist, patient_id) for name, patient_id in release.patients.items()}

    assert losses(release.answers[kind], today) == []


def test_each_sessions_edf_holds_the_same_signal_and_annotations(release, therapist):
    today = {
        name: client.read_edf(therapist, each["patient"], each["id"])
        for name, each in release.sessions.items()
    }

    assert losses(release.answers["edf"], today) == []


@pytest.mark.parametrize(
    ("name", "phrases"),
    [
        ("Patient A", ("3 Feb 1950", "Repetitions: 7", "21 points", "Walk to the shop")),
        ("Patient B", ("Patient B", "Toe taps", "Gluteus medius")),
    ],
)
def test_the_pdf_reports_the_old_record(release, therapist, name, phrases):
    report = client.download(therapist, release.patients[name], "report.pdf")

    text = "".join(page.extract_text() for page in PdfReader(io.BytesIO(report.content)).pages)

    assert [each for each in phrases if each not in text] == []


def test_old_tallies_get_their_number_of_full_efforts(release, clinic_folder):
    Database(clinic_folder).close()
    swings = "SELECT session_id, exercise, count(*) AS n FROM repetitions WHERE club != 'putter' "
    tallied = "SELECT session_id, exercise, full_efforts AS n FROM tallies WHERE full_efforts "

    expected = query(release.clinic_database, swings + "GROUP BY 1, 2 ORDER BY 1, 2")

    assert query(clinic_folder / DATABASE, tallied + "ORDER BY 1, 2") == expected != []
