import io
import json
import zipfile
from datetime import timedelta

import pytest
from sqlalchemy import func, select

from myolinks.store.rows import now
from myolinks.store.schema import METADATA
from tests.support.clinic import add_user, enrol, error_of


def names(visitor, **query):
    return [each["name"] for each in visitor.get("/api/patients", params=query).json()["patients"]]


def test_a_new_patient_starts_seated_and_a_bad_form_keeps_what_was_typed(therapist):
    typed = {"name": 'Zoë "<b>"', "time_zone": "Europe/Madrid", "birth_date": "2999-01-01"}

    refused = therapist.submit("/patients/new", **typed)

    assert (error_of(refused, "side"), "1900" in error_of(refused, "birth_date")) == (
        "Fill this in.",
        True,
    )
    assert 'value="Zoë &#34;&lt;b&gt;&#34;"' in refused.text
    added = therapist.submit(
        "/patients/new", **typed | {"birth_date": "1950-02-03", "side": "left"}
    )
    assert "Knee extension: 2" in therapist.get(added.headers["location"]).text


def test_search_ignores_case_and_accents_and_takes_wildcards_as_text(
    database, therapist_id, therapist
):
    for name, number in (("Zoë Ñ", "A-17"), ("Иван", ""), ("100%", "")):
        enrol(database, therapist_id, name, record_number=number)

    found = [names(therapist, q=q) for q in ("n ZOE", "иВА", "a-17", "%", "_")]

    assert found == [["Zoë Ñ"], ["Иван"], ["Zoë Ñ"], ["100%"], []]


def test_a_caseload_is_paged(database, therapist_id, therapist):
    for n in range(27):
        enrol(database, therapist_id, f"{n:02}")

    assert names(therapist, page=2) == ["25", "26"]
    assert "page=2" in therapist.get("/").text


@pytest.mark.parametrize(
    ("test", "first", "second", "shown"),
    [
        (
            "ten-metre-walk",
            "25",
            "16,5",
            ["0.61 m/s (limited community)", "+0.21 m/s, meaningful gain"],
        ),
        ("timed-up-and-go", "18", "21.5", ["+3.5 s, meaningful loss"]),
        ("fugl-meyer", "20", "25", ["+5 points, no meaningful change"]),
    ],
)
def test_a_result_is_set_against_its_meaningful_change(
    therapist, patient_id, test, first, second, shown
):
    for value, day in ((second, now()), (first, now() - timedelta(30))):
        therapist.submit(
            f"/patients/{patient_id}/tests", test=test, value=value, day=str(day.date())
        )

    page = therapist.get(f"/patients/{patient_id}").text

    assert all(each in page for each in shown)


@pytest.mark.parametrize(
    ("value", "message"), [("35", "0 to 34"), ("nan", "a number"), ("3,5", "whole"), ("", "Fill")]
)
def test_an_impossible_result_is_refused_by_its_field(therapist, patient_id, value, message):
    fields = {"test": "fugl-meyer", "value": value, "day": "2020-01-01"}

    assert message in error_of(therapist.submit(f"/patients/{patient_id}/tests", **fields), "value")


def test_notes_and_goals_stay_text(therapist, patient_id):
    address, typed = f"/patients/{patient_id}", "<script>{{ 7 * 7 }}</script>"
    therapist.submit(f"{address}/notes", note=typed)
    therapist.submit(f"{address}/goals", goal=typed, due="")

    assert therapist.get(address).text.count("&lt;script&gt;{{ 7 * 7 }}") == 2
    assert "or later" in error_of(
        therapist.submit(f"{address}/goals", goal="x", due="0001-01-01"), "due"
    )
    assert "y" * 10_001 in therapist.submit(f"{address}/notes", note="y" * 10_001).text


def test_an_archived_patient_leaves_the_caseload_and_cannot_play(
    clinic, database, therapist, patient_id
):
    patient = clinic.visitor(add_user(database, "a", "patient", patient_id))
    assert patient.get("/play").status_code == 200

    therapist.submit(f"/patients/{patient_id}/archive", archived="on")

    assert (names(therapist), names(therapist, archived=1)) == ([], ["Patient A"])
    assert "archived" in patient.get("/play").text
    therapist.submit(f"/patients/{patient_id}/archive", archived="")
    assert names(therapist) == ["Patient A"]


def test_the_whole_export_holds_this_patients_rows_and_no_secret(
    database, therapist_id, therapist, patient_id, played
):
    add_user(database, "a", "patient", patient_id)
    enrol(database, therapist_id, "Somebody else")

    archive = zipfile.ZipFile(
        io.BytesIO(therapist.get(f"/api/patients/{patient_id}/everything.zip").content)
    )

    rows = [json.loads(line) for line in archive.read("tables/repetitions.jsonl").splitlines()]
    assert sorted(row["score"] for row in rows) == sorted(each.score for each in played)
    everything = b"".join(map(archive.read, archive.namelist()))
    assert b"Somebody else" not in everything
    assert b"password_hash" not in everything
    assert sum(name.endswith(".edf") for name in archive.namelist()) == 1


def test_erasure_leaves_nothing_but_the_log_even_in_the_middle_of_play(
    clinic, database, therapist, patient_id, played
):
    address, patient = (
        f"/patients/{patient_id}",
        clinic.visitor(add_user(database, "a", "patient", patient_id)),
    )
    therapist.submit(f"{address}/notes", note="A private remark")
    assert error_of(therapist.submit(f"{address}/erase", confirm="yes"), "confirm")

    with patient.socket("/play/socket") as page:
        page.send("start")
        page.session()
        therapist.submit(f"{address}/erase", confirm="patient a")

    with database.reading() as db:
        counts = {
            each.name: db.scalar(select(func.count()).select_from(each))
            for each in METADATA.sorted_tables
        }
    assert {name for name, count in counts.items() if count} == {"audit", "users", "sign_ins"}
    assert counts["users"] == 1
    on_disk = b"".join(each.read_bytes() for each in database.path.parent.glob("*.sqlite3*"))
    assert b"A private remark" not in on_disk
    assert b"Patient A" not in on_disk
